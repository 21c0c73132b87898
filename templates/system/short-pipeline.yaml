format: 1
id: system-short-pipeline
title: {en: Design of a short pipeline, uk: Гідравлічний розрахунок короткого трубопроводу, ru: Гидравлический расчёт короткого трубопровода}
text:
  - when: source == gauge
    en: A straight, rising pipeline carries {{ liquid }} from a section with a pressure gauge into a large closed tank.
    uk: Прямим висхідним трубопроводом {{ liquid }} надходить від перерізу з манометром у великий закритий бак.
    ru: По прямому восходящему трубопроводу {{ liquid }} поступает от сечения с манометром в большой закрытый бак.
  - when: source == tank
    en: A level pipeline carries {{ liquid }} from a large pressure tank into a large closed tank.
    uk: Горизонтальним трубопроводом {{ liquid }} надходить із великого напірного резервуара у великий закритий бак.
    ru: По горизонтальному трубопроводу {{ liquid }} поступает из большого напорного резервуара в большой закрытый бак.
  - en: The pipeline is of {{ steel }}. Pipe 1 narrows {{ joint }} into pipe 2, which has a {{ filter }} 3 and a {{ valve }} 4. Find the bore
      $e2$ that gives the velocity $u$, and choose the smallest standard bores $d2 >= e2$ and $d1 >= m * e2$.
    uk: Трубопровід змонтовано з {{ steel.gen }}. Труба 1 переходить {{ joint }} у трубу 2, яка має {{ filter.acc }} 3 і {{ valve.acc }} 4.
      Знайти діаметр $e2$, за якого швидкість дорівнює $u$, та обрати найменші стандартні внутрішні діаметри $d2 >= e2$ і $d1 >= m * e2$.
    ru: Трубопровод смонтирован из {{ steel.gen }}. Труба 1 переходит {{ joint }} в трубу 2, которая имеет {{ filter.acc }} 3 и {{ valve.acc }} 4.
      Найти диаметр $e2$, при котором скорость равна $u$, и выбрать наименьшие стандартные внутренние диаметры $d2 >= e2$ и $d1 >= m * e2$.
  - when: joint == cone
    en: The cone, of full angle $beta$, has $zeta_c = lam2 / (8 * sin(0.5 * beta)) * (1 - (d2 / d1)^4)$; use its length only to find that angle.
    uk: Для конфузора з повним кутом $beta$ прийняти $zeta_c = lam2 / (8 * sin(0.5 * beta)) * (1 - (d2 / d1)^4)$; довжину конфузора використати лише для обчислення цього кута.
    ru: Для конфузора с полным углом $beta$ принять $zeta_c = lam2 / (8 * sin(0.5 * beta)) * (1 - (d2 / d1)^4)$; длину конфузора использовать только для вычисления этого угла.
  - when: joint == step
    en: The contraction has $zeta_c = 0.5 * (1 - (d2 / d1)^2)$.
    uk: Для звуження прийняти $zeta_c = 0.5 * (1 - (d2 / d1)^2)$.
    ru: Для сужения принять $zeta_c = 0.5 * (1 - (d2 / d1)^2)$.
  - en: The coefficient $zeta_c$ refers to $v2$, and each of the others to the velocity in its own pipe. The kinetic-energy coefficient α is 2
      in laminar flow and 1 in turbulent flow, and the exit’s loss coefficient is $alpha2$ (α of pipe 2). Measure all heads in gauge pressure, from
      the level of the axis at the start of pipe 1. Draw the energy and piezometric lines. Check each pipe’s wall, of thickness δ, at
      its greatest pressure; the allowed stress is $sigma_a = 0.4 * sigma_u$.
    uk: Коефіцієнт $zeta_c$ віднесено до $v2$, решту — до швидкості у своїй трубі. Коефіцієнт Коріоліса α дорівнює 2 за ламінарного режиму
      та 1 за турбулентного, коефіцієнт опору виходу дорівнює $alpha2$ (α труби 2). Усі напори визначати за надлишковим тиском і відлічувати від
      рівня осі на початку труби 1. Побудувати напірну та п’єзометричну лінії. Перевірити міцність стінки кожної труби (товщина δ) за
      найбільшого тиску в ній; допустиме напруження $sigma_a = 0.4 * sigma_u$.
    ru: Коэффициент $zeta_c$ отнесён к $v2$, остальные — к скорости в своей трубе. Коэффициент Кориолиса α равен 2 при ламинарном режиме
      и 1 при турбулентном, коэффициент сопротивления выхода равен $alpha2$ (α трубы 2). Все напоры определять по избыточному давлению и отсчитывать
      от уровня оси в начале трубы 1. Построить напорную и пьезометрическую линии. Проверить прочность стенки каждой трубы (толщина δ)
      при наибольшем давлении в ней; допускаемое напряжение $sigma_a = 0.4 * sigma_u$.
  - en: Draw the system curve $H1 = H_st + S1 * q^2$ for the valve’s working position 1, where its coefficient $zeta_v$ is in the table, and likewise
      for positions 2 to 5, keeping λ and α as they are at the flow $Q$.
    uk: Побудувати характеристику трубопроводу $H1 = H_st + S1 * q^2$ для робочого положення 1 запірного пристрою (його
      коефіцієнт опору $zeta_v$ взяти з таблиці) і так само для положень 2–5, узявши λ та α такими, як за витрати $Q$.
    ru: Построить характеристику трубопровода $H1 = H_st + S1 * q^2$ для рабочего положения 1 запорного устройства (его
      коэффициент сопротивления $zeta_v$ взять из таблицы) и так же для положений 2–5, приняв λ и α такими, как при расходе $Q$.
  - when: source == gauge
    en: Here $H1$ is the total head at the gauge, velocity head included, required for a flow $q$.
    uk: Тут $H1$ — повний напір (разом зі швидкісним) у перерізі з манометром, потрібний для довільної витрати $q$.
    ru: Здесь $H1$ — полный напор (вместе со скоростным) в сечении с манометром, необходимый для произвольного расхода $q$.
  - when: source == tank
    en: Here $H1$ is the total head in the pressure tank, the height $h1$ included, required for a flow $q$.
    uk: Тут $H1$ — повний напір у напірному резервуарі (разом із висотою $h1$), потрібний для довільної витрати $q$.
    ru: Здесь $H1$ — полный напор в напорном резервуаре (вместе с высотой $h1$), необходимый для произвольного расхода $q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12, oil-i30, oil-amg10, oil-gm50, oil-au], usual: water}
  source:
    options:
      gauge: {en: pressure gauge, uk: манометр, ru: манометр}
      tank: {en: pressure tank, uk: напірний резервуар, ru: напорный резервуар}
  joint:
    options:
      cone: {en: through a cone, uk: конічним конфузором, ru: коническим конфузором}
      step: {en: suddenly, uk: раптовим звуженням, ru: внезапным сужением}
  filter: {table: filters}
  valve:  {table: stop-valves}
  pipes:  {table: pipes, from: [seamless]}
  steel:  {table: roughness, from: [new-steel, used-steel]}
  T:   {is: temperature, draw: 10 .. 40 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  k:   {is: roughness, lookup: steel.k}
  Q:   {is: flow-rate, draw: 7 .. 35 step 1}
  u:   {is: system-allowed-velocity, name: {en: design velocity in pipe 2, uk: розрахункова швидкість у трубі 2, ru: расчётная скорость в трубе 2}, draw: 3.0 .. 6.0 step 0.5}
  m:   {symbol: m, name: {en: design ratio of the bores, uk: розрахункове відношення діаметрів, ru: расчётное отношение диаметров}, draw: 1.20 .. 1.50 step 0.05}
  l1:  {is: pipe-length, name: {en: length of pipe 1, uk: довжина труби 1, ru: длина трубы 1}, draw: 16 .. 40 step 2}
  l2:  {is: pipe-length, name: {en: length of pipe 2, uk: довжина труби 2, ru: длина трубы 2}, draw: 14 .. 30 step 2}
  l0:
    is: length
    symbol: l_0
    name:
      en: distance from the filter to the valve and from the valve to the exit
      uk: відстань від фільтра до запірного пристрою та від нього до виходу
      ru: расстояние от фильтра до запорного устройства и от него до выхода
    draw: 2 .. 5 step 1
  l_c:
    is: length
    symbol: {en: l_c, uk: l_к, ru: l_к}
    name: {en: length of the cone, uk: довжина конфузора, ru: длина конфузора}
    draw: {when joint == cone: 0.2 .. 0.9 step 0.1}
  h1:  {is: height, name: {en: height shown in the figure, uk: висота за рисунком, ru: высота по рисунку}, draw: 3 .. 10 step 1}
  h2:  {is: depth, name: {en: depth of the exit, uk: глибина занурення виходу з труби, ru: глубина погружения выхода из трубы}, draw: 2 .. 6 step 0.5}
  p_t:
    is: gauge-pressure
    symbol: {en: p_t, uk: p_б, ru: p_б}
    name:
      en: gauge pressure in the receiving tank (negative for a vacuum)
      uk: надлишковий тиск у баку (вакуум — зі знаком мінус)
      ru: избыточное давление в баке (вакуум — со знаком минус)
    draw: [-25 .. -15 step 5, 15 .. 50 step 5]
  sigma_u:
    symbol: {en: σ_u, uk: σ_в, ru: σ_в}
    unit: MPa
    name: {en: tensile strength of the steel, uk: границя міцності сталі, ru: предел прочности стали}
    draw: 343
  zeta_in: {is: system-zeta-entry, draw: {when source == tank: 0.5}}
  zeta_f:  {is: system-zeta-filter, lookup: filter.zeta}
  zeta_v:  {is: pipeline-valve-coefficient}
  zeta2:   {symbol: {en: ζ_v2, uk: ζ_з2, ru: ζ_з2}, name: {en: loss coefficient in position 2, uk: коефіцієнт опору в положенні 2, ru: коэффициент сопротивления в положении 2}, lookup: valve.zeta2}
  zeta3:   {symbol: {en: ζ_v3, uk: ζ_з3, ru: ζ_з3}, name: {en: loss coefficient in position 3, uk: коефіцієнт опору в положенні 3, ru: коэффициент сопротивления в положении 3}, lookup: valve.zeta3}
  zeta4:   {symbol: {en: ζ_v4, uk: ζ_з4, ru: ζ_з4}, name: {en: loss coefficient in position 4, uk: коефіцієнт опору в положенні 4, ru: коэффициент сопротивления в положении 4}, lookup: valve.zeta4}
  zeta5:   {symbol: {en: ζ_v5, uk: ζ_з5, ru: ζ_з5}, name: {en: loss coefficient in position 5, uk: коефіцієнт опору в положенні 5, ru: коэффициент сопротивления в положении 5}, lookup: valve.zeta5}

  # The pipes and the losses
  e2:     {is: system-least-bore}
  d1:     {is: bore, name: {en: bore of pipe 1, uk: діаметр труби 1, ru: диаметр трубы 1}}
  d2:     {is: bore, name: {en: bore of pipe 2, uk: діаметр труби 2, ru: диаметр трубы 2}}
  v1:     {is: mean-velocity}
  v2:     {is: mean-velocity}
  Re1:    {is: reynolds-number}
  Re2:    {is: reynolds-number}
  lam1:   {is: friction-factor}
  lam2:   {is: friction-factor}
  alpha1: {is: pipeline-coriolis}
  alpha2: {is: pipeline-coriolis}
  beta:   {is: angle, symbol: β, name: {en: angle of the cone, uk: кут конусності, ru: угол конусности}}
  zeta_c:
    is: loss-coefficient
    symbol: {en: ζ_c, uk: ζ_зв, ru: ζ_суж}
    name: {en: loss coefficient of the narrowing, uk: коефіцієнт опору звуження, ru: коэффициент сопротивления сужения}
  h_in:  {is: head-loss, symbol: {en: Δh_in, uk: Δh_вх, ru: Δh_вх}, name: {en: loss at the entry, uk: втрати напору на вході, ru: потери напора на входе}}
  loss1: {is: head-loss, symbol: Δh_1, name: {en: friction loss in pipe 1, uk: втрати по довжині труби 1, ru: потери по длине трубы 1}}
  h_c:   {is: head-loss, symbol: {en: Δh_c, uk: Δh_зв, ru: Δh_суж}, name: {en: loss in the narrowing, uk: втрати напору на звуженні, ru: потери напора на сужении}}
  loss2: {is: head-loss, symbol: Δh_2, name: {en: friction loss in pipe 2, uk: втрати по довжині труби 2, ru: потери по длине трубы 2}}
  h_f:   {is: head-loss, symbol: {en: Δh_f, uk: Δh_ф, ru: Δh_ф}, name: {en: loss in the filter, uk: втрати напору у фільтрі, ru: потери напора в фильтре}}
  h_v:   {is: head-loss, symbol: {en: Δh_v, uk: Δh_з, ru: Δh_з}, name: {en: loss in the valve, uk: втрати напору в запірному пристрої, ru: потери напора в запорном устройстве}}
  h_out: {is: head-loss, symbol: {en: Δh_out, uk: Δh_вих, ru: Δh_вых}, name: {en: loss at the exit, uk: втрати напору на виході, ru: потери напора на выходе}}
  h_loss:
    is: head-loss
    name: {en: total head loss including the exit, uk: сумарні втрати напору з урахуванням втрат на вихід, ru: суммарные потери напора с учётом потерь на выход}
  p_m: {is: gauge-reading, signed: true, name: {en: required reading of the supply’s gauge, uk: потрібний показ манометра на вході в систему, ru: требуемое показание манометра на входе в систему}}

  # The lines and the walls
  E:   {is: pipeline-total-head, symbol: H_0, name: {en: total head in section A–A, uk: повний напір у перерізі A–A, ru: полный напор в сечении A–A}}
  y2:
    is: pipeline-piezometric-head
    symbol: {en: H_p2, uk: H_п2, ru: H_п2}
    name: {en: piezometric head at the start of pipe 2, uk: п’єзометричний напір на початку труби 2, ru: пьезометрический напор в начале трубы 2}
  y3:
    is: pipeline-piezometric-head
    symbol: {en: H_p3, uk: H_п3, ru: H_п3}
    name: {en: piezometric head just before the filter, uk: п’єзометричний напір перед фільтром, ru: пьезометрический напор перед фильтром}
  p1:     {is: gauge-pressure, name: {en: greatest pressure in pipe 1, uk: найбільший тиск у трубі 1, ru: наибольшее давление в трубе 1}}
  p2:     {is: gauge-pressure, name: {en: greatest pressure in pipe 2, uk: найбільший тиск у трубі 2, ru: наибольшее давление в трубе 2}}
  delta1: {symbol: δ_1, unit: mm, name: {en: wall thickness of pipe 1, uk: товщина стінки труби 1, ru: толщина стенки трубы 1}}
  delta2: {symbol: δ_2, unit: mm, name: {en: wall thickness of pipe 2, uk: товщина стінки труби 2, ru: толщина стенки трубы 2}}
  sigma1: {symbol: σ_1, unit: MPa, name: {en: stress in the wall of pipe 1, uk: напруження в стінці труби 1, ru: напряжение в стенке трубы 1}}
  sigma2: {symbol: σ_2, unit: MPa, name: {en: stress in the wall of pipe 2, uk: напруження в стінці труби 2, ru: напряжение в стенке трубы 2}}
  sigma_a: {symbol: "[σ]", unit: MPa, name: {en: allowed stress, uk: допустиме напруження, ru: допускаемое напряжение}}
  K:
    symbol: K
    name: {en: "margin of strength: [σ] over the greater stress", uk: "запас міцності: відношення [σ] до більшого з напружень", ru: "запас прочности: отношение [σ] к большему из напряжений"}

  # The system curves
  H_st: {is: pipeline-piezometric-head, symbol: {en: H_st, uk: H_ст, ru: H_ст}, name: {en: static head, uk: статичний напір, ru: статический напор}, tolerance: [2 %, 0.02 m]}
  q:  {is: flow-rate, symbol: q}
  S1: {is: system-resistance, symbol: S_1, name: {en: resistance in position 1, uk: опір у положенні 1, ru: сопротивление в положении 1}}
  S2: {is: system-resistance, symbol: S_2, name: {en: resistance in position 2, uk: опір у положенні 2, ru: сопротивление в положении 2}}
  S3: {is: system-resistance, symbol: S_3, name: {en: resistance in position 3, uk: опір у положенні 3, ru: сопротивление в положении 3}}
  S4: {is: system-resistance, symbol: S_4, name: {en: resistance in position 4, uk: опір у положенні 4, ru: сопротивление в положении 4}}
  S5: {is: system-resistance, symbol: S_5, name: {en: resistance in position 5, uk: опір у положенні 5, ru: сопротивление в положении 5}}
  H1: {is: pipeline-required-head, symbol: H_1}
  H2: {is: pipeline-required-head, symbol: H_2}
  H3: {is: pipeline-required-head, symbol: H_3}
  H4: {is: pipeline-required-head, symbol: H_4}
  H5: {is: pipeline-required-head, symbol: H_5}

equations:
  continuity: e2 = sqrt(4 * Q / (pi * u))
  d2: d2 = pipes.bore(e2)
  d1: d1 = pipes.bore(m * e2)
  continuity 1: v1 = 4 * Q / (pi * d1^2)
  continuity 2: v2 = 4 * Q / (pi * d2^2)
  Re1: Re1 = v1 * d1 / nu
  Re2: Re2 = v2 * d2 / nu
  lam1: lam1 = friction(Re1, k / d1)
  lam2: lam2 = friction(Re2, k / d2)
  alpha1: {when Re1 <= Re_cr: alpha1 = 2, otherwise: alpha1 = 1}
  alpha2: {when Re2 <= Re_cr: alpha2 = 2, otherwise: alpha2 = 1}
  beta: {when joint == cone: beta = 2 * atan((d1 - d2) / (2 * l_c))}
  zeta_c:
    when joint == step: zeta_c = 0.5 * (1 - (d2 / d1)^2)
    when d1 == d2: zeta_c = 0
    otherwise: zeta_c = lam2 / (8 * sin(beta / 2)) * (1 - (d2 / d1)^4)
  zeta_v: zeta_v = valve.zeta(d2)

  pipeline-weisbach 1: {when source == tank: h_in = zeta_in * v1^2 / (2 * g)}
  darcy-weisbach 1: loss1 = lam1 * l1 / d1 * v1^2 / (2 * g)
  pipeline-weisbach 2: h_c = zeta_c * v2^2 / (2 * g)
  darcy-weisbach 2: loss2 = lam2 * l2 / d2 * v2^2 / (2 * g)
  pipeline-weisbach 3: h_f = zeta_f * v2^2 / (2 * g)
  pipeline-weisbach 4: h_v = zeta_v * v2^2 / (2 * g)
  h_out:
    caption: {en: as the whole velocity head is lost in the tank, uk: оскільки в баку втрачається весь швидкісний напір, ru: так как в баке теряется весь скоростной напор}
    use: h_out = alpha2 * v2^2 / (2 * g)
  h_loss:
    when source == tank: h_loss = h_in + loss1 + h_c + loss2 + h_f + h_v + h_out
    otherwise: h_loss = loss1 + h_c + loss2 + h_f + h_v + h_out
  bernoulli:
    when source == tank: p_m = p_t + rho * g * (h2 - h1 + h_loss)
    otherwise: p_m = p_t + rho * g * (h1 + h2 + h_loss - alpha1 * v1^2 / (2 * g))

  E:
    when source == tank: E = h1 + p_m / (rho * g)
    otherwise: E = p_m / (rho * g) + alpha1 * v1^2 / (2 * g)
  y2:
    when source == tank: y2 = E - h_in - loss1 - h_c - alpha2 * v2^2 / (2 * g)
    otherwise: y2 = E - loss1 - h_c - alpha2 * v2^2 / (2 * g)
  y3: y3 = y2 - loss2 * (l2 - 2 * l0) / l2

  p1:
    when source == tank: p1 = rho * g * (E - h_in - alpha1 * v1^2 / (2 * g))
    otherwise: p1 = p_m
  p2:
    when source == tank: p2 = rho * g * y2
    otherwise: p2 = rho * g * (y2 - h1 * l1 / (l1 + l2))
  delta1: delta1 = pipes.wall(d1)
  delta2: delta2 = pipes.wall(d2)
  sigma1: sigma1 = p1 * d1 / (2 * delta1)
  sigma2: sigma2 = p2 * d2 / (2 * delta2)
  sigma_a: sigma_a = 0.4 * sigma_u
  K: K = sigma_a / max(sigma1, sigma2)

  H_st:
    when source == tank: H_st = h2 + p_t / (rho * g)
    otherwise: H_st = h1 + h2 + p_t / (rho * g)
  S1: S1 = h_loss / Q^2
  S2: S2 = S1 + 8 * (zeta2 - zeta_v) / (g * pi^2 * d2^4)
  S3: S3 = S1 + 8 * (zeta3 - zeta_v) / (g * pi^2 * d2^4)
  S4: S4 = S1 + 8 * (zeta4 - zeta_v) / (g * pi^2 * d2^4)
  S5: S5 = S1 + 8 * (zeta5 - zeta_v) / (g * pi^2 * d2^4)
  q: q = Q
  system-curve 1: H1 = H_st + S1 * q^2
  system-curve 2: H2 = H_st + S2 * q^2
  system-curve 3: H3 = H_st + S3 * q^2
  system-curve 4: H4 = H_st + S4 * q^2
  system-curve 5: H5 = H_st + S5 * q^2

explain:
  - before: bernoulli
    when: source == gauge
    say:
      en: Take section A–A at the pressure gauge, section B–B at the surface in the tank, and the datum 0–0 through the centre of section A–A.
      uk: Переріз A–A проведемо біля манометра на трубі, переріз B–B — по вільній поверхні в баку, а площину порівняння 0–0 — через центр перерізу A–A.
      ru: Сечение A–A проведём у манометра на трубе, сечение B–B — по свободной поверхности в баке, а плоскость сравнения 0–0 — через центр сечения A–A.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = 0: on-datum
      - z2 = h1 + h2
      - p1 = p_m
      - p2 = p_t
      - alpha1 = alpha1
      - v1 = v1
      - v2 ≈ 0: large-tank
      - h_w = h_loss: pipeline-with-exit
  - before: bernoulli
    when: source == tank
    say:
      en: Take sections A–A and B–B at the surfaces in the two tanks, and the datum 0–0 on the pipeline’s axis.
      uk: Перерізи A–A і B–B проведемо по вільних поверхнях у резервуарі та в баку, а площину порівняння 0–0 — по осі трубопроводу.
      ru: Сечения A–A и B–B проведём по свободным поверхностям в резервуаре и в баке, а плоскость сравнения 0–0 — по оси трубопровода.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = h1
      - z2 = h2
      - p1 = p_m
      - p2 = p_t
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = h_loss: pipeline-with-exit
  - before: E
    say:
      en: The energy line starts at the total head in section A–A and falls by each loss in turn. The piezometric line lies below it by the velocity head.
      uk: Напірна лінія починається з повного напору в перерізі A–A і знижується по черзі на кожну з втрат. П’єзометрична лінія лежить нижче за неї на швидкісний напір.
      ru: Напорная линия начинается с полного напора в сечении A–A и снижается поочерёдно на каждую из потерь. Пьезометрическая линия лежит ниже неё на скоростной напор.
  - before: p1
    say:
      en: The pressure head is the height of the piezometric line above the axis. It falls along each pipe, so the pressure is greatest at the pipe’s start.
      uk: Тиск визначається висотою п’єзометричної лінії над віссю труби. Уздовж кожної труби вона зменшується, тому найбільший тиск — на початку труби.
      ru: Давление определяется высотой пьезометрической линии над осью трубы. Вдоль каждой трубы она уменьшается, поэтому наибольшее давление — в начале трубы.
  - before: S1
    say:
      en: With λ and α fixed, every loss is proportional to the square of the flow. Closing the valve changes only its own term.
      uk: За сталих λ та α усі втрати пропорційні квадрату витрати. Прикриття запірного пристрою змінює лише його доданок.
      ru: При постоянных λ и α все потери пропорциональны квадрату расхода. Прикрытие запорного устройства меняет только его слагаемое.

assume:
  - that: sigma1 <= sigma_a
    so: {en: pipe 1 is strong enough, uk: міцність труби 1 забезпечено, ru: прочность трубы 1 обеспечена}
  - that: sigma2 <= sigma_a
    so: {en: pipe 2 is strong enough, uk: міцність труби 2 забезпечено, ru: прочность трубы 2 обеспечена}

possible:
  - m >= 1
  - 2 * l0 <= l2
  - when source == gauge: h1 <= l1 + l2
  - p_atm + p_t > liquid.vapour(T)

require:
  - d1 > d2
  - 2.5 m/s <= v2
  - Re1 <= 2000 or Re1 >= 3000
  - Re2 <= 2000 or Re2 >= 3000
  - p_m >= 40 kPa

asks:
  gauge:
    when: source == gauge
    stages: &stages
      - {title: {en: Choice of the pipes, uk: Вибір труб, ru: Выбор труб}, find: [d1, d2]}
      - {title: {en: Required pressure, uk: Потрібний тиск, ru: Требуемое давление}, find: [h_loss, p_m]}
      - {title: {en: Energy and piezometric lines, uk: Напірна та п’єзометрична лінії, ru: Напорная и пьезометрическая линии}, find: [y2, y3], charts: [1]}
      - {title: {en: Strength of the pipes, uk: Міцність труб, ru: Прочность труб}, find: [sigma1, sigma2, K]}
      - title: {en: System curves, uk: Характеристики трубопроводу, ru: Характеристики трубопровода}
        find: [H_st, S1, S2, S3, S4, S5]
        sweeps: [curves]
        charts: [2]
  tank: {when: source == tank, stages: *stages}

sweeps:
  curves:
    title: {en: Points of the system curves, uk: Точки характеристик трубопроводу, ru: Точки характеристик трубопровода}
    vary: q
    from: 0
    to: 1.2 * Q
    points: 6
    without: [q]
    show: [H1, H2, H3, H4, H5]

mistakes:
  - id: one-velocity
    instead-of: darcy-weisbach 1
    use: loss1 = lam1 * l1 / d1 * v2^2 / (2 * g)
    hint: {en: Each pipe has its own velocity., uk: У кожній трубі своя швидкість., ru: В каждой трубе своя скорость.}
  - id: no-filter
    instead-of: pipeline-weisbach 3
    use: h_f = 0 m
    hint: {en: One of the local losses is missing., uk: Не враховано одну з місцевих втрат., ru: Не учтена одна из местных потерь.}
  - id: one-wall
    instead-of: [sigma1, sigma2]
    use: [sigma1 = p1 * d1 / delta1, sigma2 = p2 * d2 / delta2]
    hint:
      en: A cut along the pipe crosses its wall in two places.
      uk: Поздовжній переріз труби перетинає стінку у двох місцях.
      ru: Продольное сечение трубы пересекает стенку в двух местах.

figure:
  - size: {width: 150, height: 70}
  - group:
      when: source == gauge
      parts:  # the axis rises 1 in 5
        - pipe: {id: c, when: joint == cone, path: [[-1, -0.2], [5, 1], [6.5, 1.3], [15, 3]], width: [0.9, 0.9, 0.45, 0.45], axis: yes}
        - pipe: {id: c, when: joint == step, path: [[-1, -0.2], [6.5, 1.3], [6.5, 1.3], [15, 3]], width: [0.9, 0.9, 0.45, 0.45], axis: yes}
        - tank: {from: [15, 2], to: [18, 6.4], level: 5.2, closed: yes, mark: 17.3}
        - gauge: {at: [16.5, 6.4], vacuum: p_t < 0, label: p_t}
        - gauge: {on: c, at: [0, 0], label: p_m}
        - filter: {on: c, at: [10.6, 2.12], label: "3", side: above}
        - valve: {on: c, at: [12.8, 2.56], kind: valve, label: "4", side: above}
        - arrow: {from: [2.4, 1.5], direction: 11.3, label: Q}
        - dimension: {when: joint == cone, from: [0, 0], to: [5, 1], offset: -1.3, label: [l1, d1], side: below}
        - dimension: {when: joint == cone, from: [5, 1], to: [6.5, 1.3], offset: 1.2, label: l_c}
        - dimension: {when: joint == step, from: [0, 0], to: [6.5, 1.3], offset: -1.3, label: [l1, d1], side: below}
        - dimension: {from: [6.5, 1.3], to: [15, 3], offset: 2.3, label: [l2, d2]}
        - dimension: {from: [10.6, 2.12], to: [12.8, 2.56], offset: -1.3, label: l0}
        - dimension: {from: [12.8, 2.56], to: [15, 3], offset: -1.3, label: l0}
        - line: {path: [[-1.6, 0], [19.4, 0]], style: axis, only: ticket}
        - line: {path: [[-1.6, 0], [19.4, 0]], style: axis, only: solution, ends: "0"}
        - dimension: {from: [18.8, 0], to: [15, 3], x: 18.8, label: h1, side: right}
        - dimension: {from: [15, 3], to: [18, 5.2], x: 18.8, label: h2, side: right}
        - line: {only: solution, path: [[0.18, -0.9], [-0.16, 0.8]], style: dashed}
        - label: {only: solution, at: [-0.7, -1.2], text: A–A}
        - label: {only: solution, at: [16, 5.6], text: B–B}
  - group:
      when: source == tank
      parts:
        - pipe: {id: t, when: joint == cone, path: [[0, 0], [5, 0], [6.5, 0], [15, 0]], width: [0.9, 0.9, 0.45, 0.45], axis: yes}
        - pipe: {id: t, when: joint == step, path: [[0, 0], [6.5, 0], [6.5, 0], [15, 0]], width: [0.9, 0.9, 0.45, 0.45], axis: yes}
        - point: {id: first, at: [0, "3.6 * h1 / max(h1, h2)"], hidden: yes}
        - point: {id: second, at: [15, "3.6 * h2 / max(h1, h2)"], hidden: yes}
        - tank: {from: [-3, -1], to: [0, 4.6], level: "3.6 * h1 / max(h1, h2)", closed: yes, mark: -0.7}
        - tank: {from: [15, -1], to: [18, 4.6], level: "3.6 * h2 / max(h1, h2)", closed: yes, mark: 17.3}
        - gauge: {at: [-1.5, 4.6], label: p_m}
        - gauge: {at: [16.5, 4.6], vacuum: p_t < 0, label: p_t}
        - filter: {on: t, at: [10.6, 0], label: "3", side: above}
        - valve: {on: t, at: [12.8, 0], kind: valve, label: "4", side: above}
        - arrow: {from: [2, 1.1], direction: right, label: Q}
        - dimension: {when: joint == cone, from: [0, -0.45], to: [5, -0.45], y: -2.3, label: [l1, d1]}
        - dimension: {when: joint == cone, from: [5, -0.45], to: [6.5, -0.22], y: -2.3, label: l_c}
        - dimension: {when: joint == step, from: [0, -0.45], to: [6.5, -0.45], y: -2.3, label: [l1, d1]}
        - dimension: {from: [6.5, -0.22], to: [15, -1], y: -2.3, label: [l2, d2], nudge: [-12, 0]}
        - dimension: {from: [10.6, -0.3], to: [12.8, -0.3], y: -1.4, label: l0}
        - dimension: {from: [12.8, -0.3], to: [15, -0.3], y: -1.4, label: l0}
        - line: {path: [[-4.4, 0], [19.4, 0]], style: axis, only: ticket}
        - line: {path: [[-4.4, 0], [19.4, 0]], style: axis, only: solution, ends: "0"}
        - dimension: {from: [-3.8, 0], to: first, x: -3.8, label: h1}
        - dimension: {from: [18.8, 0], to: second, x: 18.8, label: h2, side: right}
        - label: {only: solution, at: {from: first, direction: 169, distance: 2.05}, text: A–A}
        - label: {only: solution, at: {from: second, direction: 22, distance: 1.08}, text: B–B}

charts:
  - chart:
      only: solution
      height: 80
      x: {quantity: l1, label: l}
      y: {quantity: E, label: H}
      parts:
        - line:
            label: {en: energy line, uk: напірна лінія, ru: напорная линия}
            path:
              - [0, E]
              - [0, y2 + h_out + h_c + loss1]
              - [l1, y2 + h_out + h_c]
              - [l1, y2 + h_out]
              - [l1 + l2 - 2 * l0, y3 + h_out]
              - [l1 + l2 - 2 * l0, y3 + h_out - h_f]
              - [l1 + l2 - l0, H_st + h_out + loss2 * l0 / l2 + h_v]
              - [l1 + l2 - l0, H_st + h_out + loss2 * l0 / l2]
              - [l1 + l2, H_st + h_out]
              - [l1 + l2, H_st]
        - line:
            label: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
            style: dashed
            path:
              - [0, p1 / (rho * g)]
              - [l1, p1 / (rho * g) - loss1]
              - [l1, y2]
              - [l1 + l2 - 2 * l0, y3]
              - [l1 + l2 - 2 * l0, y3 - h_f]
              - [l1 + l2 - l0, H_st + loss2 * l0 / l2 + h_v]
              - [l1 + l2 - l0, H_st + loss2 * l0 / l2]
              - [l1 + l2, H_st]
        - line: {when: source == gauge, style: axis, path: [[0, 0], [l1 + l2, h1]], label: {en: axis of the pipeline, uk: вісь трубопроводу, ru: ось трубопровода}}
  - chart:
      only: solution
      height: 75
      x: {quantity: q, to: 1.2 * Q}
      y: {quantity: H1, label: {text: H}, to: 2 * E}
      parts:
        - curve: {y: H_st + S1 * q^2, label: "1"}
        - curve: {y: H_st + S2 * q^2, label: "2", style: dashed}
        - curve: {y: H_st + S3 * q^2, label: "3"}
        - curve: {y: H_st + S4 * q^2, label: "4"}
        - curve: {y: H_st + S5 * q^2, label: "5"}
        - point: {at: [Q, E]}
