# Quantities and laws of centrifugal pumps.
format: 1

quantities:
  pump-system-head:
    name: {en: head that the system requires, uk: потрібний напір установки, ru: потребный напор установки}
    symbol: H
    unit: m
  pump-suction-lift:
    name: {en: suction lift, uk: геометрична висота всмоктування, ru: геометрическая высота всасывания}
    symbol: {en: h_s, uk: h_вс, ru: h_вс}
    unit: m
  pump-suction-loss:
    name: {en: head loss in the suction pipe, uk: втрати напору у всмоктувальній трубі, ru: потери напора во всасывающей трубе}
    symbol: {en: h_L, uk: h_втр, ru: h_пот}
    unit: m
  pump-impeller:
    name: {en: outer diameter of the impeller, uk: зовнішній діаметр робочого колеса, ru: наружный диаметр рабочего колеса}
    symbol: D
    unit: mm
    kind: diameter
  pump-parabola:
    name: {en: coefficient of the affinity parabola, uk: коефіцієнт параболи подібних режимів, ru: коэффициент параболы подобных режимов}
    symbol: S_0
    unit: m*s^2/L^2
  pump-similar-flow:
    name: {en: flow rate at the similar point B, uk: подача в подібній точці B, ru: подача в подобной точке B}
    symbol: Q_B
    unit: L/s
    tolerance: 5 %
  pump-similar-head:
    name: {en: head at the similar point B, uk: напір у подібній точці B, ru: напор в подобной точке B}
    symbol: H_B
    unit: m
    tolerance: 5 %
  pump-inlet-bore:
    name: {en: inlet bore, uk: діаметр на вході, ru: диаметр на входе}
    symbol: d
    unit: mm
    kind: diameter
  pump-outlet-bore:
    name: {en: outlet bore, uk: діаметр на виході, ru: диаметр на выходе}
    symbol: d
    unit: mm
    kind: diameter
  pump-inlet-velocity: {name: {en: velocity at the inlet, uk: швидкість на вході, ru: скорость на входе}, symbol: v, unit: m/s}
  pump-outlet-velocity: {name: {en: velocity at the outlet, uk: швидкість на виході, ru: скорость на выходе}, symbol: v, unit: m/s}
  pump-reserve:
    name: {en: power reserve factor, uk: коефіцієнт запасу потужності, ru: коэффициент запаса мощности}
    symbol: K
  pump-reserved-power:
    name: {en: power with the reserve, uk: розрахункова потужність, ru: расчётная мощность}
    symbol: {en: N_r, uk: N_р, ru: N_р}
    unit: kW
  pump-motor-rating:
    name: {en: rated power of the motor, uk: номінальна потужність електродвигуна, ru: номинальная мощность электродвигателя}
    symbol: {en: N_m, uk: N_дв, ru: N_дв}
    unit: kW

laws:
  pump-efficiency-curve: {en: from the efficiency curve, uk: за кривою ККД, ru: по кривой КПД}
  pump-affinity: {en: by the affinity laws, uk: за законами подібності, ru: по законам подобия}
  pump-parabola:
    en: from the affinity parabola
    uk: за параболою подібних режимів
    ru: по параболе подобных режимов
  pump-losses:
    en: allowing for friction and fittings
    uk: з урахуванням тертя й місцевих опорів
    ru: с учётом трения и местных сопротивлений

full-laws:
  pump-suction:
    use: z1 + p1 / (rho * g) + alpha1 * v1^2 / (2 * g) = z2 + E2 + h_w
    symbols: {rho: ρ, alpha1: α_1, E2: E_2, h_w: {en: h_L, uk: h_втр, ru: h_пот}}

phrases:
  pump-suction-sections:
    en: Take section 1–1 at the surface in the tank, section 2–2 at the pump’s inlet, and the datum 0–0 in section 1–1. Use
      absolute pressures, and write E₂ for the sum of the pressure head and the velocity head at the inlet.
    uk: Переріз 1–1 беремо на вільній поверхні в резервуарі, переріз 2–2 — на вході в насос, а площину порівняння 0–0 суміщаємо
      з перерізом 1–1. Тиски беремо абсолютні; суму п’єзометричного та швидкісного напорів на вході позначимо E₂.
    ru: Сечение 1–1 берём на свободной поверхности в резервуаре, сечение 2–2 — на входе в насос, а плоскость сравнения 0–0 совмещаем
      с сечением 1–1. Давления берём абсолютные; сумму пьезометрического и скоростного напоров на входе обозначим E₂.
  pump-npsh: {en: by the definition of the NPSH, uk: за означенням кавітаційного запасу, ru: по определению кавитационного запаса}
  pump-between-surfaces:
    en: Take section I–I at the surface in the lower tank, section II–II at the surface in the upper one, and the datum 0–0 in
      section I–I. Between them the pump adds its head to the flow.
    uk: Переріз I–I беремо на вільній поверхні в нижньому резервуарі, переріз II–II — у верхньому, а площину порівняння 0–0
      суміщаємо з перерізом I–I. Між перерізами насос передає потоку свій напір.
    ru: Сечение I–I берём на свободной поверхности в нижнем резервуаре, сечение II–II — в верхнем, а плоскость сравнения 0–0
      совмещаем с сечением I–I. Между сечениями насос сообщает потоку свой напор.
  pump-both-lines: {en: the losses in both pipes, uk: втрати в обох трубопроводах, ru: потери в обоих трубопроводах}
  pump-between-gauges:
    en: Take section 1–1 at the pump’s inlet, section 2–2 at its outlet, and the datum 0–0 through the centre of section 1–1.
      Between them the pump adds its head to the flow.
    uk: Переріз 1–1 беремо на вході в насос, переріз 2–2 — на виході, а площину порівняння 0–0 проводимо через центр перерізу 1–1.
      Між перерізами насос передає потоку свій напір.
    ru: Сечение 1–1 берём на входе в насос, сечение 2–2 — на выходе, а плоскость сравнения 0–0 проводим через центр сечения 1–1.
      Между сечениями насос сообщает потоку свой напор.
  pump-own-losses:
    en: the losses inside the pump are counted in its efficiency
    uk: втрати всередині насоса враховує його ККД
    ru: потери внутри насоса учитывает его КПД
  pump-as-stated: {en: as the problem states, uk: за умовою, ru: по условию}
  pump-vacuum: {en: a vacuum is a negative gauge pressure, uk: вакуум — це від’ємний надлишковий тиск, ru: вакуум — это отрицательное избыточное давление}
  pump-weakest:
    en: Compare the required head with each pump’s head at this flow, from the lowest up, and take the first that is enough.
    uk: Порівнюємо потрібний напір із напорами насосів за цієї подачі, починаючи з найменшого, і беремо перший достатній.
    ru: Сравниваем потребный напор с напорами насосов при этой подаче, начиная с наименьшего, и берём первый достаточный.
