"""Telling the students from everything else in one table of a class list."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from problemgen.classroom.accounts import AccountColumns, account_columns
from problemgen.classroom.names import groups_in, is_person, is_wordy, unnumbered
from problemgen.errors import InputError
from problemgen.exam.headings import column_of, heading_of, name_columns, name_in, table_headings
from problemgen.exam.model import Account
from problemgen.files.sheets import Row
from problemgen.files.sheets.structure import ordinal
from problemgen.files.sheets.table import Table
from problemgen.locales import message

LONGEST_NAME = 150

_TITLE = re.compile(
    r"\b(?:list of|(?:class|student|group) list|roster|students|group|exam|total|generated|exported|average"
    r"|points possible|^student,? test$|^test student$|^тестов\w+,? студент$|^студент,? тестов\w+$"
    r"|список|(?:під|под)?груп+[аиы]|відомість|ведомость|іспит|екзамен|экзамен|всього|усього|разом|всего|итого)\b",
    re.IGNORECASE,
)
_OFFICE = re.compile(
    r"\b(?:teacher|instructor|lecturer|examiner|tutor|signature|signed|head of|декан|куратор|староста|методист|секретар"
    r"|зав\.|заві?е?ду\w+|викладач|преподаватель|[еэ]кзаменатор|підпис|подпись|директор|асс?истент)\w?\b|___",
    re.IGNORECASE,
)
_ROLE = re.compile(r"roles?|рол[ьіи]", re.IGNORECASE)
_STUDENT_ROLE = re.compile(r"student|learner|студент|здобувач|слухач|уч[еа]|староста", re.IGNORECASE)
_WIDEST = 40


@dataclass(frozen=True)
class Entry:
    """A row of a class list."""

    row: Row
    name: str = ""
    """Empty for a row that is no student."""
    group: str = ""
    """For a row that is no student, the group that it announces."""
    account: Account = field(default_factory=Account)
    variant: str = ""
    why: str = ""
    """Why it is no student, where the table's structure tells."""


def has_name_heading(table: Table) -> bool:
    return bool(name_columns(table_headings(table), table.rows))


def entries_of(table: Table) -> Iterator[list[Entry]]:
    """Yield the table's rows in order: once, or once for each column if every group has a column of its own."""
    table = table.visible()
    skipped = [Entry(left.row, group=_announced(left.row), why=left.why) for left in table.skipped]
    if has_name_heading(table):
        lists = [_List(table, _with_headless(name_columns(table_headings(table), table.rows), table))]
    else:
        lists = list(_lists_by_content(table))
    for found in lists:
        yield sorted([*skipped, *found.entries()], key=lambda entry: entry.row.number)
        skipped = []


@dataclass(frozen=True)
class _List:
    table: Table
    columns: Sequence[int]
    """Those of the name. None of them means that each whole line is a name."""

    def entries(self) -> Iterator[Entry]:
        table, headings = self.table, table_headings(self.table)
        group, variant = (column_of(kind, headings, table.rows) for kind in ("group", "variant"))
        over = groups_in(" ".join(table.header.at(column).text for column in self.columns))
        for index, (row, name) in enumerate(zip(table.rows, self._names, strict=True)):
            if not self._is_student(index):
                yield Entry(row, group=_announced(row))
                continue
            if len(name) > LONGEST_NAME:
                raise InputError(message("roster.long-name", limit=LONGEST_NAME), row.place)
            stated = _beside(row, None if group in self.columns else group) or self._unheaded_group(row)
            name = re.sub(r" \((?:староста|бюджет|контракт)\)$", "", name)
            yield Entry(row, name, stated or "".join(over[:1]), self._accounts.read(row), _beside(row, variant))

    @cached_property
    def _accounts(self) -> AccountColumns:
        return account_columns(self.table.header.cells, self.table.rows)

    @cached_property
    def _typed(self) -> list[str]:
        return [_typed_name(row, self.columns, self.table) for row in self.table.rows]

    @cached_property
    def _names(self) -> list[str]:
        return [" ".join(unnumbered(re.sub("[\x00-\x1f\x7f-\x9f]", " ", name)).split()) for name in self._typed]

    @cached_property
    def _marked(self) -> list[bool]:
        """By row, whether it has a number or an account. Empty unless most rows do."""
        numbering = self.table.numbering
        marked = [
            (numbering is not None and ordinal(row.at(numbering)) is not None)
            or unnumbered(typed) != typed
            or self._accounts.read(row) != Account()
            for row, typed in zip(self.table.rows, self._typed, strict=True)
        ]
        people = [is_marked for is_marked, name in zip(marked, self._names, strict=True) if is_person(name)] or marked
        return marked if any(people) and 2 * sum(people) >= len(people) else []

    @cached_property
    def _holds_full_names(self) -> bool:
        return 2 * sum(map(is_person, self._names)) >= len([name for name in self._names if name])

    @cached_property
    def _role(self) -> int | None:
        return next((cell.column for cell in self.table.header.cells if _ROLE.fullmatch(cell.text)), None)

    def _is_student(self, index: int) -> bool:
        row, name = self.table.rows[index], self._names[index]
        role = _beside(row, self._role)
        if not any(map(str.isalnum, name)) or _TITLE.search(name) or (role and not _STUDENT_ROLE.search(role)):
            return False
        if self._marked and self._marked[index]:
            return True
        heading = heading_of(name)
        if (heading and heading.is_certain) or groups_in(name) == [name] or name.endswith(":"):
            return False
        follows = index > 0 and self.table.rows[index - 1].number + 1 == row.number
        leading = " ".join(cell.text for cell in row.cells[: max(self.columns, default=0) + 1])
        if _OFFICE.search(name) or (not follows and index and _OFFICE.search(leading)):
            return False
        if self._marked:
            return is_person(name) and not self._stands_apart(index) if self._holds_full_names else follows
        # Where nothing else marks a student's row, only a phrase among names is left out.
        small = sum(word.islower() and len(word) > 3 for word in name.split())
        is_phrase = ": " in name or (name[0].isupper() and small > (1 if follows else 0)) or bool(groups_in(name))
        return not (is_phrase and self._holds_full_names and not (follows and is_person(re.sub(r"\S*\d\S*", "", name))))

    def _stands_apart(self, index: int) -> bool:
        """Tell whether an unnumbered line is above number 1, or below the list after an empty line."""
        rows, numbered = self.table.rows, [at for at, typed in enumerate(self._typed) if unnumbered(typed) != typed]
        if not numbered:
            # An unrecognised header has words where the students have addresses.
            return index == 0 and not self.table.header.cells and bool(_beside(rows[0], self._accounts.email))
        last = numbered[-1]
        is_above = index < numbered[0] and bool(re.match(r"1\D", self._typed[numbered[0]]))
        return is_above or (index > last and rows[index].number - rows[last].number > index - last)

    def _unheaded_group(self, row: Row) -> str:
        cells = [cell for cell in row.filled if cell.column not in self.columns and self.columns]
        found = (cell.text for cell in cells if not self.table.header.at(cell.column).text)
        return next((text for text in found if groups_in(text) == [text] and len(text) < 12), "")


def _beside(row: Row, column: int | None) -> str:
    return "" if column is None else " ".join(row.at(column).text.split())


def _announced(row: Row) -> str:
    groups = groups_in(row.text)
    return groups[0] if len(groups) == 1 and not row.is_hidden else ""


def _typed_name(row: Row, columns: Sequence[int], table: Table) -> str:
    if not table.header.cells:
        texts = [unnumbered(cell.text) for cell in row.cells]
        is_surname_first = len(texts) == 2 and ", " in row.line and all(is_wordy(t) and ", " not in t for t in texts)
        # A line that was typed, not written by a spreadsheet, may have a separator inside the name.
        if (not columns or is_surname_first) and len(row.filled) == len(row.cells) > 1 and '"' not in row.line:
            return row.line or row.text
    elif table.sheet.is_shifted(row, table.header):
        if len(table.header.cells) > 1:
            raise InputError(message("roster.more-commas"), row.place)
        return row.line
    return name_in(row, columns) if columns else row.text


def _mostly(rows: Sequence[Row], column: int, *, full: bool) -> bool:
    """Tell whether a column holds full names or, without `full`, single capitalised words."""
    texts = [unnumbered(text) for row in rows if (text := row.at(column).text)]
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


def _lists_by_content(table: Table) -> Iterator[_List]:
    # The first student's row may have passed for a header by having words where the others have numbers.
    is_known = any(heading.is_certain for heading in table_headings(table))
    if not is_known and any(is_person(cell.text) for cell in table.header.cells):
        table = replace(table, header=replace(table.header, cells=()), rows=(table.header, *table.rows))
    rows = table.rows
    every = range(min(_WIDEST, max((len(row.cells) for row in rows), default=0)))
    full = [column for column in every if _mostly(rows, column, full=True) and _count(rows, column) > 1]
    if len(full) > 1 and all(_heads_a_list(table, column) for column in full[1:]):
        for column in full:
            own = (replace(row, cells=(*map(replace(row, cells=()).at, range(column)), row.at(column))) for row in rows)
            yield _List(replace(table, rows=tuple(row for row in own if row.filled), numbering=None), [column])
    elif not table.header.cells and 2 * sum(len(row.filled) > 1 for row in rows) <= len(rows):
        yield _List(table, [])
    else:
        wordy = [at for at in every if 2 * sum(is_wordy(unnumbered(row.at(at).text)) for row in rows) > len(rows)]
        single = [column for column in wordy if _mostly(rows, column, full=False)]
        pieces = [column for column in single if column < single[0] + 3]
        if full and (len(pieces) < 2 or full[0] < pieces[0]):
            yield _List(table, full[:1])
        elif pieces or wordy:
            yield _List(table, pieces or wordy[:1])
        elif table.header.cells:
            raise InputError(message("roster.no-name-heading"), table.header.place)
        else:
            yield _List(table, [at for at in every if any(is_wordy(row.at(at).text[:1]) for row in rows)][:1])


def _count(rows: Sequence[Row], column: int) -> int:
    return sum(bool(row.at(column).text) for row in rows)


def _heads_a_list(table: Table, column: int) -> bool:
    """Tell whether a further column of names is another group, and not the first group's supervisors."""
    tops = (table.header, *(left.row for left in table.skipped), *table.rows[:3])
    is_apart = not table.header.cells and not _count(table.rows, column - 1)
    is_numbered = any(re.match(r"\d+[.)] ?\D", row.at(column).text) for row in table.rows)
    return is_apart or is_numbered or any(groups_in(row.at(column).text) for row in tops)
