"""Past a limit, the refusal comes under a cap on memory and processor time, and names the limit."""

import re
import zipfile

import pytest

from problemgen.exam import store
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.files.sheets.writing import Worksheet, xlsx_bytes
from problemgen.variants.solve import solve
from tests.limits.support import capped, posix_only
from tests.toy import BOX, bank, box, pure, write

pytestmark = posix_only


def lines(pattern, count, first=0):
    return "".join(pattern.format(i=i, before=i - 1, after=(i + 1) % count) + "\n" for i in range(first, count))


def with_quantities(added):
    return BOX.replace("  A: {is", added + "  A: {is")


def with_formula(formula):
    return BOX.replace("V: V = A * h", f"V: V = A * h * {formula}")


def balanced(levels):
    return f"({balanced(levels - 1)}*{balanced(levels - 1)})" if levels else "1"


RING = with_quantities(lines("  x{i}: {{name: x, unit: m}}", 180)).replace(
    "asks:", lines("  x{i}: x{i} = a + x{after} / 2", 180) + "asks:"
)
CHOICES = with_quantities(lines("  c{i}: {{options: [p, q]}}", 30)).replace(
    "[A, V]}", f"[A, V], when: {' or '.join(f'c{i} == p' for i in range(30))}}}"
)
TEMPLATES = {
    "file": (BOX + "#" * 6_000_000, "limit of 5 MB"),
    "aliases": ("a0: &a0 [x]\n" + lines("a{i}: &a{i} [" + "*a{before}, " * 9 + "]", 12, 1), "values than the limit"),
    "aliases of a text": (f"a: [&t {'word ' * 1000}{', *t' * 50_000}]", "characters than the limit"),
    "nested aliases": ("a0: &a0 x\n" + lines("a{i}: &a{i} [[[[*a{before}]]]]", 150, 1), "deeper than the limit of 20"),
    "text": (BOX.replace("A box is", "word " * 900_000), ":4: .*limit of 10000 characters"),
    "a billion steps": (BOX.replace("2 .. 9 step 1", "1 .. 1000000000 step 1"), ":8: .*limit of 100000"),
    "many ranges": (with_quantities(lines("  q{i}: {{name: q, draw: 1 .. 99000}}", 190)), "limit of 100000 in all"),
    "quantities": (with_quantities(lines("  q{i}: {{name: q}}", 5000)), "`quantities` .*limit of 200"),
    "options": (with_quantities(f"  c: {{options: [{lines('    o{i},', 20_000)}    ]}}\n"), "`options` .*limit of 200"),
    "mistakes": (BOX + "  - {instead-of: V, use: V = A * a, hint: h}\n" * 5000, "`mistakes` .*limit of 200"),
    "requirements": (BOX + "require:\n" + lines("  - a > {i} mm", 20_000), "`require` .*limit of 200"),
    "sweeps": (BOX + "sweeps:\n" + lines("  s{i}: {{title: t}}", 21), "`sweeps` .*limit of 20"),
    "choices": (CHOICES, "combine in more ways than the limit of 1000"),
    "coupled equations": (RING, "has passed its limit"),
    "long formula": (with_formula("1 * " * 1000 + "1"), ":13: .*limit of 2000 characters"),
    "large formula": (with_formula(balanced(8)), ":13: .*limit of 300"),
    "deep formula": (with_formula("-" * 1000 + "1"), ":13: .*deeper than the limit of 60"),
    "deep by arguments": (with_formula("min(" * 30 + "1" + ", 1, 1, 1, 1)" * 30), ":13: .*deeper than the limit"),
    "chains in chains": (BOX + "require: " + "(1 < " * 40 + "a" + " < 2)" * 40, "cannot be compared"),
    "power": (with_formula("9^9^9^9"), ":13: .*limit of 50"),
    "figure parts": (BOX + "figure:\n" + "  - point: {at: [0, 0]}\n" * 2000, "300"),
    "images": (BOX + "figure:\n" + "  - a.png\n" * 21, "images than the limit of 20"),
}


@pytest.mark.parametrize("kind", TEMPLATES)
def test_a_template(tmp_path, kind):
    text, said = TEMPLATES[kind]
    (tmp_path / "t.yaml").write_text(text, encoding="utf-8")
    assert re.match(rf"Error: t\.yaml.*{said}", capped(tmp_path, "build", "t.yaml", "-n", 1))
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("problems", "said"),
    [
        (["box"] * 51, "1 to 50 problems"),
        (["{pool: [" + "box, " * 20_000 + "]}"], "templates than the limit of 500"),
        (["{template: box, draw: {h: 1 .. 99000}}"] * 50, "values than the limit of 1000000"),
    ],
)
def test_a_bank(tmp_path, problems, said):
    box(tmp_path)
    assert said in capped(tmp_path, "build", bank(tmp_path, f"[{', '.join(problems)}]"))


@pytest.mark.parametrize("command", ["build", "sample"])
def test_variants(tmp_path, command):
    assert "1 to 10000" in capped(tmp_path, command, box(tmp_path), "-n", 10**9)


def test_rows(tmp_path):
    write(tmp_path, "list.csv", "Li\n" * 1_000_000)
    assert "rows than the limit of 20000" in capped(tmp_path, "build", box(tmp_path), "--roster", "list.csv")


def test_a_workbook_that_unpacks_to_a_gigabyte(tmp_path):
    (tmp_path / "list.xlsx").write_bytes(xlsx_bytes([Worksheet("a", [["student"], ["Li"]])]))
    with (
        zipfile.ZipFile(tmp_path / "list.xlsx", "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/worksheets/sheet2.xml", "w") as part,
    ):
        part.writelines([b" " * 2**20] * 1024)
    assert "unpacks to more than the limit" in capped(tmp_path, "build", box(tmp_path), "--roster", "list.xlsx")


def test_an_answer_that_is_too_long_is_unreadable(tmp_path):
    exam = draw_exam(load_bank(box(tmp_path)), 1, seed=1)
    write(tmp_path, "exam.json", store.to_json(exam))
    assert capped(tmp_path, "check", ".", 1, "1a=" + "9" * 100_000, status=0) == ""


def test_an_exam_nested_without_end(tmp_path):
    write(tmp_path, "exam.json", "[" * 1_000_000)
    assert "exam.json: the file is damaged" in capped(tmp_path, "check", ".", 1)


HARD = [
    "(((((999*x)^50)^50)^50)^50)^50 = a",
    "(999*x)^(999*999*999*b/b) = a",
    "(x+b)^(999*999*b/b) + x = a",
    "exp(999*999*999*ln(999*x)) = a",
    "(999*x)^0.9999 + (998*x)^0.9997 = a",
    "sqrt(b+" * 25 + "x" + ")" * 25 + " = a",
    "+".join(f"1/(x+b+{n}*a+{n}.5)" for n in range(1, 12)) + " = a",
]


def test_equations_on_which_sympy_would_not_return_are_left_to_root_finding(tmp_path):
    for number, equation in enumerate(HARD):
        pure(tmp_path / str(number), equation)
    solving = (
        f"import problemgen\nfor n in range({len(HARD)}): problemgen.solve(f'{{n}}/pure.yaml', {{'a': 2, 'b': 2}})"
    )
    assert capped(tmp_path, "--help", status=0, before=solving) == ""


def test_root_finding_solves_what_is_too_deep_for_sympy(tmp_path):
    nested = pure(tmp_path, "sqrt(b+" * 8 + "x" + ")" * 8 + " = a")
    # √(6 + 3) = 3, at every level.
    assert solve(nested, {"a": 3, "b": 6}).values["x"] == pytest.approx(3, rel=1e-5)


def test_a_formula_at_the_limits_is_read_back_from_the_exam(tmp_path):
    """Spelled in full it is longer, and solved for b it is deeper, than an author may write."""
    for formula in ("(" + "+".join(["1"] * 56) + ")/56", "*".join([f"({'*'.join(['1.00000000000000'] * 23)})"] * 5)):
        path = box(tmp_path, ("A = a * b", f"A = a * b * ({formula})"))
        exam = draw_exam(load_bank(path), 2, seed=1)
        assert store.to_json(store.from_json(store.to_json(exam))) == store.to_json(exam)


IMPATIENT = "from problemgen.render import bounded\nbounded.MAX_SECONDS = 1"


@pytest.mark.parametrize(
    ("name", "source", "before", "said"),
    [
        ("a.tex", "<% for i in range(99999) %><% for j in range(99999) %><% endfor %><% endfor %>", IMPATIENT, "2 sec"),
        ("a.typ", "#for i in range(99999) { for j in range(99999) {} }", IMPATIENT, "limit of 2 seconds"),
        ("a.typ", "<< 'a' * 10**10 >>", "", "more memory than the limit"),
        ("a.typ", "#range(10000000000).len()", "", "more memory than the limit"),
        ("a.typ", "<% macro f() %><< f() >><% endmacro %><< f() >>", "", "calls itself"),
        ("a.typ", "<< " + "(" * 500 + "1" + ")" * 500 + " >>", "", "nested too deeply"),
    ],
    ids=range(6),
)
def test_a_runaway_layout(tmp_path, name, source, before, said):
    write(tmp_path, name, source)
    engine = "none" if name == "a.tex" else "typst"
    error = capped(tmp_path, "build", box(tmp_path), "-n", 1, "--layout", name, "--engine", engine, before=before)
    assert error.startswith(f"Error: {name}") and said in error
    assert not (tmp_path / "out").exists()
