"""Drawing an exam from a bank and a seed."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain

from problemgen.errors import InputError, check_language, located
from problemgen.exam.alike import AlikeDealer
from problemgen.exam.balance import lopsided_warnings
from problemgen.exam.bank import Bank, Slot
from problemgen.exam.forms import Forms
from problemgen.exam.model import LATIN, Exam, Header, Task, Ticket
from problemgen.exam.table_slots import printing_columns, table_dealer
from problemgen.exam.tables.dealer import TableDealer
from problemgen.exam.theory.dealer import QuestionDeck
from problemgen.locales import language, message, pick
from problemgen.template.languages import language_warnings
from problemgen.variants.dealer import Dealer, check_count, check_seed


def new_seed() -> int:
    """Return a random seed: short enough to copy from the key, and too long to find by trying."""
    return 10**11 + secrets.randbelow(9 * 10**11)


def usual_count(bank: Bank, students: Sequence[str] = ()) -> int:
    """Return how many tickets to make when nobody says."""
    return len(students) or min((len(slot.table.rows) for slot in bank.slots if slot.table), default=30)


def draw_exam(
    bank: Bank,
    count: int,
    seed: int | None = None,
    lang: str | None = None,
    on_ticket: Callable[[int], None] | None = None,
    students: Sequence[str] = (),
    warn: Callable[[str], None] = lambda warning: None,
    note: Callable[[str], None] = lambda note: None,
    alike: bool | None = None,
) -> Exam:
    """Draw the tickets. The `students` get the first ones, in order; their names do not affect what is drawn.

    `note` is told what was understood of each variant table. With `alike` the variants of a problem share one
    statement, as a booklet needs; by default the bank decides.
    """
    check_count(count)
    if count < len(students):
        raise InputError(message("bank.too-few-tickets", students=len(students), count=count))
    lang = check_language(lang or bank.language)
    seed = new_seed() if seed is None else seed
    check_seed(seed)
    alike = bank.booklet if alike is None else alike
    letters = language(lang).part_letters if bank.letters == "native" else LATIN
    keep_columns = {number: printing_columns(slot.table) for number, slot in enumerate(bank.slots, 1) if slot.table}
    deck = QuestionDeck(seed, lang, warn, alike)
    dealers = [
        deck.dealer(slot.questions, slot.place) if slot.questions else _dealer(slot, count, seed, position, warn, alike)
        for position, slot in enumerate(bank.slots)
    ]
    tabled = {number: dealer for number, dealer in enumerate(dealers, 1) if isinstance(dealer, TableDealer)}
    for warning in chain(
        *(dealer.impossible_rows() for dealer in tabled.values()),
        language_warnings((source.template for slot in bank.slots for source in slot.sources), lang),
        *(dealer.warnings() for dealer in tabled.values()),
    ):
        warn(warning)
    for number, one in tabled.items():
        note(one.note(number))
    tickets = []
    for variant in range(1, count + 1):
        tasks: list[Task] = []
        for number, (slot, dealer) in enumerate(zip(bank.slots, dealers, strict=True), 1):
            with located(slot.place):
                problem = dealer.deal([task.problem for task in tasks])
            task = Task(number, slot.points, problem, letters=letters)
            if slot.table:
                task = replace(task, problem=keep_columns[number](problem), table_row=tabled[number].row_label(variant))
            tasks.append(task)
        tickets.append(Ticket(variant, tuple(tasks), students[variant - 1] if variant <= len(students) else ""))
        if on_ticket:
            on_ticket(variant)
    for warning in lopsided_warnings(tickets, [slot.place for slot in bank.slots]):
        warn(warning)
    words = language(lang).own_words
    lines = {line: pick(text, lang) for line, text in bank.header.items()}
    header = Header(**lines, signatures=tuple(pick(signature, lang) for signature in bank.signatures))
    return Exam(
        title=pick(bank.title, lang),
        header=header,
        lang=lang,
        seed=seed,
        lookups=bank.lookups,
        tickets=tuple(tickets),
        marking=bank.marking,
        words=words,
        instructions=tuple(pick(paragraph, lang) for paragraph in bank.instructions),
        look=bank.look,
        forms=Forms(booklet=bank.booklet),
        is_alike=alike,
        tables=bank.tables,
    )


def _dealer(
    slot: Slot, count: int, seed: int, position: int, warn: Callable[[str], None], alike: bool
) -> Dealer | AlikeDealer | TableDealer:
    if slot.table:
        return table_dealer(slot, slot.table, count, seed, position, alike=alike)
    return (AlikeDealer if alike else Dealer)(
        slot.sources, seed, position, lambda warning: warn(f"{slot.place}: {warning}")
    )
