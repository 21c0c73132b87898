format: 1
id: nozzle-outflow
title: {en: Outflow through an orifice or a nozzle, uk: Витікання через отвір або насадок, ru: Истечение через отверстие или насадок}
text:
  - en: "{{ liquid }} flows from {{ tank }} tank into the open air through {{ outlet }}. The head stays constant, and the
      velocity in the tank is negligible."
    uk: Із {{ tank }} бака {{ liquid }} витікає в атмосферу через {{ outlet.acc }}. Напір сталий, швидкістю рідини в баку
      знехтувати.
    ru: Из {{ tank }} бака {{ liquid }} вытекает в атмосферу через {{ outlet.acc }}. Напор постоянный, скоростью жидкости
      в баке пренебречь.
  - when: outlet in [orifice, converging]
    en: The jet’s velocity is that at its contracted section.
    uk: Швидкість витікання — це швидкість у стисненому перерізі струменя.
    ru: Скорость истечения — это скорость в сжатом сечении струи.
  - when: outlet in [external-cylinder, internal-cylinder, diverging]
    en: The nozzle runs full, and its coefficients refer to the exit section.
    uk: Насадок працює повним перерізом, коефіцієнти віднесено до вихідного перерізу.
    ru: Насадок работает полным сечением, коэффициенты отнесены к выходному сечению.
  - when: ask != flow
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet: {table: outlets}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  p0:
    is: surface-pressure
    unit: [kPa, kgf/cm^2]
    draw: {when tank == closed: 5 .. 40 step 1, otherwise: 0}
  H:
    is: head
    name: {en: depth of the outlet’s axis, uk: глибина занурення осі отвору, ru: глубина погружения оси отверстия}
    draw: 0.80 .. 5.00 step 0.05
  d:   {is: outlet-diameter, draw: 20 .. 80 step 2}
  phi: {is: velocity-coefficient, lookup: outlet.phi}
  mu:  {is: discharge-coefficient, lookup: outlet.mu}
  H0:  {is: effective-head}
  A:   {is: outlet-area}
  v:   {is: outlet-velocity}
  Q:   {is: flow-rate}
  Re:  {is: reynolds-number}

equations:
  H0:
    when tank == closed: H0 = H + p0 / (rho * g)
    otherwise: H0 = H
  torricelli: v = phi * sqrt(2 * g * H0)
  A: A = pi * d^2 / 4
  outflow: Q = mu * A * sqrt(2 * g * H0)
  Re: Re = d * sqrt(2 * g * H0) / nu

require:
  - d <= 0.1 * H
  - Re >= 100000  # the table's coefficients hold
  # A nozzle runs full only while the vacuum at its contraction, 0.75 of the head or more, does not make the liquid boil.
  - when outlet == external-cylinder: [H0 <= 9 m, 0.75 * rho * g * H0 <= 0.8 * (p_atm - liquid.vapour(T))]
  - when outlet == internal-cylinder: rho * g * H0 <= 0.8 * (p_atm - liquid.vapour(T))
  - when outlet == diverging: 2 * rho * g * H0 <= 0.8 * (p_atm - liquid.vapour(T))

asks:
  flow: {find: [v, Q]}
  head: {give: [Q], find: [H, v]}
  diameter: {give: [Q], find: [v, d]}
  pressure: {when: tank == closed, give: [Q], find: [p0, v]}

explain:
  - before: torricelli
    say: outlet-sections
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - when tank == open: [p1 = p2 = 0: atmospheric]
      - when tank == closed: [p1 = p0, p2 = 0: atmospheric]
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1
      - h_w = (1 / phi^2 - 1) * v^2 / (2 * g): outlet-loss

mistakes:
  - id: no-half
    instead-of: [torricelli, outflow]
    use: [v = phi * sqrt(g * H0), Q = mu * A * sqrt(g * H0)]
    hint:
      en: Check what stands under the root in Torricelli’s formula.
      uk: Перевірте підкореневий вираз у формулі Торрічеллі.
      ru: Проверьте подкоренное выражение в формуле Торричелли.
  - id: ideal-liquid
    when: mu < 0.9 or ask == diameter
    instead-of: outflow
    use: Q = A * sqrt(2 * g * H0)
    hint:
      en: A real outlet passes less than an ideal one. Use its discharge coefficient.
      uk: Не враховано коефіцієнт витрати.
      ru: Не учтён коэффициент расхода.
  - id: no-contraction
    when: outlet == orifice
    instead-of: outflow
    use: Q = v * A
    hint:
      en: The jet contracts, so its area is smaller than the orifice’s.
      uk: Струмінь стискається, тож його площа менша за площу отвору.
      ru: Струя сжимается, поэтому её площадь меньше площади отверстия.
  - id: no-tank-pressure
    when: tank == closed
    instead-of: H0
    use: H0 = H
    hint:
      en: The pressure in the tank adds to the head.
      uk: Не враховано напір від тиску в баку.
      ru: Не учтён напор от давления в баке.

figure:
  - size: {height: 46}
  - tank: {when: tank == closed, from: [0, 0], to: [4, 5.4], level: 4.4, closed: yes, gas: p0, label: rho}
  - tank: {when: tank == open, from: [0, 0], to: [4, 5.1], level: 4.4, label: rho}
  - nozzle: {at: [4, 1.2], shape: outlet, label: d, flow: Q}
  - line: {path: [[0, 1.2], [4.2, 1.2]], style: axis}
  - dimension: {from: [0, 4.4], to: [0, 1.2], x: -0.7, label: H}
  - group:
      only: solution
      parts:
        - line: {path: [[0.5, 4.4], [3.6, 4.4]], style: dashed, ends: "1"}
        - line: {when: "outlet in [external-cylinder, converging, diverging]", path: [[6.1, 0.5], [6.1, 1.9]], style: dashed, ends: "2"}
        - line: {when: "outlet in [orifice, internal-cylinder, conoidal]", path: [[4.9, 0.5], [4.9, 1.9]], style: dashed, ends: "2"}
        - line: {path: [[-1.1, 1.2], [9.4, 1.2]], style: axis, ends: "0"}
