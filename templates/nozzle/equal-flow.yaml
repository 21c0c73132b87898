format: 1
id: nozzle-equal-flow
title: {en: Equal flow through two outlets, uk: Однакова витрата через два отвори, ru: Одинаковый расход через два отверстия}
text:
  - when: layout == walls
    en: "{{ liquid }} flows from {{ tank }} tank into the open air through {{ outlet1 }} (1) and {{ outlet2 }} (2). Each
      must pass the same flow rate $Q$. The level stays constant, and the velocity in the tank is negligible."
    uk: Із {{ tank }} бака {{ liquid }} витікає в атмосферу через {{ outlet1.acc }} (1) і {{ outlet2.acc }} (2). Витрата $Q$
      через кожен із них має бути однаковою. Рівень сталий, швидкістю рідини в баку знехтувати.
    ru: Из {{ tank }} бака {{ liquid }} вытекает в атмосферу через {{ outlet1.acc }} (1) и {{ outlet2.acc }} (2). Расход $Q$
      через каждый из них должен быть одинаковым. Уровень постоянный, скоростью жидкости в баке пренебречь.
  - when: layout == cascade
    en: "{{ liquid }} flows from {{ tank }} tank through {{ outlet1 }} (1) and falls into a lower, open tank, which it leaves
      through {{ outlet2 }} (2). Both levels must stay constant. The velocities in the tanks are negligible."
    uk: Із {{ tank }} бака {{ liquid }} витікає через {{ outlet1.acc }} (1) і падає в нижній відкритий бак, а з нього
      витікає через {{ outlet2.acc }} (2). Рівні в обох баках мають бути сталими. Швидкостями рідини в баках знехтувати.
    ru: Из {{ tank }} бака {{ liquid }} вытекает через {{ outlet1.acc }} (1) и падает в нижний открытый бак, а из него
      вытекает через {{ outlet2.acc }} (2). Уровни в обоих баках должны быть постоянными. Скоростями жидкости в баках пренебречь.
  - when: layout == apart
    en: "{{ liquid }} flows into the open air from {{ tank }} tank through {{ outlet1 }} (1), and from a second tank, which is under
      vacuum, through {{ outlet2 }} (2). Each must pass the same flow rate $Q$. The levels and pressures stay constant, and the velocities
      in the tanks are negligible."
    uk: Із {{ tank }} бака {{ liquid }} витікає в атмосферу через {{ outlet1.acc }} (1), а з другого бака, у якому підтримують вакуум, —
      через {{ outlet2.acc }} (2). Витрата $Q$ через кожен із них має бути однаковою. Рівні й тиски сталі, швидкостями в баках знехтувати.
    ru: Из {{ tank }} бака {{ liquid }} вытекает в атмосферу через {{ outlet1.acc }} (1), а из второго бака, в котором поддерживают вакуум, —
      через {{ outlet2.acc }} (2). Расход $Q$ через каждый из них должен быть одинаковым. Уровни и давления постоянны, скоростями в баках пренебречь.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet1: {table: outlets, from: [orifice, external-cylinder, internal-cylinder, converging, conoidal]}
  outlet2: {table: outlets, from: [orifice, external-cylinder, internal-cylinder, converging, conoidal]}
  layout: {options: [walls, cascade, apart]}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:  {is: surface-pressure, unit: [kPa, kgf/cm^2], draw: {when tank == closed: 5 .. 30 step 1}}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2], draw: {when layout == apart: 2.0 .. 8.0 step 0.5}}
  H1:
    is: head
    name: {en: depth of outlet 1, uk: глибина занурення осі отвору 1, ru: глубина погружения оси отверстия 1}
    draw: 0.8 .. 2.5 step 0.1
  H2:
    is: head
    name: {en: depth of outlet 2, uk: глибина занурення осі отвору 2, ru: глубина погружения оси отверстия 2}
    draw: {when layout != cascade: 1.6 .. 4.5 step 0.1, otherwise: 0.8 .. 3.0 step 0.1}
  d1:  {is: outlet-1-diameter, draw: 30 .. 80 step 2}
  d2:  {is: outlet-2-diameter}
  mu1: {is: outlet-1-coefficient, lookup: outlet1.mu}
  mu2: {is: outlet-2-coefficient, lookup: outlet2.mu}
  H01: {is: outlet-1-head}
  H02: {is: outlet-2-head}
  A1:  {is: outlet-1-area}
  A2:  {is: outlet-2-area}
  Q:   {is: flow-rate, name: {en: flow rate through each outlet, uk: витрата через кожен отвір, ru: расход через каждое отверстие}}

equations:
  H01:
    when tank == closed: H01 = H1 + p0 / (rho * g)
    otherwise: H01 = H1
  A1: A1 = pi * d1^2 / 4
  outflow 1: Q = mu1 * A1 * sqrt(2 * g * H01)
  H02:
    when tank == closed and layout == walls: H02 = H2 + p0 / (rho * g)
    when layout == apart: H02 = H2 - p_v / (rho * g)
    otherwise: H02 = H2
  outflow 2: Q = mu2 * A2 * sqrt(2 * g * H02)
  A2: A2 = pi * d2^2 / 4

require:
  - abs(mu1 - mu2) >= 0.1  # the outlets differ
  - abs(d2 / d1 - 1) >= 0.06
  - when layout == walls: H2 >= H1 + 0.5 m
  - d1 <= 0.1 * H1
  - d2 <= 0.1 * min(H2, H02)
  # The table's coefficients hold, and no nozzle cavitates.
  - d1 * sqrt(2 * g * H01) / liquid.viscosity(T) >= 100000
  - d2 * sqrt(2 * g * H02) / liquid.viscosity(T) >= 100000
  - rho * g * max(H01, H02) <= 0.7 * (p_atm - liquid.vapour(T))

asks:
  bore: {when: layout != apart, find: [Q, d2]}
  depth: {when: layout != apart, give: [d2], find: [Q, H2]}
  vacuum: {when: layout == apart, find: [Q, d2]}

mistakes:
  - id: same-coefficient
    instead-of: outflow 2
    use: Q = mu1 * A2 * sqrt(2 * g * H02)
    hint:
      en: Each outlet has its own discharge coefficient.
      uk: Кожен отвір має свій коефіцієнт витрати.
      ru: У каждого отверстия свой коэффициент расхода.
  - id: no-half
    instead-of: [outflow 1, outflow 2]
    use: [Q = mu1 * A1 * sqrt(g * H01), Q = mu2 * A2 * sqrt(g * H02)]
    hint:
      en: Check what stands under the root in the discharge formula.
      uk: Перевірте підкореневий вираз у формулі витрати.
      ru: Проверьте подкоренное выражение в формуле расхода.
  - id: no-tank-pressure
    when: tank == closed
    instead-of: [H01, H02]
    use: [H01 = H1, H02 = H2]
    hint:
      en: The pressure in the closed tank adds to the head.
      uk: Не враховано напір від тиску в закритому баку.
      ru: Не учтён напор от давления в закрытом баке.
  - id: vacuum-sign
    when: layout == apart
    instead-of: H02
    use: H02 = H2 + p_v / (rho * g)
    hint:
      en: A vacuum above the liquid lowers the head.
      uk: Вакуум над рідиною зменшує напір.
      ru: Вакуум над жидкостью уменьшает напор.

figure:
  - group:
      when: layout == walls
      parts:
        - tank: {from: [0, 0], to: [5, 5.8], level: 4.9, closed: tank == closed, mark: 4.3}
        - gauge: {when: tank == closed, at: [2.5, 5.8], label: p0}
        - nozzle: {at: [0, 2.8], shape: outlet1, direction: left, label: d1, flow: Q}
        - nozzle: {at: [5, 1], shape: outlet2, label: d2, flow: Q}
        - line: {path: [[-0.2, 2.8], [2.1, 2.8]], style: axis}
        - line: {path: [[2.8, 1], [5.2, 1]], style: axis}
        - dimension: {from: [1.8, 4.9], to: [1.8, 2.8], label: H1}
        - dimension: {from: [3.2, 4.9], to: [3.2, 1], label: H2, side: right}
  - group:
      when: layout == cascade
      parts:
        - tank: {from: [0, 3.6], to: [3, 7.4], level: 6.7, closed: tank == closed}
        - gauge: {when: tank == closed, at: [1.2, 7.4], label: p0}
        - nozzle: {at: [3, 4.5], shape: outlet1, width: 0.36, jet: no, label: d1}
        - jet: {when: "outlet1 in [orifice, internal-cylinder]", from: [3, 4.5], to: [6.2, 2.7], width: 0.3}
        - jet: {when: "outlet1 in [external-cylinder, converging, conoidal]", from: [3.8, 4.5], to: [6.2, 2.7], width: 0.3}
        - tank: {from: [4.4, 0], to: [8, 3.2], level: 2.8, mark: 7.3}
        - nozzle: {at: [8, 0.9], shape: outlet2, width: 0.36, label: d2, flow: Q}
        - line: {path: [[0, 4.5], [3.2, 4.5]], style: axis}
        - line: {path: [[4.4, 0.9], [8.2, 0.9]], style: axis}
        - dimension: {from: [0, 6.7], to: [0, 4.5], x: -0.7, label: H1}
        - dimension: {from: [4.4, 2.8], to: [4.4, 0.9], x: 3.7, label: H2}
  - group:
      when: layout == apart
      parts:
        - tank: {from: [0, 0], to: [2.8, 5], level: &first "2 + 2 * H1 / max(H1, H2)", closed: tank == closed}
        - gauge: {when: tank == closed, at: [1.2, 5], label: p0}
        - nozzle: {at: [2.8, 1], shape: outlet1, width: 0.36, label: d1}
        - tank: {from: [7.4, 0], to: [10.2, 5], level: &second "2 + 2 * H2 / max(H1, H2)", closed: yes}
        - gauge: {at: [8.6, 5], vacuum: yes, label: p_v}
        - nozzle: {at: [10.2, 1], shape: outlet2, width: 0.36, label: d2}
        - dimension: {from: [0, *first], to: [2.8, 1], x: -0.7, label: H1}
        - dimension: {from: [7.4, *second], to: [10.2, 1], x: 6.7, label: H2}
