"""Train the model that reads answer slips, and write problemgen/scan/reader.npz.

    pip install torch
    python -m scripts.train_reader DIGITS.npz

DIGITS.npz has `images` (48 × 48, dark on white), `labels` and `writers`, from the "numbers" collection
(kensanata/numbers, CC0). Every sample is a box in a simulated photograph, with its frame and its neighbours.
"""

import io
import sys
from pathlib import Path

import numpy as np
import torch
from PIL import Image, ImageChops, ImageDraw, ImageFilter
from torch import nn

from problemgen.scan import reader
from problemgen.scan.sizes import DIGIT_BOX, TICK_BOX
from scripts import handwriting
from scripts.handwriting import FINE

STRIPS, BOXES, EPOCHS, BATCH = 16_000, 14, 4, 128
_HEIGHT = 13 * FINE


def digit_ink(real: list[list[Image.Image]], rng: np.random.Generator) -> tuple[int, list[Image.Image]]:
    """Return a label for a digit's box, and the layers of ink in it."""

    def written(digit: int) -> Image.Image:
        is_real = rng.random() < 0.68
        image = real[digit][rng.integers(len(real[digit]))] if is_real else handwriting.drawn_digit(digit, rng)
        return handwriting.sized(image, rng.uniform(3.2, 8.6), DIGIT_BOX[0], rng)

    digit, kind = int(rng.integers(10)), rng.random()
    if kind < 0.76:
        return digit, [written(digit)]
    if kind < 0.88:
        return reader.BLANK, []
    if kind < 0.91:
        return reader.SPOILT, [written(digit), written((digit + rng.integers(1, 10)) % 10)]
    if kind < 0.96:
        over = handwriting.sized(handwriting.blot(rng), rng.uniform(3, 9), DIGIT_BOX[0] + 1, rng)
        return reader.SPOILT, [over, *[written(digit)] * (rng.random() < 0.6)]
    cross = Image.new("L", (64, 84))
    for ends in [(0, 0, 64, 84), (64, 0, 0, 84)]:
        ImageDraw.Draw(cross).line(list(ends + rng.normal(0, 5, 4)), fill=255, width=int(rng.integers(3, 7)))
    return reader.SPOILT, [cross, *[written(digit)] * (rng.random() < 0.85)]


def tick_ink(rng: np.random.Generator) -> tuple[int, list[Image.Image]]:
    label = int(rng.choice(3, p=[0.45, 0.4, 0.15]))
    if label == reader.UNTICKED:
        return reader.TICK_OUTPUTS.start, []
    image = handwriting.tick(rng) if label == reader.TICKED else handwriting.blot(rng)
    size = rng.uniform(2.2, 6) if label == reader.TICKED else rng.uniform(4.2, 7)
    return reader.TICK_OUTPUTS.start + label, [handwriting.sized(image, size, size, rng)]


def strip(real: list[list[Image.Image]], rng: np.random.Generator) -> tuple[np.ndarray, list[int]]:
    """Return the crops and labels of one row of boxes."""
    size = (round((BOXES + 7) * DIGIT_BOX[0] * FINE), _HEIGHT)
    frames, ink = Image.new("L", size), Image.new("L", size)
    is_ticks = rng.random() < 0.1
    wide, high = (side * FINE for side in (TICK_BOX if is_ticks else DIGIT_BOX))
    left, line, centres, labels = 20.0, int(rng.integers(2, 4)), [], []
    for _ in range(BOXES):
        left += rng.uniform(15, 35) if is_ticks else 30 * (rng.random() < 0.15)
        x, y = left + wide / 2, _HEIGHT / 2
        ImageDraw.Draw(frames).rectangle((left - 1, y - high / 2 - 1, left + wide, y + high / 2), None, 255, line)
        label, layers = tick_ink(rng) if is_ticks else digit_ink(real, rng)
        for layer in layers:
            room = np.maximum(np.subtract((wide, high), layer.size), 0) / 5 + 2.5
            corner = np.array([x, y]) - np.divide(layer.size, 2) + rng.normal(0, room) / len(layers)
            ink.paste(255, tuple(corner.astype(int)), layer)
        centres.append(x)
        labels.append(label)
        left += wide
    if not is_ticks and rng.random() < 0.3:
        labels = _struck_out(ink, centres, labels, rng)
    darkness = photographed(frames, handwriting.thickened(ink) if rng.random() < 0.25 else ink, rng)
    corners = np.array([(_HEIGHT / 2, x) for x in centres]) * reader.PER_MM / FINE - np.divide(reader.CROP, 2)
    corners = np.rint(corners + rng.normal(0, 1.3, corners.shape).clip(-4, 4)).astype(int).clip(0)
    return np.stack([darkness[y : y + reader.CROP[0], x : x + reader.CROP[1]] for y, x in corners]), labels


def _struck_out(ink: Image.Image, centres: list[float], labels: list[int], rng: np.random.Generator) -> list[int]:
    first = int(rng.integers(BOXES - 3))
    for _ in range(rng.integers(1, 3)):
        ends = [(centres[first] - 30, rng.normal(65, 11)), (centres[first + 2] + 30, rng.normal(65, 11))]
        ImageDraw.Draw(ink).line(ends, fill=255, width=int(rng.integers(3, 7)))
    return [reader.SPOILT if first <= at < first + 3 else label for at, label in enumerate(labels)]


def photographed(frames: Image.Image, ink: Image.Image, rng: np.random.Generator) -> np.ndarray:
    """Return the darkness of printed frames and ink, after a camera and a messenger, at the reader's scale."""
    strength, toner = rng.uniform(0.2, 0.45) if rng.random() < 0.45 else rng.uniform(0.45, 1), rng.uniform(0.4, 0.9)
    paper = ImageChops.multiply(ink.point(lambda v: 255 - v * strength), frames.point(lambda v: 255 - v * toner))
    shrink = rng.uniform(2.8, 8) / FINE
    paper = paper.resize((round(paper.width * shrink), round(paper.height * shrink)), 2)
    light = rng.uniform(0.5, 0.95)
    pixels = np.asarray(paper.filter(ImageFilter.GaussianBlur(rng.uniform(0, 0.8)))) * light
    saved = io.BytesIO()
    noisy = (pixels + rng.normal(0, rng.uniform(0, 6), pixels.shape)).clip(0, 255).astype(np.uint8)
    Image.fromarray(noisy).save(saved, "JPEG", quality=int(rng.integers(45, 95)))
    seen = Image.open(saved).resize((ink.width * reader.PER_MM // FINE, ink.height * reader.PER_MM // FINE), 2)
    return (255 - np.asarray(seen) / (light * rng.uniform(0.985, 1.04))).clip(0, 255).astype(np.uint8)


def network() -> nn.Sequential:
    layers, channels = [], 1
    for size, stride, more in reader.LAYERS:
        layers += [nn.Conv2d(channels, more, size, stride, size // 2, bias=False), nn.BatchNorm2d(more), nn.ReLU()]
        channels = more
    model = nn.Sequential(*layers, nn.Flatten(), nn.Dropout(0.15), nn.Linear(9 * channels, reader.TICK_OUTPUTS.stop))
    return model.to(memory_format=torch.channels_last)


def train(crops: torch.Tensor, labels: torch.Tensor) -> nn.Sequential:
    model = network()
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 6e-3, EPOCHS * -(-len(labels) // BATCH), pct_start=0.15)
    for epoch in range(EPOCHS):
        wrong = 0
        for batch in torch.randperm(len(labels)).split(BATCH):
            contrast = torch.empty(len(batch), 1, 1, 1).uniform_(0.8, 1.25)
            with torch.autocast("cpu", torch.bfloat16):
                scores = model(crops[batch, None] / 255 * contrast).float()
            optimiser.zero_grad()
            nn.functional.cross_entropy(scores, labels[batch], label_smoothing=0.002).backward()
            optimiser.step()
            schedule.step()
            wrong += int((scores.argmax(1) != labels[batch]).sum())
        print(f"Epoch {epoch + 1}: {wrong / len(labels):.2%} of the boxes wrong", flush=True)
    return model.eval()


def save(model: nn.Sequential) -> None:
    """Write the weights in the order of axes that the reader uses, with each normalisation folded in."""
    weights = {"dense": model[-1].weight.reshape(-1, reader.LAYERS[-1][2], 3, 3).permute(2, 3, 1, 0)}
    weights["dense_bias"] = model[-1].bias
    for number in range(len(reader.LAYERS)):
        fused = nn.utils.fuse_conv_bn_eval(model[3 * number], model[3 * number + 1])
        weights |= {f"kernel{number}": fused.weight.permute(1, 2, 3, 0), f"bias{number}": fused.bias}
    np.savez_compressed(reader.WEIGHTS, **{name: value.detach().half().numpy() for name, value in weights.items()})


def main() -> None:
    rng, real = np.random.default_rng(1), handwriting.real_digits(Path(sys.argv[1]), unseen=False)
    torch.manual_seed(1)
    crops, labels = zip(*(strip(real, rng) for _ in range(STRIPS)), strict=True)
    save(train(torch.from_numpy(np.concatenate(crops)), torch.tensor(labels).ravel()))


if __name__ == "__main__":
    main()
