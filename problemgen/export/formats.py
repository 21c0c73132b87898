"""The formats in which an exam can be exported. The command line and the web app both offer this list.

A new format is a module with a writer, a line here, and a phrase `export.format-<name>`.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import Any, Literal

from problemgen.errors import unknown
from problemgen.exam.model import Exam
from problemgen.export.files import ExportFile
from problemgen.export.limits import lms_limits
from problemgen.export.options import ExportOption, ExportRequest, read_options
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
    writer: str
    """The module of this package whose `write` makes the file."""
    limits: Callable[[Exam], Iterable[str]] = lambda exam: ()
    """Tells the teacher what this sort of format loses of an exam. The writer adds notes of its own."""
    options: tuple[ExportOption, ...] = ()
    variants: int = 30
    """How many to draw from a bank when nobody says."""
    takes_course: bool = False
    """Whether it may be made of every shipped template."""
    too_big: str = ""
    """For a file that is uploaded to Moodle: the phrase that names the remedy if it is over the usual limit."""

    def read_options(self, given: Mapping[str, object]) -> dict[str, Any]:
        """Return the value of each option, from what was typed or passed. Raises InputError."""
        return read_options(self.options, given, self.name)

    def write(self, exam: Exam, request: ExportRequest) -> ExportFile:
        """Make the file. Only this writer is loaded, since the others' libraries would add a tenth to an export."""
        written: ExportFile = resolve_name(f"{__package__}.{self.writer}:write")(exam, request)
        return written

    def title(self, lang: str) -> str:
        return say(f"export.format-{self.name}", lang)


_PRACTICE = ExportOption("practice", "switch", False)
_DOCUMENTS = ExportOption("documents", "several", ("sheets",), ("sheets", "booklet", "key", "solutions"))
_QUIZ_OPTIONS = (
    _PRACTICE,
    ExportOption("opens", "moment"),
    ExportOption("closes", "moment"),
    ExportOption("minutes", "whole", most=24 * 60),
)

FORMATS = (
    Format("moodle-quiz", "quiz.mbz", "for-lms", "backup.quiz", lms_limits, _QUIZ_OPTIONS, too_big="export.use-fewer"),
    Format("moodle", "moodle.xml", "for-lms", "moodle", lms_limits, too_big="export.use-quiz"),
    Format("gift", "gift.txt", "for-lms", "gift", lms_limits, too_big="export.use-quiz"),
    Format("canvas", "canvas.zip", "for-lms", "canvas", lms_limits, (_PRACTICE,)),
    Format("qti", "qti.zip", "for-lms", "qti", lms_limits, (_PRACTICE,)),
    Format("practice", "practice.html", "for-lms", "practice", variants=8, takes_course=True),
    Format("scorm", "scorm.zip", "for-lms", "scorm", variants=8, takes_course=True, too_big="export.use-fewer"),
    Format("docx", "tickets.docx", "to-print", "word", options=(_DOCUMENTS,)),
    Format("xlsx", "key.xlsx", "to-mark", "key"),
)


def format_named(name: str) -> Format:
    """Return the format with this name, or raise InputError with the names that there are."""
    known = {one.name: one for one in FORMATS}
    if name not in known:
        raise unknown(message("export.format"), name, known)
    return known[name]
