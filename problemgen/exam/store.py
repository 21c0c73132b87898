"""exam.json: an exam frozen whole, so that marking and exporting need neither the templates nor a new draw."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import msgspec

from problemgen.errors import InputError
from problemgen.exam.model import Exam, Ticket
from problemgen.exam.records import ExamReader, exam_record
from problemgen.exam.soundness import check_exam
from problemgen.files.own_language import use_words
from problemgen.files.text import read_text
from problemgen.locales import LANGUAGES, current_language, message, speaking, suggest_language

FORMAT = 1
FILE_NAME = "exam.json"
MADE_UP = "made-up"
"""The subfolder for a made-up class."""
EARLIER = "earlier-"
"""With a number, the subfolder in which a replaced exam is kept."""
MAX_BYTES = 500_000_000


def to_json(exam: Exam) -> str:
    data = {"format": FORMAT, **exam_record(exam)}
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False) + "\n"


def from_json(text: str, place: str = FILE_NAME) -> Exam:
    data = _parsed(text, place)
    with _checking(place):
        return _checked(_reader(data).exam(data))


def read_exam(folder: Path) -> Exam:
    path = _exam_file(folder)
    return from_json(read_text(path, MAX_BYTES), str(path))


def peek_exam(folder: Path) -> Exam:
    """Read an exam other than the one at hand, whose language messages should not take."""
    with speaking(current_language()):
        return read_exam(folder)


def write_exam_file(exam: Exam, folder: Path) -> None:
    (folder / FILE_NAME).write_text(to_json(exam), encoding="utf-8", newline="\n")


def read_ticket(folder: Path, variant: int) -> tuple[Exam, Ticket]:
    """Return the exam without its tickets and history, and this ticket. It is much quicker than reading them all."""
    path = _exam_file(folder)
    data = _parsed(read_text(path, MAX_BYTES), str(path))
    with _checking(str(path)):
        reader, count = _reader(data), len(data["tickets"])
        if 1 <= variant <= count:
            ticket = reader.ticket(variant, data["tickets"][variant - 1])
            data.pop("original", None)
            exam = reader.exam(data | {"tickets": [], "amendments": []})
            _checked(replace(exam, tickets=(ticket,)))
            return exam, ticket
    raise InputError(message("exam.no-variant", variant=variant, count=count))


def _exam_file(folder: Path) -> Path:
    path = folder if folder.is_file() else folder / FILE_NAME
    if not path.is_file():
        raise InputError(message("exam.no-exam", name=FILE_NAME), str(folder))
    return path


def _parsed(text: str, place: str) -> dict[str, Any]:
    with _checking(place):
        data = msgspec.json.decode(text, type=dict[str, Any])
        stated = msgspec.convert(data.pop("format"), int)
        suggest_language(data.get("lang", ""))
    if stated != FORMAT:
        raise InputError(message("exam.newer", stated=stated, known=FORMAT), place)
    return data


def _reader(data: dict[str, Any]) -> ExamReader:
    return ExamReader(data.pop("blueprints"), data.pop("images", []))


def _checked(exam: Exam) -> Exam:
    check_exam(exam)
    if exam.lang not in LANGUAGES:
        use_words(exam.lang, exam.words)
        suggest_language(exam.lang)
    return exam


@contextmanager
def _checking(place: str) -> Iterator[None]:
    try:
        yield
    except (TypeError, ValueError, LookupError, ArithmeticError, AttributeError, RecursionError) as error:
        raise InputError(message("exam.damaged", detail=str(error)[:100]), place) from None
