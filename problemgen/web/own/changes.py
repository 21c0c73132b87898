"""What the buttons of the editor of own problems do, and what its form needs to know of the glossary."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import count
from typing import Any

from problemgen.errors import InputError
from problemgen.files import shipped
from problemgen.files.yaml_editing import rewritten
from problemgen.locales import Text, message, pick
from problemgen.template.library import shipped_glossary, shipped_table_ids
from problemgen.template.model import Quantity, Table
from problemgen.template.tables import load_table
from problemgen.template.values import read_text
from problemgen.units import parse_unit
from problemgen.web.editing import Editor
from problemgen.web.own.model import WRITTEN, OwnProblem
from problemgen.web.settings import BANK_BYTES
from problemgen.web.storage.database import Database

_TABLE = "table:"


@dataclass(frozen=True)
class Menus:
    """What a new quantity or equation may be taken from: ids with their wording, in the order of the wording."""

    quantities: list[tuple[str, str]]
    tables: list[tuple[str, str]]
    laws: list[tuple[str, str]]


@cache
def menus(lang: str) -> Menus:
    def ordered(wordings: Mapping[str, str]) -> list[tuple[str, str]]:
        return sorted(wordings.items(), key=lambda pair: pair[1].casefold().replace("і", "и").replace("є", "е"))

    glossary = shipped_glossary()
    quantities = {entry: glossary.quantity("x", {"is": entry}) for entry in glossary.quantities}
    return Menus(
        ordered({entry: f"{pick(one.title, lang)}, {pick(one.symbol, lang)}" for entry, one in quantities.items()}),
        ordered({_TABLE + name: pick(table.title, lang) for name, table in _tables().items()}),
        ordered({law: pick(glossary.law(law), lang) for law in glossary.laws}),
    )


@cache
def _tables() -> dict[str, Table]:
    folder = shipped.TEMPLATES / "tables"
    return {name: load_table(folder / f"{name}.yaml", shipped_glossary()) for name in shipped_table_ids()}


def table_of(node: Any) -> Table | None:
    """Return the shipped table of which a quantity picks a row."""
    return _tables().get(str(node.get("table"))) if isinstance(node, dict) else None


def usual_quantity(name: str, node: Any) -> Quantity | None:
    """Return what the glossary says of a quantity, which its empty fields stand for."""
    entry = str(node.get("is")) if isinstance(node, dict) else ""
    return shipped_glossary().quantity(name, {"is": entry}) if entry in shipped_glossary().quantities else None


def usual_caption(key: str, lang: str) -> str:
    glossary, law = shipped_glossary(), re.sub(r"[ -]\d+$", "", key)
    return pick(glossary.law(law), lang) if law in glossary.laws else ""


def title_of(problem: OwnProblem) -> dict[str, str]:
    """Return the title, even of a template that has faults elsewhere."""
    section = re.search(r"^title:.*\n?(?:[ \t].*\n?)*", problem.text, re.MULTILINE)
    with suppress(InputError):
        title: Text = read_text(Editor(section[0] if section else "", "", "").get("title"), "")
        return {str(lang): words[:200] for lang, words in title.items()}
    return {"en": problem.id}


def add_entries(editor: Editor, form: Mapping[str, str], pressed: str) -> None:
    """Add the quantity and the equation that are typed in the rows for new ones, and the row that a button asks for."""
    name, entry = form.get("new-quantity", "").strip(), form.get("new-is", "")
    if name:
        known = {"table": entry.removeprefix(_TABLE)} if entry.startswith(_TABLE) else {"is": entry}
        editor.add("quantities", known if entry else {"name": name}, name)
    elif pressed == "quantities":
        raise InputError(message("web-own.name-the-quantity"))
    if formula := " ".join(form.get("new-equation", "").split()):
        editor.add("equations", formula, _equation_key(editor, formula, form.get("new-law", "")))
    elif pressed == "equations":
        raise InputError(message("web-own.type-the-equation"))
    if pressed == "asks":
        editor.add("asks", {"find": []}, next(f"ask-{n}" for n in count(1) if f"ask-{n}" not in editor.keys("asks")))
    if pressed == "require":
        editor.add("require", "")
    if pressed == "mistakes":
        editor.add("mistakes", {"instead-of": "", "use": "", "hint": ""})


def _equation_key(editor: Editor, formula: str, law: str) -> str:
    """Name an equation after its law, or else after its first quantity that has no equation yet."""
    taken = editor.keys("equations")
    if law:
        return next(key for n in count(1) if (key := f"{law} {n}" if n > 1 else law) not in taken)
    names = [name for name in re.findall(r"[^\W\d]\w*", formula) if name not in taken]
    return next(iter(names), f"equation {len(taken) + 1}")


def with_picture(problem: OwnProblem, editor: Editor, name: str, data: bytes) -> OwnProblem:
    """Make a picture the whole figure. A drawing that it displaces is kept, to be put back."""
    figure = editor.get("figure")
    is_drawing = figure and not any(picture in str(figure) for picture in problem.pictures)
    drawing = rewritten("", {"figure": figure}) if is_drawing else problem.drawing
    editor.put("figure", name)
    return replace(problem, text=editor.text, pictures={name: data}, drawing=drawing)


def without_figure(problem: OwnProblem, editor: Editor) -> OwnProblem:
    """Take the picture or the drawing away. A drawing is kept, to be put back."""
    return replace(with_picture(problem, editor, "", b""), pictures={})


def with_drawing(problem: OwnProblem, editor: Editor) -> OwnProblem:
    editor.put("figure", Editor(problem.drawing or "figure: ''", "", "").get("figure"))
    return replace(problem, text=editor.text, pictures={}, drawing="")


def unit_label(quantity: Quantity, lang: str) -> str:
    return parse_unit(quantity.unit).label(lang)


def checked_text(text: str) -> str:
    """Return a template's text with plain line ends, and refuse one that is too large."""
    if len(text.encode()) > BANK_BYTES:
        raise InputError(message("web-own.too-large", most=BANK_BYTES // 1000))
    return text.replace("\r\n", "\n")


def save(db: Database, problem: OwnProblem, earlier: OwnProblem | None = None) -> None:
    """Store the problem if it has changed. Merely opening it must not make another tab's edits stale."""
    if earlier is None or problem.files != earlier.files:
        WRITTEN.save(db, problem.id, problem, title_of(problem))
