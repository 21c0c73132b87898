format: 1
title: {en: Homework in hydraulics, uk: Домашні завдання з гідравліки, ru: Домашние задания по гидравлике}
header:
  ticket: {en: Variant, uk: Варіант, ru: Вариант}
  course: {en: Fundamentals of hydraulics, uk: Основи гідравліки, ru: Основы гидравлики}
  signatures:
    - {en: Teacher, uk: Викладач, ru: Преподаватель}
conventions: {g: 9.81, p_atm: 101.3 kPa, Re_cr: 2300, friction: blasius}
grades: {"5": 90 %, "4": 75 %, "3": 50 %, "2": 0}

# The ten chapters of the college manual Fundamentals of hydraulics, at 10 points each. The manual calls flow transitional
# up to Re = 10 000, and takes Blasius's formula above it, so the ranges keep out of that band and keep the pipes smooth.
# It has no bulk modulus, so the compressibility and the speed of the hammer’s wave are given.
# It rounds 1 kgf/cm² to 0.1 MPa, which is a whole tolerance out, so pressures have ranges here that keep them in SI.
problems:
  # 1. Properties of liquids
  - {template: fluid-thermal-expansion, ask: level, points: 5}
  - {template: fluid-compressibility, ask: pumped, draw: {p2: 3.0 .. 8.0 step 0.2}, points: 5}
  # 2. Hydrostatic pressure
  - {template: manometer-gauge-depth, ask: pressure, draw: {p_m: 10 .. 150 step 2, p_v: 8 .. 60 step 1}, points: 4}
  - {template: plate-lock-gate, ask: force, draw: {gate: [vertical]}, points: 6}
  # 3. Flow and its regimes
  - {template: flow-continuity, ask: flow, points: 5}
  - template: flow-regime
    ask: regime
    draw: {liquid: [water, oil-i30], T: [10, 20], section: [pipe, duct], D: [50, 65, 80, 100], Q: 2.0 .. 6.0 step 0.1}
    points: 5
  # 4. Bernoulli's equation
  - {template: flow-bernoulli, ask: pressure, draw: {p1: 15 .. 70 step 1}, points: 6}
  - {template: meter-pitot, ask: pressure, points: 4}
  # 5. Hydraulic resistance
  - template: pipeline-friction-loss
    ask: loss
    draw: {liquid: [water, oil-i30], T: [10, 20], d: [50, 65], Q: 1.2 .. 2.4 step 0.1, k: 0.014}
    points: 6
  - {template: pipeline-sudden-change, ask: pressure, points: 4}
  # 6. Pipelines
  - {template: supply-long-pipe, ask: bore, points: 10}
  # 7. Water hammer
  - {template: hammer-safe-closure, ask: known-wave, draw: {liquid: [water], wall: [steel], p_w: 0.60 .. 1.60 step 0.05}, points: 10}
  # 8. Orifices and nozzles
  - template: nozzle-outflow
    ask: flow
    draw: {outlet: [orifice, external-cylinder, internal-cylinder, converging], p0: 5 .. 40 step 1}
    points: 5
  - {template: nozzle-submerged, ask: flow, draw: {chambers: [open], outlet: [external-cylinder, internal-cylinder]}, points: 5}
  # 9. Centrifugal pumps
  - {template: pump-gauge-head, ask: head, draw: {p_v: 15 .. 55 step 1, p2: 80 .. 180 step 5}, points: 5}
  - {template: pump-affinity, ask: duty, points: 5}
  # 10. Displacement pumps
  - {template: drive-piston-pump, ask: delivery, points: 10}
