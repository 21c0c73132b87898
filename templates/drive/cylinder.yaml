format: 1
id: drive-cylinder
title: {en: Force and speeds of a hydraulic cylinder, uk: Зусилля та швидкості гідроциліндра, ru: Усилие и скорости гидроцилиндра}
text:
  - en: A hydraulic cylinder has a rod on one side. On the working stroke the rod {{ stroke }} against the force $F$; the
      pressure is $p$ in the chamber that is fed and $p_d$ in the one that drains. The pump’s whole delivery enters the
      cylinder on both the working and the return stroke. The mechanical efficiency is the ratio of $F$ to the net
      pressure force on the piston. Neglect leakage.
    uk: Під час робочого ходу однобічний шток гідроциліндра {{ stroke }}, долаючи зусилля $F$; тиск у напірній порожнині $p$,
      у зливній — $p_d$. Уся подача насоса надходить у циліндр і під час робочого, і під час зворотного ходу. Механічний ККД —
      це відношення $F$ до рівнодійної сил тиску на поршень. Витоками знехтувати.
    ru: При рабочем ходе односторонний шток гидроцилиндра {{ stroke }}, преодолевая усилие $F$; давление в напорной полости $p$,
      в сливной — $p_d$. Вся подача насоса поступает в цилиндр и при рабочем, и при обратном ходе. Механический КПД — это
      отношение $F$ к равнодействующей сил давления на поршень. Утечками пренебречь.
  - when: ask == size
    en: Do not round the diameters to standard sizes.
    uk: Діаметри до стандартних не округлювати.
    ru: Диаметры до стандартных не округлять.

quantities:
  stroke:
    options:
      push: {en: extends, uk: висувається, ru: выдвигается}
      pull: {en: retracts, uk: втягується, ru: втягивается}
  D:
    is: drive-piston
    draw:
      when ask == size: 50 .. 140 step 5
      otherwise: [50, 63, 80, 100, 125, 160]
  d:
    is: drive-rod
    draw:
      when ask == size: 25 .. 90 step 5
      otherwise: [25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100]
  Q: {is: drive-delivery, draw: 12 .. 120 step 2}
  p:
    is: drive-pump-pressure
    symbol: p
    unit: [MPa, bar]
    name: {en: supply pressure, uk: тиск у напірній порожнині, ru: давление в напорной полости}
    draw: 2.5 .. 10 step 0.5
  p_d:
    symbol: {en: p_b, uk: p_зл, ru: p_сл}
    unit: MPa
    name: {en: back pressure, uk: тиск у зливній порожнині, ru: давление в сливной полости}
    draw: 0.3 .. 0.9 step 0.1
  eta_m: {is: drive-mechanical-efficiency, draw: 0.90 .. 0.95 step 0.01}
  S1: {is: drive-piston-area}
  S2: {is: drive-annulus-area}
  F:  {is: drive-load}
  v:  {is: drive-piston-speed, name: {en: speed of the working stroke, uk: швидкість робочого ходу, ru: скорость рабочего хода}}
  v_r:
    is: drive-piston-speed
    symbol: {en: v_r, uk: v_зв, ru: v_обр}
    name: {en: speed of the return stroke, uk: швидкість зворотного ходу, ru: скорость обратного хода}

equations:
  S1: S1 = pi * D^2 / 4
  S2: S2 = pi * (D^2 - d^2) / 4
  drive-piston-balance:
    when stroke == push: F = eta_m * (p * S1 - p_d * S2)
    otherwise: F = eta_m * (p * S2 - p_d * S1)
  drive-chamber-flow 1:
    when stroke == push: v = Q / S1
    otherwise: v = Q / S2
  drive-chamber-flow 2:
    when stroke == push: v_r = Q / S2
    otherwise: v_r = Q / S1

possible:
  - d < D

require:
  - 0.44 * D <= d <= 0.71 * D
  - Q / S1 >= 0.03 m/s and Q / S2 <= 0.35 m/s

asks:
  force: {find: [F, v, v_r]}
  supply: {give: [F, v], find: [p, Q, v_r]}
  size: {give: [F, v, v_r], find: [D, d, Q]}

mistakes:
  - id: no-back-pressure-pushing
    when: stroke == push
    instead-of: drive-piston-balance
    use: F = eta_m * p * S1
    hint: &back
      en: The oil in the draining chamber also presses on the piston.
      uk: Рідина у зливній порожнині теж тисне на поршень.
      ru: Жидкость в сливной полости тоже давит на поршень.
  - id: no-back-pressure-pulling
    when: stroke == pull
    instead-of: drive-piston-balance
    use: F = eta_m * p * S2
    hint: *back
  - id: rod-for-ring
    instead-of: S2
    use: S2 = pi * d^2 / 4
    hint:
      en: On the rod side the oil acts on the ring round the rod.
      uk: У штоковій порожнині рідина діє на кільце навколо штока.
      ru: В штоковой полости жидкость действует на кольцо вокруг штока.

figure:
  - cylinder: {from: [0, 7], to: [5.6, 7], width: 1.9, rod: 0.7, piston: 0.48}
  - dimension: {from: [0, 6.05], to: [0, 7.95], x: -0.6, label: D}
  - dimension: {from: [6.2, 6.65], to: [6.2, 7.35], kind: diameter, label: d, side: below}
  - circuit-line: {path: [[1.2, 0], [1.2, 3], [2.5, 3], [2.5, 5.2], [0.5, 5.2], [0.5, 6.05]]}
  - circuit-line: {path: [[5.1, 6.05], [5.1, 5.2], [3.1, 5.2], [3.1, 3], [4.4, 3]]}
  - circuit-line: {path: [[4.4, 3], [4.4, 0]], flow: ""}
  - circuit-line: {path: [[1.2, 3], [-1, 3], [-1, 0]], branch: yes}
  - directional-valve: {at: [2.8, 4.1], width: 1.2, crossed: stroke == pull}
  - symbol: {at: [1.2, 1.4], kind: pump, label: Q, side: right}
  - symbol: {at: [-1, 1.4], kind: relief, direction: down}
  - symbol: {at: [-1, 0], kind: tank}
  - symbol: {at: [1.2, 0], kind: tank}
  - symbol: {at: [4.4, 0], kind: tank}
  - group:
      when: stroke == push
      parts:
        - label: {at: [1.3, 7], text: p}
        - label: {at: [4.9, 8.5], to: [4.4, 7.65], text: p_d}
        - arrow: {to: [7, 7], direction: left, label: F}
        - arrow: {from: [6.6, 8], direction: right, label: v}
  - group:
      when: stroke == pull
      parts:
        - label: {at: [1.3, 7], text: p_d}
        - label: {at: [4.9, 8.5], to: [4.4, 7.65], text: p}
        - arrow: {from: [7, 7], direction: right, label: F}
        - arrow: {to: [6.6, 8], direction: left, label: v}
