"""What a teacher should know of an exam's paper before printing it."""

from collections.abc import Iterator
from pathlib import Path

from problemgen.exam.alike import form_of
from problemgen.exam.model import Exam
from problemgen.exam.spans import spans
from problemgen.exam.theory.model import is_question
from problemgen.locales import language, message, say
from problemgen.render.pages import pages_per_ticket


def page_notes(exam: Exam, folder: Path) -> Iterator[str]:
    """Yield how many pages a ticket has, and what follows from that. There is nothing to say without a PDF."""
    sheets, lang = folder / "sheets.pdf", exam.lang
    if not sheets.is_file() or not (pages := pages_per_ticket(exam, sheets)):
        return
    if exam.look == "half" and len(pages) % 2 and pages[-1] == 1:
        pages = pages[:-1] or pages  # The odd one out has nobody to share with.
    least, most = max(1, int(min(pages))), int(max(pages))
    if not most:
        yield say("forms.two-to-a-sheet", lang)
        return
    if exam.look == "half" and len(exam.tickets) > 1:
        yield say("forms.too-long", lang, variants=spans(n for n, count in enumerate(pages, 1) if count >= 1))
    count = str(most) if least == most else f"{least}–{most}"
    yield say(language(lang).plural_key("forms.pages", most), lang, count=count)
    if most > 1 and any(count % 2 for count in pages):
        yield say("forms.is-duplex" if exam.forms.duplex else "forms.use-duplex", lang)


def booklet_notes(exam: Exam) -> Iterator[str]:
    """Yield which problems the booklet has to state more than once, and why."""
    columns = zip(*(ticket.tasks for ticket in exam.as_printed.tickets), strict=True)
    mixed = [
        tasks[0].number
        for tasks in columns
        if not is_question(tasks[0].problem.blueprint) and len({form_of(task.problem) for task in tasks}) > 1
    ]
    if mixed:
        yield say("forms.several-forms" if exam.is_alike else "forms.not-alike", exam.lang, numbers=spans(mixed))


def slip_notes(exam: Exam) -> Iterator[str]:
    """Yield a warning if the bank takes points for a missing unit, which nobody writes on an answer slip."""
    if exam.forms.slips and exam.marking.without_unit < 1:
        yield message("forms.slips-without-unit")
