"""A template's sentences with a variant's words and numbers in them."""

import re
from collections.abc import Collection, Iterable, Iterator

from problemgen.formula.tree import Expr
from problemgen.locales import Text, pick
from problemgen.render.document import Line, capitalised, joined
from problemgen.render.general import general_formula
from problemgen.render.math import atoms
from problemgen.render.math.tree import Math
from problemgen.render.math.values import Numbers
from problemgen.solver.laws import applies
from problemgen.template.model import Passage
from problemgen.template.prose import BARE, GeneralFormula, split_prose
from problemgen.units import parse_unit


def sentences(passages: Iterable[Passage], numbers: Numbers, printed: Collection[str]) -> Line:
    """Join the passages that apply. A placeholder shows its value only if it is among the `printed`."""
    held = (passage for passage in passages if applies(passage.when, numbers.problem.values, numbers.tables))
    runs: list[str | Math] = []
    for run in joined([tuple(phrase(passage.text, numbers, printed)) for passage in held], " "):
        if isinstance(run, _Wording) and _starts_sentence(runs):
            run = capitalised(run)
        if run:
            runs.append(str(run) if isinstance(run, str) else run)
    return tuple(runs)


def phrase(text: Text, numbers: Numbers, printed: Collection[str]) -> Iterator[str | Math]:
    # A sentence that has no translation takes its choices' words in its own language.
    spoken = numbers.lang if numbers.lang in text else next(iter(text))
    for piece in split_prose(text[spoken].strip()):
        if isinstance(piece, str):
            yield piece
        elif isinstance(piece, Expr):
            yield numbers.symbols.math(piece)
        elif isinstance(piece, GeneralFormula):
            yield general_formula(piece.expr, numbers)
        elif (quantity := numbers.quantities[piece.name]).is_choice:
            wording = quantity.options[str(numbers.problem.values[piece.name])]
            yield _Wording(pick(wording.get(piece.form) or wording["name"], spoken))
        elif piece.form == BARE and piece.name in printed:
            stated = numbers.problem.stated[piece.name]
            yield atoms.amount(stated.number, parse_unit(stated.unit), numbers.lang)
        else:
            yield numbers.stated(piece.name) if piece.name in printed else numbers.symbols.of(piece.name)


class _Wording(str):
    """A choice's words, which take a capital at the start of a sentence."""


def _starts_sentence(before: list[str | Math]) -> bool:
    tail = "".join(run if isinstance(run, str) else "x" for run in before[-3:])
    return bool(re.search(r"(^|[.!?]\s)\s*$", tail))
