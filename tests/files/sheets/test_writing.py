import io

import openpyxl
import pytest

from problemgen.files.sheets import parse_sheet
from problemgen.files.sheets.writing import Worksheet, csv_bytes, xlsx_bytes
from tests.files.sheets.books import texts

NAMES = ["=1+1", "+380", "-Ann", "@Bob", "#N/A", "1.5", 'a;b,"c"', "Лук'яненко"]


def test_text_stays_text_in_a_workbook():
    data = xlsx_bytes([Worksheet("A/B", [["name"], [*NAMES, "a\x07b", 2.5]])])
    page = openpyxl.load_workbook(io.BytesIO(data))["A B"]
    expected = [*((name, "s") for name in [*NAMES, "a b"]), (2.5, "n")]
    assert [(cell.value, cell.data_type) for cell in page[2]] == expected


@pytest.mark.parametrize(("lang", "line"), [("en", "'=A1,-2.5,,Я"), ("uk", "'=A1;-2,5;;Я"), ("ru", "'=A1;-2,5;;Я")])
def test_csv_suits_the_excel_of_the_language(lang, line):
    assert csv_bytes([["=A1", -2.5, None, "Я"]], lang) == f"\ufeff{line}\r\n".encode()


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_csv_reads_back(lang):
    assert texts(parse_sheet(csv_bytes([NAMES], lang), "t.csv")) == [NAMES]
