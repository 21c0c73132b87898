"""Bringing a draft up to date with its form: the typed fields, the pressed button and the uploaded files."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath

import msgspec

from problemgen.classroom.roster import Member, roster_from
from problemgen.errors import InputError
from problemgen.exam.bank import MAX_PROBLEMS
from problemgen.exam.theory.topics import shipped_topics
from problemgen.files.sheets import parse_sheet
from problemgen.files.text import decode, read_text
from problemgen.locales import LANGUAGES, message
from problemgen.template.chains.walking import split_scheme
from problemgen.template.index import shipped_banks
from problemgen.web.drafts.model import PAPER_OPTIONS, Draft, empty_draft
from problemgen.web.drafts.picks import picked_templates
from problemgen.web.editing import Editor
from problemgen.web.settings import BANK_BYTES
from problemgen.web.storage import exams
from problemgen.web.visit import Refusal, Upload, Visit


def steps(visit: Visit, stored: Draft) -> Iterator[Draft]:
    """Yield the draft after each kind of change, so that an error in one loses none of those before it."""
    is_whole = "base" in visit.form
    draft = replace(
        stored if is_whole else empty_draft(visit.lang),
        variants=visit.typed("variants")[:20],
        class_id=visit.typed("class")[:40],
        paper=tuple(option for option in PAPER_OPTIONS if visit.typed(option)),
    )
    is_undone = visit.typed("do") == "undo"
    editor = replace(draft, bank=visit.form.get("earlier" if is_undone else "base", draft.bank)).editor(visit.lang)
    if not is_undone:
        editor.apply(visit.form)
        _map_columns(editor, visit.form)
    if not is_whole:
        _first_release_fields(editor, visit)
    yield (draft := replace(draft, bank=editor.text))
    yield (draft := _with_students(draft, visit))
    for name, upload in visit.uploads.items():
        if re.fullmatch(r"table/problems/\d+", name):
            yield (draft := _with_table(draft, editor, name.removeprefix("table/"), upload))
    press(editor, *visit.typed("do").partition(" ")[::2])
    yield (draft := replace(draft, bank=editor.text))
    ready = visit.typed("set-of" if visit.typed("do") == "ready" else "ready")
    if ready or "bank" in visit.uploads:
        if not is_whole and sum(map(bool, (editor.get("problems"), ready, "bank" in visit.uploads))) > 1:
            raise InputError(message("web-teacher.pick-some", most=MAX_PROBLEMS), message("web-teacher.problems"))
        yield _with_other_bank(draft, editor, visit, ready)


def press(editor: Editor, action: str, argument: str) -> None:
    """Do what a button of the list of problems asks."""
    if action in ("up", "down", "remove"):
        editor.rearrange(action, argument)
    elif action == "no-table":
        editor.put(f"{argument}/table", "")
        editor.put(f"{argument}/columns", "")
    elif action == "scheme":
        path, _, scheme = argument.partition(" ")
        editor.put(f"{path}/scheme", split_scheme(scheme))
    elif action in ("add", "questions", "what-if"):
        if editor.count("problems") >= MAX_PROBLEMS:
            raise InputError(message("bank.problem-count", limit=MAX_PROBLEMS))
        editor.add("problems", {**_new_problem(editor, action, argument), "points": "1"})


def _new_problem(editor: Editor, action: str, argument: str) -> dict[str, object]:
    if action == "add":
        return {"template": argument}
    if action == "questions":
        return {"questions": list(shipped_topics()), "kind": "choice"} if argument == "shipped" else {"questions": []}
    if picked := picked_templates(editor):
        return {"what-if": picked}
    raise InputError(message("web-making.what-if-needs"))


def _first_release_fields(editor: Editor, visit: Visit) -> None:
    editor.put("title", visit.typed("title")[:200])
    if visit.typed("language") in LANGUAGES:
        editor.put("language", visit.typed("language"))
    for template in (name.removeprefix("pick-") for name in visit.form if name.startswith("pick-")):
        points = visit.typed(f"points-{template}").replace(",", ".") or "1"
        editor.add("problems", {"template": template, "points": points})


def _map_columns(editor: Editor, form: Mapping[str, str]) -> None:
    """Write the menus of a variant table's columns into `columns`. A menu left as it was understood adds nothing."""
    for name, heading in form.items():
        if not (found := re.fullmatch(r"heading/(problems/\d+)/\d+", name)):
            continue
        meaning, unit, was = (form.get(name.replace("heading", one, 1), "").strip() for one in ("is", "unit", "was"))
        stated = f"{meaning}, {unit}" if meaning and unit else meaning
        if stated != was:
            path = f"{found[1]}/columns"
            columns = {**(editor.get(path) if editor.keys(path) else {}), heading: stated}
            editor.put(path, {key: value for key, value in columns.items() if value})


def _with_students(draft: Draft, visit: Visit) -> Draft:
    """Take the students from a roster's file or from the typed names. A name keeps the group and account it had."""
    if upload := visit.uploads.get("roster"):
        roster = roster_from(parse_sheet(upload.data, upload.name))
        return replace(draft, members=tuple(roster.members), notes=tuple(roster.notes), class_id="")
    names = visit.typed("students")
    if names.splitlines() == [member.name for member in draft.members]:
        return draft
    if not names:
        return replace(draft, members=(), notes=())
    typed = roster_from(parse_sheet(names.encode(), message("web-teacher.students")))
    try:
        sent = msgspec.json.decode(visit.typed("members") or "[]", type=list[Member])
    except msgspec.DecodeError:
        raise Refusal(400, "forged") from None
    kept = {member.name: member for member in (*sent, *draft.members)}
    members = (kept.get(one.name, one) if one == Member(one.name) else one for one in typed.members)
    return replace(draft, members=tuple(members), notes=tuple(typed.notes))


def _with_table(draft: Draft, editor: Editor, path: str, upload: Upload) -> Draft:
    parse_sheet(upload.data, upload.name)
    sent = PurePath(re.sub(r"[^\w.-]+", "-", upload.name))
    name = f"{sent.stem.strip('.-')[:40]}-{hashlib.sha256(upload.data).hexdigest()[:4]}{sent.suffix or '.txt'}"
    editor.put(f"{path}/table", name)
    editor.put(f"{path}/columns", "")
    # A table that was replaced is not kept.
    files = {old: data for old, data in draft.files.items() if old in editor.text or old not in draft.bank}
    return replace(draft, bank=editor.text, files={**files, name: upload.data})


def _with_other_bank(draft: Draft, earlier: Editor, visit: Visit, ready: str) -> Draft:
    """Take a ready set, an earlier exam's bank or an uploaded one. The title and the language that were set stay."""
    if "bank" in visit.uploads:
        others = [upload for name, upload in visit.uploads.items() if name != "bank"]
        sent = [upload for upload in visit.all_uploads if upload not in others]
        bank = next((upload for upload in sent if _is_bank(upload)), visit.uploads["bank"])
        if len(bank.data) > BANK_BYTES:
            raise InputError(message("web-teacher.large-bank", most=BANK_BYTES // 1000), bank.name)
        editor = Editor(decode(bank.data, bank.name), bank.name, visit.lang)
        if not isinstance(editor.get("problems"), list):
            raise InputError(message("web-making.not-a-bank"), bank.name)
        files = {upload.name: upload.data for upload in sent if upload is not bank}
    elif path := shipped_banks().get(ready):
        editor, files = Editor(read_text(path), path.name, visit.lang), {}
    elif record := exams.find(visit.db, ready):
        editor, files = Editor(record.order.bank, record.order.title, visit.lang), exams.own_files(visit.db, record.id)
    else:
        raise InputError(message("web-making.pick-some"))
    # An uploaded bank that names its language means it, unless the sender names one beside it.
    has_language = "bank" in visit.uploads and editor.get("language") and not visit.typed("language")
    for key in ("title",) if has_language else ("title", "language"):
        if isinstance(value := earlier.get(key), str):
            editor.put(key, value)
    return replace(draft, bank=editor.text, files=files)


def _is_bank(upload: Upload) -> bool:
    with suppress(InputError):
        return "problems" in Editor(decode(upload.data[: BANK_BYTES + 1], upload.name), upload.name, "").data
    return False
