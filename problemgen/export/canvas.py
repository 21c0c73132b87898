"""Canvas's QTI 1.2: one quiz, with a random group for each part."""

from collections.abc import Iterator
from html import escape

from problemgen.exam.model import Exam
from problemgen.export.files import XML_HEAD, ExportFile, cut, tag
from problemgen.export.limits import has_several_parts, practice_warnings
from problemgen.export.manifest import manifest, resource
from problemgen.export.mathjax import MATHJAX
from problemgen.export.options import ExportRequest
from problemgen.export.pictures import Album
from problemgen.export.png import pngs
from problemgen.export.questions import pools, small_print, stamp
from problemgen.export.responses import key_band, spelled
from problemgen.export.scales import Scales
from problemgen.export.single import PartQuestion, QuestionGroup, asked, groups
from problemgen.kinds import ChoiceField, NumberField, OpenField, Option, kind_of
from problemgen.kinds.number import printed_key
from problemgen.locales import message
from problemgen.render.document import Line
from problemgen.render.html import Html, text

_RESPONSE = "response1"
# Canvas tells the role of feedback from its name.
_SOLUTION = "general_fb"


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    quiz, album = stamp(exam), Album("%24IMS-CC-FILEBASE%24/images/", "png", exam.lang)
    html = Html(exam.lang, MATHJAX, album.img)
    parts = (part for ticket in exam.tickets for part in ticket.parts)
    scales = Scales(part for part in parts if isinstance(kind_of(part).field(exam.lang), NumberField))
    sections = [_section(exam, quiz, group, scales, html) for pool in pools(exam) for group in groups(exam, pool, html)]
    assessment = tag(
        "assessment", tag("section", *sections, ident="root_section"), ident=quiz, title=cut(exam.title, 250)
    )
    document = tag("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    images = dict(zip((f"images/{name}" for name in album.pictures), pngs(album.pictures.values()), strict=True))
    path, meta, is_practice = f"{quiz}/{quiz}.xml", f"{quiz}/assessment_meta.xml", request.options["practice"]
    resources = [
        resource(quiz, "imsqti_xmlv1p2", path, needs=[f"{quiz}_meta"]),
        resource(f"{quiz}_meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", meta),
    ]
    resources += (resource(f"{quiz}_image{n}", "webcontent", name) for n, name in enumerate(images, 1))
    files = {"imsmanifest.xml": manifest(quiz, resources), path: XML_HEAD + document}
    files[meta] = XML_HEAD + _settings(exam, quiz, is_practice)
    return ExportFile({**files, **images}, tuple(_notes(exam, scales, is_practice)), practice_warnings(request))


def _settings(exam: Exam, quiz: str, is_practice: bool) -> str:
    """Write the quiz's settings. Only `hide_results` keeps the worked solution from a student who has submitted."""
    settings = {
        "title": escape(cut(exam.title, 250)),
        "quiz_type": "practice_quiz" if is_practice else "assignment",
        "points_possible": spelled(sum(pool.points for pool in pools(exam))),
        "allowed_attempts": "-1" if is_practice else "1",
        "scoring_policy": "keep_highest",
        "show_correct_answers": "true" if is_practice else "false",
        **({} if is_practice else {"hide_results": "always"}),
    }
    namespace = "http://canvas.instructure.com/xsd/cccv1p0"
    return tag("quiz", *map(tag, settings, settings.values()), identifier=quiz, xmlns=namespace)


def _notes(exam: Exam, scales: Scales, is_practice: bool) -> Iterator[str]:
    if not is_practice:
        yield message("export.canvas-hidden")
    if has_several_parts(exam):
        yield message("export.one-part")
    yield message("export.canvas-no-hints")
    if exam.marking.near_band and exam.marking.near:
        yield message("export.canvas-no-near")
    if scaled := sorted({part.label for part in scales.changed}, key=lambda part: (len(part), part)):
        yield message("export.canvas-scaled", parts=", ".join(scaled))


def _section(exam: Exam, quiz: str, group: QuestionGroup, scales: Scales, html: Html) -> str:
    worth = tag("selection_extension", tag("points_per_item", spelled(group.points)))
    selection = tag("selection_ordering", tag("selection", tag("selection_number", "1"), worth))
    items = (_item(exam, quiz, single, group, scales, html) + "\n" for single in group.singles)
    return tag("section", selection, *items, ident=f"{quiz}_group{group.id}", title=group.title)


def _item(exam: Exam, quiz: str, single: PartQuestion, group: QuestionGroup, scales: Scales, html: Html) -> str:
    part, lang = single.part, html.lang
    converted: Line = ()
    ident = f"{quiz}_{part.id}_v{single.question.variant}"
    match kind_of(part).field(lang):
        case ChoiceField(options):
            kind, prose = "multiple_choice_question", asked(single, html, ())
            response, right = _choice(options, ident)
        case NumberField():
            scale = scales.of(part)
            kind = "numerical_question"
            prose = asked(single, html, scale.label(part, lang)) + small_print(scale.instruction(lang))
            response, right = _number(single, scales)
            if scales.changes(part):
                number = printed_key(float(part.key), part.tolerance, scale.unit)
                converted = (" = ", *scale.amount(number, lang))
        case OpenField():
            kind, prose, right = "essay_question", asked(single, html, ()), ""
            box = tag("render_fib", tag("response_label", ident="answer1", rshuffle="No"))
            response = tag("response_str", box, ident=_RESPONSE, rcardinality="Single")
    fields = (_field("question_type", kind), _field("points_possible", spelled(group.points)))
    return tag(
        "item",
        tag("itemmetadata", tag("qtimetadata", *fields)),
        tag("presentation", _material(prose), response),
        _processing(right),
        tag("itemfeedback", tag("flow_mat", _material(single.solution(exam, html, converted))), ident=_SOLUTION),
        ident=ident,
        title=single.title,
    )


def _number(single: PartQuestion, scales: Scales) -> tuple[str, str]:
    """Return the box, and the condition for full marks.

    Canvas takes any listed number for right, so only the key is listed.
    """
    band = key_band(single.part, scales.of(single.part).unit)
    equal, above, below = (
        tag(test, spelled(band.centre + side * band.margin), respident=_RESPONSE)
        for test, side in (("varequal", 0), ("vargte", -1), ("varlte", 1))
    )
    box = tag("render_fib", tag("response_label", ident="answer1"), fibtype="Decimal")
    return tag("response_str", box, ident=_RESPONSE, rcardinality="Single"), tag("or", equal, tag("and", above, below))


def _choice(options: tuple[Option, ...], ident: str) -> tuple[str, str]:
    listed = {f"{ident}_{number}": option for number, option in enumerate(options, 1)}
    labels = (tag("response_label", _material(text(option.name)), ident=label) for label, option in listed.items())
    right = next(label for label, option in listed.items() if option.is_right)
    response = tag("response_lid", tag("render_choice", *labels), ident=_RESPONSE, rcardinality="Single")
    return response, tag("varequal", right, respident=_RESPONSE)


def _processing(right: str) -> str:
    """Write the marking. An essay has no condition for being `right`."""
    score = tag("decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")
    solution = tag("displayfeedback", feedbacktype="Response", linkrefid=_SOLUTION)
    full_marks = tag("setvar", "100", action="Set", varname="SCORE")
    return tag(
        "resprocessing",
        tag("outcomes", score),
        tag("respcondition", tag("conditionvar", tag("other")), solution, continue_="Yes"),
        tag("respcondition", tag("conditionvar", right), full_marks, continue_="No") if right else "",
    )


def _field(label: str, entry: str) -> str:
    return tag("qtimetadatafield", tag("fieldlabel", label), tag("fieldentry", entry))


def _material(markup: str) -> str:
    return tag("material", tag("mattext", escape(markup, quote=False), texttype="text/html"))
