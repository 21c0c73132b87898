"""A statement and a solution as blocks, before any format. All wording is in the exam's language."""

from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from problemgen.figures.scene import Picture
from problemgen.render.math.tree import MINUS, PLUS, RELATIONS, SPACE, Math, MathRow, Sign, row, width

Line = tuple[str | Math, ...]
"""Running text with mathematics in it."""

LINE_EMS = 46
"""About the width of a page's line, as `width` estimates it."""
_RELATIONS, _SUMS = frozenset(sign.text for sign in RELATIONS), frozenset((PLUS.text, MINUS.text))


@dataclass(frozen=True, slots=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    line: Line


@dataclass(frozen=True, slots=True)
class Heading:
    kind: ClassVar[str] = "heading"
    text: str


@dataclass(frozen=True, slots=True)
class Formula:
    """One displayed chain of equalities. A line may break only between its pieces."""

    kind: ClassVar[str] = "formula"
    pieces: Line
    """Mathematics, and such words as 'since' and 'hence'."""


@dataclass(frozen=True, slots=True)
class Grid:
    kind: ClassVar[str] = "grid"
    caption: Line
    rows: tuple[tuple[Line, ...], ...]
    """All of one length. Headings are in the first row, or in the first column."""
    source: str = ""


@dataclass(frozen=True, slots=True)
class Illustration:
    kind: ClassVar[str] = "illustration"
    picture: Picture


@dataclass(frozen=True, slots=True)
class WorkedStep:
    kind: ClassVar[str] = "step"
    number: int
    caption: Line
    blocks: "tuple[Block, ...]"


Block = Paragraph | Heading | Formula | Grid | Illustration | WorkedStep


@dataclass(frozen=True, slots=True)
class Entry:
    """A line of Given (`h = 2,5 m`, depth) or of Find (a, `Q, L/s`, flow rate)."""

    label: Line
    name: str
    letter: str = ""
    stage: str = ""
    """The title of the stage that begins with this part."""
    symbol: Line = ()
    unit: Line = ()
    """In Find, what stands before and after the place for the answer. A choice has neither."""


@dataclass(frozen=True, slots=True)
class Statement:
    title: str
    text: Line
    given: tuple[Entry, ...]
    find: tuple[Entry, ...]
    figure: Picture | None
    charts: tuple[Picture, ...]
    tables: tuple[Grid, ...]
    options: tuple[str, ...] = ()
    """Those of a multiple-choice question, each with its letter, for a line each under the text and the figure."""
    question: str = ""
    """`choice` or `open` for a theory question. Paper prints no Given and no Find for one."""


@dataclass(frozen=True, slots=True)
class Solution:
    title: str
    given: Line
    conversions: Line
    find: Line
    blocks: tuple[Block, ...]
    answers: Line


def grid_ems(grid: Grid) -> float:
    return sum(1.2 + max(map(line_ems, column)) for column in zip(*grid.rows, strict=True))


def formula(*items: Math, lead: str = "") -> Formula:
    """Make a displayed formula, in pieces between which a line may break.

    Cut before each relation but the first, and before the + and − of what is still longer than a line.
    """
    whole = row(*items)
    links = _cut(whole.items if isinstance(whole, MathRow) else (whole,), _RELATIONS)
    if len(links) > 1 and len(links[0]) == 1:
        links[:2] = [links[0] + links[1]]
    pieces = [row(*piece) for link in links for piece in _fitted(link)]
    return Formula((lead, *pieces) if lead else tuple(pieces))


def _fitted(link: tuple[Math, ...]) -> list[tuple[Math, ...]]:
    terms = _cut(link, _SUMS)
    return terms if len(terms) > 1 and width(MathRow(link)) > LINE_EMS else [link]


def _cut(items: tuple[Math, ...], signs: frozenset[str]) -> list[tuple[Math, ...]]:
    cuts = [i for i, item in enumerate(items) if type(item) is Sign and item.text in signs and i]
    return [items[start:end] for start, end in pairwise([0, *cuts, len(items)])] if cuts else [items]


def run_on(formulas: list[Formula], separator: str = ",") -> Formula:
    """Join formulas into one sentence, with a comma or a semicolon between them."""
    pieces: list[str | Math] = []
    for following in formulas:
        if pieces and not isinstance(pieces[-1], str):
            pieces[-1] = row(pieces[-1], Sign(separator), SPACE)
        pieces += following.pieces
    return Formula(tuple(pieces))


def line_ems(line: Line) -> float:
    return sum(0.55 * len(run) if isinstance(run, str) else width(run) for run in line)


def joined(lines: "list[Line]", separator: str) -> Line:
    return tuple(run for line in lines for run in (separator, *line))[1:]


def capitalised(text: str) -> str:
    """Capitalise the first letter alone: 'oil I-30' becomes 'Oil I-30'."""
    return text[:1].upper() + text[1:]
