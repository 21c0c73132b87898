"""Dealing fair variants of one problem, one after another.

Each variant depends only on the seed and on those before it, so asking for more never changes the earlier ones.
"""

import zlib
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.template.model import Template
from problemgen.variants.likeness import signature, too_close
from problemgen.variants.model import Problem
from problemgen.variants.setting import plan_setting, shapes_of
from problemgen.variants.sieve import Tally, total_of
from problemgen.variants.stream import Clash, FindClash, Stream
from problemgen.variants.tolerances import Tolerances

__all__ = ["MAX_VARIANTS", "Dealer", "Source", "check_count", "check_seed", "signature"]

MAX_VARIANTS = 10_000


@dataclass(frozen=True)
class Source:
    """A template to draw from, with the asks that may be set."""

    template: Template
    asks: tuple[str, ...]
    tolerances: Tolerances = field(default_factory=Tolerances)


def check_count(count: int) -> None:
    if not 1 <= count <= MAX_VARIANTS:
        raise InputError(message("dealing.count", most=MAX_VARIANTS))


def check_seed(seed: int) -> None:
    if not 0 <= seed < 2**64:
        raise InputError(message("dealing.seed"))


class Dealer:
    """Deals the variants of one problem of a bank, taking its templates and asks in turn."""

    def __init__(self, sources: Sequence[Source], seed: int, position: int = 0) -> None:
        """Start dealing. `position` is the problem's place in its bank, so that two from one template differ."""
        check_seed(seed)
        self._rng = np.random.default_rng([seed, position])
        self._asks = [
            _AskDealer(source, ask, shapes, (seed, position))
            for source in sources
            for ask in source.asks
            if (shapes := shapes_of(source.template, source.template.asks[ask]))
        ]
        self._round: list[_AskDealer] = []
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
        for ask in [first, *(other for other in self._asks if other is not first)]:
            if problem := ask.take(find_clash, self._rng):
                self._dealt.add(signature(problem))
                self._previous = problem
                return problem
            if not ask.tally().fair:
                raise ask.refusal()
        template = first.source.template.id
        raise InputError(message("dealing.too-few", template=template, count=len(self._dealt), rule=first.obstacle))


class _AskDealer:
    """Deals one ask, from a stream for each setting of the shaping choices."""

    def __init__(self, source: Source, ask: str, shapes: list[dict[str, str]], seed: tuple[int, int]) -> None:
        self.source, self.ask, self._shapes, self._seed = source, ask, shapes, seed
        self._streams: dict[int, Stream] = {}
        self.obstacle = ""
        """The rule that last kept a stream with fair variants from giving one."""

    def take(self, find_clash: FindClash, rng: np.random.Generator) -> Problem | None:
        for index in rng.permutation(len(self._shapes)):
            if index not in self._streams:
                self._streams[index] = self._start_stream(self._shapes[index])
            stream = self._streams[index]
            if problem := stream.take(find_clash):
                return problem
            if stream.waiting or stream.repeats:
                self.obstacle = message((Clash.NEIGHBOUR if stream.waiting else Clash.REPEAT).value)
            elif stream.tally.fair:
                self.obstacle = stream.tally.strictest()
        return None

    def tally(self) -> Tally:
        return total_of(stream.tally for stream in self._streams.values())

    def refusal(self) -> InputError:
        """Return the error for an ask with no fair variant, which names the rule to blame."""
        tally = self.tally()
        rule = tally.strictest()
        counts = {"tries": tally.drawn, "rejected": tally.rejected[rule], "seen": tally.seen[rule]}
        return InputError(
            message("dealing.none-fair", template=self.source.template.id, ask=self.ask, rule=rule, **counts)
        )

    def _start_stream(self, shape: dict[str, str]) -> Stream:
        name = zlib.crc32(repr([self.source.template.id, *map(str, shape.values())]).encode())
        setting = plan_setting(self.source.template, shape)
        return Stream(setting, self.source.tolerances, np.random.default_rng([*self._seed, name]))
