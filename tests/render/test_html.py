"""HTML fragments, read back with an XML parser."""

from xml.etree import ElementTree

import pytest

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.figures.scene import Picture
from problemgen.render.document import Entry, Grid, Heading, Paragraph, Statement, WorkedStep, formula
from problemgen.render.html import MATHML, TEX, Html, image
from problemgen.render.math import tree
from problemgen.render.math.tree import Brackets, Digits, Fraction, Function, Letter, Root, Scripts, Sign, Upright, row
from problemgen.render.tickets import sheet, solved_ticket
from problemgen.render.writers import mathml

MATH = "{http://www.w3.org/1998/Math/MathML}"
HOSTILE = "<script>\"A\" & 'B'</script>"
CHILDREN = {"mfrac": 2, "msub": 2, "msup": 2, "msubsup": 3}


def parsed(fragment):
    return ElementTree.fromstring(f"<div>{fragment}</div>")


@pytest.mark.parametrize("writer", [MATHML, TEX])
def test_a_ticket_and_its_solutions_are_well_formed_and_need_no_styles(writer):
    exam = draw_exam(load_bank("tickets"), 1, 3, "uk")
    html, paper = Html("uk", writer), sheet(exam, exam.tickets[0])
    fragments = [html.conventions(paper.conventions), *(html.statement(p.statement) for p in paper.problems)]
    fragments += [html.solution(problem.solution) for problem in solved_ticket(exam, exam.tickets[0]).problems]
    page = parsed("".join(fragments))
    words = "".join(page.itertext())
    assert words.count("Дано:") == 10 and words.count("Відповідь:") == 5
    assert ("\\frac" in words) == (writer is TEX)
    for element in page.iter():
        assert "style" not in element.attrib
        assert len(element) == CHILDREN.get(element.tag.removeprefix(MATH), len(element))


def test_a_users_text_stays_text():
    line = (HOSTILE, Upright(HOSTILE))
    grid = Grid(line, ((line,),), HOSTILE)
    stated = Statement("", line, (Entry(line, HOSTILE),), (Entry((), HOSTILE, "a"),), None, (), (grid,))
    step = WorkedStep(1, line, (Paragraph(line), Heading(HOSTILE), formula(Upright(HOSTILE), lead=HOSTILE)))
    for writer in (MATHML, TEX):
        html = Html("en", writer)
        page = parsed(html.statement(stated) + html.block(step) + html.appendix((grid,)))
        assert not [element for element in page.iter() if element.tag.endswith("script")]
        assert "".join(page.itertext()).count(HOSTILE) == 14


def test_mathml_keeps_the_structure():
    velocity = Root(Fraction(row(Digits("2,5"), tree.TIMES, Scripts(Letter("p"), Digits("1"))), Letter("ρ")))
    assert mathml.math(velocity) == (
        "<msqrt><mfrac><mrow><mn>2,5</mn><mo>\u2062</mo><msub><mi>p</mi><mn>1</mn></msub></mrow><mi>ρ</mi></mfrac></msqrt>"
    )


def test_a_function_stands_apart_from_its_neighbours_and_only_tall_brackets_stretch():
    sine = parsed(mathml.math(row(Letter("l"), tree.TIMES, Function("sin"), Letter("α"))))[0]
    assert [element.tag for element in sine] == ["mi", "mo", "mspace", "mi", "mspace", "mi"]
    assert 'stretchy="true"' in mathml.math(Brackets(Fraction(Letter("l"), Letter("d"))))
    assert 'stretchy="true"' not in mathml.math(Brackets(Letter("l")))


def test_an_inequality_is_escaped_in_both_notations():
    less = (row(Letter("a"), Sign("<"), Letter("b")),)
    assert Html("en", TEX).line(less) == r"\(a&lt;b\)"
    assert "".join(parsed(Html("en").line(less)).itertext()) == "a<b"


def test_a_picture_can_be_an_image_at_its_printed_size():
    html = Html("en", picture=lambda picture: image(picture, "a&b.png", "Figure"))
    stated = Statement("", (), (), (), Picture("<svg/>", 50.8, 25.4), (), ())
    attributes = parsed(html.statement(stated)).find(".//img").attrib
    assert attributes == {"src": "a&b.png", "alt": "Figure", "width": "192", "height": "96"}
