"""A teacher's own template, with the pictures that it names."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from problemgen.api.practice import OWN
from problemgen.template.library import Library
from problemgen.template.listing import Listed
from problemgen.template.model import Template
from problemgen.web.builds.folders import folder_of
from problemgen.web.storage.database import Database
from problemgen.web.storage.documents import Documents


@dataclass(frozen=True)
class OwnProblem:
    id: str
    """By which a bank names it: `own-` and eight letters or digits."""
    text: str
    """The template's YAML as it was last typed, faults and all."""
    pictures: dict[str, bytes] = field(default_factory=dict)
    drawing: str = ""
    """The YAML of the figure that a picture took the place of."""
    page: str = ""
    """The page that saved it last."""

    @property
    def file_name(self) -> str:
        return f"{self.id}.yaml"

    @property
    def files(self) -> dict[str, bytes]:
        """Return what must lie beside a bank that names it."""
        return {**self.pictures, self.file_name: self.text.encode()}


WRITTEN = Documents("problem", OwnProblem)
"""As the teacher has them. Exams are made from these."""
SHOWN = Documents("practice", OwnProblem)
"""As they were when the teacher opened them for practice, so that students never see an edit half made."""


def new_id() -> str:
    return f"{OWN}-{secrets.token_hex(4)}"


def listed(db: Database, kept: Documents[OwnProblem] = WRITTEN) -> tuple[Listed, ...]:
    return tuple(Listed(key, summary.title, ()) for key, summary in kept.summaries(db).items())


def files_named_in(db: Database, bank: str) -> dict[str, bytes]:
    """Return today's files of the own problems that a bank's text names."""
    problems = (WRITTEN.find(db, key) for key in WRITTEN.summaries(db) if key in bank)
    return {name: data for problem in problems if problem for name, data in problem.files.items()}


@contextmanager
def opened(problem: OwnProblem) -> Iterator[Template]:
    """Read the template. An error that is raised inside names its file without a folder."""
    with folder_of(problem.files) as folder:
        yield Library(folder).template(problem.file_name)
