format: 1
id: nozzle-two-tanks
title: {en: Steady flow through two chambers, uk: Усталене перетікання через два відсіки, ru: Установившееся перетекание через два отсека}
text:
  - en: "{{ liquid }} passes from the left chamber of a tank to the right one through {{ outlet1 }} (1) below the surface,
      and leaves into the open air through {{ outlet2 }} (2) in the bottom. Both levels stay constant, and the velocities in
      the chambers are negligible. The submerged outlet has the same coefficients as in the open air."
    uk: З лівого відсіку бака {{ liquid }} перетікає під рівень у правий через {{ outlet1.acc }} (1), а звідти витікає
      в атмосферу через {{ outlet2.acc }} (2) у дні. Рівні сталі, швидкостями у відсіках знехтувати. Коефіцієнти витікання
      під рівень такі самі, як і в атмосферу.
    ru: Из левого отсека бака {{ liquid }} перетекает под уровень в правый через {{ outlet1.acc }} (1), а оттуда вытекает
      в атмосферу через {{ outlet2.acc }} (2) в дне. Уровни постоянны, скоростями в отсеках пренебречь. Коэффициенты
      истечения под уровень такие же, как и в атмосферу.
  - when: chambers == open
    en: Both chambers are open.
    uk: Обидва відсіки відкриті.
    ru: Оба отсека открыты.
  - when: chambers == gauge
    en: The left chamber is closed and the right one is open.
    uk: Лівий відсік закритий, правий — відкритий.
    ru: Левый отсек закрыт, правый открыт.
  - when: chambers in [gauges, vacuum]
    en: Both chambers are closed.
    uk: Обидва відсіки закриті.
    ru: Оба отсека закрыты.
  - when: ask == check
    en: The coefficients hold if each Reynolds number, based on the velocity of an ideal liquid, is at least 100 000. Check this.
    uk: Коефіцієнти витікання застосовні, якщо числа Рейнольдса, обчислені за теоретичною швидкістю, не менші за 100 000. Перевірити це.
    ru: Коэффициенты истечения применимы, если числа Рейнольдса, вычисленные по теоретической скорости, не меньше 100 000. Проверить это.
  - when: ask == levels
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet1: {table: outlets, from: [orifice, external-cylinder, internal-cylinder, converging, conoidal]}
  outlet2: {table: outlets, from: [external-cylinder, converging]}
  chambers: {options: [open, gauge, gauges, vacuum]}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  d1:  {is: outlet-1-diameter, draw: 30 .. 70 step 5}
  d2:  {is: outlet-2-diameter, draw: 30 .. 60 step 5}
  l2:  {is: length, name: {en: length of nozzle 2, uk: довжина насадка 2, ru: длина насадка 2}, unit: mm, draw: 100 .. 220 step 10}
  z1:
    is: height
    symbol: z_1
    name: {en: height of outlet 1 above the bottom, uk: висота осі отвору 1 над дном, ru: высота оси отверстия 1 над дном}
    draw: 0.30 .. 0.70 step 0.05
  H1:
    is: head
    name: {en: depth of outlet 1 in the left chamber, uk: глибина осі отвору 1 у лівому відсіку, ru: глубина оси отверстия 1 в левом отсеке}
  H2:
    is: head
    name: {en: depth of the liquid in the right chamber, uk: глибина рідини в правому відсіку, ru: глубина жидкости в правом отсеке}
    draw: 1.00 .. 2.50 step 0.05
  p1:  {is: left-chamber-pressure, draw: {when chambers == open: 0, otherwise: 4 .. 25 step 1}}
  p2:  {is: right-chamber-pressure, draw: {when chambers == gauges: 3 .. 15 step 1, "when chambers in [open, gauge]": 0}}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2], draw: {when chambers == vacuum: 2.0 .. 8.0 step 0.5}}
  mu1: {is: outlet-1-coefficient, lookup: outlet1.mu}
  mu2: {is: outlet-2-coefficient, lookup: outlet2.mu}
  A1:  {is: outlet-1-area}
  A2:  {is: outlet-2-area}
  H01: {is: outlet-1-head}
  H02: {is: outlet-2-head}
  Q:   {is: flow-rate}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Re1: {is: reynolds-number}
  Re2: {is: reynolds-number}

equations:
  vacuum:
    when chambers == vacuum: p2 = -p_v
  H02:
    when chambers in [open, gauge]: H02 = H2 + l2
    otherwise: H02 = H2 + l2 + p2 / (rho * g)
  A2: A2 = pi * d2^2 / 4
  outflow 2: Q = mu2 * A2 * sqrt(2 * g * H02)
  A1: A1 = pi * d1^2 / 4
  outflow 1: Q = mu1 * A1 * sqrt(2 * g * H01)
  bernoulli:
    when chambers == open: H01 = H1 + z1 - H2
    when chambers == gauge: H01 = H1 + z1 - H2 + p1 / (rho * g)
    otherwise: H01 = H1 + z1 - H2 + (p1 - p2) / (rho * g)
  Re1: Re1 = d1 * sqrt(2 * g * H01) / nu
  Re2: Re2 = d2 * sqrt(2 * g * H02) / nu

require:
  - 3 * d2 <= l2 <= 4.5 * d2
  - H2 + 0.3 m <= H1 + z1 <= 5 m  # the left level is drawn higher
  - H2 - z1 >= 0.5 m
  - z1 >= 5 * d1  # the bottom does not affect the contraction
  - d1 <= 0.1 * H01
  - d2 <= 0.1 * H02
  # The table's coefficients hold, and no nozzle cavitates.
  - d1 * sqrt(2 * g * H01) / liquid.viscosity(T) >= 100000
  - d2 * sqrt(2 * g * H02) / liquid.viscosity(T) >= 100000
  - rho * g * max(H01, H02) <= 0.7 * (p_atm - liquid.vapour(T))

asks:
  left-level: {find: [Q, H1]}
  levels: {give: [Q], find: [H2, H1]}
  bore: {give: [H1], find: [Q, d1]}
  flow: {give: [H1], find: [H2, Q]}
  check: {find: [Q, H1, Re1, Re2]}

explain:
  - before: bernoulli
    say:
      en: Take sections A–A and B–B at the surfaces in the left and right chambers, and the datum 0–0 on the bottom.
      uk: Перерізи A–A і B–B проведемо по вільних поверхнях у лівому та правому відсіках, а площину порівняння 0–0 — по дну.
      ru: Сечения A–A и B–B проведём по свободным поверхностям в левом и правом отсеках, а плоскость сравнения 0–0 — по дну.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = H1 + z1
      - z2 = H2
      - when chambers == open: [p1 = p2 = 0: atmospheric]
      - when chambers == gauge: [p1 = p1, p2 = 0: atmospheric]
      - "when chambers in [gauges, vacuum]": [p1 = p1, p2 = p2]
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = H01: outlet-head-lost
assume:
  - {when: ask == check, that: Re1 >= 100000 and Re2 >= 100000, so: outlet-table-holds}

mistakes:
  - id: not-submerged
    instead-of: bernoulli
    use: H01 = H1 + (p1 - p2) / (rho * g)
    hint:
      en: Outlet 1 is submerged, so the liquid in the right chamber presses back on it.
      uk: Отвір 1 затоплений, тож рідина в правому відсіку створює протитиск.
      ru: Отверстие 1 затоплено, поэтому жидкость в правом отсеке создаёт противодавление.
  - id: different-datums
    instead-of: bernoulli
    use: H01 = H1 - H2 + (p1 - p2) / (rho * g)
    hint:
      en: Measure both levels from the same datum.
      uk: Обидва рівні слід відлічувати від однієї площини порівняння.
      ru: Оба уровня следует отсчитывать от одной плоскости сравнения.
  - id: pressure-sign
    when: chambers in [gauge, vacuum]
    instead-of: bernoulli
    use: H01 = H1 + z1 - H2 - (p1 - p2) / (rho * g)
    hint:
      en: Check whether the air’s pressure helps the flow through outlet 1 or hinders it.
      uk: Перевірте, сприяє тиск повітря перетіканню через отвір 1 чи протидіє йому.
      ru: Проверьте, помогает давление воздуха перетеканию через отверстие 1 или препятствует ему.
  - id: vacuum-sign
    instead-of: vacuum
    use: p2 = p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: levels-only
    when: chambers != open
    instead-of: bernoulli
    use: H01 = H1 + z1 - H2
    hint:
      en: The pressures above the two levels differ, and add to the head.
      uk: Не враховано різницю тисків над рівнями в камерах.
      ru: Не учтена разность давлений над уровнями в камерах.

figure:
  - size: {height: 74}
  - tank: {from: [0, 0], to: [4, 5.6], level: 4.7, closed: chambers != open, label: rho}
  - tank: {from: [4, 0], to: [8.6, 5.6], level: 3.4, closed: "chambers in [gauges, vacuum]", mark: 5.4}
  - gauge: {when: chambers != open, at: [1.6, 5.6], label: p1}
  - gauge: {when: chambers == gauges, at: [6.4, 5.6], label: p2}
  - gauge: {when: chambers == vacuum, at: [6.4, 5.6], vacuum: yes, label: p_v}
  - nozzle: {at: [4, 1.5], shape: outlet1, width: 0.45, jet: no, label: d1}
  - line: {path: [[0, 1.5], [5.7, 1.5]], style: axis}
  - arrow: {from: [5.8, 1.5], direction: right}
  - nozzle: {at: [7.2, 0], shape: outlet2, width: 0.4, direction: down, label: d2, flow: Q}
  - dimension: {from: [0, 4.7], to: [0, 1.5], x: -0.7, label: H1}
  - dimension: {from: [0, 1.5], to: [0, 0], x: -0.7, label: z1}
  - dimension: {from: [8.6, 3.4], to: [8.6, 0], x: 9.3, label: H2, side: right}
  - dimension: {when: outlet2 == external-cylinder, from: [8.6, 0], to: [7.4, -1.2], x: 9.3, label: l2, side: right}
  - dimension: {when: outlet2 == converging, from: [8.6, 0], to: [7.4, -1.12], x: 9.3, label: l2, side: right}
  - group:
      only: solution
      parts:
        - label: {at: [1.2, 5.06], text: A–A}
        - label: {at: [7.4, 3.76], text: B–B}
        - line: {path: [[-1.1, 0], [9.7, 0]], style: axis, ends: "0"}
