import pytest

from problemgen.errors import InputError
from problemgen.grading.choices import read_choice
from problemgen.template.model import Quantity


def choice(title, **options):
    def text(names):
        return dict(zip(("en", "uk", "ru"), names.split("|"), strict=True))

    return Quantity("x", text(title), {}, options={option: {"name": text(names)} for option, names in options.items()})


REGIME = choice(
    "flow regime|режим витікання|режим истечения",
    subsonic="subsonic|докритичний|докритический",
    choked="choked|критичний|критический",
    supersonic="supersonic|надкритичний|сверхкритический",
)
CAVITATION = choice(
    "outcome|висновок|вывод", safe="no cavitation|кавітації немає|кавитации нет", unsafe="it boils|кипить|кипит"
)


@pytest.mark.parametrize(
    ("typed", "option"),
    [
        ("choked", "choked"),
        (" CHOKED. ", "choked"),
        ("choking", "choked"),
        ("Choked flow", "choked"),
        ("regime = sub-sonic", "subsonic"),
        ("sub", "subsonic"),
        ("Критичний", "choked"),
        ("критичне витікання", "choked"),
        ("режим: критическое", "choked"),
        ("крит.", "choked"),
        ("до критичний", "subsonic"),
        ("дoкpитичний", "subsonic"),
    ],
)
def test_what_names_an_option(typed, option):
    assert read_choice(typed, REGIME, "en") == option


@pytest.mark.parametrize(
    "typed",
    ["su", "s", "1", "flow", "not choked", "некритичний", "не критический", "choked or subsonic", "choked" * 99],
)
def test_anything_else_is_refused_with_the_options(typed):
    with pytest.raises(InputError, match="докритичний, критичний, надкритичний"):
        read_choice(typed, REGIME, "uk")


@pytest.mark.parametrize("typed", ["cavitation", "кавітація", "кавитация"])
def test_a_denial_cannot_be_left_out(typed):
    with pytest.raises(InputError):
        read_choice(typed, CAVITATION, "en")


def test_words_may_come_in_another_order():
    assert read_choice("нет кавитации", CAVITATION, "ru") == "safe"
