"""How well and how fast answer slips are read, on simulated photographs in hands that the model never saw.

    python -m benchmarks.scanning DIGITS.npz [--classes 3]

DIGITS.npz is the file that scripts/train_reader.py takes. A class is 30 tickets of `tickets`; a third write in faint
pencil, and three answers in ten are wrong.
"""

import argparse
import time
from collections import Counter
from pathlib import Path

import numpy as np

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.model import Part
from problemgen.grading.marking import mark
from problemgen.kinds import kind_of
from problemgen.locales.numbers import significant
from problemgen.scan.layout import lay_out
from problemgen.scan.pile import Pile
from problemgen.scan.printing import slips_pdf
from scripts.handwriting import real_digits
from scripts.photographs import blank_paper, photograph


def answer(part: Part, rng: np.random.Generator) -> str:
    key = kind_of(part).key("en")
    if not key.number:
        return key.code
    slip = rng.uniform(0.5, 2) if rng.random() < 0.3 else rng.normal(1, 0.003)
    return f"{significant(float(key.number.exact) * slip, int(rng.integers(3, 5))):f}"


def digits_right(written: str, read: str) -> int:
    """Count the digits that were read in their places round the decimal point."""
    (whole, _, fraction), (whole_read, _, fraction_read) = written.partition("."), read.partition("e")[0].partition(".")
    pairs = [*zip(whole[::-1], whole_read[::-1], strict=False), *zip(fraction, fraction_read, strict=False)]
    return sum(one == other and one.isdigit() for one, other in pairs)


def one_class(seed: int, digits: list[list]) -> Counter:
    rng, exam = np.random.default_rng(seed), draw_exam(load_bank("tickets"), 30, seed, "uk")
    slips = lay_out(exam)
    pile, counts = Pile(exam, slips, slips_pdf(exam, slips)), Counter()
    written = {ticket.variant: {part.id: answer(part, rng) for part in ticket.parts} for ticket in exam.tickets}
    for slip in slips:
        paper = blank_paper(pile.pdf, slip, lambda digit: digits[digit][rng.integers(len(digits[digit]))], rng)
        for part, boxes in slip.parts.items():
            paper.write(boxes, written[slip.variant][part])
        page = paper.page(rng.uniform(0.3, 0.45) if slip.page % 3 == 0 else rng.uniform(0.6, 1))
        photo = photograph(page, rng, pixels=int(rng.choice([1280, 1280, 2000, 3000])), curl=rng.uniform(0, 2))
        start = time.process_time()
        pile.add(photo, f"{slip.page}.jpg")
        counts["seconds"] += time.process_time() - start
    for variant, cells in pile.answers().items():
        texts = (written[variant], {part: cell.text for part, cell in cells.items()})
        true, read = (mark(exam.ticket(variant), answers, exam.marking, "en").parts for answers in texts)
        for (part, cell), due, given in zip(cells.items(), true, read, strict=True):
            counts.update(slips=1 / len(cells), answers=1, review=bool(cell.doubt))
            counts.update(digits=sum(map(str.isdigit, texts[0][part])), right=digits_right(texts[0][part], cell.text))
            counts.update(unflagged=not cell.doubt and (due.verdict == "correct") != (given.verdict == "correct"))
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("digits", type=Path)
    parser.add_argument("--classes", type=int, default=3)
    options = parser.parse_args()
    digits = real_digits(options.digits, unseen=True)
    for seed in range(1, options.classes + 1):
        counts = one_class(seed, digits)
        print(
            f"Class {seed}: {counts['slips']:.0f} of 30 slips read, {counts['right'] / counts['digits']:.1%} of digits "
            f"right, {counts['review']} of {counts['answers']} answers to review, {counts['unflagged']} verdicts wrong "
            f"and not flagged, {counts['seconds'] / 30:.2f} s a slip",
            flush=True,
        )


if __name__ == "__main__":
    main()
