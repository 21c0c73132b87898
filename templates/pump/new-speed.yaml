format: 1
id: pump-new-speed
title: {en: A new speed from gauge readings, uk: Перерахунок параметрів насоса за показами приладів, ru: Пересчёт параметров насоса по показаниям приборов}
text:
  - en: A centrifugal pump delivers water. In duty 1, a vacuum gauge shows the vacuum at the centre of its inlet I, and a
      pressure gauge the pressure at the centre of its outlet II. Its speed is then changed, and it works in the similar duty 2.
    uk: Відцентровий насос подає воду. У режимі 1 вакуумметр показує вакуум у центрі вхідного перерізу I, а манометр — тиск
      у центрі вихідного перерізу II. Після зміни частоти обертання насос працює в подібному режимі 2.
    ru: Центробежный насос подаёт воду. В режиме 1 вакуумметр показывает вакуум в центре входного сечения I, а манометр — давление
      в центре выходного сечения II. После изменения частоты вращения насос работает в подобном режиме 2.
  - when: bores == equal
    en: The inlet and the outlet have the same bore.
    uk: Діаметри вхідного та вихідного патрубків однакові.
    ru: Диаметры входного и выходного патрубков одинаковы.
  - when: bores == different
    en: Take the kinetic-energy coefficients as 1.
    uk: Коефіцієнти Коріоліса прийняти рівними 1.
    ru: Коэффициенты Кориолиса принять равными 1.
  - when: ask == speed
    en: At what speed does it take the power {{ N2 }}? The efficiency changes, so apply the affinity laws to the useful power.
    uk: За якої частоти обертання він споживає потужність {{ N2 }}? ККД змінюється, тому закони подібності застосувати до корисної потужності.
    ru: При какой частоте вращения он потребляет мощность {{ N2 }}? КПД меняется, поэтому законы подобия применить к полезной мощности.

quantities:
  bores: {options: [equal, different]}
  motor: {options: [slow, fast]}
  rho: {is: density, draw: 1000}
  n1:
    is: rotational-speed
    name: {en: speed in duty 1, uk: частота обертання в режимі 1, ru: частота вращения в режиме 1}
    draw: {when motor == slow: 1000 .. 1200 step 50, otherwise: 2100 .. 2400 step 50}
  Q1:  {is: pump-flow, name: {en: flow rate in duty 1, uk: подача в режимі 1, ru: подача в режиме 1}, draw: 8 .. 50 step 1}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2], draw: 20 .. 44 step 2}
  p_m: {is: gauge-reading, unit: [kPa, kgf/cm^2], draw: 80 .. 260 step 10}
  z:
    is: height
    symbol: z
    name: {en: height of section II above section I, uk: висота перерізу II над перерізом I, ru: высота сечения II над сечением I}
    draw: 0.8 .. 1.4 step 0.1
  d_in: {is: pump-inlet-bore, symbol: d_I, draw: {when bores == different: [100, 125, 150]}}
  d_out: {is: pump-outlet-bore, symbol: d_II, draw: {when bores == different: [65, 80, 100]}}
  eta1: {is: efficiency, name: {en: efficiency in duty 1, uk: ККД у режимі 1, ru: КПД в режиме 1}, draw: 66 .. 74 step 1}
  eta2: {is: efficiency, name: {en: efficiency in duty 2, uk: ККД у режимі 2, ru: КПД в режиме 2}, draw: 66 .. 76 step 1}
  n2:
    is: rotational-speed
    name: {en: speed in duty 2, uk: частота обертання в режимі 2, ru: частота вращения в режиме 2}
    draw: {when motor == slow: 1225 .. 1450 step 25, otherwise: 2550 .. 2900 step 50}
  v_in: {is: pump-inlet-velocity, symbol: v_I}
  v_out: {is: pump-outlet-velocity, symbol: v_II}
  H1:  {is: pump-head, name: {en: head in duty 1, uk: напір у режимі 1, ru: напор в режиме 1}}
  H2:  {is: pump-head, name: {en: head in duty 2, uk: напір у режимі 2, ru: напор в режиме 2}}
  dH:  {is: pump-head, symbol: ΔH, signed: true, name: {en: rise in the head, uk: приріст напору, ru: прирост напора}}
  N1:  {is: shaft-power, name: {en: shaft power in duty 1, uk: потужність на валу в режимі 1, ru: мощность на валу в режиме 1}}
  N2:  {is: shaft-power, name: {en: shaft power in duty 2, uk: потужність на валу в режимі 2, ru: мощность на валу в режиме 2}}

equations:
  continuity 1: {when bores == different: Q1 = v_in * pi * d_in^2 / 4}
  continuity 2: {when bores == different: Q1 = v_out * pi * d_out^2 / 4}
  bernoulli:
    when bores == equal: H1 = (p_m + p_v) / (rho * g) + z
    otherwise: H1 = (p_m + p_v) / (rho * g) + z + (v_out^2 - v_in^2) / (2 * g)
  pump-power: N1 = rho * g * Q1 * H1 / eta1
  pump-affinity 1: H2 = H1 * (n2 / n1)^2
  pump-affinity 2: N2 * eta2 = N1 * eta1 * (n2 / n1)^3
  dH: dH = H2 - H1

explain:
  - before: bernoulli
    say:
      en: Write Bernoulli’s equation for duty 1, from the inlet I to the outlet II, with the datum 0–0 through the centre of the inlet.
      uk: Запишемо рівняння Бернуллі для режиму 1 між вхідним перерізом I та вихідним II; площину порівняння 0–0 проводимо через центр входу.
      ru: Запишем уравнение Бернулли для режима 1 между входным сечением I и выходным II; плоскость сравнения 0–0 проводим через центр входа.
    law: bernoulli-with-pump
    sections: [I, II]
    where:
      - z1 = 0: on-datum
      - z2 = z
      - p1 = -p_v: pump-vacuum
      - p2 = p_m
      - H = H1
      - when bores == equal: [v1 = v2: same-bore, alpha1 = alpha2]
      - when bores == different: [v1 = v_in, v2 = v_out, alpha1 = alpha2 = 1: pump-as-stated]
      - h_w = 0: pump-own-losses

possible:
  - p_v < p_atm

require:
  - 1.12 * n1 <= n2 <= 1.35 * n1
  - 0.04 <= n1 * sqrt(Q1) / (g * H1)^0.75 <= 0.2  # the specific speed of a centrifugal pump
  - when ask == speed: 0.5 % <= abs(eta2 - eta1) <= 4.5 %
  - when bores == different: d_out < d_in <= 2 * d_out and 0.8 m/s <= v_in <= 3 m/s and v_out <= 7 m/s
  - when bores == different: (v_out^2 - v_in^2) / (2 * g) >= 0.04 * H1  # the velocity heads matter

asks:
  speed: {give: [N2], find: [H1, N1, n2]}
  rise: {find: [H1, H2, dH]}

mistakes:
  - id: vacuum-sign
    when: bores == equal
    instead-of: bernoulli
    use: H1 = (p_m - p_v) / (rho * g) + z
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: vacuum-sign-with-velocities
    when: bores == different
    instead-of: bernoulli
    use: H1 = (p_m - p_v) / (rho * g) + z + (v_out^2 - v_in^2) / (2 * g)
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: head-linear
    instead-of: pump-affinity 1
    use: H2 = H1 * n2 / n1
    hint:
      en: The head is not proportional to the speed.
      uk: Напір не пропорційний першому степеню частоти обертання.
      ru: Напор не пропорционален первой степени частоты вращения.
  - id: power-squared
    instead-of: pump-affinity 2
    use: N2 * eta2 = N1 * eta1 * (n2 / n1)^2
    hint:
      en: The power follows both the flow rate and the head.
      uk: Потужність залежить і від подачі, і від напору.
      ru: Мощность зависит и от подачи, и от напора.

figure:
  - size: {height: 55}
  - pipe: {id: suction, path: [[-0.6, 0], [4.5, 0]], width: 0.5}
  - pipe: {when: bores == different, path: [[4.5, 0], [4.5, 5]], width: 0.36}
  - pipe: {when: bores == equal, path: [[4.5, 0], [4.5, 5]], width: 0.5}
  - label: {when: bores == different, at: [0.5, -0.7], text: d_in}
  - label: {when: bores == different, at: [5.2, 1.9], text: d_out}
  - pump: {at: [4.5, 0], radius: 0.85}
  - gauge: {on: suction, at: [2.2, 0], direction: up, vacuum: yes, label: p_v}
  - gauge: {at: [4.3, 3.4], direction: left, label: p_m}
  - point: {at: [2.2, 0], label: I, side: below, nudge: [0, -1.5]}
  - point: {at: [4.5, 3.4], label: II, side: above-right, nudge: [2, 0]}
  - dimension: {from: [5.4, 0], to: [4.5, 3.4], x: 6.3, label: z}
  - arrow: {to: [-0.7, 0], direction: right}
  - line: {only: solution, path: [[-0.6, 0], [7, 0]], style: axis}
  - label: {only: solution, at: [7.7, 0], text: 0–0}
