"""An answer that is one of a few options, such as the flow regime."""

from problemgen.errors import InputError
from problemgen.kinds.model import Answer, AnswerKind, ChoiceField, Key, Option
from problemgen.kinds.option_names import named_option
from problemgen.locales import pick, say
from problemgen.template.model import Quantity
from problemgen.variants.model import Value


class ChoiceKind(AnswerKind):
    def read(self, text: str, lang: str) -> Answer:
        return Answer(self.part, read_choice(text, self.part.quantity, lang))

    def is_right(self, value: Value, tolerances: float = 1) -> bool:
        return value == self.part.key

    def text(self, value: Value, lang: str) -> str:
        return pick(self.part.quantity.options[str(value)]["name"], lang)

    def key(self, lang: str) -> Key:
        return Key(self.text(self.part.key, lang), str(self.part.key))

    def field(self, lang: str) -> ChoiceField:
        options = self.part.quantity.options
        return ChoiceField(tuple(Option(option, self.text(option, lang), self.is_right(option)) for option in options))

    def attempts(self, limit: int) -> int:
        """Return too few tries to go through every option."""
        return max(1, min(limit, len(self.part.quantity.options) - 1))


def read_choice(text: str, quantity: Quantity, lang: str) -> str:
    """Return the id of the one option that the text names. Raises InputError, whose cause lists the options."""
    if option := named_option(text, quantity):
        return option
    listed = ", ".join(pick(forms["name"], lang) for forms in quantity.options.values())
    raise InputError(say("marking.choose", lang, options=listed))
