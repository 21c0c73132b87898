"""Dealing theory questions: evenly over the class, never twice on a ticket, and with their options shuffled."""

from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from problemgen.errors import InputError
from problemgen.exam.theory.lists import wording
from problemgen.exam.theory.model import Question, as_problem
from problemgen.exam.theory.source import QuestionSource
from problemgen.locales import message
from problemgen.variants.model import Problem

_Wording = tuple[str, ...]


class QuestionDeck:
    """What all the questions of one exam share: how often each was set, and on which tickets last."""

    def __init__(self, seed: int, lang: str, warn: Callable[[str], None], alike: bool = False) -> None:
        """Start dealing. With `alike`, for a booklet, a question keeps one order of options."""
        self._rng = np.random.default_rng([seed, *b"theory"])
        self._lang, self._warn, self._alike = lang, warn, alike
        self._uses = Counter[_Wording]()
        self._last_ticket: dict[_Wording, int] = {}
        self._problems: dict[tuple[int, tuple[int, ...]], Problem] = {}
        self._orders: dict[_Wording, tuple[int, ...]] = {}
        self._warned: set[str] = set()

    def dealer(self, source: QuestionSource, place: str) -> "QuestionDealer":
        """Return the dealer for one problem of the bank, which stands at `place`."""
        lacking = [one for one in source.questions if not _is_in(one, self._lang)]
        if lacking and place not in self._warned:
            self._warned.add(place)
            self._warn(f"{lacking[0].place}: {message('theory.untranslated', count=len(lacking), code=self._lang)}")
        return QuestionDealer(self, {wording(question): question for question in source.questions})

    def take(self, questions: dict[_Wording, Question], ticket: int) -> Problem:
        """Return the least used question that this ticket lacks; of several, one that its neighbour lacks too."""
        last = {mark: self._last_ticket.get(one.subject or mark) for mark, one in questions.items()}
        free = [mark for mark in questions if last[mark] != ticket]
        if not free:
            raise InputError(message("theory.too-few", count=len(questions)))
        shuffled = (free[index] for index in self._rng.permutation(len(free)))
        mark = min(shuffled, key=lambda mark: (self._uses[mark], last[mark] == ticket - 1))
        self._uses[mark] += 1
        question = questions[mark]
        self._last_ticket[question.subject or mark] = ticket
        order = self._orders[mark] = self._order(question, self._orders.get(mark))
        # Tickets that print the same share one blueprint, which is stored once.
        if (id(question), order) not in self._problems:
            self._problems[id(question), order] = as_problem(question, order, self._lang)
        return self._problems[id(question), order]

    def _order(self, question: Question, before: tuple[int, ...] | None) -> tuple[int, ...]:
        count = len(question.options)
        if self._alike and before is not None:
            return before
        loose = count - question.fixed
        return (*map(int, self._rng.permutation(loose)), *range(loose, count))


class QuestionDealer:
    """Deals one problem's question for each ticket in turn."""

    def __init__(self, deck: QuestionDeck, questions: dict[_Wording, Question]) -> None:
        self._deck, self._questions, self._ticket = deck, questions, 0

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        self._ticket += 1
        return self._deck.take(self._questions, self._ticket)


def _is_in(question: Question, lang: str) -> bool:
    return all(lang in text for text in (*(passage.text for passage in question.text), *question.options))
