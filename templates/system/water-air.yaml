format: 1
id: system-water-air
title:
  en: Two tanks, a water pipe and an air nozzle
  uk: Розрахунок комбінованої гідравлічної системи
  ru: Расчёт комбинированной гидравлической системы
text:
  - en: The open tank 1 is joined to the closed tank 4 by pipe 3, which has a valve and two bends. Wall 2 is a quarter of
      a cylinder. Tank 4 has two flat round covers, one in its roof and one in its side. While valve 5 is shut, the water
      is at rest and the air above it is compressed. When valve 5 is opened, the air escapes to the atmosphere through the
      convergent nozzle 6; in steady flow the water coming in and the air leaving have equal volumes, at the tank’s pressure.
    uk: Відкритий бак 1 сполучено із закритим баком 4 трубопроводом 3, що має вентиль і два повороти. Стінка 2 — чверть
      циліндра. Бак 4 має дві плоскі круглі кришки, верхню та бічну. Поки вентиль 5 закритий, вода нерухома, а повітря над
      нею стиснене. Після відкриття вентиля 5 повітря витікає в атмосферу крізь звужувальне сопло 6; в усталеному режимі
      об’ємні витрати води та повітря (за його густини в баку) однакові.
    ru: Открытый бак 1 соединён с закрытым баком 4 трубопроводом 3 с вентилем и двумя поворотами. Стенка 2 — четверть
      цилиндра. Бак 4 имеет две плоские круглые крышки, верхнюю и боковую. Пока вентиль 5 закрыт, вода неподвижна, а воздух
      над ней сжат. После открытия вентиля 5 воздух вытекает в атмосферу через суживающееся сопло 6; в установившемся режиме
      объёмные расходы воды и воздуха (при его плотности в баке) одинаковы.
  - en: The levels stay constant. The air in the tank is a dry ideal gas at the water’s temperature; its outflow is
      adiabatic, with no loss in valve 5. Find the forces from the gauge pressure, with valve 5 shut.
    uk: Рівні води вважати сталими. Повітря в баку — сухий ідеальний газ із температурою води; витікання адіабатне, опором
      вентиля 5 знехтувати. Сили визначати за надлишковим тиском при закритому вентилі 5.
    ru: Уровни воды считать постоянными. Воздух в баке — сухой идеальный газ с температурой воды; истечение адиабатное,
      сопротивлением вентиля 5 пренебречь. Силы определять по избыточному давлению при закрытом вентиле 5.
  - when: ask == nozzle
    en: The nozzle is to be sized so that the steady flow is {{ Q }}.
    uk: Діаметр сопла треба визначити так, щоб у системі встановилася витрата {{ Q }}.
    ru: Диаметр сопла нужно определить так, чтобы в системе установился расход {{ Q }}.
  - en: Draw tank 1 to scale, with the pressure body and the centre of pressure D on wall 2. Tabulate the curves of the
      pipe and of the nozzle, at eight points or more each; plot them on one graph of {{ p2 }} against the flow rate, and mark
      the duty point.
    uk: Накреслити в масштабі бак 1 з тілом тиску та центром тиску D на стінці 2. Розрахувати в таблицях характеристики
      трубопроводу та сопла (щонайменше по вісім точок), сумістити їх на графіку залежності {{ p2 }} від витрати й позначити
      робочу точку.
    ru: Начертить в масштабе бак 1 с телом давления и центром давления D на стенке 2. Рассчитать в таблицах характеристики
      трубопровода и сопла (не менее чем по восемь точек), совместить их на графике зависимости {{ p2 }} от расхода и отметить
      рабочую точку.

quantities:
  liquid: {table: liquids, from: [water]}
  gas:    {table: gases, from: [air]}
  T:      {is: temperature, symbol: T, draw: 10 .. 80 step 5}
  rho:    {is: density, name: {en: density of the water, uk: густина води, ru: плотность воды}, lookup: liquid.density(T)}
  nu:     {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  H:
    is: height
    symbol: H
    name: {en: height between the tanks’ bottoms, uk: різниця висот днищ баків, ru: разность высот днищ баков}
    draw: 3.5 .. 6.0 step 0.1
  h1: {is: depth, name: {en: depth in tank 1, uk: глибина води в баку 1, ru: глубина воды в баке 1}, draw: 1.8 .. 3.2 step 0.1}
  h2: {is: depth, name: {en: depth in tank 4, uk: глибина води в баку 4, ru: глубина воды в баке 4}, draw: 2.0 .. 3.0 step 0.1}
  R1: {is: radius, name: {en: radius of wall 2, uk: радіус стінки 2, ru: радиус стенки 2}, draw: 0.80 .. 1.40 step 0.05}
  b:
    is: width
    name: {en: length of wall 2 along its axis, uk: довжина стінки 2 вздовж осі, ru: длина стенки 2 вдоль оси}
    draw: 2.0 .. 3.0 step 0.1
  D2:
    is: system-cover-diameter
    name: {en: diameter of the top cover, uk: діаметр верхньої кришки, ru: диаметр верхней крышки}
    draw: 0.60 .. 1.20 step 0.05
  D3:
    is: system-cover-diameter
    name: {en: diameter of the side cover, uk: діаметр бічної кришки, ru: диаметр боковой крышки}
    draw: 0.80 .. 1.40 step 0.05
  H3:
    is: height
    symbol: H_3
    name: {en: height of the side cover’s centre, uk: висота центра бічної кришки, ru: высота центра боковой крышки}
    draw: 0.60 .. 1.40 step 0.05
  l:        {is: pipe-length, draw: 8.0 .. 14.0 step 0.2}
  d:        {is: bore, draw: [20, 25, 32, 40]}
  k:        {is: roughness, draw: 0.10 .. 0.50 step 0.05}
  zeta_in:  {is: system-zeta-entry, draw: 0.5}
  zeta_v:   {is: system-zeta-valve, draw: 4.0 .. 7.0 step 0.5}
  zeta_b:   {is: system-zeta-bend, draw: 0.25}
  zeta_out: {is: system-zeta-exit, draw: 1}
  d_n:
    is: diameter
    symbol: {en: d_n, uk: d_с, ru: d_с}
    name: {en: exit diameter of the nozzle, uk: вихідний діаметр сопла, ru: выходной диаметр сопла}
    draw: 1.8 .. 4.5 step 0.1
  mu:    {is: discharge-coefficient, draw: 0.86 .. 0.96 step 0.02}
  kappa: {is: adiabatic-index, lookup: gas.kappa}
  R:     {is: gas-constant, lookup: gas.R}

  # The water at rest
  V:   {is: pressure-body}
  F_v: {is: vertical-force, symbol: {en: F_z, uk: F_верт, ru: F_верт}}
  h_c:
    is: centroid-depth
    name:
      en: depth of the centroid of the wall’s vertical projection
      uk: глибина центра ваги вертикальної проєкції стінки
      ru: глубина центра тяжести вертикальной проекции стенки
  F_h: {is: horizontal-force, symbol: {en: F_x, uk: F_гор, ru: F_гор}}
  F1:  {is: force, name: {en: resultant force on wall 2, uk: рівнодійна сила тиску на стінку 2, ru: равнодействующая сила давления на стенку 2}}
  x_D:
    is: length
    symbol: x_D
    name: {en: horizontal distance from K to D, uk: відстань по горизонталі від K до D, ru: расстояние по горизонтали от K до D}
  y_D: {is: height, symbol: y_D, name: {en: height of D above K, uk: висота точки D над K, ru: высота точки D над K}}
  p_st:
    is: gauge-pressure
    symbol: {en: p_st, uk: p_ст, ru: p_ст}
    name:
      en: gauge pressure of the air with valve 5 shut
      uk: надлишковий тиск повітря при закритому вентилі 5
      ru: избыточное давление воздуха при закрытом вентиле 5
  F2: {is: force, name: {en: force on the top cover, uk: сила тиску на верхню кришку, ru: сила давления на верхнюю крышку}}
  p3:
    is: gauge-pressure
    name: {en: gauge pressure at the side cover’s centre, uk: надлишковий тиск у центрі бічної кришки, ru: избыточное давление в центре боковой крышки}
  F3: {is: force, name: {en: force on the side cover, uk: сила тиску на бічну кришку, ru: сила давления на боковую крышку}}

  # The pipe with the top cover off
  zeta:    {is: loss-coefficient-sum}
  v_max:   {is: mean-velocity, symbol: v′, name: {en: velocity with the top cover off, uk: швидкість при знятій верхній кришці, ru: скорость при снятой верхней крышке}}
  Re_max:  {is: reynolds-number, symbol: Re′}
  lam_max: {is: friction-factor, symbol: λ′}
  Q_max:
    is: flow-rate
    symbol: Q_max
    name: {en: flow rate with the top cover off, uk: витрата при знятій верхній кришці, ru: расход при снятой верхней крышке}
    tolerance: 5 %  # read from a graph

  # The nozzle as valve 5 opens
  A: {is: area, symbol: {en: A_n, uk: A_с, ru: A_с}, name: {en: exit area of the nozzle, uk: площа вихідного перерізу сопла, ru: площадь выходного сечения сопла}}
  beta_cr: {is: air-critical-ratio}
  p_abs0:
    is: absolute-pressure
    symbol: p*_0
    name:
      en: absolute pressure of the air as valve 5 opens
      uk: абсолютний тиск повітря в мить відкриття вентиля 5
      ru: абсолютное давление воздуха в момент открытия вентиля 5
  rho_a0:
    is: air-stagnation-density
    name: {en: density of the air as valve 5 opens, uk: густина повітря в мить відкриття вентиля 5, ru: плотность воздуха в момент открытия вентиля 5}
  beta0: {is: air-pressure-ratio}
  B0:    {is: air-flow-function}
  Q_m0:
    is: mass-flow
    unit: g/s
    name: {en: mass flow of air as valve 5 opens, uk: масова витрата повітря в мить відкриття вентиля 5, ru: массовый расход воздуха в момент открытия вентиля 5}

  # Steady flow
  Q:   {is: flow-rate, name: {en: steady volume flow, uk: усталена об’ємна витрата, ru: установившийся объёмный расход}, tolerance: 5 %}
  v:   {is: mean-velocity}
  Re:  {is: reynolds-number}
  lam: {is: friction-factor}
  dp:  {is: pressure-loss}
  p2:
    is: gauge-pressure
    name:
      en: gauge pressure of the air in steady flow
      uk: надлишковий тиск повітря в усталеному режимі
      ru: избыточное давление воздуха в установившемся режиме
    tolerance: 5 %
  p_abs: {is: absolute-pressure, symbol: p*, name: {en: stagnation pressure, uk: тиск гальмування, ru: давление торможения}}
  rho_a: {is: air-stagnation-density}
  beta:  {is: air-pressure-ratio}
  B:     {is: air-flow-function}
  Q_m:
    is: mass-flow
    unit: g/s
    name: {en: steady mass flow of air, uk: усталена масова витрата повітря, ru: установившийся массовый расход воздуха}
    tolerance: 5 %

equations:
  V: V = b * R1 * (h1 - R1 + pi * R1 / 4)
  liquid-weight: F_v = rho * g * V
  h_c: h_c = h1 - R1 / 2
  plane-force: F_h = rho * g * h_c * R1 * b
  F1: F1 = sqrt(F_h^2 + F_v^2)
  x_D: {caption: force-through-axis, use: x_D = R1 * F_h / F1}
  y_D: y_D = R1 * (1 - F_v / F1)
  hydrostatics: p_st = rho * g * (H + h1 - h2)
  plane-force 2: F2 = p_st * pi * D2^2 / 4
  hydrostatics 3: p3 = rho * g * (H + h1 - H3)
  plane-force 3: F3 = p3 * pi * D3^2 / 4

  zeta: zeta = zeta_in + zeta_v + 2 * zeta_b + zeta_out
  bernoulli 0: p_st = (lam_max * l / d + zeta) * rho * v_max^2 / 2
  Re_max: Re_max = v_max * d / nu
  lam_max: lam_max = friction(Re_max, k / d)
  continuity 0: Q_max = v_max * pi * d^2 / 4

  A: A = pi * d_n^2 / 4
  beta_cr: beta_cr = (2 / (kappa + 1))^(kappa / (kappa - 1))
  pressure-scales 0: p_abs0 = p_st + p_atm
  ideal-gas 0: rho_a0 = p_abs0 / (R * T)
  beta0: beta0 = p_atm / p_abs0
  B0:
    when beta0 > beta_cr:
      caption: subsonic-outflow
      use: B0 = sqrt(2 * kappa / (kappa - 1) * (beta0^(2 / kappa) - beta0^((kappa + 1) / kappa)))
    otherwise: {caption: choked-outflow, use: B0 = sqrt(kappa * beta_cr^((kappa + 1) / kappa))}
  air-mass-flow 0: Q_m0 = mu * A * B0 * sqrt(p_abs0 * rho_a0)

  continuity: v = 4 * Q / (pi * d^2)
  Re: Re = v * d / nu
  lam: lam = friction(Re, k / d)
  darcy-weisbach: dp = (lam * l / d + zeta) * rho * v^2 / 2
  bernoulli: p2 = p_st - dp
  pressure-scales: p_abs = p2 + p_atm
  ideal-gas: rho_a = p_abs / (R * T)
  beta: beta = p_atm / p_abs
  B:
    when beta > beta_cr:
      caption: subsonic-outflow
      use: B = sqrt(2 * kappa / (kappa - 1) * (beta^(2 / kappa) - beta^((kappa + 1) / kappa)))
    otherwise: {caption: choked-outflow, use: B = sqrt(kappa * beta_cr^((kappa + 1) / kappa))}
  air-mass-flow: Q_m = mu * A * B * sqrt(p_abs * rho_a)
  equal-volumes: Q = Q_m / rho_a

explain:
  - before: bernoulli 0
    say:
      en: The flow is greatest with the lid off. Take sections I–I and II–II at the surfaces in tanks 1 and 4, and the datum 0–0 on the bottom of tank 4.
      uk: Витрата найбільша, коли кришку знято. Перерізи I–I і II–II беремо на вільних поверхнях у баках 1 і 4, а площину порівняння 0–0 — на дні бака 4.
      ru: Расход наибольший, когда крышка снята. Сечения I–I и II–II берём на свободных поверхностях в баках 1 и 4, а плоскость сравнения 0–0 — на дне бака 4.
    law: bernoulli
    sections: [I, II]
    where:
      - z1 = H + h1
      - z2 = h2
      - p1 = p2 = 0: atmospheric
      - v1 = v2 ≈ 0: large-tanks
      - h_w = (lam_max * l / d + zeta) * v_max^2 / (2 * g): friction-and-local
  - before: bernoulli
    say:
      en: With the lid on, the sections and the datum are the same, but the air in tank 4 is compressed.
      uk: Коли кришка на місці, перерізи та площина порівняння ті самі, але повітря в баку 4 стиснене.
      ru: Когда крышка на месте, сечения и плоскость сравнения те же, но воздух в баке 4 сжат.
    law: bernoulli
    sections: [I, II]
    where:
      - z1 = H + h1
      - z2 = h2
      - p1 = 0: atmospheric
      - v1 = v2 ≈ 0: large-tanks
      - h_w = dp / (rho * g): friction-and-local

possible:
  - h1 >= R1
  - H3 >= D3 / 2
  - H3 + D3 / 2 <= h2
  - l >= H

require:
  - h1 >= 1.5 * R1  # the wall and the side cover are under water, as drawn
  - H3 >= D3 / 2 + 0.1 m
  - H3 + D3 / 2 <= h2 - 0.2 m
  - l >= H + 3 m
  - Re_max >= 57000  # so that every row of the pipe’s table is turbulent
  - Re >= 4000
  - 0.5 m/s <= v
  - v_max <= 4 m/s
  - 0.3 * p_st <= p2 <= 0.75 * p_st  # the curves cross clearly
  - p_atm + rho * g * h1 - p_st > liquid.vapour(T)  # no boiling, wherever in the pipe the losses fall

asks:
  project:
    stages:
      - &at-rest
        title: {en: Hydrostatics, uk: Гідростатичний розрахунок, ru: Гидростатический расчёт}
        find: [F_v, F_h, F1, x_D, y_D, p_st, F2, F3]
      - &pipe
        title: {en: Flow in the pipe, uk: Гідравлічний розрахунок, ru: Гидравлический расчёт}
        find: [zeta, Q_max]
        sweeps: [pipe]
      - title: {en: Flow through the nozzle, uk: Газодинамічний розрахунок, ru: Газодинамический расчёт}
        find: [rho_a0, Q_m0]
        sweeps: [air]
      - title: {en: Duty point, uk: Робоча точка системи, ru: Рабочая точка системы}
        find: [Q, p2, Q_m]
        charts: [1]
  nozzle:
    give: [Q]
    stages:
      - *at-rest
      - *pipe
      - title: {en: Sizing the nozzle, uk: Газодинамічний розрахунок сопла, ru: Газодинамический расчёт сопла}
        find: [p2, rho_a, Q_m, d_n]
        sweeps: [air]
        charts: [1]

sweeps:
  pipe:
    title: {en: Curve of the pipe, uk: Характеристика трубопроводу, ru: Характеристика трубопровода}
    vary: Q
    from: 0
    to: Q_max
    points: 11
    without: [equal-volumes]
    show: [v, Re, lam, dp, p2]
  air:
    title: {en: Curve of the nozzle, uk: Характеристика сопла, ru: Характеристика сопла}
    vary: p2
    from: 0
    to: p_st
    points: 11
    without: [bernoulli]
    show: [p_abs, rho_a, beta, B, Q_m, Q]

mistakes:
  - id: short-body
    instead-of: V
    use: V = b * pi * R1^2 / 4
    hint:
      en: The pressure body reaches up to the free surface.
      uk: Тіло тиску сягає вільної поверхні води.
      ru: Тело давления доходит до свободной поверхности воды.
  - id: bottom-depth
    instead-of: h_c
    use: h_c = h1
    hint:
      en: For the horizontal component, take the pressure at the centroid of the vertical projection.
      uk: Для горизонтальної складової тиск беруть у центрі ваги вертикальної проєкції.
      ru: Для горизонтальной составляющей давление берут в центре тяжести вертикальной проекции.
  - id: air-on-side-cover
    instead-of: hydrostatics 3
    use: p3 = rho * g * (h2 - H3)
    hint:
      en: The pressure of the air in tank 4 is passed on to the side cover too.
      uk: Тиск повітря в баку 4 передається й на бічну кришку.
      ru: Давление воздуха в баке 4 передаётся и на боковую крышку.
  - id: one-bend-no-exit
    instead-of: zeta
    use: zeta = zeta_in + zeta_v + zeta_b
    hint:
      en: Follow the pipe from tank to tank, and count every local loss.
      uk: Простежте трубопровід від бака до бака й урахуйте кожен місцевий опір.
      ru: Проследите трубопровод от бака до бака и учтите каждое местное сопротивление.
  - id: gauge-density
    instead-of: [ideal-gas 0, ideal-gas]
    use: [rho_a0 = p_st / (R * T), rho_a = p2 / (R * T)]
    hint:
      en: The gas law needs the absolute pressure.
      uk: У рівняння стану підставляють абсолютний тиск.
      ru: В уравнение состояния подставляют абсолютное давление.
  - id: outside-density
    instead-of: equal-volumes
    use: Q = Q_m * R * T / p_atm
    when: p2 >= 22 kPa
    hint:
      en: The water displaces the air at its density inside the tank.
      uk: Вода витісняє повітря за тієї густини, яку воно має в баку.
      ru: Вода вытесняет воздух при той плотности, которую он имеет в баке.

figure:
  - size: {width: 165, height: 78}
  - liquid: {path: [[6.5, 5.6], [1.9, 5.6], {to: [0, 7.5], around: [1.9, 7.5]}, [0, 9.2], [6.5, 9.2]]}
  - wall: {path: [[0, 7.5], [0, 9.9]]}
  - wall: {path: [[1.9, 5.6], [6.5, 5.6], [6.5, 9.9]]}
  - plate: {path: [[1.9, 5.6], {to: [0, 7.5], around: [1.9, 7.5]}]}
  - line: {path: [[1.9, 5.6], [1.9, 7.5], [0, 7.5]], style: axis}
  - dimension: {from: [1.9, 7.5], to: {from: [1.9, 7.5], direction: 215, distance: 1.9}, kind: radius, label: R1}
  - point: {at: [1.9, 5.6], label: {text: K}, side: below, nudge: [0, -0.8]}
  - level: {at: [3, 9.2], label: p_atm}
  - dimension: {from: [5, 5.6], to: [5, 9.2], label: h1}
  - dimension: {from: [11.5, 0], to: [5, 5.6], x: 5, label: H}
  - tank: {from: [11.5, 0], to: [17.5, 4.6], level: 3, closed: yes, gas: p2, mark: 16.4}
  - dimension: {from: [13, 0], to: [13, 3], label: h2}
  - pipe: {id: p, path: [[6.5, 6.2], [9, 6.2], [9, 0.8], [11.5, 0.8]], flow: Q}
  - valve: {on: p, at: [9, 2.4], kind: globe, direction: left, label: zeta_v}
  - label: {at: [10.3, 5.6], to: [9.2, 4.8], text: [l, d, k]}
  - plate: {path: [[12.4, 4.6], [14.2, 4.6]]}
  - dimension: {from: [12.4, 4.6], to: [14.2, 4.6], y: 5.4, label: D2}
  - plate: {path: [[17.5, 0.7], [17.5, 2.3]]}
  - dimension: {from: [17.5, 0.7], to: [17.5, 2.3], x: 18.3, label: D3, side: right}
  - line: {path: [[15.2, 1.5], [17.9, 1.5]], style: axis}
  - dimension: {from: [15.6, 0], to: [15.6, 1.5], label: H3}
  - pipe: {id: vent, path: [[15.4, 4.6], [15.4, 7.6], [16.4, 7.6]], fill: gas, width: 0.56}
  - valve: {on: vent, at: [15.4, 6.2], kind: globe, direction: right}
  - nozzle: {at: [16.4, 7.6], shape: converging, width: 0.32, fill: gas, label: d_n, flow: Q_m}
  - label: {at: [7.5, 9.6], text: "1", to: [6.5, 8.6]}
  - label: {at: [-0.3, 5.3], text: "2", to: [0.6, 6.1]}
  - label: {at: [8.9, 7.5], text: "3", to: [8.1, 6.35]}
  - label: {at: [18.6, 4.7], text: "4", to: [17.5, 3.9]}
  - label: {at: [14.1, 7.2], text: "5", to: [15.2, 6.4]}
  - label: {at: [15.9, 9], text: "6", to: [16.7, 7.85]}
  - group:  # wall 2 to scale, with the depth as 7 units
      only: solution
      shift: [21.5, 2.2]
      parts:
        - point: {id: axis, at: [7 * R1 / h1, 7 * R1 / h1], hidden: yes}
        - point: {id: foot, at: [7 * R1 / h1, 0], hidden: yes}
        - point: {id: side, at: [0, 7 * R1 / h1], hidden: yes}
        - liquid: {path: [[6.2, 0], foot, {to: side, around: axis}, [0, 7], [6.2, 7]]}
        - wall: {path: [side, [0, 7.6]]}
        - wall: {path: [foot, [6.2, 0]]}
        - plate: {path: [foot, {to: side, around: axis}]}
        - pressure-body: {path: [foot, {to: side, around: axis}, [0, 7], [7 * R1 / h1, 7]], label: V}
        - level: {at: [5.4, 7]}
        - point: {at: foot, label: {text: K}, side: above-right}
        - point: {id: hit, at: [7 * (R1 - x_D) / h1, 7 * y_D / h1], label: D, side: above, nudge: [0.4, 1.4]}
        - point: {id: tip, at: {from: hit, direction: 180 deg + atan(F_v / F_h), distance: 2.8}, hidden: yes}
        - point: {id: tip-x, at: {from: hit, direction: left, distance: 2.8 * F_h / F1}, hidden: yes}
        - point: {id: tip-z, at: {from: hit, direction: down, distance: 2.8 * F_v / F1}, hidden: yes}
        - line: {path: [axis, hit], style: axis}
        - point: {at: axis}
        - line: {path: [tip-x, tip, tip-z], style: dashed}
        - arrow: {from: hit, to: tip, label: F1, side: below-left}
        - arrow: {from: hit, to: tip-x, label: F_h, side: above}
        - arrow: {from: hit, to: tip-z, label: F_v, side: below}
        - dimension: {from: hit, to: foot, y: -0.7, label: x_D, side: below}
        - dimension: {from: hit, to: foot, x: 5.8, label: y_D}
  - group:  # sections
      only: solution
      parts:
        - label: {at: [0.9, 9.7], text: I–I}
        - label: {at: [10.5, 3], text: II–II}
        - label: {at: [7, -0.5], text: 0–0}

charts:
  - chart:
      only: solution
      height: 90
      x: Q
      y: p2
      parts:
        - curve: {y: p2, sweep: pipe, to: Q_max, label: {en: pipe, uk: трубопровід, ru: трубопровод}}
        - curve: {y: p2, sweep: air, style: dashed, label: {en: nozzle, uk: сопло, ru: сопло}}
        - point: {at: [Q_max, 0], label: Q_max, drop: no}
        - point: {at: [Q, p2], label: {text: A}}
