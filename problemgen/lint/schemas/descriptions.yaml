# What an editor shows beside each setting, by section.
any:
  format: The version of this file's format. Always 1.
  title: As it is printed.
  when: "A condition, such as `shape == circle` or `h > 2 m`. This applies only where it holds."
  en: In English.
  uk: In Ukrainian.
  ru: In Russian.
  name: As it is printed.
  gen: The genitive form, for {{ choice.gen }}.
  dat: The dative form, for {{ choice.dat }}.
  acc: The accusative form, for {{ choice.acc }}.
  ins: The instrumental form, for {{ choice.ins }}.
  loc: The locative form, for {{ choice.loc }}.
  source: Where the values come from.
  find: The quantities to find, in the order of the parts.
text:
  text: Printed as it is, even if a quantity has this name.
template:
  id: Latin letters, digits and hyphens.
  text: The set-up, with {{ placeholders }} and $formulas$. The sheet lists Given and Find by itself.
  quantities: Each number and choice, under the Latin name that formulas use.
  equations: The physics. Name each equation after the quantity that it defines or a law of the glossary, or give it a caption.
  implied: Equations that follow from the others. They are never printed, and an error carried through one earns credit.
  asks: What students may be asked.
  possible: Conditions without which the problem is impossible as worded, such as `d < D`.
  require: Conditions that every variant keeps, such as `v <= 4 m/s`.
  mistakes: Typical mistakes, each with a hint.
  sweeps: Tables of computed points for the solution.
  figure: A PNG, JPEG or SVG file in this folder, or a list of parts.
  charts: Charts drawn to scale.
  explain: What the solution says before an equation.
  assume: Assumptions that the solution checks with the variant's numbers.
  chain: Elements from which each variant's scheme is drawn.
chain:
  order: The kinds of element in each place of a drawn scheme, or a list of such orders.
  from: Files of elements, by a shipped id or a name in this folder.
  drawn: Further conditions on a scheme that is drawn.
  start: The variables before the first element.
  options: The settings of each option that an element's `for` names.
  elements: Your own elements, by name.
  finish: What follows the last element of every scheme.
explain:
  before: The equation, or a list of them. It is printed once, at the first that the solution uses.
  say: Whole sentences, written like the text, or a phrase of the glossary.
  law: The law in full, or its id under the glossary's `full-laws`.
  sections: What the sections are called, if not 1 and 2.
  where: "What the law's names are in this problem, each with an optional reason: `v1 ≈ 0: large-tank`."
law:
  use: The law in full.
  symbols: How its names are printed.
assume:
  that: The condition. Every variant keeps it.
  so: What follows, as the rest of a sentence that begins with "So", or a phrase of the glossary.
quantity:
  is: A glossary entry, which supplies the name, the symbol and the unit.
  symbol: As it is printed. What follows _ is the subscript.
  unit: Of the draw, the sheet and the answer, such as L/s or kg/m^3. With a list, a given is stated in any of them.
  kind: What marking needs to know beyond the unit. A difference of temperatures is `difference`, in K.
  signed: True if it may be negative.
  within: "Its possible values, such as `0 .. 90` or `zC .. zA`. This also tells the solver which root is meant."
  tolerance: Per cent, an amount with its unit, or a list of both.
  digits: Significant figures when an inverse ask gives it; 3 by default.
  guess: The first approximation, when a solution iterates on it.
  draw: The values of a given, as a range `2 .. 30 step 0.5`, a number, or a list.
  lookup: A reference value, such as `liquid.density(T)`.
  read: How a value between the table's points is found.
choice:
  usual: The row that about three variants in four take, unless a bank lists its own.
  table: The table whose rows are the options.
  from: The rows to draw from; all by default.
  options: Each option's id and wording.
equation:
  use: The equation, with * between all factors.
  caption: Words for its step in the solution, or a law of the glossary.
  units: For an empirical formula, the unit in which it takes each quantity.
ask:
  give: Computed quantities to give, one for each drawn one that is found or hidden.
  hide: Drawn quantities that are neither given nor asked.
  stages: In place of `find`, for a long assignment.
  tolerance: A wider tolerance for all its parts, in per cent.
stage:
  sweeps: The sweeps that the solution shows in this stage.
  charts: The charts, by number, that the solution shows in this stage.
mistake:
  id: Its name in reports.
  instead-of: The equation that the student gets wrong.
  use: What the student writes in its place.
  hint: What the student is told. It should not give the answer away.
sweep:
  vary: The quantity that changes.
  from: Its first value.
  to: Its last value.
  points: About how many points; 6 by default.
  without: The equations that are left out.
  show: The quantities to tabulate.
table:
  columns: Each is written like a quantity.
  rows: Each has a name, and a number or a list of numbers for each column.
  argument: The quantity that lists of values depend on, such as temperature.
  at: The argument's values. In a list of values, ~ is a gap.
  each: What one row is, such as "liquid".
row:
  at: This row's own values of the argument.
glossary:
  quantities: Entries for a quantity's `is`.
  laws: Captions for equations, such as "from the continuity equation".
  full-laws: Laws in full, for a template's `explain`.
  phrases: Reasons and sentences, for a template's `explain` and `assume`.
bank:
  problems: The problems of a ticket, in order.
  language: Of the tickets, unless --lang says otherwise.
  header: What is printed above and below a ticket.
  conventions: The values and rules that textbooks disagree on.
  tolerance: For all problems; 2 % by default.
  lookups: Whether reference values are printed with the givens or in an appendix.
  marking: Rules for part credit.
  grades: Each grade with its least score, in points or per cent.
  instructions: Paragraphs at the head of each ticket and of the booklet.
  letters: "`native` letters the parts а), б), в) in Ukrainian and Russian."
  look: "`compact` takes less room; `half` also puts two tickets on a sheet."
  booklet: "`yes` always writes the homework booklet."
question:
  text: The question.
  id: Its name in reports.
  answer: A model answer, for the teacher.
  right: The right option.
  wrong: The wrong options.
  last: An option that always stands last.
header:
  institution: The name of the university or college.
  course: The name of the course.
  date: Of the exam.
  ticket: The word before the number, such as Variant; Ticket by default.
  signatures: Who signs a ticket.
conventions:
  g: The acceleration of gravity; 9.81 by default.
  p_atm: Atmospheric pressure; 101325 Pa by default.
  Re_cr: The critical Reynolds number; 2300 by default.
  friction: The rule for the friction factor.
marking:
  carried: The share for an answer that follows from the student's own earlier wrong one.
  near: Part credit for an answer just outside the tolerance.
  tolerances: How wide that band is, in tolerances.
  earns: The share that it earns.
  without-unit: The share for a right number without its unit.
  figures: A rule for significant figures.
  at-least: The fewest that an answer must have.
  fewer-earn: The share for an answer with fewer.
problem:
  columns: For each heading of the table, the quantity that it gives, or `skip`.
  template: A shipped id, or your own file beside the bank.
  pool: Each ticket takes one of these templates.
  points: 1 by default, shared equally among the parts.
  ask: One ask or a list; all of them by default.
  scheme: The elements of one scheme, for a template that draws them.
  draw: Your own ranges and options.
  table: An XLSX or CSV file with the givens of each variant.
  tolerance: For the problem, or by quantity.
  find: The quantities to ask for, in this order.
  distractors: Drawn numbers to print even if the student does not need them.
  text: Your own statement, in place of the template's.
  add-text: Sentences that follow the statement.
  questions: Theory questions, as shipped topics, your own files, or written out.
  kind: Only open questions, or only those with options.
  count: How many questions a ticket takes.
  what-if: Templates from which to ask how an answer changes with a given.
  change: The givens that may change.
parts:
  image: Your own PNG, JPEG or SVG file, as the whole figure.
  tank: A vessel between two opposite corners.
  level: The triangle that marks a liquid's surface.
  liquid: Liquid in any outline.
  wall: A wall along a path.
  ground: A line hatched below.
  body: A dam, float or weight.
  cylinder: A hydraulic cylinder with its piston and rod.
  pipe: A pipe along a path.
  tube: A glass tube with columns of liquid.
  jet: A falling jet.
  nozzle: An orifice or a nozzle in a wall.
  valve: A valve.
  filter: A filter.
  orifice: An orifice plate.
  venturi: A Venturi meter.
  section: A section line, labelled at both ends.
  pump: A pump or a motor.
  gauge: A pressure or vacuum gauge.
  piezometer: An open standpipe.
  plate: A gate or cover, seen edge on.
  hinge: A hinge.
  face: A cover, seen face on.
  pressure-diagram: Arrows of pressure on a wall.
  pressure-body: A pressure body, hatched vertically.
  dimension: A dimension line.
  angle: An arc between two directions.
  arrow: A force or a velocity.
  point: A marked or named point.
  label: Free lettering.
  line: A plain line.
  spring: A spring.
  circle: A circle.
  group: Parts that share a condition or a shift.
  size: The room for the figure, in millimetres.
  chart: A chart drawn to scale.
chart-parts:
  curve: A formula, as the x quantity varies.
  line: Straight lines through points.
  point: A marked point.
part:
  only: Draws it only on the ticket, or only in the solution.
  label: A quantity's name prints its symbol; anything else prints as written.
  side: Where the label goes.
  nudge: Moves the label by [right, up] millimetres.
  at: A point [x, y]; or, with `on`, a share of the pipe's length.
  from: Where it starts.
  to: Where it ends.
  path: A list of points.
  on: The id of an earlier pipe; in a chart, the axis.
  id: A name for later parts to use.
  direction: Degrees anticlockwise from the right, or right, up, left, down.
  level: The y of the liquid's surface.
  fill: What it is filled with.
  style: The kind of line.
  flow: Labels an arrow along the flow.
  width: In the drawing's units; for an image, a chart or `size`, in millimetres.
  height: In the drawing's units; for a chart or `size`, in millimetres.
  file: A PNG, JPEG or SVG file in the template's folder.
