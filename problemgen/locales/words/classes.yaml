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
  en: "This student also has a row at {others}. Delete the row that does not count."
  uk: "Цей студент є в таблиці ще раз: {others}. Видаліть зайвий рядок."
  ru: "Этот студент есть в таблице ещё раз: {others}. Удалите лишнюю строку."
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
