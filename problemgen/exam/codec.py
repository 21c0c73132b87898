"""Frozen dataclasses to JSON and back, by their type hints. A field at its default is left out."""

import json
from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, cast, get_args, get_origin, get_type_hints

from problemgen.formula.parse import parse_stored
from problemgen.formula.tree import Expr

_T = TypeVar("_T")
_Decoder = Callable[[Any], Any]


def encode(value: Any) -> Any:
    if isinstance(value, (str, int, float, NoneType)):
        return value
    if isinstance(value, (tuple, list)):
        return [encode(item) for item in value]
    if isinstance(value, (Expr, Decimal)):
        return str(value)
    if isinstance(value, (dict, Mapping)):
        return {str(key): encode(item) for key, item in value.items()}
    defaults = _defaults(cast(Any, type(value)))
    return {name: encode(item) for name, default in defaults.items() if (item := getattr(value, name)) != default}


def decode(kind: type[_T], data: Any) -> _T:
    """Raises TypeError, ValueError, LookupError or ArithmeticError for data of the wrong shape."""
    decoded: _T = _decoder(cast(Any, kind))(data)
    return decoded


def sharing_decoder(kind: type[_T]) -> Callable[[dict[str, Any]], _T]:
    """For many records of one kind. A field that is spelled as an earlier one was is decoded once, and shared."""
    hints, seen = _hints(cast(Any, kind)), dict[tuple[str, str], Any]()

    def field(name: str, data: Any) -> Any:
        if (key := (name, json.dumps(data))) not in seen:
            seen[key] = _decoder(hints[name])(data)
        return seen[key]

    return lambda data: kind(**{name: field(name, value) for name, value in data.items()})


@cache
def _defaults(kind: Any) -> dict[str, Any]:
    return {
        field.name: field.default if field.default_factory is MISSING else field.default_factory()
        for field in fields(kind)
    }


@cache
def _decoder(kind: Any) -> _Decoder:
    origin, args = get_origin(kind), get_args(kind)
    if kind is Any:
        return lambda data: data
    if kind is Expr:
        return lambda data: parse_stored(_checked(data, str))
    if kind is Decimal:
        return lambda data: Decimal(_checked(data, str))
    if hasattr(kind, "__dataclass_fields__"):
        return lambda data: _record(kind, _checked(data, dict))
    if origin in (UnionType, Union):
        return lambda data: _decoder(_alternative(args, data))(data)
    if origin is Literal:
        return lambda data: args[args.index(data)]
    if origin is Mapping:
        item = _decoder(args[1])
        return lambda data: {key: item(value) for key, value in _checked(data, dict).items()}
    if origin is tuple:
        item = _decoder(args[0])
        return lambda data: tuple(map(item, _checked(data, list)))
    if kind is float:
        return lambda data: float(_checked(data, int | float))
    return lambda data: _checked(data, kind)


@cache
def _hints(kind: Any) -> dict[str, Any]:
    return get_type_hints(kind)


def _record(kind: Any, data: dict[str, Any]) -> Any:
    return kind(**{name: _decoder(_hints(kind)[name])(value) for name, value in data.items()})


def _alternative(kinds: tuple[Any, ...], data: Any) -> Any:
    """Which member of a union the data is: records are told apart by their fields."""
    if data is None:
        return NoneType if NoneType in kinds else kinds[0]
    if isinstance(data, dict):
        records = (
            kind for kind in kinds if hasattr(kind, "__dataclass_fields__") and data.keys() <= _hints(kind).keys()
        )
        return next(records, kinds[0])
    return str if isinstance(data, str) and str in kinds else kinds[0]


def _checked(data: Any, kind: Any) -> Any:
    if not isinstance(data, kind):
        raise TypeError(f"unexpected value {str(data)[:40]!r}")
    return data
