format: 1
id: supply-tower-height
title: {en: Height of a water tower, uk: Висота водонапірної башти, ru: Высота водонапорной башни}
text:
  - en: A water tower feeds the critical point C through a main of {{ pipe }}. The tower’s height is measured from the ground to
      the floor of its tank, which is taken as almost empty. The square law of resistance holds, and the local losses are the
      fraction $m$ of the friction loss. Neglect the velocity head.
    uk: Від водонапірної башти до диктуючої точки C прокладено водопровід із {{ pipe.gen }}. Висоту башти відлічують від землі до дна бака,
      який вважають майже порожнім. Область опору квадратична, місцеві втрати становлять частку $m$ від втрат по довжині.
      Швидкісним напором знехтувати.
    ru: От водонапорной башни до диктующей точки C проложен водопровод из {{ pipe.gen }}. Высоту башни отсчитывают от земли до дна
      бака, который считают почти пустым. Область сопротивления квадратичная, местные потери составляют долю $m$ от потерь по
      длине. Скоростным напором пренебречь.
  - when: layout == two
    en: Node B, between the two pipes, draws the flow $Q_B$.
    uk: У вузлі B, між двома ділянками, відбирається витрата $Q_B$.
    ru: В узле B, между двумя участками, отбирается расход $Q_B$.

quantities:
  pipe: {table: water-mains}
  layout: {options: [one, two]}  # the number of pipes
  z_t:
    is: height
    symbol: {en: z_t, uk: z_б, ru: z_б}
    name: {en: ground level at the tower, uk: позначка землі біля башти, ru: отметка земли у башни}
    draw: 30.0 .. 45.0 step 0.5
  z_C: {is: height, symbol: z_C, name: {en: ground level at C, uk: позначка землі в точці C, ru: отметка земли в точке C}, draw: 24.0 .. 42.0 step 0.5}
  H_f:
    is: head
    symbol: {en: H_free, uk: H_віл, ru: H_св}
    name: {en: free head at C, uk: вільний напір у точці C, ru: свободный напор в точке C}
    draw: {when ask == free: 10 .. 22 step 1, otherwise: [10, 14, 18, 22]}
  Q_C: {is: flow-rate, symbol: Q_C, name: {en: flow drawn at C, uk: відбір у точці C, ru: отбор в точке C}, draw: 6.0 .. 32.0 step 0.5}
  Q_B: {is: flow-rate, symbol: Q_B, name: {en: flow drawn at B, uk: відбір у вузлі B, ru: отбор в узле B}, draw: {when layout == two: 8 .. 30 step 1}}
  d1:  {is: bore, draw: {when layout == two: [150, 200], otherwise: [100, 125, 150]}}
  l1:  {is: pipe-length, draw: 200 .. 800 step 20}
  A1:  {is: supply-specific-resistance, lookup: pipe.resistance(d1)}
  d2:  {is: bore, draw: {when layout == two: [100, 125, 150]}}
  l2:  {is: pipe-length, draw: {when layout == two: 100 .. 400 step 20}}
  A2:  {is: supply-specific-resistance, lookup: {when layout == two: pipe.resistance(d2)}}
  m:   {is: supply-local-share, draw: [5, 10]}
  Q1:  {is: flow-rate, name: {en: flow rate in the first pipe, uk: витрата на першій ділянці, ru: расход на первом участке}}
  h_loss: {is: head-loss, name: {en: total head loss, uk: сумарні втрати напору, ru: суммарные потери напора}}
  H_t: {is: height, symbol: {en: H_t, uk: H_б, ru: H_б}, name: {en: height of the tower, uk: висота башти, ru: высота башни}}

equations:
  Q1: {when layout == two: Q1 = Q_B + Q_C}
  supply-long-pipe:
    when layout == two: h_loss = (1 + m) * (A1 * l1 * Q1^2 + A2 * l2 * Q_C^2)
    otherwise: h_loss = (1 + m) * A1 * l1 * Q_C^2
  bernoulli: H_t = z_C + H_f + h_loss - z_t

require:
  - 10 m <= H_t <= 40 m
  - 1.5 m <= z_t - z_C <= 12 m
  - h_loss >= 3 m
  - when layout == one: pipe.least <= 4 * Q_C / (pi * d1^2) <= 2 m/s
  - when layout == two: pipe.least <= 4 * Q1 / (pi * d1^2) <= 2 m/s
  - when layout == two: pipe.least <= 4 * Q_C / (pi * d2^2) <= 2 m/s and d2 < d1

asks:
  height: {find: [h_loss, H_t]}
  free: {give: [H_t], find: [h_loss, H_f]}
  flow: {when: layout == one, give: [H_t], find: [h_loss, Q_C]}

explain:
  - before: bernoulli
    say:
      en: Take section A–A at the water level in the tower, section C–C at the critical point, and the datum 0–0 from which the ground levels are measured.
      uk: Переріз A–A проведемо по рівню води в башті, переріз C–C — у диктувальній точці, а за площину порівняння 0–0 візьмемо ту, від якої відлічено позначки землі.
      ru: Сечение A–A проведём по уровню воды в башне, сечение C–C — в диктующей точке, а за плоскость сравнения 0–0 примем ту, от которой отсчитаны отметки земли.
    law: pipeline-bernoulli-in-heads
    sections: [A, C]
    where:
      - z1 = z_t + H_t
      - z2 = z_C
      - y1 = 0: atmospheric
      - y2 = H_f
      - v1 ≈ v2 ≈ 0: supply-no-velocity-heads
      - h_w = h_loss

mistakes:
  - id: flat-ground
    instead-of: bernoulli
    use: H_t = H_f + h_loss
    hint:
      en: The tower and the point C stand at different ground levels.
      uk: Не враховано різницю позначок землі.
      ru: Не учтена разность отметок земли.
  - id: no-free-head
    when: ask != free
    instead-of: bernoulli
    use: H_t = z_C + h_loss - z_t
    hint:
      en: The water must reach C with some head to spare.
      uk: У диктуючій точці має залишатися вільний напір.
      ru: В диктующей точке должен оставаться свободный напор.
  - id: no-transit
    when: layout == two
    instead-of: Q1
    use: Q1 = Q_B
    hint:
      en: The first pipe also carries the water that goes on to C.
      uk: Першою ділянкою проходить і транзитна витрата.
      ru: По первому участку проходит и транзитный расход.

figure:
  - size: {width: 90, height: 62}
  - ground: {from: [-0.3, 2.6], to: [2.2, 2.6]}
  - ground: {from: [2.2, 2.6], to: [9, 1.6]}
  - ground: {from: [9, 1.6], to: [10.6, 1.6]}
  - tank: {from: [0.1, 6.4], to: [1.9, 8.2], level: 6.8}
  - wall: {path: [[0.1, 2.6], [0.4, 6.4]]}
  - wall: {path: [[1.9, 2.6], [1.6, 6.4]]}
  - pipe: {path: [[1, 6.4], [1, 1.8], [2.2, 1.8], [9, 0.8], [9.6, 0.8], [9.6, 1.6]]}
  - point: {at: [9.6, 1.6], label: C, side: above-left}
  - arrow: {from: [9.6, 1.6], to: [9.6, 2.8], label: Q_C}
  - line: {when: layout == one, path: [[1.9, 6.4], [9.6, 4.4]], style: dashed}
  - label: {when: layout == one, at: [5, 0.55], text: [l1, d1]}
  - group:
      when: layout == two
      parts:
        - line: {path: [[1.9, 6.4], [5.6, 5.7], [9.6, 4.4]], style: dashed}
        - point: {at: [5.6, 1.3]}
        - label: {at: [5.6, 2.6], text: B}
        - arrow: {from: [5.6, 1.3], to: [5.6, 0.1], label: Q_B}
        - label: {at: [3.4, 0.85], text: [l1, d1]}
        - label: {at: [7.5, 0.25], text: [l2, d2]}
  - line: {path: [[-1.3, -1], [11.9, -1]], style: axis}
  - dimension: {from: [-0.3, 2.6], to: [0.1, 6.4], x: -0.9, label: H_t}
  - dimension: {from: [-0.9, -1], to: [-0.3, 2.6], x: -0.9, label: z_t}
  - dimension: {from: [11.5, -1], to: [10.6, 1.6], x: 11.5, label: z_C, side: right}
  - dimension: {from: [10.6, 1.6], to: [9.6, 4.4], x: 11.5, label: H_f, side: right}
  - dimension: {from: [9.6, 4.4], to: [1.9, 6.4], x: 11.5, label: h_loss, side: right}
  - group:
      only: solution
      parts:
        - line: {path: [[-0.1, 6.8], [2.1, 6.8]], style: dashed, ends: {text: A}}
        - label: {at: [-1.7, -1], text: "0"}
        - label: {at: [12.3, -1], text: "0"}
