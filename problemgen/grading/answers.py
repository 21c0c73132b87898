"""Reading what was typed for one part, before any judgement of it."""

from dataclasses import dataclass

from problemgen.exam.model import Part
from problemgen.grading.choices import read_choice
from problemgen.template.amounts import read_value
from problemgen.units.reading import Reading
from problemgen.variants.model import Value


@dataclass(frozen=True)
class Answer:
    part: Part
    value: Value
    """In SI, or an option's id."""
    reading: Reading | None = None
    """None for a choice."""

    @property
    def name(self) -> str:
        return self.part.quantity.name


def read_part(part: Part, text: str, lang: str) -> Answer:
    """Raises InputError, whose cause tells the student in `lang` why the text cannot be read."""
    quantity = part.quantity
    if quantity.options:
        return Answer(part, read_choice(text, quantity, lang))
    reading = read_value(text, quantity, lang)
    return Answer(part, reading.value, reading)
