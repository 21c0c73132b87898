# Making an exam.
class: {en: Class, uk: Група, ru: Группа}
no-class: {en: no class, uk: без групи, ru: без группы}
no-such-class: {en: it has been deleted. Choose another., uk: її видалено. Виберіть іншу., ru: она удалена. Выберите другую.}
variants-help:
  en: With the number left empty, there is a variant for each student, or for each row of your table, or else 30.
  uk: Якщо кількість не вказати, варіантів буде стільки, скільки студентів або рядків у вашій таблиці, а інакше — 30.
  ru: Если число не указать, вариантов будет столько, сколько студентов или строк в вашей таблице, а иначе — 30.
names: {en: "Names for this exam only, without a class", uk: "Прізвища лише для цієї роботи, без групи", ru: "Фамилии только для этой работы, без группы"}

picks: {en: On the ticket, uk: У білеті, ru: В билете}
no-picks: {en: Nothing yet. Add problems from the gallery below., uk: Поки порожньо. Додайте задачі з галереї внизу., ru: Пока пусто. Добавьте задачи из галереи внизу.}
pick-some: {en: add at least one problem., uk: додайте хоча б одну задачу., ru: добавьте хотя бы одну задачу.}
total: {en: "Problems: {count} · points: {points}", uk: "Завдань: {count} · балів: {points}", ru: "Заданий: {count} · баллов: {points}"}
in-problem: {en: "item {number} of the list: ", uk: "пункт {number} списку: ", ru: "пункт {number} списка: "}
in-bank: {en: in the bank, uk: у банку, ru: в банке}
gallery: {en: The gallery of problems, uk: Галерея задач, ru: Галерея задач}
add: {en: Add, uk: Додати, ru: Добавить}
add-problem: {en: + Problem, uk: + Задача, ru: + Задача}
add-questions: {en: + Theory, uk: + Теорія, ru: + Теория}
add-own-questions: {en: + Own questions, uk: + Свої питання, ru: + Свои вопросы}
add-what-if: {en: "+ “What if…”", uk: "+ «Що буде, якщо…»", ru: "+ «Что будет, если…»"}
questions: {en: Theory questions, uk: Теоретичні питання, ru: Теоретические вопросы}
what-if:
  en: “What if…” questions on the laws of the problems
  uk: Питання «Що буде, якщо…» за законами вибраних задач
  ru: Вопросы «Что будет, если…» по законам выбранных задач
what-if-needs:
  en: these questions come from the laws of the ticket’s problems. Add a problem first.
  uk: ці питання складаються за законами задач білета. Спершу додайте задачу.
  ru: эти вопросы составляются по законам задач билета. Сначала добавьте задачу.
what-if-name: {en: What if…, uk: "Що буде, якщо…", ru: "Что будет, если…"}
what-if-sources: {en: From these problems, uk: За цими задачами, ru: По этим задачам}
points-each: {en: Points each, uk: Балів за кожне, ru: Баллов за каждый}
count: {en: How many on a ticket, uk: Скільки в білеті, ru: Сколько в билете}
kind: {en: Kind, uk: Вид, ru: Вид}
kind-open: {en: "in own words, marked by you", uk: "розгорнута відповідь, оцінюєте ви", ru: "развёрнутый ответ, оцениваете вы"}
kind-choice: {en: multiple choice, uk: з вибором відповіді, ru: с выбором ответа}
own-questions-help:
  en: Your questions, one a line. They are dealt among the tickets, and you mark the answers.
  uk: Ваші питання, по одному в рядку. Їх буде розподілено між білетами, а відповіді оцінюєте ви.
  ru: Ваши вопросы, по одному в строке. Они распределяются по билетам, а ответы оцениваете вы.
one-of: {en: "One of: {titles}", uk: "Одна із задач: {titles}", ru: "Одна из задач: {titles}"}
take: {en: Take, uk: Узяти, ru: Взять}
bank-help:
  en: Choose the bank together with any templates, pictures and tables that it names.
  uk: Виберіть файл банку разом із шаблонами, рисунками й таблицями, на які він посилається.
  ru: Выберите файл банка вместе с шаблонами, рисунками и таблицами, на которые он ссылается.
replaces:
  en: Either takes the place of the problems and settings above, and can then be changed.
  uk: Набір або файл замінить вибрані задачі й налаштування; потім їх можна змінити.
  ru: Набор или файл заменит выбранные задачи и настройки; потом их можно изменить.
not-a-bank:
  en: this is not a bank, as it has no list of `problems`.
  uk: це не банк задач, бо в ньому немає списку `problems`.
  ru: это не банк задач, так как в нём нет списка `problems`.

settings: {en: Settings, uk: Налаштування, ru: Настройки}
settings-changed: {en: Settings (changed), uk: Налаштування (змінено), ru: Настройки (изменены)}
asks: {en: "What is asked; the tickets take these in turn", uk: "Що треба знайти; позначене чергується в білетах", ru: "Что нужно найти; отмеченное чередуется в билетах"}
find-given: {en: "{find} (given: {given})", uk: "{find} (задано: {given})", ru: "{find} (задано: {given})"}
find: {en: Or choose the parts yourself, uk: Або виберіть шукані величини самі, ru: Или выберите искомые величины сами}
scheme:
  en: One scheme on all tickets. Choose it in the preview, or list its elements. Left empty, each ticket has its own
  uk: Одна схема в усіх білетах. Виберіть її, натиснувши «Переглянути», або перелічіть елементи. Якщо поле порожнє, у кожному білеті буде своя
  ru: Одна схема во всех билетах. Выберите её при просмотре образца или перечислите элементы. Если поле пустое, в каждом билете будет своя
keep-scheme: {en: Use this scheme on all tickets, uk: Цю схему — в усі білети, ru: Эту схему — во все билеты}
other-scheme: {en: Show another, uk: Показати іншу, ru: Показать другую}
elements: {en: Elements that a scheme may list, uk: "Елементи, з яких складають схему", ru: "Элементы, из которых составляют схему"}
add-text: {en: Words to add to the statement, uk: Додати до умови, ru: Добавить к условию}
own-tolerance: {en: Its own tolerance, uk: Окремий допуск, ru: Отдельный допуск}
ranges: {en: The givens, uk: Вихідні дані, ru: Исходные данные}
ranges-help:
  en: "Grey values are the usual ones. Type a range such as “2 .. 30 step 0.5”, a list such as “50; 65; 80”, or one number."
  uk: "Сірим показано звичайні значення. Введіть діапазон «2 .. 30 крок 0,5», список «50; 65; 80» або одне число."
  ru: "Серым показаны обычные значения. Введите диапазон «2 .. 30 шаг 0,5», список «50; 65; 80» или одно число."
table: {en: Your own table of variants, uk: Власна таблиця варіантів, ru: Своя таблица вариантов}
table-help:
  en: Excel, ODS, Word or CSV, as the book prints it. What it leaves out is drawn.
  uk: Excel, ODS, Word або CSV, як у задачнику. Те, чого в ній немає, програма добере сама.
  ru: Excel, ODS, Word или CSV, как в задачнике. То, чего в ней нет, программа подберёт сама.
table-file:
  en: "The givens come from {name}. Check below what each column is taken for."
  uk: "Дані взято з файлу {name}. Перевірте нижче, як прочитано кожен стовпець."
  ru: "Данные взяты из файла {name}. Проверьте ниже, как прочитан каждый столбец."
no-table: {en: Take the table away, uk: Прибрати таблицю, ru: Убрать таблицу}
unknown-columns:
  en: "in its settings, choose what these columns of the table are: {headings}."
  uk: "у його налаштуваннях виберіть, що означають ці стовпці таблиці: {headings}."
  ru: "в его настройках выберите, что означают эти столбцы таблицы: {headings}."
column-guess: {en: go by the heading, uk: визначити за заголовком, ru: определить по заголовку}
column-numbering: {en: the variant’s number, uk: номер варіанта, ru: номер варианта}
column-skipped: {en: leave it out, uk: не використовувати, ru: не использовать}
column-unknown: {en: "not recognised: choose", uk: "не розпізнано — виберіть", ru: "не распознан — выберите"}
column-faulty: {en: "cannot be used as it is: choose", uk: "не вдалося прочитати — виберіть", ru: "не удалось прочитать — выберите"}

paper: {en: The form of the paper, uk: Вигляд на папері, ru: Вид на бумаге}
look: {en: A ticket is, uk: Білет, ru: Билет}
look-full: {en: full, uk: повний, ru: полный}
look-compact: {en: compact, uk: компактний, ru: компактный}
look-half: {en: "compact, two to a sheet", uk: "компактний, два на аркуші", ru: "компактный, два на листе"}
lookups: {en: Reference values, uk: Довідкові величини, ru: Справочные величины}
lookups-printed: {en: are printed with the givens, uk: надруковано серед даних, ru: напечатаны среди данных}
lookups-appendix: {en: are looked up in an appendix, uk: студент шукає в додатку, ru: студент ищет в приложении}
letters: {en: The parts’ letters, uk: Літери пунктів, ru: Буквы пунктов}
letters-latin: {en: "Latin: a, b, c", uk: "латинські: a, b, c", ru: "латинские: a, b, c"}
letters-native: {en: of the ticket’s language, uk: "мовою білета: а, б, в", ru: "на языке билета: а, б, в"}
booklet:
  en: "Also a booklet: each problem once, with a table of the variants"
  uk: "Також збірник: кожна задача один раз, із таблицею варіантів"
  ru: "Также сборник: каждая задача один раз, с таблицей вариантов"
duplex:
  en: "For printing on both sides: each ticket starts on a new sheet"
  uk: "Для двобічного друку: кожен білет починається з нового аркуша"
  ru: "Для двусторонней печати: каждый билет начинается с нового листа"
slips:
  en: Also answer slips, which are marked from photographs
  uk: Також бланки відповідей, які перевіряються за фотографіями
  ru: Также бланки ответов, которые проверяются по фотографиям
slips-without-unit:
  en: Students write no units on answer slips, so everybody would lose points. Make the exam with “A number without its unit earns” left empty.
  uk: На бланках відповідей студенти не пишуть одиниць, тож бали втратять усі. Створіть роботу з порожнім полем «За число без одиниці».
  ru: На бланках ответов студенты не пишут единиц, поэтому баллы потеряют все. Создайте работу с пустым полем «За число без единицы».

header: {en: The header and instructions, uk: Шапка білета та вказівки, ru: Шапка билета и указания}
institution: {en: Institution, uk: Заклад освіти, ru: Учебное заведение}
course: {en: Course, uk: Дисципліна, ru: Дисциплина}
date: {en: Date, uk: Дата, ru: Дата}
ticket: {en: "The word before the number, if not “Ticket”", uk: "Слово перед номером, якщо не «Білет»", ru: "Слово перед номером, если не «Билет»"}
instructions: {en: "Instructions, a paragraph a line", uk: "Вказівки студентам, по абзацу в рядку", ru: "Указания студентам, по абзацу в строке"}
signatures: {en: "Who signs, one a line", uk: "Хто підписує, по одному в рядку", ru: "Кто подписывает, по одному в строке"}

marking: {en: "Tolerance, marking and constants", uk: "Допуск, оцінювання та сталі", ru: "Допуск, оценивание и постоянные"}
marking-help:
  en: What an answer earns is in per cent of its part’s points. An empty field means the grey value, or no such rule.
  uk: Частку балів за відповідь указуйте у відсотках. Порожнє поле означає сіре значення або відсутність правила.
  ru: Долю баллов за ответ указывайте в процентах. Пустое поле означает серое значение или отсутствие правила.
tolerance: {en: Tolerance, uk: Допуск, ru: Допуск}
carried: {en: A carried error earns, uk: За перенесену помилку, ru: За перенесённую ошибку}
without-unit: {en: A number without its unit earns, uk: За число без одиниці, ru: За число без единицы}
near: {en: An answer is near within so many tolerances, uk: Близька відповідь — у межах стількох допусків, ru: Близкий ответ — в пределах стольких допусков}
near-earns: {en: A near answer earns, uk: За близьку відповідь, ru: За близкий ответ}
figures: {en: "The fewest significant figures, 1 to 4", uk: "Найменше значущих цифр, від 1 до 4", ru: "Наименьшее число значащих цифр, от 1 до 4"}
fewer-earn: {en: Fewer figures earn, uk: Якщо цифр менше, ru: Если цифр меньше}
grades:
  en: "Grades, one a line with its least score, such as “good: 75 %”. The lowest starts at 0"
  uk: "Оцінки, по одній у рядку з найменшим балом, як-от «добре: 75 %». Найнижча починається з 0"
  ru: "Оценки, по одной в строке с наименьшим баллом, например «хорошо: 75 %». Низшая начинается с 0"
conventions: {en: As your textbook has them, uk: Як у вашому підручнику, ru: Как в вашем учебнике}
g: {en: "g, m/s²", uk: "g, м/с²", ru: "g, м/с²"}
p-atm: {en: Atmospheric pressure, uk: Атмосферний тиск, ru: Атмосферное давление}
p-atm-usual: {en: 101325 Pa, uk: 101325 Па, ru: 101325 Па}
re-cr: {en: Critical Re, uk: Критичне Re, ru: Критическое Re}
friction: {en: The friction factor, uk: Коефіцієнт тертя, ru: Коэффициент трения}
altshul: {en: by Altshul, uk: за Альтшулем, ru: по Альтшулю}
blasius: {en: by Blasius, uk: за Блазіусом, ru: по Блазиусу}
zones: {en: by zones of resistance, uk: за зонами опору, ru: по зонам сопротивления}
colebrook: {en: by Colebrook, uk: за Колбруком, ru: по Колбруку}

sample: {en: A sample ticket, uk: Зразок білета, ru: Образец билета}
sample-help:
  en: "Variants to be made: {count}. Numbers that are drawn will be other than these."
  uk: "Буде створено варіантів: {count}. Числа, які добирає програма, будуть іншими."
  ru: "Будет создано вариантов: {count}. Числа, которые подбирает программа, будут другими."
print: {en: See it as printed (PDF), uk: "Переглянути, як на папері (PDF)", ru: "Посмотреть, как на бумаге (PDF)"}
clear: {en: Start afresh, uk: Почати спочатку, ru: Начать заново}
clear-sure: {en: Discard this draft, uk: Видалити цю чернетку, ru: Удалить этот черновик}
