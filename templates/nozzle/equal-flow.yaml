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
  - when: layout == apart and ask != diverging
    en: "{{ liquid }} flows into the open air from {{ tank }} tank through {{ outlet1 }} (1), and from a second tank, which is under
      vacuum, through {{ outlet2 }} (2). Each must pass the same flow rate $Q$. The levels and pressures stay constant, and the velocities
      in the tanks are negligible."
    uk: Із {{ tank }} бака {{ liquid }} витікає в атмосферу через {{ outlet1.acc }} (1), а з другого бака, у якому підтримують вакуум, —
      через {{ outlet2.acc }} (2). Витрата $Q$ через кожен із них має бути однаковою. Рівні й тиски сталі, швидкостями в баках знехтувати.
    ru: Из {{ tank }} бака {{ liquid }} вытекает в атмосферу через {{ outlet1.acc }} (1), а из второго бака, в котором поддерживают вакуум, —
      через {{ outlet2.acc }} (2). Расход $Q$ через каждый из них должен быть одинаковым. Уровни и давления постоянны, скоростями в баках пренебречь.
  - when: ask == diverging
    en: "{{ liquid }} flows into the open air from {{ tank }} tank through {{ cone }} (1), and from a second tank, which is under
      vacuum, through {{ outlet2 }} (2). Each must pass the same flow rate $Q$. The levels and pressures stay constant, and the velocities
      in the tanks are negligible. The diverging nozzle runs full, and its discharge coefficient refers to its inlet section."
    uk: Із {{ tank }} бака {{ liquid }} витікає в атмосферу через {{ cone.acc }} (1), а з другого бака, у якому підтримують вакуум, —
      через {{ outlet2.acc }} (2). Витрата $Q$ через кожен із них має бути однаковою. Рівні й тиски сталі, швидкостями в баках знехтувати.
      Розбіжний насадок працює повним перерізом, його коефіцієнт витрати віднесено до вхідного перерізу.
    ru: Из {{ tank }} бака {{ liquid }} вытекает в атмосферу через {{ cone.acc }} (1), а из второго бака, в котором поддерживают вакуум, —
      через {{ outlet2.acc }} (2). Расход $Q$ через каждый из них должен быть одинаковым. Уровни и давления постоянны, скоростями в баках пренебречь.
      Расходящийся насадок работает полным сечением, его коэффициент расхода отнесён к входному сечению.
  - when: ask == manometer
    en: A U-tube manometer filled with {{ filling }} shows the pressure of the air above the liquid in the closed tank.
    uk: Тиск повітря над рідиною в закритому баку вимірюють U-подібним манометром, заповненим {{ filling.ins }}.
    ru: Давление воздуха над жидкостью в закрытом баке измеряют U-образным манометром, заполненным {{ filling.ins }}.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet1: {table: outlets, from: [orifice, external-cylinder, internal-cylinder, converging, conoidal]}
  outlet2: {table: outlets, from: [orifice, external-cylinder, internal-cylinder, converging, conoidal]}
  cone: {table: diverging-nozzles}
  filling: {table: liquids, from: [water, mercury]}
  layout: {options: [walls, cascade, apart]}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:  {is: surface-pressure, unit: [kPa, kgf/cm^2], draw: {when tank == closed and ask != manometer: 5 .. 30 step 1}}
  h:
    is: height
    name: {en: manometer reading, uk: показ манометра, ru: показание манометра}
    unit: mm
    draw: {when ask == manometer: 40 .. 800 step 5}
  rho_m:
    is: density
    symbol: {en: ρ_m, uk: ρ_м, ru: ρ_м}
    name: {en: density of the manometer’s liquid, uk: густина рідини в манометрі, ru: плотность жидкости в манометре}
    lookup: {when ask == manometer: filling.density(T)}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2], draw: {when layout == apart: 2.0 .. 8.0 step 0.5}}
  H1:
    is: head
    name: {en: depth of outlet 1, uk: глибина занурення осі отвору 1, ru: глубина погружения оси отверстия 1}
    draw: 0.8 .. 2.5 step 0.1
  H2:
    is: head
    name: {en: depth of outlet 2, uk: глибина занурення осі отвору 2, ru: глубина погружения оси отверстия 2}
    draw: {when layout != cascade: 1.6 .. 4.5 step 0.1, otherwise: 0.8 .. 3.0 step 0.1}
  d1:  {is: outlet-1-diameter, draw: {when ask != diverging: 30 .. 80 step 2}}
  d_in: {is: nozzle-inlet-diameter, draw: {when ask == diverging: 30 .. 80 step 2}}
  d2:  {is: outlet-2-diameter}
  mu1: {is: outlet-1-coefficient, lookup: {when ask == diverging: cone.mu, otherwise: outlet1.mu}}
  mu2: {is: outlet-2-coefficient, lookup: outlet2.mu}
  H01: {is: outlet-1-head}
  H02: {is: outlet-2-head}
  A1:  {is: outlet-1-area}
  A2:  {is: outlet-2-area}
  Q:   {is: flow-rate, name: {en: flow rate through each outlet, uk: витрата через кожен отвір, ru: расход через каждое отверстие}}

equations:
  manometer-balance: {when ask == manometer and tank == closed: p0 = rho_m * g * h}
  H01:
    when tank == closed: H01 = H1 + p0 / (rho * g)
    otherwise: H01 = H1
  A1:
    when ask == diverging: A1 = pi * d_in^2 / 4
    otherwise: A1 = pi * d1^2 / 4
  outflow 1: Q = mu1 * A1 * sqrt(2 * g * H01)
  H02:
    when tank == closed and layout == walls: H02 = H2 + p0 / (rho * g)
    when layout == apart: H02 = H2 - p_v / (rho * g)
    otherwise: H02 = H2
  outflow 2: Q = mu2 * A2 * sqrt(2 * g * H02)
  A2: A2 = pi * d2^2 / 4

require:
  - when ask != diverging: abs(mu1 - mu2) >= 0.1  # the outlets differ
  - abs(d2 / d1 - 1) >= 0.06
  - when ask == manometer: 5 kPa <= p0 <= 30 kPa
  - when ask == diverging: [abs(d2 / d_in - 1) >= 0.06, d_in <= 0.1 * H1, d_in * sqrt(2 * g * H01) / liquid.viscosity(T) >= 100000]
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
  diverging: {when: layout == apart, find: [Q, d2]}
  manometer: {when: layout != apart and tank == closed, find: [Q, d2]}

explain:
  - before: manometer-balance
    say:
      en: The plane a–a through the lower meniscus is a level of equal pressure. The tank’s air presses on it in one limb, and the
        column $h$ in the other.
      uk: Площина a–a, проведена через нижній меніск, є площиною рівного тиску. В одному коліні на неї тисне повітря з бака,
        а в другому — стовп рідини висотою $h$.
      ru: Плоскость a–a, проведённая через нижний мениск, является плоскостью равного давления. В одном колене на неё давит воздух
        из бака, а в другом — столб жидкости высотой $h$.
  - before: outflow 1
    say:
      en: Take section A–A at the surface above outlet 1, section B–B across its jet, and the datum 0–0 on its axis. Write the
        equation for an ideal liquid, whose flow rate is $Q / mu1$.
      uk: Переріз A–A проведемо по вільній поверхні над отвором 1, переріз B–B — через його струмінь, а площину порівняння 0–0 — по його
        осі. Запишемо рівняння для ідеальної рідини, витрата якої дорівнює $Q / mu1$.
      ru: Сечение A–A проведём по свободной поверхности над отверстием 1, сечение B–B — через его струю, а плоскость сравнения 0–0 —
        по его оси. Запишем уравнение для идеальной жидкости, расход которой равен $Q / mu1$.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = H1
      - z2 = 0: on-datum
      - when tank == open: [p1 = p2 = 0: atmospheric]
      - when tank == closed: [p1 = p0, p2 = 0: atmospheric]
      - v1 ≈ 0: large-tank
      - v2 = Q / (mu1 * A1)
      - alpha2 = 1
      - h_w = 0: outlet-ideal
  - before: outflow 2
    when: layout == walls
    say:
      en: For outlet 2 take section A–A again, section C–C across its jet, and the datum 0′–0′ on its axis.
      uk: Для отвору 2 візьмемо той самий переріз A–A, переріз C–C через його струмінь і площину порівняння 0′–0′ по його осі.
      ru: Для отверстия 2 возьмём то же сечение A–A, сечение C–C через его струю и плоскость сравнения 0′–0′ по его оси.
    law: bernoulli
    sections: [A, C]
    where: &second-outlet
      - z1 = H2
      - z2 = 0
      - when layout == cascade or (layout == walls and tank == open): [p1 = p2 = 0]
      - when layout == walls and tank == closed: [p1 = p0, p2 = 0]
      - when layout == apart: [p1 = -p_v: pump-vacuum, p2 = 0]
      - v1 ≈ 0
      - v2 = Q / (mu2 * A2)
      - alpha2 = 1
      - h_w = 0
  - before: outflow 2
    when: layout == cascade
    say:
      en: For outlet 2 take section C–C at the surface in the second tank, section D–D across the jet, and the datum 0′–0′ on its axis.
      uk: Для отвору 2 переріз C–C проведемо по вільній поверхні в другому баку, переріз D–D — через струмінь, а площину порівняння
        0′–0′ — по осі отвору.
      ru: Для отверстия 2 сечение C–C проведём по свободной поверхности во втором баке, сечение D–D — через струю, а плоскость сравнения
        0′–0′ — по оси отверстия.
    law: bernoulli
    sections: [C, D]
    where: *second-outlet
  - before: outflow 2
    when: layout == apart
    say:
      en: For outlet 2 take section C–C at the surface in the second tank, section D–D across the jet, and the same datum.
      uk: Для отвору 2 переріз C–C проведемо по вільній поверхні в другому баку, переріз D–D — через струмінь; площина порівняння та сама.
      ru: Для отверстия 2 сечение C–C проведём по свободной поверхности во втором баке, сечение D–D — через струю; плоскость сравнения та же.
    law: bernoulli
    sections: [C, D]
    where: *second-outlet

mistakes:
  - id: same-coefficient
    when: ask != diverging or abs(mu1 - mu2) >= 0.1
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
  - size: {only: solution, width: 125, height: 72}
  - group:
      when: layout == walls
      parts:
        - tank: {from: [0, 0], to: [5, 5.8], level: 4.9, closed: tank == closed, mark: 4.3}
        - gauge: {when: tank == closed and ask != manometer, at: [2.5, 5.8], label: p0}
        - nozzle: {at: [0, 2.8], shape: outlet1, direction: left, label: d1, flow: Q}
        - nozzle: {at: [5, 1], shape: outlet2, label: d2, flow: Q}
        - line: {only: ticket, path: [[-0.2, 2.8], [2.1, 2.8]], style: axis}
        - line: {only: ticket, path: [[2.8, 1], [5.2, 1]], style: axis}
        - dimension: {from: [1.8, 4.9], to: [1.8, 2.8], label: H1}
        - dimension: {from: [3.2, 4.9], to: [3.2, 1], label: H2, side: right}
        - group:
            only: solution
            parts:
              - line: {path: [[-0.3, 4.9], [3.8, 4.9]], style: dashed, ends: {text: A}}
              - line: {when: "outlet1 in [orifice, internal-cylinder]", path: [[-0.9, 2.2], [-0.9, 3.4]], style: dashed, ends: B}
              - line: {when: "outlet1 in [external-cylinder, converging, conoidal]", path: [[-1.7, 2.2], [-1.7, 3.4]], style: dashed, ends: B}
              - line: {when: "outlet2 in [orifice, internal-cylinder]", path: [[5.9, 0.4], [5.9, 1.6]], style: dashed, ends: C}
              - line: {when: "outlet2 in [external-cylinder, converging, conoidal]", path: [[6.7, 0.4], [6.7, 1.6]], style: dashed, ends: C}
              - line: {path: [[-4, 2.8], [2.1, 2.8]], style: axis, ends: "0"}
              - line: {path: [[2.6, 1], [9, 1]], style: axis, ends: 0′}
        - group:
            when: ask == manometer
            parts:
              - tube:
                  path: [[5, 5.4], [6, 5.4], [6, 3.2], [7, 3.2], [7, 6]]
                  columns: [{to: [6, 4], fill: gas}, {to: [7, 5.4], fill: heavy}]
              - dimension: {from: [6, 4], to: [7, 5.4], x: 8.4, label: h, side: right}
              - label: {at: [8, 2.8], text: rho_m, to: [7, 3.5]}
              - line: {only: solution, path: [[5.7, 4], [7.3, 4]], style: dashed, ends: {text: a}}
  - group:
      when: layout == cascade
      parts:
        - tank: {from: [0, 3.6], to: [3, 7.4], level: 6.7, closed: tank == closed}
        - gauge: {when: tank == closed and ask != manometer, at: [1.2, 7.4], label: p0}
        - nozzle: {at: [3, 4.5], shape: outlet1, width: 0.36, jet: no, label: d1}
        - jet: {when: "outlet1 in [orifice, internal-cylinder]", from: [3, 4.5], to: [6.2, 2.7], width: 0.3}
        - jet: {when: "outlet1 in [external-cylinder, converging, conoidal]", from: [3.8, 4.5], to: [6.2, 2.7], width: 0.3}
        - tank: {from: [4.4, 0], to: [8, 3.2], level: 2.8, mark: 7.3}
        - nozzle: {at: [8, 0.9], shape: outlet2, width: 0.36, label: d2, flow: Q}
        - line: {only: ticket, path: [[0, 4.5], [3.2, 4.5]], style: axis}
        - line: {only: ticket, path: [[4.4, 0.9], [8.2, 0.9]], style: axis}
        - dimension: {from: [0, 6.7], to: [0, 4.5], x: -0.7, label: H1}
        - dimension: {from: [4.4, 2.8], to: [4.4, 0.9], x: 3.7, label: H2}
        - group:
            only: solution
            parts:
              - line: {path: [[-0.3, 6.7], [3.3, 6.7]], style: dashed, ends: {text: A}}
              - line: {path: [[4.2, 3.9], [4.2, 5]], style: dashed, ends: B}
              - line: {path: [[4.8, 2.8], [8.3, 2.8]], style: dashed, ends: C}
              - line: {when: "outlet2 in [orifice, internal-cylinder]", path: [[8.9, 0.3], [8.9, 1.5]], style: dashed, ends: D}
              - line: {when: "outlet2 in [external-cylinder, converging, conoidal]", path: [[9.5, 0.3], [9.5, 1.5]], style: dashed, ends: D}
              - line: {path: [[-1.1, 4.5], [5.4, 4.5]], style: axis, ends: "0"}
              - line: {path: [[3.3, 0.9], [12.4, 0.9]], style: axis, ends: 0′}
        - group:
            when: ask == manometer
            parts:
              - tube:
                  path: [[3, 7.1], [6.6, 7.1], [6.6, 4.9], [7.6, 4.9], [7.6, 7.7]]
                  columns: [{to: [6.6, 5.7], fill: gas}, {to: [7.6, 7.1], fill: heavy}]
              - dimension: {from: [6.6, 5.7], to: [7.6, 7.1], x: 9, label: h, side: right}
              - label: {at: [8.6, 4.5], text: rho_m, to: [7.6, 5.2]}
              - line: {only: solution, path: [[6.3, 5.7], [7.9, 5.7]], style: dashed, ends: {text: a}}
  - group:
      when: layout == apart
      parts:
        - tank: {from: [0, 0], to: [2.8, 5], level: &first "2 + 2 * H1 / max(H1, H2)", closed: tank == closed}
        - gauge: {when: tank == closed, at: [1.2, 5], label: p0}
        - nozzle: {when: ask != diverging, at: [2.8, 1], shape: outlet1, width: 0.36, label: d1}
        - nozzle: {when: ask == diverging, at: [2.8, 1], shape: diverging, width: 0.45}
        - dimension: {when: ask == diverging, from: [2.8, 0.82], to: [2.8, 1.18], x: 2.1, kind: diameter, label: d_in}
        - tank: {from: [7.4, 0], to: [10.2, 5], level: &second "2 + 2 * H2 / max(H1, H2)", closed: yes}
        - gauge: {at: [8.6, 5], vacuum: yes, label: p_v}
        - nozzle: {at: [10.2, 1], shape: outlet2, width: 0.36, label: d2}
        - dimension: {from: [0, *first], to: [2.8, 1], x: -0.7, label: H1}
        - dimension: {from: [7.4, *second], to: [10.2, 1], x: 6.7, label: H2}
        - group:
            only: solution
            parts:
              - line: {path: [[-0.3, *first], [3.1, *first]], style: dashed, ends: {text: A}}
              - line: {when: "ask != diverging and outlet1 in [orifice, internal-cylinder]", path: [[3.7, 0.4], [3.7, 1.6]], style: dashed, ends: B}
              - line: {when: "ask == diverging or outlet1 in [external-cylinder, converging, conoidal]", path: [[4.5, 0.4], [4.5, 1.6]], style: dashed, ends: B}
              - line: {path: [[7.1, *second], [10.5, *second]], style: dashed, ends: C}
              - line: {when: "outlet2 in [orifice, internal-cylinder]", path: [[11.1, 0.4], [11.1, 1.6]], style: dashed, ends: D}
              - line: {when: "outlet2 in [external-cylinder, converging, conoidal]", path: [[11.7, 0.4], [11.7, 1.6]], style: dashed, ends: D}
              - line: {path: [[-1.1, 1], [13.4, 1]], style: axis, ends: "0"}
