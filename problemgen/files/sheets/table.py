"""Finding the tables in a worksheet by their structure. Rosters, answers and variant tables are all found here."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from problemgen.files.sheets.body import Reason, is_struck, reasons_to_skip
from problemgen.files.sheets.header import IsHeading, Stacks, header_span, joined, stacks_of
from problemgen.files.sheets.limits import MAX_COLUMNS, MAX_TABLES, check_limit
from problemgen.files.sheets.model import Row, Sheet
from problemgen.files.sheets.structure import (
    column_kinds,
    counts_rows,
    is_number,
    numbering_column,
    numbers_columns,
    ordinal,
)
from problemgen.locales import message

_HEADER_WITHIN = 50
_MOST_SIDE_BY_SIDE = 40


@dataclass(frozen=True)
class Skipped:
    row: Row
    reason: Reason

    @property
    def why(self) -> str:
        return message(f"sheets.why-{self.reason}")


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header: Row
    """Each column's whole heading. It has no cells if the table has no header."""
    stacks: Stacks
    """By column, the cells that make up its heading, from the top: a name and its unit, or a topic and its part."""
    rows: tuple[Row, ...]
    skipped: tuple[Skipped, ...]
    numbering: int | None
    """The column that counts the rows. Givens may count up too, so look at its heading."""

    def visible(self) -> "Table":
        """Return the table with its hidden and struck-out rows skipped."""
        rows, skipped = [], list(self.skipped)
        for row in self.rows:
            if row.is_hidden or is_struck(row, self.numbering):
                skipped.append(Skipped(row, "hidden" if row.is_hidden else "struck"))
            else:
                rows.append(row)
        return replace(self, rows=tuple(rows), skipped=tuple(sorted(skipped, key=lambda left: left.row.number)))


def find_tables(sheet: Sheet, is_heading: IsHeading, *, may_turn: bool = False) -> list[Table]:
    """Return the tables of one worksheet, from the top and then from the left. There is always at least one.

    Every row is in a header, or among some table's `rows` or `skipped`. With `may_turn`, a table whose headings run
    down a column is returned as if they ran along a row.
    """
    knows = cache(is_heading)
    captions: list[Row] = []
    if may_turn and _runs_down(sheet, knows):
        captions = [row for row in sheet.rows if _is_caption(row, sheet, knows)]
        sheet = replace(sheet, rows=tuple(row for row in sheet.rows if row not in captions)).turned()
    blocks = [block for rows, index in _sections(sheet.rows, knows) for block in _blocks(rows, index, knows)]
    check_limit(len(blocks), MAX_TABLES, "tables", sheet.source)
    first, *others = (_table(sheet, rows, header, knows) for rows, header in blocks)
    return [replace(first, skipped=(*(Skipped(row, "subheading") for row in captions), *first.skipped)), *others]


def _is_caption(row: Row, sheet: Sheet, knows: IsHeading) -> bool:
    """Tell a title or a note that stands alone in its row, and would pass for a heading once the sheet is turned."""
    cell, *others = row.filled
    is_leftmost = all(cell.column <= other.filled[0].column for other in sheet.rows) if not others else False
    is_wide = any(merge.top == row.number and merge.right > merge.left for merge in sheet.merges)
    return is_leftmost and (is_wide or not knows(cell.text))


def _known(row: Row, knows: IsHeading) -> int:
    return len({cell.text for cell in row.filled if knows(cell.text)})


def _runs_down(sheet: Sheet, knows: IsHeading) -> bool:
    if sheet.rows[-1].number > MAX_COLUMNS:
        return False
    known = {(cell.column, cell.text) for row in sheet.rows for cell in row.filled[:3] if knows(cell.text)}
    down = max(Counter(column for column, _ in known).values(), default=0)
    return down > max(1, *(_known(row, knows) for row in sheet.rows[:_HEADER_WITHIN]))


def _sections(rows: Sequence[Row], knows: IsHeading) -> Iterator[tuple[Sequence[Row], int | None]]:
    """Yield the rows of each table that stands under another, and the index of its main row of headings."""

    def merit(index: int) -> tuple[int, bool]:
        row, known = rows[index], _known(rows[index], knows)
        counted = any(ordinal(below.at(row.filled[0].column)) == 1 for below in rows[index + 1 : index + 3])
        return known and known + counted - 2 * (ordinal(row.filled[0]) is not None and known == 1), len(row.filled) > 1

    first = max(range(min(len(rows), _HEADER_WITHIN)), key=merit)
    if merit(first)[0] <= 0:
        yield rows, None
        return
    texts, least = [cell.text for cell in rows[first].filled], max(2, (_known(rows[first], knows) + 1) // 2)
    headers = [first]
    for index, row in enumerate(rows):
        repeats = [cell.text for cell in row.filled] == texts
        # The brackets under a line for signing may hold words that headings use.
        opening = row.filled[0].text
        is_other = headers[-1] + 1 < index < len(rows) - 1 and knows(opening) and not opening.startswith("(")
        is_other = is_other and not any(map(is_number, row.filled[:2]))
        if index > first and (repeats or (is_other and _known(row, knows) >= max(least, len(row.filled) / 2))):
            headers.append(index)
    starts = [0, *(_title_start(rows, above, index) for above, index in pairwise(headers)), len(rows)]
    for (start, end), index in zip(pairwise(starts), headers, strict=True):
        yield rows[start:end], index - start


def _title_start(rows: Sequence[Row], above: int, header: int) -> int:
    """Return where a further table starts: after an empty row just above its header, or else at the header."""
    for index in range(header, max(above + 1, header - 3), -1):
        if ordinal(rows[index].filled[0]) is not None:
            break
        if rows[index].number > rows[index - 1].number + 1:
            return index
    return header


def _blocks(rows: Sequence[Row], index: int | None, knows: IsHeading) -> Iterator[tuple[Sequence[Row], int | None]]:
    """Split tables that stand side by side, where the headings, or else the numbering, start again."""
    if index is None:
        kinds = column_kinds(rows)
        numbers = {at: [n for row in rows if (n := ordinal(row.at(at)))] for at in kinds if kinds.get(at + 1) is False}
        ends = {found[-1] for at, found in numbers.items() if counts_rows(at, rows)}
        starts = [
            at for at, found in numbers.items() if counts_rows(at, rows) or (len(found) == 1 and found[0] - 1 in ends)
        ]
    else:
        cells = rows[index].filled
        starts = [cell.column for cell in cells if _is_same_heading(cell.text, cells[0].text)]
        if not any(knows(cell.text) for cell in cells if cell.column >= starts[-1]):
            starts = []
        # A block's numbering column often has no heading.
        if all(at and not rows[index].at(at - 1).text and counts_rows(at - 1, rows[index:]) for at in starts):
            starts = [at - 1 for at in starts]
    if not 2 <= len(starts) <= _MOST_SIDE_BY_SIDE:
        yield rows, index
        return
    for left, right in pairwise([0, *starts[1:], MAX_COLUMNS]):
        cut = [row.between(left, right) for row in rows]
        yield [row for row in cut if row.filled], index and sum(bool(row.filled) for row in cut[:index])


def _is_same_heading(one: str, other: str) -> bool:
    """Tell whether two headings are the same. Case matters only in a symbol: `D, mm` is not `d, mm`."""
    starts_with_symbol = re.match(r"[^\W\d_]{1,2}(?![^\W\d_]|\.)", one) and one[:2] != "No"
    return one == other if starts_with_symbol else one.casefold() == other.casefold()


def _table(sheet: Sheet, rows: Sequence[Row], index: int | None, knows: IsHeading) -> Table:
    index = _header_by_shape(rows) if index is None else index
    if index is None:
        start = end = 0
        header, stacks = replace(rows[0], cells=(), line=""), {}
    else:
        near = [merge for merge in sheet.merges if abs(merge.top - rows[index].number) <= 4]
        start, end = header_span(rows, index, near, knows)
        stacks = stacks_of(rows[start:end], near)
        header = joined(rows[start:end], stacks)
    skipped = [Skipped(row, "title") for row in rows[:start]]
    if end and end < len(rows) and numbers_columns(rows[end], rows[end + 1 :]):
        skipped.append(Skipped(rows[end], "column-numbers"))
        end += 1
    body, numbering = rows[end:], numbering_column(rows[end:])
    reasons = list(reasons_to_skip(body, numbering, sheet.merges))
    skipped += [Skipped(row, reason) for row, reason in zip(body, reasons, strict=True) if reason]
    data = tuple(row for row, reason in zip(body, reasons, strict=True) if not reason)
    return Table(sheet, header, stacks, data, tuple(skipped), numbering)


def _header_by_shape(rows: Sequence[Row]) -> int | None:
    """Find a header with no known heading: the first row that has words over every column of numbers."""
    for index, row in enumerate(rows[: min(_HEADER_WITHIN, len(rows) - 1)]):
        if any(map(is_number, row.filled)):
            break
        numeric = [column for column, holds_numbers in column_kinds(rows[index + 1 :]).items() if holds_numbers]
        if numeric and len(row.filled) > 1 and all(row.at(column).text for column in numeric):
            return index
    return None
