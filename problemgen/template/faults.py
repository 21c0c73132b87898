"""Reading on after a fault, so that an author hears of all that is wrong at once."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from problemgen.errors import InputError, located
from problemgen.files.yaml import place_of, split_place
from problemgen.locales import message

_Read = TypeVar("_Read")


class Consequence(InputError):
    """A fault that only follows from one that has been reported already."""


class SeveralFaults(InputError):
    """All the faults of a file, which print as the first of them."""

    def __init__(self, faults: Sequence[InputError]) -> None:
        more = " " + message("template.more-faults", count=len(faults) - 1)
        super().__init__(faults[0].cause + more, faults[0].place)
        self.faults = tuple(faults)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle all the faults, so that they can pass between processes."""
        return SeveralFaults, (self.faults,), vars(self)


class Faults:
    """The faults found so far."""

    def __init__(self) -> None:
        self._found: dict[str, InputError] = {}

    def __bool__(self) -> bool:
        return bool(self._found)

    @contextmanager
    def noted(self, node: Any) -> Iterator[None]:
        """Note a fault that ends the block, and go on. One with no place gets the node's, or the place itself."""
        try:
            with located(place_of(node) or (node if isinstance(node, str) else "")):
                yield
        except Consequence:
            pass
        except InputError as error:
            self.add(error)

    def add(self, *errors: InputError) -> None:
        for error in errors:
            faults = error.faults if isinstance(error, SeveralFaults) else (error,)
            self._found.update((str(fault), fault) for fault in faults)

    def in_order(self) -> list[InputError]:
        return sorted(self._found.values(), key=lambda fault: split_place(fault.place))

    def listed(self, nodes: Iterable[Any], read: Callable[[Any], _Read]) -> list[_Read]:
        """Read each node, and return those that have no fault."""
        found = []
        for node in nodes:
            with self.noted(node):
                found.append(read(node))
        return found

    def named(self, nodes: Mapping[str, Any], read: Callable[[str, Any], _Read]) -> dict[str, _Read]:
        return dict(self.listed(nodes, lambda name: (str(name), read(name, nodes[name]))))

    def raise_any(self) -> None:
        if faults := self.in_order():
            raise SeveralFaults(faults) if len(faults) > 1 else faults[0]
