# The practice page and its SCORM package. The page's script says the phrases that begin with `say-`.
for-practice:
  en: "This page is for practice, not for an exam: the answers are inside it. It works without the internet."
  uk: "Ця сторінка — для тренування, а не для контролю: відповіді містяться в ній самій. Вона працює без інтернету."
  ru: "Эта страница — для тренировки, а не для контроля: ответы содержатся в ней самой. Она работает без интернета."
not-running:
  en: If this note stays, the page cannot run here. Open the file in an up-to-date browser, not in a preview.
  uk: Якщо це повідомлення не зникає, сторінка тут не працює. Відкрийте файл у сучасному браузері, а не в попередньому перегляді.
  ru: Если это сообщение не исчезает, страница здесь не работает. Откройте файл в современном браузере, а не в предпросмотре.
not-kept:
  en: This browser does not let the page keep your progress, so it lasts until you close the page.
  uk: Цей браузер не дає сторінці зберігати результати, тому вони зникнуть, щойно ви її закриєте.
  ru: Этот браузер не даёт странице сохранять результаты, поэтому они исчезнут, как только вы её закроете.
how-counted:
  en: Each problem counts by your best variant. Beside the tick is the number of variants that you have solved.
  uk: За кожну задачу зараховується найкращий варіант. Біля позначки вказано, скільки варіантів ви розв’язали.
  ru: По каждой задаче засчитывается лучший вариант. Рядом с галочкой указано, сколько вариантов вы решили.
forget: {en: Clear my progress, uk: Стерти мої результати, ru: Стереть мои результаты}
back: {en: All problems, uk: Усі задачі, ru: Все задачи}
check: {en: Check, uk: Перевірити, ru: Проверить}
solution: {en: Worked solution, uk: Розв’язання, ru: Решение}
reveal: {en: Show the solution, uk: Показати розв’язання, ru: Показать решение}
another: {en: Another variant, uk: Інший варіант, ru: Другой вариант}
next: {en: Next problem, uk: Наступна задача, ru: Следующая задача}
minus: {en: Change the sign, uk: Змінити знак, ru: Изменить знак}
power: {en: multiply by a power of ten, uk: помножити на степінь десяти, ru: умножить на степень десяти}
open-part:
  en: Answer in your own words, and then compare with the solution. This question earns no points here.
  uk: Дайте відповідь своїми словами, а потім порівняйте з розв’язанням. Балів за це запитання тут не нараховують.
  ru: Ответьте своими словами, а затем сравните с решением. Баллы за этот вопрос здесь не начисляются.
no-model-answer:
  en: There is no model answer to this question. Compare yours with the textbook.
  uk: Зразка відповіді на це запитання немає. Звірте свою відповідь із підручником.
  ru: Образца ответа на этот вопрос нет. Сверьте свой ответ с учебником.
unit:
  en: Check the conversion of units, and the unit beside the box.
  uk: Перевірте переведення одиниць та одиницю, вказану біля поля.
  ru: Проверьте перевод единиц и единицу, указанную рядом с полем.

say-total:
  en: "Solved: {solved} of {count}. Score: {score}\u00a0%."
  uk: "Розв’язано: {solved} з {count}. Результат: {score}\u00a0%."
  ru: "Решено: {solved} из {count}. Результат: {score}\u00a0%."
say-variant: {en: "Variant {number} of {count}", uk: "Варіант {number} з {count}", ru: "Вариант {number} из {count}"}
say-unit-of: {en: "Unit: {part}", uk: "Одиниця: {part}", ru: "Единица: {part}"}
say-hint: {en: Hint, uk: Підказка, ru: Подсказка}
say-step: {en: A step with numbers, uk: Крок із числами, ru: Шаг с числами}
say-cost:
  en: Hints are free. Once you see a step with numbers or the solution, this variant adds nothing more to your score.
  uk: Підказки не знижують результату. Після кроку з числами або розв’язання цей варіант більше не додає балів.
  ru: Подсказки не снижают результат. После шага с числами или решения этот вариант больше не добавляет баллов.
say-not-counted:
  en: You have seen this variant's working. Solve another variant to raise your score.
  uk: Ви вже бачили розв’язання цього варіанта. Щоб покращити результат, розв’яжіть інший.
  ru: Вы уже видели решение этого варианта. Чтобы улучшить результат, решите другой.
say-not-a-number:
  en: Type only a number, such as 12.5 or 1.25·10^-2. Its unit is beside the box.
  uk: Введіть лише число, наприклад 12,5 або 1,25·10^-2. Одиницю вказано біля поля.
  ru: Введите только число, например 12,5 или 1,25·10^-2. Единица указана рядом с полем.
say-near:
  en: Close, but outside the tolerance. Keep more figures in the working.
  uk: Близько, але поза допуском. Зберігайте більше цифр у проміжних обчисленнях.
  ru: Близко, но вне допуска. Сохраняйте больше цифр в промежуточных вычислениях.
say-earlier:
  en: An earlier answer is wrong too. If you used it here, correct it first.
  uk: Одна з попередніх відповідей теж неправильна. Якщо ви її тут використали, спершу виправте її.
  ru: Один из предыдущих ответов тоже неверен. Если вы его здесь использовали, сначала исправьте его.
say-nothing-typed: {en: Give an answer first., uk: Спершу дайте відповідь., ru: Сначала дайте ответ.}
say-forget-all:
  en: Clear your answers and score for every problem?
  uk: Стерти ваші відповіді й результати з усіх задач?
  ru: Стереть ваши ответы и результаты по всем задачам?

warning-printed:
  en: This file holds the answers and solutions of this exam's printed tickets. Do not give it out before the exam. For practice, export from the bank instead, which draws other variants.
  uk: Цей файл містить відповіді й розв’язання до надрукованих білетів. Не роздавайте його до контролю. Для тренування експортуйте з банку — тоді варіанти будуть інші.
  ru: Этот файл содержит ответы и решения к напечатанным билетам. Не раздавайте его до контроля. Для тренировки экспортируйте из банка — тогда варианты будут другими.
note-sending:
  en: Send the file in a chat, attach it to a course, or put it on any site. It works without the internet.
  uk: Надішліть файл у чат, додайте до курсу або розмістіть на будь-якому сайті. Він працює без інтернету.
  ru: Отправьте файл в чат, добавьте в курс или разместите на любом сайте. Он работает без интернета.
note-scorm:
  en: In Moodle, add the activity "SCORM package" and upload this file without unpacking it. Its score is out of 100.
  uk: У Moodle додайте діяльність «SCORM-пакет» і завантажте цей файл, не розпаковуючи. Найвищий результат — 100.
  ru: В Moodle добавьте элемент «Пакет SCORM» и загрузите этот файл, не распаковывая. Наибольший результат — 100.
note-practice:
  en: The answers are inside the file, so it is for practice only.
  uk: Відповіді містяться у файлі, тому він придатний лише для тренування.
  ru: Ответы содержатся в файле, поэтому он годится только для тренировки.
note-marking:
  en: Each answer is right or wrong by itself. There is no part credit for a carried error or a near answer.
  uk: Кожна відповідь оцінюється окремо. Часткових балів за перенесену помилку чи близьку відповідь немає.
  ru: Каждый ответ оценивается отдельно. Частичных баллов за перенесённую ошибку или близкий ответ нет.
