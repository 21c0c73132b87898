answers: {en: Answers, uk: Відповіді, ru: Ответы}
gradebook: {en: Gradebook, uk: Відомість, ru: Ведомость}
to-check: {en: To check, uk: Потребує уваги, ru: Требует внимания}
report: {en: Class report, uk: Звіт про результати групи, ru: Отчёт о результатах группы}
feedback: {en: Feedback, uk: Результати перевірки, ru: Результаты проверки}

student: {en: Student, uk: Студент, ru: Студент}
variant: {en: Variant, uk: Варіант, ru: Вариант}
score: {en: Score, uk: Бали, ru: Баллы}
max: {en: Out of, uk: Максимум, ru: Максимум}
grade: {en: Grade, uk: Оцінка, ru: Оценка}
note: {en: Note, uk: Примітка, ru: Примечание}
cell: {en: Cell, uk: Клітинка, ru: Ячейка}
part: {en: Part, uk: Пункт, ru: Пункт}
typed: {en: Typed, uk: Введено, ru: Введено}
what: {en: What to check, uk: Що перевірити, ru: Что проверить}
variant-n: {en: "Variant {variant}", uk: "Варіант {variant}", ru: "Вариант {variant}"}
no-one: {en: (no name), uk: (без імені), ru: (без имени)}

made-up-tag: {en: (made up), uk: (вигадане ім’я), ru: (вымышленное имя)}
made-up:
  en: This class is made up. The names and the answers are not real.
  uk: Це пробна група. Імена та відповіді вигадано.
  ru: Это пробная группа. Имена и ответы вымышлены.

problem: {en: "Problem {number}. {title}", uk: "Задача {number}. {title}", ru: "Задача {number}. {title}"}
your-answer: {en: Your answer, uk: Ваша відповідь, ru: Ваш ответ}
read-as: {en: "read as {value}", uk: "прочитано як {value}", ru: "прочитано как {value}"}
key: {en: "right answer: {value}", uk: "правильна відповідь: {value}", ru: "верный ответ: {value}"}
spoilt:
  en: The spreadsheet did not keep this answer as it was typed. Ask your teacher to look at it.
  uk: Електронна таблиця не зберегла цю відповідь у тому вигляді, як її ввели. Зверніться до викладача.
  ru: Электронная таблица не сохранила этот ответ в том виде, как его ввели. Обратитесь к преподавателю.

count-marked: {en: Marked, uk: Перевірено робіт, ru: Проверено работ}
count-absent: {en: With no answers, uk: Без відповідей, ru: Без ответов}
count-unmarked: {en: Could not be marked, uk: Не вдалося перевірити, ru: Не удалось проверить}
count-missing: {en: Not in the table, uk: Немає в таблиці, ru: Нет в таблице}
mean: {en: Mean, uk: Середній бал, ru: Средний балл}
median: {en: Median, uk: Медіана, ru: Медиана}
averages:
  en: "Mean {mean} of {most}; median {median}"
  uk: "Середній бал {mean} з {most}; медіана {median}"
  ru: "Средний балл {mean} из {most}; медиана {median}"
grades: {en: Grades, uk: Оцінки, ru: Оценки}
histogram: {en: Scores, uk: Розподіл балів, ru: Распределение баллов}
histogram-note:
  en: Students by their total points. A total on the border of two bars counts in the right-hand one.
  uk: Кількість студентів за сумою балів. Суму на межі двох стовпців віднесено до правого.
  ru: Число студентов по сумме баллов. Сумма на границе двух столбцов отнесена к правому.
success: {en: Success in each part, uk: Успішність за пунктами, ru: Результаты по пунктам}
mistakes: {en: The commonest mistakes, uk: Найпоширеніші помилки, ru: Самые частые ошибки}
no-mistakes:
  en: No wrong answer matches a known mistake.
  uk: Типових помилок не виявлено.
  ru: Типичных ошибок не обнаружено.
in-problem: {en: Problem, uk: Задача, ru: Задача}
hint-given: {en: The hint that they got, uk: Підказка студентові, ru: Подсказка студенту}
students: {en: Students, uk: Студентів, ru: Студентов}
unused:
  en: "Columns not used: {columns}"
  uk: "Не використано стовпці: {columns}"
  ru: "Не использованы столбцы: {columns}"
more:
  en: "… and {count} more, listed in the gradebook."
  uk: "… і ще {count}, див. відомість."
  ru: "… и ещё {count}, см. ведомость."
written:
  en: "Wrote gradebook.xlsx, gradebook.csv, report.html and the students' feedback to {folder}."
  uk: "Відомість (gradebook.xlsx, gradebook.csv), звіт (report.html) і сторінки для студентів (feedback) записано в {folder}."
  ru: "Ведомость (gradebook.xlsx, gradebook.csv), отчёт (report.html) и страницы для студентов (feedback) записаны в {folder}."
kept:
  en: "A file with changes of your own was in the way. It is kept as {name}."
  uk: "Файл із вашими змінами збережено під назвою {name}."
  ru: "Файл с вашими изменениями сохранён под именем {name}."

# What needs the teacher's eye. Each name is the notice's code.
unreadable:
  en: "Unreadable, so no points for now. {cause}"
  uk: "Відповідь не розпізнано, бали поки не нараховано. {cause}"
  ru: "Ответ не распознан, баллы пока не начислены. {cause}"
date:
  en: The spreadsheet made a date of this answer, so it has no points for now. Format the cell as text and type it again.
  uk: Таблиця перетворила відповідь на дату, бали поки не нараховано. Задайте клітинці текстовий формат і введіть відповідь знову.
  ru: Таблица превратила ответ в дату, баллы пока не начислены. Задайте ячейке текстовый формат и введите ответ заново.
formula:
  en: This is a formula with no saved result, so it has no points for now. Type the number, or open the file and save it again.
  uk: Це формула без збереженого результату, бали поки не нараховано. Введіть число або відкрийте файл і збережіть його знову.
  ru: Это формула без сохранённого результата, баллы пока не начислены. Введите число или откройте файл и сохраните его заново.
error:
  en: The spreadsheet shows an error in place of this answer, so it has no points for now. Format the cell as text and type it again.
  uk: Замість відповіді таблиця показує помилку, бали поки не нараховано. Задайте клітинці текстовий формат і введіть відповідь знову.
  ru: Вместо ответа таблица показывает ошибку, баллы пока не начислены. Задайте ячейке текстовый формат и введите ответ заново.
heading-unit:
  en: "Marked wrong in the ticket's unit, but right in {unit}, which the column's heading names. To accept it, add that unit."
  uk: "В одиницях білета відповідь неправильна, але правильна в {unit}, як у заголовку стовпця. Щоб зарахувати її, допишіть одиницю."
  ru: "В единицах билета ответ неверен, но верен в {unit}, как в заголовке столбца. Чтобы засчитать его, допишите единицу."
thousands:
  en: "Read as a decimal and marked wrong, but {whole} would be right. If the mark only groups the digits, delete it."
  uk: "Число прочитано як десятковий дріб і не зараховано, але {whole} було б правильно. Якщо знак лише відокремлює тисячі, видаліть його."
  ru: "Число прочитано как десятичная дробь и не засчитано, но {whole} было бы верно. Если знак лишь отделяет тысячи, удалите его."
no-such-part:
  en: "Variant {variant} has no part {part}. Check the variant, and that the answers are in their own columns."
  uk: "У варіанті {variant} немає пункту {part}. Перевірте номер варіанта і чи в тих стовпцях стоять відповіді."
  ru: "В варианте {variant} нет пункта {part}. Проверьте номер варианта и в тех ли столбцах стоят ответы."
shifted:
  en: Not marked. A comma inside a value, as in 12,5, has moved this row's cells along. Put that value in quotes, or use a decimal point.
  uk: Не перевірено. Кома всередині значення, як у 12,5, зсунула клітинки рядка. Візьміть значення в лапки або замініть кому крапкою.
  ru: Не проверено. Запятая внутри значения, как в 12,5, сдвинула ячейки строки. Возьмите значение в кавычки или замените запятую точкой.
unknown-variant:
  en: "Not marked. There is no variant “{typed}”: type a number from 1 to {most}."
  uk: "Не перевірено. Варіанта «{typed}» немає: введіть число від 1 до {most}."
  ru: "Не проверено. Варианта «{typed}» нет: введите число от 1 до {most}."
no-variant:
  en: Not marked. The row has no variant, so type it in.
  uk: Не перевірено. У рядку немає номера варіанта, введіть його.
  ru: Не проверено. В строке нет номера варианта, введите его.
other-variant:
  en: "Marked as variant {used}, as typed, but the roster gives this student variant {listed}. The score for that would be {score}."
  uk: "Перевірено за варіантом {used}, як указано в таблиці, але за списком групи видано варіант {listed}. За ним сума балів була б {score}."
  ru: "Проверено по варианту {used}, как указано в таблице, но по списку группы выдан вариант {listed}. По нему сумма баллов была бы {score}."
repeated:
  en: "This student also has a row at {others}. Delete the row that does not count, or choose the first, last or best (--repeats)."
  uk: "Цей студент є в таблиці ще раз: {others}. Видаліть зайвий рядок або виберіть першу, останню чи найкращу спробу (--repeats)."
  ru: "Этот студент есть в таблице ещё раз: {others}. Удалите лишнюю строку или выберите первую, последнюю или лучшую попытку (--repeats)."
repeated-or-namesake:
  en: "This name is also at {others}. If it is the same student, delete the row that does not count."
  uk: "Це ім’я є в таблиці ще раз: {others}. Якщо це той самий студент, видаліть зайвий рядок."
  ru: "Это имя есть в таблице ещё раз: {others}. Если это тот же студент, удалите лишнюю строку."
other-account:
  en: "The row has the name “{typed}”, but the e-mail or ID of “{listed}” on the roster. Correct whichever is wrong."
  uk: "У рядку вказано ім’я «{typed}», а пошта чи ID за списком групи належить іншому студентові: «{listed}». Виправте помилкове."
  ru: "В строке указано имя «{typed}», а почта или ID по списку группы принадлежит другому студенту: «{listed}». Исправьте ошибочное."
alike-on-other-ticket:
  en: "The roster has “{listed}” with variant {variant}, who may be someone else. If it is the same student, correct the row."
  uk: "У списку групи є «{listed}» із варіантом {variant}, але це може бути інша людина. Якщо це той самий студент, виправте рядок."
  ru: "В списке группы есть «{listed}» с вариантом {variant}, но это может быть другой человек. Если это тот же студент, исправьте строку."
unsplit:
  en: "The answers to {parts} cannot be told apart here, so they have no points for now. Write them as a) … b) …"
  uk: "Тут не вдалося розділити відповіді на пункти {parts}, бали поки не нараховано. Запишіть їх як a) … b) …"
  ru: "Здесь не удалось разделить ответы на пункты {parts}, баллы пока не начислены. Запишите их как a) … b) …"
guessed-column:
  en: "“{heading}” is taken to be {parts}. If it is not, start the heading with the right part."
  uk: "Стовпець «{heading}» прочитано як {parts}. Якщо це не так, почніть заголовок із потрібного пункту."
  ru: "Столбец «{heading}» прочитан как {parts}. Если это не так, начните заголовок с нужного пункта."
unread-table:
  en: This table is not read, since its header does not have both the student and the parts.
  uk: Цю таблицю пропущено, бо в її заголовку немає водночас студента і пунктів.
  ru: Эта таблица пропущена, так как в её заголовке нет одновременно студента и пунктов.
not-on-roster:
  en: This name is not on the roster. Check its spelling.
  uk: Такого студента немає у списку групи. Перевірте написання.
  ru: Такого студента нет в списке группы. Проверьте написание.
namesakes:
  en: This name fits several students on the roster. Type it as the ticket prints it.
  uk: Це ім’я підходить кільком студентам зі списку групи. Введіть його так, як у білеті.
  ru: Это имя подходит нескольким студентам из списка группы. Введите его так, как в билете.
name-alike:
  en: "“{typed}” is taken to be “{listed}” on the roster. Check that it is the same student."
  uk: "Запис «{typed}» зіставлено із записом «{listed}» у списку групи. Перевірте, чи це той самий студент."
  ru: "Запись «{typed}» сопоставлена с записью «{listed}» в списке группы. Проверьте, тот ли это студент."
name-from-roster:
  en: "The row has no name, so it goes to the student who has variant {variant} on the roster."
  uk: "У рядку немає імені, тому його віднесено до студента, який за списком групи має варіант {variant}."
  ru: "В строке нет имени, поэтому она отнесена к студенту, у которого по списку группы вариант {variant}."
no-name:
  en: The row has no name.
  uk: У рядку немає імені.
  ru: В строке нет имени.
no-row:
  en: On the roster, but not in the table.
  uk: Є у списку групи, але немає в таблиці.
  ru: Есть в списке группы, но нет в таблице.
no-column:
  en: "No column is headed {parts}, so these answers count as blank. Check the headings."
  uk: "Немає стовпців із заголовками {parts}, тому ці відповіді вважаються відсутніми. Перевірте заголовки."
  ru: "Нет столбцов с заголовками {parts}, поэтому эти ответы считаются отсутствующими. Проверьте заголовки."
no-heading:
  en: This column has no heading and is not read. Check that the answers are in their own columns.
  uk: Цей стовпець не має заголовка, тому його пропущено. Перевірте, чи в тих стовпцях стоять відповіді.
  ru: У этого столбца нет заголовка, поэтому он пропущен. Проверьте, в тех ли столбцах стоят ответы.
unread-sheet:
  en: "The worksheet “{title}” is not read, since it has no header with the student and the parts."
  uk: "Аркуш «{title}» пропущено: на ньому немає заголовків зі студентом і пунктами."
  ru: "Лист «{title}» пропущен: на нём нет заголовков со студентом и пунктами."
other-exam:
  en: This table was made for another exam. Check that you named the right folder.
  uk: Цю таблицю створено для іншого набору білетів. Перевірте, чи правильно вказано папку.
  ru: Эта таблица создана для другого набора билетов. Проверьте, верно ли указана папка.
encoding:
  en: "The file is read as {encoding}. If the names look wrong, save it as UTF-8 or .xlsx."
  uk: "Файл прочитано в кодуванні {encoding}. Якщо імена спотворено, збережіть його в UTF-8 або як .xlsx."
  ru: "Файл прочитан в кодировке {encoding}. Если имена искажены, сохраните его в UTF-8 или как .xlsx."

# Why a row does not count.
left-identical:
  en: "{student}: the same answers as at {other}, so they count once."
  uk: "{student}: ті самі відповіді, що й у {other}, тому їх ураховано один раз."
  ru: "{student}: те же ответы, что и в {other}, поэтому они учтены один раз."
left-blank:
  en: "{student}: this row has no answers and does not count. There are answers at {other}."
  uk: "{student}: у цьому рядку немає відповідей, його не враховано. Відповіді є в {other}."
  ru: "{student}: в этой строке нет ответов, она не учтена. Ответы есть в {other}."
kept-first:
  en: "{student}: this row does not count. The first one, at {other}, does."
  uk: "{student}: цей рядок не враховано. Зараховано першу спробу, {other}."
  ru: "{student}: эта строка не учтена. Засчитана первая попытка, {other}."
kept-last:
  en: "{student}: this row does not count. The last one, at {other}, does."
  uk: "{student}: цей рядок не враховано. Зараховано останню спробу, {other}."
  ru: "{student}: эта строка не учтена. Засчитана последняя попытка, {other}."
kept-best:
  en: "{student}: this row does not count. The best one, at {other}, does."
  uk: "{student}: цей рядок не враховано. Зараховано найкращу спробу, {other}."
  ru: "{student}: эта строка не учтена. Засчитана лучшая попытка, {other}."
repeats-rule: {en: rule for repeated rows, uk: правило для повторних спроб, ru: правило для повторных попыток}
repeats-label: {en: If a student answered more than once, uk: Якщо студент відповідав кілька разів, ru: Если студент отвечал несколько раз}
repeats-ask: {en: Show me every attempt, uk: Показати всі спроби, ru: Показать все попытки}
repeats-first: {en: Count the first, uk: Зарахувати першу спробу, ru: Засчитать первую попытку}
repeats-last: {en: Count the last, uk: Зарахувати останню спробу, ru: Засчитать последнюю попытку}
repeats-best: {en: Count the best, uk: Зарахувати найкращу спробу, ru: Засчитать лучшую попытку}

# Refusals.
no-header:
  en: "the table has no header that can be recognised. The row above the answers should read {example}…"
  uk: "у таблиці не розпізнано заголовка. Рядок над відповідями має бути таким: {example}…"
  ru: "в таблице не распознан заголовок. Строка над ответами должна быть такой: {example}…"
unknown-headings:
  en: "no heading is recognised as the student, the variant or a part of this exam. Write the header as {example}…"
  uk: "у жодному заголовку не розпізнано ні студента, ні варіанта, ні пункту білета. Запишіть заголовки так: {example}…"
  ru: "ни в одном заголовке не распознан ни студент, ни вариант, ни пункт билета. Запишите заголовки так: {example}…"
no-student-heading:
  en: "no column is headed `student` or `variant`. Write the header as {example}…"
  uk: "немає стовпця із заголовком «Студент» або «Варіант». Запишіть заголовки так: {example}…"
  ru: "нет столбца с заголовком «Студент» или «Вариант». Запишите заголовки так: {example}…"
no-part-heading:
  en: "no column is headed with a part of this exam. Write the header as {example}…"
  uk: "у жодному заголовку не розпізнано пункту білета. Запишіть заголовки так: {example}…"
  ru: "ни в одном заголовке не распознан пункт билета. Запишите заголовки так: {example}…"
no-variant-heading:
  en: no column is headed `variant`, and this exam has no roster to take the variants from. Add the column.
  uk: немає стовпця «Варіант», а білети створено без списку групи, тож варіанти взяти нізвідки. Додайте цей стовпець.
  ru: нет столбца «Вариант», а билеты созданы без списка группы, поэтому варианты взять неоткуда. Добавьте этот столбец.
two-columns:
  en: "this column and the one at {other} are both headed {part}. Put each answer, with its unit, in one column, and rename or delete the other."
  uk: "цей стовпець і стовпець {other} мають один заголовок, {part}. Запишіть відповідь разом з одиницею в одному стовпці, а інший перейменуйте або видаліть."
  ru: "у этого столбца и столбца {other} один заголовок, {part}. Запишите ответ вместе с единицей в одном столбце, а другой переименуйте или удалите."
is-gradebook:
  en: this is a gradebook, which holds points. Name the table of answers.
  uk: це відомість, у ній бали. Укажіть таблицю з відповідями.
  ru: это ведомость, в ней баллы. Укажите таблицу с ответами.
too-many-made-up:
  en: "the number of students must be from 1 to {most}."
  uk: "кількість студентів має бути від 1 до {most}."
  ru: "число студентов должно быть от 1 до {most}."
gradebook-format: {en: gradebook format, uk: формат журналу, ru: формат журнала}
