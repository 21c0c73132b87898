# Quantities and laws of the pipeline family.
format: 1

quantities:
  pipeline-level-difference:
    name: {en: difference of the levels, uk: різниця рівнів, ru: разность уровней}
    symbol: H
    unit: m
  pipeline-required-head:
    name: {en: required head, uk: потрібний напір, ru: потребный напор}
    symbol: H
    unit: m
  pipeline-velocity-head:
    name: {en: velocity head, uk: швидкісний напір, ru: скоростной напор}
    symbol: h_v
    unit: m
  pipeline-total-head:
    name: {en: total head, uk: повний напір, ru: полный напор}
    symbol: H
    unit: m
  pipeline-piezometric-head:
    name: {en: piezometric head, uk: п’єзометричний напір, ru: пьезометрический напор}
    symbol: h
    unit: m
    signed: true
  pipeline-hydraulic-gradient:
    name: {en: hydraulic gradient, uk: гідравлічний похил, ru: гидравлический уклон}
    symbol: i
  pipeline-coriolis:
    name: {en: kinetic-energy coefficient, uk: коефіцієнт Коріоліса, ru: коэффициент Кориолиса}
    symbol: α
  pipeline-resistance:
    name: {en: resistance of the pipe, uk: опір труби, ru: сопротивление трубы}
    symbol: S
    unit: s^2/m^5
  pipeline-system-coefficient:
    name: {en: loss coefficient of the system, uk: коефіцієнт опору системи, ru: коэффициент сопротивления системы}
    symbol: {en: ζ_s, uk: ζ_с, ru: ζ_с}
  pipeline-entrance-coefficient:
    name: {en: loss coefficient of the entrance, uk: коефіцієнт опору входу, ru: коэффициент сопротивления входа}
    symbol: {en: ζ_in, uk: ζ_вх, ru: ζ_вх}
  pipeline-exit-coefficient:
    name: {en: loss coefficient of the exit, uk: коефіцієнт опору виходу, ru: коэффициент сопротивления выхода}
    symbol: {en: ζ_out, uk: ζ_вих, ru: ζ_вых}
  pipeline-bend-coefficient:
    name: {en: loss coefficient of a bend, uk: коефіцієнт опору повороту, ru: коэффициент сопротивления поворота}
    symbol: {en: ζ_b, uk: ζ_пов, ru: ζ_пов}
  pipeline-valve-coefficient:
    name: {en: loss coefficient of the valve, uk: коефіцієнт опору запірного пристрою, ru: коэффициент сопротивления запорного устройства}
    symbol: {en: ζ_v, uk: ζ_з, ru: ζ_з}
  pipeline-globe-coefficient:
    name: {en: loss coefficient of the globe valve, uk: коефіцієнт опору вентиля, ru: коэффициент сопротивления вентиля}
    symbol: {en: ζ_g, uk: ζ_в, ru: ζ_в}
  pipeline-opening:
    name: {en: opening of the valve, uk: ступінь відкриття, ru: степень открытия}
    symbol: n
    unit: "%"
    within: 0 .. 100

laws:
  pipeline-weisbach: {en: by Weisbach’s formula, uk: за формулою Вейсбаха, ru: по формуле Вейсбаха}
  pipeline-borda: {en: by Borda’s formula, uk: за формулою Борда, ru: по формуле Борда}
  pipeline-idelchik: {en: by Idelchik’s formula, uk: за формулою Ідельчика, ru: по формуле Идельчика}
  pipeline-series:
    en: as the losses of pipes in series add up
    uk: оскільки при послідовному з’єднанні втрати додаються
    ru: так как при последовательном соединении потери складываются
  pipeline-parallel:
    en: as parallel pipes lose the same head
    uk: оскільки втрати напору в паралельних трубах однакові
    ru: так как потери напора в параллельных трубах одинаковы

full-laws:
  pipeline-bernoulli-in-heads:  # for a problem that gives pressures as heads, and no density
    use: z1 + y1 + alpha1 * v1^2 / (2 * g) = z2 + y2 + alpha2 * v2^2 / (2 * g) + h_w
    symbols: {y1: (p/ρg)_1, y2: (p/ρg)_2, alpha1: α_1, alpha2: α_2, h_w: {en: h_L, uk: h_втр, ru: h_пот}}

phrases:
  pipeline-surface-and-outlet:
    en: Take section 1–1 at the surface in the tank, section 2–2 at the outlet, and the datum 0–0 on the pipe’s axis.
    uk: Переріз 1–1 проведемо по вільній поверхні в баку, переріз 2–2 — на виході з труби, а площину порівняння 0–0 — по осі труби.
    ru: Сечение 1–1 проведём по свободной поверхности в баке, сечение 2–2 — на выходе из трубы, а плоскость сравнения 0–0 — по оси трубы.
  pipeline-two-surfaces:
    en: Take sections 1–1 and 2–2 at the surfaces in the tanks, and the datum 0–0 at the lower of them.
    uk: Перерізи 1–1 і 2–2 проведемо по вільних поверхнях у резервуарах, а площину порівняння 0–0 — по нижній із них.
    ru: Сечения 1–1 и 2–2 проведём по свободным поверхностям в резервуарах, а плоскость сравнения 0–0 — по нижней из них.
  pipeline-with-exit:
    en: "friction and local losses, the exit included"
    uk: "втрати по довжині та місцеві, разом із втратами на вихід"
    ru: "потери по длине и местные, вместе с потерями на выход"
