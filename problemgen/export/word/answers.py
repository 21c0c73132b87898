"""What the teacher keeps: the key and the worked solutions."""

from problemgen.batches import batched
from problemgen.exam.history import history_lines
from problemgen.export.word.file import WordFile
from problemgen.export.word.flow import Flow
from problemgen.export.word.runs import emphasis, strong
from problemgen.render.answers import ticket_key
from problemgen.render.contents import TicketKey
from problemgen.render.tickets import solved_ticket

_KEY_COLUMNS_MM = (10, 45, 31)
_MOST_ROWS_TOGETHER = 30


def add_key(file: WordFile) -> None:
    exam, page = file.exam, Flow(file)
    file.start_pages(file.word("key"), on_new_sheet=exam.forms.duplex)
    page.paragraph("Title", exam.title)
    page.paragraph("Heading 1", file.word("key"))
    for line in (file.word("key-note"), f"{file.word('seed')}: {exam.seed}", *history_lines(exam, exam.lang)):
        page.paragraph("Note", line)
    for pair in batched(exam.tickets, 2):
        is_short = len(pair[0].parts) <= _MOST_ROWS_TOGETHER
        columns = page.kept(is_short).columns(page.width / 2, page.width / 2)
        for column, ticket in zip(columns, pair, strict=False):
            _ticket_key(column.kept(False), ticket_key(exam, ticket))
        page.paragraph("Gap")


def _ticket_key(page: Flow, key: TicketKey) -> None:
    page.paragraph("Caption", strong(f"{key.heading}. {key.student}" if key.student else key.heading))
    table, cells = page.table(_KEY_COLUMNS_MM, len(key.rows))
    table._tbl.tblStyle_val = "TableGrid"
    for row, (part, answer, accepted) in zip(key.rows, cells, strict=True):
        part.paragraph("Table Text", row.part)
        if row.heading:
            answer.paragraph("Table Label", emphasis(row.heading))
        answer.paragraph("Table Label", *row.answer)
        accepted.paragraph("Table Text", *row.accepted)
    page.paragraph("Gap")


def add_solutions(file: WordFile) -> None:
    page = Flow(file)
    for ticket in file.exam.tickets:
        solved = solved_ticket(file.exam, ticket)
        file.start_pages(solved.heading)
        page.paragraph("Heading 1", f"{solved.heading}. {file.word('solutions')}")
        page.paragraph("Note", " · ".join(filter(None, (file.exam.title, solved.student))))
        for problem in solved.problems:
            worked = problem.solution
            page.paragraph("Heading 2", f"{problem.heading}. {worked.title}")
            for word, line in (("given", worked.given), ("in-si", worked.conversions), ("find", worked.find)):
                if line:
                    page.kept().paragraph("Normal", emphasis(f"{file.word(word)}: "), *line, ".")
            page.blocks(worked.blocks)
            page.paragraph("Answer", strong(f"{file.word('answer')}: "), *worked.answers, ".")
