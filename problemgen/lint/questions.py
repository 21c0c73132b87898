"""Checking a file of theory questions for what gives an answer away, or is missing in a language."""

from collections.abc import Iterator
from pathlib import Path

from problemgen.errors import InputError
from problemgen.exam.theory.lists import load_questions
from problemgen.exam.theory.model import Question
from problemgen.locales import message
from problemgen.template.faults import Faults

_LONGER, _SHORT = 1.5, 20
"""A right option stands out when it is so many times as long as any other, unless it has no more letters than this."""


def lint_questions(path: Path, faults: Faults) -> list[str]:
    """Add the file's faults to `faults`, and return the notes on it."""
    questions = load_questions(path).questions
    for question in questions:
        faults.add(*_untranslated(question))
    written = [question for question in questions if question.kind == "open"]
    notes = [message("theory.counts", open=len(written), choice=len(questions) - len(written))]
    if lacking := sum(not question.answer for question in written):
        notes.append(message("theory.no-model-answer", count=lacking))
    return notes + [f"{one.place}: {message('theory.stands-out')}" for one in questions if _stands_out(one)]


def _untranslated(question: Question) -> Iterator[InputError]:
    """Yield a fault if an option lacks a language that the question's own words are written in."""
    text = question.text[0].text
    languages = text.keys() if len(set(text.values())) == len(text) else set()
    if lacking := sorted({lang for option in question.options for lang in languages - option.keys()}):
        yield InputError(message("theory.option-untranslated", codes=", ".join(lacking)), question.place)


def _stands_out(question: Question) -> bool:
    if not question.options:
        return False
    right, wrong = question.options[question.right], [*question.options]
    del wrong[question.right]
    return any(
        len(words) > max(_SHORT, *(_LONGER * len(option.get(lang, words)) for option in wrong))
        for lang, words in right.items()
    )
