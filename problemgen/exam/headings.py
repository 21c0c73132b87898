"""What a column's heading means, in the three languages, and which columns hold a student's name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from problemgen.files.sheets import Row
from problemgen.files.sheets.structure import is_number
from problemgen.files.sheets.table import Table

Kind = Literal["student", "name", "surname", "first-name", "patronymic", "group", "variant", "detail"]
"""`name` is the bare word, which beside a surname means the first name. A `detail` is such as a number or an e-mail."""

_VOCABULARY = {
    "variant": r"variants?|var|ticket|version|вар[иі]ант\w*|вар|б[иі]лет\w*",
    "group": r"groups?|class|section|груп+[аиыуіе]|клас+|секц[иі]я",
    "detail": r"id|e?mail|user|username|login|phone|signature|number|no|nr|n|№|#|номер|по[шч]т[аыи]|пользователя"
    r"|користувача|лог[иі]н|телефон|п[іо]дпис\w*|код|шифр|teacher|examiner|викладач\w*|преподавател\w*",
    "surname": r"surname|lastname|last|family|прізвище|фамилия",
    "first-name": r"firstname|forename|first|given",
    "patronymic": r"patronymic|middle|батькові|побатькові|отчество",
    "student": r"students?|full|fullname|pupil|learner|candidate|п[іи][бп]|фио|фи|пі|initials|ініціали|инициалы"
    r"|повне|полное|студент\w{0,3}|здобувач\w?|учень|учня|ученик\w?|учащ\w+|обучающ\w+|слухач\w?|слушател\w",
    "name": r"names?|імя|имя|звати|зовут",
    "filler": r"your|the|of|and|s|e|what|is|enter|please|exam|ваше?|ваша|ваші|ваши|та|і|и|й|по|з|п|пп|зп|освіти|вищої"
    r"|введіть|вкажіть|введите|укажите|своє|свое|своё|свій|свой"
    r"|як|как|вас|у|вам|який|какой|which|did|do|you|get|have|address|адреса?|[еэ]лектронн\w+|повністю|полностью"
    r"|академічна|навчальна|учебная",
}
_WORDS = {kind: re.compile(pattern) for kind, pattern in _VOCABULARY.items()}
_WHOLE_NAME = re.compile(r"п[іи]б|фио|full")
_QUESTION_NUMBER = re.compile(r"^\d{1,2}[.)] +|(?<=\D{2}[^\W\d])\d$")
_VARIANT = re.compile(
    r"(?:[^\W\d]{1,10}[ .:-]*)?[№#]? ?([0-9]{1,6})(?:[.,]0*)?(?:-?(?:й|ий|ый)|st|nd|rd|th)?"
    r"(?: (?:var|вар|б[иі]лет)\w*)?",
    re.IGNORECASE,
)
_WIDE_DIGITS = {0xFF10 + digit: str(digit) for digit in range(10)}
_LONGEST = 200
_NAME_KINDS = ("student", "name", "surname", "first-name")


@dataclass(frozen=True)
class ColumnHeading:
    column: int
    kind: Kind
    is_certain: bool
    """Every word of it is one that headings use, which is not so in the title 'List of students'."""

    @property
    def is_name(self) -> bool:
        return self.kind in _NAME_KINDS


def words_of(text: str) -> list[str]:
    """Return the words in lower case and without apostrophes, which are typed in many ways."""
    return re.findall(r"[^\W_]+|[№#]", re.sub("['’ʼ‘`´′]", "", text.casefold()))


def heading_of(text: str, column: int = 0) -> ColumnHeading | None:
    """Return what a heading means. A form's `2.` before it, or the `2` that makes it unique, is passed over."""
    # П.І.Б. and Ф. И. О. are one word each.
    words = words_of(re.sub(r"\b(\w)\. ?(?=\w\b)", r"\1", _QUESTION_NUMBER.sub("", text[:_LONGEST])))
    kinds = [next((kind for kind, known in _WORDS.items() if known.fullmatch(word)), "") for word in words]
    kind = _kind(set(kinds))
    if kind == "group" and any(map(_WHOLE_NAME.fullmatch, words)):
        kind = "student"
    return ColumnHeading(column, kind, "" not in kinds) if kind else None


def is_certain_heading(text: str) -> bool:
    heading = heading_of(text)
    return heading is not None and heading.is_certain


def read_headings(row: Row) -> list[ColumnHeading]:
    return [heading for cell in row.filled if (heading := heading_of(cell.text, cell.column))]


def table_headings(table: Table) -> list[ColumnHeading]:
    """Read a table's header. Under a heading that spans several columns, each column's own heading counts."""
    cells = list(table.header.cells)
    for column, stack in table.stacks.items():
        is_spanned = any(table.stacks.get(column + side, ())[:1] == stack[:1] for side in (-1, 1))
        if len(stack) > 1 and is_spanned and cells[column].text:
            cells[column] = replace(cells[column], text=stack[-1].text)
    return read_headings(replace(table.header, cells=tuple(cells)))


def variant_in(text: str) -> int | None:
    """Return the number in a cell such as `7`, `№ 7` or `Variant 7`."""
    match = _VARIANT.fullmatch(" ".join(text.translate(_WIDE_DIGITS).split()))
    return int(match[1]) if match else None


def column_of(kind: Kind, headings: Sequence[ColumnHeading], rows: Sequence[Row]) -> int | None:
    """Return the column of this kind that is filled in: a form's export has an empty `Name` beside the question."""
    found = [heading for heading in headings if heading.kind == kind and (heading.is_certain or _suits(heading, rows))]
    best = max(found, key=lambda heading: (is_filled(heading.column, rows), heading.is_certain), default=None)
    return best.column if best else None


def name_columns(headings: Sequence[ColumnHeading], rows: Sequence[Row]) -> tuple[int, ...]:
    """Return the columns whose cells, joined from left to right, give the name."""
    if any(heading.is_name and heading.is_certain and is_filled(heading.column, rows) for heading in headings):
        headings = [heading for heading in headings if heading.is_certain]

    def find(*kinds: Kind, near: Sequence[int] = ()) -> tuple[int, ...]:
        # Microsoft Forms has the account's `Name` as well as the question that asks for the first name.
        ordered = sorted(headings, key=lambda h: abs(h.column - near[0] - 0.1)) if near else headings
        columns = (column_of(kind, ordered, rows) for kind in kinds)
        return next(((column,) for column in columns if column is not None), ())

    surname = find("surname")
    first = find("first-name", "name", near=surname)
    if surname and first and all(row.at(surname[0]).text in row.at(first[0]).text.split() for row in rows):
        surname = ()
    elif surname and first and _holds(surname[0], first[0], rows):
        first = ()
    pieces = tuple(sorted(surname + first + (find("patronymic") if surname or first else ())))
    choices = [columns for columns in (find("student"), pieces) if columns]
    choices.sort(key=lambda found: sum(is_number(row.at(found[0])) for row in rows) > len(rows) / 2)
    return next((found for found in choices if is_filled(found[0], rows)), choices[0] if choices else ())


def name_in(row: Row, columns: Sequence[int]) -> str:
    return " ".join(word for column in columns for word in row.at(column).text.split())


def is_filled(column: int, rows: Sequence[Row]) -> bool:
    """Tell whether any row has text in a column."""
    return any(row.at(column).text for row in rows)


def _holds(whole: int, piece: int, rows: Sequence[Row]) -> bool:
    """Tell whether a column headed `Surname, name` mostly has the other column's words already."""
    sharing = [row for row in rows if set(row.at(piece).text.split()) & set(row.at(whole).text.split()[1:])]
    return 2 * len(sharing) > len(rows)


def _suits(heading: ColumnHeading, rows: Sequence[Row]) -> bool:
    """Tell whether the cells bear out a doubtful heading: `Flow in the first pipe` is no first name."""
    cells = [cell for row in rows[:50] if (cell := row.at(heading.column)).text]
    if heading.kind == "variant":
        return 2 * sum(variant_in(cell.text) is not None for cell in cells) >= len(cells)
    return not heading.is_name or 2 * sum(map(is_number, cells)) <= len(cells)


def _kind(kinds: set[str]) -> Kind | None:
    if kinds & {"surname", "first-name"} and len(kinds & {"surname", "first-name", "patronymic"}) > 1:
        return "student"
    # «Прізвище, ім'я» counts as a surname, like 'Last name'. With no first name beside it, it is the whole name.
    ranked: tuple[Kind, ...] = ("variant", "detail", "surname", "first-name", "patronymic", "group", "student", "name")
    return next((kind for kind in ranked if kind in kinds), None)
