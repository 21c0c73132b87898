"""Dealing the variants of one ask of one template."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from problemgen.errors import InputError
from problemgen.files import shipped
from problemgen.locales import message
from problemgen.template.model import Template
from problemgen.variants.batch import option_shares
from problemgen.variants.model import Blueprint, Problem
from problemgen.variants.setting import plan_setting
from problemgen.variants.sieve import Tally, total_of
from problemgen.variants.stream import Clash, FindClash, Stream
from problemgen.variants.tolerances import Tolerances


@dataclass(frozen=True)
class Source:
    """A template to draw from, with the asks that may be set."""

    template: Template
    asks: tuple[str, ...]
    tolerances: Tolerances = field(default_factory=Tolerances)


class AskDealer:
    """Deals one ask, from a stream for each setting of the shaping choices."""

    def __init__(self, source: Source, ask: str, shapes: list[dict[str, str]], seed: tuple[int, int]) -> None:
        self.source, self.ask, self._shapes, self._seed = source, ask, shapes, seed
        self._streams: dict[int, Stream] = {}
        self._blueprints: dict[Blueprint, Blueprint] = {}
        self.obstacle = ""
        """The rule that last kept a stream with fair variants from giving one."""

    def take(self, find_clash: FindClash, rng: np.random.Generator) -> Problem | None:
        for index in self._shuffled_shapes(rng):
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

    def waive_mistake(self) -> str:
        """Drop the mistake that rejects most candidates, and return its id; '' if there is none to drop."""
        template, tally = self.source.template, self.tally()
        rules = {message("dealing.mistake-fails", name=mistake.id): mistake for mistake in template.mistakes}
        blamed = [rule for rule in rules if tally.rejected[rule]]
        if not blamed or not Path(template.places[""]).is_relative_to(shipped.TEMPLATES):
            return ""
        worst = rules[max(blamed, key=lambda rule: tally.rejected[rule] / tally.seen[rule])]
        kept = tuple(mistake for mistake in template.mistakes if mistake is not worst)
        self.source = replace(self.source, template=replace(template, mistakes=kept))
        self._streams.clear()
        return worst.id

    def _shuffled_shapes(self, rng: np.random.Generator) -> Sequence[int]:
        """Return the order in which to try the settings. Those with a choice's usual option tend to come first."""
        template, count = self.source.template, len(self._shapes)
        weights = np.ones(count)
        for name, options in template.choices.items():
            if name in self._shapes[0] and (shares := option_shares(template, name)):
                weights *= [shares[options.index(shape[name])] for shape in self._shapes]
        return list(
            rng.choice(count, count, replace=False, p=weights / weights.sum())
            if np.ptp(weights)
            else rng.permutation(count)
        )

    def _start_stream(self, shape: dict[str, str]) -> Stream:
        name = zlib.crc32(repr([self.source.template.id, *map(str, shape.values())]).encode())
        setting = plan_setting(self.source.template, shape)
        # Settings that differ only in what they draw share a blueprint, so that it is stored and set once.
        setting = replace(setting, blueprint=self._blueprints.setdefault(setting.blueprint, setting.blueprint))
        return Stream(setting, self.source.tolerances, np.random.default_rng([*self._seed, name]))
