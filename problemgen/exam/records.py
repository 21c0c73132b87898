"""An exam as the records of exam.json, and back. msgspec checks their types; a field at its default is left out.

Field names in the model are the file's keys. Renaming one changes the format, and needs a migration here.
"""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields, is_dataclass, replace
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar, get_type_hints

import msgspec

from problemgen.exam.model import LATIN, Amendment, Correction, Exam, Marking, Ruling, Task, Ticket
from problemgen.exam.soundness import task_check
from problemgen.formula.parse import parse_stored
from problemgen.formula.tree import Expr
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.template.images import with_image_data
from problemgen.variants.model import Blueprint, PlannedSweep, Problem, Stated, Value

_T = TypeVar("_T")
_hints = cache(get_type_hints)


class _TaskRecord(msgspec.Struct, forbid_unknown_fields=True):
    points: float
    blueprint: int
    values: Mapping[str, Value]
    stated: Mapping[str, tuple[Decimal, str]]
    tolerances: Mapping[str, float]
    mistaken: Mapping[str, Mapping[str, Value]]
    table_row: str = ""
    rulings: Mapping[str, Ruling] = {}
    letters: str = LATIN


def exam_record(exam: Exam) -> dict[str, Any]:
    """Return the exam as JSON data. Each blueprint and each image is stored once, and referred to by its number."""
    blueprints: dict[int, tuple[int, Blueprint]] = {}
    images: dict[str, int] = {}

    def plain(value: Any) -> Any:
        if isinstance(value, Task):
            blueprint = value.problem.blueprint
            return _task_record(value, blueprints.setdefault(id(blueprint), (len(blueprints), blueprint))[0])
        if isinstance(value, (tuple, list)):
            return [plain(item) for item in value]
        if isinstance(value, (Expr, Decimal)):
            return str(value)
        if isinstance(value, Mapping):
            return {str(key): plain(item) for key, item in value.items()}
        if is_dataclass(value):
            return {name: plain(item) for name, item in _changed_fields(value).items()}
        return value

    data = {**plain(exam), "blueprints": [plain(blueprint) for _, blueprint in blueprints.values()]}
    for record in data["blueprints"]:
        record["figure"] = with_image_data(record["figure"], lambda image: images.setdefault(image, len(images)))
    return data | ({"images": list(images)} if images else {})


def _changed_fields(value: Any) -> dict[str, Any]:
    defaults = {f.name: f.default if f.default_factory is MISSING else f.default_factory() for f in fields(value)}
    return {name: item for name, default in defaults.items() if (item := getattr(value, name)) != default}


def _task_record(task: Task, blueprint: int) -> dict[str, Any]:
    problem = task.problem
    stated = {name: (str(stated.number), stated.unit) for name, stated in problem.stated.items()}
    optional = {"table_row": task.table_row, "rulings": task.rulings, "letters": task.letters != LATIN and task.letters}
    return {
        "points": task.points,
        "blueprint": blueprint,
        "values": problem.values,
        "stated": stated,
        "tolerances": problem.tolerances,
        "mistaken": problem.mistaken,
    } | {name: value for name, value in optional.items() if value}


class ExamReader:
    """Reads the records of one file, and only those blueprints that its tickets need.

    Data of the wrong shape raises TypeError, ValueError, LookupError, ArithmeticError or AttributeError.
    """

    def __init__(self, blueprints: list[Any], images: list[str]) -> None:
        self._records, self._images = blueprints, images
        self._blueprints: dict[int, tuple[Blueprint, Callable[[Task], None]]] = {}

    def exam(self, data: dict[str, Any]) -> Exam:
        return _read(
            Exam,
            data,
            tickets=self._tickets(data["tickets"]),
            marking=_read(Marking, data.get("marking", {})),
            amendments=tuple(map(self._amendment, data.get("amendments", ()))),
            original=self.exam(data["original"]) if "original" in data else None,
        )

    def ticket(self, variant: int, data: dict[str, Any]) -> Ticket:
        if data["variant"] != variant:
            raise ValueError(f"variant {variant}")
        records = msgspec.convert(data["tasks"], list[_TaskRecord])
        return _read(Ticket, data, tasks=tuple(self._task(*numbered) for numbered in enumerate(records, 1)))

    def _tickets(self, records: list[Any]) -> tuple[Ticket, ...]:
        return tuple(self.ticket(*numbered) for numbered in enumerate(records, 1))

    def _amendment(self, data: dict[str, Any]) -> Amendment:
        amendment = _read(Amendment, data, correction=None)
        if record := data.get("correction"):
            return replace(amendment, correction=_read(Correction, record, tickets=self._tickets(record["tickets"])))
        return amendment

    def _task(self, number: int, record: _TaskRecord) -> Task:
        if record.blueprint not in self._blueprints:
            blueprint = self._blueprint(self._records[record.blueprint])
            self._blueprints[record.blueprint] = blueprint, task_check(blueprint)
        blueprint, check = self._blueprints[record.blueprint]
        stated = {name: Stated(*pair) for name, pair in record.stated.items()}
        problem = Problem(blueprint, record.values, stated, record.tolerances, record.mistaken)
        task = Task(number, record.points, problem, record.table_row, record.rulings, record.letters)
        check(task)
        return task

    def _blueprint(self, data: dict[str, Any]) -> Blueprint:
        figure = with_image_data(data["figure"], self._images.__getitem__)
        sweeps = tuple(_read(PlannedSweep, sweep) for sweep in data["sweeps"])
        return _read(Blueprint, data | {"figure": figure}, sweeps=sweeps)


def _read(kind: type[_T], data: dict[str, Any], **ready: Any) -> _T:
    """Return a model from its record, taking the `ready` fields as they are. An unknown key raises KeyError."""
    hints = _hints(kind)  # type: ignore[arg-type]
    return kind(**{name: _field(value, hints[name]) for name, value in data.items() if name not in ready}, **ready)


def _field(data: Any, kind: Any) -> Any:
    if kind == Plan:
        # Their records carry no tag by which msgspec could tell them apart.
        return tuple(_read(Loop, step) if "steps" in step else _read(Step, step) for step in data)
    return msgspec.convert(data, kind, str_keys=True, dec_hook=lambda _, text: parse_stored(text))
