"""Shipped templates as the tests of their physics use them. All values are SI."""

from functools import cache
from types import SimpleNamespace

from problemgen.files import shipped
from problemgen.template.library import load_template, shipped_glossary
from problemgen.template.tables import load_table
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.solve import solve

PER_ASK = 60

template = cache(load_template)


@cache
def problems(name, ask):
    dealer = Dealer([Source(template(name), (ask,))], seed=2026)
    return [dealer.deal() for _ in range(20 if template(name).schemes else PER_ASK)]


def variants(name):
    """Seeded variants of every ask, with the quantities as attributes."""
    return [SimpleNamespace(**problem.values) for ask in template(name).asks for problem in problems(name, ask)]


def solved(name, /, **given):
    return SimpleNamespace(**solve(template(name), given).values)


def shipped_table(name):
    return load_table(shipped.TEMPLATES / "tables" / f"{name}.yaml", shipped_glossary())
