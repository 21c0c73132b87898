"""QTI 2.1: an item for each variant of a problem, and a test that selects one variant of each."""

from problemgen.exam.model import Exam
from problemgen.export.files import XML_HEAD, ExportFile, cut, tag
from problemgen.export.limits import practice_warnings
from problemgen.export.manifest import manifest, resource
from problemgen.export.options import ExportRequest
from problemgen.export.pictures import Album
from problemgen.export.png import pngs
from problemgen.export.qti_item import NAMESPACE, assessment_item, score_declarations
from problemgen.export.questions import pool_title, pools, stamp
from problemgen.figures.scene import Picture
from problemgen.locales import message
from problemgen.render.html import Html, MathWriter
from problemgen.render.math.tree import Math
from problemgen.render.writers import mathml

_METADATA = tag("metadata", tag("schema", "QTIv2.1 Package"), tag("schemaversion", "1.0.0"))


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    name, album, is_practice = stamp(exam), Album("", "png", exam.lang), request.options["practice"]
    html = Html(exam.lang, MathWriter(mathml.inline, _displayed), album.img)
    items: dict[str, str] = {}
    pictures: dict[str, Picture] = {}
    resources, sections = [], []
    for pool in pools(exam):
        references = []
        for question in pool.questions:
            item = f"{name}_p{pool.number}_v{question.variant}"
            items[item] = assessment_item(exam, question, item, html, is_practice)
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
    return ExportFile(files, (*notes, message("export.qti-systems")), practice_warnings(request))


def _test(exam: Exam, name: str, sections: list[str], is_practice: bool) -> str:
    """Write the test. An exam is handed in whole, so its answers stay open to change and its feedback comes last."""
    control = tag("itemSessionControl", maxAttempts="0", showFeedback="true", allowReview="true")
    mode = "individual" if is_practice else "simultaneous"
    total = tag("setOutcomeValue", tag("sum", tag("testVariables", variableIdentifier="SCORE")), identifier="SCORE")
    return XML_HEAD + tag(
        "assessmentTest",
        *score_declarations(sum(pool.points for pool in pools(exam))),
        tag("testPart", control, *sections, identifier="problems", navigationMode="nonlinear", submissionMode=mode),
        tag("outcomeProcessing", total),
        xmlns=NAMESPACE,
        identifier=name,
        title=cut(exam.title, 250),
    )


def _displayed(node: Math) -> str:
    """Write a displayed formula in QTI's MathML 2, whose `math` takes no `displaystyle`."""
    styled = tag("mstyle", mathml.math(node), displaystyle="true")
    return tag("math", styled, xmlns="http://www.w3.org/1998/Math/MathML")
