"""How the server was started, and the limits that it keeps."""

import ipaddress
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from problemgen.errors import InputError
from problemgen.locales import message

FORM_BYTES = 64_000
UPLOAD_BYTES = 11_000_000
BULK_BYTES = 500_000_000
"""For a backup, and for a pile of photographs."""
BANK_BYTES = 200_000
MOST_VARIANTS = 1000
MOST_ATTEMPTS = 100
TABLE_FILES = ".xlsx,.xls,.ods,.docx,.csv,.tsv,.txt"

SERVER_OPTIONS: dict[str, Any] = {
    "access_log": False,  # it would hold every personal link
    "log_level": "warning",
    "server_header": False,
    "ws": "none",
    "timeout_graceful_shutdown": 10,
}


@dataclass(frozen=True)
class Rate:
    """A limit on requests: so many at once, and then so many a second."""

    burst: int
    per_second: float


ADDRESS_RATE = Rate(10_000, 200)
"""A whole lecture hall may be behind one address."""
LINK_RATE = Rate(300, 5)
PASSWORD_RATE = Rate(10, 0.1)


@dataclass(frozen=True)
class Settings:
    database: str
    host: str = "127.0.0.1"
    port: int = 8000
    url: str = ""
    """The address that people use, when it is not the one that the server listens on."""

    def __post_init__(self) -> None:
        if self.url and not _is_site(self.url):
            raise InputError(message("serve.bad-url"), "--url")

    @property
    def address(self) -> str:
        host = "localhost" if self.host in ("0.0.0.0", "::") else f"[{self.host}]" if ":" in self.host else self.host
        return self.url or f"http://{host}:{self.port}"

    def answers_to(self, host: str) -> bool:
        """Tell whether a request may name this host.

        Another site can point its own name at this machine, but cannot make a browser send one of these.
        """
        if not self.url and not is_loopback(self.host):
            return True
        return host in (urlsplit(self.url).hostname, "localhost") or _as_address(host) is not None


def is_loopback(host: str) -> bool:
    address = _as_address(host)
    return address.is_loopback if address else host == "localhost"


def _as_address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def _is_site(url: str) -> bool:
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(parts.hostname) and url == f"{parts.scheme}://{parts.netloc}"
