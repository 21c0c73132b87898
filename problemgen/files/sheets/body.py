"""The rows under a table's header that are no part of it: subheadings, footers and struck-out rows."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal

from problemgen.files.sheets.model import Merge, Row
from problemgen.files.sheets.structure import column_kinds, is_number, ordinal

Reason = Literal["title", "column-numbers", "subheading", "footer", "hidden", "struck"]


def reasons_to_skip(body: Sequence[Row], numbering: int | None, merges: Sequence[Merge]) -> Iterator[Reason | None]:
    """Yield, for each row under a header, why it is no part of the table, or None if it is."""
    kinds = column_kinds(body)
    numbers = [None if numbering is None else ordinal(row.at(numbering)) for row in body]
    numbered = [index for index, number in enumerate(numbers) if number is not None]
    wide = {(merge.top, merge.left) for merge in merges if merge.right > merge.left}
    wide_columns = Counter(column for _, column in wide)
    counts = Counter(cell.column for index in numbered for cell in body[index].filled if cell.column != numbering)
    usual = {column for column, count in counts.items() if 2 * count > len(numbered)}

    def is_caption(index: int) -> bool:
        cell, *others = body[index].filled
        if others or is_number(cell):
            return False
        is_wide = (cell.row, cell.column) in wide and 2 * wide_columns[cell.column] <= len(body) + 2
        return is_wide or kinds[cell.column] if cell.column in kinds else is_wide

    last = numbered[-1] if numbered else max((at for at in range(len(body)) if not is_caption(at)), default=-1)
    ended = False
    for index, row in enumerate(body):
        if index > last:
            # A row added at the end may lack its number, but it follows at once and fills the same columns.
            is_like = 2 * sum(bool(row.at(column).text) for column in usual) >= max(1, len(usual))
            is_like = is_like and (numbering is None or sum(map(str.isalpha, row.at(numbering).text)) < 3)
            ended = ended or is_caption(index) or not is_like or row.number > body[index - 1].number + 1
            yield "footer" if ended else None
        elif numbers[index] is None and (is_caption(index) or (numbered and numbers[index + 1] == 1)):
            yield "subheading"
        else:
            yield None


def is_struck(row: Row, numbering: int | None) -> bool:
    """Tell whether most of a row is struck out, or its first cell of words, which in a class list is the name."""
    cells = [cell for cell in row.filled if cell.column != numbering]
    struck = [cell for cell in cells if cell.is_struck]
    words = next((cell for cell in cells if any(map(str.isalpha, cell.text)) and not is_number(cell)), None)
    return 2 * len(struck) > len(cells) or words in struck
