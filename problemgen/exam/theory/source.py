"""A bank's entry that sets theory questions: `questions` from lists, or `what-if` ones derived from templates."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from problemgen.errors import InputError, located
from problemgen.exam.theory.derived import derived_questions
from problemgen.exam.theory.lists import named_questions
from problemgen.exam.theory.model import Question
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.locales import message
from problemgen.template.model import Template

MAX_COUNT = 50
MAX_TEMPLATES = 100


@dataclass(frozen=True)
class QuestionSource:
    questions: tuple[Question, ...]
    count: int
    """How many of them a ticket has, each as a problem of its own."""


def sets_questions(node: Any) -> bool:
    """Tell whether an entry of a bank's `problems` is for theory questions."""
    return isinstance(node, dict) and ("questions" in node or "what-if" in node)


def read_question_source(node: Any, folder: Path | None, load: Callable[[str], Template]) -> QuestionSource:
    """Read such an entry, but for its `points`. `load` reads a template by its id or path."""
    if "questions" in node:
        entries = fields.section(node, message("bank.problem"), ["questions"], ["kind", "count", "points"])
        questions = _of_one_kind(named_questions(entries["questions"], folder), entries.get("kind"), place_of(node))
    else:
        entries = fields.section(node, message("bank.problem"), ["what-if"], ["change", "find", "count", "points"])
        questions = _derived(entries, load)
    count = fields.whole(entries.get("count", "1"), "`count`", 1, MAX_COUNT)
    if count > (different := len({question.subject or id(question) for question in questions})):
        raise InputError(message("theory.too-few", count=different), place_of(node))
    return QuestionSource(questions, count)


def _derived(entries: dict[str, Any], load: Callable[[str], Template]) -> tuple[Question, ...]:
    """Return the questions of the named templates. One that gives none is passed over, if another gives some."""
    changed, results = (fields.words(entries.get(key), f"`{key}`") for key in ("change", "find"))
    questions: list[Question] = []
    refusals = []
    for name in fields.limit_length(fields.words(entries["what-if"], "`what-if`"), "`what-if`", MAX_TEMPLATES):
        with located(place_of(name)):
            template = load(name)
        try:
            questions += derived_questions(template, changed, results)
        except InputError as error:
            refusals.append(InputError(error.cause, error.place or place_of(name)))
    if not questions:
        raise refusals[0] if refusals else InputError(message("theory.no-questions"), place_of(entries))
    for wanted, index in ((changed, 1), (results, 2)):
        asked = dict.fromkeys(question.subject[index] for question in questions)
        for name in wanted:
            fields.one_of(name, message("template.quantity"), asked)
    return tuple(questions)


def _of_one_kind(questions: tuple[Question, ...], stated: Any, place: str) -> tuple[Question, ...]:
    if stated is None:
        if len({question.kind for question in questions}) > 1:
            raise InputError(message("theory.which-kind"), place)
        return questions
    kind = fields.one_of(stated, "`kind`", ("open", "choice"))
    if chosen := tuple(question for question in questions if question.kind == kind):
        return chosen
    raise InputError(message("theory.none-of-kind", kind=kind), place_of(stated))
