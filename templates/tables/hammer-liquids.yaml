format: 1
title: {en: Density and bulk modulus of liquids, uk: Густина та модуль пружності рідин, ru: Плотность и модуль упругости жидкостей}
source:
  en: Hydraulics and drives (textbook), water hammer and the drive design
  uk: Підручник з гідравліки та гідроприводу, гідроудар і розрахунок приводу
  ru: Учебник по гидравлике и гидроприводу, гидроудар и расчёт привода
columns:
  density: {is: density}
  modulus: {is: hammer-liquid-modulus}

rows:
  water:
    name: {en: water, uk: вода, ru: вода}
    density: 998
    modulus: 2.0
  oil:
    name: {en: mineral oil, uk: мінеральна олива, ru: минеральное масло}
    density: 900
    modulus: 1.72
