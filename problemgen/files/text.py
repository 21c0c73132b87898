"""Reading a user's file as text, however their editor saved it."""

import codecs
import glob
import re
from pathlib import Path

from problemgen.errors import InputError
from problemgen.files.codepages import likeliest_code_page
from problemgen.locales import message

MAX_TEXT_BYTES = 5_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
_UTF8_WORD = re.compile("[а-яіїє]{4}|[a-z][à-ž][a-z]")
_SAMPLE = 50_000


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise missing_file(path) from None
    except OSError as error:
        # Windows says "Permission denied" both of a folder and of a file that Excel holds.
        raise InputError(message("files.unreadable", reason=error.strerror), str(path)) from None
    if len(data) > limit:
        raise InputError(message("files.too-large", limit=limit // 1_000_000), str(path))
    return data


def missing_file(path: Path) -> InputError:
    """Return the error for a missing file, and suggest one with a longer name.

    Windows hides extensions, so `class.xlsx` shows as `class`, and Notepad's `test.yaml.txt` as `test.yaml`.
    """
    longer = min(glob.glob(f"{glob.escape(str(path))}.*"), default=None)  # noqa: PTH207
    remedy = message("errors.did-you-mean", name=longer) if longer else message("files.check-name")
    return InputError(message("files.missing", remedy=remedy), str(path))


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, place: str) -> str:
    return decode_guessing(data, place)[0]


def decode_guessing(data: bytes, place: str) -> tuple[str, str]:
    """Return the text with plain line ends, and its code page if that had to be guessed."""
    encoding, code_page = _wide_encoding(data), ""
    if not encoding:
        if 20 * len(_CONTROL.findall(data[:_SAMPLE])) > max(len(data[:_SAMPLE]), 100):
            raise InputError(message("files.not-text"), place)
        # Some databases pad their texts with zero bytes.
        data = data.replace(b"\0", b"")
        code_page = _code_page(data, place)
    try:
        text = data.decode(code_page, "replace") if code_page else data.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError:
        raise InputError(message("files.unknown-encoding"), place) from None
    if "\0" in text:
        raise InputError(message("files.not-text"), place)
    return text.replace("\r\n", "\n").replace("\r", "\n"), code_page


def _wide_encoding(data: bytes) -> str:
    """Return the name of the UTF-16 or UTF-32 that the data is in, or an empty text."""
    if marked := next((encoding for mark, encoding in _MARKS if data.startswith(mark)), ""):
        return marked
    if b"\0" not in data:
        return ""
    # Without a mark: in UTF-16, every other byte of Latin or Cyrillic text is below 5.
    even, odd = (sum(byte < 5 for byte in data[start:_SAMPLE:2]) for start in (0, 1))
    if 4 * max(even, odd) > len(data[:_SAMPLE]):
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _code_page(data: bytes, place: str) -> str:
    """Return the likeliest code page, or an empty text for UTF-8."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        # A code page would read a file of mixed encodings too, and garble every word of it that is in UTF-8.
        sample = data[: error.start + _SAMPLE].decode("utf-8", "replace")
        line = data.count(b"\n", 0, error.start) + 1
        if data.startswith(codecs.BOM_UTF8) or _UTF8_WORD.search(sample):
            raise InputError(message("files.mixed-encodings"), f"{place}:{line}") from None
        if page := likeliest_code_page(data[max(0, error.start - 100) :][:_SAMPLE]):
            return page
        raise InputError(message("files.unknown-encoding"), f"{place}:{line}") from None
    return ""
