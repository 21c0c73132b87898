"""The options that a format may declare. The command line, Python and the web app all read them here.

An option has the phrase `export.option-<name>`, and each of its choices `export.option-<name>-<choice>`.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from problemgen.errors import InputError, located, unknown
from problemgen.locales import message, say

_DAY_FIRST = re.compile(r"^(\d\d?)\.(\d\d?)\.(\d{4})")
_MOMENT = re.compile(r"\d{4}-\d\d-\d\d(?P<time>[T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?)?")
_SWITCH = {"true": True, "on": True, "yes": True, "1": True, "false": False, "off": False, "no": False, "0": False}


@dataclass(frozen=True)
class ExportOption:
    name: str
    """One word: the flag without its dashes, the Python keyword, and the form's field."""
    kind: Literal["switch", "several", "whole", "moment"]
    """Its value is a bool, a tuple of `choices` in their order, an int from 1 to `most`, or an aware datetime."""
    default: Any = None
    choices: tuple[str, ...] = ()
    most: int = 0

    def title(self, lang: str) -> str:
        return say(f"export.option-{self.name}", lang)

    def choice_title(self, choice: str, lang: str) -> str:
        return say(f"export.option-{self.name}-{choice}", lang)

    def read(self, given: object) -> Any:
        """Return the value of what was typed or passed. Nothing, or empty text, means the default."""
        text = ",".join(map(str, given)) if isinstance(given, list | tuple) else str(given).strip()
        if given is None or not text:
            return self.default
        match self.kind:
            case "switch":
                return _SWITCH[_one_of(text.lower(), _SWITCH)]
            case "several":
                named = {_one_of(word, self.choices) for word in re.findall(r"[^,;\s]+", text) or [text]}
                return tuple(choice for choice in self.choices if choice in named)
            case "whole":
                if not (re.fullmatch("[0-9]{1,9}", text) and 1 <= int(text) <= self.most):
                    raise InputError(message("export.not-whole", most=self.most))
                return int(text)
            case "moment":
                return _moment(text)


@dataclass(frozen=True)
class ExportRequest:
    """What a writer is told beside the exam."""

    options: Mapping[str, Any] = field(default_factory=dict)
    """A value for each option that the format declares."""
    is_printed: bool = True
    """False for an exam that was drawn just for this export, so that nobody holds its tickets."""


def read_options(declared: Sequence[ExportOption], given: Mapping[str, object], to: str) -> dict[str, Any]:
    """Return a value for every declared option, and refuse one that the format `to` does not have."""
    names = [option.name for option in declared]
    for name in given:
        if name not in names:
            phrase = "export.other-options" if names else "export.no-options"
            raise InputError(message(phrase, to=to, names=", ".join(names)), name)
    values = {}
    for option in declared:
        with located(option.name):
            values[option.name] = option.read(given.get(option.name))
    return values


def _one_of(word: str, known: Iterable[str]) -> str:
    if word not in known:
        raise unknown(message("export.value"), word, known)
    return word


def _moment(text: str) -> datetime:
    """Read `2027-06-01 18:00` or `1.06.2027 18:00`, by this computer's clock unless an offset such as +03:00 follows.

    A bare date is refused: it could mean the day's start or its end.
    """
    iso = _DAY_FIRST.sub(lambda day: f"{day[3]}-{day[2]:0>2}-{day[1]:0>2}", " ".join(text.split()))
    iso = re.sub(r" (?=\d:)", " 0", iso)
    try:
        if (found := _MOMENT.fullmatch(iso)) and found["time"] and "2000" <= iso < "2100":
            moment = datetime.fromisoformat(re.sub(r" (?=[Z+-])", "", iso))
            return moment if moment.tzinfo else moment.astimezone()
    except ValueError:
        pass
    raise InputError(message("export.not-a-moment"))
