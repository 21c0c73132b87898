format: 1
title: {en: Design assignment, uk: Розрахунково-графічна робота, ru: Расчётно-графическая работа}
header:
  ticket: {en: Variant, uk: Варіант, ru: Вариант}
  course: {en: Hydraulics and hydraulic machines, uk: Гідравліка та гідромашини, ru: Гидравлика и гидромашины}
  signatures:
    - {en: Supervisor, uk: Керівник, ru: Руководитель}
lookups: appendix

# `ask: lift` gives the pressure at the pump's inlet instead, and asks for the suction lift.
problems:
  - template: system-installation
    ask: design
    points: 64
