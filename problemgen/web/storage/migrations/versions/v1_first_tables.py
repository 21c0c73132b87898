"""The first tables."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "1"
down_revision = None


def upgrade() -> None:
    _table("teachers", {"name": sa.Text}, {"password": sa.Text})
    _table("sessions", {"digest": sa.Text}, {"teacher": sa.Text, "expires": sa.BigInteger},
           _link(teacher="teachers.name"))  # fmt: skip
    _table("invitations", {"digest": sa.Text}, {"expires": sa.BigInteger})
    _table(
        "exams",
        {"id": sa.Text},
        {"created": sa.BigInteger, "title": sa.Text, "lang": sa.Text, "variants": sa.Integer, "roster": sa.JSON,
         "notes": sa.JSON, "bank": sa.Text},
        sa.Column("frozen", sa.Text),
    )  # fmt: skip
    _table("files", {"exam": sa.Text, "name": sa.Text}, {"notes": sa.JSON, "data": sa.LargeBinary},
           _link(exam="exams.id"))  # fmt: skip
    _table(
        "jobs",
        {"id": sa.Text},
        {"exam": sa.Text, "kind": sa.Text, "created": sa.Double, "state": sa.Text, "tries": sa.Integer,
         "heard": sa.BigInteger, "failure": sa.Text, "upload_name": sa.Text, "upload": sa.LargeBinary},
        _link(exam="exams.id"),
    )  # fmt: skip
    _table("givens", {"digest": sa.Text, "exam": sa.Text}, {}, _link(exam="exams.id"))
    _table(
        "homework",
        {"exam": sa.Text},
        {"deadline": sa.BigInteger, "solutions": sa.BigInteger, "zone": sa.Text, "attempts": sa.Integer},
        _link(exam="exams.id"),
    )
    student = {"exam": sa.Text, "variant": sa.Integer}
    _table("students", student, {"token": sa.Text}, sa.Column("deadline", sa.BigInteger),
           sa.UniqueConstraint("token"), _link(exam="homework.exam"))  # fmt: skip
    _table(
        "submissions",
        {**student, "problem": sa.Integer, "number": sa.Integer},
        {"received": sa.BigInteger, "standings": sa.JSON},
        _link(exam="students.exam", variant="students.variant"),
    )
    _table("overrides", {**student, "part": sa.Text}, {"points": sa.Double},
           _link(exam="students.exam", variant="students.variant"))  # fmt: skip
    _table(
        "practice",
        {"visitor": sa.Text, "template": sa.Text, "number": sa.Integer},
        {"touched": sa.BigInteger, "attempts": sa.Integer, "hints": sa.Integer, "solved": sa.Boolean,
         "standings": sa.JSON},
    )  # fmt: skip
    _table("pictures", {"template": sa.Text, "lang": sa.Text}, {"stamp": sa.Text, "svg": sa.Text})


def _table(name: str, keys: dict[str, Any], required: dict[str, Any], *more: Any) -> None:
    op.create_table(
        name,
        *(sa.Column(column, kind, primary_key=True, autoincrement=False) for column, kind in keys.items()),
        *(sa.Column(column, kind, nullable=False) for column, kind in required.items()),
        *more,
    )


def _link(**parents: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(list(parents), list(parents.values()), ondelete="CASCADE")
