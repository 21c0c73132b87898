"""The settings that each part of a template, a table and a glossary may have. The schemas are made from these too."""

from typing import NamedTuple

from problemgen.locales import LANGUAGES


class Keys(NamedTuple):
    required: tuple[str, ...]
    optional: tuple[str, ...]


FORMS = ("name", "gen", "dat", "acc", "ins", "loc")
_DESCRIBING = ("unit", "kind", "signed", "within", "tolerance", "digits", "guess")

TEMPLATE = Keys(
    ("id", "title", "text", "quantities", "equations", "asks"),
    ("implied", "possible", "require", "mistakes", "sweeps", "figure", "charts", "explain", "assume", "chain"),
)
PASSAGE = Keys((), ("when", *LANGUAGES))
QUANTITY = ("is", "name", "symbol", *_DESCRIBING)
DRAWN = ("draw", "lookup")
TABLE_CHOICE = Keys(("table",), ("from", "name", "usual"))
OWN_CHOICE = Keys(("options",), ("name",))
EQUATION = Keys(("use",), ("caption", "units"))
ASK = Keys((), ("find", "stages", "give", "hide", "when", "tolerance"))
STAGE = Keys(("title", "find"), ("sweeps", "charts"))
MISTAKE = Keys(("instead-of", "use", "hint"), ("id", "when"))
SWEEP = Keys(("title", "vary", "from", "to", "show"), ("points", "without", "when"))
EXPLANATION = Keys(("before",), ("say", "law", "sections", "where", "when"))
FULL_LAW = Keys(("use",), ("symbols",))
ASSUMPTION = Keys(("that", "so"), ("when",))
IMAGE = Keys(("file",), ("width", "when", "only"))

TABLE = Keys(("title", "source", "columns", "rows"), ("argument", "at", "each"))
COLUMN = ("read",)
ROW = Keys(("name",), (*FORMS[1:], "source", "at"))

GLOSSARY = Keys((), ("quantities", "laws", "full-laws", "phrases"))
ENTRY = Keys(("name", "symbol"), _DESCRIBING)
