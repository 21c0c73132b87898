"""Faults that an ask's variants show: two roots, few fair candidates, few variants, or an answer that never changes."""

import re
from collections.abc import Iterator

import numpy as np

from problemgen.errors import InputError
from problemgen.formula.tree import names
from problemgen.lint.roots import two_roots
from problemgen.lint.survey import Survey, Trial
from problemgen.locales.numbers import shortest
from problemgen.solver.run import run
from problemgen.template.model import Quantity
from problemgen.units import format_amount, parse_unit
from problemgen.variants.batch import draw_batch
from problemgen.variants.dealer import Dealer, Source, signature
from problemgen.variants.setting import Setting, case_text

LEAST_YIELD = 0.02
CLASS_SIZE = 30

_ROOT = "valid root"
_REMEDIES = {
    "is not negative": "If it may be negative, add `signed: true` to it. Otherwise change the ranges",
    "within its table": "Draw only values that the table covers, or extend the table",
    "honest student": "That answer is too sensitive to rounding, as a small difference of large numbers is. Change "
    "the ranges, or give it a wider `tolerance`",
    "real, finite": "Look for a division by zero, a root of a negative number or a value outside a table, and change "
    "the ranges",
    _ROOT: "Mostly it has none: check the equation, its `within`, and the ranges",
    "solving back": "Rounding the given moves the answer too far. Raise the given's `digits`, or change the ranges",
    "0 is not an answer": "Its tolerance is as large as the answer. Narrow the `tolerance`, or change the ranges",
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
    total = found.tally
    note = f"{found.ask.id}: {total.fair / total.drawn:.0%} of candidates are fair"
    for rule, count in total.rejected.most_common(1):
        note += f"; most rejected ({count / total.drawn:.0%}) by: {rule}"
        if place := found.template.places.get(f"require.{rule}"):
            note += f" (line {place.rpartition(':')[2]})"
    return note


def amount(value: float, quantity: Quantity) -> str:
    unit = parse_unit(quantity.unit)
    return format_amount(shortest(unit.from_si(value), 3), unit, "en").replace("\u00a0", " ")


def _ambiguous(found: Survey, trial: Trial) -> InputError | None:
    tally = trial.tally
    is_suspect = any(_ROOT in rule and count > tally.seen[rule] / 5 for rule, count in tally.rejected.items())
    if not is_suspect or not (double := two_roots(trial.setting)):
        return None
    quantity = found.template.quantities[double.loop.unknown]
    case = case_text(trial.setting.choices)
    first, second = (amount(root, quantity) for root in double.roots)
    return InputError(
        f"the ask '{found.ask.id}' has two valid roots{case}: {quantity.name} = {first} and "
        f"{quantity.name} = {second} both fit the same givens, so a right answer could be marked wrong. Say which is "
        f"meant, in the text and with `within: LEAST .. GREATEST` on '{quantity.name}', or ask for something else.",
        found.place,
    )


def _rarely_fair(found: Survey, trial: Trial) -> InputError | None:
    tally, places, ask, case = trial.tally, found.template.places, found.ask.id, case_text(trial.setting.choices)
    if tally.fair >= LEAST_YIELD * tally.drawn:
        return None
    rule = tally.strictest()
    if mistake := re.match("the mistake '(.*)'", rule):
        return InputError(
            f"the mistake '{mistake[1]}' leaves every part of the ask '{ask}' unchanged, or within twice the "
            f"tolerance, in {tally.rejected[rule]} of {tally.seen[rule]} candidates{case}. A student who made it would "
            f"be marked right, so those are rejected. Correct its `use`, add `when: ask != {ask}` to it, or remove it.",
            places[f"mistakes.{mistake[1]}"],
        )
    if place := places.get(f"require.{rule}"):
        remedy = f"{_usual_values(trial.setting, rule)}Change the ranges, or loosen that limit"
    else:
        remedy = next((advice for words, advice in _REMEDIES.items() if words in rule), "Change the ranges")
    otherwise = ", or rule this case out with the ask's `when`" if case else ""
    return InputError(
        f"only {tally.fair} of {tally.drawn} candidates are fair in the ask '{ask}'{case}. The rule to blame is: "
        f"{rule}. {remedy}{otherwise}.",
        place or found.place,
    )


def _usual_values(setting: Setting, rule: str) -> str:
    """What the ranges give for the quantities in a limit, so that the author sees which way to move them."""
    template = setting.template
    drawn = draw_batch(setting, 256, np.random.default_rng(0)).values
    with np.errstate(all="ignore"):
        values = run(setting.forward or setting.steps, drawn, template.tables)
    spans = []
    for name in dict.fromkeys(
        n for limit in setting.requirements if limit.text == rule for n in names(limit.condition)
    ):
        quantity = template.quantities.get(name)
        if quantity and not quantity.options and np.ndim(values.get(name, 0)) and np.isfinite(values[name]).any():
            low, high = np.percentile(values[name][np.isfinite(values[name])], [10, 90])
            spans.append(f"{name} from {amount(low, quantity)} to {amount(high, quantity)}")
    return f"The ranges mostly give {', '.join(spans)}. " if spans else ""


def _unchanging(found: Survey) -> Iterator[InputError]:
    problems = found.problems
    if len({signature(problem) for problem in problems}) == 1:
        return
    for name in found.ask.find:
        quantity, keys = found.template.quantities[name], [problem.values[name] for problem in problems]
        if quantity.options and len(set(keys)) == 1:
            always = f"'{keys[0]}'"
        elif not quantity.options and np.ptp(keys) <= max(problem.tolerances[name] for problem in problems):
            always = f"{amount(float(keys[0]), quantity)}, within the tolerance"
        else:
            continue
        yield InputError(
            f"in the ask '{found.ask.id}', the answer for {name} is the same in every variant ({always}), so students "
            "could copy it. Widen the range of something that it depends on, or take it out of `find`.",
            found.place,
        )


def _too_few(found: Survey) -> Iterator[InputError]:
    if len({signature(problem) for problem in found.problems}) >= CLASS_SIZE:
        return
    dealer = Dealer([Source(found.template, (found.ask.id,))], seed=0)
    for dealt in range(CLASS_SIZE):
        try:
            dealer.deal()
        except InputError:
            yield InputError(
                f"the ask '{found.ask.id}' gives only {dealt} distinct variant(s), and a class needs {CLASS_SIZE}. "
                "Widen the ranges under `draw`, or take smaller steps.",
                found.place,
            )
            return
