format: 1
title: {en: Course project, uk: Курсова робота, ru: Курсовая работа}
header:
  ticket: {en: Variant, uk: Варіант, ru: Вариант}
  course: {en: Fluid and gas dynamics, uk: Гідрогазодинаміка, ru: Гидрогазодинамика}
  signatures:
    - {en: Supervisor, uk: Керівник, ru: Руководитель}
lookups: appendix

# `ask: nozzle` gives the flow instead, and asks for the nozzle's diameter.
problems:
  - template: system-water-air
    ask: project
    points: 60
