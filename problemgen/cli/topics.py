"""The shipped topics of theory questions, as `list` shows them."""

from typing import Any

from problemgen.exam.theory.lists import load_questions, shipped_topics
from problemgen.locales import message, pick


def topics_json(lang: str) -> list[dict[str, Any]]:
    """Return each topic's id and title, and how many questions it has of each kind."""
    described = []
    for topic in map(load_questions, shipped_topics().values()):
        kinds = [question.kind for question in topic.questions]
        counts = {kind: kinds.count(kind) for kind in ("open", "choice")}
        described.append({"id": topic.id, "title": pick(topic.title, lang), **counts})
    return described


def topic_rows(lang: str) -> list[tuple[str, ...]]:
    """Return the same as a table, with its headings."""
    headings = map(message, ("theory.topic", "cli.title", "theory.column-open", "theory.column-choice"))
    return [tuple(headings), *(tuple(map(str, topic.values())) for topic in topics_json(lang))]
