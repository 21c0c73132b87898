"""`problemgen simulate`."""

from collections import Counter
from pathlib import Path

import click

from problemgen.api.simulating import simulate_class
from problemgen.cli.common import EXAM_FOLDER, MESSAGE_LANG, command_line
from problemgen.exam.store import read_exam
from problemgen.locales import message


@click.command()
@EXAM_FOLDER
@click.option("-n", "count", type=int, metavar="N", help="How many students; one for each ticket by default.")
@click.option("--seed", default=1, metavar="S", help="Another seed gives another class.")
@MESSAGE_LANG
def simulate(folder: Path, count: int | None, seed: int) -> None:
    """Make up a class and its answers, to try out grading before the exam.

    Example: problemgen simulate out/tickets
    """
    exam = read_exam(folder)
    folder = folder if folder.is_dir() else folder.parent
    path, kinds = simulate_class(exam, folder, len(exam.tickets) if count is None else count, seed)
    shares = (f"{message(f'commands.{kind}')} — {number}" for kind, number in Counter(kinds).most_common())
    print(message("commands.simulated", file=path, shares="; ".join(shares)))
    print(message("commands.to-mark", command=command_line("grade", folder, path)))
