"""Opening the database, bringing it up to date, and copying it."""

import hashlib
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy.dialects import postgresql, sqlite

from problemgen.errors import InputError
from problemgen.locales import message

FILE_NAME = "problemgen.sqlite"

_MIGRATIONS = Path(__file__).parent / "migrations"
_MIGRATION_LOCK = 0x70726F62


def sqlite_url(folder: Path) -> str:
    return sa.URL.create("sqlite", database=str(folder.resolve() / FILE_NAME)).render_as_string()


def digest(secret: str) -> str:
    """Hash a random token for storing, so that a copy of the database signs nobody in."""
    return hashlib.sha256(secret.encode()).hexdigest()


class Database:
    def __init__(self, url: str) -> None:
        self.url = url
        self.engine = _engine(url)
        self.is_sqlite = self.engine.dialect.name == "sqlite"
        self.place = str(self.engine.url.database if self.is_sqlite else self.engine.url.set(query={}))
        # SQLite's own wait for its one writer sleeps for longer and longer. A queue here is quicker.
        self._turn: AbstractContextManager[Any] = threading.Lock() if self.is_sqlite else nullcontext()

    def rows(self, query: sa.Executable) -> Sequence[Any]:
        with self.engine.connect() as connection:
            return connection.execute(query).all()

    def row(self, query: sa.Executable) -> Any:
        """Return the query's first row, or None."""
        return next(iter(self.rows(query)), None)

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """Open a transaction, which is on the disk when the block ends."""
        with self._turn, self.engine.begin() as connection:
            yield connection

    def write(self, statement: sa.Executable) -> int:
        """Run one statement, and return how many rows it changed."""
        with self.writing() as connection:
            return connection.execute(statement).rowcount

    def upsert(self, table: sa.Table, **values: Any) -> sa.Executable:
        insert = (sqlite.insert if self.is_sqlite else postgresql.insert)(table).values(values)
        others = {name: insert.excluded[name] for name in values if name not in table.primary_key.columns}
        return insert.on_conflict_do_update(index_elements=list(table.primary_key), set_=others)

    def migrate(self, revision: str = "head") -> None:
        """Bring the tables up to date: all or nothing, and one server at a time."""
        config = Config()
        config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
        try:
            with self.writing() as connection:
                lock = "BEGIN IMMEDIATE" if self.is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
                connection.exec_driver_sql(lock)
                config.attributes["connection"] = connection
                command.upgrade(config, revision)
        except CommandError:
            raise InputError(message("serve.newer-database"), self.place) from None
        except sa.exc.DBAPIError as error:
            phrase = "serve.no-sqlite" if self.is_sqlite else "serve.no-postgresql"
            raise InputError(message(phrase, cause=str(error.orig).splitlines()[0]), self.place) from None

    def back_up(self, target: Path) -> None:
        """Write a whole and consistent copy, even while students submit."""
        if not self.is_sqlite:
            raise InputError(message("serve.pg-dump"), self.place)
        if target.exists():
            raise InputError(message("serve.backup-exists"), str(target))
        try:
            target.touch(mode=0o600)
            with closing(sqlite3.connect(self.place)) as source:
                source.execute("VACUUM INTO ?", [str(target)])
        except (OSError, sqlite3.Error) as error:
            target.unlink(missing_ok=True)
            raise InputError(message("serve.no-backup", cause=error), str(target)) from None

    def restore(self, backup: bytes, kept: Path) -> None:
        """Replace the whole course with a backup, which may be of an earlier release. It is first copied to `kept`."""
        with TemporaryDirectory(dir=kept.parent) as scratch:
            path = Path(scratch) / FILE_NAME
            path.write_bytes(backup)
            if not _is_course(path):
                raise InputError(message("web-course.not-a-backup"))
            with closing(Database(sqlite_url(path.parent))) as restored:
                try:
                    restored.migrate()
                except InputError as error:
                    raise InputError(error.cause) from None
            with (
                self._turn,
                closing(sqlite3.connect(path)) as source,
                closing(sqlite3.connect(self.place, timeout=30)) as own,
            ):
                self.back_up(kept)
                source.backup(own)

    def close(self) -> None:
        self.engine.dispose()


def _is_course(path: Path) -> bool:
    with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as connection:
        is_whole = connection.execute("PRAGMA quick_check").fetchone() == ("ok",)
        connection.execute("SELECT count(*) FROM exams, teachers")
        return is_whole and connection.execute("SELECT 1 FROM alembic_version").fetchone() is not None
    return False


def _engine(url: str) -> sa.Engine:
    try:
        parsed = sa.make_url(url)
    except (sa.exc.ArgumentError, ValueError):
        raise InputError(message("serve.not-a-url"), "--database") from None
    # An error's message must not carry a personal link into the log.
    options = {"hide_parameters": True, "pool_size": 5, "max_overflow": 10}
    if parsed.get_backend_name() == "sqlite" and parsed.database not in (None, "", ":memory:"):
        engine = sa.create_engine(parsed, connect_args={"timeout": 30}, **options)
        sa.event.listen(engine, "connect", _prepare_sqlite)
        return engine
    if parsed.get_backend_name() not in ("postgresql", "postgres"):
        raise InputError(message("serve.only-postgresql"), "--database")
    try:
        # A cluster that was made with no locale would otherwise hand back bytes for text.
        return sa.create_engine(
            parsed.set(drivername="postgresql+psycopg"), client_encoding="utf8", pool_pre_ping=True, **options
        )
    except ImportError:
        raise InputError(message("serve.no-driver"), "PostgreSQL") from None


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {pragma}")
