# A bank says what is on a ticket. Edit it, save it, and make the tickets with `problemgen build`.
format: 1
title: Module test 1
language: en
header:
  course: Hydraulics
  signatures: [Examiner]
# How far an answer may be from the key.
tolerance: 2 %

# `problemgen list` shows the shipped templates. Name one of your own by its file: `- template: my-problem.yaml`.
problems:
  - template: manometer-u-tube
  # `ask` chooses the question, and `draw` sets your own ranges.
  - template: pipeline-friction-loss
    points: 3
    ask: loss
    draw: {liquid: [water], Q: 5 .. 15 step 0.5}
  # Each ticket takes one problem from a pool.
  - pool: [{template: nozzle-outflow, ask: flow}, {template: nozzle-submerged, ask: flow}]
    points: 2
