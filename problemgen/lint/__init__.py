"""Finding faults in templates and banks before a teacher relies on them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from problemgen.errors import InputError, unknown
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.files.yaml import read_yaml
from problemgen.lint.drawing import Note, try_asks
from problemgen.lint.wording import check_wording
from problemgen.template.index import is_path, shipped_banks, shipped_templates
from problemgen.template.library import load_template

_TICKETS = 30


@dataclass(frozen=True)
class Report:
    name: str
    faults: tuple[str, ...]
    notes: tuple[str, ...]


def lint_files(names: Sequence[str]) -> Iterator[Report]:
    """Templates and banks by id or path; all the shipped ones if there are no names."""
    shipped = {**shipped_templates(), **shipped_banks()}
    for name in names:
        if not is_path(name) and name not in shipped:
            raise unknown("template or bank", name, shipped)
        if is_path(name) and not Path(name).is_file():
            raise InputError("there is no such file. Check its name and folder.", name)
    for name in names or shipped:
        findings: list[InputError | Note] = []
        try:
            # One by one, so that what was found before a fatal fault is kept.
            for finding in _findings(Path(name) if is_path(name) else shipped[name]):
                findings.append(finding)
        except InputError as error:
            findings.append(error)
        faults = dict.fromkeys(str(finding) for finding in findings if isinstance(finding, InputError))
        yield Report(name, tuple(faults), tuple(finding for finding in findings if isinstance(finding, Note)))


def _findings(path: Path) -> Iterator[InputError | Note]:
    node = read_yaml(path)
    if isinstance(node, dict) and "problems" in node:
        exam = draw_exam(load_bank(path), _TICKETS, seed=0)
        yield f"{len(exam.tickets)} tickets drawn, worth {exam.tickets[0].points:g} points each"
        return
    template = load_template(path)
    yield from check_wording(template)
    yield from try_asks(template)
