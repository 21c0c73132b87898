# A problem that is more work on some tickets than on others.
lopsided:
  en: "problem {number} is not the same work on every ticket. {differences} For equal tickets, keep only like problems in its `pool` and `ask`."
  uk: "задача {number} у різних білетах потребує різної роботи. {differences} Щоб білети були рівноцінними, залиште в її `pool` та `ask` лише однотипні задачі."
  ru: "задача {number} в разных билетах требует разной работы. {differences} Чтобы билеты были равноценными, оставьте в её `pool` и `ask` только однотипные задачи."
parts:
  en: "{heavy} has {most} parts, and {light} has {least}."
  uk: "Кількість відповідей: {most} у {heavy} і {least} у {light}."
  ru: "Число ответов: {most} в {heavy} и {least} в {light}."
steps:
  en: "{heavy} takes {most} steps, and {light} takes {least}."
  uk: "Кількість кроків розв’язання: {most} у {heavy} і {least} у {light}."
  ru: "Число шагов решения: {most} в {heavy} и {least} в {light}."
coupled:
  en: "{heavy} needs an iteration or simultaneous equations, and {light} does not."
  uk: "У {heavy} потрібні послідовні наближення або система рівнянь, а в {light} — ні."
  ru: "В {heavy} нужны последовательные приближения или система уравнений, а в {light} — нет."
chart:
  en: "{heavy} needs a chart to be read, and {light} does not."
  uk: "У {heavy} значення треба знімати з графіка, а в {light} — ні."
  ru: "В {heavy} значения нужно снимать с графика, а в {light} — нет."
