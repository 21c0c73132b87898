"""Writing an exam's paper: the sheets, the key, the solutions and a booklet as LaTeX and as PDF, and key.csv."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.batches import batched
from problemgen.errors import InputError, unknown
from problemgen.exam.model import Exam, Ticket
from problemgen.locales import message
from problemgen.render.answers import ticket_key, write_key_csv
from problemgen.render.booklet import booklet
from problemgen.render.bounded import try_layout
from problemgen.render.environment import LATEX, TYPST
from problemgen.render.layout import FIGURES, Layouts, OwnLayout, read_layout
from problemgen.render.pdf_parts import WORKERS, PdfParts
from problemgen.render.tex import TEX_ENGINES, compile_tex, seconds_for
from problemgen.render.tickets import sheet, solved_ticket
from problemgen.render.typesetting import Typst

ENGINES = ("typst", *TEX_ENGINES, "none")

BATCH = 40
"""The most tickets set at once. Typst's memory grows with a document, so a larger exam is set in parts and joined."""
_KEYS_PER_TICKET = 6
_FIGURES_PER_TICKET = 6
_CONTENTS: dict[str, Callable[[Exam, Ticket], object]] = {
    "solutions": solved_ticket,
    "sheets": sheet,
    "key": ticket_key,
}
"""By document. The slowest to typeset comes first, so that Typst works on it while the others are filled."""


def paper_stages(engine: str, *, with_booklet: bool = False) -> tuple[str, ...]:
    """Return what `write_paper` passes to `progress`, each as it begins."""
    return (*_CONTENTS, *["booklet"] * with_booklet, "figures", *(() if engine == "none" else ("PDF",)))


def write_paper(
    exam: Exam,
    folder: Path,
    engine: str = "typst",
    layout: Path | None = None,
    progress: Callable[[str], None] | None = None,
    *,
    only: Sequence[str] = (),
    figures: str = FIGURES,
) -> None:
    """Write the documents, or `only` some, into an existing folder. After TexFailed, all but their PDFs is there."""
    if engine not in ENGINES:
        raise unknown(message("layouts.engine"), engine, ENGINES)
    own = _own_layout(layout, engine) if layout else None
    if own and not only:
        _check_forms(own, exam)
    documents = only or [*_CONTENTS, *["booklet"] * exam.forms.booklet]
    if own and own.document in documents:
        try_layout(partial(_fill_own_layout, exam, own), len(exam.tickets), str(own.path))
    begin = progress or (lambda stage: None)
    with TemporaryDirectory(prefix="problemgen-") as scratch, ThreadPoolExecutor(WORKERS) as pool:
        typst = Typst(Path(scratch), in_subprocess=len(exam.tickets) > BATCH)
        pdfs = PdfParts(Path(scratch), pool)
        latex, typeset = (Layouts(exam, format, typst.number, own, figures) for format in (LATEX, TYPST))
        for document in documents:
            begin(document)
            if engine == "typst":
                tickets: Iterable[object] = _typeset_tickets(exam, document, typeset, typst, pdfs)
            else:
                tickets = _contents(exam, document, exam.tickets)
            with (folder / f"{document}.tex").open("w", encoding="utf-8", newline="\n") as file:
                file.writelines(latex.fill(document, tickets))
        begin("figures")
        for pages in batched(typst.pages, _part_size(exam) * _FIGURES_PER_TICKET):
            pdfs.add(figures, partial(typst.figures, pages))
        write_key_csv(exam, folder / "key.csv")
        if engine != "none":
            begin("PDF")
        pdfs.join_into(folder)
        if engine in TEX_ENGINES:
            seconds = seconds_for(len(exam.tickets))
            runs = [
                pool.submit(copy_context().run, compile_tex, folder / f"{name}.tex", engine, seconds, latex.owner(name))
                for name in documents
            ]
            for run in runs:
                run.result()


def _contents(exam: Exam, document: str, tickets: Iterable[Ticket]) -> Iterable[object]:
    """Return what a layout loops over: an item for each ticket, or the one booklet."""
    return [booklet(exam)] if document == "booklet" else map(partial(_CONTENTS[document], exam), tickets)


def _typeset_tickets(exam: Exam, document: str, layouts: Layouts, typst: Typst, pdfs: PdfParts) -> Iterator[object]:
    """Yield a document's tickets, and hand each batch to Typst on the way, so that none is worked out twice."""
    size = _part_size(exam) * (_KEYS_PER_TICKET if document == "key" else 1)
    # A teacher's layout may have a cover or number its pages throughout, so it is set whole.
    own = layouts.owner(document)
    for batch in batched(exam.tickets, len(exam.tickets) if own or document == "booklet" else size):
        tickets = list(_contents(exam, document, batch))
        pdfs.add(f"{document}.pdf", partial(typst.pdf, "".join(layouts.fill(document, iter(tickets))), own))
        yield from tickets


def _part_size(exam: Exam) -> int:
    """Return the tickets in one part. Several parts of a large exam are in memory at once, so they are smaller."""
    return max(BATCH // 2, 1) if len(exam.tickets) > BATCH else BATCH


def _own_layout(path: Path, engine: str) -> OwnLayout:
    own = read_layout(path)
    if own.format == LATEX and engine == "typst":
        raise InputError(
            message("layouts.latex-unused"),
            str(path),
        )
    if own.format == TYPST and engine != "typst":
        raise InputError(message("layouts.typst-unused", engine=engine), str(path))
    return own


def _check_forms(own: OwnLayout, exam: Exam) -> None:
    """Refuse a layout that would not be used, or that would silently ignore `--duplex`."""
    if own.document == "booklet" and not exam.forms.booklet:
        raise InputError(message("forms.no-booklet"), str(own.path))
    if exam.forms.duplex and own.is_whole and "duplex" not in own.source:
        raise InputError(message("forms.layout-not-duplex"), str(own.path))


def _fill_own_layout(exam: Exam, own: OwnLayout, scratch: str) -> None:
    """Fill a teacher's layout, and typeset it if it is Typst's, for the errors alone."""
    typst = Typst(Path(scratch))
    tickets = _contents(exam, own.document, exam.tickets)
    source = "".join(Layouts(exam, own.format, typst.number, own).fill(own.document, tickets))
    if own.format == TYPST:
        typst.pdf(source, own)
