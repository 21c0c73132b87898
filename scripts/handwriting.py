"""Handwriting for training and testing the slip reader: real digits from a file, drawn ones, ticks and blots.

Ink is an 8-bit image, white on black, at `FINE` pixels to a millimetre.
"""

import math
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

FINE = 10
UNSEEN_WRITERS = (3, 11, 18)
"""The model is not trained on these, so that the benchmark can use them."""

# The ways of writing each digit, parted by `|`. Strokes are parted by `;`, and run through points on a grid of 0 to 9.
_STROKES = {
    0: "40 12 05 18 49 78 95 82 50 31|50 11 05 18 59 88 94 71 40|60 21 04 07 39 77 94 81 61 33",
    1: "50 55 49|04 32 70;70 65 69|21 50;50 55 59|21 50;50 55 59;19 59 99|07 44 70;70 75 79|70 54 29",
    2: "12 40 81 83 46 09;09 49 99|12 40 81 74 38 09 07 37 69 99|10 50 80;80 45 09;09 49 99"
    "|32 12 30 70 83 56 09 48 79 98",
    3: "11 40 81 63 34;34 75 97 69 29 08|10 40 80;80 53 34;34 75 87 59 08|20 60 72 34;34 74 96 68 19",
    4: "20 13 05;05 45 95;70 75 69|70 33 06;06 46 96;70 75 79|40 23 06;06 46 96;64 67 59|10 03 25 65 83;80 85 79",
    5: "20 50 90;20 12 14;14 53 85 87 59 08|90 50 20 13 54 86 58 09|30 22 24 64 87 49 18;31 60 90",
    6: "70 31 05 18 59 87 75 35 17|60 33 16 29 69 97 65 36 28|81 50 12 06 39 78 86 54 15",
    7: "00 40 90;90 64 39|00 40 90;90 64 39;25 55 85|12 10;10 50 90;90 75 59|01 20 51 90;90 55 39;25 54 94",
    8: "70 30 12 44 77 59 19 17 44 82 70|50 21 23 54 82 50;44 16 18 59 88 76 44|81 40 11 34 76 68 29 07 35 91",
    9: "81 40 11 03 34 73 81;81 85 79|81 40 11 03 34 73 81;81 86 68 39 08|81 50 12 14 44 81;81 55 29",
}
_TICKS = "05 39;39 64 90|00 55 99;90 55 09|05 45 95|14 49;49 90|09 55 90|50 55 59;05 55 95|01 49;49 91"


def real_digits(path: Path, *, unseen: bool) -> list[list[Image.Image]]:
    """Return the images of each digit, cut to their ink, by the writers kept for measuring or by all the others."""
    with np.load(path) as stored:
        chosen = np.isin(stored["writers"], UNSEEN_WRITERS) == unseen
        images, labels = 255 - stored["images"][chosen], stored["labels"][chosen]
    return [[cut_to_ink(image) for image in images[labels == digit] if image.max() > 30] for digit in range(10)]


def cut_to_ink(pixels: np.ndarray) -> Image.Image:
    image = Image.fromarray((pixels * (255 / pixels.max())).astype(np.uint8))
    left, top, right, bottom = image.point(lambda value: 255 * (value > 70)).getbbox()
    return image.crop((left - 1, top - 1, right + 1, bottom + 1))


def drawn_digit(digit: int, rng: np.random.Generator) -> Image.Image:
    return _drawn(rng.choice(_STROKES[digit].split("|")), rng.uniform(0.3 if digit == 1 else 0.45, 0.85), rng)


def neat_digit(digit: int) -> Image.Image:
    """Return a digit in a careful hand, for tests that must not hang on a doubtful one."""
    return _drawn(_STROKES[digit].split("|")[0], 0.62, np.random.default_rng(3), shake=0)


def tick(rng: np.random.Generator) -> Image.Image:
    return _drawn(rng.choice(_TICKS.split("|")), rng.uniform(0.8, 1.2), rng, thickest=9)


def blot(rng: np.random.Generator) -> Image.Image:
    """Return a filled patch, or a dense scribble."""
    image = Image.new("L", (70, 80))
    pen = ImageDraw.Draw(image)
    if rng.random() < 0.4:
        rng.choice([pen.ellipse, pen.ellipse, pen.rectangle])((3, 3, 66, 76), fill=255)
    else:
        turns = rng.integers(10, 24)
        zigzag = [(8 + 54 * (turn % 2), 5 + 70 * turn / turns) for turn in range(turns + 1)]
        points = zigzag + rng.normal(0, 4, (turns + 1, 2)) if rng.random() < 0.6 else rng.uniform(3, 70, (turns + 6, 2))
        pen.line([tuple(point) for point in points], fill=255, width=int(rng.integers(4, 9)), joint="curve")
    return image.rotate(rng.uniform(0, 180), expand=True)


def sized(image: Image.Image, height: float, widest: float, rng: np.random.Generator) -> Image.Image:
    """Return the ink slanted and bent a little, and at most this many millimetres high and wide."""
    image = image.resize((image.width * 80 // max(image.size) + 1, image.height * 80 // max(image.size) + 1), 3)
    wide, high = image.size
    corners = np.array([(-14, -14), (-14, high + 14), (wide + 14, high + 14), (wide + 14, -14)], dtype=float)
    corners += rng.normal(0, 3.5, (4, 2)) + np.outer([-1, 1, 1, -1], [rng.normal(2, 7), 0])
    image = image.transform((wide + 28, high + 28), Image.Transform.QUAD, tuple(corners.ravel()), 2)
    image = image.crop(image.point(lambda value: 255 * (value > 50)).getbbox())
    scale = FINE * min(height / image.height, 1.25 * widest / image.width)
    width = min(image.width * scale * rng.uniform(0.85, 1.15), widest * FINE)
    return image.resize((math.ceil(width), math.ceil(image.height * scale)), 2)


def thickened(image: Image.Image) -> Image.Image:
    return image.filter(ImageFilter.BoxBlur(1)).point(lambda value: min(255, 3 * value))


def _drawn(
    strokes: str, aspect: float, rng: np.random.Generator, thickest: int = 7, shake: float = 0.38
) -> Image.Image:
    image = Image.new("L", (100, 100))
    pen, width = ImageDraw.Draw(image), int(rng.integers(3, thickest + 1))
    # Strokes that share a point stay joined.
    shaken = {point: rng.normal(0, shake, 2) for point in dict.fromkeys(strokes.replace(";", " ").split())}
    for stroke in strokes.split(";"):
        points = np.array([shaken[point] + (int(point[0]), int(point[1])) for point in stroke.split()])
        for _ in range(2):  # Chaikin's corner cutting
            cuts = np.stack([0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], 1)
            points = np.vstack([points[:1], cuts.reshape(-1, 2), points[-1:]])
        placed = 50 + (points - 4.5) * (8.5 * aspect, 8.5)
        pen.line([tuple(point) for point in placed], fill=255, width=width, joint="curve")
    return image.crop(image.getbbox())
