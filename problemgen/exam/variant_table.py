"""A teacher's own table of givens: a row for each variant, and a column for each quantity, as textbooks print them."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from problemgen.errors import InputError, located, unknown
from problemgen.exam.headings import read_headings
from problemgen.files.sheets import Cell, Row, Sheet, read_sheet
from problemgen.files.sheets.model import SPOILT
from problemgen.locales.numbers import shortest
from problemgen.template.amounts import read_given
from problemgen.template.model import Quantity, Template
from problemgen.units import parse_unit
from problemgen.variants.model import Stated

_HEADING = re.compile(r"([^,(\[]+?)\s*(?:,\s*(.+)|\((.+)\)|\[(.+)\])?")
_NOTHING = ("", "-", "–", "—", "−")
_NUMBERING = ("№", "#", "no", "no.", "№ п/п", "№ з/п")


@dataclass(frozen=True)
class Givens:
    numbers: Mapping[str, Stated]
    choices: Mapping[str, str]
    place: str


@dataclass(frozen=True)
class _Column:
    index: int
    quantity: Quantity
    unit: str
    """As the heading spells it, with any power of ten before it or remark after it."""
    is_vacuum: bool


def read_variant_table(path: Path, template: Template, lang: str) -> tuple[Givens, ...]:
    """In the order of the variants. `lang` settles what a comma in a number means."""
    sheet = read_sheet(path)
    header = max(sheet.rows[:20], key=lambda row: sum(bool(_quantities(cell.text, template)) for cell in row.cells))
    numbering = _numbering_column(header)
    columns = [_column(cell, template, lang) for cell in header.cells if cell.text and cell.column != numbering]
    for column in columns:
        if sum(other.quantity is column.quantity for other in columns) > 1:
            raise InputError(f"'{column.quantity.name}' has two columns. Keep one.", header.at(column.index).place)
    rows = [row for row in sheet.rows if row.number > header.number]
    if not rows or not columns:
        raise InputError(
            "the table needs a row of headings, such as `Q, L/s`, and under it a row per variant.", str(path)
        )
    for row in rows:
        _check_alignment(sheet, row, header)
    return tuple(_givens(row, columns, lang) for row in _in_order(rows, numbering))


def _numbering_column(header: Row) -> int | None:
    headed = [heading.column for heading in read_headings(header) if heading.kind == "variant"]
    return next(iter(headed or [cell.column for cell in header.cells if cell.text.casefold() in _NUMBERING]), None)


def _quantities(heading: str, template: Template) -> list[Quantity]:
    """Those that a heading may mean: by name in the template, or else by printed symbol, or else in words."""
    match = _HEADING.fullmatch(heading[:200])
    said = match[1].replace("_", "") if match else ""
    quantities = [quantity for quantity in template.quantities.values() if quantity.name not in template.constants]
    return (
        [q for q in quantities if q.name.replace("_", "") == said]
        or [q for q in quantities if said in (symbol.replace("_", "") for symbol in q.symbol.values())]
        or [q for q in quantities if _plain(said) in map(_plain, q.title.values())]
    )


def _column(cell: Cell, template: Template, lang: str) -> _Column:
    match, found = _HEADING.fullmatch(cell.text[:200]), _quantities(cell.text, template)
    if not match or len(found) != 1:
        name = match[1] if match else cell.text
        raise unknown(f"one quantity in '{template.id}' called", name, template.quantities, cell.place)
    quantity, unit = found[0], parse_unit(found[0].unit)
    if quantity.options and quantity.name not in template.choices:
        raise InputError(f"'{quantity.name}' is worked out, so it cannot be given. Remove the column.", cell.place)
    spelled = match[2] or match[3] or match[4] or ""
    if not spelled and unit.id != "1":
        raise InputError(f"say which unit the column is in, as in '{match[1]}, {unit.label(lang)}'.", cell.place)
    with located(cell.place):
        one = read_given(f"1 {spelled}", quantity, lang)
    if one.number.normalize().as_tuple().digits != (1,):
        raise InputError("only a power of ten may stand before the unit, as in 10^-3 m3/s. Correct it.", cell.place)
    return _Column(cell.column, quantity, spelled, one.datum == "vacuum")


def _check_alignment(sheet: Sheet, row: Row, header: Row) -> None:
    if sheet.is_shifted(row, header) or any(cell.text and not header.at(cell.column).text for cell in row.cells):
        raise InputError(
            "this row has a value with no heading above it. If a decimal comma split a number, save it as .xlsx.",
            row.place,
        )


def _in_order(rows: list[Row], numbering: int | None) -> list[Row]:
    if numbering is None:
        return rows
    ordered: dict[int, Row] = {}
    for row in rows:
        cell = row.at(numbering)
        match = re.fullmatch(r"(\d{1,5})(?:[.,]0*)?", cell.text)
        if not match or not 1 <= int(match[1]) <= len(rows) or int(match[1]) in ordered:
            raise InputError(f"the variants must be numbered 1 to {len(rows)}, each once.", cell.place)
        ordered[int(match[1])] = row
    return [ordered[number] for number in sorted(ordered)]


def _givens(row: Row, columns: list[_Column], lang: str) -> Givens:
    numbers, choices = {}, {}
    for column in columns:
        cell = row.at(column.index)
        with located(cell.place):
            if cell.text in _NOTHING and cell.stored == "text":
                continue
            if column.quantity.options:
                choices[column.quantity.name] = _option(cell.text, column.quantity)
            else:
                numbers[column.quantity.name] = _number(cell, column, lang)
    return Givens(numbers, choices, row.place)


def _number(cell: Cell, column: _Column, lang: str) -> Stated:
    if cell.stored in SPOILT:
        raise InputError(f"the cell holds a spreadsheet {cell.stored}, and no number. Type the number again.")
    text = f"{shortest(float(cell.number)):f}" if cell.stored == "number" and cell.number is not None else cell.text
    reading, own = read_given(text, column.quantity, lang), parse_unit(column.quantity.unit)
    if reading.unit is None and column.unit:
        reading = read_given(f"{text} {column.unit}", column.quantity, lang)
    elif column.is_vacuum and not reading.datum:
        reading = read_given(f"{text} vacuum", column.quantity, lang)
    typed = reading.unit or own
    plain = typed.to_si(float(reading.number))
    # A fraction has no digits of its own to keep.
    if plain == reading.value and len(reading.number.as_tuple().digits) <= 6:
        return Stated(reading.number, typed.id)
    # A stored unit converts by its factor alone, which metres of water for a head, or rpm for rad/s, do not.
    unit = typed if math.isclose(abs(plain), abs(reading.value)) else own
    return Stated(shortest(unit.from_si(reading.value)), unit.id)


def _option(text: str, choice: Quantity) -> str:
    wordings = {option: [option, *forms["name"].values()] for option, forms in choice.options.items()}
    whole = [option for option, said in wordings.items() if _plain(text) in map(_plain, said)]
    partly = [option for option, said in wordings.items() if any(f" {_plain(text)} " in f" {_plain(s)} " for s in said)]
    if len(whole or partly) != 1:
        raise unknown(f"one option of '{choice.name}' called", text, choice.options)
    return (whole or partly)[0]


def _plain(text: str) -> str:
    return " ".join(text.casefold().replace("'", "’").replace("ё", "е").split())
