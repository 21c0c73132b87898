"""JSON Schemas for editors' completion, made from the loader's own lists of settings and the figure's parts."""

import json

from problemgen.lint.schemas import documents
from problemgen.lint.schemas.shapes import SHARED, Schema

KINDS = ("template", "bank", "table", "glossary")


def file_name(kind: str) -> str:
    return f"{kind}.schema.json"


def schema_text(kind: str, *, with_catalogue: bool = False) -> str:
    """Return a schema as JSON. `with_catalogue` suggests the ids of shipped templates, tables and glossary entries."""
    shapes = SHARED | documents.definitions(with_catalogue)
    root: Schema = getattr(documents, kind)()
    used: Schema = {}
    while wanted := [name for name in shapes if name not in used and f'/{name}"' in json.dumps([root, used])]:
        used |= {name: shapes[name] for name in wanted}
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"problemgen {kind}"}
    return json.dumps({**head, **root, "definitions": used}, ensure_ascii=False, indent=1) + "\n"
