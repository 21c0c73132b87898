format: 1
title:
  en: "Module test: flow through orifices and nozzles"
  uk: "Модульна контрольна робота: витікання через отвори та насадки"
  ru: "Модульная контрольная работа: истечение через отверстия и насадки"
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Teacher, uk: Викладач, ru: Преподаватель}

# A problem has the same parts, and the same kind and amount of work, on every ticket.
problems:
  - pool:
      - {template: nozzle-outflow, ask: flow}
      - {template: nozzle-submerged, ask: flow}
    points: 2
  - {template: nozzle-vacuum, ask: vacuum, points: 3}
  - pool:
      - {template: nozzle-two-tanks, ask: bore, draw: {chambers: [open, gauge]}}
      - {template: nozzle-equal-flow, ask: bore}
    points: 3
  - {template: nozzle-emptying, ask: time, points: 2}
