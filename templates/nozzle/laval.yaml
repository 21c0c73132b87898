format: 1
id: nozzle-laval
title: {en: Laval nozzle, uk: Сопло Лаваля, ru: Сопло Лаваля}
text:
  en: "{{ gas }} flows from a large vessel through a Laval nozzle at its design point, so that the pressure at the exit is
    atmospheric. The pressure and the temperature in the vessel stay constant. Treat the gas as ideal and the flow as
    adiabatic and free of losses."
  uk: З великого резервуара через сопло Лаваля витікає {{ gas }}. Режим розрахунковий, тобто тиск у вихідному перерізі
    дорівнює атмосферному. Тиск і температура в резервуарі сталі. Газ вважати ідеальним, а течію — адіабатною, без втрат.
  ru: Из большого резервуара через сопло Лаваля вытекает {{ gas }}. Режим расчётный, то есть давление в выходном сечении
    равно атмосферному. Давление и температура в резервуаре постоянны. Газ считать идеальным, а течение — адиабатным,
    без потерь.

quantities:
  gas: {table: gases}
  p0:
    is: gauge-pressure
    name: {en: gauge pressure in the vessel, uk: надлишковий тиск у резервуарі, ru: избыточное давление в резервуаре}
    unit: [kPa, MPa, bar, kgf/cm^2]
    draw: 350 .. 1200 step 10
  T0:
    is: temperature
    symbol: T_0
    name: {en: temperature in the vessel, uk: температура в резервуарі, ru: температура в резервуаре}
    draw: 20 .. 300 step 10
  d_cr:
    is: diameter
    symbol: {en: d_cr, uk: d_кр, ru: d_кр}
    name: {en: diameter of the throat, uk: діаметр критичного перерізу, ru: диаметр критического сечения}
    draw: 8 .. 40 step 1
  kappa: {is: adiabatic-index, lookup: gas.kappa}
  R:     {is: gas-constant, lookup: gas.R}
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure in the vessel, uk: абсолютний тиск у резервуарі, ru: абсолютное давление в резервуаре}
  rho0: {is: density, name: {en: density of the gas in the vessel, uk: густина газу в резервуарі, ru: плотность газа в резервуаре}}
  A_cr:
    is: area
    symbol: {en: A_cr, uk: ω_кр, ru: ω_кр}
    name: {en: area of the throat, uk: площа критичного перерізу, ru: площадь критического сечения}
  Q_m:  {is: mass-flow}
  beta: {symbol: β, name: {en: pressure ratio, uk: відношення тисків, ru: отношение давлений}}
  T2:
    is: temperature
    symbol: T_2
    name: {en: temperature at the exit, uk: температура на виході, ru: температура на выходе}
    tolerance: 4 K
  rho2: {is: density, name: {en: density at the exit, uk: густина газу на виході, ru: плотность газа на выходе}}
  v2:   {is: outlet-velocity}
  a2:   {symbol: a_2, unit: m/s, name: {en: speed of sound at the exit, uk: швидкість звуку на виході, ru: скорость звука на выходе}}
  M2:   {symbol: M_2, name: {en: Mach number at the exit, uk: число Маха на виході, ru: число Маха на выходе}}
  A2:   {is: outlet-area}
  d2:   {is: outlet-diameter}

equations:
  pressure-scales: p_abs = p0 + p_atm
  ideal-gas: rho0 = p_abs / (R * T0)
  A_cr: A_cr = pi * d_cr^2 / 4
  choked-outflow: Q_m = A_cr * sqrt(kappa * p_abs * rho0 * (2 / (kappa + 1))^((kappa + 1) / (kappa - 1)))
  beta: beta = p_atm / p_abs
  cooling:
    caption: &adiabatic {en: for adiabatic expansion, uk: з рівняння адіабати, ru: из уравнения адиабаты}
    use: T2 = T0 * beta^((kappa - 1) / kappa)
  energy:
    caption: {en: from the energy equation, uk: з рівняння енергії, ru: из уравнения энергии}
    use: v2 = sqrt(2 * kappa / (kappa - 1) * R * (T0 - T2))
  a2: a2 = sqrt(kappa * R * T2)
  M2: M2 = v2 / a2
  expansion: {caption: *adiabatic, use: rho2 = rho0 * beta^(1 / kappa)}
  continuity: Q_m = rho2 * v2 * A2
  A2: A2 = pi * d2^2 / 4

possible:
  - M2 > 1

require:
  - M2 >= 1.3
  - T2 >= 150 K  # far from condensing

asks:
  flow: {find: [Q_m, v2, d2]}
  design: {give: [Q_m], find: [d_cr, v2, d2]}
  mach: {find: [Q_m, v2, M2]}

assume:
  - that: beta < (2 / (kappa + 1))^(kappa / (kappa - 1))
    so:
      en: the pressure ratio is below the critical one, and the gas reaches the speed of sound in the throat
      uk: відношення тисків менше за критичне, і в найвужчому перерізі газ досягає швидкості звуку
      ru: отношение давлений меньше критического, и в самом узком сечении газ достигает скорости звука

mistakes:
  - id: gauge-pressure
    instead-of: pressure-scales
    use: p_abs = p0
    hint:
      en: The formulas of gas flow need the absolute pressure.
      uk: У формули течії газу підставляють абсолютний тиск.
      ru: В формулы течения газа подставляют абсолютное давление.
  - id: sonic-exit
    instead-of: energy
    use: v2 = sqrt(2 * kappa / (kappa + 1) * R * T0)
    hint:
      en: The gas reaches the speed of sound at the throat, and goes on gaining speed beyond it.
      uk: У критичному перерізі газ досягає швидкості звуку, а за ним розганяється далі.
      ru: В критическом сечении газ достигает скорости звука, а за ним разгоняется дальше.
  - id: no-expansion
    instead-of: expansion
    use: rho2 = rho0
    hint:
      en: The gas expands in the nozzle, so its density falls.
      uk: У соплі газ розширюється, тож його густина зменшується.
      ru: В сопле газ расширяется, поэтому его плотность уменьшается.
  - id: sound-in-vessel
    instead-of: a2
    use: a2 = sqrt(kappa * R * T0)
    hint:
      en: The Mach number takes the local speed of sound, and the gas cools as it expands.
      uk: Число Маха визначають за місцевою швидкістю звуку, а газ, розширюючись, охолоджується.
      ru: Число Маха определяют по местной скорости звука, а газ при расширении охлаждается.

figure:
  - size: {height: 44}
  - wall: {path: [[4, 0], [1.5, 0], {to: [1.5, 3], through: [0, 1.5]}, [4, 3]], closed: yes}
  - gauge: {at: [2.3, 3], label: p0}
  - label: {at: [2.1, 1.5], text: T0}
  - nozzle: {at: [4, 1.5], shape: laval, width: 0.75, fill: gas, label: d_cr, flow: Q_m}
  - dimension: {from: [7.15, 0.8625], to: [7.15, 2.1375], kind: diameter, label: d2}
  - label: {at: [8.8, 0.1], text: p_atm}
