"""One spelling for each character that keyboards, phones and pasted text spell in many ways."""

import re
import unicodedata

_SAME = {
    "-": "−–—‒‐‑―﹣－˗",
    "*": "·⋅∙•×✕✖⨯∗",
    "/": "⁄∕",
    "°": "º˚ᵒ",
    "'": "’‘′ʼʹ`´",
    '"': "″”“ʺ",
    "=": "≈≃≅~∼",
    "^": "ˆ",
    "(": "[{",
    ")": "]}",
    "Δ": "∆",
}
_PLAIN = str.maketrans({odd: plain for plain, odds in _SAME.items() for odd in odds})
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SUPERSCRIPT = re.compile(r"\^?((?:[⁻⁺]|(?<=\w)-)?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
# Word processors have long had a raised zero stand for the degree sign, but in 2·10⁰ it is a power.
_RAISED_ZERO = re.compile(r"(?<![*xх]10)(?<![*xх] 10)(?<=[0-9 ])⁰(?![⁰¹²³⁴⁵⁶⁷⁸⁹])")
# A line break or a tab parts two numbers; it never groups the digits of one.
_BREAK = re.compile(r"(?<=\d)\s*[\t\n\r\v\f\x85\u2028\u2029]\s*(?=\d)")
_RAISED_RING = re.compile(r"\^(?:[oо°]|\(?\\circ\)?|\{\\circ\})")
_COMMANDS = {
    r"\pi": "π",
    r"\cdot": "*",
    r"\times": "*",
    r"\approx": "=",
    r"\,": " ",
    r"\%": "%",
    "{,}": ",",
    "**": "^",
    "\\": "/",
}


def plain(text: str) -> str:
    """Respell a text with single spaces, ASCII signs and digits, `^` before a power, and `=` for `≈` and its like."""
    text = _BREAK.sub("; ", _RAISED_RING.sub("°", unicodedata.normalize("NFC", text)))
    for command, sign in _COMMANDS.items():
        text = text.replace(command, sign)
    text = _RAISED_ZERO.sub("°", " ".join(text.translate(_PLAIN).split()))
    text = _SUPERSCRIPT.sub(lambda raised: "^" + raised[1].translate(_LOWERED), text)
    return " ".join("".join(map(_character, text)).translate(_PLAIN).replace("''", '"').split())


def _character(character: str) -> str:
    # A pasted soft hyphen may have been a minus sign, so it stays and the answer is refused.
    if unicodedata.category(character) == "Cf" and character != "\u00ad":
        return ""
    simple = unicodedata.normalize("NFKC", character)
    if unicodedata.category(character) != "No":
        return simple
    if "⁄" in simple:
        return f" {simple}"
    # Any other small or circled digit would join the number before it.
    return f"_{simple}"
