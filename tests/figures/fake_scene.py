"""A scene made from plain values, the sample drawings, and ways to read a picture back."""

from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import typst

from problemgen.errors import unknown
from problemgen.figures import draw_figure
from problemgen.files.yaml import parse_yaml, read_yaml
from problemgen.formula.evaluate import evaluate
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import names
from problemgen.template.model import Quantity

DRAWINGS = Path(__file__).parent / "drawings"
VALUES = {
    "alpha": np.radians(60),
    "p_m": 2e4,
    "p0": 1e4,
    "p1": -3e4,
    "H0": 42.0,
    "B": 3.2e4,
    "z": 14.0,
    "S": 3.8e4,
    "Q": 0.02,
    "H": 29.2,
    "eta": 0.75,
    "l": 40.0,
}
UNITS = {"Q": "L/s", "H": "m", "eta": "%", "l": "m", "p_m": "kPa"}
GREEK = {"rho": "ρ", "alpha": "α", "beta": "β", "theta": "θ", "zeta": "ζ", "eta": "η", "lam": "λ", "omega": "ω"}


@dataclass(frozen=True)
class FakeScene:
    lang: str = "en"
    solved: bool = False
    values: dict = field(default_factory=dict)
    choices: dict = field(default_factory=lambda: {"shape": "rectangle", "outlet": "external-cylinder"})

    def _evaluate(self, formula, **changed):
        known = VALUES | self.values | self.choices | changed
        expr = parse_formula(formula, self.choices)
        for name in names(expr):
            if name not in known:
                raise unknown("quantity", name, known)
        return evaluate(expr, known)

    def number(self, formula):
        return float(self._evaluate(formula))

    def dimension(self, formula):
        return None

    def holds(self, condition):
        return bool(self._evaluate(condition))

    def option(self, choice):
        return self.choices.get(choice)

    def quantity(self, name):
        base, _, index = name.partition("_")
        if base[-1].isdigit():
            base, index = base[:-1], base[-1]
        if base not in GREEK and name not in UNITS and not index:
            return None
        symbol = GREEK.get(base, base) + (f"_{index}" if index else "")
        cyrillic = symbol.replace("_m", "_м").replace("_atm", "_атм")
        return Quantity(name, {"en": name}, {"en": symbol, "uk": cyrillic, "ru": cyrillic}, UNITS.get(name, "1"))

    def curve(self, formula, vary, xs, sweep=""):
        return list(np.broadcast_to(self._evaluate(formula, **{vary: np.array(xs)}), len(xs)))


def sample(name):
    """The figure and the charts of a file in drawings/."""
    document = read_yaml(DRAWINGS / f"{name}.yaml")
    return tuple(document.get("figure", ())), tuple(document.get("charts", ()))


def typeset(picture, folder, **options):
    """The picture as Typst renders it with its own fonts alone."""
    (folder / "picture.svg").write_text(picture.svg, encoding="utf-8")
    (folder / "page.typ").write_text('#set page(width: auto, height: auto, margin: 0pt)\n#image("picture.svg")')
    return typst.compile(str(folder / "page.typ"), ignore_system_fonts=True, **options)


def drawn(source, scene=None):
    return draw_figure(parse_yaml(source, "t.yaml"), scene or FakeScene())


@dataclass(frozen=True)
class Text:
    text: str
    x: float
    y: float


def texts(picture):
    found = ElementTree.fromstring(picture.svg).findall("{*}text")
    return [Text("".join(e.itertext()).replace("\u00a0", " "), float(e.get("x")), float(e.get("y"))) for e in found]


def paths(picture):
    """Each polyline as complex points of the page, where y points down."""
    data = "".join(element.get("d") for element in ElementTree.fromstring(picture.svg).findall("{*}path"))
    lines = [list(map(float, line.rstrip("Z").split())) for line in data.split("M")[1:]]
    return [list(map(complex, line[::2], line[1::2])) for line in lines]
