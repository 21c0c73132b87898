"""Small made-up templates and banks, written as a user would write them."""

from textwrap import dedent

from problemgen.template.library import load_template

BOX = """\
format: 1
id: toy-box
title: A box
text: A box is {{ a }} long.
quantities:
  a: {is: length, symbol: a, draw: 1.0 .. 9.0 step 0.1}
  b: {is: width, draw: 3.0 .. 8.0 step 0.1}
  h: {is: height, draw: 2 .. 9 step 1}
  A: {is: area}
  V: {is: volume}
equations:
  A: A = a * b
  V: V = A * h
asks:
  volume: {find: [A, V]}
  width: {give: [V], find: [b]}
mistakes:
  - {id: cone, instead-of: V, use: V = A * h / 3, hint: It is not a cone.}
"""


def write(folder, name, text):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(dedent(text), encoding="utf-8")
    return path


def box(folder, *changes, more=""):
    """The box template's file, with each (old, new) pair of texts replaced."""
    text = BOX
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new)
    return write(folder, "box.yaml", text + dedent(more))


def pure(folder, *equations, **settings):
    """A template of pure numbers named by single letters. A keyword adds settings to that quantity."""
    letters = sorted(set("abcdxyz"))
    lines = ["format: 1", "id: toy", "title: Toy", "text: Toy", "quantities:"]
    lines += [f"  {letter}: {{name: {letter}, {settings.get(letter, '')}}}" for letter in letters]
    lines += ["equations:", *(f"  e{i}: {{caption: Law, use: '{text}'}}" for i, text in enumerate(equations))]
    return load_template(write(folder, "pure.yaml", "\n".join([*lines, "asks: {main: {find: [x]}}"])))


def bank(folder, problems, more=""):
    return write(folder, "bank.yaml", f"format: 1\ntitle: Test\n{dedent(more)}\nproblems: {problems}\n")
