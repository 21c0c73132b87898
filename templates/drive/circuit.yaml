format: 1
id: drive-circuit
title: {en: Pump pressure for a hydraulic circuit, uk: Тиск насоса в гідроприводі, ru: Давление насоса в гидроприводе}
text:
  - en: The rod of a hydraulic cylinder {{ stroke }} steadily against the force $F$, and the pump’s whole delivery enters the
      cylinder. Pressure line 1 runs from the pump through the directional valve to the cylinder, and return line 2 runs back through
      the valve and a filter to the open tank. A line’s loss is its pipe friction plus the losses in these devices, which are proportional
      to the square of the flow and are given at the rated flow $Q_n$. Neglect other losses and leakage. Take λ = 75/Re for laminar flow and Blasius’s formula for turbulent flow. The mechanical efficiency
      is the ratio of $F$ to the net pressure force on the piston.
    uk: Шток гідроциліндра рівномірно {{ stroke }}, долаючи зусилля $F$; уся подача насоса надходить у циліндр. Напірна лінія 1
      іде від насоса через розподільник до циліндра, зливна лінія 2 — від циліндра через розподільник і фільтр у відкритий бак.
      Втрати тиску в лінії складаються з втрат по довжині та втрат у цих апаратах. Втрати в апаратах пропорційні квадрату витрати
      й задані за номінальної витрати $Q_n$. Іншими втратами та витоками знехтувати.
      Для ламінарного режиму прийняти λ = 75/Re, для турбулентного — формулу Блазіуса. Механічний ККД — це відношення $F$ до
      рівнодійної сил тиску на поршень.
    ru: Шток гидроцилиндра равномерно {{ stroke }}, преодолевая усилие $F$; вся подача насоса поступает в цилиндр. Напорная
      линия 1 идёт от насоса через распределитель к цилиндру, сливная линия 2 — от цилиндра через распределитель и фильтр в открытый
      бак. Потери давления в линии складываются из потерь по длине и потерь в этих аппаратах. Потери в аппаратах пропорциональны
      квадрату расхода и заданы при номинальном расходе $Q_n$. Прочими потерями и
      утечками пренебречь. Для ламинарного режима принять λ = 75/Re, для турбулентного — формулу Блазиуса. Механический КПД —
      это отношение $F$ к равнодействующей сил давления на поршень.

quantities:
  stroke:
    options:
      push: {en: extends, uk: висувається, ru: выдвигается}
      pull: {en: retracts, uk: втягується, ru: втягивается}
  D:     {is: drive-piston, draw: [80, 90, 100]}
  d:     {is: drive-rod, draw: [40, 45, 50, 56]}
  F:     {is: drive-load, draw: 12 .. 45 step 1}
  eta_m: {is: drive-mechanical-efficiency, draw: 0.90 .. 0.95 step 0.01}
  Q:     {is: drive-delivery, draw: 20 .. 50 step 1}
  eta_p: {is: drive-pump-efficiency, draw: 0.75 .. 0.85 step 0.01}
  rho:   {is: density, draw: 860 .. 900 step 10}
  nu:    {is: kinematic-viscosity, unit: mm^2/s, draw: [10, 12, 30, 35, 40, 50]}
  d_t:
    is: bore
    symbol: {en: d_t, uk: d_т, ru: d_т}
    name: {en: bore of both lines, uk: внутрішній діаметр обох ліній, ru: внутренний диаметр обеих линий}
    draw: [12, 14, 16, 18]
  l1: {is: pipe-length, name: {en: length of the pressure line, uk: довжина напірної лінії, ru: длина напорной линии}, draw: 4 .. 12 step 1}
  l2: {is: pipe-length, name: {en: length of the return line, uk: довжина зливної лінії, ru: длина сливной линии}, draw: 4 .. 12 step 1}
  Q_n:
    is: drive-delivery
    symbol: {en: Q_n, uk: Q_ном, ru: Q_ном}
    name: {en: rated flow, uk: номінальна витрата, ru: номинальный расход}
    draw: [32, 40, 50, 63]
  dp_v:
    symbol: {en: Δp_v, uk: Δp_р, ru: Δp_р}
    unit: MPa
    name: {en: rated loss in one pass of the valve, uk: номінальні втрати в одному каналі розподільника, ru: номинальные потери в одном канале распределителя}
    draw: 0.15 .. 0.30 step 0.05
  dp_f:
    symbol: {en: Δp_f, uk: Δp_ф, ru: Δp_ф}
    unit: MPa
    name: {en: rated loss in the filter, uk: номінальні втрати у фільтрі, ru: номинальные потери в фильтре}
    draw: 0.08 .. 0.16 step 0.02
  S1: {is: drive-piston-area}
  S2: {is: drive-annulus-area}
  v:  {is: drive-piston-speed}
  Q2: {is: drive-delivery, name: {en: flow in the return line, uk: витрата у зливній лінії, ru: расход в сливной линии}}
  v1: {is: mean-velocity, name: {en: velocity in the pressure line, uk: швидкість у напірній лінії, ru: скорость в напорной линии}}
  v2: {is: mean-velocity, name: {en: velocity in the return line, uk: швидкість у зливній лінії, ru: скорость в сливной линии}}
  Re1:  {is: reynolds-number}
  Re2:  {is: reynolds-number}
  lam1: {is: friction-factor}
  lam2: {is: friction-factor}
  dp1: {is: pressure-loss, unit: MPa, name: {en: loss in the pressure line, uk: втрати тиску в напірній лінії, ru: потери давления в напорной линии}}
  dp2: {is: pressure-loss, unit: MPa, name: {en: loss in the return line, uk: втрати тиску у зливній лінії, ru: потери давления в сливной линии}}
  p: {is: drive-pump-pressure}
  N: {is: drive-pump-power}

equations:
  S1: S1 = pi * D^2 / 4
  S2: S2 = pi * (D^2 - d^2) / 4
  drive-chamber-flow 1:
    when stroke == push: Q = v * S1
    otherwise: Q = v * S2
  drive-chamber-flow 2:
    when stroke == push: Q2 = v * S2
    otherwise: Q2 = v * S1
  continuity 1: Q = v1 * pi * d_t^2 / 4
  Re1: Re1 = v1 * d_t / nu
  lam1:
    when Re1 <= Re_cr: {use: lam1 = 75 / Re1, caption: laminar-friction}
    otherwise: {use: lam1 = 0.3164 / Re1^0.25, caption: blasius}
  dp1: dp1 = lam1 * l1 / d_t * rho * v1^2 / 2 + dp_v * (Q / Q_n)^2
  continuity 2: Q2 = v2 * pi * d_t^2 / 4
  Re2: Re2 = v2 * d_t / nu
  lam2:
    when Re2 <= Re_cr: {use: lam2 = 75 / Re2, caption: laminar-friction}
    otherwise: {use: lam2 = 0.3164 / Re2^0.25, caption: blasius}
  dp2: dp2 = lam2 * l2 / d_t * rho * v2^2 / 2 + (dp_v + dp_f) * (Q2 / Q_n)^2
  drive-piston-balance:
    when stroke == push: F = eta_m * ((p - dp1) * S1 - dp2 * S2)
    otherwise: F = eta_m * ((p - dp1) * S2 - dp2 * S1)
  pump-power: N = p * Q / eta_p

possible:
  - d < D

require:
  - 0.44 * D <= d <= 0.65 * D
  - 1.5 m/s <= v1 <= 5.5 m/s and 1.5 m/s <= v2 <= 5.5 m/s
  - Re1 <= 2000 or Re1 >= 4000
  - Re2 <= 2000 or Re2 >= 4000
  - 0.7 * Q_n <= max(Q, Q2) <= 1.2 * Q_n
  - 3 MPa <= p <= 10 MPa

asks:
  pressure: {find: [dp1, dp2, p, N]}
  force: {give: [p], find: [v, dp1, dp2, F]}
  pump: {give: [v], find: [Q, dp1, dp2, p]}

mistakes:
  - id: equal-flows
    instead-of: drive-chamber-flow 2
    use: Q2 = Q
    hint:
      en: The two chambers have different areas, so the two lines carry different flows.
      uk: Площі порожнин різні, тому й витрати в лініях різні.
      ru: Площади полостей различны, поэтому различны и расходы в линиях.
  - id: rated-losses
    instead-of: [dp1, dp2]
    use:
      - dp1 = lam1 * l1 / d_t * rho * v1^2 / 2 + dp_v
      - dp2 = lam2 * l2 / d_t * rho * v2^2 / 2 + dp_v + dp_f
    hint:
      en: Scale the rated losses to the flow that each line really carries.
      uk: Номінальні втрати треба перерахувати на дійсну витрату в кожній лінії.
      ru: Номинальные потери нужно пересчитать на действительный расход в каждой линии.
  - id: no-line-loss
    instead-of: drive-piston-balance
    use:
      when stroke == push: F = eta_m * (p * S1 - dp2 * S2)
      otherwise: F = eta_m * (p * S2 - dp2 * S1)
    hint:
      en: Part of the pump’s pressure is lost on the way to the cylinder.
      uk: Частина тиску насоса втрачається в напірній лінії.
      ru: Часть давления насоса теряется в напорной линии.
  - id: no-back-pressure
    instead-of: drive-piston-balance
    use:
      when stroke == push: F = eta_m * (p - dp1) * S1
      otherwise: F = eta_m * (p - dp1) * S2
    hint:
      en: The loss in the return line presses on the other side of the piston.
      uk: Втрати в зливній лінії створюють протитиск з іншого боку поршня.
      ru: Потери в сливной линии создают противодавление с другой стороны поршня.

figure:
  - size: {height: 66}
  - cylinder: {from: [0, 7.2], to: [5.6, 7.2], width: 1.7, rod: 0.65}
  - dimension: {from: [0, 6.35], to: [0, 8.05], x: -0.6, label: D}
  - dimension: {from: [6.2, 6.875], to: [6.2, 7.525], kind: diameter, label: d, side: below}
  - circuit-line: {path: [[1, 0], [1, 3.3], [2.5, 3.3], [2.5, 5.5], [0.5, 5.5], [0.5, 6.35]]}
  - circuit-line: {path: [[5.1, 6.35], [5.1, 5.5], [3.1, 5.5], [3.1, 3.3], [4.8, 3.3], [4.8, 0]]}
  - circuit-line: {path: [[1, 2.7], [-1.4, 2.7], [-1.4, 0]], branch: yes}
  - directional-valve: {at: [2.8, 4.4], width: 1.2, crossed: stroke == pull}
  - symbol: {at: [1, 1.3], kind: pump, label: Q, side: right}
  - symbol: {at: [-1.4, 1.3], kind: relief, direction: down}
  - symbol: {at: [4.8, 1.3], kind: filter, direction: down}
  - symbol: {at: [-1.4, 0], kind: tank}
  - symbol: {at: [1, 0], kind: tank}
  - symbol: {at: [4.8, 0], kind: tank}
  - gauge: {at: [-0.8, 2.7], label: p, side: left}
  - point: {at: [-0.8, 2.7]}
  - label: {at: [2.4, 2.6], to: [1.7, 3.3], text: [l1, d_t], side: below}
  - label: {at: [5.5, 2.9], to: [4.8, 2.5], text: [l2, d_t], side: right}
  - arrow: {when: stroke == push, to: [7, 7.2], direction: left, label: F}
  - arrow: {when: stroke == push, from: [6.6, 8.1], direction: right, label: v}
  - arrow: {when: stroke == pull, from: [7, 7.2], direction: right, label: F}
  - arrow: {when: stroke == pull, to: [6.6, 8.1], direction: left, label: v}
