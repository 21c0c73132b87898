"""`problemgen amend`."""

import re
from pathlib import Path

import click

from problemgen.api.amending import Request, amend_exam, rewrite_folder
from problemgen.cli.common import EXAM_FOLDER, MESSAGE_LANG, print_warnings, read_pairs, with_extension
from problemgen.errors import InputError
from problemgen.exam.amending import undone
from problemgen.exam.effects import effects, risks
from problemgen.exam.history import history_lines
from problemgen.exam.model import Exam
from problemgen.exam.store import read_exam
from problemgen.locales import current_language, message


@click.command()
@EXAM_FOLDER
@click.option("--tolerance", multiple=True, metavar="T", help="3% for the whole exam, or 2b=5% for a part or problem.")
@click.option("--drop", multiple=True, metavar="PART", help="Leave a part (2b) or a problem (2) out of the total.")
@click.option("--award", multiple=True, metavar="PART", help="Give everybody the points of a part or a problem.")
@click.option(
    "--from",
    "banks",
    multiple=True,
    type=with_extension,
    metavar="BANK",
    help="A corrected bank or template. The keys are worked out again from the printed givens.",
)
@click.option("--rename", multiple=True, metavar="VARIANT=NAME", help="Correct a student's name.")
@click.option("--undo", count=True, help="Take back the last amendment.")
@click.option("--engine", metavar="E", help="For the key and the solutions; the one that made them by default.")
@click.option("--layout", type=Path, metavar="FILE", help="Your own layout; the one given to `build` by default.")
@MESSAGE_LANG
def amend(
    folder: Path,
    tolerance: tuple[str, ...],
    drop: tuple[str, ...],
    award: tuple[str, ...],
    banks: tuple[str, ...],
    rename: tuple[str, ...],
    undo: int,
    engine: str | None,
    layout: Path | None,
) -> None:
    """Correct the marking of tickets that were handed out. The tickets themselves never change.

    The options repeat. With none, it lists the exam's amendments.

    Example: problemgen amend out/tickets --tolerance 3% --drop 2b
    """
    stored = read_exam(folder)
    folder = folder if folder.is_dir() else folder.parent
    request = Request(tolerance, drop, award, banks[-1] if banks else None, _read_names(rename))
    is_asked = any((tolerance, drop, award, banks, rename))
    if undo and is_asked:
        raise InputError(message("amend.undo-alone"))
    warnings: list[str] = []
    exam = undone(stored, undo) if undo else stored
    for bank in banks[:-1]:
        exam = amend_exam(exam, Request(bank=bank), warnings.append)
    if is_asked:
        exam = amend_exam(exam, request, warnings.append)
    is_changed = exam is not stored
    if is_changed or engine or layout:
        rewrite_folder(folder, stored, exam, engine=engine, layout=layout)
    print_warnings([*warnings, *risks(stored, exam)])
    if undo:
        print(message("amend.undone"), *_history(stored)[-undo:], sep="\n")
    elif is_asked and not is_changed:
        print(message("amend.no-change"))
    print(message("amend.history" if exam.amendments else "amend.no-history"), *_history(exam), sep="\n")
    if is_changed:
        print(*effects(stored, exam), message("amend.written", folder=folder), sep="\n")


def _history(exam: Exam) -> list[str]:
    return [f"  {line}" for line in history_lines(exam, current_language())]


def _read_names(arguments: tuple[str, ...]) -> dict[int, str]:
    names = read_pairs(arguments, message("amend.rename-example"))
    for variant in names:
        if not re.fullmatch("[0-9]{1,6}", variant):
            raise InputError(message("cli.not-a-pair", example=message("amend.rename-example")), f"'{variant[:60]}'")
    return {int(variant): name for variant, name in names.items()}
