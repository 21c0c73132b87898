"""A class list: one name a line, or a table as a dean's office or an LMS writes it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from problemgen.errors import InputError
from problemgen.exam.headings import Heading, column_of, name_columns, name_in, read_headings, words_of
from problemgen.files.sheets import Row, Sheet, read_sheet

LONGEST_NAME = 150

_NUMBERING = re.compile(r"\d{1,4}(?:[.)]\s*|\s+)(?=[^\W\d])")
_TITLE = re.compile(
    r"\b(?:list of|(?:class|student|group) list|roster|students|group|exam|total|generated|exported"
    r"|список|(?:під|под)?груп+[аиы]|відомість|ведомость|іспит|екзамен|экзамен|всього|усього|разом|всего|итого)\b",
    re.IGNORECASE,
)
_HEADER_WITHIN = 30


@dataclass(frozen=True)
class Roster:
    students: tuple[str, ...]
    """The first gets variant 1."""
    notes: tuple[str, ...] = ()
    """For the teacher: what was left out, and what was guessed."""


@dataclass(frozen=True)
class _Entry:
    row: Row
    name: str
    """Empty for a row that is no student."""
    group: str = ""
    variant: str = ""


def read_roster(path: Path) -> Roster:
    return roster_from(read_sheet(path))


def roster_from(sheet: Sheet) -> Roster:
    pages = [(page, _header_index(page)) for page in (sheet, *sheet.others)]
    if any(index is not None for _, index in pages):
        read = [_under_header(page, index) for page, index in pages if index is not None]
        unread = [page for page, index in pages if index is None]
    else:
        read, unread = [_without_header(sheet)], list(sheet.others)
    entries = [entry for page in read for entry in page]
    students = [entry for entry in entries if entry.name]
    if not students:
        raise InputError("there are no names here. Write one a line, or head their column `student`.", sheet.source)
    notes = [
        f"{entry.row.place} is not taken for a student: {_shown(entry.row)}" for entry in entries if not entry.name
    ]
    notes += [f"{page.source} is not read, since it has no column headed `student`." for page in unread]
    if any(entry.variant not in ("", str(number)) for number, entry in enumerate(students, 1)):
        notes.append(f"{sheet.source}: the variant column is not used. Variants go in the order of the list.")
    if sheet.guessed_encoding:
        notes.append(f"{sheet.source} is read as {sheet.guessed_encoding}. Check the first name: {students[0].name}")
    return Roster(_distinct_names(students), tuple(notes))


def name_key(name: str) -> tuple[str, ...]:
    """The same for the ways in which one name is typed: case, spaces, punctuation, е for ё, a Latin i for і."""
    return tuple(word.replace("ё", "е").replace("і", "i") for word in words_of(name)) or (name,)


def _is_header(headings: Sequence[Heading]) -> bool:
    beside_another = any(heading.is_certain for heading in headings)
    return beside_another and any(heading.is_name for heading in headings)


def _header_index(sheet: Sheet) -> int | None:
    rows = sheet.rows[:_HEADER_WITHIN]
    return next((index for index, row in enumerate(rows) if _is_header(read_headings(row))), None)


def _under_header(sheet: Sheet, index: int) -> list[_Entry]:
    header, rows = sheet.rows[index], sheet.rows[index + 1 :]
    headings = read_headings(header)
    columns = name_columns(headings, rows)
    entries = [_Entry(row, "") for row in sheet.rows[:index]]
    for row in rows:
        name = name_in(row, columns)
        if name == name_in(header, columns):
            continue
        if sheet.is_shifted(row, header):
            if len(header.cells) > 1:
                raise InputError("this row has more commas than the header. Put the name in quotes.", row.place)
            name = row.line
        group, variant = (_beside(row, column_of(kind, headings, ())) for kind in ("group", "variant"))
        entries.append(_entry(row, name, group, variant))
    return entries


def _beside(row: Row, column: int | None) -> str:
    return "" if column is None else row.at(column).text


def _without_header(sheet: Sheet) -> list[_Entry]:
    for row in sheet.rows[:_HEADER_WITHIN]:
        if sum(heading.is_certain for heading in read_headings(row)) > 1:
            raise InputError("none of these headings stands for the name. Head that column `student`.", row.place)
    filled = [[cell.text for cell in row.cells if cell.text] for row in sheet.rows]
    is_table = 2 * sum(len(texts) > 1 for texts in filled) > len(filled)
    if not is_table:
        names = [_as_typed(row) or " ".join(texts) for row, texts in zip(sheet.rows, filled, strict=True)]
    else:
        columns = _columns_of_names(sheet.rows)
        names = [(_is_surname_comma_name(row) and _as_typed(row)) or name_in(row, columns) for row in sheet.rows]
    # In a numbered list, what stands above number 1 is its title.
    first = next((index for index, texts in enumerate(filled[:6]) if re.match(r"1(?:[.) ]|$)", texts[0])), 0)
    return [
        _entry(row, name if index >= first else "")
        for index, (row, name) in enumerate(zip(sheet.rows, names, strict=True))
    ]


def _as_typed(row: Row) -> str:
    """The whole line, for a name that has a separator in it. Empty if a spreadsheet seems to have written the line."""
    is_split = len(row.cells) > 1 and all(cell.text for cell in row.cells)
    return row.line if is_split and '"' not in row.line else ""


def _is_surname_comma_name(row: Row) -> bool:
    texts = [_unnumbered(cell.text) for cell in row.cells]
    return len(texts) == 2 and all(_is_name_like(text) and ", " not in text for text in texts) and ", " in row.line


def _columns_of_names(rows: Sequence[Row]) -> list[int]:
    def mostly(column: int, pattern: str = "") -> bool:
        texts = [_unnumbered(row.at(column).text) for row in rows]
        return 2 * sum(bool(re.search(pattern, text)) if pattern else _is_name_like(text) for text in texts) > len(rows)

    every = range(min(20, max(len(row.cells) for row in rows)))
    columns = [column for column in every if mostly(column)]
    if not columns:
        return [column for column in every if mostly(column, r"[^\W\d]")][:1]
    return columns[:1] if mostly(columns[0], r"\s") else [column for column in columns if column < columns[0] + 3]


def _is_name_like(text: str) -> bool:
    return any(map(str.isalpha, text)) and not re.search(r"[\d@]", text)


def _unnumbered(text: str) -> str:
    return text[numbering.end() :] if (numbering := _NUMBERING.match(text)) else text


def _entry(row: Row, name: str, group: str = "", variant: str = "") -> _Entry:
    name = " ".join(_unnumbered(re.sub("[\x00-\x1f\x7f-\x9f]", " ", name)).split())
    if _TITLE.search(name) or not any(map(str.isalnum, name)):
        return _Entry(row, "")
    if len(name) > LONGEST_NAME:
        raise InputError(f"this name is longer than the limit of {LONGEST_NAME} characters. Shorten it.", row.place)
    return _Entry(row, name, " ".join(group.split()), variant)


def _distinct_names(students: Sequence[_Entry]) -> tuple[str, ...]:
    """Namesakes get their group after the name, so that each can be told their own mark."""
    counts = Counter(name_key(entry.name) for entry in students)
    seen: dict[tuple[str, ...], _Entry] = {}
    names = []
    for entry in students:
        name = f"{entry.name} ({entry.group})" if entry.group and counts[name_key(entry.name)] > 1 else entry.name
        if (earlier := seen.setdefault(name_key(name), entry)) is not entry:
            raise InputError(
                f"'{entry.name}' is also in row {earlier.row.number}. Delete one or, if they are two people, "
                "add an initial or a number to tell them apart.",
                entry.row.place,
            )
        names.append(name)
    return tuple(names)


def _shown(row: Row) -> str:
    return repr(" ".join(cell.text for cell in row.cells if cell.text)[:60])
