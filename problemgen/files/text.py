"""Reading a user's file as text, however their editor saved it."""

import codecs
import glob
from pathlib import Path

from problemgen.errors import InputError

MAX_TEXT_BYTES = 5_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise missing_file(path) from None
    except OSError as error:
        # Windows says "Permission denied" both of a folder and of a file that Excel holds.
        remedy = "Name a file, not a folder, and close it in any other program."
        raise InputError(f"the file cannot be read ({error.strerror}). {remedy}", str(path)) from None
    if len(data) > limit:
        raise InputError(f"the file is larger than the limit of {limit // 1_000_000} MB. Reduce it.", str(path))
    return data


def missing_file(path: Path) -> InputError:
    """Windows hides extensions, so `class.xlsx` shows as `class`, and Notepad's `test.yaml.txt` as `test.yaml`."""
    longer = min(glob.glob(f"{glob.escape(str(path))}.*"), default=None)  # noqa: PTH207
    remedy = f"Did you mean '{longer}'?" if longer else "Check its name and folder."
    return InputError(f"there is no such file. {remedy}", str(path))


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, place: str) -> str:
    """UTF-8, UTF-16 or, failing those, Windows-1251, which Notepad calls ANSI for our users."""
    try:
        text = data.decode(_encoding(data, place))
    except UnicodeDecodeError:
        raise InputError("this is not text in a known encoding. Save it as UTF-8.", place) from None
    if "\0" in text:
        raise InputError("this is not a text file. Save it as plain text in UTF-8.", place)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes, place: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte of every space, digit and Latin letter.
    if data.count(0) > len(data) // 20:
        return "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        # Windows-1251 would read such a file too, and garble every Cyrillic word in it.
        letters = [letter for letter in data.decode("utf-8", "replace") if not letter.isascii()]
        if letters.count("\ufffd") < len(letters) / 3:
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                "the file is in UTF-8, but this line holds a character in another encoding. Retype the line.",
                f"{place}:{line}",
            ) from None
        return "cp1251"
    return "utf-8"
