"""What the shape of some rows tells: which columns hold numbers, and which one numbers the rows."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from problemgen.files.sheets.model import Cell, Row

_ORDINAL = re.compile(r"(?:№ ?)?([0-9]{1,5})(?:[.,]0*|\))?")
# 10^-3 m3/s and 1/s are units.
_NUMBER = re.compile(r"(?!10 ?(?:\^|\*\*|[⁻⁰¹²³⁴-⁹]|[-−]\d+ ?[^\W\d])|1/[^\W\d])[-+−≈~]? ?[.,]?\d")
_SAMPLE = 200
_HIGHEST_FIRST_NUMBER = 300


def ordinal(cell: Cell) -> int | None:
    """Return the whole number in a cell such as `7`, `7.` or `№ 7`."""
    match = _ORDINAL.fullmatch(cell.text)
    return int(match[1]) if match else None


def is_number(cell: Cell) -> bool:
    """Tell whether the cell starts with a number."""
    return bool(_NUMBER.match(cell.text))


def column_kinds(rows: Sequence[Row]) -> dict[int, bool]:
    """Return, for each column that holds anything, whether it mostly holds numbers."""
    balance: Counter[int] = Counter()
    # A cell alone in its row may be a subheading or a note, so it counts only in a column that has no others.
    shared = {cell.column for row in rows[:_SAMPLE] if len(row.filled) > 1 for cell in row.filled}
    for row in rows[:_SAMPLE]:
        for cell in row.filled if len(row.filled) > 1 or row.filled[0].column not in shared else ():
            balance[cell.column] += 1 if is_number(cell) else -any(map(str.isalpha, cell.text))
    return {column: lead > 0 for column, lead in sorted(balance.items())}


def counts_rows(column: int, rows: Sequence[Row]) -> bool:
    """Tell whether the column counts up, allowing for a few gaps and fresh starts."""
    numbers = [number for row in rows[:_SAMPLE] if (number := ordinal(row.at(column))) is not None]
    if len(numbers) < 2:
        return numbers == [1]
    steps = [after - before for before, after in pairwise(numbers) if after != 1 or before == 1]
    rising = sum(1 <= step <= 3 for step in steps)
    return numbers[0] <= _HIGHEST_FIRST_NUMBER and 1 in steps and (rising >= 0.7 * len(steps) or steps[:3] == [1] * 3)


def numbering_column(rows: Sequence[Row]) -> int | None:
    """Return the first or second column, if it numbers the rows."""
    return next((column for column in list(column_kinds(rows))[:2] if counts_rows(column, rows)), None)


def numbers_columns(row: Row, below: Sequence[Row]) -> bool:
    """Tell whether this is the row 1, 2, 3… that forms and books print under a header.

    Variant 1 may have the givens 2 and 3, so the rows below must hold words there, or count afresh.
    """
    numbers = [ordinal(cell) for cell in row.filled]
    first = numbers[0]
    if first is None or len(numbers) < 2 or numbers != list(range(first, first + len(numbers))) or not below:
        return False
    following = next((n for other in below[:3] if (n := ordinal(other.at(row.filled[0].column))) is not None), None)
    kinds = column_kinds(below[:5])
    over_words = any(kinds.get(cell.column) is False for cell in row.filled)
    return over_words or (first == 1 and len(numbers) > 2 and following not in (None, 2))
