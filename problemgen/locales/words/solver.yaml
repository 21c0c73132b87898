# Solving equations.
too-coupled:
  en: "the search for an order in which to solve these equations has passed its limit. Too many of them are coupled, or have unknowns that nothing determines. Eliminate some unknowns by hand, or `draw` them."
  uk: "пошук порядку розв’язання цих рівнянь перевищив межу. Забагато з них пов’язані між собою або мають невідомі, яких ніщо не визначає. Виключіть частину невідомих вручну або задайте для них `draw`."
  ru: "поиск порядка решения этих уравнений превысил предел. Слишком многие из них связаны между собой или содержат неизвестные, которые ничем не определены. Исключите часть неизвестных вручную или задайте для них `draw`."
