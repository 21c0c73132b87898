# A teacher's own table of variants.
synonyms:  # Words that mean the same in a heading. A semicolon ends a group.
  en: flow discharge delivery; diameter bore; speed velocity; pipe pipeline; liquid fluid
  uk: витрата подача продуктивність; труба трубопровід трубопроводу; хід ходу; напір напору; ккд ефективність
  ru: расход подача производительность; труба трубопровод; разность разница перепад; длина протяженность
as-head:
  en: "{pressure}, as a head of the liquid"
  uk: "{pressure} у вигляді висоти стовпа рідини"
  ru: "{pressure} в виде высоты столба жидкости"
# A liquid with no name, in each form that a template's text may ask for.
liquid-name: {en: liquid, uk: рідина, ru: жидкость}
liquid-gen: {en: liquid, uk: рідини, ru: жидкости}
liquid-dat: {en: liquid, uk: рідині, ru: жидкости}
liquid-acc: {en: liquid, uk: рідину, ru: жидкость}
liquid-ins: {en: liquid, uk: рідиною, ru: жидкостью}
liquid-loc: {en: liquid, uk: рідині, ru: жидкости}
unnamed-liquid:
  en: "{name} fits none of the problem's liquids, so the ticket names none"
  uk: "{name} не відповідає жодній із рідин задачі, тому в білеті рідину не названо"
  ru: "{name} не соответствует ни одной из жидкостей задачи, поэтому в билете жидкость не названа"
quoted: {en: "'{text}'", uk: "«{text}»", ru: "«{text}»"}
heading-in: {en: "heading in {table} called", uk: "у таблиці {table} заголовок", ru: "в таблице {table} заголовок"}
option-of: {en: "one option of '{choice}' called", uk: "для «{choice}» однозначний вибір", ru: "для «{choice}» однозначный выбор"}
no-table:
  en: "the table needs a row of headings, such as `Q, L/s`, and under it a row per variant."
  uk: "у таблиці потрібен рядок заголовків на зразок `Q, л/с`, а під ним — по рядку на кожен варіант."
  ru: "в таблице нужна строка заголовков вида `Q, л/с`, а под ней — по строке на каждый вариант."
unknown-headings:
  en: "these headings do not name one quantity of '{template}': {headings}. Say what they are in the bank, beside `table`, as columns: {{{example}}}. For each … write `skip`, or one of these names:"
  uk: "ці заголовки не вказують однозначно на величину шаблону «{template}»: {headings}. Поясніть їх у банку, поряд із `table`: columns: {{{example}}}. Замість кожного … напишіть `skip` (пропустити) або одну з цих назв:"
  ru: "эти заголовки не указывают однозначно на величину шаблона «{template}»: {headings}. Поясните их в банке, рядом с `table`: columns: {{{example}}}. Вместо каждого … напишите `skip` (пропустить) или одно из этих имён:"
others-read-as: {en: "The other columns were read as:", uk: "Решту стовпців прочитано так:", ru: "Остальные столбцы прочитаны так:"}
two-columns:
  en: "'{name}' has two columns, '{first}' and '{second}'. Keep one, or say what each is under `columns` in the bank."
  uk: "для величини «{name}» є два стовпці: «{first}» і «{second}». Залиште один або поясніть кожен у `columns` у банку."
  ru: "для величины «{name}» есть два столбца: «{first}» и «{second}». Оставьте один или поясните каждый в `columns` в банке."
worked-out:
  en: "'{name}' is worked out, so it cannot be given. Remove the column."
  uk: "«{name}» визначають під час розв’язання, тому задати це не можна. Приберіть стовпець."
  ru: "«{name}» определяют в ходе решения, поэтому задать это нельзя. Уберите столбец."
needs-unit:
  en: "say which unit the column is in, as in '{example}'."
  uk: "вкажіть одиницю для цього стовпця, наприклад «{example}»."
  ru: "укажите единицу для этого столбца, например «{example}»."
not-a-unit:
  en: "'{unit}' is not a unit of this quantity. Correct the heading."
  uk: "«{unit}» не є одиницею цієї величини. Виправте заголовок."
  ru: "«{unit}» не является единицей этой величины. Исправьте заголовок."
only-a-power:
  en: "only a power of ten may stand before the unit, as in 10^-3 m3/s. Correct it."
  uk: "перед одиницею може стояти лише степінь десяти, як у 10^-3 м3/с. Виправте заголовок."
  ru: "перед единицей может стоять только степень десяти, как в 10^-3 м3/с. Исправьте заголовок."
multiplier:
  en: "books use a factor such as the one in '{heading}' in both senses. In `columns`, write the unit of the cells after the name, in the form \"{name}, 10^-6 m2/s\"."
  uk: "такий множник, як у «{heading}», у книжках розуміють двояко. У `columns` напишіть після назви одиницю для клітинок на зразок \"{name}, 10^-6 м2/с\"."
  ru: "такой множитель, как в «{heading}», в книгах понимают двояко. В `columns` напишите после имени единицу для ячеек по образцу \"{name}, 10^-6 м2/с\"."
no-heading:
  en: "this row has a value with no heading above it. If a decimal comma split a number, save it as .xlsx."
  uk: "у цьому рядку є значення без заголовка. Якщо десяткова кома розділила число, збережіть таблицю як .xlsx."
  ru: "в этой строке есть значение без заголовка. Если десятичная запятая разделила число, сохраните таблицу как .xlsx."
numbered-twice:
  en: "variant {number} is in the table twice. Give each its own number."
  uk: "варіант {number} трапляється в таблиці двічі. Дайте кожному власний номер."
  ru: "вариант {number} встречается в таблице дважды. Дайте каждому свой номер."
holds-date:
  en: the cell holds a spreadsheet date, and no number. Type the number again.
  uk: у клітинці дата замість числа. Введіть число ще раз.
  ru: в ячейке дата вместо числа. Введите число заново.
holds-formula:
  en: the cell holds a spreadsheet formula, and no number. Type the number again.
  uk: у клітинці формула без збереженого результату. Введіть число ще раз.
  ru: в ячейке формула без сохранённого результата. Введите число заново.
holds-error:
  en: the cell holds a spreadsheet error, and no number. Type the number again.
  uk: у клітинці помилка замість числа. Введіть число ще раз.
  ru: в ячейке ошибка вместо числа. Введите число заново.
not-a-number:
  en: "'{text}' is not just a number. Correct the cell."
  uk: "у клітинці «{text}» є щось крім числа. Виправте її."
  ru: "в ячейке «{text}» есть что-то кроме числа. Исправьте её."
more-faults: {en: "More faults: {count}.", uk: "Інших помилок: {count}.", ru: "Других ошибок: {count}."}
no-answer:
  en: "these givens have no answer: {reasons}. Correct the row."
  uk: "з цими даними задача не має розв’язку: {reasons}. Виправте рядок."
  ru: "с этими данными задача не имеет решения: {reasons}. Исправьте строку."

# Warnings.
impossible:
  en: "this variant is impossible: {reasons}. Correct it before you hand out its ticket."
  uk: "цей варіант неможливий: {reasons}. Виправте його, перш ніж роздавати білети."
  ru: "этот вариант невозможен: {reasons}. Исправьте его, прежде чем раздавать билеты."
variant: {en: "variant {numbers}", uk: "варіант {numbers}", ru: "вариант {numbers}"}
variants: {en: "variants {numbers}", uk: "варіанти {numbers}", ru: "варианты {numbers}"}
inconsistent:
  en: "{variants}: a given does not agree with the rest of the problem. In variant {first}, {text}."
  uk: "{variants}: задане значення не узгоджується з рештою умови. У варіанті {first} {text}."
  ru: "{variants}: заданное значение не согласуется с остальным условием. В варианте {first} {text}."
unfair:
  en: "{variants}: marking may be unfair, as this rule is broken: {text}."
  uk: "{variants}: оцінювання може бути несправедливим, бо порушено правило: {text}."
  ru: "{variants}: оценивание может быть несправедливым, так как нарушено правило: {text}."
unusual:
  en: "{variants}: outside this problem's usual range. In variant {first}, {text}."
  uk: "{variants}: поза звичними для цієї задачі межами. У варіанті {first} {text}."
  ru: "{variants}: вне обычных для этой задачи пределов. В варианте {first} {text}."
unused:
  en: "where the solution does not need these, the ticket leaves them out: {names}."
  uk: "там, де розв’язання обходиться без цих величин, їх у білеті немає: {names}."
  ru: "там, где решение обходится без этих величин, их в билете нет: {names}."
rest-drawn:
  en: "the table has only {rows} variant(s), so the givens of these tickets were drawn: {tickets}."
  uk: "варіантів у таблиці лише {rows}, тому дані для цих білетів дібрано випадково: {tickets}."
  ru: "вариантов в таблице только {rows}, поэтому данные для этих билетов подобраны случайно: {tickets}."
doubtful:
  en: "{place}: '{text}' was read as {number}, with a decimal mark. If it means {whole}, write that."
  uk: "{place}: «{text}» прочитано як {number}, тобто як дріб. Якщо це {whole}, так і напишіть."
  ru: "{place}: «{text}» прочитано как {number}, то есть как дробь. Если это {whole}, так и напишите."
guess:
  en: "'{heading}' was taken for {taken}, {why}. If that is wrong, say what it is under `columns` in the bank."
  uk: "«{heading}» прочитано як «{taken}», {why}. Якщо це не так, поясніть заголовок у `columns` у банку."
  ru: "«{heading}» прочитано как «{taken}», {why}. Если это не так, поясните заголовок в `columns` в банке."
by-symbol-alone: {en: only because its symbol is alike, uk: лише за схожим позначенням, ru: только по похожему обозначению}
unit-shared: {en: in the unit that stands to its left, uk: в одиницях сусіднього стовпця зліва, ru: в единицах соседнего столбца слева}
unit-assumed: {en: though it states no unit, uk: хоча одиницю не вказано, ru: хотя единица не указана}
gap:
  en: "{place} is empty, so this given is left open. If it is the same as in the variant before, type it in; if not, type a dash."
  uk: "{place} порожня, тому цю величину не задано. Якщо вона така сама, як у попередньому варіанті, впишіть її, а якщо ні — поставте риску."
  ru: "{place} пуста, поэтому эта величина не задана. Если она такая же, как в предыдущем варианте, впишите её, а если нет — поставьте прочерк."
empty-row:
  en: "{place}: this variant has no givens, and was left out."
  uk: "{place}: у цьому варіанті немає даних, його пропущено."
  ru: "{place}: в этом варианте нет данных, он пропущен."

# What was understood.
read-as:
  en: "Problem {number} takes {rows} variant(s) from {source}:"
  uk: "Дані задачі {number} взято з {source} (варіантів: {rows}):"
  ru: "Данные задачи {number} взяты из {source} (вариантов: {rows}):"
is-numbering: {en: the variant's number, uk: номер варіанта, ru: номер варианта}
is-skipped: {en: skipped, uk: пропущено, ru: пропущен}
as-fraction: {en: as a fraction, uk: у частках одиниці, ru: в долях единицы}
or-else:
  en: "If it is {other}, write columns: {{\"{heading}\": {name}}}"
  uk: "Якщо це {other}, напишіть columns: {{\"{heading}\": {name}}}"
  ru: "Если это {other}, напишите columns: {{\"{heading}\": {name}}}"
left-open:
  en: "Not in the table, so chosen to agree with each row: {names}."
  uk: "Немає в таблиці, тому дібрано відповідно до кожного рядка: {names}."
  ru: "Нет в таблице, поэтому подобрано в согласии с каждой строкой: {names}."
asked: {en: "To find: {names}.", uk: "Знайти: {names}.", ru: "Найти: {names}."}
renumbered:
  en: "Tickets count from 1, and also show the table's own numbers: {variants}."
  uk: "Білети пронумеровано з 1; на них указано й номери з таблиці: {variants}."
  ru: "Билеты пронумерованы с 1; на них указаны и номера из таблицы: {variants}."
other-sheets:
  en: "Only the sheet or table '{sheet}' was read."
  uk: "Прочитано лише аркуш або таблицю «{sheet}»."
  ru: "Прочитан только лист или таблица «{sheet}»."
row-left-out:
  en: "{place}: '{text}' was left out ({why})."
  uk: "{place}: «{text}» пропущено ({why})."
  ru: "{place}: «{text}» пропущено ({why})."
