"""What was read, as a table that `grade` takes and a page that shows each doubtful answer beside its picture."""

import base64
from collections.abc import Mapping, Sequence
from html import escape

from problemgen.classroom.answer_sheet import Handed
from problemgen.exam.model import Exam
from problemgen.locales import say
from problemgen.scan.cells import ScannedAnswer

Answers = Mapping[int, Mapping[str, ScannedAnswer]]

_STYLE = (
    "body{font:16px system-ui,sans-serif;max-width:62rem;margin:1rem auto;padding:0 1rem}"
    "figure{margin:1rem 0;break-inside:avoid}img{max-width:100%;border:1px solid #bbb}mark{background:#fff2cc}"
)


def students(exam: Exam, answers: Answers) -> list[Handed]:
    """Return a row for each slip that was read, and an empty one for each student who has none."""
    return [
        Handed(
            ticket.student,
            ticket,
            {part: cell.text for part, cell in answers.get(ticket.variant, {}).items()},
            tuple(part for part, cell in answers.get(ticket.variant, {}).items() if cell.doubt),
        )
        for ticket in exam.tickets
        if ticket.student or ticket.variant in answers
    ]


def review_page(exam: Exam, answers: Answers, reports: Sequence[str], table: str) -> str:
    """Return one HTML file with the reports, and the picture of each doubtful answer."""
    title, body = escape(f"{say('scan.to-check', exam.lang)}: {exam.title}"), []
    for variant, cells in answers.items():
        if doubtful := {part: cell for part, cell in cells.items() if cell.doubt}:
            body.append(f"<h2>{escape(f'{exam.heading(variant)} {exam.ticket(variant).student}')}</h2>")
            body += (_figure(part, cell, exam.lang) for part, cell in doubtful.items())
    listed = "".join(f"<li>{escape(report)}</li>" for report in reports)
    return (
        f'<!doctype html><html lang="{exam.lang}"><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{title}</title><style>{_STYLE}</style>'
        f"<h1>{title}</h1><p>{escape(say('scan.how-to-check', exam.lang, table=table))}</p><ul>{listed}</ul>"
        f"{''.join(body)}</html>\n"
    )


def _figure(part: str, cell: ScannedAnswer, lang: str) -> str:
    reason = escape(say(f"scan.doubt-{cell.doubt}", lang))
    caption = f"<b>{escape(part)}</b> <mark>{escape(cell.text or '—')}</mark> {reason}"
    source = f"data:image/png;base64,{base64.b64encode(cell.picture).decode()}"
    return f'<figure><figcaption>{caption}</figcaption><img alt="{escape(part)}" src="{source}"></figure>'
