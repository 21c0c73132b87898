"""Printed mathematics with how firmly it holds together, which decides where brackets go."""

from enum import IntEnum

from msgspec import Struct

from problemgen.render.math.tree import (
    NEGATIVE,
    Brackets,
    Digits,
    Math,
    MathRow,
    Scripts,
)


class Binding(IntEnum):
    """How firmly printed mathematics holds together beside its neighbours."""

    CONDITION = 0
    SUM = 1
    SLASH = 2
    NEGATIVE = 3
    PRODUCT = 4
    FRACTION = 5
    FUNCTION = 6
    POWER = 7
    ATOM = 8


class MathTerm(Struct, frozen=True):
    math: Math
    binding: Binding = Binding.ATOM

    def at_least(self, binding: Binding) -> Math:
        return self.math if self.binding >= binding else Brackets(self.math)


def value_term(math: Math) -> MathTerm:
    """Wrap a printed number, which may be negative, or have a power of ten or a unit after it."""
    if first_of(math) == NEGATIVE:
        return MathTerm(math, Binding.NEGATIVE)
    return MathTerm(math, Binding.ATOM if isinstance(math, Digits) else Binding.PRODUCT)


def first_of(node: Math) -> Math:
    if isinstance(node, MathRow) and node.items:
        return first_of(node.items[0])
    return first_of(node.base) if isinstance(node, Scripts) else node


def last_of(node: Math) -> Math:
    return last_of(node.items[-1]) if isinstance(node, MathRow) and node.items else node
