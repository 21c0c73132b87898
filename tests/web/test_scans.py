"""From uploaded photographs of slips to confirmed answers."""

import io
import re

import numpy as np
from PIL import Image

from problemgen.scan.layout import lay_out, to_json
from problemgen.scan.printing import slips_pdf
from problemgen.web.builds.work import perform
from problemgen.web.storage import exams, jobs, scans
from problemgen.web.storage.exams import File
from scripts.handwriting import neat_digit
from scripts.photographs import blank_paper, photograph
from tests.web.support import add_exam, on_both, send, token_in, unnamed, words


def upload(teacher, db, path, *photos):
    send(teacher, path, files=[("photos", (f"{number}.jpg", photo)) for number, photo in enumerate(photos)])
    perform(db, jobs.claim(db))
    return teacher.get(path)


def confirm(teacher, page, typed):
    action, shown = (
        re.search(r'action="([^"]*/review/[^"]*)"', page.text)[1],
        re.search(r'"shown" value="(.*?)"', page.text)[1],
    )
    return teacher.post(action, data={"token": token_in(page), "shown": shown, "typed": typed})


@on_both
def test_a_pile_is_read_checked_and_kept(teacher, client, db):
    exam_id, exam = add_exam(db)
    slips, path = lay_out(exam), f"/teacher/exams/{exam_id}/scans"
    pdf, blurred = slips_pdf(exam, slips), io.BytesIO()
    exams.save_files(db, exam_id, [File("slips.json", to_json(slips)), File("slips.pdf", pdf)])
    paper = blank_paper(pdf, slips[0], neat_digit, np.random.default_rng(1))
    paper.write(slips[0].parts["1a"], "1 4.7")
    paper.write(slips[0].parts["1b"], "27.4")
    photo = photograph(paper.page(), paper.rng, 2000)
    Image.new("L", (600, 800), 200).save(blurred, "JPEG")

    def held():
        return {
            (one.variant, one.part): (one.typed, one.is_confirmed) for one in scans.written(db, exam_id) if one.typed
        }

    pile = upload(teacher, db, path, photo, blurred.getvalue())
    assert held() == {(1, "1a"): ("1?4.7", False), (1, "1b"): ("27.4", True)}
    assert "1.jpg: no slip was found" in words(pile)
    assert "No slip yet: João <b>A_B</b> & Co 5%, Ann Example" in words(pile)
    assert "unconfirmed" in teacher.get(f"/teacher/exams/{exam_id}/grid").text

    review = teacher.get(f"{path}/review")
    assert "a gap among the digits" in words(review)
    assert unnamed(review) == unnamed(pile) == []
    assert confirm(teacher, review, "1?4.7").status_code == 400
    assert "No answer is left to check" in words(confirm(teacher, review, "104,7"))
    # The same photograph again undoes nothing.
    upload(teacher, db, path, photo)
    assert held() == {(1, "1a"): ("104,7", True), (1, "1b"): ("27.4", True)}
    assert "1a: 104,7 First read as 1?4.7" in words(teacher.get(f"{path}/slips/1"))
    assert teacher.get(f"{path}/slips/1/1a").content.startswith(b"\x89PNG")
    assert client.get(f"{path}/slips/1/1a").url.path == "/teacher/sign-in"

    by_hand = send(teacher, re.search(r'action="([^"]*/reports/\w+)"', pile.text)[1], path, variant="3")
    assert "Ann Example, 1a" in words(by_hand)
    assert teacher.get(f"{path}/slips/3/1a").headers["content-type"] == "image/jpeg"
    assert "Ann Example, 1b" in words(confirm(teacher, by_hand, "5"))
    assert held()[3, "1a"] == ("5", True)
