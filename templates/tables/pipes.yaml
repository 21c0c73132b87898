# The sizes of ASME B36.10M are as fluids 1.3.1 has them.
# `pipe.bore(x)` is the smallest standard bore not below x; `pipe.outer(d)` and `pipe.wall(d)` belong to a standard bore d.
# The seamless row has one usual wall for each size.
format: 1
title: {en: Standard pipe sizes, uk: Сортамент труб, ru: Сортамент труб}
source:
  en: DSTU 8938:2019, as in Yevsieieva et al., Engineering problems in hydraulics
  uk: "ДСТУ 8938:2019, за: Євсєєва та ін., Інженерні задачі з гідравліки"
  ru: "ДСТУ 8938:2019, по: Евсеева и др., Інженерні задачі з гідравліки"
argument: {is: bore}
columns:
  bore: {is: bore, read: next-up}
  outer: {is: diameter, symbol: D, read: exact, name: {en: outer diameter, uk: зовнішній діаметр, ru: наружный диаметр}}
  wall: {symbol: δ, unit: mm, read: exact, name: {en: wall thickness, uk: товщина стінки, ru: толщина стенки}}

rows:
  seamless:
    name: {en: seamless steel pipes, uk: сталеві безшовні труби, ru: стальные бесшовные трубы}
    gen: {uk: сталевих безшовних труб, ru: стальных бесшовных труб}
    at:    [27,  33,  40,  51, 67, 82,  100, 125, 150, 184, 207, 259, 309]
    bore:  [27,  33,  40,  51, 67, 82,  100, 125, 150, 184, 207, 259, 309]
    outer: [32,  38,  45,  57, 73, 89,  108, 133, 159, 194, 219, 273, 325]
    wall:  [2.5, 2.5, 2.5, 3,  3,  3.5, 4,   4,   4.5, 5,   6,   7,   8]
  schedule-40:
    name: {en: Schedule 40 steel pipes, uk: сталеві труби серії Schedule 40, ru: стальные трубы серии Schedule 40}
    gen: {uk: сталевих труб серії Schedule 40, ru: стальных труб серии Schedule 40}
    source:
      en: ASME B36.10M, to 0.1 mm
      uk: ASME B36.10M, до 0,1 мм
      ru: ASME B36.10M, до 0,1 мм
    at:    [26.6, 35.1, 40.9, 52.5, 62.7, 77.9, 102.3, 128.2, 154.1, 202.7, 254.5, 303.2]
    bore:  [26.6, 35.1, 40.9, 52.5, 62.7, 77.9, 102.3, 128.2, 154.1, 202.7, 254.5, 303.2]
    outer: [33.4, 42.2, 48.3, 60.3, 73.0, 88.9, 114.3, 141.3, 168.3, 219.1, 273.0, 323.8]
    wall:  [3.38, 3.56, 3.68, 3.91, 5.16, 5.49, 6.02,  6.55,  7.11,  8.18,  9.27,  10.31]
