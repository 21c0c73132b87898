# The words between a worked solution's formulas.
and: {en: and, uk: і, ru: и}
or: {en: or, uk: або, ru: или}
not: {en: not, uk: не, ru: не}
since: {en: since, uk: оскільки, ru: так как}
hence: {en: hence, uk: звідки, ru: откуда}
conclusion: {en: "Conclusion: {option}.", uk: "Висновок: {option}.", ru: "Вывод: {option}."}
together:
  en: from these equations, solved together
  uk: зі спільного розв’язання рівнянь
  ru: из совместного решения уравнений
from-table:
  en: "from the table “{table}” ({row})"
  uk: "за таблицею «{table}» ({row})"
  ru: "по таблице «{table}» ({row})"
from-chart: {en: from the chart, uk: за графіком, ru: по графику}
next-up:
  en: "as the next larger value in the table “{table}” ({row})"
  uk: "як найближче більше значення з таблиці «{table}» ({row})"
  ru: "как ближайшее большее значение из таблицы «{table}» ({row})"
by-trials:
  en: by successive approximations
  uk: методом послідовних наближень
  ru: методом последовательных приближений
graphically:
  en: where the two curves cross on the chart
  uk: за точкою перетину кривих на графіку
  ru: по точке пересечения кривых на графике
crossing: {en: The curves cross at, uk: Криві перетинаються при, ru: Кривые пересекаются при}
repeat:
  en: "Assume {symbol}, work through these formulas, and repeat with the new value until it stops changing."
  uk: "Задаємося значенням {symbol} і повторюємо розрахунок за цими формулами, доки воно не перестане змінюватися."
  ru: "Задаёмся значением {symbol} и повторяем расчёт по этим формулам, пока оно не перестанет изменяться."
compare:
  en: "Try values of {symbol} until the two sides of the last equation (in SI) agree."
  uk: "Підбираємо {symbol} так, щоб ліва і права частини останнього рівняння (у СІ) збіглися."
  ru: "Подбираем {symbol} так, чтобы левая и правая части последнего уравнения (в СИ) совпали."
trial: {en: Trial, uk: №, ru: №}
new-value: {en: New value, uk: Нове значення, ru: Новое значение}
left: {en: Left side, uk: Ліва частина, ru: Левая часть}
right: {en: Right side, uk: Права частина, ru: Правая часть}
accept: {en: Take, uk: Приймаємо, ru: Принимаем}
check: {en: Check, uk: Перевірка, ru: Проверка}
# What parts a quantity's name from its law. Before a caption that begins with one of the openers, it is a comma.
before-law: {en: ",", uk: "\u00a0—", ru: "\u00a0—"}
clause-openers: {en: "since |because ", uk: "оскільки |бо |тому що ", ru: "так как |поскольку |потому что "}
reason: {en: "{reason}, we have", uk: "{reason}, маємо", ru: "{reason}, получаем"}
general: {en: "In general form:", uk: "У загальному вигляді:", ru: "В общем виде:"}
points: {en: Points of the two curves, uk: Точки для побудови кривих, ru: Точки для построения кривых}
