"""Why a wrong answer may be wrong: one of the template's mistakes, or a slip that any problem allows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import tee

from problemgen.exam.model import Part
from problemgen.grading.bands import follows, is_possible, is_right, size
from problemgen.grading.slips import Slip, slips_in_working
from problemgen.kinds import Answer
from problemgen.locales import pick, say
from problemgen.units import parse_unit
from problemgen.variants.model import Value

_MOST_POWERS = 12
# Units in common use that are not a power of ten away from SI.
_OTHER_UNITS = (
    "m^3/h", "m^3/min", "L/min", "L/h", "kg/h", "t/h", "km/h", "min", "h", "rpm",
    "at", "mmHg", "mH2O", "kgf", "tf", "PS", "degC",
)  # fmt: skip


@dataclass(frozen=True)
class Diagnosis:
    reason: str
    """`mistake:` and the id of a template's mistake, or the name of a slip."""
    hint: str


def diagnose(wrong: Sequence[Answer], answers: Sequence[Answer], lang: str) -> dict[str, Diagnosis]:
    """By part id, for those of the `wrong` answers that something explains. `answers` are all to their problem."""
    if not wrong:
        return {}
    found = {}
    for answer, slips in zip(wrong, tee(slips_in_working(wrong[0].part.problem), len(wrong)), strict=True):
        if mistake := _listed_mistake(answer, answers):
            hint = pick(answer.part.problem.blueprint.hints[mistake], lang)
            found[answer.part.id] = Diagnosis(f"mistake:{mistake}", hint)
        elif slip := _slip(answer, slips):
            found[answer.part.id] = Diagnosis(slip, say(f"marking.{slip}", lang))
    return found


def _leads_to(answer: Answer, expected: Value | None) -> bool:
    """Only working that would itself be marked wrong can be the cause."""
    return expected is not None and not is_right(answer.part, expected) and follows(answer.part, answer.value, expected)


def _listed_mistake(answer: Answer, answers: Sequence[Answer]) -> str:
    """Of the mistakes that give this answer, the one that best fits the student's other answers too."""
    mistaken = answer.part.problem.mistaken

    def fit(mistake: str) -> tuple[int, float]:
        expected = mistaken[mistake][answer.name]
        miss = 0.0 if isinstance(expected, str) else abs(float(answer.value) - expected)
        return sum(_leads_to(other, mistaken[mistake].get(other.name)) for other in answers), -miss

    fitting = (mistake for mistake, values in mistaken.items() if _leads_to(answer, values.get(answer.name)))
    return max(fitting, key=fit, default="")


def _slip(answer: Answer, slips: Iterator[Slip]) -> str:
    # A wrong word is too likely by chance to point to a cause, and so is a zero.
    if isinstance(answer.value, str) or not answer.reading or not answer.reading.number:
        return ""
    for reason, expected in _slips_in_writing(answer, answer.value):
        if _leads_to(answer, expected):
            return reason
    otherwise = "" if is_possible(answer.part.quantity, answer.value) else "impossible"
    return next((slip.reason for slip in slips if _leads_to(answer, slip.values[answer.name])), otherwise)


def _slips_in_writing(answer: Answer, value: float) -> Iterator[tuple[str, float]]:
    """The right result, written down wrongly."""
    part, unit, key = answer.part, parse_unit(answer.part.quantity.unit), float(answer.part.key)
    typed_in = (answer.reading and answer.reading.unit) or unit
    yield "sign", 2 * unit.offset - key
    if unit.is_angle:
        for wrong in (math.radians(key), math.degrees(key)):
            if math.isclose(value, wrong, rel_tol=part.tolerance / abs(key) if key else 0):
                yield "degrees-radians", value
    elif typed_in.dimension == unit.dimension:
        yield "per-cent" if typed_in.id == "%" else "unit", typed_in.to_si(key)
        yield "unit", typed_in.to_si(unit.from_si(key))
    if _is_power_of_ten_out(part, value):
        yield "power-of-ten", value
    for other in map(parse_unit, _OTHER_UNITS):
        if other.dimension == unit.dimension == typed_in.dimension:
            yield "unit", typed_in.to_si(other.from_si(key))


def _is_power_of_ten_out(part: Part, value: float) -> bool:
    typed, key = size(part.quantity, value), size(part.quantity, float(part.key))
    if not typed or not key or not math.isfinite(typed / key):
        return False
    power, offset = round(math.log10(typed / key)), parse_unit(part.quantity.unit).offset
    return 0 < abs(power) <= _MOST_POWERS and is_right(part, offset + (value - offset) / 10.0**power)
