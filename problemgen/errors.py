"""The one error that users see, and the place that it points to."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from problemgen.locales import known_languages, message


class InputError(ValueError):
    """Something that a user supplied cannot be used. The message gives the place, the cause and the remedy."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause

    def followed_by(self, advice: str) -> "InputError":
        """Return the error with another sentence after its cause."""
        return InputError(f"{self.cause} {advice}", self.place) if advice else self


class Allowance:
    """A running count against a limit, for what is harmless singly and ruinous in bulk."""

    def __init__(self, limit: int, refusal: str) -> None:
        self._left = limit
        self._refusal = refusal

    def spend(self, amount: int, place: str = "") -> None:
        self._left -= amount
        if self._left < 0:
            raise InputError(self._refusal, place)


@contextmanager
def located(place: str) -> Iterator[None]:
    """Give this place to any InputError raised inside that has none of its own."""
    try:
        yield
    except InputError as error:
        error.place = error.place or place
        raise


def unknown(kind: str, name: str, known: Iterable[str], place: str = "") -> InputError:
    """Return the error for a misspelt name, with the likeliest correction or a short list to choose from.

    `kind` is a noun phrase in the current language, in the nominative.
    """
    names = list(known)
    close = [other for other in names if other.lower() == name.lower()] or get_close_matches(name[:100], names, n=1)
    if close:
        remedy = message("errors.did-you-mean", name=close[0])
    elif 0 < len(names) <= 30:
        remedy = message("errors.choose-from", names=", ".join(names))
    else:
        remedy = message("errors.check-spelling")
    return InputError(message("errors.unknown", kind=kind, name=name[:100], remedy=remedy), place)


def check_language(lang: str) -> str:
    """Return the code of a known language, and refuse any other."""
    if lang not in known_languages():
        raise unknown(message("errors.language"), lang, known_languages())
    return lang
