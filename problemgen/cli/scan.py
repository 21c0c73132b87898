"""`problemgen scan`."""

from pathlib import Path

import click

from problemgen.api.scanning import scan_files, table_path, write_scanned
from problemgen.cli.common import AS_JSON, EXAM_FOLDER, MESSAGE_LANG, command_line, print_json, print_warnings
from problemgen.cli.progress import progress_bar
from problemgen.exam.store import read_exam
from problemgen.locales import message


@click.command()
@EXAM_FOLDER
@click.argument(
    "files", nargs=-1, required=True, metavar="FILE...", help="JPEG, PNG, HEIC or PDF; or a folder of them."
)
@click.option("-o", "--out", type=Path, metavar="TABLE", help="An .xlsx or .csv file; DIR/scanned.xlsx by default.")
@MESSAGE_LANG
@AS_JSON
def scan(folder: Path, files: tuple[str, ...], out: Path | None, as_json: bool) -> None:
    """Read photographs or scans of filled answer slips into a table that `grade` takes.

    Example: problemgen scan out/tickets photos
    """
    exam = read_exam(folder)
    folder = folder if folder.is_dir() else folder.parent
    table = table_path(folder, out)
    with progress_bar() as show:
        scanned = scan_files(exam, folder, files, show)
    page, kept = write_scanned(exam, scanned, table)
    print_warnings([report.text for report in scanned.reports] + [message("scan.kept", name=kept)] * bool(kept))
    if as_json:
        slips = [
            {
                "variant": variant,
                "parts": {
                    part: {"text": cell.text, "doubtful": bool(cell.doubt), "reason": cell.doubt}
                    for part, cell in cells.items()
                },
            }
            for variant, cells in scanned.answers.items()
        ]
        notices = [{"code": r.code, "file": r.file, "variant": r.variant, "message": r.text} for r in scanned.reports]
        print_json({"slips": slips, "unread": scanned.unread, "notices": notices, "table": str(table)})
        return
    doubtful = sum(bool(cell.doubt) for cells in scanned.answers.values() for cell in cells.values())
    print(message("scan.read", count=len(scanned.answers), table=table))
    if doubtful:
        print(message("scan.doubtful", count=doubtful, page=page))
    print(message("commands.to-mark", command=command_line("grade", folder, table)))
