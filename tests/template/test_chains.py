"""A teacher's own chain of elements, here of resistors: the engine knows no hydraulics."""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest
from pytest import approx

from problemgen.api.solving import sample, solve_typed
from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.correcting import bank_correction, template_correction
from problemgen.exam.draw import draw_exam
from problemgen.exam.store import from_json, to_json
from problemgen.figures import draw_figure
from problemgen.lint import lint_files
from problemgen.template.chains.walking import all_schemes
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.view import View

STORED = Path(__file__).parents[1] / "format2" / "chain"
ELEMENTS = (STORED / "loads.yaml").read_text(encoding="utf-8")
CIRCUIT = (STORED / "circuit.yaml").read_text(encoding="utf-8")


@pytest.fixture
def circuit(tmp_path):
    def write(old="", new=""):
        assert old in ELEMENTS + CIRCUIT
        for name, text in (("loads.yaml", ELEMENTS), ("circuit.yaml", CIRCUIT)):
            (tmp_path / name).write_text(text.replace(old, new, 1) if old else text, encoding="utf-8")
        return tmp_path / "circuit.yaml"

    return write


def bank_of(path, settings=""):
    bank = path.with_name("bank.yaml")
    bank.write_text(f"format: 1\ntitle: T\nproblems:\n  - template: {path.name}\n    {settings}\n", encoding="utf-8")
    return load_bank(bank)


def total(values):
    shares = [int(name[0]) if name[0].isdigit() else 1 for name in values["scheme"].split("+")]
    return sum(values[f"R{number}"] / share for number, share in enumerate(shares, 1))


def dealt(exam):
    return [ticket.tasks[0].problem.values for ticket in exam.tickets]


def test_every_sound_scheme_is_drawn_before_any_comes_again(circuit):
    # sss, one of three places abreast in two ways, or both ends abreast in four.
    schemes = set(all_schemes(load_template(circuit()).schemes.chain))
    assert len(schemes) == 1 + 3 * 2 + 4
    variants = [problem.values for problem in sample(circuit(), 30, 5)]
    assert {values["scheme"] for values in variants[:11]} == schemes
    assert [values["R"] for values in variants] == approx([total(values) for values in variants])
    assert [problem.values for problem in sample(circuit(), 4, 5)] == variants[:4]


def test_the_text_follows_from_the_chain(circuit):
    text = load_template(circuit()).schemes.expand("single, 2-abreast, single").text[0].text
    assert text["en"] == "The circuit has resistor 1, 2 of resistor 2 abreast and resistor 3."
    assert text["uk"] == "У колі є резистор 1, 2 паралельні резистори 2 та резистор 3."


def test_solve_takes_the_scheme_as_a_value(circuit):
    template = load_template(circuit())
    assert solve_typed(template, {"scheme": "single, 3-abreast", "R1": "10", "R2": "60"}).values["R"] == approx(30)
    with pytest.raises(InputError, match="name one by its elements, such as scheme="):
        solve_typed(template, {"R1": "10"})


def test_a_bank_fixes_a_scheme(circuit):
    exam = draw_exam(bank_of(circuit(), "scheme: [2-abreast, single]"), 5, seed=1)
    assert {values["scheme"] for values in dealt(exam)} == {"2-abreast+single"}


def test_a_banks_ranges_reach_every_scheme(circuit):
    variants = dealt(draw_exam(bank_of(circuit(), "draw: {R2: 7}"), 8, seed=1))
    assert ({values["R2"] for values in variants}, len({values["scheme"] for values in variants})) == ({7}, 8)


def test_a_range_picks_the_schemes_that_have_its_quantity(tmp_path):
    (bank := tmp_path / "bank.yaml").write_text(
        "format: 1\ntitle: T\nproblems: [{template: manometer-scheme, draw: {p_v: 7}}]", encoding="utf-8"
    )
    assert [values["p_v"] for values in dealt(draw_exam(load_bank(bank), 3, seed=1))] == [7000] * 3


def test_a_booklets_variants_share_one_scheme(circuit):
    assert len({values["scheme"] for values in dealt(draw_exam(bank_of(circuit()), 8, seed=1, alike=True))}) == 1


def test_a_corrected_element_corrects_each_printed_scheme(circuit):
    exam = from_json(to_json(draw_exam(bank_of(circuit("R<n> / <count>", "R<n> * <count>")), 6, seed=1)))
    assert [values["R"] for values in dealt(exam)] != approx([total(values) for values in dealt(exam)])
    for correction in (
        bank_correction(exam, bank_of(circuit()), print),
        template_correction(exam, load_template(circuit()), print),
    ):
        assert [values["R"] for values in dealt(correction)] == approx([total(values) for values in dealt(exam)])
    with pytest.raises(InputError):
        bank_correction(exam, bank_of(circuit(), "scheme: [single, single, single]"), print)


@pytest.mark.parametrize(
    ("settings", "error"),
    [
        ("scheme: [single, singel]", r"bank.yaml:5: .*singel.*single"),
        ("scheme: [2-abreast, 3-abreast]", r"bank.yaml:5: Element 2 .*abreast != abreast.*would fit: single\."),
        ("scheme: []", "bank.yaml:5: .*1 to 20"),
        (f"scheme: [{'single, ' * 21}]", "bank.yaml:5: .*1 to 20"),
        ("scheme: {single: 2}", "bank.yaml:5: "),
        ("table: rows.csv", "bank.yaml:5: A table of variants is for one scheme"),
        ("draw: {R9: 5}", "bank.yaml:5: .*R9"),
    ],
)
def test_a_banks_fault_names_its_line(circuit, settings, error):
    with pytest.raises(InputError, match=error):
        bank_of(circuit(), settings)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("total: R<n>\n", "total: R<m>\n", "loads.yaml:9: .*'m'"),
        ("R = <total>", "R = <totl>", "circuit.yaml:11: .*total"),
        ("kind: load", "knd: load", "loads.yaml:5: .*kind"),
        ("[load, load, load]", "[load, lod]", "circuit.yaml:6: .*load"),
        ("[load, load, load]", "[]", "circuit.yaml:6: .*1 to 20"),
        ("loads.yaml", "../loads.yaml", "circuit.yaml:5: "),
        ("loads.yaml", "lods.yaml", "circuit.yaml:5: .*loads.yaml"),
        ("<count>-abreast", "abreast", "loads.yaml:13: .*<count>"),
        ("<last-was> != abreast", "R1 > 5 m", "loads.yaml:16: .*`require`"),
        ("<last-was> != abreast", "__import__('os')", "loads.yaml:16: "),
        ("[load, load, load]", "[2-abreast, 3-abreast]", "circuit.yaml:5: No sound scheme"),
        ("R<n>: {name: resistance <n>,", "R: {name: resistance <n>,", "loads.yaml:12: .*Put a counter"),
        ("R<n> / <count>", "R<n> / <count> / Q", "circuit.yaml:11: .*Q"),
        ("set: {last-was: single}", "set: {a: <loads>, b: [1]}", "loads.yaml:7: "),
        ("set: {last-was: single}", f"set: {{last-was: {'<last-was>' * 600}}}", "loads.yaml:7: .*2000"),
        ("set: {last-was: single}", "set: {a: 1 / 0}", "loads.yaml:7: "),
    ],
)
def test_lint_names_the_line_of_a_fault(circuit, old, new, fault):
    (report,) = lint_files([str(circuit(old, new))])
    with pytest.raises(InputError, match=fault):
        raise InputError("\n".join(report.faults))


def test_lint_passes_a_sound_chain_and_its_elements(circuit):
    template, elements = lint_files([str(path := circuit()), str(path.with_name("loads.yaml"))])
    assert (template.faults, elements.faults) == ((), ())
    assert template.notes[0].endswith(": 11")


def test_the_manuals_examples_work(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "schemes.md").read_text(encoding="utf-8")
    problems, chain = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    (bank := tmp_path / "bank.yaml").write_text(f"format: 1\ntitle: T\n{problems}", encoding="utf-8")
    assert len(draw_exam(load_bank(bank), 1, seed=1).tickets[0].tasks) == 3
    shipped = shipped_templates()["pipeline-scheme"].read_text(encoding="utf-8")
    (own := tmp_path / "own.yaml").write_text(shipped.replace("chain:\n  from: pipeline\n", chain), encoding="utf-8")
    template = load_template(own).schemes.expand("open-tank sharp-entrance pipe meter jet")
    problem = Dealer([Source(template, ("head",))], seed=1).deal()
    v = SimpleNamespace(**problem.values)
    assert v.z == approx((0.5 + v.lam1 * v.l1 / v.d1 + v.zeta2 + 1) * v.v1**2 / 19.62)
    assert draw_figure(problem.blueprint.figure, View(problem, "uk", solved=False))
