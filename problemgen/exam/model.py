"""An exam: the tickets that a bank and a seed gave, frozen."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from string import ascii_lowercase
from typing import Literal

from problemgen.errors import InputError
from problemgen.exam.forms import Forms, Look
from problemgen.locales import message, say
from problemgen.template.model import Quantity, Table, Tolerance
from problemgen.units import parse_unit
from problemgen.variants.model import Problem, Value

LATIN = ascii_lowercase
"""The letters of parts' ids, and those that a ticket prints unless its bank asks for its language's own."""

Lookups = Literal["printed", "appendix"]
Ruling = Literal["", "dropped", "awarded"]
"""What a teacher decided after the exam: a dropped part is worth nothing, and everybody earns an awarded one."""


@dataclass(frozen=True)
class Header:
    """The lines above and below a ticket, in the exam's language. Any may be empty."""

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
    out_of: float = 0.0
    """The total that the grades are set for, where a dropped part left tickets with different totals. Otherwise 0."""


def printed_label(part_id: str, letters: str) -> str:
    """Return a part's id in an exam's `letters`: `2c` is `2в`. A problem's bare number stays as it is."""
    return part_id.translate(dict(zip(map(ord, LATIN), letters, strict=False)))


@dataclass(frozen=True)
class Part:
    """One answer on a ticket."""

    id: str
    """The problem's number and a Latin letter: `2b`."""
    problem: Problem
    quantity: Quantity
    points: float
    """Zero if it is dropped."""
    ruling: Ruling = ""
    letters: str = LATIN

    @property
    def label(self) -> str:
        """Return the part as the ticket prints it: `2b` or `2б`."""
        return printed_label(self.id, self.letters)

    @property
    def letter(self) -> str:
        """Return the printed letter."""
        return self.label[-1]

    @property
    def key(self) -> Value:
        return self.problem.values[self.quantity.name]

    @property
    def size(self) -> float:
        """Return what a per cent of a numeric key is taken of: its distance from its unit's zero, in SI."""
        return abs(float(self.key) - parse_unit(self.quantity.unit).offset)

    @property
    def tolerance(self) -> float:
        """Return the absolute tolerance in SI, or zero for a choice."""
        return self.problem.tolerances.get(self.quantity.name, 0.0)


@dataclass(frozen=True)
class Task:
    """A problem in its place on a ticket."""

    number: int
    points: float
    """Shared equally by the parts that are not dropped. Zero if they all are."""
    problem: Problem
    table_row: str = ""
    """The variant's number in the teacher's own table, where that is not the ticket's number."""
    rulings: Mapping[str, Ruling] = field(default_factory=dict)
    """By the name of the asked quantity."""
    letters: str = LATIN
    """The alphabet in which its parts are printed. It is the same throughout an exam."""

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        blueprint = self.problem.blueprint
        counted = [name for name in blueprint.find if self.rulings.get(name) != "dropped"]
        return tuple(
            Part(
                f"{self.number}{letter}",
                self.problem,
                blueprint.quantities[name],
                self.points / len(counted) if name in counted else 0.0,
                self.rulings.get(name, ""),
                self.letters,
            )
            for letter, name in zip(LATIN, blueprint.find, strict=False)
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

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(part for task in self.tasks for part in task.parts)

    @property
    def points(self) -> float:
        return sum(task.points for task in self.tasks)

    @property
    def letters(self) -> str:
        return self.tasks[0].letters


@dataclass(frozen=True)
class Correction:
    """The tickets' problems worked out again from a corrected bank, with its points and rules."""

    bank: str
    points: tuple[float, ...]
    """For each problem."""
    marking: Marking
    tickets: tuple[Ticket, ...]
    """Those that the exam had at the time."""


@dataclass(frozen=True)
class Amendment:
    """Changes to the marking that were made together, and are undone together.

    A target is a part (`2b`), a problem (`2`) or, for a tolerance, the whole exam ('').
    """

    date: str = ""
    """In ISO form."""
    correction: Correction | None = None
    tolerances: Mapping[str, Tolerance] = field(default_factory=dict)
    rulings: Mapping[str, Ruling] = field(default_factory=dict)
    names: Mapping[int, str] = field(default_factory=dict)
    """Students' names, by variant."""


@dataclass(frozen=True)
class Exam:
    """An exam as it is marked: its tickets and rules already follow its amendments."""

    title: str
    header: Header
    lang: str
    seed: int
    lookups: Lookups
    tickets: tuple[Ticket, ...]
    marking: Marking = Marking()
    words: Mapping[str, str] = field(default_factory=dict)
    """The teacher's own phrases, when `lang` is not a shipped language."""
    amendments: tuple[Amendment, ...] = ()
    """Oldest first."""
    original: "Exam | None" = None
    """The exam before its amendments, if it has any."""
    instructions: tuple[str, ...] = ()
    """The teacher's paragraphs at the head of a ticket or a booklet."""
    look: Look = "full"
    forms: Forms = field(default_factory=Forms)
    is_alike: bool = False
    """It was drawn for a booklet: the variants of a problem share one ask, one text and one figure."""
    tables: tuple[Table, ...] = ()
    """For an appendix: the tables with the rows that no problem offers too."""

    @property
    def letters(self) -> str:
        """Return the alphabet in which the parts are printed."""
        return self.tickets[0].letters if self.tickets else LATIN

    @property
    def as_printed(self) -> "Exam":
        """Return the exam as it was handed out."""
        return self.original or self

    @property
    def points(self) -> float:
        """Return a ticket's total: the highest, where a dropped part left them different."""
        return max(ticket.points for ticket in self.tickets)

    def heading(self, number: int | str) -> str:
        """Return a ticket's heading, such as `Ticket 7`."""
        word = self.header.ticket
        return f"{word}\u00a0{number}" if word else say("paper.ticket", self.lang, number=number)

    def ticket(self, variant: int) -> Ticket:
        if not 1 <= variant <= len(self.tickets):
            raise InputError(message("exam.no-variant", variant=variant, count=len(self.tickets)))
        return self.tickets[variant - 1]
