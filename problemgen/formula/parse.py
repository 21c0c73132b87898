"""Text to a formula tree, through Python's `ast` and a short allow-list."""

import ast
import keyword
import math
import re
import warnings
from collections.abc import Collection
from functools import lru_cache, reduce

from problemgen.errors import InputError, unknown
from problemgen.formula.functions import FUNCTIONS
from problemgen.formula.tree import Amount, Call, Expr, Lookup, Measure, Name, Number, Operation, Word, op, size_of
from problemgen.locales import message
from problemgen.units import parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 60
MAX_SIZE = 300
"""Numbers, names and operations."""

# A stored formula is spelled in full, and may have a rule of the conventions or empirical units worked into it.
_STORED_LENGTH, _STORED_DEPTH = 100_000, MAX_DEPTH + 20

_OPERATORS = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip
_SIGNS = str.maketrans({"^": "**", "−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "π": "pi", "\n": " "})
_UNIT = r"(?!(?:and|or|not|in)\b)(?:%|(?:1/)?[A-Za-z](?:[A-Za-z0-9^/*.]|\([A-Za-z0-9^*]+\))*)"
_AMOUNT = re.compile(rf"(?<![\w.])(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?) +({_UNIT})")
_OPTION = r"[A-Za-z0-9][\w-]*"
# Python reserves words that are natural names here, such as `lambda`.
_RESERVED = re.compile(rf"(?<![\w'-])({'|'.join(sorted(set(keyword.kwlist) - {'and', 'or', 'not', 'in'}))})(?![\w'])")
_ESCAPE = "reserved__"


def parse_formula(text: str, choices: Collection[str] = (), rules: Collection[str] = ()) -> Expr:
    """Read a formula or a condition. A word compared with one of `choices` is an option; `rules` are functions."""
    return _parse(str(text), tuple(choices), tuple(rules))


@lru_cache(maxsize=16384)
def parse_stored(text: str) -> Expr:
    """Read a formula that `str()` has serialised."""
    return _tree(text, (), (), _STORED_LENGTH, _STORED_DEPTH)


def parse_equation(text: str, choices: Collection[str] = (), rules: Collection[str] = ()) -> tuple[Expr, Expr]:
    sides = re.split(r"(?<![<>=!])=(?!=)", text)
    if len(sides) != 2:
        raise InputError(message("formula.not-an-equation", text=text[:80]))
    left, right = (side.strip() for side in sides)
    if left in choices and right not in choices and re.fullmatch(_OPTION, right):
        return Name(left), Word(right)
    return parse_formula(left, choices, rules), parse_formula(right, choices, rules)


@lru_cache(maxsize=16384)
def _parse(text: str, choices: tuple[str, ...], rules: tuple[str, ...]) -> Expr:
    formula = _tree(text, choices, rules, MAX_LENGTH, MAX_DEPTH)
    if size_of(formula) > MAX_SIZE:
        raise InputError(message("formula.too-large", limit=MAX_SIZE))
    return formula


def _tree(text: str, choices: tuple[str, ...], rules: tuple[str, ...], longest: int, deepest: int) -> Expr:
    if len(text) > longest:
        raise InputError(message("formula.too-long", limit=longest))
    source = _AMOUNT.sub(r"of_unit(\1, '\2')", _quote_options(text, choices)).translate(_SIGNS).strip()
    source = _RESERVED.sub(rf"{_ESCAPE}\1", source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(message("formula.unreadable", text=text[:80])) from None
    return _Converter(source, rules, deepest).convert(tree.body, 0)


def _quote_options(text: str, choices: tuple[str, ...]) -> str:
    """Put options in quotes, since Python would read their hyphens as minus signs."""
    if not choices:
        return text
    choice = rf"(?<![\w.])(?:{'|'.join(map(re.escape, choices))})"
    text = re.sub(rf"({choice}\s*[=!]=\s*)({_OPTION})", r"\1'\2'", text)
    return re.sub(
        rf"({choice}\s+(?:not\s+)?in\s*)\[([\w\s,-]*)\]",
        lambda found: found[1] + repr(re.findall(_OPTION, found[2])),
        text,
    )


class _Converter:
    def __init__(self, source: str, rules: tuple[str, ...], deepest: int) -> None:
        self.source = source
        self.rules = rules
        self.deepest = deepest

    def convert(self, node: ast.expr, depth: int) -> Expr:
        if depth > self.deepest:
            raise InputError(message("formula.too-deep", limit=self.deepest))

        def inner(*nodes: ast.expr, levels: int = 1) -> tuple[Expr, ...]:
            return tuple(self.convert(child, depth + levels) for child in nodes)

        match node:
            case ast.Constant(value=str(word)) if re.fullmatch(_OPTION, word):
                return Word(word)
            case ast.Constant(value=int() | float()):
                return self.number(node)
            case ast.Name(id=name):
                return Name(name.removeprefix(_ESCAPE))
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return Operation(_OPERATORS[type(sign)], inner(left, right))
            case ast.UnaryOp(ast.USub() | ast.Not() as sign, operand):
                return Operation("neg" if isinstance(sign, ast.USub) else "not", inner(operand))
            case ast.UnaryOp(ast.UAdd(), operand):
                return inner(operand)[0]
            case ast.BoolOp(sign, values):
                return Operation("and" if isinstance(sign, ast.And) else "or", inner(*values))
            # A chain repeats its middle terms, so chains inside chains would double at each level.
            case ast.Compare() if sum(isinstance(part, ast.Compare) for part in ast.walk(node)) > 1:
                raise InputError(message("formula.compared-condition"))
            case ast.Compare(left, [ast.In() | ast.NotIn() as sign], [ast.List(elts=[_, *_] as options)]):
                subject, *words = inner(left, *options)
                among = _joined("or", [op("==", subject, word) for word in words])
                return among if isinstance(sign, ast.In) else op("not", among)
            case ast.Compare(left, signs, rights) if all(type(sign) in _OPERATORS for sign in signs):
                terms = inner(left, *rights)
                return _joined("and", [op(_OPERATORS[type(s)], *terms[i : i + 2]) for i, s in enumerate(signs)])
            case ast.Attribute(ast.Name(id=choice), column):
                return Lookup(choice, column, ())
            case ast.Call(ast.Attribute(ast.Name(id=choice), column), [argument], []):
                return Lookup(choice, column, inner(argument))
            case ast.Call(ast.Name(id="of_unit" | "in_unit" as kind), [argument, ast.Constant(value=str(unit))], []):
                return _with_unit(kind, inner(argument), unit.replace("**", "^"))
            case ast.Call(ast.Name(id=function), arguments, []):
                return self.call(function, inner(*arguments, levels=min(max(len(arguments) - 1, 1), 7)))
            case ast.Tuple():
                raise InputError(message("formula.decimal-comma"))
        raise InputError(message("formula.not-allowed", text=self.segment(node)[:80], functions=", ".join(FUNCTIONS)))

    def segment(self, node: ast.expr) -> str:
        return (ast.get_source_segment(self.source, node) or "").replace(_ESCAPE, "")

    def number(self, node: ast.expr) -> Number:
        text = self.segment(node)
        if not re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", text) or not math.isfinite(float(text)):
            raise InputError(message("formula.bad-number", text=text[:40]))
        return Number(text)

    def call(self, function: str, args: tuple[Expr, ...]) -> Expr:
        if function in self.rules:
            return Call(function, args)
        if function not in FUNCTIONS:
            raise unknown(message("formula.function"), function, [*FUNCTIONS, *self.rules])
        if function in ("min", "max") and len(args) in range(2, 9):
            return reduce(lambda first, second: Call(function, (first, second)), args)
        if len(args) != FUNCTIONS[function].nin:
            raise InputError(message("formula.arguments", function=function, count=FUNCTIONS[function].nin))
        return Call(function, args)


def _with_unit(kind: str, args: tuple[Expr, ...], unit: str) -> Expr:
    if unit == "g":
        raise InputError(message("formula.grams"))
    try:
        unit = parse_unit(unit).id
    except InputError as error:
        raise InputError(message("formula.word-after-number", cause=error.cause)) from None
    return Amount(unit, args) if kind == "of_unit" else Measure(unit, args)


def _joined(sign: str, conditions: list[Operation]) -> Expr:
    return conditions[0] if len(conditions) == 1 else op(sign, *conditions)
