format: 1
title: {en: Final exam in hydraulics, uk: Підсумковий іспит з гідравліки, ru: Итоговый экзамен по гидравлике}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}
    - {en: Head of department, uk: Завідувач кафедри, ru: Заведующий кафедрой}
grades: {A: 90 %, B: 82 %, C: 74 %, D: 64 %, E: 60 %, FX: 35 %, F: 0}

# 100 points. Within a problem, every ask has the same number of parts, and none needs an iteration.
problems:
  - pool:  # manometers
      - manometer-u-tube
      - manometer-differential
      - {template: manometer-multi-tube, ask: pressure}
    points: 12
  - pool:  # forces on walls
      - {template: plate-inclined-cover, ask: force}
      - {template: plate-lock-gate, ask: force}
      - {template: plate-end-wall, ask: force}
      - {template: plate-conical-cover, ask: bolts}
    points: 16
  - pool:  # short pipelines with fittings
      - {template: pipeline-tank-to-tank, ask: [pressure, height]}
      - {template: pipeline-energy-lines, ask: heads}
    points: 21
  - pool:  # outflow
      - {template: nozzle-outflow, ask: [flow, diameter]}
      - {template: nozzle-submerged, ask: [flow, diameter]}
      - {template: nozzle-emptying, ask: time}
    points: 12
  - pool:  # a pump's head, power and suction
      - {template: pump-torque-efficiency, ask: [efficiency, torque]}
      - {template: pump-suction-height, ask: height}
      - {template: pump-euler-head, ask: head}
    points: 18
  - pool:  # pumps on a pipeline, with a chart to draw on
      - {template: pump-parallel, ask: duty}
      - {template: pump-series, ask: duty}
    points: 21
