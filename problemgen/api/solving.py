"""Solving and sampling a template by its name."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from problemgen.errors import located, unknown
from problemgen.locales import message
from problemgen.template.amounts import read_given
from problemgen.template.library import load_template
from problemgen.template.model import ASK, Quantity, Template
from problemgen.units import parse_unit
from problemgen.variants.dealer import Dealer, Source, check_count
from problemgen.variants.model import Problem, Value
from problemgen.variants.schemes import with_scheme, with_scheme_spelled
from problemgen.variants.solve import Solved, solve


def solve_typed(template: Template, typed: Mapping[str, float | str], lang: str = "en") -> Solved:
    """Work out all that follows from typed values. Text may carry a unit; a bare number is SI."""
    template, typed = with_scheme(template, typed), with_scheme_spelled(template, typed)
    given: dict[str, Value] = {}
    for name, value in typed.items():
        if name == ASK:
            given[name] = value
            continue
        if name not in template.quantities:
            raise unknown(message("planning.quantity-of", template=template.id), name, template.quantities)
        with located(f"{name}={value}"):
            given[name] = _read(value, template.quantities[name], lang)
    return solve(template, given)


def sample(name: str | Path, count: int, seed: int, ask: str | None = None) -> Iterator[Problem]:
    template = load_template(name)
    if ask is not None and ask not in template.asks:
        raise unknown(message("planning.ask-of", template=template.id), ask, template.asks)
    check_count(count)
    dealer = Dealer([Source(template, (ask,) if ask else tuple(template.asks))], seed)
    with located(template.places[""]):
        for _ in range(count):
            yield dealer.deal()


def _read(value: float | str, quantity: Quantity, lang: str) -> Value:
    if quantity.is_choice:
        return str(value).strip()
    if isinstance(value, str):
        return read_given(value, quantity, lang, parse_unit(quantity.unit).si).value
    return float(value)
