"""Formulas and tables that are too wide for a phone, written a second time in a form that wraps."""

from collections.abc import Iterator
from dataclasses import replace

from problemgen.render.document import Block, Formula, Grid, Line, line_ems
from problemgen.render.html import Html
from problemgen.render.math.tree import (
    DOT,
    MINUS,
    PLUS,
    RELATIONS,
    SPACE,
    TIMES,
    Brackets,
    Digits,
    Fraction,
    Math,
    MathRow,
    Root,
    Scripts,
    Sign,
    Upright,
    row,
    width,
)

PHONE_EMS = 16.5
"""The room in a solution at 360 px, as `width` estimates it."""

_TABLE_EMS, _CELL_EMS, _HEADING_EMS = 20.0, 0.8, 7.0
_BREAKS = (RELATIONS | {SPACE}, {PLUS, MINUS}, {DOT, TIMES})
_SLASH = Sign("/")


class FittedHtml(Html):
    """Writes both forms of a wide block. The stylesheet shows the one that suits the screen."""

    def block(self, block: Block) -> str:
        whole = super().block(block)
        if (narrow := narrowed(block)) == [block]:
            return whole
        wrapped = "".join([Html.block(self, one) for one in narrow])
        return f'<div class="for-desk">{whole}</div><div class="for-phone">{wrapped}</div>'


def narrowed(block: Block) -> list[Block]:
    if isinstance(block, Formula):
        parts = ([piece] if isinstance(piece, str) else _pieces(piece) for piece in block.pieces)
        return [Formula(tuple(piece for part in parts for piece in part))]
    return list(_tables(block)) if isinstance(block, Grid) and len(block.rows) > 1 else [block]


def _pieces(node: Math, level: int = 0) -> list[Math]:
    """Cut a formula into pieces that fit: at its loosest signs first, and then inside its widest part."""
    if width(node) <= PHONE_EMS:
        return [node]
    items = node.items if isinstance(node, MathRow) else (node,)
    if level < len(_BREAKS):
        # The product of two letters has no sign, so one is written where a line may part them.
        cuts = [index for index, item in enumerate(items) if index > 1 and item in _BREAKS[level]]
        runs = [items[start:end] for start, end in zip([0, *cuts], [*cuts, len(items)], strict=True)]
        dotted = (row(DOT if run[0] == TIMES else run[0], *run[1:]) for run in runs)
        return [piece for run in dotted for piece in _pieces(run, level + 1)]
    widest = max(range(len(items)), key=lambda index: width(items[index]))
    opened = _opened(items[widest])
    if isinstance(items[widest], Fraction) and any(map(_is_factor, (*items[:widest][-1:], *items[widest + 1 :][:1]))):
        opened = (Upright("["), *opened, Upright("]"))
    return _pieces(row(*items[:widest], *opened, *items[widest + 1 :])) if opened else [node]


def _is_factor(node: Math) -> bool:
    """Tell whether a fraction that stands beside this needs brackets once it is written with a slash."""
    bare = node.base if isinstance(node, Scripts) else node
    return bare not in (*RELATIONS, PLUS, MINUS, SPACE, Sign(","), Sign(";"), *map(Upright, "()[]|"))


def _opened(node: Math) -> tuple[Math, ...]:
    """Write a bracket, fraction, root or power in one line, so that it can be cut. Anything else gives nothing."""
    match node:
        case Brackets(inner, bars):
            left, right = "||" if bars else "()"
            return (Upright(left), inner, Upright(right))
        case Fraction(above, below):
            return (*_enclosed(above), _SLASH, *_enclosed(below))
        case Root(inner):
            return (Upright("("), inner, Scripts(Upright(")"), sup=row(Digits("1"), _SLASH, Digits("2"))))
        case Scripts(Brackets() as base, sub, sup):
            *start, closing = _opened(base)
            return (*start, Scripts(closing, sub, sup))
    return ()


def _enclosed(node: Math) -> tuple[Math, ...]:
    return (Brackets(node),) if isinstance(node, MathRow | Fraction) else (node,)


def _tables(grid: Grid) -> Iterator[Grid]:
    """Part a table's columns among several tables, each of which repeats the first column."""
    first, *others = (_CELL_EMS + max(map(_cell_ems, column)) for column in zip(*grid.rows, strict=True))
    groups: list[list[int]] = [[]]
    for index, ems in enumerate(others):
        if groups[-1] and first + sum(others[one] for one in groups[-1]) + ems > _TABLE_EMS:
            groups.append([])
        groups[-1].append(index)
    for group in groups:
        rows = tuple((cells[0], *(cells[index + 1] for index in group)) for cells in grid.rows)
        caption, source = grid.caption if group is groups[0] else (), grid.source if group is groups[-1] else ""
        yield replace(grid, caption=caption, rows=rows, source=source)


def _cell_ems(cell: Line) -> float:
    """Estimate a cell's width. Plain words wrap."""
    return min(line_ems(cell), _HEADING_EMS) if all(isinstance(run, str) for run in cell) else line_ems(cell)
