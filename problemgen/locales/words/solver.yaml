# Solving equations.
too-coupled:
  en: "the search for an order in which to solve these equations has passed its limit. Too many of them are coupled, or have unknowns that nothing determines. Eliminate some unknowns by hand, or `draw` them."
  uk: "пошук порядку розв’язання цих рівнянь перевищив межу. Забагато з них пов’язані між собою або мають невідомі, яких ніщо не визначає. Виключіть частину невідомих вручну або задайте для них `draw`."
  ru: "поиск порядка решения этих уравнений превысил предел. Слишком многие из них связаны между собой или содержат неизвестные, которые ничем не определены. Исключите часть неизвестных вручную или задайте для них `draw`."
# A worked solution's table of corrections.
by-corrections:
  en: "Coupled equations, by successive corrections:"
  uk: "Розв’язуємо систему рівнянь методом послідовних поправок:"
  ru: "Решаем систему уравнений методом последовательных поправок:"
assume:
  en: "Assume {symbols}, and work out each equation's residual (in SI):"
  uk: "Задаємося значеннями {symbols} і обчислюємо нев’язку кожного рівняння (у СІ):"
  ru: "Задаёмся значениями {symbols} и вычисляем невязку каждого уравнения (в СИ):"
separately:
  en: "Correct each assumed value by its own residual, and repeat until the corrections are negligible:"
  uk: "До кожного прийнятого значення вносимо поправку за його нев’язкою і повторюємо розрахунок, доки поправки не стануть нехтовно малими:"
  ru: "В каждое принятое значение вносим поправку по его невязке и повторяем расчёт, пока поправки не станут пренебрежимо малыми:"
at-once:
  en: "Find all the corrections together from the linearised equations (Newton's method), and repeat until they are negligible."
  uk: "Усі поправки знаходимо разом із лінеаризованих рівнянь (метод Ньютона) і повторюємо розрахунок, доки вони не стануть нехтовно малими."
  ru: "Все поправки находим совместно из линеаризованных уравнений (метод Ньютона) и повторяем расчёт, пока они не станут пренебрежимо малыми."
