"""A made-up class, for trying out grading before the exam. Every name says that it is made up."""

import random
from collections.abc import Iterator
from itertools import cycle

from faker import Faker

from problemgen.classroom.answer_sheet import Handed
from problemgen.classroom.made_up_answers import typed_answers
from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.locales import message, say

MAX_STUDENTS = 10_000

_SHARES = {"exact": 20, "rounding": 25, "mistaken": 30, "careless": 20, "absent": 5}
# The share of the mistaken and the careless who also run out of time before the last problems.
_UNFINISHED = 0.4


def make_up_class(exam: Exam, count: int, seed: int) -> list[tuple[str, Handed]]:
    """Return each student with their kind. The tickets are dealt in order, and round again if need be."""
    if not 1 <= count <= MAX_STUDENTS:
        raise InputError(message("classes.too-many-made-up", most=MAX_STUDENTS))
    rng = random.Random(seed)
    # Even a small class has one student of each kind.
    kinds = [*_SHARES, *rng.choices(list(_SHARES), list(_SHARES.values()), k=count)][:count]
    rng.shuffle(kinds)
    students = []
    for kind, name, ticket in zip(kinds, _names(exam.lang, seed), cycle(exam.tickets)):
        answers = {} if kind == "absent" else typed_answers(ticket, kind, rng, exam.lang)
        if kind in ("mistaken", "careless") and rng.random() < _UNFINISHED:
            done = ticket.tasks[: rng.randint(1, len(ticket.tasks))]
            answers = {part.id: answers[part.id] for task in done for part in task.parts}
        students.append((kind, Handed(name, ticket, answers)))
    return students


def _names(lang: str, seed: int) -> Iterator[str]:
    fake = Faker(say("language.faker-locale", lang), providers=["faker.providers.person"], use_weighting=False)
    fake.seed_instance(seed)
    seen = set()
    while True:
        if fake.random.random() < 0.5:
            first, last = fake.first_name_female(), fake.last_name_female()
        else:
            first, last = fake.first_name_male(), fake.last_name_male()
        name = say("language.full-name", lang, first=first, last=last)
        if name not in seen:
            seen.add(name)
            yield f"{name} {say('classes.made-up-tag', lang)}"
