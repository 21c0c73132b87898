format: 1
title: {en: Format 1, uk: Формат 1, ru: Формат 1}
language: uk
header: {institution: Made-up college, course: Hydraulics, date: 12.01.2027, ticket: Варіант, signatures: [Examiner]}
conventions: {g: 9.8, p_atm: 98.1 kPa, Re_cr: 2320, friction: altshul}
tolerance: 2.5 %
lookups: appendix
marking:
  carried: 40 %
  near: {tolerances: 2, earns: 50 %}
  without-unit: 80 %
  figures: {at-least: 2, fewer-earn: 50 %}
grades: {good: 75 %, pass: 6, fail: 0}

problems:
  - {template: pipe.yaml, ask: loss, table: variants.csv, points: 4}
  - {template: pipe.yaml, ask: flow, draw: {l: 20 .. 40 step 5}, tolerance: {Q: 3 %}}
  - pool: [manometer-u-tube, {template: plate-quarter-cylinder, ask: force}]
    points: 2.5
  - {template: pump-chart-duty, ask: pipeline, points: 3}
  - {template: pipeline-standard-bore, points: 2}
  - {template: channel-uniform-flow, points: 2}
