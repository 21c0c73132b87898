# Marking an exam in the browser: the grid, uploads, exports and amendments.
tickets: {en: Tickets, uk: Білети, ru: Билеты}
paper: {en: Mark paper, uk: Перевірка робіт, ru: Проверка работ}
online: {en: Homework, uk: Домашнє завдання, ru: Домашнее задание}
amend: {en: Amend, uk: Поправки, ru: Поправки}
more-tickets: {en: Add tickets, uk: Додати білети, ru: Добавить билеты}
more-tickets-help:
  en: The tickets that there are stay as they are.
  uk: Наявні білети не зміняться.
  ru: Имеющиеся билеты не изменятся.
make-file: {en: Make the file, uk: Створити файл, ru: Создать файл}
download: {en: Download, uk: Завантажити, ru: Скачать}

grid-help:
  en: Type each answer as the student wrote it. Enter saves it and goes to the next part; the arrows move about. Choose a name to set points yourself.
  uk: "Вводьте відповіді так, як їх записав студент. Enter зберігає відповідь і переходить до наступного пункту, стрілки — між клітинками. Щоб виставити бал самому, виберіть прізвище."
  ru: "Вводите ответы так, как их записал студент. Enter сохраняет ответ и переходит к следующему пункту, стрелки — между ячейками. Чтобы выставить балл самому, выберите фамилию."
save-row: {en: Save and confirm the row, uk: Зберегти й підтвердити рядок, ru: Сохранить и подтвердить строку}
unsaved:
  en: "not saved. Check the connection and that you are signed in, then press Enter in that cell."
  uk: "не збережено. Перевірте з’єднання та чи ви ввійшли, а потім натисніть Enter у цій клітинці."
  ru: "не сохранено. Проверьте соединение и выполнен ли вход, затем нажмите Enter в этой ячейке."
clash:
  en: "{parts} was changed on another page meanwhile, so your value was not saved. Save it again to replace that change."
  uk: "{parts} тим часом змінено на іншій сторінці, тому ваше значення не збережено. Щоб замінити ту зміну, збережіть ще раз."
  ru: "{parts} тем временем изменено на другой странице, поэтому ваше значение не сохранено. Чтобы заменить то изменение, сохраните ещё раз."
unconfirmed: {en: Not confirmed, uk: Не підтверджено, ru: Не подтверждено}
unconfirmed-part:
  en: "The answer to {part} was read automatically, and is not confirmed."
  uk: "Відповідь на пункт {part} прочитано автоматично й не підтверджено."
  ru: "Ответ на пункт {part} прочитан автоматически и не подтверждён."
grid-unconfirmed:
  en: "Cells with a dashed border are not confirmed. Compare each with the paper, and correct it or press Enter."
  uk: Клітинки з пунктирною рамкою не підтверджено. Звірте кожну з роботою й виправте або натисніть Enter.
  ru: Ячейки с пунктирной рамкой не подтверждены. Сверьте каждую с работой и исправьте или нажмите Enter.
confirm-help:
  en: "Not confirmed: correct it or press Enter."
  uk: "Не підтверджено: виправте або натисніть Enter."
  ru: "Не подтверждено: исправьте или нажмите Enter."
may-change:
  en: "The teacher has yet to confirm how some answers were read, so these points may change."
  uk: "Викладач ще не підтвердив, як прочитано деякі відповіді, тож бали можуть змінитися."
  ru: "Преподаватель ещё не подтвердил, как прочитаны некоторые ответы, поэтому баллы могут измениться."
your-paper: {en: Your answers on paper, uk: Ваші відповіді в письмовій роботі, ru: Ваши ответы в письменной работе}
source-typed: {en: on paper, uk: письмово, ru: письменно}
source-uploaded: {en: from a table, uk: з таблиці, ru: из таблицы}
source-scanned: {en: from a scan, uk: зі скану, ru: со скана}
upload: {en: Upload a table, uk: Завантажити таблицю, ru: Загрузить таблицу}
replaces-typed:
  en: Also replace answers that were typed in the grid
  uk: "Замінити й відповіді, введені вручну"
  ru: "Заменить и ответы, введённые вручную"
last-table: {en: How the last table was read, uk: Як прочитано останню таблицю, ru: Как прочитана последняя таблица}
kept-typed:
  en: "{name}, {part}: the typed “{old}” is kept in place of the table’s “{new}”."
  uk: "{name}, {part}: залишено введене вручну «{old}», а не «{new}» з таблиці."
  ru: "{name}, {part}: оставлено введённое вручную «{old}», а не «{new}» из таблицы."
earlier-help:
  en: An earlier version marked this table and kept only these files. Upload the table again to have its answers in the gradebook.
  uk: "Цю таблицю перевірила попередня версія, яка зберегла лише ці файли. Щоб відповіді потрапили у відомість, завантажте таблицю ще раз."
  ru: "Эту таблицу проверила прежняя версия, сохранившая только эти файлы. Чтобы ответы попали в ведомость, загрузите таблицу ещё раз."
are-shown:
  en: "At their links, students see their own answers and points, but not the key."
  uk: "За своїми посиланнями студенти бачать власні відповіді й бали, але не правильні відповіді."
  ru: "По своим ссылкам студенты видят свои ответы и баллы, но не верные ответы."
are-hidden:
  en: Students do not see these marks.
  uk: Студенти не бачать цих балів.
  ru: Студенты не видят этих баллов.
hide: {en: Hide the marks for now, uk: Поки що приховати бали, ru: Пока скрыть баллы}
show: {en: Show the marks, uk: Показати бали, ru: Показать баллы}
add-row: {en: Add a row, uk: Додати рядок, ru: Добавить строку}
add-row-help:
  en: For someone who is not listed and wrote on the same variant as another student.
  uk: "Для того, кого немає у списку і хто писав той самий варіант, що й інший студент."
  ru: "Для того, кого нет в списке и кто писал тот же вариант, что и другой студент."
remove-row: {en: Remove this row, uk: Видалити цей рядок, ru: Удалить эту строку}
remove-row-sure:
  en: "Yes, delete its answers and points for good."
  uk: "Так, остаточно видалити його відповіді й бали."
  ru: "Да, окончательно удалить её ответы и баллы."
wrote: {en: Variant written on paper, uk: Варіант письмової роботи, ru: Вариант письменной работы}
wrote-help:
  en: "If the student took another ticket, their answers are marked by its key."
  uk: "Якщо студент узяв інший білет, відповіді буде перевірено за ним."
  ru: "Если студент взял другой билет, ответы будут проверены по нему."

new-amendment: {en: Correct the marking, uk: Виправити оцінювання, ru: Исправить оценивание}
amend-help:
  en: The tickets stay as they were handed out. You will see whose marks move before anything changes.
  uk: "Роздані білети не змінюються. Перш ніж щось зміниться, ви побачите, чиї бали це зачепить."
  ru: "Розданные билеты не меняются. Прежде чем что-то изменится, вы увидите, чьи баллы это затронет."
tolerance: {en: Tolerance, uk: Допуск, ru: Допуск}
whole-tolerance:
  en: "Tolerance for the whole exam, %"
  uk: "Допуск для всієї роботи, %"
  ru: "Допуск для всей работы, %"
tolerance-help:
  en: "Below, a part may have its own: “5 %” or “0.5 kPa”."
  uk: "Нижче можна задати окремий допуск для пункту: «5 %» або «0,5 кПа»."
  ru: "Ниже можно задать отдельный допуск для пункта: «5 %» или «0,5 кПа»."
ruling-none: {en: no change, uk: без змін, ru: без изменений}
ruling-drop: {en: drop, uk: вилучити, ru: исключить}
ruling-award: {en: award to all, uk: зарахувати всім, ru: засчитать всем}
wrong-key: {en: The key is wrong, uk: Помилка у відповідях до білетів, ru: Ошибка в ответах к билетам}
wrong-key-help:
  en: "Each key is worked out again from the printed givens. A bank file also brings its tolerances, points and marking rules."
  uk: "Відповіді буде перераховано за надрукованими даними. З файлу банку буде взято також допуски, бали та правила оцінювання."
  ru: "Ответы будут пересчитаны по напечатанным данным. Из файла банка будут взяты также допуски, баллы и правила оценивания."
corrected-problem:
  en: "From this problem, as it is today"
  uk: За теперішньою версією задачі
  ru: По нынешней версии задачи
corrected-files:
  en: "Or from a corrected template or bank, with the files that it names"
  uk: Або за виправленим шаблоном чи банком разом із потрібними йому файлами
  ru: Или по исправленному шаблону или банку вместе с нужными ему файлами
one-correction:
  en: "give one corrected template, or one bank with its files."
  uk: потрібен один виправлений шаблон або один банк із його файлами.
  ru: нужен один исправленный шаблон или один банк с его файлами.
rename: {en: Correct a name, uk: Виправити прізвище, ru: Исправить фамилию}
names-in-class:
  en: The names of a class’s students are corrected in its list.
  uk: Прізвища студентів групи виправляють у її списку.
  ru: Фамилии студентов группы исправляют в её списке.
review: {en: See whose marks will move, uk: "Переглянути, чиї бали зміняться", ru: "Посмотреть, чьи баллы изменятся"}
undo: {en: Take back, uk: Скасувати, ru: Отменить}
review-title: {en: What will change, uk: Що зміниться, ru: Что изменится}
working-out: {en: The keys are being worked out again., uk: Триває перерахунок відповідей., ru: Идёт пересчёт ответов.}
not-yet: {en: Nothing has changed yet., uk: Поки що нічого не змінено., ru: Пока ничего не изменено.}
will-hold:
  en: Amendments that will be in force
  uk: "Поправки, які діятимуть"
  ru: "Поправки, которые будут действовать"
as-printed: {en: No amendment will be left, uk: Поправок не залишиться, ru: Поправок не останется}
will-move:
  en: "Marks that will move: {count}"
  uk: "Зміниться результатів: {count}"
  ru: "Изменится результатов: {count}"
none-will-move: {en: Nobody’s mark will move, uk: Жоден результат не зміниться, ru: Ни один результат не изменится}
will-fall:
  en: "Of these, down as a share of the total: {count}."
  uk: "З них знизиться (як частка від суми балів): {count}."
  ru: "Из них снизится (как доля от суммы баллов): {count}."
before: {en: Now, uk: Зараз, ru: Сейчас}
after: {en: After, uk: Буде, ru: Будет}
apply: {en: Make the change, uk: Внести зміну, ru: Внести изменение}
cancel: {en: Leave it as it is, uk: Залишити як є, ru: Оставить как есть}
outdated:
  en: "The exam has changed since this page was opened. Look at its amendments, and start again if you still need to."
  uk: "Відколи відкрито цю сторінку, роботу змінено. Перегляньте її поправки й за потреби почніть знову."
  ru: С момента открытия этой страницы работа изменилась. Просмотрите её поправки и при необходимости начните заново.
points: {en: points, uk: бали, ru: баллы}
type-points:
  en: "Type the points, from 0 to {most}."
  uk: "Введіть бал від 0 до {most}."
  ru: "Введите балл от 0 до {most}."
by-teacher: {en: Marked by the teacher, uk: Оцінює викладач, ru: Оценивает преподаватель}
waiting: {en: Waits for the teacher’s points, uk: Чекає на оцінку викладача, ru: Ждёт оценки преподавателя}
