"""What a bank makes a problem ask and give: `find` and `distractors`."""

import re
from dataclasses import replace
from typing import Any

from problemgen.errors import InputError
from problemgen.exam.model import LATIN
from problemgen.files.yaml import place_of
from problemgen.locales import LANGUAGES, language, message
from problemgen.template.model import Ask, Template
from problemgen.template.scope import Scope
from problemgen.variants.setting import plan_setting, shapes_of


def with_find(
    template: Template, asks: tuple[str, ...], node: Any, *, are_named: bool, has_own_text: bool = False
) -> tuple[Template, tuple[str, ...]]:
    """Return the template whose asks find just these quantities, and those of the `asks` that can.

    Asks that the bank names must all be able to. Otherwise the closest ones are taken.
    A text that orders a drawing keeps the ask's givens, since the drawing needs them.
    """
    find = Scope.of(template).names(node, "`find`")
    if not find or len(find) > len(LATIN):
        raise InputError(message("forms.find-list"), place_of(node))
    narrowed = replace(template, asks={name: _finding(ask, find) for name, ask in template.asks.items()})
    misfits = {name: _misfit(template, template.asks[name], find) for name in asks}
    best = [name for name in asks if misfits[name] == min(misfits.values())]
    faults = {name: _fault(template, narrowed, name) for name in (asks if are_named else best)}
    able = tuple(name for name, fault in faults.items() if not fault)
    if not able or (are_named and len(able) < len(asks)):
        offers = "; ".join(f"{ask.id}: {', '.join(ask.find)}" for ask in template.asks.values())
        fault = next(filter(None, faults.values()))
        raise InputError(f"{fault} {message('forms.usual-finds', offers=offers)}", place_of(node))
    found = {name: narrowed.asks[name] for name in able}
    if not has_own_text and _orders_drawing(template):
        found = {name: replace(ask, give=_usual_givens(template, name, find)) for name, ask in found.items()}
    return replace(template, asks={**template.asks, **found}), able


def with_distractors(template: Template, node: Any) -> Template:
    """Return the template that prints these drawn numbers whether or not the student needs them."""
    names = Scope.of(template).names(node, "`distractors`")
    for name in names:
        if name not in template.draws:
            raise InputError(message("forms.not-drawn", name=name, names=", ".join(template.draws)), place_of(node))
    asks = {
        key: replace(ask, give=(*ask.give, *(name for name in names if name not in (*ask.give, *ask.find, *ask.hide))))
        for key, ask in template.asks.items()
    }
    return replace(template, asks=asks)


def _orders_drawing(template: Template) -> bool:
    texts = ((lang, prose) for passage in template.text for lang, prose in passage.text.items() if lang in LANGUAGES)
    return any(re.search(language(lang).phrase("forms.drawing-orders"), prose) for lang, prose in texts)


def _usual_givens(template: Template, name: str, find: tuple[str, ...]) -> tuple[str, ...]:
    """Return what an ask prints in every variant when it finds its own quantities."""
    ask = template.asks[name]
    blueprints = [plan_setting(template, shape).blueprint for shape in shapes_of(template, ask)]
    printed = (one for one in blueprints[0].given if all(one in b.given and one not in b.idle for b in blueprints))
    return tuple(one for one in dict.fromkeys((*ask.give, *printed)) if one not in find)


def _misfit(template: Template, ask: Ask, find: tuple[str, ...]) -> tuple[bool, bool, bool]:
    """Return what is against an ask, worst first. One that loses the number that it solves back for becomes trivial."""
    loses_its_point = any(name in template.draws and name not in find for name in ask.find)
    return bool(_given(template, ask, find)), loses_its_point, not set(find) <= set(ask.find)


def _given(template: Template, ask: Ask, find: tuple[str, ...]) -> list[str]:
    stated = {*ask.give, *template.constants, *template.choices, *template.draws} - {*ask.find, *ask.hide}
    return [name for name in find if name in stated]


def _finding(ask: Ask, find: tuple[str, ...]) -> Ask:
    """Return the ask with another `find`. What it no longer finds stays unknown to the student."""
    hide = tuple(name for name in (*ask.hide, *ask.find) if name not in find)
    stages = [replace(stage, find=tuple(name for name in find if name in stage.find)) for stage in ask.stages]
    kept = tuple(stage for stage in stages if stage.find)
    is_in_order = tuple(name for stage in kept for name in stage.find) == find
    return replace(ask, find=find, hide=hide, stages=kept if is_in_order else ())


def _fault(template: Template, narrowed: Template, name: str) -> str:
    """Return why an ask cannot find its new quantities, or '' if it can."""
    old, new = template.asks[name], narrowed.asks[name]
    if given := _given(template, old, new.find):
        return message("forms.find-given", ask=name, name=given[0])
    if set(new.find) == set(old.find):
        return ""
    try:
        for shape in shapes_of(narrowed, new):
            plan_setting(narrowed, shape)
    except InputError:
        return message("forms.find-misfit", ask=name, names=", ".join(new.find))
    return ""
