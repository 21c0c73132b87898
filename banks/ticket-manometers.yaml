format: 1
title: {en: "Hydrostatics: pressure", uk: "Гідростатика: тиск", ru: "Гидростатика: давление"}
header:
  course: {en: Hydraulics, uk: Гідравліка, ru: Гидравлика}
instructions:
  en: Write each answer in its place, to three significant figures. Hand in your working on a separate sheet.
  uk: Відповіді впишіть у відведені місця з трьома значущими цифрами. Розв’язання подайте на окремому аркуші.
  ru: Ответы впишите в отведённые места с тремя значащими цифрами. Решение сдайте на отдельном листе.
letters: native
look: compact

# The form of the tickets in Yevsieieva et al., Engineering problems in hydraulics, section 5.1: four manometers on
# one page, each with its figure, its data and one quantity to find.
problems:
  - {template: manometer-piezometer, ask: pressure, find: [p0]}
  - {template: manometer-u-tube, ask: pressure, find: [p_x]}
  - {template: manometer-differential, ask: pressure, find: [dp]}
  - {template: manometer-multi-tube, ask: pressure, find: [p0]}
