format: 1
id: meter-orifice-plate
title: {en: Orifice plate, uk: Вимірювальна діафрагма, ru: Измерительная диафрагма}
text:
  - en: "{{ liquid }} flows through a standard orifice plate in a horizontal pipe. The plate’s flow coefficient $alpha$ depends
      on the area ratio $m = (d / D)^2$, refers to the area of the opening, and already allows for the velocity of approach."
    uk: Через стандартну діафрагму в горизонтальній трубі тече {{ liquid }}. Коефіцієнт витрати $alpha$ залежить від відносної
      площі отвору $m = (d / D)^2$; його віднесено до площі отвору, і він уже враховує швидкість підходу.
    ru: Через стандартную диафрагму в горизонтальной трубе течёт {{ liquid }}. Коэффициент расхода $alpha$ зависит от
      относительной площади отверстия $m = (d / D)^2$; он отнесён к площади отверстия и уже учитывает скорость подхода.
  - when: instrument == gauges
    en: Pressure gauges at the same height stand just before and after the plate.
    uk: Безпосередньо перед діафрагмою та за нею на одній висоті встановлено манометри.
    ru: Непосредственно перед диафрагмой и за ней на одной высоте установлены манометры.
  - when: instrument == mercury
    en: A mercury differential manometer is connected across the plate, and the liquid fills its tubes above the mercury.
    uk: Перепад тиску вимірюють ртутним дифманометром, трубки якого над ртуттю заповнені тією самою рідиною.
    ru: Перепад давления измеряют ртутным дифманометром, трубки которого над ртутью заполнены той же жидкостью.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  filling: {table: liquids, from: [mercury]}
  plate: {table: orifice-plates}
  instrument: {options: [gauges, mercury]}
  T:     {is: temperature, draw: 10 .. 30 step 10}
  rho:   {is: density, lookup: liquid.density(T)}
  rho_m: {is: meter-mercury-density, lookup: filling.density}
  D:     {is: bore, symbol: D, draw: [80, 100, 125, 150, 200]}
  d:     {is: diameter, name: {en: diameter of the opening, uk: діаметр отвору діафрагми, ru: диаметр отверстия диафрагмы}, draw: 36 .. 140 step 2}
  h_m:   {is: meter-deflection, draw: {when instrument == mercury: 60 .. 400 step 2}}
  p1:
    is: gauge-pressure
    name: {en: gauge pressure before the plate, uk: надлишковий тиск перед діафрагмою, ru: избыточное давление перед диафрагмой}
    draw: {when instrument == gauges: 90 .. 160 step 1}
  p2:
    is: gauge-pressure
    name: {en: gauge pressure after the plate, uk: надлишковий тиск за діафрагмою, ru: избыточное давление за диафрагмой}
    draw: {when instrument == gauges: 60 .. 130 step 1}
  dp:    {is: pressure-loss, name: {en: pressure drop across the plate, uk: перепад тиску на діафрагмі, ru: перепад давления на диафрагме}}
  m:     {symbol: m, name: {en: area ratio, uk: відносна площа отвору, ru: относительная площадь отверстия}}
  alpha: {symbol: α, name: {en: flow coefficient, uk: коефіцієнт витрати діафрагми, ru: коэффициент расхода диафрагмы}}
  A:     {is: area, name: {en: area of the opening, uk: площа отвору, ru: площадь отверстия}}
  Q:     {is: flow-rate, unit: [L/s, m^3/h]}
  v:     {is: mean-velocity, name: {en: mean velocity in the pipe, uk: середня швидкість у трубі, ru: средняя скорость в трубе}}

equations:
  dp:
    when instrument == gauges: dp = p1 - p2
    otherwise: {caption: meter-manometer, use: dp = (rho_m - rho) * g * h_m}
  m: m = (d / D)^2
  alpha: alpha = plate.alpha(m)
  A: A = pi * d^2 / 4
  meter-formula: Q = alpha * A * sqrt(2 * dp / rho)
  continuity: v = 4 * Q / (pi * D^2)

possible:
  - m < 1

require:
  - 0.15 <= m <= 0.49
  - dp >= 8 kPa
  - Q / A <= 10 m/s
  - 0.5 m/s <= v <= 3.5 m/s
  - 100000 <= v * D / liquid.viscosity(T) <= 1000000  # the table's coefficient holds

asks:
  flow: {find: [Q, v]}
  deflection: {when: instrument == mercury, give: [Q], find: [dp, h_m]}
  pressure: {when: instrument == gauges, give: [Q], find: [dp, p2]}

explain:
  - {before: dp, when: instrument == mercury, say: meter-equal-pressure}
  - before: meter-formula
    say:
      en: Take section A–A before the plate, section B–B just behind it, and the datum 0–0 on the axis. Take the velocity in B–B
        as that in the opening, and count what the jet’s contraction adds to its velocity head with the losses.
      uk: Переріз A–A проведемо перед діафрагмою, переріз B–B — одразу за нею, а площину порівняння 0–0 — по осі. Швидкість у B–B
        віднесемо до площі отвору, а приріст швидкісного напору від стиснення струменя врахуємо разом із втратами.
      ru: Сечение A–A проведём перед диафрагмой, сечение B–B — сразу за ней, а плоскость сравнения 0–0 — по оси. Скорость в B–B
        отнесём к площади отверстия, а прирост скоростного напора от сжатия струи учтём вместе с потерями.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = z2 = 0: same-height
      - when instrument == gauges: [p1 = p1, p2 = p2]
      - when instrument == mercury: [p1 = p2 + dp]
      - alpha1 = alpha2 = 1
      - v2 = Q / A
      - v1 = m * Q / A: {en: by continuity, uk: з рівняння нерозривності, ru: из уравнения неразрывности}
      - h_w = (1 / alpha^2 - 1 + m^2) * v2^2 / (2 * g):
          en: "the measured loss, written through the flow coefficient"
          uk: "дослідні втрати, виражені через коефіцієнт витрати"
          ru: "опытные потери, выраженные через коэффициент расхода"

mistakes:
  - id: pipe-area
    instead-of: A
    use: A = pi * D^2 / 4
    hint:
      en: The flow coefficient refers to the opening, not to the pipe.
      uk: Коефіцієнт витрати віднесено до площі отвору, а не труби.
      ru: Коэффициент расхода отнесён к площади отверстия, а не трубы.
  - id: ideal-liquid
    instead-of: meter-formula
    use: Q = A * sqrt(2 * dp / rho)
    hint:
      en: The jet contracts behind the plate. Use the flow coefficient.
      uk: Не враховано коефіцієнт витрати діафрагми.
      ru: Не учтён коэффициент расхода диафрагмы.
  - id: approach-twice
    instead-of: meter-formula
    use: Q = alpha * A * sqrt(2 * dp / (rho * (1 - m^2)))
    hint:
      en: The flow coefficient already allows for the velocity of approach.
      uk: Швидкість підходу вже враховано в коефіцієнті витрати.
      ru: Скорость подхода уже учтена в коэффициенте расхода.

figure:
  - pipe: {id: p, path: [[0, 0], [9, 0]], width: 2, axis: yes}
  - plate: {path: [[4, 0.5], [4, 1.3]]}
  - plate: {path: [[4, -0.5], [4, -1.3]]}
  - dimension: {from: [0.6, -1], to: [0.6, 1], label: D, side: right, nudge: [0, 3]}
  - dimension: {from: [4, -0.5], to: [4, 0.5], x: 5.8, label: d, side: right, nudge: [0, 2]}
  - arrow: {from: [7.2, 0], direction: right, label: Q, side: above}
  - gauge: {when: instrument == gauges, on: p, at: [3.35, 0], label: p1, side: left}
  - gauge: {when: instrument == gauges, on: p, at: [4.65, 0], label: p2, side: right}
  - group:
      when: instrument == mercury
      parts:
        - tube:
            path: [[3.4, -1], [3.4, -4.6], [4.6, -4.6], [4.6, -1]]
            columns: [{to: [3.4, -3.7]}, {to: [4.6, -2.2], fill: mercury}, {to: [4.6, -1]}]
        - dimension: {from: [3.4, -3.7], to: [4.6, -2.2], x: 5.5, label: h_m, side: right}
        - label: {at: [2.3, -4.6], text: rho_m, to: [3.4, -4.1]}
  - group:
      only: solution
      parts:
        - line: {path: [[2.7, -1.3], [2.7, 1.3]], style: dashed, ends: {text: A}}
        - line: {path: [[5.2, -1.3], [5.2, 1.3]], style: dashed, ends: B}
        - line: {path: [[-0.5, 0], [9.5, 0]], style: axis, ends: "0"}
        - line: {when: instrument == mercury, path: [[2.8, -3.7], [5.1, -3.7]], style: dashed, ends: {text: a}}
