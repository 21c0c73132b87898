format: 1
id: nozzle-comparison
title: {en: An orifice compared with nozzles, uk: Порівняння отвору й насадків, ru: Сравнение отверстия и насадков}
text:
  - when: source == tank
    en: "{{ liquid }} flows into the air from a large open tank under a constant head."
    uk: Із великого відкритого бака {{ liquid }} витікає в атмосферу за сталого напору.
    ru: Из большого открытого бака {{ liquid }} вытекает в атмосферу при постоянном напоре.
  - when: source == pipe
    en: "{{ liquid }} flows into the air from the end of a wide horizontal pipe, in which the pressure on the axis is constant."
    uk: Із торця широкої горизонтальної труби, тиск на осі якої сталий, {{ liquid }} витікає в атмосферу.
    ru: Из торца широкой горизонтальной трубы, давление на оси которой постоянно, {{ liquid }} вытекает в атмосферу.
  - en: Three outlets of the same exit diameter are tried in turn, {{ outlet1 }} (1), {{ outlet2 }} (2) and {{ outlet3 }} (3). The nozzles run
      full. Neglect the velocity of approach.
    uk: По черзі розглядають {{ outlet1.acc }} (1), {{ outlet2.acc }} (2) і {{ outlet3.acc }} (3) з однаковим вихідним діаметром. Насадки
      працюють повним перерізом. Швидкістю підходу знехтувати.
    ru: Поочерёдно рассматривают {{ outlet1.acc }} (1), {{ outlet2.acc }} (2) и {{ outlet3.acc }} (3) с одинаковым выходным диаметром. Насадки
      работают полным сечением. Скоростью подхода пренебречь.
  - when: ask == flows
    en: The coefficients hold if the Reynolds number, based on the velocity of an ideal liquid, is at least 100 000. Check this.
    uk: Коефіцієнти витікання застосовні, якщо число Рейнольдса, обчислене за теоретичною швидкістю, не менше за 100 000. Перевірити це.
    ru: Коэффициенты истечения применимы, если число Рейнольдса, вычисленное по теоретической скорости, не меньше 100 000. Проверить это.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  outlet1: {table: outlets, from: [orifice]}
  outlet2: {table: outlets, from: [external-cylinder, internal-cylinder]}
  outlet3: {table: outlets, from: [converging, conoidal]}
  source: {options: [tank, pipe]}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  p_m: {is: gauge-reading, unit: [kPa, MPa, kgf/cm^2], draw: {when source == pipe: 20 .. 75 step 1}}
  H:   {is: head, draw: {when source == tank: 1.20 .. 5.00 step 0.05}}
  d:   {is: outlet-diameter, draw: 16 .. 60 step 2}
  mu1: {is: outlet-1-coefficient, lookup: outlet1.mu}
  mu2:
    is: outlet-2-coefficient
    name: {en: discharge coefficient of outlet 2, uk: коефіцієнт витрати насадка 2, ru: коэффициент расхода насадка 2}
    lookup: outlet2.mu
  mu3:
    is: discharge-coefficient
    name: {en: discharge coefficient of outlet 3, uk: коефіцієнт витрати насадка 3, ru: коэффициент расхода насадка 3}
    lookup: outlet3.mu
  v_t:
    is: outlet-velocity
    symbol: {en: v_t, uk: v_т, ru: v_т}
    name: {en: velocity of an ideal liquid, uk: теоретична швидкість витікання, ru: теоретическая скорость истечения}
  Re: {is: reynolds-number}
  A:  {is: outlet-area}
  Q1: {is: flow-rate}
  Q2: {is: flow-rate}
  Q3: {is: flow-rate}
  n1: {symbol: n_1, name: {en: ratio of flow 3 to flow 1, uk: відношення витрати 3 до витрати 1, ru: отношение расхода 3 к расходу 1}}
  n2: {symbol: n_2, name: {en: ratio of flow 3 to flow 2, uk: відношення витрати 3 до витрати 2, ru: отношение расхода 3 к расходу 2}}

equations:
  torricelli:
    when source == tank: v_t = sqrt(2 * g * H)
    otherwise: v_t = sqrt(2 * p_m / rho)
  Re: Re = v_t * d / nu
  A: A = pi * d^2 / 4
  outflow 1: Q1 = mu1 * A * v_t
  outflow 2: Q2 = mu2 * A * v_t
  outflow 3: Q3 = mu3 * A * v_t
  n1: n1 = Q3 / Q1
  n2: n2 = Q3 / Q2

require:
  - d <= 0.1 * v_t^2 / (2 * g)
  - rho * v_t^2 / 2 <= 0.8 * (p_atm - liquid.vapour(T))  # no nozzle cavitates

asks:
  flows: {find: [Re, Q1, Q2, Q3]}
  ratios: {find: [Q1, Q2, Q3, n1, n2]}

explain:
  - before: torricelli
    say:
      en: Take section 1–1 in the slow liquid before the outlet, section 2–2 across the jet, and the datum 0–0 on the outlet’s axis.
        First find the velocity without losses, which is the same for all three outlets.
      uk: Переріз 1–1 проведемо в повільному потоці перед отвором, переріз 2–2 — через струмінь, а площину порівняння 0–0 — по осі отвору.
        Спершу знайдемо швидкість без втрат, однакову в усіх трьох випадках.
      ru: Сечение 1–1 проведём в медленном потоке перед отверстием, сечение 2–2 — через струю, а плоскость сравнения 0–0 — по оси отверстия.
        Сначала найдём скорость без потерь, одинаковую во всех трёх случаях.
    law: bernoulli
    where:
      - when source == tank: [z1 = H, z2 = 0: on-datum, p1 = p2 = 0: atmospheric]
      - when source == pipe: [z1 = z2 = 0: same-height, p1 = p_m, p2 = 0: atmospheric]
      - v1 ≈ 0: {en: the velocity of approach is neglected, uk: швидкістю підходу нехтуємо, ru: скоростью подхода пренебрегаем}
      - v2 = v_t
      - alpha2 = 1
      - h_w = 0: {en: the liquid is ideal, uk: рідина ідеальна, ru: жидкость идеальная}
assume:
  - {that: Re >= 100000, so: outlet-table-holds}

mistakes:
  - id: no-half
    instead-of: torricelli
    use:
      when source == tank: v_t = sqrt(g * H)
      otherwise: v_t = sqrt(p_m / rho)
    hint:
      en: Check what stands under the root in Torricelli’s formula.
      uk: Перевірте підкореневий вираз у формулі Торрічеллі.
      ru: Проверьте подкоренное выражение в формуле Торричелли.
  - id: swapped
    instead-of: [outflow 1, outflow 2]
    use: [Q1 = mu2 * A * v_t, Q2 = mu1 * A * v_t]
    hint:
      en: A cylindrical nozzle passes more than an orifice, since the vacuum in it draws the liquid.
      uk: Циліндричний насадок пропускає більше, ніж отвір, бо вакуум у ньому підсмоктує рідину.
      ru: Цилиндрический насадок пропускает больше, чем отверстие, так как вакуум в нём подсасывает жидкость.

figure:
  - size: {width: 105, height: 48}
  - group:
      when: source == tank
      parts:
        - tank: {from: [0, 0], to: [2.4, 4.4], level: 3.8}
        - tank: {from: [5.2, 0], to: [7.6, 4.4], level: 3.8}
        - tank: {from: [11.4, 0], to: [13.8, 4.4], level: 3.8}
        - dimension: {from: [0, 3.8], to: [2.4, 1.1], x: -0.7, label: H}
        - line: {only: solution, path: [[-0.2, 3.8], [2.6, 3.8]], style: dashed, ends: "1"}
  - group:
      when: source == pipe
      parts:
        - liquid: {path: [[0, 0], [2.4, 0], [2.4, 2.2], [0, 2.2]], surface: no}
        - liquid: {path: [[5.2, 0], [7.6, 0], [7.6, 2.2], [5.2, 2.2]], surface: no}
        - liquid: {path: [[11.4, 0], [13.8, 0], [13.8, 2.2], [11.4, 2.2]], surface: no}
        - wall: {path: [[0, 0], [2.4, 0], [2.4, 2.2], [0, 2.2]]}
        - wall: {path: [[5.2, 0], [7.6, 0], [7.6, 2.2], [5.2, 2.2]]}
        - wall: {path: [[11.4, 0], [13.8, 0], [13.8, 2.2], [11.4, 2.2]]}
        - gauge: {at: [1.3, 2.2], label: p_m}
        - gauge: {at: [6.5, 2.2], label: p_m}
        - gauge: {at: [12.7, 2.2], label: p_m}
        - line: {only: solution, path: [[0.3, -0.2], [0.3, 2.4]], style: dashed, ends: "1"}
  - nozzle: {at: [2.4, 1.1], shape: outlet1, width: 0.45}
  - nozzle: {at: [7.6, 1.1], shape: outlet2, width: 0.45, label: d}
  - nozzle: {at: [13.8, 1.1], shape: outlet3, width: 0.45}
  - label: {at: [1.4, -0.7], text: (1)}
  - label: {at: [6.4, -0.7], text: (2)}
  - label: {at: [12.6, -0.7], text: (3)}
  - line: {only: solution, path: [[3.3, 0.5], [3.3, 1.7]], style: dashed, ends: "2"}
  - line: {only: solution, path: [[-1.1, 1.1], [17, 1.1]], style: axis, ends: "0"}
