"""Times as people type and read them, always in a named zone."""

from datetime import datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from problemgen.errors import InputError
from problemgen.locales import language, message

_IN_A_FORM = "%Y-%m-%dT%H:%M"
_YEARS = range(2000, 2200)


@cache
def zones() -> list[str]:
    return ["UTC", *sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))]


def read_time(typed: str, zone: str, place: str) -> int:
    try:
        # Of an hour that the clocks go through twice, the later one is kinder to students.
        local = datetime.strptime(typed.replace(" ", "T")[:16], _IN_A_FORM).replace(tzinfo=ZoneInfo(zone), fold=1)
    except ValueError:
        local = None
    if local is None or local.year not in _YEARS:
        raise InputError(message("web-teacher.bad-time"), place)
    moment = int(local.timestamp())
    if form_time(moment, zone) != local.strftime(_IN_A_FORM):
        raise InputError(message("web-teacher.skipped-time"), place)
    return moment


def form_time(moment: int, zone: str) -> str:
    return datetime.fromtimestamp(moment, ZoneInfo(zone)).strftime(_IN_A_FORM)


def time_text(moment: int, zone: str, lang: str, *, named: bool = True) -> str:
    local = datetime.fromtimestamp(moment, ZoneInfo(zone))
    clock = f"{language(lang).date_text(local)}, {local:%H:%M}"
    if not named:
        return clock
    return f"{clock} UTC" if zone == "UTC" else f"{clock} ({zone.replace('_', ' ')}, UTC{local.isoformat()[-6:]})"
