# Tickets, keys and the frame of a solution.
ticket: {en: "Ticket {number}", uk: "Білет №\u00a0{number}", ru: "Билет №\u00a0{number}"}
problem: {en: "Problem {number}", uk: "Задача {number}", ru: "Задача {number}"}
table-row: {en: "table variant\u00a0{row}", uk: "варіант\u00a0{row} за таблицею", ru: "вариант\u00a0{row} по таблице"}
points-one: {en: "{count} point", uk: "{count} бал", ru: "{count} балл"}
points-few: {en: "{count} points", uk: "{count} бали", ru: "{count} балла"}
points-many: {en: "{count} points", uk: "{count} балів", ru: "{count} баллов"}
points-other: {en: "{count} points", uk: "{count} бала", ru: "{count} балла"}
name: {en: Name, uk: "Прізвище, ім’я", ru: "Фамилия, имя"}
group: {en: Group, uk: Група, ru: Группа}
given: {en: Given, uk: Дано, ru: Дано}
find: {en: Find, uk: Знайти, ru: Найти}
in-si: {en: In SI, uk: У СІ, ru: В СИ}
answer: {en: Answer, uk: Відповідь, ru: Ответ}
take: {en: "Take:", uk: "Прийняти:", ru: "Принять:"}
if: {en: for, uk: при, ru: при}
otherwise: {en: otherwise, uk: інакше, ru: иначе}
or: {en: or, uk: чи, ru: или}
degrees: {en: degrees, uk: град, ru: град}
appendix: {en: Reference data, uk: Довідкові дані, ru: Справочные данные}
source: {en: "Source: {source}", uk: "Джерело: {source}", ru: "Источник: {source}"}
page: {en: page, uk: с., ru: с.}
solutions: {en: Worked solutions, uk: Розв’язання, ru: Решения}
key: {en: Answer key, uk: Відповіді, ru: Ответы}
key-note:
  en: Beside each answer is the accepted range, in the same unit and with both ends included.
  uk: Поруч із відповіддю наведено допустимий діапазон у тих самих одиницях, включно з межами.
  ru: Рядом с ответом указан допустимый диапазон в тех же единицах, включая границы.
seed: {en: Seed, uk: Код генерації (seed), ru: Код генерации (seed)}
variant: {en: Variant, uk: Варіант, ru: Вариант}
for-variant: {en: "{problem} (variant {variants})", uk: "{problem} (варіант {variants})", ru: "{problem} (вариант {variants})"}
for-variants: {en: "{problem} (variants {variants})", uk: "{problem} (варіанти {variants})", ru: "{problem} (варианты {variants})"}
not-to-scale: {en: The figure is not to scale., uk: Рисунок виконано не в масштабі., ru: Рисунок выполнен не в масштабе.}
who-has-which: {en: Who has which variant, uk: Розподіл варіантів, ru: Распределение вариантов}
cut: {en: cut here, uk: лінія відрізу, ru: линия отреза}
interpolate: {en: interpolate linearly, uk: інтерполювати лінійно, ru: интерполировать линейно}
