"""Adding paragraphs, formulas, tables and figures to the page, or to a cell of a table."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT, WD_TABLE_ALIGNMENT
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph as WordParagraph

from problemgen.export.word import omml
from problemgen.export.word.file import WordFile
from problemgen.export.word.lines import formula_lines
from problemgen.export.word.runs import TAB, Span, add_span
from problemgen.export.word.styles import TEXT_MM
from problemgen.figures.scene import Picture
from problemgen.render.document import Block, Formula, Grid, Heading, Illustration, Paragraph, WorkedStep, line_ems
from problemgen.render.math.tree import SPACE, Math, Upright, is_tall, row

_EM_MM = 3.6
"""What an em of `width`'s generous estimate takes in LibreOffice, which sets every equation at 12 points."""
_TABLE_EM_MM, _CELL_MARGINS_MM, _WIDEST_WORDS_EMS = 3.6, 3.2, 18
_MOST_ROWS_TOGETHER = 25


@dataclass(frozen=True)
class Flow:
    """A place to which content is added in order."""

    file: WordFile
    cell: _Cell | None = None
    width: float = TEXT_MM
    is_kept: bool = False
    """Whether each paragraph stays on one page with the next."""

    def kept(self, is_kept: bool = True) -> "Flow":
        return replace(self, is_kept=is_kept)

    def paragraph(self, style: str, *spans: Span) -> WordParagraph:
        if self.cell is None:
            paragraph = self.file.document.add_paragraph()
        else:
            # A cell must end with a paragraph, so python-docx leaves an empty one there.
            last = self.cell.paragraphs[-1]
            paragraph = self.cell.add_paragraph() if len(last._p) else last
        # By its id: python-docx would search all the styles for the name each time.
        paragraph._p.style = style.replace(" ", "")
        if self.is_kept:
            paragraph.paragraph_format.keep_with_next = True
        for span in spans:
            add_span(paragraph, span)
        return paragraph

    def picture(self, picture: Picture, scale: float = 1) -> None:
        self.file.place(self.paragraph("Figure").add_run(), picture, min(scale, self.width / picture.width))

    def table(self, widths: Sequence[float], rows: int = 1) -> tuple[Table, list[list["Flow"]]]:
        """Add a table without lines, with columns of these widths in millimetres. Return it, and its cells by rows."""
        table: Table = (self.cell or self.file.document).add_table(rows, len(widths))
        table.autofit, table.alignment = False, WD_TABLE_ALIGNMENT.CENTER
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        cells = [[_Cell(cell, table) for cell in line.tc_lst] for line in table._tbl.tr_lst]
        for line in cells:
            for cell, width in zip(line, widths, strict=True):
                cell.width = Mm(width)
        return table, [[replace(self, cell=c, width=w) for c, w in zip(line, widths, strict=True)] for line in cells]

    def columns(self, *widths: float) -> list["Flow"]:
        """Add columns that stand side by side, with no margins of their own."""
        table, (cells,) = self.table(widths)
        sides = '<w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/>'
        table._tbl.tblPr[-1].addprevious(parse_xml(f"<w:tblCellMar {nsdecls('w')}>{sides}</w:tblCellMar>"))
        if self.is_kept:
            table._tbl.tr_lst[0].get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        return cells

    def blocks(self, blocks: Iterable[Block], style: str = "Normal") -> None:
        for block in blocks:
            match block:
                case Paragraph(line):
                    self.paragraph(style, *line)
                case Heading(words):
                    self.paragraph("Heading 3", words)
                case Formula():
                    self.formula(block, "Note" if style == "Note" else "Formula")
                case Grid():
                    self.grid(block)
                case Illustration(picture):
                    self.picture(picture)
                case WorkedStep(number, caption, inner):
                    self.paragraph("Step", f"{number}.", TAB, *caption)
                    self.blocks(inner, "Step Text")

    def formula(self, formula: Formula, style: str) -> None:
        """Add a formula, a paragraph to a line. Words go inside an equation only to keep its fractions full size."""
        for line in formula_lines(formula, (self.width - 7) / _EM_MM):
            nodes = [piece for piece in line if not isinstance(piece, str)]
            if style == "Formula" and any(map(is_tall, nodes)):
                spaced: list[Math] = [n for p in line for n in (SPACE, Upright(p) if isinstance(p, str) else p)]
                self.paragraph(style)._p.append(parse_xml(omml.displayed(row(*spaced[1:]))))
            else:
                self.paragraph(style, *[span for piece in line for span in (" ", piece)][1:])

    def grid(self, grid: Grid, *, left_column: int | None = None) -> None:
        """Add a ruled table, whose first row is repeated if it runs over a page."""
        if grid.caption:
            self.paragraph("Caption", *grid.caption)
        widths = column_widths(grid)
        table, cells = self.table([width * min(1, self.width / sum(widths)) for width in widths], len(grid.rows))
        table._tbl.tblStyle_val = "TableGrid"
        table._tbl.tr_lst[0].get_or_add_trPr().append(OxmlElement("w:tblHeader"))
        for lines, flows in zip(grid.rows, cells, strict=True):
            is_kept = self.is_kept or (len(cells) <= _MOST_ROWS_TOGETHER and flows is not cells[-1])
            for index, (line, flow) in enumerate(zip(lines, flows, strict=True)):
                assert flow.cell
                flow.cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
                flow.kept(is_kept).paragraph("Table Label" if index == left_column else "Table Text", *line)
        # Word joins two tables that touch.
        self.paragraph("Note" if grid.source else "Gap", grid.source)


def column_widths(grid: Grid) -> list[float]:
    """Return the millimetres that each column needs. Long words wrap."""
    columns = zip(*grid.rows, strict=True)
    return [_CELL_MARGINS_MM + _TABLE_EM_MM * min(max(map(line_ems, c)), _WIDEST_WORDS_EMS) for c in columns]
