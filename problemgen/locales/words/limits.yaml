# The limits of a variant. Each is a rule, and follows a colon.
one-root: {en: "{name} has exactly one valid root", uk: "{name} має рівно один допустимий корінь", ru: "{name} имеет ровно один допустимый корень"}
in-table: {en: "{name} is within its table", uk: "{name} не виходить за межі своєї таблиці", ru: "{name} не выходит за пределы своей таблицы"}
finite: {en: "{name} has a real, finite value", uk: "{name} має дійсне скінченне значення", ru: "{name} имеет действительное конечное значение"}
can-be-met: {en: "the equation '{name}' can be met", uk: "рівняння «{name}» має розв’язок", ru: "уравнение «{name}» имеет решение"}
within: {en: "{name} is within {range}", uk: "{name} лежить у межах {range}", ru: "{name} лежит в пределах {range}"}
not-negative: {en: "{name} is not negative", uk: "значення {name} невід’ємне", ru: "значение {name} неотрицательно"}
