"""What a writer hands back, and how it becomes one file."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from problemgen.files.archives import zipped
from problemgen.render.writers.plain import printable

XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'

# Some Moodle databases refuse what lies above U+FFFF, and XML refuses the two characters below that.
_WIDE = re.compile("[\ufffe-\U0010ffff]")


@dataclass(frozen=True)
class Exported:
    """A finished file."""

    data: bytes
    name: str
    """A suggested file name."""
    notes: tuple[str, ...]
    """What the format cannot carry, a line each."""
    warnings: tuple[str, ...] = ()
    """What may do harm, or stop the upload."""


@dataclass(frozen=True)
class ExportFile:
    """What a writer made, with its notes for the teacher in the current language."""

    content: str | bytes | Mapping[str, str | bytes]
    """A text file, a binary one, or a ZIP package's files by name."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def loses_characters(self) -> bool:
        files = self.content.values() if isinstance(self.content, Mapping) else [self.content]
        return any(_WIDE.search(text) for text in files if isinstance(text, str))

    def to_bytes(self) -> bytes:
        if not isinstance(self.content, Mapping):
            return _encoded(self.content)
        return zipped({name: _encoded(data) for name, data in self.content.items()})


def tag(name: str, /, *markup: str, **attributes: str) -> str:
    """Write an XML element, whose children are markup and whose attributes are plain text. `xml_lang` is `xml:lang`."""
    opening = name + "".join(map(_attribute, attributes, attributes.values()))
    return f"<{opening}>{''.join(markup)}</{name}>" if markup else f"<{opening}/>"


def _attribute(key: str, value: str) -> str:
    return f' {key.rstrip("_").replace("_", ":")}="{escape(printable(value))}"'


def cut(words: str, longest: int) -> str:
    """Put the words on one line, and shorten them to fit a database's column."""
    words = printable(words).strip()
    return words if len(words) <= longest else words[: longest - 1] + "…"


def narrow(text: str) -> str:
    """Replace what lies above U+FFFF: a mathematical 𝑥 by a plain x, the rest by the replacement character."""
    return _WIDE.sub(lambda wide: _WIDE.sub("\ufffd", unicodedata.normalize("NFKC", wide[0])), text)


def _encoded(content: str | bytes) -> bytes:
    return narrow(content).encode() if isinstance(content, str) else content
