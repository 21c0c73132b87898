"""A line about each shipped template and bank. Only the sections that it needs are parsed, to keep `list` quick."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from problemgen.files.text import read_text
from problemgen.files.yaml import parse_yaml
from problemgen.locales import Text
from problemgen.template.index import shipped_banks, shipped_templates


@dataclass(frozen=True)
class Listed:
    id: str
    title: Text
    asks: tuple[str, ...]

    @property
    def family(self) -> str:
        return self.id.split("-")[0]


def list_templates() -> list[Listed]:
    return [_listed(name, path) for name, path in shipped_templates().items()]


def list_banks() -> list[Listed]:
    return [_listed(name, path) for name, path in shipped_banks().items()]


def _listed(name: str, path: Path) -> Listed:
    sections = re.findall(r"^(?:title|asks):.*\n(?:[ #].*\n|\n)*", read_text(path), re.MULTILINE)
    entries: dict[str, Any] = parse_yaml("".join(sections), str(path))
    return Listed(name, entries["title"], tuple(entries.get("asks", ())))
