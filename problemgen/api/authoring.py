"""Starting a template or a bank of one's own, and previewing a template."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from problemgen.errors import InputError, check_language, unknown
from problemgen.exam.model import Exam, Header, Task, Ticket
from problemgen.files.own_language import load_language
from problemgen.files.spelling import ROMANISED
from problemgen.files.staging import staged, write_file
from problemgen.files.text import read_text
from problemgen.lint import examine
from problemgen.lint.drawing import options_of
from problemgen.lint.schemas import file_name, schema_text
from problemgen.locales import ENGLISH, LANGUAGES, message, pick
from problemgen.render.preview import SpreadTable, preview_pdf, spread_table
from problemgen.template.faults import Faults
from problemgen.template.index import shipped_banks, shipped_templates
from problemgen.template.languages import language_warnings
from problemgen.template.library import load_template
from problemgen.variants.dealer import check_seed, signature
from problemgen.variants.model import Problem

MAX_PREVIEWED = 40

_USUALLY_PREVIEWED, _SURVEYED = 4, 300


@dataclass(frozen=True)
class Started:
    path: Path
    is_bank: bool


@dataclass(frozen=True)
class Preview:
    path: Path
    lang: str
    count: int
    tables: tuple[SpreadTable, ...]
    warnings: tuple[str, ...]


def start_file(path: Path, source: str | None = None, lang: str | None = None, *, bank: bool = False) -> Started:
    """Write a commented example, or a copy of the shipped template or bank `source`, with its schema beside it."""
    if not path.name.strip("."):
        raise InputError(message("authoring.is-a-folder"), str(path))
    if path.suffix.lower() not in (".yaml", ".yml"):
        path = path.with_name(f"{path.name}.yaml")
    if path.exists() or path.is_symlink():
        raise InputError(message("authoring.exists"), str(path))
    if path.name == "glossary.yaml":
        raise InputError(message("authoring.glossary-name"), str(path))
    bank = bank or source in shipped_banks()
    kind = "bank" if bank else "template"
    text = starting_text(kind, source, check_language(lang or ENGLISH))
    if not bank:
        text = re.sub(r"(?m)^id: .*", f"id: {_id_for(path.stem)}", text, count=1)
    elif source and lang:
        text = re.sub(r"(?m)^format: .*", rf"\g<0>\nlanguage: {lang}", re.sub(r"(?m)^language: .*\n", "", text))
    text = f"# yaml-language-server: $schema=./{file_name(kind)}\n{text}"
    with staged(path.parent) as staging:
        (staging / path.name).write_text(text, encoding="utf-8")
        if not path.with_name(file_name(kind)).exists():
            (staging / file_name(kind)).write_text(schema_text(kind, with_catalogue=True), encoding="utf-8")
    return Started(path, bank)


def starting_text(kind: str, source: str | None, lang: str) -> str:
    """Return the commented example of a `template` or a `bank`, or the text of a shipped one."""
    if source is None:
        name = f"{kind}.{lang if lang in LANGUAGES else ENGLISH}.yaml"
        return (files("problemgen.template") / "starters" / name).read_text(encoding="utf-8")
    known = shipped_banks() if kind == "bank" else shipped_templates() | shipped_banks()
    if source not in known:
        error = unknown(message(f"authoring.shipped-{kind}"), source, known)
        raise InputError(message("authoring.see-list", cause=error.cause))
    return read_text(known[source])


def _id_for(stem: str) -> str:
    latin = stem.lower().translate(str.maketrans(ROMANISED))
    return re.sub("[^a-z0-9]+", "-", latin).strip("-")[:60] or "my-problem"


def write_preview(
    name: str,
    out: Path | None = None,
    *,
    count: int | None = None,
    ask: str | None = None,
    seed: int = 1,
    lang: str | None = None,
) -> Preview:
    """Write a PDF of a few variants. A fault is only a warning here, as long as there is a variant to show."""
    check_seed(seed)
    if count is not None and not 1 <= count <= MAX_PREVIEWED:
        raise InputError(message("authoring.preview-count", limit=MAX_PREVIEWED))
    path = _preview_path(name, out)
    if lang:
        load_language(lang, Path(name).parent)
    template = load_template(name)
    if ask is not None and ask not in template.asks:
        raise unknown(message("authoring.ask-called", template=template.id), ask, template.asks)
    lang = lang or template.languages[0]
    faults = Faults()
    surveys = [
        found for found in examine(template, [ask] if ask else template.asks, faults, _SURVEYED, seed) if found.problems
    ]
    if not surveys:
        faults.raise_any()
    shown = most_varied([found.problems for found in surveys], count or max(len(surveys), _USUALLY_PREVIEWED))
    tickets = tuple(Ticket(number, (Task(1, 1, problem),)) for number, problem in enumerate(shown, 1))
    tables = tuple(spread_table(found.problems, found.tally.fair / found.tally.drawn, lang) for found in surveys)
    exam = Exam(pick(template.title, lang), Header(), lang, seed, "printed", tickets)
    write_file(path, preview_pdf(exam, tables))
    return Preview(path, lang, len(shown), tables, (*map(str, faults.in_order()), *language_warnings([template], lang)))


def most_varied(by_ask: Sequence[Sequence[Problem]], count: int) -> list[Problem]:
    """Take the asks in turn, each time the variant with the most options that have not been shown."""
    pools = [list({signature(problem): problem for problem in problems}.values()) for problems in by_ask]
    chosen: list[Problem] = []
    seen: set[tuple[str, str]] = set()
    while len(chosen) < count and any(pools):
        for pool in filter(None, pools):
            chosen.append(pool.pop(max(range(len(pool)), key=lambda index: len(options_of(pool[index]) - seen))))
            seen |= options_of(chosen[-1])
    return chosen[:count]


def _preview_path(name: str, out: Path | None) -> Path:
    usual = f"{Path(name).stem}-preview.pdf"
    if out is None:
        return Path(name).parent / usual
    if out.is_dir() or not out.suffix:
        return out / usual
    if out.suffix.lower() != ".pdf":
        raise InputError(message("authoring.preview-is-pdf"), str(out))
    return out
