"""An author's preview: the spread of each answer, then a few variants, each with its statement and its solution."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from problemgen.exam.model import Exam, Ticket
from problemgen.locales import pick, say
from problemgen.locales.numbers import format_number, significant
from problemgen.render.contents import SolvedProblem, TicketSheet
from problemgen.render.document import Line
from problemgen.render.environment import TYPST
from problemgen.render.layout import Layouts
from problemgen.render.references import heading
from problemgen.render.tickets import sheet, solved_ticket
from problemgen.render.typesetting import Typst
from problemgen.template.model import Quantity
from problemgen.units import parse_unit
from problemgen.variants.model import Problem

_BARS = 12


@dataclass(frozen=True)
class Spread:
    """One answer over many variants."""

    quantity: Quantity
    label: Line
    numbers: tuple[str, ...] = ()
    """The least, the median and the greatest, in the quantity's unit."""
    bars: tuple[float, ...] = ()
    """A histogram from the least to the greatest, whose tallest bar is 1."""
    shares: str = ""
    """For a choice, in place of the numbers: how often each option is the answer."""


@dataclass(frozen=True)
class SpreadTable:
    caption: str
    rows: tuple[Spread, ...]


@dataclass(frozen=True)
class _Variant:
    heading: str
    sheet: TicketSheet
    problems: tuple[SolvedProblem, ...]
    student: str = ""


@dataclass(frozen=True)
class _Pages:
    """The layout's `tickets`, with what goes before them."""

    heading: str
    columns: tuple[str, ...]
    tables: Sequence[SpreadTable]
    variants: Sequence[_Variant]

    def __iter__(self) -> Iterator[_Variant]:
        return iter(self.variants)


def spread_table(problems: Sequence[Problem], fair_share: float, lang: str) -> SpreadTable:
    """Summarise each answer over these problems, which are variants of one ask."""
    blueprint = problems[0].blueprint
    share = format_number(significant(100 * fair_share, 2), lang)
    return SpreadTable(
        say("authoring.fair", lang, ask=blueprint.ask, share=share, count=len(problems)),
        tuple(_spread(blueprint.quantities[name], problems, lang) for name in blueprint.find),
    )


def column_names(lang: str) -> tuple[str, ...]:
    return tuple(say(f"authoring.{name}", lang) for name in ("answer", "least", "median", "greatest", "histogram"))


def preview_pdf(exam: Exam, tables: Sequence[SpreadTable]) -> bytes:
    """Typeset the preview of an exam whose tickets have one problem each."""
    variants = [_variant(exam, ticket) for ticket in exam.tickets]
    pages = _Pages(say("authoring.spread", exam.lang), column_names(exam.lang), tables, variants)
    with TemporaryDirectory(prefix="problemgen-") as root:
        typst = Typst(Path(root))
        return typst.pdf("".join(Layouts(exam, TYPST, typst.number).fill("preview", pages)))


def _spread(quantity: Quantity, problems: Sequence[Problem], lang: str) -> Spread:
    keys, title = [problem.values[quantity.name] for problem in problems], pick(quantity.title, lang)
    if quantity.is_choice:
        counts = Counter(keys)
        shares = (
            f"{pick(o['name'], lang)}: {counts[key] / len(keys) * 100:.0f} %" for key, o in quantity.options.items()
        )
        return Spread(quantity, (title,), shares="; ".join(shares))
    values = parse_unit(quantity.unit).from_si(np.array(keys, dtype=float))
    numbers = tuple(format_number(significant(value, 3), lang) for value in np.percentile(values, [0, 50, 100]))
    # Binary noise in an answer that never changes must not be cut into bins.
    scaled = np.round((values - values.min()) / max(np.ptp(values), 1e-6 * abs(values).max(), 1e-300), 3)
    bars = np.histogram(scaled, _BARS, (0, 1))[0]
    heights = tuple(round(float(bar / bars.max()), 2) for bar in bars)
    return Spread(quantity, (*heading(quantity, lang), f" — {title}"), numbers, heights)


def _variant(exam: Exam, ticket: Ticket) -> _Variant:
    title = f"{say('authoring.variant', exam.lang, number=ticket.variant)}: {ticket.tasks[0].problem.blueprint.ask}"
    (solved,) = solved_ticket(exam, ticket).problems
    return _Variant(title, sheet(exam, ticket), (replace(solved, heading=say("authoring.solution", exam.lang)),))
