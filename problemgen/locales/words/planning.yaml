# Faults found while an ask is planned. {case} is `when` below, or nothing.
when: {en: " when {settings}", uk: " за умови {settings}", ru: " при условии {settings}"}
setting: {en: "{name} is {option}", uk: "{name} = {option}", ru: "{name} = {option}"}
and: {en: " and ", uk: " і ", ru: " и "}
too-many-cases:
  en: "the asks and the choices that `when` tests combine in more ways than the limit of {limit}. Split the template."
  uk: "запитання та вибори, які перевіряє `when`, дають понад {limit} сполучень. Поділіть шаблон на кілька."
  ru: "вопросы и выборы, которые проверяет `when`, дают более {limit} сочетаний. Разделите шаблон на несколько."
undetermined:
  en: "nothing determines {names}{case}. Add a `draw`, a `lookup` or an equation."
  uk: "ніщо не визначає {names}{case}. Додайте `draw`, `lookup` або рівняння."
  ru: "ничто не определяет {names}{case}. Добавьте `draw`, `lookup` или уравнение."
equation-left-over:
  en: "everything in '{key}' is already drawn or determined{case}. Remove the `draw` of the quantity that it should find."
  uk: "усі величини в «{key}» уже задано або визначено{case}. Приберіть `draw` у величини, яку має давати це рівняння."
  ru: "все величины в «{key}» уже заданы или определены{case}. Уберите `draw` у величины, которую должно давать это уравнение."
equation-follows:
  en: "the equation '{key}' follows from those before it{case}, so there is one too many. Remove it, or move it to `implied`."
  uk: "рівняння «{key}» випливає з попередніх{case}, тож воно зайве. Приберіть його або перенесіть до `implied`."
  ru: "уравнение «{key}» следует из предыдущих{case}, поэтому оно лишнее. Уберите его или перенесите в `implied`."
under-determined:
  en: "the ask '{ask}' is under-determined{case}: its givens do not lead to {names}. For each drawn quantity that it finds or hides, put a computed one under `give`."
  uk: "запитанню «{ask}» бракує даних{case}: з них не можна знайти {names}. Замість кожної вихідної величини, яку воно шукає або приховує, задайте в `give` одну обчислювану."
  ru: "вопросу «{ask}» не хватает данных{case}: из них нельзя найти {names}. Вместо каждой исходной величины, которую он ищет или скрывает, задайте в `give` одну вычисляемую."
over-determined:
  en: "the ask '{ask}' is over-determined{case}: '{name}' is left over. Give one quantity fewer, or put a drawn one under `hide`."
  uk: "у запитанні «{ask}» забагато даних{case}: «{name}» не використано. Задайте на одну величину менше або приховайте одну з вихідних у `hide`."
  ru: "в вопросе «{ask}» избыток данных{case}: «{name}» не используется. Задайте на одну величину меньше или скройте одну из исходных в `hide`."
sweep-leads-nowhere:
  en: "varying {vary} does not lead to {names}{case}. Check `without` and `show`."
  uk: "змінюючи {vary}, не можна знайти {names}{case}. Перевірте `without` і `show`."
  ru: "изменяя {vary}, нельзя найти {names}{case}. Проверьте `without` и `show`."
needs-number: {en: this quantity needs a finite number., uk: для цієї величини потрібне скінченне число., ru: для этой величины нужно конечное число.}
quantity-of: {en: "quantity in '{template}' called", uk: "у шаблоні «{template}» величина", ru: "в шаблоне «{template}» величина"}
ask-of: {en: "ask of '{template}' called", uk: "у шаблоні «{template}» запитання", ru: "в шаблоне «{template}» вопрос"}
