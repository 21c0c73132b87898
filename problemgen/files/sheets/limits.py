"""How large a table may be. Each limit is far above a class of several thousand."""

from collections.abc import Iterable
from typing import Literal

from problemgen.errors import InputError
from problemgen.files.sheets.model import Row
from problemgen.locales import message

MAX_BYTES = 10_000_000
MAX_UNPACKED_BYTES = 40_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 1_000
MAX_CELLS = 500_000
MAX_WORKSHEETS = 100
MAX_TABLES = 500

Counted = Literal["rows", "columns", "cells", "lines", "worksheets", "tables", "parts", "tags"]


def check_limit(count: int, limit: int, what: Counted, place: str) -> None:
    if count > limit:
        raise InputError(message("sheets.too-many", what=message(f"sheets.of-{what}"), limit=limit), place)


class RowCounter:
    """Counts the rows and cells of all the worksheets in one file against the limits."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._rows = self._cells = 0

    def collect(self, rows: Iterable[Row]) -> tuple[Row, ...]:
        """Return the rows that hold anything, and stop as soon as there are too many."""
        kept = []
        for row in rows:
            self._cells += len(row.cells)
            check_limit(self._cells, MAX_CELLS, "cells", self._name)
            if row.filled:
                kept.append(row)
                self._rows += 1
                check_limit(self._rows, MAX_ROWS, "rows", self._name)
        return tuple(kept)
