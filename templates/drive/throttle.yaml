format: 1
id: drive-throttle
title: {en: Throttle control of a cylinder’s speed, uk: Дросельне регулювання швидкості гідроциліндра, ru: Дроссельное регулирование скорости гидроцилиндра}
text:
  - en: The rod of a hydraulic cylinder extends steadily against the force $F$. Its speed is set by a throttle {{ place }}.
    uk: Шток гідроциліндра рівномірно висувається, долаючи зусилля $F$. Його швидкість регулюють дроселем, установленим {{ place }}.
    ru: Шток гидроцилиндра равномерно выдвигается, преодолевая усилие $F$. Его скорость регулируют дросселем, установленным {{ place }}.
  - when: place != bypass
    en: The relief valve holds the pump’s pressure at $p$ and returns the spare flow to the tank.
    uk: Переливний клапан підтримує тиск насоса $p$ і зливає надлишок рідини в бак.
    ru: Переливной клапан поддерживает давление насоса $p$ и сливает избыток жидкости в бак.
  - when: place == bypass
    en: The relief valve stays shut.
    uk: Запобіжний клапан закритий.
    ru: Предохранительный клапан закрыт.
  - en: Neglect friction, leakage and all pressure losses but the throttle’s. The efficiency of the control is the ratio of the
      power at the rod to the power of the flow that leaves the pump.
    uk: Тертям, витоками та втратами тиску поза дроселем знехтувати. ККД регулювання — це відношення потужності на штоці до
      потужності потоку на виході з насоса.
    ru: Трением, утечками и потерями давления вне дросселя пренебречь. КПД регулирования — это отношение мощности на штоке к
      мощности потока на выходе из насоса.

quantities:
  place:
    options:
      inlet: {en: at the cylinder’s inlet, uk: на вході в циліндр, ru: на входе в цилиндр}
      outlet: {en: at the cylinder’s outlet, uk: на виході з циліндра, ru: на выходе из цилиндра}
      bypass: {en: in parallel with the cylinder, uk: паралельно циліндру, ru: параллельно цилиндру}
  D: {is: drive-piston, draw: [50, 63, 80, 100, 125]}
  d: {is: drive-rod, draw: {when place == outlet: [25, 32, 36, 40, 45, 50, 56, 63, 70, 80]}}
  F: {is: drive-load, draw: [4.0 .. 9.5 step 0.5, 10 .. 50 step 1]}
  p: {is: drive-pump-pressure, draw: {when place != bypass: [4, 4.5, 5, 5.5, 6, 6.3]}}
  Q: {is: drive-delivery, draw: 12 .. 50 step 1}
  S:
    is: area
    symbol: {en: A_t, uk: S_др, ru: S_др}
    unit: mm^2
    name: {en: area of the throttle’s opening, uk: площа прохідного перерізу дроселя, ru: площадь проходного сечения дросселя}
    draw: 2.0 .. 12.0 step 0.5
  mu:  {is: discharge-coefficient, draw: [0.60, 0.62, 0.65, 0.68, 0.70]}
  rho: {is: density, draw: 850 .. 900 step 10}
  S1:  {is: drive-piston-area}
  S2:  {is: drive-annulus-area}
  dp:
    symbol: Δp
    unit: MPa
    name: {en: pressure drop across the throttle, uk: перепад тиску на дроселі, ru: перепад давления на дросселе}
  Q_t:
    is: drive-delivery
    symbol: {en: Q_t, uk: Q_др, ru: Q_др}
    name: {en: flow through the throttle, uk: витрата через дросель, ru: расход через дроссель}
  v:   {is: drive-piston-speed}
  eta: {is: efficiency, name: {en: efficiency of the control, uk: ККД регулювання, ru: КПД регулирования}}

equations:
  S1: S1 = pi * D^2 / 4
  S2:
    when place == outlet: S2 = pi * (D^2 - d^2) / 4
  drive-piston-balance:
    when place == inlet: dp = p - F / S1
    when place == outlet: dp = (p * S1 - F) / S2
    otherwise: dp = F / S1
  outflow: Q_t = mu * S * sqrt(2 * dp / rho)
  drive-chamber-flow:
    when place == inlet: v = Q_t / S1
    when place == outlet: v = Q_t / S2
    otherwise: v = (Q - Q_t) / S1
  eta:
    when place == bypass: eta = F * v / (dp * Q)
    otherwise: eta = F * v / (p * Q)

possible:
  - when place == outlet: d < D
  - v * S1 <= Q

require:
  - when place == outlet: 0.44 * D <= d <= 0.65 * D
  - when place != bypass: 0.35 * p <= F / S1 <= 0.8 * p
  - 0.8 MPa <= dp <= 6.3 MPa
  - 0.3 * Q <= v * S1 <= 0.85 * Q  # the pump gives more than the cylinder takes
  - 0.015 m/s <= v <= 0.2 m/s

asks:
  speed: {find: [dp, v, eta]}
  opening: {give: [v], find: [dp, S, eta]}
  load: {give: [v], find: [dp, F, eta]}

explain:
  - before: outflow
    say:
      en: The throttle is a submerged orifice. Its pressure drop takes the place of the head, so $dp / rho$ stands for gH in the discharge formula.
      uk: Дросель працює як затоплений отвір. Роль напору відіграє перепад тиску на ньому, тому у формулі витрати замість gH стоїть $dp / rho$.
      ru: Дроссель работает как затопленное отверстие. Роль напора играет перепад давления на нём, поэтому в формуле расхода вместо gH стоит $dp / rho$.

mistakes:
  - id: whole-pressure
    when: place != bypass
    instead-of: outflow
    use: Q_t = mu * S * sqrt(2 * p / rho)
    hint:
      en: The flow through a throttle depends on the difference between the pressures on its two sides.
      uk: Витрату через дросель визначає різниця тисків перед ним і за ним.
      ru: Расход через дроссель определяется разностью давлений перед ним и за ним.
  - id: equal-areas
    when: place == outlet
    instead-of: drive-chamber-flow
    use: v = Q_t / S1
    hint:
      en: The throttle passes the oil that leaves the rod side.
      uk: Через дросель проходить рідина, що витісняється зі штокової порожнини.
      ru: Через дроссель проходит жидкость, вытесняемая из штоковой полости.
  - id: throttle-feeds-cylinder
    when: place == bypass
    instead-of: drive-chamber-flow
    use: v = Q_t / S1
    hint:
      en: The oil that passes this throttle goes to the tank.
      uk: Рідина, що пройшла через цей дросель, зливається в бак.
      ru: Жидкость, прошедшая через этот дроссель, сливается в бак.
  - id: no-coefficient
    instead-of: outflow
    use: Q_t = S * sqrt(2 * dp / rho)
    hint:
      en: Allow for the throttle’s discharge coefficient.
      uk: Не враховано коефіцієнт витрати дроселя.
      ru: Не учтён коэффициент расхода дросселя.

figure:
  - cylinder: {from: [0, 6.6], to: [5.4, 6.6], width: 1.8, rod: 0.65}
  - dimension: {from: [0, 5.7], to: [0, 7.5], x: -0.6, label: D}
  - dimension: {when: place == outlet, from: [6, 6.275], to: [6, 6.925], kind: diameter, label: d, side: below}
  - arrow: {to: [6.75, 6.6], direction: left, label: F}
  - arrow: {from: [6.4, 7.5], direction: right, label: v}
  - circuit-line: {path: [[0.6, 0], [0.6, 5.7]]}
  - circuit-line: {path: [[4.9, 5.7], [4.9, 0]], flow: ""}
  - circuit-line: {path: [[0.6, 3], [-1.6, 3], [-1.6, 0]], branch: yes}
  - symbol: {at: [0.6, 1.4], kind: pump, label: Q, side: right}
  - symbol: {at: [-1.6, 1.4], kind: relief, direction: down}
  - symbol: {at: [-1.6, 0], kind: tank}
  - symbol: {at: [0.6, 0], kind: tank}
  - symbol: {at: [4.9, 0], kind: tank}
  - gauge: {when: place != bypass, at: [-1, 3], label: p, side: left}
  - point: {when: place != bypass, at: [-1, 3]}
  - symbol: {when: place == inlet, at: [0.6, 4.4], kind: throttle, adjustable: yes, label: [S, dp], side: right, nudge: [1.5, -1]}
  - symbol: {when: place == outlet, at: [4.9, 3.6], kind: throttle, adjustable: yes, label: [S, dp], side: left}
  - group:
      when: place == bypass
      parts:
        - circuit-line: {path: [[0.6, 4.4], [3, 4.4], [3, 0]], branch: yes}
        - symbol: {at: [3, 3.6], kind: throttle, adjustable: yes, label: [S, dp], side: left}
        - symbol: {at: [3, 0], kind: tank}
