format: 1
id: pipeline-system-curve
title: {en: System curves for three valve openings, uk: Характеристики трубопроводу за різного відкриття запірного пристрою, ru: Характеристики трубопровода при разном открытии запорного устройства}
text:
  - en: Compressed air drives {{ liquid }} from a large closed tank to an open one. The pipe has a {{ valve }}, which is set in turn
      to the openings $n1$, $n2$ and $n3$. The required head is the air’s gauge pressure as a column of the liquid. The sum $zeta$ covers
      all other local losses, the exit included. The friction factor is constant.
    uk: Стиснене повітря витискає {{ liquid.acc }} з великого закритого бака у відкритий. На трубі встановлено {{ valve.acc }}; ступінь
      відкриття по черзі дорівнює $n1$, $n2$ і $n3$. Потрібний напір — це надлишковий тиск повітря в метрах стовпа рідини. Сума $zeta$
      враховує решту місцевих опорів разом із виходом. Коефіцієнт тертя сталий.
    ru: Сжатый воздух вытесняет {{ liquid.acc }} из большого закрытого бака в открытый. Запорное устройство — {{ valve }}; степень
      открытия поочерёдно равна $n1$, $n2$ и $n3$. Потребный напор — это избыточное давление воздуха в метрах столба жидкости. Сумма $zeta$
      учитывает остальные местные сопротивления вместе с выходом. Коэффициент трения постоянный.
  - when: ask == heads
    en: The flow is $Q$ at each opening.
    uk: За кожного відкриття витрата дорівнює $Q$.
    ru: При каждом открытии расход равен $Q$.
  - when: ask == flows
    en: At the opening $n1$ the flow is $Q$ and the head is $H1$. The head stays the same as the valve closes.
    uk: За відкриття $n1$ витрата дорівнює $Q$, а напір — $H1$. Зі зменшенням відкриття напір не змінюється.
    ru: При открытии $n1$ расход равен $Q$, а напор — $H1$. С уменьшением открытия напор не меняется.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  valve:  {table: valves}
  Q:    {is: flow-rate, draw: 4 .. 30 step 0.5}
  d:    {is: bore, draw: [51, 67, 82, 100]}
  l:    {is: pipe-length, draw: 16 .. 50 step 2}
  lam:  {is: friction-factor, draw: 0.026 .. 0.036 step 0.002}
  zeta: {is: loss-coefficient-sum, draw: 2.0 .. 4.0 step 0.5}
  z:    {is: pipeline-level-difference, symbol: z, draw: 2.0 .. 10.0 step 0.5}
  n1:   {is: pipeline-opening, draw: [80, 90, 100]}
  n2:   {is: pipeline-opening, draw: {when valve == gate: [30, 40], otherwise: [50, 55, 60]}}
  n3:   {is: pipeline-opening, draw: {when valve == gate: [20, 25], when valve == disc: [40, 45], otherwise: [30, 35, 40]}}
  zeta_v1: {is: pipeline-valve-coefficient, lookup: valve.zeta(n1)}
  zeta_v2: {is: pipeline-valve-coefficient, lookup: valve.zeta(n2)}
  zeta_v3: {is: pipeline-valve-coefficient, lookup: valve.zeta(n3)}
  S1: {is: pipeline-resistance, name: &resistance {en: resistance of the pipeline, uk: опір трубопроводу, ru: сопротивление трубопровода}}
  S2: {is: pipeline-resistance, name: *resistance}
  S3: {is: pipeline-resistance, name: *resistance}
  H1: {is: pipeline-required-head, name: {en: required head at opening 1, uk: потрібний напір за відкриття 1, ru: потребный напор при открытии 1}}
  H2: {is: pipeline-required-head, name: {en: required head at opening 2, uk: потрібний напір за відкриття 2, ru: потребный напор при открытии 2}}
  H3: {is: pipeline-required-head, name: {en: required head at opening 3, uk: потрібний напір за відкриття 3, ru: потребный напор при открытии 3}}
  Q2: {is: flow-rate, name: {en: flow rate at opening 2, uk: витрата за відкриття 2, ru: расход при открытии 2}}
  Q3: {is: flow-rate, name: {en: flow rate at opening 3, uk: витрата за відкриття 3, ru: расход при открытии 3}}

equations:
  S1: S1 = 8 * (lam * l / d + zeta + zeta_v1) / (g * pi^2 * d^4)
  S2: S2 = 8 * (lam * l / d + zeta + zeta_v2) / (g * pi^2 * d^4)
  S3: S3 = 8 * (lam * l / d + zeta + zeta_v3) / (g * pi^2 * d^4)
  system-curve:   H1 = z + S1 * Q^2
  system-curve 2: H2 = z + S2 * Q^2
  system-curve 3: H3 = z + S3 * Q^2
  system-curve 4: Q2 = sqrt((H1 - z) / S2)
  system-curve 5: Q3 = sqrt((H1 - z) / S3)

possible:
  - l >= z

require:
  - 1.5 m/s <= 4 * Q / (pi * d^2) <= 3.5 m/s
  - l >= z + 6 m
  - H3 <= 50 m

asks:
  heads: {find: [H1, H2, H3]}
  flows: {find: [H1, Q2, Q3]}

explain:
  - before: system-curve
    say: pipeline-two-surfaces
    law: pipeline-bernoulli-in-heads
    where:
      - z1 = 0: on-datum
      - z2 = z
      - y1 = H1
      - y2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = S1 * Q^2: pipeline-with-exit

mistakes:
  - id: no-lift
    instead-of: system-curve
    use: H1 = S1 * Q^2
    when: ask == heads
    hint:
      en: The curve starts from the difference of the levels, not from zero.
      uk: Характеристика починається не з нуля, а зі статичного напору.
      ru: Характеристика начинается не с нуля, а со статического напора.
  - id: whole-head
    instead-of: [system-curve 4, system-curve 5]
    use: [Q2 = sqrt(H1 / S2), Q3 = sqrt(H1 / S3)]
    hint:
      en: Part of the head only lifts the liquid.
      uk: Частина напору витрачається на підйом рідини.
      ru: Часть напора расходуется на подъём жидкости.
  - id: valve-only
    instead-of: [S2, S3]
    use: [S2 = 8 * zeta_v2 / (g * pi^2 * d^4), S3 = 8 * zeta_v3 / (g * pi^2 * d^4)]
    hint:
      en: The valve’s resistance adds to that of the rest of the pipeline.
      uk: Опір запірного пристрою додається до опору решти трубопроводу.
      ru: Сопротивление запорного устройства добавляется к сопротивлению остального трубопровода.

sweeps:
  curves:
    title: {en: Points of the system curves, uk: Точки характеристик трубопроводу, ru: Точки характеристик трубопровода}
    vary: Q
    from: 0
    to: 1.25 * Q
    points: 6
    show: [H1, H2, H3]

figure:
  - size: {height: 70}
  - tank: {from: [0, 0], to: [2.2, 2.8], level: 1.9, closed: yes}
  - gauge: {at: [0.8, 2.8]}
  - tank: {from: [9, 0], to: [11, 4.1], level: 3.5}
  - pipe:
      id: p
      path: [[2.2, 0.6], [9, 0.6]]
      flow: Q
      heads:
        only: solution
        energy: {en: energy line (opening 1), uk: напірна лінія (відкриття 1), ru: напорная линия (открытие 1)}
        piezometric: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 6
        bottom: 3.5
        stations:
          - {x: 2.2}
          - {x: 2.2, loss: zeta - 1, velocity: 1}
          - {x: 5.6, loss: lam * l / d / 2}
          - {x: 5.6, loss: zeta_v1}
          - {x: 9, loss: lam * l / d / 2}
          - {x: 9, loss: 1, velocity: 0}
  - valve: {on: p, at: 0.5, kind: valve}
  - dimension: {from: [2.2, 0.3], to: [9, 0.3], y: -0.9, label: [l, d]}
  - dimension: {from: [2.2, 1.9], to: [9, 3.5], x: 8.2, label: z}
  - group:
      only: solution
      parts:
        - label: {at: [0.68, 2.26], text: 1–1}
        - label: {at: [9.68, 3.86], text: 2–2}
        - line: {path: [[-0.4, 1.9], [11.4, 1.9]], style: axis, ends: "0"}

charts:
  - chart:
      only: solution
      height: 70
      x: {quantity: Q, to: 1.25 * Q}
      y: {quantity: H1, label: H}
      parts:
        - curve: {y: z + S1 * Q^2, label: n1}
        - curve: {y: z + S2 * Q^2, label: n2}
        - curve: {y: z + S3 * Q^2, label: n3}
        - point: {at: [Q, H1]}
        - point: {when: ask == heads, at: [Q, H2]}
        - point: {when: ask == heads, at: [Q, H3]}
        - point: {when: ask == flows, at: [Q2, H1]}
        - point: {when: ask == flows, at: [Q3, H1]}
