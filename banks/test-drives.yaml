format: 1
title: {en: "Module test: hydraulic drives", uk: "Модульна контрольна робота: об’ємний гідропривод", ru: "Модульная контрольная работа: объёмный гидропривод"}
header:
  course: {en: Hydraulics and hydraulic drives, uk: Гідравліка та гідропривод, ru: Гидравлика и гидропривод}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}
conventions: {Re_cr: 2320}

# A problem has the same parts, and the same kind and amount of work, on every ticket.
problems:
  - pool:
      - {template: drive-piston-pump, ask: delivery}
      - {template: drive-rotary-pump, ask: delivery}
    points: 2
  - {template: drive-pump-motor, ask: speed, points: 3}
  - {template: drive-throttle, ask: speed, points: 3}
  - {template: drive-circuit, ask: pressure, points: 4}
