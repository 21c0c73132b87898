"""The columns by which an LMS knows a student: e-mail, login and ID."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from problemgen.exam.headings import words_of
from problemgen.exam.model import Account
from problemgen.files.sheets import Cell, Row

_OWNER = r"(?:(?:your|student|students|ваша?) )?"
_OF_OWNER = r"(?: студента)?"
_HEADINGS = {
    "email": r"(?:(?:адреса?|адрес) )?(?:e ?mail|(?:[еэ]л\w* )?по[шч]т[аиы])(?: address| адреса?)?|[еэ]л\w* адреса?",
    "login": r"(?:sis )?login(?: id)?|user ?name|лог[иі]н|імя користувача|имя пользователя",
    "number": r"(?:sis (?:user )?)?id(?: number| номер)?|(?<=student )(?:number|no)|[иі]ндив[иі]дуальн\w+ номер"
    r"|[иі]дентиф[иі]к\w+(?: номер)?|(?:номер|№) (?:зал[іи]ков|зач[её]т)\w+(?: книжки)?",
}
_PATTERNS = {kind: re.compile(f"{_OWNER}(?:{words}){_OF_OWNER}") for kind, words in _HEADINGS.items()}


@dataclass(frozen=True)
class AccountColumns:
    email: int | None = None
    login: int | None = None
    number: int | None = None
    canvas_id: int | None = None

    @property
    def used(self) -> tuple[int | None, ...]:
        return (self.email, self.login, self.number, self.canvas_id)

    def read(self, row: Row) -> Account:
        email, login, number, canvas_id = ("" if at is None else row.at(at).text.strip() for at in self.used)
        # Google Forms heads the addresses `Username`; Microsoft Forms fills `Email` with 'anonymous'.
        email = next((text for text in (email, login) if "@" in text), "")
        return Account(email, login, number, canvas_id)


def account_columns(cells: Sequence[Cell], rows: Sequence[Row]) -> AccountColumns:
    """`cells` are the header's, without the parts."""
    headings = {cell.column: " ".join(words_of(cell.text[:200])) for cell in cells}
    filled = {column: words for column, words in headings.items() if any(row.at(column).text for row in rows)}
    bare_id = next((column for column, words in filled.items() if words == "id"), None)
    # A wrong ID would give the mark to another student, so a bare `ID` is Canvas's only in Canvas's own table.
    from_canvas = any(words.startswith("sis ") for words in headings.values())
    if bare_id is not None and (from_canvas or _counts_rows(bare_id, rows)):
        del filled[bare_id]

    def find(kind: str) -> int | None:
        return next((column for column, words in filled.items() if _PATTERNS[kind].fullmatch(words)), None)

    return AccountColumns(find("email"), find("login"), find("number"), bare_id if from_canvas else None)


def _counts_rows(column: int, rows: Sequence[Row]) -> bool:
    """A form numbers its responses under `ID`, with gaps where some were deleted."""
    texts = [row.at(column).text for row in rows]
    return all(not text or (re.fullmatch("[0-9]{1,6}", text) and int(text) <= 3 * len(rows) + 20) for text in texts)
