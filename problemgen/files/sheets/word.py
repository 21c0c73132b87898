"""The tables of a DOCX document, each as a worksheet. A document with no table is read as a list, a paragraph a row."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from problemgen.files.sheets.archive import RAISED, plain_tree
from problemgen.files.sheets.limits import MAX_COLUMNS, MAX_WORKSHEETS, RowCounter, check_limit
from problemgen.files.sheets.model import Cell, Merge, Row, Sheet, row_of, row_place, text_cell
from problemgen.locales import message

_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "object": "[?]"}
"""An `object` is such as an old editor's equation. It cannot be read, and must not pass for an empty cell."""
_UNSEEN = ("pPr", "del", "moveFrom", "Fallback")
"""A paragraph's settings, what a tracked change took away, and a text box's copy for older programs."""
_AROUND = {"p": "{}\n", "num": " {}", "den": "/{}", "rad": "√{}"}
_TITLE_LINES = 6
# Word's Symbol font keeps Greek letters at the places of Latin ones.
_GREEK = str.maketrans("abgdezhqlmnxprstufjwDS´¢", "αβγδεζηθλμνξπρστυφφωΔΣ×′")


def parse_document(document: bytes, name: str) -> Iterator[Sheet]:
    """Yield each table, with the paragraphs just above it as its title."""
    body = list(_blocks(plain_tree(document)[-1]))
    counter, tables = RowCounter(name), sum(element.tag == "tbl" for element in body)
    check_limit(tables, MAX_WORKSHEETS, "worksheets", name)
    # A letterhead, or a line for signatures, is often a table of a row or two.
    if sum(map(_is_listed, (element for element in body if element.tag == "p"))) > _longest(body) or not tables:
        yield Sheet(name, counter.collect(_paragraphs(body, name)))
    above: list[str] = []
    number, counts = 0, Counter[str]()
    for element in body:
        if element.tag == "p":
            above += filter(None, [_text(element).strip()])
            continue
        number += 1
        source = message("sheets.word-table", name=name, number=number) if tables > 1 else name
        merges: list[Merge] = []
        rows = counter.collect(_rows(element, source, merges, counts))
        yield Sheet(source, rows, title="\n".join(above[-_TITLE_LINES:]), merges=tuple(merges))
        above = []


def _blocks(parent: Element) -> Iterator[Element]:
    """Yield the paragraphs and tables. A table that only frames a longer one gives what it holds."""
    for element in _children(parent, "p", "tbl"):
        if _longest(element.findall("tr/tc/tbl")) > len(element.findall("tr")):
            yield from (block for cell in element.iterfind("tr/tc") for block in _blocks(cell))
        else:
            yield element


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag in ("sdt", "sdtContent", "customXml"):
            yield from _children(child, *tags)


def _longest(body: list[Element]) -> int:
    return max((len(element.findall("tr")) for element in body), default=0)


def _is_listed(paragraph: Element) -> bool:
    return bool(_list_id(paragraph) or re.match(r"\d+[.)]\s*[^\W\d]", _text(paragraph)))


def _paragraphs(body: list[Element], source: str) -> Iterator[Row]:
    counts: Counter[str] = Counter()
    for number, paragraph in enumerate((element for element in body if element.tag == "p"), 1):
        text = _text(paragraph).strip()
        if text and (list_id := _list_id(paragraph)):
            counts[list_id] += 1
            text = f"{counts[list_id]}. {text}"
        pieces = re.split(r"\t+", re.sub(r"^(\d+[.)])\t+", r"\1 ", text))
        check_limit(len(pieces), MAX_COLUMNS, "columns", row_place(source, number))
        cells = [_cell(paragraph, Cell(source, number, column), piece) for column, piece in enumerate(pieces)]
        yield row_of(source, number, cells)


def _rows(table: Element, source: str, merges: list[Merge], counts: Counter[str]) -> Iterator[Row]:
    """Yield the rows. Add their merged ranges to `merges`, and count their automatic numbers in `counts`."""
    open_merges: dict[int, int] = {}
    for number, row in enumerate(_children(table, "tr"), 1):
        cells, column = [], max(0, int(_setting(row, "trPr/gridBefore") or 0))
        for stored in _children(row, "tc"):
            width = max(1, int(_setting(stored, "tcPr/gridSpan") or 1))
            check_limit(column + width, MAX_COLUMNS, "columns", row_place(source, number))
            vertical = _setting(stored, "tcPr/vMerge")
            if vertical not in (None, "restart") and column in open_merges:
                merges[open_merges[column]] = replace(merges[open_merges[column]], bottom=number)
            elif vertical or width > 1:
                open_merges[column] = len(merges)
                merges.append(Merge(number, column, number, column + width - 1))
            text = _text(stored).strip()
            # Word numbers an empty cell itself.
            if not text and (list_id := next(filter(None, map(_list_id, stored.iter("p"))), "")):
                counts[list_id] += 1
                text = str(counts[list_id])
            cells.append(_cell(stored, Cell(source, number, column), text))
            column += width
        yield row_of(source, number, cells, is_hidden=row.find("trPr/del") is not None)


def _cell(element: Element, blank: Cell, text: str) -> Cell:
    runs = [run for run in element.iter("r") if run.findtext("t", "").strip()]
    struck = [run for run in runs if _is_on(run, "rPr/strike") or _is_on(run, "rPr/dstrike")]
    return replace(text_cell(blank.source, blank.row, blank.column, text), is_struck=bool(runs) and struck == runs)


def _list_id(paragraph: Element) -> str:
    """Return what identifies the numbered list that the paragraph is in, if it is in one."""
    style = _setting(paragraph, "pPr/pStyle") or ""
    list_id = _setting(paragraph, "pPr/numPr/numId") or (style if style.startswith("ListNumber") else "")
    return "" if list_id == "0" else list_id


def _setting(element: Element, path: str) -> str | None:
    found = element.find(path)
    return None if found is None else found.get("val", "true")


def _is_on(element: Element, path: str) -> bool:
    return _setting(element, path) not in (None, "0", "false", "off")


def _text(element: Element) -> str:
    """Return the text that Word shows, formulas included. Raised digits stay raised, or 10³ would be 103."""
    if element.tag in _UNSEEN or _is_on(element, "rPr/vanish"):
        return ""
    if element.tag == "t" or element.tag in _SIGNS:
        return _SIGNS.get(element.tag) or element.text or ""
    if element.tag == "sym" and element.get("font") == "Symbol":
        return _in_symbol_font(chr(int(element.get("char", "20"), 16)))
    text = "".join(map(_text, element))
    if element.find("rPr/rFonts[@ascii='Symbol']") is not None:
        text = _in_symbol_font(text)
    if element.tag == "sup" or _setting(element, "rPr/vertAlign") == "superscript":
        text = text.translate(RAISED)
    return _AROUND.get(element.tag, "{}").format(text)


def _in_symbol_font(text: str) -> str:
    return re.sub("[\uf020-\uf0ff]", lambda sign: chr(ord(sign[0]) & 0xFF), text).translate(_GREEK)
