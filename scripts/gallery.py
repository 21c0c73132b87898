"""Writes docs/gallery.md and its pictures from the shipped templates. Run it with `make gallery`."""

import io
import sys
from html import escape
from pathlib import Path

import typst
from PIL import Image

from problemgen.api.practice import topics
from problemgen.figures import Picture, draw_charts, draw_figure
from problemgen.locales import LANGUAGES, pick
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.template.model import Ask, Template
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.view import View

_INTRODUCTION = """\
# Gallery

The {count} shipped templates, each with one of its figures. Under the titles are its asks, and what each finds.
Put an id into a [bank](banks.md), see whole variants with `problemgen preview ID`, or
[make it your own](tutorial.md) with `problemgen new FILE --from ID`. `make gallery` generates this page.
"""
_PPI, _WIDEST, _MOST_NAMED = 170, 340, 6
_FONTS = typst.Fonts(include_system_fonts=False)


def write_gallery(docs: Path, names: list[str]) -> None:
    wanted = ((topic, [listed.id for listed in topic.templates if listed.id in names]) for topic in topics())
    families = [(topic.title("en"), list(map(load_template, own))) for topic, own in wanted if own]
    folder = docs / "gallery"
    folder.mkdir(parents=True, exist_ok=True)
    for outdated in folder.glob("*.png"):
        outdated.unlink()
    contents = " · ".join(f"[{title}](#{title.lower().replace(' ', '-')})" for title, _ in families)
    lines = [_INTRODUCTION.format(count=len(names)), contents]
    for title, own in families:
        lines += ["", f"## {title}", "", "| Figure | Template |", "| :-: | --- |"]
        lines += [f"| {_image(template, folder)} | {_description(template)} |" for template in own]
    (docs / "gallery.md").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def _description(template: Template) -> str:
    source = f"../templates/{template.id.replace('-', '/', 1)}.yaml"
    english, *others = (_cell(pick(template.title, lang)) for lang in LANGUAGES)
    asks = (f"`{ask.id}`: {_cell(_found(template, ask))}" for ask in template.asks.values())
    return "<br>".join([f"[`{template.id}`]({source})", f"**{english}**", *others, "", *asks])


def _found(template: Template, ask: Ask) -> str:
    if ask.stages and len(ask.find) > _MOST_NAMED:
        return f"{len(ask.find)} parts in stages: " + "; ".join(pick(stage.title, "en") for stage in ask.stages)
    return "; ".join(pick(template.quantities[name].title, "en") for name in ask.find)


def _cell(words: str) -> str:
    return "".join(f"\\{letter}" if letter in "|*_[" else letter for letter in escape(words, quote=False))


def _image(template: Template, folder: Path) -> str:
    problem = Dealer([Source(template, (next(iter(template.asks)),))], seed=1).deal()
    view = View(problem, "en", solved=False)
    picture = draw_figure(template.figure, view) or next(iter(draw_charts(template.charts, view)), None)
    if picture is None:
        return "No figure"
    (folder / f"{template.id}.png").write_bytes(_png(picture))
    width = min(round(picture.width * 96 / 25.4), _WIDEST)
    return f'<img src="gallery/{template.id}.png" width="{width}" alt="{escape(pick(template.title, "en"))}">'


def _png(picture: Picture) -> bytes:
    """On white, so that it shows on a dark page too."""
    source = "#set page(width: auto, height: auto, margin: 2mm)\n#image(bytes(sys.inputs.svg))"
    compiler = typst.Compiler(source.encode(), font_paths=_FONTS, sys_inputs={"svg": picture.svg})
    drawn = compiler.compile(format="png", ppi=_PPI * min(1, 110 / picture.width))
    buffer = io.BytesIO()
    small = Image.open(io.BytesIO(drawn)).convert("RGB").quantize(32, Image.Quantize.MEDIANCUT)
    small.save(buffer, "PNG", optimize=True)
    return buffer.getvalue()


if __name__ == "__main__":
    write_gallery(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1] / "docs", list(shipped_templates()))
