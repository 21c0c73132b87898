"""Classes, answers on paper, exams that can be amended, and a teacher's documents. Each roster becomes a class."""

import secrets
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "3"
down_revision = "2"

_EXAM = {"exam": "exams.id"}


def upgrade() -> None:
    op.add_column("exams", sa.Column("paper", sa.JSON, nullable=False, server_default="{}"))
    op.add_column("jobs", sa.Column("options", sa.JSON, nullable=False, server_default="{}"))
    _table("states", {"exam": sa.Text}, {"stamp": sa.Text, "hides_marks": sa.Boolean}, _EXAM)
    op.execute("INSERT INTO states (exam, stamp, hides_marks) SELECT id, '', false FROM exams")
    op.add_column("submissions", sa.Column("stamp", sa.Text, nullable=False, server_default=""))
    _table("bank_files", {"exam": sa.Text, "correction": sa.Text, "name": sa.Text}, {"data": sa.LargeBinary}, _EXAM)
    _table("documents", {"kind": sa.Text, "id": sa.Text},
           {"name": sa.Text, "data": sa.LargeBinary, "touched": sa.BigInteger}, {})  # fmt: skip
    _table("writers", {"exam": sa.Text, "seat": sa.Integer},
           {"variant": sa.Integer, "name": sa.Text, "account": sa.JSON}, _EXAM)  # fmt: skip
    _table("answers", {"exam": sa.Text, "seat": sa.Integer, "part": sa.Text},
           {"typed": sa.Text, "source": sa.Text, "is_confirmed": sa.Boolean}, _EXAM)  # fmt: skip
    _free_overrides_from_homework()
    _add_classes()


def _free_overrides_from_homework() -> None:
    columns = ("exam", "variant", "part", "points")
    rows = op.get_bind().execute(sa.table("overrides", *map(sa.column, columns)).select()).all()
    op.drop_table("overrides")
    table = _table("overrides", {"exam": sa.Text, "variant": sa.Integer, "part": sa.Text}, {"points": sa.Double}, _EXAM)
    op.bulk_insert(table, [row._asdict() for row in rows])


def _add_classes() -> None:
    of_class = {"class_id": "classes.id"}
    classes = _table("classes", {"id": sa.Text}, {"created": sa.BigInteger, "name": sa.Text, "scale": sa.JSON}, {})
    members = _table(
        "members",
        {"id": sa.Text},
        {"class_id": sa.Text, "place": sa.Integer, "name": sa.Text, "group": sa.Text, "account": sa.JSON,
         "token": sa.Text},
        of_class,
        sa.UniqueConstraint("token"),
    )  # fmt: skip
    coursework = _table(
        "coursework", {"exam": sa.Text}, {"class_id": sa.Text}, _EXAM | of_class, sa.Column("weight", sa.Double)
    )
    holders = _table(
        "holders", {"exam": sa.Text, "variant": sa.Integer}, {"member": sa.Text}, _EXAM | {"member": "members.id"},
        sa.UniqueConstraint("member", "exam"),
    )  # fmt: skip
    exams = sa.Table("exams", sa.MetaData(), autoload_with=op.get_bind())
    known: dict[frozenset[str], tuple[str, dict[str, str]]] = {}
    query = sa.select(*exams.c["id", "created", "title", "roster", "members"]).order_by(exams.c.created)
    for exam in op.get_bind().execute(query).all():
        if not exam.roster or len(names := frozenset(exam.roster)) < len(exam.roster):
            continue
        if names not in known:
            class_id, people = secrets.token_hex(6), _people(exam)
            name = ", ".join(sorted({one["group"] for one in people} - {""})) or exam.title
            op.bulk_insert(classes, [{"id": class_id, "created": exam.created, "name": name, "scale": []}])
            op.bulk_insert(members, [one | {"class_id": class_id} for one in people])
            known[names] = class_id, {one["name"]: one["id"] for one in people}
        class_id, ids = known[names]
        op.bulk_insert(coursework, [{"exam": exam.id, "class_id": class_id}])
        held = enumerate(exam.roster, 1)
        op.bulk_insert(holders, [{"exam": exam.id, "variant": number, "member": ids[name]} for number, name in held])


def _people(exam: Any) -> list[dict[str, Any]]:
    details = {member["name"]: member for member in exam.members}
    return [
        {"id": secrets.token_hex(6), "token": secrets.token_hex(16), "place": place}
        | details.get(name, {"name": name, "group": "", "account": {}})
        for place, name in enumerate(exam.roster, 1)
    ]


def _table(name: str, keys: dict[str, Any], required: dict[str, Any], parents: dict[str, str], *more: Any) -> sa.Table:
    return op.create_table(
        name,
        *(sa.Column(column, kind, primary_key=True, autoincrement=False) for column, kind in keys.items()),
        *(sa.Column(column, kind, nullable=False) for column, kind in required.items()),
        *(sa.ForeignKeyConstraint([column], [parent], ondelete="CASCADE") for column, parent in parents.items()),
        *more,
    )
