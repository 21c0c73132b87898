"""Amending an exam: reading what the teacher asks for, and writing the folder's key and solutions again."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from pypdf import PdfReader
from pypdf.errors import PyPdfError

from problemgen.api.building import LAYOUTS, keep_layout, name_for_answers
from problemgen.classroom.answer_sheet import blank_answers
from problemgen.errors import InputError, located
from problemgen.exam import store
from problemgen.exam.amending import amended, parts_of
from problemgen.exam.bank import load_bank
from problemgen.exam.correcting import bank_correction, template_correction
from problemgen.exam.model import Amendment, Correction, Exam, Ruling, printed_label
from problemgen.files.staging import staged
from problemgen.files.yaml import read_yaml
from problemgen.grading.part_ids import part_ids
from problemgen.locales import message
from problemgen.render.layout import BOOKLET_FIGURES, SOLUTION_FIGURES
from problemgen.render.paper import write_paper
from problemgen.template.index import is_path, shipped_templates
from problemgen.template.library import load_template
from problemgen.template.model import Tolerance
from problemgen.template.values import read_tolerance
from problemgen.units import parse_unit

_LONGEST_NAME = 200
_ENGINE_BY_PRODUCER = {"pdfTeX": "pdflatex", "xdvipdfmx": "xelatex", "LuaTeX": "lualatex"}


@dataclass(frozen=True)
class Request:
    """An amendment as a teacher types it."""

    tolerances: Sequence[str] = ()
    """Each is `3 %`, or `2b=5 %`."""
    drop: Sequence[str] = ()
    award: Sequence[str] = ()
    bank: str | Path | None = None
    names: Mapping[int, str] = field(default_factory=dict)


def amend_exam(exam: Exam, request: Request, warn: Callable[[str], None]) -> Exam:
    """Return the exam with this amendment, or the same exam if it would change nothing. No file is written."""
    dropped, awarded = _targets(exam, request.drop), _targets(exam, request.award)
    parts = [{part.id for target in targets for part in parts_of(exam, target)} for targets in (dropped, awarded)]
    if both := sorted(parts[0] & parts[1]):
        raise InputError(message("amend.both", part=printed_label(both[0], exam.letters)))
    rulings: dict[str, Ruling] = {**dict.fromkeys(dropped, "dropped"), **dict.fromkeys(awarded, "awarded")}
    amendment = Amendment(
        date=date.today().isoformat(),
        correction=None if request.bank is None else _correction(exam, request.bank, warn),
        # The whole exam's comes first and a part's last, so that the more exact one holds.
        tolerances=dict(sorted((_tolerance(exam, text) for text in request.tolerances), key=lambda one: one[0])),
        rulings=rulings,
        names={variant: _name(name) for variant, name in request.names.items()},
    )
    return amended(exam, amendment)


def rewrite_folder(
    folder: Path, stored: Exam, exam: Exam, *, engine: str | None = None, layout: Path | None = None
) -> None:
    """Write exam.json, the key and the solutions of an amended exam, all or none. The sheets are not touched.

    A corrected name also goes into the blank table of answers, and the booklet's list of who has which variant.
    """
    engine = engine or _engine_used(folder)
    is_suitable = {".typ": engine == "typst", ".tex": engine != "typst"}
    kept = (path for name in LAYOUTS if (path := folder / name).is_file() and is_suitable[path.suffix])
    table, used = name_for_answers(folder, stored), layout or next(kept, None)
    is_renamed = _students(exam) != _students(stored)
    outdated = ["key.pdf", "solutions.pdf", SOLUTION_FIGURES, *["booklet.pdf"] * (is_renamed and exam.forms.booklet)]
    with staged(folder, outdated) as staging:
        store.write_exam_file(exam, staging)
        # A correction joins old and new parts, and must not leave a file that cannot be read.
        store.read_exam(staging)
        write_paper(exam, staging, engine, used, only=("solutions", "key"), figures=SOLUTION_FIGURES)
        if "booklet.pdf" in outdated:
            write_paper(exam, staging, engine, used, only=("booklet",), figures=BOOKLET_FIGURES)
        keep_layout(layout, staging)
        if (folder / table).exists() and is_renamed:
            (staging / table).write_bytes(blank_answers(exam))


def _students(exam: Exam) -> list[str]:
    return [ticket.student for ticket in exam.tickets]


def _engine_used(folder: Path) -> str:
    """Return the engine that made the folder's PDFs, which each of them names."""
    pdfs = [path for name in ("key", "solutions", "sheets") if (path := folder / f"{name}.pdf").is_file()]
    if not pdfs:
        return "none"
    try:
        about = PdfReader(pdfs[0]).metadata
    except (PyPdfError, OSError):
        about = None
    producer = str(about.producer) if about else ""
    return next((engine for name, engine in _ENGINE_BY_PRODUCER.items() if name in producer), "typst")


def _correction(exam: Exam, name: str | Path, warn: Callable[[str], None]) -> Correction:
    if isinstance(name, str) and not is_path(name):
        is_template = name in shipped_templates()
    else:
        node = read_yaml(Path(name))
        is_template = isinstance(node, dict) and "equations" in node
    if is_template:
        return replace(template_correction(exam, load_template(name), warn), bank=Path(name).stem)
    return bank_correction(exam, load_bank(name, exam.lang), warn)


def _targets(exam: Exam, texts: Sequence[str]) -> list[str]:
    """Return parts and problems by their ids. One text may list several."""
    typed = [word.strip() for text in texts for word in re.split("[,;]", text)]
    parts = iter(part_ids([word for word in typed if not re.fullmatch("[0-9]{1,3}", word)], exam.letters))
    return [str(int(word)) if re.fullmatch("[0-9]{1,3}", word) else next(parts) for word in typed]


def _tolerance(exam: Exam, text: str) -> tuple[str, Tolerance]:
    typed, _, size = text.rpartition("=")
    with located(f"--tolerance '{text[:60]}'"):
        targets = _targets(exam, [typed]) if typed else [""]
        if len(targets) > 1:
            raise InputError(message("amend.one-target"))
        numbers = [part.quantity for part in parts_of(exam, targets[0]) if not part.quantity.is_choice]
        if not numbers:
            raise InputError(message("amend.no-numbers"))
        units = [parse_unit(quantity.unit) for quantity in numbers]
        # A bare 3 could be per cent or an amount, even for a pure number.
        is_amount = bool(typed) and not re.fullmatch(r"[\d\s.,%-]+", size)
        if is_amount and len({(unit.dimension, unit.is_angle) for unit in units}) > 1:
            raise InputError(message("amend.mixed-units"))
        return targets[0], read_tolerance(size.strip().replace(",", "."), units[0] if is_amount else None)


def _name(typed: str) -> str:
    name = " ".join(typed.split())
    if not 0 < len(name) <= _LONGEST_NAME or not name.isprintable():
        raise InputError(message("amend.bad-name", most=_LONGEST_NAME))
    return name
