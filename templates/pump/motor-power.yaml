format: 1
id: pump-motor-power
title: {en: Power of a pump’s motor, uk: Потужність двигуна насоса, ru: Мощность двигателя насоса}
text:
  - when: ask != motor
    en: An electric motor drives a pump that delivers {{ liquid }}. Their shafts are joined by a coupling, so the pump
      receives all of the motor’s shaft power.
    uk: Електродвигун приводить у дію насос, що перекачує {{ liquid.acc }}. Їхні вали з’єднано муфтою, тож насос отримує
      всю потужність з вала двигуна.
    ru: Электродвигатель приводит в действие насос, перекачивающий {{ liquid.acc }}. Их валы соединены муфтой, поэтому насос
      получает всю мощность с вала двигателя.
  - when: ask == flow
    en: The motor can give {{ N }}. What is the greatest flow that the pump can deliver at the head {{ H }}?
    uk: Двигун може розвивати потужність {{ N }}. Яку найбільшу подачу забезпечить насос за напору {{ H }}?
    ru: Двигатель может развивать мощность {{ N }}. Какую наибольшую подачу обеспечит насос при напоре {{ H }}?
  - when: ask == motor
    en: An electric motor drives a pump that delivers {{ liquid }} through a belt drive. Choose the smallest standard motor
      that covers the pump’s shaft power and the loss in the belt, with the reserve factor {{ K }}.
    uk: Електродвигун через пасову передачу приводить у дію насос, що перекачує {{ liquid.acc }}. Підібрати найменший
      стандартний двигун, який покриває потужність на валу насоса і втрати в передачі з коефіцієнтом запасу {{ K }}.
    ru: Электродвигатель через ремённую передачу приводит в действие насос, перекачивающий {{ liquid.acc }}. Подобрать
      наименьший стандартный двигатель, покрывающий мощность на валу насоса и потери в передаче с коэффициентом запаса {{ K }}.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  motor:  {table: motors}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  Q:   {is: pump-flow, unit: [L/s, m^3/s, m^3/h], draw: 10 .. 60 step 1}
  H:   {is: pump-head, draw: 20 .. 80 step 2}
  eta: {is: efficiency, name: {en: overall efficiency of the pump, uk: повний ККД насоса, ru: полный КПД насоса}, draw: 55 .. 80 step 1}
  eta_t:
    is: efficiency
    symbol: {en: η_b, uk: η_пер, ru: η_пер}
    name: {en: efficiency of the belt drive, uk: ККД передачі, ru: КПД передачи}
    draw: {when ask == motor: 90 .. 95 step 1}
  K:   {is: pump-reserve, draw: {when ask == motor: [1.1, 1.15, 1.2, 1.25]}}
  N_u: {is: useful-power}
  N:   {is: shaft-power, name: {en: power at the pump’s shaft, uk: потужність на валу насоса, ru: мощность на валу насоса}}
  N_r: {is: pump-reserved-power, name: {en: power required of the motor, uk: розрахункова потужність двигуна, ru: расчётная мощность двигателя}}
  N_m: {is: pump-motor-rating}

equations:
  pump-power: N_u = rho * g * Q * H
  efficiency:
    caption: {en: from the definition of efficiency, uk: з означення ККД, ru: из определения КПД}
    use: N = N_u / eta
  N_r: {when ask == motor: N_r = K * N / eta_t}
  N_m: {when ask == motor: N_m = motor.power(N_r)}

possible:
  - N_u < N

require:
  - when Q < 15 L/s: eta <= 72 %  # small pumps are less efficient
  - when ask == motor: motor.power(0.97 * N_r) == motor.power(1.03 * N_r)  # every accepted power leads to the same motor

asks:
  power: {find: [N_u, N]}
  motor: {find: [N, N_r, N_m]}
  flow: {give: [N], find: [N_u, Q]}

mistakes:
  - id: efficiency-inverted
    instead-of: efficiency
    use: N = N_u * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.
  - id: no-efficiency
    instead-of: efficiency
    use: N = N_u
    hint:
      en: Part of the shaft power is lost in the pump.
      uk: Частина потужності на валу втрачається в насосі.
      ru: Часть мощности на валу теряется в насосе.
  - id: no-belt
    when: ask == motor
    instead-of: N_r
    use: N_r = K * N
    hint:
      en: The motor also makes up the loss in the belt drive.
      uk: Не враховано втрати в передачі.
      ru: Не учтены потери в передаче.

figure:
  - size: {height: 48}
  - pipe: {path: [[-0.6, 0], [2.5, 0]]}
  - pipe: {path: [[2.5, 0], [2.5, 3]]}
  - pump: {at: [2.5, 0], radius: 0.9}
  - arrow: {from: [1.8, 1.6], to: [1.8, 2.9], label: [Q, H], side: left, nudge: [-1, 0]}
  - label: {at: [1.2, -1.1], text: eta}
  - group:
      when: ask != motor
      parts:
        - line: {path: [[3.4, 0], [4.6, 0]], style: thick}
        - line: {path: [[4.6, -0.45], [4.6, 0.45]], style: thick}
        - line: {path: [[4.8, -0.45], [4.8, 0.45]], style: thick}
        - line: {path: [[4.8, 0], [6, 0]], style: thick}
        - body: {path: [[6, -0.9], [9, 0.9]], fill: white}
        - label: {at: [7.5, 1.4], text: {en: motor, uk: двигун, ru: двигатель}}
        - label: {at: [4.7, 1], text: N}
  - group:
      when: ask == motor
      parts:
        - line: {path: [[3.4, 0], [4.8, 0]], style: thick}
        - body: {path: [[4.8, -0.8], [5.3, 0.8]], fill: white}
        - body: {path: [[4.8, 1.8], [5.3, 2.8]], fill: white}
        - body: {path: [[4.95, -0.8], [5.15, 2.8]], fill: black}
        - line: {path: [[5.3, 2.3], [6, 2.3]], style: thick}
        - body: {path: [[6, 1.4], [9, 3.2]], fill: white}
        - label: {at: [7.5, 0.9], text: {en: motor, uk: двигун, ru: двигатель}}
        - label: {at: [7.5, 2.3], text: N_m}
        - label: {at: [4.1, 0.5], text: N}
        - label: {at: [5.1, -1.3], text: eta_t}
