"""The three journeys in headless Chromium, against a server that starts from nothing."""

import re
import shutil

import httpx2
import pytest
from selenium import webdriver
from selenium.common import NoSuchElementException, StaleElementReferenceException
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By

from problemgen.api.practice import practice_task
from problemgen.exam import store
from tests.web.support import MADE_UP, PASSWORD, eventually, missing, serving, typed_key

PHONE, DESKTOP = 360, 1200


class Browser:
    def __init__(self, driver, address):
        self.driver, self.address = driver, address

    def open(self, path, width=DESKTOP):
        metrics = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.driver.get(self.address + path.removeprefix(self.address))

    def find(self, selector):
        return eventually(lambda: self.driver.find_elements(By.CSS_SELECTOR, selector))[0]

    def click(self, selector):
        self.find(selector).send_keys(Keys.SPACE if selector.startswith("input") else Keys.ENTER)

    def type(self, selector, *keys):
        self.find(selector).clear()
        self.find(selector).send_keys(*keys)

    def set(self, selector, value):
        """What must be typed into a date field depends on the browser's locale."""
        self.driver.execute_script("arguments[0].value = arguments[1]", self.find(selector), value)

    def shows(self, words, selector="main"):
        def is_there():
            try:
                return words in self.driver.find_element(By.CSS_SELECTOR, selector).text
            except (NoSuchElementException, StaleElementReferenceException):
                return False

        return eventually(is_there, 90)

    def fits(self):
        return self.driver.execute_script(
            "const page = document.documentElement; return page.scrollWidth <= page.clientWidth"
        )

    def download(self, name):
        cookies = {cookie["name"]: cookie["value"] for cookie in self.driver.get_cookies()}
        return httpx2.get(self.find(f'a[href$="/{name}"]').get_attribute("href"), cookies=cookies, trust_env=False)


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    chromium, chromedriver = shutil.which("chromium"), shutil.which("chromedriver")
    if not chromium or not chromedriver:
        missing("chromium and chromium-driver are not installed")
    folder, options = tmp_path_factory.mktemp("journeys"), webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    for argument in ("--headless", "--no-sandbox", "--disable-dev-shm-usage", "--lang=en", "--no-proxy-server"):
        options.add_argument(argument)
    with (
        serving(folder / "log", "--data", folder / "course") as (_, address),
        webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as driver,
    ):
        browser = Browser(driver, address)
        browser.open(re.search(r"/teacher/setup/\S+", (folder / "log").read_text(encoding="utf-8"))[0])
        for field, typed in (("name", "teacher"), ("password", PASSWORD), ("again", PASSWORD + Keys.ENTER)):
            browser.type(f"#{field}", typed)
        browser.shows("There are no exams yet")
        yield browser


@pytest.fixture
def browser(running):
    yield running
    # A script's error or a blocked resource would be here.
    assert running.driver.get_log("browser") == []


def make_exam(browser, tmp_path):
    (tmp_path / "roster.txt").write_text("\n".join(MADE_UP), encoding="utf-8")
    browser.open("/teacher/new")
    browser.find("#roster").send_keys(str(tmp_path / "roster.txt"))
    browser.click('input[name="pick-manometer-gauge-depth"]')
    browser.type('[name="points-manometer-gauge-depth"]', "4")
    browser.shows("Problems: 1")
    browser.click("#make")
    browser.find("#built:not([data-live])")
    return store.from_json(browser.download("exam.json").text)


@pytest.mark.parametrize("has_script", [True, False])
def test_a_student_practises_on_a_phone_by_keyboard(browser, has_script):
    template = "manometer-gauge-depth" if has_script else "nozzle-outflow"
    browser.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not has_script})
    try:
        browser.open("/", PHONE)
        assert browser.fits()
        browser.click(f'a[href="/practice/{template}"]')
        browser.find("#answers")
        first = browser.driver.current_url
        parts = practice_task(template, int(first.rpartition("/")[2])).parts
        assert re.fullmatch(r"a\) \w+(, \S+)? — .+", browser.find("#part-1a").accessible_name)
        browser.type("#part-1a", typed_key(parts[0], -1))
        if has_script:
            browser.shows("read as", "#part-1a-read")
        browser.find("#part-1a").send_keys(Keys.ENTER)
        browser.shows("Wrong", "#part-1a-told")
        assert not has_script or browser.driver.switch_to.active_element.get_attribute("id") == "part-1a"
        browser.click("#hint")
        assert browser.find(".worked math").size["height"] > 0 and browser.fits()
        for part in parts:
            browser.type(f"#part-{part.id}", typed_key(part))
        browser.click("#check")
        browser.shows("Every answer is right. Attempts: 2")
        browser.click("#check")
        browser.shows("Give me a hint")
        assert not browser.driver.current_url.startswith(first)
        browser.open("/", PHONE)
        browser.shows("Solved: 1", f"#{template.split('-')[0]}")
    finally:
        browser.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})


def test_a_teacher_makes_tickets_and_marks_them(browser, tmp_path):
    exam = make_exam(browser, tmp_path)
    assert browser.download("sheets.pdf").content.startswith(b"%PDF")
    browser.click('a[href$="/exports/moodle.xml"]')
    browser.shows("Download")
    assert "<quiz" in browser.download("moodle.xml").text
    browser.click(".back a")
    browser.click("#grid")
    parts = exam.tickets[0].parts
    table = f"student;{';'.join(part.id for part in parts)}\n{MADE_UP[0]};{';'.join(map(typed_key, parts))}\n"
    (tmp_path / "answers.csv").write_text(table, encoding="utf-8")
    browser.find("#answers").send_keys(str(tmp_path / "answers.csv"))
    browser.click("#mark")
    browser.shows("Mean 4 of 4")
    browser.click("#gradebook")
    assert "Class report" in browser.download("report.html").text
    browser.click("#tickets")
    browser.click("#preview")
    assert browser.shows(f"Ticket 1 · {MADE_UP[0]}")


def test_a_teacher_sets_homework_and_watches_a_student_do_it(browser, tmp_path):
    parts = make_exam(browser, tmp_path).tickets[0].parts
    browser.click("#homework")
    browser.set("#deadline", "2100-01-01T18:00")
    assert browser.find("#zone").get_attribute("value")
    browser.click("#publish")
    link = browser.find(".slips a").text
    browser.click("#gradebook")
    browser.shows("0 / 3")
    gradebook = browser.driver.current_window_handle

    browser.driver.switch_to.new_window("tab")
    browser.open(link, PHONE)
    browser.type("#part-1a", typed_key(parts[0], -1))
    browser.shows("Not submitted yet", "#part-1a-told")
    browser.find("#part-1a").send_keys(Keys.ENTER)
    browser.shows("attempts left: 2", "#part-1a-told")
    assert "Not submitted yet" not in browser.find("main").text
    for part in parts:
        browser.type(f"#part-{part.id}", typed_key(part))
    browser.click("#submit-1")
    assert browser.shows("4 / 4", "#total") and browser.fits()
    browser.driver.close()

    browser.driver.switch_to.window(gradebook)
    browser.shows("Check the signs")
    browser.shows("4 / 4")
    browser.click("#student-1")
    browser.type('[name="points-1a"]', "0", Keys.ENTER)
    browser.shows("Saved.")
    browser.set("#extension", "2100-02-01T18:00")
    browser.click("#save-deadline")
    browser.find('#extension[value^="2100-02"]')
    browser.click(".back a")
    browser.shows("until 2100-02-01")
    score = browser.download("gradebook.csv").text.splitlines()[1].split(",")[2]
    assert float(score) == pytest.approx(4 - 4 / len(parts), abs=1e-3)
