"""The tables as they are today. A change here needs a new file in migrations/versions."""

from typing import Any

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)

metadata = MetaData()


def _table(name: str, /, *special: Any, **required: Any) -> Table:
    """Return a table of these keys, constraints and other special columns, and of plain ones that are never null."""
    return Table(name, metadata, *special, *(_column(column, kind) for column, kind in required.items()))


def _key(name: str, kind: Any = Text, parent: str = "") -> Column[Any]:
    links = [ForeignKey(parent, ondelete="CASCADE")] if parent else []
    return Column(name, kind, *links, primary_key=True, autoincrement=False)


def _exam() -> Column[Any]:
    return _key("exam", parent="exams.id")


def _column(name: str, kind: Any, **options: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, **options)


def _parent(name: str, parent: str) -> Column[Any]:
    return Column(name, Text, ForeignKey(parent, ondelete="CASCADE"), nullable=False)


def _of_a_student() -> list[Any]:
    parent = ForeignKeyConstraint(["exam", "variant"], ["students.exam", "students.variant"], ondelete="CASCADE")
    return [_key("exam"), _key("variant", Integer), parent]


teachers = _table("teachers", _key("name"), password=Text)
sessions = _table("sessions", _key("digest"), _parent("teacher", "teachers.name"), expires=BigInteger)
invitations = _table("invitations", _key("digest"), expires=BigInteger)
exams = _table(
    "exams",
    _key("id"),
    Column("frozen", Text),
    _column("members", JSON, server_default="[]"),
    _column("paper", JSON, server_default="{}"),
    created=BigInteger,
    title=Text,
    lang=Text,
    variants=Integer,
    roster=JSON,
    notes=JSON,
    bank=Text,
)
# Apart from `exams`, whose rows are too long to read on every request.
states = _table("states", _exam(), stamp=Text, hides_marks=Boolean)
bank_files = _table("bank_files", _exam(), _key("correction"), _key("name"), data=LargeBinary)
files = _table("files", _exam(), _key("name"), notes=JSON, data=LargeBinary)
jobs = _table(
    "jobs",
    _key("id"),
    _parent("exam", "exams.id"),
    _column("lang", Text, server_default="en"),
    Column("repeats", Text),
    _column("options", JSON, server_default="{}"),
    kind=Text,
    created=Double,
    state=Text,
    tries=Integer,
    heard=BigInteger,
    failure=Text,
    upload_name=Text,
    upload=LargeBinary,
)
givens = _table("givens", _key("digest"), _exam())
homework = _table("homework", _exam(), deadline=BigInteger, solutions=BigInteger, zone=Text, attempts=Integer)
students = _table(
    "students",
    _key("exam", parent="homework.exam"),
    _key("variant", Integer),
    _column("token", Text, unique=True),
    Column("deadline", BigInteger),
)
submissions = _table(
    "submissions",
    *_of_a_student(),
    _key("problem", Integer),
    _key("number", Integer),
    _column("stamp", Text, server_default=""),
    received=BigInteger,
    standings=JSON,
)
overrides = _table("overrides", _exam(), _key("variant", Integer), _key("part"), points=Double)
answers = _table("answers", _exam(), _key("seat", Integer), _key("part"), typed=Text, source=Text, is_confirmed=Boolean)
scans = _table(
    "scans", _exam(), _key("variant", Integer), _key("part"), text=Text, doubt=Text, report=Text, picture=LargeBinary
)
scan_reports = _table(
    "scan_reports", _exam(), _key("id"), created=Double, text=Text, is_open=Boolean, picture=LargeBinary
)
writers = _table("writers", _exam(), _key("seat", Integer), variant=Integer, name=Text, account=JSON)
classes = _table("classes", _key("id"), created=BigInteger, name=Text, scale=JSON)
members = _table(
    "members",
    _key("id"),
    _parent("class_id", "classes.id"),
    _column("token", Text, unique=True),
    place=Integer,
    name=Text,
    group=Text,
    account=JSON,
)
coursework = _table("coursework", _exam(), _parent("class_id", "classes.id"), Column("weight", Double))
holders = _table(
    "holders", _exam(), _key("variant", Integer), _parent("member", "members.id"), UniqueConstraint("member", "exam")
)
documents = _table("documents", _key("kind"), _key("id"), name=Text, data=LargeBinary, touched=BigInteger)
practice = _table(
    "practice",
    _key("visitor"),
    _key("template"),
    _key("number", Integer),
    touched=BigInteger,
    attempts=Integer,
    hints=Integer,
    solved=Boolean,
    standings=JSON,
)
pictures = _table("pictures", _key("template"), _key("lang"), stamp=Text, svg=Text)
