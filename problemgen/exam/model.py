"""An exam: the tickets that a bank and a seed gave, frozen."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import Literal

from problemgen.errors import InputError
from problemgen.locales import say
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
    ticket: str = ""
    """The word before a ticket's number, such as "Variant", in place of the usual one."""


@dataclass(frozen=True)
class Grade:
    least: float
    """The points from which this grade is given."""
    name: str


@dataclass(frozen=True)
class Marking:
    """A bank's marking rules. Each share is a fraction of a part's points."""

    carried: float = 0.5
    """For an answer that follows from the student's own earlier wrong one."""
    near_band: float = 0.0
    """The band for part credit, as a multiple of the part's tolerance. Zero for none."""
    near: float = 0.5
    without_unit: float = 1.0
    """For a right number typed without its unit."""
    figures: int = 0
    """The fewest significant figures that an answer must have."""
    too_few_figures: float = 0.5
    grades: tuple[Grade, ...] = ()
    """Best first."""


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
    table_row: str = ""
    """The variant's number in the teacher's own table, where that is not the ticket's number."""

    @property
    def parts(self) -> tuple[Part, ...]:
        blueprint = self.problem.blueprint
        share = self.points / len(blueprint.find)
        return tuple(
            Part(f"{self.number}{letter}", self.problem, blueprint.quantities[name], share)
            for letter, name in zip(ascii_lowercase, blueprint.find, strict=False)
        )


@dataclass(frozen=True)
class Account:
    """How an LMS or a form knows a student. Anything may be empty."""

    email: str = ""
    login: str = ""
    number: str = ""
    """The institution's own: Moodle's ID number, and Canvas's SIS ID."""
    canvas_id: str = ""


@dataclass(frozen=True)
class Ticket:
    variant: int
    tasks: tuple[Task, ...]
    student: str = ""
    """From the roster, if there was one, as are the group and the account."""
    group: str = ""
    account: Account = Account()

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
    marking: Marking = Marking()
    words: Mapping[str, str] = field(default_factory=dict)
    """The teacher's own phrases, when `lang` is not a shipped language."""

    def heading(self, number: int | str) -> str:
        """`Ticket 7`."""
        word = self.header.ticket
        return f"{word}\u00a0{number}" if word else say("paper.ticket", self.lang, number=number)

    def ticket(self, variant: int) -> Ticket:
        if not 1 <= variant <= len(self.tickets):
            raise InputError(f"there is no variant {variant}. This exam has variants 1 to {len(self.tickets)}.")
        return self.tickets[variant - 1]
