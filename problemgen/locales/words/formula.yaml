# Faults in formulas.
dimensions-differ:
  en: "the dimensions do not agree: '{left}' is {first}, but '{right}' is {second}. Look for a missing factor or a number that needs its unit; an empirical formula declares `units`."
  uk: "розмірності не збігаються: «{left}» — {first}, а «{right}» — {second}. Пошукайте пропущений множник або число без одиниці; для емпіричної формули вказують `units`."
  ru: "размерности не совпадают: «{left}» — {first}, а «{right}» — {second}. Поищите пропущенный множитель или число без единицы; для эмпирической формулы указывают `units`."
condition-as-number:
  en: "'{formula}' is a condition, but a number is needed here."
  uk: "«{formula}» — це умова, а тут потрібне число."
  ru: "«{formula}» — это условие, а здесь нужно число."
not-a-number:
  en: "{formula} is not a number, and cannot stand in a formula."
  uk: "{formula} не є числом і не може стояти у формулі."
  ru: "{formula} не является числом и не может стоять в формуле."
pure-number: {en: "a pure number", uk: "безрозмірна величина", ru: "безразмерная величина"}
in-unit: {en: "in {unit}", uk: "величина в {unit}", ru: "величина в {unit}"}
must-be-pure:
  en: "'{formula}' must be a pure number here, but it is {dimension}. Divide it by its like."
  uk: "тут потрібна безрозмірна величина, а «{formula}» — {dimension}. Поділіть її на величину тієї самої розмірності."
  ru: "здесь нужна безразмерная величина, а «{formula}» — {dimension}. Разделите её на величину той же размерности."
power-limit:
  en: "the power '{power}' is beyond the limit of {limit}."
  uk: "показник степеня «{power}» перевищує межу {limit}."
  ru: "показатель степени «{power}» превышает предел {limit}."
not-an-equation:
  en: "'{text}' is not an equation. It needs exactly one '='."
  uk: "«{text}» не є рівнянням. Потрібен рівно один знак «=»."
  ru: "«{text}» не является уравнением. Нужен ровно один знак «=»."
too-large:
  en: "the formula has more numbers, names and signs than the limit of {limit}. Split it in two."
  uk: "у формулі забагато чисел, імен і знаків: межа — {limit}. Розбийте її на дві."
  ru: "в формуле слишком много чисел, имён и знаков: предел — {limit}. Разбейте её на две."
too-long:
  en: "the formula is longer than the limit of {limit} characters. Split it in two."
  uk: "формула задовга: межа — {limit} символів. Розбийте її на дві."
  ru: "формула слишком длинная: предел — {limit} символов. Разбейте её на две."
unreadable:
  en: "cannot read the formula '{text}'. Write * between factors, close every bracket, compare with ==, and use a decimal point."
  uk: "не вдається прочитати формулу «{text}». Пишіть * між множниками, закривайте всі дужки, порівнюйте через == і вживайте десяткову крапку."
  ru: "не удаётся прочитать формулу «{text}». Пишите * между множителями, закрывайте все скобки, сравнивайте через == и используйте десятичную точку."
too-deep:
  en: "the formula is nested deeper than the limit of {limit}. Split it in two."
  uk: "у формулі забагато рівнів вкладення: межа — {limit}. Розбийте її на дві."
  ru: "в формуле слишком много уровней вложенности: предел — {limit}. Разбейте её на две."
compared-condition:
  en: "a condition cannot be compared with anything. Join conditions with `and` or `or`."
  uk: "умову не можна ні з чим порівнювати. Поєднуйте умови через `and` або `or`."
  ru: "условие нельзя ни с чем сравнивать. Соединяйте условия через `and` или `or`."
decimal-comma:
  en: "a formula takes a decimal point, not a comma: write 0.5."
  uk: "у формулі пишуть десяткову крапку, а не кому: 0.5."
  ru: "в формуле пишут десятичную точку, а не запятую: 0.5."
not-allowed:
  en: "'{text}' is not allowed in a formula. Use numbers, names, + - * / ^, brackets and the functions {functions}."
  uk: "«{text}» не можна вживати у формулі. Дозволено числа, імена, + - * / ^, дужки та функції {functions}."
  ru: "«{text}» нельзя использовать в формуле. Допустимы числа, имена, + - * / ^, скобки и функции {functions}."
bad-number:
  en: "'{text}' is not a usable number. Write it like 0.25 or 1.5e-6."
  uk: "число «{text}» не підходить. Пишіть, наприклад, 0.25 або 1.5e-6."
  ru: "число «{text}» не подходит. Пишите, например, 0.25 или 1.5e-6."
function: {en: "function", uk: "функція", ru: "функция"}
arguments:
  en: "{function}() takes {count} argument(s). Use a decimal point inside it."
  uk: "кількість аргументів {function}() має бути {count}. Усередині вживайте десяткову крапку."
  ru: "число аргументов {function}() должно быть {count}. Внутри используйте десятичную точку."
grams:
  en: "a number followed by g would be read as grams. Write * between them, as in 2 * g."
  uk: "число з g після нього буде прочитано як грами. Поставте між ними *, як у 2 * g."
  ru: "число с g после него будет прочитано как граммы. Поставьте между ними *, как в 2 * g."
word-after-number:
  en: "{cause} A word after a number is its unit; to multiply, write * between them."
  uk: "{cause} Слово після числа — це його одиниця; щоб помножити, поставте між ними *."
  ru: "{cause} Слово после числа — это его единица; чтобы умножить, поставьте между ними *."
