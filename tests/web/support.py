"""A course to test against: in this process, or as a real server on a free local port."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import cache
from html import unescape

import httpx2
import pytest
from lxml import html

from problemgen.render.math.values import si_of
from problemgen.web.builds.work import draw
from problemgen.web.storage import exams, homework, jobs
from problemgen.web.storage.exams import Order
from problemgen.web.storage.homework import Terms

PASSWORD = "a made-up password"
MADE_UP = ("Лук'яненко Ірина", "João <b>A_B</b> & Co 5%", "Ann Example")
BANK = """
format: 1
title: Pipes
problems:
  - {template: pipeline-friction-loss, ask: loss, points: 3}
  - {template: manometer-gauge-depth, points: 2}
"""
DAY = 24 * 3600

on_both = pytest.mark.parametrize("url", ["sqlite", "postgresql"], indirect=True)


def missing(what):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(what)


@cache
def drawn(bank=BANK, lang="en"):
    order = Order("Pipes", lang, len(MADE_UP), MADE_UP, (), bank)
    return order, draw(order)


def add_exam(db, bank=BANK, lang="en"):
    """Drawn, but with no files. Returns its id and the exam."""
    order, exam = drawn(bank, lang)
    exam_id = exams.add(db, order)
    jobs.finish(db, jobs.claim(db))
    exams.freeze(db, exam_id, exam)
    return exam_id, exam


def set_terms(db, exam_id, deadline=DAY, solutions=2 * DAY, attempts=3):
    """The times are in seconds from now. Returns each student's address."""
    now = int(time.time())
    homework.publish(db, exam_id, len(MADE_UP), Terms(now + deadline, now + solutions, "Europe/Kyiv", attempts))
    return [f"/h/{seat.token}" for seat in homework.seats(db, exam_id)]


def typed_key(part, times=1):
    """In SI, with the unit spelled out, so that no conversion of the app's is relied on."""
    if isinstance(part.key, str):
        return part.key
    if part.quantity.unit == "%":
        return f"{100 * part.key * times:.5e} %"
    unit = si_of(part.quantity.unit).id
    return f"{part.key * times:.5e} {'' if unit == '1' else unit}".strip()


def words(response):
    return " ".join(unescape(re.sub("<[^>]+>", " ", response.text)).split())


def unnamed(response):
    """The controls and pictures of a page that a screen reader could not name."""
    page = html.fromstring(response.text)
    controls = "//input[not(@type='hidden')] | //select | //textarea | //svg[not(ancestor::*[@aria-hidden])]"
    labelled = "@aria-label or ancestor::label or @id = //label/@for"
    found = page.xpath(f"({controls})[not({labelled})] | //img[not(@alt)] | //a[not(normalize-space())]")
    return [html.tostring(element)[:100] for element in found]


def token_in(response):
    return re.search(r'name="token" value="(\w+)"', response.text)[1]


def send(client, path, form_at=None, files=None, **fields):
    """Fill in the form of a page, as a browser would."""
    return client.post(path, data={"token": token_in(client.get(form_at or path)), **fields}, files=files)


def eventually(condition, seconds=180):
    end = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.1)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_serving(address):
    try:
        return httpx2.get(f"{address}/health", trust_env=False).is_success
    except httpx2.TransportError:
        return False


@contextmanager
def serving(log, *options, folder=None):
    """Yields the process and its address. All that it prints goes to `log`."""
    port = free_port()
    address, command = f"http://127.0.0.1:{port}", [sys.executable, "-m", "problemgen", "serve", "--port", str(port)]
    environment = {name: value for name, value in os.environ.items() if name != "PROBLEMGEN_DATABASE"}
    with log.open("ab") as output:
        process = subprocess.Popen(
            [*command, *map(str, options)], stdout=output, stderr=output, env=environment, cwd=folder
        )

    def is_up():
        assert process.poll() is None, log.read_text(encoding="utf-8")
        return is_serving(address)

    try:
        eventually(is_up)
        yield process, address
    finally:
        process.terminate()
        process.wait(60)


def start_command(folder):
    return [sys.executable, "-m", "problemgen", "start", "--no-browser", "--data", str(folder)]


@contextmanager
def started(folder):
    """Yields the address with which `problemgen start` signs the teacher in."""
    with subprocess.Popen(start_command(folder), stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\S+", server.stdout.readline())[0]
        finally:
            server.terminate()
