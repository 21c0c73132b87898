format: 1
id: system-tank-and-pump
title: {en: A tank with covers and its pump, uk: Резервуар із кришками та насосна установка, ru: Резервуар с крышками и насосная установка}
text:
  - en: A pump moves {{ liquid }} from the closed tank 1 to the closed tank 2; the levels stay constant. Tank 1 has {{ flat }}
      flat cover 3 and {{ curved }} cover 4, with the atmosphere outside. Draw the pressure diagram round tank 1. A force is
      positive if it pushes its cover outwards.
    uk: Насос подає {{ liquid.acc }} із закритого резервуара 1 у закритий резервуар 2; рівні в них сталі. Резервуар 1 має {{ flat }}
      плоску кришку 3 та {{ curved }} кришку 4; ззовні на них діє атмосферний тиск. Побудувати епюру тиску по контуру резервуара 1.
      Сила тиску на кришку додатна, якщо вона спрямована назовні.
    ru: Насос подаёт {{ liquid.acc }} из закрытого резервуара 1 в закрытый резервуар 2; уровни в них постоянны. Резервуар 1 имеет
      {{ flat }} плоскую крышку 3 и {{ curved }} крышку 4; снаружи на них действует атмосферное давление. Построить эпюру давления
      по контуру резервуара 1. Сила давления на крышку положительна, если она направлена наружу.
  - when: ask != gauges
    en: The suction line has a {{ filter }} 5 and two bends.
    uk: Всмоктувальний трубопровід має {{ filter.acc }} 5 і два повороти.
    ru: Всасывающий трубопровод имеет {{ filter.acc }} 5 и два поворота.
  - when: ask == design
    en: Choose for it the smallest standard bore $d_s >= d_min$ that keeps the pressure at the pump’s inlet $p_in >= p_min$.
    uk: Для нього обрати найменший стандартний внутрішній діаметр $d_s >= d_min$, за якого тиск на вході в насос $p_in >= p_min$.
    ru: Для него выбрать наименьший стандартный внутренний диаметр $d_s >= d_min$, при котором давление на входе в насос $p_in >= p_min$.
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
      for the line as described, without extra throttling, and the chosen pump’s shaft power from its own curves at that flow.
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
  valve:  {table: stop-valves}
  pipes:  {table: pipes, from: [seamless]}
  steel:  {table: roughness, from: [new-steel, used-steel]}
  size: {table: pump-sets}  # which three pumps the charts offer
  pump:
    name: {en: pump, uk: насос, ru: насос}
    options: {one: {en: No. 1, uk: № 1, ru: № 1}, two: {en: No. 2, uk: № 2, ru: № 2}, three: {en: No. 3, uk: № 3, ru: № 3}}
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
  a: {is: height, symbol: a, name: {en: height of cover 3’s outline, uk: висота контуру кришки 3, ru: высота контура крышки 3}, draw: {when flat != circle: 0.5 .. 1.2 step 0.1}}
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
  F3:  {is: pressure-force, signed: true, name: {en: force on cover 3, uk: сила тиску на кришку 3, ru: сила давления на крышку 3}}
  A4:  {is: area, name: {en: area of the opening under cover 4, uk: площа отвору під кришку 4, ru: площадь отверстия под крышку 4}}
  V:   {is: volume, name: {en: volume inside cover 4, uk: внутрішній об’єм кришки 4, ru: внутренний объём крышки 4}}
  F4:  {is: pressure-force, signed: true, name: {en: force on cover 4, uk: сила тиску на кришку 4, ru: сила давления на крышку 4}}

  # The lines
  Q:
    is: flow-rate
    name: {en: required flow rate, uk: потрібна витрата, ru: требуемый расход}
    draw: [4.0 .. 14.0 step 0.5, 15 .. 28 step 1, 30 .. 46 step 2]
  p_t:
    is: gauge-pressure
    symbol: {en: p_t, uk: p_н, ru: p_н}
    name: {en: gauge pressure in tank 2, uk: надлишковий тиск у резервуарі 2, ru: избыточное давление в резервуаре 2}
    unit: [kPa, kgf/cm^2]
    draw: 20 .. 200 step 10
  h_s:
    is: height
    symbol: {en: h_s, uk: h_в, ru: h_в}
    signed: true
    name:
      en: height of the pump’s axis above the level in tank 1 (negative if below)
      uk: висота осі насоса над рівнем у резервуарі 1 (нижче за рівень — зі знаком мінус)
      ru: высота оси насоса над уровнем в резервуаре 1 (ниже уровня — со знаком минус)
    draw: {when ask == suction: 3.0 .. 5.5 step 0.1, when ask == design: [-6.5 .. -5.2 step 0.1, 2.0 .. 5.0 step 0.1]}
  h3:  {is: height, name: {en: delivery lift, uk: висота нагнітання, ru: высота нагнетания}, draw: 8 .. 18 step 1}
  l_s:
    is: pipe-length
    symbol: {en: l_s, uk: l_в, ru: l_в}
    name: {en: length of the suction line, uk: довжина всмоктувального трубопроводу, ru: длина всасывающего трубопровода}
    draw: {when ask != gauges: 14 .. 30 step 1}
  l1:  {is: pipe-length, name: {en: length of the first part, uk: довжина першої ділянки, ru: длина первого участка}, draw: 28 .. 50 step 1}
  l2:  {is: pipe-length, name: {en: length of the second part, uk: довжина другої ділянки, ru: длина второго участка}, draw: 20 .. 40 step 1}
  u1:  {is: system-allowed-velocity, draw: 2.0 .. 3.5 step 0.1}
  m:   {symbol: m, name: {en: least ratio of the bores, uk: найменше відношення діаметрів, ru: наименьшее отношение диаметров}, draw: 1.1 .. 1.7 step 0.1}
  k:   {is: roughness, lookup: steel.k}
  zeta_in: {is: system-zeta-entry, draw: 0.5}
  zeta_f:  {is: system-zeta-filter, lookup: filter.zeta}
  zeta_v:   {is: pipeline-valve-coefficient}
  zeta_b:   {is: system-zeta-bend, draw: 0.3}
  zeta_out: {is: system-zeta-exit, draw: 1}
  beta:
    symbol: β
    name: {en: diameter ratio of the meter, uk: відносний діаметр звуження, ru: относительный диаметр сужения}
    draw: [0.60, 0.65, 0.70]
  mu:  {is: discharge-coefficient, lookup: meter.mu}
  psi:
    symbol: ψ
    name: {en: share of the meter’s pressure difference that is lost, uk: частка втрат у перепаді тиску, ru: доля потерь в перепаде давления}
    lookup: meter.psi(beta)
  zeta_m:
    symbol: {en: ζ_m, uk: ζ_вим, ru: ζ_р}
    name: {en: loss coefficient of the meter, uk: коефіцієнт опору витратоміра, ru: коэффициент сопротивления расходомера}
  e1:    {is: system-least-bore}
  d_s:
    is: bore
    symbol: {en: d_s, uk: d_в, ru: d_в}
    name: {en: bore of the suction line, uk: діаметр всмоктувального трубопроводу, ru: диаметр всасывающего трубопровода}
    draw: {when ask != design: [82, 100, 125, 150]}
  d_min:
    is: bore
    symbol: d_min
    name: {en: least allowed suction bore, uk: найменший допустимий діаметр всмоктування, ru: наименьший допустимый диаметр всасывания}
    draw: {when ask == design: [45, 55, 60, 75]}
  p_min:
    is: gauge-pressure
    symbol: p_min
    name:
      en: least allowed gauge pressure at the pump’s inlet
      uk: найменший допустимий надлишковий тиск на вході в насос
      ru: наименьшее допустимое избыточное давление на входе в насос
    draw: {when ask == design: [-60 .. -24 step 2, 10 .. 30 step 2]}
  e_s:
    is: system-least-bore
    symbol: d′
    name:
      en: suction bore that gives the least allowed pressure
      uk: розрахунковий діаметр всмоктування за найменшого допустимого тиску
      ru: расчётный диаметр всасывания при наименьшем допустимом давлении
    within: 10 .. 400
    guess: 100
  v_e:   {is: mean-velocity, symbol: v′}
  Re_e:  {is: reynolds-number, symbol: Re′}
  lam_e: {is: friction-factor, symbol: λ′}
  loss_e: {is: head-loss, symbol: Δh′}
  zeta_s:
    is: loss-coefficient-sum
    symbol: {en: Σζ_s, uk: Σζ_в, ru: Σζ_в}
    name: {en: sum of the suction line’s loss coefficients, uk: сума коефіцієнтів опорів на всмоктуванні, ru: сумма коэффициентов сопротивлений на всасывании}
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
    tolerance: [2 %, 1 kPa]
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
  H_I:   {is: system-first-head}
  H_II:  {is: system-second-head}
  H_III: {is: system-third-head}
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

  zeta_s: {when ask != gauges: zeta_s = zeta_in + zeta_f + 2 * zeta_b}
  continuity 6: {when ask == design: v_e = 4 * Q / (pi * e_s^2)}
  Re_e: {when ask == design: Re_e = v_e * e_s / nu}
  lam_e: {when ask == design: "lam_e = friction(Re_e, k / e_s)"}
  darcy-weisbach 3: {when ask == design: loss_e = (lam_e * l_s / e_s + zeta_s) * v_e^2 / (2 * g)}
  bernoulli 3: {when ask == design: p_min = p0 - rho * g * (h_s + v_e^2 / (2 * g) + loss_e)}
  d_s: {when ask == design: "d_s = pipes.bore(max(e_s, d_min))"}

  continuity 3: v_s = 4 * Q / (pi * d_s^2)
  Re_s: {when ask != gauges: Re_s = v_s * d_s / nu}
  lam_s: {when ask != gauges: "lam_s = friction(Re_s, k / d_s)"}
  darcy-weisbach 0: {when ask != gauges: loss_s = (lam_s * l_s / d_s + zeta_s) * v_s^2 / (2 * g)}
  bernoulli 1: {when ask != gauges: p_in = p0 - rho * g * (h_s + v_s^2 / (2 * g) + loss_s)}

  continuity 4: v1 = 4 * Q / (pi * d1^2)
  Re1: Re1 = v1 * d1 / nu
  lam1: lam1 = friction(Re1, k / d1)
  continuity 5: v2 = 4 * Q / (pi * d2^2)
  Re2: Re2 = v2 * d2 / nu
  lam2: lam2 = friction(Re2, k / d2)
  zeta_v: zeta_v = valve.zeta(d1)
  zeta_m: zeta_m = psi * (1 - beta^4) / (mu^2 * beta^4)
  darcy-weisbach 1: loss1 = (lam1 * l1 / d1 + zeta_v + zeta_m + 2 * zeta_b) * v1^2 / (2 * g)
  darcy-weisbach 2: loss2 = (v1 - v2)^2 / (2 * g) + (lam2 * l2 / d2 + zeta_out) * v2^2 / (2 * g)
  loss_d: loss_d = loss1 + loss2
  bernoulli 2: p_m = p_t + rho * g * (h3 + loss_d - v1^2 / (2 * g))

  H:
    caption: {en: as the gain of total head across the pump, uk: як приріст повного напору в насосі, ru: как приращение полного напора в насосе}
    use: H = (p_m - p_in) / (rho * g) + (v1^2 - v_s^2) / (2 * g)
  pump-curve 1: H_I = size.head1(Q)
  pump-curve 2: H_II = size.head2(Q)
  pump-curve 3: H_III = size.head3(Q)
  pump:
    caption: system-enough-head
    when H <= H_I: pump = one
    when H <= H_II: pump = two
    when H <= H_III: pump = three
  H_p:
    when pump == one: H_p = H_I
    when pump == two: H_p = H_II
    otherwise: H_p = H_III
  pump-efficiency-curve:
    when pump == one: eta = size.efficiency1(Q)
    when pump == two: eta = size.efficiency2(Q)
    otherwise: eta = size.efficiency3(Q)
  pump-power: N = rho * g * Q * H_p / eta

explain:
  - before: hydrostatics 2
    say:
      en: The liquid’s surface is a level of equal pressure, that of the gas. Below it the pressure grows linearly, so the diagram,
        drawn here without the covers, follows from its values at the surface and on the bottom.
      uk: Поверхня рідини є поверхнею рівного тиску, що дорівнює тиску газу. Нижче тиск зростає лінійно, тому епюру (кришки на ній
        не показано) будуємо за його значеннями на поверхні та на дні.
      ru: Поверхность жидкости является поверхностью равного давления, равного давлению газа. Ниже давление растёт линейно, поэтому
        эпюру (крышки на ней не показаны) строим по его значениям на поверхности и на дне.
  - before: liquid-weight
    say:
      en: The horizontal forces on cover 4 cancel by symmetry. The vertical one is the force on its opening plus the weight of the liquid in it.
      uk: Горизонтальні сили на кришці 4 взаємно зрівноважуються. Вертикальна дорівнює силі тиску на площу отвору плюс вага рідини в кришці.
      ru: Горизонтальные силы на крышке 4 взаимно уравновешиваются. Вертикальная равна силе давления на площадь отверстия плюс вес жидкости в крышке.
  - before: bernoulli 3
    say: system-suction-sections
    law: bernoulli
    sections: [I, II]
    where:
      - z1 = 0: on-datum
      - p1 = p0
      - v1 ≈ 0: large-tank
      - z2 = h_s
      - p2 = p_min: {en: at the narrowest bore that will do, uk: за найменшого придатного діаметра, ru: при наименьшем пригодном диаметре}
      - v2 = v_e
      - alpha2 = 1: pump-as-stated
      - h_w = loss_e
  - before: bernoulli 1
    when: ask == design
    say:
      en: The chosen pipe is wider, so write the same equation again with its own velocity and loss.
      uk: Обрана труба ширша, тому записуємо те саме рівняння ще раз, зі швидкістю та втратами в ній.
      ru: Выбранная труба шире, поэтому записываем то же уравнение ещё раз, со скоростью и потерями в ней.
  - before: bernoulli 1
    when: ask == suction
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
  - {before: pump-curve 1, say: pump-weakest}

possible:
  - h1 <= h2  # equal for a cover in the bottom
  - p_atm + p_in > liquid.vapour(T)
  - when curved == frustum: d_e < d_k
  - size.least <= Q <= size.most  # the charts suit the flow

require:
  - h2 >= h1 + 0.6 m  # cover 3 lies between the surface and the bottom
  - p_c >= 4 kPa  # and is pressed outwards
  - when ask != gauges: l_s >= abs(h_s) + h2 + 4 m
  - l1 >= h3 + 6 m
  - d_s >= d1 and 0.7 m/s <= v_s <= 3.5 m/s
  - when ask != gauges: Re_s >= 4000
  - Re2 >= 4000
  - v1 / beta^2 <= 10 m/s
  - abs(p_in) >= 10 kPa and abs(p_in - p0) >= 15 kPa
  - H >= 0.62 * H_p
  - (p_atm + p_in - liquid.vapour(T)) / (rho * g) >= 1.3 * size.npsh(Q)  # no cavitation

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
      - title: &suction {en: Suction line, uk: Всмоктувальний трубопровід, ru: Всасывающий трубопровод}
        find: [p_in]
      - *delivery
      - *pump
  design:
    stages: [*tank, {title: *suction, find: [d_s, p_in]}, *delivery, *pump]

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
  - group:
      when: ask == gauges or h_s >= 0
      parts: &supply  # tank 1
        - liquid: {when: "curved in [hemisphere, trough]", path: [[-1.6, 0], [1.5, 0], {to: [3.9, 0], through: [2.7, -1.2]}, [5.4, 0], [5.4, 4], [-1.6, 4]]}
        - liquid: {when: curved == cone, path: [[-1.6, 0], [1.5, 0], [2.7, -1.4], [3.9, 0], [5.4, 0], [5.4, 4], [-1.6, 4]]}
        - liquid: {when: curved == frustum, path: [[-1.6, 0], [1.5, 0], [2.2, -1.4], [3.2, -1.4], [3.9, 0], [5.4, 0], [5.4, 4], [-1.6, 4]]}
        - wall: {path: [[1.5, 0], [-1.6, 0], [-1.6, 5.2], [5.4, 5.2], [5.4, 0], [3.9, 0]]}
        - level: {at: [2.7, 4]}
        - gauge: {at: [2.7, 5.2], vacuum: p0 < 0, label: p0}
        - dimension: {from: [4.5, 0], to: [4.5, 4], label: h2}
        - group:
            when: h1 < h2
            parts:
              - dimension: {from: [-1.6, 1.7], to: [-0.7, 4], x: -0.7, label: h1, side: right}
              - point: {at: [-1.6, 1.7], label: C, side: left, nudge: [-0.4, 0]}
              - plate: {when: flat != triangle, path: [[-1.6, 0.8], [-1.6, 2.6]]}
              - plate: {when: flat == triangle, path: [[-1.6, 1.1], [-1.6, 2.9]]}
              - label: {at: [-2.5, 3.9], text: "3", to: [-1.6, 2.4]}
        - group:
            when: h1 == h2
            parts:
              - plate: {path: [[-1.2, 0], [0.6, 0]]}
              - label: {at: [-1.4, -1.3], text: "3", to: [-0.5, 0]}
        - face: {when: flat == circle, at: [-4.6, 1.7], shape: circle, height: 1.8, along: D}
        - face: {when: flat == rectangle, at: [-4.6, 1.7], shape: rectangle, height: 1.8, width: 1.6, along: a, across: b}
        - face: {when: flat == triangle, at: [-4.6, 2], shape: triangle, height: 1.8, width: 1.6, along: a, across: b}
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
        - label: {at: [-2.6, 5.7], text: "1", to: [-1.6, 4.7]}
        - label: {at: [0.8, -1.3], text: "4", to: [1.85, -0.6]}
        - label: {only: solution, at: [0.9, 4.5], text: I–I}
  - group: {when: ask != gauges and h_s < 0, shift: [0, 8.6], parts: *supply}
  - group:
      when: ask == gauges or h_s >= 0
      parts:
        - pipe: {id: s, path: [[5.4, 0.8], [9, 0.8], [9, 6], [12.4, 6]], width: 0.55}
        - filter: {on: s, at: [7.2, 0.8]}
        - label: {at: [7.9, -0.9], text: "5", to: [7.35, 0.45]}
        - label: {when: ask != gauges, at: [10.4, 2.4], text: [l_s, d_s]}
        - label: {when: ask == gauges, at: [10, 2.4], text: d_s}
        - gauge: {on: s, at: [10.3, 6], direction: up, vacuum: yes, label: p_in, side: above}
        - line: {when: ask != gauges, path: [[6.6, 6], [8.6, 6]], style: axis}
        - dimension: {when: ask != gauges, from: [5.4, 4], to: [7, 6], x: 7, label: h_s}
  - group:
      when: ask != gauges and h_s < 0
      parts:
        - pipe: {id: f, path: [[5.4, 9.4], [9, 9.4], [9, 6], [12.4, 6]], width: 0.55}
        - filter: {on: f, at: [7.5, 9.4]}
        - label: {at: [8.6, 11], text: "5", to: [7.65, 9.75]}
        - label: {at: [8.2, 5], text: [l_s, d_s]}
        - gauge: {on: f, at: [10.5, 6], direction: up, vacuum: p_in < 0, label: p_in, side: above}
        - line: {path: [[5.8, 6], [8.6, 6]], style: axis}
        - dimension: {from: [5.4, 12.6], to: [6.2, 6], x: 6.2, label: {en: "−h_s", uk: "−h_в", ru: "−h_в"}, side: right, nudge: [0, 10]}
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
  - label: {at: [24, 13.6], text: "2", to: [25, 12.8]}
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
        - curve: {y: size.head1(Q), to: size.end, label: {en: No. 1, uk: № 1, ru: № 1}}
        - curve: {y: size.head2(Q), to: size.end, label: {en: No. 2, uk: № 2, ru: № 2}, style: dashed}
        - curve: {y: size.head3(Q), to: size.end, label: {en: No. 3, uk: № 3, ru: № 3}, style: axis}
        - point: {only: solution, at: [Q, H], label: {text: A}}
        - point: {only: solution, at: [Q, H_p]}
  - chart:
      height: 85
      x: {quantity: Q}
      y: {quantity: eta, from: 40, to: 90}
      parts:
        - curve: {y: size.efficiency1(Q), to: size.end, label: {en: No. 1, uk: № 1, ru: № 1}}
        - curve: {y: size.efficiency2(Q), to: size.end, label: {en: No. 2, uk: № 2, ru: № 2}, style: dashed}
        - curve: {y: size.efficiency3(Q), to: size.end, label: {en: No. 3, uk: № 3, ru: № 3}, style: axis}
        - point: {only: solution, at: [Q, eta]}
