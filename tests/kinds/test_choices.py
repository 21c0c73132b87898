import pytest

from problemgen.errors import InputError
from problemgen.kinds.choice import read_choice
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


FLOW = choice(
    "flow regime|режим руху|режим движения",
    laminar="laminar|ламінарний|ламинарный",
    turbulent="turbulent|турбулентний|турбулентный",
)


@pytest.mark.parametrize(
    "typed",
    [
        "turbulent, since Re > 2300",
        "Turbulent because the Reynolds number is not below 2300.",
        "турбулентний, бо Re > 2300",
        "турбулентний режим, тому що Re = 12 500 > Reкр = 2320",
        "турбулентный, т.к. Re>2300",
        "турбулентный, так как число Рейнольдса больше критического",
        "Re = 5000, turbulent",
        "Re=5000 turbulent",
        "Re = 1,6·10^5 => турбулентний",
        "Re = 1.6e5 > 2300, so the flow is turbulent",
        "Since Re > 2300, it is turbulent",
        "Оскільки Re > 2320, режим турбулентний",
        "turbulent (Re = 5000)",
        "turbulent - v = 2.5 m/s > 0.1 m/s",
        "b) turbulent",
        "2б. турбулентний",
        "(в) турб., бо Re ≥ 4000",
        "mode = turbulent",
        "regime = turbulent, Re = 5000",
    ],
)
def test_a_reason_or_the_parts_letter_may_go_with_it(typed):
    assert read_choice(typed, FLOW, "en") == "turbulent"


@pytest.mark.parametrize(
    "typed",
    [
        "not laminar",
        "not laminar, since Re > 2300",
        "Re = 5000 not laminar",
        "Re=5000-не ламінарний",
        "Re = 5000, тому не ламінарний",
        "a) non-laminar",
        "laminar: no",
        "laminar? No, Re = 5000",
        "regime != laminar",
        "≠ laminar",
        "not regime = laminar",
        "turbulent = laminar",
        "laminar if Re < 2300",
        "laminar, if Re < 2300",
        "laminar: impossible at Re = 5000",
        "laminar, turbulent",
        "laminar (turbulent)",
        "laminar as well as turbulent",
        "laminar since Re < 2300 turbulent since Re > 2300",
        "because it is laminar",
        "Re = 5000",
        "b)",
    ],
)
def test_a_denied_or_hedged_option_is_not_an_answer(typed):
    with pytest.raises(InputError):
        read_choice(typed, FLOW, "en")


def test_a_denial_with_its_reason_names_the_option_that_denies():
    assert read_choice("кавітації немає, бо p = 40 кПа > 2,3 кПа", CAVITATION, "uk") == "safe"
    with pytest.raises(InputError):
        read_choice("cavitation, since p < 2.3 kPa", CAVITATION, "en")


PUMPS = choice("pump|насос|насос", one="1|1|1", two="2|2|2", seven="No. 7|№ 7|№ 7")


@pytest.mark.parametrize(
    ("typed", "option"),
    [
        ("n = 2", "two"),
        ("b) 2", "two"),
        ("pump 2, since H > 30 m", "two"),
        ("7", "seven"),
        ("No. 7 (H = 30 m)", "seven"),
    ],
)
def test_an_option_may_be_a_number(typed, option):
    assert read_choice(typed, PUMPS, "en") == option


@pytest.mark.parametrize("typed", ["0.2", "4, 2", "1 or 2", "pump 2 > pump 1", "n = 0,2", "n > 2", "not 7", "no 2"])
def test_a_stray_number_is_not_an_option(typed):
    with pytest.raises(InputError):
        read_choice(typed, PUMPS, "en")
