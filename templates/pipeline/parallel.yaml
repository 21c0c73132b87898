format: 1
id: pipeline-parallel
title: {en: Pipes in parallel, uk: Паралельне з’єднання труб, ru: Параллельное соединение труб}
text:
  en: Between the junctions A and B, a main that carries water divides into {{ branches }} long pipes in parallel, shown in plan.
    Neglect the local losses and the velocity heads.
  uk: Між вузлами A і B магістраль, якою тече вода, розгалужується на {{ branches }} паралельні довгі труби (показано в плані).
    Місцевими втратами та швидкісними напорами знехтувати.
  ru: Между узлами A и B магистраль, по которой течёт вода, разветвляется на {{ branches }} параллельные длинные трубы (показаны
    в плане). Местными потерями и скоростными напорами пренебречь.

quantities:
  branches:
    options:
      two: {en: two, uk: дві, ru: две}
      three: {en: three, uk: три, ru: три}
  Q:    {is: flow-rate, name: {en: flow rate in the main, uk: витрата в магістралі, ru: расход в магистрали}, draw: 15 .. 100 step 1}
  l1:   {is: pipe-length, draw: 200 .. 700 step 20}
  d1:   {is: bore, draw: [125, 150, 200]}
  lam1: {is: friction-factor, draw: 0.023 .. 0.027 step 0.001}
  l2:   {is: pipe-length, draw: 200 .. 700 step 20}
  d2:   {is: bore, draw: [80, 100, 125]}
  lam2: {is: friction-factor, draw: 0.027 .. 0.031 step 0.001}
  l3:   {is: pipe-length, draw: {when branches == three: 160 .. 400 step 20}}
  d3:   {is: bore, draw: {when branches == three: [80, 100, 125]}}
  lam3: {is: friction-factor, draw: {when branches == three: 0.027 .. 0.031 step 0.001}}
  S1:   {is: pipeline-resistance}
  S2:   {is: pipeline-resistance}
  S3:   {is: pipeline-resistance}
  S:    {is: pipeline-resistance, name: {en: resistance of all the branches together, uk: еквівалентний опір паралельних труб, ru: эквивалентное сопротивление параллельных труб}}
  h_loss: {is: head-loss, name: {en: head loss from A to B, uk: втрати напору між A і B, ru: потери напора между A и B}}
  Q1:   {is: flow-rate}
  Q2:   {is: flow-rate}
  Q3:   {is: flow-rate}

equations:
  darcy-weisbach:   S1 = 8 * lam1 * l1 / (g * pi^2 * d1^5)
  darcy-weisbach 2: S2 = 8 * lam2 * l2 / (g * pi^2 * d2^5)
  darcy-weisbach 3: {when branches == three: S3 = 8 * lam3 * l3 / (g * pi^2 * d3^5)}
  S:
    when branches == two: S = (1 / sqrt(S1) + 1 / sqrt(S2))^(-2)
    otherwise: S = (1 / sqrt(S1) + 1 / sqrt(S2) + 1 / sqrt(S3))^(-2)
  system-curve: {when ask == split: h_loss = S * Q^2}
  supply-node:
    when ask != split and branches == two: Q = Q1 + Q2
    when ask != split and branches == three: Q = Q1 + Q2 + Q3
  pipeline-parallel:   h_loss = S1 * Q1^2
  pipeline-parallel 2: h_loss = S2 * Q2^2
  pipeline-parallel 3: {when branches == three: h_loss = S3 * Q3^2}

implied:
  last-branch:
    when ask == split and branches == two: Q = Q1 + Q2
    when ask == split and branches == three: Q = Q1 + Q2 + Q3

require:
  - d2 < d1 <= 2 * d2
  - l3 < min(l1, l2)  # the straight branch is the shortest
  - 0.6 m/s <= 4 * Q1 / (pi * d1^2) <= 2.5 m/s
  - 0.6 m/s <= 4 * Q2 / (pi * d2^2) <= 2.5 m/s
  - 0.6 m/s <= 4 * Q3 / (pi * d3^2) <= 2.5 m/s
  - h_loss <= 30 m

asks:
  split: {find: [h_loss, Q1, Q2]}
  flow: {give: [h_loss], find: [Q1, Q2, Q]}
  branch: {give: [Q1], find: [h_loss, Q2, Q]}

explain:
  - before: S
    say:
      en: Every branch loses the same head, and their flows add up to the main’s. So one pipe of resistance $S$ can stand for them all.
      uk: Втрати напору в усіх гілках однакові, а сума їхніх витрат дорівнює витраті в магістралі. Тому їх можна замінити однією трубою з опором $S$.
      ru: Потери напора во всех ветвях одинаковы, а сумма их расходов равна расходу в магистрали. Поэтому их можно заменить одной трубой с сопротивлением $S$.

mistakes:
  - id: shared-loss
    when: ask == flow and branches == two
    instead-of: [pipeline-parallel, pipeline-parallel 2]
    use: [h_loss = 2 * S1 * Q1^2, h_loss = 2 * S2 * Q2^2]
    hint:
      en: The branches do not share the head loss; each loses all of it.
      uk: Втрати напору не діляться між гілками, а є однаковими в кожній із них.
      ru: Потери напора не делятся между ветвями, а одинаковы в каждой из них.
  - id: one-velocity
    when: ask == branch
    instead-of: pipeline-parallel 2
    use: Q2 = Q1 * (d2 / d1)^2
    hint:
      en: The branches have the same head loss, not the same velocity.
      uk: У паралельних трубах однакові втрати напору, а не швидкості.
      ru: В параллельных трубах одинаковы потери напора, а не скорости.
  - id: as-series
    instead-of: S
    use: {when branches == two: S = S1 + S2, otherwise: S = S1 + S2 + S3}
    hint:
      en: Parallel pipes add their flows, not their losses.
      uk: У паралельних трубах додаються витрати, а не втрати напору.
      ru: В параллельных трубах складываются расходы, а не потери напора.
  - id: as-resistors
    instead-of: S
    use: {when branches == two: S = 1 / (1 / S1 + 1 / S2), otherwise: S = 1 / (1 / S1 + 1 / S2 + 1 / S3)}
    hint:
      en: Unlike a voltage drop, the head loss grows as the square of the flow.
      uk: На відміну від спаду напруги, втрати напору пропорційні квадрату витрати.
      ru: В отличие от падения напряжения, потери напора пропорциональны квадрату расхода.

figure:
  - size: {height: 48}
  - pipe: {path: [[0, 0], [2.2, 0]], flow: Q}
  - pipe: {path: [[9.8, 0], [12, 0]], flow: Q}
  - pipe: {path: [[2.2, 0], [2.2, 2], [9.8, 2], [9.8, 0]]}
  - pipe: {path: [[2.2, 0], [2.2, -2], [9.8, -2], [9.8, 0]]}
  - label: {at: [4.6, 2.7], text: [l1, d1]}
  - label: {at: [4.6, -1.3], text: [l2, d2]}
  - arrow: {from: [7, 2], direction: right}
  - arrow: {from: [7, -2], direction: right}
  - label: {at: [7.6, 2.7], text: Q1}
  - label: {at: [7.6, -1.3], text: Q2}
  - group:
      when: branches == three
      parts:
        - pipe: {path: [[2.2, 0], [9.8, 0]]}
        - label: {at: [4.6, 0.7], text: [l3, d3]}
        - arrow: {from: [7, 0], direction: right}
        - label: {at: [7.6, 0.7], text: Q3}
  - point: {at: [2.2, 0]}
  - point: {at: [9.8, 0]}
  - label: {at: [1.5, -0.8], text: A}
  - label: {at: [10.5, -0.8], text: B}

charts:
  - chart:
      only: solution
      height: 50
      x: {quantity: l1, label: l}
      y: {quantity: h_loss, label: {en: head above B, uk: напір відносно B, ru: напор относительно B}}
      parts:
        - line: {path: [[0, h_loss], [l1, 0]], label: "1"}
        - line: {path: [[0, h_loss], [l2, 0]], label: "2"}
        - line: {when: branches == three, path: [[0, h_loss], [l3, 0]], label: "3"}
