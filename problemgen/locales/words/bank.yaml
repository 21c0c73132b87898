# Reading a bank, and drawing an exam from it.
bank: {en: bank, uk: банк, ru: банк}
a-bank: {en: a bank, uk: банк, ru: банк}
title: {en: the title, uk: назва, ru: название}
signature: {en: a signature, uk: підпис, ru: подпись}
pool: {en: a pool, uk: набір шаблонів, ru: набор шаблонов}
problem: {en: a problem, uk: задача, ru: задача}
lookups: {en: place for lookups called, uk: місце для довідкових даних, ru: место для справочных данных}
asked-number: {en: "asked number in '{template}' called", uk: "у шаблоні «{template}» шукана величина", ru: "в шаблоне «{template}» искомая величина"}
too-many-templates:
  en: "the bank names more templates than the limit of {limit}. Shorten its pools."
  uk: "у банку понад {limit} шаблонів. Скоротіть списки `pool`."
  ru: "в банке более {limit} шаблонов. Сократите списки `pool`."
too-many-values:
  en: "the bank's ranges hold more values than the limit of {limit} in all. Take larger steps."
  uk: "діапазони банку разом містять понад {limit} значень. Збільште крок."
  ru: "диапазоны банка в сумме содержат более {limit} значений. Увеличьте шаг."
problem-count:
  en: "a bank lists 1 to {limit} problems."
  uk: "у банку має бути від 1 до {limit} задач."
  ru: "в банке должно быть от 1 до {limit} задач."
empty-pool:
  en: the pool is empty. List its templates.
  uk: список `pool` порожній. Перелічіть у ньому шаблони.
  ru: список `pool` пуст. Перечислите в нём шаблоны.
points:
  en: "`points` must be above 0 and at most 1000."
  uk: "`points` має бути більше за 0 і не більше за 1000."
  ru: "`points` должно быть больше 0 и не больше 1000."
columns-alone:
  en: "`columns` says what the headings of a table mean. Add `table`, or remove `columns`."
  uk: "`columns` пояснює заголовки таблиці. Додайте `table` або приберіть `columns`."
  ru: "`columns` поясняет заголовки таблицы. Добавьте `table` или уберите `columns`."
or: {en: " or ", uk: " або ", ru: " или "}
must-be-computed:
  en: "the ask needs {names} to be computed. Take it out of `draw`."
  uk: "у цьому запитанні {names} треба обчислювати. Приберіть цю величину з `draw`."
  ru: "в этом вопросе {names} нужно вычислять. Уберите эту величину из `draw`."
must-be-computed-or:
  en: "the ask needs {names} to be computed. Take it out of `draw`, or set one of these asks: {asks}."
  uk: "у цьому запитанні {names} треба обчислювати. Приберіть цю величину з `draw` або оберіть одне із запитань: {asks}."
  ru: "в этом вопросе {names} нужно вычислять. Уберите эту величину из `draw` или выберите один из вопросов: {asks}."
near-band:
  en: "`tolerances` must be above 1 and at most 10."
  uk: "`tolerances` має бути більше за 1 і не більше за 10."
  ru: "`tolerances` должно быть больше 1 и не больше 10."
share: {en: a share of the points, uk: частка балів, ru: доля баллов}
share-range:
  en: a share of the points is from 0 % to 100 %. Write it like 50 %.
  uk: частка балів має бути від 0 % до 100 %. Запишіть її на зразок 50 %.
  ru: доля баллов должна быть от 0 % до 100 %. Запишите её по образцу 50 %.
least-points: {en: the least points of a grade, uk: найменший бал для оцінки, ru: наименьший балл для оценки}
grade-score:
  en: "each grade needs its own least score, from 0 to {total} points."
  uk: "кожній оцінці потрібен свій найменший бал, від 0 до {total}."
  ru: "каждой оценке нужен свой наименьший балл, от 0 до {total}."
lowest-grade:
  en: the lowest grade must start from 0, so that every score has a grade.
  uk: найнижча оцінка має починатися з 0, щоб кожній сумі балів відповідала оцінка.
  ru: низшая оценка должна начинаться с 0, чтобы каждой сумме баллов соответствовала оценка.
too-few-tickets:
  en: "the roster has {students} students, and {count} ticket(s) are too few for them. Leave out -n, or make it {students} or more."
  uk: "студентів у списку: {students}, а білетів лише {count}. Не вказуйте -n або задайте щонайменше {students}."
  ru: "студентов в списке: {students}, а билетов только {count}. Не указывайте -n или задайте не меньше {students}."
