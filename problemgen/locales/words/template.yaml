# Faults in templates, tables and glossaries.
convention-range:
  en: "{name} must be from {limits}. Check the number and its unit."
  uk: "{name}: потрібне значення від {limits}. Перевірте число та його одиницю."
  ru: "{name}: нужно значение от {limits}. Проверьте число и его единицу."
law-or-quantity: {en: "law or quantity", uk: "закон або величина", ru: "закон или величина"}
equation-naming:
  en: "An equation is named after a law or the quantity it defines, or has its own `caption`."
  uk: "Рівняння називають за законом чи величиною, яку воно визначає, або дають йому власний `caption`."
  ru: "Уравнение называют по закону или величине, которую оно определяет, либо дают ему свой `caption`."
an-equation: {en: "an equation", uk: "рівняння", ru: "уравнение"}
rule-arguments:
  en: "{function}() takes {count} arguments."
  uk: "кількість аргументів {function}() має бути {count}."
  ru: "число аргументов {function}() должно быть {count}."
rule-alone:
  en: "{function}() stands alone on the right: x = {function}(…)."
  uk: "{function}() пишуть окремо у правій частині: x = {function}(…)."
  ru: "{function}() пишут отдельно в правой части: x = {function}(…)."
no-unit:
  en: "'{name}' has no `unit`; if it should, add it under `quantities`."
  uk: "Величина «{name}» не має `unit`; якщо одиниця потрібна, додайте її в `quantities`."
  ru: "У величины «{name}» нет `unit`; если единица нужна, добавьте её в `quantities`."
more-faults:
  en: "(`problemgen lint` lists {count} more.)"
  uk: "(`problemgen lint` покаже решту помилок: {count}.)"
  ru: "(`problemgen lint` покажет остальные ошибки: {count}.)"
glossary-law: {en: "law in the glossary called", uk: "у глосарії закон", ru: "в глоссарии закон"}
a-caption: {en: "a caption", uk: "підпис", ru: "подпись"}
the-quantity: {en: "the quantity '{name}'", uk: "величина «{name}»", ru: "величина «{name}»"}
needs-is:
  en: "'{name}' needs `is` (a glossary entry), or its own `name` and `unit`."
  uk: "величині «{name}» потрібне `is` (стаття глосарія) або власні `name` та `unit`."
  ru: "величине «{name}» нужно `is` (статья глоссария) или свои `name` и `unit`."
a-symbol: {en: "a symbol", uk: "позначення", ru: "обозначение"}
glossary-entry: {en: "glossary entry", uk: "стаття глосарія", ru: "статья глоссария"}
in-place-of-is:
  en: "In place of `is`, a quantity may have its own `name`, `symbol` and `unit`."
  uk: "Замість `is` величина може мати власні `name`, `symbol` та `unit`."
  ru: "Вместо `is` у величины могут быть свои `name`, `symbol` и `unit`."
the-entry: {en: "the entry '{name}'", uk: "стаття «{name}»", ru: "статья «{name}»"}
a-glossary: {en: "a glossary", uk: "глосарій", ru: "глоссарий"}
defined-twice:
  en: "'{name}' is already defined at {place}. Rename one."
  uk: "«{name}» уже визначено в {place}. Перейменуйте одне з них."
  ru: "«{name}» уже определено в {place}. Переименуйте одно из них."
a-name: {en: "a name", uk: "назва", ru: "название"}
kind: {en: "kind", uk: "вид величини", ru: "вид величины"}
difference-unit:
  en: "'{name}' is a difference of temperatures. Write `unit: K, kind: difference`; students may still answer in °C."
  uk: "«{name}» — це різниця температур. Напишіть `unit: K, kind: difference`; студенти й надалі зможуть відповідати в °C."
  ru: "«{name}» — это разность температур. Напишите `unit: K, kind: difference`; студенты по-прежнему смогут отвечать в °C."
symbol-shape:
  en: "a symbol is a letter or two with an optional subscript, such as ρ, Δp or h_max."
  uk: "позначення — це одна-дві літери, можливо з індексом, наприклад ρ, Δp або h_max."
  ru: "обозначение — это одна-две буквы, возможно с индексом, например ρ, Δp или h_max."
figure-part: {en: "a part of the figure", uk: "елемент рисунка", ru: "элемент рисунка"}
too-many-images:
  en: "the figure has more images than the limit of {limit}."
  uk: "на рисунку забагато зображень: межа — {limit}."
  ru: "на рисунке слишком много изображений: предел — {limit}."
an-image: {en: "an image", uk: "зображення", ru: "изображение"}
image-width: {en: "`width`, in mm,", uk: "`width` (у мм)", ru: "`width` (в мм)"}
not-an-image:
  en: "'{name}' is not the name of a PNG, JPEG or SVG file. Name one, as in `figure: tank.png`, or list parts, as in `- tank: {{…}}`."
  uk: "«{name}» не є назвою файлу PNG, JPEG чи SVG. Укажіть файл, як у `figure: tank.png`, або перелічіть елементи, як у `- tank: {{…}}`."
  ru: "«{name}» не является именем файла PNG, JPEG или SVG. Укажите файл, как в `figure: tank.png`, или перечислите элементы, как в `- tank: {{…}}`."
image-called:
  en: "image in this template's folder called"
  uk: "у папці цього шаблону зображення"
  ru: "в папке этого шаблона изображение"
outside-folder:
  en: "'{name}' must be a file in the same folder as this one, or in a folder below it."
  uk: "«{name}» має бути файлом у тій самій папці, що й цей файл, або у вкладеній."
  ru: "«{name}» должен быть файлом в той же папке, что и этот файл, или во вложенной."
file-called: {en: "file beside the bank called", uk: "поряд із банком файл", ru: "рядом с банком файл"}
template: {en: "template", uk: "шаблон", ru: "шаблон"}
table: {en: "table", uk: "таблиця", ru: "таблица"}
own-table:
  en: "Your own table is a file in the folder `tables`, beside the template."
  uk: "Власна таблиця — це файл у папці `tables` поряд із шаблоном."
  ru: "Своя таблица — это файл в папке `tables` рядом с шаблоном."
a-formula: {en: "a formula", uk: "формула", ru: "формула"}
placeholder-shape:
  en: "a placeholder holds one name, as in {{{{ h }}}} or {{{{ liquid.gen }}}}."
  uk: "у подвійних дужках пишуть одне ім’я, як у {{{{ h }}}} або {{{{ liquid.gen }}}}."
  ru: "в двойных скобках пишут одно имя, как в {{{{ h }}}} или {{{{ liquid.gen }}}}."
unclosed-formula:
  en: "a formula has no closing $. For a dollar sign, write \\$."
  uk: "формулу не закрито знаком $. Сам знак долара пишіть як \\$."
  ru: "формула не закрыта знаком $. Сам знак доллара пишите как \\$."
reserved-name:
  en: "Formulas use that word for something else. Choose another."
  uk: "У формулах це слово означає інше. Оберіть інше ім’я."
  ru: "В формулах это слово означает другое. Выберите другое имя."
latin-name:
  en: "Use Latin letters, digits and _. What is printed, such as ρ, goes under `symbol`."
  uk: "Уживайте латинські літери, цифри та _. Те, що друкується, наприклад ρ, пишіть у `symbol`."
  ru: "Используйте латинские буквы, цифры и _. То, что печатается, например ρ, пишите в `symbol`."
bad-name:
  en: "'{name}' cannot name a quantity. {remedy}"
  uk: "«{name}» не може бути ім’ям величини. {remedy}"
  ru: "«{name}» не может быть именем величины. {remedy}"
an-option: {en: "an option", uk: "варіант вибору", ru: "вариант выбора"}
the-option: {en: "the option '{name}'", uk: "варіант «{name}»", ru: "вариант «{name}»"}
no-options:
  en: "'{name}' has no options. Add some."
  uk: "«{name}» не має варіантів вибору. Додайте їх."
  ru: "у «{name}» нет вариантов выбора. Добавьте их."
draw-and-lookup:
  en: "'{name}' has both `draw` and `lookup`. Keep one."
  uk: "«{name}» має і `draw`, і `lookup`. Залиште щось одне."
  ru: "у «{name}» есть и `draw`, и `lookup`. Оставьте что-то одно."
difference-draw:
  en: "'{name}' is a difference of temperatures. Draw it in K."
  uk: "«{name}» — це різниця температур. Задайте її значення в K."
  ru: "«{name}» — это разность температур. Задайте её значения в K."
draw-condition:
  en: "a `draw` may depend only on drawn choices. Limit numbers under `require`."
  uk: "`draw` може залежати лише від вибору, що робиться випадково. Числа обмежуйте в `require`."
  ru: "`draw` может зависеть только от выбора, который делается случайно. Числа ограничивайте в `require`."
not-drawable:
  en: "'{name}' cannot be drawn, since no equation of its own defines it as a number. Draw one of: {names}; or set a constant under `conventions`."
  uk: "для «{name}» не можна задати `draw`: немає власного рівняння, яке визначає цю величину як число. Оберіть зі списку: {names}; або задайте сталу в `conventions`."
  ru: "для «{name}» нельзя задать `draw`: нет своего уравнения, которое определяет эту величину как число. Выберите из списка: {names}; или задайте постоянную в `conventions`."
drawn-called:
  en: "drawn quantity in '{template}' called"
  uk: "у шаблоні «{template}» вихідна величина"
  ru: "в шаблоне «{template}» исходная величина"
option-called: {en: "option of '{choice}' called", uk: "для «{choice}» варіант", ru: "для «{choice}» вариант"}
a-list: {en: "a list", uk: "список", ru: "список"}
needs-an-option:
  en: "'{choice}' needs at least one of: {options}."
  uk: "для «{choice}» потрібен хоча б один із варіантів: {options}."
  ru: "для «{choice}» нужен хотя бы один из вариантов: {options}."
is-a-bank:
  en: "this is a bank, and a template is needed. Name one of its problems."
  uk: "це банк, а потрібен шаблон. Укажіть одну з його задач."
  ru: "это банк, а нужен шаблон. Укажите одну из его задач."
a-template: {en: "a template", uk: "шаблон", ru: "шаблон"}
a-chart: {en: "a chart", uk: "графік", ru: "график"}
ask-id: {en: "an ask's id", uk: "ідентифікатор запитання", ru: "идентификатор вопроса"}
dash:
  en: "this dash would be read as a minus sign. Put a space after it."
  uk: "цю риску буде прочитано як мінус. Поставте після неї пробіл."
  ru: "эта чёрточка будет прочитана как минус. Поставьте после неё пробел."
the-id: {en: "the id", uk: "ідентифікатор", ru: "идентификатор"}
the-title: {en: "the title", uk: "назва", ru: "название"}
no-asks:
  en: "a template needs at least one ask, such as 'main: {{find: [Q]}}'."
  uk: "шаблону потрібне хоча б одне запитання, наприклад «main: {{find: [Q]}}»."
  ru: "шаблону нужен хотя бы один вопрос, например «main: {{find: [Q]}}»."
lookup-and-equation:
  en: "'{name}' already has a `lookup`. Keep either that or this equation."
  uk: "«{name}» уже має `lookup`. Залиште або його, або це рівняння."
  ru: "у «{name}» уже есть `lookup`. Оставьте либо его, либо это уравнение."
ask-condition:
  en: "an ask's `when` may test only drawn choices. Limit numbers under `require`."
  uk: "`when` запитання може перевіряти лише вибір, що робиться випадково. Числа обмежуйте в `require`."
  ru: "`when` вопроса может проверять только выбор, который делается случайно. Числа ограничивайте в `require`."
settled:
  en: "'{name}' is settled before solving starts, so an ask cannot name it. Remove it here."
  uk: "«{name}» відоме ще до розв’язання, тому запитання не може його називати. Вилучіть його звідси."
  ru: "«{name}» известно ещё до решения, поэтому вопрос не может его называть. Уберите его отсюда."
only-a-symbol:
  en: "there is no quantity '{symbol}': that is only the printed symbol. Did you mean '{name}'?"
  uk: "величини «{symbol}» немає: це лише друковане позначення. Можливо, «{name}»?"
  ru: "величины «{symbol}» нет: это лишь печатное обозначение. Возможно, «{name}»?"
quantity: {en: "quantity", uk: "величина", ru: "величина"}
declare-it:
  en: "A new quantity needs its line under `quantities`."
  uk: "Нову величину опишіть окремим рядком у `quantities`."
  ru: "Новую величину опишите отдельной строкой в `quantities`."
a-condition: {en: "a condition", uk: "умова", ru: "условие"}
turns-and-radians:
  en: "one side counts revolutions, and the other radians. Use one kind of unit, or write omega = 2 * pi * n."
  uk: "в одній частині оберти, а в іншій — радіани. Уживайте одиниці одного виду або напишіть omega = 2 * pi * n."
  ru: "в одной части обороты, а в другой — радианы. Используйте единицы одного вида или напишите omega = 2 * pi * n."
not-a-condition:
  en: "'{formula}' is not a condition. Compare two things, as in v <= 6 m/s."
  uk: "«{formula}» не є умовою. Порівняйте дві величини, як у v <= 6 m/s."
  ru: "«{formula}» не является условием. Сравните две величины, как в v <= 6 m/s."
choice-as-number:
  en: "'{name}' is a choice, not a number. Test it with `when`, or look up one of its columns."
  uk: "«{name}» — це вибір, а не число. Перевіряйте його у `when` або візьміть значення з його стовпця таблиці."
  ru: "«{name}» — это выбор, а не число. Проверяйте его в `when` или возьмите значение из его столбца таблицы."
table-choice-called: {en: "choice from a table called", uk: "вибір із таблиці", ru: "выбор из таблицы"}
column-called:
  en: "column of the table '{table}' called"
  uk: "у таблиці «{table}» стовпець"
  ru: "в таблице «{table}» столбец"
lookup-needs-argument:
  en: "'{lookup}' varies, so it needs its argument in brackets, as in {lookup}(T)."
  uk: "«{lookup}» змінюється, тому потрібен аргумент у дужках, як у {lookup}(T)."
  ru: "«{lookup}» меняется, поэтому нужен аргумент в скобках, как в {lookup}(T)."
lookup-takes-none:
  en: "the table '{table}' has no argument. Write {choice}.{column}."
  uk: "таблиця «{table}» не має аргументу. Напишіть {choice}.{column}."
  ru: "у таблицы «{table}» нет аргумента. Напишите {choice}.{column}."
lookup-argument:
  en: "{choice}.{column}(…) takes a value in {unit}, and '{formula}' is not one. Name the right quantity, or write the unit after the number."
  uk: "{choice}.{column}(…) приймає значення в {unit}, а «{formula}» має іншу розмірність. Укажіть потрібну величину або напишіть одиницю після числа."
  ru: "{choice}.{column}(…) принимает значение в {unit}, а у «{formula}» другая размерность. Укажите нужную величину или напишите единицу после числа."
list-of-cases: {en: "this list of cases", uk: "цей список випадків", ru: "этот список случаев"}
not-a-case:
  en: "'{name}' is not a case. Write 'when <condition>:', or 'otherwise:' last."
  uk: "«{name}» не є випадком. Напишіть «when <умова>:» або, останнім, «otherwise:»."
  ru: "«{name}» не является случаем. Напишите «when <условие>:» или, последним, «otherwise:»."
the-text: {en: "the text", uk: "текст", ru: "текст"}
empty-text:
  en: "the text is empty. Describe the set-up in a sentence or two."
  uk: "текст порожній. Опишіть умову задачі одним-двома реченнями."
  ru: "текст пуст. Опишите условие задачи одним-двумя предложениями."
double-braces:
  en: "a placeholder has double braces. Write {{{{ {name} }}}}."
  uk: "ім’я величини беруть у подвійні дужки. Напишіть {{{{ {name} }}}}."
  ru: "имя величины берут в двойные скобки. Напишите {{{{ {name} }}}}."
form-called: {en: "form of '{name}' called", uk: "для «{name}» відмінкова форма", ru: "для «{name}» падежная форма"}
no-form:
  en: "the option '{option}' has no form '{form}' in {code}. Add it there."
  uk: "варіант «{option}» не має форми «{form}» мовою {code}. Додайте її."
  ru: "у варианта «{option}» нет формы «{form}» на языке {code}. Добавьте её."
requirement-shape:
  en: "a requirement is a condition, or 'when <condition>: <condition>'."
  uk: "обмеження — це умова або «when <умова>: <умова>»."
  ru: "ограничение — это условие или «when <условие>: <условие>»."
ask-shape:
  en: "an ask has `find` or `stages`, with 1 to {limit} quantities to find."
  uk: "запитання має `find` або `stages`, де шуканих величин від 1 до {limit}."
  ru: "у вопроса есть `find` или `stages`, где искомых величин от 1 до {limit}."
twice-in-ask:
  en: "'{name}' appears twice in the ask '{ask}'. Keep it in one place."
  uk: "«{name}» двічі трапляється в запитанні «{ask}». Залиште в одному місці."
  ru: "«{name}» дважды встречается в вопросе «{ask}». Оставьте в одном месте."
the-ask: {en: "the ask '{name}'", uk: "запитання «{name}»", ru: "вопрос «{name}»"}
choice-given:
  en: "'{name}' is a choice; only numbers can be given or hidden."
  uk: "«{name}» — це вибір; задавати чи приховувати можна лише числа."
  ru: "«{name}» — это выбор; задавать или скрывать можно только числа."
a-mistake: {en: "a mistake", uk: "типова помилка", ru: "типичная ошибка"}
use-count:
  en: "`use` needs one equation for each name in `instead-of`."
  uk: "у `use` має бути по одному рівнянню на кожне ім’я з `instead-of`."
  ru: "в `use` должно быть по одному уравнению на каждое имя из `instead-of`."
mistake-id: {en: "a mistake's id", uk: "ідентифікатор типової помилки", ru: "идентификатор типичной ошибки"}
mistake-twice:
  en: "two mistakes are called '{name}'. Rename one."
  uk: "дві типові помилки мають назву «{name}». Перейменуйте одну."
  ru: "две типичные ошибки называются «{name}». Переименуйте одну."
a-hint: {en: "a hint", uk: "підказка", ru: "подсказка"}
the-sweep: {en: "the sweep '{name}'", uk: "таблиця точок «{name}»", ru: "таблица точек «{name}»"}
sweep-id: {en: "a sweep's id", uk: "ідентифікатор таблиці точок", ru: "идентификатор таблицы точек"}
a-title: {en: "a title", uk: "назва", ru: "название"}
a-stage: {en: "a stage", uk: "етап", ru: "этап"}
sweep: {en: "sweep", uk: "таблиця точок", ru: "таблица точек"}
chart-number: {en: "a chart's number", uk: "номер графіка", ru: "номер графика"}
equation-called: {en: "equation called", uk: "рівняння", ru: "уравнение"}
a-table: {en: "a table", uk: "таблиця", ru: "таблица"}
row-id: {en: "a row's id", uk: "ідентифікатор рядка", ru: "идентификатор строки"}
reading-called: {en: "way to read a column called", uk: "спосіб читання стовпця", ru: "способ чтения столбца"}
the-row: {en: "the row '{name}'", uk: "рядок «{name}»", ru: "строка «{name}»"}
curve-shape:
  en: "a list of values needs the table's `argument` and one value for each entry of `at`; {gap} marks a gap."
  uk: "для списку значень потрібні `argument` таблиці та по одному значенню на кожен елемент `at`; пропуск позначають {gap}."
  ru: "для списка значений нужны `argument` таблицы и по одному значению на каждый элемент `at`; пропуск обозначают {gap}."
curve-points:
  en: "a curve needs two or more points, in rising order of the argument."
  uk: "для кривої потрібні щонайменше дві точки за зростанням аргументу."
  ru: "для кривой нужны хотя бы две точки по возрастанию аргумента."
value-of: {en: "a value of '{name}'", uk: "значення «{name}»", ru: "значение «{name}»"}
comma-in-call:
  en: "'{number}' could be one number or two. Inside {opening}…) write a decimal point, and a space after each comma."
  uk: "«{number}» може бути одним числом або двома. Усередині {opening}…) пишіть десяткову крапку та пробіл після кожної коми."
  ru: "«{number}» может быть одним числом или двумя. Внутри {opening}…) пишите десятичную точку и пробел после каждой запятой."
empty-phrase:
  en: "{what} is empty. Write it in at least one of {codes}."
  uk: "{what}: порожньо. Напишіть хоча б однією з мов: {codes}."
  ru: "{what}: пусто. Напишите хотя бы на одном из языков: {codes}."
rename-it: {en: "Rename it.", uk: "Перейменуйте його.", ru: "Переименуйте его."}
bad-id:
  en: "{what} '{name}' may hold only Latin letters, digits and hyphens. {remedy}"
  uk: "{what} «{name}» може містити лише латинські літери, цифри та дефіси. {remedy}"
  ru: "{what} «{name}» может содержать только латинские буквы, цифры и дефисы. {remedy}"
a-unit: {en: "a unit", uk: "одиниця", ru: "единица"}
an-angle: {en: "an angle", uk: "кут", ru: "угол"}
wrong-unit:
  en: "the unit '{unit}' does not suit this quantity, which is {expected}. Correct it."
  uk: "одиниця «{unit}» не підходить, бо це {expected}. Виправте її."
  ru: "единица «{unit}» не подходит, так как это {expected}. Исправьте её."
unit-of-turns:
  en: "the unit '{unit}' does not suit this quantity, which is in {usual}: one counts revolutions, and the other radians. Use {usual}, or add a second quantity and the equation omega = 2 * pi * n."
  uk: "одиниця «{unit}» не підходить величині в {usual}: одна рахує оберти, а інша — радіани. Уживайте {usual} або додайте другу величину й рівняння omega = 2 * pi * n."
  ru: "единица «{unit}» не подходит величине в {usual}: одна считает обороты, а другая — радианы. Используйте {usual} или добавьте вторую величину и уравнение omega = 2 * pi * n."
not-a-range:
  en: "one number is needed here, not a range."
  uk: "тут потрібне одне число, а не діапазон."
  ru: "здесь нужно одно число, а не диапазон."
interval-shape:
  en: "write the lower and the upper limit, as in 0 .. 90."
  uk: "напишіть нижню та верхню межі, як у 0 .. 90."
  ru: "напишите нижнюю и верхнюю границы, как в 0 .. 90."
too-many-values:
  en: "the ranges hold more values than the limit of {limit} in all. Take a larger step."
  uk: "у діапазонах разом забагато значень: межа — {limit}. Візьміть більший крок."
  ru: "в диапазонах в сумме слишком много значений: предел — {limit}. Возьмите шаг крупнее."
mixed-units:
  en: "write every value of a list in the same unit."
  uk: "пишіть усі значення списку в одній одиниці."
  ru: "пишите все значения списка в одной единице."
no-values:
  en: "there are no values to draw. Add some."
  uk: "немає значень, з яких обирати. Додайте їх."
  ru: "нет значений, из которых выбирать. Добавьте их."
a-tolerance: {en: "a tolerance", uk: "допуск", ru: "допуск"}
tolerance-shape:
  en: "write the tolerance in per cent, as in 2 %, or for one quantity with its unit."
  uk: "пишіть допуск у відсотках, як у 2 %, або, для однієї величини, з її одиницею."
  ru: "пишите допуск в процентах, как в 2 %, или, для одной величины, с её единицей."
tolerance-range:
  en: "a tolerance must be above zero, and at most 50 %."
  uk: "допуск має бути більшим за нуль і не більшим за 50 %."
  ru: "допуск должен быть больше нуля и не больше 50 %."
empty-tolerance:
  en: "the tolerance is empty. Write it like 2 %."
  uk: "допуск порожній. Напишіть, наприклад, 2 %."
  ru: "допуск пуст. Напишите, например, 2 %."
a-value: {en: "a value", uk: "значення", ru: "значение"}
unreadable-range:
  en: "cannot read '{text}'. Write a number, or a range such as 2 .. 30 step 0.5."
  uk: "не вдається прочитати «{text}». Напишіть число або діапазон, наприклад 2 .. 30 step 0.5."
  ru: "не удаётся прочитать «{text}». Напишите число или диапазон, например 2 .. 30 step 0.5."
range-order:
  en: "a range runs from the smaller number to the larger, by a step above zero."
  uk: "діапазон іде від меншого числа до більшого з кроком, більшим за нуль."
  ru: "диапазон идёт от меньшего числа к большему с шагом больше нуля."
rule-called: {en: "{name} rule called", uk: "для правила {name} варіант", ru: "для правила {name} вариант"}
bounded-by-itself:
  en: "the `within` of '{name}' cannot name '{name}' itself. Use numbers or other quantities."
  uk: "у `within` величини «{name}» не можна вживати саму «{name}». Укажіть числа або інші величини."
  ru: "в `within` величины «{name}» нельзя использовать саму «{name}». Укажите числа или другие величины."
from-to: {en: "{least} to {most}", uk: "{least} до {most}", ru: "{least} до {most}"}
datum-absolute: {en: absolute, uk: абсолютний тиск, ru: абсолютное давление}
datum-gauge: {en: gauge, uk: надлишковий тиск, ru: избыточное давление}
datum-vacuum: {en: vacuum, uk: вакуум, ru: вакуум}
not-gauge-pressure:
  en: "this says {datum}, but '{name}' is the gauge pressure. Give it as that."
  uk: "тут указано {datum}, а «{name}» — це надлишковий тиск. Задайте саме його."
  ru: "здесь стоит {datum}, а «{name}» — это избыточное давление. Задайте именно его."
not-absolute-pressure:
  en: "this says {datum}, but '{name}' is the absolute pressure. Give it as that."
  uk: "тут указано {datum}, а «{name}» — це абсолютний тиск. Задайте саме його."
  ru: "здесь стоит {datum}, а «{name}» — это абсолютное давление. Задайте именно его."
no-text:
  en: "'{template}' has no {language} text, so its own words are printed as they are written. Add `{code}:` beside them, or use --lang {other}."
  uk: "шаблон «{template}» не має тексту мовою білетів ({language}), тому його слова надруковано так, як їх написано. Додайте поряд `{code}:` або вкажіть --lang {other}."
  ru: "в шаблоне «{template}» нет текста на языке билетов ({language}), поэтому его слова напечатаны так, как написаны. Добавьте рядом `{code}:` или укажите --lang {other}."
other-language:
  en: "the text of '{template}' under `{code}:` seems to be {language}. Correct the text or its language code."
  uk: "схоже, що мова тексту під `{code}:` у шаблоні «{template}» — {language}. Виправте текст або код мови."
  ru: "похоже, что язык текста под `{code}:` в шаблоне «{template}» — {language}. Исправьте текст или код языка."
unsure-language:
  en: "the text of '{template}' could be Ukrainian or Russian, and is taken as {language}. To say which, write it on the line below `text:`, indented, after `uk:` or `ru:`."
  uk: "текст шаблону «{template}» може бути українським або російським; прийнято, що його мова — {language}. Щоб указати мову, напишіть його в рядку під `text:`, з відступом, після `uk:` або `ru:`."
  ru: "текст шаблона «{template}» может быть украинским или русским; принято, что его язык — {language}. Чтобы указать язык, напишите его в строке под `text:`, с отступом, после `uk:` или `ru:`."
# Letters, words and endings that tell a language from its neighbour, as a regular expression.
spelling:
  en: '[a-z]'
  uk: '[іїєґ]|\b(?:з|що|або|чи|як)\b|(?:ння|ць)\b'
  ru: '[ыэъё]|\b(?:и|из|от|или|что|как|если)\b|(?:ия|ие|ии|ость|тся)\b'
