format: 1
id: pipeline-sudden-change
title: {en: Sudden expansion and contraction, uk: Раптове розширення і звуження труби, ru: Внезапное расширение и сужение трубы}
text:
  - en: A horizontal pipe with a sudden {{ change }} carries {{ liquid }}. Piezometers stand at sections 1 and 2. The flow is
      turbulent; neglect friction between the sections, and take the kinetic-energy coefficient as 1.
    uk: Горизонтальною трубою з раптовим {{ change }} тече {{ liquid }}. У перерізах 1 і 2 встановлено п’єзометри. Режим руху
      турбулентний; тертям між перерізами знехтувати, коефіцієнт Коріоліса прийняти рівним 1.
    ru: По горизонтальной трубе с внезапным {{ change }} течёт {{ liquid }}. В сечениях 1 и 2 установлены пьезометры. Режим
      движения турбулентный; трением между сечениями пренебречь, коэффициент Кориолиса принять равным 1.
  - when: change == contraction
    en: The loss coefficient $zeta = 0.5 * (1 - (d2 / d1)^2)$ refers to the velocity in the narrow pipe.
    uk: Коефіцієнт опору $zeta = 0.5 * (1 - (d2 / d1)^2)$ віднесено до швидкості у вузькій трубі.
    ru: Коэффициент сопротивления $zeta = 0.5 * (1 - (d2 / d1)^2)$ отнесён к скорости в узкой трубе.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  change:
    options:
      expansion: {en: expansion, uk: розширенням, ru: расширением}
      contraction: {en: contraction, uk: звуженням, ru: сужением}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  Q:   {is: flow-rate, unit: [L/s, m^3/h], draw: 3.0 .. 45.0 step 0.2}
  d1:  {is: bore, draw: {when change == expansion: &narrow [40, 50, 65, 80, 100, 125], otherwise: &wide [65, 80, 100, 125, 150, 200]}}
  d2:  {is: bore, draw: {when change == expansion: *wide, otherwise: *narrow}}
  v1:  {is: mean-velocity}
  v2:  {is: mean-velocity}
  zeta:
    is: loss-coefficient
    name:
      en: loss coefficient (for the velocity at section 2)
      uk: коефіцієнт опору (для швидкості в перерізі 2)
      ru: коэффициент сопротивления (для скорости в сечении 2)
  h_loss: {is: head-loss, unit: mm}
  dh:
    is: height
    symbol: Δh
    unit: mm
    name: {en: difference of the piezometer readings, uk: різниця показів п’єзометрів, ru: разность показаний пьезометров}
  dp:
    is: pressure-loss
    name: {en: difference of the pressures (the higher less the lower), uk: різниця тисків (більший мінус менший), ru: разность давлений (большее минус меньшее)}

equations:
  continuity: Q = v2 * pi * d2^2 / 4
  continuity 2: v1 = v2 * (d2 / d1)^2
  zeta:
    when change == expansion: {use: zeta = ((d2 / d1)^2 - 1)^2, caption: pipeline-borda}
    otherwise: {use: zeta = 0.5 * (1 - (d2 / d1)^2), caption: pipeline-idelchik}
  bernoulli:
    when change == expansion: dh = ((d2 / d1)^4 - 1 - zeta) * v2^2 / (2 * g)
    otherwise: dh = (1 - (d2 / d1)^4 + zeta) * v2^2 / (2 * g)
  pipeline-weisbach: h_loss = zeta * v2^2 / (2 * g)
  head-pressure: dp = rho * g * dh

possible:
  - when change == expansion: d1 < d2
  - when change == contraction: d2 < d1

require:
  - when change == expansion: 1.5 * d1 <= d2 <= 2.1 * d1
  - when change == contraction: 1.3 * d2 <= d1 <= 2.1 * d2
  - 1.5 m/s <= max(v1, v2) <= 5 m/s
  - 50 mm <= dh <= 1200 mm
  - min(v1 * d1, v2 * d2) >= 10000 * liquid.viscosity(T)

asks:
  readings: {find: [v2, h_loss, dh]}
  pressure: {find: [v2, h_loss, dp]}
  flow: {give: [dh], find: [v2, Q, h_loss]}

explain:
  - before: bernoulli
    say:
      en: Take sections 1 and 2 at the piezometers, and the datum 0–0 on the pipe’s axis.
      uk: Перерізи 1 і 2 беремо біля п’єзометрів, а площину порівняння 0–0 проведемо по осі труби.
      ru: Сечения 1 и 2 берём у пьезометров, а плоскость сравнения 0–0 проведём по оси трубы.
    law: pipeline-bernoulli-in-heads
    where:
      - z1 = z2 = 0: same-height
      - when change == expansion: [y2 = y1 + dh]
      - when change == contraction: [y1 = y2 + dh]
      - alpha1 = alpha2 = 1: turbulent
      - v1 = v2 * (d2 / d1)^2
      - h_w = zeta * v2^2 / (2 * g)

mistakes:
  - id: no-loss
    instead-of: bernoulli
    use: dh = abs((d2 / d1)^4 - 1) * v2^2 / (2 * g)
    hint:
      en: Bernoulli’s equation for a real liquid includes the head loss.
      uk: У рівнянні Бернуллі для реальної рідини є втрати напору.
      ru: В уравнении Бернулли для реальной жидкости есть потери напора.
  - id: loss-only
    instead-of: bernoulli
    use: dh = zeta * v2^2 / (2 * g)
    hint:
      en: Piezometers also show the change of the velocity head, not only the loss.
      uk: Різниця показів п’єзометрів залежить не лише від втрат, а й від зміни швидкісного напору.
      ru: Разность показаний пьезометров зависит не только от потерь, но и от изменения скоростного напора.
  - id: other-velocity
    instead-of: pipeline-weisbach
    use: h_loss = zeta * v1^2 / (2 * g)
    hint:
      en: Check which velocity the loss coefficient refers to.
      uk: Перевірте, до якої швидкості віднесено коефіцієнт опору.
      ru: Проверьте, к какой скорости отнесён коэффициент сопротивления.

figure:
  - group:
      when: change == expansion
      parts:
        - pipe:
            id: e
            path: [[0, 0], [4, 0], [4, 0], [10, 0]]
            width: [0.8, 0.8, 1.6, 1.6]
            axis: yes
            heads:
              only: solution
              energy: &energy {en: energy line, uk: напірна лінія, ru: напорная линия}
              piezometric: &piezometric {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
              top: 2 + 0.9 * v1^2 / (2 * g * dh)
              bottom: 2.9
              stations: &stations
                - {x: 0.5, velocity: v1^2 / (2 * g)}
                - {x: 4}
                - {x: 6, loss: h_loss, velocity: v2^2 / (2 * g)}
                - {x: 9.5}
        - piezometer: {on: e, at: [2.5, 0], level: 2, top: 3.5}
        - piezometer: {on: e, at: [7.5, 0], level: 2.9, top: 3.5}
        - dimension: {from: [2.5, 2], to: [7.5, 2.9], x: 8.5, label: dh}
        - dimension: {from: [1.1, -0.4], to: [1.1, 0.4], kind: diameter, label: d1}
        - dimension: {from: [9, -0.8], to: [9, 0.8], kind: diameter, label: d2}
  - group:
      when: change == contraction
      parts:
        - pipe:
            id: c
            path: [[0, 0], [4, 0], [4, 0], [10, 0]]
            width: [1.6, 1.6, 0.8, 0.8]
            axis: yes
            heads:
              only: solution
              energy: *energy
              piezometric: *piezometric
              top: 3.8 + 2 * v1^2 / (2 * g * dh)
              bottom: 1.8
              legend: [2, 4.5]
              stations: *stations
        - piezometer: {on: c, at: [2.5, 0], level: 3.8, top: 4.3}
        - piezometer: {on: c, at: [7.5, 0], level: 1.8, top: 4.3}
        - dimension: {from: [2.5, 3.8], to: [7.5, 1.8], x: 8.5, label: dh}
        - dimension: {from: [1.1, -0.8], to: [1.1, 0.8], kind: diameter, label: d1}
        - dimension: {from: [9, -0.4], to: [9, 0.4], kind: diameter, label: d2}
  - line: {path: [[2.5, 0], [2.5, -1.2]], style: dashed}
  - line: {path: [[7.5, 0], [7.5, -1.2]], style: dashed}
  - label: {at: [2.5, -1.6], text: "1"}
  - label: {at: [7.5, -1.6], text: "2"}
  - arrow: {to: [-0.3, 0], direction: right, label: Q, side: above}
  - group:
      only: solution
      parts:
        - line: {path: [[-2.2, 0], [10.4, 0]], style: axis, ends: "0"}
