format: 1
title: {en: "Module test: hydraulic drives", uk: "Модульна контрольна робота: об’ємний гідропривод", ru: "Модульная контрольная работа: объёмный гидропривод"}
header:
  course: {en: Hydraulics and hydraulic drives, uk: Гідравліка та гідропривод, ru: Гидравлика и гидропривод}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}
conventions: {Re_cr: 2320}

# Within a problem, every ask has the same number of parts.
problems:
  - pool:
      - {template: drive-piston-pump, ask: [delivery, head]}
      - {template: drive-rotary-pump, ask: [delivery, pressure]}
    points: 2
  - pool:
      - {template: drive-cylinder, ask: [force, supply]}
      - drive-pump-motor
    points: 3
  - template: drive-throttle
    points: 3
  - template: drive-circuit
    points: 4
