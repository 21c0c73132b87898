"""Where the shipped templates and banks are: beside the package in a checkout, in problemgen_data once installed."""

from pathlib import Path

_BESIDE = Path(__file__).resolve().parents[2]
_ROOT = (
    _BESIDE if (_BESIDE / "pyproject.toml").is_file() and (_BESIDE / "banks").is_dir() else _BESIDE / "problemgen_data"
)

TEMPLATES = _ROOT / "templates"
BANKS = _ROOT / "banks"
