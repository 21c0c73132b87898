"""What the headings of a form or a quiz say about the parts, and the cells that hold a whole problem's answers."""

import re
from collections.abc import Sequence
from dataclasses import replace
from string import ascii_lowercase

from problemgen.files.sheets import Cell, Row

_PROBLEM_WORD = (
    r"(?:q|question|problem|task|exercise|answer|response|задач\w*|завданн\w+|задани\w+|питанн\w+|вопрос\w*)"
)
_PART_WORD = r"(?:part|item|пункт\w*|підпункт|подпункт|частина|часть|п\.)"
_LEAD = rf"(?:(?:{_PROBLEM_WORD}|{_PART_WORD}|відповідь|ответ)[ _.:]*)?[№# ]*"
_LETTER = "[a-zабвгдес]"
# After a space the letter needs a stop of its own, or `1. A pipe…` would be a part.
_TAIL = (
    rf"(?:[._(-]?(?P<letter>{_LETTER})(?![^\W_])|[-–—.,: (\[]+(?P<apart>{_LETTER})(?=[.,:)\]]| [-–—(]|$)"
    rf"|[-–—.,: (]+{_PART_WORD} *\(?(?P<worded>{_LETTER}|\d)(?![^\W_]))"
)
_OWN_NUMBER = re.compile(r"\d+(?:[.):]| -) +(?=\S)")
_OPENING = re.compile(rf"{_LEAD}(?P<number>\d{{1,3}}){_TAIL}", re.IGNORECASE)
_NUMBER_AND_LETTER = re.compile(rf"{_LEAD}(\d{{1,3}})(?:[._(-]?| (?=\w(?:\)|$)))([^\W\d_])(?![^\W_])", re.IGNORECASE)
_INSIDE = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"\b{_PROBLEM_WORD}[ .:№#]*(?P<number>\d{{1,3}}){_TAIL}",
        rf"\b{_PART_WORD} *\(?(?P<letter>{_LETTER})\b\D{{1,20}}?(?P<number>\d{{1,3}})\b",
        rf"(?<![\w.,/^-])(?P<number>\d{{1,3}})\(?(?P<letter>{_LETTER})(?![\w/])",
        rf"^{_LEAD}(?P<number>\d{{1,3}})\b.*[(\[](?P<letter>{_LETTER})\)?[)\]]$",
        rf"^{_LEAD}(?P<number>\d{{1,3}})\.(?P<worded>[1-9])(?!\d)",
    )
]
_PROBLEM = re.compile(
    rf"{_LEAD}(\d{{1,3}})\.?$|(?:.* )?{_PROBLEM_WORD}[ .:№#]*(\d{{1,3}})(?:[.:,?)]? .*|[.:?)])?$", re.IGNORECASE
)
_SCORE = re.compile(
    r"^(?:right answer|correct answer|правильн\w+ \w+|верный ответ) \d+$|/ ?\d+[.,]\d+$|^n (?:in)?correct$"
    r"|\[[^\]]*(?:score|feedback|points|бал\w*|оц[іе]нка|відгук|отзыв)\]$"
    r"|^(?:points|feedback|бал\w*|оч[кі]\w*|відгук|отзыв\w*) [-–—] ",
    re.IGNORECASE,
)
_MOODLE_QUESTION = re.compile(r"(?:question|питання|запитання|вопрос) (\d+)", re.IGNORECASE)
_MOODLE_RESPONSE = re.compile(r"(?:response|відповідь|ответ) (\d+)", re.IGNORECASE)
_CANVAS_QUESTION = re.compile(r"\d{2,}: ")
_LABEL = re.compile(
    rf"(?:^|(?<=[;\n])|(?<=\s)) *(?:(?:part|частина|часть) (\d+):|\d?\(?({_LETTER})\)|\d({_LETTER}) ?[:=])",
    re.IGNORECASE,
)


def question_headings(header: Row, rows: Sequence[Row]) -> Row:
    """Return a header without the columns of scores and feedback that a quiz adds beside each question."""
    texts = [" ".join(cell.text[:1000].split()) for cell in header.cells]
    whole, responses = (
        set(texts),
        {found[1]: at for at, t in enumerate(texts) if (found := _MOODLE_RESPONSE.fullmatch(t))},
    )
    kept = list(texts)
    for at, text in enumerate(texts):
        question = _MOODLE_QUESTION.fullmatch(text)
        if question and question[1] in responses:
            kept[at] = ""
            # The question's own words may tell that it asks for the variant, or for one part.
            if len(wordings := {row.at(at).text for row in rows} - {"", "-"}) == 1 and len(min(wordings)) < 60:
                kept[responses[question[1]]] = f"{wordings.pop()} ({texts[responses[question[1]]]})"
        elif _SCORE.search(text) or _is_about_another(text, whole):
            kept[at] = ""
        elif at and _CANVAS_QUESTION.match(texts[at - 1]) and re.fullmatch(r"[\d.,]+", text):
            kept[at - 1], kept[at] = _CANVAS_QUESTION.sub("", texts[at - 1], 1), ""
    return replace(header, cells=tuple(replace(cell, text=text) for cell, text in zip(header.cells, kept, strict=True)))


def _is_about_another(text: str, headings: set[str]) -> bool:
    """Tell, in any language, Google's `Question [Score]` and Microsoft's `Points - Question`."""
    google, microsoft = re.fullmatch(r"(.+) \[[^\]]{4,}\]", text), re.fullmatch(r"\D{4,25}? [-–—] (.+)", text)
    return any(match and match[1] in headings for match in (google, microsoft))


def part_in(heading: str, known: Sequence[str], letters: str = ascii_lowercase) -> str:
    """Return the part that a heading names, or ''. Its letter is as typed, unless it is one of the exam's `letters`."""
    if opening := _NUMBER_AND_LETTER.match(heading):
        printed = dict(zip(letters, ascii_lowercase, strict=False)).get(opening[2].lower(), "")
        if letters != ascii_lowercase and (part := f"{int(opening[1])}{printed}") in known:
            return part
    own = _OWN_NUMBER.match(heading)
    for text in (heading[own.end() :], heading) if own else (heading,):
        if opening := _OPENING.match(text):
            return _part(opening)
    for pattern in _INSIDE:
        found = pattern.search(heading[own.end() :] if own else heading) or pattern.search(heading)
        # Only a part that the exam has: `2d` may as well be twice a diameter.
        if found and _in_latin(part := _part(found)) in known:
            return part
    return ""


def opens_with_part(heading: str) -> bool:
    return bool(_OPENING.match(heading))


def problem_in(heading: str) -> str:
    """Return the number of the problem that a heading names as a whole, or ''."""
    found = _PROBLEM.match(heading)
    return str(int(found[1] or found[2])) if found else ""


def is_response(heading: str) -> bool:
    """Tell Moodle's `Response 2`, whose number is the quiz's and need not be the ticket's."""
    return bool(_MOODLE_RESPONSE.search(heading))


def split_answers(cell: Cell, count: int, heading: Cell) -> list[str]:
    """Return the answers in a cell such as `part 1: 5; part 2: 7`, `а) 5 б) 7` or `5; 7`. Empty if that is unclear."""
    text = cell.text[:2000]
    labels = list(_LABEL.finditer(text))
    if labels and not labels[0].start():
        ends = [label.start() for label in labels[1:]] + [len(text)]
        by_place = {
            _place(label): text[label.end() : end].strip(" ;,\n") for label, end in zip(labels, ends, strict=True)
        }
        is_sound = len(by_place) == len(labels) and all(0 <= place < count for place in by_place)
        return [by_place.get(place, "") for place in range(count)] if is_sound else []
    if count == 1:
        return [cell.text]
    # Canvas joins a question's blanks with commas, and escapes those that were typed.
    commas = r"(?<!\\)," if _CANVAS_QUESTION.match(heading.text) or re.search(r"\.\d", text) else ", "
    for separator in (r" *[;\n] *", commas):
        if len(pieces := re.split(separator, text.removesuffix(";") if text.count(";") == count else text)) == count:
            return [piece.replace("\\,", ",").strip() for piece in pieces]
    return []


def _place(label: re.Match[str]) -> int:
    return int(label[1][:4]) - 1 if label[1] else ascii_lowercase.find(_in_latin(label[2] or label[3]))


def _part(match: re.Match[str]) -> str:
    groups = match.groupdict()
    letter = groups.get("letter") or groups.get("apart") or groups["worded"]
    return str(int(match["number"])) + (ascii_lowercase[int(letter) - 1] if letter.isdigit() else letter)


def _in_latin(part: str) -> str:
    return part.lower().translate(str.maketrans("абвгдес", "abcdeec"))
