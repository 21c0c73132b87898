"""The quiz's own question bank: questions.xml, and the figures with their list."""

import hashlib
from collections.abc import Iterable
from itertools import count

from problemgen.export.backup.records import CONTEXT, NULL, record
from problemgen.export.files import XML_HEAD, narrow, tag
from problemgen.export.moodle_questions import ESSAY_SETTINGS, Area, Cloze, ClozeField, Essay

_MODULE_LEVEL = 70
_HTML = 1
_LAYOUTS = {"MULTICHOICE": 0, "MULTICHOICE_V": 1}
_NO_UNITS = {"showunits": 3, "unitsleft": 0, "unitgradingtype": 0, "unitpenalty": 0}
_NO_FEEDBACK = {
    f"{verdict}feedback{column}": value
    for verdict in ("correct", "partiallycorrect", "incorrect")
    for column, value in (("", ""), ("format", _HTML))
}


class QuestionBank:
    """Collects categories of questions, and numbers their rows. A figure's content is stored once."""

    def __init__(self, stamp: str, made_at: int) -> None:
        self._stamp = stamp
        self._made_at = made_at
        self._ids = count(1)
        self._categories: dict[int, str] = {}
        self._listed: list[str] = []
        self._contents: dict[str, str] = {}
        self._top = self._category("top", 0, ())

    @property
    def category_ids(self) -> list[int]:
        return list(self._categories)

    def add_category(self, name: str, questions: Iterable[Cloze | Essay]) -> int:
        """Add a category with these questions, and return its id."""
        return self._category(name, self._top, questions)

    def files(self) -> dict[str, str]:
        return {
            "questions.xml": XML_HEAD + tag("question_categories", *self._categories.values()),
            "files.xml": XML_HEAD + tag("files", *self._listed),
            **{f"files/{digest[:2]}/{digest}": svg for digest, svg in self._contents.items()},
        }

    def _category(self, name: str, parent: int, questions: Iterable[Cloze | Essay]) -> int:
        id = next(self._ids)
        entries = [self._essay(one, id) if isinstance(one, Essay) else self._cloze(one, id) for one in questions]
        self._categories[id] = record(
            "question_category", id, tag("question_bank_entries", *entries),
            name=name, contextid=CONTEXT, contextlevel=_MODULE_LEVEL, contextinstanceid=1, info="", infoformat=_HTML,
            stamp=f"{self._stamp}+{id}", parent=parent, sortorder=id, idnumber=NULL,
        )  # fmt: skip
        return id

    def _essay(self, essay: Essay, category: int) -> str:
        id = next(self._ids)
        self._attach(id, "questiontext", essay.asked)
        own = record(
            "essay", id, **ESSAY_SETTINGS, graderinfo=essay.solved.markup, graderinfoformat=_HTML, responsetemplate="",
            responsetemplateformat=_HTML, maxbytes=0,
        )  # fmt: skip
        return self._entry(
            id, category, "essay", own, parent=0, name=essay.name, questiontext=essay.asked.markup,
            generalfeedback=essay.solved.markup, defaultmark=essay.weight,
        )  # fmt: skip

    def _cloze(self, cloze: Cloze, category: int) -> str:
        """Return the entry of a question, and one for each of its boxes, which Moodle keeps as child questions."""
        id, children = next(self._ids), [next(self._ids) for _ in cloze.boxes]
        asked = cloze.filled(f"{{#{place}}}" for place in count(1))
        self._attach(id, "questiontext", asked)
        self._attach(id, "generalfeedback", cloze.solved)
        own = tag("answers") + record("multianswer", id, question=id, sequence=",".join(map(str, children)))
        entries = [
            self._entry(
                id, category, "multianswer", own, parent=0, name=cloze.name, questiontext=asked.markup,
                generalfeedback=cloze.solved.markup, defaultmark=sum(box.weight for box in cloze.boxes),
            )
        ]  # fmt: skip
        for child, box in zip(children, cloze.boxes, strict=True):
            columns: dict[str, str | int] = {"name": cloze.name, "questiontext": box.source, "defaultmark": box.weight}
            entries.append(
                self._entry(child, category, *self._box(child, box), parent=id, generalfeedback="", **columns)
            )
        return "".join(entries)

    def _box(self, id: int, box: ClozeField) -> tuple[str, str]:
        """Return a box's question type, and the rows of that type's own tables."""
        listed = {next(self._ids): response for response in box.responses}
        answers = tag("answers", *(
            record("answer", at, answertext=one.answer, answerformat=_HTML, fraction=f"{one.share:.7f}",
                   feedback=one.hint, feedbackformat=_HTML)
            for at, one in listed.items()
        ))  # fmt: skip
        if box.kind == "NUMERICAL":
            margins = (record("numerical_record", at, answer=at, tolerance=one.margin) for at, one in listed.items())
            options = tag("numerical_options", record("numerical_option", id, **_NO_UNITS))
            return "numerical", answers + tag("numerical_units") + options + tag("numerical_records", *margins)
        return "multichoice", answers + record(
            "multichoice", id, layout=_LAYOUTS[box.kind], single=1, shuffleanswers=0, answernumbering="none",
            shownumcorrect=0, showstandardinstruction=0, **_NO_FEEDBACK,
        )  # fmt: skip

    def _entry(self, id: int, category: int, qtype: str, own: str, /, **columns: str | float) -> str:
        question = record(
            "question", id, tag(f"plugin_qtype_{qtype}_question", own), **columns, qtype=qtype,
            questiontextformat=_HTML, generalfeedbackformat=_HTML, penalty=0, length=1, stamp=f"{self._stamp}+{id}",
            timecreated=self._made_at, timemodified=self._made_at, createdby=NULL, modifiedby=NULL,
        )  # fmt: skip
        version = tag(
            "question_version", record("question_versions", id, tag("questions", question), version=1, status="ready")
        )
        return (
            record("question_bank_entry", id, version, questioncategoryid=category, idnumber=NULL, ownerid=NULL) + "\n"
        )

    def _attach(self, question: int, filearea: str, area: Area) -> None:
        for name, picture in area.pictures.items():
            content = narrow(picture.svg).encode()
            digest = hashlib.sha1(content, usedforsecurity=False).hexdigest()
            self._contents[digest] = picture.svg
            self._listed.append(record(
                "file", next(self._ids), contenthash=digest, contextid=CONTEXT, component="question", filearea=filearea,
                itemid=question, filepath="/", filename=name, userid=NULL, filesize=len(content),
                mimetype="image/svg+xml", status=0, timecreated=self._made_at, timemodified=self._made_at, source=NULL,
                author=NULL, license=NULL, sortorder=0, repositorytype=NULL, repositoryid=NULL, reference=NULL,
            ))  # fmt: skip
