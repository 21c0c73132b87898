format: 1
id: nozzle-jet-path
title: {en: Path of a jet and the outflow coefficients, uk: Траєкторія струменя та коефіцієнти витікання, ru: Траектория струи и коэффициенты истечения}
text:
  en: A viscous liquid flows from an open tank under a constant head through a small round orifice in its vertical wall. The
    axis of the jet passes through the point M, whose coordinates are measured from the centre of the orifice. Neglect the
    air’s resistance and the velocity in the tank, and take the contracted section to lie at the wall.
  uk: В’язка рідина витікає з відкритого бака за сталого напору через малий круглий отвір у вертикальній стінці. Вісь
    струменя проходить через точку M, координати якої відлічено від центра отвору. Опором повітря, швидкістю рідини в баку
    та відстанню від стінки до стисненого перерізу знехтувати.
  ru: Вязкая жидкость вытекает из открытого бака при постоянном напоре через малое круглое отверстие в вертикальной стенке.
    Ось струи проходит через точку M, координаты которой отсчитаны от центра отверстия. Сопротивлением воздуха, скоростью
    жидкости в баке и расстоянием от стенки до сжатого сечения пренебречь.

quantities:
  H:
    is: head
    name: {en: head above the centre of the orifice, uk: напір над центром отвору, ru: напор над центром отверстия}
    draw: 0.60 .. 3.00 step 0.05
  d: {is: diameter, name: {en: diameter of the orifice, uk: діаметр отвору, ru: диаметр отверстия}, draw: 8 .. 25 step 1}
  x: {is: length, symbol: x, name: {en: reach of the jet, uk: дальність польоту струменя, ru: дальность полёта струи}}
  y:
    is: height
    symbol: y
    name: {en: fall of the jet, uk: висота падіння струменя, ru: высота падения струи}
    draw: 0.40 .. 1.60 step 0.05
  # Viscosity slows the jet, but it also weakens the contraction. The three bands keep the coefficients from being guessed.
  viscosity: {options: [low, medium, high]}
  phi:
    is: velocity-coefficient
    draw: {when viscosity == low: 0.88 .. 0.94 step 0.01, when viscosity == medium: 0.72 .. 0.87 step 0.01, otherwise: 0.52 .. 0.66 step 0.01}
  mu:
    is: discharge-coefficient
    draw: {when viscosity == low: 0.61 .. 0.66 step 0.01, when viscosity == medium: 0.64 .. 0.70 step 0.01, otherwise: 0.48 .. 0.60 step 0.01}
  eps: {is: contraction-coefficient}
  t:   {is: time, name: {en: time of flight to M, uk: час польоту до точки M, ru: время полёта до точки M}}
  v:   {is: outlet-velocity}
  A:   {is: area, name: {en: area of the orifice, uk: площа отвору, ru: площадь отверстия}}
  Q:   {is: flow-rate, unit: [L/s, L/min]}

equations:
  fall:
    caption: {en: from free fall, uk: із закону вільного падіння, ru: из закона свободного падения}
    use: y = g * t^2 / 2
  flight:
    caption: {en: as the horizontal motion is uniform, uk: з рівномірного руху по горизонталі, ru: из равномерного движения по горизонтали}
    use: x = v * t
  torricelli: v = phi * sqrt(2 * g * H)
  A: A = pi * d^2 / 4
  outflow: Q = mu * A * sqrt(2 * g * H)
  eps: eps = mu / phi

possible:
  - eps <= 1

require:
  - d <= 0.1 * H
  - 0.66 <= eps <= 0.97
  - when phi < 0.7: eps >= 0.88

asks:
  coefficients: {give: [x, Q], find: [phi, mu, eps]}
  reach: {find: [v, x, Q]}
  head: {give: [x], find: [v, H, Q]}

explain:
  - before: torricelli
    say: outlet-sections
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1
      - h_w = (1 / phi^2 - 1) * v^2 / (2 * g): outlet-loss

mistakes:
  - id: no-half
    instead-of: fall
    use: y = g * t^2
    hint:
      en: Check the formula for the distance of a free fall.
      uk: Перевірте формулу шляху під час вільного падіння.
      ru: Проверьте формулу пути при свободном падении.
  - id: real-velocity
    instead-of: outflow
    use: Q = mu * A * v
    hint:
      en: The discharge coefficient goes with the ideal velocity, not the real one.
      uk: Коефіцієнт витрати множать на теоретичну швидкість, а не на дійсну.
      ru: Коэффициент расхода умножают на теоретическую скорость, а не на действительную.
  - id: coefficients-multiplied
    instead-of: eps
    use: eps = mu * phi
    hint:
      en: Check which of the three coefficients is the product of the other two.
      uk: Перевірте, який із трьох коефіцієнтів є добутком двох інших.
      ru: Проверьте, какой из трёх коэффициентов равен произведению двух других.

figure:
  - tank: {from: [0, 2.2], to: [3, 6.8], level: 6.2}
  - nozzle: {at: [3, 3.4], width: 0.34, jet: no, label: d}
  - jet: {from: [3, 3.4], to: [8.4, 0.4], width: 0.22, label: Q}
  - point: {at: [8.4, 0.4], label: M, side: below-right}
  - line: {path: [[0, 3.4], [9.5, 3.4]], style: axis}
  - dimension: {from: [0, 6.2], to: [0, 3.4], x: -0.7, label: H}
  - dimension: {from: [3, 2.2], to: [8.4, 0.4], y: -0.4, label: x}
  - dimension: {from: [9.3, 3.4], to: [8.4, 0.4], x: 9.3, label: y, side: right}
  - group:
      only: solution
      parts:
        - line: {path: [[0.5, 6.2], [2.7, 6.2]], style: dashed, ends: "1"}
        - line: {path: [[3.7, 2.8], [3.7, 4]], style: dashed, ends: "2"}
        - label: {at: [-1.2, 3.4], text: "0"}
        - label: {at: [9.9, 3.4], text: "0"}
