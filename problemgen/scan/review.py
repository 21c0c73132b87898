"""Choosing the answers that the teacher is shown. The key helps to choose, and never changes what was read."""

from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.model import Part
from problemgen.kinds import OpenField, kind_of
from problemgen.locales import ENGLISH
from problemgen.scan.cells import ScannedAnswer

# A student must not lose by a misreading, so the least chance of that is enough. One in their favour needs more.
_MAY_BE_RIGHT, _MAY_BE_WRONG = 0.002, 0.15
_MAY_DIFFER = 0.1
"""A wrong answer's digits still decide a hint, and the credit for a carried error."""


def with_review(cell: ScannedAnswer, part: Part, *, has_stray_writing: bool) -> ScannedAnswer:
    """Return the cell, made doubtful if a misreading could well change its mark."""
    if cell.doubt:
        return cell
    # Every digit of a teacher's own points counts.
    is_right = _is_right(cell.text, part) and not isinstance(kind_of(part).field(ENGLISH), OpenField)
    overturning = sum(chance for text, chance in cell.others if _is_right(text, part) != is_right)
    if overturning > (_MAY_BE_WRONG if is_right else _MAY_BE_RIGHT):
        return replace(cell, doubt="unsure")
    if not is_right and sum(chance for _, chance in cell.others) > _MAY_DIFFER:
        return replace(cell, doubt="unsure")
    return replace(cell, doubt="stray") if has_stray_writing and not is_right else cell


def _is_right(text: str, part: Part) -> bool:
    kind = kind_of(part)
    try:
        return "?" not in text and kind.is_right(kind.read(text, ENGLISH).value)
    except InputError:
        return False
