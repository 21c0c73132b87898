"""Kinds of answer. Each knows how its answers are read, compared, printed and asked for.

A new kind is a module with a subclass of `AnswerKind`, and a line in `kind_of`.
"""

from problemgen.exam.model import Part
from problemgen.kinds.choice import ChoiceKind
from problemgen.kinds.model import Answer, AnswerKind, ChoiceField, Field, Key, KeyNumber, NumberField, Option
from problemgen.kinds.number import NumberKind

__all__ = ["Answer", "AnswerKind", "ChoiceField", "Field", "Key", "KeyNumber", "NumberField", "Option", "kind_of"]


def kind_of(part: Part) -> AnswerKind:
    """Return the kind of answer that this part asks for, bound to the part."""
    return ChoiceKind(part) if part.quantity.is_choice else NumberKind(part)
