format: 1
title: {en: "Module test: centrifugal pumps", uk: "Модульна контрольна робота: відцентрові насоси", ru: "Модульная контрольная работа: центробежные насосы"}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}

# Within a problem, every ask has the same number of parts. Problems 3 and 4 print a chart to draw on.
problems:
  - pool:
      - {template: pump-torque-efficiency, ask: [efficiency, torque]}
      - {template: pump-euler-head, ask: head}
      - {template: pump-suction-height, ask: height}
      - {template: pump-affinity, ask: [head, power]}
    points: 2
  - template: pump-required-head
    ask: [head, height]
    points: 3
  - pool:
      - {template: pump-parallel, ask: duty}
      - {template: pump-series, ask: duty}
    points: 3
  - pool:
      - {template: pump-flow-control, ask: speed}
      - {template: pump-trimming, ask: diameter}
    points: 4
