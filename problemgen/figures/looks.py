"""A figure is read once for each of its looks: variants that answer its questions alike get the same picture."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any, cast

from problemgen.errors import InputError
from problemgen.figures.scene import Picture, Scene
from problemgen.template.identity import IdentityKey
from problemgen.template.model import Drawing, Quantity

_MOST_LOOKS = 100
"""That are kept for one figure. One that is drawn to scale has a look for every variant."""

_Question = tuple[str, str]
"""A method of the scene, and its argument."""


@dataclass
class _Fork:
    """The next question depends only on the earlier answers, so the looks form a tree."""

    question: _Question | None = None
    answers: dict[Hashable, "_Fork"] = field(default_factory=dict)
    picture: Picture | None = None
    looks: int = 0


def remembered(parts: Drawing, scene: Scene, draw: Callable[[Drawing, Scene], Picture | None]) -> Picture | None:
    root = _root(IdentityKey(parts), scene.lang, scene.solved)
    # Drawing will meet the same error, and knows its place.
    with suppress(InputError):
        found: _Fork | None = root
        while found and found.question:
            method, argument = found.question
            found = found.answers.get(_key(getattr(scene, method)(argument)))
        if found and found.picture:
            return found.picture
    listener = _Listener(scene)
    picture = draw(parts, cast(Scene, listener))
    if root.looks < _MOST_LOOKS:
        root.looks += 1
        fork = root
        for question, answer in listener.heard.items():
            fork.question = question
            fork = fork.answers.setdefault(_key(answer), _Fork())
        fork.picture = picture
    return picture


@lru_cache(maxsize=128)
def _root(parts: IdentityKey[Drawing], lang: str, solved: bool) -> _Fork:
    return _Fork()


def _key(answer: Hashable) -> Hashable:
    return IdentityKey(answer) if isinstance(answer, Quantity) else answer


class _Listener:
    """Stands in for a scene, and notes what it is asked."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self.lang, self.solved = scene.lang, scene.solved
        self.heard: dict[_Question, Any] = {}

    def __getattr__(self, method: str) -> Callable[[str], Any]:
        return partial(self._ask, method)

    def _ask(self, method: str, argument: str) -> Any:
        if (method, argument) not in self.heard:
            self.heard[method, argument] = getattr(self._scene, method)(argument)
        return self.heard[method, argument]
