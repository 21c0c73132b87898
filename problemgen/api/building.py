"""Writing an exam's folder."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import chain, count
from pathlib import Path

from problemgen.api.paper_notes import booklet_notes, slip_notes
from problemgen.classroom.answer_sheet import blank_answers, is_untouched
from problemgen.errors import InputError, located
from problemgen.exam import store
from problemgen.exam.comparing import changed_variants, starts_with
from problemgen.exam.forms import Forms
from problemgen.exam.latecomers import adds_to, with_latecomers
from problemgen.exam.model import Exam
from problemgen.exam.spans import spans
from problemgen.files.sheets import read_sheet
from problemgen.files.staging import staged
from problemgen.locales import message
from problemgen.render.layout import FIGURE_FILES
from problemgen.render.paper import write_paper
from problemgen.render.tex import TexFailed
from problemgen.scan.printing import write_slips

ANSWERS = "answers.xlsx"
LAYOUTS = (".layout.typ", ".layout.tex")
"""The names for a copy of the teacher's layout, in which an amended key is set again."""

_DOCUMENTS = [f"{name}.{kind}" for name in ("sheets", "key", "solutions", "booklet") for kind in ("tex", "pdf")]
_SLIPS = ("slips.pdf", "slips.json")
_OUR_FILES = (store.FILE_NAME, "key.csv", *FIGURE_FILES, *_DOCUMENTS, *_SLIPS, *LAYOUTS)


@dataclass(frozen=True)
class Written:
    exam: Exam
    table: str
    """The name of the blank table for answers, which is not the usual one if that has been filled in."""
    notes: list[str]
    warnings: list[str]


def write_exam(
    exam: Exam,
    folder: Path,
    *,
    engine: str = "typst",
    layout: Path | None = None,
    force: bool = False,
    forms: Forms | None = None,
    progress: Callable[[str], None] | None = None,
) -> Written:
    """Write all of the files or none. The exception is a failed TeX run, which keeps everything but the PDFs.

    An exam that is already in the folder keeps its tickets and amendments. With `force` it moves to a subfolder.
    `forms` are printed beside those that the exam has.
    """
    exam = replace(exam, forms=exam.forms | (forms or Forms()))
    stored = _stored_exam(folder)
    is_same = stored is not None and starts_with(exam, stored.as_printed)
    notes, warnings, earlier, failure = list[str](), list[str](), "", None
    if not force:
        with located(str(folder)):
            exam = _continued(exam, stored, folder, is_same)
        if stored and len(exam.tickets) > len(stored.tickets):
            notes.append(message("building.added", kept=len(stored.tickets), count=len(exam.tickets)))
        if stored and stored.amendments:
            notes.append(message("building.still-amended", count=len(stored.amendments)))
        if stored and not is_same:
            warnings.append(message("building.drawn-otherwise"))
    elif _our_files(folder) and not (
        is_same and stored and not stored.amendments and not changed_variants(stored, exam)
    ):
        earlier = next(name for number in count(1) if not (folder / (name := f"{store.EARLIER}{number}")).exists())
        warnings += _replacement_warnings(stored, exam, folder / earlier)
    warnings += booklet_notes(exam) if exam.forms.booklet else ()
    warnings += slip_notes(exam)
    table = name_for_answers(folder, stored)
    with staged(folder, _OUR_FILES) as staging:
        if earlier:
            (staging / earlier).mkdir()
            for path in _our_files(folder):
                shutil.copyfile(path, staging / earlier / path.name)
        store.write_exam_file(exam, staging)
        (staging / table).write_bytes(blank_answers(exam))
        if exam.forms.slips:
            write_slips(exam, staging)
        try:
            write_paper(exam, staging, engine, layout, progress)
        except TexFailed as error:
            failure = error
        keep_layout(layout, staging)
    if failure:
        kept = message("building.tex-kept", folder=folder)
        raise InputError("\n".join([failure.cause, kept, *warnings]), failure.place)
    return Written(exam, table, notes, warnings)


def is_drawn_alike(folder: Path, seed: int | None, forms: Forms, *, force: bool) -> bool | None:
    """Tell whether to draw for a booklet, or None to leave it to the bank. An exam that goes on is drawn as it was."""
    stored = None if force or seed is None else _stored_exam(folder)
    return stored.is_alike if stored and stored.seed == seed else forms.booklet or None


def keep_layout(layout: Path | None, folder: Path) -> None:
    if layout:
        shutil.copyfile(layout, folder / f".layout{layout.suffix.lower()}")


def name_for_answers(folder: Path, stored: Exam | None) -> str:
    """Return the name for a blank table. Not even --force replaces one that anything has been typed into."""

    def is_blank(path: Path) -> bool:
        try:
            return stored is not None and is_untouched(read_sheet(path), stored)
        except InputError:
            return False

    names = chain([ANSWERS], (f"answers-{number}.xlsx" for number in count(2)))
    return next(name for name in names if not (folder / name).exists() or is_blank(folder / name))


def _our_files(folder: Path) -> list[Path]:
    return [folder / name for name in _OUR_FILES if (folder / name).is_file()]


def _stored_exam(folder: Path) -> Exam | None:
    try:
        return store.peek_exam(folder) if folder.is_dir() else None
    except InputError:
        return None


def _continued(drawn: Exam, stored: Exam | None, folder: Path, is_same: bool) -> Exam:
    """Return the exam to write, in which every ticket that may have been handed out stays as it is."""
    remedy = message("building.remedy")
    if stored is None:
        if (folder / store.FILE_NAME).exists():
            raise InputError(message("building.unreadable", remedy=remedy))
        if clash := next((name for name in _OUR_FILES if (folder / name).exists()), None):
            raise InputError(message("building.clash", name=clash, remedy=remedy))
        return drawn
    if is_same or adds_to(stored, drawn):
        return with_latecomers(stored, drawn)
    sentences = [message("building.different", seed=stored.seed, count=len(stored.tickets), code=stored.lang)]
    sentences += [message("building.use-amend", folder=folder), remedy]
    if stored.seed != drawn.seed:
        sentences.append(message("building.use-seed", seed=stored.seed))
    raise InputError(" ".join(sentences))


def _replacement_warnings(stored: Exam | None, exam: Exam, earlier: Path) -> list[str]:
    kept = message("building.kept-earlier", folder=earlier)
    if stored is None:
        return [kept]
    changed = changed_variants(stored, exam)
    fields = {"count": len(changed), "total": len(stored.tickets), "variants": spans(changed)}
    warnings = [message("building.changed", **fields) if changed else message("building.unchanged"), kept]
    return warnings + [message("building.amendments-lost")] * bool(stored.amendments)
