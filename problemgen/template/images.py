"""Putting a template's own images into its figure, so that nothing later needs their files."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.spelling import unknown
from problemgen.files.yaml import Entries, place_of
from problemgen.template import keys
from problemgen.template.index import own_file

SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
MAX_IMAGES = 20
WIDTHS = (20, 165)

_USUAL_ROOM = (80.0, 62.0)
_TALLEST = 150.0


def read_figure(node: Any, folder: Path | None) -> tuple[Mapping[str, Any], ...]:
    """`tank.png` is short for `image: tank.png`, and that for `image: {file: tank.png}`."""
    parts = [
        _placed({"image": item}, item) if isinstance(item, str) else fields.mapping(item, "a part of the figure")
        for item in fields.items(node)
    ]
    if sum("image" in part for part in parts) > MAX_IMAGES:
        raise InputError(f"the figure has more images than the limit of {MAX_IMAGES}.", place_of(node))
    return tuple(
        _placed({**part, "image": _frozen(part["image"], folder)}, part) if "image" in part else part for part in parts
    )


def with_image_data(figure: Any, change: Callable[[Any], Any]) -> list[Any]:
    """The parts, with each image's pixels exchanged for something else."""
    return [
        {"image": {**part["image"], "data": change(part["image"]["data"])}} if "image" in part else part
        for part in figure
    ]


def _frozen(node: Any, folder: Path | None) -> Entries:
    from problemgen.files.images import read_image  # Pillow is slow to import

    entries = {"file": node} if isinstance(node, str) else fields.section(node, "an image", *keys.IMAGE)
    room = (float(fields.whole(entries["width"], "`width`, in mm,", *WIDTHS)), _TALLEST) if "width" in entries else None
    raster = read_image(_find(fields.text(entries["file"], "`file`"), folder), *(room or _USUAL_ROOM))
    conditions = {key: entries[key] for key in ("when", "only") if key in entries}
    return _placed(
        {**conditions, "width": f"{raster.width:g}", "height": f"{raster.height:g}", "data": raster.uri}, node
    )


def _find(name: str, folder: Path | None) -> Path:
    if Path(name).suffix.lower() not in SUFFIXES:
        raise InputError(
            f"'{name[:60]}' is not the name of a PNG, JPEG or SVG file. Name one, as in `figure: tank.png`, or list "
            "parts, as in `- tank: {…}`.",
            place_of(name),
        )
    path = own_file(folder, name)
    if not os.path.isfile(path):  # noqa: PTH113  Path.is_file raises for a name that is too long
        assert folder is not None
        beside = sorted(other.name for other in folder.iterdir() if other.suffix.lower() in SUFFIXES)
        raise unknown("image in this template's folder called", name, beside, place_of(name))
    return path


def _placed(values: dict[str, Any], like: Any) -> Entries:
    entries = Entries(values)
    entries.place = place_of(like)
    return entries
