"""Small banks of questions."""

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.theory.model import as_problem

UNIT = "{id: unit, text: The unit of pressure?, right: pascal, wrong: [newton, joule, watt], answer: It is N/m².}"
OPEN = "{id: head, text: What is head?, answer: Energy per unit weight.}"


def bank_of(folder, *problems, settings=""):
    path = folder / "bank.yaml"
    listed = "".join(f"  - {problem}\n" for problem in problems)
    path.write_text(f"format: 1\ntitle: Test\n{settings}\nproblems:\n{listed}", encoding="utf-8")
    return load_bank(path)


def exam_of(folder, *problems, count=1, lang="en", settings="", **options):
    return draw_exam(bank_of(folder, *problems, settings=settings), count, seed=1, lang=lang, **options)


def unshuffled(question, lang):
    return as_problem(question, range(len(question.options)), lang)
