"""Reading a table of reference data: rows (liquids, outlets) by columns, each a number or a curve."""

from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, get_args

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import message
from problemgen.template import keys
from problemgen.template.faults import Faults
from problemgen.template.glossary import Glossary
from problemgen.template.keys import FORMS
from problemgen.template.model import Column, Curve, Quantity, Reading, Table, TableRow
from problemgen.template.values import read_id, read_option, read_text
from problemgen.units import parse_unit

_GAP = "~"


def load_table(path: Path, glossary: Glossary) -> Table:
    entries = fields.document(read_yaml(path), message("template.a-table"), *keys.TABLE)
    argument = glossary.quantity("argument", entries["argument"]) if "argument" in entries else None
    faults = Faults()
    columns = faults.named(fields.limited_mapping(entries["columns"], "`columns`"), partial(_read_column, glossary))
    faults.raise_any()
    rows = faults.named(
        fields.limited_mapping(entries["rows"], "`rows`"), partial(_read_row, columns, argument, entries.get("at"))
    )
    faults.raise_any()
    source = read_text(entries["source"], "`source`")
    each = read_text(entries["each"], "`each`") if "each" in entries else {}
    return Table(path.stem, read_text(entries["title"], "`title`"), source, argument, columns, rows, each)


def _read_column(glossary: Glossary, name: str, node: Any) -> Column:
    quantity = glossary.quantity(str(name), node, keys.COLUMN)
    return Column(
        quantity, fields.one_of(node.get("read", "linear"), message("template.reading-called"), get_args(Reading))
    )


def _read_row(columns: dict[str, Column], argument: Quantity | None, at: Any, name: str, node: Any) -> TableRow:
    what = message("template.the-row", name=read_id(name, message("template.row-id")))
    entries = fields.section(node, what, keys.ROW.required, (*keys.ROW.optional, *columns))
    cells: dict[str, float | Curve] = {}
    for key, column in columns.items():
        if isinstance(entries.get(key), list):
            cells[key] = _read_curve(entries[key], column, argument, entries.get("at", at))
        elif key in entries:
            cells[key] = _si(entries[key], column.quantity)
    wording = read_option({form: entries[form] for form in FORMS if form in entries}, what)
    return TableRow(wording, cells, read_text(entries["source"], "`source`") if "source" in entries else {})


def _read_curve(node: Any, column: Column, argument: Quantity | None, at: Any) -> Curve:
    listed = fields.number_list(node)
    if column.read == "next-up":
        at, argument = node, column.quantity
    if argument is None or len(fields.number_list(at)) != len(listed):
        raise InputError(message("template.curve-shape", gap=_GAP), place_of(node))
    points = [(_si(x, argument), _si(y, column.quantity)) for x, y in zip(at, listed, strict=True) if y != _GAP]
    if len(points) < 2 or any(first[0] >= second[0] for first, second in pairwise(points)):
        raise InputError(message("template.curve-points"), place_of(node))
    return Curve(tuple(x for x, _ in points), tuple(y for _, y in points))


def _si(node: Any, quantity: Quantity) -> float:
    return parse_unit(quantity.unit).to_si(
        float(fields.decimal(node, message("template.value-of", name=quantity.name)))
    )
