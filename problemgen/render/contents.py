"""What a layout loops over: a ticket, its solutions, its key, or the booklet."""

from dataclasses import dataclass

from problemgen.batches import batched
from problemgen.render.document import Block, Grid, Line, Solution, Statement, grid_ems

_HALF_PAGE_EMS = 29
"""In a table's smaller type."""


@dataclass(frozen=True, slots=True)
class SheetProblem:
    number: int
    heading: str
    points: str
    statement: Statement
    tall: bool
    """It may not fit on one page, so it starts one and is allowed to break."""


@dataclass(frozen=True, slots=True)
class TicketSheet:
    variant: int
    heading: str
    points: str
    conventions: tuple[Block, ...]
    problems: tuple[SheetProblem, ...]
    appendix: tuple[Grid, ...]
    student: str = ""
    """Printed on the line for the name."""
    group: str = ""
    instructions: tuple[str, ...] = ()

    @property
    def appendix_rows(self) -> list[tuple[Grid, ...]]:
        return abreast(self.appendix)


@dataclass(frozen=True, slots=True)
class BookletProblem:
    """A problem stated once, for all the variants that share its text and figure."""

    number: int
    heading: str
    """It names the variants, if other variants have this problem in another form."""
    points: str
    statement: Statement
    """Its Given has the value of what all these variants share, and the symbol and unit of what the table gives."""
    table: Grid
    """A row of headings, and a row for each variant. It has no rows if the variants differ in nothing."""
    tall: bool = False
    """The statement and the start of the table may not fit on one page."""


@dataclass(frozen=True, slots=True)
class Booklet:
    instructions: tuple[str, ...]
    conventions: tuple[Block, ...]
    problems: tuple[BookletProblem, ...]
    appendix: tuple[Grid, ...]
    students: Grid | None
    """Who has which variant, for a page of its own: a row of headings, and a row for each student."""

    @property
    def appendix_rows(self) -> list[tuple[Grid, ...]]:
        return abreast(self.appendix)


@dataclass(frozen=True, slots=True)
class SolvedProblem:
    number: int
    heading: str
    solution: Solution


@dataclass(frozen=True, slots=True)
class SolvedTicket:
    variant: int
    heading: str
    problems: tuple[SolvedProblem, ...]
    student: str = ""


@dataclass(frozen=True, slots=True)
class KeyRow:
    part: str
    answer: Line
    accepted: Line
    """The range, or what the teacher ruled on this part. Empty for a choice."""
    heading: str = ""
    """That of the problem which begins with this row, on a ticket with givens from a teacher's table."""


@dataclass(frozen=True, slots=True)
class TicketKey:
    variant: int
    heading: str
    rows: tuple[KeyRow, ...]
    student: str = ""


def abreast(grids: tuple[Grid, ...]) -> list[tuple[Grid, ...]]:
    """Return an appendix's tables in rows.

    Narrow tables stand two abreast, tallest first. One that continues in further grids is not narrow.
    """
    continues = [not grid.caption for grid in grids] + [False]
    narrow, wide = list[Grid](), list[Grid]()
    for index, grid in enumerate(grids):
        (wide if grid_ems(grid) > _HALF_PAGE_EMS or any(continues[index : index + 2]) else narrow).append(grid)
    narrow.sort(key=lambda grid: -len(grid.rows))
    return [*batched(narrow, 2), *batched(wide, 1)]
