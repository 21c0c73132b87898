format: 1
id: flow-continuity
title: {en: Continuity and mass flow, uk: Рівняння нерозривності та масова витрата, ru: Уравнение неразрывности и массовый расход}
text:
  - when: ask == area
    en: A pipe whose cross-section has the area $A$ runs full of {{ liquid }}. The flow is steady.
    uk: Трубою з площею живого перерізу $A$ повним перерізом тече {{ liquid }}. Рух усталений.
    ru: По трубе с площадью живого сечения $A$ полным сечением течёт {{ liquid }}. Движение установившееся.
  - when: ask != area
    en: A pipe that {{ taper }} between sections 1 and 2 runs full of {{ liquid }}. The flow is steady.
    uk: Трубою, що {{ taper }} між перерізами 1 і 2, повним перерізом тече {{ liquid }}. Рух усталений.
    ru: По трубе, которая {{ taper }} между сечениями 1 и 2, полным сечением течёт {{ liquid }}. Движение установившееся.
  - when: ask == measured
    en: A measuring tank at its end collects the volume $V$ in the time $t$.
    uk: За час $t$ у мірний бак на її кінці надходить об’єм $V$.
    ru: За время $t$ в мерный бак на её конце поступает объём $V$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  taper:
    options:
      narrows: {en: narrows, uk: звужується, ru: сужается}
      widens: {en: widens, uk: розширюється, ru: расширяется}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  d1:  {is: bore, draw: [32, 40, 50, 65, 80, 100, 125, 150, 200]}
  d2:  {is: bore, draw: {when ask == bore: 30 .. 200 step 5, otherwise: [32, 40, 50, 65, 80, 100, 125, 150, 200]}}
  v1:  {is: mean-velocity, draw: 0.50 .. 3.50 step 0.05}
  t:   {is: time, symbol: τ, name: {en: filling time, uk: час наповнення, ru: время наполнения}, draw: 20 .. 120 step 5}
  V:   {is: volume, unit: [L, m^3]}
  Q:   {is: flow-rate}
  Q_m: {is: mass-flow, unit: [kg/s, t/h]}
  v2:  {is: mean-velocity}
  A:   {is: flow-area, draw: {when ask == area: 0.010 .. 0.200 step 0.005}}

equations:
  continuity:
    when ask == area: Q = v1 * A
    otherwise: Q = v1 * pi * d1^2 / 4
  continuity 2: {when ask != area: Q = v2 * pi * d2^2 / 4}
  flow-by-volume: Q = V / t
  flow-mass-volume: Q_m = rho * Q

possible:
  - when taper == narrows: d2 < d1
  - when taper == widens: d1 < d2

require:
  - when taper == narrows: 1.2 * d2 <= d1 <= 2.1 * d2
  - when taper == widens: 1.2 * d1 <= d2 <= 2.1 * d1
  - 0.4 m/s <= v2 <= 5 m/s
  - min(v1 * d1, v2 * d2) >= 4000 * liquid.viscosity(T)
  - when ask == measured: V <= 2 m^3

asks:
  flow: {find: [Q, Q_m, v2]}
  measured: {give: [V], find: [Q_m, v1, v2]}
  velocities: {give: [Q_m], find: [Q, v1, v2]}
  bore: {give: [Q_m, v2], find: [Q, v1, d2]}
  area: {find: [Q, Q_m]}

mistakes:
  - id: not-squared
    instead-of: continuity 2
    use: v2 = v1 * d1 / d2
    hint:
      en: Velocities vary inversely as the areas, not as the diameters.
      uk: Швидкості обернено пропорційні площам перерізів, а не діаметрам.
      ru: Скорости обратно пропорциональны площадям сечений, а не диаметрам.
  - id: weight-flow
    instead-of: flow-mass-volume
    use: Q_m = rho * 9.81 * Q
    hint:
      en: Do not confuse the mass flow rate with the weight flow rate.
      uk: Не плутайте масову витрату з ваговою.
      ru: Не путайте массовый расход с весовым.

figure:
  - size: {height: 50}
  - group:
      when: ask == area
      parts:
        - pipe: {path: [[0, 0], [8.4, 0]], width: 1.6}
        - line: {path: [[3.4, -1.1], [3.4, 1.1]], style: dashed}
        - label: {at: [3.4, 1.5], text: A}
        - arrow: {from: [3.4, 0], to: [5, 0], label: v1}
  - group:
      when: ask != area
      parts:
        - group:
            when: taper == narrows
            parts:
              - pipe: {path: &axis [[0, 0], [3.4, 0], [5, 0], [8.4, 0]], width: [1.9, 1.9, 1, 1]}
              - dimension: {from: [0.7, -0.95], to: [0.7, 0.95], kind: diameter, label: d1}
              - dimension: {from: [5.5, -0.5], to: [5.5, 0.5], kind: diameter, label: d2}
        - group:
            when: taper == widens
            parts:
              - pipe: {path: *axis, width: [1, 1, 1.9, 1.9]}
              - dimension: {from: [0.7, -0.5], to: [0.7, 0.5], kind: diameter, label: d1}
              - dimension: {from: [5.5, -0.95], to: [5.5, 0.95], kind: diameter, label: d2}
        - line: {path: [[1.7, -1.4], [1.7, 1.4]], style: dashed}
        - line: {path: [[6.5, -1.4], [6.5, 1.4]], style: dashed}
        - label: {at: [1.7, 1.8], text: "1"}
        - label: {at: [6.5, 1.8], text: "2"}
        - arrow: {from: [1.7, 0], to: [2.7, 0], label: v1}
        - arrow: {from: [6.5, 0], to: [7.5, 0], label: v2}
  - group:
      when: ask == measured
      parts:
        - pipe: {when: taper == narrows, path: &spout [[8.2, 0], [10.2, 0], [10.2, -2]], width: 1}
        - pipe: {when: taper == widens, path: *spout, width: 1.9}
        - jet: {when: taper == narrows, from: [10.2, -2], to: [10.2, -3], direction: down, width: 0.9}
        - jet: {when: taper == widens, from: [10.2, -2], to: [10.2, -3], direction: down, width: 1.8}
        - tank: {from: [7.6, -4.8], to: [12.8, -2.4], level: -3, label: V, mark: 12}
