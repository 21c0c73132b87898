"""Tables of answers as forms and quizzes export them. The names are made up, and tanks.py has the keys."""

from dataclasses import replace

import pytest

from problemgen.api.gradebooks import export_marks
from problemgen.classroom.roster import Member, enrol
from problemgen.classroom.table import mark_table
from problemgen.errors import InputError
from problemgen.exam.model import Account
from problemgen.files.sheets import parse_sheet
from tests.classroom.tanks import flags, graded, scores, tanks

NAMES = ("Мар'яненко Олена Петрівна", "José O'Neill", "Шевчук А. І.")
MEMBERS = [Member(name, "ГТ-21", Account(f"S{n}@example.org")) for n, name in enumerate(NAMES, 1)]
KEYS = [("3", "12", "9600"), ("5.25", "21", "16800"), ("10.5", "42", "33600")]
FULL_MARKS = [(name, variant, 3) for variant, name in enumerate(NAMES, 1)]


@pytest.fixture
def exam():
    return enrol(tanks(NAMES), MEMBERS)


def table(header, pattern, foot=""):
    rows = (
        pattern.format(n=n, name=name, last=name.split()[0], first=name.split(" ", 1)[1], a=a, b=b, c=c)
        for n, (name, (a, b, c)) in enumerate(zip(NAMES, KEYS, strict=True), 1)
    )
    return "\n".join([header, *rows, foot])


PLAIN = "{name};{n};{a};{b};{c}"
NAMED = {
    "numbered": ("1. ПІБ;2. Номер білета;3. Задача 1а;4. Задача 1б;5. Задача 1в", PLAIN),
    "numbered twice": ("1) Name;2) Variant;3) 1a;4) 1b;5) 1c", PLAIN),
    "lettered": ("ФИО;Вариант;1. а) Площадь;1. б) Объём;1. в) Масса", PLAIN),
    "worded": ("Як вас звати?;Який у вас варіант?;Відповідь на пункт 1а;Задача 1, пункт б;Задача №1 (в)", PLAIN),
    "in English": ("Who?;Ticket no.;Your answer to 1a;Part (b) of problem 1;Question 1 - part c", PLAIN),
    "letter last": ("Name;Variant;Problem 1: area (a);Problem 1: volume (b);Problem 1: mass (c)", PLAIN),
    "by digits": ("Name;Variant;Задача 1.1;Задача 1.2;1.3 Mass", PLAIN),
    "a grid": ("Name;Variant;Задача 1 [а];Задача 1 [б];Задача 1 [в]", PLAIN),
    "stacked": ("ПІБ;Варіант;Задача 1;;\n;;а;б;в", PLAIN),
    "with units below": ("ПІБ;Варіант;1а;1б;1в\n;;м²;м³;кг", PLAIN),
    "with column numbers": ("№;ПІБ;1а;1б;1в\n1;2;3;4;5", "{n};{name};{a};{b};{c}"),
    "with a signature": ("№;ПІБ;1а;1б;1в\n;Група ГТ-21", "{n};{name};{a};{b};{c}", "\n;Викладач Лис О."),
    "with an average": ("Name;Variant;1a;1b;1c", PLAIN, "Overall average;;;;"),
    "with averages of the answers": ("Name;Variant;1a;1b;1c", PLAIN, "Average;;6.25;25;20000"),
    "a Google quiz": (
        "Позначка часу;Усього балів;ПІБ;ПІБ [Бали];ПІБ [Коментар];1а;1а [Бали];1а [Коментар];1б;1б [Pontos];1в",
        "04.03.2026 10:11:0{n};0.00 / 3;{name};-- / 0;ok;{a};-- / 1;ok;{b};0;{c}",
    ),
    "a Microsoft quiz": (
        "ID;Start time;Email;Name;Total points;Last modified time;Full name;Points - Full name;"
        "1a;Points - 1a;Feedback - 1a;1b;Punkte – 1b;1c",
        "{n};3/4/26 10:00:00;anonymous;;0;;{name};0;{a};0;ok;{b};0;{c}",
    ),
    "addresses alone": ("Timestamp;Email Address;1a;1b;1c", "3/4/2026 10:00;s{n}@EXAMPLE.org;{a};{b};{c}"),
    "Moodle": (
        "Surname,First name,State,Grade/3.00,Question 1,Response 1,Right answer 1",
        "{last},{first},Finished,0,Tank {n},part 1: {a}; part 2: {b}; part 3: {c},part 1: 1; part 2: 1; part 3: 1",
        "Overall average,,,0,,,",
    ),
    "Moodle in Russian": (
        'Фамилия,Имя,Состояние,"Оценка/3,00",Ответ 1',
        '{last},{first},Завершено,"0,00","часть 1: {a}; часть 2: {b}; часть 3: {c}"',
    ),
    "Moodle with questions": (
        "Full name,Question 1,Response 1,Question 2,Response 2,Question 3,Response 3,Question 4,Response 4",
        "{name},Your variant,{n},1a,{a},1b,{b},1c,{c}",
    ),
    "Canvas": (
        "name,id,sis_id,section,submitted,attempt,71: Variant,0.0,72: 1a,1.0,73: 1b,1,74: 1c,1.0,n correct,score",
        "{name},50{n},90{n},ГТ-21,2026-03-04 10:11:02 UTC,1,{n},0,{a},0,{b},0,{c},0,0,0",
    ),
    "Canvas with blanks": ("name,id,sis_id,4411: Problem 1,3.0,score", '{name},50{n},90{n},"{a},{b},{c}",0,0'),
    "with comments": ("Name;Variant;1a;1b;1c;Comments on 1a;Work on problem 1", PLAIN + ";hard;"),
    "Microsoft in Russian": (
        "ID;Время начала;Адрес электронной почты;Имя;Всего баллов;Отзыв о тесте;"
        "Фамилия;Баллы — Фамилия;"
        "Отзыв — Фамилия;Имя2;Баллы — Имя2;"
        "1а;Баллы — 1а;Отзыв — 1а;1б;1в",
        "{n};04.03.2026 10:00;anonymous;;0;;{last};0;;{first};0;{a};0;;{b};{c}",
    ),
    "a problem in a cell": ("ПІБ\tЗадача 1", "{name}\tа) {a} б) {b} в) {c}"),
    "a problem in a cell, unlabelled": ("ПІБ\tЗадача 1", "{name}\t{a}; {b}; {c}"),
}
GUESSED = {
    "worded": ("ПІБ;Варіант;Знайдіть площу;Знайдіть об'єм першого бака;Маса, кг", PLAIN),
    "out of order": ("Name;Hours spent;Mass in the first tank;Cross section;Volume", "{name};2;{c};{a};{b}"),
    "numbered by the form": ("1. Name;2. Variant;3. Area;4. Volume;5. Mass", PLAIN),
    "Moodle": ("Full name,Grade/3.00,Response 1,Response 2,Response 3", "{name},0,{a},{b},{c}"),
    "Canvas": ("name,attempt,71: Find the area,1.0,72: The volume,1.0,73: Mass,1.0", "{name},1,{a},0,{b},0,{c},0"),
    "New Quizzes": (
        "Name,ID,SISID,ItemID,ItemType,Area?,EarnedPoints,ItemID,ItemType,Volume?,EarnedPoints,ItemID,ItemType,Mass?",
        "{name},50{n},90{n},7,numeric,{a},0,8,numeric,{b},0,9,numeric,{c}",
    ),
}


@pytest.mark.parametrize("kind", NAMED)
def test_headings_that_name_the_parts(exam, kind):
    marks = graded(table(*NAMED[kind]), exam)
    assert (scores(marks), flags(marks)) == (FULL_MARKS, [])


@pytest.mark.parametrize("kind", GUESSED)
def test_a_guess_at_a_question_is_shown(exam, kind):
    marks = graded(table(*GUESSED[kind]), exam)
    assert (scores(marks), [code for code, _ in flags(marks)]) == (FULL_MARKS, ["guessed-column"] * 3)


def test_students_in_columns(exam):
    marks = graded("Variant;1;2\n1a;3;5,25\n1b;12;21\n1c;9600;1", exam)
    assert scores(marks)[:2] == [(NAMES[0], 1, 3), (NAMES[1], 2, 2)]


def test_moodles_blanks_and_a_cell_that_cannot_be_split(exam):
    rows = [f"{NAMES[0]},part 1: ; part 2: 12; part 3: ", f"{NAMES[1]},-", f"{NAMES[2]},10.5 42"]
    marks = graded("\n".join(["Name,Response 1", *rows]), exam)
    assert [(student.status, student.marks.score) for student in marks.students][:2] == [("marked", 1), ("absent", 0)]
    assert flags(marks) == [("unsplit", "B4")]


@pytest.mark.parametrize(
    ("typed", "variant", "codes"),
    [
        ("Mар’яненко Oлена", 1, []),
        ('олена мар"яненко', 1, []),
        ("Мар' яненко Олена", 1, []),
        ("Маряненко Олена, гр. ГТ-21", 1, []),
        ("гт21 Мар`яненко Олена", 1, []),
        ("Мар'яненко Олена (ГТ 21)", 1, []),
        ("JOSE ONEILL", 2, []),
        ("Jоsé О´Neill", 2, []),
        ("Мар'яненко Олена ГТ-22", 1, ["name-alike"]),
        ("Olena Marianenko", 1, ["name-alike"]),
        ("Шевчук Андрій", 3, ["name-alike"]),
        ("Шевчук Іван", None, ["not-on-roster", "no-variant"]),
        ("Мар'яненко П.", None, ["not-on-roster", "no-variant"]),
        ("Мар'яненко Ольга", None, ["not-on-roster", "no-variant"]),
        ("Мар'яненко Олена Іванівна", None, ["not-on-roster", "no-variant"]),
        ("Олена Петрівна Бойко", None, ["not-on-roster", "no-variant"]),
    ],
)
def test_a_name_goes_to_its_owner_or_to_nobody(exam, typed, variant, codes):
    student = graded(f"name\t1a\t1b\t1c\n{typed}\t3\t\t", exam).students[0]
    assert (student.variant, [notice.code for notice in student.notices]) == (variant, codes)


@pytest.mark.parametrize(
    ("variant", "name", "status"), [("", "Jose O'Neill", "unmarked"), (1, NAMES[0], "marked"), (2, NAMES[1], "marked")]
)
def test_a_name_with_anothers_address_is_flagged(exam, variant, name, status):
    student = graded(f"name;email;variant;1a;1b;1c\nJose O'Neill;s1@example.org;{variant};3;;", exam).students[0]
    assert (student.name, student.status, student.notices[0].code) == (name, status, "other-account")


TWICE = (
    "Timestamp;name;1a;1b;1c\n3/4/2026 1:05:00 PM;Jose O'Neill;5.25;1;1\n3/4/2026 9:00:00 AM;José O'Neill;1;1;1\n"
    "3/4/2026 11:00:00 AM;O'Neill José;5.25;21;1\n3/4/2026 2:00:00 PM;O'Neill José;;;"
)


@pytest.mark.parametrize(("rule", "rows"), [("first", [3]), ("last", [2]), ("best", [4]), (None, [2, 3, 4])])
def test_the_teacher_chooses_between_differing_rows(exam, rule, rows):
    marks = mark_table(exam, parse_sheet(TWICE.encode(), "t"), rule)
    assert [student.cell.row for student, _ in marks.marked] == rows
    assert sorted(notice.cell.row for notice in marks.notices) == sorted({2, 3, 4, 5} - set(rows))
    assert [code for code, _ in flags(marks)].count("repeated") == (0 if rule else 3)


def test_an_identical_resubmission_counts_once():
    marks = graded("name;variant;1a;1b;1c\nAnn Lee;2;5,25;21;1\nann lee;2;5.25;21;1")
    assert (scores(marks), flags(marks)) == ([("Ann Lee", 2, 2)], [("not-counted", "A3")])


def test_namesakes_off_the_roster_are_not_chosen_between():
    sheet = parse_sheet(b"name;variant;1a;1b;1c\nAnn Lee;1;3;;\nAnn Lee;2;1;;", "t")
    assert scores(mark_table(tanks(), sheet, "best")) == [("Ann Lee", 1, 1), ("Ann Lee", 2, 0)]


def test_a_header_that_is_not_understood_is_not_called_missing():
    with pytest.raises(InputError, match="row 1: no heading is recognised"):
        graded("Nom;Sujet;Aire\nAnn;x;7\nBo;y;8")


def test_the_gradebooks_have_the_rosters_accounts_in_its_spelling(exam):
    marks = graded(f"name;email;1a;1b;1c\n{NAMES[1]};own@example.com;5.25;;", exam)
    assert export_marks(marks, "moodle").data.decode().splitlines()[1] == f"S2@example.org,{NAMES[1]},1"
    assert export_marks(marks, "canvas").data.decode().splitlines()[2] == f"{NAMES[1]},,,S2@example.org,,1"


def test_canvas_gets_a_title_and_a_login_that_it_reads():
    marks = graded("name;email;variant;1a;1b;1c\nAnn;Ann@example.org;1;3;;")
    marks = replace(marks, exam=replace(marks.exam, title="Final Grade (2026)"))
    header, _, row = export_marks(marks, "canvas").data.decode().splitlines()
    assert (header.split(",")[-1], row) == ("Final-Grade [2026]", "Ann,,,ann@example.org,,1")


def test_a_single_row_for_other_tickets_is_noticed(exam):
    doubled = [replace(t, tasks=(*t.tasks, replace(t.tasks[0], number=2))) for t in exam.tickets]
    exam, header = replace(exam, tickets=tuple(doubled)), "Variant;1a;1b;1c;2a;2b;2c\n"
    assert ("other-exam", None) in flags(graded(header + "1;7;28;22400;7;28;22400", exam))
    assert ("other-exam", None) not in flags(graded(header + "1;3;28;22400;7;28;22400", exam))
