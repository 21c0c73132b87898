format: 1
title:
  en: "Module test: flow through orifices and nozzles"
  uk: "Модульна контрольна робота: витікання через отвори та насадки"
  ru: "Модульная контрольная работа: истечение через отверстия и насадки"
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Teacher, uk: Викладач, ru: Преподаватель}

# Each problem has the same number of parts on every ticket, so that all tickets are equally long.
problems:
  - pool:
      - {template: nozzle-outflow, ask: [flow, diameter]}
      - {template: nozzle-submerged, ask: [flow, diameter]}
    points: 2
  - pool:
      - {template: nozzle-vacuum, ask: [vacuum, head]}
      - nozzle-jet-path
    points: 3
  - pool:
      - {template: nozzle-two-tanks, ask: [left-level, bore], draw: {chambers: [open, gauge]}}
      - nozzle-equal-flow
    points: 3
  - template: nozzle-emptying
    ask: [time, diameter]
    points: 2
