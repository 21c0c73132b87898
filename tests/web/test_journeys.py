"""A student's and a teacher's journeys in headless Chromium, against a server that starts from nothing."""

import re
import shutil

import httpx2
import pytest
from selenium import webdriver
from selenium.common import NoSuchElementException, StaleElementReferenceException, WebDriverException
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By

from problemgen.api.practice import practice_task
from problemgen.exam import store
from tests.web.support import eventually, missing, started, typed_key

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
            except WebDriverException as error:
                # Chromium's own words for a stale element, while the next page is loading.
                assert "does not belong to the document" in error.msg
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
        started(folder) as link,
        webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as driver,
    ):
        browser = Browser(driver, link.partition("/teacher/")[0])
        browser.open(link)
        browser.shows("There are no exams yet")
        yield browser


@pytest.fixture
def browser(running):
    yield running
    # A script's error or a blocked resource would be here.
    assert running.driver.get_log("browser") == []


def make_exam(browser, title, points):
    """Start from the class's page, and return the drawn exam and its address."""
    browser.click("#new-exam")
    browser.type("#title", title)
    browser.click('button[value="add manometer-gauge-depth"]')
    browser.type("#points-1", points)
    browser.click("#make")
    browser.find("#built:not([data-live])")
    return store.from_json(browser.download("exam.json").text), browser.driver.current_url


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


def test_a_ukrainian_teacher_runs_a_term(browser):
    """Each exam is one problem. The shares of its points that the students earn are in the comments."""
    driver = browser.driver
    browser.open("/teacher?lang=uk")
    browser.click('a[href="/teacher/classes"]')
    browser.type("#name", "ГМ-21")
    browser.type("#students", "1. Коваль Олена\n2. Бондар Ивaн\n3. Мороз Яна")
    browser.click("#read")
    browser.type('[name="name-2"]', "Бондар Іван", Keys.ENTER)
    browser.shows("Журнал за семестр")
    term = driver.current_url

    # On paper: all right, all 4 % out, and all of the wrong sign.
    exam, paper = make_exam(browser, "Контрольна", "6")
    assert exam.lang == "uk" and browser.download("sheets.pdf").content.startswith(b"%PDF")
    browser.click("#grid")
    browser.find("#cell-1-1a").click()
    for ticket, times in zip(exam.tickets, (1, 1.04, -1), strict=True):
        for part in ticket.parts:
            driver.switch_to.active_element.send_keys(typed_key(part, times).replace(".", ","), Keys.ENTER)
    browser.shows("Мороз Яна", "#grid-last")
    eventually(lambda: not driver.find_elements(By.CSS_SELECTOR, ".edited"))
    assert browser.find("#row-1 .total").text == "6" != browser.find("#row-2 .total").text

    # A wider tolerance gives the second student everything.
    browser.click("#amend")
    browser.type("#tolerance", "5", Keys.ENTER)
    browser.shows("Зміниться результатів: 1")
    assert re.search(r"Бондар Іван .* 6 / 6$", browser.find("#moves").text)
    browser.click("#confirm")
    browser.shows("допуск 5 %")

    browser.open(term)
    exam, _ = make_exam(browser, "Домашня робота", "4")
    browser.click("#homework")
    browser.set("#deadline", "2100-01-01T18:00")
    browser.click("#publish")
    link = browser.find(".slips li:nth-child(3) a").text
    browser.click("#gradebook")
    browser.shows("0 / 3")
    gradebook = driver.current_window_handle

    # Online, the third student earns everything at the second attempt.
    driver.switch_to.new_window("tab")
    browser.open(link, PHONE)
    browser.shows("Бали: 0 з 6")
    browser.click(".button.primary")
    parts = exam.tickets[2].parts
    browser.type("#part-1a", typed_key(parts[0], -1), Keys.ENTER)
    browser.shows("залишилося спроб: 2", "#part-1a-told")
    for part in parts:
        browser.type(f"#part-{part.id}", typed_key(part))
    driver.refresh()
    browser.shows("Ще не надіслано")
    browser.click("#submit-1")
    assert browser.shows("4 / 4", "#total") and browser.fits()
    browser.click("#practice")
    browser.click("#my-work")
    browser.shows("4 / 10", "#total")
    driver.close()

    # The teacher gives her 0 for one part by hand, and takes that back.
    driver.switch_to.window(gradebook)
    browser.shows("1 / 3")
    browser.click("#student-3")
    browser.type("#points-1a", "0")
    browser.set("#extension", "2100-02-01T18:00")
    browser.click("#save-deadline")
    browser.shows("Збережено.")
    assert "4 з 4" not in browser.find(".lead").text and browser.find('#extension[value^="2100-02"]')
    browser.type("#points-1a", Keys.ENTER)
    browser.shows("Бали: 4 з 4")

    browser.open(term)
    browser.click("#weights")
    browser.type(f"#weight-{paper.rpartition('/')[2]}", "16")
    browser.set("#ready-scale", "national")
    browser.click("#save")
    browser.shows("Коваль Олена 16 / 20 80 добре")
    rows = [line.split(";") for line in browser.download("gradebook.csv").text.splitlines()[1:]]
    assert [(row[0], *row[2:8]) for row in rows[1:]] == [
        ("Бондар Іван", "16", "", "16", "20", "80", "добре"),
        ("Мороз Яна", "0", "4", "4", "20", "20", "незадовільно"),
    ]
    browser.open("/teacher?lang=en")
