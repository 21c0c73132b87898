"""QTI 2.1: an item for each variant of a problem, and a test that selects one variant of each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problemgen.exam.model import Exam, Part
from problemgen.export.files import XML_HEAD, Written, cut, tag
from problemgen.export.limits import practice_warnings
from problemgen.export.manifest import manifest, resource
from problemgen.export.options import Request
from problemgen.export.pictures import Album, pngs
from problemgen.export.questions import Question, answer_boxes, pool_title, pools, question_name, setting, stamp
from problemgen.export.responses import bands, key_band, option_hints, spelled
from problemgen.figures.scene import Picture
from problemgen.kinds import ChoiceField, NumberField, Option, kind_of
from problemgen.locales import message
from problemgen.render.html import Html, MathWriter, text
from problemgen.render.math.tree import Math
from problemgen.render.solution import solution
from problemgen.render.writers import mathml

_NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_METADATA = tag("metadata", tag("schema", "QTIv2.1 Package"), tag("schemaversion", "1.0.0"))
# OpenOlat wants all feedback on this one outcome.
_FEEDBACK = "FEEDBACKMODAL"
_SOLUTION = "worked"


@dataclass(frozen=True)
class _Rule:
    test: str
    share: float
    hint: str


def write(exam: Exam, request: Request) -> Written:
    name, album, is_practice = stamp(exam), Album("", "png", exam.lang), request.options["practice"]
    html = Html(exam.lang, MathWriter(mathml.inline, _displayed), album.img)
    items: dict[str, str] = {}
    pictures: dict[str, Picture] = {}
    resources, sections = [], []
    for pool in pools(exam):
        references = []
        for question in pool.questions:
            item = f"{name}_p{pool.number}_v{question.variant}"
            items[item] = _item(exam, question, item, html, is_practice)
            pictures |= (own := album.take())
            resources.append(resource(item, "imsqti_item_xmlv2p1", f"{item}.xml", own))
            references.append(tag("assessmentItemRef", identifier=item, href=f"{item}.xml"))
        title = pool_title(pool.number, pool.points, exam.lang)
        chosen = (tag("selection", select="1"), *references)
        sections.append(tag("assessmentSection", *chosen, identifier=f"p{pool.number}", title=title, visible="true"))
    test = resource(name, "imsqti_test_xmlv2p1", "test.xml", needs=items)
    files: dict[str, str | bytes] = {
        "imsmanifest.xml": manifest(name, [test, *resources], _METADATA),
        "test.xml": _test(exam, name, sections, is_practice),
        **{f"{item}.xml": document for item, document in items.items()},
        **dict(zip(pictures, pngs(pictures.values()), strict=True)),
    }
    notes = [] if is_practice else [message("export.qti-feedback")]
    return Written(files, (*notes, message("export.qti-systems")), practice_warnings(request))


def _test(exam: Exam, name: str, sections: list[str], is_practice: bool) -> str:
    """Write the test. An exam is handed in whole, so its answers stay open to change and its feedback comes last."""
    control = tag("itemSessionControl", maxAttempts="0", showFeedback="true", allowReview="true")
    mode = "individual" if is_practice else "simultaneous"
    total = tag("setOutcomeValue", tag("sum", tag("testVariables", variableIdentifier="SCORE")), identifier="SCORE")
    return XML_HEAD + tag(
        "assessmentTest",
        *_scores(sum(pool.points for pool in pools(exam))),
        tag("testPart", control, *sections, identifier="problems", navigationMode="nonlinear", submissionMode=mode),
        tag("outcomeProcessing", total),
        xmlns=_NAMESPACE,
        identifier=name,
        title=cut(exam.title, 250),
    )


def _item(exam: Exam, question: Question, identifier: str, html: Html, is_practice: bool) -> str:
    task, lang = question.task, exam.lang
    body = setting(exam, task, html) + answer_boxes(question, html, lambda part: _box(part, lang))
    feedback: dict[str, str] = {}
    conditions = [_condition(part, list(_rules(exam, part)), feedback) for part in question.parts]
    feedback[_SOLUTION] = html.solution(solution(task.problem, lang, exam.lookups))
    afresh = (_set("SCORE", _float(0)), _set(_FEEDBACK, tag("null")))
    conditions.append(_solution_when_earned(question.points) if is_practice else _show(_SOLUTION))
    return XML_HEAD + tag(
        "assessmentItem",
        *(_declaration(part, lang) for part in question.parts),
        *_scores(question.points),
        tag("outcomeDeclaration", identifier=_FEEDBACK, cardinality="multiple", baseType="identifier"),
        tag("itemBody", tag("div", _strict(body))),
        tag("responseProcessing", *afresh, *conditions),
        *(
            tag("modalFeedback", _strict(markup), outcomeIdentifier=_FEEDBACK, identifier=name, showHide="show")
            for name, markup in feedback.items()
        ),
        xmlns=_NAMESPACE,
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
    right = tag("correctResponse", tag("value", key))
    return tag("responseDeclaration", right, identifier=_response(part), cardinality="single", baseType=kind)


def _box(part: Part, lang: str) -> str:
    match kind_of(part).field(lang):
        case ChoiceField(options):
            labelled = _labelled(part, options).items()
            choices = (tag("inlineChoice", text(option.name), identifier=label) for label, option in labelled)
            return tag("inlineChoiceInteraction", *choices, responseIdentifier=_response(part), shuffle="false")
        case NumberField():
            return tag("textEntryInteraction", responseIdentifier=_response(part), expectedLength="10")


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


def _scores(most: float) -> Iterator[str]:
    for name, value in (("SCORE", 0.0), ("MAXSCORE", most)):
        default = tag("defaultValue", tag("value", spelled(value)))
        yield tag("outcomeDeclaration", default, identifier=name, cardinality="single", baseType="float")


def _set(outcome: str, expression: str) -> str:
    return tag("setOutcomeValue", expression, identifier=outcome)


def _float(value: float) -> str:
    return tag("baseValue", spelled(value), baseType="float")


def _identifier(name: str) -> str:
    return tag("baseValue", name, baseType="identifier")


def _displayed(node: Math) -> str:
    """Write a displayed formula in QTI's MathML 2, whose `math` takes no `displaystyle`."""
    styled = tag("mstyle", mathml.math(node), displaystyle="true")
    return tag("math", styled, xmlns="http://www.w3.org/1998/Math/MathML")


def _strict(markup: str) -> str:
    """Strip the tables of the attributes for their look, which QTI does not allow."""
    return re.sub("<table [^>]*>", "<table>", markup)
