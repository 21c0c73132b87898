# A template is one problem. Edit it, save it, and look at it with `problemgen preview`.
# What follows # is a comment. Indent with spaces, and keep a space after each colon.
format: 1
id: my-problem
title: Force on the bottom of a tank
# The set-up only: the sheet lists Given and Find by itself. {{ liquid }} prints the liquid that was drawn.
text: An open cylindrical tank holds {{ liquid }}.

# `is` takes a name, a symbol and a unit from the glossary; you may write your own, as for F.
# `draw` makes a given: a range with a step, or a list. A quantity without it is computed.
quantities:
  liquid: {table: liquids, from: [water, kerosene]}
  rho: {is: density, lookup: liquid.density(20 degC)}
  h: {is: depth, unit: m, draw: 1.5 .. 6.0 step 0.1}
  D: {is: diameter, symbol: D, unit: m, draw: [1.2, 1.6, 2.0, 2.5, 3.0]}
  p: {is: gauge-pressure, name: gauge pressure at the bottom, unit: kPa}
  A: {is: area, name: area of the bottom}
  F: {name: force on the bottom, symbol: F, unit: kN}

# Write each law once, with * between factors. Units are converted for you; g and pi are known.
# Name an equation after the quantity that it defines, or after a law of the glossary.
equations:
  hydrostatics: p = rho * g * h
  A: A = pi * D^2 / 4
  F: F = p * A

# Limits that every variant keeps.
require:
  - h <= 3 * D

# What students are asked. An inverse ask gives a computed quantity and finds a drawn one.
asks:
  force: {find: [p, F]}
  depth: {give: [F], find: [h]}

# Optional: a typical mistake, and the hint for a student who makes it.
mistakes:
  - instead-of: A
    use: A = pi * D^2
    hint: Check the formula for the area of a circle.

# Optional. For a picture of your own in this folder, replace all of this with `figure: tank.png`.
figure:
  - tank: {from: [0, 0], to: [4, 5], level: 4, label: rho}
  - dimension: {from: [4, 0], to: [4, 4], x: 5, label: h}
  - dimension: {from: [0, 0], to: [4, 0], y: -0.8, label: D}
