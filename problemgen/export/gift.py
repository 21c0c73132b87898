"""GIFT, Moodle's text format: a category for each part, and a question for each of its variants."""

import re
from collections.abc import Iterator
from dataclasses import replace

from problemgen.exam.model import Exam, Marking
from problemgen.export.files import ExportFile
from problemgen.export.limits import has_several_parts
from problemgen.export.mathjax import MATHJAX
from problemgen.export.moodle import category
from problemgen.export.moodle_questions import as_name
from problemgen.export.options import ExportRequest
from problemgen.export.pictures import img, svg_base64
from problemgen.export.questions import pools, small_print
from problemgen.export.responses import bands, option_hints, spelled
from problemgen.export.single import PartQuestion, asked, groups
from problemgen.grading.wording import points_text
from problemgen.kinds import ChoiceField, NumberField, OpenField, kind_of
from problemgen.locales import current_language, message, say
from problemgen.render.html import Html, text
from problemgen.render.references import heading

# Any other share stops Moodle's import.
_SHARES = (1, 0.9, 5 / 6, 0.8, 0.75, 0.7, 2 / 3, 0.6, 0.5, 0.4, 1 / 3, 0.3, 0.25, 0.2, 1 / 6, 1 / 7, 0.125, 1 / 9, 0.1, 0.05)  # fmt: skip  # noqa: E501


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    lang, rules = exam.lang, exam.marking
    if rules.near:
        rules = replace(rules, near=min(_SHARES, key=lambda share: abs(share - exam.marking.near)))
    html = Html(lang, MATHJAX, lambda picture: img(picture, f"data:image/svg+xml;base64,{svg_base64(picture)}", lang))
    entries = []
    for group in (group for pool in pools(exam) for group in groups(exam, pool, html)):
        # Moodle undoes no other escape in a category.
        entries.append("$CATEGORY: " + category(exam, group.title).replace("\\", "&#92;"))
        entries += (_question(exam, single, rules, html) for single in group.singles)
    return ExportFile("\n\n".join(entries) + "\n", tuple(_notes(exam, rules)))


def _notes(exam: Exam, rules: Marking) -> Iterator[str]:
    if has_several_parts(exam):
        yield message("export.one-part")
    yield message("export.gift-points")
    yield message("export.gift-figures")
    if rules.near_band and rules.near != exam.marking.near:
        yield message("export.gift-share", share=points_text(100 * rules.near, current_language()))
    yield message("export.decimal-comma")


def _question(exam: Exam, single: PartQuestion, rules: Marking, html: Html) -> str:
    part, lang = single.part, exam.lang
    match kind_of(part).field(lang):
        case ChoiceField(options):
            prose, opening, hints = asked(single, html, ()), "{", option_hints(part, lang)
            answers = [
                f"{'=' if option.is_right else '~'}{_words(option.name)}{_feedback(hints.get(option.id, ''))}"
                for option in options
            ]
        case NumberField():
            instruction = small_print(say("export.type-number-point", lang))
            prose, opening = asked(single, html, heading(part.quantity, lang)) + instruction, "{#"
            answers = [
                f"=%{100 * band.share:.7g}%{spelled(band.centre)}:{spelled(band.margin)}{_feedback(band.hint)}"
                for band in bands(part, rules, lang)
            ]
        case OpenField():
            prose, opening, answers = asked(single, html, ()), "{", []
    name = _escaped(as_name(single.title))
    solved = _escaped(single.solution(exam, html))
    return "\n".join([f"::{name}::[html]{_escaped(prose)}{opening}", *answers, f"####{solved}", "}"])


def _feedback(hint: str) -> str:
    return f"#{_words(hint)}" if hint else ""


def _words(words: str) -> str:
    """Escape an answer's words. At its start, `%` would begin a weight and `[` a format."""
    return _escaped(re.sub(r"^[%\[]", lambda sign: f"&#{ord(sign[0])};", text(words.strip())))


def _escaped(markup: str) -> str:
    return re.sub(r"[\\{}=:#~]", r"\\\g<0>", markup)
