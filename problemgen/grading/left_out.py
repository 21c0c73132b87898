"""A term or factor left out, as a cause of wrong answers, with a hint that names it."""

from collections.abc import Iterator, Sequence

from problemgen.formula.tree import Call, Name
from problemgen.grading.causes import LEFT_OUT, RARE, Cause
from problemgen.locales import pick, say
from problemgen.solver.omissions import Omission
from problemgen.units import parse_unit
from problemgen.variants.model import Blueprint, Problem


def left_out(problem: Problem, lang: str) -> Iterator[Cause]:
    """Yield a cause for each omission, the smaller parts first."""
    for omission, values in sorted(problem.left_out, key=lambda item: len(item[0].names)):
        weight = LEFT_OUT if omission.names or omission.role == "term" else RARE
        hint = hint_for(omission, problem.blueprint, lang)
        yield Cause(f"left-out:{omission.id}", hint, values, weight, frozenset(omission.names))


def hint_for(omission: Omission, blueprint: Blueprint, lang: str) -> str:
    """Say what was forgotten, by the names that the ticket and the solution use."""
    own = [name for name in omission.own_names if name not in blueprint.constants]
    # Nobody forgets the angle in G · cos α: they forget the weight.
    telling = [name for name in own if not parse_unit(blueprint.quantities[name].unit).is_angle]
    titles = _titles(telling or own or omission.names, blueprint, lang)
    if not titles:
        return say(f"marking.left-out-number-{omission.role}", lang)
    if isinstance(omission.part, Name):
        key = "quantity"
    elif isinstance(omission.part, Call) and omission.role == "factor":
        key = omission.part.function
    else:
        key = "term" if len(titles) == 1 else "term-of-many"
    listed = titles[-1] if len(titles) == 1 else say("marking.and", lang, first=", ".join(titles[:-1]), last=titles[-1])
    return say(f"marking.left-out-{key}", lang, names=listed)


def _titles(names: Sequence[str], blueprint: Blueprint, lang: str) -> list[str]:
    titles = (pick(blueprint.quantities[name].title, lang) for name in names)
    return [say("marking.named", lang, name=title) for title in dict.fromkeys(titles)]
