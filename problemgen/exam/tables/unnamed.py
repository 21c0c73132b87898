"""A liquid whose given properties are those of none on offer is called just a liquid."""

from dataclasses import replace

from problemgen.formula.tree import Lookup
from problemgen.locales import LANGUAGES, message, say
from problemgen.template.keys import FORMS
from problemgen.template.model import Template
from problemgen.variants.breaches import in_words
from problemgen.variants.given import Outcome


def without_false_name(outcome: Outcome, template: Template) -> Outcome:
    """Return the outcome with a liquid unnamed, unless another of its properties is looked up by that name."""
    blueprint = outcome.problem.blueprint
    rights = ((equation.subject, equation.branches[0].right) for equation in template.equations if equation.lookup)
    owners = {name: right.choice for name, right in rights if isinstance(right, Lookup)}
    named = {owners.get(name) for name in blueprint.looked_up}
    quantities, breaches = dict(blueprint.quantities), list(outcome.breaches)
    for at, breach in enumerate(breaches):
        choice = owners.get(breach.rule, "") if breach.kind == "inconsistent" else ""
        if choice in quantities.keys() - named and quantities[choice].title.get("en") == say("table.liquid-name", "en"):
            forms = {form: {lang: say(f"table.liquid-{form}", lang) for lang in LANGUAGES} for form in FORMS}
            quantities[choice] = replace(quantities[choice], options=dict.fromkeys(quantities[choice].options, forms))
            text = message("table.unnamed-liquid", name=in_words(template.quantities[breach.rule]))
            breaches[at] = replace(breach, text=text)
    if quantities == blueprint.quantities:
        return outcome
    problem = replace(outcome.problem, blueprint=replace(blueprint, quantities=quantities))
    return replace(outcome, problem=problem, breaches=tuple(breaches))
