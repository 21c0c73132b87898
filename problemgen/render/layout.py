"""Filling a layout, shipped or a teacher's own, with errors that name the line at fault."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

import jinja2
from jinja2 import nodes

from problemgen.errors import InputError, unknown
from problemgen.exam.history import history_lines
from problemgen.exam.model import Exam
from problemgen.figures.scene import Picture
from problemgen.files.text import read_text
from problemgen.locales import message, say
from problemgen.render.environment import DOCUMENTS, LATEX, OWN, TYPST, Escaped, LayoutFormat, environment_for

FIGURES = "figures.pdf"
SOLUTION_FIGURES = "solution-figures.pdf"
BOOKLET_FIGURES = "booklet-figures.pdf"
FIGURE_FILES = (FIGURES, SOLUTION_FIGURES, BOOKLET_FIGURES)
"""A document that is written again gets a file of its own, since those that stay refer to the pages of the first."""
HANDED_OUT = ("sheets", "booklet")

_LONGEST_OWN_TICKET = 2_000_000
"""Characters. It stops a loop that would fill the disk."""


@dataclass(frozen=True)
class OwnLayout:
    path: Path
    source: str
    format: LayoutFormat
    document: str
    """The one that it extends. A layout that extends none replaces the sheets."""
    is_whole: bool = False
    """It extends none."""

    def place_of(self, written: str) -> str:
        """Return the file, with the line that most likely wrote this line of output."""
        lines = [line.strip() for line in self.source.splitlines()]
        bare = [re.sub("<<.*?>>|<%.*?%>", "", line) for line in lines]
        holding = [line for line in bare if len(line) > 3 and line in written]
        close = get_close_matches(written.strip()[:300], bare, n=1, cutoff=0.4) or holding
        return f"{self.path}:{bare.index(close[0]) + 1}" if close else str(self.path)


class Layouts:
    """The documents of one exam in one format."""

    def __init__(
        self,
        exam: Exam,
        format: LayoutFormat,
        figure_number: Callable[[Picture], int],
        own: OwnLayout | None = None,
        figures: str = FIGURES,
    ) -> None:
        self.own = own if own and own.format == format else None
        self._format = format
        self._limit = _LONGEST_OWN_TICKET * len(exam.tickets)
        self._environment = environment_for(format, self.own.source if self.own else "")
        self._environment.globals.update(
            title=exam.title,
            header=exam.header,
            look=exam.look,
            duplex=exam.forms.duplex,
            lang=Escaped(exam.lang),
            figures_file=Escaped(figures),
            tex_language=say("language.tex-name", exam.lang),
            figure_number=lambda picture: figure_number(picture),
            word=lambda name: say(f"paper.{name}", exam.lang),
        )
        self._secrets = {"seed": exam.seed, "amendments": history_lines(exam, exam.lang)}

    def owner(self, document: str) -> OwnLayout | None:
        return self.own if self.own and self.own.document == document else None

    def fill(self, document: str, tickets: Iterable[object]) -> Iterator[str]:
        """Yield the text in pieces, so that thousands of tickets need not be in memory at once."""
        # The seed gives every answer away, so what is handed out cannot print it.
        context = {"tickets": tickets} | ({} if document in HANDED_OUT else self._secrets)
        if not (own := self.owner(document)):
            yield from self._environment.get_template(document + self._format.suffix).generate(context)
            return
        try:
            size = 0
            for piece in self._environment.get_template(OWN).generate(context):
                if (size := size + len(piece)) > self._limit:
                    raise InputError(message("layouts.too-long"))
                yield piece
        except Exception as error:  # A layout's expressions can raise anything.
            if isinstance(error, MemoryError) or (isinstance(error, InputError) and error.place):
                raise
            lines = [
                frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"
            ]
            cause = (
                message("layouts.not-found", name=error)
                if isinstance(error, jinja2.TemplateNotFound)
                else str(error).rstrip(".")
            )
            if isinstance(error, RecursionError):
                cause = message("layouts.endless")
            if isinstance(error, jinja2.TemplateSyntaxError):
                cause, lines = str(error.message).rstrip("."), [error.lineno]
            place = f"{own.path}:{lines[-1]}" if lines else str(own.path)
            raise InputError(message("layouts.failed", cause=cause), place) from None


def read_layout(path: Path) -> OwnLayout:
    format = next((format for format in (LATEX, TYPST) if format.suffix == path.suffix.lower()), None)
    if format is None:
        raise InputError(message("layouts.suffix"), str(path))
    source = read_text(path)
    environment = environment_for(format, "")
    try:
        parsed = environment.parse(source)
    except jinja2.TemplateSyntaxError as error:
        raise InputError(
            message("layouts.syntax", cause=str(error.message).rstrip(".")), f"{path}:{error.lineno}"
        ) from None
    except (RecursionError, ValueError):
        raise InputError(message("layouts.too-deep"), str(path)) from None
    if format == TYPST and (package := re.search(r'"@[\w-]+/', source)):
        line = source.count("\n", 0, package.start()) + 1
        raise InputError(message("layouts.packages"), f"{path}:{line}")
    if block := parsed.find(nodes.FilterBlock):
        raise InputError(
            message("layouts.filter-block"),
            f"{path}:{block.lineno}",
        )
    extends = parsed.find(nodes.Extends)
    if extends is None:
        return OwnLayout(path, source, format, "sheets", is_whole=True)
    shipped = [document + format.suffix for document in DOCUMENTS]
    parent = str(getattr(extends.template, "value", ""))
    if parent not in shipped:
        raise unknown(message("layouts.parent"), parent, shipped, f"{path}:{extends.lineno}")
    _check_takes_effect(path, parsed, [*environment.get_template(parent).blocks, "preamble"])
    return OwnLayout(path, source, format, Path(parent).stem)


def _check_takes_effect(path: Path, parsed: nodes.Template, blocks: list[str]) -> None:
    """Refuse an unknown block, or text outside any block, which Jinja would silently drop."""
    for node in parsed.body:
        if isinstance(node, nodes.Block) and node.name not in blocks:
            raise unknown(message("layouts.block"), node.name, dict.fromkeys(blocks), f"{path}:{node.lineno}")
        for part in node.nodes if isinstance(node, nodes.Output) else ():
            data = part.data if isinstance(part, nodes.TemplateData) else "printed"
            if re.sub(r"(?m)^\s*(%|//).*", "", data).strip():
                line = part.lineno + data[: len(data) - len(data.lstrip())].count("\n")
                raise InputError(message("layouts.outside-block"), f"{path}:{line}")
