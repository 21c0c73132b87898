"""What a teacher is told about a variant table's columns."""

from collections.abc import Iterator, Sequence

from problemgen.errors import InputError
from problemgen.exam.tables.columns import TableColumn
from problemgen.exam.tables.matching import symbol_key
from problemgen.locales import current_language, message, pick
from problemgen.template.model import Quantity, Template
from problemgen.units import parse_unit
from problemgen.variants.breaches import in_words

_MOST_FAULTS = 12


def column_faults(blocks: Sequence[Sequence[TableColumn]], template: Template) -> InputError | None:
    """Return one error for all the columns that cannot be used, with the quantities that are left to choose from."""
    columns = list({column.heading: column for block in blocks for column in block}.values())
    faults = [InputError(column.remark, column.place) for column in columns if column.role == "faulty"]
    for block in blocks:
        first: dict[str, TableColumn] = {}
        for column in block:
            if column.quantity and (other := first.setdefault(column.quantity.name, column)) is not column:
                cause = message(
                    "table.two-columns", name=column.quantity.name, first=other.heading, second=column.heading
                )
                faults.append(InputError(cause, other.place))
    if strange := [column for column in columns if column.role == "unknown"]:
        taken = {column.quantity.name for column in columns if column.quantity}
        free = [q for name, q in template.quantities.items() if name not in taken and _can_be_given(q, template)]
        cause = message(
            "table.unknown-headings",
            template=template.id,
            headings=", ".join(message("table.quoted", text=column.heading) for column in strange),
            example=", ".join('"{}": …'.format(column.heading.replace('"', "'")) for column in strange),
        )
        lines = [f"  {q.name}: {_meaning(q)}" for q in free]
        if known := [column for column in columns if column.quantity]:
            lines += [message("table.others-read-as"), *column_lines(known, template, ())]
        faults.append(InputError("\n".join([cause, *lines]), strange[0].place))
    return listed_faults(faults) if faults else None


def listed_faults(faults: Sequence[InputError]) -> InputError:
    """Return one error that lists these, each with its place. A cause that repeats is given once."""
    distinct: dict[str, InputError] = {}
    for fault in faults:
        distinct.setdefault(fault.cause, fault)
    first, *others = distinct.values()
    lines = [first.cause, *map(str, others[:_MOST_FAULTS])]
    if len(others) > _MOST_FAULTS:
        lines.append(message("table.more-faults", count=len(others) - _MOST_FAULTS))
    return InputError("\n".join(lines), first.place)


def column_lines(columns: Sequence[TableColumn], template: Template, drawn: Sequence[str]) -> Iterator[str]:
    """Yield a line for each column, saying what it was taken for. `drawn` is what the table leaves open."""
    for column in columns:
        meaning = message(f"table.is-{column.role}") if column.quantity is None else in_words(column.quantity)
        if quantity := column.quantity:
            is_fraction = quantity.unit == "1" and template.quantities[quantity.name].unit == "%"
            meaning += _after_comma(message("table.as-fraction") if is_fraction else column.unit)
            for other in (template.quantities[name] for name in drawn):
                if _is_mistakable(column, quantity, other):
                    meaning += ". " + message(
                        "table.or-else", other=in_words(other), heading=column.heading, name=other.name
                    )
        yield f"  {column.heading or '–'}  →  {meaning}"


def _is_mistakable(column: TableColumn, quantity: Quantity, other: Quantity) -> bool:
    """Tell whether a column is headed by a bare symbol that differs only in case from an open quantity's."""
    symbol, twin = (symbol_key(pick(each.symbol, current_language())) for each in (quantity, other))
    is_bare = symbol_key(column.heading.replace(",", " ").split()[0]) == symbol if column.heading else False
    is_alike = quantity.dimension == other.dimension
    return is_bare and is_alike and symbol != twin and symbol.casefold() == twin.casefold()


def _can_be_given(quantity: Quantity, template: Template) -> bool:
    if quantity.is_choice:
        return len(template.choices.get(quantity.name, ())) > 1
    is_used = any(quantity.name in equation.names for equation in template.equations)
    return quantity.name in template.draws or is_used


def _meaning(quantity: Quantity) -> str:
    return in_words(quantity) + _after_comma(parse_unit(quantity.unit).label(current_language()))


def _after_comma(text: str) -> str:
    return f", {text}" if text else ""
