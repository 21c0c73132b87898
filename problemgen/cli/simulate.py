"""`problemgen simulate`."""

import re
from collections import Counter
from pathlib import Path

import click

from problemgen.cli.common import EXAM_FOLDER


@click.command()
@EXAM_FOLDER
@click.option("-n", "count", type=int, metavar="N", help="How many students; one for each ticket by default.")
@click.option("--seed", default=1, metavar="S", help="Another seed gives another class.")
def simulate(folder: Path, count: int | None, seed: int) -> None:
    """Make up a class and its answers, to try out grading before the exam.

    Example: problemgen simulate out/tickets
    """
    from problemgen.api.grading import simulate_class
    from problemgen.exam.store import read_exam

    exam = read_exam(folder)
    folder = folder if folder.is_dir() else folder.parent
    path, kinds = simulate_class(exam, folder, len(exam.tickets) if count is None else count, seed)
    shares = ", ".join(f"{number} {kind}" for kind, number in Counter(kinds).most_common())
    print(f"Wrote the answers of {len(kinds)} made-up student(s) to {path}: {shares}.")
    print(f"To mark them: problemgen grade {_quoted(folder)} {_quoted(path)}")


def _quoted(path: Path) -> str:
    """Double quotes are the kind that every shell knows."""
    return str(path) if re.fullmatch(r"[\w./\\:-]+", str(path)) else f'"{path}"'
