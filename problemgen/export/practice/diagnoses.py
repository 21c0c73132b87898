"""What `check` would say of a wrong number, worked out beforehand as ranges of numbers."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from problemgen.exam.model import Part
from problemgen.grading.bands import is_right
from problemgen.grading.causes import Cause, reach
from problemgen.grading.diagnosis import derived_errors, diagnose, listed_mistakes
from problemgen.grading.written_errors import written_errors
from problemgen.kinds import Answer
from problemgen.locales import say
from problemgen.units import parse_unit
from problemgen.units.reading import Reading

_WIDTHS = (0.98, 0.3, 0.05)
"""The shares of honest rounding at which a diagnosis is tried, the widest first."""
_MANY_FIGURES = 7
_LEAST_MARGIN = 1e-5
"""As a share of the centre, which is stored to six figures."""


class Diagnosed(NamedTuple):
    """The numbers within `margin` of `centre`, in SI. An empty hint means that two causes fit equally."""

    centre: float
    margin: float
    hint: str


class _Trial(NamedTuple):
    """A wrong answer that is put to `check`."""

    part: Part
    value: float
    figures: int = _MANY_FIGURES


def diagnosed_ranges(parts: Sequence[Part], lang: str) -> dict[str, list[Diagnosed]]:
    """Return the ranges of the numeric parts of one problem, by part id.

    Each is where `check`, given that answer alone, names the cause at the centre and at both edges.
    """
    ranges: dict[str, list[Diagnosed]] = {part.id: [] for part in parts}
    if not parts:
        return ranges
    causes = [*listed_mistakes(parts[0].problem, lang), *derived_errors(parts[0].problem, lang)]
    centres = [_Trial(part, centre) for part in parts for centre in _centres(part, causes, lang)]
    hints = _hints(centres, lang)
    margins = _margins(centres, hints, lang)
    rounded: list[_Trial] = []
    for (part, centre, _), margin, hint in zip(centres, margins, hints, strict=True):
        ranges[part.id].append(_range(centre, margin, hint))
        # A rounded answer is forgiven its last figure, so it may be diagnosed outside the range.
        rounded += (one for one in _roundings(part, centre) if abs(one.value - centre) > margin)
    for (part, value, _), hint in zip(rounded, _hints(rounded, lang), strict=True):
        ranges[part.id].append(_range(value, 0, hint))
    return ranges


def _range(centre: float, margin: float, hint: str) -> Diagnosed:
    return Diagnosed(float(f"{centre:.6g}"), float(f"{max(margin, _LEAST_MARGIN * abs(centre)):.3g}"), hint)


def _margins(centres: Sequence[_Trial], hints: Sequence[str], lang: str) -> list[float]:
    """Return how far each hint holds on both sides of its centre. Silence holds as far as honest rounding goes."""
    reaches = [reach(part, centre) for part, centre, _ in centres]
    margins = [0.0 if hint else whole for hint, whole in zip(hints, reaches, strict=True)]
    for share in _WIDTHS:
        waiting = [index for index, margin in enumerate(margins) if not margin]
        edges = [
            _Trial(centres[index].part, centres[index].value + side * share * reaches[index])
            for index in waiting
            for side in (-1, 1)
        ]
        said = _hints(edges, lang)
        for index, low, high in zip(waiting, said[::2], said[1::2], strict=True):
            if low == high == hints[index]:
                margins[index] = share * reaches[index]
    return margins


def _centres(part: Part, causes: Sequence[Cause], lang: str) -> list[float]:
    """Return the distinct wrong answers to which the causes lead."""
    every = (*causes, *written_errors(Answer(part, part.key), lang))
    values = (float(cause.values.get(part.quantity.name, math.nan)) for cause in every)
    return list({f"{v:.6g}": v for v in values if math.isfinite(v) and not is_right(part, v)}.values())


def _roundings(part: Part, centre: float) -> list[_Trial]:
    unit = parse_unit(part.quantity.unit)
    return [_Trial(part, unit.to_si(float(f"{unit.from_si(centre):.{figures}g}")), figures) for figures in (3, 4)]


def _hints(trials: Sequence[_Trial], lang: str) -> list[str]:
    """Return the hint for each wrong value, as if it were the student's only answer."""
    answers = [_typed(replace(one.part, id=str(at)), one.value, one.figures) for at, one in enumerate(trials)]
    found = diagnose(answers, (), lang)
    return [_wording(found[answer.part.id].cause, lang) for answer in answers]


def _typed(part: Part, value: float, figures: int) -> Answer:
    number = Decimal(f"{parse_unit(part.quantity.unit).from_si(value):.{figures}g}")
    return Answer(part, value, Reading(value, number, None, (figures, figures)))


def _wording(cause: Cause | None, lang: str) -> str:
    """Return the hint. The usual one about units speaks of typed ones, and the page has a menu."""
    return "" if cause is None else say("offline.unit", lang) if cause.reason == "unit" else cause.hint
