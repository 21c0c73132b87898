# Templates that draw a chain of elements.
scheme: {en: scheme, uk: схема, ru: схема}
list: {en: "{others} and {last}", uk: "{others} та {last}", ru: "{others} и {last}"}
variable: {en: variable of the chain, uk: змінна ланцюжка, ru: переменная цепочки}
element: {en: element, uk: елемент, ru: элемент}
the-element: {en: "the element {name}", uk: "елемент {name}", ru: "элемент {name}"}
kind: {en: kind of element, uk: вид елемента, ru: вид элемента}
catalogue: {en: shipped file of elements, uk: готовий файл елементів, ru: готовый файл элементов}
a-catalogue: {en: a file of elements, uk: файл елементів, ru: файл элементов}
phrase-in-name:
  en: "'{text}' is a name or a condition, so it cannot hold a variable that is a phrase in several languages."
  uk: «{text}» — це ім’я або умова, тому в ньому не може бути змінної з фразою кількома мовами.
  ru: «{text}» — это имя или условие, поэтому в нём не может быть переменной с фразой на нескольких языках.
too-long:
  en: The variable {name} makes a text of over {limit} characters, or one that never ends. Shorten it.
  uk: Змінна {name} дає текст, довший за {limit} символів, або нескінченний. Скоротіть його.
  ru: Переменная {name} даёт текст длиннее {limit} символов или бесконечный. Сократите его.
bad-condition:
  en: "'{text}' cannot be tested before the numbers are drawn. Compare two words with == or !=, or plain numbers; a limit on quantities goes under `require`."
  uk: Умову «{text}» не можна перевірити до вибору чисел. Порівнюйте два слова через == чи != або звичайні числа; обмеження на величини запишіть у `require`.
  ru: Условие «{text}» нельзя проверить до выбора чисел. Сравнивайте два слова через == или != либо обычные числа; ограничение на величины запишите в `require`.
option-in-name:
  en: Each option under `for` makes an element of its own, so the name {name} must hold <{option}>.
  uk: Кожне значення з `for` дає окремий елемент, тому ім’я {name} має містити <{option}>.
  ru: Каждое значение из `for` даёт отдельный элемент, поэтому имя {name} должно содержать <{option}>.
number-it:
  en: Put a counter in the name, such as <n>.
  uk: Додайте до імені лічильник, наприклад <n>.
  ru: Добавьте к имени счётчик, например <n>.
reserved:
  en: In a template with a `chain`, the name scheme is taken. Rename this quantity.
  uk: У шаблоні з `chain` ім’я scheme зайняте. Перейменуйте цю величину.
  ru: В шаблоне с `chain` имя scheme занято. Переименуйте эту величину.
length:
  en: A scheme is a list of 1 to {limit} elements.
  uk: Схема — це список, у якому від 1 до {limit} елементів.
  ru: Схема — это список, в котором от 1 до {limit} элементов.
misplaced:
  en: "Element {number} of the scheme, {name}, cannot stand there. {why}"
  uk: "Елемент {number} схеми, {name}, не може стояти на цьому місці. {why}"
  ru: "Элемент {number} схемы, {name}, не может стоять на этом месте. {why}"
unsound:
  en: "The scheme cannot end like this. {why}"
  uk: "Схема не може так закінчуватися. {why}"
  ru: "Схема не может так заканчиваться. {why}"
needs:
  en: It needs {condition}, which here is {filled}.
  uk: Потрібно {condition}, а тут це {filled}.
  ru: Нужно {condition}, а здесь это {filled}.
no-case:
  en: None of its `cases` holds.
  uk: Не підходить жоден випадок із `cases`.
  ru: Не подходит ни один случай из `cases`.
could-follow:
  en: "These would fit: {names}."
  uk: "Тут підійдуть: {names}."
  ru: "Здесь подойдут: {names}."
none-sound:
  en: No sound scheme was found. Check that the elements' `needs` can hold in this `order`, and the conditions of `finish` and `drawn`.
  uk: Не знайдено жодної придатної схеми. Перевірте, чи можуть `needs` елементів виконуватися за такого `order`, а також умови у `finish` і `drawn`.
  ru: Не найдено ни одной пригодной схемы. Проверьте, могут ли `needs` элементов выполняться при таком `order`, а также условия в `finish` и `drawn`.
name-it:
  en: "{template} has many schemes, so name one by its elements, such as scheme={example}"
  uk: "Шаблон {template} має багато схем, тому задайте одну її елементами, наприклад scheme={example}"
  ru: "У шаблона {template} много схем, поэтому задайте одну её элементами, например scheme={example}"
has-none:
  en: "{template} has no chain of elements, so it takes no `scheme`. Remove this line."
  uk: Шаблон {template} не має ланцюжка елементів, тому `scheme` до нього не застосовують. Видаліть цей рядок.
  ru: У шаблона {template} нет цепочки элементов, поэтому `scheme` к нему не применяют. Удалите эту строку.
table-needs-one:
  en: "A table of variants is for one scheme. List its elements, such as `scheme: [{example}]`."
  uk: "Таблиця варіантів стосується однієї схеми. Перелічіть її елементи, наприклад `scheme: [{example}]`."
  ru: "Таблица вариантов относится к одной схеме. Перечислите её элементы, например `scheme: [{example}]`."
other-asks:
  en: The bank's settings for this problem do not suit this scheme.
  uk: Налаштування цієї задачі в банку не підходять до цієї схеми.
  ru: Настройки этой задачи в банке не подходят к этой схеме.
in-scheme:
  en: "The scheme: {name}."
  uk: "Схема: {name}."
  ru: "Схема: {name}."
variety:
  en: "different schemes in {draws} draws: {count}"
  uk: "різних схем серед {draws} випадкових: {count}"
  ru: "разных схем среди {draws} случайных: {count}"
never-drawn:
  en: "never drawn, and so not checked: {names}"
  uk: "жодного разу не випали, тому не перевірені: {names}"
  ru: "ни разу не выпали, поэтому не проверены: {names}"
only-form:
  en: "elements: {count}. Only their form is checked here; lint a template that uses them"
  uk: "елементів: {count}. Тут перевірено лише їхню форму; перевірте шаблон, який їх використовує"
  ru: "элементов: {count}. Здесь проверена только их форма; проверьте шаблон, который их использует"
