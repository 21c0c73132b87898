"""Measures the practice page: its size, and how soon headless Chromium has it ready.

python benchmarks/practice_page.py            150 problems: 30 variants of `tickets`
python benchmarks/practice_page.py course     and also the whole course, with the usual number of variants

"Ready" runs from the start of loading until the first problem is on the screen. The exit status is 1 when a target is
missed.
"""

import shutil
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from selenium import webdriver

from problemgen.api.exporting_banks import export_bank

MOST_MEGABYTES, MOST_SECONDS = 4, 1
RUNS = 5
PAINTED = """
return showProblem(lines[0]).then(() => new Promise(requestAnimationFrame)).then(() => performance.now() / 1000)
"""


def seconds_until_ready(page: Path) -> float:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for argument in ("--headless", "--no-sandbox", "--disable-dev-shm-usage", "--no-proxy-server"):
        options.add_argument(argument)
    times = []
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as driver:
        for _ in range(RUNS):
            driver.get("about:blank")
            driver.get(page.as_uri())
            times.append(float(driver.execute_script(PAINTED)))
    return median(times)


def meets_targets(bank: str, count: int | None) -> bool:
    with TemporaryDirectory() as folder:
        page = Path(folder, "practice.html")
        megabytes = page.write_bytes(export_bank(bank, "practice", count, 1, "uk").data) / 1e6
        seconds = seconds_until_ready(page)
    print(f"{bank}: {megabytes:.2f} MB (target {MOST_MEGABYTES}), ready in {seconds:.2f} s (target {MOST_SECONDS})")
    return megabytes < MOST_MEGABYTES and seconds < MOST_SECONDS


if __name__ == "__main__":
    met = [meets_targets("tickets", 30), *(meets_targets(bank, None) for bank in sys.argv[1:])]
    sys.exit(not all(met))
