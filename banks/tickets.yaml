format: 1
title: {en: Hydraulics exam, uk: Іспит з гідравліки, ru: Экзамен по гидравлике}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}
    - {en: Head of department, uk: Завідувач кафедри, ru: Заведующий кафедрой}

# Each problem has the same number of parts on every ticket, so that all tickets are equally long.
problems:
  - pool: [manometer-gauge-depth, manometer-u-tube]
    points: 2
  - pool:
      - {template: plate-rectangular-gate, ask: force}
      - {template: plate-quarter-cylinder, ask: length}
    points: 3
  - pool:
      - {template: pipeline-friction-loss, ask: [loss, pressure]}
      - pipeline-tank-discharge
    points: 3
  - pool:
      - nozzle-outflow
      - {template: nozzle-gas-convergent, ask: [flow, diameter]}
    points: 2
  - template: pump-operating-point
    points: 3
