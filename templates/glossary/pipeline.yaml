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
