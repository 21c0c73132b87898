"""A theory question, and the problem that it becomes on a ticket: one with no givens, no steps and one part.

That part is a choice, so it is stored like any other. An open question's only option is its model answer.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from problemgen.locales import Text, language, pick, say
from problemgen.template.model import ASK, Equation, Option, Passage, Quantity
from problemgen.variants.model import Blueprint, Problem

MAX_OPTIONS = 8
AFTER_LETTER = ") "
"""An option is stored as it is printed: its letter, this, and its words."""

_WHY = "why"


@dataclass(frozen=True)
class Question:
    topic: str
    """The list or the template that it comes from."""
    id: str
    text: tuple[Passage, ...]
    options: tuple[Text, ...] = ()
    """An open question has none."""
    right: int = 0
    """The index of the right option."""
    fixed: int = 0
    """How many of the last options keep their places when the others are shuffled."""
    answer: Text = field(default_factory=dict)
    """The model answer, or why the right option is right. It may be empty."""
    place: str = ""
    scene: Problem | None = None
    """For a derived question, the variant whose wording and figure it shows."""
    equations: tuple[Equation, ...] = ()
    """Those that it is derived from."""
    subject: tuple[str, ...] = ()
    """What derived questions share when they are too alike for one ticket."""

    @property
    def kind(self) -> str:
        return "choice" if self.options else "open"


def is_question(blueprint: Blueprint) -> bool:
    """Tell a theory question from a problem to be solved."""
    return not blueprint.steps


def is_open(blueprint: Blueprint) -> bool:
    """Tell whether this is a question that the teacher marks."""
    return is_question(blueprint) and len(_asked(blueprint).options) == 1


def question_kind(blueprint: Blueprint) -> str:
    """Return `open` or `choice`, or '' for a problem to be solved."""
    return "open" if is_open(blueprint) else "choice" if is_question(blueprint) else ""


def printed_question(blueprint: Blueprint) -> tuple[str, ...]:
    """Return a question's words and its options in their order, to compare tickets by. A problem has none."""
    if not is_question(blueprint):
        return ()
    texts = [
        *(passage.text for passage in blueprint.text),
        *(one["name"] for one in _asked(blueprint).options.values()),
    ]
    return tuple(phrase for text in texts for phrase in text.values())


def printed_options(blueprint: Blueprint, lang: str) -> tuple[str, ...]:
    """Return a multiple-choice question's options, each with its letter. Any other problem has none."""
    if not is_question(blueprint) or is_open(blueprint):
        return ()
    return tuple(pick(option["name"], lang) for option in _asked(blueprint).options.values())


def explanation(problem: Problem, lang: str) -> str:
    """Return a question's model answer, or why its right option is right. It may be empty."""
    asked = _asked(problem.blueprint)
    why = asked.options[str(problem.values[asked.name])].get(_WHY)
    return pick(why, lang) if why else ""


def option_id(index: int) -> str:
    return f"option-{index + 1}"


def as_problem(question: Question, order: Sequence[int], lang: str) -> Problem:
    """Return the question as a ticket has it. `order` holds the indexes of its options, as they are to be printed."""
    why = {_WHY: {lang: pick(question.answer, lang)}} if question.answer else {}
    options: dict[str, Option] = {}
    if question.options:
        key = option_id(order.index(question.right))
        for place, (letter, index) in enumerate(zip(language(lang).part_letters.upper(), order, strict=False)):
            name = {lang: letter + AFTER_LETTER + pick(question.options[index], lang)}
            options[option_id(place)] = {"name": name, **(why if index == question.right else {})}
    else:
        key = "open"
        options[key] = {"name": {lang: say("theory.marked-by-teacher", lang)}, **why}
    asked = Quantity(question.id, {lang: say(f"theory.asked-{question.kind}", lang)}, {}, options=options)
    blueprint = Blueprint(
        template=question.topic,
        ask=question.kind,
        title={lang: say("theory.title", lang)},
        text=tuple(Passage(_in_one_language(passage.text, lang), passage.when) for passage in question.text),
        quantities={asked.name: asked},
        tables={},
        given=(),
        looked_up=(),
        constants=(),
        find=(asked.name,),
        steps=(),
        hints={},
        stages=(),
        sweeps=(),
        figure=(),
        charts=(),
        spare_equations=question.equations,
    )
    if not question.scene:
        return Problem(blueprint, {ASK: blueprint.ask, asked.name: key}, {}, {}, {})
    shown = question.scene.blueprint
    quantities = {**shown.quantities, asked.name: asked}
    # Each order of the options is stored with a blueprint of its own, and tables would be most of it.
    tables = {
        choice: table for choice, table in shown.tables.items() if f"{choice}." in repr((shown.figure, question.text))
    }
    blueprint = replace(
        blueprint, ask=shown.ask, title=shown.title, quantities=quantities, tables=tables, figure=shown.figure
    )
    return Problem(blueprint, {**question.scene.values, asked.name: key}, {}, {}, {})


def _in_one_language(text: Text, lang: str) -> Text:
    return {lang: text[lang]} if lang in text else text


def _asked(blueprint: Blueprint) -> Quantity:
    return blueprint.quantities[blueprint.find[0]]
