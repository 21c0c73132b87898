"""What an amendment, or undoing one, does to an exam, in words for the teacher."""

import math
from collections import Counter
from collections.abc import Iterator

from problemgen.exam.history import number_text
from problemgen.exam.model import Exam, Part
from problemgen.exam.theory.model import is_open
from problemgen.locales import current_language, message


def effects(before: Exam, after: Exam) -> Iterator[str]:
    """Yield a line on the keys, the tolerances, the total and the grades, where they change."""
    lang, pairs = current_language(), _pairs(before, after)
    if keys := [new for old, new in pairs if _has_moved(old, new)]:
        yield message("amend.keys-changed", parts=_counted(keys))
    if wider := [new for old, new in pairs if not _has_moved(old, new) and new.tolerance > old.tolerance * 1.000001]:
        yield message("amend.wider", parts=_counted(wider))
    if not math.isclose(before.points, after.points):
        yield message("amend.total", old=number_text(before.points, lang), new=number_text(after.points, lang))
    if after.marking.grades and after.marking.grades != before.marking.grades:
        scale = "; ".join(f"{grade.name} — {number_text(grade.least, lang)}" for grade in after.marking.grades)
        yield message("amend.grades", grades=scale)


def risks(before: Exam, after: Exam) -> Iterator[str]:
    """Yield a warning for each way in which the change may be unfair."""
    pairs = _pairs(before, after)
    narrower = [new for old, new in pairs if not _has_moved(old, new) and new.tolerance < old.tolerance * 0.999]
    if narrower and len(after.amendments) > len(before.amendments):
        yield message("amend.narrower", parts=_counted(narrower))
    if forgiving := [new for old, new in pairs if _forgiven(new) - _forgiven(old)]:
        yield message("amend.forgives", parts=_counted(forgiving))
    if rescaled := [new for old, new in pairs if _is_rescaled(old, new)]:
        yield message("amend.open-points", parts=_counted(rescaled))
    if _totals(after) > 1 and [one.points for one in before.tickets] != [one.points for one in after.tickets]:
        yield message("amend.unequal")
    names = Counter(ticket.student for ticket in after.tickets)
    for old, new in zip(before.tickets, after.tickets, strict=True):
        if new.student not in ("", old.student) and names[new.student] > 1:
            yield message("amend.twice", name=new.student)


def _pairs(before: Exam, after: Exam) -> list[tuple[Part, Part]]:
    old, new = ([part for ticket in exam.tickets for part in ticket.parts] for exam in (before, after))
    return list(zip(old, new, strict=True))


def _has_moved(old: Part, new: Part) -> bool:
    if isinstance(old.key, str) or isinstance(new.key, str):
        return old.key != new.key
    return not math.isclose(old.key, new.key, rel_tol=1e-6)


def _is_rescaled(old: Part, new: Part) -> bool:
    """Tell whether this is an open question whose typed points were out of another maximum."""
    return is_open(new.problem.blueprint) and not (old.ruling or new.ruling or math.isclose(old.points, new.points))


def _forgiven(part: Part) -> set[str]:
    """Return the listed mistakes that spoil this answer and still come within its tolerance."""
    if isinstance(part.key, str):
        return set()
    name = part.quantity.name
    gaps = {
        mistake: abs(float(found[name]) - part.key) for mistake, found in part.problem.mistaken.items() if name in found
    }
    return {mistake for mistake, gap in gaps.items() if 1e-6 * abs(part.key) < gap <= part.tolerance}


def _totals(exam: Exam) -> int:
    return len({round(ticket.points, 9) for ticket in exam.tickets})


def _counted(parts: list[Part]) -> str:
    """Return `1a (30), 2b (14)`: each part, with the number of tickets."""
    counts = Counter(part.label for part in parts)
    return ", ".join(f"{part} ({counts[part]})" for part in sorted(counts, key=lambda part: (len(part), part)))
