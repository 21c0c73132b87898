"""How large a table may be. Each limit is far above a class of several thousand."""

from problemgen.errors import InputError

MAX_BYTES = 10_000_000
MAX_UNPACKED_BYTES = 40_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 1_000
MAX_CELLS = 500_000
MAX_WORKSHEETS = 100


def check_limit(count: int, limit: int, what: str, place: str) -> None:
    if count > limit:
        raise InputError(f"there are more {what} than the limit of {limit}. Delete those that are not needed.", place)
