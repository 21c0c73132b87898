"""Jinja, set up for LaTeX or for Typst. Whatever a layout prints is escaped for its format."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from problemgen.render.document import LINE_EMS, Entry, Line, line_ems
from problemgen.render.folding import folded
from problemgen.render.math.tree import Math, width
from problemgen.render.writers import latex, typst

DOCUMENTS = ("sheets", "solutions", "key", "booklet")
OWN = "<own layout>"
"""The name under which a teacher's layout is loaded."""

_SHIPPED = Path(__file__).parent / "layouts"


class Escaped(str):
    """Markup, to be printed as it is. Unlike Jinja's own, which is for HTML, it is text again once joined to text."""


@dataclass(frozen=True)
class LayoutFormat:
    suffix: str
    text: Callable[[str], str]
    inline: Callable[[Math], str]
    math: Callable[[Math], str]
    displayed: Callable[[Math], str]

    def escape(self, value: Any) -> str:
        if isinstance(value, str):
            return value if isinstance(value, Escaped) else self.text(value)
        if isinstance(value, tuple):
            return "".join(map(self.escape, value))
        if isinstance(value, Math):
            return self.inline(value)
        return str(value) if isinstance(value, int | float) else self.text(str(value))


LATEX = LayoutFormat(".tex", latex.text, latex.inline, latex.math, latex.displayed)
TYPST = LayoutFormat(".typ", typst.text, typst.inline, typst.math, typst.displayed)


def environment_for(format: LayoutFormat, own: str) -> jinja2.Environment:
    """Set up Jinja for a format. `own` is the source of a teacher's layout, if there is one."""
    # The sandbox checks every attribute, which the shipped layouts alone need not pay for.
    environment = (ImmutableSandboxedEnvironment if own else jinja2.Environment)(
        loader=jinja2.ChoiceLoader([jinja2.DictLoader({OWN: own}), jinja2.FileSystemLoader(_SHIPPED)]),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        optimized=False,
        finalize=format.escape,
        undefined=jinja2.StrictUndefined,
    )
    # What a macro or a block returns has been escaped piece by piece.
    vars(environment)["concat"] = lambda pieces: Escaped("".join(pieces))
    environment.filters["safe"] = Escaped
    environment.filters["math"] = lambda node: Escaped(format.math(node))
    environment.filters["displayed"] = lambda node: Escaped(format.displayed(node))
    environment.filters["tabular"] = _tabular
    environment.filters["folded"] = folded
    environment.tests["wide"] = _is_wide
    environment.filters["label_ems"] = _label_ems
    return environment


def _tabular(rows: Iterable[Iterable[Line]]) -> Escaped:
    return Escaped(latex.table([[LATEX.escape(cell) for cell in row] for row in rows]))


def _is_wide(node: Math) -> bool:
    return width(node) > 0.8 * LINE_EMS


def _label_ems(entries: Iterable[Entry]) -> float:
    """Return the room for the widest label of Given and Find."""
    ems = (line_ems(entry.label) + 1.4 * bool(entry.letter) for entry in entries)
    return round(max(ems, default=0) + 0.5, 1)
