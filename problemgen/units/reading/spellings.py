"""All that one word of a unit may mean. The asked dimension chooses among the meanings later."""

import re
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from problemgen.units.table import NAMED, USUAL

Powers = tuple[tuple[str, Fraction], ...]


@dataclass(frozen=True)
class Meaning:
    powers: Powers
    folded: frozenset[str] = frozenset()
    """The units that were found only by ignoring the case of their letters."""

    @property
    def is_stray_capital(self) -> bool:
        """Tell whether this takes for mega what is far likelier a capitalised milli: `Mm`, `Мл`."""
        return any(name in ("Mm", "ML", "Ms", "Mbar") for name, _ in self.powers)


# Beside each unit's id and printed labels. A key is a product of units with powers.
_ABBREVIATIONS = {
    "": "раз раза рази разів times шт",
    "%": "pct проц відс",
    "deg": "degs град гр",
    "degC": "C ° deg град гр",
    "K": "°K degK",
    "L": "l ℓ lt ltr",
    "mL": "ml cc",
    "m^3": "cbm",
    "kg": "kgs",
    "s": "sec secs сек",
    "min": "mins хвил",
    "h": "hr hrs час г",
    "day": "d доб дн",
    "rev": "r revs обер обор",
    "rpm": "RPM",
    "rev s^-1": "rps",
    "L s^-1": "lps",
    "L min^-1": "lpm",
    "m s^-1": "mps",
    # The technical system wrote the kilogram and the tonne for their weights.
    "kgf": "кГ кГс kG kp kg кг",
    "tf": "Т t т",
    "Torr": "тор",
    "km h^-1": "kph kmph kmh",
    "mi h^-1": "mph",
    "ft s^-1": "fps",
    "gal min^-1": "gpm",
    "gal h^-1": "gph",
    "gal day^-1": "gpd",
    "m^3 s^-1": "cumec cumecs",
    "ft^3 s^-1": "cfs",
    "ft^3 min^-1": "cfm",
    "lb ft^-3": "pcf",
    "lbf ft^-3": "pcf",
    "lb": "lbs lbm",
    "lbf": "lb lbs",
    "degF": "F",
    "mol L^-1": "M",
    "mmol L^-1": "mM",
    "P": "Пз",
    "cP": "сПз cps",
}
_WORDS = {
    "%": "percents?|процент@|відсот(?:ок|к@)",
    "permille": "промилле|проміле",
    "rad": "radians?|рад[иі]ан@",
    "deg": "degrees?|градус@",
    "degC": "degrees?|градус@|celsius|centigrade|цельс[иі][йяюєе]м?",
    "K": "kelvins?|кельв[иі]н@",
    "m": "met(?:re|er)s?|метр@",
    "um": "microns?|м[иі]крон@",
    "in": "inch(?:es)?|дюйм@",
    "ft": "foot|feet|фут@",
    "L": "lit(?:re|er)s?|л[иі]тр@",
    "m^3": "кубометр@|куб(?:а|и|ов|ів)?",
    "g": "gram(?:me)?s?|грамм?@",
    "t": "tonnes?|тонн?@",
    "s": "seconds?|секунд@",
    "min": "minutes?|минут@|хвилин@",
    "h": "hours?|час@|годин@",
    "day": "days?|сут(?:ки|ок)|доб@|діб|день|дн(?:я|ей|і|ів)",
    "rev": "revolutions?|оборот@|оберт@",
    "Hz": "hertz|герц@",
    "N": "newtons?|ньютон@",
    "kgf": "kilograms?|к[иі]лограмм?@",
    "tf": "tonnes?|тонн?@",
    "Pa": "pascals?|паскал@",
    "bar": "bars?|бар@",
    "atm": "atmospheres?|атмосфер@",
    # Ukrainian and Russian textbooks mean the technical atmosphere as often as the standard one.
    "at": "атмосфер@",
    "J": "joules?|джоул@",
    "W": "watts?|ватт?@",
    "hp": "horsepower",
    "St": "stokes?|стокс@",
    "P": "poises?|пуаз@",
    "ha": "hectares?|гектар@",
    "cal": "calories?|калор[иі][яйиїю]",
    "eV": "electronvolts?|[еэ]лектронвольт@",
    "mol": "moles?|мол@",
    "A": "amp(?:ere)?s?|ампер@",
    "C": "coulombs?|кулон@",
    "V": "volts?|вольт@",
    "ohm": "ohms?|ом@",
    "S": "siemens|с[иі]менс@",
    "F": "farads?|фарад@",
    "H": "henr(?:y|ys|ies)|генр[иі]",
    "Wb": "webers?|вебер@",
    "T": "teslas?|тесл@",
    "yd": "yards?|ярд@",
    "mi": "miles?|мил@",
    "acre": "acres?|акр@",
    "gal": "gallons?|галл?он@",
    "oz": "ounces?",
    "lb": "pounds?|фунт@",
    "lbf": "pounds?|фунт@",
    "slug": "slugs?",
    "kip": "kips?",
    "degF": "fahrenheit|фаренгейт@",
    "degR": "rankine",
}
_ENDING = "(?:[аеиіуыья]|ов|ів|ей|ах|ях|ом|ам|ами)?"
_PREFIXES = {
    "": "",
    "T": "tera|тера",
    "G": "giga|г[иі]га",
    "M": "mega|мега",
    "k": "kilo|к[иі]ло",
    "h": "hecto|гекто",
    "d": "deci|деци",
    "c": "centi|санти",
    "m": "milli|милли|мілі",
    "u": "micro|м[иі]кро",
    "n": "nano|нано",
    "p": "pico|п[иі]ко",
}
# Products that people write without a sign. Splitting any word would make `mm` an area.
_JOINED = {
    "N": "m mm cm s",
    "kN": "m",
    "MN": "m",
    "kgf": "m cm",
    "tf": "m",
    "Pa": "s",
    "mPa": "s",
    "W": "h",
    "kW": "h",
    "MW": "h",
    "GW": "h",
    "A": "h",
    "mA": "h",
    "V": "A",
    "kV": "A",
    "MV": "A",
    "ohm": "m",
    "mol": "K",
    "ft": "lbf",
    "lbf": "ft in",
    "kg": "m K degC",
    "m": "s K",
}
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXaceikmopxy", "АВСЕНКМОРТХасеікморху")


def meanings(word: str) -> list[Meaning]:
    """Return all that a word may mean. An exact spelling keeps its prefix: `mPa` is not MPa, but `mpa` may be."""
    found = _single(word)
    for cut in range(1, min(len(word), 5)):
        for first in _single(word[:cut]):
            partners = _JOINED.get(first.powers[0][0], "").split() if len(first.powers) == 1 else []
            found += [
                Meaning(first.powers + second.powers, first.folded | second.folded)
                for second in (_single(word[cut:]) if partners else [])
                if len(second.powers) == 1 and second.powers[0][0] in partners
            ]
    return found


def in_cyrillic(text: str) -> str:
    """Put Cyrillic letters for the Latin ones that look the same."""
    return text.translate(_TO_CYRILLIC)


def _single(word: str) -> list[Meaning]:
    exact, folded = _symbols()
    sure = exact.get(in_cyrillic(word), []) + _spelled_out(word.lower())
    # A megalitre is a real unit, and not a millilitre in capitals.
    loose = [] if word in ("ML", "Ml") else [key for form in _forms(word) for key in folded.get(form, [])]
    return [
        Meaning(_powers(key), frozenset() if key in sure else frozenset([key])) for key in dict.fromkeys(sure + loose)
    ]


def _forms(word: str) -> tuple[str, str]:
    """Return the word without case. Capital H is both the hour and the Cyrillic newton; small h is only the hour."""
    return in_cyrillic(word.lower()), in_cyrillic(in_cyrillic(word).lower())


@cache
def _symbols() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    pairs = [(name, label) for name, unit in NAMED.items() for label in (name, unit.en, unit.uk, unit.ru)]
    pairs += [(name, name.replace("ohm", ohm)) for name in USUAL if name.endswith("ohm") for ohm in ("Ohm", "ohms")]
    pairs += [(key, word) for key, words in _ABBREVIATIONS.items() for word in words.split()]
    exact, folded = defaultdict(list), defaultdict(list)
    for key, word in pairs:
        exact[in_cyrillic(word)].append(key)
        for form in _forms(word) if key in USUAL or key not in NAMED else ():
            folded[form].append(key)
    return exact, folded


def _spelled_out(word: str) -> list[str]:
    if len(word) < 3:
        return []
    found = []
    for prefix, spelled in _PREFIXES.items():
        if start := re.match(spelled, word):
            stem = word[start.end() :]
            keys = [
                prefix + key for key, pattern in _WORDS.items() if re.fullmatch(pattern.replace("@", _ENDING), stem)
            ]
            found += [key for key in keys if not prefix or key in NAMED]
    return found


def _powers(key: str) -> Powers:
    factors = (factor.partition("^") for factor in key.split())
    return tuple((name, Fraction(power or 1)) for name, _, power in factors)
