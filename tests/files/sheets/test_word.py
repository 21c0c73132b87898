"""What Word keeps in a document besides the text that it shows. Each expected text is what a reader would see."""

import pytest

from problemgen.files.sheets import parse_sheet
from tests.files.sheets.books import archive, texts


def run(text, properties=""):
    return f"<r><rPr>{properties}</rPr><t>{text}</t></r>"


def table(*rows):
    return "<tbl>" + "".join(f"<tr>{''.join(f'<tc>{cell}</tc>' for cell in row)}</tr>" for row in rows) + "</tbl>"


def read(body, part="word/document.xml"):
    return parse_sheet(archive({part: f"<document><body>{body}</body></document>"}), "table.docx")


BOX = f"<txbxContent><p>{run('d, mm')}</p></txbxContent>"
SYMBOL = '<rFonts ascii="Symbol" hAnsi="Symbol"/>'


@pytest.mark.parametrize(
    ("paragraph", "shown"),
    [
        (f"<pPr><tabs><tab/></tabs></pPr>{run('1')}<proofErr/><hyperlink>{run('2,5')}</hyperlink>", "12,5"),
        (f"<del><r><delText>7</delText><tab/></r></del><ins>{run('8')}</ins>", "8"),
        (f"<moveFrom>{run('7')}</moveFrom><moveTo>{run('8')}</moveTo>", "8"),
        (run("25") + run("0", "<vanish/>") + run(",5", '<vanish val="0"/>'), "25,5"),
        (f"<r><instrText>SEQ row</instrText></r>{run('3')}<r><footnoteReference/></r>", "3"),
        (f"<oMath>{run('2·')}<sSup><e>{run('10')}</e><sup>{run('5')}</sup></sSup></oMath>", "2·10⁵"),
        (f"<oMath><f><num>{run('1')}</num><den>{run('2')}</den></f></oMath>", "1/2"),
        (f"<oMath>{run('1')}<f><num>{run('1')}</num><den>{run('2')}</den></f></oMath>", "1 1/2"),
        (f"<oMath>{run('2')}<rad><deg/><e>{run('3')}</e></rad></oMath>", "2√3"),
        (run("r", SYMBOL) + run(", kg/m3"), "ρ, kg/m3"),
        (run("\uf06e\uf0b4", SYMBOL) + '<r><sym font="Symbol" char="F06D"/></r>', "ν×μ"),
        (f"<r><AlternateContent><Choice>{BOX}</Choice><Fallback>{BOX}</Fallback></AlternateContent></r>", "d, mm"),
        ("<r><object/></r>", "[?]"),
    ],
)
def test_a_cell_is_read_as_it_is_shown(paragraph, shown):
    assert texts(read(table([f"<p>{paragraph}</p>"]))) == [[shown]]


def test_a_table_inside_a_frame_of_one_cell_is_found():
    inner = table([f"<p>{run('Ann')}</p>", f"<p>{run('1')}</p>"], [f"<p>{run('Bob')}</p>", f"<p>{run('2')}</p>"])
    sheet = read(table([f"<p>{run('Group 7')}</p>{inner}<p/>"]))
    assert (sheet.title, texts(sheet)) == ("Group 7", [["Ann", "1"], ["Bob", "2"]])


def test_automatic_numbers_go_on_in_the_next_table():
    numbered = ['<p><pPr><numPr><numId val="4"/></numPr></pPr></p>']
    sheet = read(table(numbered, numbered) + table(numbered))
    assert (texts(sheet), texts(sheet.others[0])) == ([["1"], ["2"]], [["3"]])


def test_the_main_part_may_have_a_number_in_its_name():
    assert texts(read(f"<p>{run('Ann')}</p>", "word/document2.xml")) == [["Ann"]]
