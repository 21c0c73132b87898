"""What was read from photographs of answer slips, and the pictures that were not read."""

import sqlalchemy as sa
from alembic import op

revision = "4"
down_revision = "3"


def upgrade() -> None:
    for name, keys, others in (
        ("scans", {"variant": sa.Integer, "part": sa.Text}, {"text": sa.Text, "doubt": sa.Text, "report": sa.Text}),
        ("scan_reports", {"id": sa.Text}, {"created": sa.Double, "text": sa.Text, "is_open": sa.Boolean}),
    ):
        op.create_table(
            name,
            sa.Column("exam", sa.Text, sa.ForeignKey("exams.id", ondelete="CASCADE"), primary_key=True),
            *(sa.Column(key, kind, primary_key=True, autoincrement=False) for key, kind in keys.items()),
            *(sa.Column(column, kind, nullable=False) for column, kind in others.items()),
            sa.Column("picture", sa.LargeBinary, nullable=False),
        )
