"""One untidy list, written as XLSX, XLS, ODS and DOCX by other code than the readers'. The names are made up."""

import io
import random
from contextlib import suppress

import docx
import openpyxl
import pytest
import xlwt
from openpyxl.styles import Font

from problemgen.errors import InputError
from problemgen.files.sheets import parse_sheet
from problemgen.files.sheets.model import Merge
from tests.files.sheets.books import archive, texts


def saved(document):
    document.save(data := io.BytesIO())
    return data.getvalue()


def xlsx():
    page = (book := openpyxl.Workbook()).active
    for row in (["№", "ПІБ"], [1, "Коваль", "Анна"], [2, "Бойко", 0.725], [3, "Гай"]):
        page.append(row)
    page.merge_cells("B1:C1")
    page["C3"].number_format, page["B4"].font, page.row_dimensions[3].hidden = "0%", Font(strike=True), True
    return saved(book)


def xls():
    page = (book := xlwt.Workbook()).add_sheet("List")
    page.write_merge(0, 0, 1, 2, "ПІБ")
    for row, column, value in [(0, 0, "№"), (1, 0, 1), (1, 1, "Коваль"), (1, 2, "Анна"), (2, 0, 2), (2, 1, "Бойко")]:
        page.write(row, column, value)
    page.write(2, 2, 0.725, xlwt.easyxf(num_format_str="0%"))
    page.write(3, 0, 3)
    page.write(3, 1, "Гай", xlwt.easyxf("font: struck_out on"))
    page.row(2).hidden = True
    return saved(book)


def ods_of(rows):
    style = '<s:style s:name="x"><s:text-properties s:text-line-through-style="solid"/></s:style>'
    spaces = 'xmlns="urn:table" xmlns:s="urn:style" xmlns:o="urn:office"'
    return archive({"content.xml": f'<o:content {spaces}>{style}<table name="List">{rows}</table></o:content>'})


def ods():
    def cell(text, more=""):
        return f"<table-cell {more}><o:annotation><p>a comment</p></o:annotation><p>{text}</p></table-cell>"

    def number(value, kind="float"):
        return cell("rounded", f'o:value-type="{kind}" o:value="{value}"')

    rows = [
        ">" + cell("№") + cell("ПІБ", 'number-columns-spanned="2"') + "<covered-table-cell/>",
        ">" + number(1) + cell("Ко<span>валь</span>") + cell("Анна") + '<table-cell number-columns-repeated="16000"/>',
        ' visibility="collapse">' + number(2) + cell("Бойко") + number(0.725, "percentage"),
        ">" + number(3) + cell("Гай", 'style-name="x"'),
        ' number-rows-repeated="1048000"><table-cell number-columns-repeated="16000"/>',
    ]
    return ods_of("".join(f"<table-row{row}</table-row>" for row in rows))


def word():
    document = docx.Document()
    document.add_paragraph("Група ГМ-21")
    table = document.add_table(4, 3)
    table.cell(0, 1).merge(table.cell(0, 2)).text = "ПІБ"
    for row, column, text in [(0, 0, "№"), (1, 1, "Коваль"), (1, 2, "Анна"), (2, 1, "Бойко"), (2, 2, "72.5%")]:
        table.cell(row, column).text = text
    for row in (1, 2, 3):
        table.cell(row, 0).paragraphs[0].style = "List Number"
    table.cell(3, 1).paragraphs[0].add_run("Гай").font.strike = True
    return saved(document)


@pytest.mark.parametrize("write", [xlsx, xls, ods, word])
def test_every_format_gives_the_same_cells(write):
    sheet = parse_sheet(write(), "list")
    assert [row.text for row in sheet.rows] == ["№ ПІБ", "1 Коваль Анна", "2 Бойко 72.5%", "3 Гай"]
    assert sheet.merges == (Merge(1, 1, 1, 2),)
    assert [cell.address for row in sheet.rows for cell in row.cells if cell.is_struck] == ["B4"]
    assert [row.number for row in sheet.rows if row.is_hidden] == ([] if write is word else [3])


def test_a_document_without_a_table_is_a_list():
    document = docx.Document()
    document.add_paragraph("Group 7")
    document.add_paragraph("Ann Lee", "List Number")
    document.add_paragraph("10").add_run("3").font.superscript = True
    assert texts(parse_sheet(saved(document), "list")) == [["Group 7"], ["1. Ann Lee"], ["10³"]]


def repeated(rows, columns):
    cell = f'<table-cell number-columns-repeated="{columns}"><p>a</p></table-cell>'
    return ods_of(f'<table-row number-rows-repeated="{rows}">{cell}</table-row>')


def wide_word_cell():
    cell = '<tc><tcPr><gridSpan val="2000000000"/></tcPr></tc>'
    return archive({"word/document.xml": f"<document><body><tbl><tr>{cell}</tr></tbl></body></document>"})


@pytest.mark.parametrize(
    ("write", "cause"),
    [
        (lambda: repeated(10**12, 1), "more rows"),
        (lambda: repeated(1, 10**12), "more columns"),
        (wide_word_cell, "more columns"),
        (lambda: archive({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "damaged"),
        (lambda: archive({"word/document.xml": b" " * 40_000_001}), "unpacks to more"),
        (lambda: archive({"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}), "password"),
    ],
)
def test_a_small_file_cannot_ask_for_a_huge_table(write, cause):
    with pytest.raises(InputError, match=cause):
        parse_sheet(write(), "list")


def test_a_damaged_old_workbook_is_read_or_refused():
    rng, sample, outcomes = random.Random(1), xls(), []
    for _ in range(100):
        data = bytearray(sample)
        for _ in range(5):
            data[rng.randrange(8, len(data))] = rng.randrange(256)
        with suppress(InputError):
            outcomes.append(parse_sheet(bytes(data), "list").rows)
    assert 10 < len(outcomes) < 100 and all(outcomes)
