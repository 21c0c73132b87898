"""Worked steps as lines of plain text."""

from collections.abc import Iterator

from problemgen.locales import say
from problemgen.render.document import Block, Formula, Grid, Heading, Paragraph, WorkedStep
from problemgen.render.solution import solution
from problemgen.render.writers import plain
from problemgen.variants.model import Problem

_INDENT = "   "


def steps_text(problem: Problem, lang: str) -> list[str]:
    """Return the conversions to SI and the numbered steps, table lookups included."""
    worked = solution(problem, lang, "appendix")
    lines = [f"{say('paper.in-si', lang)}: {plain.line(worked.conversions)}"] if worked.conversions else []
    return lines + [line for block in worked.blocks for line in block_lines(block)]


def block_lines(block: Block) -> Iterator[str]:
    match block:
        case WorkedStep(number, caption, blocks):
            yield f"{number}. {plain.line(caption)}"
            yield from (_INDENT + line for inner in blocks for line in block_lines(inner))
        case Formula(pieces):
            yield " ".join(plain.line((piece,)).strip() for piece in pieces)
        case Paragraph(line):
            yield plain.line(line)
        case Heading(text):
            yield plain.printable(text)
        case Grid(caption, rows):
            if caption:
                yield plain.line(caption)
            cells = [[plain.line(cell) for cell in row] for row in rows]
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            yield from ("  ".join(map(str.rjust, row, widths)) for row in cells)
