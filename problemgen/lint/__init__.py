"""Finding faults in templates, banks, tables and glossaries before a teacher relies on them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from problemgen.errors import InputError, unknown
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam, usual_count
from problemgen.exam.theory.topics import shipped_topics
from problemgen.figures import check_drawing
from problemgen.files import fields, shipped
from problemgen.files.text import missing_file
from problemgen.files.yaml import read_yaml, split_place
from problemgen.lint.asks import CLASS_SIZE, check_ask, describe_yield
from problemgen.lint.drawing import check_labels, draw_pictures
from problemgen.lint.explanations import check_explanations
from problemgen.lint.forgiven import describe_forgiven
from problemgen.lint.questions import lint_questions
from problemgen.lint.schemes import check_catalogue, describe_schemes, examine_schemes
from problemgen.lint.survey import Survey, survey
from problemgen.lint.usage import check_differences, check_implied, check_unused
from problemgen.lint.wording import check_wording
from problemgen.locales import message
from problemgen.template import keys
from problemgen.template.explanations import read_law
from problemgen.template.faults import Faults
from problemgen.template.glossary import load_glossary
from problemgen.template.index import is_path, shipped_banks, shipped_templates
from problemgen.template.library import Library
from problemgen.template.model import Template
from problemgen.template.tables import load_table


@dataclass(frozen=True)
class Report:
    """What lint found in one file. Notes are for information, and do not make it fail."""

    name: str
    faults: tuple[str, ...]
    notes: tuple[str, ...]


def lint_files(
    names: Sequence[str], on_progress: Callable[[str, float], None] = lambda doing, done: None
) -> Iterator[Report]:
    """Check files, by id or path; with no names, all the shipped templates and banks."""
    known = {**shipped_templates(), **shipped_banks(), **shipped_topics()}
    for name in names:
        if not is_path(name) and name not in known:
            raise unknown(message("lint.template-or-bank"), name, known)
        if is_path(name) and not Path(name).is_file():
            raise missing_file(Path(name))
    chosen = names or list(known)

    def show(index: int, share: float) -> None:
        on_progress(chosen[index], (index + share) / len(chosen))

    for index, name in enumerate(chosen):
        show(index, 0)
        faults, notes = Faults(), []
        with faults.noted(None):
            notes = _lint(Path(name) if is_path(name) else known[name], faults, partial(show, index))
        yield Report(name, tuple(map(str, faults.in_order())), tuple(notes))


def examine(template: Template, asks: Iterable[str], faults: Faults, count: int, seed: int = 0) -> list[Survey]:
    """Add the template's faults to `faults`, and return about `count` variants of each ask that can be planned."""
    if template.schemes:
        listed = list(asks)
        return examine_schemes(template, faults, seed, lambda one, own: examine(one, listed, own, count // 8, seed))
    whole = template.places[""]
    faults.add(*check_differences(template))
    with faults.noted(whole):
        faults.add(*check_labels(template))
    surveys = []
    for ask in asks:
        with faults.noted(whole):
            surveys.append(found := survey(template, template.asks[ask], count, seed))
            faults.add(*check_ask(found))
            draw_pictures(found)
    cases = (trial.problems[0].values for found in surveys for trial in found.trials if trial.problems)
    faults.add(
        *check_wording(template, cases), *check_unused(template, surveys), *check_explanations(template, surveys)
    )
    faults.add(*check_implied(template, surveys))
    return surveys


def _lint(path: Path, faults: Faults, show: Callable[[float], None]) -> list[str]:
    node = read_yaml(path)
    settings = set(node) - {"format"} if isinstance(node, dict) else set()
    if "problems" in settings:
        return _lint_bank(path, faults)
    if "questions" in settings:
        return lint_questions(path, faults)
    if settings & {"rows", "columns"}:
        table = load_table(path, Library(path.absolute().parent.parent).glossary)
        return [message("lint.rows", count=len(table.rows))]
    if "elements" in settings:
        return check_catalogue(path)
    if path.name == "glossary.yaml" or (settings and settings <= set(keys.GLOSSARY.optional)):
        glossary = load_glossary([path])
        faults.named(glossary.quantities, lambda name, _: glossary.quantity("x", {"is": name}))
        faults.listed(glossary.laws.values(), glossary.law)
        faults.listed(glossary.phrases.values(), glossary.phrase)
        faults.listed(glossary.full_laws.values(), lambda law: read_law(law, glossary))
        return []
    return _lint_template(path, Library(path.parent), faults, show)


def _lint_template(
    path: Path, library: Library, faults: Faults, show: Callable[[float], None] = lambda share: None
) -> list[str]:
    try:
        template = library.read(path)
    except InputError as error:
        faults.add(error)
        _check_written_drawing(read_yaml(path))
        return []

    def asks() -> Iterator[str]:
        for done, ask in enumerate(template.asks, 1):
            yield ask
            show(done / (len(template.asks) + 1))

    surveys = examine(template, asks(), faults, 2 * CLASS_SIZE)
    if template.schemes:
        return [*describe_schemes(template), *map(describe_yield, surveys)]
    return [*map(describe_yield, surveys), *describe_forgiven(template, surveys)]


def _check_written_drawing(node: Any) -> None:
    """Check the drawing of a template that cannot be read for other reasons."""
    if isinstance(node, dict) and "chain" not in node:
        figure, charts = (
            tuple(part for part in fields.items(node.get(key)) if isinstance(part, dict) and "image" not in part)
            for key in ("figure", "charts")
        )
        check_drawing(figure, charts)


def _lint_bank(path: Path, faults: Faults) -> list[str]:
    bank = load_bank(path)
    # A table of givens stands in for its template's ranges, so they need not be sound.
    sources = (source for slot in bank.slots if not slot.table for source in slot.sources)
    for file in dict.fromkeys(Path(split_place(source.template.places[""])[0]) for source in sources):
        if not file.is_relative_to(shipped.TEMPLATES):
            _lint_template(file, Library(path.parent), faults)
    warnings: list[str] = []
    exam = draw_exam(bank, usual_count(bank), seed=0, warn=warnings.append)
    drawn = message("lint.bank-drawn", count=len(exam.tickets), points=f"{exam.tickets[0].points:g}")
    return [drawn, *(message("lint.warning", warning=warning) for warning in warnings)]
