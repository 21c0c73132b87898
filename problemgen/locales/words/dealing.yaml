# The rules of a fair variant, and what is said when they cannot be kept.
solves-back:
  en: "solving back for {name} returns to the drawn value"
  uk: "обернений розрахунок {name} повертає вибране значення"
  ru: "обратный расчёт {name} возвращает выбранное значение"
not-zero:
  en: "0 is not an answer for {name} unless it is exact"
  uk: "нуль не зараховується за {name}, якщо він не є точною відповіддю"
  ru: "ноль не засчитывается за {name}, если он не является точным ответом"
off-edge:
  en: "not at the edge of {condition}"
  uk: "не на межі умови {condition}"
  ru: "не на границе условия {condition}"
off-size:
  en: "not at the edge between two sizes of {lookup}"
  uk: "не на межі між двома розмірами {lookup}"
  ru: "не на границе между двумя размерами {lookup}"
honest:
  en: "an honest student who rounds gets {name} right"
  uk: "студент, який округлює проміжні результати, правильно знаходить {name}"
  ru: "студент, округляющий промежуточные результаты, верно находит {name}"
mistake-fails:
  en: "the mistake '{name}' is marked wrong"
  uk: "відповідь із помилкою «{name}» не зараховується"
  ru: "ответ с ошибкой «{name}» не засчитывается"
no-repeat:
  en: "no variant repeats an earlier one"
  uk: "жоден варіант не повторює попередніх"
  ru: "ни один вариант не повторяет предыдущих"
neighbours-differ:
  en: "each answer differs from the previous variant's by more than the tolerance"
  uk: "кожна відповідь відрізняється від відповіді попереднього варіанта більше ніж на допуск"
  ru: "каждый ответ отличается от ответа предыдущего варианта больше чем на допуск"
count:
  en: "the number of variants must be from 1 to {most}."
  uk: "кількість варіантів має бути від 1 до {most}."
  ru: "число вариантов должно быть от 1 до {most}."
seed:
  en: "the seed must be a whole number from 0 up, of at most 19 digits."
  uk: "зерно (seed) має бути цілим невід’ємним числом, не довшим за 19 цифр."
  ru: "зерно (seed) должно быть целым неотрицательным числом не длиннее 19 цифр."
no-ask:
  en: "no ask suits the options that are drawn. Allow more options, or name another ask."
  uk: "жодне запитання не підходить до вибраних значень. Дозвольте більше значень або вкажіть інше запитання (`ask`)."
  ru: "ни один вопрос не подходит к выбранным значениям. Разрешите больше значений или укажите другой вопрос (`ask`)."
too-few:
  en: "'{template}' gives only {count} variant(s) that keep the rule: {rule}. Widen its ranges, take smaller steps, or ask for fewer variants."
  uk: "шаблон «{template}» дає замало варіантів ({count}), для яких виконується правило: {rule}. Розширте діапазони, зменште кроки або замовте менше варіантів."
  ru: "шаблон «{template}» даёт слишком мало вариантов ({count}), для которых выполняется правило: {rule}. Расширьте диапазоны, уменьшите шаги или закажите меньше вариантов."
none-fair:
  en: "no fair variant of '{template}' (ask '{ask}') in {tries} tries. The rule to blame is: {rule} (it rejected {rejected} of {seen}). Change the ranges or the tolerance."
  uk: "для шаблону «{template}» (запитання «{ask}») не знайдено жодного придатного варіанта; спроб: {tries}. Заважає правило: {rule} (воно відхилило {rejected} із {seen}). Змініть діапазони або допуск."
  ru: "для шаблона «{template}» (вопрос «{ask}») не найдено ни одного пригодного варианта; попыток: {tries}. Мешает правило: {rule} (оно отклонило {rejected} из {seen}). Измените диапазоны или допуск."
mistake-waived:
  en: "in '{template}' (ask '{ask}'), these ranges and this tolerance leave too few variants that show the mistake '{mistake}', so a student who makes it may get full marks. Widen the ranges under `draw`, or narrow the tolerance."
  uk: "у шаблоні «{template}» (запитання «{ask}») за цих діапазонів і допуску замало варіантів, у яких помітна помилка «{mistake}», тож студент із такою помилкою може отримати повний бал. Розширте діапазони в `draw` або звузьте допуск."
  ru: "в шаблоне «{template}» (вопрос «{ask}») при этих диапазонах и допуске слишком мало вариантов, в которых заметна ошибка «{mistake}», поэтому студент с такой ошибкой может получить полный балл. Расширьте диапазоны в `draw` или сузьте допуск."
