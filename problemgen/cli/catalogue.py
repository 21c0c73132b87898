"""`problemgen list`."""

import click

from problemgen.cli.common import AS_JSON, language_option, print_json, print_rows
from problemgen.errors import check_language
from problemgen.locales import ENGLISH, current_language, message, pick
from problemgen.template.listing import list_banks, list_templates


@click.command("list")
@language_option("en, uk or ru: the language of the titles.")
@AS_JSON
def list_all(lang: str | None, as_json: bool) -> None:
    """List the shipped templates and banks.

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
        print_json({"templates": described, "banks": [{"id": b.id, "title": pick(b.title, lang)} for b in banks]})
        return
    template, bank, title, asks = (message(f"cli.{heading}") for heading in ("template", "bank", "title", "asks"))
    print_rows([(template, title, asks), *((t.id, pick(t.title, lang), ", ".join(t.asks)) for t in templates)])
    print()
    print_rows([(bank, title), *((b.id, pick(b.title, lang)) for b in banks)])
