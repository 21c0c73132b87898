"""`problemgen sample`."""

from typing import Any

import click

from problemgen.api import solving
from problemgen.cli.common import AS_JSON, MESSAGE_LANG, SEED, TEMPLATE, print_json
from problemgen.exam.draw import new_seed
from problemgen.locales import current_language, language, message
from problemgen.locales.numbers import significant
from problemgen.units import format_amount, parse_unit
from problemgen.variants.model import Problem


@click.command()
@TEMPLATE
@click.option("-n", "count", type=int, default=5, metavar="N", help="How many variants; 5 by default.")
@SEED
@click.option("--ask", metavar="A", help="One ask; all of them if left out.")
@MESSAGE_LANG
@AS_JSON
def sample(template: str, count: int, seed: int | None, ask: str | None, as_json: bool) -> None:
    """Draw fair variants of a template, with their answers.

    Example: problemgen sample nozzle-outflow -n 3 --seed 1 --ask flow
    """
    seed = new_seed() if seed is None else seed
    problems = list(solving.sample(template, count, seed, ask))
    if not as_json:
        print(message("cli.seed", seed=seed))
    for number, problem in enumerate(problems, 1):
        if as_json:
            print_json(_described(problem))
        else:
            print(f"\n{number}. {_in_words(problem)}")


def _described(problem: Problem) -> dict[str, Any]:
    blueprint = problem.blueprint
    return {
        "ask": blueprint.ask,
        "given": [*blueprint.choices, *blueprint.given, *blueprint.looked_up],
        "find": blueprint.find,
        "values": {name: problem.values[name] for name in blueprint.quantities if name in problem.values},
        "tolerance": {name: problem.tolerances.get(name, 0.0) for name in blueprint.find},
    }


def _in_words(problem: Problem) -> str:

    def answer(name: str) -> str:
        value, unit = problem.values[name], parse_unit(blueprint.quantities[name].unit)
        return value if isinstance(value, str) else format_amount(significant(unit.from_si(value)), unit, lang)

    blueprint, lang = problem.blueprint, current_language()
    given = [f"{name} = {problem.values[name]}" for name in blueprint.choices]
    given += [f"{name} = {format_amount(s.number, parse_unit(s.unit), lang)}" for name, s in problem.stated.items()]
    found = [f"{name} = {answer(name)}" for name in blueprint.find]
    separator = f"{language(lang).list_separator} "
    lines = (
        message("cli.sampled-given", values=separator.join(given)),
        message("cli.sampled-find", values=separator.join(found)),
    )
    return "\n   ".join([blueprint.ask, *lines])
