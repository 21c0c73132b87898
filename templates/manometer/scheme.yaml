format: 1
id: manometer-scheme
title: {en: Liquid manometer of a given scheme, uk: Рідинний манометр за заданою схемою, ru: Жидкостный манометр по заданной схеме}

chain:
  from: manometer
  # Four columns of liquid, so that every scheme is the same work.
  order:
    - [vessel, u-tube, arch, u-tube, end]
    - [vessel, u-tube, arch, u-tube, end]
    - [vessel, u-tube, air, u-tube, layer|tank, end]
    - [vessel, u-tube, layer, layer|tank, end]
  drawn:
    - <mercury> >= 1

text:
  en: <source> From there the tube holds, in order, <route>. <end> The weight of air is neglected, and a vacuum counts as a negative gauge pressure.
  uk: <source> Далі в трубці послідовно містяться <route>. <end> Вагою повітря знехтувати, а вакуум вважати від’ємним надлишковим тиском.
  ru: <source> Далее в трубке последовательно находятся <route>. <end> Весом воздуха пренебречь, а вакуум считать отрицательным избыточным давлением.

quantities:
  T: {is: temperature, name: {en: temperature of the liquids, uk: температура рідин, ru: температура жидкостей}, draw: 20}
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure <there>, uk: абсолютний тиск <there>, ru: абсолютное давление <there>}
  H:
    is: head
    signed: yes
    name:
      en: the same gauge pressure as a column of <first.gen>
      uk: той самий надлишковий тиск у метрах стовпа <first.gen>
      ru: то же избыточное давление в метрах столба <first.gen>

equations:
  pressure-scales: p_abs = p_atm + p0
  head-pressure: H = p0 / (<first.rho> * g)

possible:
  - p_abs > 0 kPa

require:
  - p_abs >= 25 kPa
  - abs(p0) >= 2 kPa

asks:
  absolute: {find: [p1, p0, p_abs]}
  head: {find: [p1, p0, H]}

explain:
  - before: <outermost>
    say:
      en: Start from the far end, where the pressure is known. It grows on the way down a liquid, and falls on the way up.
      uk: Почнемо з дальнього кінця, де тиск відомий. У рідині донизу він зростає, а догори зменшується.
      ru: Начнём с дальнего конца, где давление известно. В жидкости книзу оно растёт, а кверху уменьшается.
