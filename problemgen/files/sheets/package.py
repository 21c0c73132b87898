"""The XML inside an XLSX file: which worksheets there are, and the texts and number formats that their cells share.

openpyxl reads the same, but takes three times as long, and a second pass to tell a formula with no saved result.
"""

import posixpath
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS

from problemgen.files.sheets.archive import RAISED, Parts, elements


@dataclass(frozen=True)
class Page:
    title: str
    is_hidden: bool
    xml: bytes


@dataclass(frozen=True)
class Package:
    pages: list[Page]
    texts: list[str]
    number_formats: list[str]
    """By the number of a cell's style."""
    struck_styles: frozenset[int]
    dates_from_1904: bool


def read_package(parts: Parts) -> Package:
    book = next((path for kind, path in _links(parts, "").values() if kind == "officeDocument"), "xl/workbook.xml")
    links = _links(parts, book)
    by_kind = dict(links.values())
    pages = []
    for sheet in elements(parts[book], "sheet"):
        kind, path = next((links[link] for key, link in sheet.items() if key.endswith("}id") and link), ("", ""))
        if kind == "worksheet":
            pages.append(Page(sheet.attrib["name"], sheet.get("state", "visible") != "visible", parts[path]))
    texts = elements(parts.get(by_kind.get("sharedStrings", "xl/sharedStrings.xml"), b"<none/>"), "si")
    styles = parts.get(by_kind.get("styles", "xl/styles.xml"), b"<none/>")
    return Package(
        pages,
        [text_of(text).replace("x005F_", "") for text in texts],
        _number_formats(styles),
        _struck_styles(styles),
        any(found.get("date1904") in ("1", "true") for found in elements(parts[book], "workbookPr")),
    )


def text_of(text: Element) -> str:
    """Join a text that is plain, or in runs with different fonts. Raised digits stay raised, or 45⁰ would be 450."""
    whole = ""
    for piece in text:
        if piece.tag.endswith("}t"):
            whole += piece.text or ""
        elif piece.tag.endswith("}r"):
            run = piece.findtext("{*}t", "")
            whole += run if piece.find("*/{*}vertAlign[@val='superscript']") is None else run.translate(RAISED)
    return whole


def _links(parts: Parts, source: str) -> dict[str, tuple[str, str]]:
    """Return, by id, the kind and the path of each part that this one refers to."""
    folder, name = posixpath.split(source)
    return {
        link.attrib["Id"]: (
            posixpath.basename(link.attrib["Type"]),
            posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in elements(parts.get(posixpath.join(folder, "_rels", f"{name}.rels"), b"<none/>"), "Relationship")
    }


def _number_formats(styles: bytes) -> list[str]:
    codes = dict(BUILTIN_FORMATS)
    for listed in elements(styles, "numFmts"):
        codes |= {int(own.attrib["numFmtId"]): own.get("formatCode", "") for own in listed}
    return [codes.get(int(style.get("numFmtId", 0)), "") for listed in elements(styles, "cellXfs") for style in listed]


def _struck_styles(styles: bytes) -> frozenset[int]:
    struck = [
        any(strike.get("val", "1") in ("1", "true") for strike in font.iterfind("{*}strike"))
        for listed in elements(styles, "fonts")
        for font in listed
    ]
    fonts = [int(style.get("fontId", 0)) for listed in elements(styles, "cellXfs") for style in listed]
    return frozenset(style for style, font in enumerate(fonts) if font < len(struck) and struck[font])
