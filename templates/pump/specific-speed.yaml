format: 1
id: pump-specific-speed
title: {en: Specific speed of a pump, uk: Коефіцієнт швидкохідності насоса, ru: Коэффициент быстроходности насоса}
text:
  - when: layout == single
    en: A centrifugal pump has one impeller with one inlet.
    uk: Відцентровий насос має одне робоче колесо з однобічним входом.
    ru: Центробежный насос имеет одно рабочее колесо с односторонним входом.
  - when: layout == double
    en: A centrifugal pump has one double-suction impeller, which counts as two impellers in parallel.
    uk: Відцентровий насос має одне робоче колесо з двобічним входом, яке розглядають як два колеса, з’єднані паралельно.
    ru: Центробежный насос имеет одно рабочее колесо с двусторонним входом, которое рассматривают как два колеса, соединённых параллельно.
  - when: layout == staged
    en: A multistage centrifugal pump has identical impellers in series, each with one inlet.
    uk: Багатоступінчастий відцентровий насос має однакові робочі колеса з однобічним входом, з’єднані послідовно.
    ru: Многоступенчатый центробежный насос имеет одинаковые рабочие колёса с односторонним входом, соединённые последовательно.
  - en: It works at its best efficiency. The specific speed is $n_s = 3.65 * n * Q1^0.5 * H1^-0.75$, where the speed is in
      rpm, and the flow (m³/s) and head (m) are those of one impeller with one inlet.
    uk: Насос працює з найбільшим ККД. Коефіцієнт швидкохідності $n_s = 3.65 * n * Q1^0.5 * H1^-0.75$, де частоту обертання
      беруть в об/хв, а подачу (м³/с) і напір (м) — для одного колеса з однобічним входом.
    ru: Насос работает с наибольшим КПД. Коэффициент быстроходности $n_s = 3.65 * n * Q1^0.5 * H1^-0.75$, где частоту вращения
      берут в об/мин, а подачу (м³/с) и напор (м) — для одного колеса с односторонним входом.
  - when: ask == type
    en: An impeller is low-speed below 80, normal from 80 to 150, and high-speed above 150.
    uk: За значень до 80 колесо тихохідне, від 80 до 150 — нормальне, понад 150 — швидкохідне.
    ru: При значениях до 80 колесо тихоходное, от 80 до 150 — нормальное, свыше 150 — быстроходное.
  - when: ask == head
    en: For what head can the pump be designed with the specific speed {{ n_s }}?
    uk: На який напір можна спроєктувати насос за коефіцієнта швидкохідності {{ n_s }}?
    ru: На какой напор можно спроектировать насос при коэффициенте быстроходности {{ n_s }}?

quantities:
  layout: {options: [single, double, staged]}
  n: {is: rotational-speed, draw: [960, 1450, 2900]}
  Q: {is: pump-flow, unit: [L/s, m^3/h], draw: {when layout == double: 60 .. 300 step 5, otherwise: 10 .. 120 step 2}}
  H: {is: pump-head, draw: {when layout == staged: 60 .. 300 step 5, otherwise: 12 .. 90 step 1}}
  i: {symbol: i, name: {en: number of stages, uk: кількість ступенів, ru: число ступеней}, draw: {when layout == staged: [3, 4, 5, 6]}}
  Q1: {is: pump-flow, name: {en: flow through one inlet, uk: подача через один вхід колеса, ru: подача через один вход колеса}}
  H1: {is: pump-head, name: {en: head of one impeller, uk: напір одного колеса, ru: напор одного колеса}}
  n_s: {symbol: n_s, name: {en: specific speed, uk: коефіцієнт швидкохідності, ru: коэффициент быстроходности}}
  impeller:
    name: {en: type of impeller, uk: тип робочого колеса, ru: тип рабочего колеса}
    options:
      slow: {en: low-speed, uk: тихохідне, ru: тихоходное}
      normal: {en: normal, uk: нормальне, ru: нормальное}
      fast: {en: high-speed, uk: швидкохідне, ru: быстроходное}

equations:
  Q1:
    when layout == double: Q1 = Q / 2
    otherwise: Q1 = Q
  H1:
    when layout == staged: H1 = H / i
    otherwise: H1 = H
  n_s:
    use: n_s = 3.65 * n * sqrt(Q1) / H1^0.75
    units: {n: rpm, Q1: m^3/s, H1: m}
  impeller:
    when n_s < 80: impeller = slow
    when n_s <= 150: impeller = normal
    otherwise: impeller = fast

possible:
  - when layout == staged: i >= 2

require:
  - 45 <= n_s <= 280
  - 10 m <= H1 <= 90 m
  - abs(n_s - 80) >= 4 and abs(n_s - 150) >= 7  # every accepted value leads to the same type

asks:
  type: {find: [n_s, impeller]}
  head: {give: [n_s], find: [H]}

mistakes:
  - id: whole-flow
    when: layout == double
    instead-of: Q1
    use: Q1 = Q
    hint:
      en: The flow divides between the impeller’s two inlets.
      uk: Подача ділиться між двома входами колеса.
      ru: Подача делится между двумя входами колеса.
  - id: whole-head
    when: layout == staged
    instead-of: H1
    use: H1 = H
    hint:
      en: Each stage gives only a part of the pump’s head.
      uk: Кожен ступінь створює лише частину напору насоса.
      ru: Каждая ступень создаёт лишь часть напора насоса.

figure:  # the upper half of an impeller in section
  - size: {height: 42}
  - line: {path: [[-3.6, 0], [5, 0]], style: axis}
  - body: {path: [[-3, -0.2], [4.4, 0.2]], fill: white}
  - line: {path: [[4.55, -0.6], {to: [4.55, 0.6], through: [4.8, 0]}], style: thin, arrow: yes}
  - label: {at: [4.5, 1.1], text: n}
  - line: {path: [[-0.8, 4], [-0.9, 2.1], {to: [-1.5, 1.5], around: [-1.5, 2.1]}, [-1.9, 1.5]], style: thick}
  - line: {path: [[0, 0.2], [0, 4]], style: thick}
  - line: {path: [[-0.8, 4], [0, 4]], style: thin}
  - arrow: {from: [-3, 0.85], to: [-1.3, 0.85]}
  - arrow: {when: layout == single, from: [-0.4, 4.1], to: [-0.4, 5.3], label: [Q, H], side: right}
  - group:
      when: layout == double
      parts:
        - line: {path: [[0.8, 4], [0.9, 2.1], {to: [1.5, 1.5], around: [1.5, 2.1]}, [1.9, 1.5]], style: thick}
        - line: {path: [[0, 4], [0.8, 4]], style: thin}
        - arrow: {from: [3, 0.85], to: [1.3, 0.85]}
        - arrow: {from: [0, 4.1], to: [0, 5.3], label: [Q, H], side: right}
  - group:
      when: layout == staged
      parts:
        - line: {path: [[2.4, 4], [2.3, 2.1], {to: [1.7, 1.5], around: [1.7, 2.1]}, [1.3, 1.5]], style: thick}
        - line: {path: [[3.2, 0.2], [3.2, 4]], style: thick}
        - line: {path: [[2.4, 4], [3.2, 4]], style: thin}
        - line: {path: [[-0.4, 4.1], [-0.4, 4.6], [0.7, 4.6], [0.7, 0.85], [1.9, 0.85]], style: dashed, arrow: yes}
        - arrow: {from: [2.8, 4.1], to: [2.8, 5.3], label: [Q, H], side: right}
        - label: {at: [-0.4, -0.8], text: "1"}
        - label: {at: [1.2, -0.8], text: "…"}
        - label: {at: [2.8, -0.8], text: i}
