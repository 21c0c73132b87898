"""Statements and solutions as fragments of well-formed XHTML, for web pages and an LMS.

They read well with no stylesheet, and carry classes for a page that has one.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from html import escape

from problemgen.figures.scene import Picture
from problemgen.locales import say
from problemgen.render.document import (
    Block,
    Entry,
    Formula,
    Grid,
    Heading,
    Illustration,
    Line,
    Paragraph,
    Solution,
    Statement,
    WorkedStep,
)
from problemgen.render.math.tree import Math
from problemgen.render.writers import latex, mathml
from problemgen.render.writers.plain import printable


@dataclass(frozen=True)
class MathWriter:
    """The two functions that write mathematics as escaped markup."""

    inline: Callable[[Math], str]
    displayed: Callable[[Math], str]


MATHML = MathWriter(mathml.inline, mathml.displayed)
TEX = MathWriter(
    lambda node: escape(latex.inline(node), quote=False),
    lambda node: escape(rf"\(\displaystyle {latex.math(node)}\)", quote=False),
)


def text(words: str) -> str:
    """Escape text for use between tags or inside a quoted attribute."""
    return escape(printable(words))


def inline_svg(picture: Picture) -> str:
    return picture.svg


def image(picture: Picture, source: str, alt: str = "") -> str:
    """Write an <img> at the size that the picture was lettered for."""
    width, height = (round(millimetres * 96 / 25.4) for millimetres in (picture.width, picture.height))
    return f'<img src="{escape(source)}" alt="{text(alt)}" width="{width}" height="{height}" />'


@dataclass(frozen=True)
class Html:
    lang: str
    math: MathWriter = MATHML
    picture: Callable[[Picture], str] = inline_svg

    def line(self, runs: Line) -> str:
        return "".join([text(run) if isinstance(run, str) else self.math.inline(run) for run in runs])

    def statement(self, stated: Statement, *, find: bool = True) -> str:
        """Write a statement without its title. Leave out `find` where answer boxes take its place."""
        figure = self._figure(stated.figure) if stated.figure else ""
        listed = self._entries("given", stated.given) + self._entries("find", stated.find if find else ())
        if stated.question:
            listed = "".join(f'<div class="entry">{text(option)}</div>' for option in stated.options if find)
        return (
            f'<p class="text">{self.line(stated.text)}</p>'
            f'<div class="data">{figure}<div class="lists">{listed}</div></div>'
            f"{self.blocks(stated.tables)}{''.join(map(self._figure, stated.charts))}"
        )

    def entry(self, entry: Entry) -> str:
        """Write a line of Given or Find: `a) Q, L/s — flow rate`."""
        letter = f"{text(entry.letter)})\u00a0" if entry.letter else ""
        if not entry.label:
            return letter + text(entry.name)
        return f'{letter}{self.line(entry.label)} <span class="name">— {text(entry.name)}</span>'

    def conventions(self, blocks: tuple[Block, ...]) -> str:
        return f'<div class="conventions">{self.blocks(blocks)}</div>' if blocks else ""

    def appendix(self, grids: tuple[Grid, ...]) -> str:
        if not grids:
            return ""
        return f'<div class="appendix"><p><strong>{self._word("appendix")}</strong></p>{self.blocks(grids)}</div>'

    def solution(self, worked: Solution) -> str:
        """Write a solution without its title."""
        return (
            self.labelled("given", worked.given)
            + self.labelled("in-si", worked.conversions)
            + self.labelled("find", worked.find)
            + self.blocks(worked.blocks)
            + self.labelled("answer", worked.answers)
        )

    def labelled(self, word: str, line: Line) -> str:
        """Write a sentence that opens with one of the paper's words: 'In SI: …'."""
        return f'<p class="{word}"><strong>{self._word(word)}:</strong> {self.line(line)}.</p>' if line else ""

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "".join(map(self.block, blocks))

    def block(self, block: Block) -> str:
        match block:
            case Paragraph(line):
                return f"<p>{self.line(line)}</p>"
            case Heading(words):
                return f'<p class="stage"><strong><em>{text(words)}</em></strong></p>'
            case Formula(pieces):
                markup = (text(piece) if isinstance(piece, str) else self.math.displayed(piece) for piece in pieces)
                return f'<p class="formula">{" ".join(markup)}</p>'
            case Grid():
                return self._grid(block)
            case Illustration(picture):
                return self._figure(picture)
            case WorkedStep(number, caption, blocks):
                opening = f'<p class="caption"><strong>{number}.</strong> {self.line(caption)}</p>'
                return f'<div class="step">{opening}{self.blocks(blocks)}</div>'

    def _entries(self, word: str, entries: tuple[Entry, ...]) -> str:
        if not entries:
            return ""
        lines = "".join(
            f'{self.block(Heading(entry.stage)) if entry.stage else ""}<div class="entry">{self.entry(entry)}</div>'
            for entry in entries
        )
        return f'<div class="{word}"><div><strong>{self._word(word)}:</strong></div>{lines}</div>'

    def _grid(self, grid: Grid) -> str:
        caption = f"<p>{self.line(grid.caption)}</p>" if grid.caption else ""
        rows = "".join(f"<tr>{''.join(f'<td>{self.line(cell)}</td>' for cell in row)}</tr>" for row in grid.rows)
        source = f"<p><small>{text(grid.source)}</small></p>" if grid.source else ""
        table = f'<table border="1" cellspacing="0" cellpadding="4"><tbody>{rows}</tbody></table>'
        return f'<div class="grid">{caption}{table}{source}</div>'

    def _figure(self, picture: Picture) -> str:
        return f'<div class="figure">{self.picture(picture)}</div>'

    def _word(self, name: str) -> str:
        return text(say(f"paper.{name}", self.lang))
