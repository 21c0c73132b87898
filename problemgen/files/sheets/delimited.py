"""CSV and TSV, with whatever encoding, separator and quoting they were saved in."""

import csv
import re
from collections.abc import Iterator

from problemgen.errors import InputError
from problemgen.files.sheets.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, check_limit
from problemgen.files.sheets.model import Row, Sheet, row_place, text_cell
from problemgen.files.text import decode_guessing
from problemgen.locales import message

# A comma is also a decimal mark, so it has to be on clearly more lines than another sign to be the separator.
_WEIGHTS = {"\t": 1.5, ";": 1.5, "|": 1.5, ",": 1.0}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_QUOTED = re.compile(r'(?:^|(?<=[,;\t|])) ?"[^"]*+(?:""[^"]*+)*+"', re.MULTILINE)
# The two ways of making Excel keep a text as it is: '=name and ="1.5".
_GUARDED = re.compile(r"""'([-=+@].*)|="([^"]*)\"""", re.DOTALL)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SAMPLE = 100_000
_MAX_LINES = 1_100_000


def parse_delimited(data: bytes, name: str) -> Sheet:
    text, code_page = decode_guessing(data, name)
    declared = _DECLARED.match(text)
    # Excel does not show the `sep=` line, so it is not counted as a row.
    text = text[declared.end() if declared else 0 :].rstrip("\x1a")
    separator = declared[1] if declared and declared[1] in _WEIGHTS else _separator(text)
    records = []
    cells = 0
    for number, (fields, line) in enumerate(_records(text, separator or "\t", name), 1):
        if "".join(fields).strip():
            records.append((number, fields, line))
            cells += len(fields)
            check_limit(len(fields), MAX_COLUMNS, "columns", row_place(name, number))
            check_limit(len(records), MAX_ROWS, "rows", name)
            check_limit(cells, MAX_CELLS, "cells", name)
    rows = (_row(name, *record) for record in records)
    filled = tuple(row for row in rows if any(cell.text for cell in row.cells))
    return Sheet(name, filled, separator, guessed_encoding=code_page)


def _separator(text: str) -> str:
    lines = [line.strip(" ") for line in _QUOTED.sub("_", text[:_SAMPLE]).split("\n")]
    lines = [_DECIMAL_COMMA.sub(".", line) if re.search("[;\t]", line) else line for line in lines]

    def evidence(sign: str) -> tuple[float, int]:
        # A stray tab at the end of a line separates nothing.
        counts = [(line.strip() if sign == "\t" else line).count(sign) for line in lines]
        return _WEIGHTS[sign] * sum(map(bool, counts)), sum(counts)

    # A sign that is as often on every line, the header too, outranks one that only the cells below the header hold.
    steady = [sign for sign in _WEIGHTS if _is_steady(sign, text[:_SAMPLE])]
    best = max((sign for sign in _WEIGHTS if sign in lines[0] or not steady), key=evidence, default=",")
    return best if evidence(best)[0] else ""


def _is_steady(sign: str, sample: str) -> bool:
    counts = {line.count(sign) for line in _QUOTED.sub("_", sample).split("\n")[:20] if line.strip()}
    return len(counts) == 1 and counts.pop() > 1


def _records(text: str, separator: str, name: str) -> Iterator[tuple[list[str], str]]:
    check_limit(text.count("\n"), _MAX_LINES, "lines", name)
    lines = [line + "\n" for line in text.split("\n")]
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    while (start := reader.line_num) < len(lines):
        try:
            fields = next(reader)
        except csv.Error:
            line = lines[start]
            # Text after a closing quote does no harm. A quote left open would swallow the rows below it.
            if reader.line_num > start + 1 or line.count('"') % 2 or len(line) > csv.field_size_limit():
                place = message("sheets.line", source=name, number=start + 1)
                raise InputError(message("sheets.open-quote"), place) from None
            fields = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        yield fields, lines[start].strip()


def _row(name: str, number: int, fields: list[str], line: str) -> Row:
    cells = tuple(text_cell(name, number, column, _unguarded(field)) for column, field in enumerate(fields))
    return Row(name, number, cells, line)


def _unguarded(field: str) -> str:
    guarded = _GUARDED.fullmatch(field)
    return guarded[1] or guarded[2] if guarded else field
