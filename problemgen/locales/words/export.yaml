# What a student reads in an LMS.
figure: {en: Figure for the problem, uk: Рисунок до задачі, ru: Рисунок к задаче}
type-numbers:
  en: Type the number alone, in the unit shown beside the box, with a decimal point (12.5). A unit typed after it is not read or converted.
  uk: Вводьте лише число в одиницях, указаних біля поля. Дробову частину відокремлюйте крапкою (12.5). Дописана одиниця не враховується й не перераховується.
  ru: Вводите только число в единицах, указанных рядом с полем. Дробную часть отделяйте точкой (12.5). Дописанная единица не учитывается и не пересчитывается.
type-number-point:
  en: Type the number alone, in the unit shown, with a decimal point (12.5). A unit typed after it is not read or converted.
  uk: Введіть лише число в указаних одиницях. Дробову частину відокремте крапкою (12.5). Дописана одиниця не враховується й не перераховується.
  ru: Введите только число в указанных единицах. Дробную часть отделите точкой (12.5). Дописанная единица не учитывается и не пересчитывается.
type-number:
  en: Type only a number, in the unit shown.
  uk: Введіть лише число в указаних одиницях.
  ru: Введите только число в указанных единицах.
type-scaled:
  en: "Give the answer in units of {unit}: for {number}·{unit}, type {number}."
  uk: "Відповідь подайте в одиницях {unit}: якщо вийшло {number}·{unit}, введіть {number}."
  ru: "Ответ дайте в единицах {unit}: если получилось {number}·{unit}, введите {number}."
practice-title: {en: "{title} (practice)", uk: "{title} (тренування)", ru: "{title} (тренировка)"}
quiz-intro:
  en: You get your own variant of each problem. The answers and worked solutions appear after the quiz has closed.
  uk: Ви отримаєте власний варіант кожної задачі. Відповіді й розв’язання з’являться після закриття тесту.
  ru: Вы получите свой вариант каждой задачи. Ответы и решения появятся после закрытия теста.
practice-intro:
  en: >-
    Check your answers as often as you like. The mark beside a wrong answer may hold a hint: press it. The worked
    solutions appear when you finish the attempt, and the next attempt has other numbers.
  uk: >-
    Перевіряйте відповіді скільки завгодно разів. Натисніть позначку біля неправильної відповіді: там може бути підказка.
    Розв’язання з’являться після завершення спроби, а в наступній спробі будуть інші числа.
  ru: >-
    Проверяйте ответы сколько угодно раз. Нажмите значок рядом с неверным ответом: там может быть подсказка.
    Решения появятся после завершения попытки, а в следующей попытке будут другие числа.

# Names in the question bank, and the key's columns.
seed: {en: "seed {seed}", uk: "код {seed}", ru: "код {seed}"}
problem: {en: Problem, uk: Задача, ru: Задача}
quantity: {en: Quantity, uk: Величина, ru: Величина}
unit: {en: Unit, uk: Одиниця, ru: Единица}
tolerance: {en: "Tolerance, ±", uk: "Допуск, ±", ru: "Допуск, ±"}
least: {en: From, uk: Від, ru: От}
most: {en: To, uk: До, ru: До}
points: {en: Points, uk: Бали, ru: Баллы}

# The formats.
format: {en: format, uk: формат, ru: формат}
format-moodle-quiz: {en: A ready Moodle quiz, uk: Готовий тест Moodle, ru: Готовый тест Moodle}
format-moodle: {en: Moodle, uk: Moodle, ru: Moodle}
format-gift: {en: GIFT, uk: GIFT, ru: GIFT}
format-canvas: {en: Canvas, uk: Canvas, ru: Canvas}
format-qti: {en: QTI, uk: QTI, ru: QTI}
format-practice: {en: Practice in one file, uk: Тренування в одному файлі, ru: Тренировка в одном файле}
format-scorm: {en: Practice as a SCORM 1.2 package, uk: Тренування як пакет SCORM 1.2, ru: Тренировка как пакет SCORM 1.2}
format-docx: {en: A Word document to edit, uk: Документ Word для редагування, ru: Документ Word для редактирования}
format-xlsx: {en: The key with tolerances, uk: Відповіді з допусками, ru: Ответы с допусками}

course: {en: Hydraulics, uk: Гідравліка, ru: Гидравлика}

# The formats' options.
option-documents: {en: What the file holds, uk: Що містить файл, ru: Что содержит файл}
option-documents-sheets: {en: Tickets, uk: Білети, ru: Билеты}
option-documents-booklet: {en: Booklet, uk: Збірник завдань, ru: Сборник заданий}
option-documents-key: {en: Answer key, uk: Відповіді, ru: Ответы}
option-documents-solutions: {en: Worked solutions, uk: Розв’язання, ru: Решения}
option-practice:
  en: "For practice: many tries, with feedback at once"
  uk: "Для тренування: багато спроб, перевірка одразу"
  ru: "Для тренировки: много попыток, проверка сразу"
option-opens: {en: When the quiz opens, uk: Початок тестування, ru: Начало тестирования}
option-closes: {en: When the quiz closes, uk: Завершення тестування, ru: Окончание тестирования}
option-minutes: {en: "Time limit, in minutes", uk: "Обмеження часу, хв", ru: "Ограничение времени, мин"}
closes-first:
  en: the quiz must close later than it opens.
  uk: тест має завершуватися пізніше, ніж починається.
  ru: тест должен заканчиваться позже, чем начинается.
value: {en: value, uk: значення, ru: значение}
no-options:
  en: "the format {to} has no options."
  uk: "формат {to} не має параметрів."
  ru: "у формата {to} нет параметров."
other-options:
  en: "the format {to} has no such option. It has: {names}."
  uk: "формат {to} не має такого параметра. Його параметри: {names}."
  ru: "у формата {to} нет такого параметра. Его параметры: {names}."
not-whole:
  en: "this must be a whole number from 1 to {most}."
  uk: "потрібне ціле число від 1 до {most}."
  ru: "нужно целое число от 1 до {most}."
not-a-moment:
  en: 'this must be a date and a time, such as "2027-06-01 18:00" or "01.06.2027 18:00".'
  uk: 'потрібні дата й час, наприклад "01.06.2027 18:00".'
  ru: 'нужны дата и время, например "01.06.2027 18:00".'

# What `export` tells the teacher.
already-drawn:
  en: this exam's variants are already drawn. Leave out -n and --seed, or name a bank in place of the folder.
  uk: варіанти цієї роботи вже створено. Приберіть -n і --seed або вкажіть банк замість папки.
  ru: варианты этой работы уже созданы. Уберите -n и --seed или укажите банк вместо папки.
no-course:
  en: "the whole course goes only into these formats: {names}. For any other, name a bank."
  uk: "увесь курс можна експортувати лише в такі формати: {names}. Для інших укажіть банк."
  ru: "весь курс можно экспортировать только в такие форматы: {names}. Для остальных укажите банк."
drawn:
  en: "To draw the same variants again, add: -n {count} --seed {seed}"
  uk: "Щоб знову отримати ті самі варіанти, додайте: -n {count} --seed {seed}"
  ru: "Чтобы снова получить те же варианты, добавьте: -n {count} --seed {seed}"
too-big:
  en: "The file takes {size} MB, and many Moodle sites refuse an upload over 2 MB."
  uk: "Файл займає {size} МБ, а багато сайтів Moodle не приймають файлів понад 2 МБ."
  ru: "Файл занимает {size} МБ, а многие сайты Moodle не принимают файлы больше 2 МБ."
use-quiz:
  en: "The ready quiz (--to moodle-quiz) is several times smaller. Or make fewer variants (about {count}), or ask the site's administrator to raise the limit."
  uk: "Готовий тест (--to moodle-quiz) у кілька разів менший. Або зменште кількість варіантів (приблизно до {count}) чи попросіть адміністратора сайту підвищити межу."
  ru: "Готовый тест (--to moodle-quiz) в несколько раз меньше. Либо уменьшите число вариантов (примерно до {count}) или попросите администратора сайта поднять предел."
use-fewer:
  en: "Make fewer variants (about {count}), or ask the site's administrator to raise the limit."
  uk: "Зменште кількість варіантів (приблизно до {count}) або попросіть адміністратора сайту підвищити межу."
  ru: "Уменьшите число вариантов (примерно до {count}) или попросите администратора сайта поднять предел."
exams-own:
  en: "this file belongs to the exam. Choose another name, such as {name}."
  uk: "цей файл належить до самої роботи. Виберіть іншу назву, наприклад {name}."
  ru: "этот файл относится к самой работе. Выберите другое имя, например {name}."
written: {en: "Wrote {file}", uk: "Записано {file}", ru: "Записано {file}"}
left-out:
  en: "The parts that were dropped or awarded to all are left out, with their points: {parts}."
  uk: "Пункти, які вилучено або зараховано всім, не ввійшли до файлу разом зі своїми балами: {parts}."
  ru: "Пункты, которые исключены или засчитаны всем, не вошли в файл вместе со своими баллами: {parts}."
nothing-to-ask:
  en: every part of this exam is dropped or awarded to all, so there is no question to export.
  uk: усі пункти цієї роботи вилучено або зараховано всім, тому експортувати нічого.
  ru: все пункты этой работы исключены или засчитаны всем, поэтому экспортировать нечего.
by-hand:
  en: "The LMS cannot mark open questions, so you mark these by hand there: {numbers}."
  uk: "Система не перевіряє відкритих питань, тож ці ви оцінюєте в ній вручну: {numbers}."
  ru: "Система не проверяет открытые вопросы, поэтому эти вы оцениваете в ней вручную: {numbers}."
may-repeat:
  en: "The LMS draws each question on its own, so a student may get the same theory question twice among these: {numbers}. To prevent that, give each a list of its own in the bank."
  uk: "Система вибирає кожне питання окремо, тож студентові може двічі випасти те саме теоретичне питання серед цих: {numbers}. Щоб цього уникнути, дайте кожному власний список у банку."
  ru: "Система выбирает каждый вопрос отдельно, поэтому студенту может дважды выпасть один и тот же теоретический вопрос среди этих: {numbers}. Чтобы этого избежать, дайте каждому свой список в банке."
no-carried:
  en: "Carried errors earn nothing here: each part is compared with the key alone."
  uk: "Перенесені помилки тут не враховуються: кожен пункт порівнюється лише з правильною відповіддю."
  ru: "Перенесённые ошибки здесь не учитываются: каждый пункт сравнивается только с верным ответом."
no-units:
  en: "Typed units are not read: students give a bare number, in the unit that the question shows."
  uk: "Введені одиниці не розпізнаються: студент вводить лише число в одиницях, указаних у питанні."
  ru: "Введённые единицы не распознаются: студент вводит только число в единицах, указанных в вопросе."
no-rules-of-form:
  en: The bank's deductions for a missing unit or too few figures do not apply.
  uk: Бали за відсутню одиницю чи замало значущих цифр не знімаються.
  ru: Баллы за отсутствие единицы или нехватку значащих цифр не снимаются.
no-grades:
  en: The bank's scale of grades is not exported. Set it in the LMS.
  uk: Шкала оцінок не експортується. Задайте її в самій системі.
  ru: Шкала оценок не экспортируется. Задайте её в самой системе.
no-roster:
  en: "The roster is not used: the LMS draws each student's variants at random."
  uk: "Список групи не використовується: система вибирає варіанти кожному студентові випадково."
  ru: "Список группы не используется: система выбирает варианты каждому студенту случайно."
wide-characters:
  en: Emoji and other characters above U+FFFF are replaced, because some databases refuse them.
  uk: Емодзі та інші символи понад U+FFFF замінено, бо деякі бази даних їх не приймають.
  ru: Эмодзи и другие символы выше U+FFFF заменены, так как некоторые базы данных их не принимают.
weights:
  en: >-
    Moodle needs whole weights, so all points are multiplied by {scale}. In the quiz, give each question the points in
    its category's name, and set the maximum grade to {total}.
  uk: >-
    Moodle потребує цілих ваг, тому всі бали помножено на {scale}. У тесті задайте кожному питанню бали з назви його
    категорії, а максимальну оцінку — {total}.
  ru: >-
    Moodle требует целых весов, поэтому все баллы умножены на {scale}. В тесте задайте каждому вопросу баллы из
    названия его категории, а максимальную оценку — {total}.
decimal-comma:
  en: Moodle reads a decimal comma only if the student's interface language has one. A point always works.
  uk: >-
    Moodle розпізнає десяткову кому, лише якщо вона прийнята в мові інтерфейсу студента, тож задайте примусову мову
    курсу. Крапка працює завжди.
  ru: >-
    Moodle распознаёт десятичную запятую, только если она принята в языке интерфейса студента, поэтому задайте
    принудительный язык курса. Точка работает всегда.
quiz-restore:
  en: "In your Moodle course, open More → Course reuse → Restore, upload this file, and restore it into that course."
  uk: "У своєму курсі Moodle відкрийте «Більше → Повторне використання курсу → Відновлення», завантажте цей файл і відновіть його в цей курс."
  ru: "В своём курсе Moodle откройте «Дополнительно → Повторное использование курса → Восстановить», загрузите этот файл и восстановите его в этот курс."
quiz-opens: {en: "The quiz opens at {time}.", uk: "Тест відкривається {time}.", ru: "Тест открывается {time}."}
quiz-closes: {en: "The quiz closes at {time}.", uk: "Тест закривається {time}.", ru: "Тест закрывается {time}."}
quiz-open:
  en: The quiz has no opening time, so students can start it as soon as it is restored.
  uk: Час початку не задано, тож студенти зможуть почати тест одразу після відновлення.
  ru: Время начала не задано, поэтому студенты смогут начать тест сразу после восстановления.
quiz-never-closes:
  en: The quiz has no closing time. Students see no keys or solutions until you set one in its settings and it has passed.
  uk: Час завершення не задано. Студенти не побачать відповідей і розв’язань, доки ви не вкажете його в параметрах тесту і він не мине.
  ru: Время окончания не задано. Студенты не увидят ответов и решений, пока вы не укажете его в настройках теста и оно не пройдёт.
quiz-closed:
  en: The closing time has already passed, so nobody will be able to start the quiz.
  uk: Час завершення вже минув, тож ніхто не зможе почати тест.
  ru: Время окончания уже прошло, поэтому никто не сможет начать тест.
quiz-printed:
  en: A practice quiz shows the keys and solutions of this exam's own tickets. If the exam is still ahead, export the bank instead, which draws other variants.
  uk: Тренувальний тест показує відповіді й розв’язання саме цих білетів. Якщо робота ще попереду, експортуйте натомість банк — у ньому будуть інші варіанти.
  ru: Тренировочный тест показывает ответы и решения именно этих билетов. Если работа ещё впереди, экспортируйте вместо неё банк — в нём будут другие варианты.
one-part:
  en: >-
    A question here cannot have several parts, so each part is a question of its own, with the whole statement.
    A student's parts may come from different variants.
  uk: >-
    Питання тут не може мати кількох пунктів, тому кожен пункт є окремим питанням із повною умовою.
    Студентові можуть випасти пункти з різних варіантів.
  ru: >-
    В вопросе здесь не может быть нескольких пунктов, поэтому каждый пункт — отдельный вопрос с полным условием.
    Студенту могут выпасть пункты из разных вариантов.
gift-points:
  en: GIFT holds no points. In the quiz, give each question the points in its category's name.
  uk: GIFT не зберігає балів. У тесті задайте кожному питанню бали з назви його категорії.
  ru: GIFT не хранит баллы. В тесте задайте каждому вопросу баллы из названия его категории.
gift-figures:
  en: Figures are inside the text, and a site that cleans all content drops them. If they are missing, use Moodle XML.
  uk: Рисунки вбудовано в текст, і сайт, що очищає весь вміст, їх вилучає. Якщо їх не видно, скористайтеся Moodle XML.
  ru: Рисунки встроены в текст, и сайт, очищающий всё содержимое, их удаляет. Если их не видно, используйте Moodle XML.
gift-share:
  en: A near answer earns {share} %, the closest share that GIFT allows.
  uk: Близька відповідь дає {share} % балів — це найближча частка, яку допускає GIFT.
  ru: Близкий ответ даёт {share} % баллов — это ближайшая доля, которую допускает GIFT.
canvas-hidden:
  en: Students see neither their results nor the solutions until you tick "Let Students See Their Quiz Responses" in the quiz's settings.
  uk: Студенти не бачитимуть ні своїх відповідей, ні розв’язань, доки ви не ввімкнете «Let Students See Their Quiz Responses» у параметрах тесту.
  ru: Студенты не увидят ни своих ответов, ни решений, пока вы не включите «Let Students See Their Quiz Responses» в настройках теста.
canvas-no-hints:
  en: Hints for known mistakes are left out, because Canvas takes every listed number for a right answer.
  uk: Підказки до типових помилок не експортуються, бо Canvas вважає правильним кожне наведене число.
  ru: Подсказки к типичным ошибкам не экспортируются, так как Canvas считает верным каждое указанное число.
canvas-no-near:
  en: Canvas gives no part credit for a near answer.
  uk: Canvas не нараховує частини балів за близьку відповідь.
  ru: Canvas не начисляет часть баллов за близкий ответ.
canvas-scaled:
  en: "Canvas may round answers to four decimals, so these parts may ask for another unit than the sheet does: {parts}."
  uk: "Canvas може округлювати відповіді до чотирьох знаків після коми, тому в цих пунктах змінено одиниці: {parts}."
  ru: "Canvas может округлять ответы до четырёх знаков после запятой, поэтому в этих пунктах изменены единицы: {parts}."
qti-feedback:
  en: A student sees the hints and solutions after handing in the whole test. QTI has no closing time, so if students finish at different times, turn the review off in your system.
  uk: Підказки й розв’язання студент бачить, щойно здасть увесь тест. У QTI немає часу закриття, тож якщо студенти закінчують у різний час, вимкніть перегляд у своїй системі.
  ru: Подсказки и решения студент видит, как только сдаст весь тест. В QTI нет времени закрытия, поэтому, если студенты заканчивают в разное время, отключите просмотр в своей системе.
qti-systems:
  en: Systems differ in how much of QTI 2.1 they read. Answer one question yourself before the students do.
  uk: Системи підтримують QTI 2.1 неоднаково. Дайте відповідь на одне питання самі, перш ніж відкрити тест студентам.
  ru: Системы поддерживают QTI 2.1 по-разному. Ответьте на один вопрос сами, прежде чем открыть тест студентам.

# What `grade` says about the gradebooks for an LMS.
moodle-no-accounts:
  en: >-
    The file for Moodle cannot be imported yet: there is no e-mail, login or ID column in the roster or in the table of
    answers. Add one to the table and grade again, or type the addresses into that file.
  uk: >-
    Файл для Moodle поки що не можна імпортувати: стовпця з поштою, логіном чи ID немає ні в списку групи, ні в таблиці
    відповідей. Додайте його до таблиці й повторіть перевірку або впишіть адреси в цей файл.
  ru: >-
    Файл для Moodle пока нельзя импортировать: столбца с почтой, логином или ID нет ни в списке группы, ни в таблице
    ответов. Добавьте его в таблицу и повторите проверку или впишите адреса в этот файл.
moodle-no-account:
  en: "Left out of the file for Moodle, for lack of the e-mail, login or ID that the others have: {students}"
  uk: "До файлу для Moodle не ввійшли, бо не вказано пошти, логіна чи ID, як в інших: {students}"
  ru: "В файл для Moodle не вошли, так как не указаны почта, логин или ID, как у остальных: {students}"
canvas-no-accounts:
  en: With no e-mail, login or ID column, Canvas will find only students whose names are spelled exactly as it has them.
  uk: Без стовпця з поштою, логіном чи ID Canvas знайде лише студентів, чиї імена записано точно так, як у ньому.
  ru: Без столбца с почтой, логином или ID Canvas найдёт только студентов, чьи имена записаны точно так же, как в нём.
canvas-no-account:
  en: "Canvas will look for these students by name alone: {students}"
  uk: "Цих студентів Canvas шукатиме лише за іменем: {students}"
  ru: "Этих студентов Canvas будет искать только по имени: {students}"
repeated:
  en: "Left out of the gradebook for the LMS until each has one row and an account of their own: {students}"
  uk: "Не ввійшли до журналу для Moodle і Canvas, бо повторюється рядок або обліковий запис: {students}"
  ru: "Не вошли в журнал для Moodle и Canvas, так как повторяется строка или учётная запись: {students}"
unmarked:
  en: "Left out of the gradebook for the LMS, because their rows could not be marked: {students}"
  uk: "Не ввійшли до журналу для Moodle і Canvas, бо їхні рядки не вдалося перевірити: {students}"
  ru: "Не вошли в журнал для Moodle и Canvas, так как их строки не удалось проверить: {students}"
