"""Rounding arrays as people do: to significant figures, halves away from zero."""

from typing import Any

import numpy as np


def round_to(values: Any, digits: int) -> Any:
    with np.errstate(all="ignore"):
        size = np.abs(values)
        scale = 10.0 ** (digits - 1 - np.floor(np.log10(np.where(size > 0, size, 1))))
        return np.sign(values) * np.floor(size * scale + 0.5 + 1e-9) / scale
