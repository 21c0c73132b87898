"""Going along a chain: checking one that is listed, drawing one, and listing all that can be drawn."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from problemgen.errors import Allowance, InputError, unknown
from problemgen.files.yaml import place_of
from problemgen.locales import current_language, message, pick
from problemgen.template.chains.elements import MAX_CHAIN, Chain, Element
from problemgen.template.chains.titles import titled
from problemgen.template.chains.variables import MAX_LENGTH, Variables, added, filled_word, holds, worked_out

JOINT = "+"
"""Between the elements in a scheme's name."""
MAX_TRIALS = 5000
"""How many elements may be tried on the way to one sound scheme."""

_MOST_SUGGESTED = 20
_Thing = TypeVar("_Thing")


@dataclass(frozen=True)
class Link:
    """An element in its place, with the case that applies and the variables before and after it."""

    parts: tuple[Element, ...]
    before: Variables
    after: Variables


def split_scheme(scheme: str) -> list[str]:
    """Return the elements in a scheme's name. Commas or spaces may part them too."""
    return re.findall(r"[^\s,;+]+", scheme)


def follow(chain: Chain, names: Sequence[str]) -> list[Link]:
    """Return the links of a listed scheme and then the finish, or say why it is not sound."""
    if not 1 <= len(names) <= MAX_CHAIN:
        raise InputError(message("schemes.length", limit=MAX_CHAIN))
    links, variables = [], chain.start
    for number, name in enumerate(names, 1):
        if name not in chain.elements:
            raise unknown(message("schemes.element"), name, chain.elements, place_of(name))
        if not (link := _link(chain.elements[name], variables)):
            (shown,), why = titled([chain.elements[name]]), _why_not(chain, chain.elements[name], variables)
            raise InputError(message("schemes.misplaced", name=shown, number=number, why=why), place_of(name))
        links.append(link)
        variables = link.after
    if not (finish := _link(chain.finish, variables)):
        raise InputError(message("schemes.unsound", why=_why_not(chain, chain.finish, variables)), place_of(names[-1]))
    return [*links, finish]


def draw_scheme(chain: Chain, rng: Random) -> str:
    """Return the name of a sound scheme, filling the places of one order at random and starting again at a dead end."""
    trials = Allowance(MAX_TRIALS, message("schemes.none-sound"))
    while True:
        names, variables = [], chain.start
        for place in _shuffled(chain.orders, rng)[0]:
            # An optional place is filled whenever something fits, so that the schemes are of one length.
            for element in _shuffled([one for one in place if one], rng):
                trials.spend(1, chain.place)
                if link := _link(element, variables):
                    names.append(element.name)
                    variables = link.after
                    break
            else:
                if None not in place:
                    break
        else:
            if _may_be_drawn(chain, variables):
                return JOINT.join(names)
        trials.spend(1, chain.place)


def all_schemes(chain: Chain) -> Iterator[str]:
    """Yield the name of every scheme that can be drawn, once for each order that gives it."""

    def after(names: list[str], variables: Variables, places: Sequence[Sequence[Element | None]]) -> Iterator[str]:
        if not places:
            yield from [JOINT.join(names)] if _may_be_drawn(chain, variables) else []
            return
        links = [link for element in places[0] if element and (link := _link(element, variables))]
        for link in links:
            yield from after([*names, link.parts[0].name], link.after, places[1:])
        if not links and None in places[0]:
            yield from after(names, variables, places[1:])

    for order in chain.orders:
        yield from after([], chain.start, order)


def _shuffled(things: Sequence[_Thing], rng: Random) -> list[_Thing]:
    """Shuffle by `random` alone, the one method whose numbers Python keeps from version to version."""
    return sorted(things, key=lambda thing: rng.random())


def _may_be_drawn(chain: Chain, variables: Variables) -> bool:
    finish = _link(chain.finish, variables)
    return finish is not None and all(holds(condition, finish.after) for condition in chain.drawn)


def _link(element: Element, before: Variables) -> Link | None:
    """Put an element after these variables, or return None if it does not fit there."""
    if (after := _changed(element, {**before, **element.own})) is None:
        return None
    if not element.cases:
        return Link((element,), before, after)
    for case in element.cases:
        if (after_case := _changed(case, after)) is not None:
            return Link((element, case), before, after_case)
    return None


def _changed(step: Element, before: Variables) -> Variables | None:
    if not all(holds(condition, before) for condition, _ in step.needs):
        return None
    after = dict(before)
    for name in step.counts:
        after[name] = added(after.get(name), "1")
    for written, node in (*step.sets.items(), *step.adds.items()):
        name, value = str(filled_word(written, after)), worked_out(node, after)
        after[name] = value = added(after.get(name), value) if step.adds.get(written) is node else value
        if max(map(len, [value] if isinstance(value, str) else value.values())) > MAX_LENGTH:
            raise InputError(message("schemes.too-long", name=name[:60], limit=MAX_LENGTH), place_of(node))
    return after


def _why_not(chain: Chain, element: Element, variables: Variables) -> str:
    """Give the author's reason or else the condition that fails, and name what could come next."""
    own = {**variables, **element.own}
    failed = next(((condition, reason) for condition, reason in element.needs if not holds(condition, own)), None)
    if failed is None:
        why = message("schemes.no-case")
    elif failed[1]:
        why = pick(failed[1], current_language())
    else:
        why = message("schemes.needs", condition=failed[0], filled=filled_word(failed[0], own))
    fitting = titled(other for other in chain.elements.values() if _link(other, variables))
    shown = ", ".join(fitting[:_MOST_SUGGESTED]) + ("…" if len(fitting) > _MOST_SUGGESTED else "")
    return f"{why} {message('schemes.could-follow', names=shown)}" if fitting else why
