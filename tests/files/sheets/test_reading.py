import datetime
import random
import re
from contextlib import suppress
from decimal import Decimal

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from problemgen.errors import InputError
from problemgen.files.sheets import parse_sheet
from tests.files.sheets.books import archive, rewritten, texts, workbook

TABLE = [["name", "1a"], ["Иванов Пётр", "12,5"]]


def read(text):
    return parse_sheet(text.encode(), "t.csv")


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866", "mac-cyrillic"],
)
def test_encodings(encoding):
    assert texts(parse_sheet("name;1a\r\nИванов Пётр;12,5\r\n".encode(encoding), "t.csv")) == TABLE


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("João Conceição", "cp1252"),
        ("Zoë 35°", "cp1252"),
        ("ЖУЧЕНКО ОЛЕГ", "cp1251"),
        ("Ґудзь Євгенія", "cp1251"),
        ("Ковальчук Марiя", "cp1251"),
        ("Лук'яненко Ірина", "koi8-u"),
        ("12 кПа", "cp1251"),
    ],
)
def test_one_line_is_enough_to_tell_the_code_page(text, encoding):
    assert texts(parse_sheet(text.encode(encoding), "t.csv")) == [[text]]


@pytest.mark.parametrize(
    "text",
    [
        'name,1a\nИванов Пётр,"12,5"',
        'name, 1a\rИванов Пётр, "12,5" \r',
        "name\t1a\nИванов Пётр\t12,5\n",
        "name|1a\nИванов Пётр|12,5\n",
        "sep=;\nname;1a\nИванов Пётр;12,5\n",
        '"name";"1a"\n\n;\n"Иванов Пётр";"12,5"\n\x1a',
        'name;1a\n\u00a0Иванов Пе\u0308тр\0\0;="12,5"\n',
    ],
)
def test_separators_quotes_and_padding(text):
    assert texts(read(text)) == TABLE


def test_commas_in_a_title_and_in_numbers_do_not_outvote_semicolons():
    assert texts(read("Exam, May, 2026\nRoom 5, floor 2\nname;1a\nИванов Пётр;12,5\n"))[2:] == TABLE


def test_a_cell_is_where_the_spreadsheet_shows_it():
    assert read('a,b\n\n"two\nlines",x\nc,d').rows[2].at(27).place == "t.csv, cell AB4"


@pytest.mark.parametrize(
    ("text", "shifted"),
    [
        ("n,a,b\nAnn,12,5,7\nBob,1,2", [True, False]),
        ("n,a,b\nAnn,12,5,\nBob,1,2", [True, False]),
        ("n,a,b\nAnn,12,5 kPa,", [True]),
        ("n,a,b\nAnn,12,5,\nBob,1,2,", [False, False]),
        ("n,a,b\nAnn,1.5,2.5,\nBob,1,2", [False, False]),
        ("n;a;b\nAnn;12;5;late", [False]),
    ],
)
def test_shifted_rows(text, shifted):
    sheet = read(text)
    assert [sheet.is_shifted(row, sheet.rows[0]) for row in sheet.rows[1:]] == shifted


@pytest.mark.parametrize(
    ("stored", "cells"),
    [
        ("date", ["01.май", "1-May", "Mar-14", "12.тра", "01.05.2026", "1/5/26", "2026-05-01 00:00:00"]),
        ("error", ["#NAME?", "#ДЕЛ/0!", "#N/A", "####"]),
        ("text", ["1.5", "1/4", "1.234.567", "5 сек", "12 град", "#3", "May"]),
    ],
)
def test_what_excel_made_of_a_text_cell(stored, cells):
    assert {cell.stored for cell in read("\t".join(cells)).rows[0].cells} == {stored}


def test_what_a_workbook_stored():
    row = ["1,5", 1.234, 1500, 1.5e-20, 0.725, datetime.date(2026, 5, 1), "=1+1", "#DIV/0!", 5]
    cells = parse_sheet(workbook([row], formats={"E1": "0%", "I1": '0" %"'}), "wrong.csv").rows[0].cells
    assert [(cell.text, cell.stored) for cell in cells] == [
        ("1,5", "text"),
        ("1.234", "number"),
        ("1500", "number"),
        ("1.5e-20", "number"),
        ("72.5%", "percent"),
        ("2026-05-01", "date"),
        ("=1+1", "formula"),
        ("#DIV/0!", "error"),
        ("5", "number"),
    ]
    assert cells[4].number == Decimal("0.725")


def test_saved_results_of_formulas_are_read_even_when_the_stated_size_is_wrong():
    cells = '<c r="A1"><f>1+1</f><v>2</v></c><c r="B1" t="str"><f>""</f><v></v></c><c r="C1"><v>7</v></c>'
    data = rewritten(workbook([[1]]), lambda xml: re.sub("<c .*</c>", cells, xml))
    assert texts(parse_sheet(data, "t.xlsx")) == [["2", "", "7"]]


def test_digits_that_are_raised_by_their_font_stay_raised():
    def raised(text):
        return TextBlock(InlineFont(vertAlign="superscript"), text)

    bold = TextBlock(InlineFont(b=True), "5")
    row = [CellRichText("45", raised("0")), CellRichText("2*10", raised("-3"), " m"), CellRichText("1", bold)]
    assert texts(parse_sheet(workbook([row]), "t.xlsx")) == [["45⁰", "2*10⁻³ m", "15"]]


def test_cells_as_other_programs_write_them():
    rows = (
        '<row r="3"><c><v>7.0000000000000007E-2</v></c><c t="b"><v>1</v></c><c r="D3" t="d"><v>2026-05-01</v></c></row>'
        '<row><c t="inlineStr"><is><t>a</t><rPh><t>reading</t></rPh></is></c><c s="0"/></row>'
    )
    sheet = parse_sheet(rewritten(workbook([[1]]), lambda xml: re.sub("<row .*</row>", rows, xml)), "t.xlsx")
    assert texts(sheet) == [["0.07", "True", "", "2026-05-01"], ["a"]]
    assert [row.number for row in sheet.rows] == [3, 4]


def test_worksheets_that_are_empty_are_skipped_and_hidden_ones_come_last():
    sheet = parse_sheet(workbook([], [["old"]], [["new"]], hidden=[2]), "t.xlsx")
    assert [texts(page) for page in (sheet, *sheet.others)] == [[["new"]], [["old"]]]
    cell = sheet.rows[0].at(0)
    assert (cell.place, cell.reference) == ("t.xlsx, sheet 'Page 3', cell A1", "Page 3!A1")


OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
ENTITY = '<!DOCTYPE w [<!ENTITY a "aaaa">]>'
REFUSED = {
    "old Word file": lambda: OFFICE + "WordDocument".encode("utf-16-le"),
    "damaged. Open it": lambda: OFFICE + bytes(500),
    "password": lambda: OFFICE + "EncryptedPackage".encode("utf-16-le"),
    "not a workbook": lambda: archive({"ppt/presentation.xml": ""}),
    "web page": lambda: b"<html><table>",
    "not a table": lambda: random.Random(1).randbytes(2000),
    "is empty": lambda: b" \n,,\n",
    "is damaged": lambda: workbook([[1]])[:900],
    "damaged. Open": lambda: rewritten(workbook([[1]]), lambda xml: ENTITY + xml),
    "line 2: .* never closed": lambda: b'a,b\n"Ann,1\nBob,2\n',
    ":2: the file is in UTF-8": lambda: "Олена\n".encode() + "Петро".encode("cp1251"),
    "limit of 10 MB": lambda: b"a" * 10_000_001,
    "more rows": lambda: b"a\n" * 20_001,
    "more columns": lambda: b"a," * 1001,
    "more cells": lambda: (b"a," * 999 + b"\n") * 501,
    "unpacks to more": lambda: archive({"xl/workbook.xml": b" " * 40_000_001}),
    "cells than": lambda: archive({"xl/worksheets/sheet1.xml": b"<c/>" * 500_001}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_file_and_the_cause(cause):
    with pytest.raises(InputError, match=f"^t.xlsx.*{cause}"):
        parse_sheet(REFUSED[cause](), "t.xlsx")


def test_damaged_files_are_read_or_refused():
    rng, outcomes = random.Random(1), []
    for sample in ['sep=;\n"a""b";1,5\nІван;"x\ny"\n'.encode(code) for code in ("utf-8", "utf-16", "cp1251")] * 200 + [
        workbook(TABLE)
    ] * 50:
        data = bytearray(sample)
        for _ in range(3):
            data[rng.randrange(len(data))] = rng.choice([rng.randrange(256), *b'\0"\n;,'])
        with suppress(InputError):
            outcomes.append(parse_sheet(bytes(data), "t").rows)
    assert len(outcomes) > 100 and all(outcomes)
