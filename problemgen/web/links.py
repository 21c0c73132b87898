"""Students' personal links, as cards to print and as a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import urlsplit

import segno
from markupsafe import Markup
from starlette.responses import Response

from problemgen.files.sheets.writing import Entry, csv_bytes
from problemgen.locales import say
from problemgen.web.pages import page
from problemgen.web.settings import is_loopback
from problemgen.web.visit import Visit

TABLE = "links.csv"


@dataclass(frozen=True)
class Card:
    name: str
    detail: str | int
    """The variant, or the group."""
    link: str
    deadline: str = ""


def link_to(visit: Visit, token: str) -> str:
    return f"{visit.site}/h/{token}"


def cards_page(visit: Visit, cards: Sequence[Card], title: str, back: str, table: str, gradebook: str) -> Response:
    """Render the cards. The last three are the addresses that the page leads to."""
    is_local = is_loopback(urlsplit(visit.site).hostname or "")
    return page(
        visit, "links", cards=cards, title=title, back=back, table=table, gradebook=gradebook, is_local=is_local, qr=_qr
    )


def table(cards: Sequence[Card], detail: str, lang: str) -> bytes:
    """Write the links as CSV. `detail` is the phrase that heads the second column."""
    rows: list[list[Entry]] = [[say(heading, lang) for heading in ("classes.student", detail, "web-teacher.link")]]
    return csv_bytes(rows + [[card.name, card.detail, card.link] for card in cards], lang)


def _qr(link: str) -> Markup:
    # Trying all eight masks for the neatest takes several times as long, and any of them scans.
    return Markup(segno.make_qr(link, error="m", mask=2).svg_inline(omitsize=True, light="#fff"))
