"""Times whole commands as multiples of `python -c "import sympy"`, so that the figures carry between machines.

python benchmarks/commands.py               every command against its target
python benchmarks/commands.py check list    only these
python benchmarks/commands.py --cpu         processor time, for a machine that is busy with other work
python benchmarks/commands.py --scaling     time and peak memory of 300 and 3,000 variants (not on Windows)

The exit status is 1 when a target is missed.
"""

import argparse
import mmap
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass
from functools import cache
from pathlib import Path
from statistics import mean, median
from tempfile import TemporaryDirectory, TemporaryFile

YARDSTICK = ("-c", "import sympy")
SCALING_COUNTS = (300, 3000)
MOST_MEGABYTES = 1000

Arguments = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float
    """Seconds in all threads. It and the memory are 0 on Windows."""
    megabytes: float


@dataclass(frozen=True)
class Row:
    name: str
    title: str
    target: float
    prepare: Callable[[Path], Arguments]
    """Makes what the command reads, in a scratch folder, and returns its arguments. It is not timed."""


def peak_of_family(pid: int) -> int:
    """The most bytes that a process and its children hold together, sampled until it ends. 0 except on Linux."""
    peak, folder = 0, Path(f"/proc/{pid}")
    while folder.exists() and "zombie" not in (folder / "status").read_text():
        with suppress(OSError):
            children = [child for listed in folder.glob("task/*/children") for child in listed.read_text().split()]
            pages = [int(Path(f"/proc/{member}/statm").read_text().split()[1]) for member in (pid, *children)]
            peak = max(peak, sum(pages) * mmap.PAGESIZE)
        time.sleep(0.05)
    return peak


def python(arguments: Arguments, scratch: Path, watch_memory: bool = False) -> Cost:
    # An installed package has its bytecode, which a checkout may be forbidden to keep.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    with TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *arguments], cwd=scratch, env=environment, stdout=subprocess.DEVNULL, stderr=errors
        )
        cpu = megabytes = 0.0
        if sys.platform != "win32":
            together = peak_of_family(process.pid) if watch_memory else 0
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            cpu = usage.ru_utime + usage.ru_stime
            megabytes = max(together, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)) / 1e6
        if process.wait():
            errors.seek(0)
            sys.exit(f"{' '.join(map(str, arguments))} failed:\n{errors.read().decode(errors='replace')}")
        return Cost(time.perf_counter() - start, cpu, megabytes)


def problemgen(arguments: Arguments, scratch: Path) -> Cost:
    return python(["-m", "problemgen", *arguments], scratch)


@cache
def exam(count: int, scratch: Path) -> Path:
    folder = scratch / f"exam-{count}"
    problemgen(["build", "tickets", "-n", str(count), "--seed", "1", "--engine", "none", "-o", folder], scratch)
    return folder


@cache
def class_answers(scratch: Path) -> Path:
    problemgen(["simulate", exam(30, scratch), "-n", "1000"], scratch)
    return next(exam(30, scratch).glob("*/*.xlsx"))


def new_path(scratch: Path) -> Path:
    return scratch / f"out-{time.time_ns()}"


def from_bank(bank: str, count: int, to: str, scratch: Path) -> Arguments:
    return ["export", bank, "-n", str(count), "--to", to, "-o", new_path(scratch)]


ROWS = (
    Row("build", "build tickets -n 30, new seed", 7, lambda at: ["build", "tickets", "-n", "30", "-o", new_path(at)]),
    Row(
        "export",
        "export --to moodle, 100 variants",
        4,
        lambda at: ["export", exam(100, at), "--to", "moodle", "-o", new_path(at).with_suffix(".xml")],
    ),
    Row("bank", "export BANK, 400 Moodle questions", 4, lambda at: from_bank("tickets", 80, "moodle", at)),
    Row(
        "quiz",
        "export --to moodle-quiz, 100",
        4,
        lambda at: ["export", exam(100, at), "--to", "moodle-quiz", "-o", new_path(at)],
    ),
    Row("check", "check, one answer", 1.5, lambda at: ["check", exam(30, at), "7", "1a=12.5"]),
    Row("grade", "grade, 1,000 students", 6, lambda at: ["grade", exam(30, at), class_answers(at), "-o", new_path(at)]),
    Row("help", "--help", 0.5, lambda at: ["--help"]),
    Row("list", "list", 0.5, lambda at: ["list"]),
)


def time_commands(rows: Sequence[Row], runs: int, by_cpu: bool, scratch: Path) -> bool:
    """Each run is divided by the yardstick's run just before it. A first, untimed run writes the bytecode."""
    print(f"{'Median of ' + str(runs):34}{'seconds':>8}{'sympy':>8}{'wall':>8}{'CPU':>8}{'target':>8}")
    all_met = True
    for row in rows:
        problemgen(row.prepare(scratch), scratch)
        pairs = [(python(YARDSTICK, scratch), problemgen(row.prepare(scratch), scratch)) for _ in range(runs)]
        wall = median(cost.wall / unit.wall for unit, cost in pairs)
        cpu = median(cost.cpu / unit.cpu if unit.cpu else float("nan") for unit, cost in pairs)
        unit_seconds, seconds = (median(cost.wall for cost in costs) for costs in zip(*pairs, strict=True))
        met = (cpu if by_cpu else wall) <= row.target
        all_met &= met
        print(f"{row.title:34}{seconds:8.2f}{unit_seconds:8.2f}{wall:7.2f}x{cpu:7.2f}x{row.target:7}x  {verdict(met)}")
    return all_met


def time_scaling(by_cpu: bool, scratch: Path) -> bool:
    """A machine's speed drifts, so the small build is timed for as long as the large one, before and after it."""
    small, large = SCALING_COUNTS
    growth = large // small
    counts = [small] * (growth // 2) + [large] + [small] * (growth // 2)
    build = ["-m", "problemgen", "build", "tickets", "-n"]
    costs = [python([*build, str(count), "-o", new_path(scratch)], scratch, watch_memory=True) for count in counts]
    many = costs.pop(growth // 2)
    few = Cost(*map(mean, zip(*map(astuple, costs), strict=True)))
    print(f"{'variants':>8}{'seconds':>10}{'CPU':>10}{'peak MB':>10}")
    for count, cost in ((small, few), (large, many)):
        print(f"{count:8}{cost.wall:10.1f}{cost.cpu:10.1f}{cost.megabytes:10.0f}")
    checks = (
        ("growth of time", many.cpu / few.cpu if by_cpu else many.wall / few.wall, growth),
        ("growth of memory", many.megabytes / few.megabytes, growth),
        ("peak memory, MB", many.megabytes, MOST_MEGABYTES),
    )
    for title, found, most in checks:
        print(f"{title}: {found:.1f}, at most {most:g}  {verdict(found <= most)}")
    return all(found <= most for _, found, most in checks)


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def main() -> None:
    names = [row.name for row in ROWS]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("commands", nargs="*", metavar="COMMAND", help=", ".join(names))
    parser.add_argument("--runs", type=int, default=5, help="timed runs of each command (5)")
    parser.add_argument("--cpu", action="store_true", help="judge by processor time instead of wall time")
    parser.add_argument("--scaling", action="store_true", help="build 300 and 3,000 variants instead")
    options = parser.parse_args()
    if not set(options.commands) <= set(names) or options.runs < 1:
        parser.error(f"choose commands from {', '.join(names)}, and one run or more")
    if sys.platform == "win32" and (options.cpu or options.scaling):
        parser.error("processor time and memory are measured on Linux and macOS only")
    rows = [row for row in ROWS if row.name in (options.commands or names)]
    with TemporaryDirectory(prefix="problemgen-benchmark-") as folder:
        scratch = Path(folder)
        met = (
            time_scaling(options.cpu, scratch)
            if options.scaling
            else time_commands(rows, options.runs, options.cpu, scratch)
        )
    if sys.platform != "win32":
        print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f}")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
