"""A template's `explain` and `assume`: what a solution prints, what lint refuses, and what is stored."""

import pytest

from problemgen.lint import lint_files
from problemgen.lint.survey import survey
from problemgen.render.terminal import steps_text
from problemgen.template.library import load_template
from tests.toy import write

TANK = """
format: 1
id: my-tank
title: Outflow
text: Water leaves {{ tank }} tank through a pipe.
quantities:
  tank: {options: {open: an open, closed: a closed}}
  rho:  {is: density, draw: 1000}
  nu:   {is: kinematic-viscosity, unit: m^2/s, draw: 1e-6}
  p_m:  {is: gauge-reading, draw: {when tank == closed: 10 .. 100 step 2}}
  h:    {is: height, draw: 1.0 .. 6.0 step 0.1}
  d:    {is: bore, draw: [32, 40, 50]}
  zeta: {is: loss-coefficient-sum, draw: 3.0 .. 6.0 step 0.5}
  v:    {is: mean-velocity}
  Q:    {is: flow-rate}
  Re:   {is: reynolds-number}
equations:
  bernoulli:
    when tank == open: h = (1 + zeta) * v^2 / (2 * g)
    otherwise: h + p_m / (rho * g) = (1 + zeta) * v^2 / (2 * g)
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
asks:
  flow: {give: [nu], find: [Q]}
  speed: {find: [v]}
explain:
  - before: bernoulli
    say:
      - Section A lies {{ h }} above the datum.
      - {when: tank == open, en: The tank is open.}
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = h
      - z2 = 0
      - when tank == open: [p1 = p2: both are atmospheric]
      - when tank == closed: [p1 = p2 + p_m]
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1
      - h_w = zeta * v^2 / (2 * g)
assume:
  - {that: Re > Re_cr, so: turbulent}
"""


def solutions(tmp_path, ask, text=TANK):
    template = load_template(str(write(tmp_path, "tank.yaml", text)))
    trials = survey(template, template.asks[ask], 1).trials
    return ["\n".join(steps_text(trial.problems[0], "en")) for trial in trials]


def faults(tmp_path, old, new):
    assert old in TANK
    [report] = lint_files([str(write(tmp_path, "tank.yaml", TANK.replace(old, new)))])
    return "\n".join(report.faults)


def test_the_law_is_written_whole_and_then_reduced(tmp_path):
    opened, closed = solutions(tmp_path, "speed")
    for text in opened, closed:
        assert "Section A lies h = " in text
        assert "z_A + p_A/(ρ·g) + α_A·v_A²/(2·g) = z_B + p_B/(ρ·g) + α_B·v_B²/(2·g) + h_L" in text
        assert "v_A ≈ 0 (the level in a large tank hardly moves)" in text
    assert "The tank is open." in opened and "The tank is open." not in closed
    assert "p_A = p_B (both are atmospheric)" in opened
    assert "   h = v²/(2·g) + Σζ·v²/(2·g)\n" in opened
    assert "/(ρ·g) = v²/(2·g) + Σζ·v²/(2·g)\n" in closed and "p_B" not in closed.split("Then")[1]


@pytest.mark.parametrize(
    ("old", "new", "reduced"),
    [
        ("zeta * v^2 / (2 * g)\nassume", "zeta * v2^2 / (2 * g)\nassume", "h = v²/(2·g) + Σζ·v²/(2·g)"),
        ("      - z2 = 0\n", "", "h = z_B + v²/(2·g) + Σζ·v²/(2·g)"),
        ("      - v2 = v\n", "", "h = v_B²/(2·g) + Σζ·v²/(2·g)"),
        ("z1 = h\n      - z2 = 0", "z1 = z2 + h", "h = v²/(2·g) + Σζ·v²/(2·g)"),
    ],
)
def test_no_term_is_dropped_for_a_name_that_the_template_lacks(tmp_path, old, new, reduced):
    assert old in TANK
    assert f"   {reduced}\n" in solutions(tmp_path, "speed", TANK.replace(old, new))[0]


def test_an_assumption_is_checked_only_where_the_sheet_gives_enough(tmp_path):
    text = solutions(tmp_path, "flow")[0]
    assert text.index("Re = v·d/ν") < text.index("> Re_cr = 2300\n   So the flow is turbulent.") < text.index("Q = ")
    assert "Re" not in solutions(tmp_path, "speed")[0]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("alpha2 = 1", "alpha2 = 1.05", "disagrees with the equation 'bernoulli'"),
        ("      - z2 = 0\n", "", "neither cancel nor have a value in the problem: z2"),
        ("before: bernoulli", "before: continuity", "true without the equation 'continuity'"),
        ("before: bernoulli", "before: bernouli", "bernoulli"),
        ("- v2 = v", "- v3 = v", "name in the law"),
        (": large-tank", ": large-tnk", "large-tank"),
        ("{is: mean-velocity}", "{is: mean-velocity, symbol: v_A}", "has the symbol of the quantity 'v'"),
        ("give: [nu], ", "", "No solution can check this assumption"),
    ],
)
def test_lint_refuses(tmp_path, old, new, fault):
    assert fault in faults(tmp_path, old, new)
