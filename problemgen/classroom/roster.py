"""A class list: one name a line, or tables as a dean's office, a form or an LMS writes them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from problemgen.classroom.entries import ListEntry, bare_name
from problemgen.classroom.name_columns import entries_of, further_lists, has_name_heading
from problemgen.classroom.names import Key, groups_in, is_person, name_key
from problemgen.errors import InputError
from problemgen.exam.headings import is_certain_heading
from problemgen.exam.model import Account, Exam
from problemgen.files.sheets import Sheet, read_sheet
from problemgen.files.sheets.limits import MAX_COLUMNS
from problemgen.files.sheets.structure import ordinal
from problemgen.files.sheets.table import Table, find_tables
from problemgen.locales import message


@dataclass(frozen=True)
class Member:
    """A student on a roster."""

    name: str
    group: str = ""
    account: Account = field(default_factory=Account)


@dataclass(frozen=True)
class Roster:
    members: tuple[Member, ...]
    """The first gets variant 1."""
    notes: tuple[str, ...] = ()
    """For the teacher: what was left out, and what was guessed."""

    @property
    def students(self) -> tuple[str, ...]:
        return tuple(member.name for member in self.members)

    def taken(self) -> list[str]:
        """Return a numbered line for each student, with all that is known of them."""
        known = ((m.name, m.group, m.account.email, m.account.login, m.account.number) for m in self.members)
        return [f"{number}. {' · '.join(dict.fromkeys(filter(None, facts)))}" for number, facts in enumerate(known, 1)]


def read_roster(path: Path) -> Roster:
    return roster_from(read_sheet(path))


def roster_from(sheet: Sheet) -> Roster:
    sheet = _upright(sheet)
    pages = [(page, _tables(page)) for page in (sheet, *sheet.others) if page is sheet or not page.is_hidden]
    read = [(page, tables) for page, tables in pages if any(map(has_name_heading, tables)) or _lists_people(page)]
    entries = _once_each([entry for page, tables in read or pages[:1] for entry in _entries(page, tables)])
    students = [entry for entry in entries if entry.name]
    if not students:
        raise InputError(message("roster.no-names"), sheet.source)
    notes = [_left_out(entry) for entry in entries if not entry.name]
    sources = {page.source for page, _ in read or pages[:1]}
    for page in (sheet, *sheet.others):
        if page.source not in sources:
            notes.append(message("roster.hidden-sheet" if page.is_hidden else "roster.unread", source=page.source))
    if any(entry.variant not in ("", str(number)) for number, entry in enumerate(students, 1)):
        notes.append(message("roster.variants-unused", source=sheet.source))
    if sheet.guessed_encoding:
        guess = {"encoding": sheet.guessed_encoding, "name": students[0].name}
        notes.append(message("roster.encoding", source=sheet.source, **guess))
    return Roster(_members(students), tuple(notes))


def enrol(exam: Exam, members: Sequence[Member]) -> Exam:
    """Return the exam with each named ticket given its student's group and account."""
    by_name = {member.name: member for member in members}
    found = ((ticket, by_name.get(ticket.student, Member(""))) for ticket in exam.tickets)
    return replace(exam, tickets=tuple(replace(ticket, group=m.group, account=m.account) for ticket, m in found))


def _upright(page: Sheet) -> Sheet:
    """Turn a sheet whose names all stand in one row: pasted from a message, or heading the columns of marks."""
    if page.rows[-1].number > MAX_COLUMNS or any(map(has_name_heading, find_tables(page, _is_heading))):
        return page
    counts = [sum(is_person(bare_name(cell.text)) for cell in row.filled) for row in page.rows]
    if max(counts) < 3 or 2 * max(counts) <= sum(counts) or sum(count > 1 for count in counts) > 1:
        return page
    row = page.rows[counts.index(max(counts))]
    start = next(cell.column for cell in row.filled if is_person(bare_name(cell.text)))
    return replace(page, rows=(row.between(start, MAX_COLUMNS),)).turned()


def _tables(page: Sheet) -> list[Table]:
    tables = find_tables(page, _is_heading)
    if starts := sorted({start for table in tables if has_name_heading(table) for start in further_lists(table)}):
        cuts = ([row.between(left, right) for row in page.rows] for left, right in pairwise([0, *starts, MAX_COLUMNS]))
        blocks = (tuple(row for row in cut if row.filled) for cut in cuts)
        return [table for rows in blocks if rows for table in _headed_or_not(replace(page, rows=rows))]
    return _headed_or_not(page)


def _headed_or_not(page: Sheet) -> list[Table]:
    tables = find_tables(page, _is_heading)
    # Without a heading for the names, a word such as `Signature` may as well stand below the list as above it.
    return tables if any(map(has_name_heading, tables)) else find_tables(page, lambda text: False)


def _is_heading(text: str) -> bool:
    # «(прізвище та ініціали)» stands under a line for signing.
    return not text.startswith("(") and is_certain_heading(text)


def _lists_people(page: Sheet) -> bool:
    people = sum(any(is_person(cell.text.lstrip("0123456789.) ")) for cell in row.filled) for row in page.rows)
    # The last few students may stand on a page of their own.
    goes_on = people == len(page.rows) and all((ordinal(row.filled[0]) or 0) > 2 for row in page.rows)
    return goes_on or (2 * people > len(page.rows) and people > (1 if groups_in(page.title) else 2))


def _entries(page: Sheet, tables: Sequence[Table]) -> Iterator[ListEntry]:
    """Yield a worksheet's rows. A student with no group beside them gets the one last announced above them."""
    is_headed = any(map(has_name_heading, tables))
    titles = groups_in(" ".join([page.title, *(s.row.text for s in tables[0].skipped if s.reason == "title")]))
    by_edge: dict[int, str] = {}
    for table in tables:
        if is_headed and not has_name_heading(table) and table.numbering is None:
            rows = (table.header, *table.rows, *(left.row for left in table.skipped))
            yield from (ListEntry(row, why=message("sheets.why-footer")) for row in rows)
            continue
        edge = min(table.stacks, default=table.numbering or 0)
        for entries in entries_of(table):
            for entry in entries:
                if entry.name:
                    yield replace(entry, group=entry.group or by_edge.get(edge) or "".join(titles * (len(titles) == 1)))
                else:
                    by_edge[edge] = entry.group or by_edge.get(edge, "")
                    yield entry


def _once_each(entries: Sequence[ListEntry]) -> list[ListEntry]:
    """Leave out a student's further rows: a form's second reply, another attempt, or the list on another worksheet."""
    seen: dict[Key, list[ListEntry]] = {}
    kept = []
    for entry in entries:
        namesakes = seen.setdefault(name_key(entry.name), [])
        earlier = next((other for other in namesakes[:20] if _is_same_student(other, entry)), None)
        if entry.name and not earlier:
            namesakes.append(entry)
        kept.append(ListEntry(entry.row, why=message("roster.again", place=earlier.row.place)) if earlier else entry)
    return kept


def _is_same_student(one: ListEntry, other: ListEntry) -> bool:
    if one.account != Account() and other.account != Account():
        pairs = zip(vars(one.account).values(), vars(other.account).values(), strict=True)
        return all(ours.casefold() == theirs.casefold() for ours, theirs in pairs if ours and theirs)
    is_reply = any(cell.stored == "date" and ":" in cell.text for cell in other.row.cells)
    same_group = one.group == other.group or not (one.group and other.group)
    return same_group and (is_reply or one.row.source != other.row.source)


def _members(students: Sequence[ListEntry]) -> tuple[Member, ...]:
    """Put the group or the account after the name of namesakes, so that each can be told their own mark."""
    names = Counter(name_key(entry.name) for entry in students)
    in_group = Counter((name_key(entry.name), entry.group) for entry in students)
    seen: dict[Key, ListEntry] = {}
    members = []
    for entry in students:
        key, account = name_key(entry.name), entry.account
        tag = (in_group[key, entry.group] == 1 and entry.group) or account.number or account.login or account.email
        name = f"{entry.name} ({tag})" if tag and names[key] > 1 else entry.name
        if (earlier := seen.setdefault(name_key(name), entry)) is not entry:
            raise InputError(message("roster.twice", name=entry.name, row=earlier.row.number), entry.row.place)
        members.append(Member(name, entry.group, account))
    return tuple(members)


def _left_out(entry: ListEntry) -> str:
    shown = "".join(letter if letter.isprintable() else " " for letter in entry.row.text[:60])
    note = message("roster.left-out", place=entry.row.place, text=shown)
    return f"{note} ({entry.why})" if entry.why else note
