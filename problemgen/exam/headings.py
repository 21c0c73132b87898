"""What a column's heading means, in the three languages, and which columns hold a student's name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from problemgen.files.sheets import Row

Kind = Literal["student", "name", "surname", "first-name", "patronymic", "group", "variant", "detail"]
"""`name` is the bare word, which beside a surname means the first name. A `detail` is such as a number or an e-mail."""

_VOCABULARY = {
    "variant": r"variants?|var|ticket|version|вар[иі]ант\w*|вар|б[иі]лет\w*",
    "group": r"group|class|section|груп+[аиыу]|клас+",
    "detail": r"id|e?mail|user|username|login|phone|signature|number|no|nr|n|№|#|номер|по[шч]т[аыи]|пользователя"
    r"|користувача|лог[иі]н|телефон|п[іо]дпис\w*|код|шифр|teacher|examiner|викладач\w*|преподавател\w*",
    "surname": r"surname|lastname|last|family|прізвище|фамилия",
    "first-name": r"firstname|forename|first|given",
    "patronymic": r"patronymic|middle|батькові|побатькові|отчество",
    "student": r"students?|full|fullname|pupil|learner|candidate|п[іи][бп]|фио|фи|пі|initials|ініціали|инициалы"
    r"|повне|полное|студент\w{0,3}|здобувач\w?|учень|учня|ученик\w?|учащ\w+|обучающ\w+|слухач\w?|слушател\w",
    "name": r"names?|імя|имя",
    "filler": r"your|the|of|and|s|e|what|is|enter|please|exam|ваше?|ваша|ваші|ваши|та|і|и|й|по|з|п|пп|зп|освіти|вищої"
    r"|введіть|вкажіть|введите|укажите|своє|свое|своё|свій|свой",
}
_WORDS = {kind: re.compile(pattern) for kind, pattern in _VOCABULARY.items()}
_LONGEST = 200
_NAME_KINDS = ("student", "name", "surname", "first-name")


@dataclass(frozen=True)
class Heading:
    column: int
    kind: Kind
    is_certain: bool
    """Every word of it is one that headings use, which is not so in the title 'List of students'."""

    @property
    def is_name(self) -> bool:
        return self.kind in _NAME_KINDS


def words_of(text: str) -> list[str]:
    """In lower case and without apostrophes, which are typed in many ways."""
    return re.findall(r"[^\W_]+|[№#]", re.sub("['’ʼ‘`´′]", "", text.casefold()))


def read_headings(row: Row) -> list[Heading]:
    return [heading for cell in row.cells if (heading := _heading(cell.column, cell.text[:_LONGEST]))]


def column_of(kind: Kind, headings: Sequence[Heading], rows: Sequence[Row]) -> int | None:
    """Of several, the one that is filled in: a form's export has an empty `Name` beside the question that asks it."""
    found = [heading for heading in headings if heading.kind == kind]
    best = max(found, key=lambda heading: (_filled(heading.column, rows), heading.is_certain), default=None)
    return best.column if best else None


def name_columns(headings: Sequence[Heading], rows: Sequence[Row]) -> tuple[int, ...]:
    """The columns whose cells, joined from left to right, give the name."""
    if any(heading.is_name and heading.is_certain and _filled(heading.column, rows) for heading in headings):
        headings = [heading for heading in headings if heading.is_certain]

    def find(kind: Kind) -> tuple[int, ...]:
        column = column_of(kind, headings, rows)
        return () if column is None else (column,)

    pieces = tuple(sorted(find("surname") + (find("first-name") or find("name")) + find("patronymic")))
    choices = [columns for columns in (find("student"), pieces) if columns]
    return next((found for found in choices if _filled(found[0], rows)), choices[0] if choices else ())


def name_in(row: Row, columns: Sequence[int]) -> str:
    return " ".join(word for column in columns for word in row.at(column).text.split())


def _filled(column: int, rows: Sequence[Row]) -> bool:
    return any(row.at(column).text for row in rows)


def _heading(column: int, text: str) -> Heading | None:
    # П.І.Б. and Ф. И. О. are one word each.
    words = words_of(re.sub(r"\b(\w)\. ?(?=\w\b)", r"\1", text))
    kinds = [next((kind for kind, known in _WORDS.items() if known.fullmatch(word)), "") for word in words]
    kind = _kind(set(kinds))
    return Heading(column, kind, "" not in kinds) if kind else None


def _kind(kinds: set[str]) -> Kind | None:
    if kinds & {"surname", "first-name"} and len(kinds & {"surname", "first-name", "patronymic"}) > 1:
        return "student"
    # «Прізвище, ім'я» counts as a surname, like 'Last name'. With no first name beside it, it is the whole name.
    ranked: tuple[Kind, ...] = ("variant", "detail", "surname", "first-name", "patronymic", "group", "student", "name")
    return next((kind for kind in ranked if kind in kinds), None)
