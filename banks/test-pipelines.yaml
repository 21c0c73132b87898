format: 1
title: {en: "Module test: short pipelines", uk: "Модульна контрольна робота: короткі трубопроводи", ru: "Модульная контрольная работа: короткие трубопроводы"}
header:
  course: {en: Hydraulics, uk: Гідравліка, ru: Гидравлика}
lookups: appendix

# A problem has the same parts, and the same kind and amount of work, on every ticket.
# None needs an iteration, which takes too long for a test.
problems:
  - {template: pipeline-sudden-change, ask: readings, points: 2}
  - {template: pipeline-siphon, ask: flow, points: 2}
  - {template: pipeline-tank-to-tank, ask: pressure, points: 3}
  - {template: pipeline-energy-lines, ask: heads, points: 3}
