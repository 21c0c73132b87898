format: 1
id: pump-flow-control
title: {en: Throttling against speed control, uk: Регулювання дроселюванням і частотою обертання, ru: Регулирование дросселированием и частотой вращения}
text:
  - en: A centrifugal pump lifts water from one open tank to another; the chart shows its curves at full speed. With the valve
      open, the pipeline needs the head $H = z + S * Q^2$. The flow must be reduced to {{ Q }}.
    uk: Відцентровий насос подає воду з одного відкритого резервуара в інший; на графіку наведено його характеристику за
      номінальної частоти обертання. Характеристика трубопроводу з відкритою засувкою $H = z + S * Q^2$. Подачу треба зменшити до {{ Q }}.
    ru: Центробежный насос подаёт воду из одного открытого резервуара в другой; на графике приведена его характеристика при
      номинальной частоте вращения. Характеристика трубопровода с открытой задвижкой $H = z + S * Q^2$. Подачу нужно уменьшить до {{ Q }}.
  - when: ask != speed
    en: To throttle it, the valve is partly closed at the same speed.
    uk: У разі дроселювання засувку прикривають, не змінюючи частоти обертання.
    ru: При дросселировании задвижку прикрывают, не меняя частоты вращения.
  - when: ask != throttle
    en: Under speed control the valve stays open; similar duties have the same efficiency.
    uk: У разі регулювання частотою обертання засувка відкрита; ККД у подібних режимах однаковий.
    ru: При регулировании частотой вращения задвижка открыта; КПД в подобных режимах одинаков.

quantities:
  pump: {table: pumps}
  rho: {is: density, draw: 1000}
  n:
    is: rotational-speed
    name: {en: full speed, uk: номінальна частота обертання, ru: номинальная частота вращения}
    lookup: pump.speed
  # The wrong methods below show only at a much reduced flow, so the ranges follow the pump's size.
  Q:
    is: pump-flow
    name: {en: required flow rate, uk: потрібна подача, ru: требуемая подача}
    draw:
      when pump == p1: [3.6 .. 4.8 step 0.1, 5.5, 6.0]
      when pump == p2: [4.5 .. 6.5 step 0.1, 7.0, 8.0]
      when pump in [p3, p4]: [7.0 .. 11.0 step 0.2, 12 .. 14 step 1]
      when pump in [p5, p6, p7]: [12.5 .. 22.0 step 0.5, 24 .. 28 step 2]
      when pump == p8: [23 .. 35 step 0.5, 38 .. 44 step 2]
      otherwise: [26 .. 55 step 1, 60 .. 70 step 5]
  z:
    is: static-lift
    draw:
      when pump in [p2, p5, p8, p9]: [1.6 .. 5.0 step 0.2, 6 .. 10 step 1]
      when pump in [p4, p7]: [4.0 .. 12.0 step 0.5, 14 .. 30 step 2]
      otherwise: [2.4 .. 7.0 step 0.2, 8 .. 16 step 1]
  S:
    is: system-resistance
    draw:
      when pump == p1: 0.21 .. 0.42 step 0.01
      when pump == p2: 0.075 .. 0.150 step 0.005
      when pump in [p3, p4]: 0.056 .. 0.120 step 0.002
      when pump in [p5, p6, p7]: 0.012 .. 0.028 step 0.001
      when pump == p8: 0.0046 .. 0.0070 step 0.0001
      otherwise: 0.0015 .. 0.0034 step 0.0001
  H:   {is: pump-system-head}
  H1:  {is: pump-head, name: {en: pump head when throttled, uk: напір насоса при дроселюванні, ru: напор насоса при дросселировании}}
  h_v:
    is: head-loss
    symbol: {en: h_v, uk: h_з, ru: h_з}
    name: {en: extra head loss in the valve, uk: додаткові втрати напору в засувці, ru: дополнительные потери напора в задвижке}
  eta1: {is: efficiency, name: {en: efficiency when throttled, uk: ККД при дроселюванні, ru: КПД при дросселировании}}
  N1:   {is: shaft-power, name: {en: shaft power when throttled, uk: потужність на валу при дроселюванні, ru: мощность на валу при дросселировании}}
  S0:   {is: pump-parabola}
  Q_B:  {is: pump-similar-flow}
  H_B:  {is: pump-similar-head}
  n2:   {is: rotational-speed, name: {en: reduced speed, uk: знижена частота обертання, ru: пониженная частота вращения}}
  eta2: {is: efficiency, name: {en: efficiency at the reduced speed, uk: ККД за зниженої частоти, ru: КПД при пониженной частоте}}
  N2:   {is: shaft-power, name: {en: shaft power at the reduced speed, uk: потужність на валу за зниженої частоти, ru: мощность на валу при пониженной частоте}}

equations:
  system-curve: H = z + S * Q^2
  pump-curve 1: H1 = pump.head(Q)
  h_v: h_v = H1 - H
  pump-efficiency-curve 1: eta1 = pump.efficiency(Q)
  pump-power 1: N1 = rho * g * Q * H1 / eta1
  S0: S0 = H / Q^2
  pump-parabola: H_B = S0 * Q_B^2
  pump-curve 2: H_B = pump.head(Q_B)
  pump-affinity: n2 = n * Q / Q_B
  pump-efficiency-curve 2: eta2 = pump.efficiency(Q_B)
  pump-power 2: N2 = rho * g * Q * H / eta2

require:
  - Q >= 0.8 * pump.least
  - pump.least <= Q_B <= pump.most
  - 0.5 * n < n2 <= 0.88 * n
  - z + S * pump.end^2 >= pump.head(pump.end)  # with the valve open, the duty point is on the chart
  - 0.3 * H <= z <= 0.85 * H

asks:
  compare: {find: [N1, n2, N2], tolerance: 5 %}
  throttle: {find: [H1, h_v, N1], tolerance: 5 %}
  speed: {find: [H, n2, N2], tolerance: 5 %}

mistakes:
  - id: valve-loss-free
    instead-of: pump-power 1
    use: N1 = rho * g * Q * H / eta1
    hint:
      en: A throttled pump also supplies the head that is lost in the valve.
      uk: При дроселюванні насос створює й той напір, що втрачається в засувці.
      ru: При дросселировании насос создаёт и тот напор, который теряется в задвижке.
  - id: full-speed-head
    instead-of: pump-power 2
    use: N2 = rho * g * Q * H_B / eta2
    hint:
      en: At the reduced speed, the pump gives only the head that the pipeline needs.
      uk: За зниженої частоти насос створює лише напір, потрібний трубопроводу.
      ru: При пониженной частоте насос создаёт лишь напор, нужный трубопроводу.
  - id: head-linear
    instead-of: pump-affinity
    use: n2 = n * H / H_B
    hint:
      en: The head is not proportional to the speed.
      uk: Напір не пропорційний першому степеню частоти обертання.
      ru: Напор не пропорционален первой степени частоты вращения.
  - id: same-flow
    instead-of: pump-affinity
    use: n2 = n * sqrt(H / H1)
    hint:
      en: Similar duties lie on a parabola through the origin, and not at one flow rate.
      uk: Подібні режими лежать на параболі, що проходить через початок координат, а не за однієї подачі.
      ru: Подобные режимы лежат на параболе, проходящей через начало координат, а не при одной подаче.
  - id: along-the-pipeline
    instead-of: pump-parabola
    use: H_B = z + S * Q_B^2
    hint:
      en: With a static lift, the duties on the pipeline’s curve are not similar.
      uk: За наявності статичного напору режими на характеристиці трубопроводу не є подібними.
      ru: При наличии статического напора режимы на характеристике трубопровода не подобны.

figure:
  - size: {height: 50}
  - tank: {from: [0, 0], to: [3.2, 2.2], level: 1.7}
  - tank: {from: [7, 4.6], to: [10, 7.2], level: 6.6}
  - pipe: {id: p, path: [[1.2, 0.7], [1.2, 3.3], [5.8, 3.3], [5.8, 5.3], [7, 5.3]], flow: Q}
  - filter: {on: p, at: 0}
  - pump: {on: p, at: [2.6, 3.3]}
  - dimension: {from: [3.2, 1.7], to: [10, 6.6], x: 10.8, label: z}
  - valve: {on: p, at: [5.8, 4.3], kind: gate}

charts:
  - chart:
      width: 140
      x: {quantity: Q, to: pump.end}
      y: H
      y2: {quantity: eta1, label: η, to: 100}
      parts:
        - curve: {y: pump.head(Q), label: H}
        - curve: {y: pump.efficiency(Q), on: y2, label: η}
        - curve: {only: solution, y: z + S * Q^2, style: dashed, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, when: ask != speed, at: [Q, H1], label: A_1}
        - point: {only: solution, when: ask != speed, at: [Q, eta1], on: y2}
        - curve: {only: solution, when: ask != throttle, y: S0 * Q^2, style: axis, label: {en: similar duties, uk: подібні режими, ru: подобные режимы}}
        - curve: {only: solution, when: ask != throttle, y: (n2 / n)^2 * pump.head(Q * n / n2), label: n2}
        - point: {only: solution, when: ask != throttle, at: [Q_B, H_B], label: B}
        - point: {only: solution, when: ask != throttle, at: [Q_B, eta2], on: y2}
