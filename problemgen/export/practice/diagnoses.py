"""What `check` would say of a wrong number, worked out beforehand as ranges of numbers."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from problemgen.exam.model import Part
from problemgen.grading.bands import is_right, third_figure
from problemgen.grading.causes import Cause, reach
from problemgen.grading.diagnosis import derived_errors, diagnose, listed_mistakes
from problemgen.grading.written_errors import written_errors
from problemgen.kinds import Answer
from problemgen.locales import say
from problemgen.units import parse_unit
from problemgen.units.reading import Reading

_WIDTHS = (0.99, 0.3)
"""The shares of honest rounding at which a diagnosis is tried, the widest first."""


class Diagnosed(NamedTuple):
    """The numbers within `margin` of `centre`, in SI. An empty hint means that two causes fit equally."""

    centre: float
    margin: float
    hint: str


def diagnosed_ranges(parts: Sequence[Part], lang: str) -> dict[str, list[Diagnosed]]:
    """Return the ranges of the numeric parts of one problem, by part id.

    Each is where `check`, given that answer alone, names the cause at the centre and at both edges.
    """
    ranges: dict[str, list[Diagnosed]] = {part.id: [] for part in parts}
    if not parts:
        return ranges
    causes = [*listed_mistakes(parts[0].problem, lang), *derived_errors(parts[0].problem, lang)]
    centres = [(part, centre) for part in parts for centre in _centres(part, causes, lang)]
    hints = _hints(centres, lang)
    found = {index: _rounded(part, centre) for index, (part, centre) in enumerate(centres)}
    waiting = [index for index, hint in enumerate(hints) if hint]
    for share in _WIDTHS:
        margins = [share * reach(*centres[index]) for index in waiting]
        edges = [
            (centres[index][0], centres[index][1] + side * margin)
            for index, margin in zip(waiting, margins, strict=True)
            for side in (-1, 1)
        ]
        said = _hints(edges, lang)
        held = zip(waiting, margins, said[::2], said[1::2], strict=True)
        wide = {index: margin for index, margin, low, high in held if low == high == hints[index]}
        found |= {index: max(margin, found[index]) for index, margin in wide.items()}
        waiting = [index for index in waiting if index not in wide]
    for index, (part, centre) in enumerate(centres):
        ranges[part.id].append(Diagnosed(float(f"{centre:.6g}"), float(f"{found[index]:.3g}"), hints[index]))
    return ranges


def _centres(part: Part, causes: Sequence[Cause], lang: str) -> list[float]:
    """Return the distinct wrong answers to which the causes lead."""
    every = (*causes, *written_errors(Answer(part, part.key), lang))
    values = (float(cause.values.get(part.quantity.name, math.nan)) for cause in every)
    return list({f"{v:.6g}": v for v in values if math.isfinite(v) and not is_right(part, v)}.values())


def _rounded(part: Part, centre: float) -> float:
    """Return how far writing three figures may move an answer."""
    return min(third_figure(part.quantity, centre) / 2, reach(part, centre))


def _hints(trials: Sequence[tuple[Part, float]], lang: str) -> list[str]:
    """Return the hint for each wrong value, as if it were the student's only answer."""
    answers = [_typed(replace(part, id=str(index)), value) for index, (part, value) in enumerate(trials)]
    found = diagnose(answers, (), lang)
    return [_wording(found[answer.part.id].cause, lang) for answer in answers]


def _typed(part: Part, value: float) -> Answer:
    number = Decimal(f"{parse_unit(part.quantity.unit).from_si(value):.4g}")
    return Answer(part, value, Reading(value, number, None, (4, 4)))


def _wording(cause: Cause | None, lang: str) -> str:
    """Return the hint. The usual one about units speaks of typed ones, and the page has a menu."""
    return "" if cause is None else say("offline.unit", lang) if cause.reason == "unit" else cause.hint
