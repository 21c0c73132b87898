"""The columns by which an LMS knows a student: e-mail, login and ID."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from problemgen.exam.headings import words_of
from problemgen.exam.model import Account
from problemgen.files.sheets import Cell, Row

_OWNER = r"(?:\d )?(?:(?:what is|enter|вкажіть|введіть|укажите|введите) )?(?:(?:your|students?|ваш[ау]?|свою) )?"
_OF_OWNER = r"(?: студента)?"
_HEADINGS = {
    "email": r"(?:(?:адреса?|адрес) )?(?:e ?mail|(?:[еэ]л\w* )?по[шч]т[аиы])(?: address| адреса?)?|[еэ]л\w* адреса?",
    "login": r"(?:sis )?login(?: id)?|user ?name|лог[иі]н|імя користувача|имя пользователя",
    "number": r"(?:sis (?:user )?)?id(?: number| номер)?|(?<=student )(?:number|no)|[иі]ндив[иі]дуальн\w+ номер"
    r"|[иі]дентиф[иі]к\w+(?: номер)?|(?:(?:номер|№) )?(?:зал[іи]к|зач[её]?т?)\w* (?:кн\w*)"
    r"|(?:номер|№) (?:зал[іи]ков|зач[её]т)\w+|(?:номер|№) студ\w* (?:квитка|билета)|шифр|sisid",
}
_BARE_ID = ("id", "ідентифікатор", "идентификатор")
_ADDRESS = re.compile(r"[^\s@]+@[^\s@]+")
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
        texts = ("" if at is None else row.at(at).text for at in self.used)
        email, login, number, canvas_id = (text if any(map(str.isalnum, text)) else "" for text in texts)
        # Google Forms heads the addresses `Username`; Microsoft Forms fills `Email` with 'anonymous'.
        email = next((text for text in (email, login) if "@" in text), "")
        return Account(email, login, number, canvas_id)


def account_columns(cells: Sequence[Cell], rows: Sequence[Row]) -> AccountColumns:
    """Find the columns by the header's `cells`. Addresses are known by their look under any heading, or none."""
    headings = {cell.column: " ".join(words_of(cell.text[:200])) for cell in cells}
    filled = {column: words for column, words in headings.items() if any(row.at(column).text for row in rows)}
    bare_id = next((column for column, words in filled.items() if words in _BARE_ID), None)
    # A wrong ID would give the mark to another student, so a bare `ID` is Canvas's only in Canvas's own table.
    from_canvas = any(words.startswith(("sis ", "sisid")) for words in headings.values())
    if bare_id is not None and (from_canvas or _counts_rows(bare_id, rows)):
        del filled[bare_id]

    def find(kind: str) -> int | None:
        return next((column for column, words in filled.items() if _PATTERNS[kind].fullmatch(words)), None)

    email, login = find("email"), find("login")
    if not any(_holds_addresses(column, rows) for column in (email, login) if column is not None):
        columns = sorted({cell.column for row in rows[:5] for cell in row.filled if "@" in cell.text})
        # One address in every row is the teacher's.
        email = next((at for at in columns if _holds_addresses(at, rows)), email)
    return AccountColumns(email, login, find("number"), bare_id if from_canvas else None)


def _holds_addresses(column: int, rows: Sequence[Row]) -> bool:
    texts = [text for row in rows if (text := row.at(column).text)]
    return 2 * len({text for text in texts if _ADDRESS.fullmatch(text[:300])}) > len(texts)


def _counts_rows(column: int, rows: Sequence[Row]) -> bool:
    """Tell whether `ID` only numbers a form's responses, with gaps where some were deleted."""
    texts = [row.at(column).text for row in rows]
    return all(not text or (re.fullmatch("[0-9]{1,6}", text) and int(text) <= 3 * len(rows) + 20) for text in texts)
