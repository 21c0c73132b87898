"""What a writer hands back, and how it becomes one file."""

import io
import re
import unicodedata
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from problemgen.render.writers.plain import printable

XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n'

# Some Moodle databases refuse what lies above U+FFFF, and XML refuses the two characters below that.
_WIDE = re.compile("[\ufffe-\U0010ffff]")


@dataclass(frozen=True)
class Written:
    content: str | Mapping[str, str | bytes]
    """A text file, or a ZIP package's files by name."""
    notes: tuple[str, ...]

    @property
    def loses_characters(self) -> bool:
        texts = [self.content] if isinstance(self.content, str) else self.content.values()
        return any(_has_wide(text) for text in texts if isinstance(text, str))

    def to_bytes(self) -> bytes:
        if isinstance(self.content, str):
            return narrow(self.content).encode()
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as package:
            for name, data in self.content.items():
                entry = zipfile.ZipInfo(name)
                entry.external_attr = 0o644 << 16
                package.writestr(entry, narrow(data) if isinstance(data, str) else data, zipfile.ZIP_DEFLATED)
        return packed.getvalue()


def tag(name: str, /, *markup: str, **attributes: str) -> str:
    """An XML element. Its children are markup already; its attributes are plain text. `xml_lang` is `xml:lang`."""
    opening = name + "".join(
        f' {key.rstrip("_").replace("_", ":")}="{escape(printable(value))}"' for key, value in attributes.items()
    )
    return f"<{opening}>{''.join(markup)}</{name}>" if markup else f"<{opening}/>"


def cut(words: str, longest: int) -> str:
    """On one line, and short enough for a database's column."""
    words = printable(words).strip()
    return words if len(words) <= longest else words[: longest - 1] + "…"


def _has_wide(text: str) -> bool:
    """Much quicker than a search for `_WIDE`."""
    return len(text.encode("utf-16-le")) > 2 * len(text) or "\ufffe" in text or "\uffff" in text


def narrow(text: str) -> str:
    """A mathematical 𝑥 becomes a plain x; what has no such twin becomes the replacement character."""
    if not _has_wide(text):
        return text
    return _WIDE.sub(lambda wide: _WIDE.sub("\ufffd", unicodedata.normalize("NFKC", wide[0])), text)
