format: 1
title: {en: "Module test: short pipelines", uk: "Модульна контрольна робота: короткі трубопроводи", ru: "Модульная контрольная работа: короткие трубопроводы"}
header:
  course: {en: Hydraulics, uk: Гідравліка, ru: Гидравлика}
lookups: appendix

# Every problem has three parts. None needs an iteration, which takes too long for a test.
problems:
  - pool:
      - {template: pipeline-sudden-change, ask: [readings, pressure]}
      - {template: pipeline-friction-loss, ask: [loss, pressure]}
    points: 2
  - pool:
      - {template: pipeline-siphon, ask: [flow, head]}
      - {template: pipeline-system-curve, ask: heads}
    points: 2
  - template: pipeline-tank-to-tank
    ask: [pressure, height]
    points: 3
  - template: pipeline-energy-lines
    ask: heads
    points: 3
