format: 1
id: system-pump-choice
title: {en: Choosing and matching a pump, uk: Вибір насоса та його узгодження з гідросистемою, ru: Выбор насоса и его согласование с гидросистемой}
text:
  - en: A pump must move {{ liquid }} between two closed tanks, through suction pipe 1 and delivery pipe 2. The levels are steady.
      Each sum of loss coefficients refers to the velocity in its own pipe, and includes the entrance or the exit. Of the three
      pumps in the charts, which hold for this liquid, choose the one with the lowest head that is enough at the flow {{ Q }}.
    uk: Насос має перекачувати {{ liquid.acc }} між двома закритими резервуарами всмоктувальним трубопроводом 1 і напірним
      трубопроводом 2. Рівні сталі. Суми коефіцієнтів опорів віднесено до швидкості у своїй трубі; вони враховують вхід і вихід.
      За характеристиками, чинними для цієї рідини, обрати з трьох насосів один із найменшим напором, достатнім за подачі {{ Q }}.
    ru: Насос должен перекачивать {{ liquid.acc }} между двумя закрытыми резервуарами по всасывающему трубопроводу 1 и напорному
      трубопроводу 2. Уровни постоянны. Суммы коэффициентов сопротивлений отнесены к скорости в своей трубе и учитывают вход и выход.
      По характеристикам, действительным для этой жидкости, выбрать из трёх насосов один с наименьшим напором, достаточным при подаче {{ Q }}.
  - when: ask == trim
    en: Match it to the system by trimming its impeller. The flow is proportional to the diameter, and the head to its square.
    uk: Узгодити його з гідросистемою обточуванням колеса. Подача пропорційна діаметру колеса, а напір — його квадрату.
    ru: Согласовать его с гидросистемой обточкой колеса. Подача пропорциональна диаметру колеса, а напор — его квадрату.
  - when: ask == speed
    en: Match it to the system by lowering its speed.
    uk: Узгодити його з гідросистемою зниженням частоти обертання.
    ru: Согласовать его с гидросистемой снижением частоты вращения.
  - en: Similar duties have the same efficiency. Choose the smallest standard motor that gives the shaft power with the reserve factor {{ K }}.
    uk: ККД у подібних режимах однаковий. Підібрати найменший стандартний двигун, що забезпечує потужність на валу з коефіцієнтом запасу {{ K }}.
    ru: КПД в подобных режимах одинаков. Подобрать наименьший стандартный двигатель, обеспечивающий мощность на валу с коэффициентом запаса {{ K }}.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12], usual: water}
  motors: {table: motors, from: [vao]}
  size: {table: pump-sets}  # which three pumps the charts offer
  pump:
    name: {en: pump, uk: насос, ru: насос}
    options: {one: {en: No. 1, uk: № 1, ru: № 1}, two: {en: No. 2, uk: № 2, ru: № 2}, three: {en: No. 3, uk: № 3, ru: № 3}}
  T:   {is: temperature, draw: 20 .. 40 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:
    is: pump-flow
    draw:
      when size == smallest: 3.6 .. 6.0 step 0.2
      when size == small: 7.0 .. 12.0 step 0.5
      when size == medium: 15 .. 26 step 1
      otherwise: 30 .. 50 step 2
  p1:
    is: gauge-pressure
    name: {en: gauge pressure in the lower tank, uk: надлишковий тиск у нижньому резервуарі, ru: избыточное давление в нижнем резервуаре}
    draw: 20 .. 60 step 5
  p2:
    is: gauge-pressure
    name: {en: gauge pressure in the upper tank, uk: надлишковий тиск у верхньому резервуарі, ru: избыточное давление в верхнем резервуаре}
    draw: 50 .. 200 step 10
  h1: {is: pump-suction-lift, symbol: h_1, draw: 2 .. 5 step 0.5}
  h2:
    is: height
    name: {en: delivery lift, uk: геометрична висота нагнітання, ru: геометрическая высота нагнетания}
    draw: 5 .. 16 step 1
  l1: {is: pipe-length, name: {en: length of pipe 1, uk: довжина труби 1, ru: длина трубы 1}, draw: 8 .. 24 step 2}
  d1: {is: bore, name: {en: bore of pipe 1, uk: діаметр труби 1, ru: диаметр трубы 1}, draw: {when size == smallest: [65], when size == small: [80], when size == medium: [100, 125], otherwise: [150]}}
  zeta1:
    is: loss-coefficient-sum
    name: {en: sum of the loss coefficients of pipe 1, uk: сума коефіцієнтів опорів труби 1, ru: сумма коэффициентов сопротивлений трубы 1}
    draw: 5 .. 12 step 0.5
  l2: {is: pipe-length, name: {en: length of pipe 2, uk: довжина труби 2, ru: длина трубы 2}, draw: 30 .. 60 step 2}
  d2: {is: bore, name: {en: bore of pipe 2, uk: діаметр труби 2, ru: диаметр трубы 2}, draw: {when size == smallest: [50], when size == small: [65], when size == medium: [80, 100], otherwise: [125]}}
  zeta2:
    is: loss-coefficient-sum
    name: {en: sum of the loss coefficients of pipe 2, uk: сума коефіцієнтів опорів труби 2, ru: сумма коэффициентов сопротивлений трубы 2}
    draw: 5 .. 14 step 0.5
  k:    {is: roughness, draw: [0.15, 0.2, 0.25, 0.3]}
  K:    {is: pump-reserve, draw: [1.05, 1.1, 1.15, 1.2]}
  lam1: {is: friction-factor}
  lam2: {is: friction-factor}
  v1:   {is: mean-velocity, name: {en: velocity in pipe 1, uk: швидкість у трубі 1, ru: скорость в трубе 1}}
  v2:   {is: mean-velocity, name: {en: velocity in pipe 2, uk: швидкість у трубі 2, ru: скорость в трубе 2}}
  Re1:  {is: reynolds-number}
  Re2:  {is: reynolds-number}
  h_w1: {is: pump-suction-loss}
  h_w2: {is: head-loss, name: {en: head loss in the delivery pipe, uk: втрати напору в напірній трубі, ru: потери напора в напорной трубе}}
  H:    {is: pump-system-head}
  H_I:   {is: system-first-head}
  H_II:  {is: system-second-head}
  H_III: {is: system-third-head}
  S0:   {is: pump-parabola}
  Q_B:  {is: pump-similar-flow}
  H_B:  {is: pump-similar-head}
  D1:   {is: pump-impeller, symbol: D_1, name: {en: impeller of pump No. 1, uk: діаметр колеса насоса № 1, ru: диаметр колеса насоса № 1}, lookup: size.impeller1}
  D2:   {is: pump-impeller, symbol: D_2, name: {en: impeller of pump No. 2, uk: діаметр колеса насоса № 2, ru: диаметр колеса насоса № 2}, lookup: size.impeller2}
  D3:   {is: pump-impeller, symbol: D_3, name: {en: impeller of pump No. 3, uk: діаметр колеса насоса № 3, ru: диаметр колеса насоса № 3}, lookup: size.impeller3}
  n:    {is: rotational-speed, name: {en: speed of the pumps in the charts, uk: частота обертання насосів на графіках, ru: частота вращения насосов на графиках}, lookup: size.speed}
  D_t:
    is: pump-impeller
    symbol: {en: D_t, uk: D_обт, ru: D_обт}
    name: {en: trimmed diameter, uk: діаметр обточеного колеса, ru: диаметр обточенного колеса}
    tolerance: 3 %
  n_r:  {is: rotational-speed, symbol: n′, name: {en: reduced speed, uk: знижена частота обертання, ru: пониженная частота вращения}, tolerance: 3 %}
  ratio: {symbol: i, name: {en: ratio of similarity, uk: коефіцієнт подібності, ru: коэффициент подобия}}
  eta:  {is: efficiency}
  N:
    is: shaft-power
    name: {en: shaft power of the matched pump, uk: потужність на валу після узгодження, ru: мощность на валу после согласования}
    tolerance: 5 %
  N_r:  {is: pump-reserved-power}
  N_m:  {is: pump-motor-rating}

equations:
  continuity 1: Q = v1 * pi * d1^2 / 4
  continuity 2: Q = v2 * pi * d2^2 / 4
  Re1: Re1 = v1 * d1 / nu
  Re2: Re2 = v2 * d2 / nu
  lam1: lam1 = friction(Re1, k / d1)
  lam2: lam2 = friction(Re2, k / d2)
  pump-losses 1: h_w1 = (lam1 * l1 / d1 + zeta1) * v1^2 / (2 * g)
  pump-losses 2: h_w2 = (lam2 * l2 / d2 + zeta2) * v2^2 / (2 * g)
  bernoulli: H = (p2 - p1) / (rho * g) + h1 + h2 + h_w1 + h_w2
  pump-curve 1: H_I = size.head1(Q)
  pump-curve 2: H_II = size.head2(Q)
  pump-curve 3: H_III = size.head3(Q)
  pump:
    caption: system-enough-head
    when H <= H_I: pump = one
    when H <= H_II: pump = two
    when H <= H_III: pump = three
  S0: S0 = H / Q^2
  pump-parabola: H_B = S0 * Q_B^2
  pump-curve 4:
    when pump == one: H_B = size.head1(Q_B)
    when pump == two: H_B = size.head2(Q_B)
    otherwise: H_B = size.head3(Q_B)
  similar:
    caption: pump-affinity
    use: ratio = Q / Q_B
  D_t:
    caption: pump-affinity
    when pump == one: D_t = ratio * D1
    when pump == two: D_t = ratio * D2
    otherwise: D_t = ratio * D3
  n_r: {caption: pump-affinity, use: n_r = ratio * n}
  pump-efficiency-curve:
    when pump == one: eta = size.efficiency1(Q_B)
    when pump == two: eta = size.efficiency2(Q_B)
    otherwise: eta = size.efficiency3(Q_B)
  pump-power: N = rho * g * Q * H / eta
  N_r: N_r = K * N
  N_m: N_m = motors.power(N_r)

explain:
  - before: bernoulli
    say: pump-between-surfaces
    law: bernoulli-with-pump
    sections: [I, II]
    where:
      - z1 = 0: on-datum
      - z2 = h1 + h2
      - v1 = v2 ≈ 0: large-tanks
      - h_w = h_w1 + h_w2: pump-both-lines
  - {before: pump-curve 1, say: pump-weakest}

possible:
  - size.least <= Q <= size.most
  - p_atm + p1 - rho * g * (h1 + h_w1) - rho * v1^2 / 2 > liquid.vapour(T)

require:
  - d2 < d1
  - v1 <= 3.1 m/s and v2 <= 4.5 m/s
  - Re1 >= 4000
  - size.least <= Q_B <= size.most
  - 0.8 <= ratio <= 0.94
  - (p_atm + p1 - liquid.vapour(T)) / (rho * g) - h1 - h_w1 >= 1.3 * size.npsh(Q_B)  # no cavitation
  - motors.power(0.95 * N_r) == motors.power(1.05 * N_r)  # any accepted power leads to the same motor

asks:
  trim:
    stages:
      - &head
        title: {en: Required head, uk: Потрібний напір, ru: Потребный напор}
        find: [h_w1, h_w2, H]
      - title: &matching {en: Choice and matching of the pump, uk: Вибір насоса та узгодження, ru: Выбор насоса и согласование}
        find: [pump, D_t]
        charts: [1]
      - &motor
        title: {en: Power and motor, uk: Потужність і двигун, ru: Мощность и двигатель}
        find: [N, N_m]
        charts: [2]
  speed:
    stages: [*head, {title: *matching, find: [pump, n_r], charts: [1]}, *motor]

mistakes:
  - id: no-suction-lift
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + h2 + h_w1 + h_w2
    hint:
      en: The liquid rises all the way from the lower level to the upper one.
      uk: Рідину треба підняти від нижнього рівня до верхнього, а не лише від осі насоса.
      ru: Жидкость нужно поднять от нижнего уровня до верхнего, а не только от оси насоса.
  - id: no-local-losses
    instead-of: [pump-losses 1, pump-losses 2]
    use: [h_w1 = lam1 * l1 / d1 * v1^2 / (2 * g), h_w2 = lam2 * l2 / d2 * v2^2 / (2 * g)]
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.
  - id: head-linear
    instead-of: similar
    use: ratio = H / H_B
    hint:
      en: In similar duties, the head changes as the square of the flow.
      uk: У подібних режимах напір змінюється як квадрат подачі.
      ru: В подобных режимах напор меняется как квадрат подачи.

figure:
  - size: {height: 66}
  - tank: {from: [0, 0], to: [3.4, 2.6], level: 1.6, closed: yes, gas: p1, mark: 2.9}
  - tank: {from: [7, 5.6], to: [10, 8.6], level: 7.5, closed: yes, gas: p2}
  - pipe: {id: s, path: [[0.7, 0.6], [0.7, 3.9], [4.4, 3.9]]}
  - pipe: {id: p, path: [[4.4, 3.9], [6, 3.9], [6, 6.3], [7, 6.3]]}
  - filter: {on: s, at: 0}
  - pump: {at: [4.4, 3.9]}
  - valve: {on: p, at: [6, 5], kind: gate, direction: left}
  - label: {at: [1.7, 4.6], text: [l1, d1, zeta1]}
  - label: {at: [8.1, 4.8], text: [l2, d2, zeta2]}
  - arrow: {from: [5.4, 5.7], direction: up, label: Q}
  - dimension: {from: [3.4, 1.6], to: [6.2, 3.9], x: 10.8, label: h1}
  - dimension: {from: [6.2, 3.9], to: [10, 7.5], x: 10.8, label: h2}
  - group:
      only: solution
      parts:
        - line: {path: [[-0.5, 1.6], [4.2, 1.6]], style: axis}
        - label: {at: [5.4, 1.1], text: "I–I, 0–0"}
        - line: {path: [[6.5, 7.5], [10.3, 7.5]], style: axis}
        - label: {at: [5.6, 7.9], text: II–II}

charts:
  - chart:
      height: 85
      x: {quantity: Q}
      y: H
      parts:
        - curve: {y: size.head1(Q), to: size.end, label: {en: No. 1, uk: № 1, ru: № 1}}
        - curve: {y: size.head2(Q), to: size.end, label: {en: No. 2, uk: № 2, ru: № 2}, style: dashed}
        - curve: {y: size.head3(Q), to: size.end, label: {en: No. 3, uk: № 3, ru: № 3}, style: axis}
        - curve: {only: solution, y: S0 * Q^2, to: 1.1 * Q_B, style: thin, label: {en: similar duties, uk: подібні режими, ru: подобные режимы}}
        - curve: {only: solution, when: pump == one, y: ratio^2 * size.head1(Q / ratio), to: 0.99 * ratio * size.end, style: thick}
        - curve: {only: solution, when: pump == two, y: ratio^2 * size.head2(Q / ratio), to: 0.99 * ratio * size.end, style: thick}
        - curve: {only: solution, when: pump == three, y: ratio^2 * size.head3(Q / ratio), to: 0.99 * ratio * size.end, style: thick}
        - point: {only: solution, at: [Q, H], label: A}
        - point: {only: solution, at: [Q_B, H_B], label: B}
  - chart:
      height: 85
      x: {quantity: Q}
      y: {quantity: eta, from: 40, to: 90}
      parts:
        - curve: {y: size.efficiency1(Q), to: size.end, label: {en: No. 1, uk: № 1, ru: № 1}}
        - curve: {y: size.efficiency2(Q), to: size.end, label: {en: No. 2, uk: № 2, ru: № 2}, style: dashed}
        - curve: {y: size.efficiency3(Q), to: size.end, label: {en: No. 3, uk: № 3, ru: № 3}, style: axis}
        - point: {only: solution, at: [Q_B, eta], label: B}
