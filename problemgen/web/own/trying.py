"""Trying out an own template. These functions are called through a `Worker`."""

import base64
import hashlib
import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from markupsafe import Markup

from problemgen.api.practice import task_of
from problemgen.errors import InputError
from problemgen.files.images import read_image
from problemgen.files.yaml_editing import entry_at
from problemgen.lint import lint_files
from problemgen.template.faults import SeveralFaults
from problemgen.template.library import Library
from problemgen.variants.dealer import Source
from problemgen.web import problems
from problemgen.web.builds.folders import folder_of, without
from problemgen.web.own.model import OwnProblem, opened
from problemgen.web.wording import ask_words, with_field_labels

_LARGEST_PICTURE_MM = (165, 150)


@dataclass(frozen=True)
class Fault:
    cause: str
    line: int = 0
    """From 1, or 0 for a fault of the whole."""
    row: str = ""
    """The path of the form's row that holds the line."""


@dataclass(frozen=True)
class TemplatePreview:
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    asks: dict[str, str] = field(default_factory=dict)
    """Each in words, by id."""
    ask: str = ""
    stated: problems.ShownProblem | None = None
    solution: Markup = field(default_factory=Markup)

    def in_form_words(self) -> "TemplatePreview":
        """Return the faults and the notes as they read beside the form."""
        faults = [replace(fault, cause=with_field_labels(fault.cause)) for fault in self.faults]
        return replace(self, faults=faults, notes=list(map(with_field_labels, self.notes)))


def preview(problem: OwnProblem, ask: str, number: int, lang: str) -> TemplatePreview:
    """Draw one variant of an ask, or of the first one. Failing that, say what is wrong."""
    asks: dict[str, str] = {}
    with folder_of(problem.files) as folder:
        try:
            template = Library(folder).template(problem.file_name)
            asks = {name: ask_words(template, one, lang).replace("_", "") for name, one in template.asks.items()}
            ask = ask if ask in asks else next(iter(asks))
            task = task_of(Source(template, (ask,)), number)
            return TemplatePreview(
                [], [], asks, ask, problems.stated(task, lang), problems.solved(task, lang, "printed")
            )
        except InputError as error:
            faults = error.faults if isinstance(error, SeveralFaults) else (error,)
            return TemplatePreview([_fault(problem, folder, str(fault)) for fault in faults], [], asks, ask)


def check(problem: OwnProblem) -> TemplatePreview:
    """Return all that `lint` says."""
    with folder_of(problem.files) as folder:
        (report,) = lint_files([str(folder / problem.file_name)])
        notes = [_fault(problem, folder, note).cause for note in report.notes]
        return TemplatePreview([_fault(problem, folder, fault) for fault in report.faults], notes)


def draw_every_ask(problem: OwnProblem, lang: str) -> None:
    """Raise an error unless students can be given each of the asks."""
    with opened(problem) as template:
        for ask in template.asks:
            task = task_of(Source(template, (ask,)), 1)
            problems.stated(task, lang)
            problems.hinted(task, lang)


def reduced_picture(name: str, data: bytes) -> tuple[str, bytes]:
    """Return a file's name and the picture's pixels, no more of them than a page can print."""
    name = re.sub(r"[^\w.-]", "_", name)
    with folder_of({name: data}) as folder:
        head, _, encoded = read_image(folder / name, *_LARGEST_PICTURE_MM).uri.partition(",")
    kept = base64.b64decode(encoded)
    return f"picture-{hashlib.sha256(kept).hexdigest()[:8]}.{'png' if 'png' in head else 'jpg'}", kept


def _fault(problem: OwnProblem, folder: Path, said: str) -> Fault:
    said = without(folder, said)
    placed = re.match(rf"{re.escape(problem.file_name)}(?::(\d+))?: ", said)
    if not placed or not placed[1]:
        return Fault(said[placed.end() if placed else 0 :])
    section, index = entry_at(problem.text, int(placed[1]))
    return Fault(said[placed.end() :], int(placed[1]), section if index is None else f"{section}/{index}")
