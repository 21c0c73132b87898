"""The web app on the teacher's own computer: its folder, its port, and letting the class in on the local network."""

import socket
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from itertools import chain
from pathlib import Path

import ifaddr
import msgspec
import platformdirs
import uvicorn
from fastapi import FastAPI

from problemgen.errors import InputError
from problemgen.files.staging import write_file
from problemgen.locales import message
from problemgen.web.settings import SERVER_OPTIONS, is_loopback

_USUAL_PORTS = range(8000, 8020)


class Remembered(msgspec.Struct):
    """What the next start takes up again, so that students' links go on working."""

    port: int = 0
    shared_at: str = ""


def usual_folder() -> Path:
    return platformdirs.user_data_path("problemgen", appauthor=False)


def network_addresses() -> dict[str, str]:
    """Return this computer's addresses on its networks, each with its adapter's name."""
    found = {ip.ip: adapter.nice_name for adapter in ifaddr.get_adapters() for ip in adapter.ips if ip.is_IPv4}
    # 169.254 is what an adapter has when it is on no network.
    return {str(ip): name for ip, name in found.items() if not is_loopback(str(ip)) and ip[:8] != "169.254."}


class Desktop:
    """One data folder, served to this computer and, on request, to one network."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._file = folder / "start.json"
        self._shared: tuple[uvicorn.Server, threading.Thread] | None = None
        self._switch = threading.Lock()
        self.remembered = Remembered()
        with suppress(OSError, msgspec.DecodeError):
            self.remembered = msgspec.json.decode(self._file.read_bytes(), type=Remembered)

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.remembered.port}"

    @property
    def is_shared(self) -> bool:
        return self._shared is not None

    @contextmanager
    def claimed(self) -> Iterator[bool]:
        """Hold the folder, and yield False if another `start` has it. SQLite's lock ends with its process anywhere."""
        with closing(sqlite3.connect(self.folder / "start.lock", timeout=0)) as lock:
            try:
                lock.execute("BEGIN EXCLUSIVE")
                is_ours = True
            except sqlite3.OperationalError:
                is_ours = False
            yield is_ours

    def listen(self) -> socket.socket:
        """Take the port of the last start or, failing that, a free one."""
        for port in chain(filter(None, [self.remembered.port]), _USUAL_PORTS, [0]):
            with suppress(OSError, OverflowError):
                listener = socket.create_server(("127.0.0.1", port))
                break
        self._remember(listener.getsockname()[1], self.remembered.shared_at)
        return listener

    def share(self, app: FastAPI, address: str) -> None:
        """Listen at this network address too; with an empty one, at none. Until then no firewall asks anything."""
        with self._switch:
            self.stop_sharing()
            course, port = app.state.course, self.remembered.port
            course.settings = replace(course.settings, url="")
            if address:
                if address not in network_addresses():
                    raise InputError(message("web-course.address-gone", address=address))
                try:
                    listener = socket.create_server((address, port))
                except OSError as error:
                    raise InputError(message("web-course.cannot-share", cause=error.strerror)) from None
                server = uvicorn.Server(uvicorn.Config(app, lifespan="off", proxy_headers=False, **SERVER_OPTIONS))
                self._shared = server, threading.Thread(target=server.run, args=([listener],), daemon=True)
                self._shared[1].start()
                course.settings = replace(course.settings, url=f"http://{address}:{port}")
            self._remember(port, address)

    def stop_sharing(self) -> None:
        if self._shared:
            (server, thread), self._shared = self._shared, None
            server.should_exit = True
            thread.join()

    def _remember(self, port: int, shared_at: str) -> None:
        self.remembered = Remembered(port, shared_at)
        write_file(self._file, msgspec.json.encode(self.remembered))
