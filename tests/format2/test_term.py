"""A class's term as the second release stored it. The fixture is never regenerated, and its people are made up."""

import sqlite3
from contextlib import closing
from pathlib import Path

from problemgen.web.course import Course
from problemgen.web.settings import Settings
from problemgen.web.storage import classes
from problemgen.web.storage.database import sqlite_url
from problemgen.web.term import class_term


def test_a_stored_term_has_the_same_marks(tmp_path):
    course = Course(Settings(sqlite_url(tmp_path)))
    with closing(course.db) as db, closing(sqlite3.connect(db.place)) as connection:
        connection.executescript(Path(__file__).with_name("term.sql").read_text(encoding="utf-8"))
        db.migrate()
        lines = class_term(course, *classes.newest_first(db)).lines
    # Of three parts worth 10 each: two right, one of them scanned; one online that an amendment made right;
    # and one right on another's variant, with half a part from the teacher.
    assert [(line.score, line.grade, line.is_unconfirmed) for line in lines] == [
        (20, "pass", True),
        (10, "fail", False),
        (15, "pass", False),
    ]
