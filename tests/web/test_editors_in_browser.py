"""What only the pages' scripts do, in headless Chromium."""

from PIL import Image
from selenium.webdriver import Keys

from tests.web import test_journeys
from tests.web.test_journeys import PHONE

running, browser = test_journeys.running, test_journeys.browser


def test_an_own_problem_is_previewed_as_it_is_typed_and_its_draft_survives(browser, tmp_path):
    browser.open("/teacher/problems")
    browser.click("#new-problem")
    browser.shows("found no faults", "#faults")
    browser.type('[name="values/quantities/2/draw"]', "1.7; 1.7")
    browser.shows("1.7", "#variant .given")
    # The fixture fails on a picture that the page's policy blocks.
    Image.new("RGB", (60, 40), "red").save(tmp_path / "tank.png")
    browser.find("#picture").send_keys(str(tmp_path / "tank.png"))
    browser.find("#variant image")
    browser.find('[name="text/equations/2/use"]').send_keys(" * h")
    browser.shows("imensions", '[data-path="equations/2"] .fault')
    browser.click("#do-tab-yaml")
    line = int(browser.find("#lines .faulty").text)
    assert browser.find("#yaml").get_attribute("value").splitlines()[line - 1] == "  F: F = p * A * h"

    browser.click("#do-exam")
    browser.type("#points-1", "7")
    browser.click('.languages a[lang="uk"]')
    browser.shows("балів: 7", "#total")
    browser.type("#title", "Модуль", Keys.ENTER)
    browser.shows("Збережено", "#saving")
    browser.open("/teacher/new?lang=en", PHONE)
    assert browser.find("#title").get_attribute("value") == "Модуль" and browser.fits()


def test_an_unsent_answer_survives_a_reload_and_a_wide_solution_fits_a_phone(browser):
    browser.open("/practice/pipeline-flow-from-head/3", PHONE)
    browser.type("#part-1a", "12,3")
    browser.driver.refresh()
    assert browser.find("#part-1a").get_attribute("value") == "12,3"
    browser.driver.execute_script("arguments[0].value = 'all'", browser.find("#hint"))
    browser.click("#hint")
    browser.shows("Answer:", "#hints")
    blocks = "[...document.querySelectorAll('.worked p, .worked table')]"
    wide = f"return {blocks}.some((block) => block.scrollWidth > block.clientWidth + 1)"
    assert browser.find(".for-phone").is_displayed() and not browser.driver.execute_script(wide)
