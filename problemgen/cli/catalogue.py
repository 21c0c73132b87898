"""`problemgen list`."""

import click

from problemgen.cli.common import AS_JSON, language_option, print_json, print_rows
from problemgen.errors import check_language
from problemgen.exam.theory.topics import list_topics
from problemgen.locales import ENGLISH, current_language, message, pick
from problemgen.template.listing import list_banks, list_templates


@click.command("list")
@language_option("en, uk or ru: the language of the titles.")
@AS_JSON
def list_all(lang: str | None, as_json: bool) -> None:
    """List the shipped templates, banks and topics of theory questions.

    Example: problemgen list --lang uk
    """
    # Programs get the same JSON on every system.
    lang = check_language(lang or (ENGLISH if as_json else current_language()))
    templates, banks = list_templates(), list_banks()
    if as_json:
        described = [
            {"id": t.id, "family": t.family, "title": pick(t.title, lang), "asks": t.asks, "languages": list(t.title)}
            for t in templates
        ]
        theory = [vars(topic) | {"title": pick(topic.title, lang)} for topic in list_topics()]
        titled = [{"id": b.id, "title": pick(b.title, lang)} for b in banks]
        print_json({"templates": described, "banks": titled, "theory": theory})
        return
    template, bank, title, asks = (message(f"cli.{heading}") for heading in ("template", "bank", "title", "asks"))
    print_rows([(template, title, asks), *((t.id, pick(t.title, lang), ", ".join(t.asks)) for t in templates)])
    print()
    print_rows([(bank, title), *((b.id, pick(b.title, lang)) for b in banks)])
    print()
    headings = message("theory.topic"), title, message("theory.column-open"), message("theory.column-choice")
    print_rows([headings, *((t.id, pick(t.title, lang), str(t.open), str(t.choice)) for t in list_topics())])
