line:
  en: "Amendment {number} ({date}): {changes}."
  uk: "Поправка {number} ({date}): {changes}."
  ru: "Поправка {number} ({date}): {changes}."
undated-line:
  en: "Amendment {number}: {changes}."
  uk: "Поправка {number}: {changes}."
  ru: "Поправка {number}: {changes}."
corrected:
  en: "keys worked out again from “{bank}”"
  uk: "відповіді перераховано за «{bank}»"
  ru: "ответы пересчитаны по «{bank}»"
tolerance:
  en: "tolerance {tolerance}"
  uk: "допуск {tolerance}"
  ru: "допуск {tolerance}"
part-tolerance:
  en: "tolerance {tolerance} for {part}"
  uk: "допуск {tolerance} для {part}"
  ru: "допуск {tolerance} для {part}"
part-dropped:
  en: "part {part} dropped"
  uk: "пункт {part} вилучено"
  ru: "пункт {part} исключён"
problem-dropped:
  en: "problem {part} dropped"
  uk: "задачу {part} вилучено"
  ru: "задача {part} исключена"
part-awarded:
  en: "part {part} awarded to all"
  uk: "пункт {part} зараховано всім"
  ru: "пункт {part} засчитан всем"
problem-awarded:
  en: "problem {part} awarded to all"
  uk: "задачу {part} зараховано всім"
  ru: "задача {part} засчитана всем"
renamed:
  en: "variant {variant} belongs to {name}"
  uk: "варіант {variant} — {name}"
  ru: "вариант {variant} — {name}"
history:
  en: "In force:"
  uk: "Чинні поправки:"
  ru: "Действующие поправки:"
no-history:
  en: "This exam has no amendments."
  uk: "Поправок до цієї роботи немає."
  ru: "Поправок к этой работе нет."
undone:
  en: "Undone:"
  uk: "Скасовано:"
  ru: "Отменено:"
no-change:
  en: "That changes nothing, so no amendment is recorded."
  uk: "Це нічого не змінює, тому поправку не записано."
  ru: "Это ничего не меняет, поэтому поправка не записана."
written:
  en: "Wrote the key and the solutions to {folder}. The tickets are unchanged. Run `grade` again, and `export` if you use an LMS."
  uk: "Відповіді й розв’язання записано в {folder}. Білети не змінилися. Повторіть `grade`, а якщо користуєтеся LMS, то й `export`."
  ru: "Ответы и решения записаны в {folder}. Билеты не изменились. Повторите `grade`, а если пользуетесь LMS, то и `export`."
keys-changed:
  en: "Changed keys (and on how many tickets): {parts}."
  uk: "Змінені відповіді (у дужках — кількість білетів): {parts}."
  ru: "Изменённые ответы (в скобках — число билетов): {parts}."
wider:
  en: "Wider tolerances (and on how many tickets): {parts}."
  uk: "Розширені допуски (у дужках — кількість білетів): {parts}."
  ru: "Расширенные допуски (в скобках — число билетов): {parts}."
total:
  en: "A ticket's points: {new} in place of {old}."
  uk: "Балів за білет: {new} замість {old}."
  ru: "Баллов за билет: {new} вместо {old}."
grades:
  en: "The least points for each grade: {grades}."
  uk: "Найменша кількість балів для кожної оцінки: {grades}."
  ru: "Наименьшее число баллов для каждой оценки: {grades}."
narrower:
  en: "these tolerances are narrower than before, so a student who rounded honestly may lose: {parts}."
  uk: "ці допуски стали вужчими, тож студент, який правильно округлював, може втратити бали: {parts}."
  ru: "эти допуски сузились, поэтому студент, который правильно округлял, может потерять баллы: {parts}."
forgives:
  en: "a typical mistake comes within the tolerance of these parts (and on how many tickets): {parts}."
  uk: "у цих пунктах типова помилка вкладається в допуск (у дужках — кількість білетів): {parts}."
  ru: "в этих пунктах типичная ошибка укладывается в допуск (в скобках — число билетов): {parts}."
open-points:
  en: "these open questions are worth other points than before (and on how many tickets): {parts}. The points that you gave for them are not rescaled, so enter them again."
  uk: "змінився найвищий бал за ці відкриті питання (у дужках — кількість білетів): {parts}. Виставлені за них бали не перераховуються, тому введіть їх заново."
  ru: "изменился наибольший балл за эти открытые вопросы (в скобках — число билетов): {parts}. Выставленные за них баллы не пересчитываются, поэтому введите их заново."
unequal:
  en: "the tickets are left with different totals, since the dropped part is not worth the same on all. Grades go by each ticket's own total. To keep the totals equal, award the part or drop the whole problem."
  uk: "білети тепер мають різні суми балів, бо вилучений пункт не в усіх важив однаково. Оцінку визначає частка від суми власного білета. Щоб суми були рівні, зарахуйте цей пункт усім або вилучіть усю задачу."
  ru: "у билетов теперь разные суммы баллов, так как исключённый пункт не во всех весил одинаково. Оценку определяет доля от суммы своего билета. Чтобы суммы были равны, засчитайте этот пункт всем или исключите всю задачу."
twice:
  en: "more than one ticket belongs to {name}."
  uk: "ім’я «{name}» стоїть більш ніж на одному білеті."
  ru: "имя «{name}» стоит более чем на одном билете."
nothing-left:
  en: "that would leave a ticket with no part to mark. Drop less, or award the parts to everybody."
  uk: "у білеті не залишилося б жодного пункту для оцінювання. Вилучіть менше або зарахуйте ці пункти всім."
  ru: "в билете не осталось бы ни одного пункта для оценивания. Исключите меньше или засчитайте эти пункты всем."
nothing-to-undo:
  en: "there is not that much to undo. This exam has {count} amendment(s)."
  uk: "стільки скасувати не можна. Поправок до цієї роботи: {count}."
  ru: "столько отменить нельзя. Поправок к этой работе: {count}."
undo-alone:
  en: "--undo goes with no other change. Undo first, and then amend."
  uk: "--undo не поєднується з іншими змінами. Спершу скасуйте поправку, а потім внесіть нову."
  ru: "--undo не сочетается с другими изменениями. Сначала отмените поправку, а затем внесите новую."
no-part:
  en: "this exam has no part or problem '{part}'. Its parts are {parts}."
  uk: "у цій роботі немає пункту чи задачі «{part}». Її пункти: {parts}."
  ru: "в этой работе нет пункта или задачи «{part}». Её пункты: {parts}."
both:
  en: "part {part} cannot be both dropped and awarded. Choose one."
  uk: "пункт {part} не можна водночас вилучити й зарахувати. Оберіть щось одне."
  ru: "пункт {part} нельзя одновременно исключить и засчитать. Выберите что-то одно."
one-target:
  en: "name one part or problem before the =, and repeat the option for others."
  uk: "перед знаком = вкажіть один пункт або задачу, а для інших повторіть параметр."
  ru: "перед знаком = укажите один пункт или задачу, а для других повторите параметр."
mixed-units:
  en: "these answers are not the same kind of quantity on all tickets. Give the tolerance in per cent."
  uk: "у різних білетах це різні величини. Задайте допуск у відсотках."
  ru: "в разных билетах это разные величины. Задайте допуск в процентах."
no-numbers:
  en: "only a number has a tolerance, and these answers are not numbers."
  uk: "допуск буває лише в числа, а ці відповіді не числові."
  ru: "допуск бывает только у числа, а эти ответы не числовые."
bad-name:
  en: "a student's name must be plain text of 1 to {most} characters."
  uk: "ім’я студента має бути звичайним текстом завдовжки від 1 до {most} знаків."
  ru: "имя студента должно быть обычным текстом длиной от 1 до {most} знаков."
rename-example:
  en: "\"7=Anna Smith\""
  uk: "\"7=Коваль Ганна\""
  ru: "\"7=Ковалёва Анна\""
other-count:
  en: "this bank has {bank} problem(s), and the tickets have {exam}. Name the bank that the exam was built from. A problem that should not count stays in the bank, and is dropped by an amendment."
  uk: "задач у цьому банку: {bank}, а в білетах: {exam}. Вкажіть банк, з якого створено роботу. Зайву задачу залиште в банку й вилучіть поправкою."
  ru: "задач в этом банке: {bank}, а в билетах: {exam}. Укажите банк, из которого создана работа. Лишнюю задачу оставьте в банке и исключите поправкой."
other-templates:
  en: "problem {number} was printed from {names}, which this problem of the bank does not name. Keep the problems' order and the templates' ids as they were."
  uk: "задачу {number} надруковано за шаблоном {names}, якого в цій задачі банку немає. Збережіть порядок задач та id шаблонів такими, якими вони були."
  ru: "задача {number} напечатана по шаблону {names}, которого в этой задаче банка нет. Сохраните порядок задач и id шаблонов прежними."
other-template:
  en: "no ticket has a problem from the template '{name}'. This exam's templates are {names}."
  uk: "у жодному білеті немає задачі за шаблоном «{name}». Шаблони цієї роботи: {names}."
  ru: "ни в одном билете нет задачи по шаблону «{name}». Шаблоны этой работы: {names}."
left-as-is:
  en: "problem {number} of this bank does not name {names}, so the keys and tolerances from that template stay as they are."
  uk: "у задачі {number} цього банку немає шаблону {names}, тому відповіді й допуски за ним не змінено."
  ru: "в задаче {number} этого банка нет шаблона {names}, поэтому ответы и допуски по нему не изменены."
misfit:
  en: "this does not fit problem {number} as it is printed on ticket {variant}: {cause} Nothing was changed. If the printed problem cannot be solved, drop it or award it to everybody."
  uk: "це не узгоджується із задачею {number}, надрукованою в білеті {variant}: {cause} Нічого не змінено. Якщо надруковану задачу розв’язати неможливо, вилучіть її або зарахуйте всім."
  ru: "это не согласуется с задачей {number}, напечатанной в билете {variant}: {cause} Ничего не изменено. Если напечатанную задачу решить невозможно, исключите её или засчитайте всем."
breaks:
  en: "problem {number} of variant(s) {variants} breaks the corrected template's rule: {rule}. Look at the solutions, and drop or award it if it is unfair."
  uk: "задача {number} у варіантах {variants} порушує правило виправленого шаблону: {rule}. Перегляньте розв’язання і, якщо задача некоректна, вилучіть або зарахуйте її."
  ru: "задача {number} в вариантах {variants} нарушает правило исправленного шаблона: {rule}. Просмотрите решения и, если задача некорректна, исключите или засчитайте её."
no-answer:
  en: "the printed givens lead to no value of {name}."
  uk: "з надрукованих даних не виходить жодного значення {name}."
  ru: "из напечатанных данных не получается никакого значения {name}."
not-printed:
  en: "the template needs {names}, which the ticket does not give."
  uk: "шаблон потребує даних, яких у білеті немає: {names}."
  ru: "шаблону нужны данные, которых в билете нет: {names}."
other-law:
  en: "the ticket prints another formula for `{name}`. Name a bank with the exam's `conventions`."
  uk: "у білеті надруковано іншу формулу для `{name}`. Вкажіть банк із тими самими `conventions`, що й у роботі."
  ru: "в билете напечатана другая формула для `{name}`. Укажите банк с теми же `conventions`, что и в работе."
no-ask:
  en: "the template has no ask '{name}'."
  uk: "у шаблоні немає запитання «{name}»."
  ru: "в шаблоне нет вопроса «{name}»."
no-quantity:
  en: "the template has no quantity '{name}'."
  uk: "у шаблоні немає величини «{name}»."
  ru: "в шаблоне нет величины «{name}»."
other-quantity:
  en: "'{name}' has another dimension or other options than on the ticket."
  uk: "величина «{name}» має іншу розмірність або інші варіанти вибору, ніж у білеті."
  ru: "у величины «{name}» другая размерность или другие варианты выбора, чем в билете."
moved:
  en: "Marks that moved: {count}. Of these, down as a share of the total: {down}."
  uk: "Змінилося результатів: {count}. З них знизилося (як частка від суми балів): {down}."
  ru: "Изменилось результатов: {count}. Из них снизилось (как доля от суммы баллов): {down}."
none-moved:
  en: "Nobody's mark moved."
  uk: "Жоден результат не змінився."
  ru: "Ни один результат не изменился."
earlier-tickets:
  en: "The answers of variant(s) {variants} fit the earlier tickets, which `build --force` replaced. Mark this table with the exam in {folder}."
  uk: "Відповіді варіантів {variants} підходять до попередніх білетів, які замінила команда `build --force`. Перевірте цю таблицю за роботою в {folder}."
  ru: "Ответы вариантов {variants} подходят к прежним билетам, которые заменила команда `build --force`. Проверьте эту таблицу по работе в {folder}."
other-tickets:
  en: "So few answers fit their keys that this table may belong to other tickets. Compare a student's ticket with sheets.pdf, and check the column of variants. If the key is wrong, amend the exam."
  uk: "Правильних відповідей так мало, що ця таблиця, можливо, стосується інших білетів. Звірте білет студента з sheets.pdf і перевірте стовпець варіантів. Якщо помилка у відповідях до білетів, внесіть поправку."
  ru: "Верных ответов так мало, что эта таблица, возможно, относится к другим билетам. Сверьте билет студента с sheets.pdf и проверьте столбец вариантов. Если ошибка в ответах к билетам, внесите поправку."
