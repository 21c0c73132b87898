# Explanations in a solution, and the faults of a template's `explain` and `assume`.
here: {en: Here, uk: Тут, ru: Здесь}
then: {en: Then, uk: Тоді, ru: Тогда}
check: {en: "Check of the assumption:", uk: "Перевірка припущення:", ru: "Проверка допущения:"}
so: {en: So, uk: "Отже,", ru: "Следовательно,"}
does-not-hold:
  en: With these data the assumption does not hold.
  uk: За цих даних припущення не виконується.
  ru: При этих данных допущение не выполняется.

equation: {en: equation, uk: рівняння, ru: уравнение}
phrase: {en: phrase in the glossary, uk: фраза глосарія, ru: фраза глоссария}
full-law: {en: full law in the glossary, uk: повний запис закону, ru: полная запись закона}
name-in-law: {en: name in the law, uk: позначення в законі, ru: обозначение в законе}
needs-law:
  en: An explanation needs `say` or `law`, and `where` and `sections` go with a `law`.
  uk: Поясненню потрібне `say` або `law`, а `where` і `sections` вживають лише разом із `law`.
  ru: Пояснению нужно `say` или `law`, а `where` и `sections` употребляют только вместе с `law`.
no-otherwise:
  en: "`where` takes no `otherwise`, since every case that holds applies. Write its condition out."
  uk: У `where` не буває `otherwise`, бо діють усі випадки, умови яких виконано. Запишіть умову явно.
  ru: В `where` не бывает `otherwise`, так как действуют все случаи, условия которых выполнены. Запишите условие явно.
lookup-in-law:
  en: A law in full cannot read a table. Give the value a name, and say what it is under `where`.
  uk: Повний запис закону не може звертатися до таблиці. Позначте це значення й задайте його у `where`.
  ru: Полная запись закона не может обращаться к таблице. Обозначьте это значение и задайте его в `where`.
left-over:
  en: "These names of the law neither cancel nor have a value in the problem: {names}. Say under `where` what they are."
  uk: "Ці позначення закону не скорочуються й не мають значення в задачі: {names}. Задайте їх у `where`."
  ru: "Эти обозначения закона не сокращаются и не имеют значения в задаче: {names}. Задайте их в `where`."
disagrees:
  en: "With its terms put in, the law is `{law}`, which disagrees with the equation '{key}' in the ask '{ask}'."
  uk: "Після підстановки закон має вигляд `{law}`, а це суперечить рівнянню «{key}» у запитанні «{ask}»."
  ru: "После подстановки закон имеет вид `{law}`, а это противоречит уравнению «{key}» в вопросе «{ask}»."
another-equation:
  en: "With its terms put in, the law is `{law}`, which is true without the equation '{key}', and so does not explain it."
  uk: "Після підстановки закон має вигляд `{law}`. Це правильно й без рівняння «{key}», тож не пояснює його."
  ru: "После подстановки закон имеет вид `{law}`. Это верно и без уравнения «{key}», а значит, не объясняет его."
same-symbol:
  en: "The law's '{name}' has the symbol of the quantity '{other}', and another value. Rename its `sections`, or the quantity's `symbol`."
  uk: "У законі «{name}» має те саме позначення, що й величина «{other}», але інше значення. Змініть `sections` або `symbol` величини."
  ru: "В законе «{name}» имеет то же обозначение, что и величина «{other}», но другое значение. Измените `sections` или `symbol` величины."
never-printed:
  en: No solution prints this explanation. Check its `before` and `when`.
  uk: Це пояснення не потрапляє до жодного розв’язання. Перевірте його `before` і `when`.
  ru: Это пояснение не попадает ни в одно решение. Проверьте его `before` и `when`.
never-checked:
  en: No solution can check this assumption, since the sheet does not give all that it needs.
  uk: Це припущення не перевіряється в жодному розв’язанні, бо в умові бракує потрібних для цього даних.
  ru: Это допущение не проверяется ни в одном решении, так как в условии не хватает нужных для этого данных.
