"""The draft of an exam, and the order that it becomes."""

import re
from dataclasses import dataclass, field

import sqlalchemy as sa

from problemgen.classroom.roster import Member
from problemgen.errors import InputError
from problemgen.locales import LANGUAGES, message, pick, say
from problemgen.template.values import read_text
from problemgen.web.downloads import BANK
from problemgen.web.editing import Editor
from problemgen.web.own.model import files_named_in
from problemgen.web.settings import MOST_VARIANTS
from problemgen.web.storage import classes, exams
from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.documents import Documents
from problemgen.web.storage.exams import Order, Record
from problemgen.web.storage.tables import sessions

PAPER_OPTIONS = ("duplex", "slips")
"""The forms of paper that a bank has no key for."""

_LONGEST_TITLE = 200


@dataclass(frozen=True)
class Draft:
    bank: str
    """The YAML, which may have faults."""
    files: dict[str, bytes] = field(default_factory=dict)
    """What was uploaded for the bank, by name."""
    variants: str = ""
    """As typed. Empty for the usual number."""
    class_id: str = ""
    members: tuple[Member, ...] = ()
    """The students, when no class is chosen."""
    notes: tuple[str, ...] = ()
    """What was left out of their roster, or guessed."""
    paper: tuple[str, ...] = ()
    """Those of `PAPER_OPTIONS` that are wanted."""

    def editor(self, lang: str) -> Editor:
        return Editor(self.bank, BANK, lang)

    def all_files(self, db: Database) -> dict[str, bytes]:
        """Return the files that the bank names, with the teacher's own problems as they are today."""
        return self.files | files_named_in(db, self.bank)


DRAFTS = Documents("draft", Draft)


def key_of(db: Database, session: str, like: str) -> str:
    """Name a teacher's draft: that of a new exam, or of the copy of an earlier one."""
    return f"{like}/{db.row(sa.select(sessions.c.teacher).where(sessions.c.digest == digest(session))).teacher}"


def empty_draft(lang: str) -> Draft:
    return Draft(f"format: 1\nlanguage: {lang}\n")


def copy_of(db: Database, record: Record) -> Draft:
    """Return the draft that gives an exam's order again."""
    order, details = record.order, {member.name: member for member in record.order.members}
    editor = Editor(order.bank, BANK, order.lang)
    editor.put("language", order.lang)
    members = () if record.class_id else tuple(details.get(name, Member(name)) for name in order.roster)
    paper = tuple(option for option in PAPER_OPTIONS if order.paper.get(option))
    return Draft(editor.text, exams.own_files(db, record.id), str(order.variants), record.class_id, members, (), paper)


def order_of(db: Database, draft: Draft, lang: str) -> Order:
    """Check what is not the bank's to check, and return the order. Its `variants` is 0 if nothing settles them."""
    editor = draft.editor(lang)
    lang = editor.get("language") if editor.get("language") in LANGUAGES else lang
    if not editor.get("problems"):
        raise InputError(message("web-making.pick-some"))
    if not editor.get("title"):
        editor.data = {"format": "1", "title": say("web-teacher.usual-title", lang), **editor.data}
    title = pick(read_text(editor.get("title"), message("bank.title")), lang)[:_LONGEST_TITLE].replace("\0", " ")
    members = _students(db, draft)
    details = tuple(member for member in members if member != Member(member.name))
    names, paper = [member.name for member in members], dict.fromkeys(draft.paper, True)
    notes = () if draft.class_id else draft.notes
    return Order(title, lang, _variants(draft.variants, len(members)), names, notes, editor.text, details, paper)


def _students(db: Database, draft: Draft) -> tuple[Member, ...]:
    if not draft.class_id:
        return draft.members
    if not classes.find(db, draft.class_id):
        raise InputError(message("web-making.no-such-class"), message("web-making.class"))
    return tuple(student.member for student in classes.students_of(db, draft.class_id))


def _variants(typed: str, students: int) -> int:
    if students > MOST_VARIANTS:
        raise InputError(message("web-teacher.too-many-students", most=MOST_VARIANTS), message("web-teacher.students"))
    least = max(1, students)
    if typed and not (re.fullmatch("[0-9]{1,6}", typed) and least <= int(typed) <= MOST_VARIANTS):
        cause = message("web-teacher.bad-whole", least=least, most=MOST_VARIANTS)
        raise InputError(cause, message("web-teacher.variants"))
    return int(typed or students)
