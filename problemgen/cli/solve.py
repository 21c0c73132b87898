"""`problemgen solve` and `problemgen sample`: a template's numbers, without paper."""

from typing import TYPE_CHECKING, Any

import click

from problemgen.cli.common import AS_JSON, LANG, SEED, TEMPLATE, print_json, read_pairs

if TYPE_CHECKING:
    from problemgen.variants.model import Problem


@click.command()
@TEMPLATE
@click.argument(
    "values",
    nargs=-1,
    metavar="NAME=VALUE...",
    help="A bare number is SI; a unit may follow it. A choice, or `ask`, takes an id.",
)
@LANG
@AS_JSON
def solve(template: str, values: tuple[str, ...], lang: str, as_json: bool) -> None:
    """Work out all that follows from these values, with the steps.

    Example: problemgen solve pipeline-friction-loss liquid=water "T=20 °C" "Q=1 L/s" "d=27 mm" l=9.8 k=0.0004 zeta=7
    """
    from problemgen.api.solving import solve_typed
    from problemgen.errors import check_language
    from problemgen.locales import say
    from problemgen.template.library import load_template

    solution = solve_typed(load_template(template), read_pairs(values, "name=value"), check_language(lang))
    if as_json:
        print_json({"values": solution.values, "violations": solution.violations})
        return
    from problemgen.render.terminal import steps_text

    for line in steps_text(solution.problem, lang):
        print(line)
    if solution.undetermined:
        print("\n" + say("commands.undetermined", lang, names=", ".join(solution.undetermined)))
    if solution.violations:
        print("\n" + say("commands.violations", lang), *(f"  {rule}" for rule in solution.violations), sep="\n")


@click.command()
@TEMPLATE
@click.option("-n", "count", type=int, default=5, metavar="N", help="How many variants; 5 by default.")
@SEED
@click.option("--ask", metavar="A", help="One ask; all of them if left out.")
@AS_JSON
def sample(template: str, count: int, seed: int | None, ask: str | None, as_json: bool) -> None:
    """Draw fair variants of a template, with their answers.

    Example: problemgen sample nozzle-outflow -n 3 --seed 1 --ask flow
    """
    from problemgen.api import solving
    from problemgen.exam.draw import new_seed

    seed = new_seed() if seed is None else seed
    problems = list(solving.sample(template, count, seed, ask))
    if not as_json:
        print(f"Seed {seed}")
    for number, problem in enumerate(problems, 1):
        if as_json:
            print_json(_described(problem))
        else:
            print(f"\n{number}. {_in_words(problem)}")


def _described(problem: "Problem") -> dict[str, Any]:
    blueprint = problem.blueprint
    return {
        "ask": blueprint.ask,
        "given": [*blueprint.choices, *blueprint.given, *blueprint.looked_up],
        "find": blueprint.find,
        "values": {name: problem.values[name] for name in blueprint.quantities if name in problem.values},
        "tolerance": {name: problem.tolerances.get(name, 0.0) for name in blueprint.find},
    }


def _in_words(problem: "Problem") -> str:
    from problemgen.locales.numbers import significant
    from problemgen.units import format_amount, parse_unit

    def answer(name: str) -> str:
        value, unit = problem.values[name], parse_unit(blueprint.quantities[name].unit)
        return value if isinstance(value, str) else format_amount(significant(unit.from_si(value)), unit, "en")

    blueprint = problem.blueprint
    given = [f"{name} = {problem.values[name]}" for name in blueprint.choices]
    given += [f"{name} = {format_amount(s.number, parse_unit(s.unit), 'en')}" for name, s in problem.stated.items()]
    found = [f"{name} = {answer(name)}" for name in blueprint.find]
    return f"{blueprint.ask}\n   Given: {', '.join(given)}\n   Find:  {', '.join(found)}"
