"""Reading a variant table from a file: its columns, and each variant's givens."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from problemgen.errors import InputError, located, unknown
from problemgen.exam.tables.cells import decimal_mark_of, doubtful_cells, is_blank, read_number, read_option
from problemgen.exam.tables.columns import ColumnReader, TableColumn
from problemgen.exam.tables.repeats import labels_of, written_out
from problemgen.exam.tables.report import column_faults, listed_faults
from problemgen.files.sheets import Cell, Row, Sheet, read_sheet
from problemgen.files.sheets.model import SPOILT
from problemgen.files.sheets.structure import is_number
from problemgen.files.sheets.table import Table, find_tables
from problemgen.files.yaml import place_of
from problemgen.locales import current_language, message
from problemgen.locales.numbers import format_number
from problemgen.template.model import Template
from problemgen.variants.model import Stated


@dataclass(frozen=True)
class Givens:
    label: str
    """The variant's number as the table has it, if it has one."""
    place: str
    numbers: dict[str, Stated] = field(default_factory=dict)
    choices: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class VariantTable:
    source: str
    columns: tuple[TableColumn, ...]
    rows: tuple[Givens, ...]
    """In the order of the variants."""
    notes: tuple[str, ...]
    """What in the file was left out."""
    warnings: tuple[str, ...]


def read_variant_table(path: Path, template: Template, stated: Mapping[str, str], lang: str) -> VariantTable:
    """Read a table's blocks, and join them by variant. `stated` is the bank's `columns`."""
    reader = ColumnReader(template, stated, lang)
    workbook = read_sheet(path)
    sheets = (workbook, *workbook.others)
    tables = find_blocks(workbook, reader)
    blocks = [(table, reader.read(table)) for table in tables if table.rows]
    columns = list({(c.heading, c.role): c for _, own in reversed(blocks) for c in reversed(own)}.values())[::-1]
    for heading in reader.unmatched if blocks else ():
        raise unknown(
            message("table.heading-in", table=path.name), heading, [c.heading for c in columns], place_of(heading)
        )
    if error := column_faults([own for _, own in blocks], template):
        raise error
    if not any(column.role == "given" for column in columns):
        raise InputError(message("table.no-table"), str(path))
    rows = _Rows(decimal_mark_of(cell for table in tables for row in table.rows for cell in row.filled), lang)
    for table, own in blocks:
        rows.add(table, own)
    if rows.faults:
        raise listed_faults(rows.faults)
    is_whole = len({table.sheet.source for table in tables}) == len(sheets)
    titles = "', '".join(dict.fromkeys(table.sheet.title for table in tables))
    notes = [] if is_whole else [message("table.other-sheets", sheet=titles)]
    warnings = rows.warnings
    for left in (left for table in tables for left in table.skipped if left.reason != "column-numbers"):
        said = message("table.row-left-out", place=left.row.place, text=left.row.text[:60], why=left.why)
        (warnings if sum(map(is_number, left.row.filled)) > 1 else notes).append(said)
    return VariantTable(str(path), tuple(columns), rows.in_order(), tuple(notes), tuple(warnings))


def find_blocks(workbook: Sheet, reader: ColumnReader) -> list[Table]:
    """Return the variant table's blocks, on the sheet where it starts and on those that continue it."""
    sheet, *later = [sheet for sheet in (workbook, *workbook.others) if _has_headings(sheet, reader)] or [workbook]
    tables = _blocks_of(sheet, reader)
    for blocks in (_blocks_of(other, reader) for other in later if not other.is_hidden):
        is_headed_alike = blocks[0].header.text == tables[0].header.text and tables[0].numbering is not None
        if is_headed_alike and _first_cells(blocks).isdisjoint(_first_cells(tables)):
            tables += blocks
    return tables


def _blocks_of(sheet: Sheet, reader: ColumnReader) -> list[Table]:
    return [written_out(table).visible() for table in find_tables(sheet, reader.is_heading, may_turn=True)]


def _first_cells(tables: Sequence[Table]) -> set[str]:
    return {row.at(min(table.stacks, default=0)).text for table in tables for row in table.rows}


def _has_headings(sheet: Sheet, reader: ColumnReader) -> bool:
    return sum(reader.is_heading(cell.text) for row in sheet.rows[:50] for cell in row.filled[:50]) > 1


def _gaps(table: Table, columns: Sequence[TableColumn]) -> list[str]:
    """Warn of each column's first empty cell under a value: CSV writes a merged cell so."""
    given = [column.index for column in columns if column.quantity]
    rows = [row for row in table.rows if any(row.at(at).text for at in given)]
    gaps = (
        [row.at(at) for above, row in pairwise(rows) if not (row.at(at).text or is_blank(above.at(at)))] for at in given
    )
    return [message("table.gap", place=cells[0].place) for cells in gaps if cells]


class _Rows:
    """Gathers the variants. A further block goes on with more variants, or gives the same ones more quantities."""

    def __init__(self, mark: str, lang: str) -> None:
        self._mark, self._lang = mark, lang
        self._variants: dict[object, Givens] = {}
        self._seen: dict[object, set[str]] = {}
        self._doubtful: set[Cell] = set()
        self.faults: list[InputError] = []
        self.warnings: list[str] = []

    def add(self, table: Table, columns: Sequence[TableColumn]) -> None:
        numbering = next((column.index for column in columns if column.role == "numbering"), None)
        names = {column.quantity.name for column in columns if column.quantity}
        cells = ([row.at(column.index) for row in table.rows] for column in columns)
        self._doubtful.update(cell for column in cells for cell in doubtful_cells(column, self._mark))
        self.warnings += _gaps(table, columns)
        position = sum(not names.isdisjoint(seen) for seen in self._seen.values())
        numbers = [row.at(len(row.cells) if numbering is None else numbering) for row in table.rows]
        labelled = zip(table.rows, numbers, labels_of(numbers), strict=True)
        for row, cell, label in ((row, cell, label) for row, cell, labels in labelled for label in labels):
            if cell.stored in SPOILT:
                self.faults.append(InputError(message(f"table.holds-{cell.stored}"), cell.place))
            if label and all(not row.at(column.index).text for column in columns if column.quantity):
                self.warnings.append(message("table.empty-row", place=row.place))
                continue
            position += 1
            key = label or position
            if not self._seen.setdefault(key, set()).isdisjoint(names):
                self.faults.append(InputError(message("table.numbered-twice", number=label), cell.place))
            self._seen[key] |= names
            givens = self._variants.setdefault(key, Givens(label, row.place))
            self.faults += self._read(table, row, columns, givens)

    def in_order(self) -> tuple[Givens, ...]:
        """Return the variants by number. A 0 that ends the table, as a last digit does, stays last."""
        variants = list(self._variants.values())
        if all(givens.label.isdecimal() for givens in variants):
            return tuple(sorted(variants, key=lambda v: (v.label == "0" and v is not variants[0], int(v.label))))
        return tuple(variants)

    def _read(self, table: Table, row: Row, columns: Sequence[TableColumn], givens: Givens) -> Iterator[InputError]:
        headed = {column.index for column in columns}
        if table.sheet.is_shifted(row, table.header) or any(c.column not in headed for c in row.filled):
            yield InputError(message("table.no-heading"), row.place)
            return
        for column in columns:
            cell, quantity = row.at(column.index), column.quantity
            if quantity is None or is_blank(cell):
                continue
            try:
                with located(cell.place):
                    if quantity.is_choice:
                        givens.choices[quantity.name] = read_option(cell, quantity)
                        continue
                    givens.numbers[quantity.name] = read_number(cell, quantity, column.unit, self._mark, self._lang)
            except InputError as error:
                yield error
                continue
            if cell in self._doubtful:
                number = format_number(givens.numbers[quantity.name].number.normalize(), current_language())
                whole = cell.text.replace(".", "").replace(",", "")
                self.warnings.append(
                    message("table.doubtful", place=cell.place, text=cell.text, number=number, whole=whole)
                )
