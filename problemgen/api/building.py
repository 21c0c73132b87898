"""Writing an exam's folder."""

from collections.abc import Callable
from dataclasses import replace
from itertools import chain, count
from pathlib import Path

from problemgen.classroom.answer_sheet import blank_answers, is_untouched
from problemgen.errors import InputError
from problemgen.exam import store
from problemgen.exam.model import Exam
from problemgen.files.sheets import read_sheet
from problemgen.files.staging import staged
from problemgen.render.paper import write_paper
from problemgen.render.tex import TexFailed

ANSWERS = "answers.xlsx"

_DOCUMENTS = [f"{name}.{kind}" for name in ("sheets", "key", "solutions") for kind in ("tex", "pdf")]
_OUR_FILES = (store.FILE_NAME, "key.csv", "figures.pdf", *_DOCUMENTS)


def write_exam(
    exam: Exam,
    folder: Path,
    *,
    engine: str = "typst",
    layout: Path | None = None,
    force: bool = False,
    progress: Callable[[str], None] | None = None,
) -> str:
    """All of the files or none. The exception is a failed TeX run, which keeps everything but the PDFs.

    Returns the name of the blank table for answers, which is not the usual one if that has been filled in.
    """
    if not force:
        _check_replaceable(folder, exam)
    failure = None
    table = _name_for_answers(folder)
    with staged(folder, _OUR_FILES) as staging:
        (staging / store.FILE_NAME).write_text(store.to_json(exam), encoding="utf-8", newline="\n")
        (staging / table).write_bytes(blank_answers(exam))
        try:
            write_paper(exam, staging, engine, layout, progress)
        except TexFailed as error:
            failure = error
    if failure:
        raise InputError(f"{failure.cause}\nThe .tex files and the key are in {folder}.", failure.place)
    return table


def _name_for_answers(folder: Path) -> str:
    """Not even --force replaces a table that anything has been typed into."""

    def is_blank(path: Path) -> bool:
        try:
            return is_untouched(read_sheet(path), store.read_exam(folder))
        except InputError:
            return False

    names = chain([ANSWERS], (f"answers-{number}.xlsx" for number in count(2)))
    return next(name for name in names if not (folder / name).exists() or is_blank(folder / name))


def _check_replaceable(folder: Path, exam: Exam) -> None:
    """The same exam may be built again, or with more variants: every ticket already handed out stays valid."""
    remedy = "Choose another folder with -o, or add --force to replace it."
    if not (folder / store.FILE_NAME).exists():
        if clash := next((name for name in _OUR_FILES if (folder / name).exists()), None):
            raise InputError(f"this folder already holds a {clash}. {remedy}", str(folder))
        return
    try:
        earlier = store.read_exam(folder)
    except InputError:
        raise InputError(f"this folder holds an exam that cannot be read. {remedy}", str(folder)) from None
    if _unnamed(earlier) != _unnamed(replace(exam, tickets=exam.tickets[: len(earlier.tickets)])):
        if earlier.seed != exam.seed:
            remedy += f" To keep its tickets and add more, build the same bank with --seed {earlier.seed}."
        raise InputError(
            f"this folder holds a different exam (seed {earlier.seed}, {len(earlier.tickets)} variants, language "
            f"{earlier.lang}), whose tickets may have been handed out. {remedy}",
            str(folder),
        )
    for old, new in zip(earlier.tickets, exam.tickets, strict=False):
        if old.student not in ("", new.student):
            raise InputError(
                f"variant {old.variant} here belongs to {old.student}, and may have been handed out. Use the same "
                f"--roster, with any new students at its end. {remedy}",
                str(folder),
            )


def _unnamed(exam: Exam) -> str:
    return store.to_json(replace(exam, tickets=tuple(replace(ticket, student="") for ticket in exam.tickets)))
