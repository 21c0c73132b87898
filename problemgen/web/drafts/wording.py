"""Rewording what is said about a bank for a teacher who sees only its form."""

import re

from problemgen.files.yaml_editing import entry_at
from problemgen.locales import current_language, message, pick
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.web.downloads import BANK

_FIELDS = {
    "points": "marking.column-points",
    "count": "web-making.count",
    "draw": "web-making.ranges",
    "find": "web-making.find",
    "what-if": "web-making.what-if-name",
    "columns": "web-making.table",
    "add-text": "web-making.add-text",
    "near": "web-making.near-earns",
    "tolerances": "web-making.near",
    "figures": "web-making.fewer-earn",
    "at-least": "web-making.figures",
}
"""The label of the field that writes each key."""
_MARKING = ("tolerance", "marking", "grades", "conventions")


def in_form_words(bank: str, said: str) -> str:
    """Name a bank's lines by their place in the form, its templates by title, and its keys by their fields' labels."""

    def place(found: re.Match[str]) -> str:
        section, index = entry_at(bank, int(found[1]))
        if section == "problems" and index is not None:
            return message("web-making.in-problem", number=index + 1)
        return f"{message('web-making.marking')}: " if section in _MARKING else ""

    def label(found: re.Match[str]) -> str:
        return message("table.quoted", text=message(_FIELDS[found[1] or found[2]]))

    def title(found: re.Match[str]) -> str:
        return pick(load_template(found[0]).title, current_language()) if found[0] in shipped_templates() else found[0]

    said = re.sub(r"(?<=['«“])[a-z0-9-]+(?=['»”])", title, said)
    said = re.sub(rf"\b{re.escape(BANK)}:(\d+): ", place, said)
    said = re.sub(r"(?<=\d) step (?=\d)", f" {message('web-own.step')} ", said)
    keys = rf"`({'|'.join(_FIELDS)})`(?: {message('web-making.in-bank')})?|['«](tolerances|at-least)['»]"
    return re.sub(keys, label, said)
