"""Counting requests. Each worker counts its own."""

import threading
from collections import OrderedDict
from time import monotonic

from problemgen.web.settings import Rate

_MOST_KEYS = 50_000


class Limiter:
    def __init__(self, rate: Rate) -> None:
        self._rate = rate
        self._left: OrderedDict[str, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def allows(self, key: str) -> bool:
        with self._lock:
            now = monotonic()
            left, then = self._left.pop(key, (self._rate.burst, now))
            left = min(self._rate.burst, left + (now - then) * self._rate.per_second)
            self._left[key] = (left - 1 if left >= 1 else left, now)
            if len(self._left) > _MOST_KEYS:
                self._left.popitem(last=False)
            return left >= 1
