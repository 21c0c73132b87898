"""Which columns of a class list hold the names: by their headings or, failing that, by their cells."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import digits

from problemgen.classroom.class_list import NameList
from problemgen.classroom.entries import ListEntry, announced_group, without_signatories
from problemgen.classroom.names import groups_in, is_person, is_wordy, unnumbered
from problemgen.errors import InputError
from problemgen.exam.headings import heading_of, name_columns, name_in, table_headings
from problemgen.files.sheets import Row
from problemgen.files.sheets.structure import counts_rows, ordinal
from problemgen.files.sheets.table import Table
from problemgen.locales import message

_WIDEST = 40


def has_name_heading(table: Table) -> bool:
    columns = name_columns(table_headings(table), table.rows)
    # The title `Students` may stand over the numbering.
    return bool(columns) and (columns[0] != table.numbering or len(table.header.filled) > 1)


def further_lists(table: Table) -> list[int]:
    """Return the columns at which other groups' lists start, to the right of the one that the header describes."""
    columns = name_columns(table_headings(table), table.rows)
    if not columns or not table.rows:
        return []
    own, starts = table.stacks[columns[0]][-1], []
    for column in range(columns[-1] + 1, min(_WIDEST, max(len(row.cells) for row in table.rows))):
        if not _mostly(table.rows, column, full=True):
            continue
        before = heading_of(table.header.at(column - 1).text)
        heading = table.stacks.get(column, (own,))[-1]
        if counts_rows(column - 1, table.rows) and not (before and before.kind == "variant"):
            starts.append(column - 1)
        elif heading is not own and _are_alike(heading.text, own.text) and _differ(table.rows, column, columns[0]):
            starts.append(column)
    return starts


def _are_alike(heading: str, other: str) -> bool:
    """Tell whether two headings are the same but for a number, as `Member 1` and `Member 2` are."""
    return bool(heading) and heading.rstrip(digits) == other.rstrip(digits)


def _differ(rows: Sequence[Row], column: int, other: int) -> bool:
    """Tell two lists from a form that has each name twice."""
    return 2 * sum(bool(set(row.at(column).text.split()) & set(row.at(other).text.split())) for row in rows) < len(rows)


def _with_wrapped_rows_joined(table: Table) -> Table:
    """Join the rows that share one merged cell of the numbering, as when a name takes two rows."""
    ends = {merge.top: merge.bottom for merge in table.sheet.merges if merge.left == table.numbering}
    rows: list[Row] = []
    for row in table.rows:
        above = rows[-1] if rows else row
        is_wrapped = above.number < row.number <= ends.get(above.number, 0) and not any(
            is_person(cell.text) and is_person(row.at(cell.column).text) for cell in above.filled
        )
        if is_wrapped and table.numbering is not None and ordinal(above.at(table.numbering)):
            cells = (above.at(at) for at in range(max(len(above.cells), len(row.cells))))
            joined = (replace(cell, text=f"{cell.text} {row.at(cell.column).text}".strip()) for cell in cells)
            rows[-1] = replace(above, cells=tuple(joined))
        else:
            rows.append(row)
    return replace(table, rows=tuple(rows))


def _with_unnumbered_first(table: Table, columns: Sequence[int]) -> Table:
    """Take back a student who was added above number 1. Where several lists open with a lone name, those are titles."""
    named = [s for s in table.skipped if s.reason == "subheading" and is_person(name_in(s.row, columns))]
    taken = [left for left in named if len(named) == 1 or len(left.row.filled) > len(columns)]
    rows = sorted([*table.rows, *(left.row for left in taken)], key=lambda row: row.number)
    return replace(
        table, rows=tuple(rows), skipped=tuple(left for left in table.skipped if left not in taken)
    ).visible()


def _with_one_name_a_row(found: NameList) -> NameList:
    """Give a row to each member of a team whose names are the lines of one cell."""
    rows = []
    for row in found.table.rows:
        names = row.at(found.columns[0]).text.splitlines() if len(found.columns) == 1 else []
        if not 2 <= len(names) <= _WIDEST or not all(is_person(unnumbered(name)) for name in names):
            rows.append(row)
            continue
        for at in range(len(names)):
            lines = ((cell, cell.text.splitlines()) for cell in row.cells)
            cells = (replace(cell, text=own[at]) if len(own) == len(names) else cell for cell, own in lines)
            rows.append(replace(row, cells=tuple(cells)))
    return replace(found, table=replace(found.table, rows=tuple(rows)))


def entries_of(table: Table) -> Iterator[list[ListEntry]]:
    """Yield the table's rows in order: once, or once for each column if every group has a column of its own."""
    table = _with_wrapped_rows_joined(table.visible())
    if has_name_heading(table):
        columns = _with_headless(name_columns(table_headings(table), table.rows), table)
        table = _with_unnumbered_first(table, columns)
        lists = [NameList(table, columns)]
    else:
        lists = list(_lists_by_content(table))
    skipped = [ListEntry(left.row, group=announced_group(left.row), why=left.why) for left in table.skipped]
    for found in map(_with_one_name_a_row, lists):
        yield list(without_signatories(sorted([*skipped, *found.entries()], key=lambda entry: entry.row.number)))
        skipped = []


def _mostly(rows: Sequence[Row], column: int, *, full: bool) -> bool:
    """Tell whether a column holds full names or, without `full`, single capitalised words."""
    texts = [unnumbered(text) for row in rows if (text := row.at(column).text) and groups_in(text) != [text]]
    fitting = [t for t in texts if (is_person(t) if full else is_wordy(t) and " " not in t and t[0].isupper())]
    return 2 * len(fitting) > len(texts) and (len(set(fitting)) > 1 or len(fitting) < 3)


def _with_headless(columns: Sequence[int], table: Table) -> list[int]:
    """Add the first name and patronymic that stand under a surname's merged heading, or under none."""
    found = list(columns)
    while len(found) < 3 and not _mostly(table.rows, found[0], full=True):
        heading = table.header.at(found[-1] + 1).text
        is_same = heading == table.header.at(found[-1]).text
        if not is_same and (heading or not _mostly(table.rows, found[-1] + 1, full=False)):
            break
        found.append(found[-1] + 1)
    return found


def _lists_by_content(table: Table) -> Iterator[NameList]:
    # The first student's row may have passed for a header by having words where the others have numbers.
    is_known = any(heading.is_certain for heading in table_headings(table))
    if not is_known and any(is_person(cell.text) for cell in table.header.cells):
        table = replace(table, header=replace(table.header, cells=()), rows=(table.header, *table.rows))
    rows = table.rows
    every = range(min(_WIDEST, max((len(row.cells) for row in rows), default=0)))
    full = [column for column in every if _mostly(rows, column, full=True) and _count(rows, column) > 1]
    if len(full) > 1 and all(_heads_a_list(table, column) for column in full[1:]):
        for column in full:
            own = (row.between(column, column + 1) for row in rows)
            yield NameList(replace(table, rows=tuple(row for row in own if row.filled), numbering=None), [column])
    elif not table.header.cells and 2 * sum(len(row.filled) > 1 for row in rows) <= len(rows):
        yield NameList(table, [])
    else:
        # Titles and service rows fill other columns than the students' rows do.
        usual, count = Counter(_shape(row) for row in rows).most_common(1)[0] if rows else ((), 0)
        rows = tuple(row for row in rows if count < 2 or set(usual) <= set(_shape(row)))
        wordy = [at for at in every if 2 * sum(is_wordy(unnumbered(row.at(at).text)) for row in rows) > len(rows)]
        single = [column for column in wordy if _mostly(rows, column, full=False)]
        pieces = [column for column in single if column < single[0] + 3]
        if full and (len(pieces) < 2 or full[0] < pieces[0]):
            yield NameList(table, full[:1])
        elif pieces or (wordy and not is_known):
            yield NameList(table, pieces or wordy[:1])
        elif table.header.cells:
            raise InputError(message("roster.no-name-heading"), table.header.place)
        else:
            yield NameList(table, [at for at in every if any(is_wordy(row.at(at).text[:1]) for row in rows)][:1])


def _shape(row: Row) -> tuple[int, ...]:
    return tuple(cell.column for cell in row.filled)


def _count(rows: Sequence[Row], column: int) -> int:
    return sum(bool(row.at(column).text) for row in rows)


def _heads_a_list(table: Table, column: int) -> bool:
    """Tell whether a further column of names is another group, and not the first group's supervisors."""
    tops = (table.header, *(left.row for left in table.skipped), *table.rows[:3])
    is_apart = not table.header.cells and not _count(table.rows, column - 1)
    is_numbered = any(re.match(r"\d+[.)] ?\D", row.at(column).text) for row in table.rows)
    is_repeated = any(_are_alike(table.header.at(column).text, cell.text) for cell in table.header.cells[:column])
    return is_apart or is_numbered or is_repeated or any(groups_in(row.at(column).text) for row in tops)
