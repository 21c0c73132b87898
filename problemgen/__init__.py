"""Hydraulics exam tickets and homework from equations, with automatic grading.

The names in `__all__` are the public interface. Every module below this one is internal, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from problemgen.errors import InputError

if TYPE_CHECKING:
    from problemgen.api.public import Exam, Marks, PartMark, Solution, StudentMarks, build, load_exam, solve
    from problemgen.units.reading import read_quantity

__all__ = [
    "Exam",
    "InputError",
    "Marks",
    "PartMark",
    "Solution",
    "StudentMarks",
    "build",
    "load_exam",
    "read_quantity",
    "solve",
]


def __getattr__(name: str) -> Any:
    # On first use, since every command imports this module and most need little of the rest.
    if name not in __all__:
        raise AttributeError(f"module 'problemgen' has no attribute '{name}'")
    return getattr(
        import_module("problemgen.units.reading" if name == "read_quantity" else "problemgen.api.public"), name
    )
