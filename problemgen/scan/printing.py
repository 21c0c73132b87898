"""slips.pdf: the answer slips, set by Typst at the places that the layout gives."""

import io
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import pypdfium2
import segno

from problemgen.batches import batched
from problemgen.exam.model import Exam, Part
from problemgen.files import typst_engine
from problemgen.grading.wording import points_text
from problemgen.kinds import ChoiceField, NumberField, kind_of
from problemgen.locales import language, say
from problemgen.render.math import atoms
from problemgen.render.writers import typst
from problemgen.render.writers.typst_text import PRELUDE
from problemgen.scan.layout import (
    EXAMPLE_TOP,
    FILE_NAME,
    FIRST_TOP,
    LEFT,
    PDF_NAME,
    RIGHT,
    Box,
    Boxes,
    Slip,
    lay_out,
    number_boxes,
    to_json,
)
from problemgen.scan.sizes import CODE, CORNERS, DIGIT_BOX

_AT_ONCE = 50
"""Typst's memory grows with a document, so a long one is set in parts."""
_SPARE_NAMES = ("I", "II")
_PREAMBLE = """
#set document(date: none)
#set page(paper: "a4", margin: 0mm)
#set text(font: "New Computer Modern", size: 11pt, ligatures: false)
#set par(leading: 0.5em)
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern"))
#set rect(stroke: 0.25mm + luma(70))
#let frame(x, y, w, h) = place(dx: x * 1mm, dy: y * 1mm, rect(width: w * 1mm, height: h * 1mm))
// Text in a box of its own, shrunk until it fits.
#let put(x, y, w, h, side, size, body) = place(dx: x * 1mm, dy: y * 1mm, context {
  let sizes = (1, 0.85, 0.7, 0.55, 0.4).map(share => share * size * 1pt)
  let fits(size) = size == sizes.last() or measure(text(size, body), width: w * 1mm).height <= h * 1mm
  box(width: w * 1mm, height: h * 1mm, align(side + horizon, text(sizes.find(fits), body)))
})
"""


def write_slips(exam: Exam, folder: Path) -> None:
    slips = lay_out(exam)
    (folder / FILE_NAME).write_bytes(to_json(slips))
    (folder / PDF_NAME).write_bytes(slips_pdf(exam, slips))


def slips_pdf(exam: Exam, slips: Sequence[Slip]) -> bytes:
    with tempfile.TemporaryDirectory() as empty:
        parts = [
            typst_engine.pdf(PRELUDE + _PREAMBLE + "#pagebreak()\n".join(_page(exam, slip) for slip in some), empty)
            for some in batched(slips, _AT_ONCE)
        ]
    if len(parts) == 1:
        return parts[0]
    joined, data = pypdfium2.PdfDocument.new(), io.BytesIO()
    for part in parts:
        joined.import_pages(pypdfium2.PdfDocument(part))
    joined.save(data)
    return data.getvalue()


def _page(exam: Exam, slip: Slip) -> str:
    parts = {part.id: part for part in exam.ticket(slip.variant).parts}
    items = [*_codes(slip), *_heading(exam, slip), *_instructions(slip, exam.lang)]
    for name, boxes in slip.parts.items():
        items += _answer(parts[name], boxes, exam.lang)
    for name, boxes in zip(_SPARE_NAMES, slip.spare, strict=False):
        items += [*_number(boxes, exam.lang), _label(boxes, f"#strong[{name}]")]
    return "\n".join(items) + "\n"


def _codes(slip: Slip) -> Iterator[str]:
    for corner, (x, y) in enumerate(CORNERS):
        code = segno.make(f"{slip.code}-{corner}", error="m", micro=False, mask=2)
        svg = code.svg_inline(border=0, omitsize=True).replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ')
        yield f'#place(dx: {x}mm, dy: {y}mm, image(bytes("{svg.replace(chr(34), chr(39))}"), width: {CODE}mm))'


def _heading(exam: Exam, slip: Slip) -> Iterator[str]:
    ticket, lang = exam.ticket(slip.variant), exam.lang
    yield _put((31, 10, 108, 7), typst.text(f"{say('scan.title', lang)}. {exam.title}"))
    yield _put((141, 10, 38, 7), f"#strong[{typst.text(exam.heading(slip.variant))}]", "right", 14)
    for left, width, word, value in ((31, 108, "name", ticket.student), (141, 38, "group", ticket.group)):
        line = f"#box(width: 1fr, stroke: (bottom: 0.4pt), outset: (bottom: 2pt), inset: (x: 2mm))[{typst.text(value)}]"
        yield _put((left, 19.5, width, 7), f"{typst.text(say(f'paper.{word}', lang))} {line}", size=10)


def _instructions(slip: Slip, lang: str) -> Iterator[str]:
    def words(key: str) -> str:
        return typst.text(say(f"scan.{key}", lang, mark=language(lang).decimal_mark))

    if any(boxes.options for boxes in slip.parts.values()):
        yield _put((31, 271, 148, 16), f"{words('how')} {words('how-to-choose')}", size=9)
    else:
        yield _put((31, 271, 148, 16), words("how"), size=9)
    if not slip.spare:
        return
    example = number_boxes(EXAMPLE_TOP, can_be_corrected=False)
    yield from _number(example, lang)
    yield _label(example, f"#emph[{words('example')}]")
    yield _put((159, EXAMPLE_TOP, 39, 9), f"\\= −42{language(lang).decimal_mark}07$thin dot.op thin$10#super[−6]")
    filled = (*example.whole[-2:], *example.fraction[:2], example.exponent[-1], *example.ticks)
    for box, sign in zip(filled, "42076××", strict=True):
        yield _put(box, f'#text(top-edge: "bounds", bottom-edge: "bounds")[{sign}]', "center", 17)
    yield f"#place(dx: {LEFT}mm, dy: {EXAMPLE_TOP + 11}mm, line(length: {RIGHT - LEFT}mm, stroke: 0.4pt))"
    captions = {"minus": (30, 16.6), "whole": (47, 43), "fraction": (94, 34), "exponent": (131, 31)}
    for key, (left, width) in captions.items():
        yield _put((left, FIRST_TOP - 5, width, 4), words(key), "center", 8)
    yield _put((168, FIRST_TOP - 7.6, 30, 3), words("corrected"), "right", 8)
    for name, box in zip(_SPARE_NAMES, number_boxes(0).corrected, strict=True):
        yield _put((box[0], FIRST_TOP - 4, box[2], 3), f"#strong[{name}]", "center", 9)
    yield _put((LEFT, slip.spare[0].span[0] - 5.5, RIGHT - LEFT, 4), words("how-to-correct"), size=9)


def _answer(part: Part, boxes: Boxes, lang: str) -> Iterator[str]:
    field = kind_of(part).field(lang)
    symbol = typst.inline(atoms.symbol_of(part.quantity, lang)) if isinstance(field, NumberField) else ""
    yield _label(boxes, f"#strong[{typst.text(part.label)}] #h(1mm) {symbol}")
    if isinstance(field, ChoiceField):
        lefts = sorted({box[0] for box in boxes.options.values()} | {RIGHT + 2})
        for option in field.options:
            x, y, width, height = box = boxes.options[option.id]
            yield _frame(box)
            room = (x + width + 2, y + (height - DIGIT_BOX[1]) / 2, lefts[1] - lefts[0] - width - 4, DIGIT_BOX[1])
            yield _put(room, typst.text(option.letter or option.name), size=10)
    elif not isinstance(field, NumberField):
        yield from _number(boxes, lang)
        words = say("scan.points", lang, most=points_text(part.points, lang))
        yield _put((111, boxes.span[0], RIGHT - 111, DIGIT_BOX[1]), f"#emph[{typst.text(words)}]", size=10)
    else:
        yield from _number(boxes, lang)
        yield _put((159.5, boxes.span[0], 24, DIGIT_BOX[1]), typst.text(field.unit.label(lang)))


def _number(boxes: Boxes, lang: str) -> Iterator[str]:
    yield from map(_frame, (*boxes.digits, *boxes.ticks))
    top = boxes.span[0]
    yield _put(
        (boxes.fraction[0][0] - 3.4, top, 3.4, DIGIT_BOX[1]), f"#strong[{language(lang).decimal_mark}]", "center", 24
    )
    if boxes.exponent:
        yield _put((128.2, top + 2, 8.3, 7), "$dot.op$10", "center", 12)


def _label(boxes: Boxes, markup: str) -> str:
    return _put((LEFT, boxes.span[0], 23, DIGIT_BOX[1]), markup)


def _frame(box: Box) -> str:
    return f"#frame{box}"


def _put(box: Box, markup: str, side: str = "left", size: int = 11) -> str:
    return f"#put({', '.join(f'{length:.2f}' for length in box)}, {side}, {size})[{markup}]"
