"""Reading the answers of an aligned slip. Nothing here knows the key."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from problemgen.scan import reader
from problemgen.scan.aligning import spread
from problemgen.scan.layout import EXAMPLE_TOP, Box, Boxes, Slip
from problemgen.scan.reader import PER_MM, Pixels
from problemgen.scan.sizes import CORNERS

Doubt = Literal["", "spoilt", "gap", "outside", "corrected", "unclear", "unsure", "two-pictures", "stray"]

# What a box holds, by the reader's outputs.
_DIGIT_SIGNS, _TICK_SIGNS = "0123456789 ?", " x?"
_FAINTEST_CHANCE = 0.0005
_INK = 0.13
_SMALLEST_MARK = 1.0
"""In square millimetres."""
_NEAR = 6.0
"""A mark this many millimetres from an answer's row belongs to it."""


@dataclass(frozen=True)
class ScannedAnswer:
    """One answer as it was read."""

    text: str
    """With a decimal point, and `?` for what cannot be read; or an option's id. Empty for a blank."""
    doubt: Doubt
    others: tuple[tuple[str, float], ...]
    """The texts that differ in one box, each with its chance."""
    picture: bytes
    """Of its row, as PNG."""


@dataclass(frozen=True)
class ReadSlip:
    slip: Slip
    cells: dict[str, ScannedAnswer]
    has_stray_writing: bool
    """Whether something is written that belongs to no answer, such as a spare row that none points to."""


def read_slip(seen: Pixels, printed: Pixels, slip: Slip) -> ReadSlip:
    rows = [*slip.parts.values(), *slip.spare]
    chances = _chances(seen, [box for row in rows for box in row.digits], reader.DIGIT_OUTPUTS, _DIGIT_SIGNS)
    ticks = [box for row in rows for box in row.ticks]
    # The words beside a tick's box would look like part of a tick.
    chances |= _chances(seen * _near(ticks, 0.8, seen.shape), ticks, reader.TICK_OUTPUTS, _TICK_SIGNS)
    signs = {box: max(held, key=held.__getitem__) for box, held in chances.items()}
    marks, far_marks = _marks_outside(seen, printed, rows)

    def read(row: Boxes) -> ScannedAnswer:
        text, doubt = _text(row, signs)
        others = tuple(
            ("?" if box in row.corrected else _text(row, signs | {box: sign})[0], chance)
            for box in (*row.digits, *row.ticks)
            for sign, chance in chances[box].items()
            if sign != signs[box] and chance > _FAINTEST_CHANCE
        )
        if not _is_in_place(seen, printed, row):
            text, doubt = "?", "unclear"
        elif not doubt and marks[rows.index(row)] > _SMALLEST_MARK:
            doubt = "outside"
        return ScannedAnswer(text, doubt, others, _picture(seen, [row]))

    cells, spares, used = {}, [read(row) for row in slip.spare], set()
    for name, row in slip.parts.items():
        cells[name] = read(row)
        if pointed := [at for at, box in enumerate(row.corrected) if signs[box] != " "]:
            used.update(pointed)
            text = spares[pointed[0]].text if len(pointed) == 1 else ""
            cells[name] = ScannedAnswer(text or "?", "corrected", (), _picture(seen, [row, *slip.spare]))
    is_unclaimed = any(spare.text for at, spare in enumerate(spares) if at not in used)
    for name, cell in cells.items():
        if is_unclaimed and cell.doubt == "spoilt":
            cells[name] = replace(cell, picture=_picture(seen, [slip.parts[name], *slip.spare]))
    return ReadSlip(slip, cells, is_unclaimed or far_marks > 4 * _SMALLEST_MARK)


def _chances(seen: Pixels, boxes: Sequence[Box], outputs: slice, signs: str) -> dict[Box, dict[str, float]]:
    if not boxes:
        return {}
    found = reader.chances(np.stack([_crop(seen, box) for box in boxes]), outputs)
    return {box: dict(zip(signs, map(float, row), strict=True)) for box, row in zip(boxes, found, strict=True)}


def _crop(page: Pixels, box: Box) -> Pixels:
    (x, y, width, height), (rows, columns) = box, reader.CROP
    top, left = round((y + height / 2) * PER_MM - rows / 2), round((x + width / 2) * PER_MM - columns / 2)
    return page[top : top + rows, left : left + columns]


def _text(row: Boxes, signs: dict[Box, str]) -> tuple[str, Doubt]:
    def held(*boxes: Box | None) -> str:
        return "".join(signs[box] for box in boxes if box)

    if row.options:
        ticked = [option for option, box in row.options.items() if signs[box] == "x"]
        is_clean = len(held(*row.ticks).replace(" ", "")) == len(ticked) <= 1
        return (ticked[0] if len(ticked) == 1 else "" if is_clean else "?"), "" if is_clean else "spoilt"
    minus, power_minus = (held(box).strip().replace("x", "-") for box in (row.minus, row.exponent_minus))
    whole, fraction, power = held(*row.whole).lstrip(), held(*row.fraction).rstrip(), held(*row.exponent).strip()
    if not whole + fraction:
        return ("?", "gap") if minus + power_minus + power else ("", "")
    text = minus + (whole or "0") + (f".{fraction}" if fraction else "")
    text += f"e{power_minus}{power or ' '}" if power or power_minus else ""
    return "?".join(f"<{text}>".split())[1:-1], "spoilt" if "?" in text else "gap" if " " in text else ""


def _is_in_place(seen: Pixels, printed: Pixels, row: Boxes) -> bool:
    """Tell whether every frame shows. One that is cut off, covered or lost in glare may have held a digit."""

    def shows(box: Box) -> bool:
        ink, frame = _crop(seen, box), _crop(printed, box) > 0.3
        return bool(np.mean(spread(ink, 5)[frame] > np.median(ink) + 0.04) > 0.7 or np.median(ink) > _INK)

    return all(map(shows, (*row.digits, *row.ticks)))


def _marks_outside(seen: Pixels, printed: Pixels, rows: Sequence[Boxes]) -> tuple[list[float], float]:
    """Return the square millimetres of ink outside the boxes: near each row, and elsewhere."""
    boxes = [box for row in rows for box in (*row.digits, *row.ticks)]
    free = (spread(printed, 9) < 0.1) & ~_near(boxes, 1.2, seen.shape)
    smooth = sum(np.roll(seen, (down, across), (0, 1)) for down in (0, 1) for across in (0, 1)) / 4
    by_line = ((smooth > _INK + np.median(seen)) & free)[:, _pixels(8, 202)].sum(axis=1) / PER_MM**2
    heights = np.arange(len(by_line)) / PER_MM
    by_line[(heights < EXAMPLE_TOP + 12) | (heights > CORNERS[-1][1] - 2)] = 0
    distances = np.array([np.maximum(row.span[0] - heights, heights - row.span[1]) for row in rows])
    nearest = np.where(distances.min(axis=0) < _NEAR, distances.argmin(axis=0), len(rows))
    *near, far = np.bincount(nearest, by_line, len(rows) + 1)
    return list(map(float, near)), float(far)


def _near(boxes: Sequence[Box], margin: float, shape: tuple[int, ...]) -> NDArray[np.bool_]:
    """Return which pixels are in these boxes, or within so many millimetres of one."""
    near = np.zeros(shape, bool)
    for x, y, width, height in boxes:
        near[_pixels(y - margin, y + height + margin), _pixels(x - margin, x + width + margin)] = True
    return near


def _picture(seen: Pixels, rows: Sequence[Boxes]) -> bytes:
    def strips() -> Iterator[Pixels]:
        for top, bottom in (row.span for row in rows):
            yield seen[_pixels(top - 2.5, bottom + 2.5), _pixels(8, 202)]

    # The darkening helps faint pencil, and sixteen greys keep the file small.
    greys = np.rint(15 * np.minimum(1.04 - np.vstack(list(strips())), 1) ** 2).astype(np.uint8) * 17
    data = io.BytesIO()
    Image.fromarray(greys).save(data, "PNG", compress_level=3)
    return data.getvalue()


def _pixels(start: float, stop: float) -> slice:
    return slice(round(start * PER_MM), round(stop * PER_MM))
