format: 1
id: drive-pump-chart
title: {en: A piston pump’s chart, uk: Характеристика поршневого насоса, ru: Характеристика поршневого насоса}
text:
  - en: The charts show the delivery, efficiency and shaft power of a piston pump with a relief valve against its pressure,
      at a constant speed. Once the valve opens, part of the liquid returns to the tank.
    uk: На графіках наведено залежності подачі, ККД і потужності на валу поршневого насоса з переливним клапаном від тиску
      за сталої частоти обертання. Після відкриття клапана частина рідини повертається в бак.
    ru: На графиках приведены зависимости подачи, КПД и мощности на валу поршневого насоса с переливным клапаном от давления
      при постоянной частоте вращения. После открытия клапана часть жидкости возвращается в бак.
  - when: ask == nominal
    en: The pump works at its nominal duty, that of the best efficiency, where the valve is about to open.
    uk: Насос працює в номінальному режимі, тобто з найбільшим ККД, на межі відкриття клапана.
    ru: Насос работает в номинальном режиме, то есть с наибольшим КПД, на границе открытия клапана.

quantities:
  pump: {table: piston-pumps}
  rho: {is: density, draw: 720 .. 1200 step 10}
  p:   {is: drive-pump-pressure, symbol: p, draw: {when ask != nominal: 0.40 .. 7.50 step 0.02}}
  Q:   {is: pump-flow}
  N:   {is: shaft-power}
  eta: {is: efficiency}
  H:   {is: pump-head}

equations:
  best:
    caption: {en: at the peak of the efficiency curve, uk: у вершині кривої ККД, ru: в вершине кривой КПД}
    when ask == nominal: p = pump.nominal
  pump-curve 1: Q = pump.delivery(p)
  pump-curve 2: N = pump.power(p)
  pump-efficiency-curve: eta = pump.efficiency(p)
  head-pressure: H = p / (rho * g)

possible:
  - p <= 1.4 * pump.nominal

require:
  - when ask == pressure: 0.4 * pump.nominal <= p <= 0.95 * pump.nominal
  - when ask == delivery: 1.05 * pump.nominal <= p <= 1.22 * pump.nominal  # only the steep part tells the pressure

asks:
  nominal: {find: [p, Q, N, H], tolerance: 5 %}
  pressure: {find: [Q, N, eta, H], tolerance: 5 %}
  delivery: {give: [Q], find: [p, N, eta, H], tolerance: 5 %}

mistakes:
  - id: useful-power
    instead-of: pump-curve 2
    use: N = p * Q
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.
  - id: no-gravity
    instead-of: head-pressure
    use: H = p / (rho * 1 m/s^2)
    hint:
      en: A head is a pressure divided by the liquid’s specific weight, not by its density.
      uk: Напір — це тиск, поділений на питому вагу рідини, а не на густину.
      ru: Напор — это давление, делённое на удельный вес жидкости, а не на плотность.

figure:
  - size: {height: 36}
  - circuit-line: {path: [[0, 0], [0, 4], [6, 4]]}
  - arrow: {from: [6, 4], to: [7.2, 4], label: Q}
  - circuit-line: {path: [[4, 4], [4, 0]], branch: yes}
  - symbol: {at: [0, 2], kind: pump}
  - symbol: {at: [4, 2], kind: relief, direction: down}
  - symbol: {at: [0, 0], kind: tank}
  - symbol: {at: [4, 0], kind: tank}
  - gauge: {at: [1.8, 4], label: p}

charts:
  - chart:
      width: 140
      height: 80
      x: {quantity: p, to: 1.4 * pump.nominal}
      y: Q
      y2: {quantity: eta, to: 100}
      parts:
        - curve: {y: pump.delivery(p), label: Q}
        - curve: {y: pump.efficiency(p), on: y2, style: dashed, label: eta}
        - point: {only: solution, at: [p, Q]}
        - point: {only: solution, at: [p, eta], on: y2}
  - chart:
      width: 130
      height: 65
      x: {quantity: p, to: 1.4 * pump.nominal}
      y: N
      parts:
        - curve: {y: pump.power(p), label: N}
        - point: {only: solution, at: [p, N]}
