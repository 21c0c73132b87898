"""An empty A4 document with our styles. All formatting is in them, so that a department can change it in one place."""

from dataclasses import dataclass
from datetime import datetime

import docx
from babel.core import get_global
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt

from problemgen.export.files import cut

TEXT_MM = 178
"""The width between the margins."""
FONT = "Times New Roman"

_CENTRE, _JUSTIFY, _RIGHT = WD_ALIGN_PARAGRAPH.CENTER, WD_ALIGN_PARAGRAPH.JUSTIFY, WD_ALIGN_PARAGRAPH.RIGHT
_LONGEST_PROPERTY = 255


@dataclass(frozen=True)
class Style:
    """Sizes and spaces are in points, and indents and tab stops in millimetres."""

    larger: float = 0
    before: float = 0
    after: float = 2
    bold: bool = False
    italic: bool = False
    align: WD_ALIGN_PARAGRAPH | None = None
    indent: float = 0
    hanging: float = 0
    keeps_next: bool = False
    level: int = 0
    """Its level in the navigation pane."""
    right_tab: bool = False
    tabs: tuple[float, ...] = ()
    blanks: tuple[float, ...] = ()
    """Tab stops up to which a line is drawn, to write on."""
    extra: str = ""
    """A border or shading, as XML."""


def _border(side: str, kind: str) -> str:
    return f'<w:pBdr {nsdecls("w")}><w:{side} w:val="{kind}" w:sz="6" w:space="1" w:color="auto"/></w:pBdr>'


_SHADED = f'<w:shd {nsdecls("w")} w:val="clear" w:color="auto" w:fill="EEEEEE"/>'

STYLES = {
    "Title": Style(3, 2, 4, bold=True, align=_CENTRE, keeps_next=True),
    "Subtitle": Style(align=_CENTRE, keeps_next=True),
    "Heading 1": Style(2, 4, 4, bold=True, keeps_next=True, level=1, right_tab=True),
    "Heading 2": Style(0, 10, 3, bold=True, keeps_next=True, level=2, right_tab=True),
    "Heading 3": Style(0, 6, 2, bold=True, italic=True, keeps_next=True, level=3),
    "Header": Style(-2, right_tab=True),
    "Caption": Style(-1, 6, keeps_next=True),
    "Body Text": Style(align=_JUSTIFY, after=3),
    "Name Line": Style(before=2, after=6, blanks=(135, TEXT_MM)),
    "Note": Style(-1),
    "Entry": Style(-0.5, after=1, hanging=6, indent=6),
    "Step": Style(before=5, hanging=7, indent=7, keeps_next=True),
    "Step Text": Style(indent=7),
    "Formula": Style(before=2, after=3, indent=7),
    "Figure": Style(before=3, after=3, align=_CENTRE),
    "Answer Places": Style(before=8, after=0, tabs=(22, 74, 126)),
    "Answer": Style(before=6, extra=_SHADED),
    "Table Text": Style(-1, 1, 1, align=_CENTRE),
    "Table Label": Style(-1, 1, 1),
    "Signature Line": Style(before=16, blanks=(120,)),
    "Cutting Line": Style(-3, after=14, align=_RIGHT, extra=_border("top", "dashed")),
    "Gap": Style(-7, after=0),
}


def new_document(title: str, lang: str, size: float) -> Document:
    """Return a document whose ordinary text has this size in points."""
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm((210 - TEXT_MM) / 2)
    section.top_margin, section.bottom_margin = Mm(16), Mm(14)
    section.header_distance = section.footer_distance = Mm(8)
    normal = document.styles["Normal"]
    normal.font.name, normal.font.size = FONT, Pt(size)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(2), 1
    for name, style in STYLES.items():
        _define(document, name, style, size)
    for margin in document.styles["Table Grid"].element.xpath(".//w:tblCellMar/*[self::w:left or self::w:right]"):
        margin.set(qn("w:w"), str(Mm(1).twips))
    _describe(document, title, lang)
    return document


def _define(document: Document, name: str, style: Style, size: float) -> None:
    styles = document.styles
    defined = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
    for twin in styles.element.xpath(f"w:style[w:link/@w:val='{defined.style_id}']"):
        styles.element.remove(twin)
    for inherited in defined.element.xpath("w:pPr | w:rPr | w:link"):
        defined.element.remove(inherited)
    defined.base_style, defined.quick_style = styles["Normal"], True
    font, paragraph = defined.font, defined.paragraph_format
    font.bold, font.italic = style.bold, style.italic
    font.size = Pt(size + style.larger) if style.larger else None
    paragraph.keep_with_next = style.keeps_next
    # Word is strict about the order of properties, and python-docx places the later ones round these two.
    if style.extra:
        defined.element.pPr.append(parse_xml(style.extra))
    if style.level:
        defined.element.pPr.append(parse_xml(f'<w:outlineLvl {nsdecls("w")} w:val="{style.level - 1}"/>'))
    paragraph.space_before, paragraph.space_after = Pt(style.before), Pt(style.after)
    paragraph.alignment = style.align
    paragraph.left_indent, paragraph.first_line_indent = Mm(style.indent), Mm(-style.hanging)
    if style.right_tab:
        paragraph.tab_stops.add_tab_stop(Mm(TEXT_MM), WD_TAB_ALIGNMENT.RIGHT)
    for stop in style.tabs:
        paragraph.tab_stops.add_tab_stop(Mm(stop))
    for stop in style.blanks:
        paragraph.tab_stops.add_tab_stop(Mm(stop), WD_TAB_ALIGNMENT.LEFT, WD_TAB_LEADER.LINES)


def _describe(document: Document, title: str, lang: str) -> None:
    """Set the language for spelling, and replace what python-docx's own template says of itself."""
    territory = get_global("likely_subtags").get(lang, lang).split("_")[2:]
    for declared in document.styles.element.xpath("w:docDefaults//w:lang"):
        declared.set(qn("w:val"), "-".join((lang, *territory)))
    # Otherwise Word opens the file in compatibility mode.
    for mode in document.settings.element.xpath(".//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    properties = document.core_properties
    properties.title, properties.language = cut(title, _LONGEST_PROPERTY), lang
    properties.author = properties.comments = ""
    properties.created = properties.modified = datetime.now().astimezone()
    relations = document.part.package.rels
    for key in [key for key, relation in relations.items() if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL]:
        del relations[key]
