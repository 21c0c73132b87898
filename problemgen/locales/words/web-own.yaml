# A teacher's own problems.
too-long:
  en: "the work was stopped after {seconds} s. Simplify the equations, or narrow the ranges."
  uk: "обчислення зупинено через {seconds} с. Спростіть рівняння або звузьте діапазони."
  ru: "вычисление остановлено через {seconds} с. Упростите уравнения или сузьте диапазоны."
crashed:
  en: this could not be worked out, and the program cannot tell why. Undo the last change.
  uk: обчислити не вдалося, і програма не може назвати причину. Скасуйте останню зміну.
  ru: вычислить не удалось, и программа не может назвать причину. Отмените последнее изменение.

title: {en: My problems, uk: Мої задачі, ru: Мои задачи}
lead:
  en: Write a problem once, as its quantities and equations. Variants, keys and solutions are worked out for you.
  uk: Опишіть задачу один раз — величинами й рівняннями. Варіанти, відповіді та розв’язання програма складе сама.
  ru: Опишите задачу один раз — величинами и уравнениями. Варианты, ответы и решения программа составит сама.
new: {en: New problem, uk: Нова задача, ru: Новая задача}
copy-one: {en: Or start from a ready problem, uk: Або візьміть за основу готову задачу, ru: Или возьмите за основу готовую задачу}
copy: {en: Make a copy, uk: Копіювати, ru: Копировать}
from-file: {en: Open a template’s file, uk: Відкрити файл шаблону, ru: Открыть файл шаблона}
open: {en: Open, uk: Відкрити, ru: Открыть}
not-a-template:
  en: this is not a template, as it has no `equations`.
  uk: це не шаблон, бо в ньому немає розділу `equations`.
  ru: это не шаблон, так как в нём нет раздела `equations`.
too-large:
  en: "a problem’s text is at most {most} kB."
  uk: "розмір опису задачі — до {most} кБ."
  ru: "размер описания задачи — до {most} кБ."
in-practice: {en: Open for practice, uk: Відкрита для тренування, ru: Открыта для тренировки}

form: {en: Form, uk: Форма, ru: Форма}
preview: {en: Preview, uk: Перегляд, ru: Просмотр}
saving: {en: Saving…, uk: Зберігається…, ru: Сохраняется…}
save-and-preview: {en: Save and preview, uk: Зберегти й переглянути, ru: Сохранить и просмотреть}
only-in-yaml: {en: set in the YAML, uk: задано в YAML, ru: задано в YAML}
on-yaml-tab:
  en: The form has no field for this setting; it is on the YAML tab.
  uk: У формі немає поля для цього параметра; він є на вкладці YAML.
  ru: В форме нет поля для этого параметра; он есть на вкладке YAML.
mend-the-yaml:
  en: The form can be shown only once the YAML can be read. Mend the line that is marked.
  uk: Форму можна показати лише тоді, коли YAML читається. Виправте позначений рядок.
  ru: Форму можно показать, только когда YAML читается. Исправьте отмеченную строку.
stale:
  en: This problem was changed in another tab, so nothing here is being saved. Reload the page to see those changes.
  uk: Цю задачу змінено в іншій вкладці, тому тут нічого не зберігається. Оновіть сторінку, щоб побачити ті зміни.
  ru: Эта задача изменена в другой вкладке, поэтому здесь ничего не сохраняется. Обновите страницу, чтобы увидеть те изменения.
overwrite: {en: Keep this tab’s version instead, uk: Залишити версію з цієї вкладки, ru: Оставить версию из этой вкладки}
signed-out:
  en: You are signed out, so this is not saved. Sign in in another tab, and reload this one.
  uk: Ви вийшли із системи, тому зміни не збережено. Увійдіть в іншій вкладці та оновіть цю.
  ru: Вы вышли из системы, поэтому изменения не сохранены. Войдите в другой вкладке и обновите эту.
up: {en: Move up, uk: Вище, ru: Выше}
down: {en: Move down, uk: Нижче, ru: Ниже}
remove: {en: Remove, uk: Вилучити, ru: Убрать}
removed: {en: Removed., uk: Вилучено., ru: Убрано.}
undo: {en: Put it back, uk: Повернути, ru: Вернуть}
step: {en: step, uk: крок, ru: шаг}
name-taken: {en: "the name “{name}” is taken. Choose another.", uk: "ім’я «{name}» уже зайняте. Виберіть інше.", ru: "имя «{name}» уже занято. Выберите другое."}
name-empty: {en: "type a name in place of “{name}”.", uk: "введіть ім’я замість «{name}».", ru: "введите имя вместо «{name}»."}
name-the-quantity:
  en: type the name that the equations will use, such as h or d1.
  uk: введіть ім’я, яким величину буде позначено в рівняннях, як-от h чи d1.
  ru: введите имя, которым величина будет обозначена в уравнениях, например h или d1.
type-the-equation:
  en: type the equation first, such as F = p * A.
  uk: спершу введіть рівняння, як-от F = p * A.
  ru: сначала введите уравнение, например F = p * A.

text: {en: The statement, uk: Умова, ru: Условие}
text-help:
  en: "Describe only the set-up: Given and Find are printed for you. {{{{ h }}}} stands for a quantity or for the option drawn."
  uk: "Опишіть лише установку: «Дано» і «Знайти» друкуються самі. Замість {{{{ h }}}} буде підставлено величину або вибрану рідину."
  ru: "Опишите только установку: «Дано» и «Найти» печатаются сами. Вместо {{{{ h }}}} будет подставлена величина или выбранная жидкость."
languages-help:
  en: This problem has words in other languages too. To change those, switch the page’s language.
  uk: Ця задача має текст і іншими мовами. Щоб змінити його, перемкніть мову сторінки.
  ru: У этой задачи есть текст и на других языках. Чтобы изменить его, переключите язык страницы.
quantities: {en: Quantities, uk: Величини, ru: Величины}
quantities-help:
  en: "A given has values: a range such as “2 .. 30 step 0.5”, or a list such as “50; 65; 80”. A quantity with none is computed. Grey words come from the glossary; type over them to change them."
  uk: "Вихідні дані мають значення: діапазон «2 .. 30 крок 0,5» або список «50; 65; 80». Величина без значень обчислюється. Сірий текст узято з глосарію; замість нього можна ввести свій."
  ru: "У исходных данных есть значения: диапазон «2 .. 30 шаг 0,5» или список «50; 65; 80». Величина без значений вычисляется. Серый текст взят из глоссария; вместо него можно ввести свой."
name: {en: Name, uk: Ім’я, ru: Имя}
words: {en: In words, uk: Назва, ru: Название}
symbol: {en: Symbol, uk: Позначення, ru: Обозначение}
unit: {en: Unit, uk: Одиниця, ru: Единица}
draw: {en: "Values, if it is given", uk: "Значення, якщо її задано", ru: "Значения, если она задана"}
lookup: {en: From a reference table, uk: З довідкової таблиці, ru: Из справочной таблицы}
usual: {en: Most often, uk: Найчастіше, ru: Чаще всего}
equally: {en: all equally, uk: усі однаково, ru: все одинаково}
columns: {en: "The table gives:", uk: "Таблиця дає:", ru: "Таблица даёт:"}
options: {en: Options, uk: Можливі відповіді, ru: Возможные ответы}
more: {en: More, uk: Докладніше, ru: Подробнее}
within: {en: "Limits, as 0 .. 90", uk: "Межі, як-от 0 .. 90", ru: "Пределы, как 0 .. 90"}
signed: {en: May be negative, uk: Буває від’ємною, ru: Бывает отрицательной}
case: {en: Case, uk: Випадок, ru: Случай}
new-is: {en: What it is, uk: Що це за величина, ru: Что это за величина}
own-quantity: {en: I will name it myself, uk: назву й одиницю вкажу самостійно, ru: название и единицу укажу самостоятельно}
from-glossary: {en: From the glossary, uk: З глосарію, ru: Из глоссария}
from-tables: {en: A row of a reference table, uk: Рядок довідкової таблиці, ru: Строка справочной таблицы}
add-quantity: {en: Add the quantity, uk: Додати величину, ru: Добавить величину}
equations: {en: Equations, uk: Рівняння, ru: Уравнения}
equations-help:
  en: "Write each law once, in the quantities’ names, with * between factors and ^ for a power. Units are converted for you; g, pi and p_atm are known, as are sqrt, sin, cos, tan, ln and lg."
  uk: "Запишіть кожен закон один раз, іменами величин: між множниками ставте *, степінь позначайте ^. Одиниці переводяться самі; g, pi і p_atm уже відомі, як і sqrt, sin, cos, tan, ln, lg."
  ru: "Запишите каждый закон один раз, именами величин: между множителями ставьте *, степень обозначайте ^. Единицы переводятся сами; g, pi и p_atm уже известны, как и sqrt, sin, cos, tan, ln, lg."
equation: {en: Equation, uk: Рівняння, ru: Уравнение}
new-equation: {en: A new equation, uk: Нове рівняння, ru: Новое уравнение}
caption: {en: Its words in the solution, uk: Пояснення в розв’язанні, ru: Пояснение в решении}
no-caption: {en: none, uk: без пояснення, ru: без пояснения}
add-equation: {en: Add the equation, uk: Додати рівняння, ru: Добавить уравнение}
require:
  en: "What every variant keeps to, one a line, such as h <= 3 * D"
  uk: "Обмеження для кожного варіанта, по одному в рядку, як-от h <= 3 * D"
  ru: "Ограничения для каждого варианта, по одному в строке, например h <= 3 * D"
limit: {en: "Limit {number}", uk: "Обмеження {number}", ru: "Ограничение {number}"}
add-limit: {en: Add a limit, uk: Додати обмеження, ru: Добавить ограничение}
asks: {en: What is asked, uk: Що треба знайти, ru: Что нужно найти}
asks-help:
  en: List the names to find, in the order of the parts. For an inverse problem, find a given and give a computed quantity in its place.
  uk: Перелічіть імена шуканих величин у порядку пунктів. В оберненій задачі шукають одну з вихідних величин, а замість неї задають обчислену.
  ru: Перечислите имена искомых величин в порядке пунктов. В обратной задаче ищут одну из исходных величин, а вместо неё задают вычисленную.
ask: {en: Ask, uk: Запитання, ru: Вопрос}
give: {en: Give instead, uk: Задати натомість, ru: Задать взамен}
not-given: {en: Do not give, uk: Не задавати, ru: Не задавать}
stage: {en: Stage, uk: Етап, ru: Этап}
add-ask: {en: Add an ask, uk: Додати запитання, ru: Добавить вопрос}
mistakes: {en: Usual mistakes, uk: Типові помилки, ru: Типичные ошибки}
mistakes-help:
  en: Optional. A student whose answer comes from the wrong equation is shown your hint.
  uk: За бажанням. Студент, чия відповідь виходить із хибного рівняння, побачить вашу підказку.
  ru: По желанию. Студент, чей ответ получается из неверного уравнения, увидит вашу подсказку.
mistake: {en: "Mistake {number}", uk: "Помилка {number}", ru: "Ошибка {number}"}
instead-of: {en: In place of (name), uk: Замість рівняння (ім’я), ru: Вместо уравнения (имя)}
wrong-equation: {en: The wrong equation, uk: Хибне рівняння, ru: Неверное уравнение}
hint: {en: The hint, uk: Підказка, ru: Подсказка}
add-mistake: {en: Add a mistake, uk: Додати помилку, ru: Добавить ошибку}
figure: {en: Figure, uk: Рисунок, ru: Рисунок}
picture: {en: "Your own picture: PNG, JPEG or SVG", uk: "Власний рисунок: PNG, JPEG або SVG", ru: "Свой рисунок: PNG, JPEG или SVG"}
no-figure: {en: Leave it without a figure, uk: Прибрати рисунок, ru: Убрать рисунок}
drawing-back: {en: Put the drawing back, uk: Повернути початкову схему, ru: Вернуть исходную схему}

variant: {en: Variant, uk: Варіант, ru: Вариант}
line: {en: "Line {line}", uk: "Рядок {line}", ru: "Строка {line}"}
checking: {en: Checking many variants…, uk: Триває перевірка на багатьох варіантах…, ru: Идёт проверка на многих вариантах…}
no-faults: {en: The check found no faults., uk: Перевірка не виявила помилок., ru: Проверка не выявила ошибок.}
notes: {en: What the check noticed, uk: Зауваження перевірки, ru: Замечания проверки}
to-exam: {en: Put it in an exam, uk: Додати до роботи, ru: Добавить в работу}
hidden: {en: Students do not see this problem in practice., uk: Студенти не бачать цієї задачі в тренуванні., ru: Студенты не видят эту задачу в тренировке.}
shown: {en: Students can practise this problem., uk: Студенти можуть тренуватися на цій задачі., ru: Студенты могут тренироваться на этой задаче.}
shown-earlier:
  en: Students practise this problem as it was before your last changes.
  uk: Студенти бачать цю задачу такою, якою вона була до останніх змін.
  ru: Студенты видят эту задачу такой, какой она была до последних изменений.
as-student: {en: See it as they do, uk: Переглянути, ru: Посмотреть}
show: {en: Open it for practice, uk: Відкрити для тренування, ru: Открыть для тренировки}
show-again: {en: Show them the changes, uk: Показати їм зміни, ru: Показать им изменения}
hide: {en: Hide it from students, uk: Сховати від студентів, ru: Скрыть от студентов}
other: {en: "Copy, download or delete", uk: "Копіювати, завантажити або видалити", ru: "Копировать, скачать или удалить"}
download: {en: Download its files, uk: Завантажити файли задачі, ru: Скачать файлы задачи}
sure:
  en: Delete this problem for good. Exams that were made with it stay as they are.
  uk: Видалити цю задачу назавжди. Створені з нею роботи не зміняться.
  ru: Удалить эту задачу навсегда. Созданные с ней работы не изменятся.
delete: {en: Delete, uk: Видалити, ru: Удалить}
