error: {en: "Error: {text}", uk: "Помилка: {text}", ru: "Ошибка: {text}"}
warning: {en: "Warning: {text}", uk: "Увага: {text}", ru: "Внимание: {text}"}
stopped:
  en: Stopped. No file is left half-written.
  uk: Зупинено. Недописаних файлів не залишилося.
  ru: Остановлено. Недописанных файлов не осталось.
no-memory:
  en: there is not enough memory. Close other programs, or ask for fewer variants.
  uk: бракує пам’яті. Закрийте інші програми або зменште кількість варіантів.
  ru: не хватает памяти. Закройте другие программы или уменьшите число вариантов.
io-failed:
  en: "reading or writing failed ({reason}). {remedy}"
  uk: "не вдалося прочитати або записати ({reason}). {remedy}"
  ru: "не удалось прочитать или записать ({reason}). {remedy}"
not-a-folder:
  en: this is a file. Name first the folder that `problemgen build` wrote.
  uk: це файл. Спочатку вкажіть папку, яку створила команда `problemgen build`.
  ru: это файл. Сначала укажите папку, которую создала команда `problemgen build`.
not-a-pair:
  en: "write it as {example}, with quotes round anything that holds a space."
  uk: "запишіть у вигляді {example}; усе, що містить пробіл, беріть у лапки."
  ru: "запишите в виде {example}; всё, что содержит пробел, заключайте в кавычки."
given-twice:
  en: "'{name}' is given twice. Keep one."
  uk: "«{name}» задано двічі. Залиште одне значення."
  ru: "«{name}» задано дважды. Оставьте одно значение."
template: {en: TEMPLATE, uk: ШАБЛОН, ru: ШАБЛОН}
bank: {en: BANK, uk: БАНК, ru: БАНК}
title: {en: TITLE, uk: НАЗВА, ru: НАЗВАНИЕ}
asks: {en: ASKS, uk: ЗАПИТАННЯ, ru: ВОПРОСЫ}
lint-ok: {en: "{name}: ok", uk: "{name}: помилок немає", ru: "{name}: ошибок нет"}
lint-faults: {en: "{name}: {count} fault(s)", uk: "{name}: помилок — {count}", ru: "{name}: ошибок — {count}"}
seed: {en: "Seed {seed}", uk: "Код генерації (seed): {seed}", ru: "Код генерации (seed): {seed}"}
sampled-given: {en: "Given: {values}", uk: "Дано:   {values}", ru: "Дано:  {values}"}
sampled-find: {en: "Find:  {values}", uk: "Знайти: {values}", ru: "Найти: {values}"}
