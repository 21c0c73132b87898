"""A bank's own ranges, options and tolerance, against what a shipped template prefers."""

from collections import Counter

import pytest

from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.template.library import load_template
from problemgen.variants.dealer import Dealer, Source
from tests.toy import bank, box


def dealt(tmp_path, problem, count=30):
    warnings = []
    dealer = Dealer(load_bank(bank(tmp_path, f"[{problem}]")).slots[0].sources, 1, warn=warnings.append)
    return [dealer.deal() for _ in range(count)], warnings


@pytest.mark.parametrize(
    ("problem", "mistake"),
    [
        ("{template: meter-venturi, ask: flow, draw: {d1: [100], d2: 40 .. 50 step 2}}", "no-approach"),
        ("{template: meter-venturi, ask: flow, tolerance: 8 %}", "no-approach"),
        ("{template: pump-gauge-head, ask: head, draw: {p2: 450 .. 550 step 10}}", "no-height"),
        ("{template: nozzle-outflow, ask: diameter, draw: {outlet: [conoidal]}}", "ideal-liquid"),
        ("{template: pump-flow-control, ask: speed, draw: {pump: [p7], z: 20 .. 25 step 1}}", "same-flow"),
    ],
)
def test_a_mistake_that_the_bank_cannot_show_is_a_warning(tmp_path, problem, mistake):
    _, warnings = dealt(tmp_path, problem)
    assert sum(f"the mistake '{mistake}'" in warning for warning in warnings) == 1


def test_ranges_that_can_show_the_mistake_keep_the_rule(tmp_path):
    problems, warnings = dealt(tmp_path, "{template: meter-venturi, ask: flow, draw: {d1: [100], d2: 40 .. 70 step 2}}")
    assert warnings == []
    assert min(problem.values["d2"] for problem in problems) > 0.052


def test_a_broken_limit_is_still_refused(tmp_path):
    with pytest.raises(InputError, match=r"The rule to blame is: 0.4 \* d1 <= d2"):
        dealt(tmp_path, "{template: meter-venturi, draw: {d1: [100], d2: 10 .. 20 step 2}}")


def test_a_teachers_own_mistake_is_never_waived(tmp_path):
    source = Source(load_template(box(tmp_path, ("A * h / 3", "1.01 * A * h"))), ("volume",))
    with pytest.raises(InputError, match="the mistake 'cone' is marked wrong"):
        Dealer([source], 1, warn=print).deal()


@pytest.mark.parametrize(
    ("problem", "share"),
    [
        ("manometer-u-tube", 0.75),
        ("{template: hammer-closure, ask: surge}", 0.75),
        ("{template: manometer-u-tube, draw: {liquid: [water, kerosene]}}", 0.5),
        ("{template: manometer-u-tube, draw: {liquid: [kerosene]}}", 0),
    ],
)
def test_water_is_usual_unless_the_bank_lists_its_liquids(tmp_path, problem, share):
    liquids = Counter(problem.values["liquid"] for problem in dealt(tmp_path, problem, 400)[0])
    assert liquids["water"] / 400 == pytest.approx(share, abs=0.08)
