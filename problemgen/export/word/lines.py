"""Breaking a long formula into lines, since LibreOffice never breaks an equation.

It also shows an error for one that begins or ends with a relation, so each line is made a whole statement.
"""

from collections.abc import Iterator

from problemgen.render.document import Formula, Line, line_ems
from problemgen.render.math.tree import DOT, EQUALS, MINUS, PLUS, RELATIONS, Math, MathRow, Upright, row, width

_GOING_ON = Upright("…")
_LONGEST_SUBJECT_EMS = 5
_BREAKS = (frozenset((PLUS, MINUS)), frozenset((DOT,)))


def items_of(node: Math) -> tuple[Math, ...]:
    return node.items if isinstance(node, MathRow) else (node,)


def formula_lines(formula: Formula, ems: float) -> list[Line]:
    """Return lines of at most `ems`, where the formula can be cut. `a = b` goes on as `a = c`, or else as `… < c`."""
    lines: list[list[str | Math]] = [[]]
    subject: Math = _GOING_ON
    for piece in (cut for whole in formula.pieces for cut in _cut(whole, ems - _LONGEST_SUBJECT_EMS)):
        if lines[-1] and line_ems((*lines[-1], piece)) > ems:
            lines.append([])
        line = lines[-1]
        if isinstance(piece, str):
            line.append(piece)
            continue
        items = items_of(piece)
        goes_on = items[0] in RELATIONS or any(items[0] in signs for signs in _BREAKS)
        if not goes_on:
            subject = _subject(items)
        elif not RELATIONS.isdisjoint(set(items) - {EQUALS}):
            subject = _GOING_ON
        if not goes_on:
            line.append(piece)
        elif line and not isinstance(line[-1], str):
            line[-1] = row(line[-1], piece)
        else:
            line.append(row(subject if items[0] == EQUALS else _GOING_ON, piece))
    return [tuple(line) for line in lines if line]


def _subject(items: tuple[Math, ...]) -> Math:
    """Return the left side of a chain of equalities, if it is short enough to repeat."""
    if EQUALS not in items or not RELATIONS.isdisjoint(set(items) - {EQUALS}):
        return _GOING_ON
    left = row(*items[: items.index(EQUALS)])
    return left if width(left) <= _LONGEST_SUBJECT_EMS else _GOING_ON


def _cut(piece: str | Math, ems: float, level: int = 0) -> Iterator[str | Math]:
    """Cut what is wider than a line before its + and −, and then before its dots."""
    if isinstance(piece, str) or width(piece) <= ems or level == len(_BREAKS):
        yield piece
        return
    items = items_of(piece)
    cuts = [i for i, item in enumerate(items) if i > 1 and item in _BREAKS[level] and items[i - 1] not in RELATIONS]
    for start, end in zip([0, *cuts], [*cuts, len(items)], strict=True):
        yield from _cut(row(*items[start:end]), ems, level + 1)
