format: 1
title: {en: Elasticity of pipe materials, uk: Модулі пружності матеріалів труб, ru: Модули упругости материалов труб}
source: Multimedia Engineering Mechanics (online course), appendix of material properties, converted from psi
columns:
  modulus: {is: hammer-wall-modulus}

rows:
  steel:
    name: {en: steel, uk: сталь, ru: сталь}
    source: Hydraulics and drives (textbook), example 1.13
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
