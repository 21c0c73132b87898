# Displacement pumps and hydraulic drives.
format: 1

quantities:
  drive-piston:
    name: {en: piston diameter, uk: діаметр поршня, ru: диаметр поршня}
    symbol: D
    unit: mm
    kind: diameter
  drive-rod:
    name: {en: rod diameter, uk: діаметр штока, ru: диаметр штока}
    symbol: d
    unit: mm
    kind: diameter
  drive-piston-area:
    name: {en: area of the piston, uk: площа поршня, ru: площадь поршня}
    symbol: {en: A_1, uk: S_1, ru: S_1}
    unit: cm^2
  drive-annulus-area:
    name: {en: effective area on the rod side, uk: ефективна площа з боку штока, ru: эффективная площадь со стороны штока}
    symbol: {en: A_2, uk: S_2, ru: S_2}
    unit: cm^2
  drive-load:
    name: {en: force on the rod, uk: зусилля на штоці, ru: усилие на штоке}
    symbol: F
    unit: kN
  drive-piston-speed:
    name: {en: piston speed, uk: швидкість поршня, ru: скорость поршня}
    symbol: v
    unit: m/s
  drive-displacement:
    name: {en: displacement of the pump, uk: робочий об’єм насоса, ru: рабочий объём насоса}
    symbol: {en: V_p, uk: V_н, ru: V_н}
    unit: cm^3
  drive-delivery:
    name: {en: pump delivery, uk: подача насоса, ru: подача насоса}
    symbol: Q
    unit: L/min
  drive-pump-pressure:
    name: {en: pump pressure, uk: тиск насоса, ru: давление насоса}
    symbol: {en: p_p, uk: p_н, ru: p_н}
    unit: MPa
  drive-pump-power:
    name: {en: power at the pump’s shaft, uk: потужність на валу насоса, ru: мощность на валу насоса}
    symbol: N
    unit: kW
  drive-volumetric-efficiency:
    name: {en: volumetric efficiency, uk: об’ємний ККД, ru: объёмный КПД}
    symbol: {en: η_v, uk: η_о, ru: η_о}
    within: 0 .. 1
  drive-mechanical-efficiency:
    name: {en: mechanical efficiency of the cylinder, uk: механічний ККД гідроциліндра, ru: механический КПД гидроцилиндра}
    symbol: {en: η_m, uk: η_м, ru: η_м}
    within: 0 .. 1
  drive-pump-efficiency:
    name: {en: overall efficiency of the pump, uk: повний ККД насоса, ru: полный КПД насоса}
    symbol: {en: η_p, uk: η_н, ru: η_н}
    within: 0 .. 1

laws:
  drive-swept-volume: {en: from the displacement formula, uk: з формули робочого об’єму, ru: из формулы рабочего объёма}
  drive-delivery-formula: {en: allowing for leakage, uk: з урахуванням витоків, ru: с учётом утечек}
  drive-piston-balance: {en: from the balance of forces on the piston, uk: з умови рівноваги поршня, ru: из условия равновесия поршня}
  drive-chamber-flow: {en: from the balance of flows, uk: з балансу витрат, ru: из баланса расходов}
