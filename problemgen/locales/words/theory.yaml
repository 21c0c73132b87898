title: {en: Theory question, uk: Теоретичне питання, ru: Теоретический вопрос}
asked-open: {en: answer in your own words, uk: відповідь своїми словами, ru: ответ своими словами}
asked-choice: {en: the one right option, uk: один правильний варіант відповіді, ru: один правильный вариант ответа}
marked-by-teacher: {en: marked by the teacher, uk: оцінює викладач, ru: оценивает преподаватель}

verdict-unmarked: {en: not marked, uk: не оцінено, ru: не оценено}
verdict-teacher-partly: {en: partly right, uk: частково правильно, ru: частично верно}
not-marked:
  en: "This open question has no points yet. Type them, or a dash if there was no answer."
  uk: "За це відкрите питання ще немає балів. Введіть їх або поставте риску, якщо відповіді не було."
  ru: "За этот открытый вопрос ещё нет баллов. Введите их или поставьте прочерк, если ответа не было."
from-form:
  en: "The numbers in this column count as your points for an open question. If students filled it in, type over their answers."
  uk: "Числа в цьому стовпці зараховано як ваші бали за відкрите питання. Якщо його заповнювали студенти, замініть їхні відповіді балами."
  ru: "Числа в этом столбце засчитаны как ваши баллы за открытый вопрос. Если его заполняли студенты, замените их ответы баллами."
points-column: {en: "{part} (points)", uk: "{part} (бали)", ru: "{part} (баллы)"}
unmarked: {en: The teacher has not marked it yet., uk: Викладач ще не оцінив відповідь., ru: Преподаватель ещё не оценил ответ.}
teachers-points: {en: The teacher gave these points., uk: Бали виставив викладач., ru: Баллы выставил преподаватель.}
type-points:
  en: "The teacher marks this question. Type its points, from 0 to {most}."
  uk: "Це питання оцінює викладач. Введіть бали від 0 до {most}."
  ru: "Этот вопрос оценивает преподаватель. Введите баллы от 0 до {most}."
too-many-points:
  en: "That is more than the question is worth. Type its points, from 0 to {most}."
  uk: "Це більше за найвищий бал за питання. Введіть бали від 0 до {most}."
  ru: "Это больше наивысшего балла за вопрос. Введите баллы от 0 до {most}."
choose:
  en: "Answer with one letter: {letters}."
  uk: "Вкажіть одну літеру: {letters}."
  ru: "Укажите одну букву: {letters}."
two-options:
  en: "This could be option {one} or option {other}. Type the letter as the ticket prints it, or the option’s words."
  uk: "Це може бути варіант {one} або варіант {other}. Введіть літеру кирилицею, як у білеті, або текст відповіді."
  ru: "Это может быть вариант {one} или вариант {other}. Введите букву кириллицей, как в билете, или текст ответа."

a-list: {en: a list of questions, uk: список питань, ru: список вопросов}
a-question: {en: a question, uk: питання, ru: вопрос}
a-topic: {en: topic of questions, uk: теми питань, ru: темы вопросов}
no-questions: {en: There are no questions here., uk: Тут немає жодного питання., ru: Здесь нет ни одного вопроса.}
empty: {en: "{what} is empty.", uk: "{what}: текст порожній.", ru: "{what}: текст пуст."}
right-and-wrong:
  en: "A multiple-choice question needs one `right` option, and from 1 to {most} `wrong` ones."
  uk: "Питання з вибором відповіді потребує одного варіанта в `right` і від 1 до {most} у `wrong`."
  ru: "Вопросу с выбором ответа нужен один вариант в `right` и от 1 до {most} в `wrong`."
same-options:
  en: "Two options are the same: “{option}”. Change or remove one."
  uk: "Два варіанти відповіді однакові: «{option}». Змініть або вилучіть один із них."
  ru: "Два варианта ответа одинаковы: «{option}». Измените или удалите один из них."
last-unknown:
  en: "`last` must repeat the words of one of the options."
  uk: "`last` має повторювати текст одного з варіантів відповіді."
  ru: "`last` должен повторять текст одного из вариантов ответа."
same-question:
  en: "This question has the same id or text as the one at {other}. Change or remove one."
  uk: "Це питання має той самий id або текст, що й питання в {other}. Змініть або вилучіть одне з них."
  ru: "У этого вопроса тот же id или текст, что и у вопроса в {other}. Измените или удалите один из них."
colon:
  en: A question with a colon in it must be in quotes.
  uk: Питання, що містить двокрапку, потрібно взяти в лапки.
  ru: Вопрос, содержащий двоеточие, нужно взять в кавычки.
no-quantities:
  en: "A question has no quantities to refer to. Put a formula between double dollar signs, or type it as plain text."
  uk: "У питанні немає величин, на які можна послатися. Запишіть формулу між подвійними знаками долара або звичайним текстом."
  ru: "В вопросе нет величин, на которые можно сослаться. Запишите формулу между двойными знаками доллара или обычным текстом."
which-kind:
  en: "These questions are of both kinds, and a problem must be of one kind on every ticket. Add `kind: open` or `kind: choice`."
  uk: "Тут є питання обох видів, а завдання має бути одного виду в усіх білетах. Додайте `kind: open` (відкриті) або `kind: choice` (з вибором відповіді)."
  ru: "Здесь есть вопросы обоих видов, а задание должно быть одного вида во всех билетах. Добавьте `kind: open` (открытые) или `kind: choice` (с выбором ответа)."
none-of-kind:
  en: "None of these questions is of the kind `{kind}`."
  uk: "Серед цих питань немає жодного виду `{kind}`."
  ru: "Среди этих вопросов нет ни одного вида `{kind}`."
too-few:
  en: "A ticket cannot have a question twice, and there are only {count} to draw from here. Add questions, or ask for fewer."
  uk: "Питання не може повторюватися в білеті, а тут їх лише {count}. Додайте питань або зменште їх кількість у білеті."
  ru: "Вопрос не может повторяться в билете, а здесь их всего {count}. Добавьте вопросов или уменьшите их число в билете."
untranslated:
  en: "Questions with no text in `{code}`: {count}. They are printed in the language that they have."
  uk: "Питань без тексту мовою `{code}`: {count}. Їх буде надруковано тією мовою, якою вони написані."
  ru: "Вопросов без текста на языке `{code}`: {count}. Они будут напечатаны на том языке, на котором написаны."

was-a-problem:
  en: "Problem {number} of the tickets is not a theory question, and this bank makes it one. Use the bank that they were built from."
  uk: "Завдання {number} у білетах не є теоретичним питанням, а в цьому банку є. Візьміть банк, з якого створено білети."
  ru: "Задание {number} в билетах не является теоретическим вопросом, а в этом банке является. Возьмите банк, по которому созданы билеты."
left-as-is:
  en: "Problem {number} is left as it was in variants {variants}: the bank does not have their questions."
  uk: "Завдання {number} у варіантах {variants} залишено без змін: у банку немає їхніх питань."
  ru: "Задание {number} в вариантах {variants} оставлено без изменений: в банке нет их вопросов."
not-printed:
  en: "In problem {number}, the tickets do not print this question’s right option. Keep its printed words, or use --drop or --award."
  uk: "У завданні {number} в білетах не надруковано правильного варіанта цього питання. Залиште його текст, як надруковано, або скористайтеся --drop чи --award."
  ru: "В задании {number} в билетах не напечатан правильный вариант этого вопроса. Оставьте его текст, как напечатано, или воспользуйтесь --drop или --award."

# Two cases are compared, since a problem's text may say that something stays constant while the liquid flows.
doubled:
  en: "Compare two such cases. In the second, the {name} {symbol} is doubled."
  uk: "Порівняйте два такі випадки. У другому величина {symbol} ({name}) удвічі більша."
  ru: "Сравните два таких случая. Во втором величина {symbol} ({name}) вдвое больше."
halved:
  en: "Compare two such cases. In the second, the {name} {symbol} is halved."
  uk: "Порівняйте два такі випадки. У другому величина {symbol} ({name}) удвічі менша."
  ru: "Сравните два таких случая. Во втором величина {symbol} ({name}) вдвое меньше."
kept: {en: "Kept the same: {names}.", uk: "Без змін: {names}.", ru: "Без изменений: {names}."}
held:
  en: "Also taken as unchanged: {names}."
  uk: "За припущенням, без змін також: {names}."
  ru: "По допущению, без изменений также: {names}."
how:
  en: "How does the {name} {symbol} change from the first case to the second?"
  uk: "Як зміниться величина {symbol} ({name}) порівняно з першим випадком?"
  ru: "Как изменится величина {symbol} ({name}) по сравнению с первым случаем?"
stays: {en: it stays the same, uk: не зміниться, ru: не изменится}
rises: {en: "it rises {factor}", uk: "збільшиться {factor}", ru: "увеличится {factor}"}
falls: {en: "it falls {factor}", uk: "зменшиться {factor}", ru: "уменьшится {factor}"}
by: {en: "by a factor of {times}", uk: "у {times}", ru: "в {times}"}
by-about: {en: "by a factor of about {times}", uk: "приблизно в {times}", ru: "примерно в {times}"}
by-between: {en: "by a factor between {least} and {times}", uk: "у {least}–{times}", ru: "в {least}–{times}"}
times-one: {en: "{count}", uk: "{count} раз", ru: "{count} раз"}
times-few: {en: "{count}", uk: "{count} рази", ru: "{count} раза"}
times-many: {en: "{count}", uk: "{count} разів", ru: "{count} раз"}
times-other: {en: "{count}", uk: "{count} раза", ru: "{count} раза"}
why-none:
  en: By these equations, the result does not depend on the changed quantity while the others are kept.
  uk: Із цих рівнянь видно, що за названих умов шукана величина не залежить від зміненої.
  ru: Из этих уравнений видно, что при названных условиях искомая величина не зависит от изменённой.
why-power:
  en: "By these equations, the result is proportional to the changed quantity to the power {low}, while the others are kept."
  uk: "Із цих рівнянь видно, що за названих умов шукана величина пропорційна зміненій у степені {low}."
  ru: "Из этих уравнений видно, что при названных условиях искомая величина пропорциональна изменённой в степени {low}."
why-between:
  en: "The result’s terms hold the changed quantity to the powers {low} and {high}, so the whole changes by a factor between theirs."
  uk: "Змінена величина входить у доданки в степенях {low} і {high}, тому результат зміниться в межах між відповідними значеннями."
  ru: "Изменённая величина входит в слагаемые в степенях {low} и {high}, поэтому результат изменится в пределах между соответствующими значениями."
# A regular expression: the words by which a problem's text orders work, or points to what a question does not print.
orders:
  en: \b(find|calculate|sketch|plot|refine|choose|interpolat\w*|charts?|table|not round)\b
  uk: \b(знайти|визначити|обчислити|побудувати|інтерпол\w*|графік\w*|таблиц\w*)\b
  ru: \b(найти|определить|вычислить|построить|интерпол\w*|график\w*|таблиц\w*)\b
no-changes:
  en: "“{name}” gives no what-if question: how its answers change depends on the values. Name another template."
  uk: "Шаблон «{name}» не дає питань `what-if`: зміна його відповідей залежить від числових значень. Укажіть інший шаблон."
  ru: "Шаблон «{name}» не даёт вопросов `what-if`: изменение его ответов зависит от числовых значений. Укажите другой шаблон."
other-changes:
  en: "“{name}” gives no such what-if question. It has these, as `change` → `find`: {pairs}."
  uk: "Шаблон «{name}» не дає такого питання `what-if`. Є такі (`change` → `find`): {pairs}."
  ru: "Шаблон «{name}» не даёт такого вопроса `what-if`. Есть такие (`change` → `find`): {pairs}."

topic: {en: Theory questions, uk: Теоретичні питання, ru: Теоретические вопросы}
column-open: {en: Open, uk: Відкритих, ru: Открытых}
column-choice: {en: Multiple-choice, uk: З вибором відповіді, ru: С выбором ответа}
counts:
  en: "Open questions: {open}. Multiple-choice: {choice}."
  uk: "Відкритих питань: {open}. З вибором відповіді: {choice}."
  ru: "Открытых вопросов: {open}. С выбором ответа: {choice}."
no-model-answer:
  en: "Open questions with no `answer` for the key: {count}."
  uk: "Відкритих питань без зразка відповіді (`answer`): {count}."
  ru: "Открытых вопросов без образца ответа (`answer`): {count}."
stands-out:
  en: The right option is much longer than the others, which gives it away.
  uk: Правильний варіант значно довший за інші, і це його видає.
  ru: Правильный вариант заметно длиннее остальных, и это его выдаёт.
option-untranslated:
  en: "An option has no text in a language that the question has: {codes}. Add it."
  uk: "Один із варіантів відповіді не має тексту мовою, якою записано питання: {codes}. Додайте його."
  ru: "У одного из вариантов ответа нет текста на языке, на котором записан вопрос: {codes}. Добавьте его."
