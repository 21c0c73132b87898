"""Trying an ask: fair variants of each of its settings, and a count of what rejected the others."""

from dataclasses import dataclass

import numpy as np

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.template.model import Ask, Template
from problemgen.variants.batch import draw_batch
from problemgen.variants.model import Problem
from problemgen.variants.setting import Setting, plan_setting, shapes_of
from problemgen.variants.sieve import Tally, sift, total_of
from problemgen.variants.tolerances import Tolerances

_BATCH, _MOST_DRAWN, _LEAST_OF_A_SETTING = 256, 2048, 20


@dataclass(frozen=True)
class AskTrial:
    """Fair variants of one setting, with the count of those rejected."""

    setting: Setting
    tally: Tally
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Survey:
    """The trials of one ask."""

    template: Template
    ask: Ask
    trials: tuple[AskTrial, ...]

    @property
    def place(self) -> str:
        return self.template.places[f"asks.{self.ask.id}"]

    @property
    def problems(self) -> list[Problem]:
        return [problem for trial in self.trials for problem in trial.problems]

    @property
    def tally(self) -> Tally:
        return total_of(trial.tally for trial in self.trials)


def survey(template: Template, ask: Ask, count: int, seed: int = 0) -> Survey:
    """Draw about `count` variants, shared equally among the settings, as an exam shares them."""
    settings = [plan_setting(template, shape) for shape in shapes_of(template, ask)]
    if not settings:
        raise InputError(message("lint.never-holds", ask=ask.id), template.places[f"asks.{ask.id}"])
    each = max(count // len(settings), _LEAST_OF_A_SETTING)
    rng = np.random.default_rng([seed, list(template.asks).index(ask.id)])
    return Survey(template, ask, tuple(_try(setting, each, rng) for setting in settings))


def _try(setting: Setting, enough: int, rng: np.random.Generator) -> AskTrial:
    tally = Tally()
    problems: list[Problem] = []
    while tally.fair < enough and tally.drawn < _MOST_DRAWN:
        batch = sift(draw_batch(setting, _BATCH, rng), Tolerances(), tally)
        problems += map(batch.problem, range(min(batch.size, enough - len(problems))))
    return AskTrial(setting, tally, tuple(problems))
