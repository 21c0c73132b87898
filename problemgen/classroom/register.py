"""Who a row belongs to, and which ticket they had."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from problemgen.classroom.columns import Columns
from problemgen.classroom.model import Notice, notice
from problemgen.classroom.names import (
    Key,
    is_same,
    is_shortened,
    loose_key,
    name_key,
    sound_key,
    split_group,
    unnumbered,
)
from problemgen.exam.headings import name_in, variant_in
from problemgen.exam.model import Account, Exam, Ticket
from problemgen.files.sheets import Row

_TAGGED = re.compile(r"(.+?)(?: \(([^()]+)\))?")
_LONGEST = 200


class _Spellings:
    """The roster's names under one way of comparing them."""

    def __init__(self, names: Iterable[tuple[str, Ticket]], key_of: Callable[[str], Key]) -> None:
        self._key_of = key_of
        self._by_word: dict[str, list[tuple[Key, Ticket]]] = defaultdict(list)
        for name, ticket in names:
            key = key_of(name)
            for word in set(key):
                self._by_word[word].append((key, ticket))

    def find(self, name: str, fits: Callable[[Key, Key], bool]) -> list[Ticket]:
        key = self._key_of(name)
        sharing = (entry for word in key if len(word) > 1 for entry in self._by_word.get(word, ()))
        return list({ticket.variant: ticket for listed, ticket in sharing if fits(key, listed)}.values())


class Register:
    """The roster that the exam was built with, which may be empty."""

    def __init__(self, exam: Exam | None) -> None:
        self.tickets = [ticket for ticket in exam.tickets if ticket.student] if exam else []
        names = [(ticket.student, ticket) for ticket in self.tickets]
        current = {name_key(name) for name, _ in names}
        # The table of answers keeps a name that was corrected after the tickets were printed.
        for printed, ticket in zip(exam.as_printed.tickets, exam.tickets, strict=False) if exam else ():
            if printed.student and ticket.student and name_key(printed.student) not in current:
                names.append((printed.student, ticket))
        self._exact = {name_key(name): ticket for name, ticket in names}
        bare = [(_untagged(name)[0], ticket) for name, ticket in names]
        self._loose, self._sounds = _Spellings(bare, loose_key), _Spellings(bare, sound_key)
        self._accounts: dict[str, list[Ticket]] = defaultdict(list)
        for ticket in self.tickets:
            for identifier in set(_identifiers(ticket.account)):
                self._accounts[identifier].append(ticket)

    def by_account(self, account: Account) -> Ticket | None:
        """Return the ticket with this e-mail, login or ID, unless they point to different ones."""
        found = {t.variant: t for identifier in _identifiers(account) for t in self._accounts.get(identifier, ())}
        return next(iter(found.values())) if len(found) == 1 else None

    def by_name(self, typed: str, group: str = "") -> tuple[list[Ticket], bool]:
        """Return the tickets that may be this student's, and whether name and group leave no doubt of the spelling."""
        if not self.tickets:
            return [], False
        if ticket := self._exact.get(name_key(typed)):
            return [ticket], not _is_other_group(ticket, group)
        name, added = split_group(unnumbered(typed[:_LONGEST]))
        if not added:
            name, added = _untagged(name)
        group = added or group
        same = self._loose.find(name, is_same)
        likely = same or self._loose.find(name, is_shortened) or self._sounds.find(name, is_shortened)
        if len(likely) > 1 and group:
            likely = [ticket for ticket in likely if _code(group) in map(_code, _tags(ticket))] or likely
        return likely, bool(same) and not all(_is_other_group(ticket, group) for ticket in likely)


def _untagged(name: str) -> tuple[str, str]:
    """Split `Ann Lee (A)`, as a roster tells namesakes apart."""
    match = _TAGGED.fullmatch(name)
    return (match[1], match[2] or "") if match else (name, "")


def _tags(ticket: Ticket) -> tuple[str, str]:
    return ticket.group, _untagged(ticket.student)[1]


def _code(group: str) -> str:
    return "".join(sound_key(group))


def _is_other_group(ticket: Ticket, group: str) -> bool:
    """Compare only the digits, since students spell a group's letters in many ways."""
    listed, typed = (re.sub(r"\D", "", text) for text in (ticket.group, group))
    return bool(listed and typed) and typed not in listed and listed not in typed


def _identifiers(account: Account) -> Iterator[str]:
    # A login is often the e-mail address.
    yield from (text.casefold() for text in (account.email, account.login) if text)
    if account.number:
        yield f"number {account.number.casefold()}"
    if account.canvas_id:
        yield f"canvas {account.canvas_id}"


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
    name_cell = row.at(columns.name[0]) if columns.name else cell or row.filled[0]
    number = variant_in(cell.text) if cell and cell.stored in ("text", "number") else None
    stated = exam.tickets[number - 1] if number and number <= len(exam.tickets) else None
    likely, is_sure = register.by_name(name, columns.group_in(row)) if name else ([], False)
    owner = register.by_account(columns.accounts.read(row))
    notices = []
    if owner and name and not any(ticket is owner for ticket in likely):
        # One student may answer from another's account. Only the variant can tell whose row it is.
        if likely or (stated and stated is not owner):
            notices.append(notice("other-account", lang, name_cell, typed=name, listed=owner.student))
            if stated is not owner and not any(ticket is stated for ticket in likely):
                return Identity(name, None, None, tuple(notices))
            owner = owner if stated is owner else None
        elif not stated:
            notices.append(notice("name-alike", lang, name_cell, typed=name, listed=owner.student))
    listed = owner or next((ticket for ticket in likely if ticket is stated), likely[0] if len(likely) == 1 else None)
    if listed and not owner and not is_sure and listed is not stated:
        # A name that is only alike, on another ticket, is as likely to be another person.
        if stated:
            listed = None
        else:
            notices.append(notice("name-alike", lang, name_cell, typed=name, listed=listed.student))
    if not name and not listed and stated and register.tickets and stated.student:
        listed = stated
        if columns.name:
            notices.append(notice("name-from-roster", lang, name_cell, variant=stated.variant))
    elif name and register.tickets and not listed:
        code = "namesakes" if len(likely) > 1 else "alike-on-other-ticket" if likely else "not-on-roster"
        notices.append(_unlisted(code, likely, row, columns, lang))
    ticket = stated
    if cell and cell.text and not stated:
        notices.append(notice("unknown-variant", lang, cell, typed=cell.text[:40], most=len(exam.tickets)))
    elif not stated:
        ticket = listed or (exam.tickets[0] if name and len(exam.tickets) == 1 else None)
        if not ticket:
            notices.append(notice("no-variant", lang, cell or name_cell))
    return Identity(listed.student if listed else name, ticket, listed, tuple(notices))


def _unlisted(phrase: str, likely: list[Ticket], row: Row, columns: Columns, lang: str) -> Notice:
    fields = {"listed": likely[0].student, "variant": likely[0].variant} if likely else {}
    found = notice(phrase, lang, row.at(columns.name[0]), **fields)
    return found if phrase == "namesakes" else Notice("not-on-roster", found.text, found.cell)
