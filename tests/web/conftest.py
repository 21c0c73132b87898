import os
import secrets
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy as sa
from fastapi.testclient import TestClient

from problemgen.web.app import create_app
from problemgen.web.builds import work
from problemgen.web.settings import Settings
from problemgen.web.storage import accounts
from problemgen.web.storage.database import Database, sqlite_url
from problemgen.web.visit import SESSION
from tests.web.support import PASSWORD, missing


@pytest.fixture
def url(request, tmp_path):
    """Of an empty database: SQLite, unless the test is marked with `on_both`."""
    if getattr(request, "param", "sqlite") == "sqlite":
        yield sqlite_url(tmp_path)
        return
    server = os.environ.get("PROBLEMGEN_TEST_POSTGRES") or missing("PROBLEMGEN_TEST_POSTGRES names no PostgreSQL")
    name, admin = f"problemgen_test_{secrets.token_hex(6)}", Database(server)
    with admin.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING 'UTF8'")
        yield sa.make_url(server).set(database=name).render_as_string(hide_password=False)
        connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
    admin.close()


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    """The bytes of an SQLite file with empty tables. Migrating takes longer than most tests do."""
    with closing(Database(sqlite_url(tmp_path_factory.mktemp("migrated")))) as database:
        database.migrate()
    return Path(database.place).read_bytes()


@pytest.fixture
def db(url, migrated):
    database = Database(url)
    if database.is_sqlite and not Path(database.place).exists():
        Path(database.place).write_bytes(migrated)
    else:
        database.migrate()
    yield database
    database.close()


@pytest.fixture
def app(db):
    made = create_app(Settings(db.url))
    yield made
    made.state.course.db.close()


@pytest.fixture
def client(app):
    return TestClient(app, base_url="http://127.0.0.1")


@pytest.fixture
def teacher(app, db):
    session = accounts.accept_invitation(db, accounts.invite(db), "teacher", PASSWORD)
    return TestClient(app, base_url="http://127.0.0.1", cookies={SESSION: session})


@pytest.fixture(autouse=True)
def quick_passwords(monkeypatch):
    monkeypatch.setattr(accounts, "_COST", (16, 8, 1))


@pytest.fixture
def no_paper(monkeypatch):
    """Builds draw tickets but typeset nothing, which takes seconds."""
    monkeypatch.setattr(work, "_paper", lambda exam, form: [])
