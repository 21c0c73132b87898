"""The formats in which an exam can be exported. The command line and the web app both offer this list.

A new format is a module with a writer, a line here, and a phrase `export.format-<name>`.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from problemgen.errors import unknown
from problemgen.exam.model import Exam
from problemgen.export import canvas, gift, key, moodle, qti
from problemgen.export.files import Written
from problemgen.export.limits import lms_limits
from problemgen.locales import message, say

Purpose = Literal["to-print", "to-mark", "for-lms"]
"""The heading under which the web app lists a file."""


@dataclass(frozen=True)
class Format:
    name: str
    """What follows `--to`."""
    file_name: str
    """The web app's name for the file. The command puts the exam's title before it."""
    purpose: Purpose
    write: Callable[[Exam], Written]
    limits: Callable[[Exam], Iterable[str]] = lambda exam: ()
    """Tells the teacher what this sort of format loses of an exam. The writer adds notes of its own."""

    def title(self, lang: str) -> str:
        return say(f"export.format-{self.name}", lang)


FORMATS = (
    Format("moodle", "moodle.xml", "for-lms", moodle.write, lms_limits),
    Format("gift", "gift.txt", "for-lms", gift.write, lms_limits),
    Format("canvas", "canvas.zip", "for-lms", canvas.write, lms_limits),
    Format("qti", "qti.zip", "for-lms", qti.write, lms_limits),
    Format("xlsx", "key.xlsx", "to-mark", key.write),
)


def format_named(name: str) -> Format:
    """Return the format with this name, or raise InputError with the names that there are."""
    known = {one.name: one for one in FORMATS}
    if name not in known:
        raise unknown(message("export.format"), name, known)
    return known[name]
