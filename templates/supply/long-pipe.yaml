format: 1
id: supply-long-pipe
title: {en: Long pipe by specific resistance, uk: Довгий трубопровід за питомим опором, ru: Длинный трубопровод по удельному сопротивлению}
text:
  - en: Water flows by gravity between two open tanks through a long main of {{ pipe }}. The square law of resistance holds.
      The local losses together are the fraction $m$ of the friction loss.
    uk: Вода надходить самопливом з одного відкритого резервуара в інший довгим водоводом із {{ pipe.gen }}. Область опору
      квадратична. Усі місцеві втрати становлять частку $m$ від втрат по довжині.
    ru: Вода поступает самотёком из одного открытого резервуара в другой по длинному водоводу из {{ pipe.gen }}. Область
      сопротивления квадратичная. Все местные потери составляют долю $m$ от потерь по длине.
  - when: ask == ends
    en: The heads at the start and the end of the main are $H_s$ and $H_e$. From the table, take the smallest pipe that passes the flow $Q$,
      and check it by finding the head $H_v$ that is left before the valve at its end. That valve takes up the surplus, and its loss is not part of $m$.
    uk: Напори на початку та в кінці водоводу дорівнюють $H_s$ і $H_e$. Із таблиці вибрати трубу найменшого діаметра, що пропускає витрату $Q$,
      і перевірити вибір, знайшовши напір $H_v$, що залишається перед засувкою в кінці водоводу. Засувка гасить надлишок напору; втрати в ній до $m$ не входять.
    ru: Напоры в начале и в конце водовода равны $H_s$ и $H_e$. Из таблицы выбрать трубу наименьшего диаметра, пропускающую расход $Q$,
      и проверить выбор, найдя напор $H_v$, который остаётся перед задвижкой в конце водовода. Задвижка гасит избыток напора; потери в ней в $m$ не входят.
  - when: size == sought and ask != ends
    en: From the table, take the smallest pipe that passes the flow $Q$ under the head $H_0$, and find the head $H$ that it
      needs; a valve, whose loss is not part of $H$, will take up the rest.
    uk: Із таблиці вибрати трубу найменшого діаметра, що пропускає витрату $Q$ за напору $H_0$, і знайти потрібний для неї напір $H$;
      надлишок гаситиме засувка, втрати в якій до $H$ не входять.
    ru: Из таблицы выбрать трубу наименьшего диаметра, пропускающую расход $Q$ при напоре $H_0$, и найти потребный для неё напор $H$;
      избыток погасит задвижка, потери в которой в $H$ не входят.
  - when: ask == length
    en: The pipe is to be as long as it can be and still pass the flow $Q$.
    uk: Труба повинна мати найбільшу довжину, за якої вона ще пропускає витрату $Q$.
    ru: Труба должна иметь наибольшую длину, при которой она ещё пропускает расход $Q$.

quantities:
  pipe: {table: water-mains}
  size: {options: [known, sought]}
  Q:   {is: flow-rate, unit: [L/s, m^3/h], draw: [6.0 .. 29.5 step 0.5, 30 .. 120 step 1]}
  l:   {is: pipe-length, draw: 400 .. 2500 step 50}
  m:   {is: supply-local-share, draw: [5, 10]}
  H_0: {is: head, symbol: H_0, name: {en: available head, uk: наявний напір, ru: располагаемый напор}, draw: {when size == sought and ask != ends: 8 .. 40 step 1}}
  H_s:
    is: head
    symbol: {en: H_s, uk: H_п, ru: H_н}
    name: {en: head at the start, uk: напір на початку, ru: напор в начале}
    draw: {when ask == ends: 20 .. 45 step 1}
  H_e:
    is: head
    symbol: {en: H_e, uk: H_к, ru: H_к}
    name: {en: head needed at the end, uk: потрібний напір у кінці, ru: необходимый напор в конце}
    draw: {when ask == ends: 6 .. 16 step 1}
  H_v:
    is: head
    symbol: {en: H_v, uk: H_з, ru: H_з}
    name: {en: head before the valve, uk: напір перед засувкою, ru: напор перед задвижкой}
  A_max:
    is: supply-specific-resistance
    symbol: A_max
    name: {en: greatest allowed specific resistance, uk: найбільший допустимий питомий опір, ru: наибольшее допустимое удельное сопротивление}
  d: {is: bore, draw: {when size == known: [100, 125, 150, 200, 250, 300]}}
  A: {is: supply-specific-resistance}
  H: {is: pipeline-required-head, name: {en: head lost in the main, uk: втрати напору у водоводі, ru: потери напора в водоводе}}
  v: {is: mean-velocity}

equations:
  H_0: {when ask == ends: H_0 = H_s - H_e}
  supply-long-pipe: {when size == sought: H_0 = (1 + m) * A_max * l * Q^2}
  d:
    when size == sought and A_max >= pipe.resistance(50 mm): d = 50 mm
    when size == sought and A_max >= pipe.resistance(75 mm): d = 75 mm
    when size == sought and A_max >= pipe.resistance(100 mm): d = 100 mm
    when size == sought and A_max >= pipe.resistance(125 mm): d = 125 mm
    when size == sought and A_max >= pipe.resistance(150 mm): d = 150 mm
    when size == sought and A_max >= pipe.resistance(200 mm): d = 200 mm
    when size == sought and A_max >= pipe.resistance(250 mm): d = 250 mm
    when size == sought and A_max >= pipe.resistance(300 mm): d = 300 mm
  A: A = pipe.resistance(d)
  supply-long-pipe 2: H = (1 + m) * A * l * Q^2
  H_v: {when ask == ends: H_v = H_s - H}
  continuity: Q = v * pi * d^2 / 4

require:
  - pipe.least <= v <= 2.5 m/s
  - 3 m <= H <= 45 m

asks:
  head: {when: size == known, find: [v, H]}
  flow: {when: size == known, give: [H], find: [Q, v]}
  length: {when: size == known, give: [H], find: [v, l]}
  bore: {when: size == sought, find: [A_max, d, H]}
  ends: {when: size == sought, find: [A_max, d, H_v]}

explain:
  - before: supply-long-pipe 2
    when: size == known
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = (1 + m) * A * l * Q^2: friction-and-local
  - before: supply-long-pipe
    when: size == sought
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H_0
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = (1 + m) * A_max * l * Q^2: friction-and-local

mistakes:
  - id: no-local-losses
    when: m >= 10 %
    instead-of: supply-long-pipe 2
    use: H = A * l * Q^2
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: not-squared
    instead-of: supply-long-pipe 2
    use: H = (1 + m) * A * l * Q
    hint:
      en: Check the power of the flow rate in the head loss.
      uk: Перевірте, у якому степені витрата входить до формули втрат напору.
      ru: Проверьте, в какой степени расход входит в формулу потерь напора.

figure:
  - size: {height: 48}
  - tank: {from: [0, 0], to: [2, 5.2], level: 4.6}
  - tank: {from: [9, 0], to: [11, 2.5], level: 1.9}
  - pipe: {id: p, path: [[2, 0.7], [9, 0.7]], flow: Q}
  - valve: {when: size == sought, on: p, at: [8.2, 0.7], kind: gate}
  - line: {only: solution, when: size == known, path: [[2, 4.6], [9, 1.9]], style: dashed}
  - line: {only: solution, when: size == sought, path: [[2, 4.6], [8.2, 4.6 - 2.7 * H / H_0], [8.2, 1.9], [9, 1.9]], style: dashed}
  - dimension: {from: [2, 0.4], to: [9, 0.4], y: -0.8, label: [l, d]}
  - dimension: {when: ask == ends, from: [0, 4.6], to: [2, 0.7], x: -0.7, label: H_s}
  - dimension: {when: ask == ends, from: [11, 1.9], to: [9, 0.7], x: 11.7, label: H_e, side: right}
  - dimension: {when: size == sought and ask != ends, from: [2, 4.6], to: [11, 1.9], x: 11.7, label: H_0}
  - dimension: {when: size == known, from: [2, 4.6], to: [11, 1.9], x: 11.7, label: H}
  - group:
      only: solution
      parts:
        - label: {at: [0.68, 4.96], text: 1–1}
        - label: {at: [9.68, 2.26], text: 2–2}
        - line: {path: [[-0.3, 1.9], [12.1, 1.9]], style: axis, ends: "0"}
