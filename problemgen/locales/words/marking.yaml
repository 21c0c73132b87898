verdict-correct: {en: correct, uk: правильно, ru: верно}
verdict-carried: {en: carried error, uk: перенесена помилка, ru: перенесённая ошибка}
verdict-wrong: {en: wrong, uk: неправильно, ru: неверно}
verdict-unreadable: {en: unreadable, uk: не розпізнано, ru: не распознано}
verdict-blank: {en: blank, uk: немає відповіді, ru: нет ответа}

column-part: {en: Part, uk: Пункт, ru: Пункт}
column-read: {en: Read as, uk: Прочитано як, ru: Прочитано как}
column-verdict: {en: Verdict, uk: Результат, ru: Результат}
column-points: {en: Points, uk: Бали, ru: Баллы}
column-hint: {en: Hint, uk: Підказка, ru: Подсказка}
total:
  en: "Variant {variant}. Points: {score} of {most}."
  uk: "Варіант {variant}. Сума балів: {score} з {most}."
  ru: "Вариант {variant}. Сумма баллов: {score} из {most}."
grade: {en: "Grade: {grade}", uk: "Оцінка: {grade}", ru: "Оценка: {grade}"}

choose:
  en: "Answer with one of these: {options}."
  uk: "Вкажіть одну з відповідей: {options}."
  ru: "Укажите один из ответов: {options}."
carried:
  en: "This follows from your answer to {parts}, and carries its error."
  uk: "Відповідь випливає з вашого результату в пункті {parts}, тому містить його помилку."
  ru: "Ответ следует из вашего результата в пункте {parts}, поэтому содержит его ошибку."
carried-many:
  en: "This follows from your answers to {parts}, and carries their errors."
  uk: "Відповідь випливає з ваших результатів у пунктах {parts}, тому містить їхні помилки."
  ru: "Ответ следует из ваших результатов в пунктах {parts}, поэтому содержит их ошибки."
near:
  en: Close, but outside the tolerance, so it earns part of the points. Keep more figures in the working.
  uk: Близько, але поза допуском, тому зараховано частину балів. Менше округлюйте проміжні результати.
  ru: Близко, но вне допуска, поэтому засчитана часть баллов. Меньше округляйте промежуточные результаты.
near-anyway:
  en: The answer is close enough to earn part of the points.
  uk: Відповідь близька до правильної, тому зараховано частину балів.
  ru: Ответ близок к верному, поэтому засчитана часть баллов.
no-unit:
  en: Points are lost because the unit is missing.
  uk: Бал знижено, бо не вказано одиницю вимірювання.
  ru: Балл снижен, так как не указана единица измерения.
few-figures:
  en: "Points are lost for too few significant figures: give at least {least}."
  uk: "Бал знижено: значущих цифр має бути щонайменше {least}."
  ru: "Балл снижен: значащих цифр должно быть не менее {least}."

sign:
  en: Check the signs.
  uk: Перевірте знаки.
  ru: Проверьте знаки.
unit:
  en: Check the conversion of units. A number without a unit is read in the unit on the sheet.
  uk: Перевірте переведення одиниць. Число без одиниці вважається поданим в одиницях, указаних у білеті.
  ru: Проверьте перевод единиц. Число без единицы считается заданным в единицах, указанных в билете.
per-cent:
  en: Check whether the answer is asked as a fraction or in per cent.
  uk: Перевірте, як треба подати відповідь — у частках одиниці чи у відсотках.
  ru: Проверьте, как нужно дать ответ — в долях единицы или в процентах.
power-of-ten:
  en: Check the units and the powers of ten.
  uk: Перевірте одиниці вимірювання та порядок величини.
  ru: Проверьте единицы измерения и порядок величины.
radius-diameter:
  en: Check where the radius is needed and where the diameter.
  uk: Перевірте, чи не переплутано радіус і діаметр.
  ru: Проверьте, не перепутаны ли радиус и диаметр.
gauge-absolute:
  en: Check which pressures are gauge and which are absolute.
  uk: Перевірте, чи не переплутано надлишковий і абсолютний тиск.
  ru: Проверьте, не перепутаны ли избыточное и абсолютное давление.
degrees-radians:
  en: Check degrees and radians, in the working and in your calculator’s mode.
  uk: Перевірте, чи не переплутано градуси й радіани, зокрема в режимі калькулятора.
  ru: Проверьте, не перепутаны ли градусы и радианы, в том числе в режиме калькулятора.
impossible:
  en: This quantity cannot have such a value.
  uk: Ця величина не може мати такого значення.
  ru: Эта величина не может иметь такого значения.

# What was left out. {names} are one or more of `named`, joined by `and`.
named: {en: "the {name}", uk: "«{name}»", ru: "«{name}»"}
and: {en: "{first} and {last}", uk: "{first} та {last}", ru: "{first} и {last}"}
left-out-quantity:
  en: "It looks as if you left out {names}."
  uk: "Схоже, не враховано величину {names}."
  ru: "Похоже, не учтена величина {names}."
left-out-term:
  en: "It looks as if you left out the term with {names}."
  uk: "Схоже, пропущено доданок, що містить величину {names}."
  ru: "Похоже, пропущено слагаемое, содержащее величину {names}."
left-out-term-of-many:
  en: "It looks as if you left out the term with {names}."
  uk: "Схоже, пропущено доданок, що містить величини {names}."
  ru: "Похоже, пропущено слагаемое, содержащее величины {names}."
left-out-sin:
  en: "It looks as if you left out a sine. Check how you used {names}."
  uk: "Схоже, у формулі пропущено синус. Перевірте, як враховано величину {names}."
  ru: "Похоже, в формуле пропущен синус. Проверьте, как учтена величина {names}."
left-out-cos:
  en: "It looks as if you left out a cosine. Check how you used {names}."
  uk: "Схоже, у формулі пропущено косинус. Перевірте, як враховано величину {names}."
  ru: "Похоже, в формуле пропущен косинус. Проверьте, как учтена величина {names}."
left-out-tan:
  en: "It looks as if you left out a tangent. Check how you used {names}."
  uk: "Схоже, у формулі пропущено тангенс. Перевірте, як враховано величину {names}."
  ru: "Похоже, в формуле пропущен тангенс. Проверьте, как учтена величина {names}."
left-out-number-term:
  en: It looks as if you left out a term that is a plain number, such as a one in brackets.
  uk: Схоже, пропущено числовий доданок, наприклад одиницю в дужках.
  ru: Похоже, пропущено числовое слагаемое, например единица в скобках.
left-out-number-factor:
  en: It looks as if a formula has lost a numerical coefficient.
  uk: Схоже, у формулі загублено числовий коефіцієнт.
  ru: Похоже, в формуле потерян числовой коэффициент.

other-key:
  en: "The answers to {parts} match the key of variant {variant}."
  uk: "Відповіді в пунктах {parts} збігаються з відповідями до варіанта {variant}."
  ru: "Ответы в пунктах {parts} совпадают с ответами к варианту {variant}."

no-part:
  en: "variant {variant} has no part '{part}'. Its parts are {parts}."
  uk: "у варіанті {variant} немає пункту «{part}». Його пункти: {parts}."
  ru: "в варианте {variant} нет пункта «{part}». Его пункты: {parts}."
not-a-part:
  en: "'{text}' is not a part. Write the problem's number and a Latin letter, like 2b."
  uk: "«{text}» не є позначенням пункту. Напишіть номер задачі й латинську літеру, наприклад 2b."
  ru: "«{text}» не является обозначением пункта. Напишите номер задачи и латинскую букву, например 2b."
two-parts:
  en: "'{text}' could be part {one} or {other}. Type the Latin letter that the ticket prints."
  uk: "«{text}» може означати пункт {one} або {other}. Введіть латинську літеру, надруковану в білеті."
  ru: "«{text}» может означать пункт {one} или {other}. Введите латинскую букву, напечатанную в билете."
answered-twice:
  en: "part {part} is answered twice. Keep one answer."
  uk: "на пункт {part} дано дві відповіді. Залиште одну."
  ru: "на пункт {part} дано два ответа. Оставьте один."
example:
  en: '1a=12.5 or "1a=12.5 kPa"'
  uk: '1a=12,5 або "1a=12,5 кПа"'
  ru: '1a=12,5 или "1a=12,5 кПа"'
kind-of-student: {en: kind of student, uk: тип студента, ru: тип студента}
