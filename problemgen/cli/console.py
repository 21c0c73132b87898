"""Standing in for the characters that the console's encoding lacks, so that a sign or a power is never lost."""

import codecs
import re
import unicodedata

from problemgen.files.spelling import ROMANISED

_SIGNS = {
    "−": "-", "–": "-", "—": "-", "·": "*", "⋅": "*", "×": "*", "∗": "*", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~",
    "√": "sqrt", "°": "deg", "±": "+-", "→": "->", "′": "'", "’": "'", "‘": "'", "ʼ": "'", "“": '"', "”": '"', "„": '"',
    "«": '"', "»": '"', "µ": "u",
}  # fmt: skip
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]")


def register_stand_ins() -> str:
    """Returns the name to pass as a stream's `errors`."""
    codecs.register_error(__name__, _stand_in)
    return __name__


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, at = error.object, error.start
    if not _RAISED.match(text, at):
        return _in_ascii(text[at]), at + 1
    # The rest of the power goes with it, even if the encoding has that digit.
    end = next((index for index in range(at, len(text)) if not _RAISED.match(text, index)), len(text))
    caret = "" if at and _RAISED.match(text, at - 1) else "^"
    return caret + unicodedata.normalize("NFKD", text[at:end]).replace("−", "-"), end


def _in_ascii(letter: str) -> str:
    if letter in _SIGNS:
        return _SIGNS[letter]
    greek = re.fullmatch(r"GREEK (?:SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
    spelled = greek[1].lower().replace("lamda", "lambda") if greek else ROMANISED.get(letter.lower())
    if spelled is not None:
        return spelled.capitalize() if letter.isupper() else spelled
    return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"
