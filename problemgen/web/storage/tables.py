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


def _key(name: str, kind: Any = Text, parent: str = "") -> Column[Any]:
    links = [ForeignKey(parent, ondelete="CASCADE")] if parent else []
    return Column(name, kind, *links, primary_key=True, autoincrement=False)


def _column(name: str, kind: Any, **options: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, **options)


def _parent(name: str, parent: str) -> Column[Any]:
    return Column(name, Text, ForeignKey(parent, ondelete="CASCADE"), nullable=False)


def _of_a_student() -> list[Any]:
    parent = ForeignKeyConstraint(["exam", "variant"], ["students.exam", "students.variant"], ondelete="CASCADE")
    return [_key("exam"), _key("variant", Integer), parent]


teachers = Table("teachers", metadata, _key("name"), _column("password", Text))
sessions = Table(
    "sessions",
    metadata,
    _key("digest"),
    _parent("teacher", "teachers.name"),
    _column("expires", BigInteger),
)
invitations = Table("invitations", metadata, _key("digest"), _column("expires", BigInteger))

exams = Table(
    "exams",
    metadata,
    _key("id"),
    _column("created", BigInteger),
    _column("title", Text),
    _column("lang", Text),
    _column("variants", Integer),
    _column("roster", JSON),
    _column("notes", JSON),
    _column("bank", Text),
    Column("frozen", Text),
    _column("members", JSON, server_default="[]"),
    _column("paper", JSON, server_default="{}"),
)
# Apart from `exams`, whose rows are too long to read on every request.
states = Table(
    "states", metadata, _key("exam", parent="exams.id"), _column("stamp", Text), _column("hides_marks", Boolean)
)
bank_files = Table(
    "bank_files",
    metadata,
    _key("exam", parent="exams.id"),
    _key("correction"),
    _key("name"),
    _column("data", LargeBinary),
)
files = Table(
    "files",
    metadata,
    _key("exam", parent="exams.id"),
    _key("name"),
    _column("notes", JSON),
    _column("data", LargeBinary),
)
jobs = Table(
    "jobs",
    metadata,
    _key("id"),
    _parent("exam", "exams.id"),
    _column("kind", Text),
    _column("created", Double),
    _column("state", Text),
    _column("tries", Integer),
    _column("heard", BigInteger),
    _column("failure", Text),
    _column("upload_name", Text),
    _column("upload", LargeBinary),
    _column("lang", Text, server_default="en"),
    Column("repeats", Text),
    _column("options", JSON, server_default="{}"),
)
givens = Table("givens", metadata, _key("digest"), _key("exam", parent="exams.id"))

homework = Table(
    "homework",
    metadata,
    _key("exam", parent="exams.id"),
    _column("deadline", BigInteger),
    _column("solutions", BigInteger),
    _column("zone", Text),
    _column("attempts", Integer),
)
students = Table(
    "students",
    metadata,
    _key("exam", parent="homework.exam"),
    _key("variant", Integer),
    _column("token", Text, unique=True),
    Column("deadline", BigInteger),
)
submissions = Table(
    "submissions",
    metadata,
    *_of_a_student(),
    _key("problem", Integer),
    _key("number", Integer),
    _column("received", BigInteger),
    _column("standings", JSON),
    _column("stamp", Text, server_default=""),
)
overrides = Table(
    "overrides",
    metadata,
    _key("exam", parent="exams.id"),
    _key("variant", Integer),
    _key("part"),
    _column("points", Double),
)
answers = Table(
    "answers",
    metadata,
    _key("exam", parent="exams.id"),
    _key("seat", Integer),
    _key("part"),
    _column("typed", Text),
    _column("source", Text),
    _column("is_confirmed", Boolean),
)
scans = Table(
    "scans",
    metadata,
    _key("exam", parent="exams.id"),
    _key("variant", Integer),
    _key("part"),
    _column("text", Text),
    _column("doubt", Text),
    _column("report", Text),
    _column("picture", LargeBinary),
)
scan_reports = Table(
    "scan_reports",
    metadata,
    _key("exam", parent="exams.id"),
    _key("id"),
    _column("created", Double),
    _column("text", Text),
    _column("is_open", Boolean),
    _column("picture", LargeBinary),
)
writers = Table(
    "writers",
    metadata,
    _key("exam", parent="exams.id"),
    _key("seat", Integer),
    _column("variant", Integer),
    _column("name", Text),
    _column("account", JSON),
)

classes = Table(
    "classes", metadata, _key("id"), _column("created", BigInteger), _column("name", Text), _column("scale", JSON)
)
members = Table(
    "members",
    metadata,
    _key("id"),
    _parent("class_id", "classes.id"),
    _column("place", Integer),
    _column("name", Text),
    _column("group", Text),
    _column("account", JSON),
    _column("token", Text, unique=True),
)
coursework = Table(
    "coursework", metadata, _key("exam", parent="exams.id"), _parent("class_id", "classes.id"), Column("weight", Double)
)
holders = Table(
    "holders",
    metadata,
    _key("exam", parent="exams.id"),
    _key("variant", Integer),
    _parent("member", "members.id"),
    UniqueConstraint("member", "exam"),
)

documents = Table(
    "documents",
    metadata,
    _key("kind"),
    _key("id"),
    _column("name", Text),
    _column("data", LargeBinary),
    _column("touched", BigInteger),
)

practice = Table(
    "practice",
    metadata,
    _key("visitor"),
    _key("template"),
    _key("number", Integer),
    _column("touched", BigInteger),
    _column("attempts", Integer),
    _column("hints", Integer),
    _column("solved", Boolean),
    _column("standings", JSON),
)
pictures = Table("pictures", metadata, _key("template"), _key("lang"), _column("stamp", Text), _column("svg", Text))
