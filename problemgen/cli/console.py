"""The console: its language, its encoding, and stand-ins for the characters that the encoding lacks."""

import codecs
import io
import locale
import os
import re
import sys
import unicodedata

from babel import default_locale

from problemgen.files.spelling import ROMANISED
from problemgen.locales import ENGLISH, LANGUAGES, language

_SIGNS = {
    "−": "-", "–": "-", "—": "-", "·": "*", "⋅": "*", "×": "*", "∗": "*", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~",
    "√": "sqrt", "°": "deg", "±": "+-", "→": "->", "′": "'", "’": "'", "‘": "'", "ʼ": "'", "“": '"', "”": '"', "„": '"',
    "«": '"', "»": '"', "µ": "u",
}  # fmt: skip
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]")
_FILE_NAME = r"[^\s'\"]*\w\.[A-Za-z]{2,4}\b"


def system_language() -> str:
    """Return the user's language if it is a shipped one, or else English."""
    # Windows sets no variables, and calls its locale `Ukrainian_Ukraine` or `uk_UA`.
    name = re.split("[_-]", default_locale("LC_MESSAGES") or locale.setlocale(locale.LC_CTYPE))[0]
    if len(name) > 2:
        name = next((code for code in LANGUAGES if language(code).name_in(ENGLISH) == name), ENGLISH)
    return name if name in LANGUAGES else ENGLISH


def set_up_streams() -> None:
    """Make the standard streams carry any text. A pipe or a file gets UTF-8, unless PYTHONIOENCODING says otherwise."""
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_free = stream is not sys.stdin and not stream.isatty() and not os.environ.get("PYTHONIOENCODING")
            errors = "replace" if stream is sys.stdin else register_stand_ins()
            stream.reconfigure(encoding="utf-8" if is_free else stream.encoding, errors=errors)


def register_stand_ins() -> str:
    """Return the name to pass as a stream's `errors`."""
    codecs.register_error(__name__, _stand_in)
    return __name__


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, at = error.object, error.start
    if _is_in_file_name(text, at):
        # Spelled by its sound, it would be the name of another file.
        return text[at].encode("ascii", "backslashreplace").decode(), at + 1
    if not _RAISED.match(text, at):
        return _in_ascii(text[at]), at + 1
    # The rest of the power goes with it, even if the encoding has that digit.
    end = next((index for index in range(at, len(text)) if not _RAISED.match(text, index)), len(text))
    caret = "" if at and _RAISED.match(text, at - 1) else "^"
    return caret + unicodedata.normalize("NFKD", text[at:end]).replace("−", "-"), end


def _is_in_file_name(text: str, at: int) -> bool:
    paths = [re.escape(argument) for argument in sys.argv[1:] if os.path.exists(argument)]  # noqa: PTH110
    start = text.rfind("\n", 0, at) + 1
    found = re.compile("|".join([*paths, _FILE_NAME])).finditer(text, start, at + 300)
    return any(name.start() <= at < name.end() for name in found)


def _in_ascii(letter: str) -> str:
    if letter in _SIGNS:
        return _SIGNS[letter]
    greek = re.fullmatch(r"GREEK (?:SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
    spelled = greek[1].lower().replace("lamda", "lambda") if greek else ROMANISED.get(letter.lower())
    if spelled is not None:
        return spelled.capitalize() if letter.isupper() else spelled
    return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"
