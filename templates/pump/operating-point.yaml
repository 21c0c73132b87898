format: 1
id: pump-operating-point
title: {en: Duty point of a pump, uk: Робоча точка насоса, ru: Рабочая точка насоса}
text:
  en: A centrifugal pump lifts {{ liquid }} from one open tank to another. The pump’s curve, shown in the chart, is
    $H = H0 - B * Q^2$, and the pipeline needs the head $H = z + S * Q^2$. Calculate the duty
    point from these equations; the chart serves as a check.
  uk: Відцентровий насос подає {{ liquid.acc }} з одного відкритого резервуара в інший. Характеристику насоса
    $H = H0 - B * Q^2$ показано на графіку; характеристика трубопроводу $H = z + S * Q^2$. Робочу точку
    визначити розрахунком; графік слугує для перевірки.
  ru: Центробежный насос подаёт {{ liquid.acc }} из одного открытого резервуара в другой. Характеристика насоса
    $H = H0 - B * Q^2$ показана на графике; характеристика трубопровода $H = z + S * Q^2$. Рабочую точку
    определить расчётом; график служит для проверки.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  H0:
    is: pump-head
    name: {en: head at zero flow, uk: напір за нульової подачі, ru: напор при нулевой подаче}
    draw: 20 .. 60 step 1
  B:
    is: system-resistance
    symbol: B
    name: {en: coefficient of the pump curve, uk: коефіцієнт характеристики насоса, ru: коэффициент характеристики насоса}
    draw: 0.010 .. 0.100 step 0.002
  z:   {is: static-lift, draw: 5 .. 35 step 1}
  S:   {is: system-resistance, draw: 0.010 .. 0.200 step 0.005}
  eta: {is: efficiency, draw: 58 .. 80 step 1}
  Q:   {is: pump-flow}
  H:   {is: pump-head}
  N:   {is: shaft-power}

equations:
  pump-curve: H = H0 - B * Q^2
  system-curve: H = z + S * Q^2
  pump-power: N = rho * g * Q * H / eta

require:
  - 0.6 * H0 <= H <= 0.88 * H0  # the working part of the curve
  - z >= 0.25 * H
  - when Q < 15 L/s: eta <= 72 %  # small pumps are less efficient

asks:
  duty: {find: [Q, H, N]}
  resistance: {give: [Q], find: [H, S, N]}
  lift: {give: [Q], find: [H, z, N]}

mistakes:
  - id: no-lift
    instead-of: system-curve
    use: H = S * Q^2
    hint:
      en: The pump must also lift the liquid to the upper tank.
      uk: Не враховано геометричну висоту підйому.
      ru: Не учтена геометрическая высота подъёма.
  - id: shut-off-head
    instead-of: pump-power
    use: N = rho * g * Q * H0 / eta
    hint:
      en: Take the head at the duty point for the power.
      uk: Потужність визначають за напором у робочій точці.
      ru: Мощность определяют по напору в рабочей точке.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.

figure:
  - size: {height: 46}
  - tank: {from: [0, 0], to: [3.2, 2.2], level: 1.7}
  - tank: {from: [7, 4.6], to: [10, 7.2], level: 6.6}
  - pipe: {id: p, path: [[1.2, 0.7], [1.2, 3.3], [5.8, 3.3], [5.8, 5.3], [7, 5.3]], flow: Q}
  - filter: {on: p, at: 0}
  - pump: {on: p, at: [2.6, 3.3]}
  - valve: {on: p, at: [5.8, 4.3], kind: gate}
  - dimension: {from: [3.2, 1.7], to: [10, 6.6], x: 10.8, label: z}

charts:
  - chart:
      width: 120
      height: 62
      x: {quantity: Q, to: 0.85 * sqrt(H0 / B)}
      y: {quantity: H, to: 1.05 * H0}
      parts:
        - curve: {y: H0 - B * Q^2, label: {en: pump, uk: насос, ru: насос}}
        - curve: {only: solution, y: z + S * Q^2, style: dashed, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {only: solution, at: [Q, H], label: A}
