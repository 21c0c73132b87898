"""Why an answer cannot be read, in the student's language."""

from problemgen.errors import InputError
from problemgen.locales import say


def refusal(reason: str, lang: str, **fields: object) -> InputError:
    return InputError(say(f"reading.{reason}", lang, **fields))
