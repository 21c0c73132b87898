format: 1
id: pump-gauge-head
title: {en: Pump head from its gauges, uk: Напір насоса за показами приладів, ru: Напор насоса по показаниям приборов}
text:
  - en: A centrifugal pump delivers {{ liquid }}. There is {{ inlet }} at its inlet (section 1) and a pressure gauge at its
      outlet (section 2). Each shows the pressure at the centre of its section. Take the kinetic-energy coefficients as 1.
    uk: Відцентровий насос перекачує {{ liquid.acc }}. На вході в насос (переріз 1) встановлено {{ inlet }}, на виході
      (переріз 2) — манометр. Прилади показують тиск у центрах перерізів. Коефіцієнти Коріоліса прийняти рівними 1.
    ru: Центробежный насос перекачивает {{ liquid.acc }}. На входе в насос (сечение 1) установлен {{ inlet }}, на выходе
      (сечение 2) — манометр. Приборы показывают давление в центрах сечений. Коэффициенты Кориолиса принять равными 1.
  - when: ask == equal
    en: The inlet and the outlet have the same bore.
    uk: Діаметри вхідного та вихідного патрубків однакові.
    ru: Диаметры входного и выходного патрубков одинаковы.
  - when: ask == heads
    en: The gauges read in metres of the pumped liquid.
    uk: Покази приладів подано в метрах стовпа рідини, яку перекачують.
    ru: Показания приборов даны в метрах столба перекачиваемой жидкости.
  - when: z == 0 m
    en: The two sections are at the same height.
    uk: Обидва перерізи лежать на одній висоті.
    ru: Оба сечения лежат на одной высоте.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  inlet:
    options:
      vacuum: {en: a vacuum gauge, uk: вакуумметр, ru: вакуумметр}
      gauge: {en: a pressure gauge, uk: манометр, ru: манометр}
  T:   {is: temperature, draw: 10 .. 40 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  Q:   {is: pump-flow, unit: [L/s, m^3/h], draw: 6 .. 60 step 1}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2, mmHg], draw: {when inlet == vacuum: 15 .. 55 step 1}}
  p1:
    is: gauge-pressure
    name: {en: gauge pressure at the inlet, uk: надлишковий тиск на вході, ru: избыточное давление на входе}
    draw: {when inlet == gauge: 15 .. 60 step 5}
  p2:
    is: gauge-pressure
    name: {en: gauge pressure at the outlet, uk: надлишковий тиск на виході, ru: избыточное давление на выходе}
    unit: [kPa, MPa, kgf/cm^2]
    draw: [80 .. 180 step 5, 200, 220]
  d1: {is: bore, name: {en: inlet bore, uk: діаметр на вході, ru: диаметр на входе}, draw: [65, 80, 100, 125, 150, 200]}
  d2: {is: bore, name: {en: outlet bore, uk: діаметр на виході, ru: диаметр на выходе}, draw: [50, 65, 80, 100, 125, 150]}
  z:
    is: height
    symbol: z
    name: {en: height of section 2 above section 1, uk: висота перерізу 2 над перерізом 1, ru: высота сечения 2 над сечением 1}
    draw: {when ask == heads: 0, otherwise: 0.7 .. 1.5 step 0.1}
  eta: {is: efficiency, draw: 58 .. 82 step 1}
  v1:  {is: mean-velocity, name: {en: velocity at the inlet, uk: швидкість на вході, ru: скорость на входе}}
  v2:  {is: mean-velocity, name: {en: velocity at the outlet, uk: швидкість на виході, ru: скорость на выходе}}
  H_v: {is: head, symbol: {en: H_vac, uk: H_вак, ru: H_вак}, name: {en: vacuum gauge reading, uk: показ вакуумметра, ru: показание вакуумметра}, digits: 2}
  H_m: {is: head, symbol: {en: H_m, uk: H_м, ru: H_м}, name: {en: pressure gauge reading, uk: показ манометра, ru: показание манометра}}
  H:   {is: pump-head}
  N:   {is: shaft-power}

equations:
  vacuum:
    when inlet == vacuum: p1 = -p_v
  continuity 1: Q = v1 * pi * d1^2 / 4
  continuity 2: Q = v2 * pi * d2^2 / 4
  head-pressure 1: {when ask == heads: p_v = rho * g * H_v}
  head-pressure 2: {when ask == heads: p2 = rho * g * H_m}
  bernoulli:
    when ask == equal: H = (p2 - p1) / (rho * g) + z
    when ask == heads: H = H_m + H_v + z + (v2^2 - v1^2) / (2 * g)
    otherwise: H = (p2 - p1) / (rho * g) + z + (v2^2 - v1^2) / (2 * g)
  pump-power: N = rho * g * Q * H / eta

explain:
  - before: bernoulli
    say: pump-between-gauges
    law: bernoulli-with-pump
    where:
      - z1 = 0: on-datum
      - z2 = z
      - when ask == heads: [p1 = -rho * g * H_v: pump-vacuum, p2 = rho * g * H_m]
      - when ask == equal: [v1 = v2: same-bore]
      - alpha1 = alpha2 = 1: pump-as-stated
      - h_w = 0: pump-own-losses

possible:
  - p_atm + p1 > liquid.vapour(T)

require:
  - d2 < d1 <= 2 * d2
  - 0.8 m/s <= v1 <= 3 m/s
  - v2 <= 7 m/s
  - H >= 10 m
  - p_atm + p1 > 0
  - p_atm + p1 >= liquid.vapour(T) + rho * g * 3 m  # a margin against cavitation
  - when Q < 15 L/s: eta <= 72 %  # small pumps are less efficient

asks:
  head: {find: [H, N]}
  efficiency: {give: [N], find: [H, eta]}
  pressure: {give: [N], find: [H, p2]}
  equal: {find: [H, N]}
  heads: {when: inlet == vacuum, give: [H_v, H_m], hide: [p_v, p2], find: [H, N]}

mistakes:
  - id: vacuum-sign
    when: ask != heads
    instead-of: vacuum
    use: p1 = p_v
    hint: &below
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: outlet-only
    instead-of: bernoulli
    use: H = p2 / (rho * g)
    hint:
      en: A pump’s head is the difference of the total heads at its outlet and inlet.
      uk: Напір насоса — це різниця повних напорів на виході та на вході.
      ru: Напор насоса — это разность полных напоров на выходе и на входе.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.
  - id: vacuum-head-subtracted
    when: ask == heads
    instead-of: bernoulli
    use: H = H_m - H_v + z + (v2^2 - v1^2) / (2 * g)
    hint: *below
  - id: no-height-of-equal-bores
    when: ask == equal
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g)
    hint: &heights
      en: The two sections are at different heights.
      uk: Не враховано різницю висот перерізів.
      ru: Не учтена разность высот сечений.
  - id: no-height
    when: ask != equal and ask != heads
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + (v2^2 - v1^2) / (2 * g)
    hint: *heights
  - id: no-velocity-heads
    when: ask != equal
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + z
    hint:
      en: The bores differ, and so do the velocity heads.
      uk: Не враховано різницю швидкісних напорів у патрубках різного діаметра.
      ru: Не учтена разность скоростных напоров в патрубках разного диаметра.

figure:
  - pipe: {id: suction, path: [[-0.6, 0], [4.5, 0]], width: 0.5}
  - label: {when: ask != equal, at: [0.5, -0.7], text: d1}
  - pump: {at: [4.5, 0], radius: 0.85}
  - gauge: {when: inlet == gauge, on: suction, at: [2.2, 0], direction: up, label: p1}
  - gauge: {when: inlet == vacuum and ask != heads, on: suction, at: [2.2, 0], direction: up, vacuum: yes, label: p_v}
  - gauge: {when: ask == heads, on: suction, at: [2.2, 0], direction: up, vacuum: yes, label: H_v}
  - point: {at: [2.2, 0], label: "1", side: below, nudge: [0, -1.5]}
  - arrow: {to: [-0.7, 0], direction: right, label: Q}
  - group:
      when: z != 0 m
      parts:
        - pipe: {when: ask != equal, path: [[4.5, 0], [4.5, 5]], width: 0.36}
        - pipe: {when: ask == equal, path: [[4.5, 0], [4.5, 5]], width: 0.5}
        - label: {when: ask != equal, at: [5.1, 1.9], text: d2}
        - gauge: {when: ask != heads, at: [4.3, 3.4], direction: left, label: p2}
        - gauge: {when: ask == heads, at: [4.3, 3.4], direction: left, label: H_m}
        - point: {at: [4.5, 3.4], label: "2", side: above-right, nudge: [2, 0]}
        - dimension: {from: [5.4, 0], to: [4.5, 3.4], x: 6.3, label: z}
        - line: {only: solution, path: [[-0.6, 0], [7, 0]], style: axis}
        - label: {only: solution, at: [7.7, 0], text: 0–0}
  - group:
      when: z == 0 m
      parts:
        - pipe: {when: ask != equal, path: [[4.5, 0], [9, 0]], width: 0.36}
        - pipe: {when: ask == equal, path: [[4.5, 0], [9, 0]], width: 0.5}
        - label: {when: ask != equal, at: [8.3, -0.7], text: d2}
        - gauge: {when: ask != heads, at: [6.8, 0.2], label: p2}
        - gauge: {when: ask == heads, at: [6.8, 0.2], label: H_m}
        - point: {at: [6.8, 0], label: "2", side: below, nudge: [0, -1.5]}
        - line: {only: solution, path: [[-0.6, 0], [9.5, 0]], style: axis}
        - label: {only: solution, at: [10.3, 0], text: 0–0}
