"""`problemgen list`."""

import click

from problemgen.cli.common import AS_JSON, LANG, print_json, print_rows


@click.command("list")
@LANG
@AS_JSON
def list_all(lang: str, as_json: bool) -> None:
    """List the shipped templates and banks.

    Example: problemgen list --lang uk
    """
    from problemgen.errors import check_language
    from problemgen.locales import pick
    from problemgen.template.listing import list_banks, list_templates

    check_language(lang)
    templates, banks = list_templates(), list_banks()
    if as_json:
        described = [
            {"id": t.id, "family": t.family, "title": pick(t.title, lang), "asks": t.asks, "languages": list(t.title)}
            for t in templates
        ]
        print_json({"templates": described, "banks": [{"id": b.id, "title": pick(b.title, lang)} for b in banks]})
        return
    print_rows([("TEMPLATE", "TITLE", "ASKS"), *((t.id, pick(t.title, lang), ", ".join(t.asks)) for t in templates)])
    print()
    print_rows([("BANK", "TITLE"), *((bank.id, pick(bank.title, lang)) for bank in banks)])
