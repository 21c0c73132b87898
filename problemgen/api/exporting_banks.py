"""Exporting straight from a bank, or from the whole course, with none of the paper's work."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from problemgen.api.exporting import COURSE, export_exam
from problemgen.api.practice import topics
from problemgen.errors import InputError
from problemgen.exam.bank import Bank, load_bank
from problemgen.exam.draw import draw_exam, usual_count
from problemgen.export.files import Exported
from problemgen.export.formats import FORMATS, Format, format_named
from problemgen.locales import LANGUAGES, current_language, message, say


def export_bank(
    bank: str | Path,
    to: str,
    count: int | None = None,
    seed: int | None = None,
    lang: str | None = None,
    options: Mapping[str, object] | None = None,
) -> Exported:
    """Draw variants of a bank, a template or COURSE, and make the file. Its notes end with the seed."""
    chosen = format_named(to)
    # A booklet states each problem once, so a problem's variants must share one ask and figure.
    alike = True if "booklet" in chosen.read_options(options or {}).get("documents", ()) else None
    loaded = _course(chosen, lang) if bank == COURSE else load_bank(bank, lang)
    if count is None:
        count = usual_count(loaded) if any(slot.table for slot in loaded.slots) else chosen.variants
    warnings: list[str] = []
    notes: list[str] = []
    exam = draw_exam(loaded, count, seed, lang, warn=warnings.append, note=notes.append, alike=alike)
    made = export_exam(exam, to, current_language(), options, is_printed=False)
    drawn = message("export.drawn", count=count, seed=exam.seed)
    return replace(made, notes=(*notes, *made.notes, drawn), warnings=(*warnings, *made.warnings))


def _course(chosen: Format, lang: str | None) -> Bank:
    """Return a bank with a problem for every shipped template, in the order of a course."""
    if not chosen.takes_course:
        raise InputError(message("export.no-course", names=", ".join(one.name for one in FORMATS if one.takes_course)))
    banks = [load_bank(listed.id, lang) for topic in topics() for listed in topic.templates]
    title = {code: say("export.course", code) for code in LANGUAGES}
    slots = tuple(slot for bank in banks for slot in bank.slots)
    return replace(banks[0], id=COURSE, title=title, language=current_language(), slots=slots)
