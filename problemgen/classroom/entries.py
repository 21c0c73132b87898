"""The rows of a class list once they are read: students, and the titles and signatures around them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from problemgen.classroom.names import groups_in, is_person, is_total, split_group, unnumbered
from problemgen.exam.model import Account
from problemgen.files.sheets import Row
from problemgen.files.sheets.structure import is_number
from problemgen.locales import message

LONGEST_NAME = 150

_OFFICE = re.compile(
    r"\b(?:teacher|instructor|lecturer|examiner|invigilator|proctor|tutor|signature|signed|head of"
    r"|декан|куратор|староста|методист|секретар"
    r"|зав(?=\.)|заві?е?ду\w+|викладач|преподаватель|[еэ]кзаменатор|підпис|подпись|директор|асс?истент|ком[иі]с+[иі][їи]|committee)\w?\b|___",
    re.IGNORECASE,
)
_ADDRESS = re.compile(r"[ ,;–—-]*[<(]?([^\s@<(,;]+@[^\s@>)]+)[>)]?$")
_GONE = re.compile(r"(?:відраховані|отчисленные|вибули|выбывшие|withdrawn|dropped)\b\D*", re.IGNORECASE)
_REMARK = re.compile(r" (?:\((?:староста|бюджет|контракт)\)|[-–—] [a-zа-яіїєґ]{4}.*)$")
_NO_NUMBER_YET = re.compile(r"none|new|pending|unknown|tb[ad]|нема|нет|без|нов[иіыа]", re.IGNORECASE)
_MOST_SIGNATORIES = 4


@dataclass(frozen=True)
class ListEntry:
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
    continues: bool = False
    """Whether its account, or a number that follows on from the one before, shows that the list goes on."""


def without_signatories(entries: Sequence[ListEntry]) -> Iterator[ListEntry]:
    """Leave out the few names after a line such as `Examiner` or `Average` under the list, and all under `Dropped`."""
    total = left = sum(bool(entry.name) for entry in entries)
    is_closed = is_opening = False
    for entry in entries:
        text = "" if entry.name or entry.row.is_hidden else entry.row.text
        # A group's tutor may be named between its title and its first student.
        ends = (names_an_office(text) or is_total(text)) and not is_opening
        is_opening = not entry.name and (is_opening or (bool(entry.group) and not ends))
        is_closed = (is_closed and not is_opening) or (ends and 2 * left <= total and left <= _MOST_SIGNATORIES)
        is_closed = is_closed or bool(_GONE.fullmatch(text) and left < total)
        is_closed = is_closed and not entry.continues
        left -= bool(entry.name)
        yield ListEntry(entry.row, why=message("sheets.why-footer")) if is_closed and entry.name else entry


def officials_under(rows: Sequence[Row], name_columns: Sequence[int]) -> Iterator[int]:
    """Yield the index of each last row that has a word where students have numbers: `Invigilator | Stone | Robert`.

    Only an office counts after the name, where `absent` may stand for a mark, under groups, and beside an address.
    """
    for column in {cell.column for row in rows for cell in row.filled} - set(name_columns):
        numbered = [index for index, row in enumerate(rows) if re.search(r"\d", row.at(column).text)]
        if 2 * len(numbered) <= len(rows):
            continue
        is_before = column < min(name_columns)
        holds_ids = is_before and is_number(rows[numbered[-1]].at(column))
        for index in range(numbered[-1] + 1, len(rows)):
            text = rows[index].at(column).text
            is_word = re.search(r"[^\W\d]{3}", text) and not _NO_NUMBER_YET.match(text)
            is_office = names_an_office(text) and (is_before or text.casefold() != "староста")
            if is_office or (holds_ids and is_word and "@" not in rows[index].text):
                yield index


def bare_name(typed: str) -> str:
    """Return a name without the number before it, and without a group, an address or a remark after it."""
    name = " ".join(unnumbered(re.sub("[\x00-\x1f\x7f-\x9f]", " ", typed)).split())
    if len(name) > 2 * LONGEST_NAME:
        return name
    rest = _REMARK.sub("", _ADDRESS.sub("", name)) or name
    alone = " ".join(re.sub(r"\( *\)", "", split_group(rest)[0]).split()).strip(" ,;–—-") if groups_in(rest) else ""
    return alone if is_person(alone) else rest


def announced_group(row: Row) -> str:
    groups = groups_in(row.text)
    return groups[0] if len(groups) == 1 and not row.is_hidden else ""


def names_an_office(text: str) -> bool:
    """Tell a line such as `Examiner` or `(підпис)`."""
    return bool(_OFFICE.search(text))


def address_after(typed: str) -> str:
    """Return the address in `Ann Lee <ann@example.org>`, or ''."""
    found = _ADDRESS.search(typed[-300:])
    return found[1] if found else ""
