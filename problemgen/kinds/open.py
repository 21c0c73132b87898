"""An answer in the student's own words. The teacher marks it, so what is typed for it is its points."""

import re
import unicodedata

from problemgen.errors import InputError
from problemgen.exam.theory.model import explanation
from problemgen.kinds.model import Answer, AnswerKind, Key, OpenField
from problemgen.locales import say
from problemgen.locales.numbers import format_number, shortest
from problemgen.variants.model import Value

_NUMBER = r"(\d{1,6}(?:[.,]\d{1,20})?|[.,]\d{1,20})"
_POINTS = re.compile(
    rf"{_NUMBER}(?: ?(?:/|of|out of|з|із|из) ?{_NUMBER})? ?(?:points?|pts?|б|балл?(?:а|и|у|ів|ов)?)?\.?"
)
_HALF_HUNDREDTH = 0.00501
"""Points are shown to hundredths, and a third of ten typed as it is shown is all of them."""


class OpenKind(AnswerKind):
    def read(self, text: str, lang: str) -> Answer:
        """Read points: `2`, `1,5`, `2 бали` or `2 of 3`."""
        most = self.part.points
        match = _POINTS.fullmatch(" ".join(unicodedata.normalize("NFC", text[:200]).casefold().split()))
        numbers = [float(number.replace(",", ".")) for number in match.groups() if number] if match else []
        if not numbers or (most and abs(numbers[-1] - most) > _HALF_HUNDREDTH and len(numbers) > 1):
            raise InputError(say("theory.type-points", lang, most=self.text(most, lang)))
        if most and numbers[0] > most + _HALF_HUNDREDTH:
            raise InputError(say("theory.too-many-points", lang, most=self.text(most, lang)))
        return Answer(self.part, most if most and self.is_right(numbers[0]) else numbers[0])

    def is_right(self, value: Value, tolerances: float = 1) -> bool:
        """Tell whether these are all the points."""
        return isinstance(value, str) or (value > 0 and value >= self.part.points - _HALF_HUNDREDTH)

    def text(self, value: Value, lang: str) -> str:
        points = self.part.points if isinstance(value, str) else value
        return format_number(shortest(round(points, 2)), lang)

    def key(self, lang: str) -> Key:
        """Describe the model answer. Its code is what the teacher types for full marks."""
        model = explanation(self.part.problem, lang) or say("theory.marked-by-teacher", lang)
        return Key(model, f"{self.part.points:.7g}")

    def field(self, lang: str) -> OpenField:
        return OpenField()
