from collections import Counter
from pathlib import Path

import pytest

from problemgen.errors import InputError
from problemgen.exam.comparing import changed_variants
from problemgen.exam.correcting import bank_correction
from problemgen.exam.store import from_json, to_json
from problemgen.exam.theory.lists import load_questions
from problemgen.exam.theory.model import printed_options
from problemgen.exam.theory.topics import list_topics, shipped_topics
from problemgen.grading.marking import mark
from problemgen.kinds import kind_of
from problemgen.lint.questions import lint_questions
from problemgen.render.statement import statement
from problemgen.template.faults import Faults
from tests.theory.banks import OPEN, UNIT, bank_of, exam_of

PUMPS = "{questions: theory-pumps, kind: choice, count: 2}"


def key_of(part):
    return kind_of(part).key("en").text


def test_questions_are_spread_evenly_and_never_twice_on_a_ticket(tmp_path):
    exam = exam_of(tmp_path, PUMPS, PUMPS, count=30)
    asked = [[part.quantity.name for part in ticket.parts] for ticket in exam.tickets]
    assert all(len(set(names)) == 4 for names in asked)
    assert list(Counter(name for names in asked for name in names).values()) == [20] * 6
    assert from_json(to_json(exam)) == exam
    assert exam_of(tmp_path, PUMPS, PUMPS, count=7).tickets == exam.tickets[:7]


def test_the_key_follows_the_shuffle_and_the_last_option_stays(tmp_path):
    entry = "{questions: {text: Which one?, right: this, wrong: [none of these, that, other], last: none of these}}"
    parts = [ticket.parts[0] for ticket in exam_of(tmp_path, entry, count=30).tickets]
    assert {key_of(part) for part in parts} == {"A) this", "B) this", "C) this"}
    assert {printed_options(part.problem.blueprint, "en")[-1] for part in parts} == {"D) none of these"}


def test_a_booklet_keeps_one_order(tmp_path):
    exam = exam_of(tmp_path, f"{{questions: [{UNIT}]}}", count=9, alike=True)
    assert len({key_of(ticket.parts[0]) for ticket in exam.tickets}) == 1


def test_own_questions_come_from_a_file_and_from_the_bank(tmp_path):
    (tmp_path / "мої питання.yaml").write_text("format: 1\nquestions:\n  - Що таке напір?\n", encoding="utf-8")
    (ticket,) = exam_of(tmp_path, '{questions: [мої питання.yaml, "Що таке тиск?"], count: 2}', lang="uk").tickets
    assert {statement(task.problem, "uk").text for task in ticket.tasks} == {("Що таке напір?",), ("Що таке тиск?",)}


def test_a_missing_language_is_told_once(tmp_path):
    warnings = []
    exam_of(tmp_path, "{questions: [{uk: Що таке тиск}, {uk: Що таке напір}], count: 2}", warn=warnings.append)
    assert len(warnings) == 1
    assert "no text in `en`: 2" in warnings[0]


@pytest.mark.parametrize(
    ("problems", "cause"),
    [
        (["questions: theory-pumps"], "both kinds"),
        (["questions: theory-pump"], "theory-pumps"),
        (["questions: theory-flow, theory-pumps"], "theory-"),
        (["questions: my questions.txt"], "file"),
        (["questions: [Define the following: head]"], "in quotes"),
        (["questions: ../other.yaml"], "folder"),
        (["questions: []"], "questions"),
        (["{questions: theory-pumps, kind: open, count: 5}"], "only 4"),
        ([f"questions: [{OPEN}]"] * 2, "only 1"),
        ([f"{{questions: [{OPEN}], kind: choice}}"], "None of these"),
        (["questions: [What is it, what is it]"], "same id or text"),
        (["questions: {text: Which, right: a}"], "needs one `right`"),
        (["questions: {text: Which, right: [a, b], wrong: c}"], "needs one `right`"),
        (["questions: {text: Which, right: a, wrong: [b, a]}"], "the same"),
        (["questions: {text: Which, right: a, wrong: [0,5]}"], "0,5"),
        (["questions: {text: Which, right: a, wrong: b, last: c}"], "`last`"),
        (["questions: What is $p$"], "no quantities"),
        (["what-if: manometer-u-tube"], "no what-if question"),
        (["{what-if: nozzle-outflow, change: h}"], "H → Q"),
    ],
)
def test_a_bad_entry_is_refused_at_its_line(tmp_path, problems, cause):
    with pytest.raises(InputError) as caught:
        exam_of(tmp_path, *problems)
    assert cause in caught.value.cause
    assert "bank.yaml:" in caught.value.place or caught.value.place.endswith(".txt")


def test_a_wrong_key_is_corrected_and_the_options_stay_as_printed(tmp_path):
    exam = exam_of(tmp_path, "questions: {text: The unit of force?, right: pascal, wrong: [newton, watt]}", count=6)
    bank = bank_of(tmp_path, "questions: {text: The unit of force?, right: newton, wrong: [pascal, watt]}")
    for old, new in zip(exam.tickets, bank_correction(exam, bank, pytest.fail).tickets, strict=True):
        assert printed_options(new.parts[0].problem.blueprint, "en") == printed_options(
            old.parts[0].problem.blueprint, "en"
        )
        assert key_of(new.parts[0]).endswith(") newton")


def test_a_right_option_that_was_not_printed_cannot_become_the_key(tmp_path):
    exam = exam_of(tmp_path, f"questions: [{UNIT}]")
    with pytest.raises(InputError, match="do not print"):
        bank_correction(exam, bank_of(tmp_path, f"questions: [{UNIT.replace('pascal', 'bar')}]"), pytest.fail)


def test_other_options_make_another_ticket(tmp_path):
    old, new = (exam_of(tmp_path, f"questions: [{one}]") for one in (UNIT, UNIT.replace("watt", "volt")))
    assert changed_variants(old, new) == [1]


def test_shipped_questions_are_whole_and_give_nothing_away():
    choices = []
    for topic, path in zip(list_topics(), shipped_topics().values(), strict=True):
        faults, questions = Faults(), load_questions(path).questions
        assert lint_questions(path, faults) == [f"Open questions: {topic.open}. Multiple-choice: {topic.choice}."]
        for one in questions:
            texts = [one.text[0].text, *one.options, *filter(None, [one.answer])]
            assert all(list(text) == ["en", "uk", "ru"] for text in texts)
        choices += (one.options for one in questions if one.options)
    for lang in ("en", "uk", "ru"):
        for pick in (max, min):
            guessed = [pick(reversed(options), key=lambda one: len(one[lang])) is options[0] for options in choices]
            assert sum(guessed) <= len(choices) / 4


def test_lint_finds_a_long_right_option_and_an_untranslated_one(tmp_path):
    path, faults = tmp_path / "own.yaml", Faults()
    question = "{text: {en: Why, uk: Чому}, right: because the pressure falls in the throat, wrong: [{en: heat}]}"
    path.write_text(f"format: 1\nquestions: [{question}]", encoding="utf-8")
    assert "gives it away" in lint_questions(path, faults)[-1]
    assert ["has: uk" in str(fault) for fault in faults.in_order()] == [True]


def test_a_stored_exam_with_questions_is_marked_as_it_was():
    exam = from_json((Path(__file__).parents[1] / "format2" / "theory-exam.json").read_text(encoding="utf-8"))
    answers = {"1a": "2", "2a": "паскаль", "3a": "зменшиться у 16 разів"}
    assert [judged.score for judged in mark(exam.tickets[0], answers, exam.marking, exam.lang).parts] == [2, 1, 1]
