format: 1
id: pump-affinity
title: {en: A pump at another speed, uk: Робота насоса за іншої частоти обертання, ru: Работа насоса при другой частоте вращения}
text:
  en: A centrifugal pump delivers water in duty 1. Its speed is then {{ change }}, and it works in the similar duty 2, with
    the same efficiency.
  uk: Відцентровий насос подає воду в режимі 1. Після {{ change }} частоти обертання він працює в подібному режимі 2 з тим
    самим ККД.
  ru: Центробежный насос подаёт воду в режиме 1. После {{ change }} частоты вращения он работает в подобном режиме 2 с тем
    же КПД.

quantities:
  change:
    options:
      down: {en: lowered, uk: зменшення, ru: уменьшения}
      up: {en: raised, uk: збільшення, ru: увеличения}
  n1:  # the higher of the two speeds is the rated one
    is: rotational-speed
    name: {en: speed in duty 1, uk: частота обертання в режимі 1, ru: частота вращения в режиме 1}
    draw: {when change == down: [1450, 2900], otherwise: [800 .. 1250 step 25, 1600 .. 2500 step 50]}
  Q1: {is: pump-flow, name: {en: flow rate in duty 1, uk: подача в режимі 1, ru: подача в режиме 1}, unit: [L/s, m^3/h], draw: 8 .. 80 step 1}
  H1: {is: pump-head, name: {en: head in duty 1, uk: напір у режимі 1, ru: напор в режиме 1}, draw: 10 .. 70 step 1}
  N1: {is: shaft-power, name: {en: shaft power in duty 1, uk: потужність на валу в режимі 1, ru: мощность на валу в режиме 1}}
  eta: {is: efficiency, draw: 60 .. 80 step 1}
  n2:
    is: rotational-speed
    name: {en: speed in duty 2, uk: частота обертання в режимі 2, ru: частота вращения в режиме 2}
    draw: {when change == up: [1450, 2900], otherwise: [800 .. 1250 step 25, 1600 .. 2500 step 50]}
  Q2: {is: pump-flow, name: {en: flow rate in duty 2, uk: подача в режимі 2, ru: подача в режиме 2}}
  H2: {is: pump-head, name: {en: head in duty 2, uk: напір у режимі 2, ru: напор в режиме 2}}
  N2: {is: shaft-power, name: {en: shaft power in duty 2, uk: потужність на валу в режимі 2, ru: мощность на валу в режиме 2}}

equations:
  pump-power: N1 = (1000 kg/m^3) * g * Q1 * H1 / eta
  pump-affinity 1: Q2 = Q1 * n2 / n1
  pump-affinity 2: H2 = H1 * (n2 / n1)^2
  pump-affinity 3: N2 = N1 * (n2 / n1)^3

possible:
  - when change == down: n2 < n1
  - when change == up: n1 < n2

require:
  - when change == down: 0.5 * n1 <= n2 < n1
  - when change == up: 0.5 * n2 <= n1 < n2
  - 0.05 <= n1 * sqrt(Q1) / (g * H1)^0.75 <= 0.2  # a centrifugal pump: specific speed from 60 to 240
  - max(H1, H2) <= 90 m
  - when Q1 < 15 L/s: eta <= 72 %  # small pumps are less efficient

asks:
  duty: {give: [N1], hide: [eta], find: [Q2, H2, N2]}
  head: {when: change == down, give: [N1, H2], hide: [eta], find: [n2, Q2, N2]}
  power: {when: change == down, give: [N1, N2], hide: [eta], find: [n2, Q2, H2]}

mistakes:
  - id: head-linear
    instead-of: pump-affinity 2
    use: H2 = H1 * n2 / n1
    hint:
      en: The head is not proportional to the speed.
      uk: Напір не пропорційний першому степеню частоти обертання.
      ru: Напор не пропорционален первой степени частоты вращения.
  - id: power-squared
    instead-of: pump-affinity 3
    use: N2 = N1 * (n2 / n1)^2
    hint:
      en: The power follows both the flow rate and the head.
      uk: Потужність залежить і від подачі, і від напору.
      ru: Мощность зависит и от подачи, и от напора.

figure:
  - size: {height: 50}
  - line: {path: [[0, 0], [9.5, 0]], style: thin, arrow: yes}
  - line: {path: [[0, 0], [0, 7]], style: thin, arrow: yes}
  - label: {at: [9.3, -0.6], text: {text: Q}}
  - label: {at: [-0.6, 6.7], text: {text: H}}
  - line: {path: [[0, 0], {to: [6.9, 6.35], parabola: [3, 1.2]}], style: dashed}
  - line: {path: [[0, 6], {to: [8.4, 3.65], parabola: [6, 4.8]}]}
  - line: {path: [[0, 3.375], {to: [6.3, 2.05], parabola: [4.5, 2.7]}]}
  - group:
      when: change == down
      parts:
        - label: {at: [9, 3.5], text: n1}
        - label: {at: [6.9, 1.9], text: n2}
        - point: {at: [6, 4.8], label: "1", side: above, nudge: [-1, 0.5]}
        - point: {at: [4.5, 2.7], label: "2", side: above, nudge: [-1, 0.5]}
  - group:
      when: change == up
      parts:
        - label: {at: [9, 3.5], text: n2}
        - label: {at: [6.9, 1.9], text: n1}
        - point: {at: [6, 4.8], label: "2", side: above, nudge: [-1, 0.5]}
        - point: {at: [4.5, 2.7], label: "1", side: above, nudge: [-1, 0.5]}
