"""Class lists as offices, forms and LMSs write them. All the names are made up."""

import io

import docx
import pytest

from problemgen.api.drawing import draw_bank
from problemgen.classroom.roster import roster_from
from problemgen.exam.model import Account
from problemgen.files.sheets import parse_sheet
from tests.files.sheets.books import workbook

A, B, C, D = NAMES = ("Коваль Анна", "Бойко Іван", "Гай Олег", "Мороз Ніна")
SPLIT = [name.split() for name in NAMES]


def roster(data):
    return roster_from(parse_sheet(data.encode() if isinstance(data, str) else data, "list"))


def lines(pattern, head="", foot=""):
    rows = (pattern.format(n=n, name=" ".join(name), last=name[0], first=name[1]) for n, name in enumerate(SPLIT, 1))
    return "\n".join(filter(None, [head, *rows, foot]))


def numbered(*names):
    return [[number, name] for number, name in enumerate(names, 1)]


def document(*blocks):
    made = docx.Document()
    for block in blocks:
        if isinstance(block, str):
            made.add_paragraph(block)
            continue
        table = made.add_table(0, len(block[0]))
        for row in block:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = str(text)
    made.save(data := io.BytesIO())
    return data.getvalue()


TWO_GROUPS = {
    "a tutor under each title": f"Група ГТ-21;\nКуратор: Лис О. О.;\n1;{A}\n2;{B}\n"
    f"Група ГТ-22;\nКуратор: Сом І. І.;\n1;{C}\n2;{D}",
    "side by side": f"ГТ-21;;;ГТ-22;\n№;ПІБ;;№;ПІБ\n1;{A};;1;{C}\n2;{B};;2;{D}",
    "side by side, touching": f"Група ГТ-21;;Група ГТ-22;\n№;ПІБ;№;ПІБ\n1;{A};3;{C}\n2;{B};4;{D}",
    "side by side, merged captions": workbook(
        [["Списки груп"], ["ГТ-21", None, "ГТ-22"], ["№", "ПІБ", "№", "ПІБ"], [1, A, 1, C], [2, B, 2, D]],
        merged=["A1:D1", "A2:B2", "C2:D2"],
    ),
    "side by side, no header": f";ГТ-21;;;ГТ-22\n1;{A};;1;{C}\n2;{B};;2;{D}",
    "side by side, codes for a header": f"№;ГТ-21;№;ГТ-22\n1;{A};1;{C}\n2;{B};2;{D}",
    "side by side, codes in the header": f"№;ПІБ (ГТ-21);;№;ПІБ (ГТ-22)\n1;{A};;1;{C}\n2;{B};;2;{D}",
    "side by side, names only": f"ГТ-21;ГТ-22\nПІБ;ПІБ\n{A};{C}\n{B};{D}",
    "a column each": f"ГТ-21;ГТ-22\n{A};{C}\n{B};{D}",
    "a column each, one numbering": f"№;Група ГТ-21;Група ГТ-22\n1;{A};{C}\n2;{B};{D}",
    "subheadings": f"№;ПІБ;Підпис\n;Група ГТ-21;\n1;{A};\n2;{B};\n;Група ГТ-22;\n1;{C};\n2;{D};",
    "bare subheadings": f"№;ПІБ\nГТ-21;\n1;{A}\n2;{B}\nГТ-22;\n3;{C}\n4;{D}",
    "unnumbered subheadings": f"ПІБ\nГТ-21\n{A}\n{B}\nГТ-22\n{C}\n{D}",
    "one under another": f"Група ГТ-21\n№;ПІБ\n1;{A}\n2;{B}\nРазом: 2\n\nГрупа ГТ-22\n№;ПІБ\n1;{C}\n2;{D}",
    "one under another, touching": f"ГТ-21\n№;ПІБ\n1;{A}\n2;{B}\nГТ-22\n№;ПІБ\n1;{C}\n2;{D}",
    "a typed list": f"Група ГТ-21\n1. {A}\n2. {B}\n\nГрупа ГТ-22\n1. {C}\n2. {D}\n\nСидорук П. М.",
    "a column": f"Група;ПІБ\nГТ-21;{A}\nГТ-21;{B}\nГТ-22;{C}\nГТ-22;{D}",
    "a column with no header": f"{A};ГТ-21\n{B};ГТ-21\n{C};ГТ-22\n{D};ГТ-22",
    "a merged column": workbook(
        [["Група", "№", "ПІБ"], ["ГТ-21", 1, A], [None, 2, B], ["ГТ-22", 1, C], [None, 2, D]], merged=["A2:A3", "A4:A5"]
    ),
    "a merged column, as CSV": f"Група;ПІБ\nГТ-21;{A}\n;{B}\nГТ-22;{C}\n;{D}",
    "a document": document(
        [["Міністерство освіти", "ЗАТВЕРДЖУЮ"], ["Технічний Університет", "Сидорук П. М."]],
        "Список групи ГТ-21",
        [["№", "ПІБ"], *numbered(A, B)],
        "Список групи ГТ-22",
        [["№", "ПІБ"], *numbered(C, D)],
        [["Декан", "Сидорук П. М."], ["(підпис)", "(прізвище та ініціали)"], ["Методист", "Лис О. О."]],
    ),
}

ONE_GROUP = {
    "one added above number 1": f"№;ПІБ\n;{A}\n1;{B}\n2;{C}\n3;{D}",
    "a monitor above number 1": f"№;ПІБ;Примітка\n;{A};староста\n1;{B};\n2;{C};\n3;{D};",
    "titles above each number 1": f"№;ПІБ\n;Денна Форма\n1;{A}\n2;{B}\n;Заочна Форма\n1;{C}\n2;{D}",
    "statistics": lines("{name};{n}", "Name;Test", "Class Average;2.5\nHighest Score;4\nStd Dev;1.3"),
    "a mean mark": lines("{n};{name};90", "Місце;ПІБ;Бал", ";Середній Бал;90"),
    "those who left": lines("{n};{name}", "№;Студент", "\nВідраховані:;\n1;Лис Остап"),
    "remarks after a dash": lines("{n}) {name} – контракт"),
    "across the top": f"Дисципліна;{A};{B};{C};{D}\nГідравліка;90;75;61;80\nФізика;82;74;60;90",
    "a team in a cell": workbook([["Бригада", "Студенти"], [1, f"{A}\n{B}\n{C}"], [2, D]]),
    "the last on a page of its own": document([["№", "ПІБ"], *numbered(A, B, C)], "Продовження", [[4, D]]),
    "a gap near the end of a page": f"№;ПІБ\n1;{A}\n\n2;{B}\n№;ПІБ\n3;{C}\n4;{D}",
    "in one line": ", ".join(NAMES),
    "addresses in one line": "; ".join(f"{name} <s{n}@example.org>" for n, name in enumerate(NAMES)),
    "teams": f"Team,Member 1,Member 2\n1,{A},{C}\n2,{B},{D}",
    "a meeting's attendance": lines("{name},Attendee", "Name,Role\nЛис Остап,Organizer"),
    "signatures with no gap": lines("{n};{name};бюджет", "№;ПІБ;Форма", ";Староста групи;Гай О.\nКуратор;Лис О. О.;"),
    "signatures, no numbers": lines("{name};бюджет", "ПІБ;Форма", "\nВикладач;Лис О. О.\nЛис О. О.;(підпис)"),
    "signatures, no header": lines("{n};{name}", "Технічний Університет", "\n;Декан Лис О. О.\n;Підпис"),
    "signatures in a typed list": lines("{name}", "Гідравліка, весняний семестр", "\nВикладач Лис О. О.\nДата: 4.03"),
    "totals": lines("{n};{name};5", "№;ФИО;Оценка", ";Явилось;4\n;Не явилось;0\n;Средний балл;5"),
    "totals in the numbering": lines("{n};{name};5", "№;ФИО;Оценка", "\n4;отлично;\n0;хорошо;"),
    "numbered rows left blank": lines("{n};{name}", "№;ПІБ", "5;\n6;"),
    "forms of study": f"№;ПІБ\n;Бюджет\n1;{A}\n2;{B}\n;КОНТРАКТНА ФОРМА\n3;{C}\n4;{D}",
    "the last one unnumbered": f"№;ПІБ\n1;{A}\n2;{B}\n3;{C}\n;{D}",
    "one in the middle unnumbered": f"№;ПІБ\n1;{A}\n;{B}\n2;{C}\n3;{D}",
    "a last one after a gap": f"№;ПІБ\n1;{A}\n2;{B}\n3;{C}\n\n4;{D}",
    "column numbers": lines("{n};{name};", "№;Прізвище;Підпис\n1;2;3"),
    "column numbers, no numbering": lines("{name};21-0{n}", "ПІБ;Шифр\n1;2"),
    "a heading in two rows": lines("{n};{name}", "№;Прізвище, ім'я\nз/п;та по батькові"),
    "a heading over its pieces": lines("{n};{last};{first};", "№;Студент;;\n;Прізвище;Ім'я;По батькові"),
    "a merged heading": workbook([["№", "ПІБ"], *([n, *name] for n, name in enumerate(SPLIT, 1))], merged=["B1:C1"]),
    "a merged heading, as CSV": lines("{n};{last};{first};бюджет", "№;ПІБ;;Форма"),
    "a name merged in every row": workbook(
        [["№", "ПІБ", None, "Форма"], *([*row, None, "бюджет"] for row in numbered(*NAMES))],
        merged=[f"B{row}:C{row}" for row in range(1, 6)],
    ),
    "a long heading": lines("{n};{name}", "№;Прізвище та ім'я особи, яка складає залік"),
    "a long heading alone": lines("{name}", "Фамилия и имя сдающего"),
    "unknown headings": lines("{n};{name}", "Lp.;Nazwisko i imię"),
    "unknown headings over addresses": lines("{last};{first};s{n}@example.org", "Nom;Prénom;Courriel"),
    "a supervisor's column": lines("{n};{name};Лис О. О.", "№;ПІБ студента;ПІБ керівника"),
    "an examiner above": lines("{n};{name}", "Прізвище викладача;Лис О. О.\nГрупа;ГТ-21\n№;Студент"),
    "dates of lessons": lines("{n};{name};н;", "№;ПІБ;Вересень;\n;;02.09;09.09"),
    "a header on every page": f"№;ПІБ\n1;2\n1;{A}\n2;{B}\nСторінка 1;\n№;ПІБ\n1;2\n3;{C}\n4;{D}",
    "continued beside": f"№;ПІБ;№;ПІБ\n1;{A};4;{D}\n2;{B};;\n3;{C};;",
    "continued beside, no header": f"1;{A};4;{D}\n2;{B};;\n3;{C};;",
    "Canvas": lines(
        "{name},50{n},90{n},S{n},HYD-1,",
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n,,,,,Muted\n    Можливі Бали,,,,,10",
        '"Student, Test",599,,8f3a0c55e1,HYD-1,',
    ),
    "Classroom": lines("{last},{first},s{n}@example.org,", "Фамилия,Имя,Эл. почта,Тест\nДата,,,4 мар.\nБаллы,,,100"),
    "Moodle's grades": lines(
        "{last},{first},s{n}@example.org,5", "Прізвище,Ім'я,Електронна пошта,Оцінка/10", "Загальне середнє,,,5"
    ),
    "Moodle's attempts": lines(
        "{last},{first},s{n}@example.org,5", "Surname,First name,Email address,Grade", "Гай,Олег,s3@example.org,7"
    ),
    "Moodle's participants": lines("{name},Student", "Full name,Roles\nЛис Ольга,Non-editing teacher"),
    "a form, sent twice": lines("4.03.2026 10:0{n},{name}", "Позначка часу,1. Ваше ПІБ", f"4.03.2026 11:00,{B}"),
    "the same class on two worksheets": workbook([["№", "ПІБ"], *numbered(*NAMES)], [["ПІБ"], [A], [C]]),
    "a hidden worksheet": workbook([["ПІБ"], ["Лис Ольга"]], [["№", "ПІБ"], *numbered(*NAMES)], hidden=[1]),
    "a head of department below": lines(
        "{name};;",
        "Відомість;;\nДисципліна: Гідравліка;;\nПрізвище, ім'я, по батькові;Оцінка;Підпис",
        "\nЗав. кафедри;;Лис О. О.\nЛис О. О.",
    ),
    "a count of grades below": lines(
        "{n};{name};;",
        "№;ПІБ;Оцінка;Підпис",
        "\n;Лис О. О.;(підпис)\n\nВсього оцінок;Сума балів;ECTS\n2;90-100;A\n1;82-89;B\n1;74-81;C\n;Сидорук П. М.;",
    ),
    "numbered notes below": lines(
        "{n};{name};;",
        "№;ПІБ;Оцінка;Підпис",
        "\nПримітки:\n1;Відомість здається в день іспиту\n2;Виправлення не допускаються",
    ),
    "a numbered committee below": lines(
        "{n};{name};;", "№;ПІБ;Оцінка;Підпис", "\nЧлени комісії:\n1;Лис О. О.\n2;Сидорук П. М."
    ),
    "a name under an office": lines("{n};{name};", "№;ПІБ;Підпис", ";Куратор: Лис О. О.;\n;Лис О. О.;"),
    "titles with numbers": lines("{name}", "Hydraulics 101\nSpring Term 2026", "Printed on 4 March 2026"),
    "a header in three rows": workbook(
        [
            ["№", "Відомості про студента", None, None, "Оцінка"],
            [None, "ПІБ", None, "Шифр"],
            [None, "Прізвище", "Ім'я"],
            [1, 2, 3, 4, 5],
            *([n, *x, f"21-{n}"] for n, x in enumerate(SPLIT, 1)),
        ],
        merged=["A1:A3", "B1:D1", "E1:E3", "B2:C2", "D2:D3"],
    ),
    "two rows for each name": workbook(
        [
            ["№", "ПІБ"],
            [1, "Коваль"],
            [None, "Анна"],
            [2, "Бойко"],
            [None, "Іван"],
            [3, "Гай"],
            [None, "Олег"],
            [4, "Мороз"],
            [None, "Ніна"],
        ],
        merged=["A2:A3", "A4:A5", "A6:A7", "A8:A9"],
    ),
    "beside, with another header": f"№;ПІБ;Підпис;;№ з/п;Прізвище, ім'я;Підпис\n1;{A};;;1;{C}\n2;{B};;;2;{D}",
    "beside, a row lower": f"ГТ-21;;;;\n№;ПІБ;;ГТ-22;\n1;{A};;№;ПІБ\n2;{B};;1;{C}\n;;;2;{D}",
    "beside, with one numbering": f"№;ПІБ;ПІБ\n1;{A};{C}\n2;{B};{D}",
    "beside and below": f"ГТ-21;;ГТ-22;\n№;ПІБ;№;ПІБ\n1;{A};1;{B}\n\nГТ-23;;ГТ-24;\n№;ПІБ;№;ПІБ\n1;{C};1;{D}",
    "sections among addresses": lines("{name},s{n}@example.org", "Name,Email\nLab Section A,", "Lab Section B,"),
    "Classroom's worksheet": lines(
        "{last},{first},s{n}@example.org,5", "Hydraulics,,,4 Mar\nOpen Classroom,,,Test 1\n,,,100\nClass average,,,80%"
    ),
    "bullets": lines("- {name}"),
    "addresses after the names": lines("{name} <s{n}@example.org>"),
    "a title that could be a heading": lines("{n};{name}", "Студенти"),
    "paragraphs": document("Список", *(f"{number}.\t{name}" for number, name in numbered(*NAMES)), "Декан Лис О."),
}


@pytest.mark.parametrize("kind", TWO_GROUPS)
def test_two_groups(kind):
    members = roster(TWO_GROUPS[kind]).members
    assert [(m.name, m.group) for m in members] == list(zip(NAMES, ["ГТ-21", "ГТ-21", "ГТ-22", "ГТ-22"], strict=True))


@pytest.mark.parametrize("kind", ONE_GROUP)
def test_only_the_students_are_taken(kind):
    assert roster(ONE_GROUP[kind]).students == NAMES


@pytest.mark.parametrize(
    "text",
    [
        "Dean Martin\nAnna smith\nJosé de la Cruz\nMadonna\nAda Page",
        "Староста Іван\nКоваль Анна\nковаль ніна\nАлієв Рашид Гусейн огли",
        "Ann Lee\nBo Li\n\nCy Ng\nDi",
    ],
)
def test_unusual_names_are_names(text):
    assert list(roster(text).students) == text.replace("\n\n", "\n").split("\n")


def test_a_student_without_an_address_stays():
    assert roster("Name,Email\nAnn Lee,a@example.org\nbo li,\nCy Ng,c@example.org\nDi Wu,").students == (
        "Ann Lee",
        "bo li",
        "Cy Ng",
        "Di Wu",
    )


def test_namesakes_with_accounts_of_their_own_are_two_people():
    read = roster("Name,Username\nKim Lee,kl1\nKim Lee,kl2")
    assert read.students == ("Kim Lee (kl1)", "Kim Lee (kl2)")


def test_build_shows_who_was_taken_and_keeps_their_accounts(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Group 7\n№;Name;E-mail;Student ID\n1;Ann Lee;a@example.org;S-17\nTotal: 1", "utf-8")
    drawn = draw_bank("test-outflow", 2, 1, "en", path)
    assert [(ticket.student, ticket.group, ticket.account) for ticket in drawn.exam.tickets] == [
        ("Ann Lee", "7", Account(email="a@example.org", number="S-17")),
        ("", "", Account()),
    ]
    assert drawn.roster_notes == (
        "  1. Ann Lee · 7 · a@example.org · S-17",
        f"{path}, row 1 is not taken for a student: 'Group 7' (above the table)",
        f"{path}, row 4 is not taken for a student: 'Total: 1' (below the table)",
    )


def test_a_group_of_one_beside_another_is_read():
    assert roster(f"ГТ-21;ГТ-22\n{A};{D}\n{B};\n{C};").students == NAMES
