title: {en: Photographs of answer slips, uk: Знімки бланків відповідей, ru: Снимки бланков ответов}
invite:
  en: Photograph the filled slips, and check only the doubtful answers.
  uk: Сфотографуйте заповнені бланки й перевірте лише сумнівні відповіді.
  ru: Сфотографируйте заполненные бланки и проверьте только сомнительные ответы.
photos: {en: Photographs or scans, uk: Фотографії або скани, ru: Фотографии или сканы}
photos-help:
  en: JPEG, PNG, HEIC or PDF, in any order, with all four corner codes in view. Up to 200 files at a time. From a phone, sign in with your password.
  uk: JPEG, PNG, HEIC або PDF, у будь-якому порядку; має бути видно всі чотири кутові коди. До 200 файлів за раз. З телефона ввійдіть зі своїм паролем.
  ru: JPEG, PNG, HEIC или PDF, в любом порядке; должны быть видны все четыре угловых кода. До 200 файлов за раз. С телефона войдите со своим паролем.
read: {en: Read the slips, uk: Прочитати бланки, ru: Прочитать бланки}
reading: {en: Reading the slips…, uk: Читаємо бланки…, ru: Читаем бланки…}
no-slips:
  en: this exam was made without answer slips.
  uk: цю роботу створено без бланків відповідей.
  ru: эта работа создана без бланков ответов.
slips-read: {en: "Slips read: {count}", uk: "Прочитано бланків: {count}", ru: "Прочитано бланков: {count}"}
doubtful: {en: "Answers left to check: {count}.", uk: "Залишилося перевірити відповідей: {count}.", ru: "Осталось проверить ответов: {count}."}
all-confirmed: {en: No answer is left to check., uk: Неперевірених відповідей не залишилося., ru: Непроверенных ответов не осталось.}
review: {en: Check the doubtful answers, uk: Перевірити сумнівні відповіді, ru: Проверить сомнительные ответы}
missing: {en: "No slip yet:", uk: "Ще немає бланка:", ru: "Ещё нет бланка:"}
pictures: {en: Each student's pictures, uk: Знімки кожного студента, ru: Снимки каждого студента}
picture: {en: The answer on the slip, uk: Відповідь на бланку, ru: Ответ на бланке}
see: {en: picture, uk: знімок, ru: снимок}
whole-picture: {en: The whole picture, uk: Знімок повністю, ru: Снимок целиком}
whose: {en: "Whose slip is it? You will type its answers.", uk: "Чий це бланк? Відповіді з нього ви введете самі.", ru: "Чей это бланк? Ответы с него вы введёте сами."}
nobody: {en: Nobody's; put it aside, uk: Нічий; відкласти, ru: Ничей; отложить}
dismiss: {en: Got it, uk: Зрозуміло, ru: Понятно}
differs:
  en: "{whose}, {part}: the new picture reads as {text}, which is not the answer in the grid. The grid was left as it is."
  uk: "{whose}, {part}: на новому знімку прочитано {text}, а в таблиці інша відповідь. Таблицю не змінено."
  ru: "{whose}, {part}: на новом снимке прочитано {text}, а в таблице другой ответ. Таблица не изменена."
why: {en: "This one: {reason}.", uk: "Причина: {reason}.", ru: "Причина: {reason}."}
no-answer: {en: No answer, uk: Відповіді немає, ru: Ответа нет}
confirm: {en: Confirm, uk: Підтвердити, ru: Подтвердить}
skip: {en: Leave it for later, uk: Відкласти, ru: Отложить}
keys:
  en: Type what the student wrote, or leave the box empty for no answer. Enter confirms and goes on; Esc leaves it for later.
  uk: Введіть те, що написав студент, або залиште поле порожнім, якщо відповіді немає. Enter підтверджує й веде далі, Esc відкладає.
  ru: Введите то, что написал студент, или оставьте поле пустым, если ответа нет. Enter подтверждает и ведёт дальше, Esc откладывает.
replace-mark:
  en: replace the ? with what the student wrote, or empty the box.
  uk: замініть знак ? тим, що написав студент, або очистіть поле.
  ru: замените знак ? тем, что написал студент, или очистите поле.
first-read: {en: "First read as", uk: "Спочатку прочитано:", ru: "Сначала прочитано:"}
