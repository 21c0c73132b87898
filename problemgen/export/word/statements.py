"""A problem's statement in Word, in the full look or the compact one."""

from collections.abc import Iterator

from problemgen.batches import batched
from problemgen.export.word.flow import Flow
from problemgen.export.word.runs import TAB, Span, emphasis, strong
from problemgen.render.document import Entry, Statement

_WIDEST_BESIDE_MM, _GAP_MM, _COMPACT_SCALE = 95, 4, 0.8
_PLACES_IN_LINE = 3
_JOINER = "\u00a0"


def add_statement(flow: Flow, stated: Statement, *, with_places: bool) -> None:
    """Add all of a statement but its title, with a place for each answer if the students write on it."""
    is_full = flow.file.exam.look == "full"
    if stated.question:
        _question(flow, stated)
    elif is_full:
        flow.paragraph("Body Text", *stated.text)
        _lists(flow, stated)
    else:
        _compact(flow, stated, with_places)
    flow.blocks(stated.tables)
    for chart in stated.charts:
        flow.picture(chart)
    answer = strong(f"{flow.file.word('answer')}:")
    if with_places and stated.question == "choice":
        flow.kept(False).paragraph("Answer Places", answer, TAB, "_" * 8)
    elif with_places and is_full and not stated.question:
        _places(flow, stated.find, answer)
    else:
        flow.kept(flow.is_kept and not with_places).paragraph("Gap")


def _places(flow: Flow, find: tuple[Entry, ...], answer: Span) -> None:
    """Add the places for the answers, so few to a line that none is broken."""
    for line, entries in enumerate(batched(find, _PLACES_IN_LINE)):
        places = (span for entry in entries for span in (TAB, f"{entry.letter}){_JOINER}", *_place(entry)))
        is_kept = flow.is_kept and entries[-1] is not find[-1]
        flow.kept(is_kept).paragraph("Answer Places", "" if line else answer, *places)


def _question(flow: Flow, stated: Statement) -> None:
    flow.paragraph("Body Text", *stated.text)
    if stated.figure:
        flow.picture(stated.figure)
    for option in stated.options:
        flow.paragraph("Entry", option)


def _lists(flow: Flow, stated: Statement) -> None:
    """Add Given and Find: beside a narrow figure, or side by side under a wide one."""
    given = find = flow
    if (figure := stated.figure) and figure.width <= _WIDEST_BESIDE_MM:
        given, right = flow.columns(flow.width - figure.width - _GAP_MM, figure.width + _GAP_MM)
        find = given
        right.picture(figure)
    else:
        if figure:
            flow.picture(figure)
        if stated.given:
            given, find = flow.columns(flow.width * 0.55, flow.width * 0.45)
    _entries(given, "given", stated.given)
    _entries(find, "find", stated.find)


def _entries(flow: Flow, word: str, entries: tuple[Entry, ...]) -> None:
    if entries:
        flow.paragraph("Entry", strong(f"{flow.file.word(word)}:"))
    for entry in entries:
        if entry.stage:
            flow.paragraph("Entry", emphasis(entry.stage))
        letter: tuple[Span, ...] = (f"{entry.letter})", TAB) if entry.letter else ()
        flow.paragraph("Entry", *letter, *_described(entry))


def _described(entry: Entry) -> tuple[Span, ...]:
    return (*entry.label, f"{_JOINER}— {entry.name}") if entry.label else (entry.name,)


def _place(entry: Entry) -> tuple[Span, ...]:
    if not entry.symbol:
        return ("_" * 18,)
    return (*entry.symbol, f"{_JOINER}={_JOINER}{'_' * 10}{_JOINER}", *entry.unit)


def _compact(flow: Flow, stated: Statement, with_places: bool) -> None:
    """Add the text with Given and Find run on, and a smaller figure beside them."""
    words = right = flow
    if (figure := stated.figure) and (room := figure.width * _COMPACT_SCALE) <= _WIDEST_BESIDE_MM:
        words, right = flow.columns(flow.width - room - _GAP_MM, room + _GAP_MM)
    words.paragraph("Body Text", *stated.text)
    if stated.given:
        given = [span for entry in stated.given for span in ("; ", *_described(entry))]
        words.paragraph("Normal", strong(f"{flow.file.word('given')}: "), *given[1:], ".")
    sought = [span for entry in stated.find for span in ("; ", *_sought(entry, with_places))]
    words.paragraph("Normal", strong(f"{flow.file.word('find')}: "), *sought[1:], "" if with_places else ".")
    if figure:
        right.picture(figure, _COMPACT_SCALE)


def _sought(entry: Entry, with_place: bool) -> Iterator[Span]:
    if entry.stage:
        yield emphasis(f"{entry.stage}: ")
    yield f"{entry.letter}){_JOINER}{entry.name}"
    if with_place or entry.label:
        yield ", " if entry.label else ": "
        yield from _place(entry) if with_place else entry.label
