"""One-variant exams with fixed givens, so that each key can be worked out on paper."""

from textwrap import dedent

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.store import from_json, to_json
from problemgen.grading.marking import mark

# A = 2 · 1.5 = 3 m², V = 3 · 4 = 12 m³, m = 800 · 12 = 9600 kg
TANK = """
quantities:
  a:   {name: length, unit: m, draw: [2]}
  b:   {name: width, unit: m, draw: [1.5]}
  h:   {name: height, unit: m, draw: [4]}
  rho: {name: density, unit: kg/m^3, draw: [800]}
  A:   {name: area, unit: m^2}
  V:   {name: volume, unit: m^3}
  m:   {name: mass, unit: kg}
equations:
  A: A = a * b
  V: V = A * h
  m: m = rho * V
"""

# p = 30 + 1000 · 9.81 · 2 / 1000 = 49.62 kPa, p_abs = 150.945 kPa, F = 49.62 · 0.5 = 24.81 kN
PRESSURE = """
quantities:
  p0:    {name: surface pressure, unit: kPa, kind: gauge-pressure, signed: true, draw: [30]}
  h:     {name: depth, unit: m, draw: [2]}
  rho:   {name: density, unit: kg/m^3, draw: [1000]}
  A:     {name: area, unit: m^2, draw: [0.5]}
  p:     {name: pressure, unit: kPa, kind: gauge-pressure, signed: true}
  p_abs: {name: absolute pressure, unit: kPa, kind: absolute-pressure}
  F:     {name: force, unit: kN, signed: true}
equations:
  p: p = p0 + rho * g * h
  p_abs: p_abs = p + p_atm
  F: F = p * A
"""

# v = 0.01 / 0.007854 = 1.2732 m/s, Re = 12 732, turbulent, lam = 0.3164 / 10.623 = 0.029786,
# h = 0.029786 · 500 · 1.6211 / 19.62 = 1.2305 m
PIPE = """
quantities:
  Q:   {name: flow, unit: L/s, draw: [10]}
  d:   {name: bore, unit: mm, kind: diameter, draw: [100]}
  l:   {name: length, unit: m, draw: [50]}
  nu:  {name: viscosity, unit: m^2/s, draw: [0.00001]}
  v:   {name: velocity, unit: m/s}
  Re:  {name: Reynolds number}
  regime:
    name: {en: flow regime, uk: режим руху, ru: режим движения}
    options:
      lam: {en: laminar, uk: ламінарний, ru: ламинарный}
      turb: {en: turbulent, uk: турбулентний, ru: турбулентный}
  f:   {name: friction factor}
  h:   {name: head loss, unit: m}
equations:
  v: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
  regime:
    when Re <= 2300: regime = lam
    otherwise: regime = turb
  f:
    when regime == lam: f = 64 / Re
    otherwise: f = 0.3164 / Re^0.25
  h: h = f * l / d * v^2 / (2 * g)
"""


def one_formula(formula, answer, **givens):
    """A template that finds x. `answer` and each given are the inside of a quantity's braces."""
    lines = [f"  {name}: {{name: {name}, {settings}}}" for name, settings in {**givens, "x": answer}.items()]
    return "\n".join(["quantities:", *lines, "equations:", f"  x: x = {formula}", ""])


def exam_of(folder, template, find, *, more="", bank="", count=1, lang="en"):
    """Each part is worth one point. The exam has been through its file, and its template is gone."""
    head = "format: 1\nid: toy-paper\ntitle: Toy\ntext: Toy\n"
    source = folder / "paper.yaml"
    source.write_text(f"{head}{template}asks:\n  main: {{find: [{find}]}}\n{dedent(more)}", encoding="utf-8")
    problems = f"problems:\n  - {{template: ./paper.yaml, points: {find.count(',') + 1}}}\n"
    (folder / "bank.yaml").write_text(f"format: 1\ntitle: Test\n{problems}{dedent(bank)}\n", encoding="utf-8")
    exam = draw_exam(load_bank(folder / "bank.yaml"), count, seed=1, lang=lang)
    source.unlink()
    return from_json(to_json(exam))


def marked(exam, *typed):
    """The marks of the first ticket's parts, for answers in the order of the letters."""
    answers = {f"1{letter}": text for letter, text in zip("abcdefgh", typed, strict=False)}
    return mark(exam.tickets[0], answers, exam.marking, exam.lang).parts[: len(typed)]


def verdicts(exam, *typed):
    return " ".join(part.verdict for part in marked(exam, *typed))
