"""The quiz itself: its settings, its random slots and its gradebook item, and the backup's table of contents."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime

from problemgen.export.backup.records import CONTEXT, NULL, VERSION, record
from problemgen.export.files import XML_HEAD, tag

_NAME = "quiz_1"
_FOLDER = f"activities/{_NAME}"
_LEFT_OUT = (
    "users", "anonymize", "role_assignments", "blocks", "filters", "comments", "badges", "calendarevents",
    "userscompletion", "logs", "grade_histories", "groups", "competencies", "customfield", "contentbankcontent",
)  # fmt: skip

# When a student may see something: bits of the review options.
_DURING, _JUST_AFTER, _WHILE_OPEN, _AFTER_CLOSE = 0x10000, 0x1000, 0x100, 0x10
_ALWAYS = _DURING | _JUST_AFTER | _WHILE_OPEN | _AFTER_CLOSE
_REVEALING = ("correctness", "specificfeedback", "generalfeedback", "rightanswer")
_EXAM: dict[str, str | int] = {
    "preferredbehaviour": "deferredfeedback",
    "attempts_number": 1,
    "reviewattempt": _DURING | _AFTER_CLOSE,
    # Without the attempt this is the total alone. If it were hidden, the gradebook would hide it too.
    "reviewmarks": _ALWAYS & ~_DURING,
    **{f"review{what}": _AFTER_CLOSE for what in _REVEALING},
}
_PRACTICE: dict[str, str | int] = {
    # Between tries, the "interactive" behaviour shows neither which box is wrong nor its hint.
    "preferredbehaviour": "adaptivenopenalty",
    "attempts_number": 0,
    **{f"review{what}": _ALWAYS for what in ("attempt", "marks", *_REVEALING)},
}


@dataclass(frozen=True)
class Quiz:
    name: str
    intro: str
    """HTML."""
    slots: Mapping[int, float]
    """The points of each random question, by the id of its category."""
    is_practice: bool
    opens: datetime | None
    closes: datetime | None
    minutes: int | None
    made_at: int

    @property
    def points(self) -> float:
        return round(sum(self.slots.values()), 5)


def activity_files(quiz: Quiz, categories: Iterable[int]) -> dict[str, str]:
    """Return all the files of the backup but the question bank's. A restore fails without the empty ones."""
    referred = tag("question_categoryref", *(record("question_category", None, id=id) for id in categories))
    files = {
        "moodle_backup.xml": _contents(quiz),
        f"{_FOLDER}/quiz.xml": _quiz(quiz),
        f"{_FOLDER}/module.xml": _module(quiz),
        f"{_FOLDER}/inforef.xml": tag("inforef", referred),
        f"{_FOLDER}/grades.xml": _grades(quiz),
        f"{_FOLDER}/roles.xml": tag("roles", tag("role_overrides"), tag("role_assignments")),
        "roles.xml": tag("roles_definition"),
        "scales.xml": tag("scales_definition"),
        "outcomes.xml": tag("outcomes_definition"),
        "groups.xml": tag("groups", tag("groupings")),
    }
    return {name: XML_HEAD + markup for name, markup in files.items()}


def _quiz(quiz: Quiz) -> str:
    slots = (_slot(number, *slot) for number, slot in enumerate(quiz.slots.items(), 1))
    section = record("section", 1, firstslot=1, heading="", shufflequestions=0)
    opens, closes = (int(moment.timestamp()) if moment else 0 for moment in (quiz.opens, quiz.closes))
    settings = record(
        "quiz", 1, tag("question_instances", *slots), tag("sections", section),
        name=quiz.name, intro=quiz.intro, introformat=1, timeopen=opens, timeclose=closes,
        timelimit=60 * (quiz.minutes or 0), overduehandling="autosubmit", grademethod=1, decimalpoints=2,
        questiondecimalpoints=-1, questionsperpage=1, navmethod="free", shuffleanswers=1, sumgrades=quiz.points,
        grade=quiz.points, timecreated=quiz.made_at, timemodified=quiz.made_at, password="", subnet="",
        browsersecurity="-", reviewoverallfeedback=0, **(_PRACTICE if quiz.is_practice else _EXAM),
    )  # fmt: skip
    return tag("activity", settings, id="1", moduleid="1", modulename="quiz", contextid=str(CONTEXT))


def _slot(number: int, category: int, points: float) -> str:
    drawn_from = record(
        "question_set_reference", number, usingcontextid=CONTEXT, component="mod_quiz", questionarea="slot",
        questionscontextid=CONTEXT,
        filtercondition=json.dumps({"questioncategoryid": category, "includingsubcategories": 0}),
    )  # fmt: skip
    return record(
        "question_instance", number, drawn_from, slot=number, page=number, requireprevious=0, maxmark=f"{points:.7f}"
    )


def _module(quiz: Quiz) -> str:
    """Write the quiz's place in the course.

    It forces no language, though that would let students type a decimal comma: on a site that lacks the language,
    Moodle restores the setting all the same, and the button that submits an attempt then does nothing.
    """
    columns = record(
        "module", None, modulename="quiz", sectionid=1, sectionnumber=1, idnumber="", added=quiz.made_at, visible=1,
        visibleoncoursepage=1, visibleold=1, groupmode=0, groupingid=0, completion=0, completionexpected=0,
        availability=NULL, showdescription=0,
    )  # fmt: skip
    return columns.replace("<module>", f'<module id="1" version="{VERSION}">', 1)


def _grades(quiz: Quiz) -> str:
    item = record(
        "grade_item", 1, categoryid=NULL, itemname=quiz.name, itemtype="mod", itemmodule="quiz", iteminstance=1,
        itemnumber=0, idnumber="", gradetype=1, grademax=quiz.points, grademin=0, scaleid=NULL, outcomeid=NULL,
        sortorder=1, hidden=0,
    )  # fmt: skip
    return tag("activity_gradebook", tag("grade_items", item), tag("grade_letters"))


def _contents(quiz: Quiz) -> str:
    detail = record(
        "detail", None, type="activity", format="moodle2", interactive=1, mode=10, execution=1, executiontime=0
    )
    activity = record("activity", None, moduleid=1, sectionid=1, modulename="quiz", title=quiz.name, directory=_FOLDER)
    root = {"filename": "quiz.mbz", "activities": "1", "questionbank": "1"} | dict.fromkeys(_LEFT_OUT, "0")
    settings = [record("setting", None, level="root", name=name, value=value) for name, value in root.items()]
    settings += (
        record("setting", None, level="activity", activity=_NAME, name=f"{_NAME}_{name}", value=value)
        for name, value in (("included", 1), ("userinfo", 0))
    )
    information = record(
        "information", None, tag("details", detail), tag("contents", tag("activities", activity)),
        tag("settings", *settings),
        name="quiz.mbz", moodle_version=VERSION, moodle_release="4.0", backup_version=VERSION, backup_release="4.0",
        backup_date=quiz.made_at, mnet_remoteusers=0, include_files=1, original_wwwroot="https://problemgen.invalid",
        original_site_identifier_hash="0" * 32, original_course_id=1, original_course_fullname=quiz.name,
        original_course_shortname=quiz.name, original_course_contextid=2, original_system_contextid=1,
        # With any other start, Moodle would shift the quiz's dates.
        original_course_startdate=0,
    )  # fmt: skip
    return tag("moodle_backup", information)
