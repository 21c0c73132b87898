"""`problemgen serve`."""

from pathlib import Path
from typing import Annotated

import typer

from problemgen.errors import InputError


def serve(
    port: Annotated[int, typer.Option("--port", metavar="P", min=1, max=65535, help="The port to listen on.")] = 8000,
    data: Annotated[Path, typer.Option("--data", metavar="FOLDER", help="Where the course is kept.")] = Path(
        "problemgen-data"
    ),
    host: Annotated[
        str, typer.Option("--host", metavar="H", help="0.0.0.0 lets other computers and phones in.")
    ] = "127.0.0.1",
    url: Annotated[
        str, typer.Option("--url", metavar="URL", help="The address that students use, for their links.")
    ] = "",
    database: Annotated[
        str,
        typer.Option(
            "--database", metavar="URL", envvar="PROBLEMGEN_DATABASE", help="PostgreSQL, in place of the data folder."
        ),
    ] = "",
    workers: Annotated[int, typer.Option("--workers", metavar="N", min=1, max=64, help="Server processes.")] = 1,
    teacher_link: Annotated[
        bool, typer.Option("--teacher-link", help="Only print a link that adds a teacher or resets a password.")
    ] = False,
    backup: Annotated[
        Path | None, typer.Option("--backup", metavar="FILE", help="Only copy the course to a new file.")
    ] = None,
) -> None:
    """Run the web app: practice, tickets and online homework.

    Example: problemgen serve --port 8000 --data hydraulics
    """
    from problemgen.web import server
    from problemgen.web.settings import Settings, is_loopback
    from problemgen.web.storage.accounts import has_teacher
    from problemgen.web.storage.database import FILE_NAME

    if (backup or teacher_link) and not database and not (data / FILE_NAME).is_file():
        raise InputError("there is no course here. Name the server's folder with --data.", str(data))
    db = server.open_database(data, database)
    settings = Settings(db.url, host, port, url.rstrip("/"))
    if backup:
        db.back_up(backup)
        print(f"Copied the course to {backup}. To restore it, put it in an empty data folder as {FILE_NAME}.")
        return
    if teacher_link:
        print(f"This link works once, within a day:\n  {server.invitation(db, settings)}")
        return
    server.check_port(settings)
    print(f"Practice: {settings.address}/\nTeachers: {settings.address}/teacher\nThe course is kept in {db.place}")
    if not has_teacher(db):
        print(f"Choose the teacher's password at this link, which works once:\n  {server.invitation(db, settings)}")
    if not is_loopback(host) and not url.startswith("https:"):
        print("Passwords and links cross the network unencrypted. Outside a classroom, put a TLS proxy in front.")
    print("Press Ctrl-C to stop.", flush=True)
    db.close()
    server.run(settings, workers)
