"""All the names here are made up."""

import pytest

from problemgen.classroom.roster import roster_from
from problemgen.errors import InputError
from problemgen.files.sheets import parse_sheet
from tests.files.sheets.books import workbook


def roster(text):
    return roster_from(parse_sheet(text.encode(), "list.csv"))


@pytest.mark.parametrize(
    "text",
    [
        "Коваль Анна\n\n  Бойко   Іван \n",
        "student\nКоваль Анна\nБойко Іван",
        "1. Коваль Анна\n2) Бойко Іван",
        "ГМ-21, весна\n1 Коваль Анна\n2 Бойко Іван",
        "Список групи ГМ-21\nКоваль Анна\nБойко Іван\nВсього: 2",
        "1;Коваль Анна;ГМ-21\n2;Бойко Іван;ГМ-21",
        "1\tКоваль\tАнна\ta@example.org\n2\tБойко\tІван\tb@example.org",
        "Список студентів\n№ з/п;П.І.Б.;Група\n1;Коваль Анна;ГМ-21\n2;Бойко Іван;ГМ-21",
        "№ п/п;Группа;Ф. И. О. студента\n1;ГМ;Коваль Анна\n2;ГМ;Бойко Іван",
        "Прізвище, ім’я та по батькові;Підпис\nКоваль Анна;\nБойко Іван;",
        "Прізвище, ім'я\nКоваль Анна\nБойко Іван",
        "Прізвище;Ім'я\nКоваль;Анна\nБойко;Іван",
        "Фамилия;Имя;Отчество\nКоваль;Анна;\nБойко;Іван;",
        "Student ID,Username,Last name,First name,Email address\n7,ak,Коваль,Анна,a@b\n8,ib,Бойко,Іван,c@d",
        "Student number,Full name\n7,Коваль Анна\nStudent number,Full name\n8,Бойко Іван",
    ],
)
def test_forms_of_a_list(text):
    assert roster(text).students == ("Коваль Анна", "Бойко Іван")


@pytest.mark.parametrize(
    "names",
    [
        ("A_B & Co 5%", "Лук'яненко", "João", "=SUM(A1)", "<b>Li</b>"),
        ("Smith, John", "Doe, Jane"),
        ("Ann Lee", "Bo Li, Jr.", "Cy Ng"),
        ("Ann Lee", "Bo Li,2nd", "Cy;Ng", "Di Wu", "Ed Ho"),
        ("Student 1", "Student 2"),
        ("Іван Петро", "Петро Іван"),
    ],
)
def test_names_stay_as_typed(names):
    assert roster("\n".join(names)).students == names


def test_whatever_is_left_out_is_told():
    read = roster("Group 7\nname;variant\nAnn;2\n;1\nBob;1")
    assert read.students == ("Ann", "Bob")
    assert [note.split(" is not")[0] for note in read.notes] == [
        "list.csv, row 1",
        "list.csv, row 4",
        "list.csv: the variant column",
    ]


def test_namesakes_are_told_apart_by_their_groups():
    assert roster("name;group\nAnn Lee;A\nBo Li;A\nAnn Lee;B").students == ("Ann Lee (A)", "Bo Li", "Ann Lee (B)")


def test_each_worksheet_with_a_header_is_read():
    read = roster_from(parse_sheet(workbook([["Notes"]], [["Name"], ["Ann"]], [["ПІБ"], ["Іван"]]), "list.xlsx"))
    assert read.students == ("Ann", "Іван")
    assert "'Page 1' is not read" in read.notes[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ann Lee\nBo Li\nann  LEE", "row 3: 'ann LEE' is also in row 1"),
        ("student\n", "no names"),
        ("№;Група\n1;ГМ-21", "row 1: none of these headings"),
        ("name,group\nLee, Ann,A\nBo,B", "row 2: this row has more commas"),
        ("x" * 151, "row 1: this name is longer"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        roster(text)


@pytest.mark.parametrize(
    ("heading", "numbers", "last", "is_student"),
    [
        ("No", "1 2 3", "Invigilator", False),
        ("ID", "100234 100871 100455", "Invigilator", False),
        ("Student number", "100234 100871 100455", "Supervisor", False),
        ("Seat", "12 7 31", "Відповідальний", False),
        ("Group", "ME-21 ME-21 ME-22", "Examiner", False),
        ("Group", "ME-21 ME-21 ME-22", "Evening", True),
        ("ID", "100234 100871 100455", "pending", True),
        ("ID", "100234 100871 100455", "б/н", True),
        ("ID", "100234 100871 100455", "", True),
    ],
)
def test_a_last_row_with_a_word_in_place_of_a_number_is_no_student(heading, numbers, last, is_student):
    people = zip([*numbers.split(), last], ("Lee;Ann", "Kim;Bob", "Roe;Cid", "Stone;Robert"), strict=True)
    table = "\n".join(map(";".join, [(heading, "Surname;First name"), *people]))
    read = roster(table)
    assert read.students == ("Lee Ann", "Kim Bob", "Roe Cid", *["Stone Robert"] * is_student)
    assert any("Stone Robert" in note for note in read.notes) != is_student


@pytest.mark.parametrize(("last", "count"), [("absent", 4), ("староста", 4), ("Examiner", 3)])
def test_a_word_in_place_of_the_last_mark_leaves_out_only_an_official(last, count):
    table = f"Surname;First name;Mark\nLee;Ann;5\nKim;Bob;4\nRoe;Cid;3\nStone;Robert;{last}"
    assert len(roster(table).students) == count
