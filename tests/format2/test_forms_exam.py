"""An exam with every setting of its paper, as it was stored. The file is never regenerated."""

from pathlib import Path

import pytest

from problemgen.exam.forms import Forms
from problemgen.exam.store import read_exam
from problemgen.render.booklet import booklet


def test_its_forms_letters_and_words_are_read():
    exam = read_exam(Path(__file__).with_name("forms-exam.json"))
    assert (exam.look, exam.forms, exam.is_alike) == ("half", Forms(booklet=True, duplex=True), True)
    for ticket in exam.tickets:
        assert [part.label for part in ticket.parts] == ["1а", "1б", "1в"]
        h1 = ticket.tasks[0].problem.values["h1"]
        assert ticket.parts[1].key == pytest.approx(9.81 * (13546 * h1 - 800 * 0.5))
    printed = booklet(exam)
    assert printed.instructions == ("Пишіть розбірливо.",)
    assert len(printed.problems[0].table.rows) == 3
    assert ("Бензин",) in [row[0] for row in printed.appendix[0].rows]
