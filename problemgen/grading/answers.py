"""Reading what was typed for one part, before any judgement of it."""

from problemgen.exam.model import Part
from problemgen.kinds import Answer, kind_of

__all__ = ["Answer", "read_part"]


def read_part(part: Part, text: str, lang: str) -> Answer:
    return kind_of(part).read(text, lang)
