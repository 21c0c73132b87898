"""A job keeps the language of its messages."""

import sqlalchemy as sa
from alembic import op

revision = "2"
down_revision = "1"


def upgrade() -> None:
    op.add_column("jobs", sa.Column("lang", sa.Text, nullable=False, server_default="en"))
