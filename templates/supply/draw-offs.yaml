format: 1
id: supply-draw-offs
title: {en: Main with draw-offs at nodes, uk: Водовід із вузловими витратами, ru: Водовод с узловыми расходами}
text:
  - en: A large open tank feeds a horizontal main of three {{ pipe }} in series. Water is drawn off at the nodes B, C and D. The
      square law of resistance holds. Neglect the local losses and the velocity heads, and measure heads from the main’s axis.
    uk: Великий відкритий резервуар живить горизонтальний водовід із трьох послідовних ділянок {{ pipe.gen }}. У вузлах B, C і D
      відбирають воду. Область опору квадратична. Місцевими втратами та швидкісними напорами знехтувати, напори відлічувати від осі водоводу.
    ru: Большой открытый резервуар питает горизонтальный водовод из трёх последовательных участков {{ pipe.gen }}. В узлах B, C и D
      отбирают воду. Область сопротивления квадратичная. Местными потерями и скоростными напорами пренебречь, напоры отсчитывать от оси водовода.
  - when: demand == spread
    en: Pipe 2 also gives out the flow $Q_w$ evenly along its length. Work out its loss from the flow that leaves its far end plus $0.55 * Q_w$.
    uk: Крім того, уздовж ділянки 2 рівномірно роздається шляхова витрата $Q_w$. Розрахункова витрата цієї ділянки дорівнює транзитній плюс $0.55 * Q_w$.
    ru: Кроме того, вдоль участка 2 равномерно раздаётся путевой расход $Q_w$. Расчётный расход этого участка равен транзитному плюс $0.55 * Q_w$.

quantities:
  pipe: {table: water-mains, from: [cast-iron]}
  demand: {options: [nodes, spread]}
  q_B: {is: supply-draw-off, symbol: q_B, draw: 10 .. 30 step 1}
  q_C: {is: supply-draw-off, symbol: q_C, draw: 6 .. 18 step 1}
  q_D: {is: supply-draw-off, symbol: q_D, draw: 6 .. 14 step 1}
  Q_w:
    is: flow-rate
    symbol: {en: Q_w, uk: Q_шл, ru: Q_пут}
    name: {en: flow given out along pipe 2, uk: шляхова витрата, ru: путевой расход}
    draw: {when demand == spread: 8 .. 18 step 1}
  l1: {is: pipe-length, draw: 300 .. 800 step 20}
  d1: {is: bore, draw: [200, 250]}
  A1: {is: supply-specific-resistance, lookup: pipe.resistance(d1)}
  l2: {is: pipe-length, draw: 200 .. 600 step 20}
  d2: {is: bore, draw: [150, 200]}
  A2: {is: supply-specific-resistance, lookup: pipe.resistance(d2)}
  l3: {is: pipe-length, draw: 140 .. 400 step 20}
  d3: {is: bore, draw: [100, 125]}
  A3: {is: supply-specific-resistance, lookup: pipe.resistance(d3)}
  H_D: {is: head, symbol: H_D, name: {en: head at D, uk: напір у вузлі D, ru: напор в узле D}, draw: 10 .. 22 step 1}
  Q1: {is: supply-pipe-flow}
  Q2: {is: supply-pipe-flow, name: {en: design flow in the pipe, uk: розрахункова витрата на ділянці, ru: расчётный расход на участке}}
  h1: {is: head-loss, symbol: h_1, name: {en: head loss in pipe 1, uk: втрати напору на ділянці 1, ru: потери напора на участке 1}}
  h2: {is: head-loss, symbol: h_2, name: {en: head loss in pipe 2, uk: втрати напору на ділянці 2, ru: потери напора на участке 2}}
  h3: {is: head-loss, symbol: h_3, name: {en: head loss in pipe 3, uk: втрати напору на ділянці 3, ru: потери напора на участке 3}}
  H: {is: head, name: {en: level in the tank, uk: рівень води в резервуарі, ru: уровень воды в резервуаре}}

equations:
  Q1:
    when demand == spread: Q1 = q_B + q_C + q_D + Q_w
    otherwise: Q1 = q_B + q_C + q_D
  Q2:
    when demand == spread: Q2 = q_C + q_D + 0.55 * Q_w
    otherwise: Q2 = q_C + q_D
  supply-long-pipe 1: h1 = A1 * l1 * Q1^2
  supply-long-pipe 2: h2 = A2 * l2 * Q2^2
  supply-long-pipe 3: h3 = A3 * l3 * q_D^2
  bernoulli: H = H_D + h1 + h2 + h3

require:
  - d2 < d1
  - pipe.least <= 4 * Q1 / (pi * d1^2) <= 2 m/s
  - pipe.least <= 4 * (q_C + q_D) / (pi * d2^2)
  - 4 * Q2 / (pi * d2^2) <= 2 m/s
  - pipe.least <= 4 * q_D / (pi * d3^2) <= 2 m/s
  - H <= 50 m

asks:
  level: {find: [h1, h2, H]}
  end-head: {give: [H], find: [h1, h2, H_D]}

explain:
  - before: bernoulli
    say:
      en: Take section A–A at the surface in the tank, section D–D at the end of the main, and the datum 0–0 on its axis.
      uk: Переріз A–A проведемо по вільній поверхні в резервуарі, переріз D–D — у кінці водоводу, а площину порівняння 0–0 — по його осі.
      ru: Сечение A–A проведём по свободной поверхности в резервуаре, сечение D–D — в конце водовода, а плоскость сравнения 0–0 — по его оси.
    law: pipeline-bernoulli-in-heads
    sections: [A, D]
    where:
      - z1 = H
      - z2 = 0: on-datum
      - y1 = 0: atmospheric
      - y2 = H_D
      - v1 ≈ v2 ≈ 0: supply-no-velocity-heads
      - h_w = h1 + h2 + h3

mistakes:
  - id: own-node-only
    instead-of: [Q1, Q2]
    use: [Q1 = q_B, Q2 = q_C]
    hint:
      en: A pipe carries all that is drawn off beyond it.
      uk: Ділянкою проходить уся вода, яку відбирають далі за течією.
      ru: По участку проходит вся вода, которую отбирают ниже по течению.
  - id: same-flow
    instead-of: Q2
    use: Q2 = Q1
    hint:
      en: The flow is smaller after each node.
      uk: Після кожного вузла витрата зменшується.
      ru: После каждого узла расход уменьшается.
  - id: whole-spread
    when: demand == spread
    instead-of: Q2
    use: Q2 = q_C + q_D + Q_w
    hint:
      en: The flow that is given out along a pipe does not run its whole length.
      uk: Шляхова витрата проходить не всю довжину ділянки.
      ru: Путевой расход проходит не всю длину участка.

figure:
  - size: {width: 95, height: 56}
  - tank: {from: [0, 0], to: [1.8, 5.2], level: 4.6}
  - pipe:
      path: [[1.8, 0.8], [4.8, 0.8], [4.8, 0.8], [8, 0.8], [8, 0.8], [11, 0.8]]
      width: [0.6, 0.6, 0.45, 0.45, 0.3, 0.3]
  - piezometer: {at: [10.7, 0.95], level: 2.8, top: 4.4}
  - arrow: {from: [4.8, 0.5], to: [4.8, -0.9], label: q_B}
  - arrow: {from: [8, 0.55], to: [8, -0.9], label: q_C}
  - arrow: {from: [11, 0.8], to: [12.2, 0.8], label: q_D, side: below}
  - label: {at: [4.8, 1.6], text: B}
  - label: {at: [8, 1.5], text: C}
  - label: {at: [10.6, 0.1], text: {text: D}}
  - label: {at: [3.2, 1.6], text: l1}
  - label: {at: [6.4, 1.5], text: l2}
  - label: {at: [9.4, 1.45], text: l3}
  - group:
      when: demand == spread
      parts:
        - arrow: {from: [5.5, 0.55], to: [5.5, -0.1]}
        - arrow: {from: [6.1, 0.55], to: [6.1, -0.1]}
        - arrow: {from: [6.7, 0.55], to: [6.7, -0.1]}
        - arrow: {from: [7.3, 0.55], to: [7.3, -0.1]}
        - label: {at: [6.4, -0.55], text: Q_w}
  - dimension: {from: [0, 4.6], to: [1.8, 0.8], x: -0.7, label: H}
  - dimension: {from: [10.7, 2.8], to: [11, 0.8], x: 11.4, label: H_D, side: right}
  - group:
      only: solution
      parts:
        - line: {path: [[1.8, 4.6], [4.8, 4.6 - 1.8 * h1 / (H - H_D)], [8, 4.6 - 1.8 * (h1 + h2) / (H - H_D)], [10.7, 2.8]], style: dashed}
        - line: {path: [[-0.2, 4.6], [2, 4.6]], style: dashed, ends: A}
        - line: {path: [[-1.2, 0.8], [12.8, 0.8]], style: axis, ends: "0"}
