format: 1
id: pump-torque-efficiency
title: {en: Pump efficiency from the torque, uk: ККД насоса за крутним моментом, ru: КПД насоса по крутящему моменту}
text:
  - en: A centrifugal pump is tested on {{ liquid }}. A vacuum gauge at its inlet and a pressure gauge at its outlet show
      the pressures at the same level, in pipes of the same bore.
    uk: Відцентровий насос на випробувальному стенді перекачує {{ liquid.acc }}. Вакуумметр на вході й манометр на виході
      показують тиски на одному рівні в трубах однакового діаметра.
    ru: Центробежный насос на испытательном стенде перекачивает {{ liquid.acc }}. Вакуумметр на входе и манометр на выходе
      показывают давления на одном уровне в трубах одинакового диаметра.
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
  eta: {is: efficiency, draw: 55 .. 82 step 1}
  N_u: {is: useful-power}
  N:   {is: shaft-power}
  M:   {symbol: M, unit: N*m, name: {en: torque on the shaft, uk: крутний момент на валу, ru: крутящий момент на валу}}
  F:   {is: force, unit: [N, kgf], name: {en: force on the lever, uk: сила на важелі, ru: сила на рычаге}}

equations:
  N_u: N_u = (p_m + p_v) * Q
  eta: eta = N_u / N
  shaft:
    caption: {en: from the power of a turning shaft, uk: з формули потужності обертального руху, ru: из формулы мощности вращательного движения}
    use: N = 2 * pi * n * M
  lever:
    caption: {en: from the balance of the stator, uk: з умови рівноваги статора, ru: из условия равновесия статора}
    use: M = F * l

possible:
  - p_v < p_atm

require:
  - 0.045 <= n * sqrt(Q) / ((p_m + p_v) / (1000 kg/m^3))^0.75 <= 0.2  # the specific speed of a centrifugal pump
  - when Q < 15 L/s: eta <= 72 %  # small pumps are less efficient

asks:
  efficiency: {give: [M], find: [N_u, N, eta]}
  balance: {give: [F], find: [N_u, N, eta]}
  torque: {find: [N_u, N, M]}

mistakes:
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
  - size: {height: 55}
  - pipe: {id: p, path: [[0, 0], [9, 0]]}
  - pump: {on: p, at: 0.5, radius: 0.9}
  - gauge: {on: p, at: 0.22, direction: up, vacuum: yes, label: p_v}
  - gauge: {on: p, at: 0.78, direction: up, label: p_m}
  - arrow: {from: [0.1, -0.6], direction: right, label: Q, side: below}
  - line: {path: [[4.5, -0.9], [4.5, -2.1]], style: thick}
  - circle: {at: [4.5, -2.9], radius: 0.8}
  - label: {at: [2.6, -2.9], text: {en: motor, uk: двигун, ru: двигатель}}
  - label: {at: [5.5, -1.5], text: [M, n]}
  - group:
      when: ask == balance
      parts:
        - point: {at: [4.5, -2.9]}
        - line: {path: [[5.3, -2.9], [8.4, -2.9]], style: thick}
        - arrow: {to: [8.4, -2.9], direction: down, label: F}
        - dimension: {from: [4.5, -2.9], to: [8.4, -2.9], y: -4.3, label: l}
