"""What a book prints once for several variants: a merged cell, a ditto mark, or a row with several numbers."""

import re
from collections.abc import Sequence
from dataclasses import replace

from problemgen.files.sheets import Cell, Row
from problemgen.files.sheets.structure import ordinal
from problemgen.files.sheets.table import Table

_DITTO = re.compile(r"""[-–— ]*(?:["“”„«»″〃]{1,2}|''|//|\|\|)[-–— ]*|то же|те (?:ж|саме)|ditto|same""", re.IGNORECASE)
_LIST = re.compile(r"[0-9]{1,3}(?:(?:, |; ?)[0-9]{1,3})+")
_RANGE = re.compile(r"([0-9]{1,2}) ?(?:[-–—…]|\.{2,3}) ?([0-9]{1,2})")


def written_out(table: Table) -> Table:
    """Return the table with a merged cell's value in all of its cells, and the value above in place of a ditto mark."""
    merges = {(merge.top, merge.left): merge for merge in table.sheet.merges}
    merged: dict[int, tuple[Cell, int]] = {}
    rows: list[Row] = []
    for row in table.rows:
        cells = [row.at(at) for at in range(max(len(row.cells), len(table.header.cells)))]
        for at in table.stacks:
            if cells[at].text and (merge := merges.get((row.number, at))):
                merged |= dict.fromkeys(range(at, min(merge.right + 1, len(cells))), (cells[at], merge.bottom))
            value, bottom = merged.get(at, (cells[at], 0))
            if row.number <= bottom:
                cells[at] = replace(value, row=row.number, column=at)
            elif rows and _DITTO.fullmatch(cells[at].text[:20]):
                cells[at] = replace(rows[-1].at(at), row=row.number)
        while not cells[-1].text and len(cells) > len(row.cells):
            cells.pop()
        rows.append(replace(row, cells=tuple(cells)))
    return replace(table, rows=tuple(rows))


def labels_of(cells: Sequence[Cell]) -> list[list[str]]:
    """Return the variants that each row is for: `7`, `1, 11, 21` or `1–5`. In `1-1`, `1-2` a hyphen is no range."""
    labels = [_labels_in(cell) for cell in cells]
    every = [label for own in labels for label in own]
    is_distinct = len(set(every)) == len(every)
    return [own if is_distinct or len(own) == 1 else [cell.text[:20]] for cell, own in zip(cells, labels, strict=True)]


def _labels_in(cell: Cell) -> list[str]:
    if _LIST.fullmatch(text := " ".join(cell.text.split())):
        return [str(int(number)) for number in re.findall("[0-9]+", text)]
    if (span := _RANGE.fullmatch(text)) and int(span[1]) < int(span[2]):
        return [str(number) for number in range(int(span[1]), int(span[2]) + 1)]
    return [cell.text[:20] if (number := ordinal(cell)) is None else str(number)]
