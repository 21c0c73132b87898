format: 1
title: {en: Hydraulics exam, uk: Іспит з гідравліки, ru: Экзамен по гидравлике}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}
    - {en: Head of department, uk: Завідувач кафедри, ru: Заведующий кафедрой}

# A problem has the same parts, and the same kind and amount of work, on every ticket.
problems:
  - pool:
      - {template: manometer-gauge-depth, ask: pressure}
      - {template: manometer-u-tube, ask: pressure}
    points: 2
  - template: plate-rectangular-gate
    ask: force
    points: 3
  - template: pipeline-friction-loss
    ask: loss
    points: 3
  - pool:
      - {template: nozzle-outflow, ask: flow}
      - {template: nozzle-submerged, ask: flow}
    points: 2
  - template: pump-operating-point
    ask: duty
    points: 3
