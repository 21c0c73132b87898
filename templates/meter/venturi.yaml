format: 1
id: meter-venturi
title: {en: Venturi meter, uk: Витратомір Вентурі, ru: Расходомер Вентури}
text:
  - en: "{{ liquid }} flows through a horizontal Venturi meter. The discharge coefficient is the ratio of the real flow rate to
      that of an ideal liquid, with a uniform velocity in each section."
    uk: Через горизонтальний витратомір Вентурі тече {{ liquid }}. Коефіцієнт витрати — це відношення дійсної витрати
      до теоретичної, обчисленої без втрат і за α = 1.
    ru: Через горизонтальный расходомер Вентури течёт {{ liquid }}. Коэффициент расхода — это отношение действительного
      расхода к теоретическому, вычисленному без потерь и при α = 1.
  - when: instrument == piezometers
    en: Piezometers stand at the inlet and at the throat.
    uk: На вході та в горловині встановлено п’єзометри.
    ru: На входе и в горловине установлены пьезометры.
  - when: instrument == mercury
    en: A mercury differential manometer joins the inlet to the throat, and the liquid fills its tubes above the mercury.
    uk: До входу й горловини приєднано ртутний дифманометр, трубки якого над ртуттю заповнені тією самою рідиною.
    ru: Ко входу и горловине присоединён ртутный дифманометр, трубки которого над ртутью заполнены той же жидкостью.
  - when: ask == throat
    en: The throat is to be sized so that the flow $Q$ gives this reading.
    uk: Діаметр горловини треба підібрати так, щоб за витрати $Q$ прилад давав заданий показ.
    ru: Диаметр горловины нужно подобрать так, чтобы при расходе $Q$ прибор давал заданное показание.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  filling: {table: liquids, from: [mercury]}
  instrument: {options: [piezometers, mercury]}
  T:     {is: temperature, draw: 10 .. 30 step 10}
  rho:   {is: density, lookup: liquid.density(T)}
  rho_m: {is: meter-mercury-density, lookup: filling.density}
  d1:    {is: bore, draw: [50, 65, 80, 100, 125, 150, 200]}
  d2:    {is: diameter, name: {en: diameter of the throat, uk: діаметр горловини, ru: диаметр горловины}, draw: 24 .. 130 step 2}
  mu:    {is: discharge-coefficient, draw: 0.95 .. 0.99 step 0.01}
  h_m:   {is: meter-deflection, draw: {when instrument == mercury: 60 .. 300 step 2}}
  dh:
    is: height
    symbol: Δh
    name: {en: difference of the piezometric heads, uk: різниця п’єзометричних напорів, ru: разность пьезометрических напоров}
    unit: [m, cm, mm]
    draw: {when instrument == piezometers: 0.20 .. 1.50 step 0.02}
  A1: {is: meter-pipe-area}
  Q:  {is: flow-rate, unit: [L/s, m^3/h]}
  v2: {is: mean-velocity, name: {en: velocity in the throat, uk: швидкість у горловині, ru: скорость в горловине}}

equations:
  meter-manometer:
    when instrument == mercury: dh = h_m * (rho_m / rho - 1)
  A1: A1 = pi * d1^2 / 4
  meter-formula: Q = mu * A1 * sqrt(2 * g * dh / ((d1 / d2)^4 - 1))
  continuity: v2 = 4 * Q / (pi * d2^2)

possible:
  - d2 < d1

require:
  - 0.4 * d1 <= d2 <= 0.7 * d1
  - 0.5 m/s <= Q / A1 <= 3.5 m/s
  - v2 <= 10 m/s
  - Q / A1 * d1 / liquid.viscosity(T) >= 30000  # the discharge coefficient is this high only in fast turbulent flow

asks:
  flow: {find: [Q, v2]}
  throat: {give: [Q], find: [d2, v2]}
  levels: {when: instrument == piezometers, give: [Q], find: [v2, dh]}
  deflection: {when: instrument == mercury, give: [Q], find: [v2, h_m]}

explain:
  - {before: meter-manometer, say: meter-equal-pressure}
  - before: meter-formula
    say:
      en: Take section A–A at the inlet, section B–B at the throat, and the datum 0–0 on the axis. Write the equation for an ideal liquid,
        whose flow rate is $Q / mu$.
      uk: Переріз A–A проведемо на вході, переріз B–B — у горловині, а площину порівняння 0–0 — по осі. Запишемо рівняння для ідеальної
        рідини, витрата якої дорівнює $Q / mu$.
      ru: Сечение A–A проведём на входе, сечение B–B — в горловине, а плоскость сравнения 0–0 — по оси. Запишем уравнение для идеальной
        жидкости, расход которой равен $Q / mu$.
    law: pipeline-bernoulli-in-heads
    sections: [A, B]
    where:
      - z1 = z2 = 0: same-height
      - y1 = y2 + dh
      - alpha1 = alpha2 = 1
      - v1 = Q / (mu * A1)
      - v2 = Q * d1^2 / (mu * A1 * d2^2)
      - h_w = 0: {en: the discharge coefficient allows for the losses, uk: втрати враховує коефіцієнт витрати, ru: потери учитывает коэффициент расхода}

mistakes:
  - id: no-approach
    instead-of: meter-formula
    use: Q = mu * pi * d2^2 / 4 * sqrt(2 * g * dh)
    hint:
      en: The liquid already has a velocity head at the inlet.
      uk: Не враховано швидкісний напір на вході.
      ru: Не учтён скоростной напор на входе.
  - id: ratio-squared
    instead-of: meter-formula
    use: Q = mu * A1 * sqrt(2 * g * dh / ((d1 / d2)^2 - 1))
    hint:
      en: Velocities go as the squares of the diameters, and Bernoulli’s equation squares them again.
      uk: Швидкості обернено пропорційні квадратам діаметрів, а до рівняння Бернуллі входять квадрати швидкостей.
      ru: Скорости обратно пропорциональны квадратам диаметров, а в уравнение Бернулли входят квадраты скоростей.
  - id: mercury-as-head
    instead-of: meter-manometer
    use: dh = h_m
    hint:
      en: Turn the column of mercury into a head of the flowing liquid.
      uk: Стовп ртуті слід перерахувати в напір рідини, що тече трубою.
      ru: Столб ртути следует пересчитать в напор жидкости, текущей по трубе.

figure:
  - pipe:
      id: p
      path: [[0, 0], [3, 0], [4.2, 0], [5.8, 0], [8.2, 0], [10, 0]]
      width: [1.4, 1.4, 0.7, 0.7, 1.4, 1.4]
      axis: yes
  - dimension: {from: [0.9, -0.7], to: [0.9, 0.7], kind: diameter, label: d1}
  - dimension: {from: [5.5, -0.35], to: [5.5, 0.35], kind: diameter, label: d2}
  - arrow: {from: [8.3, 0], direction: right, label: Q, side: above}
  - group:
      when: instrument == piezometers
      parts:
        - piezometer: {on: p, at: [2.2, 0], level: 4, top: 4.6}
        - piezometer: {on: p, at: [4.6, 0], level: 2.2, top: 4.6}
        - dimension: {from: [2.2, 4], to: [4.6, 2.2], x: 3.7, label: dh}
  - group:
      when: instrument == mercury
      parts:
        - tube:
            path: [[2.2, -0.7], [2.2, -4.4], [4.6, -4.4], [4.6, -0.35]]
            columns: [{to: [2.2, -3.5]}, {to: [4.6, -1.9], fill: mercury}, {to: [4.6, -0.35]}]
        - dimension: {from: [2.2, -3.5], to: [4.6, -1.9], x: 5.5, label: h_m, side: right}
        - label: {at: [1.1, -4.4], text: rho_m, to: [2.2, -3.9]}
  - group:
      only: solution
      parts:
        - line: {path: [[2.2, -1], [2.2, 1]], style: dashed, ends: {text: A}}
        - line: {path: [[4.6, -0.7], [4.6, 0.7]], style: dashed, ends: B}
        - line: {path: [[-0.5, 0], [10.5, 0]], style: axis, ends: "0"}
        - line: {when: instrument == mercury, path: [[1.6, -3.5], [5.1, -3.5]], style: dashed, ends: {text: a}}
