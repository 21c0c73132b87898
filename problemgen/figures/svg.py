"""Writing a finished sheet as SVG that needs no ids, styles or outside files."""

from itertools import groupby

import drawsvg

from problemgen.figures import geometry
from problemgen.figures.lettering import SMALL, extent
from problemgen.figures.placing import Placed, parted
from problemgen.figures.scene import Picture
from problemgen.figures.sheet import Mark, Sheet

FONTS = "'New Computer Modern', 'CMU Serif', 'Times New Roman', 'Noto Serif', serif"
GREEK_FONTS = "'Libertinus Serif', 'Times New Roman', 'Noto Serif', serif"
"""Computer Modern's italic α is easily taken for an a."""
MARGIN = 0.7 + 0.7j
_DROP = {0: 0.0, -1: 0.2, 1: -0.36}


def frame(sheet: Sheet, labels: list[Placed]) -> tuple[complex, complex]:
    """The corners of the picture."""
    points = [point for mark in sheet.marks for line in mark.lines for point in line]
    low, high = geometry.bounds(points + [corner for label in labels for corner in (label.low, label.high)] or [0j])
    return low - MARGIN, high + MARGIN


def picture(sheet: Sheet, labels: list[Placed]) -> Picture:
    low, high = frame(sheet, labels)
    origin = complex(low.real, high.imag)
    width, height = round((high - low).real, 2), round((high - low).imag, 2)
    drawing = drawsvg.Drawing(width, height, font_family=FONTS, stroke_linejoin="round", role="img")
    drawing.set_render_size(f"{width}mm", f"{height}mm")
    ordered = sorted((parted(mark, labels) for mark in sheet.marks), key=lambda mark: mark.layer)
    for _, alike in groupby(enumerate(ordered), lambda entry: entry[0] if entry[1].closed else entry[1].pen):
        drawing.append(_path([mark for _, mark in alike], origin))
    for label in labels:
        drawing.append(_text(label, origin))
    return Picture(drawing.as_svg(header=""), width, height)


def _path(marks: list[Mark], origin: complex) -> drawsvg.Path:
    def spelled(point: complex) -> str:
        return f"{round(point.real - origin.real, 2):g} {round(origin.imag - point.imag, 2):g}"

    first = marks[0]
    ending = "Z" if first.closed else ""
    data = "".join(f"M{' '.join(map(spelled, line))}{ending}" for mark in marks for line in mark.lines)
    if first.pen is None:
        return drawsvg.Path(data, fill=first.fill)
    return drawsvg.Path(
        data,
        fill=first.fill or "none",
        stroke=first.pen.colour,
        stroke_width=first.pen.width,
        stroke_dasharray=first.pen.dashes or None,
    )


def _text(label: Placed, origin: complex) -> drawsvg.Text:
    """Centred, so that a browser's own font errs equally on both sides."""
    size = label.note.size
    baseline = label.low.imag + extent(label.note.lettering, size)[2]
    x, y = (label.low + label.high).real / 2 - origin.real, origin.imag - baseline
    text = drawsvg.Text("", size, round(x, 2), round(y, 2), text_anchor="middle")
    level = 0
    for run in label.note.lettering:
        span = drawsvg.TSpan(
            run.text,
            font_style="italic" if run.italic else None,
            font_family=GREEK_FONTS if run.italic and "α" in run.text else None,
            font_size=round(size * SMALL, 2) if run.level else None,
            dy=round((_DROP[run.level] - _DROP[level]) * size, 2) or None,
        )
        text.append(span)
        level = run.level
    return text
