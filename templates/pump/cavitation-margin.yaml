format: 1
id: pump-cavitation-margin
title: {en: Cavitation margin of a pump, uk: Кавітаційний запас насоса, ru: Кавитационный запас насоса}
text:
  - en: A centrifugal pump draws hot water from {{ tank }} tank. The net positive suction head (NPSH) is the excess of the
      total absolute head at the pump’s inlet, velocity head included, over the vapour-pressure head. It must be at least
      $dh_a = phi * dh_cr$; the chart shows the critical NPSH.
    uk: Відцентровий насос забирає гарячу воду {{ tank }} резервуара. Кавітаційний запас — це перевищення повного
      абсолютного напору на вході в насос (разом зі швидкісним) над напором насиченої пари. Він має бути не меншим за
      $dh_a = phi * dh_cr$; критичний запас наведено на графіку.
    ru: Центробежный насос забирает горячую воду из {{ tank }} резервуара. Кавитационный запас — это превышение полного
      абсолютного напора на входе в насос (вместе со скоростным) над напором насыщенного пара. Он должен быть не меньше
      $dh_a = phi * dh_cr$; критический запас приведён на графике.

quantities:
  pump: {table: pumps}
  liquid: {table: liquids, from: [water]}
  tank:
    options:
      open: {en: an open, uk: з відкритого, ru: открытого}
      closed: {en: a closed, uk: із закритого, ru: закрытого}
  T:     {is: temperature, draw: 40 .. 80 step 5}
  rho:   {is: density, lookup: liquid.density(T)}
  p_vap: {is: vapour-pressure, lookup: liquid.vapour(T)}
  p_v:   {is: vacuum-reading, unit: [kPa, mmHg], draw: {when tank == closed: 10 .. 30 step 2}}
  Q:     {is: pump-flow, draw: [5 .. 12 step 0.5, 13 .. 29 step 1, 30 .. 88 step 2]}
  h_loss: {is: pump-suction-loss, draw: 0.6 .. 1.8 step 0.1}
  h_s:   {is: pump-suction-lift, draw: {when ask != height: 1.0 .. 5.0 step 0.1}}
  phi:   {symbol: φ, name: {en: safety factor, uk: коефіцієнт запасу, ru: коэффициент запаса}, draw: [1.2, 1.25, 1.3, 1.35, 1.4]}
  p0:
    is: absolute-pressure
    symbol: p_0
    name: {en: absolute pressure above the water, uk: абсолютний тиск над водою, ru: абсолютное давление над водой}
  dh_cr:
    is: head
    symbol: {en: Δh_cr, uk: Δh_кр, ru: Δh_кр}
    name: {en: critical NPSH, uk: критичний кавітаційний запас, ru: критический кавитационный запас}
  dh_a:
    is: head
    symbol: {en: Δh_req, uk: Δh_доп, ru: Δh_доп}
    name: {en: required NPSH, uk: допустимий кавітаційний запас, ru: допустимый кавитационный запас}
    tolerance: 5 %
  dh:
    is: head
    symbol: Δh
    name: {en: available NPSH, uk: наявний кавітаційний запас, ru: располагаемый кавитационный запас}
  h_max:
    is: pump-suction-lift
    symbol: h_max
    name: {en: greatest allowable suction lift, uk: найбільша допустима висота всмоктування, ru: наибольшая допустимая высота всасывания}
    tolerance: 5 %
  margin:
    name: {en: verdict on the available NPSH, uk: висновок про наявний запас, ru: вывод о располагаемом запасе}
    options:
      enough: {en: sufficient, uk: достатній, ru: достаточный}
      short: {en: insufficient, uk: недостатній, ru: недостаточный}

equations:
  p0:
    when tank == open:
      use: p0 = p_atm
      caption: {en: as the tank is open, uk: оскільки резервуар відкритий, ru: так как резервуар открыт}
    otherwise: p0 = p_atm - p_v
  pump-curve: dh_cr = pump.npsh(Q)
  dh_a: dh_a = phi * dh_cr
  bernoulli 1:
    when ask != height: dh = (p0 - p_vap) / (rho * g) - h_s - h_loss
  bernoulli 2: h_max = (p0 - p_vap) / (rho * g) - dh_a - h_loss
  margin:
    when ask != height and dh >= dh_a: margin = enough
    when ask != height: margin = short

explain:
  - before: bernoulli 1
    say: pump-suction-sections
    law: pump-suction
    where:
      - z1 = 0: on-datum
      - p1 = p0
      - v1 ≈ 0: large-tank
      - z2 = h_s
      - E2 = p_vap / (rho * g) + dh: pump-npsh
      - h_w = h_loss
  - before: bernoulli 2
    say: pump-suction-sections
    law: pump-suction
    where:
      - z1 = 0: on-datum
      - p1 = p0
      - v1 ≈ 0: large-tank
      - z2 = h_max
      - E2 = p_vap / (rho * g) + dh_a: pump-npsh
      - h_w = h_loss

require:
  - pump.least <= Q <= pump.most
  - h_max >= 1 m
  - dh >= 1.2 m
  - 0.12 * dh_a <= abs(dh - dh_a) <= 0.6 * dh_a  # the verdict does not hang on reading the chart

asks:
  height: {find: [dh_a, h_max]}
  check: {find: [dh_a, dh, margin]}

mistakes:
  - id: no-vapour
    instead-of: [bernoulli 1, bernoulli 2]
    use: [dh = p0 / (rho * g) - h_s - h_loss, h_max = p0 / (rho * g) - dh_a - h_loss]
    hint:
      en: The vapour pressure of hot water cannot be neglected.
      uk: Не враховано тиск насиченої пари.
      ru: Не учтено давление насыщенного пара.
  - id: no-safety-factor
    instead-of: dh_a
    use: dh_a = dh_cr
    hint:
      en: At the critical NPSH the pump already cavitates.
      uk: За критичного запасу кавітація вже починається.
      ru: При критическом запасе кавитация уже начинается.
  - id: vacuum-sign
    when: tank == closed
    instead-of: p0
    use: p0 = p_atm + p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.

figure:
  - size: {height: 46}
  - tank: {from: [0, 0], to: [4, 2.8], level: 1.8, closed: tank == closed, mark: 3.4}
  - gauge: {when: tank == closed, at: [0.7, 2.8], vacuum: yes, label: p_v}
  - pipe: {id: s, path: [[2.2, 0.6], [2.2, 4.8], [6.4, 4.8]]}
  - arrow: {from: [2.9, 5.5], direction: right, label: Q}
  - pipe: {path: [[6.4, 4.8], [6.4, 6.6]]}
  - pump: {at: [6.4, 4.8]}
  - dimension: {when: ask == check, from: [4, 1.8], to: [7.2, 4.8], x: 8.2, label: h_s}
  - dimension: {when: ask != check, from: [4, 1.8], to: [7.2, 4.8], x: 8.2, label: h_max}
  - line: {only: solution, path: [[5.55, 4.2], [5.55, 5.4]], style: dashed}
  - label: {only: solution, at: [5.4, 3.7], text: 2–2}
  - label: {only: solution, at: [6, 1.3], text: "1–1, 0–0"}

charts:
  - chart:
      height: 80
      x: {quantity: Q, to: pump.end}
      y: dh_cr
      parts:
        - curve: {y: pump.npsh(Q), label: dh_cr}
        - point: {only: solution, at: [Q, dh_cr]}
