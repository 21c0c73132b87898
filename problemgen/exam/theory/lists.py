"""Reading lists of questions: the shipped topics, a teacher's own files, and questions written in a bank."""

import re
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from problemgen.errors import InputError, located
from problemgen.exam.theory.model import MAX_OPTIONS, Question
from problemgen.exam.theory.topics import shipped_topics
from problemgen.files import fields
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of, read_yaml
from problemgen.formula.tree import Expr
from problemgen.locales import Text, is_language_code, message
from problemgen.template.index import is_path, own_file
from problemgen.template.model import Passage
from problemgen.template.prose import Placeholder, split_prose
from problemgen.template.values import read_id, read_text

MAX_QUESTIONS = 1000
MAX_OPTION_LENGTH = 500
QUESTION_KEYS = ("id", "answer", "right", "wrong", "last")
OWN = "questions"
"""The topic of the questions that are written in the bank itself."""
_NAME = re.compile(r"^\S*$|^theory[ _]\w+$|\btheory-|\.(?:ya?ml|txt|docx?|xlsx?|csv)\b", re.IGNORECASE)
"""What is meant for a topic or a file, even a mistyped one, and must not be printed as a question."""


@dataclass(frozen=True)
class QuestionList:
    id: str
    title: Text
    questions: tuple[Question, ...]


def load_questions(path: Path) -> QuestionList:
    """Read a file of questions."""
    topic = next((name for name, known in shipped_topics().items() if known == path), path.stem)
    entries = fields.document(read_yaml(path), message("theory.a-list"), ["questions"], ["title"])
    questions = _distinct([_read_question(item, topic) for item in _items(entries["questions"])])
    return QuestionList(topic, read_text(entries.get("title", topic), "`title`"), questions)


def named_questions(node: Any, folder: Path | None) -> tuple[Question, ...]:
    """Read a bank's `questions`: each item is a shipped topic, a file in `folder`, or a question."""
    questions: list[Question] = []
    for item in _items(node):
        if not isinstance(item, str) or not _NAME.search(item):
            questions.append(_read_question(item, OWN))
        elif not is_path(item) and item not in shipped_topics():
            raise unknown(message("theory.a-topic"), item, shipped_topics(), place_of(item))
        else:
            with located(place_of(item)):
                questions += load_questions(shipped_topics().get(item) or own_file(folder, item)).questions
    return _distinct(questions)


def wording(question: Question) -> tuple[str, ...]:
    """Return what is equal for two questions that read the same."""
    texts = (*(passage.text for passage in question.text), *question.options)
    return tuple(sorted(phrase.casefold() for text in texts for phrase in text.values()))


def _items(node: Any) -> list[Any]:
    items = fields.limited_items(node, "`questions`", MAX_QUESTIONS)
    if not items:
        raise InputError(message("theory.no-questions"), place_of(node))
    return items


def _distinct(questions: list[Question]) -> tuple[Question, ...]:
    seen: dict[object, Question] = {}
    for question in questions:
        for mark in (wording(question), (question.topic, question.id)):
            if (other := seen.setdefault(mark, question)) is not question:
                raise InputError(message("theory.same-question", other=other.place), question.place)
    return tuple(questions)


def _read_question(node: Any, topic: str) -> Question:
    is_bare = isinstance(node, str) or (isinstance(node, dict) and all(k != "id" and is_language_code(k) for k in node))
    if not is_bare and isinstance(node, dict) and len(node) == 1 and node.keys().isdisjoint(("text", *QUESTION_KEYS)):
        raise InputError(message("theory.colon"), place_of(node))
    entries = {"text": node} if is_bare else fields.section(node, message("theory.a-question"), ["text"], QUESTION_KEYS)
    text = _read_words(entries["text"], "`text`")
    with located(place_of(entries["text"])):
        if any(isinstance(piece, Placeholder | Expr) for prose in text.values() for piece in split_prose(prose)):
            raise InputError(message("theory.no-quantities"))
    options, right, fixed = _read_options(entries, place_of(node))
    # Made from the words, so that it stays when other questions are added.
    words = [next(iter(phrase.values())) for phrase in (text, *options)]
    name = f"q{zlib.crc32(' '.join(sorted(words)).encode()):08x}"
    if "id" in entries and (name := read_id(entries["id"], "`id`")) == "ask":
        name = "ask-"
    answer = _read_words(entries["answer"], "`answer`") if "answer" in entries else {}
    return Question(topic, name, (Passage(text),), options, right, fixed, answer, place_of(node))


def _read_options(entries: dict[str, Any], place: str) -> tuple[tuple[Text, ...], int, int]:
    """Return the options, the index of the right one, and how many of the last stay in place."""
    if entries.keys().isdisjoint(("right", "wrong", "last")):
        return (), 0, 0
    wrong = fields.number_list(entries.get("wrong"))
    if "right" not in entries or isinstance(entries["right"], list) or not 1 <= len(wrong) < MAX_OPTIONS:
        raise InputError(message("theory.right-and-wrong", most=MAX_OPTIONS - 1), place)
    right = _read_words(entries["right"], "`right`")
    options = [right, *(_read_words(item, "`wrong`") for item in wrong)]
    phrases = [pair for option in options for pair in option.items()]
    for pair in phrases:
        with located(place):
            fields.limit_length(pair[1], f"«{pair[1][:30]}…»", MAX_OPTION_LENGTH)
        if phrases.count(pair) > 1:
            raise InputError(message("theory.same-options", option=pair[1]), place)
    if "last" not in entries:
        return tuple(options), 0, 0
    words = set(_read_words(entries["last"], "`last`").values())
    last = next((option for option in options if words & set(option.values())), None)
    if last is None:
        raise InputError(message("theory.last-unknown"), place_of(entries["last"]))
    options.sort(key=lambda option: option is last)
    return tuple(options), options.index(right), 1


def _read_words(node: Any, what: str) -> Text:
    text = read_text(node, what)
    if not all(text.values()):
        raise InputError(message("theory.empty", what=what), place_of(node))
    return text
