"""The named units: size in SI, dimension, and how each language prints them. Tests check the sizes against Pint."""

import math
from dataclasses import dataclass
from decimal import Decimal

from problemgen.locales import pick


@dataclass(frozen=True)
class NamedUnit:
    factor: float
    powers: tuple[int, ...]
    """Of the metre, kilogram, second, kelvin, ampere and mole."""
    en: str
    uk: str
    ru: str
    offset: float = 0.0
    angle: bool = False

    def label(self, lang: str) -> str:
        return pick({"en": self.en, "uk": self.uk, "ru": self.ru}, lang)


_ONE = (0, 0, 0, 0, 0, 0)
_LENGTH = (1, 0, 0, 0, 0, 0)
_VOLUME = (3, 0, 0, 0, 0, 0)
_MASS = (0, 1, 0, 0, 0, 0)
_TIME = (0, 0, 1, 0, 0, 0)
_RATE = (0, 0, -1, 0, 0, 0)
_TEMPERATURE = (0, 0, 0, 1, 0, 0)
_FORCE = (1, 1, -2, 0, 0, 0)
_PRESSURE = (-1, 1, -2, 0, 0, 0)
_ENERGY = (2, 1, -2, 0, 0, 0)
_POWER = (2, 1, -3, 0, 0, 0)
_KINEMATIC = (2, 0, -1, 0, 0, 0)
_DYNAMIC = (-1, 1, -1, 0, 0, 0)
_AREA = (2, 0, 0, 0, 0, 0)
_POUND, _POUND_FORCE = 0.45359237, 4.4482216152605

_PLAIN = {
    "%": NamedUnit(0.01, _ONE, "%", "%", "%"),
    "permille": NamedUnit(1e-3, _ONE, "‰", "‰", "‰"),
    "rad": NamedUnit(1, _ONE, "rad", "рад", "рад", angle=True),
    "deg": NamedUnit(math.pi / 180, _ONE, "°", "°", "°", angle=True),
    "m": NamedUnit(1, _LENGTH, "m", "м", "м"),
    "in": NamedUnit(0.0254, _LENGTH, "in", "дюйм", "дюйм"),
    "ft": NamedUnit(0.3048, _LENGTH, "ft", "фут", "фут"),
    "L": NamedUnit(1e-3, _VOLUME, "L", "л", "л"),
    "g": NamedUnit(1e-3, _MASS, "g", "г", "г"),
    "t": NamedUnit(1e3, _MASS, "t", "т", "т"),
    "s": NamedUnit(1, _TIME, "s", "с", "с"),
    "min": NamedUnit(60, _TIME, "min", "хв", "мин"),
    "h": NamedUnit(3600, _TIME, "h", "год", "ч"),
    "day": NamedUnit(86400, _TIME, "day", "добу", "сут"),
    # Pump formulas count revolutions, so a revolution is 1 and not 2π.
    "rpm": NamedUnit(1 / 60, _RATE, "rpm", "об/хв", "об/мин"),
    "rev": NamedUnit(1, _ONE, "rev", "об", "об"),
    "Hz": NamedUnit(1, _RATE, "Hz", "Гц", "Гц"),
    "K": NamedUnit(1, _TEMPERATURE, "K", "К", "К"),
    "degC": NamedUnit(1, _TEMPERATURE, "°C", "°C", "°C", offset=273.15),
    "N": NamedUnit(1, _FORCE, "N", "Н", "Н"),
    "kgf": NamedUnit(9.80665, _FORCE, "kgf", "кгс", "кгс"),
    "tf": NamedUnit(9806.65, _FORCE, "tf", "тс", "тс"),
    "Pa": NamedUnit(1, _PRESSURE, "Pa", "Па", "Па"),
    "bar": NamedUnit(1e5, _PRESSURE, "bar", "бар", "бар"),
    "at": NamedUnit(98066.5, _PRESSURE, "at", "ат", "ат"),
    "atm": NamedUnit(101325, _PRESSURE, "atm", "атм", "атм"),
    "psi": NamedUnit(6894.757293168, _PRESSURE, "psi", "psi", "psi"),
    "mmHg": NamedUnit(133.322387415, _PRESSURE, "mmHg", "мм рт. ст.", "мм рт. ст."),
    "cmHg": NamedUnit(1333.22387415, _PRESSURE, "cmHg", "см рт. ст.", "см рт. ст."),
    "mHg": NamedUnit(133322.387415, _PRESSURE, "m Hg", "м рт. ст.", "м рт. ст."),
    "mH2O": NamedUnit(9806.65, _PRESSURE, "m H₂O", "м вод. ст.", "м вод. ст."),
    "cmH2O": NamedUnit(98.0665, _PRESSURE, "cm H₂O", "см вод. ст.", "см вод. ст."),
    "mmH2O": NamedUnit(9.80665, _PRESSURE, "mm H₂O", "мм вод. ст.", "мм вод. ст."),
    "J": NamedUnit(1, _ENERGY, "J", "Дж", "Дж"),
    "W": NamedUnit(1, _POWER, "W", "Вт", "Вт"),
    "PS": NamedUnit(735.49875, _POWER, "PS", "к. с.", "л. с."),
    "hp": NamedUnit(745.69987158227, _POWER, "hp", "hp", "hp"),
    "St": NamedUnit(1e-4, _KINEMATIC, "St", "Ст", "Ст"),
    "cSt": NamedUnit(1e-6, _KINEMATIC, "cSt", "сСт", "сСт"),
    "P": NamedUnit(0.1, _DYNAMIC, "P", "П", "П"),
    "cP": NamedUnit(1e-3, _DYNAMIC, "cP", "сП", "сП"),
    "ha": NamedUnit(1e4, _AREA, "ha", "га", "га"),
    "Torr": NamedUnit(101325 / 760, _PRESSURE, "Torr", "Торр", "Торр"),
    # Heat and matter. The calorie is the one of the steam tables.
    "cal": NamedUnit(4.1868, _ENERGY, "cal", "кал", "кал"),
    "eV": NamedUnit(1.602176634e-19, _ENERGY, "eV", "еВ", "эВ"),
    "mol": NamedUnit(1, (0, 0, 0, 0, 0, 1), "mol", "моль", "моль"),
    # Electricity.
    "A": NamedUnit(1, (0, 0, 0, 0, 1, 0), "A", "А", "А"),
    "C": NamedUnit(1, (0, 0, 1, 0, 1, 0), "C", "Кл", "Кл"),
    "V": NamedUnit(1, (2, 1, -3, 0, -1, 0), "V", "В", "В"),
    "ohm": NamedUnit(1, (2, 1, -3, 0, -2, 0), "Ω", "Ом", "Ом"),
    "S": NamedUnit(1, (-2, -1, 3, 0, 2, 0), "S", "См", "См"),
    "F": NamedUnit(1, (-2, -1, 4, 0, 2, 0), "F", "Ф", "Ф"),
    "H": NamedUnit(1, (2, 1, -2, 0, -2, 0), "H", "Гн", "Гн"),
    "Wb": NamedUnit(1, (2, 1, -2, 0, -1, 0), "Wb", "Вб", "Вб"),
    "T": NamedUnit(1, (0, 1, -2, 0, -1, 0), "T", "Тл", "Тл"),
    "var": NamedUnit(1, _POWER, "var", "вар", "вар"),
    # US customary.
    "yd": NamedUnit(0.9144, _LENGTH, "yd", "ярд", "ярд"),
    "mi": NamedUnit(1609.344, _LENGTH, "mi", "миля", "миля"),
    "acre": NamedUnit(4046.8564224, _AREA, "acre", "акр", "акр"),
    "gal": NamedUnit(3.785411784e-3, _VOLUME, "gal", "галон", "галлон"),
    "oz": NamedUnit(_POUND / 16, _MASS, "oz", "унція", "унция"),
    "lb": NamedUnit(_POUND, _MASS, "lb", "фунт", "фунт"),
    "slug": NamedUnit(_POUND_FORCE / 0.3048, _MASS, "slug", "слаг", "слаг"),
    "lbf": NamedUnit(_POUND_FORCE, _FORCE, "lbf", "lbf", "lbf"),
    "kip": NamedUnit(1e3 * _POUND_FORCE, _FORCE, "kip", "kip", "kip"),
    "psf": NamedUnit(_POUND_FORCE / 0.3048**2, _PRESSURE, "psf", "psf", "psf"),
    "ksi": NamedUnit(6894757.293168, _PRESSURE, "ksi", "ksi", "ksi"),
    "inHg": NamedUnit(25.4 * 133.322387415, _PRESSURE, "inHg", "дюйм рт. ст.", "дюйм рт. ст."),
    "inH2O": NamedUnit(25.4 * 9.80665, _PRESSURE, "in H₂O", "дюйм вод. ст.", "дюйм вод. ст."),
    "ftH2O": NamedUnit(304.8 * 9.80665, _PRESSURE, "ft H₂O", "фут вод. ст.", "фут вод. ст."),
    "Btu": NamedUnit(1055.05585262, _ENERGY, "Btu", "Btu", "Btu"),
    "degF": NamedUnit(5 / 9, _TEMPERATURE, "°F", "°F", "°F", offset=459.67 * 5 / 9),
    "degR": NamedUnit(5 / 9, _TEMPERATURE, "°R", "°R", "°R"),
}

PREFIXES = {
    "Q": (30, "Кв", "Кв"), "R": (27, "Рн", "Рн"), "Y": (24, "Й", "И"), "Z": (21, "З", "З"), "E": (18, "Е", "Э"),
    "P": (15, "П", "П"), "T": (12, "Т", "Т"), "G": (9, "Г", "Г"), "M": (6, "М", "М"), "k": (3, "к", "к"),
    "h": (2, "г", "г"), "da": (1, "да", "да"), "d": (-1, "д", "д"), "c": (-2, "с", "с"), "m": (-3, "м", "м"),
    "u": (-6, "мк", "мк"), "n": (-9, "н", "н"), "p": (-12, "п", "п"), "f": (-15, "ф", "ф"), "a": (-18, "а", "а"),
    "z": (-21, "з", "з"), "y": (-24, "й", "и"), "r": (-27, "рн", "рн"), "q": (-30, "кв", "кв"),
}  # fmt: skip
"""The power of ten, and the Ukrainian and Russian letters."""

# These take every prefix. Beside each are the ones in daily use.
_USUAL_PREFIXES = {
    "m": "kdcmun", "L": "mu", "g": "kmu", "s": "mun", "Hz": "kMG", "K": "", "N": "mkM", "Pa": "mhkMG", "bar": "m",
    "Torr": "m", "J": "mkMG", "W": "mkMG", "cal": "kMG", "eV": "kM", "mol": "kmu", "A": "kmu", "C": "mun", "V": "kmu",
    "ohm": "mkM", "S": "mu", "F": "munp", "H": "mu", "Wb": "m", "T": "mu", "var": "kM",
}  # fmt: skip


def _prefixed(prefix: str, name: str) -> NamedUnit:
    (power, uk, ru), unit = PREFIXES[prefix], _PLAIN[name]
    factor = float(Decimal(str(unit.factor)).scaleb(power))
    return NamedUnit(factor, unit.powers, prefix.replace("u", "μ") + unit.en, uk + unit.uk, ru + unit.ru)


USUAL = _PLAIN | {prefix + name: _prefixed(prefix, name) for name, usual in _USUAL_PREFIXES.items() for prefix in usual}
"""These may be typed in any case. The others need their exact spelling."""

NAMED = {p + name: _prefixed(p, name) for name in _USUAL_PREFIXES for p in PREFIXES if p + name not in USUAL} | USUAL

OUTSIDE_SI = frozenset({
    "in", "ft", "kgf", "tf", "bar", "mbar", "at", "atm", "psi", "mmHg", "cmHg", "mHg", "mH2O", "cmH2O", "mmH2O",
    "PS", "hp", "St", "cSt", "P", "cP", "Torr", "cal", "kcal", "Mcal", "Gcal", "yd", "mi", "acre", "gal", "oz", "lb",
    "slug", "lbf", "kip", "psf", "ksi", "inHg", "inH2O", "ftH2O", "Btu",
})  # fmt: skip
"""A sheet that uses one states its size: a student who takes 1 kgf/cm² for 0.1 MPa is already 2 % out."""
