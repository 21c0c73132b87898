"""Writing a finished sheet as SVG that needs no ids, styles or outside files."""

from functools import lru_cache
from html import escape
from itertools import groupby

from problemgen.figures import geometry
from problemgen.figures.geometry import Points
from problemgen.figures.lettering import SMALL, Lettering, extent
from problemgen.figures.placing import Placed, parted
from problemgen.figures.scene import Picture
from problemgen.figures.sheet import Canvas, Mark

FONTS = "'New Computer Modern', 'CMU Serif', 'Times New Roman', 'Noto Serif', serif"
GREEK_FONTS = "'Libertinus Serif', 'Times New Roman', 'Noto Serif', serif"
"""Computer Modern's italic α is easily taken for an a."""
MARGIN = 0.7 + 0.7j
_DROP = {0: 0.0, -1: 0.2, 1: -0.36}


def frame(sheet: Canvas, labels: list[Placed]) -> tuple[complex, complex]:
    """Return the corners of the picture."""
    corners = [corner for mark in sheet.marks for corner in mark.corners]
    low, high = geometry.bounds(corners + [corner for label in labels for corner in (label.low, label.high)] or [0j])
    return low - MARGIN, high + MARGIN


def picture(sheet: Canvas, labels: list[Placed]) -> Picture:
    low, high = frame(sheet, labels)
    origin = complex(low.real, high.imag)
    width, height = round((high - low).real, 2), round((high - low).imag, 2)
    ordered = sorted((parted(mark, labels) for mark in sheet.marks), key=lambda mark: mark.layer)
    alike = groupby(enumerate(ordered), lambda entry: entry[0] if entry[1].closed else entry[1].pen)
    elements = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}" font-family="{FONTS}" stroke-linejoin="round" role="img">',
        *(_path([mark for _, mark in group], origin) for _, group in alike),
        *(_text(label, origin) for label in labels),
        "</svg>",
    ]
    return Picture("\n".join(elements), width, height)


def _path(marks: list[Mark], origin: complex) -> str:
    first = marks[0]
    data = "".join([_data(mark.lines, first.closed, origin) for mark in marks])
    if first.pen is None:
        return f'<path d="{data}" fill="{first.fill}" />'
    stroke = f'stroke="{first.pen.colour}" stroke-width="{first.pen.width}"'
    dashes = f' stroke-dasharray="{first.pen.dashes}"' if first.pen.dashes else ""
    return f'<path d="{data}" fill="{first.fill or "none"}" {stroke}{dashes} />'


@lru_cache(maxsize=1024)
def _data(lines: tuple[Points, ...], closed: bool, origin: complex) -> str:
    left, top = origin.real, origin.imag
    markup = (" ".join([f"{point.real - left:.2f} {top - point.imag:.2f}" for point in line]) for line in lines)
    return "".join(f"M{line}Z" if closed else f"M{line}" for line in markup)


@lru_cache(maxsize=4096)
def _text(label: Placed, origin: complex) -> str:
    """Write a label, centred so that a browser's own font errs equally on both sides."""
    size = label.note.size
    baseline = label.low.imag + extent(label.note.lettering, size)[2]
    x, y = (label.low + label.high).real / 2 - origin.real, origin.imag - baseline
    spans = _spans(label.note.lettering, size)
    return f'<text x="{x:.2f}" y="{y:.2f}" font-size="{size}" text-anchor="middle">{spans}</text>'


def _spans(lettering: Lettering, size: float) -> str:
    spans, level = [], 0
    for run in lettering:
        attributes = {
            "font-style": run.italic and "italic",
            "font-family": run.italic and "α" in run.text and GREEK_FONTS,
            "font-size": run.level and round(size * SMALL, 2),
            "dy": round((_DROP[run.level] - _DROP[level]) * size, 2),
        }
        markup = "".join(f' {name}="{value}"' for name, value in attributes.items() if value)
        spans.append(f"<tspan{markup}>{escape(run.text, quote=False)}</tspan>")
        level = run.level
    return "".join(spans)
