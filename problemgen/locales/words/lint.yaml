# The faults and notes of `problemgen lint`.
template-or-bank:
  en: "template or bank"
  uk: "шаблон чи банк"
  ru: "шаблон или банк"
rows:
  en: "{count} row(s)"
  uk: "рядків: {count}"
  ru: "строк: {count}"
bank-drawn:
  en: "{count} tickets drawn, worth {points} points each"
  uk: "складено білетів: {count}; балів за кожен: {points}"
  ru: "составлено билетов: {count}; баллов за каждый: {points}"
warning:
  en: "warning: {warning}"
  uk: "попередження: {warning}"
  ru: "предупреждение: {warning}"
yield:
  en: "{ask}: {share} of candidates are fair"
  uk: "{ask}: придатних варіантів {share}"
  ru: "{ask}: пригодных вариантов {share}"
most-rejected:
  en: "most rejected ({share}) by: {rule}"
  uk: "найбільше ({share}) відхиляє правило: {rule}"
  ru: "больше всего ({share}) отклоняет правило: {rule}"
line:
  en: "line {line}"
  uk: "рядок {line}"
  ru: "строка {line}"
never-holds:
  en: "the `when` of the ask '{ask}' never holds. Change it."
  uk: "умова `when` запитання «{ask}» ніколи не виконується. Змініть її."
  ru: "условие `when` вопроса «{ask}» никогда не выполняется. Измените его."
two-roots:
  en: "the ask '{ask}' has two valid roots{case}: {name} = {first} and {name} = {second} both fit the same givens, so a right answer could be marked wrong. Say which is meant, in the text and with `within: LEAST .. GREATEST` on '{name}', or ask for something else."
  uk: "запитання «{ask}» має два допустимі корені{case}: {name} = {first} і {name} = {second} відповідають тим самим даним, тож правильну відповідь може бути не зараховано. Укажіть потрібний корінь у тексті та в `within: ВІД .. ДО` для «{name}» або запитайте про інше."
  ru: "вопрос «{ask}» имеет два допустимых корня{case}: {name} = {first} и {name} = {second} отвечают одним и тем же данным, поэтому верный ответ может быть не засчитан. Укажите нужный корень в тексте и в `within: ОТ .. ДО` для «{name}» или спросите о другом."
mistake-passes:
  en: "the mistake '{mistake}' leaves every part of the ask '{ask}' unchanged, or within twice the tolerance, in {rejected} of {seen} candidates{case}. A student who made it would be marked right, so those are rejected. Correct its `use`, add `when: ask != {ask}` to it, or remove it."
  uk: "помилка «{mistake}» не змінює жодної відповіді на запитання «{ask}» більше ніж на два допуски у {rejected} із {seen} варіантів{case}. Студентові з такою помилкою відповідь зарахували б, тому ці варіанти відхилено. Виправте її `use`, додайте до неї `when: ask != {ask}` або вилучіть її."
  ru: "ошибка «{mistake}» не меняет ни одного ответа на вопрос «{ask}» больше чем на два допуска в {rejected} из {seen} вариантов{case}. Студенту с такой ошибкой ответ засчитали бы, поэтому эти варианты отклонены. Исправьте её `use`, добавьте к ней `when: ask != {ask}` или удалите её."
rarely-fair:
  en: "only {fair} of {drawn} candidates are fair in the ask '{ask}'{case}. The rule to blame is: {rule}. {remedy}."
  uk: "у запитанні «{ask}» придатні лише {fair} із {drawn} варіантів{case}. Заважає правило: {rule}. {remedy}."
  ru: "в вопросе «{ask}» пригодны только {fair} из {drawn} вариантов{case}. Мешает правило: {rule}. {remedy}."
or-rule-out:
  en: "{remedy}, or rule this case out with the ask's `when`"
  uk: "{remedy}. Можна також виключити цей випадок умовою `when` запитання"
  ru: "{remedy}. Можно также исключить этот случай условием `when` вопроса"
change-ranges:
  en: "Change the ranges"
  uk: "Змініть діапазони"
  ru: "Измените диапазоны"
loosen:
  en: "Change the ranges, or loosen that limit"
  uk: "Змініть діапазони або послабте це обмеження"
  ru: "Измените диапазоны или ослабьте это ограничение"
usual-values:
  en: "The ranges mostly give {spans}."
  uk: "Діапазони здебільшого дають {spans}."
  ru: "Диапазоны в основном дают {spans}."
span:
  en: "{name} from {low} to {high}"
  uk: "{name} від {low} до {high}"
  ru: "{name} от {low} до {high}"
remedy-negative:
  en: "If it may be negative, add `signed: true` to it. Otherwise change the ranges"
  uk: "Якщо величина може бути від’ємною, додайте до неї `signed: true`. Інакше змініть діапазони"
  ru: "Если величина может быть отрицательной, добавьте к ней `signed: true`. Иначе измените диапазоны"
remedy-table:
  en: "Draw only values that the table covers, or extend the table"
  uk: "Задайте лише значення, які охоплює таблиця, або доповніть таблицю"
  ru: "Задайте только значения, которые охватывает таблица, или дополните таблицу"
remedy-rounding:
  en: "That answer is too sensitive to rounding, as a small difference of large numbers is. Change the ranges, or give it a wider `tolerance`"
  uk: "Ця відповідь надто чутлива до округлення, як мала різниця великих чисел. Змініть діапазони або розширте її допуск (`tolerance`)"
  ru: "Этот ответ слишком чувствителен к округлению, как малая разность больших чисел. Измените диапазоны или расширьте его допуск (`tolerance`)"
remedy-undefined:
  en: "Look for a division by zero, a root of a negative number or a value outside a table, and change the ranges"
  uk: "Пошукайте ділення на нуль, корінь із від’ємного числа чи значення поза таблицею та змініть діапазони"
  ru: "Поищите деление на ноль, корень из отрицательного числа или значение вне таблицы и измените диапазоны"
remedy-no-root:
  en: "Mostly it has none: check the equation, its `within`, and the ranges"
  uk: "Здебільшого кореня немає зовсім: перевірте рівняння, `within` і діапазони"
  ru: "Чаще всего корня нет вовсе: проверьте уравнение, `within` и диапазоны"
remedy-digits:
  en: "Rounding the given moves the answer too far. Raise the given's `digits`, or change the ranges"
  uk: "Округлення заданої величини надто змінює відповідь. Збільште її `digits` або змініть діапазони"
  ru: "Округление заданной величины слишком меняет ответ. Увеличьте её `digits` или измените диапазоны"
remedy-zero:
  en: "Its tolerance is as large as the answer. Narrow the `tolerance`, or change the ranges"
  uk: "Допуск не менший за саму відповідь. Звузьте `tolerance` або змініть діапазони"
  ru: "Допуск не меньше самого ответа. Сузьте `tolerance` или измените диапазоны"
within-tolerance:
  en: "{amount}, within the tolerance"
  uk: "{amount} у межах допуску"
  ru: "{amount} в пределах допуска"
same-answer:
  en: "in the ask '{ask}', the answer for {name} is the same in every variant ({always}), so students could copy it. Widen the range of something that it depends on, or take it out of `find`."
  uk: "у запитанні «{ask}» відповідь для {name} однакова в усіх варіантах ({always}), тож її можна списати. Розширте діапазон величини, від якої вона залежить, або вилучіть її з `find`."
  ru: "в вопросе «{ask}» ответ для {name} одинаков во всех вариантах ({always}), поэтому его можно списать. Расширьте диапазон величины, от которой он зависит, или уберите его из `find`."
too-few:
  en: "the ask '{ask}' gives only {count} distinct variant(s), and a class needs {needed}. Widen the ranges under `draw`, or take smaller steps."
  uk: "запитання «{ask}» дає замало різних варіантів ({count}), а на групу потрібно {needed}. Розширте діапазони в `draw` або зменште кроки."
  ru: "вопрос «{ask}» даёт слишком мало разных вариантов ({count}), а на группу нужно {needed}. Расширьте диапазоны в `draw` или уменьшите шаги."
label:
  en: "the label '{label}' names no quantity, and would be printed as it is. {remedy} To keep it, write {{text: {label}}}."
  uk: "напис «{label}» не є назвою величини, тож буде надрукований як є. {remedy} Щоб залишити його, напишіть {{text: {label}}}."
  ru: "надпись «{label}» не является именем величины и будет напечатана как есть. {remedy} Чтобы оставить её, напишите {{text: {label}}}."
in-no-equation:
  en: "an ask names '{name}', but no equation holds it. Add one, or remove it."
  uk: "величину «{name}» названо в запитанні, але її немає в жодному рівнянні. Додайте рівняння або вилучіть її."
  ru: "величина «{name}» названа в вопросе, но её нет ни в одном уравнении. Добавьте уравнение или удалите её."
given-unused:
  en: "the given '{name}' is never used. Put it into an equation, or under an ask's `give` to print it, or remove it."
  uk: "задану величину «{name}» ніде не використано. Уведіть її в рівняння, додайте до `give` запитання, щоб надрукувати, або вилучіть."
  ru: "заданная величина «{name}» нигде не используется. Введите её в уравнение, добавьте в `give` вопроса, чтобы напечатать, или удалите."
not-implied:
  en: this equation is not true of every variant, so it does not follow from the others. Correct it, or say `when` it holds.
  uk: це рівняння виконується не в усіх варіантах, тож воно не випливає з решти. Виправте його або вкажіть у `when`, коли воно чинне.
  ru: это уравнение выполняется не во всех вариантах, поэтому оно не следует из остальных. Исправьте его или укажите в `when`, когда оно верно.
unused:
  en: "no ask uses '{name}'. Put it into an equation, or under an ask's `give` or `hide`, or remove it."
  uk: "величину «{name}» не використано в жодному запитанні. Уведіть її в рівняння, додайте до `give` чи `hide` запитання або вилучіть."
  ru: "величина «{name}» не используется ни в одном вопросе. Введите её в уравнение, добавьте в `give` или `hide` вопроса либо удалите."
mistake-unused:
  en: "the mistake '{mistake}' changes no ask's answer. Check its `instead-of`, `use` and `when`."
  uk: "помилка «{mistake}» не змінює відповіді на жодне запитання. Перевірте її `instead-of`, `use` і `when`."
  ru: "ошибка «{mistake}» не меняет ответа ни на один вопрос. Проверьте её `instead-of`, `use` и `when`."
difference:
  en: "'{name}' seems to be a difference of temperatures. Write `unit: K, kind: difference` for it, so that its key is right and an answer in °C is accepted."
  uk: "схоже, що «{name}» — це різниця температур. Напишіть для неї `unit: K, kind: difference`, щоб ключ був правильним, а відповідь у °C зараховувалась."
  ru: "похоже, что «{name}» — это разность температур. Напишите для неё `unit: K, kind: difference`, чтобы ключ был верным, а ответ в °C засчитывался."
untranslated:
  en: "{what} has no translation into {languages}. Add it."
  uk: "{what}: немає перекладу ({languages}). Додайте його."
  ru: "{what}: нет перевода ({languages}). Добавьте его."
same-symbol:
  en: "'{first}' and '{second}' are both printed as {symbol}. Give one its own `symbol`."
  uk: "«{first}» і «{second}» друкуються однаково: {symbol}. Дайте одній із величин власне позначення (`symbol`)."
  ru: "«{first}» и «{second}» печатаются одинаково: {symbol}. Дайте одной из величин своё обозначение (`symbol`)."
the-title:
  en: "the title"
  uk: "заголовок"
  ru: "заголовок"
the-text:
  en: "the text"
  uk: "текст"
  ru: "текст"
the-name:
  en: "the name of '{name}'"
  uk: "назва величини «{name}»"
  ru: "название величины «{name}»"
the-symbol:
  en: "the symbol of '{name}'"
  uk: "позначення величини «{name}»"
  ru: "обозначение величины «{name}»"
the-option:
  en: "the option '{name}'"
  uk: "значення «{name}»"
  ru: "значение «{name}»"
the-caption:
  en: "the caption of '{name}'"
  uk: "підпис рівняння «{name}»"
  ru: "подпись уравнения «{name}»"
the-hint:
  en: "the hint of '{name}'"
  uk: "підказка до помилки «{name}»"
  ru: "подсказка к ошибке «{name}»"
the-stage:
  en: "a stage's title"
  uk: "заголовок етапу"
  ru: "заголовок этапа"
the-sweep:
  en: "the sweep's title"
  uk: "заголовок таблиці точок"
  ru: "заголовок таблицы точек"
forgiven-term:
  en: "leaving the term {part} out of '{equation}' ({line}) still earns full marks in {shares}. If it is the point of the problem, list that under `mistakes`."
  uk: "якщо в рівнянні «{equation}» ({line}) пропустити доданок {part}, відповідь усе одно отримає повний бал: {shares}. Якщо саме він є суттю задачі, внесіть цю помилку до `mistakes`."
  ru: "если в уравнении «{equation}» ({line}) пропустить слагаемое {part}, ответ всё равно получит полный балл: {shares}. Если в нём суть задачи, внесите эту ошибку в `mistakes`."
forgiven-factor:
  en: "leaving the factor {part} out of '{equation}' ({line}) still earns full marks in {shares}. If it is the point of the problem, list that under `mistakes`."
  uk: "якщо в рівнянні «{equation}» ({line}) пропустити множник {part}, відповідь усе одно отримає повний бал: {shares}. Якщо саме він є суттю задачі, внесіть цю помилку до `mistakes`."
  ru: "если в уравнении «{equation}» ({line}) пропустить множитель {part}, ответ всё равно получит полный балл: {shares}. Если в нём суть задачи, внесите эту ошибку в `mistakes`."
share-of-ask:
  en: "{share} of the variants of '{ask}'"
  uk: "{share} варіантів запитання «{ask}»"
  ru: "{share} вариантов вопроса «{ask}»"
