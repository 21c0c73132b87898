format: 1
id: system-tank-and-pump
title: {en: A tank with covers and its pump, uk: Резервуар із кришками та насосна установка, ru: Резервуар с крышками и насосная установка}
text:
  - en: A pump moves {{ liquid }} from the closed tank 1 to the closed tank 2; the levels stay constant. Tank 1 has {{ flat }}
      cover 3 in its side and {{ curved }} cover 4 in its bottom, with the atmosphere outside. Draw the pressure diagram round tank 1.
    uk: Насос подає {{ liquid.acc }} із закритого резервуара 1 у закритий резервуар 2; рівні в них сталі. Резервуар 1 має {{ flat }}
      кришку 3 у стінці та {{ curved }} кришку 4 у дні; ззовні на них діє атмосферний тиск. Побудувати епюру тиску по контуру резервуара 1.
    ru: Насос подаёт {{ liquid.acc }} из закрытого резервуара 1 в закрытый резервуар 2; уровни в них постоянны. Резервуар 1 имеет
      {{ flat }} крышку 3 в стенке и {{ curved }} крышку 4 в дне; снаружи на них действует атмосферное давление. Построить эпюру
      давления по контуру резервуара 1.
  - when: ask == suction
    en: The suction line has a {{ filter }} 5 and two bends.
    uk: Всмоктувальний трубопровід має {{ filter.acc }} 5 і два повороти.
    ru: Всасывающий трубопровод имеет {{ filter.acc }} 5 и два поворота.
  - when: ask == gauges
    en: The pressure at the pump’s inlet, after the filter 5, has been measured.
    uk: Тиск на вході в насос, після фільтра 5, виміряно.
    ru: Давление на входе в насос, после фильтра 5, измерено.
  - en: The first part of the delivery line has a {{ valve }} 6, a {{ meter }} 7 and two bends; it widens suddenly into the second,
      with the loss $(v1 - v2)^2 / (2 * g)$. The lines are of {{ steel }}. For the delivery line, choose the smallest standard
      bores that keep the velocity within {{ u1 }} and give $d2 >= m * d1$. Each loss coefficient refers to the velocity in its
      own pipe, and the kinetic-energy coefficient is 1. The pump’s gauges read the pressures at its axis.
    uk: Перша ділянка напірного трубопроводу має {{ valve.acc }} 6, {{ meter.acc }} 7 і два повороти; у другу вона переходить раптовим
      розширенням із втратами $(v1 - v2)^2 / (2 * g)$. Трубопроводи змонтовано з {{ steel.gen }}. Для напірного трубопроводу обрати
      найменші стандартні внутрішні діаметри, за яких швидкість не перевищує {{ u1 }}, а $d2 >= m * d1$. Коефіцієнти опору віднесено
      до швидкості у своїй трубі, коефіцієнт Коріоліса дорівнює 1. Прилади біля насоса показують тиск на рівні його осі.
    ru: Первый участок напорного трубопровода имеет {{ valve.acc }} 6, {{ meter.acc }} 7 и два поворота; во второй он переходит внезапным
      расширением с потерями $(v1 - v2)^2 / (2 * g)$. Трубопроводы смонтированы из {{ steel.gen }}. Для напорного трубопровода выбрать
      наименьшие стандартные внутренние диаметры, при которых скорость не превышает {{ u1 }}, а $d2 >= m * d1$. Коэффициенты
      сопротивления отнесены к скорости в своей трубе, коэффициент Кориолиса равен 1. Приборы у насоса показывают давление на уровне его оси.
  - en: The meter’s loss coefficient is $zeta_m = psi * (beta^-4 - 1) * mu^-2$. Of the three pumps in the charts, which hold for this liquid,
      choose the one with the lowest head that is enough at the flow {{ Q }}. Find the losses, the outlet pressure and the head
      for the line as described, and the chosen pump’s shaft power from its own curves at that flow.
    uk: Коефіцієнт опору витратоміра $zeta_m = psi * (beta^-4 - 1) * mu^-2$. За характеристиками, чинними для цієї рідини, обрати
      з трьох насосів один із найменшим напором, достатнім за витрати {{ Q }}. Втрати, тиск на виході й напір визначити
      для описаного трубопроводу, без додаткового дроселювання, а потужність на валу — за характеристиками обраного насоса за цієї витрати.
    ru: Коэффициент сопротивления расходомера $zeta_m = psi * (beta^-4 - 1) * mu^-2$. По характеристикам, действительным для этой
      жидкости, выбрать из трёх насосов один с наименьшим напором, достаточным при расходе {{ Q }}. Потери, давление на выходе и напор
      определить для описанного трубопровода, без дополнительного дросселирования, а мощность на валу — по характеристикам выбранного
      насоса при этом расходе.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12], usual: water}
  flat:
    options:
      circle: {en: a round, uk: круглу, ru: круглую}
      rectangle: {en: a rectangular, uk: прямокутну, ru: прямоугольную}
      triangle: {en: a triangular, uk: трикутну, ru: треугольную}
  curved:
    options:
      hemisphere: {en: a hemispherical, uk: півсферичну, ru: полусферическую}
      cone: {en: a conical, uk: конічну, ru: коническую}
      frustum: {en: a truncated conical, uk: зрізану конічну, ru: усечённую коническую}
      trough: {en: a semicylindrical, uk: півциліндричну, ru: полуцилиндрическую}
  meter:  {table: flow-meters}
  filter: {table: filters}
  valve:  {table: valves}
  pipes:  {table: pipes, from: [seamless]}
  steel:  {table: roughness, from: [new-steel, used-steel]}
  size:  # which three pumps the charts offer
    name: {en: group of pumps, uk: група насосів, ru: группа насосов}
    options:
      small: {en: for small flows, uk: для малих подач, ru: для малых подач}
      medium: {en: for medium flows, uk: для середніх подач, ru: для средних подач}
      large: {en: for large flows, uk: для великих подач, ru: для больших подач}
  no2: {table: pumps, from: [p2]}
  no3: {table: pumps, from: [p3]}
  no4: {table: pumps, from: [p4]}
  no5: {table: pumps, from: [p5]}
  no6: {table: pumps, from: [p6]}
  no7: {table: pumps, from: [p7]}
  no9: {table: pumps, from: [p9]}
  no8: {table: pumps, from: [p8]}
  no10: {table: pumps, from: [p10]}
  pump: {table: pumps, from: [p2, p3, p4, p5, p6, p7, p8, p9, p10], name: {en: pump, uk: насос, ru: насос}}
  T:   {is: temperature, draw: 20 .. 40 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}

  # Tank 1 and its covers
  p0:
    is: surface-pressure
    name: {en: gauge pressure in tank 1, uk: надлишковий тиск у резервуарі 1, ru: избыточное давление в резервуаре 1}
    draw: [-6 .. -3 step 1, 10 .. 30 step 1]
  h1:  {is: centroid-depth, name: {en: depth of the centroid of cover 3, uk: глибина центра ваги кришки 3, ru: глубина центра тяжести крышки 3}, symbol: h_1, draw: 1.5 .. 2.4 step 0.1}
  h2:  {is: depth, name: {en: depth in tank 1, uk: глибина рідини в резервуарі 1, ru: глубина жидкости в резервуаре 1}, draw: 3.1 .. 4.0 step 0.1}
  D:
    is: system-cover-diameter
    name: {en: diameter of cover 3, uk: діаметр кришки 3, ru: диаметр крышки 3}
    draw: {when flat == circle: 0.5 .. 1.2 step 0.1}
  a: {is: height, symbol: a, name: {en: height of cover 3, uk: висота кришки 3, ru: высота крышки 3}, draw: {when flat != circle: 0.5 .. 1.2 step 0.1}}
  b: {is: width, name: {en: width of cover 3, uk: ширина кришки 3, ru: ширина крышки 3}, draw: {when flat != circle: 0.4 .. 1.2 step 0.1}}
  r:
    is: radius
    symbol: r
    name: {en: radius of cover 4, uk: радіус кришки 4, ru: радиус крышки 4}
    draw: {"when curved in [hemisphere, trough]": 0.4 .. 0.9 step 0.1}
  l_c:
    is: length
    symbol: {en: l_c, uk: l_ц, ru: l_ц}
    name: {en: length of cover 4, uk: довжина кришки 4, ru: длина крышки 4}
    draw: {when curved == trough: 0.6 .. 1.2 step 0.1}
  d_k:
    is: system-cover-diameter
    symbol: {en: D_c, uk: D_к, ru: D_к}
    name: {en: diameter of the cone at the tank, uk: діаметр конуса біля дна резервуара, ru: диаметр конуса у дна резервуара}
    draw: {"when curved in [cone, frustum]": 0.6 .. 1.2 step 0.1}
  d_e:
    is: system-cover-diameter
    symbol: {en: d_c, uk: d_к, ru: d_к}
    name: {en: diameter of the cone’s closed end, uk: діаметр глухого торця конуса, ru: диаметр глухого торца конуса}
    draw: {when curved == frustum: 0.2 .. 0.5 step 0.1}
  h_k:
    is: height
    symbol: {en: h_c, uk: h_к, ru: h_к}
    name: {en: height of the cone, uk: висота конуса, ru: высота конуса}
    draw: {"when curved in [cone, frustum]": 0.5 .. 1.1 step 0.1}
  p_c: {is: centroid-pressure}
  p_b:
    is: gauge-pressure
    symbol: {en: p_b, uk: p_д, ru: p_д}
    name: {en: gauge pressure on the bottom, uk: надлишковий тиск на дно, ru: избыточное давление на дно}
  A:   {is: area, name: {en: area of cover 3, uk: площа кришки 3, ru: площадь крышки 3}}
  F3:  {is: pressure-force, name: {en: force on cover 3, uk: сила тиску на кришку 3, ru: сила давления на крышку 3}}
  A4:  {is: area, name: {en: area of the opening under cover 4, uk: площа отвору під кришку 4, ru: площадь отверстия под крышку 4}}
  V:   {is: volume, name: {en: volume inside cover 4, uk: внутрішній об’єм кришки 4, ru: внутренний объём крышки 4}}
  F4:  {is: pressure-force, name: {en: force on cover 4, uk: сила тиску на кришку 4, ru: сила давления на крышку 4}}

  # The lines
  Q:   {is: flow-rate, name: {en: required flow rate, uk: потрібна витрата, ru: требуемый расход}, draw: [8.0 .. 11.5 step 0.5, 15 .. 26 step 1, 32 .. 46 step 2]}
  p_t:
    is: gauge-pressure
    symbol: {en: p_t, uk: p_н, ru: p_н}
    name: {en: gauge pressure in tank 2, uk: надлишковий тиск у резервуарі 2, ru: избыточное давление в резервуаре 2}
    unit: [kPa, kgf/cm^2]
    draw: 20 .. 90 step 5
  h_s:
    is: height
    symbol: {en: h_s, uk: h_в, ru: h_в}
    name: {en: suction lift, uk: висота всмоктування, ru: высота всасывания}
    draw: {when ask == suction: 3.0 .. 5.5 step 0.1}
  h3:  {is: height, name: {en: delivery lift, uk: висота нагнітання, ru: высота нагнетания}, draw: 8 .. 18 step 1}
  l_s:
    is: pipe-length
    symbol: {en: l_s, uk: l_в, ru: l_в}
    name: {en: length of the suction line, uk: довжина всмоктувального трубопроводу, ru: длина всасывающего трубопровода}
    draw: {when ask == suction: 14 .. 30 step 1}
  l1:  {is: pipe-length, name: {en: length of the first part, uk: довжина першої ділянки, ru: длина первого участка}, draw: 28 .. 50 step 1}
  l2:  {is: pipe-length, name: {en: length of the second part, uk: довжина другої ділянки, ru: длина второго участка}, draw: 20 .. 40 step 1}
  u1:  {is: system-allowed-velocity, draw: 2.0 .. 3.5 step 0.1}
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
    draw: [0.60, 0.65, 0.70]
  mu:  {is: discharge-coefficient, lookup: meter.mu}
  psi:
    symbol: ψ
    name: {en: share of the meter’s difference that is lost, uk: частка втрат у перепаді тиску, ru: доля потерь в перепаде давления}
    lookup: meter.psi
  zeta_m:
    symbol: {en: ζ_m, uk: ζ_вим, ru: ζ_р}
    name: {en: loss coefficient of the meter, uk: коефіцієнт опору витратоміра, ru: коэффициент сопротивления расходомера}
  e1:    {is: system-least-bore}
  d_s:
    is: bore
    symbol: {en: d_s, uk: d_в, ru: d_в}
    name: {en: bore of the suction line, uk: діаметр всмоктувального трубопроводу, ru: диаметр всасывающего трубопровода}
    draw: [100, 125, 150]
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
    draw: {when ask == gauges: -50 .. -20 step 1}
  v1:   {is: mean-velocity}
  Re1:  {is: reynolds-number}
  lam1: {is: friction-factor}
  v2:   {is: mean-velocity}
  Re2:  {is: reynolds-number}
  lam2: {is: friction-factor}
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
    name:
      en: gauge pressure required at the pump’s outlet
      uk: потрібний надлишковий тиск на виході з насоса
      ru: требуемое избыточное давление на выходе из насоса

  # The pump
  H:    {is: pump-head, name: {en: required head, uk: потрібний напір насоса, ru: требуемый напор насоса}}
  H_I:   {is: pump-head, symbol: H_I, name: {en: head of the weakest pump, uk: напір найслабшого насоса, ru: напор самого слабого насоса}}
  H_II:  {is: pump-head, symbol: H_II, name: {en: head of the middle pump, uk: напір середнього насоса, ru: напор среднего насоса}}
  H_III: {is: pump-head, symbol: H_III, name: {en: head of the strongest pump, uk: напір найсильнішого насоса, ru: напор самого сильного насоса}}
  H_p:
    is: pump-head
    symbol: {en: H_p, uk: H_н, ru: H_н}
    name: {en: head of the chosen pump, uk: напір вибраного насоса, ru: напор выбранного насоса}
  eta: {is: efficiency}
  N:   {is: shaft-power, tolerance: 5 %}

equations:
  hydrostatics 1: p_c = p0 + rho * g * h1
  hydrostatics 2: p_b = p0 + rho * g * h2
  A:
    when flat == circle: A = pi * D^2 / 4
    when flat == rectangle: A = a * b
    otherwise: A = a * b / 2
  plane-force: F3 = p_c * A
  A4:
    when curved == hemisphere: A4 = pi * r^2
    when curved == trough: A4 = 2 * r * l_c
    otherwise: A4 = pi * d_k^2 / 4
  V:
    when curved == hemisphere: V = 2 * pi * r^3 / 3
    when curved == trough: V = pi * r^2 * l_c / 2
    when curved == cone: V = pi * d_k^2 * h_k / 12
    otherwise: V = pi * h_k * (d_k^2 + d_k * d_e + d_e^2) / 12
  liquid-weight: F4 = p_b * A4 + rho * g * V

  continuity 2: e1 = sqrt(4 * Q / (pi * u1))
  d1: d1 = pipes.bore(e1)
  d2: d2 = pipes.bore(m * d1)

  continuity 3: v_s = 4 * Q / (pi * d_s^2)
  Re_s: {when ask == suction: Re_s = v_s * d_s / nu}
  lam_s: {when ask == suction: "lam_s = friction(Re_s, k / d_s)"}
  darcy-weisbach 0: {when ask == suction: loss_s = (lam_s * l_s / d_s + zeta_in + zeta_f + 2 * zeta_b) * v_s^2 / (2 * g)}
  bernoulli 1: {when ask == suction: p_in = p0 - rho * g * (h_s + v_s^2 / (2 * g) + loss_s)}

  continuity 4: v1 = 4 * Q / (pi * d1^2)
  Re1: Re1 = v1 * d1 / nu
  lam1: lam1 = friction(Re1, k / d1)
  continuity 5: v2 = 4 * Q / (pi * d2^2)
  Re2: Re2 = v2 * d2 / nu
  lam2: lam2 = friction(Re2, k / d2)
  zeta_m: zeta_m = psi * (1 - beta^4) / (mu^2 * beta^4)
  darcy-weisbach 1: loss1 = (lam1 * l1 / d1 + zeta_v + zeta_m + 2 * zeta_b) * v1^2 / (2 * g)
  darcy-weisbach 2: loss2 = (v1 - v2)^2 / (2 * g) + (lam2 * l2 / d2 + zeta_out) * v2^2 / (2 * g)
  loss_d: loss_d = loss1 + loss2
  bernoulli 2: p_m = p_t + rho * g * (h3 + loss_d - v1^2 / (2 * g))

  H: H = (p_m - p_in) / (rho * g) + (v1^2 - v_s^2) / (2 * g)
  size:
    when Q <= 12 L/s: size = small
    when Q <= 28 L/s: size = medium
    otherwise: size = large
  pump-curve 1:
    when size == small: H_I = no2.head(Q)
    when size == medium: H_I = no5.head(Q)
    when size == large: H_I = no9.head(Q)
  pump-curve 2:
    when size == small: H_II = no3.head(Q)
    when size == medium: H_II = no6.head(Q)
    when size == large: H_II = no8.head(Q)
  pump-curve 3:
    when size == small: H_III = no4.head(Q)
    when size == medium: H_III = no7.head(Q)
    when size == large: H_III = no10.head(Q)
  pump:
    when size == small and H <= H_I: pump = p2
    when size == small and H <= H_II: pump = p3
    when size == small and H <= H_III: pump = p4
    when size == medium and H <= H_I: pump = p5
    when size == medium and H <= H_II: pump = p6
    when size == medium and H <= H_III: pump = p7
    when size == large and H <= H_I: pump = p9
    when size == large and H <= H_II: pump = p8
    when size == large and H <= H_III: pump = p10
  pump-curve 4: H_p = pump.head(Q)
  pump-efficiency-curve: eta = pump.efficiency(Q)
  pump-power: N = rho * g * Q * H_p / eta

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

possible:
  - h1 < h2
  - p_atm + p_in > liquid.vapour(T)
  - when curved == frustum: d_e < d_k

require:
  - h2 >= h1 + 0.6 m  # cover 3 lies between the surface and the bottom
  - p_c >= 4 kPa  # and is pressed outwards
  - when ask == suction: l_s >= h_s + h2 + 4 m
  - l1 >= h3 + 6 m
  - d_s > d1 and v_s >= 0.8 m/s
  - when ask == suction: Re_s >= 4000
  - Re2 >= 4000
  - v1 / beta^2 <= 10 m/s
  - p_in <= -10 kPa and p_in <= p0 - 15 kPa
  - pump.least <= Q <= pump.most
  - H >= 0.7 * H_p
  - (p_atm + p_in - liquid.vapour(T)) / (rho * g) >= 1.3 * pump.npsh(Q)  # no cavitation

asks:
  gauges:
    stages:
      - &tank
        title: {en: Pressures and forces in the tank, uk: Тиски та сили в резервуарі, ru: Давления и силы в резервуаре}
        find: [p_b, F3, F4]
      - &delivery
        title: {en: Delivery line, uk: Напірний трубопровід, ru: Напорный трубопровод}
        find: [d1, d2, loss_d, p_m]
      - &pump
        title: {en: Choice of the pump, uk: Вибір насоса, ru: Выбор насоса}
        find: [H, pump, N]
        charts: [1, 2]
  suction:
    stages:
      - *tank
      - title: {en: Suction line, uk: Всмоктувальний трубопровід, ru: Всасывающий трубопровод}
        find: [p_in]
      - *delivery
      - *pump

mistakes:
  - id: no-surface-pressure
    instead-of: [hydrostatics 1, hydrostatics 2]
    use: [p_c = rho * g * h1, p_b = rho * g * h2]
    hint:
      en: The pressure or vacuum above the liquid acts on the covers too.
      uk: Тиск чи вакуум над рідиною передається й на кришки.
      ru: Давление или вакуум над жидкостью передаётся и на крышки.
  - id: vacuum-subtracted
    instead-of: H
    use: H = (p_m + p_in) / (rho * g) + (v1^2 - v_s^2) / (2 * g)
    hint:
      en: Mind the sign of the pressure at the pump’s inlet.
      uk: Зверніть увагу на знак тиску на вході в насос.
      ru: Обратите внимание на знак давления на входе в насос.
  - id: required-head-for-power
    instead-of: pump-power
    use: N = rho * g * Q * H / eta
    hint:
      en: At this flow, the chosen pump gives its own head, which is above the required one.
      uk: За цієї подачі обраний насос створює власний напір, більший за потрібний.
      ru: При этой подаче выбранный насос создаёт собственный напор, больший потребного.

figure:
  - size: {width: 165, height: 92}
  - liquid: {when: "curved in [hemisphere, trough]", path: [[0, 0], [1.5, 0], {to: [3.9, 0], through: [2.7, -1.2]}, [5.4, 0], [5.4, 4], [0, 4]]}
  - liquid: {when: curved == cone, path: [[0, 0], [1.5, 0], [2.7, -1.4], [3.9, 0], [5.4, 0], [5.4, 4], [0, 4]]}
  - liquid: {when: curved == frustum, path: [[0, 0], [1.5, 0], [2.2, -1.4], [3.2, -1.4], [3.9, 0], [5.4, 0], [5.4, 4], [0, 4]]}
  - wall: {path: [[1.5, 0], [0, 0], [0, 5.2], [5.4, 5.2], [5.4, 0], [3.9, 0]]}
  - level: {at: [2.7, 4]}
  - gauge: {at: [2.7, 5.2], vacuum: p0 < 0, label: p0}
  - dimension: {from: [4.5, 0], to: [4.5, 4], label: h2}
  - dimension: {from: [0, 1.7], to: [0.9, 4], x: 0.9, label: h1, side: right}
  - point: {at: [0, 1.7], label: C, side: left, nudge: [-0.4, 0]}
  - plate: {when: flat != triangle, path: [[0, 0.8], [0, 2.6]]}
  - plate: {when: flat == triangle, path: [[0, 1.1], [0, 2.9]]}
  - face: {when: flat == circle, at: [-3.9, 1.7], shape: circle, height: 1.8, along: D}
  - face: {when: flat == rectangle, at: [-3.9, 1.7], shape: rectangle, height: 1.8, width: 1.6, along: a, across: b}
  - face: {when: flat == triangle, at: [-3.9, 2], shape: triangle, height: 1.8, width: 1.6, along: a, across: b}
  - group:
      when: "curved in [hemisphere, trough]"
      parts:
        - plate: {path: [[1.5, 0], {to: [3.9, 0], through: [2.7, -1.2]}]}
        - line: {path: [[1.5, 0], [3.9, 0]], style: axis}
        - dimension: {from: [2.7, 0], to: {from: [2.7, 0], direction: -45, distance: 1.2}, kind: radius}
        - label: {at: [2.65, -0.6], text: r}
  - plate: {when: curved == cone, path: [[1.5, 0], [2.7, -1.4], [3.9, 0]]}
  - plate: {when: curved == frustum, path: [[1.5, 0], [2.2, -1.4], [3.2, -1.4], [3.9, 0]]}
  - dimension: {when: curved == frustum, from: [2.2, -1.4], to: [3.2, -1.4], y: -2.1, label: d_e, side: below}
  - group:
      when: "curved in [cone, frustum]"
      parts:
        - dimension: {from: [1.5, 0], to: [3.9, 0], y: 0.6, label: d_k}
        - dimension: {from: [2.7, -1.4], to: [4.5, 0], x: 4.5, label: h_k, side: right}
  - pipe: {id: s, path: [[5.4, 0.8], [9, 0.8], [9, 6], [12.4, 6]], width: 0.55}
  - filter: {on: s, at: [7.2, 0.8]}
  - label: {when: ask == suction, at: [10.4, 2.4], text: [l_s, d_s]}
  - label: {when: ask == gauges, at: [10, 2.4], text: d_s}
  - gauge: {on: s, at: [10.3, 6], direction: up, vacuum: yes, label: p_in, side: above}
  - line: {when: ask == suction, path: [[6.6, 6], [8.6, 6]], style: axis}
  - dimension: {when: ask == suction, from: [5.4, 4], to: [7, 6], x: 7, label: h_s}
  - pipe:
      id: p
      path: [[12.4, 6], [20.8, 6], [20.8, 10.6], [22.4, 10.6], [22.4, 10.6], [25, 10.6]]
      width: [0.42, 0.42, 0.42, 0.42, 0.75, 0.75]
  - pump: {at: [12.2, 6], radius: 0.8}
  - gauge: {on: p, at: [14, 6], direction: up, label: p_m, side: above}
  - valve: {on: p, at: [15.9, 6], kind: valve, direction: up}
  - venturi: {when: meter == venturi, on: p, at: [18.3, 6], label: zeta_m, side: above, nudge: [0, 1]}
  - group:
      when: meter == nozzle
      parts:
        - line: {path: [[17.9, 6.21], [18.2, 6.09], [18.7, 6.09]]}
        - line: {path: [[17.9, 5.79], [18.2, 5.91], [18.7, 5.91]]}
        - label: {at: [18.3, 6.9], text: zeta_m}
  - orifice: {when: meter == orifice, on: p, at: [18.3, 6], label: zeta_m, side: above, nudge: [0, 1]}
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
      shift: [22, 0.2]
      parts:
        - tank: {from: [0, 0], to: [4.4, 4], level: 3.1, closed: yes, mark: 2.2}
        - pressure-diagram:
            path: [[0, 0], [4.4, 0], [4.4, 4], [0, 4], [0, 0]]
            wet: above
            outside: yes
            surface: 3.1
            level: 3.1 * p_b / (p_b - p0)
            scale: 0.55 * (p_b - p0) / p_b
        - label: {at: [-0.8, -0.9], text: p_b}
        - label: {at: [-1.3, 4], text: p0}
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
      x: {quantity: Q}
      y: H
      parts:
        - curve: {when: size == small, y: no2.head(Q), to: no2.end, label: no2}
        - curve: {when: size == small, y: no3.head(Q), to: no3.end, label: no3, style: dashed}
        - curve: {when: size == small, y: no4.head(Q), to: no4.end, label: no4, style: axis}
        - curve: {when: size == medium, y: no5.head(Q), to: no5.end, label: no5}
        - curve: {when: size == medium, y: no6.head(Q), to: no6.end, label: no6, style: dashed}
        - curve: {when: size == medium, y: no7.head(Q), to: no7.end, label: no7, style: axis}
        - curve: {when: size == large, y: no9.head(Q), to: no9.end, label: no9}
        - curve: {when: size == large, y: no8.head(Q), to: no8.end, label: no8, style: dashed}
        - curve: {when: size == large, y: no10.head(Q), to: no10.end, label: no10, style: axis}
        - point: {only: solution, at: [Q, H], label: {text: A}}
        - point: {only: solution, at: [Q, H_p]}
  - chart:
      height: 62
      x: {quantity: Q}
      y: {quantity: eta, from: 40, to: 90}
      parts:
        - curve: {when: size == small, y: no2.efficiency(Q), to: no2.end, label: no2}
        - curve: {when: size == small, y: no3.efficiency(Q), to: no3.end, label: no3, style: dashed}
        - curve: {when: size == small, y: no4.efficiency(Q), to: no4.end, label: no4, style: axis}
        - curve: {when: size == medium, y: no5.efficiency(Q), to: no5.end, label: no5}
        - curve: {when: size == medium, y: no6.efficiency(Q), to: no6.end, label: no6, style: dashed}
        - curve: {when: size == medium, y: no7.efficiency(Q), to: no7.end, label: no7, style: axis}
        - curve: {when: size == large, y: no9.efficiency(Q), to: no9.end, label: no9}
        - curve: {when: size == large, y: no8.efficiency(Q), to: no8.end, label: no8, style: dashed}
        - curve: {when: size == large, y: no10.efficiency(Q), to: no10.end, label: no10, style: axis}
        - point: {only: solution, at: [Q, eta]}
