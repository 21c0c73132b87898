format: 1
id: nozzle-emptying
title: {en: Time to empty a tank, uk: Час спорожнення резервуара, ru: Время опорожнения резервуара}
text:
  - when: extent == partly
    en: "{{ liquid }} drains from an open {{ shape }} tank into the air through {{ outlet }}, and the head above the outlet’s
      axis falls from $H1$ to $H2$."
    uk: З відкритого {{ shape }} резервуара {{ liquid }} витікає в атмосферу через {{ outlet.acc }}, і напір над віссю отвору
      зменшується від $H1$ до $H2$.
    ru: Из открытого {{ shape }} резервуара {{ liquid }} вытекает в атмосферу через {{ outlet.acc }}, и напор над осью
      отверстия уменьшается от $H1$ до $H2$.
  - when: extent == fully
    en: "{{ liquid }} drains from an open {{ shape }} tank into the air through a sharp-edged orifice in its thin bottom,
      until the tank is empty. No vortex forms."
    uk: З відкритого {{ shape }} резервуара {{ liquid }} витікає в атмосферу через отвір у тонкому дні до повного
      спорожнення. Вирва над отвором не утворюється.
    ru: Из открытого {{ shape }} резервуара {{ liquid }} вытекает в атмосферу через отверстие в тонком дне до полного
      опорожнения. Воронка над отверстием не образуется.
  - en: Nothing flows in. Take the discharge coefficient as constant, and neglect the velocity in the tank.
    uk: Припливу немає. Коефіцієнт витрати вважати сталим, швидкістю рідини в резервуарі знехтувати.
    ru: Притока нет. Коэффициент расхода считать постоянным, скоростью жидкости в резервуаре пренебречь.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  outlet: {table: outlets, from: [orifice, external-cylinder, converging, conoidal]}
  extent: {options: [partly, fully]}
  shape:
    options:
      round: {en: upright cylindrical, uk: вертикального циліндричного, ru: вертикального цилиндрического}
      rectangular: {en: rectangular, uk: прямокутного, ru: прямоугольного}
  D:
    is: diameter
    symbol: D
    name: {en: diameter of the tank, uk: діаметр резервуара, ru: диаметр резервуара}
    unit: m
    draw: {when shape == round: 1.0 .. 3.0 step 0.1}
  a:
    is: length
    symbol: a
    name: {en: length of the tank, uk: довжина резервуара, ru: длина резервуара}
    draw: {when shape == rectangular: 1.8 .. 4.0 step 0.1}
  b:
    is: width
    name: {en: width of the tank, uk: ширина резервуара, ru: ширина резервуара}
    draw: {when shape == rectangular: 0.8 .. 1.6 step 0.1}
  H1: {is: head, name: {en: head at the start, uk: початковий напір, ru: начальный напор}, draw: 1.5 .. 5.0 step 0.1}
  H2:
    is: head
    name: {en: head at the end, uk: кінцевий напір, ru: конечный напор}
    draw: {when extent == partly: 0.5 .. 2.0 step 0.1}
  d:  {is: outlet-diameter, draw: 30 .. 80 step 2}
  mu: {is: discharge-coefficient, lookup: outlet.mu}
  S:
    is: area
    symbol: {en: A_t, uk: Ω, ru: Ω}
    name: {en: area of the tank in plan, uk: площа резервуара в плані, ru: площадь резервуара в плане}
  A:  {is: outlet-area}
  Q1: {is: flow-rate, name: {en: flow rate at the start, uk: початкова витрата, ru: начальный расход}}
  t:  {is: time, name: {en: time of draining, uk: час витікання, ru: время истечения}, unit: [s, min]}

equations:
  S:
    when shape == round: S = pi * D^2 / 4
    otherwise: S = a * b
  A: A = pi * d^2 / 4
  outflow: Q1 = mu * A * sqrt(2 * g * H1)
  falling-head:
    caption: {en: for a falling head, uk: з формули витікання за змінного напору, ru: из формулы истечения при переменном напоре}
    when extent == partly: t = 2 * S * (sqrt(H1) - sqrt(H2)) / (mu * A * sqrt(2 * g))
    otherwise: t = 2 * S * sqrt(H1) / (mu * A * sqrt(2 * g))

possible:
  - when extent == partly: H2 < H1

require:
  - when extent == fully: outlet == orifice
  - when extent == partly: [H2 <= 0.6 * H1, d <= 0.1 * H2]
  # The table's coefficient holds at 20 °C: to the end, or until nine tenths of the liquid have left.
  - when extent == partly: d * sqrt(2 * g * H2) / liquid.viscosity(20 degC) >= 100000
  - when extent == fully: d * sqrt(0.2 * g * H1) / liquid.viscosity(20 degC) >= 100000

asks:
  time: {find: [Q1, t]}
  diameter: {give: [t], find: [d, Q1]}
  level: {when: extent == partly, give: [t], find: [Q1, H2]}

explain:
  - before: outflow
    say:
      en: Take section A–A at the surface at the start, section B–B across the jet, and the datum 0–0 through the outlet’s centre.
        Write the equation for an ideal liquid, whose flow rate is $Q1 / mu$.
      uk: Переріз A–A проведемо по вільній поверхні в початковий момент, переріз B–B — через струмінь, а площину порівняння 0–0 — через
        центр отвору. Запишемо рівняння для ідеальної рідини, витрата якої дорівнює $Q1 / mu$.
      ru: Сечение A–A проведём по свободной поверхности в начальный момент, сечение B–B — через струю, а плоскость сравнения 0–0 — через
        центр отверстия. Запишем уравнение для идеальной жидкости, расход которой равен $Q1 / mu$.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = H1
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ 0: {en: the level falls slowly, uk: рівень знижується повільно, ru: уровень понижается медленно}
      - v2 = Q1 / (mu * A)
      - alpha2 = 1
      - h_w = 0: outlet-ideal
  - before: falling-head
    say:
      - en: The level falls slowly, so under each head $$H$$ the flow rate is the steady one, $$mu * A * sqrt(2 * g * H)$$. What flows
          out in a short time is what the tank loses as its level falls.
        uk: Рівень знижується повільно, тож за кожного напору $$H$$ витрата така сама, як за усталеного руху, — $$mu * A * sqrt(2 * g * H)$$.
          Об’єм, що витікає за малий проміжок часу, дорівнює зменшенню об’єму рідини в резервуарі.
        ru: Уровень понижается медленно, поэтому при каждом напоре $$H$$ расход такой же, как при установившемся движении, —
          $$mu * A * sqrt(2 * g * H)$$. Объём, вытекающий за малый промежуток времени, равен уменьшению объёма жидкости в резервуаре.
      - when: extent == partly
        en: Integrate from $H1$ to $H2$.
        uk: Інтегруємо від $H1$ до $H2$.
        ru: Интегрируем от $H1$ до $H2$.
      - when: extent == fully
        en: Integrate from $H1$ to zero.
        uk: Інтегруємо від $H1$ до нуля.
        ru: Интегрируем от $H1$ до нуля.

mistakes:
  - id: constant-head
    instead-of: falling-head
    use:
      when extent == partly: t = S * (H1 - H2) / (mu * A * sqrt(2 * g * H1))
      otherwise: t = S * H1 / (mu * A * sqrt(2 * g * H1))
    hint:
      en: The flow rate falls as the level does.
      uk: Зі зниженням рівня витрата зменшується.
      ru: С понижением уровня расход уменьшается.
  - id: root-of-difference
    when: extent == partly
    instead-of: falling-head
    use: t = 2 * S * sqrt(H1 - H2) / (mu * A * sqrt(2 * g))
    hint:
      en: A difference of roots is not the root of the difference.
      uk: Різниця коренів не дорівнює кореню з різниці.
      ru: Разность корней не равна корню из разности.
  - id: mean-head
    when: extent == partly
    instead-of: falling-head
    use: t = S * (H1 - H2) / (mu * A * sqrt(g * (H1 + H2)))
    hint:
      en: The flow under the mean head is not the mean flow. Use the formula for a falling head.
      uk: Витрата за середнього напору не дорівнює середній витраті. Скористайтеся формулою для змінного напору.
      ru: Расход при среднем напоре не равен среднему расходу. Воспользуйтесь формулой для переменного напора.

figure:
  - group:
      when: extent == partly
      parts:
        - tank: {from: [0, 0], to: [4.4, 5.2], level: 4.6}
        - nozzle: {at: [4.4, 0.9], shape: outlet, label: d, flow: ""}
        - line: {only: ticket, path: [[0, 0.9], [4.6, 0.9]], style: axis}
        - line: {only: solution, path: [[-2.1, 0.9], [9.2, 0.9]], style: axis, ends: "0"}
        - line: {only: solution, when: outlet == orifice, path: [[5.4, 0.3], [5.4, 1.5]], style: dashed, ends: B}
        - line: {only: solution, when: outlet != orifice, path: [[6.4, 0.3], [6.4, 1.5]], style: dashed, ends: B}
        - line: {path: [[0, 2.5], [4.4, 2.5]], style: dashed}
        - arrow: {from: [2, 4.2], to: [2, 2.9]}
        - dimension: {from: [0, 4.6], to: [0, 0.9], x: -1.7, label: H1}
        - dimension: {from: [0, 2.5], to: [0, 0.9], x: -0.6, label: H2}
  - group:
      when: extent == fully
      parts:
        - tank: {from: [0, 0], to: [4.4, 5.2], level: 4.6}
        - nozzle: {at: [2.2, 0], direction: down, label: d, flow: ""}
        - dimension: {from: [0, 4.6], to: [0, 0], x: -0.7, label: H1}
        - line: {only: solution, path: [[-1.1, 0], [5.2, 0]], style: axis, ends: "0"}
        - line: {only: solution, path: [[1.5, -0.85], [2.9, -0.85]], style: dashed, ends: B}
  - line: {only: solution, path: [[0.6, 4.6], [3.8, 4.6]], style: dashed, ends: {text: A}}
  - dimension: {when: shape == round, from: [0, 5.2], to: [4.4, 5.2], y: 5.7, label: D}
  - face: {when: shape == rectangular, at: [7, 4.5], shape: rectangle, height: 1.3, width: 2.2, along: b, across: a}
  - label: {when: shape == rectangular, at: [7, 5.7], text: {en: plan, uk: план, ru: план}}
