"""An exam keeps its students' groups and accounts, and a job its language and its rule for repeated rows."""

import sqlalchemy as sa
from alembic import op

revision = "2"
down_revision = "1"


def upgrade() -> None:
    op.add_column("jobs", sa.Column("lang", sa.Text, nullable=False, server_default="en"))
    op.add_column("jobs", sa.Column("repeats", sa.Text))
    op.add_column("exams", sa.Column("members", sa.JSON, nullable=False, server_default="[]"))
