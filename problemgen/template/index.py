"""Which templates and banks are shipped. This is quick: nothing is checked or planned."""

from functools import cache
from pathlib import Path

from problemgen.files import shipped


@cache
def shipped_templates() -> dict[str, Path]:
    """`pipeline/friction-loss.yaml` has the id `pipeline-friction-loss`."""
    paths = sorted(shipped.TEMPLATES.glob("*/*.yaml"))
    return {f"{path.parent.name}-{path.stem}": path for path in paths if path.parent.name not in ("glossary", "tables")}


@cache
def shipped_banks() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped.BANKS.glob("*.yaml"))}


def is_path(name: str) -> bool:
    """An id has no dot and no slash."""
    return any(mark in name for mark in "./\\")
