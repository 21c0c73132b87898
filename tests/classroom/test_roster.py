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
