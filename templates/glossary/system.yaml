# Quantities and laws of the long assignments.
format: 1

quantities:
  system-cover-diameter:
    name: {en: diameter of the cover, uk: діаметр кришки, ru: диаметр крышки}
    symbol: D
    unit: m
    kind: diameter
  system-zeta-entry:
    name: {en: loss coefficient of the entry, uk: коефіцієнт опору входу в трубу, ru: коэффициент сопротивления входа в трубу}
    symbol: {en: ζ_in, uk: ζ_вх, ru: ζ_вх}
  system-zeta-valve:
    name: {en: loss coefficient of the pipe’s valve, uk: коефіцієнт опору вентиля на трубопроводі, ru: коэффициент сопротивления вентиля на трубопроводе}
    symbol: {en: ζ_v, uk: ζ_в, ru: ζ_в}
  system-zeta-filter:
    name: {en: loss coefficient of the filter, uk: коефіцієнт опору фільтра, ru: коэффициент сопротивления фильтра}
    symbol: {en: ζ_f, uk: ζ_ф, ru: ζ_ф}
  system-zeta-bend:
    name: {en: loss coefficient of one bend, uk: коефіцієнт опору одного повороту, ru: коэффициент сопротивления одного поворота}
    symbol: {en: ζ_b, uk: ζ_пов, ru: ζ_пов}
  system-zeta-exit:
    name: {en: loss coefficient of the exit, uk: коефіцієнт опору виходу з труби, ru: коэффициент сопротивления выхода из трубы}
    symbol: {en: ζ_out, uk: ζ_вих, ru: ζ_вых}
  system-allowed-velocity:
    name: {en: allowed velocity in the delivery line, uk: допустима швидкість нагнітання, ru: допустимая скорость нагнетания}
    symbol: "[v]"
    unit: m/s
  system-least-bore:
    name: {en: least bore, uk: розрахунковий діаметр, ru: расчётный диаметр}
    symbol: d′
    unit: mm
  system-first-head:
    name: {en: head of pump No. 1, uk: напір насоса № 1, ru: напор насоса № 1}
    symbol: H_1
    unit: m
  system-second-head:
    name: {en: head of pump No. 2, uk: напір насоса № 2, ru: напор насоса № 2}
    symbol: H_2
    unit: m
  system-third-head:
    name: {en: head of pump No. 3, uk: напір насоса № 3, ru: напор насоса № 3}
    symbol: H_3
    unit: m
  air-stagnation-density:
    name: {en: density of the air in the tank, uk: густина повітря в баку, ru: плотность воздуха в баке}
    symbol: ρ*
    unit: kg/m^3
  air-pressure-ratio:
    name: {en: pressure ratio, uk: відношення тисків, ru: отношение давлений}
    symbol: β
  air-critical-ratio:
    name: {en: critical pressure ratio, uk: критичне відношення тисків, ru: критическое отношение давлений}
    symbol: {en: β_cr, uk: β_кр, ru: β_кр}
  air-flow-function:
    name: {en: flow function, uk: параметр витрати, ru: параметр расхода}
    symbol: B

laws:
  system-enough-head: {en: by the least head that is enough, uk: за найменшим достатнім напором, ru: по наименьшему достаточному напору}
  force-through-axis:
    en: as the resultant passes through the cylinder’s axis
    uk: оскільки рівнодійна проходить через вісь циліндра
    ru: так как равнодействующая проходит через ось цилиндра
  air-mass-flow: {en: by the Saint-Venant–Wantzel formula, uk: за формулою Сен-Венана — Ванцеля, ru: по формуле Сен-Венана — Ванцеля}
  equal-volumes:
    en: as the volume flows of water and air are equal
    uk: з рівності об’ємних витрат води та повітря
    ru: из равенства объёмных расходов воды и воздуха

phrases:
  system-suction-sections:
    en: Take section I–I at the surface in tank 1 and section II–II at the pump’s inlet, with the datum in section I–I.
    uk: Переріз I–I беремо на вільній поверхні в резервуарі 1, переріз II–II — на вході в насос; площину порівняння суміщаємо з перерізом I–I.
    ru: Сечение I–I берём на свободной поверхности в резервуаре 1, сечение II–II — на входе в насос; плоскость сравнения совмещаем с сечением I–I.
  system-delivery-sections:
    en: Take section III–III at the pump’s outlet and section IV–IV at the surface in tank 2, with the datum on the pump’s axis.
    uk: Переріз III–III беремо на виході з насоса, переріз IV–IV — на вільній поверхні в резервуарі 2; площину порівняння проводимо через вісь насоса.
    ru: Сечение III–III берём на выходе из насоса, сечение IV–IV — на свободной поверхности в резервуаре 2; плоскость сравнения проводим через ось насоса.
