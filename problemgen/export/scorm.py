"""The practice page as a SCORM 1.2 package. The page itself finds the LMS and reports its score."""

from problemgen.exam.model import Exam
from problemgen.export.files import XML_HEAD, ExportFile, cut, tag
from problemgen.export.options import ExportRequest
from problemgen.export.practice.page import key_warnings, page, page_limits
from problemgen.export.questions import stamp
from problemgen.locales import message
from problemgen.render.html import text

_PAGE = "index.html"
_LONGEST_TITLE = 200


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    files: dict[str, str | bytes] = {"imsmanifest.xml": _manifest(exam), _PAGE: page(exam)}
    return ExportFile(files, (message("offline.note-scorm"), *page_limits(exam)), key_warnings(request))


def _manifest(exam: Exam) -> str:
    title = tag("title", text(cut(exam.title, _LONGEST_TITLE)))
    item = tag("item", title, identifier="item", identifierref="page")
    resource = tag(
        "resource", tag("file", href=_PAGE), identifier="page", type="webcontent", adlcp_scormtype="sco", href=_PAGE
    )
    return XML_HEAD + tag(
        "manifest",
        tag("metadata", tag("schema", "ADL SCORM"), tag("schemaversion", "1.2")),
        tag("organizations", tag("organization", title, item, identifier="course"), default="course"),
        tag("resources", resource),
        identifier=stamp(exam),
        version="1",
        xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2",
        xmlns_adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2",
    )
