# What is wrong with a variant made from a teacher's givens. {amount} is such as "rod diameter d = 100 mm".
no-ask:
  en: "no ask of '{template}' is set with these givens. Check the columns, and the bank's `ask`."
  uk: "з цими даними не можна поставити жодного запитання шаблону «{template}». Перевірте стовпці та `ask` у банку."
  ru: "с этими данными нельзя поставить ни один вопрос шаблона «{template}». Проверьте столбцы и `ask` в банке."
within: {en: "{amount}, but it must be within {range}", uk: "{amount}, а має бути в межах {range}", ru: "{amount}, а должно быть в пределах {range}"}
not-negative: {en: "{amount}, but it cannot be negative", uk: "{amount}, а ця величина не буває від’ємною", ru: "{amount}, а эта величина не бывает отрицательной"}
in-table:
  en: "{quantity} is not within its table ({amounts})"
  uk: "у довідковій таблиці немає значення величини «{quantity}» ({amounts})"
  ru: "в справочной таблице нет значения величины «{quantity}» ({amounts})"
one-root:
  en: "{quantity} has no value that fits, or has several ({amounts})"
  uk: "величина «{quantity}» не має придатного значення або має їх кілька ({amounts})"
  ru: "величина «{quantity}» не имеет подходящего значения или имеет их несколько ({amounts})"
no-value:
  en: "{quantity} has no value that fits ({amounts})"
  uk: "величина «{quantity}» не має придатного значення ({amounts})"
  ru: "величина «{quantity}» не имеет подходящего значения ({amounts})"
must: {en: "{left}, but it must be {than} {right}", uk: "{left}, а має бути {than} {right}", ru: "{left}, а должно быть {than} {right}"}
usually: {en: "{left}, but it is usually {than} {right}", uk: "{left}, а зазвичай буває {than} {right}", ru: "{left}, а обычно бывает {than} {right}"}
less: {en: less than, uk: "менше, ніж", ru: "меньше, чем"}
at-most: {en: no more than, uk: "не більше, ніж", ru: "не больше, чем"}
greater: {en: more than, uk: "більше, ніж", ru: "больше, чем"}
at-least: {en: no less than, uk: "не менше, ніж", ru: "не меньше, чем"}
needs: {en: "{amounts}, but the problem needs {condition}", uk: "{amounts}, а має виконуватися {condition}", ru: "{amounts}, а должно выполняться {condition}"}
usual: {en: "{amounts}, but usually {condition}", uk: "{amounts}, а зазвичай {condition}", ru: "{amounts}, а обычно {condition}"}
unlike-computed:
  en: "{amount}, but the other givens make it {usual}"
  uk: "{amount}, а з решти даних випливає {usual}"
  ru: "{amount}, а из остальных данных следует {usual}"
unlike-reference:
  en: "{amount}, but the nearest that the ticket can name has {usual} ({case})"
  uk: "{amount}, а найближче з того, що можна назвати в білеті, має {usual} ({case})"
  ru: "{amount}, а ближайшее из того, что можно назвать в билете, имеет {usual} ({case})"
unlike-fixed:
  en: "{amount}, but the problem is written for {usual}"
  uk: "{amount}, а умову складено для значення {usual}"
  ru: "{amount}, а условие составлено для значения {usual}"
