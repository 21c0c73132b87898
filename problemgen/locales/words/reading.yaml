empty:
  en: The answer is empty.
  uk: Відповідь порожня.
  ru: Ответ пуст.
too-long:
  en: The answer is longer than {most} characters. Type only the number and its unit.
  uk: Відповідь довша за {most} символів. Введіть лише число та одиницю вимірювання.
  ru: Ответ длиннее {most} символов. Введите только число и единицу измерения.
not-a-number:
  en: This is not a number. Type one number, such as 12.5 or 1.25e-2, and then its unit.
  uk: Це не число. Введіть одне число, наприклад 12,5 або 1,25·10^-2, а після нього одиницю вимірювання.
  ru: Это не число. Введите одно число, например 12,5 или 1,25·10^-2, а после него единицу измерения.
arithmetic:
  en: This is not a number but a calculation or a range. Type one result, and a power of ten as in 1.25*10^3.
  uk: Це не число, а вираз або проміжок. Введіть один результат, а степінь десяти запишіть як у 1,25·10^3.
  ru: Это не число, а выражение или интервал. Введите один результат, а степень десяти запишите как в 1,25·10^3.
two-numbers:
  en: The answer holds two numbers or more. Type only one, with no space beside its decimal point.
  uk: У відповіді кілька чисел. Введіть лише одне, без пробілів біля десяткової коми.
  ru: В ответе несколько чисел. Введите только одно, без пробелов около десятичной запятой.
comma:
  en: "'{typed}' is ambiguous: it may be {small} or {large}. Type the one that you mean."
  uk: Запис «{typed}» неоднозначний — це {small} або {large}. Введіть потрібне число.
  ru: Запись «{typed}» неоднозначна — это {small} или {large}. Введите нужное число.
out-of-range:
  en: The number is out of range. Check its power of ten.
  uk: Число завелике або замале. Перевірте степінь десяти.
  ru: Число слишком велико или слишком мало. Проверьте степень десяти.
unknown-unit:
  en: "'{typed}' is an unknown unit. Check its spelling, or use the unit that the question prints."
  uk: Невідома одиниця вимірювання «{typed}». Перевірте написання або скористайтеся одиницею з умови.
  ru: Неизвестная единица измерения «{typed}». Проверьте написание или используйте единицу из условия.
two-units:
  en: "'{typed}' is ambiguous: it may be {first} or {second}. Type the one that you mean."
  uk: Запис «{typed}» неоднозначний — це {first} або {second}. Введіть потрібну одиницю.
  ru: Запись «{typed}» неоднозначна — это {first} или {second}. Введите нужную единицу.
year:
  en: "'{typed}' is ambiguous: it may mean a year or an hour. Type h for an hour."
  uk: Запис «{typed}» може означати рік або годину. Годину позначте h.
  ru: Запись «{typed}» может означать год или час. Час обозначьте буквой «ч».
unit-first:
  en: Type the unit after the number.
  uk: Запишіть одиницю вимірювання після числа.
  ru: Запишите единицу измерения после числа.
needs-no-unit:
  en: A pure number is asked for, so '{typed}' does not fit. Type the number without a unit.
  uk: Шукана величина безрозмірна, тому «{typed}» не підходить. Введіть число без одиниці вимірювання.
  ru: Искомая величина безразмерна, поэтому «{typed}» не подходит. Введите число без единицы измерения.
other-unit:
  en: "'{typed}' is not a unit of the quantity that is asked for ({unit} would fit)."
  uk: «{typed}» не є одиницею шуканої величини (підійде, наприклад, {unit}).
  ru: «{typed}» не является единицей искомой величины (подойдёт, например, {unit}).
other-kind:
  en: "'{typed}' is a unit of {found}, but a unit of {wanted} (such as {unit}) is needed."
  uk: «{typed}» — одиниця {found}, а потрібна одиниця {wanted} (наприклад, {unit}).
  ru: «{typed}» — единица {found}, а нужна единица {wanted} (например, {unit}).

# In the genitive, to follow "a unit of".
of-angle: {en: angle, uk: кута, ru: угла}
of-area: {en: area, uk: площі, ru: площади}
of-density: {en: density, uk: густини, ru: плотности}
of-flow: {en: volume flow rate, uk: об’ємної витрати, ru: объёмного расхода}
of-force: {en: force, uk: сили, ru: силы}
of-length: {en: length, uk: довжини, ru: длины}
of-mass: {en: mass, uk: маси, ru: массы}
of-mass-flow: {en: mass flow rate, uk: масової витрати, ru: массового расхода}
of-power: {en: power, uk: потужності, ru: мощности}
of-pressure: {en: pressure, uk: тиску, ru: давления}
of-temperature: {en: temperature, uk: температури, ru: температуры}
of-time: {en: time, uk: часу, ru: времени}
of-velocity: {en: velocity, uk: швидкості, ru: скорости}
of-volume: {en: volume, uk: об’єму, ru: объёма}
expression:
  en: "'{typed}' is an expression, so this is not a number for the quantity itself. Type the quantity's own value."
  uk: "«{typed}» — це вираз, а не сама шукана величина. Введіть її власне значення."
  ru: "«{typed}» — это выражение, а не сама искомая величина. Введите её собственное значение."
unit: {en: unit, uk: одиниця, ru: единица}
unit-brackets:
  en: "the unit '{unit}' is ambiguous. Put brackets round all that divides, as in J/(kg*K)."
  uk: "запис одиниці «{unit}» неоднозначний. Візьміть знаменник у дужки, наприклад J/(kg*K)."
  ru: "запись единицы «{unit}» неоднозначна. Заключите знаменатель в скобки, например J/(kg*K)."
not-a-unit:
  en: "'{unit}' is not a unit. Spell it in Latin letters, like L/s, kg/m^3 or J/(kg*K)."
  uk: "«{unit}» не є одиницею. Запишіть її латиницею, наприклад L/s, kg/m^3 або J/(kg*K)."
  ru: "«{unit}» не является единицей. Запишите её латиницей, например L/s, kg/m^3 или J/(kg*K)."
