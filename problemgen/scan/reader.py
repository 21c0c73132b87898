"""The model that reads one box: a small convolutional network, run in NumPy.

scripts/train_reader.py makes its weights, from drawn strokes and from the public "numbers" collection
(kensanata/numbers, CC0), which its contributors wrote and labelled.
"""

from functools import cache
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Pixels = NDArray[np.float32]
"""Darkness, from 0 for paper to 1 for black."""

WEIGHTS = Path(__file__).with_name("reader.npz")
PER_MM = 5
"""Pixels to a millimetre."""
CROP = (48, 40)
"""The rows and columns round a box's centre that the model sees."""
LAYERS = ((5, 2, 16), (3, 2, 32), (3, 1, 48), (3, 2, 64), (3, 2, 96))
"""Each convolution's size, stride and channels."""

# A box for a digit holds one of the ten, nothing, or a blot or crossing-out. So does a box for a tick.
BLANK, SPOILT = 10, 11
UNTICKED, TICKED, BLOTTED = 0, 1, 2
DIGIT_OUTPUTS, TICK_OUTPUTS = slice(0, 12), slice(12, 15)
_ON_A_SLIP = np.log(np.array([1] * 10 + [20, 0.3] + [60, 1, 0.5], np.float32))
"""How much commoner each output is on a real slip than in training: most boxes are empty."""


def chances(crops: Pixels, outputs: slice) -> Pixels:
    """Return, for each crop, the chance of each thing that its box may hold."""
    weights, signal = _weights(), crops[..., None]
    for number, (size, stride, _) in enumerate(LAYERS):
        padded = np.pad(signal, [(0, 0), (size // 2,) * 2, (size // 2,) * 2, (0, 0)])
        windows = sliding_window_view(padded, (size, size), axis=(1, 2))[:, ::stride, ::stride]
        signal = np.maximum(np.tensordot(windows, weights[f"kernel{number}"], 3) + weights[f"bias{number}"], 0)
    scores = (np.tensordot(signal, weights["dense"], 3) + weights["dense_bias"] + _ON_A_SLIP)[:, outputs]
    odds: Pixels = np.exp(scores - scores.max(axis=1, keepdims=True))
    odds /= odds.sum(axis=1, keepdims=True)
    return odds


@cache
def _weights() -> dict[str, Pixels]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}
