format: 1
id: channel-best-section
title: {en: Best hydraulic section, uk: Гідравлічно найвигідніший переріз, ru: Гидравлически наивыгоднейшее сечение}
text:
  - en: A {{ shape }} canal lined with {{ lining }} is to have the best hydraulic section. The flow is uniform. Take the Chézy
      coefficient from Manning’s formula $C = R^(1/6) / n$, with $R$ in metres.
    uk: Канал {{ shape }} форми повинен мати гідравлічно найвигідніший переріз. Облицювання — {{ lining }}. Рух рівномірний.
      Коефіцієнт Шезі визначати за формулою Маннінга $C = R^(1/6) / n$, де $R$ — у метрах.
    ru: Канал {{ shape }} формы должен иметь гидравлически наивыгоднейшее сечение. Облицовка — {{ lining }}. Движение равномерное.
      Коэффициент Шези определять по формуле Маннинга $C = R^(1/6) / n$, где $R$ — в метрах.
  - when: shape == trapezoid
    en: The side slope $m$ is the cotangent of the angle θ.
    uk: Коефіцієнт укосу $m$ дорівнює котангенсу кута θ.
    ru: Коэффициент откоса $m$ равен котангенсу угла θ.

quantities:
  lining: {table: channel-linings, from: [smooth-concrete, rough-concrete, asphalt]}
  shape:
    options:
      trapezoid: {en: trapezoidal, uk: трапецеїдальної, ru: трапецеидальной}
      rectangle: {en: rectangular, uk: прямокутної, ru: прямоугольной}
  n: {is: channel-roughness, lookup: lining.n}
  m: {is: channel-side-slope, draw: {when shape == trapezoid: [0.75, 1, 1.25, 1.5]}}
  Q: {is: flow-rate, unit: m^3/s, draw: 1.0 .. 15.0 step 0.1}
  i: {is: channel-bed-slope, draw: 0.0002 .. 0.0020 step 0.0001}
  beta: {symbol: β, name: {en: best ratio of bed width to depth, uk: найвигідніша відносна ширина по дну, ru: наивыгоднейшая относительная ширина по дну}}
  h: {is: channel-depth}
  b: {is: channel-bed-width}
  A: {is: flow-area}
  R: {is: flow-hydraulic-radius}
  C: {is: channel-chezy-coefficient}
  v: {is: mean-velocity}

equations:
  beta:
    when shape == trapezoid: beta = 2 * (sqrt(1 + m^2) - m)
    otherwise: beta = 2
  b: b = beta * h
  A:
    when shape == trapezoid: A = (beta + m) * h^2
    otherwise: A = beta * h^2
  R: R = h / 2
  channel-manning: {use: C = R^(1/6) / n, units: {C: m^0.5/s, R: m}}
  channel-chezy:
    when ask == size and shape == trapezoid:
      use: Q = (beta + m) * h^(8/3) * sqrt(i) / (2^(2/3) * n)
      units: &si {Q: m^3/s, h: m}
      caption: &joined
        en: with Manning’s coefficient and a hydraulic radius of half the depth
        uk: з коефіцієнтом за Маннінгом і гідравлічним радіусом у половину глибини
        ru: с коэффициентом по Маннингу и гидравлическим радиусом в половину глубины
    when ask == size: {use: Q = beta * h^(8/3) * sqrt(i) / (2^(2/3) * n), units: *si, caption: *joined}
    otherwise: v = C * sqrt(R * i)
  continuity: Q = v * A

require:
  - 0.7 m/s <= v <= 2.5 m/s
  - 0.6 m <= h <= 2.5 m
  - b >= 0.5 m

asks:
  size: {find: [h, b, v]}
  slope: {give: [v], find: [h, b, i]}
  capacity: {give: [h], find: [b, v, Q]}

mistakes:
  - id: as-rectangle
    when: shape == trapezoid
    instead-of: beta
    use: beta = 2
    hint:
      en: The best ratio of width to depth depends on the side slope.
      uk: Найвигідніша відносна ширина залежить від коефіцієнта укосу.
      ru: Наивыгоднейшая относительная ширина зависит от коэффициента откоса.
  - id: square
    when: shape == rectangle
    instead-of: beta
    use: beta = 1
    hint:
      en: The best open section is not a square, since the free surface is not part of the wetted perimeter.
      uk: Найвигідніший відкритий переріз — не квадрат, бо вільна поверхня не входить до змоченого периметра.
      ru: Наивыгоднейшее открытое сечение — не квадрат, так как свободная поверхность не входит в смоченный периметр.
  - id: depth-for-radius
    when: ask != size
    instead-of: R
    use: R = h
    hint:
      en: The hydraulic radius is close to the depth only in a very wide channel.
      uk: Гідравлічний радіус близький до глибини лише в дуже широкому руслі.
      ru: Гидравлический радиус близок к глубине только в очень широком русле.

figure:  # the proportions are not those of the answer
  - size: {width: 70, height: 40}
  - group:
      when: shape == trapezoid
      parts:
        - liquid: {path: [[0, 0], [3, 0], [3 + 2 * m, 2], [-2 * m, 2]]}
        - wall: {path: [[-2.6 * m - 0.7, 2.6], [-2.6 * m, 2.6], [0, 0], [3, 0], [3 + 2.6 * m, 2.6], [3.7 + 2.6 * m, 2.6]], hatch: below}
        - angle: {at: [3, 0], to: atan(1 / m), label: θ}
  - group:
      when: shape == rectangle
      parts:
        - liquid: {path: [[0, 0], [3, 0], [3, 2], [0, 2]]}
        - wall: {path: [[-0.7, 2.6], [0, 2.6], [0, 0], [3, 0], [3, 2.6], [3.7, 2.6]], hatch: below}
  - level: {at: [2.3, 2]}
  - dimension: {from: [1, 0], to: [1, 2], label: h}
  - dimension: {from: [0, 0], to: [3, 0], y: -1, label: b}
