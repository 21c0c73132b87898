"""`problemgen start`."""

import threading
import webbrowser
from pathlib import Path

import click

from problemgen.cli.common import MESSAGE_LANG, print_warnings
from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import server
from problemgen.web.desktop import Desktop, usual_folder
from problemgen.web.settings import Settings
from problemgen.web.storage import accounts


@click.command()
@click.option(
    "--data", type=Path, metavar="FOLDER", help="Where the course is kept; the system's usual place by default."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@MESSAGE_LANG
def start(data: Path | None, no_browser: bool) -> None:
    """Run the web app for the teacher at this computer, and open it in the browser, signed in.

    Example: problemgen start
    """
    folder = data or usual_folder()
    db, desktop = server.open_database(folder, ""), Desktop(folder)

    def sign_in() -> threading.Thread:
        link = f"{desktop.address}/teacher/start/{accounts.invite_this_computer(db)}"
        print(message("web-course.open", link=link), flush=True)
        # Some systems wait here until the browser is closed.
        browser = threading.Thread(target=None if no_browser else webbrowser.open, args=(link,), daemon=True)
        browser.start()
        return browser

    with desktop.claimed() as is_ours:
        if not is_ours:
            print(message("web-course.already-running"))
            sign_in().join(5)
            return
        earlier_port, listener = desktop.remembered.port, desktop.listen()
        app = server.prepared_app(Settings(db.url, port=desktop.remembered.port))
        app.state.desktop = desktop
        if earlier_port not in (0, desktop.remembered.port):
            print_warnings([message("web-course.other-port", earlier=earlier_port, port=desktop.remembered.port)])
        try:
            desktop.share(app, desktop.remembered.shared_at)
        except InputError as error:
            print_warnings([str(error)])
        sign_in()
        print(message("web-course.running", folder=folder), flush=True)
        db.close()
        try:
            server.run_on(app, listener)
        finally:
            desktop.stop_sharing()
