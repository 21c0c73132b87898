"""Exports that the web app makes in a way of its own."""

from unittest.mock import Mock

import pytest

from problemgen.web.builds import work
from problemgen.web.storage import jobs
from tests.web.support import add_exam, words

FIXED = "format: 1\ntitle: Fixed\nproblems: [{questions: [{text: Which?, right: This, wrong: [That]}]}]"
DRAWN = "format: 1\ntitle: Drawn\nproblems: [pipeline-friction-loss]"


@pytest.mark.parametrize(("bank", "gives_keys_away"), [(DRAWN, False), (FIXED, True)])
def test_practice_has_numbers_of_its_own_or_warns(teacher, db, monkeypatch, bank, gives_keys_away):
    monkeypatch.setattr(work, "export_exam", exporting := Mock(wraps=work.export_exam))
    exam_id, printed = add_exam(db, bank)
    teacher.get(page := f"/teacher/exams/{exam_id}/exports/practice.html")
    work.perform(db, jobs.claim(db))
    practised = exporting.call_args.args[0]
    assert len(practised.tickets) == 8 and practised.seed != printed.seed
    assert ("printed" in words(teacher.get(page))) == gives_keys_away
