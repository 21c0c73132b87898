"""Jinja, set up for LaTeX or for Typst. Whatever a layout prints is escaped for its format."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from types import CodeType
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment

from problemgen.render.document import LINE_EMS, Entry, line_ems
from problemgen.render.math.tree import Math, width
from problemgen.render.writers import latex, remembering, typst

DOCUMENTS = ("sheets", "solutions", "key")
OWN = "<own layout>"
"""The name under which a teacher's layout is loaded."""

_SHIPPED = Path(__file__).parent / "layouts"


class Spelled(str):
    """Markup, to be printed as it is. Unlike Jinja's own, which is for HTML, it is text again once joined to text."""


@dataclass(frozen=True)
class Format:
    suffix: str
    text: Callable[[str], str]
    inline: Callable[[Math], str]
    math: Callable[[Math], str]
    displayed: Callable[[Math], str]

    def spell(self, value: Any) -> str:
        if isinstance(value, str):
            return value if isinstance(value, Spelled) else self.text(value)
        if isinstance(value, tuple):
            return "".join(map(self.spell, value))
        if isinstance(value, Math):
            return self.inline(value)
        return str(value) if isinstance(value, int | float) else self.text(str(value))


LATEX = Format(".tex", latex.text, latex.inline, latex.math, latex.displayed)
TYPST = Format(".typ", typst.text, typst.inline, typst.math, typst.displayed)


def compile_shipped() -> None:
    """Ahead of need, for a caller that has time to spare."""
    for format in (TYPST, LATEX):
        environment = environment_for(format, "")
        for name in (*DOCUMENTS, "parts", "preamble"):
            environment.get_template(name + format.suffix)


class _Compiled(jinja2.BytecodeCache):
    """The shipped layouts, in memory."""

    def __init__(self) -> None:
        self._codes: dict[str, CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._codes.get(bucket.key)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._codes[bucket.key] = bucket.code


_COMPILED = _Compiled()


def environment_for(format: Format, own: str) -> jinja2.Environment:
    """`own` is the source of a teacher's layout, if there is one."""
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
        bytecode_cache=None if own else _COMPILED,
        optimized=False,
        finalize=format.spell,
        undefined=jinja2.StrictUndefined,
    )
    # What a macro or a block returns has been escaped piece by piece.
    vars(environment)["concat"] = lambda pieces: Spelled("".join(pieces))
    environment.filters["safe"] = Spelled
    environment.filters["math"] = lambda node: Spelled(format.math(node))
    environment.filters["displayed"] = lambda node: Spelled(format.displayed(node))
    environment.tests["wide"] = _is_wide
    environment.filters["label_ems"] = _label_ems
    return environment


@remembering
def _is_wide(node: Math) -> bool:
    return width(node) > 0.8 * LINE_EMS


def _label_ems(entries: Iterable[Entry]) -> float:
    """Room for the widest label of Given and Find."""
    ems = (line_ems(entry.label) + 1.4 * bool(entry.letter) for entry in entries)
    return round(max(ems, default=0) + 0.5, 1)
