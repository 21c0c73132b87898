"""Starting the server."""

import gc
import json
import os
import socket
import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from problemgen.errors import InputError
from problemgen.web.processes import end_with_parent
from problemgen.web.settings import Settings
from problemgen.web.storage import accounts, progress
from problemgen.web.storage.database import Database, sqlite_url

if TYPE_CHECKING:
    from fastapi import FastAPI

_HANDED_TO_WORKERS = "PROBLEMGEN_WORKER_SETTINGS"


def open_database(folder: Path, url: str) -> Database:
    if not url:
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            cause = f"the data folder cannot be made ({error.strerror}). Choose another with --data."
            raise InputError(cause, str(folder)) from None
    db = Database(url or sqlite_url(folder))
    db.migrate()
    progress.forget_old(db)
    return db


def invitation(db: Database, settings: Settings) -> str:
    return f"{settings.address}/teacher/setup/{accounts.invite(db)}"


def check_port(settings: Settings) -> None:
    """Before any link is printed, since it would lead to whatever else is listening there."""
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        socket.create_server((settings.host, settings.port), family=family).close()
    except OSError as error:
        cause = f"the server cannot listen here ({error.strerror}). Choose another --port or --host."
        raise InputError(cause, f"{settings.host}:{settings.port}") from None


def run(settings: Settings, workers: int) -> None:
    import uvicorn

    os.environ[_HANDED_TO_WORKERS] = json.dumps(asdict(settings))
    uvicorn.run(
        f"{__name__}:worker_app",
        factory=True,
        host=settings.host,
        port=settings.port,
        workers=workers,
        # An access log would hold every personal link.
        access_log=False,
        log_level="warning",
        server_header=False,
        ws="none",
        timeout_graceful_shutdown=10,
    )


def worker_app() -> "FastAPI":
    from problemgen.web.app import create_app

    end_with_parent()
    app = create_app(Settings(**json.loads(os.environ[_HANDED_TO_WORKERS])))
    # A short request gives up the interpreter at each query, and would wait 5 ms each time behind a long one.
    sys.setswitchinterval(0.001)
    # Searching the libraries' own objects for garbage would pause every request now and then.
    gc.freeze()
    # A command looks for garbage seldom and for long, which a waiting class would notice.
    gc.set_threshold(3000)
    return app
