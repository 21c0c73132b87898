"""Running a TeX engine on a finished .tex file, and saying what it lacks when it fails."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.errors import InputError
from problemgen.files.processes import find_program
from problemgen.locales import message
from problemgen.render.layout import FIGURE_FILES, OwnLayout

TEX_ENGINES = ("pdflatex", "xelatex", "lualatex")
MAX_SECONDS = 120
SECONDS_PER_TICKET = 2


class TexFailed(InputError):
    """TeX made no PDF. The .tex files are complete, and worth keeping."""


def _tex_fault(cause: str, place: str = "") -> TexFailed:
    """Return the error for a fault of the TeX installation, with the ways to do without one."""
    return TexFailed(f"{cause} {message('layouts.without-tex')}", place)


def seconds_for(tickets: int) -> int:
    return MAX_SECONDS + SECONDS_PER_TICKET * tickets


def compile_tex(source: Path, engine: str, seconds: float, own: OwnLayout | None = None) -> None:
    """Write the PDF beside the source, and nothing else. The shipped layouts need one pass."""
    program = find_program(engine, avoided=_exam_folders(source))
    if program is None:
        raise _tex_fault(message("layouts.not-installed", engine=engine))
    with TemporaryDirectory(prefix="problemgen-", ignore_cleanup_errors=True) as scratch:
        for needed in filter(Path.exists, (source, *map(source.with_name, FIGURE_FILES))):
            shutil.copy(needed, scratch)
        work = Path(scratch, source.name)
        log = _run(program, work, seconds, own)
        if own and re.search("Rerun to get|Rerun LaTeX|undefined references", log):
            _run(program, work, seconds, own)
        shutil.copyfile(work.with_suffix(".pdf"), source.with_suffix(".pdf"))


def _exam_folders(source: Path) -> list[Path]:
    """Return the source's folder and, if that is for staging, the exam's own folder round it."""
    return [source.parent, *(folder.parent for folder in source.parents if folder.name.startswith(".problemgen-"))]


def _run(program: str, source: Path, seconds: float, own: OwnLayout | None) -> str:
    command = [program, "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", source.name]
    settings = {"max_print_line": "1000", "openout_any": "p"}
    try:
        finished = subprocess.run(
            command,
            cwd=source.parent,
            env=os.environ | settings,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=seconds,
        )
    except subprocess.TimeoutExpired:
        raise _tex_fault(
            message("layouts.not-finished", engine=Path(program).stem, limit=f"{seconds:.0f}"), source.name
        ) from None
    except OSError as error:
        raise _tex_fault(message("layouts.not-started", program=program, cause=error.strerror)) from None
    written = source.with_suffix(".log")
    log = (written.read_bytes() if written.exists() else finished.stdout + finished.stderr).decode("utf-8", "replace")
    if finished.returncode or "Missing character:" in log or not source.with_suffix(".pdf").exists():
        raise _failure(Path(program).stem, log, source, own)
    return log


def _failure(engine: str, log: str, source: Path, own: OwnLayout | None) -> TexFailed:
    if found := re.search(r"(?:File|Encoding file) [`']([^']+\.(?:sty|cls|def|ldf|fd))' not found", log):
        return _tex_fault(message("layouts.lacks-package", engine=engine, name=found[1]), source.name)
    if found := re.search(
        r'The font "([^"]+)" cannot be|! Font \S+=(\S+).* not loadable|Font (\S+) at \d+ not found', log
    ):
        return _tex_fault(message("layouts.lacks-font", engine=engine, name=found[found.lastindex or 1]), source.name)
    error = re.search(r"^!.*|Missing character:.*", log, re.MULTILINE)
    said = (error[0] if error else log.strip().rpartition("\n")[2] or message("layouts.no-output")).strip("! .")[:300]
    place = source.name
    if line := re.search(r"^l\.(\d+)", log, re.MULTILINE):
        written = source.read_text(encoding="utf-8").split("\n")[int(line[1]) - 1 :][:1]
        place = own.place_of("".join(written)) if own else f"{place}:{line[1]}"
    if own:
        return TexFailed(message("layouts.stopped-in-layout", engine=engine, cause=said), place)
    return _tex_fault(message("layouts.stopped", engine=engine, cause=said), place)
