"""exam.json: an exam frozen whole, so that marking and exporting need neither the templates nor a new draw.

Field names in the model are the file's keys. Renaming one changes the format, and needs a migration here.
"""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from problemgen.errors import InputError
from problemgen.exam.codec import decode, encode, sharing_decoder
from problemgen.exam.model import Exam, Task, Ticket
from problemgen.exam.soundness import check_exam, task_check
from problemgen.files.text import read_text
from problemgen.template.images import with_image_data
from problemgen.units import parse_unit
from problemgen.variants.model import Blueprint, Problem, Stated

FORMAT = 1
FILE_NAME = "exam.json"
MAX_BYTES = 500_000_000


def to_json(exam: Exam) -> str:
    numbers: dict[int, int] = {}
    blueprints: list[Any] = []
    images: dict[str, int] = {}
    for task in (task for ticket in exam.tickets for task in ticket.tasks):
        if id(task.problem.blueprint) not in numbers:
            numbers[id(task.problem.blueprint)] = len(blueprints)
            blueprints.append(_blueprint_data(task.problem.blueprint, images))
    tickets = [
        {
            **encode(replace(ticket, tasks=())),
            "tasks": [_task_data(task, numbers[id(task.problem.blueprint)]) for task in ticket.tasks],
        }
        for ticket in exam.tickets
    ]
    data = {"format": FORMAT, **encode(replace(exam, tickets=())), "tickets": tickets, "blueprints": blueprints}
    data |= {"images": list(images)} if images else {}
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False) + "\n"


def from_json(text: str, place: str = FILE_NAME) -> Exam:
    data = _parsed(text, place)
    with _checking(place):
        return _exam(data)


def read_exam(folder: Path) -> Exam:
    path = _exam_file(folder)
    return from_json(read_text(path, MAX_BYTES), str(path))


def read_ticket(folder: Path, variant: int) -> tuple[Exam, Ticket]:
    """The exam without its tickets, and this one. Much quicker than reading them all."""
    path = _exam_file(folder)
    data = _parsed(read_text(path, MAX_BYTES), str(path))
    with _checking(str(path)):
        is_there = 1 <= variant <= len(data["tickets"])
        exam = _exam(data, variant if is_there else None)
    return replace(exam, tickets=()), exam.ticket(1 if is_there else variant)


def _exam_file(folder: Path) -> Path:
    path = folder if folder.is_file() else folder / FILE_NAME
    if not path.is_file():
        raise InputError(f"there is no {FILE_NAME} here. Name a folder that `problemgen build` wrote.", str(folder))
    return path


def _parsed(text: str, place: str) -> dict[str, Any]:
    with _checking(place):
        data: dict[str, Any] = json.loads(text, parse_constant=_no_number)
        stated = data.pop("format")
        if not isinstance(stated, int):
            raise TypeError("the format")
    if stated != FORMAT:
        raise InputError(
            f"this exam is in format {stated}, and this problemgen reads format {FORMAT}. Upgrade problemgen.", place
        )
    return data


def _no_number(word: str) -> None:
    raise ValueError(word)


@contextmanager
def _checking(place: str) -> Iterator[None]:
    try:
        yield
    except (TypeError, ValueError, LookupError, ArithmeticError, AttributeError, RecursionError) as error:
        raise InputError(
            f"the file is damaged ({str(error)[:100]}). Restore it from a copy, or build the exam again with the seed "
            "on its key.",
            place,
        ) from None


def _blueprint_data(blueprint: Blueprint, images: dict[str, int]) -> Any:
    """An image is stored once, and each blueprint that shows it holds only its number."""
    data = encode(blueprint)
    return data | {"figure": with_image_data(data["figure"], lambda image: images.setdefault(image, len(images)))}


def _task_data(task: Task, blueprint: int) -> dict[str, Any]:
    problem = task.problem
    return {
        "points": task.points,
        "blueprint": blueprint,
        "values": problem.values,
        "stated": {name: [str(stated.number), stated.unit] for name, stated in problem.stated.items()},
        "tolerances": problem.tolerances,
        "mistaken": problem.mistaken,
    }


def _exam(data: dict[str, Any], only: int | None = None) -> Exam:
    """With all of its tickets or only one, and the blueprints that they need."""
    images, stored = data.pop("images", []), data.pop("blueprints")
    decode_blueprint = sharing_decoder(Blueprint)

    @cache
    def blueprint(number: int) -> tuple[Blueprint, Callable[[Task], None]]:
        figure = with_image_data(stored[number]["figure"], images.__getitem__)
        decoded = decode_blueprint(stored[number] | {"figure": figure})
        return decoded, task_check(decoded)

    def ticket(variant: int) -> Ticket:
        own = data["tickets"][variant - 1]
        if own["variant"] != variant:
            raise ValueError(f"the number of variant {variant}")
        tasks = (_task(number, task, *blueprint(task["blueprint"])) for number, task in enumerate(own["tasks"], 1))
        return replace(decode(Ticket, {**own, "tasks": []}), tasks=tuple(tasks))

    variants = range(1, len(data["tickets"]) + 1) if only is None else [only]
    exam = replace(decode(Exam, {**data, "tickets": []}), tickets=tuple(map(ticket, variants)))
    check_exam(exam)
    return exam


def _task(number: int, data: dict[str, Any], blueprint: Blueprint, check: Callable[[Task], None]) -> Task:
    values, tolerances = dict(data["values"]), {name: float(band) for name, band in data["tolerances"].items()}
    stated = {name: _stated(digits, unit) for name, (digits, unit) in data["stated"].items()}
    task = Task(number, float(data["points"]), Problem(blueprint, values, stated, tolerances, dict(data["mistaken"])))
    check(task)
    return task


@lru_cache(maxsize=8192)
def _stated(digits: str, unit: str) -> Stated:
    """Tickets draw their givens from the same short lists."""
    number = Decimal(digits)
    if not number.is_finite() or abs(number.adjusted()) > 400:
        raise ValueError("a given")
    return Stated(number, parse_unit(unit).id)
