"""Slips from `build --slips` to the gradebook, on simulated photographs of drawn digits. The names are made up."""

import io
import json
import zlib
from decimal import Decimal

import numpy as np
import pypdfium2
import pytest
from click.testing import CliRunner
from PIL import Image, ImageDraw

import problemgen
from problemgen.cli import app
from problemgen.exam.store import read_exam
from problemgen.scan.layout import from_json
from problemgen.scan.pile import Pile
from scripts import handwriting
from scripts.handwriting import neat_digit
from scripts.photographs import blank_paper, photograph
from tests.toy import write

BANK = """format: 1
title: Slips
problems:
  - {template: flow-regime, ask: regime}
  - {template: manometer-gauge-depth}
  - {template: pipeline-friction-loss, ask: loss}
  - {template: nozzle-outflow, ask: flow}
"""
NAMES = "Коваленко Олена\nШевчук Андрій\nБондар Юлія\n"


def build(folder, seed):
    bank, roster = write(folder, "bank.yaml", BANK), write(folder, "class.txt", NAMES)
    problemgen.build(bank, folder / "exam", seed=seed, lang="uk", roster=roster, engine="none", slips=True)
    return folder / "exam"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return build(tmp_path_factory.mktemp("slips"), 1)


def slips_of(folder):
    return from_json((folder / "slips.json").read_bytes(), "slips.json")


def paper_of(folder, variant):
    slip = slips_of(folder)[variant - 1]
    return blank_paper((folder / "slips.pdf").read_bytes(), slip, neat_digit, np.random.default_rng(variant)), slip


def filled(folder, variant):
    """A slip with the key written on it, and what was written."""
    paper, slip = paper_of(folder, variant)
    rows = [line.split(",") for line in (folder / "key.csv").read_text(encoding="utf-8").splitlines()[1:]]
    keys = {
        row[1]: f"{Decimal(f'{float(row[4]):.4g}'):f}" if row[5] else row[4] for row in rows if row[0] == str(variant)
    }
    for part, boxes in slip.parts.items():
        paper.write(boxes, keys[part])
    return paper, keys


def read(folder, *photos):
    pile = Pile(read_exam(folder), slips_of(folder), (folder / "slips.pdf").read_bytes())
    for number, photo in enumerate(photos):
        pile.add(photo, f"{number}.jpg")
    return pile


def run(*arguments, status=0):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status
    return result.stdout


def saved(page, kind, **options):
    data = io.BytesIO()
    page.save(data, kind, **options)
    return data.getvalue()


def test_every_number_has_the_same_boxes_and_all_lie_apart_on_the_page(folder):
    slips = json.loads((folder / "slips.json").read_text())["slips"]
    assert [(slip["variant"], slip["page"]) for slip in slips] == [(1, 1), (2, 2), (3, 3)]
    numbers = [part for slip in slips for part in slip["parts"].values() if "options" not in part]
    assert len({(part["minus"][0], len(part["whole"]), len(part["fraction"])) for part in numbers}) == 1
    slip = slips_of(folder)[0]
    boxes = [box for row in (*slip.parts.values(), *slip.spare) for box in (*row.digits, *row.ticks)]
    assert all(x > 10 and x + w < 200 and y > 26 and y + h < 271 for x, y, w, h in boxes)
    for at, (x, y, w, h) in enumerate(boxes):
        assert all(min(x + w - a, a + c - x, y + h - b, b + d - y) < 0.01 for a, b, c, d in boxes[:at])
    text = pypdfium2.PdfDocument(folder / "slips.pdf")[1].get_textpage().get_text_range()
    assert "Шевчук Андрій" in text
    assert "Зразок" in text


def test_a_pile_is_read_and_marked_and_nobody_is_dropped(folder, tmp_path):
    (first, keys), (second, _) = filled(folder, 1), filled(folder, 2)
    photos = tmp_path / "photos"
    photos.mkdir()
    (photos / "a.jpg").write_bytes(photograph(first.page(0.4), first.rng, curl=2))
    pages = [page.reduce(2) for page in (second.page().rotate(180), first.page(), Image.new("L", (2100, 2970), 255))]
    (photos / "b.pdf").write_bytes(saved(pages[0], "PDF", save_all=True, append_images=pages[1:], quality=85))
    (photos / "c.png").write_bytes(saved(filled(build(tmp_path, 2), 3)[0].page().reduce(2), "PNG"))
    (photos / "d.jpg").write_bytes((photos / "a.jpg").read_bytes()[:3000])

    scanned = json.loads(run("scan", folder, photos, "-o", tmp_path / "table.xlsx", "--json"))
    assert [slip["variant"] for slip in scanned["slips"]] == [1, 2]
    assert {part: cell["text"] for part, cell in scanned["slips"][0]["parts"].items()} == keys
    assert scanned["unread"] == [str(photos / name) for name in ("b.pdf", "c.png", "d.jpg")]
    codes = [notice["code"] for notice in scanned["notices"]]
    assert codes == ["second-picture", "unreadable", "other-exam", "unreadable", "no-slip"]
    assert "Бондар Юлія" in scanned["notices"][-1]["message"]
    graded = json.loads(run("grade", folder, tmp_path / "table.xlsx", "-o", tmp_path / "marks", "--json"))
    assert [(row["student"], row["score"]) for row in graded["students"]] == list(
        zip(NAMES.splitlines(), (4, 4, 0), strict=True)
    )


def test_what_is_not_clean_is_doubtful_and_never_guessed(folder, tmp_path):
    paper, slip = paper_of(folder, 1)
    numbers = {part: boxes for part, boxes in slip.parts.items() if not boxes.options}
    (blot, struck, gap, outside, corrected, tiny), rng = list(numbers)[:6], paper.rng
    for part, text in ((blot, "12.5"), (struck, "48.6"), (gap, "1 4.7"), (outside, "30.2"), (corrected, "77")):
        paper.write(numbers[part], text)
    paper.put(handwriting.blot(rng), numbers[blot].whole[-1], 7)
    for part in (struck, corrected):
        top = numbers[part].span[0]
        ImageDraw.Draw(paper.ink).line([(750, 10 * top + 52), (1030, 10 * top + 38)], 255, 5)
    paper.put(neat_digit(2), (173, numbers[outside].span[0], 7, 9), 6)
    paper.tick(numbers[corrected].corrected[1])
    paper.write(slip.spare[1], "-65.4")
    paper.write(numbers[tiny], "1.25e-6")
    choice = next(part for part, boxes in slip.parts.items() if boxes.options)
    for box in slip.parts[choice].options.values():
        paper.tick(box)
    (tmp_path / "a.jpg").write_bytes(photograph(paper.page(), rng, 2000))

    cells = json.loads(run("scan", folder, tmp_path / "a.jpg", "-o", tmp_path / "t.csv", "--json"))["slips"][0]["parts"]
    assert [cells[part]["text"] for part in (blot, gap, outside, corrected, tiny, choice)] == [
        "1?.5", "1?4.7", "30.2", "-65.4", "1.25e-6", "?",
    ]  # fmt: skip
    reasons = [cells[part]["reason"] for part in (blot, struck, gap, outside, corrected, choice)]
    assert reasons == ["spoilt", "spoilt", "gap", "outside", "corrected", "spoilt"]
    doubtful = [part for part, cell in cells.items() if cell["doubtful"]]
    assert (tmp_path / "t-to-check.html").read_text(encoding="utf-8").count("data:image/png") == len(doubtful)
    graded = json.loads(run("grade", folder, tmp_path / "t.csv", "-o", tmp_path / "marks", "--json"))["students"][0]
    assert graded["parts"][blot]["verdict"] == "unreadable"
    assert "unconfirmed" in graded["flags"]


def test_a_blank_slip_is_blank_and_a_covered_row_is_not(folder):
    paper, slip = paper_of(folder, 2)
    page, covered = paper.page(), list(slip.parts)[-1]
    top, bottom = slip.parts[covered].span
    ImageDraw.Draw(page).rectangle((600, 10 * top - 8, 1100, 10 * bottom + 8), 255)
    cells = read(folder, photograph(page, paper.rng)).answers()[2]
    assert {part: (cell.text, cell.doubt) for part, cell in cells.items() if cell.text or cell.doubt} == {
        covered: ("?", "unclear")
    }


def test_two_pictures_that_differ_are_doubtful(folder):
    photos, part = [], list(slips_of(folder)[0].parts)[-1]
    for text in ("12.5", "17.5"):
        paper, slip = paper_of(folder, 1)
        paper.write(slip.parts[part], text)
        photos.append(saved(paper.page().reduce(2), "PNG"))
    assert read(folder, *photos).answers()[1][part].doubt == "two-pictures"


def test_an_oversized_picture_is_refused_before_it_is_decoded(folder):
    png = bytearray(saved(Image.new("L", (8, 8)), "PNG"))
    png[16:24] = (12_000).to_bytes(4) * 2
    png[29:33] = zlib.crc32(png[12:29]).to_bytes(4)
    texts = [report.text for report in read(folder, bytes(png), b"%PDF-1.7 broken", b"").reports]
    assert ["megapixels" in texts[0], "damaged" in texts[1], "damaged" in texts[2]] == [True] * 3
