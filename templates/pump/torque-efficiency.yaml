format: 1
id: pump-torque-efficiency
title: {en: Pump efficiency from the torque, uk: ККД насоса за крутним моментом, ru: КПД насоса по крутящему моменту}
text:
  - when: ask != raised
    en: A centrifugal pump is tested on {{ liquid }}. A vacuum gauge at its inlet and a pressure gauge at its outlet show
      the pressures at the same level, in pipes of the same bore.
    uk: Відцентровий насос на випробувальному стенді перекачує {{ liquid.acc }}. Вакуумметр на вході й манометр на виході
      показують тиски на одному рівні в трубах однакового діаметра.
    ru: Центробежный насос на испытательном стенде перекачивает {{ liquid.acc }}. Вакуумметр на входе и манометр на выходе
      показывают давления на одном уровне в трубах одинакового диаметра.
  - when: ask == raised
    en: A centrifugal pump is tested on {{ liquid }}. A vacuum gauge shows the pressure at its inlet, and a pressure gauge
      that at its outlet, which is higher. The two pipes have the same bore.
    uk: Відцентровий насос на випробувальному стенді перекачує {{ liquid.acc }}. Вакуумметр показує тиск на вході, а манометр —
      на виході, розташованому вище. Діаметри обох труб однакові.
    ru: Центробежный насос на испытательном стенде перекачивает {{ liquid.acc }}. Вакуумметр показывает давление на входе, а
      манометр — на выходе, расположенном выше. Диаметры обеих труб одинаковы.
  - when: ask == balance
    en: The motor’s stator is free to swing, and a force at the end of its lever balances the torque on the shaft.
    uk: Статор балансирного електродвигуна може повертатися; сила на кінці його важеля зрівноважує момент на валу.
    ru: Статор балансирного электродвигателя может поворачиваться; сила на конце его рычага уравновешивает момент на валу.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  Q:   {is: pump-flow, unit: [L/s, m^3/h], draw: 6 .. 50 step 0.5}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2, mmHg], draw: 15 .. 55 step 1}
  p_m: {is: gauge-reading, unit: [kPa, MPa, kgf/cm^2], draw: 140 .. 500 step 10}
  n:   {is: rotational-speed, draw: [1430 .. 1470 step 10, 2860 .. 2940 step 20]}
  l:   {is: length, name: {en: length of the lever, uk: довжина важеля, ru: длина рычага}, draw: [0.3, 0.4, 0.5, 0.6]}
  T:   {is: temperature, draw: 20}
  rho: {is: density, lookup: liquid.density(T)}
  z:
    is: height
    symbol: z
    name: {en: height of the outlet above the inlet, uk: висота виходу над входом, ru: высота выхода над входом}
    draw: {when ask == raised: 0.8 .. 1.5 step 0.1}
  eta: {is: efficiency, draw: 55 .. 82 step 1}
  N_u: {is: useful-power}
  N:   {is: shaft-power}
  M:   {symbol: M, unit: N*m, name: {en: torque on the shaft, uk: крутний момент на валу, ru: крутящий момент на валу}}
  F:   {is: force, unit: [N, kgf], name: {en: force on the lever, uk: сила на важелі, ru: сила на рычаге}}

equations:
  N_u:
    caption: bernoulli
    when ask == raised: N_u = (p_m + p_v + rho * g * z) * Q
    otherwise: N_u = (p_m + p_v) * Q
  eta: eta = N_u / N
  shaft:
    caption: {en: from the power of a turning shaft, uk: з формули потужності обертального руху, ru: из формулы мощности вращательного движения}
    use: N = 2 * pi * n * M
  lever:
    caption: {en: from the balance of the stator, uk: з умови рівноваги статора, ru: из условия равновесия статора}
    use: M = F * l

explain:
  - before: N_u
    say: pump-between-gauges
    law: bernoulli-with-pump
    where:
      - when ask == raised: [z1 = 0: on-datum, z2 = z]
      - when ask != raised: [z1 = z2 = 0: on-datum]
      - p1 = -p_v: pump-vacuum
      - p2 = p_m
      - v1 = v2: same-bore
      - alpha1 = alpha2
      - h_w = 0: pump-own-losses
      - H = N_u / (rho * g * Q): {en: by the definition of the useful power, uk: за означенням корисної потужності, ru: по определению полезной мощности}

possible:
  - p_v < p_atm

require:
  - 0.045 <= n * sqrt(Q) / ((p_m + p_v) / (1000 kg/m^3))^0.75 <= 0.2  # the specific speed of a centrifugal pump
  - when Q < 15 L/s: eta <= 72 %  # small pumps are less efficient

asks:
  efficiency: {give: [M], find: [N_u, N, eta]}
  balance: {give: [F], find: [N_u, N, eta]}
  torque: {find: [N_u, N, M]}
  raised: {give: [M], find: [N_u, N, eta]}

mistakes:
  - id: no-height
    when: ask == raised
    instead-of: N_u
    use: N_u = (p_m + p_v) * Q
    hint:
      en: The pump also lifts the liquid from its inlet to its outlet.
      uk: Не враховано різницю висот виходу та входу.
      ru: Не учтена разность высот выхода и входа.
  - id: vacuum-sign
    instead-of: N_u
    use: N_u = (p_m - p_v) * Q
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: revolutions
    instead-of: shaft
    use: N = n * M
    hint:
      en: Power is the torque times the angular velocity, in radians per second.
      uk: Потужність — це добуток моменту на кутову швидкість у радіанах за секунду.
      ru: Мощность — это произведение момента на угловую скорость в радианах в секунду.

figure:
  - size: {height: 62}
  - pipe: {id: p, path: [[0, 0], [4.5, 0]]}
  - pump: {at: [4.5, 0], radius: 0.9}
  - gauge: {on: p, at: [2, 0], direction: up, vacuum: yes, label: p_v}
  - group:
      when: ask != raised
      parts:
        - pipe: {id: level, path: [[4.5, 0], [9, 0]]}
        - gauge: {on: level, at: [7, 0], direction: up, label: p_m}
        - point: {only: solution, at: [7, 0], label: 2–2, side: below, nudge: [0, -1.5]}
  - group:
      when: ask == raised
      parts:
        - pipe: {id: riser, path: [[4.5, 0], [4.5, 3.2]]}
        - gauge: {on: riser, at: [4.5, 2.5], direction: left, label: p_m, side: above}
        - dimension: {from: [5.4, 0], to: [4.5, 2.5], x: 7, label: z}
        - point: {only: solution, at: [4.5, 2.5], label: 2–2, side: above-right, nudge: [2, 0]}
  - point: {only: solution, at: [2, 0], label: 1–1, side: below-right, nudge: [0, -1.5]}
  - line: {only: solution, path: [[0, 0], [9.3, 0]], style: axis}
  - label: {only: solution, at: [10.1, 0], text: 0–0}
  - arrow: {from: [0.1, -0.6], direction: right, label: Q, side: below}
  - circle: {at: [4.5, -3.4], radius: 0.8}
  - circle: {at: [4.5, -3.4], radius: 0.2, fill: hatched}
  - label: {at: [1.6, -3.1], text: {en: motor, uk: двигун, ru: двигатель}}
  - label: {at: [1.6, -3.8], text: {en: (end view), uk: (торець), ru: (торец)}}
  - line: {path: [[3.72, -2.62], {to: [5.28, -2.62], around: [4.5, -3.4]}], style: thin, arrow: yes}
  - label: {at: [4.5, -1.8], text: [M, n]}
  - group:
      when: ask == balance
      parts:
        - line: {path: [[5.3, -3.4], [8.4, -3.4]], style: thick}
        - arrow: {to: [8.4, -3.4], direction: down, label: F}
        - dimension: {from: [4.5, -3.4], to: [8.4, -3.4], y: -4.8, label: l}
