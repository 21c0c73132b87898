format: 1
id: system-installation
title: {en: A pumping installation, uk: Визначення параметрів гідросистеми, ru: Определение параметров гидросистемы}
text:
  - en: A pump moves {{ liquid }} from the closed tank 1 to the closed tank 2; the levels stay constant. Tank 1 has
      {{ covers }} in its bottom, with the atmosphere outside. The suction line
      has a {{ filter }} 5 and two bends. The first part of the delivery line has a {{ valve }} 6, {{ meter }} 7 and two
      bends; it widens suddenly into the second part.
    uk: Насос подає {{ liquid.acc }} із закритого резервуара 1 у закритий резервуар 2; рівні в них сталі. Резервуар 1 має
      {{ covers }} у дні; ззовні на них діє атмосферний тиск. Всмоктувальний
      трубопровід має {{ filter.acc }} 5 і два повороти. Перша ділянка напірного трубопроводу має {{ valve.acc }} 6,
      {{ meter }} 7 і два повороти; у другу ділянку вона переходить раптовим розширенням.
    ru: Насос подаёт {{ liquid.acc }} из закрытого резервуара 1 в закрытый резервуар 2; уровни в них постоянны. Резервуар 1
      имеет {{ covers }} в дне; снаружи на них действует атмосферное давление.
      Всасывающий трубопровод имеет {{ filter.acc }} 5 и два поворота. Первый участок напорного трубопровода имеет
      {{ valve.acc }} 6, {{ meter }} 7 и два поворота; во второй участок он переходит внезапным расширением.
  - en: The lines are of {{ steel }}. Choose the smallest standard bores
      that keep the velocities within {{ u_s }} and {{ u1 }} and give
      $d2 >= m * d1$. Each loss coefficient refers to the velocity in its own pipe; the loss in the widening is
      $(v1 - v2)^2 / (2 * g)$, and the kinetic-energy coefficient is 1. The pump’s gauges read the pressures at the pump’s axis.
      The meter’s throat is $d0 = beta * d1$; it obeys $Q = mu * pi * d0^2 / 4 * sqrt(2 * dp / (rho * (1 - beta^4)))$,
      and the pressure $psi * dp$ is lost in it.
    uk: Трубопроводи змонтовано з {{ steel.gen }}. Обрати найменші стандартні внутрішні діаметри,
      за яких швидкості не перевищують {{ u_s }} і {{ u1 }}, а $d2 >= m * d1$.
      Коефіцієнти опору віднесено до швидкості у своїй трубі; втрати на розширенні дорівнюють $(v1 - v2)^2 / (2 * g)$,
      коефіцієнт Коріоліса прийняти рівним 1. Прилади біля насоса показують тиск на рівні його осі. Діаметр звуження витратоміра
      $d0 = beta * d1$, для нього $Q = mu * pi * d0^2 / 4 * sqrt(2 * dp / (rho * (1 - beta^4)))$, а втрати тиску
      становлять $psi * dp$.
    ru: Трубопроводы смонтированы из {{ steel.gen }}. Выбрать наименьшие стандартные внутренние диаметры,
      при которых скорости не превышают {{ u_s }} и {{ u1 }}, а $d2 >= m * d1$.
      Коэффициенты сопротивления отнесены к скорости в своей трубе; потери на расширении равны $(v1 - v2)^2 / (2 * g)$,
      коэффициент Кориолиса принять равным 1. Приборы у насоса показывают давление на уровне его оси. Диаметр сужения расходомера
      $d0 = beta * d1$, для него $Q = mu * pi * d0^2 / 4 * sqrt(2 * dp / (rho * (1 - beta^4)))$, а потери давления
      составляют $psi * dp$.
  - en: From the charts (illustrative curves), choose the pump with the lowest head that is enough at the flow {{ Q }}. Plot the system curve,
      taking the losses as proportional to the square of the flow, and find the duty point A with the valve left as it is.
      Choose the smallest motor that gives the shaft power there with the margin $K$. Draw the pressure diagram round tank 1.
    uk: За навчальними характеристиками обрати насос із найменшим напором, достатнім за витрати {{ Q }}. Побудувати характеристику мережі,
      вважаючи втрати пропорційними квадрату витрати, і знайти робочу точку A за незмінного відкриття запірного пристрою.
      Для цієї точки обрати найменший двигун, що забезпечує потужність на валу з коефіцієнтом запасу $K$. Для резервуара 1
      побудувати епюру тиску по контуру.
    ru: По учебным характеристикам выбрать насос с наименьшим напором, достаточным при расходе {{ Q }}. Построить характеристику сети,
      считая потери пропорциональными квадрату расхода, и найти рабочую точку A при неизменном открытии запорного устройства.
      Для этой точки выбрать наименьший двигатель, обеспечивающий мощность на валу с коэффициентом запаса $K$. Для резервуара 1
      построить эпюру давления по контуру.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  tank: {options: [pressure, vacuum]}
  covers:
    options:
      round:
        en: a round cover 3 in its side and a hemispherical cover 4
        uk: круглу кришку 3 у стінці та півсферичну кришку 4
        ru: круглую крышку 3 в стенке и полусферическую крышку 4
      pointed:
        en: a triangular cover 3 in its side and a conical cover 4
        uk: трикутну кришку 3 у стінці та конічну кришку 4
        ru: треугольную крышку 3 в стенке и коническую крышку 4
  meter:
    options:
      venturi: {en: a Venturi meter, uk: витратомір Вентурі, ru: расходомер Вентури}
      orifice: {en: an orifice meter, uk: витратомірну діафрагму, ru: расходомерную диафрагму}
  filter: {table: filters}
  valve:  {table: valves}
  pipes:  {table: pipes, from: [seamless]}
  steel:  {table: roughness, from: [new-steel, used-steel]}
  motors: {table: motors, from: [vao]}
  low:    {table: pumps, from: [p5]}
  middle: {table: pumps, from: [p6]}
  high:   {table: pumps, from: [p7]}
  pump:   {table: pumps, from: [p5, p6, p7], name: {en: pump, uk: насос, ru: насос}}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}

  # Tank 1 and its covers
  p0:
    is: surface-pressure
    name: {en: gauge pressure in tank 1, uk: надлишковий тиск у резервуарі 1, ru: избыточное давление в резервуаре 1}
    draw: {when tank == pressure: 4 .. 15 step 1}
  p_v: {is: vacuum-reading, draw: {when tank == vacuum: 2 .. 6 step 1}}
  h1:  {is: centroid-depth, name: {en: depth of the centroid of cover 3, uk: глибина центра ваги кришки 3, ru: глубина центра тяжести крышки 3}, symbol: h_1, draw: 1.5 .. 2.4 step 0.1}
  h2:  {is: depth, name: {en: depth in tank 1, uk: глибина рідини в резервуарі 1, ru: глубина жидкости в резервуаре 1}, draw: 3.1 .. 4.0 step 0.1}
  D:
    is: system-cover-diameter
    name: {en: diameter of cover 3, uk: діаметр кришки 3, ru: диаметр крышки 3}
    draw: {when covers == round: 0.5 .. 1.2 step 0.1}
  a: {is: height, symbol: a, name: {en: height of cover 3, uk: висота кришки 3, ru: высота крышки 3}, draw: {when covers == pointed: 0.5 .. 1.2 step 0.1}}
  b: {is: width, name: {en: width of cover 3, uk: ширина кришки 3, ru: ширина крышки 3}, draw: {when covers == pointed: 0.4 .. 1.2 step 0.1}}
  r: {is: radius, symbol: r, name: {en: radius of cover 4, uk: радіус кришки 4, ru: радиус крышки 4}, draw: 0.4 .. 1.0 step 0.1}
  h_k:
    is: height
    symbol: {en: h_c, uk: h_к, ru: h_к}
    name: {en: height of the cone, uk: висота конуса, ru: высота конуса}
    draw: {when covers == pointed: 0.5 .. 1.1 step 0.1}
  p_c: {is: centroid-pressure}
  p_b:
    is: gauge-pressure
    symbol: {en: p_b, uk: p_д, ru: p_д}
    name: {en: gauge pressure on the bottom, uk: надлишковий тиск на дно, ru: избыточное давление на дно}
  A:   {is: area, name: {en: area of cover 3, uk: площа кришки 3, ru: площадь крышки 3}}
  F3:  {is: pressure-force, name: {en: force on cover 3, uk: сила тиску на кришку 3, ru: сила давления на крышку 3}}
  V:   {is: volume, name: {en: volume inside cover 4, uk: внутрішній об’єм кришки 4, ru: внутренний объём крышки 4}}
  F4:  {is: pressure-force, name: {en: force on cover 4, uk: сила тиску на кришку 4, ru: сила давления на крышку 4}}

  # The lines
  Q:   {is: flow-rate, name: {en: required flow rate, uk: потрібна витрата, ru: требуемый расход}, draw: 14.0 .. 27.0 step 0.5}
  p_t:
    is: gauge-pressure
    symbol: {en: p_t, uk: p_н, ru: p_н}
    name: {en: gauge pressure in tank 2, uk: надлишковий тиск у резервуарі 2, ru: избыточное давление в резервуаре 2}
    unit: [kPa, kgf/cm^2]
    draw: 20 .. 150 step 10
  h_s:
    is: height
    symbol: {en: h_s, uk: h_в, ru: h_в}
    name: {en: suction lift, uk: висота всмоктування, ru: высота всасывания}
    draw: 1.8 .. 4.0 step 0.1
  h3:  {is: height, name: {en: delivery lift, uk: висота нагнітання, ru: высота нагнетания}, draw: 6 .. 22 step 1}
  l_s:
    is: pipe-length
    symbol: {en: l_s, uk: l_в, ru: l_в}
    name: {en: length of the suction line, uk: довжина всмоктувального трубопроводу, ru: длина всасывающего трубопровода}
    draw: 12 .. 25 step 1
  l1:  {is: pipe-length, name: {en: length of the first part, uk: довжина першої ділянки, ru: длина первого участка}, draw: 28 .. 50 step 1}
  l2:  {is: pipe-length, name: {en: length of the second part, uk: довжина другої ділянки, ru: длина второго участка}, draw: 20 .. 40 step 1}
  u_s:
    is: system-allowed-velocity
    symbol: {en: "[v]_s", uk: "[v]_в", ru: "[v]_в"}
    name: {en: allowed velocity in the suction line, uk: допустима швидкість всмоктування, ru: допустимая скорость всасывания}
    draw: 1.0 .. 1.7 step 0.1
  u1:  {is: system-allowed-velocity, draw: 2.4 .. 4.0 step 0.1}
  m:   {symbol: m, name: {en: least ratio of the bores, uk: найменше відношення діаметрів, ru: наименьшее отношение диаметров}, draw: 1.1 .. 1.7 step 0.1}
  k:   {is: roughness, lookup: steel.k}
  n:   {symbol: n, unit: "%", name: {en: opening of the valve, uk: ступінь відкриття запірного пристрою, ru: степень открытия запорного устройства}, draw: [50, 60, 70]}
  zeta_in: {is: system-zeta-entry, draw: 0.5}
  zeta_f:
    symbol: {en: ζ_f, uk: ζ_ф, ru: ζ_ф}
    name: {en: loss coefficient of the filter, uk: коефіцієнт опору фільтра, ru: коэффициент сопротивления фильтра}
    lookup: filter.zeta
  zeta_v:
    symbol: {en: ζ_v, uk: ζ_з, ru: ζ_з}
    name: {en: loss coefficient of the valve, uk: коефіцієнт опору запірного пристрою, ru: коэффициент сопротивления запорного устройства}
    lookup: valve.zeta(n)
  zeta_b:   {is: system-zeta-bend, draw: 0.3}
  zeta_out: {is: system-zeta-exit, draw: 1}
  beta:
    symbol: β
    name: {en: diameter ratio of the meter, uk: відносний діаметр звуження, ru: относительный диаметр сужения}
    draw: {when meter == venturi: [0.60, 0.65, 0.70], otherwise: [0.65, 0.70]}
  mu:  {is: discharge-coefficient, draw: {when meter == venturi: [0.97, 0.98], otherwise: 0.61}}
  psi:
    symbol: ψ
    name: {en: share of the meter’s difference that is lost, uk: частка втрат у перепаді тиску, ru: доля потерь в перепаде давления}
    draw: {when meter == venturi: [0.12, 0.15, 0.18], otherwise: [0.52, 0.55]}
  e_s:   {is: system-least-bore, symbol: {en: d′_s, uk: d′_в, ru: d′_в}}
  e1:    {is: system-least-bore}
  d_s:
    is: bore
    symbol: {en: d_s, uk: d_в, ru: d_в}
    name: {en: bore of the suction line, uk: діаметр всмоктувального трубопроводу, ru: диаметр всасывающего трубопровода}
  d1:    {is: bore, name: {en: bore of the first part, uk: діаметр першої ділянки, ru: диаметр первого участка}}
  d2:    {is: bore, name: {en: bore of the second part, uk: діаметр другої ділянки, ru: диаметр второго участка}}
  v_s:   {is: mean-velocity, symbol: {en: v_s, uk: v_в, ru: v_в}}
  Re_s:  {is: reynolds-number, symbol: {en: Re_s, uk: Re_в, ru: Re_в}}
  lam_s: {is: friction-factor, symbol: {en: λ_s, uk: λ_в, ru: λ_в}}
  loss_s:
    is: head-loss
    symbol: {en: Δh_s, uk: Δh_в, ru: Δh_в}
    name: {en: head loss in the suction line, uk: втрати напору на всмоктуванні, ru: потери напора на всасывании}
  p_in:
    is: gauge-pressure
    symbol: {en: p_in, uk: p_вх, ru: p_вх}
    name:
      en: gauge pressure at the pump’s inlet (negative for a vacuum)
      uk: надлишковий тиск на вході в насос (вакуум — зі знаком мінус)
      ru: избыточное давление на входе в насос (вакуум — со знаком минус)
  v1:   {is: mean-velocity}
  Re1:  {is: reynolds-number}
  lam1: {is: friction-factor}
  v2:   {is: mean-velocity}
  Re2:  {is: reynolds-number}
  lam2: {is: friction-factor}
  d0:   {is: diameter, name: {en: diameter of the meter’s throat, uk: діаметр звуження витратоміра, ru: диаметр сужения расходомера}}
  dp:   {is: pressure-loss, name: {en: pressure difference in the meter, uk: перепад тиску на витратомірі, ru: перепад давления на расходомере}}
  loss1: {is: head-loss, symbol: Δh_1, name: {en: head loss in the first part, uk: втрати напору на першій ділянці, ru: потери напора на первом участке}}
  loss2:
    is: head-loss
    symbol: Δh_2
    name:
      en: head loss in the widening and the second part
      uk: втрати напору на розширенні та другій ділянці
      ru: потери напора на расширении и втором участке
  loss_d:
    is: head-loss
    symbol: {en: Δh_d, uk: Δh_н, ru: Δh_н}
    name: {en: head loss in the delivery line, uk: втрати напору на нагнітанні, ru: потери напора на нагнетании}
  p_m:
    is: gauge-reading
    symbol: {en: p_out, uk: p_м, ru: p_м}
    name: {en: gauge pressure at the pump’s outlet, uk: показ манометра на виході з насоса, ru: показание манометра на выходе из насоса}

  # The pump
  H:    {is: pump-head, name: {en: required head, uk: потрібний напір насоса, ru: требуемый напор насоса}}
  H5:   {is: pump-head, name: &offered {en: head at the required flow, uk: напір за потрібної витрати, ru: напор при требуемом расходе}}
  H6:   {is: pump-head, name: *offered}
  H_st: {is: head, symbol: {en: H_st, uk: H_ст, ru: H_ст}, name: {en: static head, uk: статичний напір, ru: статический напор}}
  S:    {is: system-resistance}
  Q_A:  {is: pump-flow, symbol: Q_A, name: {en: flow at the duty point, uk: подача в робочій точці, ru: подача в рабочей точке}, within: 0 .. 40, tolerance: 5 %}
  H_A:  {is: pump-head, symbol: H_A, name: {en: head at the duty point, uk: напір у робочій точці, ru: напор в рабочей точке}, tolerance: 5 %}
  eta:  {is: efficiency}
  N:
    is: shaft-power
    name: {en: shaft power at the duty point, uk: потужність на валу в робочій точці, ru: мощность на валу в рабочей точке}
    tolerance: 5 %
  K:    {symbol: K, name: {en: power margin, uk: коефіцієнт запасу потужності, ru: коэффициент запаса мощности}, draw: [1.10, 1.15, 1.20]}
  N_r:
    is: shaft-power
    symbol: {en: N_r, uk: N_р, ru: N_р}
    name: {en: power required of the motor, uk: розрахункова потужність двигуна, ru: расчётная мощность двигателя}
  N_m:
    is: shaft-power
    symbol: {en: N_m, uk: N_дв, ru: N_дв}
    name: {en: rated power of the motor, uk: номінальна потужність двигуна, ru: номинальная мощность двигателя}

equations:
  vacuum: {when tank == vacuum: p0 = -p_v}
  hydrostatics 1: p_c = p0 + rho * g * h1
  hydrostatics 2: p_b = p0 + rho * g * h2
  A:
    when covers == round: A = pi * D^2 / 4
    otherwise: A = a * b / 2
  plane-force: F3 = p_c * A
  V:
    when covers == round: V = 2 * pi * r^3 / 3
    otherwise: V = pi * r^2 * h_k / 3
  liquid-weight: F4 = p_b * pi * r^2 + rho * g * V

  continuity 1: e_s = sqrt(4 * Q / (pi * u_s))
  d_s: d_s = pipes.bore(e_s)
  continuity 2: e1 = sqrt(4 * Q / (pi * u1))
  d1: d1 = pipes.bore(e1)
  d2: d2 = pipes.bore(m * d1)

  continuity 3: v_s = 4 * Q / (pi * d_s^2)
  Re_s: Re_s = v_s * d_s / nu
  lam_s: lam_s = friction(Re_s, k / d_s)
  darcy-weisbach 0: loss_s = (lam_s * l_s / d_s + zeta_in + zeta_f + 2 * zeta_b) * v_s^2 / (2 * g)
  bernoulli 1: p_in = p0 - rho * g * (h_s + v_s^2 / (2 * g) + loss_s)

  continuity 4: v1 = 4 * Q / (pi * d1^2)
  Re1: Re1 = v1 * d1 / nu
  lam1: lam1 = friction(Re1, k / d1)
  continuity 5: v2 = 4 * Q / (pi * d2^2)
  Re2: Re2 = v2 * d2 / nu
  lam2: lam2 = friction(Re2, k / d2)
  d0: d0 = beta * d1
  dp: dp = rho * (1 - beta^4) / 2 * (4 * Q / (mu * pi * d0^2))^2
  darcy-weisbach 1: loss1 = (lam1 * l1 / d1 + zeta_v + 2 * zeta_b) * v1^2 / (2 * g) + psi * dp / (rho * g)
  darcy-weisbach 2: loss2 = (v1 - v2)^2 / (2 * g) + (lam2 * l2 / d2 + zeta_out) * v2^2 / (2 * g)
  loss_d: loss_d = loss1 + loss2
  bernoulli 2: p_m = p_t + rho * g * (h3 + loss_d - v1^2 / (2 * g))

  H: H = (p_m - p_in) / (rho * g) + (v1^2 - v_s^2) / (2 * g)
  H5: H5 = low.head(Q)
  H6: H6 = middle.head(Q)
  pump:
    when H <= H5: pump = p5
    when H <= H6: pump = p6
    otherwise: pump = p7
  H_st: H_st = h_s + h3 + (p_t - p0) / (rho * g)
  S: S = (loss_s + loss_d) / Q^2
  system-curve: H_A = H_st + S * Q_A^2
  pump-curve: H_A = pump.head(Q_A)
  pump-curve 2: eta = pump.efficiency(Q_A)
  pump-power: N = rho * g * Q_A * H_A / eta
  N_r: N_r = K * N
  N_m: N_m = motors.power(N_r)

explain:
  - before: bernoulli 1
    say: system-suction-sections
    law: bernoulli
    sections: [I, II]
    where:
      - z1 = 0: on-datum
      - p1 = p0
      - v1 ≈ 0: large-tank
      - z2 = h_s
      - p2 = p_in
      - v2 = v_s
      - alpha2 = 1: pump-as-stated
      - h_w = loss_s
  - before: bernoulli 2
    say: system-delivery-sections
    law: bernoulli
    sections: [III, IV]
    where:
      - z1 = 0: on-datum
      - p1 = p_m
      - alpha1 = 1: pump-as-stated
      - z2 = h3
      - p2 = p_t
      - v2 ≈ 0: large-tank
      - h_w = loss_d

require:
  - h2 >= h1 + 0.6 m  # cover 3 lies between the surface and the bottom
  - p_c >= 4 kPa  # and is pressed outwards
  - l_s >= h_s + h2 + 4 m
  - l1 >= h3 + 6 m
  - d_s > d1
  - Re_s >= 4000 and Re2 >= 4000
  - v1 / beta^2 <= 10 m/s
  - p_in <= -5 kPa
  - p_m - dp - rho * g * loss1 > 0  # no vacuum in the meter
  - H <= 0.95 * high.head(Q)
  - pump.least <= Q and Q_A <= pump.most
  - (p_atm + p0 - liquid.vapour(T)) / (rho * g) - h_s - loss_s * (Q_A / Q)^2 >= 1.3 * pump.npsh(Q_A)  # no cavitation
  - motors.power(0.95 * N_r) == motors.power(1.05 * N_r)  # any accepted power leads to the same motor

asks:
  design:
    stages:
      - &tank
        title: {en: Pressures and forces in the tank, uk: Тиски та сили в резервуарі, ru: Давления и силы в резервуаре}
        find: [p_b, F3, F4]
      - &bores
        title: {en: Choice of pipes, uk: Вибір труб, ru: Выбор труб}
        find: [d_s, d1, d2]
      - title: &suction {en: Suction line, uk: Всмоктувальний трубопровід, ru: Всасывающий трубопровод}
        find: [loss_s, p_in]
      - &delivery
        title: {en: Delivery line, uk: Напірний трубопровід, ru: Напорный трубопровод}
        find: [dp, loss_d, p_m]
      - &pump
        title: {en: Pump and motor, uk: Вибір насоса та двигуна, ru: Выбор насоса и двигателя}
        find: [H, pump, Q_A, N, N_m]
        sweeps: [system]
        charts: [1, 2]
  lift:
    give: [p_in]
    stages: [*tank, *bores, {title: *suction, find: [loss_s, h_s]}, *delivery, *pump]

sweeps:
  system:
    title: {en: System curve, uk: Характеристика мережі, ru: Характеристика сети}
    vary: Q_A
    from: 0
    to: 35 L/s
    points: 8
    without: [pump-curve]
    show: [H_A]

mistakes:
  - id: no-surface-pressure
    instead-of: [hydrostatics 1, hydrostatics 2]
    use: [p_c = rho * g * h1, p_b = rho * g * h2]
    hint:
      en: The pressure or vacuum above the liquid acts on the covers too.
      uk: Тиск чи вакуум над рідиною передається й на кришки.
      ru: Давление или вакуум над жидкостью передаётся и на крышки.
  - id: flat-bottom-cover
    instead-of: liquid-weight
    use: F4 = p_b * pi * r^2
    hint:
      en: The bottom cover also carries the liquid inside it.
      uk: Нижня кришка сприймає також вагу рідини, що її заповнює.
      ru: Нижняя крышка воспринимает также вес заполняющей её жидкости.
  - id: no-filter
    instead-of: darcy-weisbach 0
    use: loss_s = (lam_s * l_s / d_s + zeta_in + 2 * zeta_b) * v_s^2 / (2 * g)
    hint:
      en: Count every local loss in the suction line.
      uk: Урахуйте всі місцеві опори всмоктувального трубопроводу.
      ru: Учтите все местные сопротивления всасывающего трубопровода.
  - id: whole-difference-lost
    instead-of: darcy-weisbach 1
    use: loss1 = (lam1 * l1 / d1 + zeta_v + 2 * zeta_b) * v1^2 / (2 * g) + dp / (rho * g)
    hint:
      en: Part of the meter’s pressure difference is regained downstream.
      uk: За витратоміром частина перепаду тиску відновлюється.
      ru: За расходомером часть перепада давления восстанавливается.
  - id: vacuum-subtracted
    instead-of: H
    use: H = (p_m + p_in) / (rho * g) + (v1^2 - v_s^2) / (2 * g)
    hint:
      en: Mind the sign of the pressure at the pump’s inlet.
      uk: Зверніть увагу на знак тиску на вході в насос.
      ru: Обратите внимание на знак давления на входе в насос.

figure:
  - size: {width: 165, height: 92}
  - liquid: {when: covers == round, path: [[0, 0], [1.5, 0], {to: [3.9, 0], through: [2.7, -1.2]}, [5.4, 0], [5.4, 4], [0, 4]]}
  - liquid: {when: covers == pointed, path: [[0, 0], [1.5, 0], [2.7, -1.4], [3.9, 0], [5.4, 0], [5.4, 4], [0, 4]]}
  - wall: {path: [[1.5, 0], [0, 0], [0, 5.2], [5.4, 5.2], [5.4, 0], [3.9, 0]]}
  - level: {at: [2.7, 4]}
  - gauge: {when: tank == pressure, at: [2.7, 5.2], label: p0}
  - gauge: {when: tank == vacuum, at: [2.7, 5.2], vacuum: yes, label: p_v}
  - dimension: {from: [4.5, 0], to: [4.5, 4], label: h2}
  - dimension: {from: [0, 1.7], to: [0.9, 4], x: 0.9, label: h1, side: right}
  - point: {at: [0, 1.7], label: C, side: left, nudge: [-0.4, 0]}
  - plate: {when: covers == round, path: [[0, 0.8], [0, 2.6]]}
  - plate: {when: covers == pointed, path: [[0, 1.1], [0, 2.9]]}
  - face: {when: covers == round, at: [-3.9, 1.7], shape: circle, height: 1.8, along: D}
  - face: {when: covers == pointed, at: [-3.9, 2], shape: triangle, height: 1.8, width: 1.6, along: a, across: b}
  - group:
      when: covers == round
      parts:
        - plate: {path: [[1.5, 0], {to: [3.9, 0], through: [2.7, -1.2]}]}
        - line: {path: [[1.5, 0], [3.9, 0]], style: axis}
        - dimension: {from: [2.7, 0], to: {from: [2.7, 0], direction: -45, distance: 1.2}, kind: radius, label: r, side: left}
  - group:
      when: covers == pointed
      parts:
        - plate: {path: [[1.5, 0], [2.7, -1.4], [3.9, 0]]}
        - line: {path: [[2.7, 1], [2.7, -1.8]], style: axis}
        - dimension: {from: [2.7, 0], to: [3.9, 0], y: 0.6, label: r}
        - dimension: {from: [2.7, -1.4], to: [4.5, 0], x: 4.5, label: h_k, side: right}
  - pipe: {id: s, path: [[5.4, 0.8], [9, 0.8], [9, 6], [12.4, 6]], width: 0.55}
  - filter: {on: s, at: [7.2, 0.8]}
  - label: {at: [10.4, 2.4], text: [l_s, d_s]}
  - gauge: {on: s, at: [10.3, 6], direction: up, vacuum: yes, label: p_in, side: above}
  - line: {path: [[6.6, 6], [8.6, 6]], style: axis}
  - dimension: {from: [5.4, 4], to: [7, 6], x: 7, label: h_s}
  - pipe:
      id: p
      path: [[12.4, 6], [20.8, 6], [20.8, 10.6], [22.4, 10.6], [22.4, 10.6], [25, 10.6]]
      width: [0.42, 0.42, 0.42, 0.42, 0.75, 0.75]
  - pump: {at: [12.2, 6], radius: 0.8}
  - gauge: {on: p, at: [14, 6], direction: up, label: p_m, side: above}
  - valve: {on: p, at: [15.9, 6], kind: valve, direction: up}
  - venturi: {when: meter == venturi, on: p, at: [18.3, 6], label: [d0, dp], side: above, nudge: [0, 1]}
  - orifice: {when: meter == orifice, on: p, at: [18.3, 6], label: [d0, dp], side: above, nudge: [0, 1]}
  - arrow: {from: [20.1, 8.2], to: [20.1, 9.8], label: Q, side: left}
  - label: {at: [22.3, 8.2], text: [l1, d1]}
  - label: {at: [23.6, 11.6], text: [l2, d2]}
  - tank: {from: [25, 9.8], to: [28.2, 13.4], level: 12.3, closed: yes, gas: p_t, mark: 27.5}
  - line: {path: [[21.2, 6], [29.4, 6]], style: axis}
  - dimension: {from: [29, 6], to: [28.2, 12.3], x: 29, label: h3, side: right}
  - label: {at: [-1, 5.7], text: "1", to: [0, 4.7]}
  - label: {at: [24, 13.6], text: "2", to: [25, 12.8]}
  - label: {at: [-0.9, 3.9], text: "3", to: [0, 2.4]}
  - label: {at: [0.8, -1.3], text: "4", to: [1.85, -0.6]}
  - label: {at: [7.9, -0.9], text: "5", to: [7.35, 0.45]}
  - label: {at: [15.2, 4.3], text: "6", to: [15.7, 5.7]}
  - label: {at: [17.6, 4.3], text: "7", to: [18.2, 5.75]}
  - group:  # the pressure diagram round tank 1
      only: solution
      shift: [22, -0.6]
      parts:
        - tank: {from: [0, 0], to: [4.4, 4], level: 3.1, closed: yes, mark: 2.2}
        - pressure-diagram:
            path: [[0, 0], [4.4, 0], [4.4, 4], [0, 4], [0, 0]]
            wet: above
            outside: yes
            surface: 3.1
            level: 3.1 * p_b / (p_b - p0)
            scale: 1.3 / 3.1 * (p_b - p0) / max(abs(p0), abs(p_b))
            values: [{at: [2.2, 0], of: p_b}, {at: [2.2, 4], of: p0}]
  - group:  # sections
      only: solution
      parts:
        - label: {at: [6.2, 3.4], text: I–I}
        - label: {at: [10.4, 4.9], text: II–II}
        - label: {at: [13.7, 4.9], text: III–III}
        - label: {at: [23.8, 12.5], text: IV–IV}
        - line: {path: [[10.3, 5.4], [10.3, 6.4]], style: dashed}
        - line: {path: [[14, 5.4], [14, 6.4]], style: dashed}

charts:
  - chart:
      height: 85
      x: {quantity: Q, to: 40}
      y: {quantity: H, to: 70}
      parts:
        - curve: {y: low.head(Q), label: low}
        - curve: {y: middle.head(Q), label: middle, style: dashed}
        - curve: {y: high.head(Q), label: high, style: axis}
        - curve: {only: solution, y: H_st + S * Q^2, to: 1.15 * Q_A, style: thick, label: {en: system, uk: мережа, ru: сеть}}
        - point: {only: solution, at: [Q, H], drop: no, label: [Q, H]}
        - point: {only: solution, at: [Q_A, H_A], label: {text: A}}
  - chart:
      height: 62
      x: {quantity: Q, to: 40}
      y: {quantity: eta, from: 50, to: 90}
      parts:
        - curve: {y: low.efficiency(Q), from: 8, label: low, side: above}
        - curve: {y: middle.efficiency(Q), from: 10, label: middle, style: dashed}
        - curve: {y: high.efficiency(Q), from: 12, label: high, style: axis}
        - point: {only: solution, at: [Q_A, eta], label: {text: A}}
