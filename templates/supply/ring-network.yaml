format: 1
id: supply-ring-network
title: {en: Ring network, uk: Кільцева водопровідна мережа, ru: Кольцевая водопроводная сеть}
text:
  - en: A network of {{ pipe }}, shown in plan, forms {{ rings }}. Pipe 1 carries $Q1$, and so on.
      Water enters at A and is drawn off at the nodes B, C and D. Take the
      square law of resistance to hold in every pipe, and neglect the local losses. If you work by corrections, go on until they are below 0.05 L/s.
    uk: Мережа з {{ pipe.gen }} (показано в плані) утворює {{ rings }}. Номер ділянки збігається з індексом її витрати.
      Вода надходить у вузол A, а відбирають її у вузлах B, C і D. Область
      опору на всіх ділянках вважати квадратичною, місцевими втратами знехтувати. Ув’язувати мережу, доки поправки витрат не стануть меншими за 0,05 л/с.
    ru: Сеть из {{ pipe.gen }} (показана в плане) образует {{ rings }}. Номер участка совпадает с индексом его расхода.
      Вода поступает в узел A, а отбирают её в узлах B, C и D. Область
      сопротивления на всех участках считать квадратичной, местными потерями пренебречь. Увязывать сеть, пока поправки расходов не станут меньше 0,05 л/с.

quantities:
  pipe: {table: water-mains, from: [cast-iron]}
  rings:
    options:
      one: {en: one ring, uk: одне кільце, ru: одно кольцо}
      two: {en: two rings, uk: два кільця, ru: два кольца}
  q_B: {is: supply-draw-off, symbol: q_B, draw: 8 .. 18 step 1}
  q_C: {is: supply-draw-off, symbol: q_C, draw: 26 .. 40 step 1}
  q_D: {is: supply-draw-off, symbol: q_D, draw: {when rings == one: 6 .. 14 step 1, otherwise: 14 .. 24 step 1}}
  l1: {is: pipe-length, draw: 300 .. 600 step 20}
  d1: {is: bore, draw: 200}
  A1: {is: supply-specific-resistance, lookup: pipe.resistance(d1)}
  l2: {is: pipe-length, draw: 300 .. 600 step 20}
  d2: {is: bore, draw: 150}
  A2: {is: supply-specific-resistance, lookup: pipe.resistance(d2)}
  l3: {is: pipe-length, draw: 300 .. 600 step 20}
  d3: {is: bore, draw: 150}
  A3: {is: supply-specific-resistance, lookup: pipe.resistance(d3)}
  l4: {is: pipe-length, draw: 300 .. 600 step 20}
  d4: {is: bore, draw: 125}
  A4: {is: supply-specific-resistance, lookup: pipe.resistance(d4)}
  l5: {is: pipe-length, draw: {when rings == two: 260 .. 460 step 20}}
  d5: {is: bore, draw: {when rings == two: 100}}
  A5: {is: supply-specific-resistance, lookup: {when rings == two: pipe.resistance(d5)}}
  S1: {is: pipeline-resistance}
  S2: {is: pipeline-resistance}
  S3: {is: pipeline-resistance}
  S4: {is: pipeline-resistance}
  S5: {is: pipeline-resistance}
  Q1: {is: supply-pipe-flow}
  Q2: {is: supply-pipe-flow}
  Q3: {is: supply-pipe-flow}
  Q4: {is: supply-pipe-flow}
  Q5: {is: supply-pipe-flow, signed: true}
  h_loss: {is: head-loss, name: {en: head loss from A to C, uk: втрати напору від A до C, ru: потери напора от A до C}}

equations:
  S1: S1 = A1 * l1
  S2: S2 = A2 * l2
  S3: S3 = A3 * l3
  S4: S4 = A4 * l4
  S5: {when rings == two: S5 = A5 * l5}
  supply-node 1: Q1 + Q3 = q_B + q_C + q_D
  supply-node 2:
    when rings == one: Q1 = Q2 + q_B
    otherwise: Q1 = Q2 + Q5 + q_B
  supply-node 3: Q2 + Q4 = q_C
  supply-ring 1:
    when rings == one: S1 * Q1^2 + S2 * Q2^2 = S3 * Q3^2 + S4 * Q4^2
    otherwise: S1 * Q1^2 + S5 * Q5 * abs(Q5) - S3 * Q3^2 = 0
  supply-ring 2: {when rings == two: S2 * Q2^2 - S4 * Q4^2 - S5 * Q5 * abs(Q5) = 0}
  h_loss: h_loss = S1 * Q1^2 + S2 * Q2^2

require:
  - pipe.least <= 4 * Q1 / (pi * d1^2) <= 2 m/s
  - pipe.least <= 4 * Q2 / (pi * d2^2) <= 2 m/s
  - pipe.least <= 4 * Q3 / (pi * d3^2) <= 2 m/s
  - pipe.least <= 4 * Q4 / (pi * d4^2) <= 2 m/s
  - when rings == two: Q5 >= 3 L/s  # as its arrow shows

asks:
  flows: {find: [Q1, Q2, Q4]}
  loss: {find: [Q1, Q4, h_loss]}

explain:
  - before: [supply-node 1, supply-node 2, supply-node 3, supply-ring 1]
    say:
      en: As much water leaves each node as enters it. A node has one head, so any two paths between the same nodes lose the same head.
      uk: З кожного вузла виходить стільки води, скільки до нього надходить. Напір у вузлі один, тому втрати на будь-яких двох шляхах між тими самими вузлами однакові.
      ru: Из каждого узла уходит столько воды, сколько в него поступает. Напор в узле один, поэтому потери на любых двух путях между одними и теми же узлами одинаковы.

mistakes:
  - id: equal-halves
    instead-of: supply-ring 1
    use: Q1 = Q3
    hint:
      en: The flow does not divide equally, but so that both paths lose the same head.
      uk: Витрата ділиться не порівну, а так, щоб втрати напору на обох шляхах були однакові.
      ru: Расход делится не поровну, а так, чтобы потери напора на обоих путях были одинаковы.
  - id: paths-added
    instead-of: h_loss
    use: h_loss = S1 * Q1^2 + S2 * Q2^2 + S3 * Q3^2 + S4 * Q4^2
    hint:
      en: The losses of parallel paths do not add up.
      uk: Втрати напору на паралельних шляхах не додаються.
      ru: Потери напора на параллельных путях не складываются.

figure:
  - size: {height: 58}
  - pipe: {path: [[-1.6, 0], [0, 0]], flow: ""}
  - pipe: {path: [[0, 0], [4.4, 2.4]], flow: Q1}
  - pipe: {path: [[4.4, 2.4], [8.8, 0]], flow: Q2}
  - pipe: {path: [[0, 0], [4.4, -2.4]], flow: Q3}
  - pipe: {path: [[4.4, -2.4], [8.8, 0]], flow: Q4}
  - pipe: {when: rings == two, path: [[4.4, 2.4], [4.4, -2.4]], flow: Q5}
  - circle: {at: [0, 0], radius: 0.42, fill: white}
  - circle: {at: [4.4, 2.4], radius: 0.42, fill: white}
  - circle: {at: [8.8, 0], radius: 0.42, fill: white}
  - circle: {at: [4.4, -2.4], radius: 0.42, fill: white}
  - label: {at: [-0.3, 0.9], text: {text: A}}
  - label: {at: [3.6, 2.95], text: B}
  - label: {at: [9, 0.9], text: C}
  - label: {at: [3.6, -2.95], text: D}
  - arrow: {from: [4.4, 2.82], to: [4.4, 4], label: q_B, side: right}
  - arrow: {from: [9.22, 0], to: [10.5, 0], label: q_C}
  - arrow: {from: [4.4, -2.82], to: [4.4, -4], label: q_D, side: right}
