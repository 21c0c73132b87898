import base64
import io
import json
import re
import shutil

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from problemgen.api.building import write_exam
from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.store import from_json, to_json
from problemgen.files import images
from problemgen.lint import lint_files
from problemgen.render.html import Html
from problemgen.render.statement import statement
from problemgen.template.library import load_template
from tests.toy import bank, box, write

RED, WHITE = (255, 0, 0), (255, 255, 255)


def flag(path, size=(400, 200), **options):
    """Red on the left, and clear or white on the right."""
    picture = Image.new("RGBA", size, (0, 0, 0, 0)) if path.suffix == ".png" else Image.new("RGB", size, WHITE)
    picture.paste(RED, (0, 0, size[0] // 2, size[1]))
    picture.save(path, **options)


def svg(folder, inside="", head=""):
    shape = '<rect width="1" height="1" fill="red"/>'
    write(folder, "own.svg", f'{head}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1">{shape}{inside}</svg>')


def exam_with(folder, figure, count=2):
    return draw_exam(load_bank(box(folder, more=f"figure: {figure}")), count, seed=1)


def figure_of(exam, variant=1):
    return statement(exam.ticket(variant).tasks[0].problem, "en").figure


def pixels(picture):
    return Image.open(io.BytesIO(base64.b64decode(re.search(r'base64,(.*?)"', picture.svg)[1]))).convert("RGB")


def is_flag(picture):
    left, right = (picture.getpixel((picture.width * share // 4, picture.height // 2)) for share in (1, 3))
    return np.allclose(left, RED, atol=3) and np.allclose(right, WHITE, atol=1)


@pytest.mark.parametrize("name", ["own.png", "own.JPG", "own.svg"])
def test_an_image_is_stored_once_and_printed_without_its_file(tmp_path, name):
    svg(tmp_path) if name.endswith("svg") else flag(tmp_path / name)
    stored = to_json(exam_with(tmp_path, name))
    shutil.rmtree(tmp_path)
    assert (len(json.loads(stored)["blueprints"]), stored.count("base64")) == (2, 1)
    exam = from_json(stored)
    assert (figure_of(exam).width, figure_of(exam).height) == (80, pytest.approx(40, abs=0.1))
    assert '<image width="80' in Html("en").statement(statement(exam.tickets[0].tasks[0].problem, "en"))
    write_exam(exam, tmp_path)
    assert r"\figurepage{1}" in (tmp_path / "sheets.tex").read_text(encoding="utf-8")
    for document in ("sheets.pdf", "figures.pdf"):
        assert is_flag(PdfReader(tmp_path / document).pages[0].images[0].image.convert("RGB"))


def test_each_ask_may_have_its_own_image_and_width(tmp_path):
    flag(tmp_path / "a.png")
    exam = exam_with(
        tmp_path, "[image: {file: a.png, when: ask == volume}, image: {file: a.png, width: 30, when: ask == width}]"
    )
    widths = {t.tasks[0].problem.blueprint.ask: figure_of(exam, t.variant).width for t in exam.tickets}
    assert widths == {"volume": 80, "width": 30}


def test_a_photograph_is_turned_upright_and_reduced_and_loses_its_metadata(tmp_path):
    exif = Image.Exif()
    exif[0x0112], exif[0x010E] = 6, "private"
    noise = np.random.default_rng(0).integers(0, 256, (1500, 2000, 3), dtype=np.uint8)
    Image.fromarray(noise).save(tmp_path / "a.jpg", exif=exif)
    picture = figure_of(exam_with(tmp_path, "[image: {file: a.jpg, width: 110}]"))
    assert (picture.width, picture.height) == (110, 146.67)
    assert len(picture.svg) < 700_000
    assert b"private" not in base64.b64decode(re.search(r'base64,(.*?)"', picture.svg)[1])


def test_a_scan_with_sixteen_bits_keeps_its_greys(tmp_path):
    Image.fromarray(np.full((20, 20), 128 * 257, dtype=np.uint16)).save(tmp_path / "a.png")
    assert pixels(figure_of(exam_with(tmp_path, "a.png"))).getpixel((5, 5)) == (128, 128, 128)


def test_nothing_of_an_svg_is_kept_but_pixels(tmp_path):
    svg(tmp_path, '<script>alert(1)</script><a href="notes.html"><g onclick="alert(1)"/></a>')
    picture = figure_of(exam_with(tmp_path, "own.svg"))
    assert re.findall(r"<(\w+)", picture.svg) == ["svg", "image"]
    assert is_flag(pixels(picture))


@pytest.mark.parametrize(
    ("inside", "head", "cause"),
    [
        ('<image href="beside.png"/>', "", "links to 'beside.png'"),
        ('<use xmlns:x="http://www.w3.org/1999/xlink" x:href="other.svg#a"/>', "", "links to 'other.svg#a'"),
        ('<image href="data:image/svg+xml;base64,AAAA"/>', "", "links to 'data:image/svg"),
        ("<text>&e;</text>", '<!DOCTYPE svg [<!ENTITY e SYSTEM "beside.txt">]>', "its own entities"),
        ("<g>", "", "not a valid SVG"),
        ("<g/>" * 20_000, "", "limit of 20000 elements"),
    ],
    ids=lambda value: value[:16],
)
def test_an_svg_that_reaches_outside_itself_is_refused(tmp_path, inside, head, cause):
    svg(tmp_path, inside, head)
    with pytest.raises(InputError, match=rf"own\.svg: .*{cause}"):
        exam_with(tmp_path, "own.svg")


@pytest.mark.parametrize(
    ("figure", "fault"),
    [
        ("tnak.png", r"box\.yaml:19: .*Did you mean 'tank.png'"),
        ("../outside.png", r"box\.yaml:19: .*in the same folder"),
        ("link.png", r"box\.yaml:19: .*in the same folder"),
        ("tank.bmp", "PNG, JPEG or SVG"),
        ("cut.png", r"cut\.png: this is not a whole PNG"),
        ("[image: {file: tank.png, width: 500}]", "from 20 to 165"),
        ("[image: {file: tank.png, data: x}]", "no setting of an image called 'data'"),
        ("[tank.png, point: {at: [0, 0]}]", "the whole figure"),
        ("[group: {parts: [image: tank.png]}]", "cannot be in a group"),
    ],
)
def test_an_unusable_image(tmp_path, figure, fault):
    path = box(tmp_path / "own", more=f"figure: {figure}")
    flag(tmp_path / "outside.png")
    flag(path.with_name("tank.png"))
    path.with_name("link.png").symlink_to(tmp_path / "outside.png")
    path.with_name("cut.png").write_bytes(path.with_name("tank.png").read_bytes()[:200])
    (found,) = next(lint_files([str(path)])).faults
    assert re.search(fault, found)


def test_too_many_pixels(tmp_path, monkeypatch):
    monkeypatch.setattr(images, "MAX_PIXELS", 400 * 200 - 1)
    flag(tmp_path / "a.png")
    with pytest.raises(InputError, match="more pixels than the limit"):
        load_template(box(tmp_path, more="figure: a.png"))


def test_markup_in_a_stored_image_never_reaches_a_page(tmp_path):
    flag(tmp_path / "a.png")
    exam = from_json(to_json(exam_with(tmp_path, "a.png")).replace("base64,", 'base64,\\"/><script>'))
    with pytest.raises(InputError, match="stored image is damaged"):
        figure_of(exam)


def test_a_template_in_a_subfolder_finds_its_own_image_table_and_glossary(tmp_path):
    table = "format: 1\ntitle: Racks\nsource: Made up\ncolumns: {gap: {is: shelf}}\nrows: {low: {name: low, gap: %d}}"
    write(tmp_path, "glossary.yaml", "format: 1\nquantities: {side: {name: side, symbol: b, unit: m}}")
    write(tmp_path, "tables/racks.yaml", table % 90)
    write(tmp_path, "own/glossary.yaml", "format: 1\nquantities: {shelf: {name: shelf, symbol: s, unit: cm}}")
    write(tmp_path, "own/tables/racks.yaml", table % 40)
    flag(tmp_path / "own/a.png")
    rack = ("h: {is: height, draw: 2 .. 9 step 1}", "rack: {table: racks}\n  h: {is: shelf, lookup: rack.gap}")
    box(tmp_path / "own", rack, ("is: width", "is: side"), more="figure: a.png")
    exam = draw_exam(load_bank(bank(tmp_path, r"[own\box.yaml]")), 1, seed=1)
    assert exam.tickets[0].tasks[0].problem.values["h"] == pytest.approx(0.4)
    assert is_flag(pixels(figure_of(exam)))
