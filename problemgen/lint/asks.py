"""Faults that an ask's variants show: two roots, few fair candidates, few variants, or an answer that never changes."""

from collections.abc import Iterable, Iterator

import numpy as np

from problemgen.errors import InputError
from problemgen.files.yaml import split_place
from problemgen.formula.tree import names
from problemgen.lint.roots import two_roots
from problemgen.lint.survey import AskTrial, Survey
from problemgen.locales import current_language, message
from problemgen.locales.numbers import shortest
from problemgen.solver.run import run
from problemgen.template.model import Quantity
from problemgen.units import format_amount, parse_unit
from problemgen.variants.batch import draw_batch
from problemgen.variants.dealer import Dealer, Source, signature
from problemgen.variants.determined import case_text
from problemgen.variants.setting import Setting

LEAST_YIELD = 0.02
CLASS_SIZE = 30

_REMEDIES = {
    "limits.not-negative": "lint.remedy-negative",
    "limits.in-table": "lint.remedy-table",
    "dealing.honest": "lint.remedy-rounding",
    "limits.finite": "lint.remedy-undefined",
    "limits.one-root": "lint.remedy-no-root",
    "dealing.solves-back": "lint.remedy-digits",
    "dealing.not-zero": "lint.remedy-zero",
}


def check_ask(found: Survey) -> Iterator[InputError]:
    # One setting's fault is usually every setting's, so each line is blamed once.
    faults: dict[str, InputError] = {}
    for trial in found.trials:
        if fault := _ambiguous(found, trial) or _rarely_fair(found, trial):
            faults.setdefault(fault.place, fault)
    yield from faults.values()
    if not faults:
        yield from list(_unchanging(found)) or _too_few(found)


def describe_yield(found: Survey) -> str:
    """Return a note of how often the ask gives a fair variant, and of the rule that rejects most."""
    total = found.tally
    note = message("lint.yield", ask=found.ask.id, share=f"{total.fair / total.drawn:.0%}")
    for rule, count in total.rejected.most_common(1):
        note += "; " + message("lint.most-rejected", share=f"{count / total.drawn:.0%}", rule=rule)
        if place := found.template.places.get(f"require.{rule}"):
            note += f" ({message('lint.line', line=split_place(place)[1])})"
    return note


def amount(value: float, quantity: Quantity) -> str:
    """Format a value for a message, to three figures and in the quantity's unit."""
    unit = parse_unit(quantity.unit)
    return format_amount(shortest(unit.from_si(value), 3), unit, current_language()).replace("\u00a0", " ")


def _subject(rule: str, phrase: str, among: Iterable[str]) -> str:
    """Return the name for which the phrase reads as this rule, or ''."""
    return next((name for name in among if message(phrase, name=name) == rule), "")


def _ambiguous(found: Survey, trial: AskTrial) -> InputError | None:
    tally = trial.tally
    frequent = (rule for rule, count in tally.rejected.items() if count > tally.seen[rule] / 5)
    is_suspect = any(_subject(rule, "limits.one-root", found.template.quantities) for rule in frequent)
    if not is_suspect or not (double := two_roots(trial.setting)):
        return None
    quantity = found.template.quantities[double.loop.unknown]
    case = case_text(trial.setting.choices)
    first, second = (amount(root, quantity) for root in double.roots)
    cause = message("lint.two-roots", ask=found.ask.id, case=case, name=quantity.name, first=first, second=second)
    return InputError(cause, found.place)


def _rarely_fair(found: Survey, trial: AskTrial) -> InputError | None:
    tally, template, ask, case = trial.tally, found.template, found.ask.id, case_text(trial.setting.choices)
    if tally.fair >= LEAST_YIELD * tally.drawn:
        return None
    rule = tally.strictest()
    if mistake := _subject(rule, "dealing.mistake-fails", (mistake.id for mistake in template.mistakes)):
        counts = {"rejected": tally.rejected[rule], "seen": tally.seen[rule]}
        cause = message("lint.mistake-passes", mistake=mistake, ask=ask, case=case, **counts)
        return InputError(cause, template.places[f"mistakes.{mistake}"])
    if place := template.places.get(f"require.{rule}"):
        remedy = _usual_values(trial.setting, rule) + message("lint.loosen")
    else:
        fitting = (advice for phrase, advice in _REMEDIES.items() if _subject(rule, phrase, template.quantities))
        remedy = message(next(fitting, "lint.change-ranges"))
    if case:
        remedy = message("lint.or-rule-out", remedy=remedy)
    cause = message(
        "lint.rarely-fair", fair=tally.fair, drawn=tally.drawn, ask=ask, case=case, rule=rule, remedy=remedy
    )
    return InputError(cause, place or found.place)


def _usual_values(setting: Setting, rule: str) -> str:
    """Say what the ranges give for the quantities in a limit, so that the author sees which way to move them."""
    template = setting.template
    drawn = draw_batch(setting, 256, np.random.default_rng(0)).values
    with np.errstate(all="ignore"):
        values = run(setting.forward or setting.steps, drawn, template.tables)
    spans = []
    for name in dict.fromkeys(
        n for limit in setting.requirements if limit.text == rule for n in names(limit.condition)
    ):
        quantity = template.quantities.get(name)
        if quantity and not quantity.is_choice and np.ndim(values.get(name, 0)) and np.isfinite(values[name]).any():
            low, high = np.percentile(values[name][np.isfinite(values[name])], [10, 90])
            spans.append(message("lint.span", name=name, low=amount(low, quantity), high=amount(high, quantity)))
    return message("lint.usual-values", spans=", ".join(spans)) + " " if spans else ""


def _unchanging(found: Survey) -> Iterator[InputError]:
    problems = found.problems
    if len({signature(problem) for problem in problems}) == 1:
        return
    for name in found.ask.find:
        quantity, keys = found.template.quantities[name], [problem.values[name] for problem in problems]
        if quantity.is_choice and len(set(keys)) == 1:
            always = f"'{keys[0]}'"
        elif not quantity.is_choice and np.ptp(np.array(keys)) <= max(problem.tolerances[name] for problem in problems):
            always = message("lint.within-tolerance", amount=amount(float(keys[0]), quantity))
        else:
            continue
        yield InputError(message("lint.same-answer", ask=found.ask.id, name=name, always=always), found.place)


def _too_few(found: Survey) -> Iterator[InputError]:
    if len({signature(problem) for problem in found.problems}) >= CLASS_SIZE:
        return
    dealer = Dealer([Source(found.template, (found.ask.id,))], seed=0)
    for dealt in range(CLASS_SIZE):
        try:
            dealer.deal()
        except InputError:
            yield InputError(message("lint.too-few", ask=found.ask.id, count=dealt, needed=CLASS_SIZE), found.place)
            return
