# Банк определяет состав билета. Измените его, сохраните и создайте билеты командой `problemgen build`.
format: 1
title: Модульная контрольная работа 1
language: ru
header:
  course: Гидравлика
  signatures: [Экзаменатор]
# Допустимое отклонение ответа от правильного.
tolerance: 2 %

# Готовые шаблоны показывает `problemgen list`. Для своего шаблона укажите его файл: `- template: my-problem.yaml`.
problems:
  - template: manometer-u-tube
  # `ask` выбирает вопрос, а `draw` задаёт ваши диапазоны.
  - template: pipeline-friction-loss
    points: 3
    ask: loss
    draw: {liquid: [water], Q: 5 .. 15 step 0.5}
  # В каждый билет попадает одна задача из этого списка.
  - pool: [{template: nozzle-outflow, ask: flow}, {template: nozzle-submerged, ask: flow}]
    points: 2
