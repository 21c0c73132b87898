"""A template's quantities, asks and keys in words, for a teacher who sees only forms."""

import re

from problemgen.locales import message, pick, say
from problemgen.template.model import Ask, Template

_FIELDS = {
    "title": "web-teacher.title",
    "find": "paper.find",
    "name": "web-own.words",
    "hide": "web-own.not-given",
    "when": "web-own.case",
    "use": "web-own.wrong-equation",
    "is": "web-own.new-is",
    **{
        key: f"web-own.{key}"
        for key in (
            "text", "quantities", "symbol", "unit", "draw", "lookup", "within", "signed", "equations", "caption",
            "require", "asks", "give", "mistakes", "instead-of", "hint",
        )
    },
}  # fmt: skip
"""The label of the field that writes each key, in the editor of own problems."""
_KEY = re.compile(r"`([a-z-]+)(?:: ([^`:]+))?`|['«](title|text|quantities|equations|asks|instead-of|use|hint)['»]")


def quantity_words(template: Template, name: str, lang: str) -> str:
    """Return a quantity's title and symbol."""
    quantity = template.quantities[name]
    return f"{pick(quantity.title, lang)} {pick(quantity.symbol, lang)}".strip()


def ask_words(template: Template, ask: Ask, lang: str) -> str:
    """Return what an ask finds, and what it gives in their place."""
    find, given = ("; ".join(quantity_words(template, name, lang) for name in names) for names in (ask.find, ask.give))
    return say("web-making.find-given", lang, find=find, given=given) if given else find


def with_field_labels(said: str) -> str:
    """Name a template's keys by their fields' labels. Where a key has no field, say that the YAML has it."""

    def label(found: re.Match[str]) -> str:
        if (key := found[1] or found[3]) not in _FIELDS:
            return found[0]
        # A label may go on with an example.
        quoted = message("table.quoted", text=re.split(r",| \(", message(_FIELDS[key]))[0])
        return quoted if found[2] in (None, "true") else f"{quoted} ({found[2]})"

    said = _KEY.sub(label, said)
    return f"{said} {message('web-own.on-yaml-tab')}" if re.search("`[a-z-]+[:`]", said) else said
