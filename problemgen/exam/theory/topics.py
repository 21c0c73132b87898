"""Which topics of questions are shipped. Only their titles are parsed, to keep `list` quick."""

import re
from dataclasses import dataclass
from pathlib import Path

from problemgen.files import shipped
from problemgen.files.text import read_text
from problemgen.files.yaml import parse_yaml
from problemgen.locales import Text


@dataclass(frozen=True)
class ListedTopic:
    id: str
    title: Text
    open: int
    choice: int
    """How many questions it has of each kind."""


def shipped_topics() -> dict[str, Path]:
    """Return the shipped lists' files by id: `pumps.yaml` is `theory-pumps`."""
    return {f"theory-{path.stem}": path for path in sorted((shipped.BANKS / "theory").glob("*.yaml"))}


def list_topics() -> list[ListedTopic]:
    return [_listed(name, path) for name, path in shipped_topics().items()]


def _listed(name: str, path: Path) -> ListedTopic:
    head, _, questions = read_text(path).partition("\nquestions:")
    total, choice = (len(re.findall(rf"^ +{key}:", questions, re.MULTILINE)) for key in ("text", "right"))
    return ListedTopic(name, parse_yaml(head, str(path))["title"], total - choice, choice)
