"""The tables of ODS workbooks and ODT documents, as LibreOffice saves them.

A cell or a row may say that it repeats a million times, so repeats are counted against the limits before they are made.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element

from problemgen.files.sheets.archive import RAISED, Parts, plain_tree
from problemgen.files.sheets.limits import MAX_COLUMNS, MAX_WORKSHEETS, RowCounter, check_limit
from problemgen.files.sheets.model import Cell, Merge, Row, Sheet, row_of, row_place, text_cell, worksheet_source
from problemgen.files.sheets.numbers import stored_number

_ROW_GROUPS = ("table-header-rows", "table-row-group", "table-rows")


@dataclass(frozen=True)
class _Styles:
    """The names of the styles that strike text out, raise it, or hide a worksheet."""

    struck: frozenset[str]
    raised: frozenset[str]
    hidden: frozenset[str]


def parse_opendocument(parts: Parts, name: str) -> Iterator[Sheet]:
    root, counter = plain_tree(parts["content.xml"]), RowCounter(name)
    tables, styles = list(root.iter("table")), _styles(root)
    check_limit(len(tables), MAX_WORKSHEETS, "worksheets", name)
    for table in tables:
        title = table.get("name", "")
        source = worksheet_source(name, title, len(tables))
        merges: list[Merge] = []
        rows = counter.collect(_rows(table, source, styles, merges))
        yield Sheet(source, rows, title=title, merges=tuple(merges), is_hidden=table.get("style-name") in styles.hidden)


def _styles(root: Element) -> _Styles:
    def having(attribute: str, *values: str) -> frozenset[str]:
        return frozenset(
            style.get("name", "")
            for style in root.iter("style")
            if any(properties.get(attribute, "").startswith(values) for properties in style)
        )

    struck = having("text-line-through-style", "solid", "dash", "wave")
    return _Styles(struck, having("text-position", "super", "33%"), having("display", "false"))


def _row_elements(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == "table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from _row_elements(child)


def _rows(table: Element, source: str, styles: _Styles, merges: list[Merge]) -> Iterator[Row]:
    """Yield the rows that hold anything, and add their merged ranges to `merges`."""
    first = 1
    for row in _row_elements(table):
        repeats = max(1, int(row.get("number-rows-repeated", 1)))
        cells = list(_cells(row, Cell(source, first, 0), styles, merges))
        for number in range(first, first + repeats) if cells else ():
            copies = [replace(cell, row=number) for cell in cells]
            yield row_of(source, number, copies, is_hidden=row.get("visibility", "visible") != "visible")
        first += repeats


def _cells(row: Element, start: Cell, styles: _Styles, merges: list[Merge]) -> Iterator[Cell]:
    column = 0
    for stored in row:
        repeats = max(1, int(stored.get("number-columns-repeated", 1)))
        if stored.tag == "table-cell" and (cell := _cell(stored, start, styles)).text:
            check_limit(column + repeats, MAX_COLUMNS, "columns", row_place(start.source, start.row))
            is_struck = any(element.get("style-name") in styles.struck for element in stored.iter())
            yield from (replace(cell, column=at, is_struck=is_struck) for at in range(column, column + repeats))
            down, across = (int(stored.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
            if down or across:
                merges.append(Merge(start.row, column, start.row + down, column + across))
        column += repeats


def _cell(stored: Element, blank: Cell, styles: _Styles) -> Cell:
    kind, where = stored.get("value-type"), (blank.source, blank.row, blank.column)
    text = "\n".join(_text(paragraph, styles) for paragraph in stored.iterfind("p"))
    if kind == "error":
        return Cell(*where, text or "#VALUE!", "error")
    if kind in ("float", "currency", "percentage") and "value" in stored.attrib:
        return Cell(*where, *stored_number(stored.attrib["value"], "0%" if kind == "percentage" else ""))
    if kind in ("date", "time"):
        return Cell(*where, stored.get("date-value", text).replace("T", " ").removesuffix(" 00:00:00"), "date")
    return text_cell(*where, text or stored.get("string-value", ""))


def _text(element: Element, styles: _Styles) -> str:
    if element.tag in ("s", "tab", "line-break"):
        return " "
    inner = (_text(child, styles) + (child.tail or "") for child in element)
    text = "" if element.tag == "annotation" else (element.text or "") + "".join(inner)
    return text.translate(RAISED) if element.get("style-name") in styles.raised else text
