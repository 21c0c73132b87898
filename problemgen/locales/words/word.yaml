# What the teacher is told about a Word file.
note-edits:
  en: Marking does not see what you edit in Word. Reword freely, but keep the numbers, the units and the order of the parts.
  uk: Правки у Word не впливають на перевірку. Формулювання можна змінювати, а числа, одиниці й порядок пунктів — ні.
  ru: Правки в Word не влияют на проверку. Формулировки можно менять, а числа, единицы и порядок пунктов — нет.
note-not-kept:
  en: These variants were drawn just for this file. To mark them with `check` or `grade`, run `build` first and export its folder.
  uk: Ці варіанти створено лише для цього файлу. Щоб перевіряти їх командами `check` і `grade`, спершу виконайте `build` і експортуйте створену папку.
  ru: Эти варианты созданы только для этого файла. Чтобы проверять их командами `check` и `grade`, сначала выполните `build` и экспортируйте созданную папку.
warning-answers:
  en: This file holds the answers after the problems. Do not send it to students as it is.
  uk: У цьому файлі після задач наведено відповіді. Не надсилайте його студентам у такому вигляді.
  ru: В этом файле после задач приведены ответы. Не отправляйте его студентам в таком виде.
