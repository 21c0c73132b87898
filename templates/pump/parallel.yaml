format: 1
id: pump-parallel
title: {en: Two pumps in parallel, uk: Паралельна робота двох насосів, ru: Параллельная работа двух насосов}
text:
  en: Two identical centrifugal pumps in parallel lift water from one open tank to another. The chart shows the curves of
    one pump. The common pipeline needs the head $H = z + S * Q^2$. Neglect the losses in the pumps’ own branches.
  uk: Два однакові відцентрові насоси, з’єднані паралельно, подають воду з одного відкритого резервуара в інший. На графіку
    наведено характеристику одного насоса. Характеристика спільного трубопроводу $H = z + S * Q^2$. Втратами у відгалуженнях
    до насосів знехтувати.
  ru: Два одинаковых центробежных насоса, соединённых параллельно, подают воду из одного открытого резервуара в другой. На
    графике приведена характеристика одного насоса. Характеристика общего трубопровода $H = z + S * Q^2$. Потерями в
    ответвлениях к насосам пренебречь.

quantities:
  pump: {table: pumps}
  rho: {is: density, draw: 1000}
  z:   {is: static-lift, draw: 6 .. 45 step 0.5}
  S:   {is: system-resistance, draw: [0.0006 .. 0.0048 step 0.0002, 0.005 .. 0.029 step 0.001, 0.030 .. 0.150 step 0.005]}
  Q:   {is: pump-flow, name: {en: total flow rate, uk: сумарна подача, ru: суммарная подача}}
  Q1:  {is: pump-flow, name: {en: flow rate of each pump, uk: подача кожного насоса, ru: подача каждого насоса}}
  H:   {is: pump-head, name: {en: head of the two pumps together, uk: напір за спільної роботи, ru: напор при совместной работе}}
  eta: {is: efficiency}
  N:   {is: shaft-power, name: {en: total shaft power, uk: сумарна потужність на валах, ru: суммарная мощность на валах}}
  Q0:
    is: pump-flow
    name: {en: flow rate with one pump shut off, uk: подача за роботи лише одного насоса, ru: подача при работе только одного насоса}

equations:
  flows:
    caption: {en: as flows add in parallel, uk: оскільки за паралельної роботи подачі додаються, ru: так как при параллельной работе подачи складываются}
    use: Q = 2 * Q1
  system-curve: H = z + S * Q^2
  pump-curve: H = pump.head(Q1)
  pump-efficiency-curve: eta = pump.efficiency(Q1)
  pump-power: N = rho * g * Q * H / eta
  alone:
    caption: {en: where one pump’s curve meets the system curve, uk: у точці перетину характеристик одного насоса й трубопроводу, ru: в точке пересечения характеристик одного насоса и трубопровода}
    use: pump.head(Q0) = z + S * Q0^2

require:
  - pump.least <= Q1 <= pump.most
  - Q0 <= 0.97 * pump.end
  - Q <= 1.5 * pump.end
  - 0.3 * H <= z <= 0.8 * H

asks:
  duty: {find: [Q, H, N], tolerance: 5 %}
  gain: {find: [Q, H, Q0], tolerance: 5 %}
  lift: {give: [Q], find: [H, z, N], tolerance: 5 %}

mistakes:
  - id: flow-doubled
    when: ask != lift
    instead-of: system-curve
    use: H = z + S * Q1^2
    hint:
      en: The pipeline carries the flow of both pumps, so a second pump does not double the flow.
      uk: Трубопроводом іде подача обох насосів, тому другий насос не подвоює подачу.
      ru: По трубопроводу идёт подача обоих насосов, поэтому второй насос не удваивает подачу.
  - id: power-of-one
    instead-of: pump-power
    use: N = rho * g * Q1 * H / eta
    hint:
      en: Count the power of both pumps.
      uk: Потрібна потужність обох насосів разом.
      ru: Нужна мощность обоих насосов вместе.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.

figure:
  - size: {height: 46}
  - tank: {from: [-1.4, 0], to: [1.6, 2.2], level: 1.7}
  - tank: {from: [7.6, 4.8], to: [10, 7.4], level: 6.8}
  - pipe: {id: s, path: [[-0.4, 0.7], [-0.4, 4], [1.8, 4]]}
  - pipe: {id: a, path: [[1.8, 4], [1.8, 5], [5, 5], [5, 4]]}
  - pipe: {id: b, path: [[1.8, 4], [1.8, 3], [5, 3], [5, 4]]}
  - pipe: {path: [[5, 4], [6.6, 4], [6.6, 5.5], [7.6, 5.5]]}
  - filter: {on: s, at: 0}
  - pump: {on: a, at: 0.5}
  - pump: {on: b, at: 0.5}
  - arrow: {from: [-0.3, 4.6], direction: right, label: Q}
  - dimension: {from: [1.6, 1.7], to: [10, 6.8], x: 10.8, label: z}

charts:
  - chart:
      width: 155
      x: {quantity: Q, to: 1.55 * pump.end}
      y: H
      y2: {quantity: eta, to: 100}
      parts:
        - curve: {y: pump.head(Q), to: pump.end, label: H}
        - curve: {y: pump.efficiency(Q), to: pump.end, on: y2, label: eta}
        - curve: {only: solution, y: pump.head(Q / 2), label: {en: two pumps, uk: два насоси, ru: два насоса}}
        - curve: {only: solution, y: z + S * Q^2, style: dashed, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, when: ask != gain, at: [Q1, H], label: A_1}
        - point: {only: solution, when: ask != gain, at: [Q1, eta], on: y2}
        - point: {only: solution, when: ask == gain, at: [Q0, z + S * Q0^2], label: A_0}
