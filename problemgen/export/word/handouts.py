"""What students get: the tickets, or the booklet."""

from collections.abc import Sequence

from docx.shared import Mm

from problemgen.batches import batched
from problemgen.export.word.file import WordFile
from problemgen.export.word.flow import Flow, column_widths
from problemgen.export.word.runs import TAB, emphasis, strong
from problemgen.export.word.statements import add_statement
from problemgen.render.booklet import booklet
from problemgen.render.contents import Booklet, BookletProblem, SheetProblem, TicketSheet
from problemgen.render.document import Grid, line_ems
from problemgen.render.folding import folded
from problemgen.render.tickets import sheet

_HALF_PAGE_MM = 130
_MOST_VARIANT_ROWS = 15


def add_sheets(file: WordFile) -> None:
    exam, page = file.exam, Flow(file)
    for batch in batched(exam.tickets, 2 if exam.look == "half" else 1):
        tickets = [sheet(exam, ticket) for ticket in batch]
        if len(tickets) > 1 and all(_compact_height(ticket) <= _HALF_PAGE_MM for ticket in tickets):
            file.start_pages("", on_new_sheet=exam.forms.duplex)
            _halves(page, *tickets)
            continue
        for ticket in tickets:
            file.start_pages(ticket.heading, on_new_sheet=exam.forms.duplex)
            _ticket(page, ticket)


def add_booklet(file: WordFile) -> None:
    content, page = booklet(file.exam), Flow(file)
    file.start_pages("")
    _title(page)
    _preface(page, content)
    for problem in content.problems:
        _problem(page.kept(bool(problem.table.rows)), problem)
        for grids in folded(problem.table, _MOST_VARIANT_ROWS):
            _abreast(page, grids)
    _appendix(page, content)
    if content.students:
        page.paragraph("Heading 1", *content.students.caption).paragraph_format.page_break_before = True
        page.grid(Grid((), content.students.rows), left_column=1)


def _halves(page: Flow, upper: TicketSheet, lower: TicketSheet) -> None:
    """Add two tickets with a cutting line, which a cell of fixed least height holds at the middle of the page."""
    (cell,) = page.columns(page.width)
    page.file.document.tables[-1].rows[0].height = Mm(_HALF_PAGE_MM + 2)
    _ticket(cell, upper)
    page.paragraph("Cutting Line", page.file.word("cut"))
    _ticket(page, lower)


def _compact_height(ticket: TicketSheet) -> float:
    """Estimate a ticket's height in the compact look, in millimetres."""
    height = 25 + 5 * len(ticket.conventions) + sum(5 + len(words) / 25 for words in ticket.instructions)
    for stated in (problem.statement for problem in ticket.problems):
        entries = (*stated.given, *stated.find)
        ems = line_ems(stated.text) + sum(line_ems((*entry.label, entry.name)) + 2 for entry in entries)
        across, down = (0.8 * stated.figure.width, 0.8 * stated.figure.height) if stated.figure else (0, 0)
        words = 7 + 5 * len(stated.options) + 13.5 * ems / max(174 - across, 80)
        height += 10 + max(words, down) + sum(chart.height for chart in stated.charts)
        height += sum(10 + 6 * len(grid.rows) for grid in stated.tables)
    return height + sum(10 + 6 * len(grid.rows) for grid in ticket.appendix)


def _ticket(flow: Flow, ticket: TicketSheet) -> None:
    exam, word = flow.file.exam, flow.file.word
    if exam.look == "full":
        _title(flow)
        flow.paragraph("Heading 1", ticket.heading)
    else:
        if lines := " · ".join(filter(None, (exam.header.institution, exam.header.course, exam.header.date))):
            flow.paragraph("Note", lines)
        flow.paragraph("Heading 1", ticket.heading, TAB, exam.title)
    name, group = strong(ticket.student), strong(ticket.group)
    flow.paragraph("Name Line", f"{word('name')} ", name, TAB, f" {word('group')} ", group, TAB)
    _preface(flow, ticket)
    for problem in ticket.problems:
        _problem(flow.kept(), problem)
    _appendix(flow, ticket)
    for index, signature in enumerate(exam.header.signatures, 1):
        flow.kept(index < len(exam.header.signatures)).paragraph("Signature Line", f"{signature} ", TAB)


def _title(flow: Flow) -> None:
    header = flow.file.exam.header
    for line in filter(None, (header.institution, " · ".join(filter(None, (header.course, header.date))))):
        flow.paragraph("Subtitle", line)
    flow.paragraph("Title", flow.file.exam.title)


def _preface(flow: Flow, content: TicketSheet | Booklet) -> None:
    for words in content.instructions:
        flow.paragraph("Body Text", words)
    flow.blocks(content.conventions, "Note")


def _problem(flow: Flow, problem: SheetProblem | BookletProblem) -> None:
    flow.paragraph("Heading 2", f"{problem.heading}. {problem.statement.title}", TAB, emphasis(problem.points))
    is_kept = flow.is_kept and not problem.tall
    add_statement(flow.kept(is_kept), problem.statement, with_places=isinstance(problem, SheetProblem))


def _appendix(flow: Flow, content: TicketSheet | Booklet) -> None:
    if content.appendix:
        flow.paragraph("Heading 2", flow.file.word("appendix"))
    flow.blocks(content.appendix)


def _abreast(flow: Flow, grids: Sequence[Grid]) -> None:
    """Add the pieces of a table side by side, if they fit."""
    if len(grids) == 1 or sum(2 + sum(column_widths(grid)) for grid in grids) > 1.08 * flow.width:
        flow.blocks(grids)
        return
    for column, grid in zip(flow.kept().columns(*[flow.width / len(grids)] * len(grids)), grids, strict=True):
        Flow(column.file, column.cell, column.width - 3).grid(grid)
    flow.paragraph("Gap")
