"""Where each box of each slip is. slips.json stores this, so that any later version can read the printed slips."""

import hashlib
from collections.abc import Iterator
from itertools import count

import msgspec

from problemgen.errors import InputError
from problemgen.exam.model import Exam, Part, Ticket
from problemgen.kinds import NumberField, OpenField, kind_of
from problemgen.locales import message
from problemgen.scan.sizes import DIGIT_BOX, TICK_BOX

FORMAT = 1
FILE_NAME, PDF_NAME = "slips.json", "slips.pdf"
LEFT, RIGHT = 12.0, 198.0
PITCH = 11.5
EXAMPLE_TOP, FIRST_TOP = 33.0, 53.0
FIRST_OPTION = 36.0

_ROWS = 16
_SPARE_ROWS = 2
_OPTIONS_IN_A_ROW, _LETTERS_IN_A_ROW = 5, 8
_WHOLE, _FRACTION = 7, 5

Box = tuple[float, float, float, float]
"""x, y, width and height, in millimetres from the top left corner of the page."""


class Boxes(msgspec.Struct, frozen=True, omit_defaults=True):
    """The boxes of one answer. Every number has the same ones, whatever its size and sign."""

    minus: Box | None = None
    whole: tuple[Box, ...] = ()
    fraction: tuple[Box, ...] = ()
    exponent_minus: Box | None = None
    exponent: tuple[Box, ...] = ()
    corrected: tuple[Box, ...] = ()
    """A tick in one says that the answer is in that spare row."""
    options: dict[str, Box] = {}

    @property
    def digits(self) -> tuple[Box, ...]:
        return (*self.whole, *self.fraction, *self.exponent)

    @property
    def ticks(self) -> tuple[Box, ...]:
        return (*filter(None, (self.minus, self.exponent_minus)), *self.corrected, *self.options.values())

    @property
    def span(self) -> tuple[float, float]:
        """Return the top and the bottom of the answer's rows."""
        middles = [y + height / 2 for _, y, _, height in (*self.digits, *self.ticks)]
        return min(middles) - DIGIT_BOX[1] / 2, max(middles) + DIGIT_BOX[1] / 2


class Slip(msgspec.Struct, frozen=True):
    """One page. A ticket with many parts has several."""

    variant: int
    page: int
    code: str
    """What its corner codes say, before the corner's number."""
    parts: dict[str, Boxes]
    spare: tuple[Boxes, ...]


class _File(msgspec.Struct):
    format: int
    slips: list[Slip]


def lay_out(exam: Exam) -> list[Slip]:
    pages = count(1)
    return [
        Slip(ticket.variant, next(pages), f"{ticket_code(ticket)}-{number}", parts, _spare_rows(parts))
        for ticket in exam.tickets
        for number, parts in enumerate(_pages(ticket, exam.lang), 1)
    ]


def ticket_code(ticket: Ticket) -> str:
    """Return a name for this ticket and no other. It comes from what is printed, so it leads to no seed and no key."""
    printed = [
        (
            task.problem.blueprint.template,
            [str(task.problem.stated[name].number) for name in task.problem.blueprint.given],
        )
        for task in ticket.tasks
    ]
    return f"{hashlib.sha256(msgspec.json.encode(printed)).hexdigest()[:8].upper()}-{ticket.variant}"


def number_boxes(top: float, *, can_be_corrected: bool = True) -> Boxes:
    return Boxes(
        minus=_tick(FIRST_OPTION, top),
        whole=_digits(43.0, top, _WHOLE),
        fraction=_digits(94.0, top, _FRACTION),
        exponent_minus=_tick(137.0, top),
        exponent=_digits(143.5, top, 2),
        corrected=tuple(_tick(185.5 + 7.5 * row, top) for row in range(_SPARE_ROWS * can_be_corrected)),
    )


def to_json(slips: list[Slip]) -> bytes:
    return msgspec.json.encode(_File(FORMAT, slips)) + b"\n"


def from_json(data: bytes, place: str) -> list[Slip]:
    try:
        stored = msgspec.json.decode(data, type=_File)
    except msgspec.DecodeError as error:
        raise InputError(message("scan.damaged-layout", reason=error), place) from None
    if stored.format != FORMAT:
        raise InputError(message("files.newer-format", stated=stored.format, format=FORMAT), place)
    return stored.slips


def _pages(ticket: Ticket, lang: str) -> Iterator[dict[str, Boxes]]:
    page: dict[str, Boxes] = {}
    top = FIRST_TOP
    for part in ticket.parts:
        if page and _boxes(part, top, lang).span[1] > FIRST_TOP + _ROWS * PITCH:
            yield page
            page, top = {}, FIRST_TOP
        page[part.id] = _boxes(part, top, lang)
        top = page[part.id].span[1] + PITCH - DIGIT_BOX[1]
    yield page


def _boxes(part: Part, top: float, lang: str) -> Boxes:
    field = kind_of(part).field(lang)
    if isinstance(field, NumberField):
        return number_boxes(top)
    if isinstance(field, OpenField):
        return Boxes(whole=number_boxes(top).whole[-3:], fraction=number_boxes(top).fraction[:2])
    is_lettered = all(option.letter for option in field.options)
    across = _LETTERS_IN_A_ROW if is_lettered else min(max(len(field.options), 3), _OPTIONS_IN_A_ROW)
    width = (RIGHT - FIRST_OPTION) / across
    return Boxes(
        options={
            option.id: _tick(FIRST_OPTION + width * (at % across), top + PITCH * (at // across))
            for at, option in enumerate(field.options)
        }
    )


def _spare_rows(parts: dict[str, Boxes]) -> tuple[Boxes, ...]:
    if not any(boxes.corrected for boxes in parts.values()):
        return ()
    top = max(boxes.span[1] for boxes in parts.values()) + 9
    return tuple(number_boxes(top + PITCH * row, can_be_corrected=False) for row in range(_SPARE_ROWS))


def _digits(left: float, top: float, how_many: int) -> tuple[Box, ...]:
    return tuple((round(left + DIGIT_BOX[0] * at, 2), round(top, 2), *DIGIT_BOX) for at in range(how_many))


def _tick(left: float, top: float) -> Box:
    return (round(left, 2), round(top + (DIGIT_BOX[1] - TICK_BOX[1]) / 2, 2), *TICK_BOX)
