"""Hydraulics exam tickets and homework from equations, with automatic grading.

The names in `__all__` are the public interface. Every module below this one is internal, and may change.
"""

import os
import sys

# `python -m problemgen` puts the current folder first on the path, and would run a yaml.py that lies there.
if (
    sys.argv[:1] == ["-m"]
    and sys.orig_argv[-len(sys.argv)] in ("problemgen", "-mproblemgen")
    and not sys.flags.safe_path
    and os.path.join(sys.path[0], __name__) not in __path__  # noqa: PTH118  unless it is our own checkout
):
    del sys.path[0]

from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from problemgen.api.public import (
        Exam,
        Marks,
        PartMark,
        Solution,
        StudentMarks,
        build,
        export_bank,
        load_exam,
        solve,
    )
    from problemgen.errors import InputError
    from problemgen.units.reading import read_quantity

__all__ = [
    "Exam",
    "InputError",
    "Marks",
    "PartMark",
    "Solution",
    "StudentMarks",
    "build",
    "export_bank",
    "load_exam",
    "read_quantity",
    "solve",
]


_HOMES = {"InputError": "problemgen.errors", "read_quantity": "problemgen.units.reading"}


def __getattr__(name: str) -> Any:
    """Import a public name on first use, since every command imports this module and most need little of the rest."""
    if name not in __all__:
        raise AttributeError(f"module 'problemgen' has no attribute '{name}'")
    return resolve_name(f"{_HOMES.get(name, 'problemgen.api.public')}:{name}")
