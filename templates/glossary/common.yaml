# Quantities and laws that several families share. A quantity's name is in lower case, as in a list of givens;
# a law's caption follows that name in a solution: "Mean velocity, from the continuity equation".
format: 1

quantities:
  # Liquids and gases
  temperature:
    name: {en: temperature, uk: температура, ru: температура}
    symbol: t
    unit: degC
    tolerance: 1 K
  density:
    name: {en: density of the liquid, uk: густина рідини, ru: плотность жидкости}
    symbol: ρ
    unit: kg/m^3
  kinematic-viscosity:
    name: {en: kinematic viscosity, uk: кінематична в’язкість, ru: кинематическая вязкость}
    symbol: ν
    unit: m^2/s
  vapour-pressure:
    name: {en: vapour pressure, uk: тиск насиченої пари, ru: давление насыщенного пара}
    symbol: {en: p_vap, uk: p_нп, ru: p_нп}
    unit: kPa
  gas-constant:
    name: {en: gas constant, uk: газова стала, ru: газовая постоянная}
    symbol: R
    unit: J/(kg*K)
  adiabatic-index:
    name: {en: adiabatic index, uk: показник адіабати, ru: показатель адиабаты}
    symbol: {en: κ, uk: k, ru: k}

  # Geometry
  length:
    name: {en: length, uk: довжина, ru: длина}
    symbol: l
    unit: m
  pipe-length:
    name: {en: pipe length, uk: довжина труби, ru: длина трубы}
    symbol: l
    unit: m
  width:
    name: {en: width, uk: ширина, ru: ширина}
    symbol: b
    unit: m
  height:
    name: {en: height, uk: висота, ru: высота}
    symbol: h
    unit: m
  depth:
    name: {en: depth, uk: глибина, ru: глубина}
    symbol: h
    unit: m
  radius:
    name: {en: radius, uk: радіус, ru: радиус}
    symbol: R
    unit: m
  diameter:
    name: {en: diameter, uk: діаметр, ru: диаметр}
    symbol: d
    unit: mm
    kind: diameter
  bore:
    name: {en: pipe bore, uk: внутрішній діаметр труби, ru: внутренний диаметр трубы}
    symbol: d
    unit: mm
    kind: diameter
  area:
    name: {en: area, uk: площа, ru: площадь}
    symbol: {en: A, uk: ω, ru: ω}
    unit: m^2
  volume:
    name: {en: volume, uk: об’єм, ru: объём}
    symbol: V
    unit: m^3
  angle:
    name: {en: angle to the horizontal, uk: кут нахилу до горизонту, ru: угол наклона к горизонту}
    symbol: α
    unit: deg
    within: 0 .. 90
    tolerance: 1 deg
  time:
    name: {en: time, uk: час, ru: время}
    symbol: t
    unit: s

  # Pressure and force
  gauge-pressure:
    name: {en: gauge pressure, uk: надлишковий тиск, ru: избыточное давление}
    symbol: p
    unit: kPa
    signed: true
    kind: gauge-pressure
  surface-pressure:
    name: {en: gauge pressure above the liquid, uk: надлишковий тиск над рідиною, ru: избыточное давление над жидкостью}
    symbol: p_0
    unit: kPa
    signed: true
    kind: gauge-pressure
  gauge-reading:
    name: {en: pressure gauge reading, uk: показ манометра, ru: показание манометра}
    symbol: {en: p_m, uk: p_м, ru: p_м}
    unit: kPa
    signed: true
    kind: gauge-pressure
  vacuum-reading:
    name: {en: vacuum gauge reading, uk: показ вакуумметра, ru: показание вакуумметра}
    symbol: {en: p_vac, uk: p_вак, ru: p_вак}
    unit: kPa
  absolute-pressure:
    name: {en: absolute pressure, uk: абсолютний тиск, ru: абсолютное давление}
    symbol: {en: p_abs, uk: p_абс, ru: p_абс}
    unit: kPa
    kind: absolute-pressure
  force:
    name: {en: force, uk: сила, ru: сила}
    symbol: F
    unit: kN
  pressure-force:
    name: {en: pressure force, uk: сила тиску, ru: сила давления}
    symbol: {en: F, uk: P, ru: P}
    unit: kN
  horizontal-force:
    name: {en: horizontal component of the force, uk: горизонтальна складова сили тиску, ru: горизонтальная составляющая силы давления}
    symbol: {en: F_x, uk: P_x, ru: P_x}
    unit: kN
  vertical-force:
    name: {en: vertical component of the force, uk: вертикальна складова сили тиску, ru: вертикальная составляющая силы давления}
    symbol: {en: F_z, uk: P_z, ru: P_z}
    unit: kN
  centroid-depth:
    name: {en: depth of the centroid, uk: глибина занурення центра ваги, ru: глубина погружения центра тяжести}
    symbol: h_C
    unit: m
  centroid-pressure:
    name: {en: gauge pressure at the centroid, uk: надлишковий тиск у центрі ваги, ru: избыточное давление в центре тяжести}
    symbol: p_C
    unit: kPa
    signed: true
    kind: gauge-pressure
  second-moment:
    name: {en: second moment of area about the centroid, uk: центральний момент інерції площі, ru: центральный момент инерции площади}
    symbol: I_C
    unit: m^4
  eccentricity:
    name:
      en: distance from the centroid to the centre of pressure
      uk: відстань від центра ваги до центра тиску
      ru: расстояние от центра тяжести до центра давления
    symbol: e
    unit: mm
  pressure-body:
    name: {en: volume of the pressure body, uk: об’єм тіла тиску, ru: объём тела давления}
    symbol: V
    unit: m^3

  # Flow
  flow-rate:
    name: {en: flow rate, uk: витрата, ru: расход}
    symbol: Q
    unit: L/s
  mass-flow:
    name: {en: mass flow rate, uk: масова витрата, ru: массовый расход}
    symbol: Q_m
    unit: kg/s
  mean-velocity:
    name: {en: mean velocity, uk: середня швидкість, ru: средняя скорость}
    symbol: v
    unit: m/s
  head:
    name: {en: head, uk: напір, ru: напор}
    symbol: H
    unit: m
  effective-head:
    name: {en: effective head, uk: діючий напір, ru: действующий напор}
    symbol: H_0
    unit: m
  reynolds-number:
    name: {en: Reynolds number, uk: число Рейнольдса, ru: число Рейнольдса}
    symbol: Re
  roughness:
    name: {en: equivalent roughness, uk: еквівалентна шорсткість, ru: эквивалентная шероховатость}
    symbol: {en: k, uk: Δ, ru: Δ}
    unit: mm
  friction-factor:
    name: {en: friction factor, uk: коефіцієнт гідравлічного тертя, ru: коэффициент гидравлического трения}
    symbol: λ
    guess: 0.03
    within: 0.001 .. 10000  # Colebrook’s formula has false roots near zero
  loss-coefficient:
    name: {en: loss coefficient, uk: коефіцієнт місцевого опору, ru: коэффициент местного сопротивления}
    symbol: ζ
  loss-coefficient-sum:
    name: {en: sum of the loss coefficients, uk: сума коефіцієнтів місцевих опорів, ru: сумма коэффициентов местных сопротивлений}
    symbol: Σζ
  head-loss:
    name: {en: head loss, uk: втрати напору, ru: потери напора}
    symbol: {en: h_L, uk: h_втр, ru: h_пот}
    unit: m
  pressure-loss:
    name: {en: pressure loss, uk: втрати тиску, ru: потери давления}
    symbol: Δp
    unit: kPa
  velocity-coefficient:
    name: {en: velocity coefficient, uk: коефіцієнт швидкості, ru: коэффициент скорости}
    symbol: φ
    within: 0 .. 1
  contraction-coefficient:
    name: {en: contraction coefficient, uk: коефіцієнт стиснення струменя, ru: коэффициент сжатия струи}
    symbol: ε
    within: 0 .. 1
  discharge-coefficient:
    name: {en: discharge coefficient, uk: коефіцієнт витрати, ru: коэффициент расхода}
    symbol: μ
    within: 0 .. 1

  # Pumps
  pump-flow:
    name: {en: pump flow rate, uk: подача насоса, ru: подача насоса}
    symbol: Q
    unit: L/s
  pump-head:
    name: {en: pump head, uk: напір насоса, ru: напор насоса}
    symbol: H
    unit: m
  static-lift:
    name: {en: static lift, uk: геометрична висота підйому, ru: геометрическая высота подъёма}
    symbol: z
    unit: m
  system-resistance:
    name: {en: resistance of the pipeline, uk: опір трубопроводу, ru: сопротивление трубопровода}
    symbol: S
    unit: m*s^2/L^2
  efficiency:
    name: {en: efficiency, uk: ККД, ru: КПД}
    symbol: η
    unit: "%"
    within: 0 .. 100
  useful-power:
    name: {en: useful power, uk: корисна потужність, ru: полезная мощность}
    symbol: {en: N_u, uk: N_к, ru: N_п}
    unit: kW
  shaft-power:
    name: {en: shaft power, uk: потужність на валу, ru: мощность на валу}
    symbol: N
    unit: kW
  rotational-speed:
    name: {en: rotational speed, uk: частота обертання, ru: частота вращения}
    symbol: n
    unit: rpm

laws:
  hydrostatics: {en: from the hydrostatic equation, uk: з основного рівняння гідростатики, ru: из основного уравнения гидростатики}
  pressure-scales:
    en: from the relation between absolute and gauge pressure
    uk: зі зв’язку між абсолютним і надлишковим тисками
    ru: из связи между абсолютным и избыточным давлениями
  vacuum:
    en: as a vacuum is a negative gauge pressure
    uk: оскільки вакуум — це від’ємний надлишковий тиск
    ru: так как вакуум — это отрицательное избыточное давление
  plane-force:
    en: from the formula for the force on a plane surface
    uk: з формули сили тиску на плоску поверхню
    ru: из формулы силы давления на плоскую поверхность
  liquid-weight:
    en: from the weight of liquid in the pressure body
    uk: через вагу рідини в об’ємі тіла тиску
    ru: через вес жидкости в объёме тела давления
  continuity: {en: from the continuity equation, uk: з рівняння нерозривності, ru: из уравнения неразрывности}
  bernoulli: {en: from Bernoulli’s equation, uk: з рівняння Бернуллі, ru: из уравнения Бернулли}
  darcy-weisbach: {en: by the Darcy–Weisbach formula, uk: за формулою Дарсі — Вейсбаха, ru: по формуле Дарси — Вейсбаха}
  head-pressure: {en: from the relation between pressure and head, uk: зі зв’язку між тиском і напором, ru: из связи между давлением и напором}
  laminar-friction: {en: for laminar flow, uk: для ламінарного режиму, ru: для ламинарного режима}
  blasius: {en: by Blasius’s formula, uk: за формулою Блазіуса, ru: по формуле Блазиуса}
  altshul: {en: by Altshul’s formula, uk: за формулою Альтшуля, ru: по формуле Альтшуля}
  shifrinson: {en: by Shifrinson’s formula, uk: за формулою Шифрінсона, ru: по формуле Шифринсона}
  colebrook: {en: by Colebrook’s formula, uk: за формулою Колбрука, ru: по формуле Колбрука}
  torricelli: {en: by Torricelli’s formula, uk: за формулою Торрічеллі, ru: по формуле Торричелли}
  outflow: {en: from the discharge formula, uk: з формули витрати при витіканні, ru: из формулы расхода при истечении}
  ideal-gas: {en: from the ideal gas law, uk: з рівняння стану ідеального газу, ru: из уравнения состояния идеального газа}
  subsonic-outflow: {en: for subsonic outflow, uk: для докритичного витікання, ru: для докритического истечения}
  choked-outflow: {en: for choked outflow, uk: для критичного витікання, ru: для критического истечения}
  pump-curve: {en: from the pump curve, uk: за характеристикою насоса, ru: по характеристике насоса}
  system-curve: {en: from the system curve, uk: за характеристикою трубопроводу, ru: по характеристике трубопровода}
  pump-power: {en: from the formula for a pump’s power, uk: з формули потужності насоса, ru: из формулы мощности насоса}

full-laws:
  bernoulli:
    use: z1 + p1 / (rho * g) + alpha1 * v1^2 / (2 * g) = z2 + p2 / (rho * g) + alpha2 * v2^2 / (2 * g) + h_w
    symbols: &bernoulli-symbols {rho: ρ, alpha1: α_1, alpha2: α_2, h_w: {en: h_L, uk: h_втр, ru: h_пот}}
  bernoulli-with-pump:
    use: z1 + p1 / (rho * g) + alpha1 * v1^2 / (2 * g) + H = z2 + p2 / (rho * g) + alpha2 * v2^2 / (2 * g) + h_w
    symbols: *bernoulli-symbols

phrases:
  on-datum: {en: the section lies on the datum, uk: переріз лежить у площині порівняння, ru: сечение лежит в плоскости сравнения}
  same-height: {en: the sections are at one height, uk: перерізи лежать на одній висоті, ru: сечения лежат на одной высоте}
  large-tank: {en: the level in a large tank hardly moves, uk: рівень у великому резервуарі майже нерухомий, ru: уровень в большом резервуаре почти неподвижен}
  large-tanks: {en: the levels in large tanks hardly move, uk: рівні у великих резервуарах майже нерухомі, ru: уровни в больших резервуарах почти неподвижны}
  atmospheric: {en: "the pressure is atmospheric, and we use gauge pressures", uk: "тиск атмосферний, а рахуємо в надлишкових тисках", ru: "давление атмосферное, а считаем в избыточных давлениях"}
  same-bore: {en: the bore is the same in both sections, uk: діаметр в обох перерізах однаковий, ru: диаметр в обоих сечениях одинаков}
  no-losses: {en: losses are neglected, uk: втратами нехтуємо, ru: потерями пренебрегаем}
  friction-and-local: {en: friction and local losses, uk: втрати по довжині та місцеві, ru: потери по длине и местные}
  turbulent: {en: the flow is turbulent, uk: режим руху турбулентний, ru: режим движения турбулентный}
  laminar: {en: the flow is laminar, uk: режим руху ламінарний, ru: режим движения ламинарный}
