"""Kinds of answer. Each knows how its answers are read, compared, printed and asked for.

A new kind is a module with a subclass of `AnswerKind`, and a line in `kind_of`.
"""

from problemgen.exam.model import Part
from problemgen.exam.theory.model import is_open, is_question
from problemgen.kinds.choice import ChoiceKind
from problemgen.kinds.lettered import LetteredKind
from problemgen.kinds.model import (
    Answer,
    AnswerKind,
    ChoiceField,
    Field,
    Key,
    KeyNumber,
    NumberField,
    OpenField,
    Option,
)
from problemgen.kinds.number import NumberKind
from problemgen.kinds.open import OpenKind

__all__ = [
    "Answer",
    "AnswerKind",
    "ChoiceField",
    "Field",
    "Key",
    "KeyNumber",
    "NumberField",
    "OpenField",
    "Option",
    "kind_of",
]


def kind_of(part: Part) -> AnswerKind:
    """Return the kind of answer that this part asks for, bound to the part."""
    if is_question(blueprint := part.problem.blueprint):
        return OpenKind(part) if is_open(blueprint) else LetteredKind(part)
    return ChoiceKind(part) if part.quantity.is_choice else NumberKind(part)
