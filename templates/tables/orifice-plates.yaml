# The values were computed with fluids 1.3.1.
# Computed with the Reader-Harris/Gallagher equation of the fluids library, for corner tappings.
# The coefficient includes the velocity of approach. It is within 1 % for a pipe's Re from 100 000 to 1 000 000.
format: 1
title: {en: Flow coefficient of an orifice plate, uk: Коефіцієнт витрати діафрагми, ru: Коэффициент расхода диафрагмы}
source: ISO 5167-2, Re = 300 000
argument: {symbol: m, name: {en: area ratio, uk: відносна площа отвору, ru: относительная площадь отверстия}}
columns:
  alpha: {symbol: α, name: {en: flow coefficient, uk: коефіцієнт витрати діафрагми, ru: коэффициент расхода диафрагмы}}
at: [0.1, 0.2, 0.3, 0.4, 0.5]

rows:
  standard:
    name: {en: standard orifice plate, uk: стандартна діафрагма, ru: стандартная диафрагма}
    alpha: [0.603, 0.616, 0.636, 0.663, 0.698]
