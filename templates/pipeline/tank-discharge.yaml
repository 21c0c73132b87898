format: 1
id: pipeline-tank-discharge
title: {en: Discharge from a closed tank, uk: Витікання із закритого бака через трубу, ru: Истечение из закрытого бака через трубу}
text:
  - en: "{{ liquid }} flows from a large closed tank through a pipe into the open air. The level and the pressure in the tank
      stay constant. The sum $zeta$ covers the entrance and the valve. The flow is turbulent; take the kinetic-energy
      coefficient as 1."
    uk: Із великого закритого бака {{ liquid }} витікає трубою в атмосферу. Рівень рідини й тиск у баку сталі. Сума $zeta$
      враховує вхід у трубу та вентиль. Режим руху турбулентний; коефіцієнт Коріоліса прийняти рівним 1.
    ru: Из большого закрытого бака {{ liquid }} вытекает по трубе в атмосферу. Уровень жидкости и давление в баке постоянны.
      Сумма $zeta$ учитывает вход в трубу и вентиль. Режим движения турбулентный; коэффициент Кориолиса принять равным 1.
  - when: ask != flow
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  T:    {is: temperature, draw: 10 .. 30 step 10}
  rho:  {is: density, lookup: liquid.density(T)}
  nu:   {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  p_m:  {is: gauge-reading, unit: [kPa, kgf/cm^2, bar], draw: 10 .. 100 step 2}
  h:
    is: height
    name: {en: level above the pipe’s axis, uk: рівень рідини над віссю труби, ru: уровень жидкости над осью трубы}
    draw: 1.0 .. 6.0 step 0.1
  l:    {is: pipe-length, draw: 3 .. 20 step 1}
  d:    {is: bore, draw: [32, 40, 50, 65, 80, 100]}
  lam:  {is: friction-factor, draw: 0.022 .. 0.036 step 0.002}
  zeta: {is: loss-coefficient-sum, draw: 3.0 .. 6.0 step 0.5}
  H:
    is: effective-head
    name: {en: total head in the tank above the pipe’s axis, uk: повний напір у баку над віссю труби, ru: полный напор в баке над осью трубы}
  v:    {is: mean-velocity}
  Q:    {is: flow-rate}
  Re:   {is: reynolds-number}

equations:
  H: H = p_m / (rho * g) + h
  bernoulli: H = (1 + lam * l / d + zeta) * v^2 / (2 * g)
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu

possible:
  - p_atm + p_m > liquid.vapour(T)

require:
  - 1 m/s <= v <= 6 m/s
  - Re >= 10000
  - lam >= 0.3164 / Re^0.25  # no pipe is smoother than a smooth one
  - h >= 10 * d
  - p_atm + p_m > liquid.vapour(T)

asks:
  flow: {find: [H, v, Q]}
  pressure: {give: [Q], find: [v, H, p_m]}
  level: {give: [Q], find: [v, H, h]}

explain:
  - before: [H, bernoulli]
    say: pipeline-surface-and-outlet
    law: bernoulli
    where:
      - z1 = h
      - z2 = 0: on-datum
      - p1 = p_m
      - p2 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1: turbulent
      - h_w = (lam * l / d + zeta) * v^2 / (2 * g): friction-and-local

mistakes:
  - id: no-velocity-head
    instead-of: bernoulli
    use: H = (lam * l / d + zeta) * v^2 / (2 * g)
    hint:
      en: The jet carries away its velocity head.
      uk: Не враховано швидкісний напір на виході з труби.
      ru: Не учтён скоростной напор на выходе из трубы.
  - id: no-local-losses
    instead-of: bernoulli
    use: H = (1 + lam * l / d) * v^2 / (2 * g)
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: no-tank-pressure
    instead-of: H
    use: H = h
    hint:
      en: The pressure in the tank adds to the head.
      uk: Не враховано напір від тиску в баку.
      ru: Не учтён напор от давления в баке.

figure:
  - tank: {from: [0, 0], to: [3.4, 5], level: 3.9, closed: yes, label: rho}
  - gauge: {at: [1.2, 5], label: p_m}
  - pipe:
      id: p
      path: [[3.4, 0.8], [10, 0.8]]
      flow: Q
      jet: yes
      axis: yes
      heads:
        only: solution
        energy: {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 6
        bottom: 0.8
        stations:
          - {x: 3.4}
          - {x: 3.4, loss: 0.1 * zeta, velocity: 1}
          - {x: 7.36, loss: 0.6 * lam * l / d}
          - {x: 7.36, loss: 0.9 * zeta}
          - {x: 10, loss: 0.4 * lam * l / d}
  - valve: {on: p, at: 0.6, kind: globe}
  - dimension: {from: [3.4, 0.5], to: [10, 0.5], y: -0.7, label: [l, d]}
  - dimension: {from: [0, 3.9], to: [3.4, 0.8], x: -0.7, label: h}
  - group:
      only: solution
      parts:
        - label: {at: [1.1, 4.26], text: 1–1}
        - line: {path: [[10, 0.2], [10, 1.4]], style: dashed, ends: "2"}
        - line: {path: [[-1.1, 0.8], [12, 0.8]], style: axis, ends: "0"}
