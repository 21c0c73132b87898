"""Whole tickets as documents: the sheet that is handed out, and its solutions."""

from problemgen.exam.model import Exam, Ticket
from problemgen.locales import language, say
from problemgen.locales.numbers import format_number, shortest
from problemgen.render.answers import task_heading
from problemgen.render.contents import SheetProblem, SolvedProblem, SolvedTicket, TicketSheet
from problemgen.render.document import Statement
from problemgen.render.references import appendix
from problemgen.render.solution import solution
from problemgen.render.statement import conventions, statement

_TALL_MM = 220


def sheet(exam: Exam, ticket: Ticket) -> TicketSheet:
    """Return the ticket as it was handed out, whatever was amended later."""
    if original := exam.original:
        exam, ticket = original, original.ticket(ticket.variant)
    lang, problems = exam.lang, [task.problem for task in ticket.tasks]
    printed = []
    for task in ticket.tasks:
        stated = statement(task.problem, lang, exam.lookups, task.letters)
        title = task_heading(task, lang)
        printed.append(
            SheetProblem(task.number, title, points(task.points, lang), stated, height_mm(stated) > _TALL_MM)
        )
    return TicketSheet(
        variant=ticket.variant,
        heading=exam.heading(ticket.variant),
        points=points(ticket.points, lang),
        conventions=conventions(problems, lang),
        problems=tuple(printed),
        appendix=appendix(problems, exam.tables, lang) if exam.lookups == "appendix" else (),
        student=ticket.student,
        group=ticket.group,
        instructions=exam.instructions,
    )


def solved_ticket(exam: Exam, ticket: Ticket) -> SolvedTicket:
    problems = (
        SolvedProblem(
            task.number,
            task_heading(task, exam.lang, with_rulings=True),
            solution(task.problem, exam.lang, exam.lookups, task.letters),
        )
        for task in ticket.tasks
    )
    return SolvedTicket(ticket.variant, exam.heading(ticket.variant), tuple(problems), ticket.student)


def points(count: float, lang: str) -> str:
    """Return a number of points in words: '1 бал', '2 бали', '5 балів', '2,5 бала'."""
    number = shortest(count, 4)
    return say(language(lang).plural_key("paper.points", number), lang, count=format_number(number, lang))


def height_mm(stated: Statement) -> float:
    """Estimate, from above, a statement's height on A4 in millimetres."""
    text = sum(len(run) if isinstance(run, str) else 14 for run in stated.text) / 90 * 4.8
    given, find = (
        6 + sum(4.6 * (1 + bool(entry.stage) + len(entry.name) // 35) for entry in listed)
        for listed in (stated.given, stated.find)
    )
    if stated.figure and stated.figure.width <= 95:
        body = max(given + find, stated.figure.height)
    else:
        body = max(given, find) + (stated.figure.height if stated.figure else 0)
    tables = sum(12 + 6 * len(grid.rows) for grid in stated.tables)
    return (
        15
        + 8 * (1 + len(stated.find) // 3)
        + 5 * len(stated.options)
        + text
        + body
        + tables
        + sum(chart.height + 3 for chart in stated.charts)
    )
