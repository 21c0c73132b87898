"""`problemgen serve`."""

from pathlib import Path

import click

from problemgen.cli.common import MESSAGE_LANG
from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import server
from problemgen.web.settings import Settings, is_loopback
from problemgen.web.storage.accounts import has_teacher
from problemgen.web.storage.database import FILE_NAME, Database, sqlite_url


@click.command()
@click.option(
    "--port", type=click.IntRange(1, 65535), default=8000, show_default=True, metavar="P", help="The port to listen on."
)
@click.option(
    "--data",
    type=Path,
    default="problemgen-data",
    show_default=True,
    metavar="FOLDER",
    help="Where the course is kept.",
)
@click.option(
    "--host", default="127.0.0.1", show_default=True, metavar="H", help="0.0.0.0 lets other computers and phones in."
)
@click.option("--url", default="", metavar="URL", help="The address that students use, for their links.")
@click.option(
    "--database",
    default="",
    envvar="PROBLEMGEN_DATABASE",
    show_envvar=True,
    metavar="URL",
    help="PostgreSQL, in place of the data folder.",
)
@click.option(
    "--workers", type=click.IntRange(1, 64), default=1, show_default=True, metavar="N", help="Server processes."
)
@click.option("--teacher-link", is_flag=True, help="Only print a link that adds a teacher or resets a password.")
@click.option("--backup", type=Path, metavar="FILE", help="Only copy the course to a new file.")
@MESSAGE_LANG
def serve(
    port: int, data: Path, host: str, url: str, database: str, workers: int, teacher_link: bool, backup: Path | None
) -> None:
    """Run the web app: practice, tickets and online homework.

    Example: problemgen serve --port 8000 --data hydraulics
    """
    if (backup or teacher_link) and not database and not (data / FILE_NAME).is_file():
        raise InputError(message("serve.no-course"), str(data))
    if backup:
        # Not migrated first: the copy must still open in the release that wrote it.
        Database(database or sqlite_url(data)).back_up(backup)
        print(message("serve.copied", file=backup, name=FILE_NAME))
        return
    db = server.open_database(data, database)
    settings = Settings(db.url, host, port, url.rstrip("/"))
    if teacher_link:
        print(message("serve.link", link=server.invitation(db, settings)))
        return
    server.check_port(settings)
    print(message("serve.started", address=settings.address, place=db.place))
    if not has_teacher(db):
        print(message("serve.first-link", link=server.invitation(db, settings)))
    if not is_loopback(host) and not url.startswith("https:"):
        print(message("serve.unencrypted"))
    print(message("serve.how-to-stop"), flush=True)
    db.close()
    server.run(settings, workers)
