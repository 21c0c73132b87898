"""What a teacher is writing: drafts of exams and problems of their own, each kept as JSON."""

import time
from dataclasses import dataclass
from typing import Generic, TypeVar

import msgspec
import sqlalchemy as sa

from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.tables import documents

_T = TypeVar("_T")


@dataclass(frozen=True)
class Summary:
    """What a list shows of a document, without reading it."""

    title: dict[str, str]
    stamp: str
    """Changes whenever the document does."""


@dataclass(frozen=True)
class Documents(Generic[_T]):
    """The documents of one kind. A new field of their model needs a default."""

    kind: str
    model: type[_T]

    def find(self, db: Database, key: str) -> _T | None:
        row = db.row(sa.select(documents.c.data).where(*self._where(key)))
        return msgspec.json.decode(bytes(row.data), type=self.model) if row else None

    def save(self, db: Database, key: str, document: _T, title: dict[str, str] | None = None) -> None:
        data = msgspec.json.encode(document)
        name = msgspec.json.encode(Summary(title or {}, digest(data.decode())[:16])).decode()
        db.write(db.upsert(documents, kind=self.kind, id=key, name=name, data=data, touched=int(time.time())))

    def delete(self, db: Database, key: str) -> None:
        db.write(documents.delete().where(*self._where(key)))

    def summaries(self, db: Database) -> dict[str, Summary]:
        """Return them by key, the last changed first."""
        query = sa.select(documents.c.id, documents.c.name).where(documents.c.kind == self.kind)
        rows = db.rows(query.order_by(documents.c.touched.desc(), documents.c.id))
        return {key: msgspec.json.decode(name, type=Summary) for key, name in rows}

    def _where(self, key: str) -> tuple[sa.ColumnElement[bool], ...]:
        return documents.c.kind == self.kind, documents.c.id == key
