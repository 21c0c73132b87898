format: 1
id: pump-chart-duty
title: {en: Duty point from a pump’s chart, uk: Робоча точка за характеристикою насоса, ru: Рабочая точка по характеристике насоса}
text:
  - when: z > 0 m
    en: A centrifugal pump, whose curves are shown in the chart, lifts water from one open tank to another. The pipeline
      needs the head $H = z + S * Q^2$. Consider the duty point.
    uk: Відцентровий насос, характеристику якого наведено на графіку, подає воду з одного відкритого резервуара в інший.
      Характеристика трубопроводу $H = z + S * Q^2$. Розглядається робоча точка.
    ru: Центробежный насос, характеристика которого приведена на графике, подаёт воду из одного открытого резервуара в
      другой. Характеристика трубопровода $H = z + S * Q^2$. Рассматривается рабочая точка.
  - when: z <= 0 m
    en: A centrifugal pump, whose curves are shown in the chart, moves water between two open tanks with equal levels. The
      pipeline needs the head $H = S * Q^2$. Consider the duty point.
    uk: Відцентровий насос, характеристику якого наведено на графіку, перекачує воду між двома відкритими резервуарами з
      однаковими рівнями. Характеристика трубопроводу $H = S * Q^2$. Розглядається робоча точка.
    ru: Центробежный насос, характеристика которого приведена на графике, перекачивает воду между двумя открытыми резервуарами
      с одинаковыми уровнями. Характеристика трубопровода $H = S * Q^2$. Рассматривается рабочая точка.
  - when: ask == pipeline
    en: The length and the loss coefficients cover the whole pipeline, with its entrance and exit. The friction factor is constant.
    uk: Довжину й коефіцієнти опорів задано для всього трубопроводу, разом із входом і виходом. Коефіцієнт тертя сталий.
    ru: Длина и коэффициенты сопротивлений заданы для всего трубопровода, включая вход и выход. Коэффициент трения постоянен.

quantities:
  pump: {table: pumps}
  rho:  {is: density, draw: 1000}
  z:    {is: static-lift, draw: {when ask == level: 0, otherwise: 6 .. 40 step 1}}
  l:    {is: pipe-length, draw: 60 .. 400 step 10}
  d:    {is: bore, draw: [65, 80, 100, 125, 150, 200]}
  lam:  {is: friction-factor, draw: 0.022 .. 0.032 step 0.001}
  zeta: {is: loss-coefficient-sum, draw: 8 .. 24 step 1}
  S:    {is: system-resistance}
  Q:    {is: pump-flow, tolerance: 5 %}
  H:    {is: pump-head, tolerance: 5 %}
  eta:  {is: efficiency, tolerance: 5 %}
  N:    {is: shaft-power, tolerance: 5 %}

equations:
  pump-losses: S = 8 * (lam * l / d + zeta) / (g * pi^2 * d^4)
  system-curve: H = z + S * Q^2
  pump-curve: H = pump.head(Q)
  pump-efficiency-curve: eta = pump.efficiency(Q)
  pump-power: N = rho * g * Q * H / eta

explain:
  - before: system-curve
    when: ask == pipeline
    say: pump-between-surfaces
    law: bernoulli-with-pump
    sections: [I, II]
    where:
      - z1 = 0: on-datum
      - z2 = z
      - p1 = p2 = 0: atmospheric
      - v1 = v2 ≈ 0: large-tanks
      - h_w = S * Q^2: friction-and-local

require:
  - pump.least <= Q <= pump.most
  - when ask != level: 0.3 * H <= z <= 0.75 * H
  - 0.8 m/s <= 4 * Q / (pi * d^2) <= 3 m/s

asks:
  duty: {give: [S], hide: [l], find: [Q, H, eta, N]}
  pipeline: {find: [S, Q, H, N]}
  lift: {give: [S, Q], hide: [l], find: [H, z, eta, N], tolerance: 5 %}
  level: {give: [S], hide: [l], find: [Q, H, eta, N]}

mistakes:
  - id: no-lift
    when: ask != level
    instead-of: system-curve
    use: H = S * Q^2
    hint:
      en: The pump must also lift the water to the upper tank.
      uk: Не враховано геометричну висоту підйому.
      ru: Не учтена геометрическая высота подъёма.
  - id: no-losses
    when: ask != level
    instead-of: system-curve
    use: H = z
    hint:
      en: The pump must also overcome the pipeline’s losses.
      uk: Не враховано втрати напору в трубопроводі.
      ru: Не учтены потери напора в трубопроводе.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.

figure:
  - size: {height: 50}
  - tank: {from: [0, 0], to: [3.2, 2.2], level: 1.7}
  - filter: {at: [1.2, 0.7], direction: up}
  - pump: {at: [2.6, 3.3]}
  - label: {when: ask == pipeline, at: [7.6, 3.9], text: [l, d, zeta]}
  - group:
      when: z > 0 m
      parts:
        - tank: {from: [7, 4.6], to: [10, 7.2], level: 6.6}
        - pipe: {path: [[1.2, 0.7], [1.2, 3.3], [5.8, 3.3], [5.8, 5.3], [7, 5.3]], flow: Q}
        - dimension: {from: [3.2, 1.7], to: [10, 6.6], x: 10.8, label: z}
        - label: {only: solution, when: ask == pipeline, at: [5.4, 1.1], text: "I–I, 0–0"}
        - label: {only: solution, when: ask == pipeline, at: [5.9, 6.6], text: II–II}
  - group:
      when: z <= 0 m
      parts:
        - tank: {from: [7, 0], to: [10.2, 2.2], level: 1.7}
        - pipe: {path: [[1.2, 0.7], [1.2, 3.3], [8, 3.3], [8, 0.7]], flow: Q}
        - line: {path: [[3.2, 1.7], [7, 1.7]], style: axis}

charts:
  - chart:
      width: 140
      x: {quantity: Q, to: pump.end}
      y: H
      y2: {quantity: eta, to: 100}
      parts:
        - curve: {y: pump.head(Q), label: H}
        - curve: {y: pump.efficiency(Q), on: y2, label: eta}
        - curve: {only: solution, y: z + S * Q^2, style: dashed, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, at: [Q, eta], on: y2}
