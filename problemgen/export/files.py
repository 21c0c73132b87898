"""What a writer hands back, and how it becomes one file."""

import io
import re
import unicodedata
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape

from problemgen.render.writers.plain import printable

XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'

# Some Moodle databases refuse what lies above U+FFFF, and XML refuses the two characters below that.
_WIDE = re.compile("[\ufffe-\U0010ffff]")


@dataclass(frozen=True)
class Written:
    content: bytes | Mapping[str, str | bytes]
    """A text file in UTF-8, or a ZIP package's files by name."""
    notes: tuple[str, ...]

    @cached_property
    def loses_characters(self) -> bool:
        if isinstance(self.content, bytes):
            return _has_wide(self.content)
        return any(_has_wide(text.encode()) for text in self.content.values() if isinstance(text, str))

    def to_bytes(self) -> bytes:
        if isinstance(self.content, bytes):
            return narrow(self.content.decode()).encode() if self.loses_characters else self.content
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as package:
            for name, data in self.content.items():
                entry = zipfile.ZipInfo(name)
                entry.external_attr = 0o644 << 16
                package.writestr(entry, narrow(data) if isinstance(data, str) else data, zipfile.ZIP_DEFLATED)
        return packed.getvalue()


def tag(name: str, /, *markup: str, **attributes: str) -> str:
    """An XML element. Its children are markup already; its attributes are plain text. `xml_lang` is `xml:lang`."""
    opening = name + "".join(map(_attribute, attributes, attributes.values()))
    return f"<{opening}>{''.join(markup)}</{name}>" if markup else f"<{opening}/>"


@lru_cache(maxsize=1024)
def _attribute(key: str, value: str) -> str:
    return f' {key.rstrip("_").replace("_", ":")}="{escape(printable(value))}"'


def cut(words: str, longest: int) -> str:
    """On one line, and short enough for a database's column."""
    words = printable(words).strip()
    return words if len(words) <= longest else words[: longest - 1] + "…"


def _has_wide(utf8: bytes) -> bool:
    """Much quicker than a search for `_WIDE`. Each byte from F0 to F4 opens a character above U+FFFF."""
    if any(opening in utf8 for opening in range(0xF0, 0xF5)):
        return True
    return 0xEF in utf8 and ("\ufffe".encode() in utf8 or "\uffff".encode() in utf8)


def narrow(text: str) -> str:
    """A mathematical 𝑥 becomes a plain x; what has no such twin becomes the replacement character."""
    if not _has_wide(text.encode()):
        return text
    return _WIDE.sub(lambda wide: _WIDE.sub("\ufffd", unicodedata.normalize("NFKC", wide[0])), text)
