"""An exam's amendments in words."""

from collections.abc import Iterator
from datetime import date

from problemgen.exam.amending import parts_of
from problemgen.exam.model import Amendment, Exam, printed_label
from problemgen.locales import language, say
from problemgen.locales.numbers import format_number, shortest
from problemgen.template.model import Tolerance
from problemgen.units import parse_unit


def history_lines(exam: Exam, lang: str) -> list[str]:
    """Return a line for each amendment, oldest first."""
    lines = []
    for number, amendment in enumerate(exam.amendments, 1):
        day = language(lang).date_text(date.fromisoformat(amendment.date)) if amendment.date else ""
        changes = "; ".join(_changes(exam, amendment, lang))
        lines.append(say("amend.line" if day else "amend.undated-line", lang, number=number, date=day, changes=changes))
    return lines


def number_text(number: float, lang: str) -> str:
    return format_number(shortest(number, 4), lang)


def _changes(exam: Exam, amendment: Amendment, lang: str) -> Iterator[str]:
    if amendment.correction:
        yield say("amend.corrected", lang, bank=amendment.correction.bank)
    for target, tolerance in amendment.tolerances.items():
        part, size = printed_label(target, exam.letters), _tolerance_text(exam, target, tolerance, lang)
        yield say("amend.part-tolerance" if target else "amend.tolerance", lang, part=part, tolerance=size)
    for target, ruling in amendment.rulings.items():
        what = "problem" if target.isdigit() else "part"
        yield say(f"amend.{what}-{ruling}", lang, part=printed_label(target, exam.letters))
    for variant, name in amendment.names.items():
        yield say("amend.renamed", lang, variant=variant, name=name)


def _tolerance_text(exam: Exam, target: str, tolerance: Tolerance, lang: str) -> str:
    sizes = [f"{number_text(100 * tolerance.relative, lang)} %"] if tolerance.relative else []
    if tolerance.absolute:
        unit = parse_unit(parts_of(exam, target)[0].quantity.unit)
        sizes.append(f"{number_text(tolerance.absolute / unit.factor, lang)} {unit.label(lang)}".strip())
    return " / ".join(sizes)
