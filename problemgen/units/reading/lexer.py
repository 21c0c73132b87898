"""The text of a typed unit, cut into words, powers and signs."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

Kind = Literal["word", "power", "raise", "column", "times", "per", "by", "open", "close", "one", "other"]


@dataclass(frozen=True)
class Token:
    kind: Kind
    """`raise` is a word such as `cubic`, which may stand on either side of its unit."""
    text: str = ""
    power: Fraction = Fraction(1)


_END = r"(?![^\W\d_])"
_START = r"(?<![^\W\d_])"
_COLUMN = r"(?:[сc]т(?:олб|овп)?[а-яі]{0,3})"
_PHRASES = (
    (rf"(?:of )?(?:[hн]_?2[oо0]|water(?: column)?|w\.? ?[cg]|aq){_END}", " §H2O "),
    (rf"(?:в(?:[оo]д[а-яі]*)?[. ]*{_COLUMN}|(?:{_COLUMN}[. ]*)?вод[иы]?|(?<=[м. ])в\. ?с){_END}", " §H2O "),
    (rf"(?:(?:of )?(?:hg|mercury)|[рp]т(?:ут[а-яі]*)?[. ]*{_COLUMN}?|{_COLUMN}[. ]*ртут[иі]){_END}", " §Hg "),
    (rf"(?<=[мm])[. ]+(?:{_COLUMN}[. ]*(?:ж|жидк|жидкости|рід|рідини)|(?:of )?(?:head|liquid)|напор[ау]){_END}", " "),
    (rf"{_START}(?:[лкk][. ]*[сc]|лошадин\w+ сил\w?|кінськ\w+ сил\w?|metric (?:hp|horsepower)){_END}", " PS "),
    (rf"{_START}(?:kilograms?|к[иі]лограмм?\w{{0,2}}|kg|кг)[- ](?:force|сил\w?){_END}", " kgf "),
    (rf"{_START}(?:tonnes?|тонн?\w?)[- ](?:force|сил\w?){_END}", " tf "),
    (rf"{_START}(?:техн\w*|technical)[. ]+(?:атм|atm)\w*", " at "),
    (
        rf"(?:°|{_START}(?:deg(?:rees?)?|град\w*|гр|[oо](?=[cс])))[. ]*(?:[cс]|celsius|(?:по |за )?цельс\w+){_END}",
        " degC ",
    ),
    (rf"{_START}[cс] ?°", " degC "),
    (rf"(?:°|{_START}(?:deg(?:rees?)?|град\w*))[. ]*(?:[kк]|kelvin|кельв\w+){_END}", " K "),
    (rf"(?:°|{_START}(?:deg(?:rees?)?|град\w*))[. ]*(?:f|fahrenheit|(?:по |за )?фаренгейт\w*){_END}", " degF "),
    (rf"(?:°|{_START}deg(?:rees?)?)[. ]*(?:r|rankine){_END}", " degR "),
    (rf"{_START}(?:pounds?|lbs?|фунт\w*)[- _](?:force|сил\w?){_END}", " lbf "),
    (rf"{_START}(?:us|u\.s\.) (?=gal|gp)", " "),
    (rf"{_START}per cent{_END}", " % "),
    (rf"{_START}r\.p\.m{_END}", " rpm "),
    (rf"{_START}[вуy] (?=квадрат[еі]{_END}|куб[еі]{_END})", " "),
)
_TOKEN = re.compile(
    r"(?P<column>§(?:H2O|Hg))"
    r"|(?P<one>(?:^|(?<=\())1(?= ?/))"
    r"|\^ ?\( ?(?P<above>-?[1-9])/(?P<below>[1-9]) ?\)"
    r"|(?:\^ ?(\( ?)?)?(?P<power>-?[0-9](?:[.,][0-9]{1,2})?)(?![0-9])(?(5) ?\))"
    r"|(?P<word>[^\W\d_]+|[%‰°])"
    r"|(?P<sign>\S)"
)
_SIGNS: dict[str, Kind] = {"*": "times", "/": "per", "(": "open", ")": "close"}
_LINKS: dict[str, Kind] = {"per": "per", "в": "per", "у": "per", "за": "per", "на": "by", "x": "times", "х": "times"}
_RAISING = {2: "sq|squared?|кв|квадрат(?:[еі]|н[а-яі]+)", 3: "cu|cubic|cubed|куб(?:[еі]|ическ[а-я]+|ічн[а-яі]+)?"}


def tokens(text: str) -> list[Token]:
    for pattern, replacement in _PHRASES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    # A full stop ends an abbreviation, and a hyphen between words joins them as a space does.
    text = re.sub(r"(?<![0-9])\.(?![0-9])|\.(?=\D|$)|(?<=\w)-(?=[^\W\d_])", " ", text)
    found = [_token(match) for match in _TOKEN.finditer(text.strip())]
    return [Token("word", token.text) if _stands_alone(found, at) else token for at, token in enumerate(found)]


def _stands_alone(found: list[Token], at: int) -> bool:
    """Tell whether a joining word has nothing to join, and so is a unit: `В` the volt, `кВ`, `куб` the cubic metre."""
    token = found[at]
    opens = any(other.kind in ("word", "raise", "open") for other in found[at + 1 : at + 2])
    follows = any(other.kind in ("word", "close") for other in found[max(at - 1, 0) : at])
    return bool(token.text) and not opens and (token.kind == "per" or (token.kind == "raise" and not follows))


def _token(match: re.Match[str]) -> Token:
    if match["column"]:
        return Token("column", match["column"][1:])
    if match["one"]:
        return Token("one")
    if match["above"]:
        # To two places, as a template spells it: m^(1/3) is m^0.33.
        return Token("power", power=round(Fraction(int(match["above"]), int(match["below"])), 2))
    if match["power"]:
        power = Fraction(match["power"].replace(",", "."))
        return Token("other") if power in (0, 1) else Token("power", power=power)
    if match["sign"]:
        return Token(_SIGNS.get(match["sign"], "other"))
    word = match["word"]
    for exponent, pattern in _RAISING.items():
        if re.fullmatch(pattern, word.lower()):
            return Token("raise", word, Fraction(exponent))
    return Token(_LINKS.get(word.lower(), "word"), word)
