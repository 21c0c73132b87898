"""The images that a figure holds once it has been read."""

from collections.abc import Callable
from typing import Any

MAX_IMAGES = 20


def with_image_data(figure: Any, change: Callable[[Any], Any]) -> list[Any]:
    """Return the parts, with each image's pixels exchanged for something else."""
    return [
        {"image": {**part["image"], "data": change(part["image"]["data"])}} if "image" in part else part
        for part in figure
    ]
