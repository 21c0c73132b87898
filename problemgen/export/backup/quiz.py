"""`--to moodle-quiz`: a quiz with a random question for each problem."""

import time
from collections.abc import Iterator
from datetime import datetime

from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.export.backup.activity import Quiz, activity_files
from problemgen.export.backup.bank import QuestionBank
from problemgen.export.files import ExportFile, cut
from problemgen.export.limits import practice_warnings
from problemgen.export.moodle_questions import as_name, moodle_question, weight_scale
from problemgen.export.options import ExportRequest
from problemgen.export.questions import pool_title, pools, stamp
from problemgen.locales import message, say
from problemgen.render.html import text

_DAY = 24 * 60 * 60


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    is_practice, opens, closes, minutes = (request.options[name] for name in ("practice", "opens", "closes", "minutes"))
    if opens and closes and closes <= opens:
        raise InputError(message("export.closes-first"), "closes")
    # The day alone, so that exporting again gives the same file.
    made_at = int(time.time()) // _DAY * _DAY
    problems, bank = pools(exam), QuestionBank(stamp(exam), made_at)
    scale, slots = weight_scale(problems), {}
    for pool in problems:
        questions = (moodle_question(exam, question, scale) for question in pool.questions)
        slots[bank.add_category(pool_title(pool.number, pool.points, exam.lang), questions)] = pool.points
    title = say("export.practice-title", exam.lang, title=cut(exam.title, 50)) if is_practice else cut(exam.title, 60)
    paragraphs = [say("export.practice-intro" if is_practice else "export.quiz-intro", exam.lang), *exam.instructions]
    intro = "".join(f"<p>{text(paragraph)}</p>" for paragraph in paragraphs)
    quiz = Quiz(as_name(title), intro, slots, is_practice, opens, closes, minutes, made_at)
    files = activity_files(quiz, bank.category_ids) | bank.files()
    return ExportFile(files, tuple(_notes(quiz)), tuple(_warnings(quiz, request)))


def _notes(quiz: Quiz) -> Iterator[str]:
    yield message("export.quiz-restore")
    yield message("export.quiz-opens", time=_shown(quiz.opens)) if quiz.opens else message("export.quiz-open")
    if quiz.closes:
        yield message("export.quiz-closes", time=_shown(quiz.closes))
    elif not quiz.is_practice:
        yield message("export.quiz-never-closes")
    yield message("export.decimal-comma")


def _warnings(quiz: Quiz, request: ExportRequest) -> Iterator[str]:
    if quiz.closes and quiz.closes.timestamp() < time.time():
        yield message("export.quiz-closed")
    yield from practice_warnings(request)


def _shown(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M} (UTC{moment.isoformat()[-6:]})"
