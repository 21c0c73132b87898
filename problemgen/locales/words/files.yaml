not-text:
  en: "this is not a text file, and not a table. Save it as plain text in UTF-8, or a table as .xlsx or CSV."
  uk: "це не текстовий файл і не таблиця. Збережіть його як звичайний текст у UTF-8, а таблицю — як .xlsx або CSV."
  ru: "это не текстовый файл и не таблица. Сохраните его как обычный текст в UTF-8, а таблицу — как .xlsx или CSV."
unknown-encoding:
  en: "this is not text in a known encoding. Save it as UTF-8."
  uk: "кодування тексту невідоме. Збережіть файл у UTF-8."
  ru: "кодировка текста неизвестна. Сохраните файл в UTF-8."
mixed-encodings:
  en: "the file is in UTF-8, but this line holds a character in another encoding. Retype the line."
  uk: "файл збережено в UTF-8, але в цьому рядку є символ в іншому кодуванні. Наберіть рядок заново."
  ru: "файл сохранён в UTF-8, но в этой строке есть символ в другой кодировке. Наберите строку заново."
unreadable:
  en: "the file cannot be read ({reason}). Name a file, not a folder, and close it in any other program."
  uk: "не вдалося прочитати файл ({reason}). Вкажіть файл, а не папку, і закрийте його в інших програмах."
  ru: "не удалось прочитать файл ({reason}). Укажите файл, а не папку, и закройте его в других программах."
too-large:
  en: "the file is larger than the limit of {limit} MB. Reduce it."
  uk: "файл більший за граничні {limit} МБ. Зменште його."
  ru: "файл больше предельных {limit} МБ. Уменьшите его."
check-name:
  en: "Check its name and folder."
  uk: "Перевірте його назву й папку."
  ru: "Проверьте его имя и папку."
missing:
  en: "there is no such file. {remedy}"
  uk: "такого файлу немає. {remedy}"
  ru: "такого файла нет. {remedy}"
cannot-write:
  en: "cannot write here ({reason}), so nothing was changed. {remedy}"
  uk: "сюди не вдалося записати ({reason}), тому нічого не змінено. {remedy}"
  ru: "сюда не удалось записать ({reason}), поэтому ничего не изменено. {remedy}"
free-space:
  en: "Free some space on this disk, and on the one that holds temporary files."
  uk: "Звільніть місце на цьому диску й на диску з тимчасовими файлами."
  ru: "Освободите место на этом диске и на диске с временными файлами."
close-files:
  en: "Close the files in any other program, or choose a folder that you may write to."
  uk: "Закрийте ці файли в інших програмах або оберіть папку, до якої маєте право запису."
  ru: "Закройте эти файлы в других программах или выберите папку, в которую разрешена запись."
other-folder:
  en: "Check the name, or choose another folder."
  uk: "Перевірте назву або оберіть іншу папку."
  ru: "Проверьте имя или выберите другую папку."
is-folder:
  en: "this is a folder. Name a file to write."
  uk: "це папка. Вкажіть назву файлу, який слід записати."
  ru: "это папка. Укажите имя файла, который нужно записать."
is-open:
  en: "this is open in another program, or protected, so nothing was changed. Close it, and try again."
  uk: "файл відкрито в іншій програмі або захищено, тому нічого не змінено. Закрийте його й повторіть спробу."
  ru: "файл открыт в другой программе или защищён, поэтому ничего не изменено. Закройте его и повторите попытку."
not-put-back:
  en: "writing failed, and some earlier files could not be put back. They are whole in this folder: copy them back."
  uk: "запис не вдався, і частину попередніх файлів не вдалося повернути на місце. Вони цілі й лежать у цій папці: скопіюйте їх назад."
  ru: "запись не удалась, и часть прежних файлов не удалось вернуть на место. Они целы и лежат в этой папке: скопируйте их обратно."
device:
  en: "'{name}' is the name of a device, not of a file or a folder. Choose another name."
  uk: "«{name}» — назва пристрою, а не файлу чи папки. Оберіть іншу назву."
  ru: "«{name}» — имя устройства, а не файла или папки. Выберите другое имя."
sign:
  en: "the name '{name}' holds the sign {sign}, which this system forbids in names. Leave it out."
  uk: "назва «{name}» містить знак {sign}, заборонений у назвах файлів і папок. Приберіть його."
  ru: "имя «{name}» содержит знак {sign}, запрещённый в именах файлов и папок. Уберите его."
cyrillic-letter:
  en: "The letter {letters} in it is Cyrillic. Retype it with the Latin keyboard: '{name}'."
  uk: "Літера {letters} тут кирилична. Наберіть назву латиницею: «{name}»."
  ru: "Буква {letters} здесь кириллическая. Наберите имя латиницей: «{name}»."
unquote:
  en: "Remove the typographic quotes round it."
  uk: "Приберіть друкарські лапки навколо назви."
  ru: "Уберите типографские кавычки вокруг имени."
not-pairs:
  en: "{what} must be written as 'name: value' pairs, with a space after each colon: indented on the lines below, or inside {{ }}."
  uk: "{what}: потрібні пари «назва: значення» з пробілом після двокрапки — з відступом у наступних рядках або всередині {{ }}."
  ru: "{what}: нужны пары «имя: значение» с пробелом после двоеточия — с отступом в следующих строках или внутри {{ }}."
alone:
  en: "'{name}' stands alone in {what}. {remedy}"
  uk: "{what}: «{name}» стоїть без значення. {remedy}"
  ru: "{what}: «{name}» стоит без значения. {remedy}"
setting:
  en: "setting of {what} called"
  uk: "{what}: параметр"
  ru: "{what}: параметр"
needs:
  en: "{what} needs '{name}'. Add it."
  uk: "{what}: бракує параметра «{name}». Додайте його."
  ru: "{what}: не хватает параметра «{name}». Добавьте его."
colon-space:
  en: "Write a colon and then a space between a setting and its value."
  uk: "Між параметром і його значенням поставте двокрапку й пробіл."
  ru: "Между параметром и его значением поставьте двоеточие и пробел."
quotes-comma:
  en: "Typographic quotes do not hold a text with a comma together. Use straight ones: \"…\"."
  uk: "Текст із комою беріть не в друкарські лапки, а в прямі: \"…\"."
  ru: "Текст с запятой заключайте не в типографские кавычки, а в прямые: \"…\"."
comma-ends:
  en: "Inside {{ }} a comma ends a value: put [ ] round a list, and straight quotes round a text or formula that holds a comma. Outside {{ }}, indent what belongs under it."
  uk: "Усередині {{ }} кома завершує значення: список беріть у [ ], а текст чи формулу з комою — у прямі лапки. Поза {{ }} вкладені рядки пишіть із відступом."
  ru: "Внутри {{ }} запятая завершает значение: список заключайте в [ ], а текст или формулу с запятой — в прямые кавычки. Вне {{ }} вложенные строки пишите с отступом."
no-format:
  en: "{what} starts with the line 'format: {format}'. Add it."
  uk: "{what} має починатися рядком «format: {format}». Додайте його."
  ru: "{what} начинается строкой «format: {format}». Добавьте её."
bad-format:
  en: "the format is a whole number. Write 'format: {format}'."
  uk: "номер формату — ціле число. Напишіть «format: {format}»."
  ru: "номер формата — целое число. Напишите «format: {format}»."
newer-format:
  en: "this file is in format {stated}, and this problemgen reads format {format}. Upgrade problemgen."
  uk: "цей файл має формат {stated}, а встановлений problemgen читає формат {format}. Оновіть problemgen."
  ru: "этот файл имеет формат {stated}, а установленный problemgen читает формат {format}. Обновите problemgen."
too-many:
  en: "{what} has more entries than the limit of {limit}. Remove some."
  uk: "{what}: записів більше за граничні {limit}. Вилучіть частину."
  ru: "{what}: записей больше предельных {limit}. Удалите часть."
not-a-line:
  en: "{what} must be one line of text. If it holds brackets or ': ', put it in quotes."
  uk: "{what}: потрібен один рядок тексту. Якщо в ньому є дужки або «: », візьміть його в лапки."
  ru: "{what}: нужна одна строка текста. Если в ней есть скобки или «: », заключите её в кавычки."
twice-in:
  en: "'{name}' appears twice in {what}. Remove one."
  uk: "{what}: «{name}» повторюється. Вилучіть повтор."
  ru: "{what}: «{name}» повторяется. Удалите повтор."
not-a-flag:
  en: "{what} must be true or false."
  uk: "{what}: напишіть true або false."
  ru: "{what}: напишите true или false."
not-a-number:
  en: "{what} must be a number, not '{typed}'."
  uk: "{what}: потрібне число, а не «{typed}»."
  ru: "{what}: нужно число, а не «{typed}»."
comma:
  en: "'{typed}' could be {small} or {large}. Write one of those."
  uk: "«{typed}» може означати і {small}, і {large}. Напишіть одне з цих чисел."
  ru: "«{typed}» может означать и {small}, и {large}. Напишите одно из этих чисел."
not-whole:
  en: "{what} must be a whole number from {least} to {most}."
  uk: "{what}: потрібне ціле число від {least} до {most}."
  ru: "{what}: нужно целое число от {least} до {most}."
one-or-two:
  en: "'{typed}' could be one number or two. Inside [ ] write decimal points, and a space after each comma: [0.5, 1.5]."
  uk: "«{typed}» може бути як одним числом, так і двома. Усередині [ ] пишіть десяткову крапку, а після коми — пробіл: [0.5, 1.5]."
  ru: "«{typed}» может быть как одним числом, так и двумя. Внутри [ ] пишите десятичную точку, а после запятой — пробел: [0.5, 1.5]."
bad-yaml:
  en: "this is not valid YAML ({problem}). {remedy}"
  uk: "порушено правила запису YAML ({problem}). {remedy}"
  ru: "нарушены правила записи YAML ({problem}). {remedy}"
control:
  en: "this line holds an invisible control character. Retype it."
  uk: "у цьому рядку є невидимий керівний символ. Наберіть рядок заново."
  ru: "в этой строке есть невидимый управляющий символ. Наберите строку заново."
tab:
  en: "this is not valid YAML: this line is indented with a tab, and others with spaces. Use spaces here too."
  uk: "у цьому рядку відступ зроблено табуляцією, а в інших — пробілами. Поставте пробіли й тут."
  ru: "в этой строке отступ сделан табуляцией, а в других — пробелами. Поставьте пробелы и здесь."
quotes:
  en: "Typographic quotes do not hold a text together. Use straight ones: \"…\"."
  uk: "Текст беріть не в друкарські лапки, а в прямі: \"…\"."
  ru: "Текст заключайте не в типографские кавычки, а в прямые: \"…\"."
backslash:
  en: "Inside double quotes, write a backslash twice, or use single quotes."
  uk: "У подвійних лапках зворотну скісну риску пишіть двічі або візьміть текст в одинарні лапки."
  ru: "В двойных кавычках обратную косую черту пишите дважды или заключите текст в одинарные кавычки."
close-quote:
  en: "Close the quote that opens on this line."
  uk: "Закрийте лапки, відкриті в цьому рядку."
  ru: "Закройте кавычки, открытые в этой строке."
per-cent:
  en: "Put quotes round the per cent sign: \"%\"."
  uk: "Візьміть знак відсотка в лапки: \"%\"."
  ru: "Заключите знак процента в кавычки: \"%\"."
close-bracket:
  en: "Close each bracket that opens on this line, and put a comma between its entries. Inside brackets, put quotes round a text that holds ': ' or {{{{ }}}}."
  uk: "Закрийте всі дужки, відкриті в цьому рядку, і розділіть записи комами. У дужках текст, що містить «: » або {{{{ }}}}, беріть у лапки."
  ru: "Закройте все скобки, открытые в этой строке, и разделите записи запятыми. В скобках текст, содержащий «: » или {{{{ }}}}, заключайте в кавычки."
name-equation:
  en: "An equation needs a name and a colon before it, as in '{name}: {name} = …'."
  uk: "Перед рівнянням потрібні назва й двокрапка, наприклад «{name}: {name} = …»."
  ru: "Перед уравнением нужны имя и двоеточие, например «{name}: {name} = …»."
colon-after:
  en: "Write a colon and then a space after the name that starts this line."
  uk: "Після назви на початку цього рядка поставте двокрапку й пробіл."
  ru: "После имени в начале этой строки поставьте двоеточие и пробел."
divide:
  en: "In a formula, divide with /."
  uk: "У формулі ділення позначають знаком /."
  ru: "В формуле деление обозначают знаком /."
quote-text:
  en: "Put quotes round a text that holds ': ' or starts with {{{{."
  uk: "Текст, що містить «: » або починається з {{{{, візьміть у лапки."
  ru: "Текст, который содержит «: » или начинается с {{{{, заключите в кавычки."
indent:
  en: "Indent it exactly like the other lines of its section, and check the line above it."
  uk: "Зробіть такий самий відступ, як в інших рядках цього розділу, і перевірте рядок вище."
  ru: "Сделайте такой же отступ, как в других строках этого раздела, и проверьте строку выше."
several:
  en: "the file holds several documents. Remove the '---' between them."
  uk: "файл містить кілька документів. Приберіть «---» між ними."
  ru: "файл содержит несколько документов. Уберите «---» между ними."
empty:
  en: "the file is empty."
  uk: "файл порожній."
  ru: "файл пуст."
alias:
  en: "'*{name}' refers to no earlier '&{name}'."
  uk: "перед посиланням «*{name}» немає мітки «&{name}»."
  ru: "перед ссылкой «*{name}» нет метки «&{name}»."
long-text:
  en: "this text is longer than the limit of {limit} characters. Shorten it."
  uk: "цей текст довший за граничні {limit} символів. Скоротіть його."
  ru: "этот текст длиннее предельных {limit} символов. Сократите его."
quote-braces:
  en: "a text that starts with '{{{{' needs quotes round it."
  uk: "текст, що починається з «{{{{», слід узяти в лапки."
  ru: "текст, который начинается с «{{{{», нужно заключить в кавычки."
twice:
  en: "'{name}' appears twice. Rename or remove one."
  uk: "«{name}» повторюється. Перейменуйте або вилучіть один із записів."
  ru: "«{name}» повторяется. Переименуйте или удалите одну из записей."
too-deep:
  en: "lists and sections are nested deeper than the limit of {limit}. Unnest them."
  uk: "списки й розділи вкладено глибше за граничні {limit} рівнів. Зменште вкладеність."
  ru: "списки и разделы вложены глубже предельных {limit} уровней. Уменьшите вложенность."
many-values:
  en: "the file holds more values than the limit of {limit}. Split it."
  uk: "у файлі більше за граничні {limit} значень. Розділіть його."
  ru: "в файле больше предельных {limit} значений. Разделите его."
many-characters:
  en: "the file holds more characters than the limit of {limit}. Split it."
  uk: "у файлі більше за граничні {limit} символів. Розділіть його."
  ru: "в файле больше предельных {limit} символов. Разделите его."
