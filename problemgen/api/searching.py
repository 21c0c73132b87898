"""Finding templates by words of their titles, texts, quantities, laws and topics, in any language."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from problemgen.api.practice import Topic
from problemgen.files import fields
from problemgen.files.yaml import read_yaml
from problemgen.locales import LANGUAGES
from problemgen.template.index import shipped_templates
from problemgen.template.library import shipped_glossary
from problemgen.template.listing import Listed

_ALIKE = str.maketrans("ёґєэїіы", "егееиии", "'’ʼ`")
_MOST_WORDS = 8


@dataclass(frozen=True)
class Contents:
    """What a shipped template is about."""

    words: frozenset[str]
    notions: frozenset[str]
    """The glossary's quantities and laws that it uses."""
    mistakes: frozenset[str]


def search(topics: Iterable[Topic], query: str) -> list[str]:
    """Return the ids of the templates that have every word of the query, in any grammatical form."""
    stems = [_stem(word) for word in _words(query[:200])[:_MOST_WORDS]]

    def matches(topic: Topic, listed: Listed) -> bool:
        titles = " ".join([*map(topic.title, LANGUAGES), listed.id, *listed.title.values()])
        words = {*_words(titles), *contents(listed.id).words}
        return all(any(word.startswith(stem) for word in words) for stem in stems)

    return [listed.id for topic in topics for listed in topic.templates if not stems or matches(topic, listed)]


def contents(template: str) -> Contents:
    """Describe a shipped template. Any other has no contents."""
    return _contents(template) if template in shipped_templates() else Contents(frozenset(), frozenset(), frozenset())


@cache
def _contents(template: str) -> Contents:
    node, glossary = read_yaml(shipped_templates()[template]), shipped_glossary()
    quantities = [one for one in node.get("quantities", {}).values() if isinstance(one, dict)]
    entries = [one["is"] for one in quantities if one.get("is") in glossary.quantities]
    laws = [law for key in node.get("equations", ()) if (law := key.split()[0]) in glossary.laws]
    phrases = [
        node.get("text"),
        [one.get("name") for one in quantities],
        [glossary.quantities[entry]["name"] for entry in entries],
        [glossary.laws[law] for law in laws],
    ]
    mistakes = (one["id"] for one in fields.items(node.get("mistakes")) if "id" in one)
    return Contents(frozenset(_words(" ".join(_texts(phrases)))), frozenset(entries + laws), frozenset(mistakes))


def _texts(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield re.sub(r"\{\{.*?\}\}", "", node)
    elif node:
        inner = (value for key, value in node.items() if key != "when") if isinstance(node, dict) else node
        yield from (text for one in inner for text in _texts(one))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold().translate(_ALIKE))


def _stem(word: str) -> str:
    """Cut off what may be an ending: «насоса» finds «насос», and «насадок» finds «насадка»."""
    return word[:-2] if len(word) > 6 else word[:-1] if len(word) > 4 else word
