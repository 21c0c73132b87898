format: 1
id: meter-pitot
title: {en: Pitot tube, uk: Трубка Піто, ru: Трубка Пито}
text:
  - en: "{{ liquid }} flows along a horizontal pipe. A Pitot tube faces the flow on the axis, and a tapping in the wall gives
      the static pressure in the same section. Take the tube’s coefficient as 1."
    uk: Горизонтальною трубою тече {{ liquid }}. На осі труби назустріч потоку встановлено трубку Піто, а статичний тиск
      у тому самому перерізі відбирають через отвір у стінці. Коефіцієнт трубки прийняти рівним 1.
    ru: По горизонтальной трубе течёт {{ liquid }}. На оси трубы навстречу потоку установлена трубка Пито, а статическое
      давление в том же сечении отбирают через отверстие в стенке. Коэффициент трубки принять равным 1.
  - when: instrument == piezometers
    en: A piezometer stands on the tapping. The levels in it and in the open Pitot tube are measured from the axis.
    uk: До отвору приєднано п’єзометр. Рівні в ньому та у відкритій трубці Піто відлічено від осі труби.
    ru: К отверстию присоединён пьезометр. Уровни в нём и в открытой трубке Пито отсчитаны от оси трубы.
  - when: instrument == mercury
    en: The tube and the tapping lead to a mercury differential manometer, which the liquid fills above the mercury.
    uk: Трубку й отвір сполучено з ртутним дифманометром, коліна якого над ртуттю заповнені тією самою рідиною.
    ru: Трубка и отверстие соединены с ртутным дифманометром, колена которого над ртутью заполнены той же жидкостью.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  filling: {table: liquids, from: [mercury]}
  instrument: {options: [piezometers, mercury]}
  T:     {is: temperature, draw: 10 .. 30 step 10}
  rho:   {is: density, lookup: liquid.density(T)}
  rho_m: {is: meter-mercury-density, lookup: filling.density}
  d:     {is: bore, draw: [80, 100, 125, 150, 200, 250, 300]}
  h1:
    is: height
    name: {en: level in the piezometer, uk: висота рівня в п’єзометрі, ru: высота уровня в пьезометре}
    draw: {when instrument == piezometers: 0.50 .. 1.40 step 0.02}
  h2:
    is: height
    name: {en: level in the Pitot tube, uk: висота рівня в трубці Піто, ru: высота уровня в трубке Пито}
    draw: {when instrument == piezometers: 0.70 .. 2.00 step 0.02}
  h_m: {is: meter-deflection, draw: {when instrument == mercury: 20 .. 90 step 1}}
  k:
    symbol: k
    name:
      en: ratio of the mean velocity to that on the axis
      uk: відношення середньої швидкості до швидкості на осі
      ru: отношение средней скорости к скорости на оси
    draw: 0.81 .. 0.86 step 0.01
  dh: {is: height, symbol: Δh, name: {en: velocity head on the axis, uk: швидкісний напір на осі, ru: скоростной напор на оси}}
  u:  {is: mean-velocity, symbol: u, name: {en: velocity on the axis, uk: швидкість на осі труби, ru: скорость на оси трубы}}
  v:  {is: mean-velocity}
  Q:  {is: flow-rate, unit: [L/s, m^3/h]}
  p:  {is: gauge-pressure, name: {en: static gauge pressure on the axis, uk: надлишковий статичний тиск на осі, ru: избыточное статическое давление на оси}}

equations:
  dh:
    when instrument == piezometers: dh = h2 - h1
    otherwise: {caption: meter-manometer, use: dh = h_m * (rho_m / rho - 1)}
  bernoulli: u = sqrt(2 * g * dh)
  v: v = k * u
  continuity: Q = v * pi * d^2 / 4
  hydrostatics:
    when instrument == piezometers: p = rho * g * h1

require:
  - dh >= 0.1 m
  - v <= 4 m/s
  - v * d / liquid.viscosity(T) >= 50000  # the ratio of the velocities is that of turbulent flow

asks:
  flow: {find: [u, Q]}
  pressure: {when: instrument == piezometers, find: [p, u]}
  deflection: {when: instrument == mercury, give: [Q], find: [u, h_m]}

explain:
  - {before: dh, when: instrument == mercury, say: meter-equal-pressure}
  - before: bernoulli
    say:
      en: Follow the streamline on the axis, which is the datum 0–0, from point 1 in the free stream to point 2 at the tube’s mouth.
      uk: Розглянемо струминку на осі труби, через яку проведемо площину порівняння 0–0, від точки 1 у незбуреному потоці до точки 2 на вході в трубку.
      ru: Рассмотрим струйку на оси трубы, через которую проведём плоскость сравнения 0–0, от точки 1 в невозмущённом потоке до точки 2 на входе в трубку.
    law: pipeline-bernoulli-in-heads
    where:
      - z1 = z2 = 0: on-datum
      - y2 = y1 + dh
      - alpha1 = 1
      - v1 = u
      - v2 = 0: {en: the liquid stops at the mouth, uk: на вході в трубку рідина зупиняється, ru: на входе в трубку жидкость останавливается}
      - h_w = 0: no-losses

mistakes:
  - id: total-head
    when: instrument == piezometers
    instead-of: dh
    use: dh = h2
    hint:
      en: The Pitot tube shows the static head and the velocity head together.
      uk: Трубка Піто показує суму п’єзометричного та швидкісного напорів.
      ru: Трубка Пито показывает сумму пьезометрического и скоростного напоров.
  - id: mercury-as-head
    when: instrument == mercury
    instead-of: dh
    use: dh = h_m
    hint:
      en: Turn the column of mercury into a head of the flowing liquid.
      uk: Стовп ртуті слід перерахувати в напір рідини, що тече трубою.
      ru: Столб ртути следует пересчитать в напор жидкости, текущей по трубе.
  - id: axis-as-mean
    instead-of: v
    use: v = u
    hint:
      en: The liquid moves faster on the axis than on average.
      uk: Швидкість на осі більша за середню.
      ru: Скорость на оси больше средней.

figure:
  - pipe: {id: p, path: [[0, 0], [9, 0]], width: 1.6, axis: yes}
  - arrow: {from: [1.5, 0], direction: right, label: u, side: above}
  - dimension: {from: [0.7, -0.8], to: [0.7, 0.8], kind: diameter, label: d}
  - group:
      when: instrument == piezometers
      parts:
        - piezometer: {on: p, at: [4.4, 0], level: 3, top: 5}
        - tube: {path: [[4.4, 0], [5.8, 0], [5.8, 5]], front: yes, columns: [{to: [5.8, 4.4]}]}
        - dimension: {from: [4.4, 3], to: [3.4, 0], x: 3.4, label: h1}
        - dimension: {from: [5.8, 4.4], to: [7, 0], x: 7, label: h2, side: right}
  - group:
      when: instrument == mercury
      parts:
        - tube:
            path: [[4.4, 0], [6.2, 0], [6.2, -4.4], [4.4, -4.4], [4.4, -0.8]]
            front: yes
            columns: [{to: [6.2, -3.5]}, {to: [4.4, -2], fill: mercury}, {to: [4.4, -0.8]}]
        - dimension: {from: [4.4, -2], to: [6.2, -3.5], x: 7.1, label: h_m, side: right}
        - label: {at: [3.2, -4.2], text: rho_m, to: [4.4, -3.6]}
  - group:
      only: solution
      parts:
        - point: {at: [3, 0], label: "1", side: below}
        - point: {at: [4.4, 0], label: "2", side: above-left}
        - line: {path: [[-0.5, 0], [9.5, 0]], style: axis, ends: "0"}
        - line: {when: instrument == mercury, path: [[3.8, -3.5], [6.7, -3.5]], style: dashed, ends: {text: a}}
