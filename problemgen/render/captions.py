"""A step's caption, as a whole phrase: what is found, and by which law or for what reason."""

from collections.abc import Iterable

from problemgen.locales import Text, known_languages, pick, say
from problemgen.render.document import Line, capitalised


def caption(title: Line, phrases: Iterable[Text], lang: str) -> Line:
    """Join a quantity's name with its laws: 'Flow rate, from the continuity equation:'.

    A reason makes a sentence of its own: 'Flow rate. As the losses add up, we have:'.
    """
    said = [text for text in phrases if pick(text, lang)]
    laws, clauses = (words([text for text in said if is_clause(text) == kind], lang) for kind in (False, True))
    ending = f"{say('solution.before-law', lang)} {laws}" if laws else ""
    if clauses:
        ending += ". " + capitalised(say("solution.reason", lang, reason=clauses))
    return (*title[:-1], f"{title[-1]}{ending}:") if isinstance(title[-1], str) else (*title, ending + ":")


def words(phrases: Iterable[Text], lang: str) -> str:
    return ", ".join(dict.fromkeys(filter(None, (pick(text, lang) for text in phrases))))


def is_clause(text: Text) -> bool:
    """Tell whether a caption gives a reason. Any of its languages may show it, since English 'as' does not."""
    return any(
        phrase.startswith(tuple(say("solution.clause-openers", lang).split("|")))
        for lang, phrase in text.items()
        if lang in known_languages()
    )
