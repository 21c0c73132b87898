# A teacher's pages. A field's label has the field's own name.
sign-in-title: {en: Sign in as a teacher, uk: Вхід для викладача, ru: Вход для преподавателя}
sign-in: {en: Sign in, uk: Увійти, ru: Войти}
sign-out: {en: Sign out, uk: Вийти, ru: Выйти}
name: {en: User name, uk: Ім’я користувача, ru: Имя пользователя}
password: {en: Password, uk: Пароль, ru: Пароль}
again: {en: The password again, uk: Пароль ще раз, ru: Пароль ещё раз}
setup: {en: Choose a password, uk: Створіть пароль, ru: Создайте пароль}
name-help:
  en: A new name adds a teacher. An existing one gets the new password.
  uk: Нове ім’я додає викладача, а для наявного буде змінено пароль.
  ru: Новое имя добавляет преподавателя, а для существующего будет изменён пароль.
password-help: {en: "At least {least} characters.", uk: "Щонайменше {least} символів.", ru: "Не менее {least} символов."}
bad-password:
  en: "Type a name, and the same password twice. It needs at least {least} characters."
  uk: "Введіть ім’я та двічі той самий пароль, щонайменше з {least} символів."
  ru: "Введите имя и дважды один и тот же пароль, не короче {least} символов."
wrong-password: {en: The name or the password is wrong., uk: Неправильне ім’я або пароль., ru: Неверное имя или пароль.}
no-teacher:
  en: There is no teacher yet. Open the link that was printed in the window where the server runs.
  uk: Викладача ще не зареєстровано. Відкрийте посилання з вікна, у якому запущено сервер.
  ru: Преподаватель ещё не зарегистрирован. Откройте ссылку из окна, в котором запущен сервер.
forgotten:
  en: "Forgotten the password? Run on the server:"
  uk: "Забули пароль? Виконайте на сервері:"
  ru: "Забыли пароль? Выполните на сервере:"
save: {en: Save, uk: Зберегти, ru: Сохранить}
saved: {en: Saved., uk: Збережено., ru: Сохранено.}

exams: {en: Exams, uk: Роботи, ru: Работы}
no-exams:
  en: There are no exams yet. Make one, and then print its tickets, take it to an LMS or set it as online homework.
  uk: Робіт ще немає. Створену роботу можна роздрукувати як білети, перенести в LMS або задати додому онлайн.
  ru: Работ пока нет. Созданную работу можно распечатать как билеты, перенести в LMS или задать на дом онлайн.
variants-count: {en: "variants: {count}", uk: "варіантів: {count}", ru: "вариантов: {count}"}
students-count: {en: "students: {count}", uk: "студентів: {count}", ru: "студентов: {count}"}

new: {en: New exam, uk: Нова робота, ru: Новая работа}
title: {en: Title, uk: Назва, ru: Название}
usual-title: {en: Hydraulics test, uk: Контрольна робота з гідравліки, ru: Контрольная работа по гидравлике}
language: {en: Language of the tickets, uk: Мова білетів, ru: Язык билетов}
variants: {en: Number of variants, uk: Кількість варіантів, ru: Число вариантов}
roster: {en: Roster, uk: Список групи, ru: Список группы}
roster-help:
  en: Excel, ODS, Word, CSV or text. With one, each ticket and link has a student’s name.
  uk: Excel, ODS, Word, CSV або текст. Зі списком білети й посилання будуть іменними.
  ru: Excel, ODS, Word, CSV или текст. Со списком билеты и ссылки будут именными.
taken: {en: Who has which variant, uk: Розподіл варіантів, ru: Распределение вариантов}
students: {en: Students, uk: Студенти, ru: Студенты}
students-typed:
  en: Or type the names, one a line
  uk: Або введіть прізвища, по одному в рядку
  ru: Или введите фамилии, по одной в строке
problems: {en: Problems, uk: Задачі, ru: Задачи}
from-bank:
  en: Or use a ready set, or a bank file
  uk: Або візьміть готовий набір чи файл банку задач
  ru: Или возьмите готовый набор либо файл банка задач
ready: {en: Ready set, uk: Готовий набір, ru: Готовый набор}
bank: {en: Bank file, uk: Файл банку задач, ru: Файл банка задач}
example: {en: Example, uk: Приклад, ru: Пример}
make: {en: Make the tickets, uk: Створити білети, ru: Создать билеты}
pick-some:
  en: "tick from 1 to {most}, or choose a ready set, or upload a bank file. Use only one of the three."
  uk: "позначте від 1 до {most} задач, або виберіть готовий набір, або завантажте файл банку — щось одне з трьох."
  ru: "отметьте от 1 до {most} задач, или выберите готовый набор, или загрузите файл банка — что-то одно из трёх."
bad-whole:
  en: "type a whole number from {least} to {most}."
  uk: "введіть ціле число від {least} до {most}."
  ru: "введите целое число от {least} до {most}."
too-many-students:
  en: "one exam takes at most {most}. Split the list."
  uk: "в одній роботі їх може бути не більше ніж {most}. Поділіть список."
  ru: "в одной работе их может быть не более {most}. Разделите список."
large-bank:
  en: "a bank file is at most {most} kB. Check that this is the right file."
  uk: "розмір файлу банку — до {most} кБ. Перевірте, чи той файл вибрано."
  ru: "размер файла банка — до {most} кБ. Проверьте, тот ли файл выбран."

preview: {en: Preview, uk: Переглянути, ru: Просмотреть}
show: {en: Show, uk: Показати, ru: Показать}
like: {en: Change a copy, uk: Змінити копію, ru: Изменить копию}
building:
  en: The files are being made. You can leave this page and come back.
  uk: Файли готуються. Можна закрити сторінку й повернутися пізніше.
  ru: Файлы готовятся. Можно закрыть страницу и вернуться позже.
stopped:
  en: The work stopped before it was finished. Try again with a smaller exam or table; the server’s window may say why.
  uk: Обробку не завершено. Спробуйте меншу роботу чи таблицю; причину може бути вказано у вікні сервера.
  ru: Обработка не завершена. Попробуйте работу или таблицу поменьше; причина может быть указана в окне сервера.
downloads: {en: Files, uk: Файли, ru: Файлы}
to-print: {en: To print, uk: Для друку, ru: Для печати}
to-mark: {en: To mark, uk: Для перевірки, ru: Для проверки}
for-lms: {en: For an LMS, uk: Для LMS, ru: Для LMS}
sources: {en: Sources, uk: Вихідні файли, ru: Исходные файлы}
notes: {en: Notes, uk: Примітки, ru: Примечания}
file-sheets.pdf: {en: Tickets, uk: Білети, ru: Билеты}
file-key.pdf: {en: Answer key, uk: Відповіді, ru: Ответы}
file-solutions.pdf: {en: Worked solutions, uk: Розв’язання, ru: Решения}
file-booklet.pdf: {en: Booklet, uk: Збірник завдань, ru: Сборник заданий}
file-slips.pdf: {en: Answer slips, uk: Бланки відповідей, ru: Бланки ответов}
file-answers.xlsx: {en: Blank answer table, uk: Бланк таблиці відповідей, ru: Бланк таблицы ответов}
file-key.csv: {en: The key as a table, uk: Правильні відповіді таблицею, ru: Верные ответы таблицей}
file-latex.zip: {en: LaTeX with figures, uk: LaTeX з рисунками, ru: LaTeX с рисунками}
file-bank.yaml: {en: Bank file, uk: Файл банку задач, ru: Файл банка задач}
file-exam.json: {en: The exam for the command line, uk: Робота для командного рядка, ru: Работа для командной строки}
file-gradebook.xlsx: {en: Gradebook, uk: Відомість, ru: Ведомость}
file-gradebook.csv: {en: Gradebook, uk: Відомість, ru: Ведомость}
file-report.html: {en: Class report, uk: Звіт про результати групи, ru: Отчёт о результатах группы}
file-feedback.html: {en: Feedback for each student, uk: Результати для студентів, ru: Результаты для студентов}
file-marks-moodle.csv: {en: Marks for Moodle, uk: Оцінки для Moodle, ru: Оценки для Moodle}
file-marks-canvas.csv: {en: Marks for Canvas, uk: Оцінки для Canvas, ru: Оценки для Canvas}
answers: {en: Filled answer table, uk: Заповнена таблиця відповідей, ru: Заполненная таблица ответов}
answers-help:
  en: Excel, ODS or CSV, with a column for each part. Its answers go into the grid; students who are not in it keep theirs.
  uk: Excel, ODS або CSV зі стовпцем на кожен пункт. Відповіді потраплять у таблицю вище; кого немає у файлі, у тих нічого не зміниться.
  ru: Excel, ODS или CSV со столбцом на каждый пункт. Ответы попадут в таблицу выше; у тех, кого нет в файле, ничего не изменится.
mark: {en: Mark, uk: Перевірити, ru: Проверить}
no-file: {en: Choose the file with the answers., uk: Виберіть файл із відповідями., ru: Выберите файл с ответами.}
grading: {en: The answers are being marked., uk: Триває перевірка відповідей., ru: Идёт проверка ответов.}
earlier-results: {en: Results of the earlier table, uk: Результати за попередньою таблицею, ru: Результаты по прежней таблице}
delete: {en: Delete this exam, uk: Видалити роботу, ru: Удалить работу}
delete-sure:
  en: Delete its files, its links and all students’ answers for good.
  uk: Остаточно видалити її файли, посилання та всі відповіді студентів.
  ru: Безвозвратно удалить её файлы, ссылки и все ответы студентов.

homework: {en: Online homework, uk: Домашнє завдання онлайн, ru: Домашнее задание онлайн}
deadline: {en: Deadline, uk: Термін здачі, ru: Срок сдачи}
zone: {en: Time zone, uk: Часовий пояс, ru: Часовой пояс}
attempts: {en: Attempts for each part, uk: Спроб на кожен пункт, ru: Попыток на каждый пункт}
attempts-help:
  en: The best one counts. An unreadable answer uses none.
  uk: Зараховується найкраща. Нерозпізнана відповідь спроби не витрачає.
  ru: Засчитывается лучшая. Нераспознанный ответ попытку не тратит.
solutions: {en: Solutions open, uk: Розв’язання відкриються, ru: Решения откроются}
solutions-help:
  en: Leave it empty to open them right after the deadline.
  uk: Якщо не вказати — одразу після терміну здачі.
  ru: Если не указать — сразу после срока сдачи.
publish: {en: Publish, uk: Опублікувати, ru: Опубликовать}
bad-zone: {en: choose one from the list., uk: виберіть зі списку., ru: выберите из списка.}
bad-time:
  en: type a date and a time, like 2030-03-01 18:00.
  uk: введіть дату й час, наприклад 2030-03-01 18:00.
  ru: введите дату и время, например 2030-03-01 18:00.
skipped-time:
  en: the clocks go forward then, so there is no such time. Choose an hour later.
  uk: такого часу немає через переведення годинників. Укажіть на годину пізніше.
  ru: такого времени нет из-за перевода часов. Укажите на час позже.
early-solutions:
  en: this is before the deadline. Choose a later time, or leave it empty.
  uk: цей час раніший за термін здачі. Укажіть пізніший або залиште поле порожнім.
  ru: это раньше срока сдачи. Укажите более позднее время или оставьте поле пустым.
past-deadline:
  en: That deadline has passed already. Check the date and the time zone.
  uk: Цей термін уже минув. Перевірте дату й часовий пояс.
  ru: Этот срок уже истёк. Проверьте дату и часовой пояс.
past-solutions:
  en: These terms close the homework and show the solutions at once. Check the dates, or tick the box below.
  uk: За таких умов приймання відповідей завершиться, а розв’язання відкриються негайно. Перевірте дати або підтвердьте це нижче.
  ru: При таких условиях приём ответов закончится, а решения откроются сразу. Проверьте даты или подтвердите это ниже.
open-solutions: {en: Show the solutions now, uk: Відкрити розв’язання зараз, ru: Открыть решения сейчас}
solutions-were-seen:
  en: Solutions have opened, so students may have seen their answers. For a resit, change a copy of the exam.
  uk: Розв’язання вже відкрито, тож студенти могли бачити відповіді. Для перескладання створіть копію роботи.
  ru: Решения уже открыты, поэтому студенты могли видеть ответы. Для пересдачи создайте копию работы.
change-terms: {en: Change the terms, uk: Змінити умови, ru: Изменить условия}
links: {en: Students’ links, uk: Посилання для студентів, ru: Ссылки для студентов}
link: {en: Personal link, uk: Особисте посилання, ru: Личная ссылка}
links-help:
  en: Give each student only their own link. Print the codes and cut them apart, or send the links from the table.
  uk: Кожен студент має отримати лише своє посилання. Роздрукуйте й розріжте коди або розішліть посилання з таблиці.
  ru: Каждый студент должен получить только свою ссылку. Распечатайте и разрежьте коды или разошлите ссылки из таблицы.
links-table: {en: Download as a table, uk: Завантажити таблицею, ru: Скачать таблицей}
local-links:
  en: "These links open only on this computer. Let the class in before you hand them out:"
  uk: "Ці посилання відкриються лише на цьому комп’ютері. Перш ніж роздавати їх, відкрийте доступ для студентів:"
  ru: "Эти ссылки откроются только на этом компьютере. Прежде чем раздавать их, откройте доступ для студентов:"
print: {en: Print, uk: Друкувати, ru: Печать}
started: {en: Have answered, uk: Здали роботу, ru: Сдали работу}
gradebook-help:
  en: Choose a student to see their attempts, change a mark or extend the deadline. A star marks points that you set.
  uk: Виберіть студента, щоб переглянути спроби, змінити бал чи продовжити термін. Зірочкою позначено виставлені вами бали.
  ru: Выберите студента, чтобы посмотреть попытки, изменить балл или продлить срок. Звёздочкой отмечены выставленные вами баллы.
until: {en: "until {time}", uk: "до {time}", ru: "до {time}"}
ticket-and-solutions: {en: The ticket with solutions, uk: Білет із розв’язаннями, ru: Билет с решениями}
override: {en: "Your points for {part}", uk: "Ваш бал за пункт {part}", ru: "Ваш балл за пункт {part}"}
override-help:
  en: Points typed in a box replace the part’s mark and close it to new answers. Empty the box to undo that.
  uk: Бал, введений у поле, замінює автоматичний і закриває пункт для нових відповідей. Щоб скасувати, очистьте поле.
  ru: Балл, введённый в поле, заменяет автоматический и закрывает пункт для новых ответов. Чтобы отменить, очистите поле.
bad-override:
  en: "type points from 0 to {most}, or leave the box empty."
  uk: "введіть бал від 0 до {most} або залиште поле порожнім."
  ru: "введите балл от 0 до {most} или оставьте поле пустым."
overridden:
  en: "The teacher set the points for {part}: {points}."
  uk: "Бал за пункт {part} виставив викладач: {points}."
  ru: "Балл за пункт {part} выставил преподаватель: {points}."
extension: {en: Extend the deadline to, uk: Продовжити термін до, ru: Продлить срок до}
extension-help:
  en: "The class has until {time}. This student’s solutions wait for the new deadline."
  uk: "Термін для групи: {time}. Розв’язання для цього студента відкриються не раніше нового терміну."
  ru: "Срок для группы: {time}. Решения для этого студента откроются не раньше нового срока."
early-extension:
  en: An extension must be later than the class’s deadline. Empty the box to remove it.
  uk: Новий термін має бути пізнішим за термін групи. Щоб скасувати продовження, очистьте поле.
  ru: Новый срок должен быть позже срока группы. Чтобы отменить продление, очистите поле.
solutions-are-out:
  en: Solutions have opened for the class, so this student may have seen theirs.
  uk: Розв’язання для групи вже відкрито, тож студент міг бачити своє.
  ru: Решения для группы уже открыты, поэтому студент мог видеть своё.
new-link: {en: Replace the link, uk: Замінити посилання, ru: Заменить ссылку}
new-link-help:
  en: Yes, the old link is to stop working at once. The answers stay, and the student needs the new link.
  uk: Так, старе посилання має одразу перестати діяти. Відповіді збережуться, а студентові треба дати нове.
  ru: Да, старая ссылка должна сразу перестать действовать. Ответы сохранятся, а студенту нужно дать новую.
bad-file-name:
  en: a file cannot have this name. Rename it.
  uk: файл не може мати таку назву. Перейменуйте його.
  ru: у файла не может быть такого имени. Переименуйте его.
