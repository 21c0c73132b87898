"""What a number that a workbook stores stands for: itself, a per cent or a date."""

import re
from decimal import Decimal

from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_excel

from problemgen.files.sheets.model import Stored

_LITERAL = re.compile(r'"[^"]*"|\\.')


def stored_number(value: str, number_format: str, dates_from_1904: bool = False) -> tuple[str, Stored, Decimal | None]:
    """Return a cell's `text`, `stored` and `number`."""
    # Excel writes 17 figures, of which the last are binary noise: 0.07 is 7.0000000000000007E-2.
    number = Decimal(value if value.lstrip("-").isdigit() else repr(float(value)).removesuffix(".0"))
    if number_format in ("", "General") or not is_date_format(number_format):
        if "%" in _LITERAL.sub("", number_format):
            return f"{_digits(number.scaleb(2))}%", "percent", number
        return _digits(number), "number", number
    epoch = CALENDAR_MAC_1904 if dates_from_1904 else CALENDAR_WINDOWS_1900
    try:
        date = from_excel(float(number), epoch, timedelta=is_timedelta_format(number_format))
    except (OverflowError, ValueError):
        return "#VALUE!", "error", None
    return str(date).removesuffix(" 00:00:00"), "date", None


def _digits(number: Decimal) -> str:
    return f"{number.normalize():f}" if abs(number.adjusted()) < 16 else f"{number.normalize():e}"
