format: 1
id: nozzle-gas-convergent
title: {en: Gas flow through a convergent nozzle, uk: Витікання газу через звужувальне сопло, ru: Истечение газа через суживающееся сопло}
text:
  en: "{{ gas }} flows from a large vessel into the atmosphere through a convergent nozzle. The pressure and the temperature
    in the vessel stay constant. Treat the gas as ideal and the flow as adiabatic."
  uk: З великого резервуара через звужувальне сопло в атмосферу витікає {{ gas }}. Тиск і температура в резервуарі сталі.
    Газ вважати ідеальним, а витікання — адіабатним.
  ru: Из большого резервуара через суживающееся сопло в атмосферу вытекает {{ gas }}. Давление и температура в резервуаре
    постоянны. Газ считать идеальным, а истечение — адиабатным.

quantities:
  gas: {table: gases}
  level: {options: [low, high]}  # makes subsonic and choked flow equally common
  p0:
    is: gauge-pressure
    name: {en: gauge pressure in the vessel, uk: надлишковий тиск у резервуарі, ru: избыточное давление в резервуаре}
    unit: [kPa, bar, kgf/cm^2]
    draw: {when level == low: 20 .. 80 step 1, otherwise: 180 .. 600 step 10}
  T:     {is: temperature, symbol: T, draw: 10 .. 80 step 2}
  d:
    is: diameter
    name: {en: exit diameter, uk: діаметр вихідного перерізу, ru: диаметр выходного сечения}
    draw: 3.0 .. 15.0 step 0.5
  mu:    {is: discharge-coefficient, draw: 0.85 .. 0.95 step 0.01}
  kappa: {is: adiabatic-index, lookup: gas.kappa}
  R:     {is: gas-constant, lookup: gas.R}
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure in the vessel, uk: абсолютний тиск у резервуарі, ru: абсолютное давление в резервуаре}
  rho0:
    is: density
    name: {en: density of the gas in the vessel, uk: густина газу в резервуарі, ru: плотность газа в резервуаре}
  beta:
    symbol: β
    name:
      en: pressure ratio (outside to inside)
      uk: відношення тисків (зовнішнього до внутрішнього)
      ru: отношение давлений (наружного к внутреннему)
  beta_cr:
    symbol: {en: β_cr, uk: β_кр, ru: β_кр}
    name: {en: critical pressure ratio, uk: критичне відношення тисків, ru: критическое отношение давлений}
  regime:
    name: {en: flow regime, uk: режим витікання, ru: режим истечения}
    options:
      subsonic: {en: subsonic, uk: докритичний, ru: докритический}
      choked: {en: choked, uk: критичний, ru: критический}
  A:   {is: area, name: {en: exit area, uk: площа вихідного перерізу, ru: площадь выходного сечения}}
  Q_m: {is: mass-flow, unit: g/s}

equations:
  pressure-scales: p_abs = p0 + p_atm
  ideal-gas: rho0 = p_abs / (R * T)
  beta: beta = p_atm / p_abs
  beta_cr: beta_cr = (2 / (kappa + 1))^(kappa / (kappa - 1))
  regime:
    when beta > beta_cr: regime = subsonic
    otherwise: regime = choked
  A: A = pi * d^2 / 4
  Q_m:
    when regime == subsonic:
      caption: subsonic-outflow
      use: Q_m = mu * A * sqrt(2 * kappa / (kappa - 1) * p_abs * rho0 * (beta^(2 / kappa) - beta^((kappa + 1) / kappa)))
    otherwise:
      caption: choked-outflow
      use: Q_m = mu * A * sqrt(kappa * p_abs * rho0 * (2 / (kappa + 1))^((kappa + 1) / (kappa - 1)))

require:
  - p0 > 0

asks:
  flow: {find: [rho0, Q_m]}
  diameter: {give: [Q_m], find: [rho0, d]}
  regime: {find: [beta, regime, Q_m]}

mistakes:
  - id: gauge-density
    instead-of: ideal-gas
    use: rho0 = p0 / (R * T)
    hint:
      en: The gas law needs the absolute pressure.
      uk: У рівняння стану підставляють абсолютний тиск.
      ru: В уравнение состояния подставляют абсолютное давление.
  - id: celsius
    instead-of: ideal-gas
    use: {use: rho0 = p_abs / (R * T), units: {T: degC}}
    hint:
      en: The gas law needs the temperature in kelvins.
      uk: У рівняння стану підставляють температуру в кельвінах.
      ru: В уравнение состояния подставляют температуру в кельвинах.
  - id: not-choked
    when: level == high
    instead-of: regime
    use: regime = subsonic
    hint:
      en: Compare the pressure ratio with the critical one.
      uk: Порівняйте відношення тисків із критичним.
      ru: Сравните отношение давлений с критическим.
  - id: always-choked
    when: level == low
    instead-of: regime
    use: regime = choked
    hint:
      en: Compare the pressure ratio with the critical one before choosing the formula.
      uk: Перш ніж вибрати формулу, порівняйте відношення тисків із критичним.
      ru: Прежде чем выбрать формулу, сравните отношение давлений с критическим.

figure:
  - size: {height: 44}
  - wall: {path: [[5, 0], [1.5, 0], {to: [1.5, 3], through: [0, 1.5]}, [5, 3]], closed: yes}
  - gauge: {at: [2.6, 3], label: p0}
  - label: {at: [2.6, 1.5], text: [T, rho0]}
  - nozzle: {at: [5, 1.5], shape: conoidal, fill: gas, label: d, flow: Q_m}
  - label: {at: [7.4, 0.2], text: p_atm}
