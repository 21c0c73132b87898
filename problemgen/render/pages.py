"""Counting the pages of each ticket in a finished PDF, whichever engine and layout made it."""

import re
from collections import Counter
from pathlib import Path

from pypdfium2 import PdfDocument

from problemgen.exam.model import Exam

_AS_IN_PDFLATEX = str.maketrans("Іі", "Ii")
"""Its Cyrillic fonts use the Latin letters for these."""


def pages_per_ticket(exam: Exam, sheets: Path) -> list[float]:
    """Return each ticket's printed pages: 0.5 for two to a page. It is empty if a layout hides their headings."""
    pages: list[list[int]] = []
    last = 0
    with PdfDocument(sheets.read_bytes()) as document:
        for page in document:
            text, starting = page.get_textpage().get_text_range(), list[int]()
            while last < len(exam.tickets) and _has_heading(text, exam.heading(last + 1)):
                starting.append(last := last + 1)
            if text.strip() and last:
                pages.append(starting or [last])
    counts: Counter[int] = Counter(variant for variants in pages for variant in variants)
    shared = {variant for variants in pages if len(variants) > 1 for variant in variants}
    return [0.5 if variant in shared else counts[variant] for variant in counts] if last == len(exam.tickets) else []


def _has_heading(text: str, heading: str) -> bool:
    text, heading = (words.translate(_AS_IN_PDFLATEX) for words in (text, heading))
    return bool(re.search(r"\s*".join(map(re.escape, heading.split())) + r"(?!\d)", text))
