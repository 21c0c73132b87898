"""Rows of Moodle's database as a backup spells them."""

from html import escape

from problemgen.export.files import tag

VERSION = 2022041900
"""Moodle 4.0."""
CONTEXT = 3
"""The quiz's context. A restore gives every id a new value, so any will do."""
NULL = "$@NULL@$"


def record(element: str, id: int | None, /, *children: str, **columns: str | float) -> str:
    """Write a row. Its columns are plain text and its children are markup."""
    cells = (tag(name, escape(str(value), quote=False)) for name, value in columns.items())
    return tag(element, *cells, *children, **({} if id is None else {"id": str(id)}))
