"""A class with exams, driven through the teacher's pages."""

import csv
import io
from dataclasses import replace

from lxml import html

from problemgen.classroom.roster import Member
from problemgen.exam.model import Account
from problemgen.web.builds import work
from problemgen.web.storage import classes, exams, jobs
from tests.web.support import BANK, MADE_UP, drawn, token_in, typed_key


def add_class(db):
    members = [Member(name, "HM-21", Account(f"s{number}@example.com")) for number, name in enumerate(MADE_UP, 1)]
    return classes.add(db, "HM-21", members)


def work_off(db):
    while job := jobs.claim(db):
        work.perform(db, job)


def rows_of(response):
    assert response.status_code == 200
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))


def form_of(response, selector="//main//form[@method='post']"):
    """The fields that a browser would send from this page as it stands."""
    (form, *_) = html.fromstring(response.text).xpath(selector)
    return dict(form.form_values())


class Sitting:
    """One exam, drawn but with no files."""

    def __init__(self, teacher, db, class_id="", bank=BANK, title="Pipes", **changes):
        order, exam = drawn(bank)
        self.teacher, self.db, self.exam = teacher, db, replace(exam, title=title, **changes)
        self.id = exams.add(db, replace(order, title=title), class_id)
        while job := jobs.claim(db):
            jobs.finish(db, job)
        exams.freeze(db, self.id, self.exam)
        self.home, self.token = f"/teacher/exams/{self.id}", token_in(teacher.get("/teacher"))

    def key(self, variant, part, times=1):
        return typed_key(
            next(one for one in exams.load(self.db, self.id).ticket(variant).parts if one.id == part), times
        )

    def get(self, path=""):
        return self.teacher.get(self.home + path)

    def post(self, path, files=None, **fields):
        return self.teacher.post(self.home + path, data={"token": self.token, **fields}, files=files)

    def type(self, seat, answers, **more):
        return self.post(f"/grid/{seat}", **answers, **more)

    def upload(self, text, **fields):
        self.post("/answers", {"answers": ("answers.csv", text.encode())}, **fields)
        work_off(self.db)
        return self.get("/grid")

    def confirm(self, review):
        return self.teacher.post(review.url, data={"token": self.token})

    def scores(self):
        return [row[2] for row in rows_of(self.get("/files/gradebook.csv"))[1:]]
