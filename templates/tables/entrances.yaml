# The values were computed with fluids 1.3.1.
# For turbulent flow, referred to the velocity in the pipe.
format: 1
title: {en: Loss coefficients of entrances, uk: Коефіцієнти опору входу в трубу, ru: Коэффициенты сопротивления входа в трубу}
source:
  en: Crane’s and Idelchik’s methods; the edge is rounded to r = 0.1d
  uk: Методи Crane та Ідельчика; радіус заокруглення r = 0,1d
  ru: Методы Crane и Идельчика; радиус скругления r = 0,1d
columns:
  zeta: {is: loss-coefficient}

rows:
  sharp:
    name: {en: sharp entrance, uk: вхід із гострою кромкою, ru: вход с острой кромкой}
    zeta: 0.5
  rounded:
    name: {en: rounded entrance, uk: заокруглений вхід, ru: скруглённый вход}
    zeta: 0.09
  protruding:
    name: {en: protruding entrance, uk: "вхід, що виступає в бак", ru: "вход, выступающий в бак"}
    zeta: 1
