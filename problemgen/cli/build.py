"""`problemgen build`."""

from pathlib import Path

import click

from problemgen.api.building import ANSWERS, is_drawn_alike, write_exam
from problemgen.api.drawing import draw_bank
from problemgen.api.paper_notes import page_notes
from problemgen.cli.common import SEED, command_line, language_option, print_warnings, with_extension
from problemgen.cli.progress import progress_bar
from problemgen.exam.forms import Forms
from problemgen.locales import message, say
from problemgen.render.paper import paper_stages

_DRAWING = 0.2
"""Its share of the progress bar."""


@click.command()
@click.argument("bank", type=with_extension, help="A shipped id, or the path of a bank file.")
@click.option(
    "-n", "count", type=int, metavar="N", help="How many variants; 30, or one for each student on the roster."
)
@SEED
@click.option("-o", "--out", type=Path, metavar="DIR", help="Where to write; out/BANK by default.")
@language_option("en, uk or ru; the bank's language by default.")
@click.option("--roster", type=Path, metavar="FILE", help="The class list, for a named ticket each.")
@click.option(
    "--engine", default="typst", metavar="E", help="typst (the default), pdflatex, xelatex, lualatex or none."
)
@click.option("--layout", type=Path, metavar="FILE", help="Your own .typ or .tex layout.")
@click.option("--booklet", is_flag=True, help="Also write a booklet: each problem once, with a table of the variants.")
@click.option("--duplex", is_flag=True, help="Start each ticket on an odd page, for two-sided printing.")
@click.option("--slips", is_flag=True, help="Also write answer slips, which `scan` reads from photographs.")
@click.option("--force", is_flag=True, help="Replace a different exam in DIR, and keep it in a subfolder.")
def build(
    bank: str,
    count: int | None,
    seed: int | None,
    out: Path | None,
    lang: str | None,
    roster: Path | None,
    engine: str,
    layout: Path | None,
    booklet: bool,
    duplex: bool,
    slips: bool,
    force: bool,
) -> None:
    """Write an exam: tickets, the key and worked solutions, as LaTeX and PDF.

    Example: problemgen build tickets -n 30 --lang uk
    """
    folder, forms = out or Path("out") / Path(bank).stem, Forms(booklet, duplex, slips)
    stages = paper_stages(engine, with_booklet=True)
    alike = is_drawn_alike(folder, seed, forms, force=force)
    with progress_bar() as show:

        def drawing(share: float) -> None:
            show(message("building.drawing"), share * _DRAWING)

        def next_stage(name: str) -> None:
            show(message("building.writing", name=name), _DRAWING + (1 - _DRAWING) * stages.index(name) / len(stages))

        drawn = draw_bank(bank, count, seed, lang, roster, drawing, alike=alike)
        written = write_exam(
            drawn.exam, folder, engine=engine, layout=layout, force=force, forms=forms, progress=next_stage
        )
    exam, table = written.exam, written.table
    print_warnings([*drawn.warnings, *written.warnings])
    for note in (*drawn.table_notes, *written.notes):
        print(note)
    print(say("commands.built", exam.lang, count=len(exam.tickets), folder=folder, seed=exam.seed))
    if roster:
        print(say("commands.named", exam.lang, count=len(drawn.students)), *drawn.roster_notes, sep="\n")
    kind = "tex" if engine == "none" else "pdf"
    print(say("commands.hand-out", exam.lang, kind=kind), *page_notes(exam, folder), sep="\n")
    if exam.forms.booklet:
        print(say("forms.booklet", exam.lang, kind=kind))
    if exam.forms.slips:
        print(say("scan.hand-out", exam.lang, command=command_line("scan", folder, "photos")))
    if table != ANSWERS:
        print(say("commands.filled-in", exam.lang, name=ANSWERS))
    print(say("commands.type-in", exam.lang, name=table))
    print(say("commands.to-mark", exam.lang, command=command_line("grade", folder, folder / table)))
