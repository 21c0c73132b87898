"""Writing an exam's paper: the sheets, the key and the solutions as LaTeX and as PDF, and key.csv."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.errors import InputError, unknown
from problemgen.exam.model import Exam, Ticket
from problemgen.locales import message
from problemgen.render.answers import ticket_key, write_key_csv
from problemgen.render.bounded import try_layout
from problemgen.render.environment import DOCUMENTS, LATEX, TYPST
from problemgen.render.layout import Layouts, OwnLayout, read_layout
from problemgen.render.tex import FIGURES, TEX_ENGINES, compile_tex, seconds_for
from problemgen.render.tickets import sheet, solved_ticket
from problemgen.render.typesetting import Typst, join_pdfs

ENGINES = ("typst", *TEX_ENGINES, "none")

BATCH = 40
"""The most tickets set at once. Typst's memory grows with a document, so a larger exam is set in parts and joined."""
_KEYS_PER_TICKET = 6
_FIGURES_PER_TICKET = 6
_WORKERS = 3
_CONTENTS: dict[str, Callable[[Exam, Ticket], object]] = {
    "key": ticket_key,
    "sheets": sheet,
    "solutions": solved_ticket,
}
"""By document. The quickest to fill comes first, so that Typst has work as early as it can."""


def paper_stages(engine: str) -> tuple[str, ...]:
    """What `write_paper` passes to `progress`, each as it begins."""
    return (*_CONTENTS, "figures", *(() if engine == "none" else ("PDF",)))


def write_paper(
    exam: Exam,
    folder: Path,
    engine: str = "typst",
    layout: Path | None = None,
    progress: Callable[[str], None] | None = None,
    while_waiting: Callable[[], None] = lambda: None,
) -> None:
    """Fills an existing empty folder. After TexFailed, everything but the three PDFs is there.

    `while_waiting` is the caller's own work, which is done while Typst sets the last pages.
    """
    if engine not in ENGINES:
        raise unknown(message("layouts.engine"), engine, ENGINES)
    own = _own_layout(layout, engine) if layout else None
    if own:
        try_layout(partial(_rehearse, exam, own), len(exam.tickets), str(own.path))
    begin = progress or (lambda stage: None)
    with TemporaryDirectory(prefix="problemgen-") as root, ThreadPoolExecutor(_WORKERS) as pool:
        press = _Press(exam, folder, own, Typst(Path(root), apart=_is_large(exam)), pool)
        for document in _CONTENTS:
            begin(document)
            press.write(document, with_pdf=engine == "typst")
        begin("figures")
        press.write_figures()
        write_key_csv(exam, folder / "key.csv")
        while_waiting()
        if engine != "none":
            begin("PDF")
        press.finish()
        if engine in TEX_ENGINES:
            press.run_tex(engine)


def _is_large(exam: Exam) -> bool:
    return len(exam.tickets) > BATCH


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


def _rehearse(exam: Exam, own: OwnLayout, scratch: str) -> None:
    with TemporaryDirectory(dir=scratch) as root, ThreadPoolExecutor(1) as pool:
        press = _Press(exam, Path(scratch), own, Typst(Path(root)), pool)
        press.write(own.document, with_pdf=own.format == TYPST)
        press.finish()


class _Press:
    """Python fills the next layout while Typst, which runs outside the interpreter's lock, sets the last one."""

    def __init__(self, exam: Exam, folder: Path, own: OwnLayout | None, typst: Typst, pool: ThreadPoolExecutor) -> None:
        self.exam = exam
        self.folder = folder
        self.typst = typst
        self.pool = pool
        # Several parts of a large exam are in memory at once, so each is smaller than a whole small one.
        self.batch = max(BATCH // 2, 1) if _is_large(exam) else BATCH
        self.latex_layouts = Layouts(exam, LATEX, typst.number, own)
        self.typst_layouts = Layouts(exam, TYPST, typst.number, own)
        self.parts: dict[str, list[Future[Path]]] = {}
        self.running: deque[Future[Path]] = deque()
        self.put_off: dict[str, list[object]] = {}

    def write(self, document: str, *, with_pdf: bool) -> None:
        """A small exam's LaTeX is put off until Typst has all its work. A large one's tickets cannot all be kept."""
        tickets = self._tickets(document, with_pdf)
        if with_pdf and not _is_large(self.exam):
            self.put_off[document] = list(tickets)
        else:
            self._write_latex(document, tickets)

    def write_figures(self) -> None:
        """After the LaTeX, which may show a figure that a teacher's Typst layout leaves out."""
        for document, tickets in self.put_off.items():
            self._write_latex(document, iter(tickets))
        pictures, size = self.typst.pages, self.batch * _FIGURES_PER_TICKET
        for start in range(0, len(pictures), size):
            self._submit(FIGURES, partial(self.typst.figures, pictures[start : start + size]))

    def finish(self) -> None:
        for name, parts in self.parts.items():
            join_pdfs([part.result() for part in parts], self.folder / name)

    def run_tex(self, engine: str) -> None:
        seconds = seconds_for(len(self.exam.tickets))
        runs = [
            self.pool.submit(
                compile_tex, self.folder / f"{document}.tex", engine, seconds, self.latex_layouts.owner(document)
            )
            for document in DOCUMENTS
        ]
        for run in runs:
            run.result()

    def _write_latex(self, document: str, tickets: Iterator[object]) -> None:
        with (self.folder / f"{document}.tex").open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(self.latex_layouts.fill(document, tickets))

    def _tickets(self, document: str, with_pdf: bool) -> Iterator[object]:
        """Each is worked out once: a part goes to Typst, and then to the LaTeX layout that is reading this."""
        count = len(self.exam.tickets)
        size = self.batch * (_KEYS_PER_TICKET if document == "key" else 1)
        # A teacher's layout may have a cover or number its pages throughout, so it is set whole.
        own = self.typst_layouts.owner(document)
        size = count if own else size
        for start in range(0, count, size):
            tickets = [_CONTENTS[document](self.exam, ticket) for ticket in self.exam.tickets[start : start + size]]
            if with_pdf:
                source = "".join(self.typst_layouts.fill(document, iter(tickets)))
                self._submit(f"{document}.pdf", partial(self.typst.pdf, source, own))
            yield from tickets

    def _submit(self, name: str, job: Callable[[], bytes]) -> None:
        while len(self.running) > _WORKERS:
            self.running.popleft().result()
        parts = self.parts.setdefault(name, [])
        path = self.typst.root / f"{len(parts)}-{name}"

        def set_part() -> Path:
            path.write_bytes(job())
            return path

        parts.append(self.pool.submit(set_part))
        self.running.append(parts[-1])
