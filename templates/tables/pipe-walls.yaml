format: 1
title: {en: Elasticity of pipe materials, uk: Модулі пружності матеріалів труб, ru: Модули упругости материалов труб}
source:
  en: Multimedia Engineering Mechanics (online course), converted from psi
  uk: Multimedia Engineering Mechanics (онлайн-курс), перераховано з psi
  ru: Multimedia Engineering Mechanics (онлайн-курс), пересчитано из psi
columns:
  modulus: {is: hammer-wall-modulus}

rows:
  steel:
    name: {en: steel, uk: сталь, ru: сталь}
    source:
      en: Hydraulics and drives (textbook), example 1.13
      uk: Підручник з гідравліки та гідроприводу, приклад 1.13
      ru: Учебник по гидравлике и гидроприводу, пример 1.13
    modulus: 206
  copper:
    name: {en: copper, uk: мідь, ru: медь}
    modulus: 110
  aluminium:
    name: {en: aluminium alloy, uk: алюмінієвий сплав, ru: алюминиевый сплав}
    modulus: 69
  pvc:
    name: {en: rigid PVC, uk: жорсткий ПВХ, ru: жёсткий ПВХ}
    modulus: 2.8
