import pytest

from problemgen.files.sheets import parse_sheet
from problemgen.files.sheets.table import find_tables
from tests.files.sheets.books import workbook

HEADINGS = {"Variant", "№", "d", "l", "Q", "d1", "d2", "d, mm", "l, m", "Name"}


def tables(data, **options):
    sheet = parse_sheet(data.encode() if isinstance(data, str) else data, "t")
    return find_tables(sheet, HEADINGS.__contains__, **options)


def shape(table):
    skipped = [(left.row.number, left.reason) for left in table.skipped]
    return [cell.text for cell in table.header.filled], [row.text for row in table.rows], skipped


@pytest.mark.parametrize(
    ("data", "headings", "skipped"),
    [
        ("Variant;d;l\n1;2;3\n2;5;6", ["Variant", "d", "l"], []),
        ("№;d;Q\nof variant;mm;10^-3 m3/s\n1;2;3\n2;5;6", ["№ of variant", "d mm", "Q 10^-3 m3/s"], []),
        ("Variant;d;l\n;mm;-\n1;2;3\n2;5;6", ["Variant", "d mm", "l -"], []),
        ("Variant;Bore, mm;\n;d1;d2\n1;2;3\n2;5;6", ["Variant", "Bore, mm d1", "Bore, mm d2"], []),
        ("Вар;Диаметр;Длина\n1;2;3\n2;5;6", ["Вар", "Диаметр", "Длина"], []),
        (
            "Table 4\nVariant;d;l\n1;2;3\n1;2;3\nSecond pump\n2;5;6\nNote: d is the bore.",
            ["Variant", "d", "l"],
            [(1, "title"), (3, "column-numbers"), (5, "subheading"), (7, "footer")],
        ),
        (
            workbook([["Variant", "Pipe"], [None, "d", "l"], [1, 2, 3], [2, 5, 6]], merged=["A1:A2", "B1:C1"]),
            ["Variant", "Pipe d", "Pipe l"],
            [],
        ),
    ],
    ids=range(7),
)
def test_a_header_is_told_from_the_rows(data, headings, skipped):
    assert [shape(table) for table in tables(data)] == [(headings, ["1 2 3", "2 5 6"], skipped)]


@pytest.mark.parametrize(
    "text", ["№;d;;№;d\n1;5;;3;7\n2;6;;4;8", "№;d\n1;5\n2;6\n№;d\n3;7\n4;8", "№;1;2\nd;5;6\n\n№;3;4\nd;7;8"]
)
def test_a_table_that_is_continued_beside_or_below(text):
    assert [[row.text for row in table.rows] for table in tables(text, may_turn=True)] == [
        ["1 5", "2 6"],
        ["3 7", "4 8"],
    ]


def test_a_turned_table_names_the_files_own_cells():
    [table] = tables("Table 2\nVariant;;2;3\nd;mm;50;60\nl;m;7;8", may_turn=True)
    assert shape(table)[1] == ["2 50 7", "3 60 8"]
    assert [cell.text for cell in table.stacks[2]] == ["d", "mm"]
    assert (table.rows[1].at(2).place, table.rows[1].place) == ("t, cell D3", "t, column D")
