format: 1
title: {en: "Module test: hydrostatics", uk: "Модульна контрольна робота: гідростатика", ru: "Модульная контрольная работа: гидростатика"}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}

# Every problem has two parts on every ticket, so that all tickets are equally long.
problems:
  - pool:  # the hydrostatic equation and Pascal's law
      - manometer-gauge-depth
      - manometer-piezometer
      - {template: manometer-communicating-vessels, ask: levels}
      - manometer-hydraulic-press
    points: 2
  - pool: [manometer-u-tube, manometer-differential, manometer-multi-tube]
    points: 2
  - pool:  # plane surfaces
      - {template: plate-inclined-cover, ask: force}
      - {template: plate-lock-gate, ask: force}
      - {template: plate-end-wall, ask: force}
    points: 3
  - pool:  # curved surfaces
      - {template: plate-quarter-cylinder, ask: depth}
      - {template: plate-hemispherical-cover, ask: [force, depth]}
      - {template: plate-conical-cover, ask: bolts}
    points: 3
