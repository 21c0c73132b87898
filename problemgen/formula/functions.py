"""The functions that a formula may call. Angles are radians."""

import numpy as np

FUNCTIONS: dict[str, np.ufunc] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "exp": np.exp,
    "ln": np.log,
    "lg": np.log10,
    "min": np.minimum,
    "max": np.maximum,
}
