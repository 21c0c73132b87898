from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problemgen.grading.wording import points_text
from problemgen.kinds.number import accepted_range, printed_key
from problemgen.render.tickets import points
from problemgen.units import parse_unit


def test_range_ends_are_rounded_inwards():
    # 12.345 ± 0.2469 L/s is 12.0981 to 12.5919.
    assert accepted_range(0.012345, 0.0002469, parse_unit("L/s")) == (Decimal("12.10"), Decimal("12.59"))
    assert accepted_range(-0.012345, 0.0002469, parse_unit("L/s")) == (Decimal("-12.59"), Decimal("-12.10"))


def test_a_round_edge_is_printed_as_it_is():
    assert accepted_range(0.125, 0.0025, parse_unit("mm")) == (Decimal("122.5"), Decimal("127.5"))


@pytest.mark.parametrize(("score", "text"), [(6.125, "6,13"), (2.675, "2,68"), (100.0, "100"), (0.004, "0"), (0, "0")])
def test_half_a_hundredth_of_a_point_rounds_up(score, text):
    assert points_text(score, "uk") == text


@settings(derandomize=True, deadline=None, max_examples=500)
@given(
    st.one_of(st.just(0.0), st.floats(1e-7, 1e9), st.floats(-1e9, -1e-7)),
    st.floats(1e-6, 3),
    st.sampled_from(["1", "kPa", "L/s", "deg", "kgf/cm^2", "degC", "rpm"]),
)
def test_whatever_the_key_prints_is_accepted(key, share, unit_id):
    unit = parse_unit(unit_id)
    tolerance = share * (abs(key) + unit.offset or 1)
    low, high = accepted_range(key, tolerance, unit)
    for printed in (low, printed_key(key, tolerance, unit), high):
        assert abs(float(printed) * unit.factor + unit.offset - key) <= tolerance * (1 + 1e-11)
    assert float(high - low) * unit.factor >= 1.5 * tolerance


@pytest.mark.parametrize(
    ("count", "lang", "said"),
    [
        (1, "en", "1 point"),
        (21, "en", "21 points"),
        (21, "uk", "21 бал"),
        (3, "uk", "3 бали"),
        (12, "uk", "12 балів"),
        (2.5, "uk", "2,5 бала"),
        (11, "ru", "11 баллов"),
        (24, "ru", "24 балла"),
        (100, "ru", "100 баллов"),
    ],
)
def test_plural_of_points(count, lang, said):
    assert points(count, lang) == said
