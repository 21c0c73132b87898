format: 1
title: {en: "Module test: hydrostatics", uk: "Модульна контрольна робота: гідростатика", ru: "Модульная контрольная работа: гидростатика"}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}

# A problem has the same parts, and the same kind and amount of work, on every ticket.
problems:
  - pool:  # the hydrostatic equation
      - {template: manometer-gauge-depth, ask: pressure}
      - {template: manometer-piezometer, ask: pressure}
    points: 2
  - pool:  # mercury manometers
      - {template: manometer-u-tube, ask: pressure}
      - {template: manometer-differential, ask: pressure}
    points: 2
  - pool:  # plane surfaces
      - {template: plate-inclined-cover, ask: force}
      - {template: plate-lock-gate, ask: force}
      - {template: plate-end-wall, ask: force}
    points: 3
  - {template: plate-conical-cover, ask: bolts, points: 3}  # curved surfaces
