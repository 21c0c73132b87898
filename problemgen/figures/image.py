"""A template's own image as a picture. The template's reader has already put its pixels in place of its file name."""

import re
from typing import Annotated, Any

from msgspec import Struct

from problemgen.errors import InputError
from problemgen.figures.options import Size
from problemgen.figures.reading import Context, text
from problemgen.figures.scene import Picture
from problemgen.locales import message


def _pixels(node: Any, context: Context) -> str:
    """Read a stored image. An exam file may come from anyone, and this goes into web pages as it is."""
    uri = text(node, context)
    if not re.fullmatch(r"data:image/(png|jpeg);base64,[A-Za-z0-9+/]+={0,2}", uri):
        raise InputError(message("drawing.damaged-image"))
    return uri


class Image(Struct, frozen=True):
    data: Annotated[str, _pixels]
    width: Size
    height: Size


def picture(image: Image) -> Picture:
    width, height = image.width, image.height
    return Picture(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}" role="img">'
        f'<image width="{width}" height="{height}" preserveAspectRatio="none" href="{image.data}" /></svg>',
        width,
        height,
    )
