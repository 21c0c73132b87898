"""Turning a template with a `chain`, and one scheme, into an ordinary template."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from random import Random
from typing import Any

from problemgen.errors import Allowance, InputError, located
from problemgen.files import fields
from problemgen.files.yaml import MAX_CHARACTERS, Entries, Items, place_of
from problemgen.locales import LANGUAGES, message, pick, say
from problemgen.template.chains.elements import NAMED, Chain, read_chain
from problemgen.template.chains.titles import titles_of
from problemgen.template.chains.variables import filled
from problemgen.template.chains.walking import JOINT, Link, draw_scheme, follow, split_scheme
from problemgen.template.model import Quantity, Template

SCHEME = "scheme"
"""The choice whose option names a variant's elements."""


@dataclass(frozen=True, eq=False)
class ChainSchemes:
    """The `schemes` of a template whose scheme is still to be drawn."""

    chain: Chain
    build: Callable[[tuple[str, ...]], Template]
    is_narrowed: bool = False
    """A bank's settings apply in `build`, which refuses the schemes that they do not suit."""

    def draw(self, rng: Random) -> str:
        return draw_scheme(self.chain, rng)

    def titles(self, lang: str) -> list[tuple[str, str]]:
        """Return the id and title of each element that a scheme may list."""
        return titles_of(self.chain.elements.values(), lang)

    def in_words(self, scheme: str, lang: str) -> str:
        """Return a scheme as the titles of its elements. One that has none, or is unknown, keeps its id."""
        titles = {name: pick(one.title, lang) for name, one in self.chain.elements.items() if one.title}
        return " → ".join(titles.get(name, name) for name in split_scheme(scheme))

    def expand(self, scheme: str | Sequence[str]) -> Template:
        """Return the ordinary template of a scheme, given by its name or as a list of elements."""
        return self.build(tuple(split_scheme(scheme) if isinstance(scheme, str) else scheme))


def schemes_of(template: Template) -> ChainSchemes | None:
    """Return the schemes that a template draws from, or None for an ordinary one."""
    return template.schemes if isinstance(template.schemes, ChainSchemes) else None


def read_with_chain(node: Any, read: Callable[[Any], Template], folder: Path | None) -> Template:
    """Read any template. One with a `chain` comes back as one of its schemes, which knows the others."""
    if not isinstance(node, dict) or "chain" not in node:
        return read(node)
    fields.document(node, message("template.a-template"), optional=list(node))
    chain = read_chain(node["chain"], folder)

    @lru_cache(maxsize=256)
    def build(names: tuple[str, ...]) -> Template:
        links = follow(chain, names)
        with located(chain.place):
            return _named(read(_merged(node, links)), JOINT.join(names))

    schemes = ChainSchemes(chain, build)
    return replace(schemes.expand(schemes.draw(Random(0))), schemes=schemes)


def _merged(node: dict[str, Any], links: Sequence[Link]) -> Entries:
    """Return the template's own YAML followed by each element's pieces, with all the marks filled in.

    The elements' text follows the template's first passage, so that the others can close the statement.
    """
    room = Allowance(MAX_CHARACTERS, message("files.many-characters", limit=MAX_CHARACTERS))
    last = {f"last.{name}": value for name, value in links[-1].after.items()}
    whole: Entries = filled({key: node[key] for key in node if key != "chain"}, {**links[-1].after, **last}, room)
    whole.place = place_of(node)
    passages = fields.items(whole.get("text"))
    whole["text"] = _extended(whole.get("text"), Items())
    del whole["text"][1:]
    for link in links:
        variables = {**link.after, **last, **{f"before.{name}": value for name, value in link.before.items()}}
        for part in link.parts:
            for key, piece in filled(dict(part.pieces), variables, room).items():
                whole[key] = _joined(whole.get(key) or {}, piece) if key in NAMED else _extended(whole.get(key), piece)
    whole["text"] += passages[1:]
    return whole


def _joined(entries: Any, more: Entries) -> Entries:
    """Join two sets of named entries. Elements may share one, such as a liquid's density, if they write it alike."""
    joined = Entries(fields.mapping(entries, "`quantities`, `equations`"))
    joined.place = place_of(entries) or more.place
    for name, node in more.items():
        if joined.setdefault(name, node) != node:
            cause = message("template.defined-twice", name=name, place=place_of(joined[name]))
            raise InputError(f"{cause} {message('schemes.number-it')}", place_of(name))
    return joined


def _extended(items: Any, more: Items) -> Items:
    joined = Items([*fields.items(items), *more])
    joined.place = place_of(items) or place_of(more) or place_of(next(iter(more), None))
    return joined


def _named(template: Template, scheme: str) -> Template:
    """Give the template a choice with its scheme as the only option, so that every variant records it."""
    if SCHEME in template.quantities:
        raise InputError(message("schemes.reserved"), template.places[f"quantities.{SCHEME}"])
    title = {lang: say("schemes.scheme", lang) for lang in LANGUAGES}
    choice = Quantity(SCHEME, title, {}, options={scheme: {"name": dict.fromkeys(LANGUAGES, scheme)}})
    return replace(
        template,
        quantities={SCHEME: choice, **template.quantities},
        choices={SCHEME: (scheme,), **template.choices},
        places={**template.places, f"quantities.{SCHEME}": template.places[""]},
    )
