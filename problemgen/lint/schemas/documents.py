"""The schema of each kind of file."""

from typing import get_args

from problemgen.exam.bank import BANK_KEYS, HEADER_LINES, Letters
from problemgen.exam.forms import Look
from problemgen.exam.model import Lookups
from problemgen.exam.sources import SOURCE_KEYS
from problemgen.exam.theory.lists import QUESTION_KEYS
from problemgen.files.fields import FORMAT
from problemgen.lint.schemas import drawing
from problemgen.lint.schemas.shapes import (
    OTHER_LANGUAGES,
    SCALAR,
    SCALARS,
    TEXT,
    Schema,
    array,
    cases,
    either,
    named,
    record,
    ref,
    some,
    suggested,
    word,
)
from problemgen.locales import LANGUAGES
from problemgen.template import keys
from problemgen.template.chains.elements import CHAIN
from problemgen.template.index import shipped_templates
from problemgen.template.library import shipped_conventions, shipped_glossary, shipped_table_ids
from problemgen.template.model import Kind, Reading

_FORMS = dict.fromkeys(keys.FORMS, TEXT)
_QUANTITY = {
    "is": ref("entry-id"),
    "name": TEXT,
    "symbol": TEXT,
    "unit": SCALARS,
    "kind": word(get_args(Kind)),
    "tolerance": SCALARS,
    "draw": cases(SCALARS),
    "lookup": cases(SCALAR),
    "read": word(get_args(Reading)),
}


def definitions(with_catalogue: bool) -> dict[str, Schema]:
    ids = {
        "entry-id": shipped_glossary().quantities,
        "law-id": shipped_glossary().laws,
        "table-id": shipped_table_ids(),
        "template-id": shipped_templates(),
    }
    caption = either(ref("law-id"), TEXT)
    formula = either(SCALAR, record("equation", *keys.EQUATION, {"caption": caption, "units": named(SCALAR)}))
    with_cases = {"patternProperties": {"^(when .+|otherwise)$": ref("formula")}}
    return {
        **{name: suggested(listed if with_catalogue else ()) for name, listed in ids.items()},
        "formula": formula,
        "equation": either(ref("formula"), record("equation", (), ["caption"], {"caption": caption}) | with_cases),
        **drawing.definitions(),
    }


def template() -> Schema:
    options = either(array(SCALAR), named(either(TEXT, record("option", (), keys.FORMS, _FORMS))))
    quantity = either(
        record("quantity", (), (*keys.QUANTITY, *keys.DRAWN), _QUANTITY),
        record("choice", *keys.TABLE_CHOICE, {"table": ref("table-id"), "from": SCALARS, "name": TEXT}),
        record("choice", *keys.OWN_CHOICE, {"options": options, "name": TEXT}),
    )
    stage = record("stage", *keys.STAGE, {"title": TEXT, **dict.fromkeys(("find", "sweeps", "charts"), SCALARS)})
    lists = dict.fromkeys(("find", "give", "hide", "tolerance"), SCALARS)
    mistake = record("mistake", *keys.MISTAKE, {"instead-of": SCALARS, "use": some(ref("equation")), "hint": TEXT})
    passages = _passages()
    where = some(either(SCALAR, {"type": "object"}))
    explaining = {"before": SCALARS, "say": passages, "law": _full_law(), "sections": SCALARS, "where": where}
    shapes = {
        "title": TEXT,
        "text": passages,
        "explain": some(record("explain", *keys.EXPLANATION, explaining)),
        "assume": some(record("assume", *keys.ASSUMPTION, {"so": TEXT})),
        "quantities": named(quantity),
        **dict.fromkeys(("equations", "implied"), named(ref("equation"))),
        **dict.fromkeys(("possible", "require"), some(cases(SCALARS))),
        "asks": named(record("ask", *keys.ASK, lists | {"stages": some(stage)})),
        "mistakes": some(mistake),
        "sweeps": named(record("sweep", *keys.SWEEP, {"title": TEXT, "show": SCALARS, "without": SCALARS})),
        "figure": some(either({"type": "string"}, ref("part"))),
        "charts": some(ref("chart")),
        "chain": record("chain", *CHAIN, {key: {} for key in (*CHAIN.required, *CHAIN.optional)}),
    }
    return _document("template", keys.TEMPLATE, shapes)


def table() -> Schema:
    cell = either(SCALAR, array({"type": ["string", "number", "null"]}))
    row = record("row", *keys.ROW, _FORMS | {"source": TEXT, "at": array(SCALAR)}) | {"additionalProperties": cell}
    shapes = {
        **dict.fromkeys(("title", "source", "each"), TEXT),
        "argument": record("quantity", (), keys.QUANTITY, _QUANTITY),
        "at": array(SCALAR),
        "columns": named(record("quantity", (), (*keys.QUANTITY, *keys.COLUMN), _QUANTITY)),
        "rows": named(row),
    }
    return _document("table", keys.TABLE, shapes)


def glossary() -> Schema:
    shapes = {"quantities": named(record("quantity", *keys.ENTRY, _QUANTITY)), "laws": named(TEXT)}
    shapes |= {"full-laws": named(_full_law()), "phrases": named(TEXT)}
    return _document("glossary", keys.GLOSSARY, shapes)


def bank() -> Schema:
    source = {
        "template": ref("template-id"),
        "ask": SCALARS,
        "scheme": SCALARS,
        "draw": named(cases(SCALARS)),
        "tolerance": either(SCALARS, named(SCALARS)),
        **dict.fromkeys(("find", "distractors"), SCALARS),
        **dict.fromkeys(("text", "add-text"), _passages()),
    }
    pooled = either(ref("template-id"), record("problem", ["template"], SOURCE_KEYS, source))
    problem = either(
        ref("template-id"),
        record(
            "problem", ["template"], (*SOURCE_KEYS, "points", "table", "columns"), source | {"columns": named(SCALAR)}
        ),
        record("problem", ["pool"], ("points", "tolerance"), {"pool": some(pooled)}),
        *_theory(),
    )
    constants, rules = (shipped_conventions()[key] for key in ("constants", "rules"))
    marking = {
        "near": record("marking", ["tolerances"], ["earns"]),
        "figures": record("marking", ["at-least"], ["fewer-earn"]),
    }
    header = dict.fromkeys(HEADER_LINES, TEXT) | {"signatures": some(TEXT)}
    shapes = {
        "title": TEXT,
        "problems": some(problem),
        "language": suggested(LANGUAGES),
        "header": record("header", (), header, header),
        "conventions": record("conventions", (), (*constants, *rules), {n: word(rules[n]["options"]) for n in rules}),
        "lookups": word(get_args(Lookups)),
        "marking": record("marking", (), ("carried", "near", "without-unit", "figures"), marking),
        "grades": named(SCALAR),
        "instructions": some(TEXT),
        "letters": word(get_args(Letters)),
        "look": word(get_args(Look)),
    }
    return _document("bank", keys.Keys(("title", "problems"), BANK_KEYS), shapes)


def _passages() -> Schema:
    return some(either(SCALAR, record("text", *keys.PASSAGE) | OTHER_LANGUAGES))


def _theory() -> list[Schema]:
    """Return the shapes of a bank's problem that is a theory question."""
    wording = dict.fromkeys(("text", "answer", "right", "last"), TEXT) | {"wrong": some(TEXT)}
    questions = some(either(TEXT, record("question", ["text"], QUESTION_KEYS, wording)))
    listed = {"questions": questions, "kind": word(("open", "choice"))}
    derived = {"what-if": some(ref("template-id")), "change": SCALARS, "find": SCALARS}
    return [
        record("problem", ["questions"], ("kind", "count", "points"), listed),
        record("problem", ["what-if"], ("change", "find", "count", "points"), derived),
    ]


def _full_law() -> Schema:
    return either(SCALAR, record("law", *keys.FULL_LAW, {"symbols": named(TEXT)}))


def _document(kind: str, settings: keys.Keys, shapes: dict[str, Schema]) -> Schema:
    return record(kind, ("format", *settings.required), settings.optional, shapes | {"format": {"const": FORMAT}})
