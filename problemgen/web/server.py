"""Starting the server."""

import json
import os
import socket
import sys
from dataclasses import asdict
from pathlib import Path

import uvicorn
from fastapi import FastAPI

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web.app import create_app
from problemgen.web.processes import end_with_parent
from problemgen.web.settings import Settings
from problemgen.web.storage import accounts, progress
from problemgen.web.storage.database import Database, sqlite_url

_HANDED_TO_WORKERS = "PROBLEMGEN_WORKER_SETTINGS"


def open_database(folder: Path, url: str) -> Database:
    if not url:
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(message("serve.no-folder", cause=error.strerror), str(folder)) from None
    db = Database(url or sqlite_url(folder))
    db.migrate()
    progress.forget_old(db)
    return db


def invitation(db: Database, settings: Settings) -> str:
    return f"{settings.address}/teacher/setup/{accounts.invite(db)}"


def check_port(settings: Settings) -> None:
    """Refuse a port that is in use, before a link is printed that would lead to whatever listens there."""
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        socket.create_server((settings.host, settings.port), family=family).close()
    except OSError as error:
        cause = message("serve.no-port", cause=error.strerror)
        raise InputError(cause, f"{settings.host}:{settings.port}") from None


def run(settings: Settings, workers: int) -> None:
    # A child process starts with `python -c`, and would import a multiprocessing.py that lay in the current folder.
    os.environ["PYTHONSAFEPATH"] = "1"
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


def worker_app() -> FastAPI:
    end_with_parent()
    app = create_app(Settings(**json.loads(os.environ[_HANDED_TO_WORKERS])))
    # A short request gives up the interpreter at each query, and would wait 5 ms each time behind a long one.
    sys.setswitchinterval(0.001)
    return app
