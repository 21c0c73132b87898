"""Statements and solutions of real templates, read back as a student would read them."""

import math
import re
from dataclasses import replace

import pytest

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.render.document import Formula, WorkedStep
from problemgen.render.math import tree
from problemgen.render.solution import solution
from problemgen.render.statement import statement
from problemgen.render.terminal import steps_text
from problemgen.render.tickets import sheet
from problemgen.render.writers import plain
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.variants.solve import solve
from tests.toy import bank, write

OWN = """
format: 1
id: toy-bore
title: Bore
text:
  - "{{ liquid }} flows at {{ Q }}. Find {{ v }}. {{ liquid }} is cold, and $v > 0$."
quantities:
  liquid: {table: liquids, from: [water]}
  T: {is: temperature, draw: [12]}
  rho: {is: density, lookup: liquid.density(T)}
  Q: {is: flow-rate, unit: L/s, draw: [12.5]}
  d: {is: bore, draw: [100]}
  v: {is: mean-velocity}
  dp: {is: pressure-loss}
equations:
  continuity: Q = v * pi * d^2 / 4
  dp: dp = rho * v^2 / 2
asks:
  speed: {find: [v, dp]}
"""


def exam_of(folder, problem, count=1, lang="en"):
    (folder / "own.yaml").write_text(OWN, encoding="utf-8")
    (folder / "bank.yaml").write_text(f"format: 1\ntitle: T\nproblems:\n  - {problem}\n", encoding="utf-8")
    return draw_exam(load_bank(folder / "bank.yaml"), count, 5, lang)


def first_problem(exam):
    return exam.tickets[0].tasks[0].problem


def test_text_has_givens_with_values_unknowns_without_and_capitals(tmp_path):
    stated = statement(first_problem(exam_of(tmp_path, "template: own.yaml")), "en")
    assert plain.line(stated.text) == "Water flows at Q = 12.5 L/s. Find v. Water is cold, and v > 0."
    assert [(entry.letter, plain.line(entry.label)) for entry in stated.find] == [("a", "v, m/s"), ("b", "Δp, kPa")]


def test_a_looked_up_value_is_with_the_givens_or_in_the_appendix(tmp_path):
    exam = exam_of(tmp_path, "template: own.yaml")
    printed, looked = (sheet(replace(exam, lookups=way), exam.tickets[0]) for way in ("printed", "appendix"))

    def has_density(ticket):
        return any(plain.line(entry.label).startswith("ρ") for entry in ticket.problems[0].statement.given)

    assert has_density(printed) and not printed.appendix
    assert not has_density(looked)
    assert {"999.7", "999.1"} <= {plain.line(cell) for grid in looked.appendix for row in grid.rows for cell in row}
    assert looked.appendix[-1].source


def test_steps_show_the_equation_the_conversion_and_the_interpolation(tmp_path):
    text = "\n".join(steps_text(first_problem(exam_of(tmp_path, "template: own.yaml")), "en"))
    assert "Q = 12.5 L/s = 0.0125 m³/s" in text
    # 0.0125 / (π · 0.05²) = 1.5915
    assert "Q = v·π·d²/4, hence v = 4·Q/(π·d²) = 4·0.0125/(π·0.1²) = 1.592 m/s" in text
    assert "ρ(12 °C) = 999.7 + (999.1 − 999.7)·(12 − 10)/(15 − 10) = 999.46 kg/m³" in text


def test_iteration_and_the_friction_law(tmp_path):
    exam = exam_of(tmp_path, "{template: pipeline-friction-loss, ask: flow}")
    law = plain.line(sheet(exam, exam.tickets[0]).conventions[-1].pieces)
    assert "64/Re" in law and "Re ≤ Re_cr" in law and "68/Re" in law
    text = "\n".join(steps_text(first_problem(exam), "en"))
    assert "Trial" in text
    assert re.search(r"since Re = [\d\u202f.]+ [>≤] Re_cr = 2300", text)


def test_steps_of_a_problem_with_nothing_to_find():
    solved = solve(load_template("pipeline-friction-loss"), {"Q": 0.0125, "d": 0.1})
    assert any("1,592 м/с" in line for line in steps_text(solved.problem, "uk"))


FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "ln": math.log, "lg": math.log10, "exp": math.exp, "min": min, "max": max,
}  # fmt: skip
SIGNS = {"−": "-", "·": "*", "°": "*pi/180", "+": "+", "-": "-", "/": "/", ",": ",", tree.THIN.text: ""}


def keyed_in(node):
    """What a student types into a calculator for this printed mathematics. KeyError if it has symbols or units."""
    match node:
        case tree.Digits(digits):
            return digits.replace("\u202f", "")
        case tree.MathRow((tree.Function(name), argument, *rest)):
            taken = [argument, rest.pop(0)] if rest[:1] == [tree.Sign("°")] else [argument]
            return f"{name}({keyed_in(tree.MathRow(tuple(taken))).strip()})" + keyed_in(tree.MathRow(tuple(rest)))
        case tree.MathRow((tree.Scripts(tree.Function() as function, None, power), argument, *rest)):
            taken = [argument, rest.pop(0)] if rest[:1] == [tree.Sign("°")] else [argument]
            return f"{keyed_in(tree.MathRow((function, *taken)))}**{keyed_in(power)}" + keyed_in(
                tree.MathRow(tuple(rest))
            )
        case tree.MathRow(items):
            return keyed_in(items[0]) + keyed_in(tree.MathRow(items[1:])) if items else ""
        case tree.Fraction(above, below):
            return f"(({keyed_in(above)})/({keyed_in(below)}))"
        case tree.Root(inner):
            return f"(({keyed_in(inner)})**0.5)"
        case tree.Scripts(base, None, power):
            return f"{keyed_in(base)}**({keyed_in(power)})"
        case tree.Brackets(inner, bars):
            return f"abs({keyed_in(inner)})" if bars else f"({keyed_in(inner)})"
        case tree.Letter("π"):
            return "pi"
    return SIGNS[node.text if isinstance(node, tree.Sign) else node]


def calculated(printed):
    """The value of each link of a chain that is only numbers, up to the result with its unit."""
    pieces = [piece for piece in printed.pieces if not isinstance(piece, str)]
    whole = tree.row(*pieces) if pieces else None
    links = [[]]
    for item in whole.items if isinstance(whole, tree.MathRow) else ():
        if item in tree.RELATIONS and item != tree.EQUALS:
            return
        links.append([]) if item == tree.EQUALS else links[-1].append(item)
    for link in filter(None, links):
        if link[-1] == tree.Sign("%"):
            return
        has_unit = tree.THIN in link and link[link.index(tree.THIN) - 1] != tree.Sign(",")
        if has_unit and link is not links[-1] and any(sign in link for sign in (tree.PLUS, tree.MINUS)):
            continue
        try:
            typed = keyed_in(tree.MathRow(tuple(link[: link.index(tree.THIN)] if has_unit else link)))
        except KeyError:
            continue
        calculator = {name: lambda x, f=f: f(*x) if isinstance(x, tuple) else f(x) for name, f in FUNCTIONS.items()}
        yield eval(typed, {"pi": math.pi, **calculator})
        if has_unit:
            return


@pytest.mark.parametrize("template", sorted(shipped_templates()))
def test_each_printed_substitution_gives_its_printed_result(tmp_path, template):
    checked = 0
    for ticket in exam_of(tmp_path, f"template: {template}", count=4).tickets:
        steps = [
            block
            for block in solution(ticket.tasks[0].problem, "en", "appendix").blocks
            if isinstance(block, WorkedStep)
        ]
        for printed in (block for step in steps for block in step.blocks if isinstance(block, Formula)):
            values = list(calculated(printed))
            if len(values) > 1:
                assert values[0] == pytest.approx(values[1], rel=0.01), plain.line(printed.pieces)
                checked += 1
    # This one is solved wholly on its chart, and substitutes nothing.
    assert checked or template == "pump-series-or-parallel"


def test_a_standard_size_has_its_series_on_the_sheet_and_its_reason_in_the_solution(tmp_path):
    problem = first_problem(exam_of(tmp_path, "template: pipeline-standard-bore"))
    sizes = {plain.line(cell) for grid in statement(problem, "en").tables for row in grid.rows for cell in row}
    least, taken = re.search(
        r"≥ \S+ = ([\d.]+) mm, take .* = ([\d.]+) mm", "\n".join(steps_text(problem, "en"))
    ).groups()
    assert float(taken) == min(float(size) for size in sizes if size[0].isdigit() and float(size) >= float(least))


def own_exam(folder, *changes, header="{}"):
    text = OWN
    for old, new in changes:
        text = text.replace(old, new)
    (folder / "own.yaml").write_text(text, encoding="utf-8")
    bank = f"{{format: 1, title: Test, header: {header}, problems: [{{template: own.yaml}}]}}"
    (folder / "bank.yaml").write_text(bank, encoding="utf-8")
    return draw_exam(load_bank(folder / "bank.yaml"), 1, 1)


@pytest.mark.parametrize(
    ("unit", "size"), [("kgf/cm^2", "1 kgf/cm² = 98 066.5 Pa"), ("mmHg", "1 mmHg = 133.322 Pa"), ("kPa", None)]
)
def test_a_sheet_states_the_size_of_a_unit_outside_si(tmp_path, unit, size):
    exam = own_exam(tmp_path, ("is: pressure-loss", f"is: pressure-loss, unit: {unit}"))
    taken = [" ".join(plain.line(block.line).split()) for block in sheet(exam, exam.tickets[0]).conventions]
    assert taken == ([f"Take: {size}."] if size else [])


def test_a_bank_may_call_its_tickets_variants(tmp_path):
    exam = own_exam(tmp_path, header="{ticket: Variant}")
    assert sheet(exam, exam.tickets[0]).heading.split() == ["Variant", "1"]


def test_an_empirical_formula_is_printed_once_and_its_result_is_not_converted_back(tmp_path):
    empirical = "dp: {use: dp = v^2 / 2, units: {dp: kPa, v: m/s}}"
    exam = own_exam(tmp_path, ("dp: dp = rho * v^2 / 2", empirical))
    (written,) = solution(exam.tickets[0].tasks[0].problem, "en").blocks[-1].blocks
    assert " ".join(plain.line(written.pieces).split()) == "Δp = v²/2 = 1.592²/2 = 1.267 kPa = 1267 Pa"


def test_two_own_tables_of_one_name_are_both_in_the_appendix(tmp_path):
    for folder, density in (("a", 811), ("b", 922)):
        table = "{format: 1, title: Oils, source: Made up, columns: {rho: {is: density}}, rows: {oil: {name: oil, "
        write(tmp_path, f"{folder}/tables/oils.yaml", table + f"rho: {density}}}}}}}")
        own = OWN.replace("liquids, from: [water]", "oils").replace("liquid.density(T)", "liquid.rho")
        write(tmp_path, f"{folder}/own.yaml", own.replace("toy-bore", f"toy-{folder}"))
    path = bank(tmp_path, "[{template: a/own.yaml}, {template: b/own.yaml}]", "lookups: appendix")
    exam = draw_exam(load_bank(path), 1, 1)
    assert [plain.line(grid.rows[1][1]) for grid in sheet(exam, exam.tickets[0]).appendix] == ["811", "922"]


def test_a_substitution_that_is_already_the_result_is_not_repeated():
    solved = solve(load_template("manometer-gauge-depth"), {"p_v": 6000.0, "instrument": "vacuum"})
    assert "p_m = −p_vac = −6000 Pa" in " ".join(" ".join(steps_text(solved.problem, "en")).split())
