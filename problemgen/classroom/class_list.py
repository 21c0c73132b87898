"""Telling the students from everything else in one table of a class list."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from problemgen.classroom.accounts import AccountColumns, account_columns
from problemgen.classroom.entries import (
    LONGEST_NAME,
    ListEntry,
    address_after,
    announced_group,
    bare_name,
    names_an_office,
    officials_under,
)
from problemgen.classroom.names import groups_in, is_person, is_title, is_wordy, unnumbered
from problemgen.errors import InputError
from problemgen.exam.headings import column_of, is_certain_heading, name_in, table_headings
from problemgen.exam.model import Account
from problemgen.files.sheets import Row
from problemgen.files.sheets.structure import ordinal
from problemgen.files.sheets.table import Table
from problemgen.locales import message

_ROLE = re.compile(r"roles?|рол[ьіи]", re.IGNORECASE)
_STUDENT_ROLE = re.compile(r"student|learner|студент|здобувач|слухач|уч[еа]|староста", re.IGNORECASE)
# Canvas gives its test student a random login.
_TEST_LOGIN = re.compile("[0-9a-f]{40}")


@dataclass(frozen=True)
class NameList:
    """A table, with the columns that hold its names."""

    table: Table
    columns: Sequence[int]
    """Those of the name. None of them means that each whole line is a name."""

    def entries(self) -> Iterator[ListEntry]:
        table, headings = self.table, table_headings(self.table)
        group, variant = (column_of(kind, headings, table.rows) for kind in ("group", "variant"))
        over = groups_in(" ".join(table.header.at(column).text for column in self.columns))
        # A group that is written once, often in a merged cell, holds for the rows below it.
        written = [text for row in table.rows if (text := _beside(row, group))]
        is_written_once, above, highest = len(set(written)) == len(written), "", 0
        for index, (row, name) in enumerate(zip(table.rows, self._names, strict=True)):
            if not self._is_student(index):
                yield ListEntry(row, group=announced_group(row))
                continue
            if len(name) > LONGEST_NAME:
                raise InputError(message("roster.long-name", limit=LONGEST_NAME), row.place)
            stated = _beside(row, None if group in self.columns else group) or self._unheaded_group(row)
            above = stated = stated or (above if is_written_once and written else "")
            account, added = self._accounts.read(row), groups_in(self._typed[index])
            account = replace(account, email=account.email or address_after(self._typed[index]))
            number = None if table.numbering is None else ordinal(row.at(table.numbering))
            continues = account != Account() or (number is not None and number > highest)
            highest = max(highest, number or 0)
            yield ListEntry(
                row, name, stated or "".join((added or over)[:1]), account, _beside(row, variant), "", continues
            )

    @cached_property
    def _accounts(self) -> AccountColumns:
        return account_columns(self.table.header.cells, self.table.rows)

    @cached_property
    def _typed(self) -> list[str]:
        return [_typed_name(row, self.columns, self.table) for row in self.table.rows]

    @cached_property
    def _names(self) -> list[str]:
        return [bare_name(typed) for typed in self._typed]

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

    @cached_property
    def _student_roles(self) -> set[str]:
        """Return the roles that say so or, if none does, the commonest one, such as `Attendee`."""
        roles = Counter(_beside(row, self._role) for row in self.table.rows)
        return {"", *([role for role in roles if _STUDENT_ROLE.search(role)] or dict(roles.most_common(1)))}

    def _is_student(self, index: int) -> bool:
        row, name = self.table.rows[index], self._names[index]
        role, account = _beside(row, self._role), self._accounts.read(row)
        if not any(map(str.isalnum, name)) or is_title(name) or role not in self._student_roles:
            return False
        if self._accounts.canvas_id is not None and (not account.canvas_id or _TEST_LOGIN.fullmatch(account.login)):
            return False
        if index in self._officials:
            return False
        if self._marked and self._marked[index]:
            # Notes and counts of grades below the list may be numbered too.
            is_below = self._holds_full_names and index >= self._first_break
            return (
                account != Account()
                or not is_below
                or is_person(name.title() if name.count(" ") < 2 else name.rstrip(" 0123456789"))
            )
        if is_certain_heading(name) or groups_in(name) == [name] or name.endswith(":") or self._is_signature(index):
            return False
        if not self._holds_full_names:
            return self._follows(index) or not self._marked
        if groups_in(name):
            return False
        if self._marked:
            is_inside = True in self._marked[:index] and True in self._marked[index:]
            is_name = is_person(name) or (is_inside and name.islower())
            return is_name and name.isupper() == self._is_in_capitals and not self._stands_apart(index)
        # Where nothing else marks a student's row, only a phrase among names is left out.
        small = sum(word.islower() and len(word) > 3 for word in name.split())
        is_phrase = ": " in name or re.search(r"\b\d{3}", name) or (name[0].isupper() and small > self._follows(index))
        return not is_phrase or is_person(name)

    @cached_property
    def _officials(self) -> set[int]:
        return set(officials_under(self.table.rows, self.columns)) if self.columns else set()

    def _follows(self, index: int) -> bool:
        return index > 0 and self.table.rows[index - 1].number + 1 == self.table.rows[index].number

    def _is_signature(self, index: int) -> bool:
        row, name = self.table.rows[index], self._names[index]
        # Староста is a surname too.
        if names_an_office(name) and not (is_person(name) and len(re.findall(r"[\w'’-]+", name)) == 2):
            return True
        return index > 0 and (bool(self._marked) or not self._follows(index)) and names_an_office(row.text)

    @cached_property
    def _is_in_capitals(self) -> bool:
        return 2 * sum(name.isupper() for name in self._names) > len(self._names)

    @cached_property
    def _first_break(self) -> int:
        """Return the index of the first row that does not follow the one before it at once."""
        return next((at for at in range(1, len(self._names)) if not self._follows(at)), len(self._names))

    @cached_property
    def _numbered(self) -> list[int]:
        """Return the indices of the rows whose number is typed before the name."""
        return [at for at, typed in enumerate(self._typed) if unnumbered(typed) != typed]

    def _stands_apart(self, index: int) -> bool:
        """Tell whether a line with no number or account is above the list, or below it after an empty line."""
        rows, numbered = self.table.rows, self._numbered
        if not numbered:
            # An unrecognised header has words where the students have addresses.
            is_header = index == 0 and bool(_beside(rows[0], self._accounts.email))
            return not self.table.header.cells and (is_header or index + 1 < self._marked.index(True))
        last = numbered[-1]
        is_above = index < numbered[0] and bool(re.match(r"1\D", self._typed[numbered[0]]))
        return is_above or (index > last and rows[index].number - rows[last].number > index - last)

    def _unheaded_group(self, row: Row) -> str:
        cells = [cell for cell in row.filled if cell.column not in self.columns and self.columns]
        found = (cell.text for cell in cells if not self.table.header.at(cell.column).text)
        return next((text for text in found if groups_in(text) == [text] and len(text) < 12), "")


def _beside(row: Row, column: int | None) -> str:
    return "" if column is None else " ".join(row.at(column).text.split())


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
