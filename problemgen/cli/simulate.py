"""`problemgen simulate`."""

from collections import Counter
from pathlib import Path

import click

from problemgen.cli.common import EXAM_FOLDER, command_line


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
    from problemgen.locales import say

    exam = read_exam(folder)
    folder = folder if folder.is_dir() else folder.parent
    path, kinds = simulate_class(exam, folder, len(exam.tickets) if count is None else count, seed)
    shares = (f"{say(f'commands.{kind}', exam.lang)} — {number}" for kind, number in Counter(kinds).most_common())
    print(say("commands.simulated", exam.lang, file=path, shares="; ".join(shares)))
    print(say("commands.to-mark", exam.lang, command=command_line("grade", folder, path)))
