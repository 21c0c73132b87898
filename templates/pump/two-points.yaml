format: 1
id: pump-two-points
title: {en: Pump curve from two points, uk: Характеристика насоса за двома точками, ru: Характеристика насоса по двум точкам}
text:
  - en: A catalogue gives two points, 1 and 2, of a centrifugal pump’s curve. Between them, take the curve as the parabola
      $H = H0 - B * Q^2$ through both points.
    uk: У каталозі наведено дві точки характеристики відцентрового насоса, 1 і 2. Між ними характеристику вважати параболою
      $H = H0 - B * Q^2$, що проходить через обидві точки.
    ru: В каталоге приведены две точки характеристики центробежного насоса, 1 и 2. Между ними характеристику считать
      параболой $H = H0 - B * Q^2$, проходящей через обе точки.
  - when: ask == duty
    en: The pump works at point A, on a pipeline that needs the head $H = z + S * Q^2$.
    uk: Насос працює в точці A на трубопровід з характеристикою $H = z + S * Q^2$.
    ru: Насос работает в точке A на трубопровод с характеристикой $H = z + S * Q^2$.
  - when: ask != duty
    en: The pump works at point A.
    uk: Насос працює в точці A.
    ru: Насос работает в точке A.

quantities:
  Q1: {is: pump-flow, name: {en: flow rate at point 1, uk: подача в точці 1, ru: подача в точке 1}, draw: 8 .. 20 step 1}
  H1: {is: pump-head, name: {en: head at point 1, uk: напір у точці 1, ru: напор в точке 1}, draw: 30 .. 52 step 0.5}
  Q2: {is: pump-flow, name: {en: flow rate at point 2, uk: подача в точці 2, ru: подача в точке 2}, draw: 16 .. 40 step 1}
  H2: {is: pump-head, name: {en: head at point 2, uk: напір у точці 2, ru: напор в точке 2}, draw: 20 .. 38 step 0.5}
  z:  {is: static-lift, draw: {when ask == duty: 12 .. 30 step 1}}
  S:  {is: system-resistance, digits: 2}
  Q:  {is: pump-flow, name: {en: flow rate at point A, uk: подача в точці A, ru: подача в точке A}, draw: 11 .. 32 step 1}
  B:
    is: system-resistance
    symbol: B
    name: {en: coefficient of the pump curve, uk: коефіцієнт характеристики насоса, ru: коэффициент характеристики насоса}
  H0: {is: pump-head, name: {en: head of the parabola at zero flow, uk: фіктивний напір за нульової подачі, ru: фиктивный напор при нулевой подаче}}
  H:  {is: pump-head, name: {en: head at point A, uk: напір у точці A, ru: напор в точке A}}

equations:
  slope:
    caption: {en: from the two points, uk: за двома точками, ru: по двум точкам}
    use: B = (H1 - H2) / (Q2^2 - Q1^2)
  intercept:
    caption: {en: from point 1, uk: за точкою 1, ru: по точке 1}
    use: H0 = H1 + B * Q1^2
  pump-curve: H = H0 - B * Q^2
  system-curve:
    when ask == duty: H = z + S * Q^2

require:
  - 1.5 * Q1 <= Q2 <= 2.5 * Q1
  - 0.6 * H1 <= H2 <= 0.85 * H1
  - 1.1 * Q1 <= Q <= 0.92 * Q2
  - 0.3 * H <= z <= 0.8 * H

asks:
  head: {find: [B, H0, H]}
  flow: {give: [H], find: [B, H0, Q]}
  duty: {give: [S], find: [B, H0, Q, H]}

mistakes:
  - id: square-of-difference
    instead-of: slope
    use: B = (H1 - H2) / (Q2 - Q1)^2
    hint:
      en: A difference of squares is not the square of the difference.
      uk: Різниця квадратів не дорівнює квадрату різниці.
      ru: Разность квадратов не равна квадрату разности.
  - id: first-point-as-top
    instead-of: intercept
    use: H0 = H1
    hint:
      en: The flow rate at point 1 is not zero.
      uk: У точці 1 подача не дорівнює нулю.
      ru: В точке 1 подача не равна нулю.

figure:
  - size: {height: 48}
  - line: {path: [[0, 0], [9.5, 0]], style: thin, arrow: yes}
  - line: {path: [[0, 0], [0, 7]], style: thin, arrow: yes}
  - label: {at: [9.3, -0.6], text: {text: Q}}
  - label: {at: [-0.6, 6.9], text: {text: H}}
  - line: {path: [[0, 6], {to: [4, 5.2], parabola: [2, 5.8]}], style: dashed}
  - line: {path: [[4, 5.2], {to: [8, 2.8], parabola: [6, 4.2]}]}
  - line: {path: [[0, 5.2], [4, 5.2], [4, 0]], style: thin}
  - line: {path: [[0, 2.8], [8, 2.8], [8, 0]], style: thin}
  - point: {at: [0, 6], label: H0, side: left}
  - point: {at: [4, 5.2], label: "1", side: above-right}
  - point: {at: [6, 4.2], label: A, side: above-right}
  - point: {at: [8, 2.8], label: "2", side: above-right}
  - label: {at: [-0.7, 5.1], text: H1}
  - label: {at: [-0.7, 2.8], text: H2}
  - label: {at: [4, -0.6], text: Q1}
  - label: {at: [8, -0.6], text: Q2}

charts:
  - chart:
      only: solution
      height: 70
      x: {quantity: Q, to: 1.05 * Q2}
      y: H
      parts:
        - curve: {y: H0 - B * Q^2, to: Q2, label: {en: pump, uk: насос, ru: насос}}
        - curve: {when: ask == duty, y: z + S * Q^2, to: 1.1 * Q, style: dashed, label: {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - point: {at: [Q1, H1], label: "1", drop: no}
        - point: {at: [Q2, H2], label: "2", drop: no}
        - point: {at: [Q, H], label: A}
