"""`problemgen build`."""

import sys
from pathlib import Path

import click

from problemgen.cli.common import SEED, command_line, with_extension
from problemgen.cli.progress import progress_bar


@click.command()
@click.argument("bank", type=with_extension, help="A shipped id, or the path of a bank file.")
@click.option(
    "-n", "count", type=int, metavar="N", help="How many variants; 30, or one for each student on the roster."
)
@SEED
@click.option("-o", "--out", type=Path, metavar="DIR", help="Where to write; out/BANK by default.")
@click.option("--lang", metavar="L", help="en, uk or ru; the bank's language by default.")
@click.option("--roster", type=Path, metavar="FILE", help="The class list, for a named ticket each.")
@click.option(
    "--engine", default="typst", metavar="E", help="typst (the default), pdflatex, xelatex, lualatex or none."
)
@click.option("--layout", type=Path, metavar="FILE", help="Your own .typ or .tex layout.")
@click.option("--force", is_flag=True, help="Replace a different exam in DIR.")
def build(
    bank: str,
    count: int | None,
    seed: int | None,
    out: Path | None,
    lang: str | None,
    roster: Path | None,
    engine: str,
    layout: Path | None,
    force: bool,
) -> None:
    """Write an exam: tickets, the key and worked solutions, as LaTeX and PDF.

    Example: problemgen build tickets -n 30 --lang uk
    """
    from problemgen.api.building import ANSWERS, write_exam
    from problemgen.exam.bank import load_bank
    from problemgen.exam.draw import draw_exam, usual_count
    from problemgen.exam.roster import Roster, read_roster
    from problemgen.locales import say
    from problemgen.render.paper import paper_stages

    loaded = load_bank(bank)
    listed = read_roster(roster) if roster else Roster(())
    tickets = usual_count(loaded, listed.students) if count is None else count
    folder = out or Path("out") / loaded.id
    warnings: list[str] = []
    with progress_bar(len(paper_stages(engine)) + 1) as move:

        def next_ticket() -> None:
            move("Drawing variants", 1 / tickets)

        def next_stage(name: str) -> None:
            move(f"Writing {name}", 1)

        exam = draw_exam(loaded, tickets, seed, lang, next_ticket, listed.students, warnings.append)
        table = write_exam(exam, folder, engine=engine, layout=layout, force=force, progress=next_stage)
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    print(say("commands.built", exam.lang, count=len(exam.tickets), folder=folder, seed=exam.seed))
    if roster:
        print(say("commands.named", exam.lang, count=len(listed.students)), *listed.notes, sep="\n")
    print(say("commands.hand-out", exam.lang, kind="tex" if engine == "none" else "pdf"))
    if table != ANSWERS:
        print(say("commands.filled-in", exam.lang, name=ANSWERS))
    print(say("commands.type-in", exam.lang, name=table))
    print(say("commands.to-mark", exam.lang, command=command_line("grade", folder, folder / table)))
