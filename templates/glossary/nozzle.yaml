# What the templates on orifices and nozzles share.
format: 1

quantities:
  outlet-diameter:
    name: {en: exit diameter, uk: діаметр вихідного перерізу, ru: диаметр выходного сечения}
    symbol: d
    unit: mm
    kind: diameter
  outlet-area:
    name: {en: exit area, uk: площа вихідного перерізу, ru: площадь выходного сечения}
    symbol: {en: A, uk: ω, ru: ω}
    unit: m^2
  nozzle-inlet-diameter:
    name: {en: inlet diameter of the diverging nozzle, uk: вхідний діаметр розбіжного насадка, ru: входной диаметр расходящегося насадка}
    symbol: {en: d_in, uk: d_вх, ru: d_вх}
    unit: mm
    kind: diameter
  outlet-velocity:
    name: {en: velocity of the jet, uk: швидкість витікання, ru: скорость истечения}
    symbol: v
    unit: m/s
  outlet-1-diameter:
    name: {en: exit diameter of outlet 1, uk: вихідний діаметр отвору 1, ru: выходной диаметр отверстия 1}
    symbol: d
    unit: mm
    kind: diameter
  outlet-2-diameter:
    name: {en: exit diameter of outlet 2, uk: вихідний діаметр отвору 2, ru: выходной диаметр отверстия 2}
    symbol: d
    unit: mm
    kind: diameter
  outlet-1-area:
    name: {en: area of outlet 1, uk: площа отвору 1, ru: площадь отверстия 1}
    symbol: {en: A, uk: ω, ru: ω}
    unit: m^2
  outlet-2-area:
    name: {en: area of outlet 2, uk: площа отвору 2, ru: площадь отверстия 2}
    symbol: {en: A, uk: ω, ru: ω}
    unit: m^2
  outlet-1-coefficient:
    name: {en: discharge coefficient of outlet 1, uk: коефіцієнт витрати отвору 1, ru: коэффициент расхода отверстия 1}
    symbol: μ
    within: 0 .. 1
  outlet-2-coefficient:
    name: {en: discharge coefficient of outlet 2, uk: коефіцієнт витрати отвору 2, ru: коэффициент расхода отверстия 2}
    symbol: μ
    within: 0 .. 1
  outlet-1-head:
    name: {en: effective head on outlet 1, uk: діючий напір для отвору 1, ru: действующий напор для отверстия 1}
    symbol: H_01
    unit: m
  outlet-2-head:
    name: {en: effective head on outlet 2, uk: діючий напір для отвору 2, ru: действующий напор для отверстия 2}
    symbol: H_02
    unit: m
  left-chamber-pressure:
    name: {en: gauge pressure in the left chamber, uk: надлишковий тиск у лівому відсіку, ru: избыточное давление в левом отсеке}
    symbol: p
    unit: [kPa, kgf/cm^2]
    signed: true
    kind: gauge-pressure
  right-chamber-pressure:
    name: {en: gauge pressure in the right chamber, uk: надлишковий тиск у правому відсіку, ru: избыточное давление в правом отсеке}
    symbol: p
    unit: [kPa, kgf/cm^2]
    signed: true
    kind: gauge-pressure

phrases:
  outlet-loss:
    en: "the outlet’s loss, written through its velocity coefficient"
    uk: "втрати в отворі чи насадку, виражені через коефіцієнт швидкості"
    ru: "потери в отверстии или насадке, выраженные через коэффициент скорости"
  outlet-ideal:
    en: the discharge coefficient allows for the losses and for the jet’s true area
    uk: втрати та дійсну площу струменя враховує коефіцієнт витрати
    ru: потери и действительную площадь струи учитывает коэффициент расхода
  outlet-table-holds:
    en: the tabulated coefficients hold
    uk: табличні коефіцієнти витікання застосовні
    ru: табличные коэффициенты истечения применимы
  outlet-sections:
    en: Take section 1–1 at the surface in the tank, section 2–2 across the jet, and the datum 0–0 on the outlet’s axis.
    uk: Переріз 1–1 проведемо по вільній поверхні в баку, переріз 2–2 — через струмінь, а площину порівняння 0–0 — по осі отвору.
    ru: Сечение 1–1 проведём по свободной поверхности в баке, сечение 2–2 — через струю, а плоскость сравнения 0–0 — по оси отверстия.
  outlet-submerged-sections:
    en: Take sections 1–1 and 2–2 at the surfaces in the left and right chambers, and the datum 0–0 on the outlet’s axis.
    uk: Перерізи 1–1 і 2–2 проведемо по вільних поверхнях у лівому та правому відсіках, а площину порівняння 0–0 — по осі отвору.
    ru: Сечения 1–1 и 2–2 проведём по свободным поверхностям в левом и правом отсеках, а плоскость сравнения 0–0 — по оси отверстия.
  outlet-head-lost:
    en: "the whole effective head is lost, in the outlet and as the jet spreads"
    uk: "увесь діючий напір втрачається в отворі та на розширення струменя"
    ru: "весь действующий напор теряется в отверстии и на расширение струи"
