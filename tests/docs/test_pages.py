"""The manual as a whole: its links lead somewhere, and its Python runs."""

import re
from pathlib import Path

import pytest
from pytest import approx

import problemgen

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text(encoding="utf-8"))
    for link in re.findall(r"\]\((?!https?:)(.*?)\)", prose) + re.findall(r'src="(.*?)"', prose):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_python_example_runs_and_its_page_has_every_public_name(tmp_path, monkeypatch):
    page, names = (ROOT / "docs/python.md").read_text(encoding="utf-8"), {}
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"(?s)```python\n(.*?)```", page)[1], names)
    assert (names["litres"], names["found"].values["p_x"]) == approx((12.5, 15000 + 9810 * 1.9))
    assert [name for name in problemgen.__all__ if f"| `{name}" not in page] == []
