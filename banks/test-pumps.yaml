format: 1
title: {en: "Module test: centrifugal pumps", uk: "Модульна контрольна робота: відцентрові насоси", ru: "Модульная контрольная работа: центробежные насосы"}
header:
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Examiner, uk: Екзаменатор, ru: Экзаменатор}

# A problem has the same parts, and the same kind and amount of work, on every ticket.
# Problems 3 and 4 print a chart to draw on.
problems:
  - {template: pump-torque-efficiency, ask: [efficiency, balance], points: 2}
  - {template: pump-required-head, ask: head, points: 3}
  - pool:
      - {template: pump-parallel, ask: duty}
      - {template: pump-series, ask: duty}
    points: 3
  - {template: pump-flow-control, ask: speed, points: 4}
