"""A solution's explanations: the author's sentences, a law in full reduced to the problem, and checked assumptions."""

from collections.abc import Iterable, Iterator

from problemgen.formula.tree import Name
from problemgen.locales import Text, say
from problemgen.render import reasons
from problemgen.render.document import Block, Line, Paragraph, formula, joined
from problemgen.render.math.formulas import LowTypesetter, Typesetter
from problemgen.render.math.tree import EQUALS, Sign, row
from problemgen.render.math.values import Numbers
from problemgen.render.prose import phrase, sentences
from problemgen.solver.laws import applies, reduced, terms_of
from problemgen.solver.run import branch_taken
from problemgen.template.model import Equation, Quantity
from problemgen.template.teaching import Assumption, Law, Term


class Explainer:
    """Gives each explanation of one solution once."""

    def __init__(self, numbers: Numbers) -> None:
        self.numbers = numbers
        self.values = numbers.problem.values
        explanations = numbers.problem.blueprint.explanations
        self._waiting = [one for one in explanations if applies(one.when, self.values, numbers.tables)]

    def before(self, equations: Iterable[Equation]) -> Iterator[Block]:
        """Yield what is to be said before these equations. After a law, the equation itself is left to the step."""
        for equation in equations:
            for explanation in [one for one in self._waiting if equation.key in one.before]:
                self._waiting.remove(explanation)
                if line := sentences(explanation.text, self.numbers, self.numbers.problem.stated):
                    yield Paragraph(line)
                if explanation.law:
                    yield from self._law(explanation.law, equation)

    def check(self, assumption: Assumption) -> Iterator[Block]:
        """Yield the comparison with its numbers, and what follows. A teacher's own givens may break an assumption."""
        yield from (
            reasons.comparison(fact, self.numbers) for fact in reasons.facts(assumption.condition, self.numbers)
        )
        if applies(assumption.condition, self.values, self.numbers.tables):
            yield Paragraph((say("explain.so", self.numbers.lang) + " ", *self._words(assumption.conclusion), "."))
        else:
            yield Paragraph((say("explain.does-not-hold", self.numbers.lang),))

    def _law(self, law: Law, equation: Equation) -> Iterator[Block]:
        numbers, lang = self.numbers, self.numbers.lang
        terms = terms_of(law, self.values, numbers.tables)
        own = {name: Quantity(name, {}, symbol) for name, symbol in law.symbols.items()}
        # A quantity that this case lacks leaves its name to the law.
        free = {name: quantity for name, quantity in own.items() if name not in self.values}
        ours = LowTypesetter({**own, **numbers.quantities, **free}, numbers.tables, lang)
        replaced = {name: own[name] for term in terms for name in term.names}
        general = Typesetter({**ours.quantities, **replaced}, numbers.tables, lang)
        whole = formula(general.math(law.left), EQUALS, general.math(law.right))
        branch = equation.branches[branch_taken(equation, self.values, numbers.tables)]
        used = formula(numbers.symbols.equation(branch.left, branch.right))
        left, right = map(ours.math, reduced(law, terms, self.values))
        if whole != used:
            yield whole
        if said := [line for term in terms if (line := self._term(term, general, ours))]:
            yield Paragraph((say("explain.here", lang) + " ", *joined(said, "; "), ". " + say("explain.then", lang)))
        if not {formula(left, EQUALS, right), formula(right, EQUALS, left)} & {whole, used}:
            yield formula(left, EQUALS, right)

    def _term(self, term: Term, general: Typesetter, ours: Typesetter) -> Line:
        links = list(dict.fromkeys([*(general.math(Name(name)) for name in term.names), ours.math(term.value)]))
        if len(links) == 1 and not term.reason:
            return ()
        parts = [part for link in links for part in (EQUALS, link)]
        parts[-2] = Sign("≈") if term.is_approximate else EQUALS
        return (row(*parts[1:]), *((" (", *self._words(term.reason), ")") if term.reason else ()))

    def _words(self, text: Text) -> Line:
        runs = phrase(text, self.numbers, self.numbers.problem.stated)
        return tuple(str(run) if isinstance(run, str) else run for run in runs if run)
