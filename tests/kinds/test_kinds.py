from decimal import Decimal

from problemgen.kinds import ChoiceField, NumberField, kind_of
from tests.grading.papers import PIPE, TANK, exam_of


def test_a_number_is_read_in_any_unit_and_printed_in_the_sheets(tmp_path):
    kind = kind_of(exam_of(tmp_path, TANK, "V").tickets[0].parts[0])
    assert kind.is_right(kind.read("12240 L", "en").value) and not kind.is_right(12.25)
    assert kind.is_right(12.4, tolerances=2)
    key = kind.key("uk")
    assert (key.text.split(), key.code) == (["12,00", "м³"], "12.00000")
    assert (key.number.least, key.number.most) == (Decimal("11.76"), Decimal("12.24"))
    assert isinstance(kind.field("en"), NumberField) and kind.attempts(5) == 5


def test_a_choice_has_one_right_option_and_too_few_attempts_to_try_them_all(tmp_path):
    kind = kind_of(exam_of(tmp_path, PIPE, "v, regime").tickets[0].parts[1])
    field, key = kind.field("en"), kind.key("en")
    assert isinstance(field, ChoiceField) and key.number is None
    assert [(option.id, option.name) for option in field.options if option.is_right] == [(key.code, key.text)]
    assert kind.is_right(kind.read(key.text, "en").value) and kind.attempts(5) == len(field.options) - 1
