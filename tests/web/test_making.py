"""Putting an exam together in the form."""

import pytest
from lxml import html

from problemgen.classroom.roster import Member
from problemgen.files.yaml import parse_yaml
from problemgen.files.yaml_editing import plain
from problemgen.template.index import shipped_banks
from problemgen.template.library import load_template
from problemgen.web.builds.work import draw
from problemgen.web.storage import classes, exams
from tests.web.filling import fields_of, submit
from tests.web.support import MADE_UP, on_both, unnamed, words

PIPE, DEPTH = "pipeline-friction-loss", "manometer-gauge-depth"
TABLE = "Варіант;Q, л/с;d, мм;Відстань, м;Схема\n1;12,5;100;40;7\n2;8;80;25;9\n"


def with_picks(teacher, *templates):
    page = teacher.get("/teacher/new")
    for template in templates:
        page = submit(teacher, page, f"add {template}")
    return page


def bank_on(page):
    return plain(parse_yaml(fields_of(page)[1]["base"], ""))


def made(db):
    (record,) = exams.newest_first(db)
    return record, draw(record.order, exams.own_files(db, record.id))


@on_both
def test_a_draft_outlives_enter_a_reload_and_another_language(teacher, db):
    typed = {"phrase/title": "Модуль: №1 <b>", "text/problems/1/points": "2,5", "variants": "4", "duplex": "on"}
    page = submit(teacher, with_picks(teacher, PIPE, DEPTH), "enter", typed)
    assert "Problems: 2 · points: 3.5" in words(page) and not unnamed(page) and not exams.newest_first(db)
    assert "points: 4.5" in words(submit(teacher, page, "save", {"text/problems/0/points": "2"}, as_script=True))
    again = teacher.get("/teacher/new?lang=uk")
    assert typed.items() <= fields_of(again)[1].items() and "балів: 4,5" in words(again)


def test_every_setting_reaches_the_exam(teacher, db):
    class_id = classes.add(db, "ГМ-21", [Member(name) for name in MADE_UP])
    teacher.get(f"/teacher/new?class={class_id}")
    page = submit(teacher, with_picks(teacher, DEPTH, PIPE), "up problems/1")
    typed = {
        "set/problems/0/ask#pressure": None,
        "set/problems/0/ask#flow": None,
        "set/problems/0/draw/liquid#kerosene": None,
        "set/problems/0/draw/liquid#oil-i30": None,
        "values/problems/0/draw/Q": "10 .. 12 крок 0,5",
        "values/problems/0/draw/d": "80; 100",
        "values/problems/0/draw/k": "0,1; 0,2",
        "phrase/header/institution": "Коледж",
        "share/tolerance": "3",
        "share/marking/carried": "75",
        "pairs/grades": "добре: 50 %\r\nне зараховано 0",
        "slips": "on",
    }
    assert "A sample ticket" in words(submit(teacher, page, "preview", typed)) and not exams.newest_first(db)
    submit(teacher, page, "make", typed)
    record, exam = made(db)
    assert (record.class_id, record.order.roster, record.order.paper) == (class_id, list(MADE_UP), {"slips": True})
    assert (exam.header.institution, exam.marking.carried) == ("Коледж", 0.75)
    assert [(grade.least, grade.name) for grade in exam.marking.grades] == [(1, "добре"), (0, "не зараховано")]
    for problem in (ticket.tasks[0].problem for ticket in exam.tickets):
        values = problem.values
        assert (problem.blueprint.ask, values["liquid"]) == ("loss", "water") and 0.00999 < values["Q"] < 0.01201
        assert round(values["d"], 6) in (0.08, 0.1) and round(values["k"], 6) in (0.0001, 0.0002)
        assert problem.tolerances["v"] == pytest.approx(0.03 * values["v"])
    assert "problems" not in bank_on(teacher.get("/teacher/new"))


def test_a_removal_is_undone_with_what_was_typed(teacher):
    page = submit(teacher, with_picks(teacher, DEPTH, PIPE), "remove problems/0", {"text/problems/0/points": "4"})
    assert [one["template"] for one in bank_on(page)["problems"]] == [PIPE]
    assert [one["points"] for one in bank_on(submit(teacher, page, "undo"))["problems"]] == ["4", "1"]


def test_parts_theory_and_a_booklet_are_chosen_and_seen_as_printed(teacher, db):
    page = submit(teacher, submit(teacher, with_picks(teacher, PIPE), "questions shipped"), "what-if")
    typed = {"set/problems/0/find#Re": "on", "set/problems/0/find#dp": "on"}
    typed |= {"text/booklet": "true", "text/letters": "native", "text/language": "uk", "variants": "2"}
    assert words(submit(teacher, page, "preview", typed)).count(" Б) ") >= 2
    assert submit(teacher, page, "print", typed).content.startswith(b"%PDF")
    submit(teacher, page, "make", typed)
    exam = made(db)[1]
    first, second, *others = exam.tickets[0].parts
    assert [(part.label, part.quantity.name) for part in (first, second)] == [("1а", "Re"), ("1б", "dp")]
    assert exam.forms.booklet and [part.quantity.is_choice for part in others] == [True, True]


def test_a_text_too_long_to_read_back_is_refused_and_the_draft_still_opens(teacher):
    assert submit(teacher, with_picks(teacher, PIPE), "enter", {"lines/instructions": "a" * 20_000}).status_code == 400
    assert bank_on(teacher.get("/teacher/new"))["problems"]


def test_a_fault_is_told_by_its_problem_while_typing_and_makes_no_exam(teacher, db):
    page, typed = with_picks(teacher, DEPTH, PIPE), {"values/problems/1/draw/Q": "12 .. 10"}
    assert "Item 2 of the list: " in words(submit(teacher, page, "save", typed, as_script=True))
    refused = submit(teacher, page, "make", typed)
    assert refused.status_code == 400 and typed.items() <= fields_of(refused)[1].items() and not exams.newest_first(db)


def test_a_tables_columns_are_mapped_from_menus(teacher, db):
    page = submit(teacher, with_picks(teacher, PIPE), "enter", files={"table/problems/0": ("мої.csv", TABLE.encode())})
    understood = html.fromstring(page.text).xpath("//select[starts-with(@name, 'is/')]/option[1]/text()")
    assert understood[1] == "flow rate Q" and understood[3:] == ["not recognised: choose"] * 2 and not unnamed(page)
    assert "choose what these columns" in words(submit(teacher, page, "make")) and not exams.newest_first(db)
    submit(teacher, page, "make", {"is/problems/0/3": "l", "is/problems/0/4": "skip"})
    record, exam = made(db)
    givens = [[ticket.tasks[0].problem.values[name] for name in "Qdl"] for ticket in exam.tickets]
    assert givens == [pytest.approx([0.0125, 0.1, 40]), pytest.approx([0.008, 0.08, 25])]
    assert fields_of(teacher.get(f"/teacher/new?like={record.id}"))[1]["is/problems/0/3"] == "l"


@pytest.mark.parametrize("field", ["table/problems/0", "roster", "bank"])
def test_a_faulty_upload_makes_no_exam_and_loses_nothing(teacher, db, field):
    files = {field: ("scan.pdf", b"%PDF-1.7\0")}
    refused = submit(teacher, with_picks(teacher, PIPE), "make", {"phrase/title": "Kept"}, files)
    assert refused.status_code == 400 and "scan.pdf" in refused.text.lower() and not exams.newest_first(db)
    assert bank_on(refused)["title"] == "Kept" and bank_on(refused)["problems"] == [{"template": PIPE, "points": "1"}]


def test_a_copy_keeps_the_order_the_settings_and_the_comments(teacher, db):
    problems = f"problems:\n  - pump-series  # last year's\n  - {{pool: [{DEPTH}, flow-regime]}}\n  - {PIPE}\n"
    bank = f"format: 1\ntitle: Old\nlanguage: uk\nlookups: appendix\n{problems}"
    page = submit(teacher, teacher.get("/teacher/new"), "enter", files={"bank": ("a.yaml", bank.encode("utf-16"))})
    first = submit(teacher, page, "make", {"students": "Ann Example", "variants": "2", "duplex": "on"})
    copy = teacher.get("/teacher/new", params={"like": first.url.path.rpartition("/")[2]})
    second = submit(teacher, copy, "make", {"phrase/title": "New"})
    order = exams.find(db, second.url.path.rpartition("/")[2]).order
    assert (order.bank, order.roster, order.variants) == (bank.replace("Old", "New"), ["Ann Example"], 2)
    assert order.paper == {"duplex": True}


@pytest.mark.parametrize("bank", list(shipped_banks())[:3])
def test_a_ready_set_passes_through_the_form_unchanged(teacher, bank):
    page = submit(teacher, teacher.get("/teacher/new"), "ready", {"set-of": bank})
    assert bank_on(page)["problems"] and bank_on(submit(teacher, page, "enter")) == bank_on(page)


def test_the_teachers_own_questions_count_among_the_points(teacher, db):
    page = submit(teacher, with_picks(teacher, DEPTH), "questions own")
    questions = "Що таке напір?\r\nЗакон Паскаля: сформулюйте.\r\nЩо таке вакуум?"
    typed = {"lines/problems/1/questions": questions, "text/problems/1/count": "2", "text/problems/1/points": "3"}
    page = submit(teacher, page, "preview", typed)
    assert page.status_code == 200 and "Problems: 3 · points: 7" in words(page)
    submit(teacher, page, "make", {"variants": "2"})
    assert [task.points for task in made(db)[1].tickets[0].tasks] == [1, 3, 3]


@pytest.mark.parametrize(
    ("field", "typed", "told"),
    [
        ("text/problems/0/points", "два", "Пункт 1 списку: «Бали»: потрібне число"),
        ("values/problems/0/draw/h", "2-5", "2 .. 30 крок 0"),
        ("share/marking/near/earns", "40", "«Близька відповідь — у межах стількох допусків»"),
        ("text/conventions/g", "98", "Допуск, оцінювання та сталі: g"),
    ],
)
def test_a_fault_is_told_in_the_words_of_the_form(teacher, field, typed, told):
    teacher.get("/teacher/new?lang=uk")
    said = words(submit(teacher, with_picks(teacher, DEPTH), "save", {field: typed}, as_script=True))
    assert told in said and "`" not in said


def test_a_fault_names_a_template_by_its_title(teacher):
    fault = html.fromstring(submit(teacher, with_picks(teacher, DEPTH), "what-if").text).get_element_by_id("fault")
    assert load_template(DEPTH).title["en"] in fault.text_content() and "`" not in fault.text_content()


def test_a_symbols_index_is_lowered_in_the_labels(teacher):
    page = html.fromstring(with_picks(teacher, "manometer-scheme").text)
    assert page.xpath("//*[@id='pick-1']//label//sub") and "<sub>" not in page.text_content()


def test_the_previewed_scheme_is_kept_for_all_tickets(teacher, db):
    page = submit(teacher, with_picks(teacher, DEPTH, "manometer-scheme"), "preview", {"variants": "3"})
    (button,) = html.fromstring(page.text).xpath("//button[starts-with(@id, 'keep-scheme')]/@value")
    page = submit(teacher, submit(teacher, page, button), "preview")
    assert "keep-scheme" not in page.text
    assert "U-tube of mercury, far level higher" in page.text and " → " in page.text
    submit(teacher, page, "make")
    assert {ticket.tasks[1].problem.values["scheme"] for ticket in made(db)[1].tickets} == {button.split()[2]}


def test_what_if_questions_can_follow_a_change_of_problems(teacher):
    page = submit(teacher, submit(teacher, with_picks(teacher, DEPTH), "what-if"), f"add {PIPE}")
    page = submit(teacher, page, "enter", {f"set/problems/1/what-if#{DEPTH}": None})
    page = submit(teacher, page, "remove problems/0", {f"set/problems/1/what-if#{PIPE}": "on"})
    assert bank_on(page)["problems"][0]["what-if"] == [PIPE]


def test_what_if_questions_beside_a_scheme_leave_the_draft_open(teacher):
    submit(teacher, with_picks(teacher, DEPTH, "pipeline-scheme"), "what-if")
    assert len(bank_on(teacher.get("/teacher/new"))["problems"]) == 3


def test_slips_with_a_rule_about_units_are_warned_of_before_the_exam_is_made(teacher):
    typed = {"share/marking/without-unit": "50", "slips": "on", "variants": "1"}
    page = html.fromstring(submit(teacher, with_picks(teacher, DEPTH), "preview", typed).text)
    (warning,) = page.xpath("//*[@id='sample']/p[contains(@class, 'warn')]/text()")
    assert "slip" in warning and "`" not in warning
