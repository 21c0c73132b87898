# The pages that students see.
site: {en: Hydraulics, uk: Гідравліка, ru: Гидравлика}
skip: {en: Skip to the content, uk: Перейти до змісту, ru: Перейти к содержимому}
menu: {en: Menu, uk: Меню, ru: Меню}
language: {en: Language, uk: Мова, ru: Язык}
for-teachers: {en: Teachers, uk: Викладачу, ru: Преподавателю}
offline:
  en: The server did not answer. Check your connection and send it again; the same answer never uses a second attempt.
  uk: Сервер не відповів. Перевірте з’єднання та надішліть ще раз — на ту саму відповідь друга спроба не витрачається.
  ru: Сервер не ответил. Проверьте соединение и отправьте ещё раз — на тот же ответ вторая попытка не тратится.

practice: {en: Practice, uk: Тренування, ru: Тренировка}
practice-lead:
  en: Pick a problem. You get new numbers every time, a verdict at once, and hints when you want them.
  uk: Виберіть задачу. Щоразу нові числа, миттєва перевірка та підказки, коли вони потрібні.
  ru: Выберите задачу. Каждый раз новые числа, мгновенная проверка и подсказки, когда они нужны.
topics: {en: Topics, uk: Теми, ru: Темы}
all-topics: {en: All topics, uk: Усі теми, ru: Все темы}
search: {en: Find a problem, uk: Пошук задачі, ru: Поиск задачи}
search-example: {en: "pump, Bernoulli, manometer…", uk: "насос, Бернуллі, манометр…", ru: "насос, Бернулли, манометр…"}
find: {en: Find, uk: Знайти, ru: Найти}
none-found:
  en: No problem has all these words. Try fewer, or others.
  uk: Задач з усіма цими словами немає. Спробуйте менше слів або інші.
  ru: Задач со всеми этими словами нет. Попробуйте меньше слов или другие.
suggested: {en: What to practise next, uk: Що потренувати далі, ru: Что потренировать дальше}
why-mistake:
  en: There was a mistake last time. Try it with new numbers.
  uk: Минулого разу була помилка. Спробуйте з новими числами.
  ru: В прошлый раз была ошибка. Попробуйте с новыми числами.
why-hints:
  en: You needed the worked steps last time. Try it on your own, with new numbers.
  uk: Минулого разу знадобилися готові обчислення. Спробуйте самостійно, з новими числами.
  ru: В прошлый раз понадобились готовые вычисления. Попробуйте самостоятельно, с новыми числами.
why-same-mistake:
  en: "It is easy to make the same mistake here as in “{after}”."
  uk: "Тут легко припуститися тієї самої помилки, що й у задачі «{after}»."
  ru: "Здесь легко допустить ту же ошибку, что и в задаче «{after}»."
why-same-laws:
  en: "It is close to “{after}”, where there was a mistake."
  uk: "Вона близька до задачі «{after}», у якій була помилка."
  ru: "Она близка к задаче «{after}», в которой была ошибка."
solved-of: {en: "{done} of {count} solved", uk: "розв’язано {done} з {count}", ru: "решено {done} из {count}"}
solved-times: {en: "Solved: {count}", uk: "Розв’язано: {count}", ru: "Решено: {count}"}
same-variant:
  en: "A link to these same numbers:"
  uk: "Посилання на задачу з цими самими числами:"
  ru: "Ссылка на задачу с этими же числами:"
how-to-type:
  en: Type a number, such as 12.5 or 2.5e-3, in the unit shown. You may add another unit after it.
  uk: Введіть число (як-от 12,5 чи 2,5e-3) в указаних одиницях або допишіть після нього іншу одиницю.
  ru: Введите число (12,5 или 2,5e-3) в указанных единицах либо допишите после него другую единицу.
check: {en: Check, uk: Перевірити, ru: Проверить}
attempts-made: {en: "Attempts: {count}", uk: "Спроб: {count}", ru: "Попыток: {count}"}
hint: {en: Give me a hint, uk: Підказка, ru: Подсказка}
hints: {en: Hints, uk: Підказки, ru: Подсказки}
hint-formulas: {en: Show the formulas, uk: Показати формули, ru: Показать формулы}
next-hint: {en: Next step, uk: Наступний крок, ru: Следующий шаг}
show-solution: {en: Show the solution, uk: Показати розв’язання, ru: Показать решение}
solution: {en: Solution, uk: Розв’язання, ru: Решение}
another: {en: Another like this, uk: Ще одна така задача, ru: Ещё одна такая задача}

submit: {en: Submit, uk: Надіслати, ru: Отправить}
unsent: {en: Not submitted yet, uk: Ще не надіслано, ru: Ещё не отправлено}
no-choice: {en: no answer yet, uk: поки без відповіді, ru: пока без ответа}
points-of: {en: "Points: {score} of {most}", uk: "Бали: {score} з {most}", ru: "Баллы: {score} из {most}"}
attempts-left: {en: "attempts left: {count}", uk: "залишилося спроб: {count}", ru: "осталось попыток: {count}"}
set-by-teacher: {en: set by the teacher, uk: виставлено викладачем, ru: выставлено преподавателем}
best-kept: {en: from an earlier attempt, uk: за попередню спробу, ru: за предыдущую попытку}
after-deadline: {en: after the deadline, uk: після терміну здачі, ru: после срока сдачи}
rules: {en: How it is marked, uk: Як оцінюється робота, ru: Как оценивается работа}
rules-attempts:
  en: >-
    Each part has its own attempts, and its best score counts. Only a new answer uses one: an empty, unchanged or
    unreadable answer does not. A part with options to choose from has fewer attempts than options.
  uk: >-
    Спроби рахуються окремо для кожного пункту, зараховується найкращий бал. Спробу витрачає лише нова відповідь: порожня,
    незмінена чи нерозпізнана — ні. У пункті з вибором відповіді спроб менше, ніж запропонованих відповідей.
  ru: >-
    Попытки считаются отдельно для каждого пункта, засчитывается лучший балл. Попытку тратит только новый ответ: пустой,
    прежний или нераспознанный — нет. В пункте с выбором ответа попыток меньше, чем предложенных ответов.
rules-link:
  en: "Keep this page’s link to yourself: anyone who has it can use your attempts."
  uk: "Нікому не передавайте посилання на цю сторінку: за ним можна витратити ваші спроби."
  ru: "Никому не передавайте ссылку на эту страницу: по ней можно потратить ваши попытки."
closed: {en: The deadline has passed., uk: Термін здачі минув., ru: Срок сдачи истёк.}
closed-with-solutions:
  en: The deadline has passed. The solution is under each problem.
  uk: Термін здачі минув. Розв’язання наведено під кожною задачею.
  ru: Срок сдачи истёк. Решение приведено под каждой задачей.
outcome-saved: {en: Your answers are saved., uk: Відповіді збережено., ru: Ответы сохранены.}
outcome-partly-saved:
  en: Saved, except for answers that could not be read or had no attempt left.
  uk: Збережено все, крім нерозпізнаних відповідей і пунктів, де спроби вичерпано.
  ru: Сохранено всё, кроме нераспознанных ответов и пунктов, где попытки исчерпаны.
outcome-nothing-read:
  en: Nothing new is saved. Retype the answer that could not be read.
  uk: Нічого нового не збережено. Виправте запис нерозпізнаної відповіді.
  ru: Ничего нового не сохранено. Исправьте запись нераспознанного ответа.
outcome-nothing-new:
  en: There is no new answer, so no attempt was used.
  uk: Нових відповідей немає, тому спробу не витрачено.
  ru: Новых ответов нет, поэтому попытка не потрачена.
outcome-no-attempts:
  en: No attempts are left, so the new answer was not taken.
  uk: Спроби вичерпано, нову відповідь не прийнято.
  ru: Попытки исчерпаны, новый ответ не принят.
outcome-late:
  en: The deadline has passed, so the answers were not taken.
  uk: Термін здачі минув, відповіді не прийнято.
  ru: Срок сдачи истёк, ответы не приняты.

error: {en: That did not work, uk: Не вдалося, ru: Не получилось}
error-not-found:
  en: There is no such page. Check the address.
  uk: Такої сторінки немає. Перевірте адресу.
  ru: Такой страницы нет. Проверьте адрес.
error-no-link:
  en: This link leads to no homework. Check that it was copied whole, or ask your teacher for a new one.
  uk: За цим посиланням завдання немає. Перевірте, чи скопійовано його повністю, або попросіть у викладача нове.
  ru: По этой ссылке задания нет. Проверьте, скопирована ли она целиком, или попросите у преподавателя новую.
error-used-link:
  en: "This link has been used or has expired. For a new one, run on the server: problemgen serve --teacher-link"
  uk: "Посилання вже використане або застаріло. Щоб отримати нове, виконайте на сервері: problemgen serve --teacher-link"
  ru: "Ссылка уже использована или устарела. Чтобы получить новую, выполните на сервере: problemgen serve --teacher-link"
error-withheld:
  en: These numbers are not open for practice just now. Pick the problem again, or try another.
  uk: Цей варіант зараз недоступний для тренування. Виберіть задачу ще раз або спробуйте іншу.
  ru: Этот вариант сейчас недоступен для тренировки. Выберите задачу ещё раз или попробуйте другую.
error-broken-problem:
  en: This problem could not be drawn. Tell your teacher, and try another for now.
  uk: Не вдалося скласти варіант цієї задачі. Повідомте викладача, а поки спробуйте іншу.
  ru: Не удалось составить вариант этой задачи. Сообщите преподавателю, а пока попробуйте другую.
error-forged:
  en: The form is out of date, or came from another site. Allow cookies, reload its page and send it again.
  uk: Форма застаріла або надійшла з іншого сайту. Дозвольте cookie, оновіть сторінку й надішліть її ще раз.
  ru: Форма устарела или пришла с другого сайта. Разрешите cookie, обновите страницу и отправьте её ещё раз.
error-host:
  en: The server does not answer to this address. Whoever runs it can allow the address with --url.
  uk: Сервер не обслуговує цю адресу. Дозволити її можна параметром --url під час запуску.
  ru: Сервер не обслуживает этот адрес. Разрешить его можно параметром --url при запуске.
error-too-many:
  en: There have been too many requests. Wait a minute and try again.
  uk: Забагато запитів. Зачекайте хвилину та спробуйте знову.
  ru: Слишком много запросов. Подождите минуту и попробуйте снова.
error-too-large:
  en: That is too much to send. A file may be up to 10 MB.
  uk: Завеликий обсяг даних. Розмір файлу — до 10 МБ.
  ru: Слишком большой объём данных. Размер файла — до 10 МБ.
error-no-export: {en: This file cannot be made., uk: Цей файл неможливо створити., ru: Этот файл невозможно создать.}
error-fault:
  en: Something went wrong on the server. What was saved before is safe. Try again in a minute.
  uk: На сервері сталася помилка. Усе збережене раніше не втрачено. Спробуйте ще раз за хвилину.
  ru: На сервере произошла ошибка. Всё сохранённое ранее не потеряно. Попробуйте ещё раз через минуту.
