"""Teachers, their passwords and sessions, and the one-time links that set a password."""

import hashlib
import hmac
import secrets
import time

import sqlalchemy as sa

from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.tables import invitations, sessions, teachers

SHORTEST_PASSWORD = 10
SESSION_SECONDS = 14 * 24 * 3600
INVITATION_SECONDS = 24 * 3600

_COST = (2**15, 8, 3)
"""scrypt's N, r and p. They are stored with each password, so they can be raised."""
_AT_THIS_COMPUTER = ""
"""The name of the teacher whom `problemgen start` signs in. No password opens it."""


def teacher_names(db: Database) -> list[str]:
    return sorted(name for (name,) in db.rows(sa.select(teachers.c.name).where(teachers.c.name != _AT_THIS_COMPUTER)))


def has_teacher(db: Database) -> bool:
    return bool(teacher_names(db))


def invite(db: Database, purpose: str = "") -> str:
    """Return the token of a one-time link. One with a purpose, which ends in a slash, cannot set a password."""
    token = secrets.token_urlsafe(24)
    db.write(invitations.insert().values(digest=digest(purpose + token), expires=int(time.time()) + INVITATION_SECONDS))
    return token


def invite_this_computer(db: Database) -> str:
    return invite(db, "start/")


def sign_in_this_computer(db: Database, token: str) -> str | None:
    """Use up a link of `problemgen start`. Return a new session, or None."""
    return (
        _local_session(db) if db.write(invitations.delete().where(_is_valid(invitations, f"start/{token}"))) else None
    )


def restart_sessions(db: Database) -> str:
    """End the sessions and links that a backup brought back, and return a new session for this computer."""
    db.write(sessions.delete())
    db.write(invitations.delete())
    return _local_session(db)


def is_invited(db: Database, token: str) -> bool:
    return db.row(sa.select(invitations).where(_is_valid(invitations, token))) is not None


def accept_invitation(db: Database, token: str, name: str, password: str) -> str | None:
    """Add the teacher, or replace their password and sign them out everywhere. Return a new session."""
    stored = _hashed(password, secrets.token_hex(16), *_COST)
    with db.writing() as connection:
        if not connection.execute(invitations.delete().where(_is_valid(invitations, token))).rowcount:
            return None
        # Each start without a teacher printed a link, and those must not outlive this one.
        connection.execute(invitations.delete())
        connection.execute(db.upsert(teachers, name=name.casefold(), password=stored))
        connection.execute(sessions.delete().where(sessions.c.teacher == name.casefold()))
    return _new_session(db, name)


def sign_in(db: Database, name: str, password: str) -> str | None:
    """Return a new session, or None. An unknown name takes as long to refuse as a wrong password."""
    found = db.row(sa.select(teachers.c.password).where(teachers.c.name == name.casefold()))
    if found is None or not found.password:
        _hashed(password, "", *_COST)
        return None
    _, n, r, p, salt, _ = found.password.split("$")
    is_right = hmac.compare_digest(_hashed(password, salt, int(n), int(r), int(p)), found.password)
    return _new_session(db, name) if is_right else None


def sign_out(db: Database, session: str) -> None:
    db.write(sessions.delete().where(sessions.c.digest == digest(session)))


def is_signed_in(db: Database, session: str) -> bool:
    return db.row(sa.select(sessions.c.teacher).where(_is_valid(sessions, session))) is not None


def _local_session(db: Database) -> str:
    db.write(db.upsert(teachers, name=_AT_THIS_COMPUTER, password=""))
    return _new_session(db, _AT_THIS_COMPUTER)


def _new_session(db: Database, name: str) -> str:
    token, now = secrets.token_urlsafe(32), int(time.time())
    db.write(sessions.delete().where(sessions.c.expires < now))
    db.write(sessions.insert().values(digest=digest(token), teacher=name.casefold(), expires=now + SESSION_SECONDS))
    return token


def _is_valid(table: sa.Table, token: str) -> sa.ColumnElement[bool]:
    return (table.c.digest == digest(token)) & (table.c.expires > int(time.time()))


def _hashed(password: str, salt: str, n: int, r: int, p: int) -> str:
    key = hashlib.scrypt(password.encode(), salt=salt.encode(), n=n, r=r, p=p, maxmem=256 * n * r, dklen=32)
    return f"scrypt${n}${r}${p}${salt}${key.hex()}"
