"""A variant of a problem as a QTI 2.1 item: its text, its boxes, and the rules that mark them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problemgen.exam.model import Exam, Part
from problemgen.exam.theory.model import is_open
from problemgen.export.files import XML_HEAD, tag
from problemgen.export.questions import LmsQuestion, answer_boxes, question_name, setting, worked
from problemgen.export.responses import bands, key_band, option_hints, spelled
from problemgen.kinds import ChoiceField, NumberField, OpenField, Option, kind_of
from problemgen.render.html import Html, text

NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"
# OpenOlat wants all feedback on this one outcome.
_FEEDBACK = "FEEDBACKMODAL"
_SOLUTION = "worked"


@dataclass(frozen=True)
class _Rule:
    test: str
    share: float
    hint: str


def assessment_item(exam: Exam, question: LmsQuestion, identifier: str, html: Html, is_practice: bool) -> str:
    task, lang = question.task, exam.lang
    body = setting(exam, task, html) + answer_boxes(question, html, lambda part: _box(part, lang))
    solved, feedback = worked(exam, task, html), dict[str, str]()
    if is_open(task.problem.blueprint):
        # With no response processing, a system leaves the score to the teacher.
        for_teacher, processing = tag("rubricBlock", solved, view="scorer") if solved else "", ""
    else:
        conditions = [_condition(part, list(_rules(exam, part)), feedback) for part in question.parts]
        conditions.append(_solution_when_earned(question.points) if is_practice else _show(_SOLUTION))
        feedback[_SOLUTION] = solved
        afresh = (_set("SCORE", _float(0)), _set(_FEEDBACK, tag("null")))
        for_teacher, processing = "", tag("responseProcessing", *afresh, *conditions)
    return XML_HEAD + tag(
        "assessmentItem",
        *(_declaration(part, lang) for part in question.parts),
        *score_declarations(question.points),
        tag("outcomeDeclaration", identifier=_FEEDBACK, cardinality="multiple", baseType="identifier"),
        tag("itemBody", tag("div", _strict(body)), for_teacher),
        processing,
        *(
            tag("modalFeedback", _strict(markup), outcomeIdentifier=_FEEDBACK, identifier=name, showHide="show")
            for name, markup in feedback.items()
        ),
        xmlns=NAMESPACE,
        identifier=identifier,
        title=question_name(exam, question),
        adaptive="false",
        timeDependent="false",
        xml_lang=lang,
    )


def _response(part: Part) -> str:
    return f"RESPONSE_{part.id}"


def _labelled(part: Part, options: tuple[Option, ...]) -> dict[str, Option]:
    """Give each option an identifier that is unique in the item, and the same whichever option is right."""
    return {f"option_{part.id}_{number}": option for number, option in enumerate(options, 1)}


def _declaration(part: Part, lang: str) -> str:
    match kind_of(part).field(lang):
        case ChoiceField(options):
            kind, key = "identifier", next(label for label, one in _labelled(part, options).items() if one.is_right)
        case NumberField(unit):
            kind, key = "float", spelled(key_band(part, unit).centre)
        case OpenField():
            return tag("responseDeclaration", identifier=_response(part), cardinality="single", baseType="string")
    right = tag("correctResponse", tag("value", key))
    return tag("responseDeclaration", right, identifier=_response(part), cardinality="single", baseType=kind)


def _box(part: Part, lang: str) -> str:
    match kind_of(part).field(lang):
        case ChoiceField(options) if options[0].letter:
            labelled = _labelled(part, options).items()
            choices = (tag("simpleChoice", text(option.name), identifier=label) for label, option in labelled)
            return tag(
                "choiceInteraction", *choices, responseIdentifier=_response(part), shuffle="false", maxChoices="1"
            )
        case ChoiceField(options):
            labelled = _labelled(part, options).items()
            choices = (tag("inlineChoice", text(option.name), identifier=label) for label, option in labelled)
            return tag("inlineChoiceInteraction", *choices, responseIdentifier=_response(part), shuffle="false")
        case NumberField():
            return tag("textEntryInteraction", responseIdentifier=_response(part), expectedLength="10")
        case OpenField():
            return tag("extendedTextInteraction", responseIdentifier=_response(part), expectedLines="12")


def _rules(exam: Exam, part: Part) -> Iterator[_Rule]:
    typed, right = (tag(name, identifier=_response(part)) for name in ("variable", "correct"))
    match kind_of(part).field(exam.lang):
        case ChoiceField(options):
            yield _Rule(tag("match", right, typed), 1, "")
            hints = option_hints(part, exam.lang)
            for label, option in _labelled(part, options).items():
                if hint := hints.get(option.id):
                    yield _Rule(tag("match", _identifier(label), typed), 0, hint)
        case NumberField():
            for index, band in enumerate(bands(part, exam.marking, exam.lang)):
                # Engines turn a relative band inside out when the key is negative.
                centre, margin = _float(float(band.centre)) if index else right, spelled(band.margin)
                test = tag("equal", centre, typed, toleranceMode="absolute", tolerance=f"{margin} {margin}")
                yield _Rule(test, band.share, band.hint)


def _condition(part: Part, rules: list[_Rule], feedback: dict[str, str]) -> str:
    """Write a condition in which the first rule that holds applies, and add its hints to `feedback`."""
    branches = []
    for index, rule in enumerate(rules):
        actions = []
        if rule.share:
            earned = _float(rule.share * part.points)
            actions.append(_set("SCORE", tag("sum", tag("variable", identifier="SCORE"), earned)))
        if rule.hint:
            name = f"hint_{part.id}_{index}"
            feedback[name] = f"<p>{part.letter})\u00a0{text(rule.hint)}</p>"
            actions.append(_show(name))
        branches.append(tag("responseElseIf" if index else "responseIf", rule.test, *actions))
    return tag("responseCondition", *branches)


def _solution_when_earned(most: float) -> str:
    """Write the rule that shows the solution after full marks or the third try, so that a hint has its chance first."""
    solved = tag("gte", tag("variable", identifier="SCORE"), _float(most * (1 - 1e-6)))
    tried = tag("gte", tag("variable", identifier="numAttempts"), tag("baseValue", "3", baseType="integer"))
    return tag("responseCondition", tag("responseIf", tag("or", solved, tried), _show(_SOLUTION)))


def _show(feedback: str) -> str:
    return _set(_FEEDBACK, tag("multiple", tag("variable", identifier=_FEEDBACK), _identifier(feedback)))


def score_declarations(most: float) -> Iterator[str]:
    for name, value in (("SCORE", 0.0), ("MAXSCORE", most)):
        default = tag("defaultValue", tag("value", spelled(value)))
        yield tag("outcomeDeclaration", default, identifier=name, cardinality="single", baseType="float")


def _set(outcome: str, expression: str) -> str:
    return tag("setOutcomeValue", expression, identifier=outcome)


def _float(value: float) -> str:
    return tag("baseValue", spelled(value), baseType="float")


def _identifier(name: str) -> str:
    return tag("baseValue", name, baseType="identifier")


def _strict(markup: str) -> str:
    """Strip the tables of the attributes for their look, which QTI does not allow."""
    return re.sub("<table [^>]*>", "<table>", markup)
