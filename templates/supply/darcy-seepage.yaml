format: 1
id: supply-darcy-seepage
title: {en: Seepage by Darcy’s law, uk: Фільтрація за законом Дарсі, ru: Фильтрация по закону Дарси}
text:
  - when: site == laboratory
    en: Water seeps steadily through sand in a round permeameter. The levels in two piezometers, $l$ apart, differ by $dh$. The
      volume $V$ passes in the time $t$. Darcy’s law holds.
    uk: У циліндричному приладі Дарсі відбувається усталена фільтрація води крізь пісок. Рівні у двох п’єзометрах, розташованих на відстані
      $l$, різняться на $dh$. За час $t$ проходить об’єм $V$. Фільтрація ламінарна.
    ru: В цилиндрическом приборе Дарси идёт установившаяся фильтрация воды через песок. Уровни в двух пьезометрах, расположенных
      на расстоянии $l$, различаются на $dh$. За время $t$ проходит объём $V$. Фильтрация ламинарная.
  - when: site == aquifer
    en: Groundwater flows uniformly through sand over a gently sloping impervious bed, in a stream of width $b$ and depth $h0$. The
      levels in two wells, $l$ apart along the flow, differ by $dh$. Darcy’s law holds.
    uk: Ґрунтовий потік завширшки $b$ і завглибшки $h0$ рівномірно рухається в піску по пологому водотриву. Рівні у двох
      свердловинах, розташованих на відстані $l$ уздовж потоку, різняться на $dh$. Фільтрація ламінарна.
    ru: Грунтовый поток шириной $b$ и глубиной $h0$ равномерно движется в песке по пологому водоупору. Уровни в двух скважинах,
      расположенных на расстоянии $l$ вдоль потока, различаются на $dh$. Фильтрация ламинарная.

quantities:
  site: {options: [laboratory, aquifer]}
  k: {symbol: k, unit: [m/day, cm/s], name: {en: hydraulic conductivity, uk: коефіцієнт фільтрації, ru: коэффициент фильтрации}, draw: 4.0 .. 40.0 step 0.5}
  n:  # in soil mechanics, «коефіцієнт пористості» is the void ratio
    symbol: {en: n, uk: p, ru: n}
    within: 0 .. 1
    name: {en: porosity, uk: пористість (частка пор в об’ємі ґрунту), ru: пористость (доля пор в объёме грунта)}
    draw: 0.28 .. 0.42 step 0.01
  dh:
    is: height
    symbol: Δh
    name: {en: difference of the levels, uk: різниця рівнів, ru: разность уровней}
    draw: {when site == laboratory: 0.15 .. 0.60 step 0.01, otherwise: 0.8 .. 4.0 step 0.1}
  l:
    is: length
    name: {en: length of the seepage path, uk: довжина шляху фільтрації, ru: длина пути фильтрации}
    draw: {when site == laboratory: 0.30 .. 0.80 step 0.05, otherwise: 150 .. 600 step 10}
  d:  {is: diameter, name: {en: bore of the permeameter, uk: діаметр циліндра, ru: диаметр цилиндра}, draw: {when site == laboratory: [100, 150, 200, 250]}}
  t:  {is: time, unit: min, draw: {when site == laboratory: [2, 3, 4, 5, 6, 8, 10]}}
  b:  {is: width, name: {en: width of the stream, uk: ширина потоку, ru: ширина потока}, draw: {when site == aquifer: 50 .. 400 step 10}}
  h0: {is: depth, name: {en: depth of the stream, uk: глибина потоку, ru: глубина потока}, draw: {when site == aquifer: 3.0 .. 12.0 step 0.5}}
  I:  {is: pipeline-hydraulic-gradient, symbol: I, name: {en: hydraulic gradient, uk: гідравлічний похил, ru: гидравлический уклон}}
  A:  {is: area, name: {en: area of the soil’s cross-section, uk: площа перерізу ґрунту, ru: площадь сечения грунта}}
  u:  {symbol: u, unit: m/day, name: {en: Darcy velocity, uk: швидкість фільтрації, ru: скорость фильтрации}}
  u_p: {symbol: {en: u_p, uk: u_п, ru: u_п}, unit: m/day, name: {en: mean velocity in the pores, uk: дійсна швидкість води в порах, ru: действительная скорость воды в порах}}
  V:  {is: volume, unit: L}
  Q:  {is: flow-rate, unit: m^3/day}

equations:
  I: I = dh / l
  supply-darcy: u = k * I
  A:
    when site == laboratory: A = pi * d^2 / 4
    otherwise: A = b * h0
  continuity:
    when site == laboratory: V = u * A * t
    otherwise: Q = u * A
  u_p: u_p = u / n

require:
  - when site == laboratory: 0.3 <= I <= 0.9 or 1.1 <= I <= 1.5
  - when site == laboratory: 0.3 L <= V <= 10 L
  - when site == aquifer: I <= 0.015

asks:
  conductivity: {when: site == laboratory, give: [V], find: [u, k, u_p]}
  volume: {when: site == laboratory, find: [u, V, u_p]}
  flow: {when: site == aquifer, find: [u, Q, u_p]}
  tracer: {when: site == aquifer, give: [u_p], find: [u, k, Q]}

mistakes:
  - id: head-for-gradient
    instead-of: I
    use: I = dh / (1 m)
    hint:
      en: The hydraulic gradient is the head lost per unit of length.
      uk: Гідравлічний похил — це втрати напору на одиницю довжини.
      ru: Гидравлический уклон — это потери напора на единицу длины.
  - id: porosity-inverted
    instead-of: u_p
    use: u_p = u * n
    hint:
      en: The water moves only through the pores, and so faster than the Darcy velocity.
      uk: Вода рухається лише порами, тому її дійсна швидкість більша за швидкість фільтрації.
      ru: Вода движется только по порам, поэтому её действительная скорость больше скорости фильтрации.

figure:
  - size: {height: 60}
  - group:
      when: site == laboratory
      parts:
        - tank: {from: [0, 1.6], to: [3, 8.2], level: 7.6}
        - liquid: {path: [[0, 2.1], [3, 2.1], [3, 6], [0, 6]], soil: yes}
        - line: {path: [[0, 2.1], [3, 2.1]], style: dashed}
        - arrow: {from: [0.9, 9.2], to: [0.9, 7.9]}
        - piezometer: {at: [3, 5.4], direction: right, level: 7.1, top: 8.2}
        - tube: {path: [[3, 2.7], [5.6, 2.7], [5.6, 8.2]], columns: [{to: [5.6, 5.2]}]}
        - dimension: {from: [3.9, 7.1], to: [5.6, 5.2], x: 6.8, label: dh}
        - dimension: {from: [0, 5.4], to: [0, 2.7], x: -0.9, label: l}
        - line: {path: [[0, 5.4], [3, 5.4]], style: axis}
        - line: {path: [[0, 2.7], [3, 2.7]], style: axis}
        - dimension: {from: [0, 6.4], to: [3, 6.4], label: d}
        - pipe: {id: out, path: [[1.5, 1.6], [1.5, 0.8], [5, 0.8], [5, 0.1]]}
        - jet: {from: [5, 0.1], to: [5, -0.8], direction: down}
        - valve: {on: out, at: [3.6, 0.8], kind: cock}
        - tank: {from: [4, -2], to: [7.4, -0.2], level: -0.8, label: V}
  - group:
      when: site == aquifer
      parts:
        - liquid: {path: [[0, 1], [10, 0], [10, 2.4], [0, 3.4]], soil: yes}
        - liquid: {path: [[0, 3.4], [10, 2.4], [10, 4.6], [0, 4.6]], soil: yes, fill: gas}
        - ground: {from: [0, 1], to: [10, 0]}
        - tube: {path: [[1.5, 1.5], [1.5, 5]], columns: [{to: [1.5, 3.25]}]}
        - tube: {path: [[8.5, 0.8], [8.5, 5]], columns: [{to: [8.5, 2.55]}]}
        - arrow: {from: [4, 1.8], to: [5.6, 1.64], label: Q}
        - dimension: {from: [1.5, 5], to: [8.5, 5], y: 5.6, label: l}
        - dimension: {from: [1.5, 3.25], to: [8.5, 2.55], x: 10.7, label: dh}
        - dimension: {from: [0, 1], to: [0, 3.4], x: -0.7, label: h0}
