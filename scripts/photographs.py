"""Simulated photographs of filled answer slips, for the tests and the benchmark."""

import io
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pypdfium2
from PIL import Image, ImageChops, ImageFilter

from problemgen.scan.layout import Box, Boxes, Slip
from scripts import handwriting
from scripts.handwriting import FINE


@dataclass
class Paper:
    """A printed slip, and what a student has written on it."""

    printed: Image.Image
    ink: Image.Image
    digit: Callable[[int], Image.Image]
    rng: np.random.Generator

    def put(self, image: Image.Image, box: Box, height: float) -> None:
        x, y, wide, high = box
        image = handwriting.sized(image, height * self.rng.uniform(0.85, 1.15), wide - 0.4, self.rng)
        centre = FINE * (np.array([x + wide / 2, y + high / 2]) + self.rng.normal(0, 0.4, 2))
        self.ink.paste(255, tuple((centre - np.divide(image.size, 2)).astype(int)), image)

    def tick(self, box: Box) -> None:
        self.put(handwriting.tick(self.rng), box, 3.8)

    def write(self, boxes: Boxes, text: str) -> None:
        """Fill in an answer, such as `-12.5e-6` or an option's id. A space leaves a box empty."""
        if boxes.options:
            self.tick(boxes.options[text])
            return
        number, _, power = text.partition("e")
        whole, _, fraction = number.lstrip("-").partition(".")
        for signed, box in ((number, boxes.minus), (power, boxes.exponent_minus)):
            if signed.startswith("-"):
                self.tick(box)
        digits = whole.rjust(len(boxes.whole)) + fraction.ljust(len(boxes.fraction))
        for sign, box in zip(digits + power.lstrip("-").rjust(len(boxes.exponent)), boxes.digits, strict=True):
            if sign != " ":
                self.put(self.digit(int(sign)), box, 6)

    def page(self, strength: float = 0.85) -> Image.Image:
        """Return the page as a perfect scanner would see it. Faint pencil has a strength of about 0.35."""
        return ImageChops.multiply(self.printed, self.ink.point(lambda value: 255 - value * strength))


def blank_paper(pdf: bytes, slip: Slip, digit: Callable[[int], Image.Image], rng: np.random.Generator) -> Paper:
    with pypdfium2.PdfDocument(pdf) as document:
        printed = document[slip.page - 1].render(FINE * 25.4 / 72, grayscale=True).to_pil().convert("L")
    return Paper(printed, Image.new("L", printed.size), digit, rng)


def photograph(page: Image.Image, rng: np.random.Generator, pixels: int = 1280, curl: float = 1.5) -> bytes:
    """Return a JPEG of a page on a desk: curled by so many millimetres, tilted, turned, shaded and shrunk."""
    frame = np.array([(0, 0), (0, page.height), page.size, (page.width, 0)], dtype=float)
    frame += np.array([(-1, -1), (-1, 1), (1, 1), (1, -1)]) * rng.uniform(0.02, 0.11, (4, 2)) * page.size
    size = (pixels * 3 // 4, pixels)
    large = (size[0] * 2, size[1] * 2)
    seen = _curled(page, curl, rng).transform(
        large, Image.Transform.PERSPECTIVE, _towards(frame, large), 2, fillcolor=90
    )
    seen = seen.reduce(2).filter(ImageFilter.GaussianBlur(rng.uniform(0.2, 0.7)))
    down, across = np.ogrid[0 : 1 : size[1] * 1j, 0 : 1 : size[0] * 1j]
    edge = np.tanh((across + rng.uniform(-1, 1) * (down - 0.5) - rng.uniform(0.2, 0.8)) * 25)
    light = rng.uniform(0.75, 0.95) * (1 - 0.2 * down) * (1 - rng.uniform(0, 0.18) * (1 + edge))
    noisy = np.asarray(seen) * light + rng.normal(0, 3, light.shape)
    data = io.BytesIO()
    Image.fromarray(np.rot90(noisy.clip(0, 255).astype(np.uint8), rng.integers(4))).save(data, "JPEG", quality=75)
    return data.getvalue()


def _curled(page: Image.Image, curl: float, rng: np.random.Generator) -> Image.Image:
    waves, phases = rng.uniform(1, 2.5, 2) * np.pi, rng.uniform(0, 2 * np.pi, 2)

    def moved(x: int, y: int) -> tuple[float, float]:
        across, down = curl * FINE * np.sin(waves * (y / page.height, x / page.width) + phases)
        return x + across, y + down

    cells = [(x, y, x + 100, y + 100) for x in range(0, page.width, 100) for y in range(0, page.height, 100)]
    mesh = [((a, b, c, d), (*moved(a, b), *moved(a, d), *moved(c, d), *moved(c, b))) for a, b, c, d in cells]
    return page.transform(page.size, Image.Transform.MESH, mesh, 2, fillcolor=90)


def _towards(frame: np.ndarray, size: tuple[int, int]) -> tuple[float, ...]:
    """Return the perspective that takes the corners of a picture of this size to those of the frame."""
    rows = []
    for (x, y), (u, v) in zip([(0, 0), (0, size[1]), size, (size[0], 0)], frame, strict=True):
        rows += [(x, y, 1, 0, 0, 0, -x * u, -y * u), (0, 0, 0, x, y, 1, -x * v, -y * v)]
    return tuple(np.linalg.solve(np.array(rows, dtype=float), frame.ravel()))
