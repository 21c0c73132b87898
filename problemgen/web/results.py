"""A class's results in one exam: answers on paper, submissions online and the teacher's points, as one set of marks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from problemgen.classroom.model import ClassMarks, Notice, Student
from problemgen.classroom.statistics import CommonMistake, class_statistics
from problemgen.exam.model import Account, Exam, Task, Ticket, printed_label
from problemgen.grading.marking import grade_for
from problemgen.grading.marks import UNMARKED, Marks, PartMark
from problemgen.grading.wording import points_text
from problemgen.locales import say
from problemgen.web.marker import Marker, is_written
from problemgen.web.storage.paper import FIRST_EXTRA, Writer
from problemgen.web.storage.work import StudentWork


@dataclass(frozen=True)
class Result:
    """One student's row."""

    seat: int
    ticket: Ticket
    """The one that is marked, with this student's name and account."""
    work: StudentWork
    on_paper: Marks
    marks: Marks
    """What counts: for each part, the teacher's points, or else the better of paper and online."""
    grade: str

    @property
    def unconfirmed(self) -> list[str]:
        """Return the parts whose answers a teacher has yet to check."""
        doubtful = {part for part, answer in self.work.answers.items() if not answer.is_confirmed}
        return [part.id for part in self.ticket.parts if part.id in doubtful and not part.ruling]

    @property
    def set_points(self) -> dict[str, float]:
        """Return the points that no answer can change, by part."""
        given = {one.part.id for one in self.on_paper.parts if one.read is not None and is_written(one.part)}
        given |= self.work.overrides.keys()
        return {one.part.id: one.score for one in self.marks.parts if one.part.ruling or one.part.id in given}

    @property
    def waiting(self) -> list[str]:
        """Return the open questions that were answered online and have no points yet."""
        texts = [part for part, standing in self.work.standings.items() if standing.reason == UNMARKED]
        return [part for part in texts if part not in self.set_points]

    def score_in(self, task: Task) -> float:
        return sum(judged.score for judged in self.marks.parts if judged.part.id[:-1] == str(task.number))

    def mark_of(self, part: str) -> PartMark | None:
        """Return a part's mark, or None if this ticket has no such part."""
        return next((judged for judged in self.marks.parts if judged.part.id == part), None)


def result_of(marker: Marker, seat: int, work: StudentWork) -> Result:
    exam, writer = marker.exam, work.writer or Writer(seat)
    given = exam.ticket(seat) if seat < FIRST_EXTRA else Ticket(0, ())
    work = marker.up_to_date(seat, work)
    who = replace(given, student=given.student or writer.name)
    who = replace(who, account=writer.account) if who.account == Account() else who

    def marked_on(variant: int, done: StudentWork) -> Result:
        ticket = replace(who, variant=variant, tasks=exam.ticket(variant).tasks)
        on_paper = marker.on_paper(ticket, done)
        marks = Marks(variant, tuple(_counted(judged, done) for judged in on_paper.parts))
        grade = grade_for(marks.score, exam.marking, marks.most) if done.is_begun else ""
        return Result(seat, ticket, done, on_paper, marks, grade)

    if writer.variant == seat:
        return marked_on(seat, work)
    # Answers to two different tickets cannot be joined part by part, so the better whole counts.
    written = marked_on(writer.variant, replace(work, submissions=[]))
    online = marked_on(seat, replace(work, answers={})) if work.submissions else written
    return max(written, online, key=lambda result: result.marks.score)


def _counted(on_paper: PartMark, work: StudentWork) -> PartMark:
    part, judged = on_paper.part, on_paper
    if is_written(part) and part.id in work.overrides and not part.ruling:
        points = min(work.overrides[part.id], part.points)
        return PartMark(part, "", "correct" if points >= part.points else "wrong", points, points)
    if (
        not is_written(part)
        and (online := work.standings.get(part.id))
        and (on_paper.verdict == "blank" or online.best > on_paper.score)
    ):
        judged = online.as_mark(part)
    if part.id in work.overrides and not part.ruling:
        return replace(judged, score=min(work.overrides[part.id], part.points))
    return judged


def class_results(marker: Marker, work: Mapping[int, StudentWork]) -> list[Result]:
    """Return a row for each ticket, and then for each student who shared one."""
    seats = [*range(1, len(marker.exam.tickets) + 1), *sorted(seat for seat in work if seat >= FIRST_EXTRA)]
    return [result_of(marker, seat, work[seat]) for seat in seats]


def class_marks(exam: Exam, results: Sequence[Result]) -> ClassMarks:
    """Return the results as the gradebook, the report and the LMS files take them."""
    return ClassMarks(exam, tuple(_student(result, exam.lang) for result in results))


def _student(result: Result, lang: str) -> Student:
    ticket, notices = result.ticket, tuple(_notices(result, lang))
    student = Student(ticket.student, ticket.variant, "absent", result.marks, account=ticket.account)
    return replace(student, status="marked", grade=result.grade, notices=notices) if result.work.is_begun else student


def _notices(result: Result, lang: str) -> Iterator[Notice]:
    for part in result.unconfirmed:
        label = printed_label(part, result.ticket.letters)
        yield Notice("unconfirmed", say("web-marks.unconfirmed-part", lang, part=label), part=part)
    for part in result.waiting:
        yield Notice(UNMARKED, say("web-marks.waiting", lang), part=part)
    for judged in result.marks.parts:
        part, points = judged.part.id, points_text(judged.score, lang)
        if judged.part.ruling:
            continue
        if part in result.work.overrides:
            yield Notice(
                "override", say("web-teacher.overridden", lang, part=judged.part.label, points=points), part=part
            )
        elif judged.verdict == "unreadable":
            yield Notice("unreadable", say("classes.unreadable", lang, cause=judged.hint), part=part)


def commonest_mistakes(exam: Exam, results: Sequence[Result]) -> tuple[CommonMistake, ...]:
    """Count the mistakes of every attempt: one that was put right the next time is still worth a word in class."""
    students = []
    for result in results:
        ticket, parts = result.ticket, {part.id: part for part in result.ticket.parts}
        tried = (one.as_mark(parts[part]) for sent in result.work.submissions for part, one in sent.standings.items())
        if made := tuple(judged for judged in (*tried, *result.on_paper.parts) if judged.reason not in ("", UNMARKED)):
            students.append(Student(ticket.student, ticket.variant, "marked", Marks(ticket.variant, made)))
    statistics = class_statistics(ClassMarks(exam, tuple(students)))
    return statistics.mistakes if statistics else ()
