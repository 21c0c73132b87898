"""Who a row belongs to, and which ticket they had."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from problemgen.classroom.columns import Columns
from problemgen.classroom.model import Notice, notice
from problemgen.classroom.roster import name_key
from problemgen.exam.headings import name_in
from problemgen.exam.model import Exam, Ticket
from problemgen.files.sheets import Row

_VARIANT = re.compile(
    r"(?:[^\W\d]{1,10}[ .:-]*)?[№#]? ?([0-9]{1,6})(?:[.,]0*)?(?:-?(?:й|ий|ый)|st|nd|rd|th)?(?: (?:var|вар)\w*)?",
    re.IGNORECASE,
)


class Register:
    """The roster that the exam was built with, which may be empty."""

    def __init__(self, tickets: Iterable[Ticket]) -> None:
        self.tickets = [ticket for ticket in tickets if ticket.student]
        self._keys = {ticket.variant: name_key(ticket.student) for ticket in self.tickets}
        self._exact = {self._keys[ticket.variant]: ticket for ticket in self.tickets}
        self._by_word: dict[str, list[Ticket]] = defaultdict(list)
        for ticket in self.tickets:
            for word in set(self._keys[ticket.variant]):
                self._by_word[word].append(ticket)

    def find(self, name: str, group: str = "") -> tuple[list[Ticket], bool]:
        """The tickets that may be this student's, and whether the whole name is the same, in any order."""
        key = name_key(name)
        if ticket := self._exact.get(key + name_key(group)) or self._exact.get(key):
            return [ticket], True
        sharing = {ticket.variant: ticket for word in key if len(word) > 1 for ticket in self._by_word.get(word, ())}
        if same := [ticket for variant, ticket in sharing.items() if sorted(self._keys[variant]) == sorted(key)]:
            return same, True
        return [ticket for variant, ticket in sharing.items() if _is_shortened(key, self._keys[variant])], False


def _is_shortened(one: tuple[str, ...], other: tuple[str, ...]) -> bool:
    """Whether the names differ only in words that one of them leaves out, or cuts to an initial."""
    short, left = sorted((list(one), list(other)), key=len)
    for word in sorted(short, key=lambda word: word not in left):
        initials = (full for full in left if full[0] == word[0] and word.isalpha() and 1 in (len(word), len(full)))
        match = word if word in left else next(initials, None)
        if match is None:
            return False
        left.remove(match)
    return True


@dataclass(frozen=True)
class Identity:
    name: str
    ticket: Ticket | None
    """What the row is marked against. None if that cannot be told."""
    listed: Ticket | None
    """What the roster gives this student."""
    notices: tuple[Notice, ...] = ()


def identify(row: Row, columns: Columns, register: Register, exam: Exam) -> Identity:
    name, lang = name_in(row, columns.name), exam.lang
    cell = None if columns.variant is None else row.at(columns.variant)
    name_cell = row.at(columns.name[0]) if columns.name else cell
    stated = _ticket(cell.text, exam) if cell and cell.stored in ("text", "number") else None
    group = "" if columns.group is None else row.at(columns.group).text
    likely, is_same = register.find(name, group) if name else ([], False)
    listed = next((ticket for ticket in likely if ticket is stated), likely[0] if len(likely) == 1 else None)
    notices = []
    if listed and not is_same and listed is not stated:
        # A name that is only alike, on another ticket, is as likely to be another person.
        if stated:
            listed = None
        else:
            notices.append(notice("name-alike", lang, name_cell, typed=name, listed=listed.student))
    if not name and stated and register.tickets and stated.student:
        listed = stated
        if columns.name:
            notices.append(notice("name-from-roster", lang, name_cell, variant=stated.variant))
    elif name and register.tickets and not listed:
        notices.append(notice("namesakes" if len(likely) > 1 else "not-on-roster", lang, name_cell))
    ticket = stated
    if cell and cell.text and not stated:
        notices.append(notice("unknown-variant", lang, cell, typed=cell.text[:40], most=len(exam.tickets)))
    elif not stated:
        ticket = listed or (exam.tickets[0] if name and len(exam.tickets) == 1 else None)
        if not ticket:
            notices.append(notice("no-variant", lang, cell or name_cell))
    return Identity(listed.student if listed else name, ticket, listed, tuple(notices))


def _ticket(text: str, exam: Exam) -> Ticket | None:
    match = _VARIANT.fullmatch(" ".join(text.split()))
    return exam.tickets[int(match[1]) - 1] if match and 1 <= int(match[1]) <= len(exam.tickets) else None
