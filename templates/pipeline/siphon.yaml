format: 1
id: pipeline-siphon
title: {en: Siphon, uk: Сифон, ru: Сифонный трубопровод}
text:
  - en: A siphon carries {{ liquid }} from a large open tank {{ outlet }}. The levels are constant. Section C lies at the crest,
      just after the bend. The coefficient $zeta_in$ includes the strainer. Take the kinetic-energy coefficient as 1.
    uk: Сифоном {{ liquid }} перетікає з великого відкритого резервуара {{ outlet }}. Рівні сталі. Переріз C розташований у найвищій
      точці, одразу за поворотом. Коефіцієнт $zeta_in$ враховує сітку на вході. Коефіцієнт Коріоліса прийняти рівним 1.
    ru: По сифону {{ liquid }} перетекает из большого открытого резервуара {{ outlet }}. Уровни постоянны. Сечение C расположено в наивысшей
      точке, сразу за поворотом. Коэффициент $zeta_in$ учитывает сетку на входе. Коэффициент Кориолиса принять равным 1.
  - when: outlet == tank
    en: The loss coefficient of the exit is 1.
    uk: Коефіцієнт опору виходу дорівнює 1.
    ru: Коэффициент сопротивления выхода равен 1.
  - when: ask == head
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.
  - when: ask == crest
    en: The crest is to be as high as it can be without the vacuum at C exceeding $p_v$.
    uk: Найвищу точку треба підняти якнайвище, але так, щоб вакуум у перерізі C не перевищив $p_v$.
    ru: Наивысшую точку нужно поднять как можно выше, но так, чтобы вакуум в сечении C не превысил $p_v$.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  outlet:
    options:
      tank: {en: into a lower one, uk: в нижній резервуар, ru: в нижний резервуар}
      air: {en: into the air, uk: в атмосферу, ru: в атмосферу}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  H:   {is: head, draw: 1.5 .. 6.0 step 0.1}
  z:
    is: height
    symbol: z
    name: {en: height of the crest above the upper level, uk: висота перерізу C над верхнім рівнем, ru: высота сечения C над верхним уровнем}
    draw: 1.5 .. 5.0 step 0.1
  d:   {is: bore, draw: [50, 65, 80, 100, 125, 150]}
  l1:  {is: pipe-length, name: {en: length up to C, uk: довжина труби до перерізу C, ru: длина трубы до сечения C}, draw: 5 .. 15 step 1}
  l2:  {is: pipe-length, name: {en: length after C, uk: довжина труби за перерізом C, ru: длина трубы за сечением C}, draw: 10 .. 30 step 1}
  lam: {is: friction-factor, draw: 0.022 .. 0.034 step 0.002}
  zeta_in: {is: pipeline-entrance-coefficient, draw: 2.0 .. 6.0 step 0.5}
  zeta_b:  {is: pipeline-bend-coefficient, draw: [0.2, 0.3, 0.4]}
  zeta_s:
    is: pipeline-system-coefficient
    name:
      en: sum of all the coefficients, with 1 for the outlet
      uk: коефіцієнт опору системи з урахуванням виходу
      ru: коэффициент сопротивления системы с учётом выхода
  v:   {is: mean-velocity}
  Q:   {is: flow-rate}
  h1:  {is: head-loss, symbol: h_1, name: {en: head loss up to C, uk: втрати напору до перерізу C, ru: потери напора до сечения C}}
  p_v: {is: vacuum-reading, name: {en: vacuum at C, uk: вакуум у перерізі C, ru: вакуум в сечении C}}

equations:
  zeta_s: zeta_s = zeta_in + zeta_b + lam * (l1 + l2) / d + 1
  bernoulli: H = zeta_s * v^2 / (2 * g)
  continuity: Q = v * pi * d^2 / 4
  darcy-weisbach: h1 = (zeta_in + zeta_b + lam * l1 / d) * v^2 / (2 * g)
  bernoulli 2: p_v = rho * g * (z + v^2 / (2 * g) + h1)

possible:
  - l1 >= z
  - l2 >= z + H
  - p_atm - p_v > liquid.vapour(T)

require:
  - 1 m/s <= v <= 4 m/s
  - v * d >= 10000 * liquid.viscosity(T)
  - lam >= 0.3164 / (v * d / liquid.viscosity(T))^0.25  # no pipe is smoother than a smooth one
  - l1 >= z + 2 m
  - l2 >= z + H + 2 m
  - p_atm - p_v >= liquid.vapour(T) + 25 kPa  # well short of breaking the column

asks:
  flow: {find: [v, Q, p_v]}
  crest: {give: [p_v], find: [v, Q, z]}
  head: {give: [Q], find: [v, H, p_v]}

explain:
  - before: bernoulli
    when: outlet == tank
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = zeta_s * v^2 / (2 * g): pipeline-with-exit
  - before: bernoulli
    when: outlet == air
    say:
      en: Take section 1–1 at the surface in the tank, section 2–2 at the outlet, and the datum 0–0 through the outlet’s centre.
      uk: Переріз 1–1 проведемо по вільній поверхні в резервуарі, переріз 2–2 — на виході з труби, а площину порівняння 0–0 — через центр виходу.
      ru: Сечение 1–1 проведём по свободной поверхности в резервуаре, сечение 2–2 — на выходе из трубы, а плоскость сравнения 0–0 — через центр выхода.
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1: turbulent
      - h_w = (zeta_in + zeta_b + lam * (l1 + l2) / d) * v^2 / (2 * g): friction-and-local
  - before: bernoulli 2
    say:
      en: For the crest, take sections 1–1 and C–C, with the datum 0–0.
      uk: Для найвищої точки візьмемо перерізи 1–1 і C–C та площину порівняння 0–0.
      ru: Для наивысшей точки возьмём сечения 1–1 и C–C и плоскость сравнения 0–0.
    law: bernoulli
    sections: ["1", C]
    where:
      - z1 = H
      - z2 = H + z
      - p1 = 0: atmospheric
      - p2 = -p_v
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1: turbulent
      - h_w = h1

mistakes:
  - id: rising-leg-only
    instead-of: zeta_s
    use: zeta_s = zeta_in + zeta_b + lam * l1 / d + 1
    hint:
      en: The head is spent along the whole siphon.
      uk: Напір витрачається на всій довжині сифона.
      ru: Напор расходуется на всей длине сифона.
  - id: no-velocity-head
    instead-of: bernoulli 2
    use: p_v = rho * g * (z + h1)
    hint:
      en: The liquid at the crest has a velocity head.
      uk: Не враховано швидкісний напір у перерізі C.
      ru: Не учтён скоростной напор в сечении C.
  - id: whole-loss
    instead-of: darcy-weisbach
    use: h1 = (zeta_in + zeta_b + lam * (l1 + l2) / d) * v^2 / (2 * g)
    hint:
      en: Only the losses before the crest add to its vacuum.
      uk: На вакуум у перерізі C впливають лише втрати до цього перерізу.
      ru: На вакуум в сечении C влияют только потери до этого сечения.

figure:
  - tank: {from: [0, 1.7], to: [3.2, 4.4], level: 4, mark: 0.4}
  - tank: {when: outlet == tank, from: [7.4, -0.8], to: [10.8, 1.4], level: 1, mark: 10.2}
  - pipe:
      when: outlet == tank
      id: p
      path: [[1, 2.4], [4, 6.7], [9.7, 0.2]]
      flow: Q
      heads:
        only: solution
        energy: &energy {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: &piezometric {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        legend: [0, -1.2]
        top: 4
        bottom: 1
        stations:
          - {x: 1}
          - &entrance {x: 1, loss: zeta_in, velocity: 1}
          - &rise {x: 4, loss: lam * l1 / d}
          - &bend {x: 4, loss: zeta_b}
          - {x: 9.7, loss: lam * l2 / d}
  - pipe:
      when: outlet == air
      id: p
      path: [[1, 2.4], [4, 6.7], [9, 1]]
      flow: Q
      jet: yes
      heads:
        only: solution
        energy: *energy
        piezometric: *piezometric
        legend: [0, -1.2]
        top: 4
        bottom: 1
        stations: [{x: 1}, *entrance, *rise, *bend, {x: 9, loss: lam * l2 / d}]
  - filter: {on: p, at: 0}
  - section: {on: p, at: [4.15, 6.5]}
  - label: {at: [4.5, 7.4], text: C}
  - label: {at: [1.8, 5.5], text: [l1, d]}
  - label: {at: [6.9, 5], text: [l2, d]}
  - dimension: {from: [3.2, 4], to: [4, 6.5], x: 11.5, label: z}
  - dimension: {from: [3.2, 4], to: [9, 1], x: 11.5, label: H}
  - group:
      only: solution
      parts:
        - line: {path: [[-0.2, 4], [3.4, 4]], style: dashed, ends: "1"}
        - line: {when: outlet == tank, path: [[7.2, 1], [11, 1]], style: dashed, ends: "2"}
        - line: {when: outlet == air, path: [[8.5, 0.5], [9.5, 1.5]], style: dashed, ends: "2"}
        - line: {path: [[-0.2, 1], [12, 1]], style: axis, ends: "0"}
