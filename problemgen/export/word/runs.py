"""Running text with mathematics in it, as the runs and equations of a Word paragraph."""

from dataclasses import dataclass

from docx.oxml import parse_xml
from docx.text.paragraph import Paragraph

from problemgen.export.word import omml
from problemgen.export.word.lines import items_of
from problemgen.render.math.tree import NEGATIVE, RELATIONS, Digits, Math, MathRow, Scripts, Sign, Upright, row
from problemgen.render.writers import plain


@dataclass(frozen=True)
class StyledText:
    """Text in a character style."""

    text: str
    style: str


class Tab:
    """A tab stop. One in a user's text is only a space."""


TAB = Tab()
Span = str | Math | StyledText | Tab


def strong(text: str) -> StyledText:
    return StyledText(text, "Strong")


def emphasis(text: str) -> StyledText:
    return StyledText(text, "Emphasis")


def add_span(paragraph: Paragraph, span: Span) -> None:
    if isinstance(span, Tab):
        paragraph.add_run().add_tab()
    elif isinstance(span, StyledText):
        _add_text(paragraph, span.text, span.style)
    elif isinstance(span, str):
        _add_text(paragraph, span)
    elif _is_plain(span):
        _add_text(paragraph, plain.math(span).replace(" ", "\u00a0"))
    elif (items := items_of(span))[0] in RELATIONS:
        add_span(paragraph, items[0])
        add_span(paragraph, row(*items[1:]))
    elif items[-1] in RELATIONS:
        add_span(paragraph, row(*items[:-1]))
        add_span(paragraph, items[-1])
    else:
        paragraph._p.append(parse_xml(omml.inline(span)))


def _add_text(paragraph: Paragraph, text: str, style: str = "") -> None:
    if printed := omml.storable(text):
        run = paragraph._p.add_r()
        run.add_t(printed)
        if style:
            run.style = style


def _is_plain(node: Math) -> bool:
    """Tell whether this is only a number or a unit, which is easier to edit as text."""
    if isinstance(node, MathRow):
        return RELATIONS.isdisjoint(node.items) and all(map(_is_plain, node.items))
    if isinstance(node, Scripts) and node.sup and not node.sub:
        power = [item for item in items_of(node.sup) if item != NEGATIVE]
        return _is_plain(node.base) and all(isinstance(item, Digits) and item.text.isdigit() for item in power)
    return isinstance(node, Digits | Upright | Sign)
