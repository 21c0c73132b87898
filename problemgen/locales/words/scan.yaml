# On the slip
title: {en: Answer slip, uk: Бланк відповідей, ru: Бланк ответов}
example: {en: Example, uk: Зразок, ru: Образец}
minus: {en: minus, uk: мінус, ru: минус}
whole: {en: whole part, uk: ціла частина, ru: целая часть}
fraction: {en: decimals, uk: дробова частина, ru: дробная часть}
exponent: {en: "power, if needed", uk: степінь (за потреби), ru: степень (если нужна)}
corrected: {en: see spare row, uk: див. запасний рядок, ru: см. запасную строку}
points:
  en: "points out of {most}; the teacher fills this in"
  uk: "бали (максимум {most}); заповнює викладач"
  ru: "баллы (максимум {most}); заполняет преподаватель"
how:
  en: Write one digit in each box, next to the printed point and with no gaps. Give the answer in the unit at the end of its
    row. For a minus, put a cross in the small box. Write nothing outside the boxes, and keep the corner codes clean.
  uk: Пишіть по одній цифрі в клітинці, впритул до надрукованої коми й без пропусків. Відповідь подавайте в одиницях,
    указаних у кінці рядка. Мінус позначайте хрестиком у маленькій клітинці. Не пишіть поза клітинками й на кутових кодах.
  ru: Пишите по одной цифре в клетке, вплотную к напечатанной запятой и без пропусков. Ответ давайте в единицах,
    указанных в конце строки. Минус отмечайте крестиком в маленькой клетке. Не пишите вне клеток и на угловых кодах.
how-to-choose:
  en: Put a cross beside your choice. To take it back, fill that box in.
  uk: Обрану відповідь позначте хрестиком; щоб скасувати вибір, зафарбуйте клітинку.
  ru: Выбранный ответ отметьте крестиком; чтобы отменить выбор, закрасьте клетку.
how-to-correct:
  en: "Spare rows. To correct an answer, cross it out, mark I or II at the end of its row, and write it again here."
  uk: "Запасні рядки. Щоб виправити відповідь, закресліть її, позначте I або II в кінці її рядка й напишіть заново тут."
  ru: "Запасные строки. Чтобы исправить ответ, зачеркните его, отметьте I или II в конце его строки и напишите заново здесь."

# Files and pictures
page: {en: "{name}, page {number}", uk: "{name}, сторінка {number}", ru: "{name}, страница {number}"}
no-slips:
  en: this exam has no answer slips. Build it again with --slips and the seed on its key; the tickets stay as they are.
  uk: для цього іспиту немає бланків відповідей. Повторіть build із --slips і кодом генерації з аркуша відповідей; білети не зміняться.
  ru: для этого экзамена нет бланков ответов. Повторите build с --slips и кодом генерации из листа ответов; билеты не изменятся.
damaged-layout:
  en: "the file is damaged ({reason}). Restore it from a copy, or build the exam again with --slips."
  uk: "файл пошкоджено ({reason}). Відновіть його з копії або повторіть build із --slips."
  ru: "файл повреждён ({reason}). Восстановите его из копии или повторите build с --slips."
other-layout:
  en: slips.json and slips.pdf belong to other tickets. Build the exam again with --slips.
  uk: slips.json і slips.pdf належать до інших білетів. Повторіть build із --slips.
  ru: slips.json и slips.pdf относятся к другим билетам. Повторите build с --slips.
broken:
  en: this is not a JPEG, PNG, HEIC or PDF file, or it is damaged. Send it again.
  uk: це не файл JPEG, PNG, HEIC чи PDF, або його пошкоджено. Надішліть його ще раз.
  ru: это не файл JPEG, PNG, HEIC или PDF, либо он повреждён. Отправьте его ещё раз.
too-many-pixels:
  en: "the picture is larger than the limit of {limit} megapixels. Take it at a lower resolution."
  uk: "зображення більше за граничні {limit} мегапікселів. Зробіть знімок із меншою роздільністю."
  ru: "изображение больше предельных {limit} мегапикселей. Сделайте снимок с меньшим разрешением."
too-many-pages:
  en: "the file has more pages than the limit of {limit}. Split it."
  uk: "у файлі більше за граничні {limit} сторінок. Розділіть його."
  ru: "в файле больше предельных {limit} страниц. Разделите его."
no-codes:
  en: "{name}: no slip was found. Photograph it again, sharply and with all four corner codes in view."
  uk: "{name}: бланка не знайдено. Сфотографуйте його ще раз, чітко й так, щоб було видно всі чотири кутові коди."
  ru: "{name}: бланк не найден. Сфотографируйте его ещё раз, чётко и так, чтобы были видны все четыре угловых кода."
blurred:
  en: "{name}: the slip's boxes cannot be made out. Flatten it, and photograph it again in even light."
  uk: "{name}: клітинок бланка не розібрати. Розправте його й сфотографуйте ще раз за рівномірного світла."
  ru: "{name}: клетки бланка неразличимы. Расправьте его и сфотографируйте ещё раз при ровном освещении."
other-exam:
  en: "{name}: this slip belongs to another exam, and was not read."
  uk: "{name}: цей бланк належить до іншого іспиту, його не прочитано."
  ru: "{name}: этот бланк относится к другому экзамену, он не прочитан."
second-picture:
  en: "{name}: a second picture of the slip in {first}, {whose}. It counts once; answers that differ are doubtful."
  uk: "{name}: ще один знімок бланка з {first}, {whose}. Його враховано один раз; розбіжні відповіді позначено як сумнівні."
  ru: "{name}: ещё один снимок бланка из {first}, {whose}. Он учтён один раз; расходящиеся ответы отмечены как сомнительные."
stray-writing:
  en: "{name}: {whose} has writing that belongs to no answer. Look at the slip."
  uk: "{name}: {whose} — на бланку є запис, не віднесений до жодної відповіді. Перегляньте бланк."
  ru: "{name}: {whose} — на бланке есть запись, не отнесённая ни к одному ответу. Просмотрите бланк."
no-slip:
  en: "{whose}: no slip was read."
  uk: "{whose}: бланка не прочитано."
  ru: "{whose}: бланк не прочитан."
no-page:
  en: "{whose}: the page with {parts} was not read."
  uk: "{whose}: не прочитано сторінку з відповідями {parts}."
  ru: "{whose}: не прочитана страница с ответами {parts}."

# Why an answer is doubtful
doubt-spoilt: {en: a blot or a crossing-out, uk: пляма або закреслення, ru: помарка или зачёркивание}
doubt-gap: {en: a gap among the digits, uk: пропуск між цифрами, ru: пропуск между цифрами}
doubt-outside: {en: a mark outside the boxes, uk: запис поза клітинками, ru: запись вне клеток}
doubt-corrected: {en: corrected in a spare row, uk: виправлено в запасному рядку, ru: исправлено в запасной строке}
doubt-unclear: {en: the picture does not show all of it, uk: на знімку видно не все, ru: на снимке видно не всё}
doubt-unsure: {en: the writing is unclear, uk: нерозбірливий почерк, ru: неразборчивый почерк}
doubt-two-pictures: {en: two pictures differ, uk: два знімки розбігаються, ru: два снимка расходятся}
doubt-stray: {en: there is more writing on the slip, uk: на бланку є й інші записи, ru: на бланке есть и другие записи}
doubt-by-hand: {en: the slip was assigned by hand, uk: бланк призначено вручну, ru: бланк назначен вручную}

# The command
to-check: {en: To check, uk: Перевірити, ru: Проверить}
how-to-check:
  en: "Compare each reading with its picture, and correct its cell in {table}. Then clear the student's cell under “To check”. A ? stands for what could not be read, and earns nothing until you replace it."
  uk: "Звірте кожне прочитане значення зі знімком і виправте його клітинку в {table}. Потім очистіть клітинку студента у стовпці «Перевірити». Знак ? означає непрочитане: доки ви його не заміните, відповідь не дає балів."
  ru: "Сверьте каждое прочитанное значение со снимком и исправьте его ячейку в {table}. Затем очистите ячейку студента в столбце «Проверить». Знак ? означает непрочитанное: пока вы его не замените, ответ не даёт баллов."
table-name:
  en: name a table of your own that ends in .xlsx or .csv.
  uk: вкажіть власну назву таблиці з розширенням .xlsx або .csv.
  ru: укажите своё имя таблицы с расширением .xlsx или .csv.
kept:
  en: "the table that had this name is kept as {name}."
  uk: "таблицю, що мала цю назву, збережено як {name}."
  ru: "таблица, которая носила это имя, сохранена как {name}."
read:
  en: "Read {count} slip(s) into {table}."
  uk: "Бланки ({count}) прочитано й записано в {table}."
  ru: "Бланки ({count}) прочитаны и записаны в {table}."
doubtful:
  en: "Doubtful answers: {count}. They are marked in the table, and their pictures are in {page}."
  uk: "Сумнівних відповідей: {count}. Їх позначено в таблиці, а знімки зібрано в {page}."
  ru: "Сомнительных ответов: {count}. Они отмечены в таблице, а снимки собраны в {page}."
unconfirmed:
  en: "read from a picture, and not yet checked: {parts}."
  uk: "прочитано зі знімка і ще не перевірено: {parts}."
  ru: "прочитано со снимка и ещё не проверено: {parts}."
hand-out:
  en: "Hand out slips.pdf too. To read photographs of the filled slips: {command}"
  uk: "Роздайте також бланки відповідей slips.pdf. Щоб прочитати знімки заповнених бланків: {command}"
  ru: "Раздайте также бланки ответов slips.pdf. Чтобы прочитать снимки заполненных бланков: {command}"
