"""Networks and linear systems, against SciPy, NumPy and a published example."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, fsolve

from problemgen.errors import InputError
from problemgen.exam import store
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.solver.corrections import corrections
from problemgen.solver.planner import plan
from problemgen.solver.run import roots_of, run
from problemgen.solver.steps import Loop, Step, unnest
from problemgen.template.library import load_template
from problemgen.variants.setting import plan_setting
from problemgen.variants.solve import solve
from tests.solver.networks import ladder, made, planned, top_flows
from tests.toy import pure

JUNCTION = ["a - H = 0.7594 * Q1^2", "H - b = 36.33 * Q2^2", "H - c = 8.168 * Q3^2", "Q1 = Q2 + Q3"]


@pytest.mark.parametrize("datum", [-100, 0, 900, 4000.5])
@pytest.mark.parametrize("within", ["", "within: b .. a", "within: 0 .. a + 1"])
def test_three_reservoirs_at_any_level(tmp_path, datum, within):
    path = made(tmp_path, JUNCTION, ["H", "Q1", "Q2", "Q3"], dict.fromkeys("abc", 1), H=within)
    found = solve(load_template(path), {"a": 135 + datum, "b": 120 + datum, "c": 112 + datum})
    assert not found.violations
    assert found.values["H"] - datum == approx(131.6, abs=0.05)
    assert [found.values[name] for name in ("Q1", "Q2", "Q3")] == approx([2.114, 0.565, 1.549], abs=1e-3)


@pytest.mark.parametrize(
    ("equation", "residual"),
    [
        ("sqrt(122 - x) = 2 * sqrt(x - 121) + d", lambda x: (122 - x) ** 0.5 - 2 * (x - 121) ** 0.5 - 0.5),
        ("ln((122 - x) * (x - 121) / 4) + 30 * x = 3650", None),
        ("asin(2 * x - 243) + x = 122", lambda x: np.arcsin(2 * x - 243) + x - 122),
    ],
)
def test_a_narrow_domain_is_found_and_its_roots_are_counted(tmp_path, equation, residual):
    found = solve(pure(tmp_path, equation), {"d": 0.5}).values.get("x")
    assert found == (approx(brentq(residual, 121, 122)) if residual else None)


def test_bounds_that_name_quantities_choose_the_root_and_hold_for_every_variant(tmp_path):
    loaded = pure(tmp_path, "(x - c)^2 = 4", x="within: c .. 2 * c")
    assert solve(loaded, {"c": 5}).values["x"] == approx(7)
    assert solve(loaded, {"c": 5, "x": 3}).violations == ("c <= x <= 2 * c",)


@pytest.mark.parametrize(
    ("within", "cause"),
    [("0 .. w", "no quantity 'w'"), ("0 .. 2 * x", "itself"), ("a .. 3 m", "dimensions"), ("a ..", "cannot read")],
)
def test_unusable_bounds(tmp_path, within, cause):
    with pytest.raises(InputError, match=rf"pure.yaml:10: .*{cause}"):
        pure(tmp_path, "x = a", x=f"within: {within}")


@pytest.mark.parametrize(("rings", "with_losses"), [(2, False), (2, True), (3, False), (3, True), (5, False)])
def test_ring_networks(tmp_path, rings, with_losses):
    path, givens = ladder(tmp_path, rings, with_losses=with_losses)
    rng = np.random.default_rng(1)
    known = {name: rng.uniform(0.005, 2, 12) if name == "Q" else 10 ** rng.uniform(2, 3.5, 12) for name in givens}
    loaded, (loop,), found = planned(path, known)
    assert len(unnest(loop)[0]) == rings
    for index in range(12):
        values = {name: column[index] for name, column in found.items()}
        expected = top_flows(values, rings)
        assert {name: values[name] for name in expected} == approx(expected, rel=1e-6)
        table = corrections(loop, loaded.quantities, values, {})
        assert table.rounds[-1].values["T1"] == approx(expected["T1"], rel=1e-2)


def test_the_balance_at_the_last_node_is_named_as_spare(tmp_path):
    equations = ["Q = a + b", "a = c", "Q = b + c", "K * a^2 + c^2 = 3 * b^2"]
    loaded = load_template(made(tmp_path, equations, "abc", {"Q": "1 .. 9 step 1", "K": "1 .. 9 step 1"}))
    with pytest.raises(InputError, match="the equation 'e2' follows from those before it"):
        plan_setting(loaded, {"ask": "main"})


def test_corrections_are_hardy_crosss(tmp_path):
    path, givens = ladder(tmp_path, 2)
    known = dict(zip(givens, [0.5, 200, 700, 400, 300, 500, 250, 600], strict=True))
    loaded, (loop,), values = planned(path, known)
    table = corrections(loop, loaded.quantities, values, {})
    first = table.rounds[0]
    ring = {pipe: known[f"K{pipe}"] * abs(first.values[pipe]) for pipe in ("T1", "R1", "B1", "R0")}
    lost = sum(sign * ring[pipe] * first.values[pipe] for pipe, sign in zip(ring, (1, 1, -1, -1), strict=True))
    assert table.are_separate
    assert (first.residuals[0], abs(first.corrections[0])) == approx((lost, abs(lost) / 2 / sum(ring.values())), 1e-5)


def test_a_ring_with_no_flow_across_it(tmp_path):
    path, givens = ladder(tmp_path, 2)
    _, _, found = planned(path, dict.fromkeys(givens, 100.0) | {"Q": 1.0, "KT1": 200.0, "KB2": 200.0})
    assert (found["T1"], found["R1"]) == approx((0.5, 0), abs=1e-6)


def test_heads_at_two_junctions_far_above_the_datum(tmp_path):
    equations = ["Q1 = sqrt(a - H1)", "Q2 = sqrt(H1 - c)", "Q3 = 2 * sqrt(H1 - H2)", "Q4 = sqrt(H2 - b)"]
    equations += ["Q5 = sqrt(H2 - c)", "Q1^3 + Q1 = Q2^3 + Q3^3 + Q3 + Q2", "Q3^3 + Q3 = Q4^3 + Q4 + Q5^3 + Q5"]
    unknowns = ["H1", "H2", "Q1", "Q2", "Q3", "Q4", "Q5"]
    _, _, found = planned(made(tmp_path, equations, unknowns, dict.fromkeys("abc", 1)), {"a": 535, "b": 514, "c": 512})

    def residuals(heads):
        first, second = heads
        drops = np.array([535 - first, first - 512, 4 * (first - second), second - 514, second - 512])
        q = drops**1.5 + drops**0.5
        return q[0] - q[1] - q[2], q[2] - q[3] - q[4]

    assert [found["H1"], found["H2"]] == approx(fsolve(residuals, [520, 517]))


TWO_ROOTS = ["x^2 + y^2 + x + y = 8", "x^3 + y^3 + x + y = 12"]  # (1, 2) and (2, 1)


def test_several_roots_of_a_system_give_no_key_until_within_chooses(tmp_path):
    loaded = pure(tmp_path, *TWO_ROOTS)
    assert solve(loaded, {}).violations == ("x has exactly one valid root",)
    assert roots_of(plan(loaded.equations, {}, loaded.quantities)[0], {}, {}) == approx([1, 2])
    for within in ({"x": "within: 1.5 .. 9"}, {"y": "within: 0 .. 1.5"}, {"y": "within: 0 .. x"}):
        values = solve(pure(tmp_path, *TWO_ROOTS, **within), {}).values
        assert (values["x"], values["y"]) == approx((2, 1))


@pytest.mark.parametrize(
    "equations",
    [
        ["x^2 + x + y^2 + y = 8", "2 * x^2 + 2 * x + 2 * y^2 + 2 * y = 16"],
        ["x^2 + x + y^2 + y = 8", "x^2 + x + y^2 + y = 9"],
        ["a * x + y + z = 1", "b * x + y + 2 * z = 2", "(a + b) * x + 2 * y + 3 * z = 3"],
    ],
)
def test_dependent_or_contrary_equations_give_no_key(tmp_path, equations):
    signed = dict.fromkeys("xyz", "signed: true")
    assert "x" not in solve(pure(tmp_path, *equations, **signed), {"a": 0.3, "b": 0.7}).values


@pytest.mark.parametrize(("size", "by_formulas"), [(3, True), (4, True), (6, False)])
def test_linear_systems(tmp_path, size, by_formulas):
    rng, order = np.random.default_rng(size), range(size)
    matrix, right = rng.uniform(1, 9, (size, size)), rng.uniform(1, 9, size)
    known = {f"a{i}{j}": matrix[i, j] for i in order for j in order} | {f"b{i}": right[i] for i in order}
    equations = [f"b{i} = " + " + ".join(f"a{i}{j} * x{j}" for j in order) for i in order]
    unknowns = [f"x{j}" for j in order]
    path = made(tmp_path, equations, unknowns, dict.fromkeys(known, 1), **dict.fromkeys(unknowns, "signed: true"))
    _, steps, found = planned(path, known)
    assert all(isinstance(step, Step) for step in steps) == by_formulas
    assert [found[name] for name in unknowns] == approx(np.linalg.solve(matrix, right))


def test_a_stored_network_is_solved_again_and_so_is_one_of_nested_trials(tmp_path):
    path, _ = ladder(tmp_path, 2)
    (tmp_path / "exam.json").write_text(store.to_json(draw_exam(load_bank(path), 1, 1)), encoding="utf-8")
    problem = store.read_exam(tmp_path).tickets[0].tasks[0].problem
    loop = problem.blueprint.steps[0]
    nested = Loop(loop.unknown, loop.steps, loop.equation, signed=loop.signed)
    given = {name: problem.values[name] for name in loop.needs}
    for way in (loop, nested):
        assert run((way,), given, {})["T1"] == approx(top_flows(given, 2)["T1"])


@pytest.mark.parametrize("ratio", [1e3, 1e6, 1e9])
def test_a_second_root_is_found_decades_away(tmp_path, ratio):
    # The second equation gives y = 2x, and the first is then (x − a)(x − b) = 0.
    loaded = pure(tmp_path, "x^2 / 2 + y^2 / 8 + a * b = a * x + b * y / 2", "y^2 + x * y = 6 * x^2")
    [loop] = plan(loaded.equations, "ab", loaded.quantities)
    assert loop.is_joint
    for a in (3e-7, 0.02, 40.0):
        assert roots_of(loop, {"a": a, "b": a * ratio}, {}) == approx([a, a * ratio])


@pytest.mark.parametrize(("x", "y"), [("x", "y"), ("(x / 1e6)", "(y * 1000)"), ("x", "(y * 1e5)")])
def test_a_system_has_a_key_exactly_when_it_has_one_root(tmp_path, x, y):
    equations = f"{x}^2 + {x} + {y}^2 + {y} = a", f"{x}^3 - b * {x} + {y}^3 + c * {y} = d"
    loaded, rng = pure(tmp_path, *equations, d="signed: true"), np.random.default_rng(5)
    a, b, c = rng.uniform(1, 30, 200), rng.uniform(0, 12, 200), rng.uniform(0, 5, 200)
    d = rng.uniform(-0.1, 1, 200) * a**1.5
    found = run(plan(loaded.equations, "abcd", loaded.quantities), {"a": a, "b": b, "c": c, "d": d}, {})
    # The first equation is a circle: count the crossings along its arc.
    xs = np.linspace(0, np.sqrt(a + 0.25) - 0.5, 5000)
    ys = np.sqrt(np.abs(a + 0.25 - xs**2 - xs)) - 0.5
    crossings = np.count_nonzero(np.diff(np.sign(xs**3 - b * xs + ys**3 + c * ys - d), axis=0), axis=0)
    assert set(crossings) == {0, 1, 2}
    assert list(np.isfinite(found["x"])) == list(crossings == 1)
