format: 1
id: nozzle-pressure-driven
title: {en: Submerged flow driven by pressure, uk: Перетікання під дією різниці тисків, ru: Перетекание под действием разности давлений}
text:
  - when: ask != diverging
    en: "{{ liquid }} passes from the left chamber of a tank to the right one through {{ outlet }} below the surface."
    uk: З лівого відсіку бака {{ liquid }} перетікає під рівень у правий через {{ outlet.acc }}.
    ru: Из левого отсека бака {{ liquid }} перетекает под уровень в правый через {{ outlet.acc }}.
  - when: ask == diverging
    en: "{{ liquid }} passes from the left chamber of a tank to the right one through {{ cone }} below the surface. The nozzle runs
      full. Its discharge coefficient refers to the inlet section, and the jet’s velocity is that at the exit."
    uk: З лівого відсіку бака {{ liquid }} перетікає під рівень у правий через {{ cone.acc }}, що працює повним перерізом. Коефіцієнт
      витрати віднесено до вхідного перерізу, а швидкість витікання — це швидкість на виході з насадка.
    ru: Из левого отсека бака {{ liquid }} перетекает под уровень в правый через {{ cone.acc }}, работающий полным сечением. Коэффициент
      расхода отнесён к входному сечению, а скорость истечения — это скорость на выходе из насадка.
  - en: The levels and the pressures stay constant, and the velocities in the chambers are negligible. The submerged outlet has the same
      coefficients as in the open air.
    uk: Рівні й тиски сталі, швидкостями у відсіках знехтувати. Коефіцієнти витікання під рівень такі самі, як і в атмосферу.
    ru: Уровни и давления постоянны, скоростями в отсеках пренебречь. Коэффициенты истечения под уровень такие же, как и в атмосферу.
  - when: drive == gauge
    en: The left chamber is under pressure, and the right one is open.
    uk: У лівому відсіку надлишковий тиск, правий відкритий.
    ru: В левом отсеке избыточное давление, правый открыт.
  - when: drive == vacuum
    en: The left chamber is open, and the right one is under vacuum.
    uk: Лівий відсік відкритий, у правому вакуум.
    ru: Левый отсек открыт, в правом вакуум.
  - when: drive == both
    en: The left chamber is under pressure, and the right one under vacuum.
    uk: У лівому відсіку надлишковий тиск, у правому — вакуум.
    ru: В левом отсеке избыточное давление, в правом — вакуум.
  - when: levels == equal
    en: The two levels are the same.
    uk: Рівні у відсіках однакові.
    ru: Уровни в отсеках одинаковы.
  - when: ask != diverging and outlet in [orifice, converging]
    en: The jet’s velocity is that at its contracted section.
    uk: Швидкість витікання — це швидкість у стисненому перерізі струменя.
    ru: Скорость истечения — это скорость в сжатом сечении струи.
  - when: ask in [diameter, pressure]
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet: {table: outlets, from: [orifice, external-cylinder, internal-cylinder, converging, conoidal]}
  cone: {table: diverging-nozzles}
  drive: {options: [gauge, vacuum, both]}
  levels: {options: [against, equal, along]}  # whether the levels hinder the flow or help it
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  d:   {is: outlet-diameter, draw: {when ask != diverging: 30 .. 100 step 2}}
  d_in: {is: nozzle-inlet-diameter, draw: {when ask == diverging: 30 .. 100 step 2}}
  H1:
    is: head
    name: {en: depth of the outlet’s axis on the left, uk: глибина осі отвору в лівому відсіку, ru: глубина оси отверстия в левом отсеке}
    draw: {when levels == against: &low 0.80 .. 1.50 step 0.05, when levels == along: &high 1.50 .. 2.60 step 0.05}
  H2:
    is: head
    name: {en: depth of the outlet’s axis on the right, uk: глибина осі отвору в правому відсіку, ru: глубина оси отверстия в правом отсеке}
    draw: {when levels == against: *high, when levels == along: *low}
  p_m: {is: gauge-reading, unit: [kPa, kgf/cm^2], draw: {when drive != vacuum: 10 .. 40 step 1}}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2, mmHg], draw: {when drive != gauge: 8 .. 30 step 1}}
  phi: {is: velocity-coefficient, lookup: {when ask == diverging: cone.phi, otherwise: outlet.phi}}
  mu:  {is: discharge-coefficient, lookup: {when ask == diverging: cone.mu, otherwise: outlet.mu}}
  dp:
    is: pressure-loss
    name: {en: difference of the pressures above the liquid, uk: різниця тисків над рідиною, ru: разность давлений над жидкостью}
  H0:  {is: effective-head}
  A:   {is: outlet-area}
  A_in:
    is: outlet-area
    symbol: {en: A_in, uk: ω_вх, ru: ω_вх}
    name: {en: inlet area, uk: площа вхідного перерізу, ru: площадь входного сечения}
  v:   {is: outlet-velocity}
  Q:   {is: flow-rate}

equations:
  dp:
    when drive == gauge: dp = p_m
    when drive == vacuum: dp = p_v
    otherwise: dp = p_m + p_v
  bernoulli:
    when levels == equal: H0 = dp / (rho * g)
    otherwise: H0 = H1 - H2 + dp / (rho * g)
  torricelli: v = phi * sqrt(2 * g * H0)
  A: {when ask != diverging: A = pi * d^2 / 4}
  A_in: {when ask == diverging: A_in = pi * d_in^2 / 4}
  outflow:
    when ask == diverging: Q = mu * A_in * sqrt(2 * g * H0)
    otherwise: Q = mu * A * sqrt(2 * g * H0)

possible:
  - when levels == against: H1 < H2
  - when levels == along: H2 < H1
  - when drive != gauge: p_atm - p_v > liquid.vapour(T)

require:
  - when levels != equal: [abs(H1 - H2) >= 0.4 m, "d <= 0.1 * min(H1, H2)", "d_in <= 0.1 * min(H1, H2)"]
  - d <= 0.1 * H0
  - d_in <= 0.1 * H0
  # The table's coefficients hold, and no nozzle cavitates.
  - d * sqrt(2 * g * H0) / liquid.viscosity(T) >= 100000
  - d_in * sqrt(2 * g * H0) / liquid.viscosity(T) >= 100000
  - when drive == gauge: rho * g * H0 <= 0.7 * (p_atm - liquid.vapour(T))
  - when drive != gauge: rho * g * H0 <= 0.7 * (p_atm - p_v - liquid.vapour(T))

asks:
  flow: {find: [v, Q]}
  diameter: {give: [Q], find: [v, d]}
  pressure: {when: drive != vacuum, give: [Q], find: [v, p_m]}
  diverging: {find: [v, Q]}

explain:
  - before: bernoulli
    say: outlet-submerged-sections
    law: bernoulli
    where:
      - when levels == equal: [z1 = z2: same-height]
      - when levels != equal: [z1 = H1, z2 = H2]
      - when drive == gauge: [p1 = p_m, p2 = 0: atmospheric]
      - when drive == vacuum: [p1 = 0: atmospheric, p2 = -p_v]
      - when drive == both: [p1 = p_m, p2 = -p_v]
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = H0: outlet-head-lost

mistakes:
  - id: pressures-only
    when: levels != equal
    instead-of: bernoulli
    use: H0 = dp / (rho * g)
    hint:
      en: The difference of the levels counts in the head too.
      uk: Не враховано різницю рівнів у відсіках.
      ru: Не учтена разность уровней в отсеках.
  - id: levels-sign
    when: levels == against
    instead-of: bernoulli
    use: H0 = H2 - H1 + dp / (rho * g)
    hint:
      en: The higher level is on the side that the liquid flows to, so it hinders the flow.
      uk: Вищий рівень — у відсіку, куди тече рідина, тож він протидіє перетіканню.
      ru: Более высокий уровень — в отсеке, куда течёт жидкость, поэтому он препятствует перетеканию.
  - id: vacuum-sign
    when: drive == both
    instead-of: dp
    use: dp = p_m - p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: exit-velocity-at-inlet
    when: ask == diverging
    instead-of: outflow
    use: Q = v * A_in
    hint:
      en: The jet leaves through a section that is wider than the inlet.
      uk: Вихідний переріз насадка більший за вхідний, тож швидкості в них різні.
      ru: Выходное сечение насадка больше входного, поэтому скорости в них разные.
  - id: no-half
    instead-of: [torricelli, outflow]
    use:
      - v = phi * sqrt(g * H0)
      - {when ask == diverging: Q = mu * A_in * sqrt(g * H0), otherwise: Q = mu * A * sqrt(g * H0)}
    hint:
      en: Check what stands under the root in Torricelli’s formula.
      uk: Перевірте підкореневий вираз у формулі Торрічеллі.
      ru: Проверьте подкоренное выражение в формуле Торричелли.

figure:
  - group:
      when: levels == against
      parts:
        - tank: {from: [0, 0], to: [4, 5.4], level: 3.2, closed: drive != vacuum, label: rho}
        - tank: {from: [4, 0], to: [8.6, 5.4], level: 4.4, closed: drive != gauge}
        - point: {id: left, at: [0, 3.2], hidden: yes}
        - point: {id: right, at: [8.6, 4.4], hidden: yes}
  - group:
      when: levels == equal
      parts:
        - tank: {from: [0, 0], to: [4, 5.4], level: 4, closed: drive != vacuum, label: rho}
        - tank: {from: [4, 0], to: [8.6, 5.4], level: 4, closed: drive != gauge}
        - point: {id: left, at: [0, 4], hidden: yes}
        - point: {id: right, at: [8.6, 4], hidden: yes}
  - group:
      when: levels == along
      parts:
        - tank: {from: [0, 0], to: [4, 5.4], level: 4.4, closed: drive != vacuum, label: rho}
        - tank: {from: [4, 0], to: [8.6, 5.4], level: 3.2, closed: drive != gauge}
        - point: {id: left, at: [0, 4.4], hidden: yes}
        - point: {id: right, at: [8.6, 3.2], hidden: yes}
  - gauge: {when: drive != vacuum, at: [1.6, 5.4], label: p_m}
  - gauge: {when: drive != gauge, at: [6.4, 5.4], vacuum: yes, label: p_v}
  - nozzle: {when: ask != diverging, at: [4, 1.2], shape: outlet, width: 0.45, jet: no, label: d}
  - nozzle: {when: ask == diverging, at: [4, 1.2], shape: diverging, width: 0.55, jet: no}
  - dimension: {when: ask == diverging, from: [4, 0.98], to: [4, 1.42], x: 3.4, kind: diameter, label: d_in}
  - line: {only: ticket, path: [[0, 1.2], [8.6, 1.2]], style: axis}
  - arrow: {from: [6.3, 1.2], direction: right, label: Q, side: above}
  - dimension: {when: levels != equal, from: left, to: [0, 1.2], x: -0.7, label: H1}
  - dimension: {when: levels != equal, from: right, to: [8.6, 1.2], x: 9.3, label: H2, side: right}
  - group:
      only: solution
      parts:
        - line: {path: [{from: left, direction: right, distance: 0.7}, {from: left, direction: right, distance: 3.3}], style: dashed, ends: "1"}
        - line: {path: [{from: right, direction: left, distance: 3.9}, {from: right, direction: left, distance: 0.7}], style: dashed, ends: "2"}
        - line: {path: [[-1.1, 1.2], [9.7, 1.2]], style: axis, ends: "0"}
