import json
import re

import pytest
from pypdf import PdfReader

from problemgen.api.authoring import start_file, write_preview
from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.lint import lint_files
from problemgen.locales import LANGUAGES
from problemgen.template.library import load_template
from tests.cli.test_commands import run
from tests.toy import box


def pages(path):
    return [page.extract_text() for page in PdfReader(path).pages]


@pytest.mark.parametrize("bank", [False, True])
@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_new_file_passes_lint_and_names_a_schema_beside_it(tmp_path, lang, bank):
    path = start_file(tmp_path / "own" / "first", lang=lang, bank=bank).path
    first, comment, *_ = path.read_text(encoding="utf-8").splitlines()
    schema = json.loads((path.parent / first.partition("$schema=")[2]).read_text(encoding="utf-8"))
    assert ("manometer-u-tube" if bank else "flow-rate") in json.dumps(schema)
    assert comment.isascii() == (lang == "en")
    assert load_bank(path).language == lang
    assert next(lint_files([str(path)])).faults == ()


def test_a_copy_gets_its_own_id_and_the_next_command_works(tmp_path):
    printed = run("new", "Моя задача.yaml", "--from", "manometer-u-tube", "--lang", "uk", cwd=tmp_path).stdout
    assert printed.endswith('problemgen preview "Моя задача.yaml" --lang uk\n')
    copy = load_template(tmp_path / "Моя задача.yaml")
    assert (copy.id, copy.equations) == ("moya-zadacha", load_template("manometer-u-tube").equations)
    run("preview", "Моя задача.yaml", "--lang", "uk", "-n", 1, cwd=tmp_path)
    assert "Дано" in pages(tmp_path / "Моя задача-preview.pdf")[1]


def test_a_copy_of_a_bank_takes_the_language(tmp_path):
    copy = load_bank(start_file(tmp_path / "exam.yaml", "tickets", "ru").path)
    assert (copy.language, len(copy.slots)) == ("ru", 5)


def test_new_overwrites_nothing(tmp_path):
    for name in ("mine.yaml", "template.schema.json"):
        (tmp_path / name).write_text("mine")
    assert "already exists" in run("new", "mine", cwd=tmp_path, status=2).stderr
    with pytest.raises(InputError, match="Did you mean 'manometer-u-tube'"):
        start_file(tmp_path / "other.yaml", "manometer-utube")
    start_file(tmp_path / "other.yaml")
    assert [(tmp_path / name).read_text() for name in ("mine.yaml", "template.schema.json")] == ["mine"] * 2


def test_the_terminal_shows_each_answers_spread(tmp_path):
    # With a = 2 m and b from 1 to 3 m, A runs from 2 to 6 m², and half of the heights are too low.
    box(tmp_path, ("1.0 .. 9.0 step 0.1", "2"), ("3.0 .. 8.0 step 0.1", "[1, 2, 3]"), more="require: [h >= 6 m]")
    done = run("preview", "box.yaml", "--ask", "volume", cwd=tmp_path)
    assert re.search(r"Ask volume: [45]\d % of candidates are fair", done.stdout)
    assert re.search(r"A, m² +2\.00 +4\.00 +6\.00\n +V, m³ +12\.0 +\S+ +54\.0", done.stdout)
    assert re.search(r"Warning: box.yaml:15: .*only 1[12] distinct", done.stderr)


def test_the_variants_cover_the_asks_and_the_options(tmp_path):
    options = "  wood: {options: [oak, ash, elm, fir]}\n  A: {is"
    made = write_preview(str(box(tmp_path, ("  A: {is", options), ("A box is", "A box of {{ wood }} is"))))
    spread, *variants = pages(made.path)
    assert "Median" in spread
    assert [re.search(r"Variant \d: (\w+)", page)[1] for page in variants] == ["volume", "width"] * 2
    assert {re.search(r"box of (\w+)", page)[1] for page in variants} == {"oak", "ash", "elm", "fir"}
    assert all("Solution" in page and "Answer" in page for page in variants)


def test_a_choice_to_find_has_shares_in_place_of_numbers(tmp_path):
    made = write_preview("hammer-closure", tmp_path, ask="kind", count=1)
    shares = re.fullmatch(r"direct: (\d+) %; indirect: (\d+) %", made.tables[0].rows[1].shares).groups()
    assert sum(map(int, shares)) == pytest.approx(100, abs=1)
    assert "indirect" in pages(tmp_path / "hammer-closure-preview.pdf")[0]


@pytest.mark.parametrize(
    ("more", "options", "cause"),
    [
        ("require: [V > 9000 m^3]", {}, "The rule to blame is: V > 9000"),
        ("figure: [{tnak: {}}]", {}, "Did you mean 'tank'"),
        ("", {"ask": "volum"}, "Did you mean 'volume'"),
        ("", {"count": 0}, "1 to 40"),
    ],
)
def test_no_preview_is_written_when_there_is_nothing_to_show(tmp_path, more, options, cause):
    with pytest.raises(InputError, match=cause):
        write_preview(str(box(tmp_path, more=more)), **options)
    assert [path.name for path in tmp_path.iterdir()] == ["box.yaml"]


def test_a_preview_cannot_replace_the_template(tmp_path):
    with pytest.raises(InputError, match="a preview is a PDF"):
        write_preview(str(box(tmp_path)), tmp_path / "box.yaml")
