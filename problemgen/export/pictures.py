"""Figures as files. Each is named after its content, so that a package holds it once."""

import base64
import hashlib

from problemgen.figures.scene import Picture
from problemgen.locales import say
from problemgen.render.html import image

_ZOOM = 1.75
_WIDEST, _TALLEST = 170, 130
"""In millimetres: what a question's column and a laptop's window hold."""


class Album:
    """The pictures that some HTML has referred to, by file name."""

    def __init__(self, folder: str, extension: str, lang: str) -> None:
        self._folder = folder
        self._extension = extension
        self._lang = lang
        self.pictures: dict[str, Picture] = {}

    def img(self, picture: Picture) -> str:
        name = f"figure-{_digest(picture)}.{self._extension}"
        self.pictures[name] = picture
        return img(picture, self._folder + name, self._lang)

    def take(self) -> dict[str, Picture]:
        """Return the pictures collected since the last call, and forget them."""
        taken, self.pictures = self.pictures, {}
        return taken


def img(picture: Picture, source: str, lang: str) -> str:
    """Write an <img>, enlarged: lettering that suits paper is too small on a screen."""
    zoom = max(1.0, min(_ZOOM, _WIDEST / picture.width, _TALLEST / picture.height))
    enlarged = Picture(picture.svg, picture.width * zoom, picture.height * zoom)
    # Moodle's classes: shrink to a narrow screen, and hide the question's tint, on which white masks would show.
    return image(enlarged, source, say("export.figure", lang)).replace(
        "<img ", '<img class="img-fluid bg-white mb-2" ', 1
    )


def _digest(picture: Picture) -> str:
    return hashlib.sha256(picture.svg.encode()).hexdigest()[:12]


def svg_base64(picture: Picture) -> str:
    return base64.b64encode(picture.svg.encode()).decode()
