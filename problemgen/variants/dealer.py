"""Dealing fair variants of one problem, one after another.

Each variant depends only on the seed and on those before it, so asking for more never changes the earlier ones.
"""

from collections.abc import Callable, Hashable, Sequence

import numpy as np

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.variants.ask_dealer import AskDealer, Source
from problemgen.variants.likeness import signature, too_close
from problemgen.variants.model import Problem
from problemgen.variants.schemes import ask_dealer
from problemgen.variants.setting import shapes_of
from problemgen.variants.stream import Clash, FindClash

__all__ = ["MAX_VARIANTS", "Dealer", "Source", "check_count", "check_seed", "signature"]

MAX_VARIANTS = 10_000


def check_count(count: int) -> None:
    if not 1 <= count <= MAX_VARIANTS:
        raise InputError(message("dealing.count", most=MAX_VARIANTS))


def check_seed(seed: int) -> None:
    if not 0 <= seed < 2**64:
        raise InputError(message("dealing.seed"))


class Dealer:
    """Deals the variants of one problem of a bank, taking its templates and asks in turn."""

    def __init__(
        self, sources: Sequence[Source], seed: int, position: int = 0, warn: Callable[[str], None] | None = None
    ) -> None:
        """Start dealing. `position` is the problem's place in its bank, so that two from one template differ.

        With `warn`, a shipped template's mistake that the bank's ranges or tolerance cannot show is let pass, with a
        warning. The teacher cannot edit such a template, as they can their own.
        """
        check_seed(seed)
        self._warn = warn
        self._rng = np.random.default_rng([seed, position])
        self._asks = [
            ask_dealer(source, ask, shapes, (seed, position))
            for source in sources
            for ask in source.asks
            if (shapes := shapes_of(source.template, source.template.asks[ask]))
        ]
        self._round: list[AskDealer] = []
        self._dealt: set[Hashable] = set()
        self._previous: Problem | None = None

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        """Return the next variant. `beside` are the problems already on its ticket."""
        taken = {signature(problem) for problem in beside}

        def find_clash(problem: Problem, mark: Hashable) -> Clash | None:
            if mark in self._dealt:
                return Clash.REPEAT
            return Clash.NEIGHBOUR if mark in taken or too_close(problem, self._previous) else None

        if not self._asks:
            raise InputError(message("dealing.no-ask"))
        # Asks come in shuffled rounds, so that each is set about equally often.
        self._round = self._round or [self._asks[index] for index in self._rng.permutation(len(self._asks))]
        first = self._round.pop()
        problem = self._take([first, *(other for other in self._asks if other is not first)], find_clash)
        self._dealt.add(signature(problem))
        self._previous = problem
        return problem

    def _take(self, asks: list[AskDealer], find_clash: FindClash) -> Problem:
        for ask in asks:
            if problem := ask.take(find_clash, self._rng):
                return problem
            if not ask.tally().fair:
                refusal, asks = ask.refusal(), [ask]
                break
        else:
            template, rule = asks[0].source.template.id, asks[0].obstacle
            refusal = InputError(message("dealing.too-few", template=template, count=len(self._dealt), rule=rule))
        for ask in asks:
            warnings = []
            while self._warn and (mistake := ask.waive_mistake()):
                warnings.append(
                    message("dealing.mistake-waived", template=ask.source.template.id, ask=ask.ask, mistake=mistake)
                )
                if problem := ask.take(find_clash, self._rng):
                    for warning in warnings:
                        self._warn(warning)
                    return problem
        raise refusal
