"""Drawing an exam from a bank and a seed."""

import secrets
from collections.abc import Callable, Sequence

from problemgen.errors import InputError, check_language, located
from problemgen.exam.balance import lopsided_warnings
from problemgen.exam.bank import Bank
from problemgen.exam.model import Exam, Header, Task, Ticket
from problemgen.exam.tabled import TableDealer
from problemgen.locales import language, message, pick
from problemgen.template.languages import language_warnings
from problemgen.variants.dealer import Dealer, check_count, check_seed


def new_seed() -> int:
    """Return a random seed: short enough to copy from the key, and too long to find by trying."""
    return 10**11 + secrets.randbelow(9 * 10**11)


def usual_count(bank: Bank, students: Sequence[str] = ()) -> int:
    """Return how many tickets to make when nobody says."""
    return len(students) or min((len(slot.table) for slot in bank.slots if slot.table), default=30)


def draw_exam(
    bank: Bank,
    count: int,
    seed: int | None = None,
    lang: str | None = None,
    on_ticket: Callable[[int], None] | None = None,
    students: Sequence[str] = (),
    warn: Callable[[str], None] = lambda warning: None,
    note: Callable[[str], None] = lambda note: None,
) -> Exam:
    """Draw the tickets. The `students` get the first tickets, in order. Their names do not affect what is drawn."""
    check_count(count)
    if count < len(students):
        raise InputError(message("bank.too-few-tickets", students=len(students), count=count))
    lang = check_language(lang or bank.language)
    for warning in language_warnings((source.template for slot in bank.slots for source in slot.sources), lang):
        warn(warning)
    seed = new_seed() if seed is None else seed
    check_seed(seed)
    dealers = [
        TableDealer(slot, seed, position, warn) if slot.table else Dealer(slot.sources, seed, position)
        for position, slot in enumerate(bank.slots)
    ]
    tickets = []
    for variant in range(1, count + 1):
        tasks: list[Task] = []
        for slot, dealer in zip(bank.slots, dealers, strict=True):
            with located(slot.place):
                tasks.append(Task(len(tasks) + 1, slot.points, dealer.deal([task.problem for task in tasks])))
        tickets.append(Ticket(variant, tuple(tasks), students[variant - 1] if variant <= len(students) else ""))
        if on_ticket:
            on_ticket(variant)
    for warning in lopsided_warnings(tickets, [slot.place for slot in bank.slots]):
        warn(warning)
    words = language(lang).own_words
    lines = {line: pick(text, lang) for line, text in bank.header.items()}
    header = Header(**lines, signatures=tuple(pick(signature, lang) for signature in bank.signatures))
    return Exam(pick(bank.title, lang), header, lang, seed, bank.lookups, tuple(tickets), bank.marking, words)
