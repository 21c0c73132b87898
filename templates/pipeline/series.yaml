format: 1
id: pipeline-series
title: {en: Pipes in series, uk: Послідовне з’єднання труб, ru: Последовательное соединение труб}
text:
  - en: Three long pipes in series carry water from one open tank to another. The levels are constant. Neglect the local losses
      and the velocity heads.
    uk: Трьома послідовно з’єднаними довгими трубами вода перетікає з одного відкритого резервуара в інший. Рівні сталі.
      Місцевими втратами та швидкісними напорами знехтувати.
    ru: По трём последовательно соединённым длинным трубам вода перетекает из одного открытого резервуара в другой. Уровни
      постоянны. Местными потерями и скоростными напорами пренебречь.

quantities:
  order: {options: [narrowing, neck]}  # whether the last pipe or the middle one is the narrowest
  Q:    {is: flow-rate, unit: [L/s, m^3/h], draw: 6 .. 50 step 0.5}
  l1:   {is: pipe-length, draw: 150 .. 500 step 10}
  d1:   {is: bore, draw: [125, 150, 200, 250]}
  lam1: {is: friction-factor, draw: 0.022 .. 0.026 step 0.001}
  l2:   {is: pipe-length, draw: 100 .. 400 step 10}
  d2:   {is: bore, draw: {when order == narrowing: &middle [100, 125, 150, 200], otherwise: &narrow [80, 100, 125, 150]}}
  lam2: {is: friction-factor, draw: {when order == narrowing: &mean [0.026, 0.027, 0.028], otherwise: &rough [0.028, 0.029, 0.030]}}
  l3:   {is: pipe-length, draw: 100 .. 400 step 10}
  d3:   {is: bore, draw: {when order == narrowing: *narrow, otherwise: *middle}}
  lam3: {is: friction-factor, draw: {when order == narrowing: *rough, otherwise: *mean}}
  S1:   {is: pipeline-resistance}
  S2:   {is: pipeline-resistance}
  S3:   {is: pipeline-resistance}
  H:    {is: pipeline-level-difference}
  h1:   {is: head-loss, symbol: h_1, name: {en: head loss in pipe 1, uk: втрати напору в трубі 1, ru: потери напора в трубе 1}}
  h2:   {is: head-loss, symbol: h_2, name: {en: head loss in pipe 2, uk: втрати напору в трубі 2, ru: потери напора в трубе 2}}
  h3:   {is: head-loss, symbol: h_3, name: {en: head loss in pipe 3, uk: втрати напору в трубі 3, ru: потери напора в трубе 3}}

equations:
  darcy-weisbach:   S1 = 8 * lam1 * l1 / (g * pi^2 * d1^5)
  darcy-weisbach 2: S2 = 8 * lam2 * l2 / (g * pi^2 * d2^5)
  darcy-weisbach 3: S3 = 8 * lam3 * l3 / (g * pi^2 * d3^5)
  pipeline-series: H = (S1 + S2 + S3) * Q^2
  h1: h1 = S1 * Q^2
  h2: h2 = S2 * Q^2
  h3: h3 = S3 * Q^2

possible:
  - when order == narrowing: d1 > d2 > d3
  - when order == neck: d1 > d3 > d2

require:
  - when order == narrowing: d1 > d2 > d3
  - when order == neck: d1 > d3 > d2
  - d1 <= 2 * min(d2, d3)
  - 4 * Q / (pi * d1^2) >= 0.5 m/s
  - 4 * Q / (pi * min(d2, d3)^2) <= 2.5 m/s
  - 3 m <= H <= 40 m

asks:
  head: {find: [h1, h2, H]}
  flow: {give: [H], find: [Q, h1, h2]}

explain:
  - before: pipeline-series
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = (S1 + S2 + S3) * Q^2

mistakes:
  - id: narrowest-only
    instead-of: pipeline-series
    use: H = max(S2, S3) * Q^2
    hint:
      en: The wider pipes lose head too.
      uk: Напір втрачається і в ширших трубах.
      ru: Напор теряется и в более широких трубах.
  - id: as-parallel
    instead-of: pipeline-series
    use: H = Q^2 / (1 / sqrt(S1) + 1 / sqrt(S2) + 1 / sqrt(S3))^2
    hint:
      en: The whole flow passes through each of the pipes.
      uk: Через кожну з труб проходить уся витрата.
      ru: Через каждую из труб проходит весь расход.

figure:
  - tank: {from: [0, 0], to: [1.8, 5.8], level: 5.2}
  - tank: {from: [10.2, 0], to: [12, 2.7], level: 2}
  - pipe:
      when: order == narrowing
      path: &axis [[1.8, 0.9], [4.6, 0.9], [4.6, 0.9], [7.4, 0.9], [7.4, 0.9], [10.2, 0.9]]
      width: [0.95, 0.95, 0.65, 0.65, 0.38, 0.38]
      flow: Q
      heads: &heads
        only: solution
        energy: {en: energy and piezometric lines, uk: напірна і п’єзометрична лінії, ru: напорная и пьезометрическая линии}
        top: 5.2
        bottom: 2
        stations: [{x: 1.8}, {x: 4.6, loss: h1}, {x: 7.4, loss: h2}, {x: 10.2, loss: h3}]
  - pipe: {when: order == neck, path: *axis, width: [0.95, 0.95, 0.38, 0.38, 0.65, 0.65], flow: Q, heads: *heads}
  - dimension: {from: [1.8, 0.4], to: [4.6, 0.4], y: -0.9, label: [l1, d1]}
  - dimension: {from: [4.6, 0.4], to: [7.4, 0.55], y: -0.9, label: [l2, d2]}
  - dimension: {from: [7.4, 0.55], to: [10.2, 0.55], y: -0.9, label: [l3, d3]}
  - dimension: {from: [1.8, 5.2], to: [12, 2], x: 12.6, label: H}
  - group:
      only: solution
      parts:
        - label: {at: [0.6, 5.56], text: 1–1}
        - label: {at: [10.8, 2.36], text: 2–2}
        - line: {path: [[-0.4, 2], [13, 2]], style: axis, ends: "0"}
