format: 1
id: pump-trimming
title: {en: Trimming an impeller, uk: Обточування робочого колеса, ru: Обточка рабочего колеса}
text:
  en: The chart shows the curves of a water pump with its full impeller. The impeller is trimmed so that, at the same speed,
    the pump works at point A, with the flow rate {{ Q }} and the head {{ H }}. Point A is similar to point B of the full impeller’s curve, so that
    $Q / Q_B = D2 / D$ and $H / H_B = (D2 / D)^2$, and the efficiency at both is the same.
  uk: На графіку наведено характеристику водяного насоса з необточеним колесом. Колесо обточують так, щоб за тієї самої
    частоти обертання насос працював у точці A з подачею {{ Q }} і напором {{ H }}. Точка A подібна до точки B вихідної характеристики, тобто
    $Q / Q_B = D2 / D$ і $H / H_B = (D2 / D)^2$, а ККД у них однаковий.
  ru: На графике приведена характеристика водяного насоса с необточенным колесом. Колесо обтачивают так, чтобы при той же
    частоте вращения насос работал в точке A с подачей {{ Q }} и напором {{ H }}. Точка A подобна точке B исходной характеристики, то есть
    $Q / Q_B = D2 / D$ и $H / H_B = (D2 / D)^2$, а КПД в них одинаков.

quantities:
  pump: {table: pumps, from: [p1, p2, p3, p4, p6, p7, p8, p10]}  # a specific speed below 120 allows a trim of 20 %
  rho: {is: density, draw: 1000}
  D:   {is: pump-impeller, name: {en: full diameter of the impeller, uk: діаметр необточеного колеса, ru: диаметр необточенного колеса}, lookup: pump.impeller}
  Q:
    is: pump-flow
    draw:
      when pump == p1: 4.0 .. 6.8 step 0.1
      when pump == p2: 5.0 .. 9.0 step 0.1
      when pump in [p3, p4]: 7.0 .. 16.4 step 0.2
      when pump in [p6, p7]: 15.0 .. 33.0 step 0.5
      when pump == p8: 22 .. 50 step 1
      otherwise: 40 .. 78 step 1
  H:
    is: pump-head
    tolerance: 5 %
    draw:
      when pump == p2: 10.0 .. 19.0 step 0.2
      when pump in [p4, p7]: 28 .. 50 step 0.5
      otherwise: 15 .. 31 step 0.5
  S0:  {is: pump-parabola}
  Q_B: {is: pump-similar-flow}
  H_B: {is: pump-similar-head}
  D2:  # 5 % would be a third of the trim
    is: pump-impeller
    symbol: {en: D_t, uk: D_обт, ru: D_обт}
    name: {en: trimmed diameter, uk: діаметр обточеного колеса, ru: диаметр обточенного колеса}
    tolerance: 3 %
  eta: {is: efficiency}
  N:   {is: shaft-power, name: {en: shaft power at point A, uk: потужність на валу в точці A, ru: мощность на валу в точке A}, tolerance: 5 %}

equations:
  S0: S0 = H / Q^2
  pump-parabola: H_B = S0 * Q_B^2
  pump-curve: H_B = pump.head(Q_B)
  pump-affinity: D2 = D * Q / Q_B
  pump-efficiency-curve: eta = pump.efficiency(Q_B)
  pump-power: N = rho * g * Q * H / eta

possible:
  - D2 < D

require:
  - pump.least <= Q_B <= pump.most
  - 0.8 * D <= D2 <= 0.93 * D

asks:
  diameter: {find: [H_B, D2, N]}
  head: {give: [D2], find: [H_B, H, N]}

mistakes:
  - id: head-linear
    instead-of: pump-affinity
    use: D2 = D * H / H_B
    hint:
      en: The head is not proportional to the diameter.
      uk: Напір не пропорційний першому степеню діаметра.
      ru: Напор не пропорционален первой степени диаметра.
  - id: untrimmed-power
    instead-of: pump-power
    use: N = rho * g * Q_B * H_B / eta
    hint:
      en: The trimmed pump works at point A, not at point B.
      uk: Насос з обточеним колесом працює в точці A, а не в точці B.
      ru: Насос с обточенным колесом работает в точке A, а не в точке B.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.
  - id: same-flow
    instead-of: [pump-parabola, pump-affinity, pump-efficiency-curve]
    use:
      - Q_B = Q
      - D2 = D * sqrt(H / H_B)
      - eta = pump.efficiency(Q * D / D2)
    hint:
      en: Similar duties lie on a parabola through the origin, and not at one flow rate.
      uk: Подібні режими лежать на параболі, що проходить через початок координат, а не за однієї подачі.
      ru: Подобные режимы лежат на параболе, проходящей через начало координат, а не при одной подаче.

figure:
  - size: {height: 42}
  - circle: {at: [0, 0], radius: 3}
  - circle: {at: [0, 0], radius: 2.5, style: dashed}
  - circle: {at: [0, 0], radius: 1.1, style: thin}
  - line: {path: [[0, 3], {to: [1.1, 0], through: [1.22, 1.6]}]}
  - line: {path: [[2.598, 1.5], {to: [0.55, -0.953], through: [1.996, -0.257]}]}
  - line: {path: [[2.598, -1.5], {to: [-0.55, -0.953], through: [0.776, -1.857]}]}
  - line: {path: [[0, -3], {to: [-1.1, 0], through: [-1.22, -1.6]}]}
  - line: {path: [[-2.598, -1.5], {to: [-0.55, 0.953], through: [-1.996, 0.257]}]}
  - line: {path: [[-2.598, 1.5], {to: [0.55, 0.953], through: [-0.776, 1.857]}]}
  - dimension: {from: [0, -2.5], to: [0, 2.5], x: 4.2, label: D2}
  - dimension: {from: [0, -3], to: [0, 3], x: -4.2, label: D}

charts:
  - chart:
      width: 140
      x: {quantity: Q, to: pump.end}
      y: H
      y2: {quantity: eta, to: 100}
      parts:
        - curve: {y: pump.head(Q), label: H}
        - curve: {y: pump.efficiency(Q), on: y2, label: eta}
        - curve: {only: solution, y: S0 * Q^2, style: axis, label: {en: similar duties, uk: подібні режими, ru: подобные режимы}}
        - curve: {only: solution, y: (D2 / D)^2 * pump.head(Q * D / D2), style: dashed, label: D2}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, at: [Q_B, H_B], label: B}
        - point: {only: solution, at: [Q_B, eta], on: y2}
