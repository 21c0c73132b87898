"""Rearranged formulas, kept between runs: importing SymPy and proving them again takes a fifth of a small build.

The cache holds only templates' formulas, as text. Whatever is wrong with it, they are simply proved again.
The environment variable PROBLEMGEN_CACHE names another folder for it.
"""

import hashlib
import os
import sys
from contextlib import suppress
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from problemgen.errors import InputError
from problemgen.formula.parse import MAX_DEPTH, parse_formula
from problemgen.formula.tree import Expr, depth_of
from problemgen.solver.isolate import Unknown

# A line is a key, a checksum and a formula, in one of 256 files.
MOST_LINES = 50
LONGEST_LINE = 1000
_NO_FORMULA = "?"


@lru_cache(maxsize=4096)
def rearranged(left: Expr, right: Expr, x: Unknown) -> Expr | None:
    """A proved closed formula for x, or None."""
    try:
        key = _digest(_fingerprint(), repr((left, right, x.name, x.within, sorted(x.signed))))
        path = _folder() / "formulas" / f"{key[:2]}.txt"
    except (OSError, RuntimeError):  # There is no source to read, or no home folder.
        return _prove(left, right, x)
    lines = _read(path)
    for line in lines:
        if line.startswith(key) and line == _line(key, spelled := line.split(" ", 2)[-1]):
            with suppress(InputError):
                return None if spelled == _NO_FORMULA else parse_formula(spelled)
    formula = _prove(left, right, x)
    line = _line(key, _NO_FORMULA if formula is None else str(formula))
    if len(line.encode()) < LONGEST_LINE and (formula is None or _reads_back(formula)):
        # A write that is cut short, or crosses another, leaves lines that fail their checksums.
        with suppress(OSError):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            path.write_bytes("\n".join([*lines, line][-MOST_LINES:]).encode())
    return formula


def _prove(left: Expr, right: Expr, x: Unknown) -> Expr | None:
    from problemgen.solver.algebra import rearrange  # SymPy takes long to import

    formula = rearrange(left, right, x)
    # What is nested deeper could not be read back from exam.json.
    return formula if formula and depth_of(formula) <= MAX_DEPTH else None


def _reads_back(formula: Expr) -> bool:
    try:
        return parse_formula(str(formula)) == formula
    except InputError:
        return False


def _read(path: Path) -> list[str]:
    try:
        with path.open("rb") as file:
            lines = file.read(MOST_LINES * LONGEST_LINE).split(b"\n")
    except OSError:
        return []
    return [line.decode(errors="ignore") for line in lines if len(line) < LONGEST_LINE]


def _line(key: str, spelled: str) -> str:
    return f"{key} {_digest(key, spelled)} {spelled}"


def _digest(*texts: str) -> str:
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()[:32]


@cache
def _fingerprint() -> str:
    """Of SymPy's version and of all our code that has a say in a rearrangement."""
    here, sympy = Path(__file__), find_spec("sympy")
    files = [here, *(here.with_name(f"{name}.py") for name in ("algebra", "isolate", "taming"))]
    files += sorted(path for name in ("formula", "units") for path in (here.parents[1] / name).glob("*.*"))
    files.append(Path(str(sympy and sympy.origin)).with_name("release.py"))
    return hashlib.sha256(b"\0".join(path.read_bytes() for path in files)).hexdigest()


def _folder() -> Path:
    if chosen := os.environ.get("PROBLEMGEN_CACHE"):
        return Path(chosen)
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    named = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(named or Path.home() / usual) / "problemgen"
