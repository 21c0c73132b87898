"""Answering a problem in several attempts, and drawing one to practise on. The terminal and the web share this."""

import math
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import groupby

from problemgen.errors import InputError, unknown
from problemgen.exam.model import Marking, Part, Task, Ticket
from problemgen.grading.marking import mark
from problemgen.grading.marks import PartMark, Verdict
from problemgen.kinds import OpenField, kind_of
from problemgen.locales import message, say
from problemgen.render.document import Entry
from problemgen.render.writers import plain
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.template.listing import Listed, list_templates
from problemgen.units.reading import LONGEST
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.model import Value

PRACTICE_NUMBERS = range(1, 1_000_000)
"""A practice variant's number is its seed. No seed that is chosen for an exam is this small."""

OWN = "own"
"""The family of the templates that a teacher writes in the web app."""

_IN_COURSE_ORDER = (
    "fluid", "manometer", "statics", "plate", "flow", "meter", "pipeline",
    "nozzle", "supply", "hammer", "channel", "pump", "system", "drive",
)  # fmt: skip


@dataclass(frozen=True)
class Topic:
    family: str
    templates: tuple[Listed, ...]

    def title(self, lang: str) -> str:
        return say(f"practice.topic-{self.family}", lang) if self.family in (*_IN_COURSE_ORDER, OWN) else self.family


@dataclass(frozen=True)
class Standing:
    """A part's last readable answer and its mark. The database stores these fields by name."""

    typed: str = ""
    verdict: Verdict = "blank"
    score: float = 0.0
    read: Value | None = None
    hint: str = ""
    reason: str = ""
    used: int = 0
    """Attempts."""
    best: float = 0.0
    """The score that counts, so that trying again never costs points."""
    mistake: str = ""
    """The reason for the last wrong answer, or `wrong` if none was found. It stays once the part is put right."""
    advice: str = ""
    """The hint that came with that answer."""

    def is_settled(self, part: Part) -> bool:
        return self.verdict == "correct" and self.score >= part.points

    def as_mark(self, part: Part) -> PartMark:
        return PartMark(part, self.typed, self.verdict, self.best, self.read, self.hint, self.reason)


Standings = Mapping[str, Standing]
"""By part id. A part that was never answered is left out."""


@dataclass(frozen=True)
class Unread:
    typed: str
    cause: str


@dataclass(frozen=True)
class Attempt:
    standings: Standings
    counted: tuple[str, ...]
    """The parts at which it used an attempt."""
    unread: Mapping[str, Unread]
    refused: tuple[str, ...]
    """The parts with a new answer and no attempt left. Those answers are not looked at."""


def attempt(
    task: Task, earlier: Standings, typed: Mapping[str, str], rules: Marking, lang: str, limit: int | None = None
) -> Attempt:
    """Mark each new, readable answer, which uses one of its part's attempts. `2.60` after `2,6` is not new.

    Nothing else is compared with the key, so whatever is free also tells nothing about it.
    """
    fresh, unread, refused = {}, {}, []
    for part in task.parts:
        is_open = isinstance(kind_of(part).field(lang), OpenField)
        text = typed.get(part.id, "").strip()[: OpenField.longest if is_open else LONGEST + 1]
        standing = earlier.get(part.id, Standing())
        if text in ("", standing.typed) or standing.is_settled(part):
            continue
        is_spent = limit is not None and standing.used >= kind_of(part).attempts(limit)
        try:
            is_same = not is_open and _is_same(kind_of(part).read(text, lang).value, standing.read)
            # Under a rule on units or figures, the same value written better is a new answer.
            if is_same and marked(task, earlier, {part.id: text}, rules, lang)[part.id].score <= standing.score:
                continue
        except InputError as error:
            if not is_spent:
                unread[part.id] = Unread(text, error.cause)
                continue
        if is_spent:
            refused.append(part.id)
        else:
            fresh[part.id] = text
    standings = marked(task, earlier, fresh, rules, lang) if fresh else earlier
    return Attempt(standings, tuple(fresh), unread, tuple(refused))


def _is_same(value: Value, earlier: Value | None) -> bool:
    if isinstance(value, str) or earlier is None or isinstance(earlier, str):
        return value == earlier
    return math.isclose(value, earlier, rel_tol=1e-12)


def marked(task: Task, earlier: Standings, fresh: Mapping[str, str], rules: Marking, lang: str) -> Standings:
    """Mark the fresh answers, and the earlier ones again beside them, since one may carry another's error."""
    answers = {part: standing.typed for part, standing in earlier.items()} | dict(fresh)
    standings = {}
    for judged in mark(Ticket(1, (task,)), answers, rules, lang, by_student=True).parts:
        if (part := judged.part.id) in answers:
            before = earlier.get(part, Standing())
            is_wrong = judged.verdict == "wrong"
            mistake = (judged.reason or "wrong", judged.hint) if is_wrong else (before.mistake, before.advice)
            standings[part] = Standing(
                judged.typed, judged.verdict, judged.score, judged.read, judged.hint, judged.reason,
                used=before.used + (part in fresh), best=max(before.best, judged.score),
                mistake=mistake[0], advice=mistake[1],
            )  # fmt: skip
    return standings


def marked_again(task: Task, earlier: Standings, lang: str) -> Standings:
    """Mark stored answers again, after a change of language or template. What cannot be read is dropped."""
    kept = {part.id: earlier[part.id] for part in task.parts if part.id in earlier}
    return {part: one for part, one in marked(task, kept, {}, Marking(), lang).items() if one.read is not None}


def is_solved(task: Task, standings: Standings) -> bool:
    return all(standings.get(part.id, Standing()).is_settled(part) for part in task.parts)


@cache
def topics() -> tuple[Topic, ...]:
    def place(listed: Listed) -> tuple[int, str]:
        return (*_IN_COURSE_ORDER, listed.family).index(listed.family), listed.family

    families = groupby(sorted(list_templates(), key=place), lambda listed: listed.family)
    return tuple(Topic(family, tuple(templates)) for family, templates in families)


def new_number() -> int:
    return secrets.choice(PRACTICE_NUMBERS)


@lru_cache(maxsize=1024)
def practice_task(template: str, number: int) -> Task:
    """Draw a practice variant, of a shipped template only, so that a link cannot name a file."""
    if template not in shipped_templates():
        raise unknown(message("practice.template"), template, shipped_templates())
    if number not in PRACTICE_NUMBERS:
        raise InputError(message("practice.bad-number", most=PRACTICE_NUMBERS[-1]))
    return task_of(_source(template), number)


def task_of(source: Source, number: int) -> Task:
    """Draw the practice variant with this number. Each of its parts is worth a point."""
    problem = Dealer([source], number).deal()
    return Task(1, len(problem.blueprint.find), problem)


@cache
def _source(template: str) -> Source:
    loaded = load_template(template)
    return Source(loaded, tuple(loaded.asks))


def plain_label(entry: Entry) -> str:
    """Return a part's label as plain text, for a terminal and for a screen reader, which skips formulas."""
    label = " — ".join(filter(None, (plain.line(entry.label), entry.name)))
    return f"{entry.letter}) {label}" if entry.letter else label
