"""In a process of its own each time, since only one with a single thread shares its work."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs Linux and two cores"
)


def printed(script):
    opening = "import os, time; from problemgen.render.cores import shared_map; main = os.getpid()\n"
    done = subprocess.run([sys.executable, "-c", opening + script], capture_output=True, text=True, timeout=120)
    return done.stdout.strip() + done.stderr


def test_the_work_is_shared_and_keeps_its_order():
    script = "made = shared_map(lambda n: time.sleep(0.01) or (n * n, os.getpid()), range(301))\n"
    script += "print([square for square, _ in made] == [n * n for n in range(301)], len({pid for _, pid in made}) > 1)"
    assert printed(script) == "True True"


def test_a_helper_that_dies_loses_nothing():
    work = "lambda n: time.sleep(0.005) or n if os.getpid() == main or n > 195 else os._exit(1)"
    assert printed(f"print(sum(shared_map({work}, range(200))))") == "19900"


def test_an_error_in_a_helper_is_raised_once():
    script = "try: shared_map(lambda n: time.sleep(0.005) or 1 / (n - 198), range(200))\n"
    script += "except ZeroDivisionError: print('raised')"
    assert printed(script) == "raised"


def test_a_process_with_threads_works_alone():
    script = "import threading; threading.Thread(target=time.sleep, args=(99,), daemon=True).start()\n"
    assert printed(script + "print(set(shared_map(lambda n: os.getpid(), range(200))) == {main})") == "True"
