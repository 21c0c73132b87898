"""Each shipped template on a page."""

from dataclasses import replace

import pytest
from lxml import html

from problemgen.api.practice import practice_task
from problemgen.locales import LANGUAGES
from problemgen.template.index import shipped_templates
from problemgen.web import problems
from tests.web.support import token_in, typed_key, unnamed, words

pytestmark = pytest.mark.parametrize("template", shipped_templates())


def test_it_is_practised_to_the_end_in_each_language(client, template):
    for number, lang in enumerate(LANGUAGES, 1):
        path, parts = f"/practice/{template}/{number}?lang={lang}", practice_task(template, number).parts
        form = client.get(path)
        assert not unnamed(form)
        answers, token = {part.id: typed_key(part) for part in parts}, {"token": token_in(form)}
        solved = html.fromstring(client.post(path, data=token | answers).text)
        assert len(solved.xpath("//*[@class='verdict correct']")) == len(parts)
        worked = client.post(path, data=token | {"hints": "all"})
        # The page's policy would block a style.
        assert 'class="step"' in worked.text and " style=" not in worked.text and not unnamed(worked)
    assert client.get(f"/pictures/{template}.svg").text.startswith("<svg")
    assert "Solved: 3" in words(client.get("/?lang=en"))


def test_nothing_in_its_statement_depends_on_a_key(template):
    """Not even a figure's proportions, or the rows that a table shows."""
    for task in (practice_task(template, number) for number in range(1, 4)):
        others = {part.quantity.name: _other_than(part) for part in task.parts}
        changed = replace(task, problem=replace(task.problem, values={**task.problem.values, **others}))
        assert problems.stated(changed, "en", "appendix") == problems.stated(task, "en", "appendix")


def _other_than(part):
    return (
        next(option for option in part.quantity.options if option != part.key)
        if part.quantity.options
        else 1.3 * part.key
    )
