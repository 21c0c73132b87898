"""The files that a teacher can download, by the names in their addresses."""

import re
from pathlib import PurePosixPath
from urllib.parse import quote

from starlette.responses import Response

from problemgen.api.gradebooks import export_marks
from problemgen.classroom.gradebook import gradebook_files
from problemgen.classroom.model import ClassMarks
from problemgen.classroom.pages import feedback_pages, report_page
from problemgen.errors import InputError
from problemgen.export.formats import FORMATS, Format, Purpose
from problemgen.locales import say
from problemgen.web.storage.exams import File

BANK, LATEX, REPORT = "bank.yaml", "latex.zip", "report.html"
PAPER = ("sheets.pdf", "key.pdf", "solutions.pdf", "answers.xlsx", "key.csv", "exam.json")
TO_PRINT = ("sheets.pdf", "booklet.pdf", "slips.pdf", "key.pdf", "solutions.pdf")
"""Those that the paper's form does not ask for are not made."""
DRAW_NOTES, UPLOAD_NOTES = "draw-notes", "upload-notes"
"""Empty files, whose notes are the draw's warnings, and how the last table of answers was read."""
LMS_MARKS = {"marks-moodle.csv": "moodle", "marks-canvas.csv": "canvas"}
RESULTS = ("gradebook.xlsx", "gradebook.csv", REPORT, "feedback.html", *LMS_MARKS)

_SHOWN = {".pdf": "application/pdf", ".html": "text/html; charset=utf-8"}
# The report and the feedback carry their own styles. They get no script, and none of the app's cookies.
_OWN_STYLES = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox allow-modals"


def exports(purpose: Purpose) -> list[str]:
    """Return the names of the exported files that are listed under this heading."""
    return [one.file_name for one in FORMATS if one.purpose == purpose]


def export_named(name: str) -> Format | None:
    return next((one for one in FORMATS if one.file_name == name), None)


def title(name: str, lang: str) -> str:
    """Return the words of the link to a file."""
    exported = export_named(name)
    return exported.title(lang) if exported else say(f"web-teacher.file-{name}", lang)


def result_file(marks: ClassMarks, name: str) -> File:
    """Make one of RESULTS."""
    if name == REPORT:
        return File(name, report_page(marks).encode())
    if name == "feedback.html":
        return File(name, dict(feedback_pages(marks))[name].encode())
    if name not in LMS_MARKS:
        return File(name, gradebook_files(marks)[name])
    try:
        exported = export_marks(marks, LMS_MARKS[name])
    except InputError as error:
        return File(name, b"", [str(error)])
    return File(name, exported.data, exported.notes)


def own_name(name: str, *words: str) -> str:
    """Put these words before a file's name, so that one exam's download does not replace another's."""
    stems = ("-".join(re.findall(r"[^\W_]+", re.sub("['’ʼ]", "", word)))[:50].strip("-") for word in words)
    return "-".join([*filter(None, stems), name])


def download(name: str, data: bytes) -> Response:
    suffix, plain = PurePosixPath(name).suffix, re.sub(r"[^A-Za-z0-9.]+", "-", name).strip("-")
    names = f"filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
    # An exported page needs its scripts, so it is saved rather than shown.
    is_shown = suffix == ".pdf" or (suffix in _SHOWN and name.endswith(RESULTS))
    headers = {"content-disposition": f"{'inline' if is_shown else 'attachment'}; {names}"}
    if suffix == ".html":
        headers["content-security-policy"] = _OWN_STYLES
    if suffix == ".pdf":
        # Some browsers' viewers show nothing under a stricter policy.
        headers["content-security-policy"] = "frame-ancestors 'none'"
    return Response(data, media_type=_SHOWN.get(suffix, "application/octet-stream"), headers=headers)
