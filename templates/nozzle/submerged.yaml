format: 1
id: nozzle-submerged
title: {en: Flow through a submerged opening, uk: Витікання під рівень, ru: Истечение под уровень}
text:
  - en: "{{ liquid }} passes from the left chamber of a tank to the right one through {{ outlet }} below the surface. Both
      levels stay constant, and the velocities in the chambers are negligible. The submerged outlet has the same
      coefficients as in the open air."
    uk: З лівого відсіку бака {{ liquid }} перетікає під рівень у правий через {{ outlet.acc }}. Рівні сталі, швидкостями
      у відсіках знехтувати. Коефіцієнти витікання під рівень такі самі, як і в атмосферу.
    ru: Из левого отсека бака {{ liquid }} перетекает под уровень в правый через {{ outlet.acc }}. Уровни постоянны,
      скоростями в отсеках пренебречь. Коэффициенты истечения под уровень такие же, как и в атмосферу.
  - when: outlet in [orifice, converging]
    en: The jet’s velocity is that at its contracted section.
    uk: Швидкість витікання — це швидкість у стисненому перерізі струменя.
    ru: Скорость истечения — это скорость в сжатом сечении струи.
  - when: outlet == diverging
    en: They refer to the exit section.
    uk: Їх віднесено до вихідного перерізу.
    ru: Они отнесены к выходному сечению.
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
  - when: ask != flow
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet: {table: outlets}
  chambers: {options: [open, gauge, gauges, vacuum]}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  d:   {is: outlet-diameter, draw: 30 .. 100 step 2}
  H1:
    is: head
    name: {en: depth of the outlet’s axis on the left, uk: глибина осі отвору в лівому відсіку, ru: глубина оси отверстия в левом отсеке}
    draw: 1.20 .. 4.00 step 0.05
  H2:
    is: head
    name: {en: depth of the outlet’s axis on the right, uk: глибина осі отвору в правому відсіку, ru: глубина оси отверстия в правом отсеке}
    draw: 0.60 .. 2.00 step 0.05
  p1:  {is: left-chamber-pressure, draw: {when chambers != open: 4 .. 25 step 1}}
  p2:  {is: right-chamber-pressure, draw: {when chambers == gauges: 3 .. 15 step 1}}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2, mmHg], draw: {when chambers == vacuum: 3 .. 12 step 1}}
  phi: {is: velocity-coefficient, lookup: outlet.phi}
  mu:  {is: discharge-coefficient, lookup: outlet.mu}
  H0:  {is: effective-head}
  A:   {is: outlet-area}
  v:   {is: outlet-velocity}
  Q:   {is: flow-rate}

equations:
  vacuum:
    when chambers == vacuum: p2 = -p_v
  bernoulli:
    when chambers == open: H0 = H1 - H2
    when chambers == gauge: H0 = H1 - H2 + p1 / (rho * g)
    otherwise: H0 = H1 - H2 + (p1 - p2) / (rho * g)
  torricelli: v = phi * sqrt(2 * g * H0)
  A: A = pi * d^2 / 4
  outflow: Q = mu * A * sqrt(2 * g * H0)

require:
  - H1 >= H2 + 0.3 m  # the left level is drawn higher
  - d <= 0.1 * min(H0, H2)
  # The table's coefficients hold, and no nozzle cavitates.
  - d * sqrt(2 * g * H0) / liquid.viscosity(T) >= 100000
  - rho * g * H0 <= 0.7 * (p_atm - liquid.vapour(T))
  - when outlet == diverging: 2 * rho * g * H0 <= 0.7 * (p_atm - liquid.vapour(T))

asks:
  flow: {find: [v, Q]}
  diameter: {give: [Q], find: [v, d]}
  level: {give: [Q], find: [v, H1]}
  pressure: {when: chambers != open, give: [Q], find: [v, p1]}

explain:
  - before: bernoulli
    say: outlet-submerged-sections
    law: bernoulli
    where:
      - z1 = H1
      - z2 = H2
      - when chambers == open: [p1 = p2 = 0: atmospheric]
      - when chambers == gauge: [p2 = 0: atmospheric]
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = H0: outlet-head-lost

mistakes:
  - id: not-submerged
    instead-of: bernoulli
    use:
      when chambers == open: H0 = H1
      when chambers == gauge: H0 = H1 + p1 / (rho * g)
      otherwise: H0 = H1 + (p1 - p2) / (rho * g)
    hint:
      en: The outlet is submerged, so the liquid in the right chamber presses back on it.
      uk: Отвір затоплений, тож рідина в правому відсіку створює протитиск.
      ru: Отверстие затоплено, поэтому жидкость в правом отсеке создаёт противодавление.
  - id: levels-only
    when: chambers != open
    instead-of: bernoulli
    use: H0 = H1 - H2
    hint:
      en: The pressures above the liquid count in the head too.
      uk: Не враховано різницю тисків над рідиною.
      ru: Не учтена разность давлений над жидкостью.
  - id: vacuum-sign
    instead-of: vacuum
    use: p2 = p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: ideal-liquid
    when: mu < 0.9 or ask != flow
    instead-of: outflow
    use: Q = A * sqrt(2 * g * H0)
    hint:
      en: A real outlet passes less than an ideal one. Use its discharge coefficient.
      uk: Не враховано коефіцієнт витрати.
      ru: Не учтён коэффициент расхода.

figure:
  - tank: {from: [0, 0], to: [4, 5.4], level: 4.5, closed: chambers != open, label: rho}
  - tank: {from: [4, 0], to: [8.6, 5.4], level: 3.2, closed: "chambers in [gauges, vacuum]"}
  - gauge: {when: chambers != open, at: [1.6, 5.4], label: p1}
  - gauge: {when: chambers == gauges, at: [6.4, 5.4], label: p2}
  - gauge: {when: chambers == vacuum, at: [6.4, 5.4], vacuum: yes, label: p_v}
  - nozzle: {at: [4, 1.2], shape: outlet, width: 0.45, jet: no, label: d}
  - line: {only: ticket, path: [[0, 1.2], [8.6, 1.2]], style: axis}
  - arrow: {from: [6.3, 1.2], direction: right, label: Q, side: above}
  - dimension: {from: [0, 4.5], to: [0, 1.2], x: -0.7, label: H1}
  - dimension: {from: [8.6, 3.2], to: [8.6, 1.2], x: 9.3, label: H2, side: right}
  - group:
      only: solution
      parts:
        - line: {path: [[0.7, 4.5], [3.5, 4.5]], style: dashed, ends: "1"}
        - line: {path: [[4.7, 3.2], [8.1, 3.2]], style: dashed, ends: "2"}
        - line: {path: [[-1.1, 1.2], [9.7, 1.2]], style: axis, ends: "0"}
