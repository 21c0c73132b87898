"""Lists of variants, as people write them."""

from collections.abc import Iterable
from itertools import groupby


def spans(variants: Iterable[int | str], dash: str = "-") -> str:
    """Return variants' numbers with runs shortened: `1-4, 7`. A label that is no number stands alone."""
    runs = groupby(enumerate(map(str, variants)), lambda pair: int(pair[1]) - pair[0] if pair[1].isdecimal() else pair)
    groups = ([label for _, label in run] for _, run in runs)
    return ", ".join(f"{run[0]}{dash}{run[-1]}" if len(run) > 2 else ", ".join(run) for run in groups)
