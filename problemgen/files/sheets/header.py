"""A table's header: which rows it takes up, and what stands over each column."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from problemgen.files.sheets.model import Cell, Merge, Row
from problemgen.files.sheets.structure import column_kinds, is_number, numbering_column, numbers_columns, ordinal

IsHeading = Callable[[str], bool]
"""Tells whether a cell's text is a heading that the reader of the table knows."""

Stacks = dict[int, tuple[Cell, ...]]

_MOST_TIERS = 3


def header_span(rows: Sequence[Row], index: int, merges: Sequence[Merge], is_heading: IsHeading) -> tuple[int, int]:
    """Return the start and the end of the header that the row at this index belongs to."""
    start, end = index, index + 1
    while end - index < _MOST_TIERS and end < len(rows) and _is_lower_tier(rows, end, merges, is_heading):
        end += 1
    while index - start < _MOST_TIERS - 1 and start and _is_upper_tier(rows, start - 1, end, merges):
        start -= 1
    return start, end


def stacks_of(tiers: Sequence[Row], merges: Sequence[Merge]) -> Stacks:
    """Return the cells over each column, from the top. A heading that spans several columns is in the stack of each."""
    stacks: Stacks = {}
    for tier, below in zip(tiers, [*tiers[1:], None], strict=False):
        ends = {merge.left: merge.right for merge in merges if merge.top == tier.number}
        for cell in tier.filled:
            right = ends.get(cell.column, cell.column)
            # CSV keeps no merges: there a heading spans the blanks after it, as far as there are headings under them.
            while not merges and below and below.at(right).text and below.at(right + 1).text:
                if tier.at(right + 1).text:
                    break
                right += 1
            for column in range(cell.column, min(right, cell.column + 200) + 1):
                stacks[column] = (*stacks.get(column, ()), cell)
    return dict(sorted(stacks.items()))


def joined(tiers: Sequence[Row], stacks: Stacks) -> Row:
    """Return the header as one row, with each column's stack joined by spaces."""
    last = tiers[-1]
    cells = [last.at(at) for at in range(max(max(stacks) + 1, *(len(tier.cells) for tier in tiers)))]
    for column, stack in stacks.items():
        cells[column] = replace(stack[-1], column=column, text=" ".join(cell.text for cell in stack))
    return replace(last, cells=tuple(cells))


def _are_merged(upper: Row, lower: Row, merges: Sequence[Merge]) -> bool:
    return any(m.top <= upper.number and lower.number <= m.bottom and upper.at(m.left).text for m in merges)


def _is_lower_tier(rows: Sequence[Row], index: int, merges: Sequence[Merge], is_heading: IsHeading) -> bool:
    """Tell whether a row holds units or further headings: words where the rows below have numbers or nothing."""
    row, below = rows[index], rows[index + 1 :]
    if not below or numbers_columns(row, below):
        return False
    if _are_merged(rows[index - 1], row, merges):
        return True
    kinds, numbering = column_kinds(below), numbering_column(below)
    is_unnumbered = numbering is not None and ordinal(row.at(numbering)) is None
    if len(row.filled) == 1 and row.filled[0].column == min(kinds) and not row.filled[0].text[0].islower():
        return False
    heads_numbers = any(kinds.get(cell.column) and is_heading(cell.text) for cell in row.filled)
    # A table that runs down may have a column of symbols and one of units, each with a heading of its own.
    words_over_numbers = sum(kinds.get(cell.column, False) and cell.text[0].isalpha() for cell in row.filled)
    is_tier = (is_unnumbered and heads_numbers) or (row.is_turned and words_over_numbers > 1)
    if is_tier and not any(map(is_number, row.filled)):
        return True

    def fits(cell: Cell) -> bool:
        if is_heading(cell.text) and ordinal(cell) is None:
            return True
        runs_on = is_unnumbered and cell.text.lstrip("(")[:1].islower()
        return not is_number(cell) and (kinds.get(cell.column, True) or runs_on or not any(map(str.isalnum, cell.text)))

    return all(map(fits, row.filled))


def _is_upper_tier(rows: Sequence[Row], index: int, end: int, merges: Sequence[Merge]) -> bool:
    """Tell whether a row is the top of the header, rather than a title."""
    row, under = rows[index], rows[index + 1]
    if _are_merged(row, under, merges):
        return True
    if row.number + 1 != under.number:
        return False
    own = {cell.column for cell in row.filled}
    headed = {cell.column for tier in rows[index + 1 : end] for cell in tier.filled}
    spans = [merge for merge in merges if merge.top == row.number and merge.left in own]
    if len(own) == 1 and min(own) <= min(headed) and (min(own) in headed or spans):
        return False
    if any(merge.top == under.number for merge in merges):
        headed |= {at for m in merges if m.top == under.number for at in range(m.left, min(m.right, m.left + 200) + 1)}
    fills_a_gap = bool((own - headed) & column_kinds(rows[end:]).keys())
    return fills_a_gap or (not any(map(is_number, row.filled)) and (own == headed or (bool(spans) and len(own) == 1)))
