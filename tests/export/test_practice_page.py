"""The practice page and its SCORM package, as files and in headless Chromium."""

import json
import random
import re
import shutil
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import pytest
from selenium import webdriver
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

from problemgen.api.exporting import export_exam
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.grading.marking import mark
from problemgen.locales import say
from problemgen.units import parse_unit
from tests.export.lms import unzipped
from tests.web.support import eventually, missing

TITLE = '</title></script><img src=x> & "{{ 7 }}"'
BANK = f"""
format: 1
title: {json.dumps(TITLE)}
problems:
  - {{template: pipeline-friction-loss, points: 3}}
  - {{template: manometer-u-tube, points: 1}}
  - {{template: flow-regime, points: 2}}
  - questions: [{{text: "Is <b>this</b> a unit?", right: pascal, wrong: [newton, joule]}}]
    points: 2
  - questions: [{{text: What is head?, answer: Energy per weight.}}]
    points: 5
"""
# It keeps what it is told, and refuses what SCORM 1.2 does.
LMS = """<!DOCTYPE html><link rel="icon" href="data:,"><script>
var cmi = {"cmi.core.lesson_status": "not attempted"}, committed = {}, isOpen = false;
var API = {
  LMSInitialize: () => String(isOpen = true), LMSFinish: () => { isOpen = false; }, LMSGetValue: (k) => cmi[k] ?? "",
  LMSSetValue(k, v) { if (!isOpen || typeof v !== "string" || v.length > 4096) throw Error(k); cmi[k] = v; },
  LMSCommit() { committed = {...cmi}; },
};
const show = (page) => { document.querySelector("iframe").srcdoc = page; };
</script><iframe width="600" height="700"></iframe>"""


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("practice")
    (folder / "bank.yaml").write_text(BANK, encoding="utf-8")

    @cache
    def make(lang):
        exam = draw_exam(load_bank(folder / "bank.yaml", lang), 2, 918273645, lang)
        exam = replace(exam, tickets=tuple(replace(ticket, student="Made Up") for ticket in exam.tickets))
        (page := folder / f"{lang}.html").write_bytes(export_exam(exam, "practice").data)
        return exam, page

    return make


@pytest.fixture(scope="module")
def chromium():
    binary, chromedriver = shutil.which("chromium"), shutil.which("chromedriver")
    if not binary or not chromedriver:
        missing("chromium and chromium-driver are not installed")
    options = webdriver.ChromeOptions()
    options.binary_location = binary
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    for argument in ("--headless", "--no-sandbox", "--disable-dev-shm-usage", "--no-proxy-server"):
        options.add_argument(argument)
    with webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as driver:
        metrics = {"width": 360, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        yield driver


@pytest.fixture
def browser(chromium):
    yield chromium
    chromium.switch_to.default_content()
    # A script's error, or a request that the page's policy stopped, would be here.
    assert chromium.get_log("browser") == []


def find(browser, selector):
    return eventually(lambda: [one for one in browser.find_elements(By.CSS_SELECTOR, selector) if one.is_displayed()])


def click(browser, selector):
    find(browser, selector)[0].click()


def open_task(browser, exam, number):
    """Open a problem from the list, and return the variant that the page chose."""
    click(browser, f'[data-problem="{number}"]')
    return exam.ticket(int(re.search(r"\d+", find(browser, "#place")[0].text)[0])).tasks[number - 1]


def solve(browser, task):
    for box, part in zip(find(browser, ".typing input"), task.parts, strict=True):
        box.send_keys(f"{parse_unit(part.quantity.unit).from_si(part.key):.5g}")
    click(browser, "#check")


def trials(part, units, dice):
    """Yield (text, unit's index): the key, the tolerance's edges, the listed mistakes, slips and chance numbers."""
    key, name = part.key, part.quantity.name
    values = [key + side * share * part.tolerance for side in (-1, 1) for share in (0, 0.999, 1.001, 3)]
    values += [found[name] for found in part.problem.mistaken.values() if name in found]
    values += [key * factor for factor in (-1, 0, 10, 1e-3, 2, 4, 0.25, *(dice.uniform(0.3, 3) for _ in range(6)))]
    for value in values:
        yield f"{parse_unit(part.quantity.unit).from_si(value):.8g}", 0
    for index, (_, factor, offset) in enumerate(units):
        for share in (-1.01, -0.99, 0.99, 1.01):
            yield f"{(key + share * part.tolerance - offset) / factor:.6e}".replace(".", ","), index


def test_the_pages_verdicts_and_hints_are_those_of_check(browser, made):
    exam, page = made("uk")
    browser.get(page.as_uri())
    dice, verdicts, hints, lost = random.Random(1), [], [], 0
    for number in (1, 2, 3):
        variants = browser.execute_script(f"return unpack(lines[{number - 1}]).then((all) => all.variants)")
        for ticket, variant in zip(exam.tickets, variants, strict=True):
            for part, data in zip(ticket.tasks[number - 1].parts, variant["parts"], strict=True):
                if "options" in data:
                    typed = [(name, {"option": index}) for index, (name, *_) in enumerate(data["options"])]
                else:
                    typed = [
                        (f"{text} {data['units'][unit][0]}", {"text": text, "unit": unit})
                        for text, unit in trials(part, data["units"], dice)
                    ]
                script = "return arguments[1].map((answer) => judge(arguments[0], answer))"
                said = browser.execute_script(script, data, [answer for _, answer in typed])
                for (text, _), ours in zip(typed, said, strict=True):
                    (theirs,) = (m for m in mark(ticket, {part.id: text}, exam.marking, "uk").parts if m.typed)
                    assert ours["verdict"] == theirs.verdict, text
                    verdicts.append(theirs.verdict)
                    if ours.get("hint"):
                        hint = say("offline.unit", "uk") if theirs.reason == "unit" else theirs.hint
                        assert ours["hint"] == hint, text
                        hints.append(theirs.reason.partition(":")[0])
                    lost += bool(theirs.hint and not ours.get("hint"))
    assert min(verdicts.count("correct"), verdicts.count("wrong")) > 100
    assert {"mistake", "power-of-ten", "sign"} <= set(hints)
    assert lost < len(hints) / 10


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_numbers_are_read_as_people_type_them(browser, made, lang):
    browser.get(made(lang)[1].as_uri())
    expected = {
        "12,5": 12.5, " +12.5 ": 12.5, "−0,125": -0.125, "– 3": -3, ",5": 0.5, "1\u00a0250,5": 1250.5, "1,25е3": 1250,
        "1.25E-2": 0.0125, "2,5·10^−3": 0.0025, "2,5 х 10^(3)": 2500, "2×10⁻³": 0.002, "-10^3": -1000, "１２": 12,
        "1,234": None if lang == "en" else 1.234, "1 25": None, "1,2,3": None, "2*103": None, "2·10^": None,
        "12 kPa": None, "1e999": None, "0x10": None, "Infinity": None, "2²": None, "--1": None,
    }  # fmt: skip
    read = browser.execute_script("return arguments[0].map((text) => readNumber(text).number ?? null)", list(expected))
    assert dict(zip(expected, read, strict=True)) == expected


def test_a_student_on_a_phone(browser, made):
    exam, page = made("en")
    browser.get(page.as_uri())
    assert browser.title == find(browser, "h1")[0].text == TITLE
    open_task(browser, exam, 2)
    box = find(browser, ".typing input")[0]
    for step in (".minus", "2,5", ".power", ".minus", "3"):
        click(browser, step) if step.startswith(".") else box.send_keys(step)
    assert box.get_attribute("value") == "−2,5·10^−3"
    Select(find(browser, "select")[0]).select_by_index(1)
    box.send_keys(Keys.ENTER)
    assert find(browser, ".verdict")[0].text == "wrong"
    click(browser, "#hint")
    assert len(find(browser, "#hints .worked")) == 1
    browser.refresh()
    assert find(browser, ".typing input")[0].get_attribute("value") == "−2,5·10^−3"
    click(browser, "#reveal")
    assert "Answer" in find(browser, "#solution")[0].text
    assert browser.execute_script("return document.documentElement.scrollWidth <= innerWidth")
    browser.back()
    task = open_task(browser, exam, 2)
    find(browser, ".typing input")[0].clear()
    Select(find(browser, "select")[0]).select_by_index(0)
    solve(browser, task)
    assert find(browser, "#outcome")[0].text == "Every answer is right."
    click(browser, ".back")
    assert find(browser, "#total")[0].text == "Solved: 0 of 4. Score: 0 %."
    open_task(browser, exam, 2)
    click(browser, "#another")
    eventually(lambda: not browser.find_element(By.ID, "solution").is_displayed())
    click(browser, ".back")
    other = open_task(browser, exam, 2)
    assert other != task
    solve(browser, other)
    click(browser, ".back")
    open_task(browser, exam, 4)
    assert find(browser, "#setting")[0].text == "Is <b>this</b> a unit?"
    next(option for option in find(browser, ".option") if "pascal" in option.text).click()
    click(browser, "#check")
    click(browser, "#next")
    find(browser, "textarea")
    click(browser, "#reveal")
    assert find(browser, "#worked")[0].text == "Energy per weight."
    browser.get(page.as_uri())
    assert find(browser, "#total")[0].text == "Solved: 2 of 4. Score: 37.5 %."
    assert browser.execute_script("return performance.getEntriesByType('resource').length") == 0


def test_it_works_where_storage_is_blocked(browser, made, tmp_path):
    exam, page = made("en")
    (tmp_path / "viewer.html").write_text(LMS.replace("<iframe", '<iframe sandbox="allow-scripts"'), encoding="utf-8")
    browser.get((tmp_path / "viewer.html").as_uri())
    browser.execute_script("show(arguments[0])", page.read_text(encoding="utf-8"))
    browser.switch_to.frame(0)
    find(browser, "#not-kept")
    solve(browser, open_task(browser, exam, 2))
    click(browser, ".back")
    assert find(browser, "#total")[0].text == "Solved: 1 of 4. Score: 12.5 %."


def test_an_lms_gets_the_score_and_gives_the_progress_back(browser, made, tmp_path):
    exam, page = made("uk")
    (tmp_path / "lms.html").write_text(LMS, encoding="utf-8")
    browser.get((tmp_path / "lms.html").as_uri())
    for visit in (1, 2):
        browser.execute_script("show(arguments[0] + arguments[1])", page.read_text(encoding="utf-8"), " " * visit)
        browser.switch_to.frame(0)
        solve(browser, open_task(browser, exam, 3 - visit))
        browser.switch_to.default_content()
        assert browser.execute_script("return committed['cmi.core.score.raw']") == {1: "12.5", 2: "50"}[visit]


def test_the_package_lists_the_same_page(made):
    exam, page = made("en")
    files = unzipped(export_exam(exam, "scorm").data)
    manifest = ElementTree.fromstring(files["imsmanifest.xml"])
    resource = manifest.find("{*}resources/{*}resource")
    assert files[resource.get("href")] == page.read_bytes()
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
    assert manifest.find(".//{*}item").get("identifierref") == resource.get("identifier")
    assert manifest.findtext(".//{*}item/{*}title") == TITLE


@pytest.mark.parametrize("to", ["practice", "scorm"])
def test_only_an_exam_with_printed_tickets_gets_a_warning(made, to):
    exam = made("en")[0]
    exam = replace(exam, tickets=(replace(exam.tickets[0], tasks=exam.tickets[0].tasks[3:]),))
    assert "Do not give it out before the exam" in export_exam(exam, to).warnings[0]
    assert export_exam(exam, to, is_printed=False).warnings == ()


def test_the_page_says_what_it_is_for_and_names_no_student_seed_or_address(made):
    page = made("en")[1].read_text(encoding="utf-8")
    assert "for practice, not for an exam" in page
    assert not re.search("Made Up|918273645|https?://", page)
