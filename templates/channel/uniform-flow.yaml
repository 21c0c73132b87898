format: 1
id: channel-uniform-flow
title: {en: Uniform flow in a trapezoidal canal, uk: Рівномірний рух у трапецеїдальному каналі, ru: Равномерное движение в трапецеидальном канале}
text:
  - en: Water flows uniformly in a trapezoidal canal, whose bed and sides are of {{ lining }}. The side slope $m$ is the cotangent
      of the angle θ.
    uk: У каналі трапецеїдального перерізу вода рухається рівномірно. Поверхня дна й укосів — {{ lining }}. Коефіцієнт укосу $m$
      дорівнює котангенсу кута θ.
    ru: В канале трапецеидального сечения вода движется равномерно. Поверхность дна и откосов — {{ lining }}. Коэффициент откоса $m$
      равен котангенсу угла θ.
  - when: formula == manning
    en: Take the Chézy coefficient from Manning’s formula $C = R^(1/6) / n$, with $R$ in metres.
    uk: Коефіцієнт Шезі визначати за формулою Маннінга $C = R^(1/6) / n$, де $R$ — у метрах.
    ru: Коэффициент Шези определять по формуле Маннинга $C = R^(1/6) / n$, где $R$ — в метрах.
  - when: formula == logarithmic
    en: Take the Chézy coefficient as $C = 1 / n + (27.5 - 300 * n) * lg(R)$, with $R$ in metres; lg is the logarithm to base 10.
    uk: Коефіцієнт Шезі визначати за формулою $C = 1 / n + (27.5 - 300 * n) * lg(R)$, де $R$ — у метрах.
    ru: Коэффициент Шези определять по формуле $C = 1 / n + (27.5 - 300 * n) * lg(R)$, где $R$ — в метрах.

quantities:
  lining: {table: channel-linings}
  formula: {options: [manning, logarithmic]}
  n: {is: channel-roughness, lookup: lining.n}
  m: {is: channel-side-slope, draw: [1, 1.25, 1.5, 1.75, 2]}
  i: {is: channel-bed-slope, draw: 0.0002 .. 0.0016 step 0.0001}
  b: {is: channel-bed-width, draw: [1.2, 1.5, 1.8, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0]}
  h: {is: channel-depth, draw: 0.60 .. 2.20 step 0.05}
  Q:   {is: flow-rate, unit: m^3/s}
  A:   {is: flow-area}
  chi: {is: flow-wetted-perimeter}
  R:   {is: flow-hydraulic-radius}
  C:   {is: channel-chezy-coefficient}
  v:   {is: mean-velocity}

equations:
  A: A = (b + m * h) * h
  chi: chi = b + 2 * h * sqrt(1 + m^2)
  R: R = A / chi
  C:
    when formula == manning: {use: C = R^(1/6) / n, units: {C: m^0.5/s, R: m}, caption: channel-manning}
    otherwise: {use: C = 1 / n + (27.5 - 300 * n) * lg(R), units: {C: m^0.5/s, R: m}, caption: channel-logarithmic}
  channel-chezy: v = C * sqrt(R * i)
  continuity: Q = v * A

require:
  - 1 m^3/s <= Q <= 20 m^3/s
  - h <= b <= 5 * h
  - 0.5 m/s <= v <= 2.5 m/s  # no silting, and no scour
  - when lining in [earth, gravel, turf]: m >= 1.25  # steeper banks would slide
  - when lining == earth: v <= 1 m/s
  - when lining in [gravel, turf]: v <= 1.3 m/s

asks:
  flow: {find: [R, v, Q]}
  slope: {give: [Q], find: [R, v, i]}
  velocity: {give: [v], find: [R, i, Q]}

mistakes:
  - id: depth-for-radius
    instead-of: R
    use: R = h
    hint:
      en: The hydraulic radius is close to the depth only in a very wide channel.
      uk: Гідравлічний радіус близький до глибини лише в дуже широкому руслі.
      ru: Гидравлический радиус близок к глубине только в очень широком русле.
  - id: free-surface
    instead-of: chi
    use: chi = 2 * b + 2 * m * h + 2 * h * sqrt(1 + m^2)
    hint:
      en: The free surface is not part of the wetted perimeter.
      uk: Вільна поверхня не входить до змоченого периметра.
      ru: Свободная поверхность не входит в смоченный периметр.
  - id: upright-sides
    instead-of: chi
    use: chi = b + 2 * h
    hint:
      en: Measure the wetted sides along their slope.
      uk: Змочену довжину укосів вимірюють уздовж укосу, а не по вертикалі.
      ru: Смоченную длину откосов измеряют вдоль откоса, а не по вертикали.

figure:
  - size: {height: 40}
  - liquid: {path: [[0, 0], [3.4, 0], [3.4 + 2 * m, 2], [-2 * m, 2]]}
  - wall: {path: [[-2.6 * m - 0.7, 2.6], [-2.6 * m, 2.6], [0, 0], [3.4, 0], [3.4 + 2.6 * m, 2.6], [4.1 + 2.6 * m, 2.6]], hatch: below}
  - level: {at: [2.8, 2]}
  - dimension: {from: [1, 0], to: [1, 2], label: h}
  - dimension: {from: [0, 0], to: [3.4, 0], y: -1.1, label: b}
  - angle: {at: [3.4, 0], to: atan(1 / m), label: θ}
