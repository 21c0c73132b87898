import pytest

from problemgen.errors import InputError
from problemgen.exam.model import Marking, Task, Ticket
from problemgen.exam.theory.lists import load_questions, named_questions, shipped_topics
from problemgen.grading.marking import mark
from problemgen.kinds import kind_of
from tests.theory.banks import OPEN, exam_of, unshuffled

WORDS = ["falls by a factor of 4", "0,5", "0,05", "t < 2l/c", "t > 2l/c", "мПа", "МПа"]


def read(typed, lang, options):
    (question,) = named_questions({"text": "Which one?", "right": options[0], "wrong": options[1:]}, None)
    (part,) = Task(1, 1, unshuffled(question, lang)).parts
    try:
        return int(kind_of(part).read(typed, lang).value.removeprefix("option-"))
    except InputError:
        return None


@pytest.mark.parametrize(
    ("typed", "in_english", "in_ukrainian"),
    [
        *((text, 1, 1) for text in ("A", "a)", "а", "(А)", "1", "1.", "№ 1", "option-1", "Відповідь: а")),
        *((text, 2, 2) for text in ("b", "Б", "2", "b) two", "part 1: Б) two", "TWO.")),
        *((text, 3, 3) for text in ("c", "C", "С", "3")),
        *((text, 4, 4) for text in ("D", "г")),
        ("B", 2, None),
        ("В", None, 3),
        ("д", None, 5),
        ("e", 5, 5),
        *((text, None, None) for text in ("6", "0", "f", "ab", "a, b", "1 or 2", "a) two", "not a", "tw", "1,2", "-1")),
    ],
)
def test_an_option_is_named_by_letter_number_or_words(typed, in_english, in_ukrainian):
    options = ["one", "two", "three", "four", "five"]
    assert (read(typed, "en", options), read(typed, "uk", options)) == (in_english, in_ukrainian)


@pytest.mark.parametrize(
    ("typed", "option"),
    [("4", None), ("0.5", 2), ("0,05", 3), ("05", None), ("t<2l/c", 4), ("t > 2l/c", 5), ("МПа", 7), ("мпа", None)],
)
def test_signs_figures_and_case_tell_options_apart(typed, option):
    assert read(typed, "en", WORDS) == option


@pytest.mark.parametrize("lang", ["en", "uk", "ru"])
def test_every_shipped_option_is_read_as_itself(lang):
    for path in shipped_topics().values():
        for question in (one for one in load_questions(path).questions if one.options):
            (part,) = Task(1, 1, unshuffled(question, lang)).parts
            kind = kind_of(part)
            for option, words in zip(kind.field(lang).options, question.options, strict=True):
                for typed in (option.letter, option.letter.lower(), option.name, words[lang], option.id):
                    assert kind.read(typed, lang).value == option.id, typed


@pytest.mark.parametrize(
    ("typed", "verdict", "score", "reason"),
    [
        ("3", "correct", 3, ""),
        ("3 бали", "correct", 3, ""),
        ("1,5", "wrong", 1.5, "teacher-partly"),
        ("2/3", "wrong", 2, "teacher-partly"),
        ("0", "wrong", 0, "teacher-none"),
        ("", "blank", 0, "unmarked"),
        ("—", "blank", 0, ""),
        *((text, "unreadable", 0, "unreadable") for text in ("3.5", "-1", "2/5", "50%", "1e0", "Head is 3 m", "nan")),
    ],
)
def test_an_open_question_takes_the_teachers_points(tmp_path, typed, verdict, score, reason):
    (ticket,) = exam_of(tmp_path, f"{{questions: [{OPEN}], points: 3}}").tickets
    (judged,) = mark(ticket, {"1a": typed}, Marking(near_band=2, figures=3), "en").parts
    assert (judged.verdict, judged.score, judged.reason) == (verdict, score, reason)


def test_a_student_cannot_type_their_own_points(tmp_path):
    (task,) = exam_of(tmp_path, f"{{questions: [{OPEN}], points: 3}}").tickets[0].tasks
    (judged,) = mark(Ticket(1, (task,)), {"1a": "3"}, Marking(), "en", by_student=True).parts
    assert (judged.score, judged.reason, judged.typed) == (0, "unmarked", "3")
