format: 1
title: {en: Final exam in hydraulics, uk: Підсумковий іспит з гідравліки, ru: Итоговый экзамен по гидравлике}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}
    - {en: Head of department, uk: Завідувач кафедри, ru: Заведующий кафедрой}
grades: {A: 90 %, B: 82 %, C: 74 %, D: 64 %, E: 60 %, FX: 35 %, F: 0}

# A problem has the same parts, and the same kind and amount of work, on every ticket.
# 100 points in all.
problems:
  - pool:  # manometers
      - {template: manometer-u-tube, ask: pressure}
      - {template: manometer-multi-tube, ask: pressure}
    points: 12
  - pool:  # forces on plane walls
      - {template: plate-inclined-cover, ask: force}
      - {template: plate-lock-gate, ask: force}
      - {template: plate-end-wall, ask: force}
    points: 16
  - {template: pipeline-tank-to-tank, ask: pressure, points: 21}  # a short pipeline with fittings
  - pool:  # outflow
      - {template: nozzle-outflow, ask: flow}
      - {template: nozzle-submerged, ask: flow}
    points: 12
  - {template: pump-suction-height, ask: height, points: 18}  # a pump’s suction
  - pool:  # pumps on a pipeline, with a chart to draw on
      - {template: pump-parallel, ask: duty}
      - {template: pump-series, ask: duty}
    points: 21
