"""The catalogue's pictures. Each needs a variant to be drawn, so it is kept for other workers and later starts."""

from functools import cache
from importlib.metadata import version

import sqlalchemy as sa

from problemgen.files.text import read_text
from problemgen.template.index import shipped_templates
from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.tables import pictures


def load(db: Database, template: str, lang: str) -> str | None:
    key = (pictures.c.template == template, pictures.c.lang == lang, pictures.c.stamp == _stamp(template))
    row = db.row(sa.select(pictures.c.svg).where(*key))
    return row.svg if row else None


def save(db: Database, template: str, lang: str, svg: str) -> None:
    db.write(db.upsert(pictures, template=template, lang=lang, stamp=_stamp(template), svg=svg))


@cache
def _stamp(template: str) -> str:
    return digest(version("problemgen") + read_text(shipped_templates()[template]))
