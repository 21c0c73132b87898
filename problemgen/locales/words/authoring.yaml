# `problemgen new` and `problemgen preview`.
created: {en: "Wrote {file}. Edit it in Notepad or any text editor.", uk: "Створено {file}. Редагуйте його в Блокноті або іншому текстовому редакторі.", ru: "Создан {file}. Редактируйте его в Блокноте или другом текстовом редакторе."}
next: {en: "Next: {command}", uk: "Далі: {command}", ru: "Далее: {command}"}
previewed: {en: "Wrote {count} variant(s) with solutions to {file}.", uk: "Варіанти з розв’язаннями ({count}) записано в {file}.", ru: "Варианты с решениями ({count}) записаны в {file}."}
variant: {en: "Variant {number}", uk: "Варіант {number}", ru: "Вариант {number}"}
solution: {en: Solution, uk: Розв’язання, ru: Решение}
spread: {en: Spread of the answers, uk: Розкид відповідей, ru: Разброс ответов}
fair:
  en: "Ask {ask}: {share} % of candidates are fair; {count} variants"
  uk: "Запитання {ask}: придатних варіантів {share} %; у вибірці {count}"
  ru: "Вопрос {ask}: пригодных вариантов {share} %; в выборке {count}"
answer: {en: Answer, uk: Відповідь, ru: Ответ}
least: {en: Least, uk: Найменша, ru: Наименьший}
median: {en: Median, uk: Медіана, ru: Медиана}
greatest: {en: Greatest, uk: Найбільша, ru: Наибольший}
histogram: {en: From least to greatest, uk: Розподіл, ru: Распределение}
