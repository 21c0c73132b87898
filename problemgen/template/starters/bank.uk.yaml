# Банк визначає склад білета. Змініть його, збережіть і створіть білети командою `problemgen build`.
format: 1
title: Модульна контрольна робота 1
language: uk
header:
  course: Гідравліка
  signatures: [Екзаменатор]
# Допустиме відхилення відповіді від правильної.
tolerance: 2 %

# Готові шаблони показує `problemgen list`. Для власного шаблону вкажіть його файл: `- template: my-problem.yaml`.
problems:
  - template: manometer-u-tube
  # `ask` обирає запитання, а `draw` задає ваші діапазони.
  - template: pipeline-friction-loss
    points: 3
    ask: loss
    draw: {liquid: [water], Q: 5 .. 15 step 0.5}
  # До кожного білета потрапляє одна задача з цього списку.
  - pool: [{template: nozzle-outflow, ask: flow}, {template: nozzle-submerged, ask: flow}]
    points: 2
