format: 1
id: supply-branched-network
title: {en: Branched network, uk: Розгалужена водопровідна мережа, ru: Разветвлённая водопроводная сеть}
text:
  en: A water tower at A feeds a branched network of {{ pipe }}, shown in plan. Water is drawn off at the nodes B, C and D. The tower
    is to be just high enough for the free head at each of the ends C and D to be at least $H_f$. Its height is measured from the
    ground to the water level. The square law of resistance holds. Neglect the local losses and the velocity heads.
  uk: Водонапірна башта A живить розгалужену мережу з {{ pipe.gen }} (показано в плані). У вузлах B, C і D відбирають воду. Башта
    повинна мати найменшу висоту, за якої вільний напір у кожному з кінцевих вузлів C і D не менший за $H_f$. Її висоту відлічують від
    поверхні землі до рівня води. Область опору квадратична. Місцевими втратами та швидкісними напорами знехтувати.
  ru: Водонапорная башня A питает разветвлённую сеть из {{ pipe.gen }} (показана в плане). В узлах B, C и D отбирают воду. Башня
    должна иметь наименьшую высоту, при которой свободный напор в каждом из конечных узлов C и D не меньше $H_f$. Её высоту отсчитывают от
    поверхности земли до уровня воды. Область сопротивления квадратичная. Местными потерями и скоростными напорами пренебречь.

quantities:
  pipe: {table: water-mains, from: [cast-iron]}
  q_B: {is: supply-draw-off, symbol: q_B, draw: 8 .. 25 step 1}
  q_C: {is: supply-draw-off, symbol: q_C, draw: 9 .. 20 step 1}
  q_D: {is: supply-draw-off, symbol: q_D, draw: 6 .. 14 step 1}
  l1: {is: pipe-length, draw: 300 .. 800 step 20}
  d1: {is: bore, draw: [200, 250]}
  A1: {is: supply-specific-resistance, lookup: pipe.resistance(d1)}
  l2: {is: pipe-length, draw: 300 .. 700 step 20}
  d2: {is: bore, draw: [125, 150]}
  A2: {is: supply-specific-resistance, lookup: pipe.resistance(d2)}
  l3: {is: pipe-length, draw: 200 .. 500 step 20}
  d3: {is: bore, draw: [100, 125]}
  A3: {is: supply-specific-resistance, lookup: pipe.resistance(d3)}
  z_A: {is: height, symbol: z_A, name: {en: ground level at A, uk: позначка землі у вузлі A, ru: отметка земли в узле A}, draw: 10.0 .. 18.0 step 0.5}
  z_C: {is: height, symbol: z_C, name: {en: ground level at C, uk: позначка землі у вузлі C, ru: отметка земли в узле C}, draw: 5.0 .. 14.0 step 0.5}
  z_D: {is: height, symbol: z_D, name: {en: ground level at D, uk: позначка землі у вузлі D, ru: отметка земли в узле D}, draw: 5.0 .. 14.0 step 0.5}
  H_f:
    is: head
    symbol: {en: H_free, uk: H_віл, ru: H_св}
    name: {en: least free head, uk: найменший вільний напір, ru: наименьший свободный напор}
    draw: [10, 14, 18]
  Q1: {is: supply-pipe-flow}
  h1: {is: head-loss, symbol: h_1, name: {en: head loss in pipe 1, uk: втрати напору на ділянці 1, ru: потери напора на участке 1}}
  h2: {is: head-loss, symbol: h_2, name: {en: head loss in pipe 2, uk: втрати напору на ділянці 2, ru: потери напора на участке 2}}
  h3: {is: head-loss, symbol: h_3, name: {en: head loss in pipe 3, uk: втрати напору на ділянці 3, ru: потери напора на участке 3}}
  H_BC:
    is: head
    symbol: H_BC
    name: {en: head that branch C needs at B, uk: потрібний для вузла C напір у вузлі B, ru: потребный для узла C напор в узле B}
  H_BD:
    is: head
    symbol: H_BD
    name: {en: head that branch D needs at B, uk: потрібний для вузла D напір у вузлі B, ru: потребный для узла D напор в узле B}
  critical:
    name: {en: end that sets the tower’s height, uk: диктувальна точка, ru: диктующая точка}
    options:
      end-c: {en: node C, uk: вузол C, ru: узел C}
      end-d: {en: node D, uk: вузол D, ru: узел D}
  H_t: {is: height, symbol: {en: H_t, uk: H_б, ru: H_б}, name: {en: height of the tower, uk: висота башти, ru: высота башни}}
  H_max:
    is: head
    symbol: H_max
    name: {en: greater of the free heads at C and D, uk: більший із вільних напорів у вузлах C і D, ru: больший из свободных напоров в узлах C и D}

equations:
  supply-node: Q1 = q_B + q_C + q_D
  supply-long-pipe 1: h1 = A1 * l1 * Q1^2
  supply-long-pipe 2: h2 = A2 * l2 * q_C^2
  supply-long-pipe 3: h3 = A3 * l3 * q_D^2
  H_BC: H_BC = z_C + H_f + h2
  H_BD: H_BD = z_D + H_f + h3
  critical:
    when H_BC > H_BD: critical = end-c
    otherwise: critical = end-d
  H_t:
    when critical == end-c: H_t = H_BC + h1 - z_A
    otherwise: H_t = H_BD + h1 - z_A
  H_max:
    when critical == end-c: H_max = H_BC - h3 - z_D
    otherwise: H_max = H_BD - h2 - z_C

require:
  - pipe.least <= 4 * Q1 / (pi * d1^2) <= 2 m/s
  - pipe.least <= 4 * q_C / (pi * d2^2) <= 2 m/s
  - pipe.least <= 4 * q_D / (pi * d3^2) <= 2 m/s
  - 12 m <= H_t <= 40 m

asks:
  tower: {find: [h1, critical, H_t]}
  spare: {find: [h1, H_t, H_max]}

explain:
  - before: [H_BC, H_BD]
    say:
      en: Heads are measured from the datum of the ground levels. Both branches start from one head at B, so it must suit the
        branch that needs more; the other end then has head to spare.
      uk: Напори відлічуємо від тієї самої площини, що й позначки землі. Напір у вузлі B спільний для обох відгалужень, тому його
        визначає те з них, якому потрібно більше; в іншому кінцевому вузлі буде надлишок напору.
      ru: Напоры отсчитываем от той же плоскости, что и отметки земли. Напор в узле B общий для обоих ответвлений, поэтому его
        определяет то из них, которому нужно больше; в другом конечном узле будет избыток напора.

mistakes:
  - id: own-node-only
    instead-of: supply-node
    use: Q1 = q_B
    hint:
      en: A pipe carries all that is drawn off beyond it.
      uk: Ділянкою проходить уся вода, яку відбирають далі за течією.
      ru: По участку проходит вся вода, которую отбирают ниже по течению.
  - id: branches-added
    instead-of: H_t
    use: H_t = max(z_C, z_D) + H_f + h1 + h2 + h3 - z_A
    hint:
      en: The losses of the two branches do not add up. Follow one path from the tower.
      uk: Втрати у двох відгалуженнях не додаються. Розгляньте один шлях від башти.
      ru: Потери в двух ответвлениях не складываются. Рассмотрите один путь от башни.

figure:
  - size: {height: 50}
  - pipe: {path: [[0.8, 0], [5, 0]], width: 0.45, flow: ""}
  - pipe: {path: [[5, 0], [9.4, 2.2]], flow: ""}
  - pipe: {path: [[5, 0], [9.4, -2.2]], flow: ""}
  - circle: {at: [0, 0], radius: 0.8, fill: liquid}
  - label: {at: [0, 0], text: {text: A}}
  - point: {at: [5, 0]}
  - label: {at: [4.8, 0.8], text: B}
  - label: {at: [9.3, 2.9], text: C}
  - label: {at: [9.3, -2.9], text: D}
  - arrow: {from: [4.9, -0.25], to: [4.4, -1.7], label: q_B}
  - arrow: {from: [9.5, 2.2], to: [10.9, 2.2], label: q_C}
  - arrow: {from: [9.5, -2.2], to: [10.9, -2.2], label: q_D}
  - label: {at: [2.7, 0.75], text: l1}
  - label: {at: [6.7, 1.9], text: l2}
  - label: {at: [6.7, -1.9], text: l3}
