# A = 8λ/(gπ²d⁵) with Shifrinson’s λ = 0.11 (k/d)^0.25. It holds for Re > 500 d/k: in water at 10 °C, above the velocity `least`.
# Only the listed bores are read: A is far from linear between them. Handbooks that follow Shevelev give somewhat different values.
format: 1
title: {en: Specific resistance of water mains, uk: Питомий опір водопровідних труб, ru: Удельное сопротивление водопроводных труб}
source:
  en: Computed by Shifrinson’s formula; k = 0.5 mm for steel, 1 mm for cast iron
  uk: Обчислено за формулою Шифрінсона; Δ = 0,5 мм для сталі, 1 мм для чавуну
  ru: Вычислено по формуле Шифринсона; Δ = 0,5 мм для стали, 1 мм для чугуна
argument: {is: bore}
columns:
  resistance: {is: supply-specific-resistance, read: exact}
  least:
    is: mean-velocity
    name: {en: least velocity of the square law, uk: найменша швидкість квадратичної області, ru: наименьшая скорость квадратичной области}
at: [50, 75, 100, 125, 150, 200, 250, 300]

rows:
  steel:
    name: {en: used steel pipes, uk: ненові сталеві труби, ru: неновые стальные трубы}
    gen: {uk: ненових сталевих труб, ru: неновых стальных труб}
    resistance: [9200, 1090, 242, 74.9, 28.8, 6.35, 1.97, 0.756]
    least: 1.31
  cast-iron:
    name: {en: used cast-iron pipes, uk: ненові чавунні труби, ru: неновые чугунные трубы}
    gen: {uk: ненових чавунних труб, ru: неновых чугунных труб}
    resistance: [10900, 1300, 287, 89.1, 34.2, 7.55, 2.34, 0.899]
    least: 0.66
