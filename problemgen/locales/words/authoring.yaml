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
is-a-folder:
  en: "this is a folder. Name a file, such as my-problem.yaml."
  uk: "це папка. Укажіть файл, наприклад my-problem.yaml."
  ru: "это папка. Укажите файл, например my-problem.yaml."
exists:
  en: "this file already exists, and is left as it is. Choose another name."
  uk: "такий файл уже є, і його не змінено. Оберіть іншу назву."
  ru: "такой файл уже есть, и он не изменён. Выберите другое имя."
glossary-name:
  en: "that name is kept for your own glossary. Choose another."
  uk: "цю назву відведено для вашого глосарія. Оберіть іншу."
  ru: "это имя отведено для вашего глоссария. Выберите другое."
see-list:
  en: "{cause} `problemgen list` shows them all."
  uk: "{cause} `problemgen list` покаже всі."
  ru: "{cause} `problemgen list` покажет все."
preview-count:
  en: "a preview shows 1 to {limit} variants. For more, use `problemgen build`."
  uk: "попередній перегляд показує від 1 до {limit} варіантів. Якщо потрібно більше, скористайтеся `problemgen build`."
  ru: "предварительный просмотр показывает от 1 до {limit} вариантов. Если нужно больше, воспользуйтесь `problemgen build`."
ask-called: {en: "ask of '{template}' called", uk: "у шаблоні «{template}» запитання", ru: "в шаблоне «{template}» вопрос"}
preview-is-pdf:
  en: "a preview is a PDF. Name a .pdf file, or a folder."
  uk: "попередній перегляд — це PDF. Укажіть файл .pdf або папку."
  ru: "предварительный просмотр — это PDF. Укажите файл .pdf или папку."
shipped-template: {en: shipped template, uk: готовий шаблон, ru: готовый шаблон}
shipped-bank: {en: shipped bank, uk: готовий банк, ru: готовый банк}
