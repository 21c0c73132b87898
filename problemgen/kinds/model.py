"""What every kind of answer can do, and the descriptions that it gives to printers, pages and exporters."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from problemgen.exam.model import Part
from problemgen.units import Unit
from problemgen.units.reading import Reading
from problemgen.variants.model import Value


@dataclass(frozen=True)
class Answer:
    """What was typed for one part, read but not yet judged."""

    part: Part
    value: Value
    """In SI, an option's id, or an open answer's points."""
    reading: Reading | None = None
    """How a number was typed."""

    @property
    def name(self) -> str:
        return self.part.quantity.name


@dataclass(frozen=True)
class KeyNumber:
    """A numeric key, in the sheet's unit."""

    unit: Unit
    printed: Decimal
    least: Decimal
    most: Decimal
    """The accepted range. Each end is itself accepted."""
    exact: Decimal
    tolerance: Decimal
    """These two have seven figures, for spreadsheets."""


@dataclass(frozen=True)
class Key:
    """The right answer, for printing."""

    text: str
    """For people: `12,50 л/с`, or an option's name."""
    code: str
    """For programs: `12.50000`, or an option's id."""
    number: KeyNumber | None = None


@dataclass(frozen=True)
class Option:
    id: str
    name: str
    is_right: bool
    letter: str = ""
    """That of a multiple-choice question's option, as the ticket prints it. The name begins with it."""


@dataclass(frozen=True)
class NumberField:
    """A box for a number, with the unit beside it."""

    control: ClassVar[str] = "number"
    unit: Unit


@dataclass(frozen=True)
class ChoiceField:
    """A list from which one option is picked, in the order to show."""

    control: ClassVar[str] = "choice"
    options: tuple[Option, ...]


@dataclass(frozen=True)
class OpenField:
    """Room for an answer in the student's own words, which the teacher marks."""

    control: ClassVar[str] = "open"
    longest: ClassVar[int] = 5000
    """In characters."""


Field = NumberField | ChoiceField | OpenField
"""How a form asks for an answer. Code matches on the class, and a layout on `control`."""


@dataclass(frozen=True)
class AnswerKind(ABC):
    """The answer that one part asks for."""

    part: Part

    @abstractmethod
    def read(self, text: str, lang: str) -> Answer:
        """Read a typed answer. Raises InputError, whose cause tells the student in `lang` why it cannot be read."""

    @abstractmethod
    def is_right(self, value: Value, tolerances: float = 1) -> bool:
        """Tell whether the value is the key or, where answers can be near, within so many tolerances of it."""

    @abstractmethod
    def text(self, value: Value, lang: str) -> str:
        """Return a value that was read, in words for the student."""

    @abstractmethod
    def key(self, lang: str) -> Key:
        """Describe the right answer."""

    @abstractmethod
    def field(self, lang: str) -> Field:
        """Describe the control in which a form or an LMS takes the answer."""

    def attempts(self, limit: int) -> int:
        """Return how many tries a student gets, when the teacher allows `limit`."""
        return limit
