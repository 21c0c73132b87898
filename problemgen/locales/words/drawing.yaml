# Faults in a template's figure or charts.
image-not-alone:
  en: "an image is the whole figure, but another part applies beside it. Remove one, or keep them apart with 'when' or 'only'."
  uk: "зображення займає весь рисунок, але поруч із ним діє ще один елемент. Приберіть щось одне або розділіть їх за допомогою 'when' чи 'only'."
  ru: "изображение занимает весь рисунок, но рядом с ним действует ещё один элемент. Уберите что-то одно или разделите их с помощью 'when' или 'only'."
too-many-charts:
  en: "there are more charts than the limit of {limit}. Remove some."
  uk: "графіків більше за дозволені {limit}. Приберіть зайві."
  ru: "графиков больше допустимых {limit}. Уберите лишние."
image-in-group:
  en: "an image cannot be in a group. List it by itself, with its own 'when'."
  uk: "зображення не може входити до групи. Запишіть його окремо, з власним 'when'."
  ru: "изображение не может входить в группу. Запишите его отдельно, с собственным 'when'."
damaged-image:
  en: "the stored image is damaged. Build the exam again."
  uk: "збережене зображення пошкоджено. Створіть білети ще раз."
  ru: "сохранённое изображение повреждено. Создайте билеты заново."
not-finite:
  en: "'{formula}' has no finite value in this variant. Change it, or add a 'when'."
  uk: "«{formula}» не має скінченного значення в цьому варіанті. Змініть формулу або додайте 'when'."
  ru: "«{formula}» не имеет конечного значения в этом варианте. Измените формулу или добавьте 'when'."
too-far:
  en: "{value} is beyond the limit of {limit}. Use smaller coordinates."
  uk: "{value} перевищує межу {limit}. Візьміть менші координати."
  ru: "{value} превышает предел {limit}. Возьмите меньшие координаты."
size:
  en: "a size must be above zero, and this is {value}."
  uk: "розмір має бути більшим за нуль, а тут {value}."
  ru: "размер должен быть больше нуля, а здесь {value}."
share:
  en: "a share of the length lies between 0 and 1, and this is {value}."
  uk: "частка довжини лежить між 0 і 1, а тут {value}."
  ru: "доля длины лежит между 0 и 1, а здесь {value}."
angle-unit:
  en: "a number in a formula for an angle needs its unit, as in '180 deg - alpha'."
  uk: "числу у формулі для кута потрібна одиниця, наприклад '180 deg - alpha'."
  ru: "числу в формуле для угла нужна единица, например '180 deg - alpha'."
pair:
  en: "two numbers in square brackets are needed, such as [1.5, 2]. Write decimals with a point."
  uk: "потрібні два числа у квадратних дужках, наприклад [1.5, 2]. Десяткові дроби пишіть із крапкою."
  ru: "нужны два числа в квадратных скобках, например [1.5, 2]. Десятичные дроби пишите с точкой."
earlier-point: {en: "earlier point with the id", uk: "попередня точка з id", ru: "предыдущая точка с id"}
short-path:
  en: "a path needs two points or more, such as [[0, 0], [4, 0]]."
  uk: "для лінії потрібні щонайменше дві точки, наприклад [[0, 0], [4, 0]]."
  ru: "для линии нужны хотя бы две точки, например [[0, 0], [4, 0]]."
too-many-curves:
  en: "the path has too many curves. Split it in two."
  uk: "у лінії забагато кривих. Розбийте її на дві."
  ru: "в линии слишком много кривых. Разбейте её на две."
long-label:
  en: "the label is longer than the limit of {limit} letters. Shorten it."
  uk: "у підписі більше за дозволені {limit} літер. Скоротіть його."
  ru: "в подписи больше допустимых {limit} букв. Сократите её."
nudge:
  en: "a label may be nudged by 50 mm at most."
  uk: "підпис можна зсунути щонайбільше на 50 мм."
  ru: "подпись можно сдвинуть не более чем на 50 мм."
millimetres:
  en: "give a plain number of millimetres from 30 to 165, not {value}."
  uk: "вкажіть число міліметрів від 30 до 165 без одиниці, а не {value}."
  ru: "укажите число миллиметров от 30 до 165 без единицы, а не {value}."
curve-shape:
  en: "a curve needs 'around', 'through' or 'parabola' beside 'to'."
  uk: "для кривої поруч із 'to' потрібне 'around', 'through' або 'parabola'."
  ru: "для кривой рядом с 'to' нужно 'around', 'through' или 'parabola'."
needs-braces:
  en: "'{part}' needs its options in braces, such as {{{option}: …}}."
  uk: "параметри «{part}» пишуть у фігурних дужках, наприклад {{{option}: …}}."
  ru: "параметры «{part}» пишут в фигурных скобках, например {{{option}: …}}."
in-option:
  en: "{part}, option '{option}': {cause}"
  uk: "{part}, параметр «{option}»: {cause}"
  ru: "{part}, параметр «{option}»: {cause}"
lacks-option:
  en: "'{part}' lacks the option '{option}'. Add it."
  uk: "у «{part}» бракує параметра «{option}». Додайте його."
  ru: "в «{part}» не хватает параметра «{option}». Добавьте его."
needs-parts:
  en: "a list of parts is needed here. Start each with '- '."
  uk: "тут потрібен список елементів. Починайте кожен із '- '."
  ru: "здесь нужен список элементов. Начинайте каждый с '- '."
too-many-parts:
  en: "the drawing has more parts than the limit of {limit}. Simplify it."
  uk: "елементів у рисунку більше за дозволені {limit}. Спростіть його."
  ru: "элементов в рисунке больше допустимых {limit}. Упростите его."
part-form:
  en: "write each part as '- name: {{options}}', with 'when' and 'only' among the options."
  uk: "записуйте кожен елемент як '- назва: {{параметри}}', а 'when' і 'only' — серед параметрів."
  ru: "записывайте каждый элемент как '- название: {{параметры}}', а 'when' и 'only' — среди параметров."
part: {en: "part", uk: "елемент", ru: "элемент"}
value-of-only: {en: "value of 'only'", uk: "значення 'only'", ru: "значение 'only'"}
needs-word:
  en: "one word, number or formula is needed here, not a list or braces."
  uk: "тут потрібне одне слово, число або формула, а не список чи фігурні дужки."
  ru: "здесь нужно одно слово, число или формула, а не список или фигурные скобки."
value: {en: "value", uk: "значення", ru: "значение"}
needs-list:
  en: "a list in square brackets is needed here."
  uk: "тут потрібен список у квадратних дужках."
  ru: "здесь нужен список в квадратных скобках."
long-list:
  en: "the list is longer than the limit of {limit}. Split it."
  uk: "пунктів у списку більше за дозволені {limit}. Розбийте його."
  ru: "пунктов в списке больше допустимых {limit}. Разбейте его."
no-value:
  en: "'{option}' has no value. Write decimals with a point, and quote a text or formula that holds a comma."
  uk: "«{option}» не має значення. Десяткові дроби пишіть із крапкою, а текст чи формулу з комою беріть у лапки."
  ru: "у «{option}» нет значения. Десятичные дроби пишите с точкой, а текст или формулу с запятой берите в кавычки."
option-of: {en: "{part} option", uk: "у «{part}» параметр", ru: "в «{part}» параметр"}
too-much-ink:
  en: "the drawing's lines are longer than the limit of {limit} m. Simplify it."
  uk: "сумарна довжина ліній рисунка перевищує межу {limit} м. Спростіть його."
  ru: "суммарная длина линий рисунка превышает предел {limit} м. Упростите его."
too-many-points:
  en: "the drawing has more points than the limit of {limit}. Simplify it."
  uk: "точок у рисунку більше за дозволені {limit}. Спростіть його."
  ru: "точек в рисунке больше допустимых {limit}. Упростите его."
too-many-labels:
  en: "the drawing has more labels than the limit of {limit}. Simplify it."
  uk: "підписів у рисунку більше за дозволені {limit}. Спростіть його."
  ru: "подписей в рисунке больше допустимых {limit}. Упростите его."
wrong-axis:
  en: "'{formula}' is {found}, but its axis is {wanted}. Correct the formula, or draw it on another axis."
  uk: "«{formula}» — {found}, а вісь — {wanted}. Виправте формулу або відкладіть її на іншій осі."
  ru: "«{formula}» — {found}, а ось — {wanted}. Исправьте формулу или отложите её по другой оси."
short-chart-path:
  en: "a path needs two points or more, such as [[0, 0], [l, H]]."
  uk: "для лінії потрібні щонайменше дві точки, наприклад [[0, 0], [l, H]]."
  ru: "для линии нужны хотя бы две точки, например [[0, 0], [l, H]]."
bare-axis:
  en: "an axis needs a 'quantity', or else both a 'label' and a 'unit'."
  uk: "для осі потрібне 'quantity' або ж і 'label', і 'unit'."
  ru: "для оси нужно 'quantity' либо и 'label', и 'unit'."
too-many-chart-parts:
  en: "the chart has more parts than the limit of {limit}. Split it in two."
  uk: "елементів на графіку більше за дозволені {limit}. Розбийте його на два."
  ru: "элементов на графике больше допустимых {limit}. Разбейте его на два."
no-second-axis:
  en: "this is drawn on 'y2', which the chart lacks. Add that axis."
  uk: "це відкладено на осі 'y2', якої на графіку немає. Додайте цю вісь."
  ru: "это отложено по оси 'y2', которой на графике нет. Добавьте эту ось."
no-x-quantity:
  en: "a curve varies the 'quantity' of the x axis. Name it."
  uk: "криву будують за величиною 'quantity' осі x. Вкажіть її."
  ru: "кривую строят по величине 'quantity' оси x. Укажите её."
empty-axis:
  en: "an axis runs from {low} to {high}. Make its 'to' greater than its 'from'."
  uk: "вісь іде від {low} до {high}. Зробіть її 'to' більшим за 'from'."
  ru: "ось идёт от {low} до {high}. Сделайте её 'to' больше, чем 'from'."
endless-chart:
  en: "no curve of the chart ends by itself. Give the x axis a 'to'."
  uk: "жодна крива графіка не закінчується сама. Задайте 'to' для осі x."
  ru: "ни одна кривая графика не заканчивается сама. Задайте 'to' для оси x."
empty-curve:
  en: "the curve '{formula}' has no values from {low} to {high}. Change its range."
  uk: "крива «{formula}» не має значень від {low} до {high}. Змініть її межі."
  ru: "у кривой «{formula}» нет значений от {low} до {high}. Измените её пределы."
axis-quantity:
  en: "an axis shows '{name}', which is not a quantity of the template. Check the spelling."
  uk: "на осі відкладено «{name}», але такої величини в шаблоні немає. Перевірте написання."
  ru: "по оси отложено «{name}», но такой величины в шаблоне нет. Проверьте написание."
axis-unit:
  en: "'{name}' cannot be shown in {unit}. Use a unit like {example}."
  uk: "«{name}» не можна виразити в {unit}. Візьміть одиницю на зразок {example}."
  ru: "«{name}» нельзя выразить в {unit}. Возьмите единицу вроде {example}."
teeth:
  en: "a gear has a whole number of teeth from {least} to {most}, not {count}."
  uk: "кількість зубців шестерні — ціле число від {least} до {most}, а не {count}."
  ru: "число зубьев шестерни — целое от {least} до {most}, а не {count}."
earlier-pipe: {en: "earlier pipe with the id", uk: "попередня труба з id", ru: "предыдущая труба с id"}
share-without-pipe:
  en: "'at' is a share of a pipe's length only beside 'on'. Name the pipe, or give a point."
  uk: "'at' означає частку довжини труби лише разом з 'on'. Назвіть трубу або задайте точку."
  ru: "'at' означает долю длины трубы только вместе с 'on'. Назовите трубу или задайте точку."
dimension-place:
  en: "a dimension takes only one of 'x', 'y' and 'offset'. Remove the others."
  uk: "для розміру задають лише одне з 'x', 'y' та 'offset'. Приберіть решту."
  ru: "для размера задают только одно из 'x', 'y' и 'offset'. Уберите остальные."
arrow-ends:
  en: "an arrow needs exactly two of 'from', 'to' and 'direction'."
  uk: "для стрілки потрібні рівно два з 'from', 'to' і 'direction'."
  ru: "для стрелки нужны ровно два из 'from', 'to' и 'direction'."
long-route:
  en: "the path has more points than the limit of {limit}. Split it in two."
  uk: "точок у лінії більше за дозволені {limit}. Розбийте її на дві."
  ru: "точек в линии больше допустимых {limit}. Разбейте её на две."
heads:
  en: "'heads' needs two stations or more, and losses that add up to more than zero."
  uk: "для 'heads' потрібні щонайменше два перерізи та втрати, сума яких більша за нуль."
  ru: "для 'heads' нужны хотя бы два сечения и потери, сумма которых больше нуля."
pipe-widths:
  en: "the pipe has {count} points. Give it one width, or one for each point."
  uk: "точок у труби: {count}. Задайте одну ширину або по одній для кожної точки."
  ru: "точек у трубы: {count}. Задайте одну ширину или по одной для каждой точки."
too-many-columns:
  en: "the tube has more columns than the limit of {limit}. Split it in two."
  uk: "стовпів рідини в трубці більше за дозволені {limit}. Розбийте її на дві."
  ru: "столбов жидкости в трубке больше допустимых {limit}. Разбейте её на две."
sweep: {en: "sweep", uk: "таблиця точок", ru: "таблица точек"}
sweep-not-steady:
  en: "the sweep '{sweep}' must vary {name}, or show it steadily rising or falling."
  uk: "таблиця точок «{sweep}» має змінювати {name} або показувати цю величину так, щоб вона лише зростала чи лише спадала."
  ru: "таблица точек «{sweep}» должна изменять {name} или показывать эту величину так, чтобы она только росла или только убывала."
no-value-in-case:
  en: "'{name}' has no value in this case of the template. Give this part a `when`."
  uk: "«{name}» не має значення в цьому випадку шаблону. Додайте до цього елемента `when`."
  ru: "у «{name}» нет значения в этом случае шаблона. Добавьте к этому элементу `when`."
