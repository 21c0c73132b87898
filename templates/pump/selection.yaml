format: 1
id: pump-selection
title: {en: Choice of a pump and its motor, uk: Вибір насоса та електродвигуна, ru: Выбор насоса и электродвигателя}
text:
  - en: Water must be lifted from one open tank to another at {{ Q }}. Of the three pumps in the charts, choose the one that
      gives the required head with the least excess; a valve throttles that excess. Then choose the smallest standard motor
      whose power is at least $N_r = k * N$.
    uk: Воду треба подавати з одного відкритого резервуара в інший з витратою {{ Q }}. Із трьох насосів на графіках вибрати
      той, що забезпечує потрібний напір з найменшим надлишком; надлишок гасять засувкою. Підібрати найменший стандартний
      електродвигун з потужністю, не меншою за $N_r = k * N$.
    ru: Воду нужно подавать из одного открытого резервуара в другой с расходом {{ Q }}. Из трёх насосов на графиках выбрать
      тот, который обеспечивает потребный напор с наименьшим избытком; избыток гасят задвижкой. Подобрать наименьший
      стандартный электродвигатель мощностью не менее $N_r = k * N$.
  - when: ask == pipeline
    en: With the valve open, the pipeline needs the head $H = z + S * Q^2$.
    uk: Характеристика трубопроводу з відкритою засувкою $H = z + S * Q^2$.
    ru: Характеристика трубопровода с открытой задвижкой $H = z + S * Q^2$.

quantities:
  first:  {table: pumps, from: [p5, p9]}
  second: {table: pumps, from: [p6, p8]}
  third:  {table: pumps, from: [p7, p10]}
  motor:  {table: motors}
  rho: {is: density, draw: 1000}
  Q:   {is: pump-flow, draw: [18 .. 26 step 0.5, 32 .. 36 step 1, 46 .. 54 step 1]}
  z:   {is: static-lift, draw: 6 .. 36 step 1}
  S:   {is: system-resistance, draw: [0.002 .. 0.009 step 0.001, 0.010 .. 0.040 step 0.005]}
  k:   {symbol: k, name: {en: power reserve factor, uk: коефіцієнт запасу потужності, ru: коэффициент запаса мощности}, draw: [1.1, 1.15, 1.2, 1.25]}
  H:   {is: pump-system-head}
  H1:  {is: pump-head, name: {en: head of pump 1, uk: напір насоса 1, ru: напор насоса 1}}
  H2:  {is: pump-head, name: {en: head of pump 2, uk: напір насоса 2, ru: напор насоса 2}}
  H3:  {is: pump-head, name: {en: head of pump 3, uk: напір насоса 3, ru: напор насоса 3}}
  pump:
    name: {en: number of the chosen pump, uk: номер вибраного насоса, ru: номер выбранного насоса}
    options: {one: "1", two: "2", three: "3"}
  H_p:
    is: pump-head
    symbol: {en: H_p, uk: H_н, ru: H_н}
    name: {en: head of the chosen pump, uk: напір вибраного насоса, ru: напор выбранного насоса}
  eta: {is: efficiency}
  N:   {is: shaft-power, tolerance: 5 %}
  N_r:
    is: shaft-power
    symbol: {en: N_r, uk: N_р, ru: N_р}
    name: {en: power with the reserve, uk: розрахункова потужність, ru: расчётная мощность}
  N_m:
    is: shaft-power
    symbol: {en: N_m, uk: N_дв, ru: N_дв}
    name: {en: rated power of the motor, uk: номінальна потужність електродвигуна, ru: номинальная мощность электродвигателя}

equations:
  system-curve: H = z + S * Q^2
  pump-curve 1: H1 = first.head(Q)
  pump-curve 2: H2 = second.head(Q)
  pump-curve 3: H3 = third.head(Q)
  pump:
    when H <= H1: pump = one
    when H <= H2: pump = two
    when H <= H3: pump = three
  H_p:
    when pump == one: H_p = H1
    when pump == two: H_p = H2
    otherwise: H_p = H3
  pump-efficiency-curve:
    when pump == one: eta = first.efficiency(Q)
    when pump == two: eta = second.efficiency(Q)
    otherwise: eta = third.efficiency(Q)
  pump-power: N = rho * g * Q * H_p / eta
  N_r: N_r = k * N
  N_m: N_m = motor.power(N_r)

explain:
  - {before: pump-curve 1, say: pump-weakest}

require:
  - first.least <= Q <= first.most
  - second.least <= Q <= second.most
  - third.least <= Q <= third.most
  - H1 < H2 < H3
  - H >= 0.7 * H_p
  - z >= 0.3 * H
  - motor.power(0.95 * N_r) == motor.power(1.05 * N_r)  # every accepted power leads to the same motor

asks:
  pipeline: {find: [H, pump, N, N_m]}
  duty: {give: [H], hide: [z], find: [pump, N, N_m]}

mistakes:
  - id: valve-loss-free
    instead-of: pump-power
    use: N = rho * g * Q * H / eta
    hint:
      en: A throttled pump also supplies the head that is lost in the valve.
      uk: При дроселюванні насос створює й той напір, що втрачається в засувці.
      ru: При дросселировании насос создаёт и тот напор, который теряется в задвижке.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H_p * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.

figure:
  - size: {height: 50}
  - tank: {from: [0, 0], to: [3.2, 2.2], level: 1.7}
  - tank: {from: [7, 4.6], to: [10, 7.2], level: 6.6}
  - pipe: {id: p, path: [[1.2, 0.7], [1.2, 3.3], [5.8, 3.3], [5.8, 5.3], [7, 5.3]], flow: Q}
  - filter: {on: p, at: 0}
  - pump: {on: p, at: [2.6, 3.3]}
  - dimension: {when: ask == pipeline, from: [3.2, 1.7], to: [10, 6.6], x: 10.8, label: z}
  - valve: {on: p, at: [5.8, 4.3], kind: gate}

charts:
  - chart:
      height: 75
      x: {quantity: Q, to: "max(first.end, max(second.end, third.end))"}
      y: H
      parts:
        - curve: {y: first.head(Q), to: first.end, label: "1"}
        - curve: {y: second.head(Q), to: second.end, style: dashed, label: "2"}
        - curve: {y: third.head(Q), to: third.end, style: axis, label: "3"}
        - curve: {only: solution, when: ask == pipeline, y: z + S * Q^2, style: thin, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, at: [Q, H_p]}
  - chart:
      height: 55
      x: {quantity: Q, to: "max(first.end, max(second.end, third.end))"}
      y: {quantity: eta, from: 50, to: 90}
      parts:
        - curve: {y: first.efficiency(Q), to: first.end, label: "1"}
        - curve: {y: second.efficiency(Q), to: second.end, style: dashed, label: "2"}
        - curve: {y: third.efficiency(Q), to: third.end, style: axis, label: "3"}
        - point: {only: solution, at: [Q, eta]}
