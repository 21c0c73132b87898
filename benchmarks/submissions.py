"""A class submits homework at once: is anything lost, and how long does a student wait?

Starts its own server on 127.0.0.1. Each student sends the answers to one problem, at a random moment and on a new
connection. A wait runs from that moment, so a backlog counts. Exits with 1 if the target is missed.

    python benchmarks/submissions.py [--build] [--workers 2] [--database postgresql://...]
"""

import argparse
import http.client
import os
import random
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

from problemgen.classroom.roster import Member
from problemgen.exam.model import Exam, Part
from problemgen.template.index import shipped_banks
from problemgen.units import parse_unit
from problemgen.web.builds.work import draw
from problemgen.web.server import open_database
from problemgen.web.storage import classes, exams, homework, jobs
from problemgen.web.storage.database import Database
from problemgen.web.storage.homework import Seat, Terms
from problemgen.web.storage.work import class_work

STUDENTS, SECONDS, TARGET_MS = 300, 10, 100


@dataclass(frozen=True)
class Planned:
    seat: Seat
    address: str
    after: float
    problem: int
    answers: dict[str, str]


def order(variants: int) -> exams.Order:
    return exams.Order("Benchmark", "en", variants, (), (), shipped_banks()["tickets"].read_text(encoding="utf-8"))


def publish(db: Database, class_id: str) -> tuple[Exam, list[Seat]]:
    exam_id, exam = exams.add(db, order(STUDENTS), class_id), draw(order(STUDENTS))
    jobs.finish(db, jobs.claim(db))
    exams.freeze(db, exam_id, exam)
    tomorrow = int(time.time()) + 24 * 3600
    homework.publish(db, exam_id, STUDENTS, Terms(tomorrow, tomorrow, "UTC", 3))
    return exam, homework.seats(db, exam_id)


def plan(exam: Exam, seats: list[Seat], addresses: list[str]) -> list[Planned]:
    """Half of the numbers are wrong, since a diagnosis is the slow part of marking."""
    chance = random.Random(1)

    def answer(part: Part) -> str:
        if isinstance(part.key, str):
            return part.key
        return f"{parse_unit(part.quantity.unit).from_si(part.key) * chance.choice([1, chance.uniform(1.1, 3)]):.4e}"

    tasks = [chance.choice(exam.ticket(seat.variant).tasks) for seat in seats]
    planned = (
        Planned(seat, address, chance.uniform(0, SECONDS), task.number, {part.id: answer(part) for part in task.parts})
        for seat, address, task in zip(seats, addresses, tasks, strict=True)
    )
    return sorted(planned, key=lambda one: one.after)


def request(port: int, path: str, form: dict[str, object] | None = None) -> int:
    headers = {"content-type": "application/x-www-form-urlencoded", "x-fragment": "1"} if form else {}
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection, suppress(OSError):
        connection.request("POST" if form else "GET", path, urlencode(form) if form else None, headers)
        response = connection.getresponse()
        response.read()
        return response.status
    return 0


@contextmanager
def server(db: Database, workers: int) -> Iterator[int]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "problemgen", "serve", "--port", str(port), "--workers", str(workers)]
    process = subprocess.Popen(command, env={**os.environ, "PROBLEMGEN_DATABASE": db.url}, stdout=subprocess.DEVNULL)
    try:
        while request(port, "/health") != 200:
            if process.poll() is not None:
                sys.exit("The server did not start.")
            time.sleep(0.2)
        yield port
    finally:
        process.terminate()
        process.wait()


def rush(port: int, planned: list[Planned]) -> list[tuple[int, float]]:
    """Each submission's status, and its wait in milliseconds."""
    start = time.perf_counter() + 0.5

    def submit(one: Planned) -> tuple[int, float]:
        time.sleep(max(0, start + one.after - time.perf_counter()))
        status = request(port, one.address, {"problem": one.problem, **one.answers})
        return status, 1000 * (time.perf_counter() - start - one.after)

    with ThreadPoolExecutor(STUDENTS) as pool:
        return list(pool.map(submit, planned))


def measure(db: Database, options: argparse.Namespace) -> bool:
    class_id = classes.add(db, "Benchmark", [Member(f"Student {number}") for number in range(STUDENTS)])
    exam, seats = publish(db, class_id)
    addresses = [f"/h/{student.token}/{seats[0].exam}" for student in classes.students_of(db, class_id)]
    planned, made = plan(exam, seats, addresses), [seats[0].exam]
    with server(db, options.workers) as port:
        for address in () if options.cold else addresses:
            request(port, address)
        if options.build:
            made.append(exams.add(db, order(1000)))
            time.sleep(3)
        results = rush(port, planned)
        if options.build:
            print(f"The build was {jobs.latest(db, made[-1])['build'].state} when the last answer came.")
    work = class_work(db, made[0])
    typed = [{part: one.typed for part, one in work[sent.seat.variant].standings.items()} for sent in planned]
    stored = sum(kept == sent.answers for kept, sent in zip(typed, planned, strict=True))
    for exam_id in made:
        exams.delete(db, exam_id)
    classes.delete(db, class_id)
    acknowledged, waits = sum(status == 200 for status, _ in results), sorted(wait for _, wait in results)
    high = waits[round(0.95 * len(waits)) - 1]
    print(f"{STUDENTS} submissions in {SECONDS} s: {acknowledged} acknowledged, {stored} stored.")
    print(f"Median {statistics.median(waits):.0f} ms, 95th percentile {high:.0f} ms, slowest {waits[-1]:.0f} ms.")
    if hasattr(os, "getloadavg"):
        print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f}.")
    return acknowledged == stored == STUDENTS and high < TARGET_MS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--build", action="store_true", help="build 1,000 tickets at the same time")
    parser.add_argument("--cold", action="store_true", help="no student has opened their page since the start")
    parser.add_argument("--workers", type=int, default=1)
    parser.add_argument("--database", default="", help="an empty PostgreSQL database")
    options = parser.parse_args()
    with TemporaryDirectory() as folder, closing(open_database(Path(folder), options.database)) as db:
        if exams.newest_first(db):
            sys.exit("This database holds a course. Use an empty one.")
        sys.exit(0 if measure(db, options) else 1)


if __name__ == "__main__":
    main()
