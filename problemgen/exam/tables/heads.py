"""Givens that a template has no place for: a pressure in metres of the liquid, and a constant that varies."""

from collections.abc import Collection
from dataclasses import replace

from problemgen.formula.tree import Name, op
from problemgen.locales import say
from problemgen.template.model import Branch, Draw, Equation, Quantity, Template
from problemgen.units import parse_unit

_SUFFIX = "_head"


def head_of(pressure: Quantity, template: Template) -> Quantity | None:
    """Return the quantity that states a pressure as a column of the problem's liquid, if it has a density `rho`."""
    is_pressure = not pressure.is_choice and pressure.dimension == parse_unit("Pa").dimension
    if not is_pressure or not {"rho", "g"} <= template.quantities.keys() or pressure.name in template.constants:
        return None
    return Quantity(
        name=pressure.name + _SUFFIX,
        title={lang: say("table.as-head", lang, pressure=title) for lang, title in pressure.title.items()},
        symbol={lang: "H_" + symbol.replace("_", "") for lang, symbol in pressure.symbol.items()},
        unit="m",
        signed=pressure.signed,
    )


def accepting(template: Template, given: Collection[str]) -> Template:
    """Return the template in which these heads exist, and these constants are givens like any other."""
    heads = {
        name: head
        for name, quantity in template.quantities.items()
        if name + _SUFFIX in given
        and name + _SUFFIX not in template.quantities
        and (head := head_of(quantity, template))
    }
    equations = [
        Equation(head.name, (Branch(Name(head.name), op("/", Name(name), op("*", Name("rho"), Name("g")))),))
        for name, head in heads.items()
    ]
    constants = {
        name: (Draw((number,), template.quantities[name].unit, is_range=True),)
        for name, number in template.constants.items()
        if name in given
    }
    return replace(
        template,
        quantities={**template.quantities, **{head.name: head for head in heads.values()}},
        equations=(*template.equations, *equations),
        constants={name: number for name, number in template.constants.items() if name not in constants},
        draws={**template.draws, **constants},
        places={**template.places, **{f"equations.{head.name}": template.places[""] for head in heads.values()}},
    )
