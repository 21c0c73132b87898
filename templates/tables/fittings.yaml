# The values by Crane’s and Rennels’s methods were computed with fluids 1.3.1.
# For turbulent flow, referred to the velocity in the pipe. `fitting.zeta(d)` serves every row.
format: 1
title: {en: Loss coefficients of fittings, uk: Коефіцієнти місцевих опорів, ru: Коэффициенты местных сопротивлений}
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), tables 2.5, 2.10
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 2.5, 2.10
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 2.5, 2.10
argument: {is: bore}
columns:
  zeta: {is: loss-coefficient}

rows:
  entrance:
    name: {en: sharp entrance, uk: вхід у трубу з гострою кромкою, ru: вход в трубу с острой кромкой}
    zeta: 0.5
  exit:
    name: {en: exit into a tank, uk: вихід із труби в резервуар, ru: выход из трубы в резервуар}
    zeta: 1
  bend:
    name: {en: smooth 90° bend, uk: плавний поворот на 90°, ru: плавный поворот на 90°}
    source:
      en: Crane’s method, R = d = 100 mm, rounded
      uk: Метод Crane, R = d = 100 мм, округлено
      ru: Метод Crane, R = d = 100 мм, округлено
    zeta: 0.3
  elbow:
    name: {en: sharp 90° elbow, uk: різкий поворот на 90°, ru: резкий поворот на 90°}
    source:
      en: Rennels’s method
      uk: Метод Rennels
      ru: Метод Rennels
    zeta: 1.2
  check:
    name: {en: check valve, uk: зворотний клапан, ru: обратный клапан}
    source:
      en: Hydraulics and drives (textbook), example 1.12
      uk: Підручник з гідравліки та гідроприводу, приклад 1.12
      ru: Учебник по гидравлике и гидроприводу, пример 1.12
    zeta: 3
  globe:
    name: {en: fully open globe valve, uk: повністю відкритий вентиль, ru: полностью открытый вентиль}
    at:   [13,   20,  40,  80,  100, 150, 200, 250]
    zeta: [10.8, 8.0, 4.9, 4.0, 4.1, 4.4, 4.7, 5.1]
  foot:
    name: {en: foot valve with a strainer, uk: приймальний клапан із сіткою, ru: приёмный клапан с сеткой}
    source:
      en: Crane’s method, poppet disc
      uk: Метод Crane, тарілчастий клапан
      ru: Метод Crane, тарельчатый клапан
    at:   [40,  50,  80,  100, 150, 200]
    zeta: [8.4, 8.0, 7.2, 6.8, 6.3, 5.9]
