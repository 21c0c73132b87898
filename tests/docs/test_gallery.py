import re
import runpy
from pathlib import Path

from PIL import Image

from problemgen.template.listing import list_templates

ROOT = Path(__file__).parents[2]


def test_the_gallery_lists_every_shipped_template():
    page = (ROOT / "docs/gallery.md").read_text(encoding="utf-8")
    rows = {re.search(r"\[`(.*?)`\]", line)[1]: line for line in page.splitlines() if "../templates/" in line}
    assert rows.keys() == {listed.id for listed in list_templates()}, "run `make gallery`"
    for listed in list_templates():
        assert tuple(re.findall(r"<br>`([^`]+)`:", rows[listed.id])) == listed.asks, "run `make gallery`"
    shown = set(re.findall(r'src="gallery/(.*?)"', page))
    assert shown == {path.name for path in (ROOT / "docs/gallery").iterdir()}


def test_an_entry_has_its_titles_its_asks_and_a_picture_on_white(tmp_path):
    runpy.run_path(str(ROOT / "scripts/gallery.py"))["write_gallery"](tmp_path, ["pipeline-friction-loss"])
    page = (tmp_path / "gallery.md").read_text(encoding="utf-8")
    assert "**Head loss in a pipe**<br>Втрати напору в трубі<br>Потери напора в трубе" in page
    assert "`flow`: mean velocity; flow rate" in page
    picture = Image.open(tmp_path / "gallery/pipeline-friction-loss.png").convert("RGBA")
    assert picture.getpixel((0, 0)) == (255, 255, 255, 255)
    assert picture.convert("L").getextrema()[0] < 50
