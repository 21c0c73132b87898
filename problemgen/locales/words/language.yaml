part-letters: {en: abcdefghijklmnopqrstuvwxyz, uk: абвгдежиклмнпрстуфхцшщюя, ru: абвгдежиклмнпрстуфхцшщэюя}
date: {en: yyyy-MM-dd, uk: dd.MM.yyyy, ru: dd.MM.yyyy}  # a CLDR pattern
full-name: {en: "{first} {last}", uk: "{last} {first}", ru: "{last} {first}"}
faker-locale: {en: en_GB, uk: uk_UA, ru: ru_RU}
tex-name: {en: english, uk: ukrainian, ru: russian}  # as LaTeX's babel package calls it
function-tan: {en: tan, uk: tg, ru: tg}
function-asin: {en: arcsin, uk: arcsin, ru: arcsin}
function-acos: {en: arccos, uk: arccos, ru: arccos}
function-atan: {en: arctan, uk: arctg, ru: arctg}
