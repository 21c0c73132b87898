"""What people write before an answer: the part's letter, a name, and the working in a chain of equals signs."""

import re
from collections.abc import Collection
from contextlib import suppress
from itertools import islice

from problemgen.errors import InputError
from problemgen.units import Unit
from problemgen.units.reading.choice import choose_unit
from problemgen.units.reading.refusal import refusal

_MOST_WORDS = 12
_PART = re.compile(
    r"(?:\(?(?:[0-9]{1,2}\.? ?)?[^\W\d_]\) ?|[0-9]{1,2}\) "
    r"|[0-9]{1,2}[a-fа-е] ?[:=] ?|(?:[0-9]{1,2})?[a-fа-е]\. )(?=\S)",
    re.IGNORECASE,
)
# The colon of `slope 1:500` ends no label.
_LABEL = re.compile(r"^([^\W\d_][^:=]*)(?:(?<! [0-9]):|:(?![0-9]))")
_EQUALS = re.compile(
    r"(?:^(?:ans|відп|отв)\.|(?<=\w) (?:is|equals|дорівнює|становить|рав(?:ен|н[аоы])|составляет) )", re.IGNORECASE
)
_ABOUT = re.compile(r"^(about|approx\.?|approximately|около|примерно|приблизительно|близько|приблизно) ", re.IGNORECASE)
_NAME = re.compile(r"[^\W\d_][\w .,'()-]{0,80}")
_LOOSE_NUMBER = re.compile(r"[ ,]-?[0-9]{2}| [0-9][., ]|\(10")
_FUNCTION = r"\b(?:sqrt|sin|cos|tan|tg|ctg|ln|lg|log|exp)"
# `h1-2` is the loss between two sections.
_OPERATOR = re.compile(rf"[*/^+√]|(?<![0-9])-|-(?![0-9])|(?<![\w.,])[0-9.,]+-|{_FUNCTION}")
_FORMULA = re.compile(r"[\w .,;'()*/^+√°%-]*[\w)'°%]")
_SYMBOL = re.compile(r"[^\W\d_]\w*")


def without_part_letter(text: str) -> str:
    """Remove a leading `a)`, `(б)` or `1a:`."""
    part = _PART.match(text)
    return text[part.end() :] if part else text


def split_chain(text: str) -> list[str]:
    """Return the links of a chain such as `Answer: Q = v*A = 0.0125 m3/s = 12.5 L/s`."""
    text = without_part_letter(text)
    if "=" not in text and not text[:1].isdigit():
        text = _EQUALS.sub("=", text, count=1)
    text = _LABEL.sub("" if "=" in text else r"\1=", text)
    return [_ABOUT.sub("", link.strip()) for link in text.split("=") if link.strip()]


def is_name(link: str) -> bool:
    """Tell whether a link only names something: `Q1`, `flow rate`, `p (abs)`."""
    is_hyphenated = re.search(r"[^\W\d_]{2}-[^\W\d_]{2}", link)
    is_plain = not _OPERATOR.search(link.replace("-", "") if is_hyphenated else link)
    return bool(_NAME.fullmatch(link)) and is_plain and not _LOOSE_NUMBER.search(link)


def is_working(link: str) -> bool:
    """Tell whether a link is a formula or a calculation."""
    return bool(_FORMULA.fullmatch(link) and _OPERATOR.search(link))


def unit_in_name(link: str, asked: Unit, lang: str) -> Unit | None:
    """Return the unit that a name such as `Q, m3/h` ends in."""
    for gap in islice(re.finditer(r"[ ,/]+|(?=\()", link), _MOST_WORDS):
        if is_name(link[: gap.start()]):
            with suppress(InputError):
                return choose_unit(link[gap.end() :], asked, lang)
    return None


def check_subject(link: str, symbols: Collection[str], lang: str) -> None:
    """Refuse a chain that starts with a formula of the answer: `h/2`, or `h/d` where h is asked for."""
    names = set(_SYMBOL.findall(re.sub(rf"{_FUNCTION}|π|\bpi\b|(?<=[0-9])[eE](?=[-+]?[0-9])", " ", link)))
    own = {symbol.replace("_", "") for symbol in symbols}
    if len(names) == 1 or any(name.replace("_", "") in own for name in names):
        raise refusal("expression", lang, typed=link[:40])
