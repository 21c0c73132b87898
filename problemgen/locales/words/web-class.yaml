# Classes, the term's gradebook, and a student's own page.
lead:
  en: "A class keeps its list for the whole term, gives each student one link, and sums all their marks."
  uk: "Список групи зберігається на весь семестр: кожен студент має одне посилання, а всі його бали підсумовуються."
  ru: "Список группы хранится весь семестр: у каждого студента одна ссылка, а все его баллы суммируются."
start: {en: Begin with your class’s list., uk: Почніть зі списку групи., ru: Начните со списка группы.}
new: {en: New class, uk: Нова група, ru: Новая группа}
class-name: {en: Name of the class, uk: Назва групи, ru: Название группы}
roster-help:
  en: "Excel, ODS, Word, CSV or text, as the dean’s office or the LMS gives it."
  uk: "Excel, ODS, Word, CSV або текст — у тому вигляді, як його дає деканат чи LMS."
  ru: "Excel, ODS, Word, CSV или текст — в том виде, как его даёт деканат или LMS."
read: {en: Read the list, uk: Прочитати список, ru: Прочитать список}
one-list:
  en: "choose a file or type the names, but not both."
  uk: виберіть файл або введіть прізвища — щось одне.
  ru: выберите файл или введите фамилии — что-то одно.
too-many:
  en: "a class has at most {most}. Split the list."
  uk: "у групі їх може бути не більше ніж {most}. Поділіть список."
  ru: "в группе их может быть не более {most}. Разделите список."
check: {en: Check the list, uk: Перевірте список, ru: Проверьте список}
check-help:
  en: Correct whatever was misread. Empty a name to leave its row out. Nothing is kept until you press the button.
  uk: "Виправте те, що прочитано неправильно. Щоб вилучити рядок, зітріть прізвище. Список буде збережено лише після натискання кнопки."
  ru: "Исправьте то, что прочитано неверно. Чтобы исключить строку, сотрите фамилию. Список будет сохранён только после нажатия кнопки."
keep: {en: Keep the class, uk: Зберегти групу, ru: Сохранить группу}
row: {en: "Row {number}", uk: "Рядок {number}", ru: "Строка {number}"}
name: {en: Name, uk: Прізвище та ім’я, ru: Фамилия и имя}
group: {en: Group, uk: Група, ru: Группа}
email: {en: E-mail, uk: Електронна пошта, ru: Электронная почта}
login: {en: Login, uk: Логін, ru: Логин}
number: {en: ID number, uk: Ідентифікаційний номер, ru: Идентификационный номер}
canvas_id: {en: Canvas ID, uk: ID у Canvas, ru: ID в Canvas}
accounts:
  en: How Moodle or Canvas knows them
  uk: Облікові дані в Moodle чи Canvas
  ru: Учётные данные в Moodle или Canvas
bad-name:
  en: "type from 1 to {most} characters."
  uk: "введіть від 1 до {most} символів."
  ru: "введите от 1 до {most} символов."
twice:
  en: "“{name}” is on the list already. To tell namesakes apart, add something in brackets."
  uk: "«{name}» уже є у списку. Щоб розрізнити тезок, додайте уточнення в дужках."
  ru: "«{name}» уже есть в списке. Чтобы различить тёзок, добавьте уточнение в скобках."

term: {en: Term gradebook, uk: Журнал за семестр, ru: Журнал за семестр}
term-of: {en: "{name}: term, %", uk: "{name}: семестр, %", ru: "{name}: семестр, %"}
term-help:
  en: An exam counts once anyone has a mark in it. A dash counts as zero; an exam with no ticket is left out of that student’s total.
  uk: "Робота враховується, щойно хтось отримав за неї бали. Прочерк означає нуль; робота без білета не входить до підсумку студента."
  ru: "Работа учитывается, как только кто-то получил за неё баллы. Прочерк означает ноль; работа без билета не входит в итог студента."
no-exams:
  en: This class has no exams yet. Choose a student to correct their name.
  uk: "Робіт у цієї групи ще немає. Щоб виправити прізвище, виберіть студента."
  ru: "Работ у этой группы ещё нет. Чтобы исправить фамилию, выберите студента."
no-marks: {en: Nobody has a mark yet., uk: Балів ще ніхто не має., ru: Баллов ещё ни у кого нет.}
total: {en: Total, uk: Разом, ru: Итого}
no-ticket: {en: no ticket, uk: без білета, ru: без билета}
settings: {en: Weights and grades, uk: Ваги та шкала оцінок, ru: Веса и шкала оценок}
weights: {en: Points in the term, uk: Бали в семестрі, ru: Баллы в семестре}
weights-help:
  en: "What each exam is worth in the term. Leave a box empty for the exam’s own points, or type 0 to leave it out."
  uk: "Скільки балів дає кожна робота в семестрі. Порожнє поле — власні бали роботи, 0 — не враховувати."
  ru: "Сколько баллов даёт каждая работа в семестре. Пустое поле — собственные баллы работы, 0 — не учитывать."
bad-weight:
  en: "type a number from 0 to {most}, or leave the box empty."
  uk: "введіть число від 0 до {most} або залиште поле порожнім."
  ru: "введите число от 0 до {most} или оставьте поле пустым."
scale: {en: Grade scale, uk: Шкала оцінок, ru: Шкала оценок}
ready-scale: {en: Take a scale, uk: Вибрати шкалу, ru: Выбрать шкалу}
scale-own: {en: Your own scale, uk: Власна шкала, ru: Своя шкала}
scale-ects:
  en: "ECTS (A from 90 %, E from 60 %)"
  uk: "ECTS (A від 90 %, E від 60 %)"
  ru: "ECTS (A от 90 %, E от 60 %)"
scale-national:
  en: "Four grades (90, 74 and 60 %)"
  uk: "Національна (90, 74 і 60 %)"
  ru: "Четырёхбалльная (90, 74 и 60 %)"
grades-ects:
  en: "A 90\nB 82\nC 74\nD 64\nE 60\nFX 35\nF 0"
  uk: "A 90\nB 82\nC 74\nD 64\nE 60\nFX 35\nF 0"
  ru: "A 90\nB 82\nC 74\nD 64\nE 60\nFX 35\nF 0"
grades-national:
  en: "excellent 90\ngood 74\nsatisfactory 60\nfail 0"
  uk: "відмінно 90\nдобре 74\nзадовільно 60\nнезадовільно 0"
  ru: "отлично 90\nхорошо 74\nудовлетворительно 60\nнеудовлетворительно 0"
scale-help:
  en: "A line for each grade: its name, and then the per cent from which it is given, such as “good 74”."
  uk: "По рядку на оцінку: назва, а потім відсоток, від якого її ставлять, наприклад «добре 74»."
  ru: "По строке на оценку: название, а затем процент, с которого её ставят, например «хорошо 74»."
bad-grade:
  en: "“{line}” needs a grade and then a per cent from 0 to 100 that no other line has."
  uk: "у рядку «{line}» має бути оцінка, а потім відсоток від 0 до 100, якого немає в інших рядках."
  ru: "в строке «{line}» должна быть оценка, а затем процент от 0 до 100, которого нет в других строках."
no-lowest:
  en: the lowest grade must begin at 0.
  uk: найнижча оцінка має починатися з 0.
  ru: низшая оценка должна начинаться с 0.
delete: {en: Delete this class, uk: Видалити групу, ru: Удалить группу}
delete-sure:
  en: "Delete its list, its weights and the students’ links for good. The exams and their answers stay."
  uk: "Остаточно видалити список, ваги та посилання студентів. Роботи й відповіді залишаться."
  ru: "Окончательно удалить список, веса и ссылки студентов. Работы и ответы останутся."

add-student: {en: Add a student, uk: Додати студента, ru: Добавить студента}
details: {en: Student’s details, uk: Дані студента, ru: Данные студента}
new-ticket: {en: A new ticket, uk: Новий білет, ru: Новый билет}
spare-ticket: {en: "Spare variant {variant}", uk: "Запасний варіант {variant}", ru: "Запасной вариант {variant}"}
answered-ticket:
  en: "Variant {variant}, with its answers"
  uk: "Варіант {variant} разом із відповідями"
  ru: "Вариант {variant} вместе с ответами"
excused: {en: "No ticket, not counted", uk: "Без білета, не враховувати", ru: "Без билета, не учитывать"}
ticket-taken:
  en: that ticket is no longer free. Choose another.
  uk: цей білет уже зайнято. Виберіть інший.
  ru: этот билет уже занят. Выберите другой.
remove: {en: Take off the list, uk: Вилучити зі списку, ru: Исключить из списка}
remove-sure:
  en: "Yes, end this student’s link and take them out of the term. Their answers stay in each exam."
  uk: "Так, закрити посилання студента й вилучити його з журналу. Відповіді залишаться у відомостях робіт."
  ru: "Да, закрыть ссылку студента и исключить его из журнала. Ответы останутся в ведомостях работ."
tick-first:
  en: Nothing was changed. Tick the box above that button to confirm.
  uk: "Нічого не змінено. Щоб підтвердити, поставте позначку над цією кнопкою."
  ru: "Ничего не изменено. Чтобы подтвердить, поставьте отметку над этой кнопкой."

my-work: {en: My work, uk: Мої роботи, ru: Мои работы}
so-far: {en: Points so far, uk: Набрано балів, ru: Набрано баллов}
grade-so-far: {en: Grade so far, uk: Поточна оцінка, ru: Текущая оценка}
adds:
  en: "Towards the term: {score} of {most}"
  uk: "У семестровий підсумок: {score} з {most}"
  ru: "В итог семестра: {score} из {most}"
answer: {en: Answer, uk: Розв’язувати, ru: Решать}
no-answers: {en: No answers yet, uk: Відповідей ще немає, ru: Ответов ещё нет}
nothing-set:
  en: Nothing has been set yet. Your homework and marks will be here.
  uk: Завдань ще немає. Тут будуть ваші домашні завдання й бали.
  ru: Заданий ещё нет. Здесь будут ваши домашние задания и баллы.
own-link:
  en: "This page’s link is yours for the whole term. Bookmark it, and give it to nobody."
  uk: Посилання на цю сторінку діє весь семестр. Збережіть його й нікому не передавайте.
  ru: Ссылка на эту страницу действует весь семестр. Сохраните её и никому не передавайте.
jump: {en: Problem, uk: Задача, ru: Задача}
join: {en: Count it in a class’s term, uk: Додати до журналу групи, ru: Добавить в журнал группы}
join-help:
  en: "Students get the tickets that have their names or, if no ticket has a name or answers, one each in the list’s order. Give any others theirs on their own pages."
  uk: "Студенти отримають білети зі своїми прізвищами, а якщо прізвищ і відповідей у білетах немає — по одному за списком. Решті білет можна призначити на сторінці студента."
  ru: "Студенты получат билеты со своими фамилиями, а если фамилий и ответов в билетах нет — по одному по списку. Остальным билет можно назначить на странице студента."
