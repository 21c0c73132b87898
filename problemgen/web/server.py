"""Starting the server."""

import gc
import json
import os
import socket
import sys
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

import uvicorn
from fastapi import FastAPI

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web.app import create_app
from problemgen.web.pages import compile_homework_pages
from problemgen.web.processes import end_with_parent
from problemgen.web.settings import SERVER_OPTIONS, Settings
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
    _keep_children_from_this_folder()
    os.environ[_HANDED_TO_WORKERS] = json.dumps(asdict(settings))
    factory = f"{__name__}:worker_app"
    uvicorn.run(factory, factory=True, host=settings.host, port=settings.port, workers=workers, **SERVER_OPTIONS)


def run_on(app: FastAPI, listener: socket.socket) -> None:
    """Serve in this process until Ctrl-C."""
    _keep_children_from_this_folder()
    with suppress(KeyboardInterrupt):
        uvicorn.Server(uvicorn.Config(app, proxy_headers=False, **SERVER_OPTIONS)).run([listener])


def worker_app() -> FastAPI:
    end_with_parent()
    return prepared_app(Settings(**json.loads(os.environ[_HANDED_TO_WORKERS])))


def prepared_app(settings: Settings) -> FastAPI:
    # A short request gives up the interpreter at each query, and would wait 5 ms each time behind a long one.
    sys.setswitchinterval(0.001)
    compile_homework_pages()
    app = create_app(settings)
    # Searching the libraries' own objects for garbage would pause every waiting student.
    gc.freeze()
    return app


def _keep_children_from_this_folder() -> None:
    # A child process starts with `python -c`, and would import a multiprocessing.py that lay in the current folder.
    os.environ["PYTHONSAFEPATH"] = "1"
