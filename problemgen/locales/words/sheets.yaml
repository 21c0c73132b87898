cell: {en: "{source}, cell {address}", uk: "{source}, клітинка {address}", ru: "{source}, ячейка {address}"}
row: {en: "{source}, row {number}", uk: "{source}, рядок {number}", ru: "{source}, строка {number}"}
column: {en: "{source}, column {letters}", uk: "{source}, стовпець {letters}", ru: "{source}, столбец {letters}"}
worksheet: {en: "{name}, sheet '{title}'", uk: "{name}, аркуш '{title}'", ru: "{name}, лист '{title}'"}

# Why a row is no part of a table. Each name after `why-` is a `Reason`.
why-title: {en: above the table, uk: над таблицею, ru: над таблицей}
why-column-numbers: {en: column numbers, uk: номери стовпців, ru: номера столбцов}
why-subheading: {en: a subheading, uk: підзаголовок, ru: подзаголовок}
why-footer: {en: below the table, uk: під таблицею, ru: под таблицей}
why-hidden: {en: a hidden row, uk: прихований рядок, ru: скрытая строка}
why-struck: {en: struck out, uk: закреслено, ru: зачёркнуто}
