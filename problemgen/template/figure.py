"""Putting a template's own images into its figure, so that nothing later needs their files."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.images import read_image
from problemgen.files.spelling import unknown
from problemgen.files.yaml import Entries, place_of
from problemgen.locales import message
from problemgen.template import keys
from problemgen.template.images import MAX_IMAGES
from problemgen.template.index import own_file

SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
WIDTHS = (20, 165)

_USUAL_ROOM = (80.0, 62.0)
_TALLEST = 150.0


def read_figure(node: Any, folder: Path | None) -> tuple[Mapping[str, Any], ...]:
    """Read a figure's parts. `tank.png` is short for `image: tank.png`, and that for `image: {file: tank.png}`."""
    parts = [
        _placed({"image": item}, item)
        if isinstance(item, str)
        else fields.mapping(item, message("template.figure-part"))
        for item in fields.items(node)
    ]
    if sum("image" in part for part in parts) > MAX_IMAGES:
        raise InputError(message("template.too-many-images", limit=MAX_IMAGES), place_of(node))
    return tuple(
        _placed({**part, "image": _embedded(part["image"], folder)}, part) if "image" in part else part
        for part in parts
    )


def _embedded(node: Any, folder: Path | None) -> Entries:
    entries = fields.section_or_text(node, message("template.an-image"), *keys.IMAGE)
    room = _USUAL_ROOM
    if "width" in entries:
        room = float(fields.whole(entries["width"], message("template.image-width"), *WIDTHS)), _TALLEST
    raster = read_image(_find(fields.text(entries["file"], "`file`"), folder), *room)
    conditions: dict[str, Any] = {key: entries[key] for key in ("when", "only") if key in entries}
    return _placed(
        {**conditions, "width": f"{raster.width:g}", "height": f"{raster.height:g}", "data": raster.uri}, node
    )


def _find(name: str, folder: Path | None) -> Path:
    if Path(name).suffix.lower() not in SUFFIXES:
        raise InputError(message("template.not-an-image", name=name[:60]), place_of(name))
    path = own_file(folder, name)
    if not os.path.isfile(path):  # noqa: PTH113  Path.is_file raises for a name that is too long
        assert folder is not None
        beside = sorted(other.name for other in folder.iterdir() if other.suffix.lower() in SUFFIXES)
        raise unknown(message("template.image-called"), name, beside, place_of(name))
    return path


def _placed(values: dict[str, Any], like: Any) -> Entries:
    entries = Entries(values)
    entries.place = place_of(like)
    return entries
