"""What a student should practise next, from their own mistakes."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from problemgen.api.practice import Standing, Standings
from problemgen.api.searching import contents

MOST_SUGGESTED = 3


@dataclass(frozen=True)
class Tried:
    """One variant that a student worked on."""

    template: str
    standings: Standings
    is_solved: bool
    needed_numbers: bool = False
    """Whether they opened hints beyond the idea and the formulas."""

    @property
    def slip(self) -> Standing | None:
        """Return a part that was answered wrongly, one with a diagnosis if there is any."""
        slips = (standing for standing in self.standings.values() if standing.mistake)
        return max(slips, key=lambda standing: bool(standing.advice), default=None)

    @property
    def is_clean(self) -> bool:
        return self.is_solved and not self.slip and not self.needed_numbers


@dataclass(frozen=True)
class Suggestion:
    template: str
    why: Literal["mistake", "hints", "same-mistake", "same-laws"]
    advice: str = ""
    """What the student was told about the mistake."""
    after: str = ""
    """The template in which it was made, if that is another."""


def suggestions(history: Sequence[Tried], offered: Collection[str]) -> list[Suggestion]:
    """Suggest a few of the `offered` templates. `history` begins with the latest variant.

    A template that gave trouble comes back until a variant of it is solved cleanly. Once it is solved at all,
    another that invites the same mistake comes too, or else the one that shares most of its laws and quantities.
    """
    latest: dict[str, Tried] = {}
    for tried in history:
        if tried.template in offered and (tried.is_solved or tried.slip or tried.needed_numbers):
            latest.setdefault(tried.template, tried)
    untried = [template for template in offered if template not in latest]
    found: dict[str, Suggestion] = {}
    for tried in islice((tried for tried in latest.values() if not tried.is_clean), MOST_SUGGESTED):
        for suggestion in _after(tried, untried):
            found.setdefault(suggestion.template, suggestion)
    return list(found.values())[:MOST_SUGGESTED]


def _after(tried: Tried, untried: Sequence[str]) -> Iterator[Suggestion]:
    if not (slip := tried.slip):
        yield Suggestion(tried.template, "hints")
        return
    yield Suggestion(tried.template, "mistake", slip.advice)
    if not tried.is_solved:
        return
    notions, mistake = contents(tried.template).notions, slip.mistake.removeprefix("mistake:")

    def likeness(template: str) -> tuple[bool, float]:
        other = contents(template)
        return mistake in other.mistakes, len(notions & other.notions) / (len(notions | other.notions) or 1)

    if (nearest := max(untried, key=likeness, default=None)) and likeness(nearest)[1]:
        is_same = likeness(nearest)[0]
        yield Suggestion(nearest, "same-mistake" if is_same else "same-laws", after=tried.template)
