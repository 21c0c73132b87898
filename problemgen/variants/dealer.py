"""Dealing fair variants of one problem, one after another.

Each variant depends only on the seed and on those before it, so asking for more never changes the earlier ones.
"""

import zlib
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from problemgen.errors import InputError
from problemgen.formula.tree import Lookup
from problemgen.solver.steps import Step, equations_of
from problemgen.template.model import Template
from problemgen.variants.batch import draw_batch
from problemgen.variants.model import Blueprint, Problem
from problemgen.variants.setting import Setting, plan_setting, shapes_of
from problemgen.variants.sieve import Tally, sift, total_of
from problemgen.variants.tolerances import Tolerances

MAX_VARIANTS = 10_000
PATIENCE = 6000
"""How many candidates in a row may be rejected before a setting is given up."""

_FIRST_BATCH, _LARGEST_BATCH = 64, 2048
_MOST_WAITING = 200
_REPEAT = "no variant repeats an earlier one"
_NEIGHBOUR = "each answer differs from the previous variant's by more than the tolerance"


@dataclass(frozen=True)
class Source:
    """A template to draw from, with the asks that may be set."""

    template: Template
    asks: tuple[str, ...]
    tolerances: Tolerances = field(default_factory=Tolerances)


def check_count(count: int) -> None:
    if not 1 <= count <= MAX_VARIANTS:
        raise InputError(f"the number of variants must be from 1 to {MAX_VARIANTS}.")


def check_seed(seed: int) -> None:
    if not 0 <= seed < 2**64:
        raise InputError("the seed must be a whole number from 0 up, of at most 19 digits.")


def signature(problem: Problem) -> Hashable:
    """Equal for two problems that a student would solve with the same numbers, whatever liquid or unit they name."""
    blueprint = problem.blueprint
    used = {name for equation in equations_of(blueprint.steps) if not equation.lookup for name in equation.names}
    counted = [
        name
        for name in (*blueprint.given, *blueprint.looked_up, *blueprint.find)
        if name in used or name in blueprint.find
    ]
    values = (problem.values[name] for name in counted)
    return (
        blueprint.template,
        blueprint.ask,
        *(f"{value:.9g}" if isinstance(value, float) else value for value in values),
    )


class Dealer:
    def __init__(self, sources: Sequence[Source], seed: int, position: int = 0) -> None:
        """`position` is the problem's place in its bank, so that two problems from one template differ."""
        check_seed(seed)
        self._rng = np.random.default_rng([seed, position])
        self._hands = [
            _Hand(source, ask, shapes, (seed, position))
            for source in sources
            for ask in source.asks
            if (shapes := shapes_of(source.template, source.template.asks[ask]))
        ]
        self._round: list[_Hand] = []
        self._dealt: set[Hashable] = set()
        self._previous: Problem | None = None

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        """The next variant. `beside` are the problems already on its ticket."""
        taken = {signature(problem) for problem in beside}

        def objection(problem: Problem, mark: Hashable) -> str:
            if mark in self._dealt:
                return _REPEAT
            return _NEIGHBOUR if mark in taken or _too_close(problem, self._previous) else ""

        if not self._hands:
            raise InputError("no ask suits the options that are drawn. Allow more options, or name another ask.")
        # Asks come in shuffled rounds, so that each is set about equally often.
        self._round = self._round or self._shuffled()
        first = self._round.pop()
        for hand in [first, *(other for other in self._hands if other is not first)]:
            if problem := hand.take(objection, self._rng):
                self._dealt.add(signature(problem))
                self._previous = problem
                return problem
            if not hand.tally().fair:
                raise hand.unfair()
        raise InputError(
            f"'{first.source.template.id}' gives only {len(self._dealt)} variant(s) that keep the rule: "
            f"{first.obstacle}. Widen its ranges, take smaller steps, or ask for fewer variants."
        )

    def _shuffled(self) -> "list[_Hand]":
        return [self._hands[index] for index in self._rng.permutation(len(self._hands))]


Objection = Callable[[Problem, Hashable], str]


class _Hand:
    """One ask, with a stream of candidates for each setting of the shaping choices."""

    def __init__(self, source: Source, ask: str, shapes: list[dict[str, str]], seed: tuple[int, int]) -> None:
        self.source, self.ask, self._shapes, self._seed = source, ask, shapes, seed
        self._streams: dict[int, _Stream] = {}
        self.obstacle = _REPEAT

    def take(self, objection: Objection, rng: np.random.Generator) -> Problem | None:
        for index in rng.permutation(len(self._shapes)):
            if index not in self._streams:
                shape = self._shapes[index]
                name = zlib.crc32(repr([self.source.template.id, *map(str, shape.values())]).encode())
                setting = plan_setting(self.source.template, shape)
                self._streams[index] = _Stream(
                    setting, self.source.tolerances, np.random.default_rng([*self._seed, name])
                )
            stream = self._streams[index]
            if problem := stream.take(objection):
                return problem
            if stream.tally.fair:
                self.obstacle = (
                    _NEIGHBOUR if stream.waiting else _REPEAT if stream.repeats else stream.tally.strictest()
                )
        return None

    def tally(self) -> Tally:
        return total_of(stream.tally for stream in self._streams.values())

    def unfair(self) -> InputError:
        tally = self.tally()
        rule = tally.strictest()
        return InputError(
            f"no fair variant of '{self.source.template.id}' (ask '{self.ask}') in {tally.drawn} tries. "
            f"The rule to blame is: {rule} (it rejected {tally.rejected[rule]} of {tally.seen[rule]}). "
            "Change the ranges or the tolerance."
        )


class _Stream:
    def __init__(self, setting: Setting, tolerances: Tolerances, rng: np.random.Generator) -> None:
        self._setting, self._tolerances, self._rng = setting, tolerances, rng
        self.tally = Tally()
        self.repeats = 0
        self.waiting: dict[Hashable, Problem] = {}
        """Fair and new, but too like their neighbour when their turn came."""
        self._fresh: Iterator[Problem] = iter(())
        self._size = _FIRST_BATCH
        self._fruitless = 0

    def take(self, objection: Objection) -> Problem | None:
        for mark, problem in self.waiting.items():
            if not objection(problem, mark):
                return self.waiting.pop(mark)
        while True:
            for problem in self._fresh:
                mark = signature(problem)
                reason = objection(problem, mark)
                if not reason:
                    self._fruitless = 0
                    return problem
                if reason == _REPEAT:
                    self.repeats += 1
                elif len(self.waiting) < _MOST_WAITING:
                    self.waiting[mark] = problem
            if self._fruitless >= PATIENCE:
                return None
            batch = sift(draw_batch(self._setting, self._size, self._rng), self._tolerances, self.tally)
            self._fresh = map(batch.problem, range(batch.size))
            self._fruitless += self._size
            self._size = min(2 * self._size, _LARGEST_BATCH)


def _too_close(problem: Problem, previous: Problem | None) -> bool:
    if previous is None or previous.blueprint.template != problem.blueprint.template:
        return False
    return any(
        abs(float(problem.values[name]) - float(previous.values[name])) <= max(band, previous.tolerances[name])
        and not _is_standard_size(name, problem.blueprint)
        for name, band in problem.tolerances.items()
        if name in previous.tolerances
    )


def _is_standard_size(name: str, blueprint: Blueprint) -> bool:
    """It has few values, like a choice. Forbidding a repeat would only make them alternate."""
    formulas = (
        formula
        for step in blueprint.steps
        if isinstance(step, Step) and step.unknown == name
        for formula in step.formulas
    )
    return any(
        isinstance(formula, Lookup) and blueprint.tables[formula.choice].columns[formula.column].read == "next-up"
        for formula in formulas
    )
