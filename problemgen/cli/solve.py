"""`problemgen solve`."""

import click

from problemgen.api.solving import solve_typed
from problemgen.cli.common import AS_JSON, TEMPLATE, language_option, print_json, read_pairs
from problemgen.errors import check_language
from problemgen.locales import ENGLISH, current_language, say
from problemgen.render.terminal import steps_text
from problemgen.template.library import load_template


@click.command()
@TEMPLATE
@click.argument(
    "values",
    nargs=-1,
    metavar="NAME=VALUE...",
    help="A bare number is SI; a unit may follow it. A choice, or `ask`, takes an id.",
)
@language_option("en, uk or ru.")
@AS_JSON
def solve(template: str, values: tuple[str, ...], lang: str | None, as_json: bool) -> None:
    """Work out all that follows from these values, with the steps.

    Example: problemgen solve pipeline-friction-loss liquid=water "T=20 °C" "Q=1 L/s" "d=27 mm" l=9.8 k=0.0004 zeta=7
    """
    # The language settles what `1,500` means, so a program gets the same result on every system.
    lang = check_language(lang or (ENGLISH if as_json else current_language()))
    solution = solve_typed(load_template(template), read_pairs(values, "name=value"), lang)
    if as_json:
        print_json({"values": solution.values, "violations": solution.violations})
        return

    for line in steps_text(solution.problem, lang):
        print(line)
    if solution.undetermined:
        print("\n" + say("commands.undetermined", lang, names=", ".join(solution.undetermined)))
    if solution.violations:
        print("\n" + say("commands.violations", lang), *(f"  {rule}" for rule in solution.violations), sep="\n")
