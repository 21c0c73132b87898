"""`problemgen practice`."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from problemgen.api.practice import (
    Standing,
    Standings,
    attempt,
    is_solved,
    new_number,
    plain_label,
    practice_task,
    topics,
)
from problemgen.cli.common import language_option
from problemgen.errors import InputError, check_language, unknown
from problemgen.exam.model import Marking, Part, Task
from problemgen.grading.wording import value_text, verdict_text
from problemgen.locales import current_language, message, pick, say
from problemgen.render.document import Block, Statement
from problemgen.render.hints import Hint, hints
from problemgen.render.statement import conventions, statement
from problemgen.render.terminal import block_lines
from problemgen.render.writers import plain


@click.command()
@click.argument(
    "name", required=False, metavar="[TEMPLATE|TOPIC]", help="A shipped id or its first word; a menu if none."
)
@click.option("--variant", type=int, metavar="N", help="Reopen a variant, by the number that it printed.")
@language_option("en, uk or ru; by default, the system's language.")
def practice(name: str | None, variant: int | None, lang: str | None) -> None:
    """Solve fresh problems in the terminal, with a verdict at once and hints.

    Example: problemgen practice pipeline-friction-loss --lang uk
    """
    lang = check_language(lang or current_language())
    tried: Counter[str] = Counter()
    solved: Counter[str] = Counter()
    with TemporaryDirectory(prefix="problemgen-") as folder, suppress(EOFError, KeyboardInterrupt):
        template = _choose(name, lang)
        while True:
            number, variant = new_number() if variant is None else variant, None
            task, family = practice_task(template, number), template.split("-")[0]
            print("\n" + say("practice.reopen", lang, template=template, number=number))
            stated = _state(task, lang, Path(folder) / f"{template}-{number}")
            tried[family] += 1
            solved[family] += _work(task, stated, lang)
            if _ask(say("practice.next", lang)) == "*":
                template = _choose(None, lang)
    print()
    for topic in (topic for topic in topics() if tried[topic.family]):
        counts = {"solved": solved[topic.family], "tried": tried[topic.family]}
        print(say("practice.tally", lang, topic=topic.title(lang), **counts))


def _ask(prompt: str) -> str:
    typed = input(f"{prompt} ").strip()
    # The second is the same key in a Cyrillic layout.
    if typed.lower() in ("q", "й"):
        raise EOFError
    return typed


def _choose(name: str | None, lang: str) -> str:
    families = {topic.family: topic for topic in topics()}
    name = name or _menu({family: topic.title(lang) for family, topic in families.items()}, lang)
    if name not in families:
        ids = [listed.id for topic in families.values() for listed in topic.templates]
        if name not in ids:
            cause = unknown(message("practice.template-or-topic"), name, [*families, *ids]).cause
            raise InputError(message("practice.see-menu", cause=cause))
        return name
    return _menu({listed.id: pick(listed.title, lang) for listed in families[name].templates}, lang)


def _menu(titles: dict[str, str], lang: str) -> str:
    numbered = {str(number): key for number, key in enumerate(titles, 1)}
    print("", *(f"{number:>3}. {titles[key]}" for number, key in numbered.items()), sep="\n")
    while (typed := _ask(say("practice.choose", lang, most=len(titles)))) not in numbered:
        pass
    return numbered[typed]


def _state(task: Task, lang: str, stem: Path) -> Statement:
    """Print the problem. A terminal cannot draw, so the figure and the charts go to files."""
    stated = statement(task.problem, lang)
    print(f"\n{stated.title}\n{plain.line(stated.text)}")
    for heading, entries in (("given", stated.given), ("find", stated.find)):
        print(f"{say(f'paper.{heading}', lang)}:")
        for entry in entries:
            print(f" {entry.stage}\n" if entry.stage else "", f"  {plain_label(entry)}", sep="")
    _print_blocks((*stated.tables, *conventions([task.problem], lang)))
    for number, picture in enumerate(filter(None, (stated.figure, *stated.charts)), 1):
        path = stem.with_name(f"{stem.name}-{number}.svg")
        path.write_text(picture.svg, encoding="utf-8")
        print(say("practice.figure", lang, link=path.as_uri()))
    print(f"\n{say('practice.keys', lang)}")
    return stated


def _print_blocks(blocks: Iterable[Block]) -> None:
    for block in blocks:
        for line in block_lines(block):
            print(line)


def _work(task: Task, stated: Statement, lang: str) -> bool:
    """Ask for the parts until all are right, or a round brings no answer. Tell if solved before the last hint."""
    waiting = list(hints(task.problem, lang))
    standings: Standings = {}
    while not is_solved(task, standings):
        before = standings
        for part, entry in zip(task.parts, stated.find, strict=True):
            if not standings.get(part.id, Standing()).is_settled(part):
                standings = _answer(task, part, _replies(f"{plain_label(entry)}:", waiting, lang), standings, lang)
        if standings is before:
            _print_blocks(block for hint in waiting for block in hint)
            return False
    print(say("practice.solved", lang))
    return bool(waiting)


def _replies(prompt: str, waiting: list[Hint], lang: str) -> Iterator[str]:
    """Yield what is typed for one part, until an empty line. A question mark prints the next hint instead."""
    while typed := _ask(prompt):
        if typed != "?":
            yield typed
        elif waiting:
            _print_blocks(waiting.pop(0))
        else:
            print(say("practice.no-hints", lang))


def _answer(task: Task, part: Part, replies: Iterator[str], standings: Standings, lang: str) -> Standings:
    for typed in replies:
        sent = attempt(task, standings, {part.id: typed}, Marking(), lang)
        if unread := sent.unread.get(part.id):
            print(f"  {verdict_text('unreadable', lang)}. {unread.cause} {say('practice.free', lang)}")
            continue
        standing = sent.standings[part.id]
        read = say("classes.read-as", lang, value=value_text(part, standing.read, lang))
        tries = say("practice.attempt", lang, number=standing.used)
        print(f"  {verdict_text(standing.verdict, lang)} ({read}; {tries}). {standing.hint}".rstrip())
        return sent.standings
    return standings
