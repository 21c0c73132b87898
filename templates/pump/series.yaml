format: 1
id: pump-series
title: {en: Two pumps in series, uk: Послідовна робота двох насосів, ru: Последовательная работа двух насосов}
text:
  en: Two identical centrifugal pumps in series lift water from one open tank to another. The chart shows the curves of
    one pump. The whole pipeline needs the head $H = z + S * Q^2$.
  uk: Два однакові відцентрові насоси, з’єднані послідовно, подають воду з одного відкритого резервуара в інший. На графіку
    наведено характеристику одного насоса. Характеристика всього трубопроводу $H = z + S * Q^2$.
  ru: Два одинаковых центробежных насоса, соединённых последовательно, подают воду из одного открытого резервуара в другой.
    На графике приведена характеристика одного насоса. Характеристика всего трубопровода $H = z + S * Q^2$.

quantities:
  pump: {table: pumps}
  rho: {is: density, draw: 1000}
  z:   {is: static-lift, draw: 12 .. 80 step 1}
  S:   {is: system-resistance, draw: [0.003 .. 0.019 step 0.001, 0.020 .. 0.095 step 0.005, 0.10 .. 0.80 step 0.05]}
  Q:   {is: pump-flow, name: {en: flow rate, uk: подача, ru: подача}}
  H1:  {is: pump-head, name: {en: head of each pump, uk: напір кожного насоса, ru: напор каждого насоса}}
  H:   {is: pump-head, name: {en: total head, uk: сумарний напір, ru: суммарный напор}}
  eta: {is: efficiency}
  N:   {is: shaft-power, name: {en: total shaft power, uk: сумарна потужність на валах, ru: суммарная мощность на валах}}

equations:
  pump-curve: H1 = pump.head(Q)
  heads:
    caption: {en: as heads add in series, uk: оскільки за послідовної роботи напори додаються, ru: так как при последовательной работе напоры складываются}
    use: H = 2 * H1
  system-curve: H = z + S * Q^2
  pump-efficiency-curve: eta = pump.efficiency(Q)
  pump-power: N = rho * g * Q * H / eta

require:
  - pump.least <= Q <= pump.most
  - 0.3 * H <= z <= 0.75 * H

asks:
  duty: {find: [Q, H, N], tolerance: 5 %}
  lift: {give: [Q], find: [H, z, N], tolerance: 5 %}

mistakes:
  - id: head-of-one
    instead-of: heads
    use: H = H1
    hint:
      en: The water passes through both pumps, and each adds its head.
      uk: Вода проходить крізь обидва насоси, і кожен додає свій напір.
      ru: Вода проходит через оба насоса, и каждый добавляет свой напор.
  - id: power-of-one
    instead-of: pump-power
    use: N = rho * g * Q * H1 / eta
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
  - size: {height: 42}
  - tank: {from: [-1.4, 0], to: [1.8, 2.2], level: 1.7}
  - tank: {from: [7.4, 4.6], to: [10, 7.2], level: 6.6}
  - pipe: {id: p, path: [[-0.2, 0.7], [-0.2, 3.3], [6.4, 3.3], [6.4, 5.3], [7.4, 5.3]]}
  - filter: {on: p, at: 0}
  - pump: {on: p, at: [1.8, 3.3]}
  - pump: {on: p, at: [4.4, 3.3]}
  - arrow: {from: [5.8, 3.9], direction: up, label: Q}
  - dimension: {from: [1.8, 1.7], to: [10, 6.6], x: 10.8, label: z}

charts:
  - chart:
      width: 140
      height: 105
      x: {quantity: Q, to: pump.end}
      y: {quantity: H, to: 2 * pump.head(0 L/s)}
      y2: {quantity: eta, to: 100}
      parts:
        - curve: {y: pump.head(Q), label: H}
        - curve: {y: pump.efficiency(Q), on: y2, label: eta}
        - curve: {only: solution, y: 2 * pump.head(Q), label: {en: two pumps, uk: два насоси, ru: два насоса}}
        - curve: {only: solution, y: z + S * Q^2, style: dashed, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, at: [Q, H1], label: A_1}
        - point: {only: solution, at: [Q, eta], on: y2}
