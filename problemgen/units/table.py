"""The named units: size in SI, dimension, and how each language prints them. Tests check the sizes against Pint."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class NamedUnit:
    factor: float
    powers: tuple[int, int, int, int]
    """Of the metre, kilogram, second and kelvin."""
    en: str
    uk: str
    ru: str
    offset: float = 0.0
    angle: bool = False


_ONE = (0, 0, 0, 0)
_LENGTH = (1, 0, 0, 0)
_VOLUME = (3, 0, 0, 0)
_MASS = (0, 1, 0, 0)
_TIME = (0, 0, 1, 0)
_RATE = (0, 0, -1, 0)
_TEMPERATURE = (0, 0, 0, 1)
_FORCE = (1, 1, -2, 0)
_PRESSURE = (-1, 1, -2, 0)
_ENERGY = (2, 1, -2, 0)
_POWER = (2, 1, -3, 0)
_KINEMATIC = (2, 0, -1, 0)
_DYNAMIC = (-1, 1, -1, 0)

NAMED = {
    "%": NamedUnit(0.01, _ONE, "%", "%", "%"),
    "permille": NamedUnit(1e-3, _ONE, "‰", "‰", "‰"),
    "rad": NamedUnit(1, _ONE, "rad", "рад", "рад", angle=True),
    "deg": NamedUnit(math.pi / 180, _ONE, "°", "°", "°", angle=True),
    "m": NamedUnit(1, _LENGTH, "m", "м", "м"),
    "km": NamedUnit(1e3, _LENGTH, "km", "км", "км"),
    "dm": NamedUnit(0.1, _LENGTH, "dm", "дм", "дм"),
    "cm": NamedUnit(0.01, _LENGTH, "cm", "см", "см"),
    "mm": NamedUnit(1e-3, _LENGTH, "mm", "мм", "мм"),
    "um": NamedUnit(1e-6, _LENGTH, "μm", "мкм", "мкм"),
    "in": NamedUnit(0.0254, _LENGTH, "in", "дюйм", "дюйм"),
    "ft": NamedUnit(0.3048, _LENGTH, "ft", "фут", "фут"),
    "L": NamedUnit(1e-3, _VOLUME, "L", "л", "л"),
    "mL": NamedUnit(1e-6, _VOLUME, "mL", "мл", "мл"),
    "kg": NamedUnit(1, _MASS, "kg", "кг", "кг"),
    "g": NamedUnit(1e-3, _MASS, "g", "г", "г"),
    "t": NamedUnit(1e3, _MASS, "t", "т", "т"),
    "s": NamedUnit(1, _TIME, "s", "с", "с"),
    "ms": NamedUnit(1e-3, _TIME, "ms", "мс", "мс"),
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
    "mN": NamedUnit(1e-3, _FORCE, "mN", "мН", "мН"),
    "kN": NamedUnit(1e3, _FORCE, "kN", "кН", "кН"),
    "MN": NamedUnit(1e6, _FORCE, "MN", "МН", "МН"),
    "kgf": NamedUnit(9.80665, _FORCE, "kgf", "кгс", "кгс"),
    "tf": NamedUnit(9806.65, _FORCE, "tf", "тс", "тс"),
    "Pa": NamedUnit(1, _PRESSURE, "Pa", "Па", "Па"),
    "hPa": NamedUnit(100, _PRESSURE, "hPa", "гПа", "гПа"),
    "kPa": NamedUnit(1e3, _PRESSURE, "kPa", "кПа", "кПа"),
    "MPa": NamedUnit(1e6, _PRESSURE, "MPa", "МПа", "МПа"),
    "GPa": NamedUnit(1e9, _PRESSURE, "GPa", "ГПа", "ГПа"),
    "bar": NamedUnit(1e5, _PRESSURE, "bar", "бар", "бар"),
    "mbar": NamedUnit(100, _PRESSURE, "mbar", "мбар", "мбар"),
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
    "mJ": NamedUnit(1e-3, _ENERGY, "mJ", "мДж", "мДж"),
    "kJ": NamedUnit(1e3, _ENERGY, "kJ", "кДж", "кДж"),
    "MJ": NamedUnit(1e6, _ENERGY, "MJ", "МДж", "МДж"),
    "W": NamedUnit(1, _POWER, "W", "Вт", "Вт"),
    "mW": NamedUnit(1e-3, _POWER, "mW", "мВт", "мВт"),
    "kW": NamedUnit(1e3, _POWER, "kW", "кВт", "кВт"),
    "MW": NamedUnit(1e6, _POWER, "MW", "МВт", "МВт"),
    "PS": NamedUnit(735.49875, _POWER, "PS", "к. с.", "л. с."),
    "hp": NamedUnit(745.69987158227, _POWER, "hp", "hp", "hp"),
    "St": NamedUnit(1e-4, _KINEMATIC, "St", "Ст", "Ст"),
    "cSt": NamedUnit(1e-6, _KINEMATIC, "cSt", "сСт", "сСт"),
    "mPa": NamedUnit(1e-3, _PRESSURE, "mPa", "мПа", "мПа"),
    "P": NamedUnit(0.1, _DYNAMIC, "P", "П", "П"),
    "cP": NamedUnit(1e-3, _DYNAMIC, "cP", "сП", "сП"),
}

OUTSIDE_SI = frozenset({
    "in", "ft", "kgf", "tf", "bar", "mbar", "at", "atm", "psi", "mmHg", "cmHg", "mHg", "mH2O", "cmH2O", "mmH2O",
    "PS", "hp", "St", "cSt", "P", "cP",
})  # fmt: skip
"""A sheet that uses one states its size: a student who takes 1 kgf/cm² for 0.1 MPa is already 2 % out."""
