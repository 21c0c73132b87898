"""A homework booklet: each problem stated once, over a table with a row for each variant."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from problemgen.exam.alike import form_of
from problemgen.exam.model import Exam, Task
from problemgen.exam.spans import spans
from problemgen.locales import pick, say
from problemgen.render.contents import Booklet, BookletProblem
from problemgen.render.document import Entry, Grid, Line, Statement
from problemgen.render.math import atoms
from problemgen.render.math.values import Numbers
from problemgen.render.prose import sentences
from problemgen.render.references import appendix, unit_of
from problemgen.render.statement import conventions, left_to_list, printed_givens, statement
from problemgen.render.tickets import height_mm, points
from problemgen.units import parse_unit
from problemgen.variants.model import Stated

_TALL_MM = 170
_Variants = dict[int, tuple[Task, Statement]]
"""By the variant's number."""


def booklet(exam: Exam) -> Booklet:
    """Return the booklet of the tickets as they were handed out. A problem is stated once for each form that it has."""
    printed = exam.as_printed
    problems = [task.problem for ticket in printed.tickets for task in ticket.tasks]
    samples = {id(problem.blueprint): problem for problem in problems}.values()
    return Booklet(
        instructions=exam.instructions,
        conventions=conventions(problems, exam.lang),
        problems=tuple(
            _problem(printed, variants)
            for index in range(len(printed.tickets[0].tasks))
            for variants in _forms(printed, index)
        ),
        appendix=appendix(samples, exam.tables, exam.lang) if exam.lookups == "appendix" else (),
        students=_students(exam),
    )


def _forms(exam: Exam, index: int) -> list[_Variants]:
    """Group the variants of one problem by what they can share. Charts and tables carry data, so they must be equal."""
    forms: dict[Hashable, _Variants] = {}
    for ticket in exam.tickets:
        task = ticket.tasks[index]
        stated = statement(task.problem, exam.lang, exam.lookups, task.letters)
        wording = sentences(task.problem.blueprint.text, Numbers(task.problem, exam.lang), ())
        charts = tuple(chart.svg for chart in stated.charts)
        form = (
            form_of(task.problem),
            printed_givens(task.problem, exam.lookups),
            wording,
            stated.options,
            stated.tables,
            charts,
        )
        forms.setdefault(form, {})[ticket.variant] = task, stated
    return list(forms.values())


def _problem(exam: Exam, variants: _Variants) -> BookletProblem:
    lang, (task, stated) = exam.lang, next(iter(variants.values()))
    problem, numbers = task.problem, Numbers(task.problem, lang)
    columns = {
        name: [one.problem.stated[name] for one, _ in variants.values()]
        for name in printed_givens(problem, exam.lookups)
    }
    varied = {name: column for name, column in columns.items() if len(set(column)) > 1}
    shared = [name for name in columns if name not in varied]
    labels = {name: _label(numbers, name, column) for name, column in varied.items()}
    listed = {name: labels.get(name) or (numbers.stated(name),) for name in left_to_list(problem, lang, columns)}
    text = sentences(problem.blueprint.text, numbers, (*shared, *problem.blueprint.constants))
    if len({one.figure.svg for _, one in variants.values() if one.figure}) > 1:
        text += (" " + say("paper.not-to-scale", lang),)
    given = (Entry(label, pick(numbers.quantities[name].title, lang)) for name, label in listed.items())
    heading = say("paper.problem", lang, number=task.number)
    if len(variants) < len(exam.tickets):
        heading = say(f"paper.for-variant{'s' * (len(variants) > 1)}", lang, problem=heading, variants=spans(variants))
    rows = zip(
        ((str(variant),) for variant in variants), *(_cells(column, lang) for column in varied.values()), strict=True
    )
    table = Grid((), (((_variant_word(exam),), *(labels[name] for name in varied)), *rows) if varied else ())
    stated = replace(stated, text=text, given=tuple(given))
    return BookletProblem(task.number, heading, points(task.points, lang), stated, table, height_mm(stated) > _TALL_MM)


def _label(numbers: Numbers, name: str, column: Sequence[Stated]) -> Line:
    """Return a column's heading. It has the unit, unless the variants state the number in different ones."""
    unit = unit_of(column[0].unit, numbers.lang) if _has_one_unit(column) else ()
    return (numbers.symbols.of(name), ", ", *unit) if unit else (numbers.symbols.of(name),)


def _cells(column: Sequence[Stated], lang: str) -> Iterator[Line]:
    is_bare = _has_one_unit(column)
    for stated in column:
        yield (
            atoms.number(stated.number, lang)
            if is_bare
            else atoms.amount(stated.number, parse_unit(stated.unit), lang),
        )


def _has_one_unit(column: Sequence[Stated]) -> bool:
    return len({stated.unit for stated in column}) == 1


def _variant_word(exam: Exam) -> str:
    return exam.header.ticket or say("paper.variant", exam.lang)


def _students(exam: Exam) -> Grid | None:
    named = [ticket for ticket in exam.tickets if ticket.student]
    if not named:
        return None
    rows = [(_variant_word(exam), say("paper.name", exam.lang), say("paper.group", exam.lang))]
    rows += ((str(ticket.variant), ticket.student, ticket.group) for ticket in named)
    width = 3 if any(ticket.group for ticket in named) else 2
    return Grid((say("paper.who-has-which", exam.lang),), tuple(tuple((cell,) for cell in row[:width]) for row in rows))
