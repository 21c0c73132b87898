"""Reading photographs of an exam's answer slips into a table of answers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from glob import glob
from itertools import chain, count
from pathlib import Path

from problemgen.classroom.answer_sheet import answers_csv, answers_workbook
from problemgen.errors import InputError, located
from problemgen.exam.model import Exam
from problemgen.files.staging import LEFT_BY_THE_SYSTEM, check_name, name_for_copy, staged
from problemgen.files.text import missing_file, read_bytes
from problemgen.locales import message
from problemgen.scan import layout, pictures
from problemgen.scan.pile import Pile, PileReport
from problemgen.scan.table import Answers, review_page, students


@dataclass(frozen=True)
class Scanned:
    answers: Answers
    reports: list[PileReport]

    @property
    def unread(self) -> list[str]:
        """Return the files that hold a picture which gave no answers."""
        files = (report.file for report in self.reports if report.code in ("unreadable", "other-exam"))
        return list(dict.fromkeys(files))


def scan_files(
    exam: Exam, folder: Path, names: Sequence[str], progress: Callable[[str, float], None] = lambda *_: None
) -> Scanned:
    """Read files, and the files in folders. One that cannot be read is reported, and does not stop the rest."""
    if not (folder / layout.FILE_NAME).is_file():
        raise InputError(message("scan.no-slips"), str(folder))
    slips = layout.from_json(read_bytes(folder / layout.FILE_NAME, pictures.MAX_BYTES), str(folder / layout.FILE_NAME))
    with located(str(folder)):
        pile = Pile(exam, slips, read_bytes(folder / layout.PDF_NAME, pictures.MAX_BYTES))
    paths = [path for name in names for path in _files(name)]
    for done, path in enumerate(paths):
        progress(path.name, done / len(paths))
        try:
            pile.add(read_bytes(path, pictures.MAX_BYTES), str(path))
        except InputError as error:
            pile.reports.append(PileReport("unreadable", str(error), str(path)))
    return Scanned(pile.answers(), [*pile.reports, *pile.missing()])


def table_path(folder: Path, chosen: Path | None) -> Path:
    """Return where to write. By default it is a new file, since the teacher may have corrected an earlier one."""
    if chosen is None:
        names = chain(["scanned.xlsx"], (f"scanned-{number}.xlsx" for number in count(2)))
        return next(folder / name for name in names if not (folder / name).exists())
    check_name(chosen)
    if chosen.suffix.lower() not in (".xlsx", ".csv") or chosen.name.lower() == "key.csv" or chosen.is_dir():
        raise InputError(message("scan.table-name"), str(chosen))
    return chosen


def write_scanned(exam: Exam, scanned: Scanned, table: Path) -> tuple[Path, Path | None]:
    """Write the table and the page of doubtful answers. Return that page, and where a replaced table is kept."""
    write = answers_csv if table.suffix.lower() == ".csv" else answers_workbook
    data, page = write(exam, students(exam, scanned.answers)), table.with_name(f"{table.stem}-to-check.html")
    earlier = read_bytes(table, pictures.MAX_BYTES) if table.is_file() else b""
    kept = name_for_copy(table, "earlier") if earlier not in (b"", data) else None
    with staged(table.parent) as staging:
        (staging / table.name).write_bytes(data)
        reports = [report.text for report in scanned.reports]
        (staging / page.name).write_bytes(review_page(exam, scanned.answers, reports, table.name).encode())
        if kept:
            (staging / kept.name).write_bytes(earlier)
    return page, kept


def _files(name: str) -> Iterator[Path]:
    """Yield a file, a folder's files, or those that match a pattern, which Windows's shells do not expand."""
    path = Path(name)
    if path.is_dir():
        yield from sorted(file for file in path.iterdir() if file.is_file() and file.name not in LEFT_BY_THE_SYSTEM)
    elif path.exists():
        yield path
    elif matching := sorted(glob(name)):  # noqa: PTH207
        yield from map(Path, matching)
    else:
        raise missing_file(path)
