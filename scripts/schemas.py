"""Writes schemas/ again. Run it with `make schemas` after a setting or a figure's part has changed."""

from pathlib import Path

from problemgen.lint.schemas import KINDS, file_name, schema_text

if __name__ == "__main__":
    for kind in KINDS:
        path = Path(__file__).parents[1] / "schemas" / file_name(kind)
        path.write_text(schema_text(kind), encoding="utf-8", newline="\n")
