format: 1
id: fluid-compressibility
title: {en: Compressibility in a pressure test, uk: Стисливість рідини під час гідровипробування, ru: Сжимаемость жидкости при гидроиспытании}
text:
  en: "{{ vessel }} is full of liquid, with no air. In a pressure test, more liquid is pumped in, and the gauge reading
    rises from {{ p1 }} to {{ p2 }}. The walls are rigid, and the temperature and the bulk modulus stay constant."
  uk: "{{ vessel }} повністю, без повітря, заповнено рідиною. Під час гідравлічного випробування рідину підкачують, і показ
    манометра зростає від {{ p1 }} до {{ p2 }}. Стінки вважати жорсткими, температуру та модуль пружності — сталими."
  ru: "{{ vessel }} полностью, без воздуха, заполнен жидкостью. При гидравлическом испытании жидкость подкачивают, и показание
    манометра растёт от {{ p1 }} до {{ p2 }}. Стенки считать жёсткими, температуру и модуль упругости — постоянными."

quantities:
  vessel:
    options:
      pipe: {en: A length of pipe with both ends shut, uk: Заглушений з обох кінців трубопровід, ru: Заглушённый с обоих концов трубопровод}
      sphere: {en: A spherical vessel, uk: Сферичний резервуар, ru: Сферический резервуар}
  d:  {is: bore, draw: {when vessel == pipe: [100, 125, 150, 200, 250, 300]}}
  l:  {is: pipe-length, draw: {when vessel == pipe: 40 .. 300 step 10}}
  D:
    is: diameter
    symbol: D
    unit: m
    name: {en: inside diameter, uk: внутрішній діаметр, ru: внутренний диаметр}
    draw: {when vessel == sphere: 1.0 .. 2.6 step 0.1}
  p1:
    is: gauge-pressure
    name: {en: initial gauge pressure, uk: початковий надлишковий тиск, ru: начальное избыточное давление}
    unit: MPa
    draw: 0.4 .. 1.6 step 0.1
  p2:
    is: gauge-pressure
    name: {en: final gauge pressure, uk: кінцевий надлишковий тиск, ru: конечное избыточное давление}
    unit: [MPa, bar, kgf/cm^2]
    draw: 3.0 .. 8.0 step 0.2
  K:
    symbol: {en: K, uk: E, ru: E}
    unit: [MPa, GPa]
    name: {en: bulk modulus, uk: модуль об’ємної пружності, ru: модуль объёмной упругости}
    draw: 1300 .. 2200 step 50
  beta: {symbol: β_p, unit: 1/Pa, name: {en: compressibility, uk: коефіцієнт об’ємного стиснення, ru: коэффициент объёмного сжатия}}
  V:  {is: fluid-volume, name: {en: volume of the vessel, uk: внутрішній об’єм, ru: внутренний объём}}
  dV: {is: fluid-volume-change, name: {en: volume pumped in, uk: об’єм підкачаної рідини, ru: объём подкачанной жидкости}}

equations:
  V:
    when vessel == pipe: V = pi * d^2 / 4 * l
    otherwise: V = pi * D^3 / 6
  beta: beta = 1 / K
  compression-law: dV = beta * V * (p2 - p1)

possible:
  - p1 < p2

asks:
  volume: {find: [V, beta, dV]}
  pumped: {give: [beta], hide: [K], find: [V, dV]}
  modulus: {give: [dV], find: [V, beta, K]}
  pressure: {give: [dV], find: [V, beta, p2]}

mistakes:
  - id: final-pressure
    instead-of: compression-law
    use: dV = beta * V * p2
    hint:
      en: The liquid was under pressure before the test began.
      uk: Рідина перебувала під тиском ще до початку випробування.
      ru: Жидкость находилась под давлением ещё до начала испытания.
  - id: diameter-as-radius
    instead-of: V
    use:
      when vessel == pipe: V = pi * d^2 * l
      otherwise: V = 4 * pi * D^3 / 3
    hint:
      en: The diameter is given, not the radius.
      uk: В умові задано діаметр, а не радіус.
      ru: В условии задан диаметр, а не радиус.

figure:
  - size: {height: 46}
  - group:
      when: vessel == pipe
      parts:
        - tank: {from: [3.6, -0.7], to: [10, 0.7], level: 0.7, closed: yes, label: V}
        - gauge: {at: [6.8, 0.7], label: [p1, p2]}
        - dimension: {from: [3.6, -0.7], to: [10, -0.7], y: -1.7, label: l}
        - dimension: {from: [10, -0.7], to: [10, 0.7], x: 10.7, label: d, side: right}
  - group:
      when: vessel == sphere
      parts:
        - liquid: {path: [[3.6, 0], {to: [7.6, 0], through: [5.6, 2]}, {to: [3.6, 0], through: [5.6, -2]}], surface: no, label: V}
        - wall: {path: [[3.6, 0], {to: [7.6, 0], through: [5.6, 2]}, {to: [3.6, 0], through: [5.6, -2]}]}
        - gauge: {at: [5.6, 2], label: [p1, p2]}
        - dimension: {from: [5.6, -2], to: [5.6, 2], x: 8.4, label: D, side: right}
  - pipe: {id: feed, path: [[-0.6, 0], [3.65, 0]], width: 0.3}
  - pump: {on: feed, at: [1, 0], kind: displacement}
  - arrow: {from: [2.1, 0.7], to: [3.3, 0.7], label: dV, side: above}
