"""From a photograph to the slip as it was printed: flat, upright and evenly lit.

The corner codes give the perspective. Paper also curls, so each patch is then matched to the printed page.
"""

import re
import warnings
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import zxingcpp
from numpy.lib.stride_tricks import sliding_window_view
from PIL import Image, ImageFilter, ImageOps

from problemgen.scan.reader import PER_MM, Pixels
from problemgen.scan.sizes import CODE, CORNERS, PAGE

FEWEST_CODES = 3
"""Two could belong to a slip that lies under the one in view."""
SIZE = (round(PAGE[0] * PER_MM), round(PAGE[1] * PER_MM))

_SAYS = re.compile(r"([0-9A-F]{8}-[0-9]+-[0-9]+)-([0-3])")
_OUTLINE = np.array([(0, 0), (CODE, 0), (CODE, CODE), (0, CODE)])
_WIDEST_BLOT = 13

Outline = list[tuple[float, float]]


@dataclass(frozen=True)
class _Pass:
    """One round of matching, in millimetres."""

    patch: int
    step: int
    reach: int
    coarseness: int


_PASSES = (_Pass(patch=40, step=24, reach=4, coarseness=2), _Pass(patch=22, step=18, reach=1, coarseness=1))


def find_codes(photo: Image.Image) -> dict[str, dict[int, Outline]]:
    """Return the outlines of the corner codes in a photograph, by slip and by corner."""
    found: dict[str, dict[int, Outline]] = defaultdict(dict)
    for scale in (1.0, 1.5, 0.6, 2.0):
        size = (round(photo.width * scale) or 1, round(photo.height * scale) or 1)
        image = photo if scale == 1 else photo.resize(size, Image.Resampling.BICUBIC)
        if scale > 1:
            image = ImageOps.autocontrast(image.filter(ImageFilter.UnsharpMask(2 * scale, 150, 0)))
        for code in zxingcpp.read_barcodes(image, formats=zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)):
            if says := _SAYS.fullmatch(code.text):
                at = code.position
                points = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
                found[says[1]].setdefault(int(says[2]), [(point.x / scale, point.y / scale) for point in points])
        if any(len(corners) == len(CORNERS) for corners in found.values()):
            break
    return found


def align(photo: Image.Image, corners: dict[int, Outline], printed: Pixels) -> Pixels:
    """Return the darkness of the photographed slip at each pixel of the printed one."""
    upright = photo.transform(SIZE, Image.Transform.PERSPECTIVE, _perspective(corners), Image.Resampling.BICUBIC)
    flat = seen = _darkness(upright)
    shifts = np.zeros((2, *printed.shape), np.float32)
    for matching in _PASSES:
        shifts += _shifts(seen, printed, matching)
        seen = _sampled(flat, shifts)
    return seen


def spread(pixels: Pixels, width: int) -> Pixels:
    """Return the greatest value in the square of this odd width round each pixel."""
    padded = np.pad(pixels, width // 2, mode="edge")
    rows = np.maximum.reduce([padded[start : start + pixels.shape[0]] for start in range(width)])
    widest: Pixels = np.maximum.reduce([rows[:, start : start + pixels.shape[1]] for start in range(width)])
    return widest


def _perspective(corners: dict[int, Outline]) -> tuple[float, ...]:
    """Return the coefficients that take a pixel of the page to the photograph, by least squares."""
    x, y = np.vstack([(_OUTLINE + CORNERS[corner]) * PER_MM for corner in corners]).T
    u, v = np.vstack(list(corners.values())).T
    one, zero = np.ones_like(x), np.zeros_like(x)
    across = np.stack([x, y, one, zero, zero, zero, -x * u, -y * u], 1)
    down = np.stack([zero, zero, zero, x, y, one, -x * v, -y * v], 1)
    return tuple(np.linalg.lstsq(np.vstack([across, down]), np.concatenate([u, v]))[0])


def _darkness(page: Image.Image) -> Pixels:
    """Divide a page by the brightness of its paper, which keeps the edges of shadows and loses all ink."""
    rough = np.asarray(page.reduce(PER_MM), np.float32)
    paper = _resized(-spread(-spread(rough, _WIDEST_BLOT), _WIDEST_BLOT))
    darkness: Pixels = np.clip(1 - (np.asarray(page, np.float32) + 1) / (paper + 1), 0, 1)
    return darkness


def _shifts(seen: Pixels, printed: Pixels, matching: _Pass) -> Pixels:
    """Return how far down and to the right of its printed place each pixel is seen."""
    scale = PER_MM / matching.coarseness
    patch, step, reach = (round(length * scale) for length in (matching.patch, matching.step, matching.reach))
    seen, printed = (np.asarray(Image.fromarray(page).reduce(matching.coarseness)) for page in (seen, printed))
    # A patch is centred on each cell of a grid that covers the page.
    margins = [((patch - step) // 2, patch)] * 2
    rows, columns = (-(-length // step) for length in printed.shape)
    wanted = sliding_window_view(np.pad(printed, margins), (patch,) * 2)[::step, ::step][:rows, :columns]
    room = (patch + 2 * reach,) * 2
    around = sliding_window_view(np.pad(np.pad(seen, margins), reach), room)[::step, ::step][:rows, :columns]
    has_print = wanted.mean(axis=(2, 3)) > 0.004
    pattern = wanted[has_print] - wanted[has_print].mean(axis=(1, 2), keepdims=True)
    match = np.fft.irfft2(np.fft.rfft2(around[has_print]) * np.fft.rfft2(pattern, room).conj(), room)
    best = match[:, : 2 * reach + 1, : 2 * reach + 1].reshape(len(match), -1).argmax(axis=1)
    grid = np.full((2, rows, columns), np.nan, np.float32)
    grid[:, has_print] = np.subtract(np.divmod(best, 2 * reach + 1), reach) * matching.coarseness
    covered = (0, 0, printed.shape[1] / step, printed.shape[0] / step)
    return np.stack([_resized(_without_outliers(axis), covered) for axis in grid])


def _without_outliers(grid: Pixels) -> Pixels:
    """Replace a shift that is missing, or that slipped by a whole box, with those round it."""
    with warnings.catch_warnings(action="ignore"):
        usual = np.nanmedian(sliding_window_view(np.pad(grid, 1, constant_values=np.nan), (3, 3)), axis=(2, 3))
    return np.nan_to_num(np.where(np.abs(grid - usual) < 2 * PER_MM, grid, usual))


def _resized(small: Pixels, box: tuple[float, float, float, float] | None = None) -> Pixels:
    return np.asarray(Image.fromarray(small).resize(SIZE, Image.Resampling.BILINEAR, box))


def _sampled(page: Pixels, shifts: Pixels) -> Pixels:
    height, width = page.shape
    rows = np.rint(shifts[0] + np.arange(height, dtype=np.float32)[:, None]).clip(0, height - 1).astype(np.intp)
    columns = np.rint(shifts[1] + np.arange(width, dtype=np.float32)).clip(0, width - 1).astype(np.intp)
    sampled: Pixels = page[rows, columns]
    return sampled
