"""exam.json: an exam frozen whole, so that marking and exporting need neither the templates nor a new draw.

Field names in the model are the file's keys. Renaming one changes the format, and needs a migration here.
"""

import json
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from problemgen.errors import InputError
from problemgen.exam.codec import decode, encode
from problemgen.exam.model import Exam, Task, Ticket
from problemgen.files.text import read_text
from problemgen.template.images import with_image_data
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
    try:
        data = json.loads(text)
        stated = data.pop("format")
        if stated == FORMAT:
            return _exam(data)
    except (TypeError, ValueError, LookupError, ArithmeticError, AttributeError, RecursionError) as error:
        raise InputError(
            f"the file is damaged ({error}). Restore it from a copy, or build the exam again with the seed on its key.",
            place,
        ) from None
    raise InputError(
        f"this exam is in format {stated}, and this problemgen reads format {FORMAT}. Upgrade problemgen.", place
    )


def read_exam(folder: Path) -> Exam:
    path = folder if folder.is_file() else folder / FILE_NAME
    if not path.is_file():
        raise InputError(f"there is no {FILE_NAME} here. Name a folder that `problemgen build` wrote.", str(folder))
    return from_json(read_text(path, MAX_BYTES), str(path))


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


def _exam(data: dict[str, Any]) -> Exam:
    images = data.pop("images", [])
    blueprints = [
        decode(Blueprint, blueprint | {"figure": with_image_data(blueprint["figure"], images.__getitem__)})
        for blueprint in data.pop("blueprints")
    ]
    tickets = tuple(
        replace(
            decode(Ticket, {**ticket, "tasks": []}),
            tasks=tuple(_task(number, task, blueprints) for number, task in enumerate(ticket["tasks"], 1)),
        )
        for ticket in data["tickets"]
    )
    return replace(decode(Exam, {**data, "tickets": []}), tickets=tickets)


def _task(number: int, data: dict[str, Any], blueprints: list[Blueprint]) -> Task:
    blueprint = blueprints[data["blueprint"]]
    values, tolerances = dict(data["values"]), {name: float(band) for name, band in data["tolerances"].items()}
    for name in blueprint.find:
        if not isinstance(values[name], str if blueprint.quantities[name].options else int | float):
            raise TypeError(f"the key of {name}")
    stated = {name: Stated(Decimal(digits), unit) for name, (digits, unit) in data["stated"].items()}
    return Task(number, float(data["points"]), Problem(blueprint, values, stated, tolerances, dict(data["mistaken"])))
