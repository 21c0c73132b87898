"""Wording "what if" questions: one of a template's givens is doubled or halved, and what becomes of an answer?

A quantity's name is only ever used as the template has it, since other grammatical cases of it are not known.
"""

import re
import zlib
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial

from problemgen.errors import InputError
from problemgen.exam.theory.changes import Change, changes_of
from problemgen.exam.theory.model import Question
from problemgen.exam.theory.powers import Power
from problemgen.locales import ENGLISH, Text, known_languages, language, message, pick, say
from problemgen.locales.numbers import format_number, shortest
from problemgen.solver.run import value_of
from problemgen.template.model import Passage, Template
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.model import Problem

_SCENES = 3
"""Variants drawn for each ask, to meet its different cases."""
_USUAL_POWERS = (Fraction(1, 2), *map(Fraction, range(1, 6)))
_SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[^a-zа-яіїєґ])")
_BARE_VALUE = re.compile(r"(\{\{\s*\w+)\.value\b")


def derived_questions(
    template: Template, changed: Collection[str] = (), results: Collection[str] = ()
) -> list[Question]:
    """Return the template's questions; only those that change or ask about these quantities, if any are named."""
    found: dict[tuple[str, str], tuple[Change, Problem]] = {}
    for scene in _scenes(template):
        for change in changes_of(template, scene.blueprint):
            found.setdefault((change.changed, change.result), (change, scene))
    chosen = [pair for (x, y), pair in found.items() if x in (changed or [x]) and y in (results or [y])]
    moving = [pair for pair in chosen if not pair[0].power.is_zero]
    # Most pairs of quantities have nothing to do with each other. The final answers make the better questions.
    still = [pair for pair in chosen if pair[0].power.is_zero]
    still.sort(key=lambda pair: pair[0].result != pair[1].blueprint.find[-1])
    chosen = chosen if changed and results else moving + still[: (len(moving) + 2) // 4]
    if not chosen:
        pairs = ", ".join(f"{x} → {y}" for (x, y), (change, _) in found.items() if not change.power.is_zero)
        raise InputError(
            message("theory.other-changes" if pairs else "theory.no-changes", name=template.id, pairs=pairs)
        )
    return [_question(template, *pair, way) for pair in chosen for way in ("doubled", "halved")]


def _scenes(template: Template) -> list[Problem]:
    """Return variants whose text sets the scene; if it can be helped, none that orders a calculation or a drawing.

    The others lose those sentences, which will not do where a chart or a long task is the problem's substance.
    """
    if template.schemes:  # Its quantities differ from one variant to the next.
        return []
    dealers = (Dealer([Source(template, (ask,))], 0, warn=lambda warning: None) for ask in template.asks)
    scenes = [scene for dealer in dealers for scene in _some(dealer)]
    plain = [scene for scene in scenes if all(text == _without_orders(text) for text in _texts(scene))]
    return plain or [scene for scene in scenes if not scene.blueprint.charts and not scene.blueprint.stages]


def _some(dealer: Dealer) -> Iterator[Problem]:
    # An ask with few or no variants has few or no scenes. Lint tells its author why.
    with suppress(InputError):
        yield from (dealer.deal() for _ in range(_SCENES))


def _texts(scene: Problem) -> Iterator[Text]:
    """Yield the variant's passages, with a symbol wherever they would print a number."""
    for passage in scene.blueprint.text:
        if passage.when is None or value_of(passage.when, scene.values, scene.blueprint.tables):
            yield {lang: _BARE_VALUE.sub(r"\1", prose).strip() for lang, prose in passage.text.items()}


def _without_orders(text: Text) -> Text:
    def kept(prose: str, lang: str) -> str:
        orders = language(lang if lang in known_languages() else ENGLISH).phrase("theory.orders")
        return " ".join(one for one in _SENTENCE_END.split(prose) if not re.search(orders, one, re.IGNORECASE))

    return {lang: kept(prose, lang) for lang, prose in text.items()}


def _question(template: Template, change: Change, scene: Problem, way: str) -> Question:
    name = f"{change.result}-if-{change.changed}-{way}"
    sign = Fraction(1 if way == "doubled" else -1)
    right = change.power.times(sign)
    powers = _offered(right, zlib.crc32(f"{template.id} {name}".encode()))
    texts = *map(_without_orders, _texts(scene)), _in_each_language(partial(_asking, template, change, way))
    return Question(
        topic=template.id,
        id=name,
        text=tuple(Passage(text) for text in texts if any(text.values())),
        options=tuple(_in_each_language(partial(_effect, power)) for power in powers),
        right=[(power.low, power.high) for power in powers].index((right.low, right.high)),
        answer=_in_each_language(partial(_reason, change.power)),
        place=template.places[""],
        scene=scene,
        equations=change.equations,
        subject=(template.id, change.changed, change.result),
    )


def _in_each_language(words: Callable[[str], str]) -> Text:
    return {lang: words(lang) for lang in known_languages()}


def _asking(template: Template, change: Change, way: str, lang: str) -> str:
    def title(name: str) -> str:
        return pick(template.quantities[name].title, lang).replace("$", "\\$").replace("{{", "{ {")

    def listed(names: Sequence[str]) -> str:
        return "; ".join(f"{title(name)} ${name}$" for name in names)

    sentences = [say(f"theory.{way}", lang, name=title(change.changed), symbol=f"${change.changed}$")]
    sentences += (
        say(f"theory.{key}", lang, names=listed(names))
        for key, names in (("kept", change.kept), ("held", change.held))
        if names
    )
    return " ".join([*sentences, say("theory.how", lang, name=title(change.result), symbol=f"${change.result}$")])


def _offered(right: Power, lot: int) -> list[Power]:
    """Return no change, and a rise and a fall by each of two factors, so that the list does not point to the key."""
    low, high = sorted((abs(right.low), abs(right.high)))
    if right.is_zero:
        low = high = Fraction(1)
    if low == high:
        near = [[one for one in _USUAL_POWERS if one < low][-1:], [one for one in _USUAL_POWERS if one > low][:1]]
        shifts = [one - low for side in near for one in side]
    else:
        shifts = [Fraction(shift) for shift in (-2, 2) if low + shift > 0]
    shift = shifts[lot % len(shifts)]
    sizes = Power(low, high), Power(low + shift, high + shift)
    return [Power(), *(size.times(Fraction(sign)) for size in sizes for sign in (1, -1))]


def _effect(power: Power, lang: str) -> str:
    if power.is_zero:
        return say("theory.stays", lang)
    least, most = (shortest(2 ** float(size), 3) for size in sorted((abs(power.low), abs(power.high))))
    count = format_number(most, lang)
    times = say(language(lang).plural_key("theory.times", most), lang, count=count)
    if power.is_exact:
        factor = say("theory.by" if power.low.denominator == 1 else "theory.by-about", lang, times=times)
    else:
        factor = say("theory.by-between", lang, least=format_number(least, lang), times=times)
    return say("theory.rises" if power.low > 0 else "theory.falls", lang, factor=factor)


def _reason(power: Power, lang: str) -> str:
    low, high = (str(end).replace("-", "−") for end in (power.low, power.high))
    key = "theory.why-none" if power.is_zero else "theory.why-power" if power.is_exact else "theory.why-between"
    return say(key, lang, low=low, high=high)
