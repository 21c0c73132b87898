"""An exam: the tickets that a bank and a seed gave, frozen."""

from dataclasses import dataclass
from string import ascii_lowercase
from typing import Literal

from problemgen.errors import InputError
from problemgen.template.model import Quantity
from problemgen.variants.model import Problem, Value

Lookups = Literal["printed", "appendix"]


@dataclass(frozen=True)
class Header:
    """In the exam's language. Anything may be empty."""

    institution: str = ""
    course: str = ""
    date: str = ""
    signatures: tuple[str, ...] = ()


@dataclass(frozen=True)
class Part:
    """One answer on a ticket."""

    id: str
    """The problem's number and a Latin letter: `2b`."""
    problem: Problem
    quantity: Quantity
    points: float

    @property
    def letter(self) -> str:
        return self.id[-1]

    @property
    def key(self) -> Value:
        return self.problem.values[self.quantity.name]

    @property
    def tolerance(self) -> float:
        """Absolute, in SI. Zero for a choice."""
        return self.problem.tolerances.get(self.quantity.name, 0.0)


@dataclass(frozen=True)
class Task:
    """A problem in its place on a ticket."""

    number: int
    points: float
    problem: Problem

    @property
    def parts(self) -> tuple[Part, ...]:
        blueprint = self.problem.blueprint
        share = self.points / len(blueprint.find)
        return tuple(
            Part(f"{self.number}{letter}", self.problem, blueprint.quantities[name], share)
            for letter, name in zip(ascii_lowercase, blueprint.find, strict=False)
        )


@dataclass(frozen=True)
class Ticket:
    variant: int
    tasks: tuple[Task, ...]

    @property
    def parts(self) -> tuple[Part, ...]:
        return tuple(part for task in self.tasks for part in task.parts)

    @property
    def points(self) -> float:
        return sum(task.points for task in self.tasks)


@dataclass(frozen=True)
class Exam:
    title: str
    header: Header
    lang: str
    seed: int
    lookups: Lookups
    tickets: tuple[Ticket, ...]

    def ticket(self, variant: int) -> Ticket:
        if not 1 <= variant <= len(self.tickets):
            raise InputError(f"there is no variant {variant}. This exam has variants 1 to {len(self.tickets)}.")
        return self.tickets[variant - 1]
