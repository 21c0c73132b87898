# The forms of paper, and what a bank says of them.
look: {en: look, uk: вигляд білета, ru: вид билета}
letters: {en: kind of letters, uk: вид літер, ru: вид букв}
find-list:
  en: "`find` must list the quantities to ask for, each once, such as `find: [Q]`."
  uk: "У `find` потрібно перелічити шукані величини, кожну один раз, наприклад `find: [Q]`."
  ru: "В `find` нужно перечислить искомые величины, каждую один раз, например `find: [Q]`."
find-given:
  en: "'{name}' cannot be asked for, because the ask '{ask}' gives it."
  uk: "Величина «{name}» не може бути шуканою, бо в запитанні «{ask}» її задано."
  ru: "Величина «{name}» не может быть искомой, так как в вопросе «{ask}» она задана."
find-misfit:
  en: "The ask '{ask}' cannot be set with only {names} to find: in some variants the answer would not exist, or not need the givens."
  uk: "Запитання «{ask}» не можна звести до пошуку {names}: у частині варіантів відповіді не буде або вона не залежатиме від заданого."
  ru: "Вопрос «{ask}» нельзя свести к поиску {names}: в части вариантов ответа не будет или он не будет зависеть от заданного."
usual-finds:
  en: "Choose another `ask` or `find`. The template’s asks find: {offers}."
  uk: "Виберіть інші `ask` чи `find`. Шукані величини в запитаннях шаблону: {offers}."
  ru: "Выберите другие `ask` или `find`. Искомые величины в вопросах шаблона: {offers}."
not-drawn:
  en: "'{name}' cannot be a distractor, because it is not a drawn number. Choose from: {names}."
  uk: "«{name}» не може бути зайвим даним, бо це не число, що вибирається з діапазону. Виберіть із: {names}."
  ru: "«{name}» не может быть лишним данным, так как это не число, выбираемое из диапазона. Выберите из: {names}."
unspoken-choice:
  en: "The variants differ in '{name}' ({options}), and your text does not say which one a student has. Write {{{{ {name} }}}} in the text, or keep one option with `draw: {{{name}: [{first}]}}`."
  uk: "Варіанти відрізняються значенням «{name}» ({options}), а ваш текст про це не говорить. Впишіть у текст {{{{ {name} }}}} або залиште одне значення: `draw: {{{name}: [{first}]}}`."
  ru: "Варианты различаются значением «{name}» ({options}), а ваш текст об этом не говорит. Впишите в текст {{{{ {name} }}}} или оставьте одно значение: `draw: {{{name}: [{first}]}}`."
no-booklet:
  en: This layout is for the booklet, which is not being written. Add --booklet.
  uk: Цей макет призначено для збірника завдань, а його не замовлено. Додайте --booklet.
  ru: Этот макет предназначен для сборника заданий, а он не заказан. Добавьте --booklet.
layout-not-duplex:
  en: This layout replaces the sheets whole and does not use the value `duplex`, so --duplex would have no effect. Extend the shipped sheets, or start each ticket on an odd page when `duplex` is true.
  uk: Цей макет повністю замінює білети й не використовує значення `duplex`, тому --duplex не подіє. Успадкуйте стандартний макет білетів або, коли задано `duplex`, починайте кожен білет з непарної сторінки.
  ru: Этот макет полностью заменяет билеты и не использует значение `duplex`, поэтому --duplex не подействует. Унаследуйте стандартный макет билетов или, когда задано `duplex`, начинайте каждый билет с нечётной страницы.
pages-one: {en: "A ticket has {count} page.", uk: "Білет займає {count} сторінку.", ru: "Билет занимает {count} страницу."}
pages-few: {en: "A ticket has {count} pages.", uk: "Білет займає {count} сторінки.", ru: "Билет занимает {count} страницы."}
pages-many: {en: "A ticket has {count} pages.", uk: "Білет займає {count} сторінок.", ru: "Билет занимает {count} страниц."}
pages-other: {en: "A ticket has {count} pages.", uk: "Білет займає {count} сторінки.", ru: "Билет занимает {count} страницы."}
two-to-a-sheet:
  en: A ticket has half a page. Cut each sheet along the line.
  uk: Білет займає пів сторінки. Розріжте кожен аркуш по лінії.
  ru: Билет занимает полстраницы. Разрежьте каждый лист по линии.
too-long:
  en: "These tickets have their own pages, since they or their neighbours do not fit on half of one: {variants}."
  uk: "Ці білети надруковано на окремих сторінках, бо вони або сусідні з ними не вміщуються на половині: {variants}."
  ru: "Эти билеты напечатаны на отдельных страницах, так как они или соседние с ними не помещаются на половине: {variants}."
use-duplex:
  en: To print on both sides, add --duplex, or a ticket will start on the back of another.
  uk: Для двобічного друку додайте --duplex, інакше білет почнеться на звороті попереднього.
  ru: Для двусторонней печати добавьте --duplex, иначе билет начнётся на обороте предыдущего.
is-duplex:
  en: Blank pages are added, so that each ticket starts on a new sheet when printed on both sides.
  uk: Додано порожні сторінки, щоб за двобічного друку кожен білет починався з нового аркуша.
  ru: Добавлены пустые страницы, чтобы при двусторонней печати каждый билет начинался с нового листа.
booklet:
  en: "booklet.{kind} has all the variants, and can be handed out in place of the tickets."
  uk: "Збірник booklet.{kind} містить усі варіанти; його можна роздати замість білетів."
  ru: "Сборник booklet.{kind} содержит все варианты; его можно раздать вместо билетов."
several-forms:
  en: "The booklet states these problems more than once, because their variants could not all share one text and figure: {numbers}."
  uk: "Ці задачі наведено у збірнику кілька разів, бо їхні варіанти не вдалося звести до однієї умови з одним рисунком: {numbers}."
  ru: "Эти задачи приведены в сборнике несколько раз, так как их варианты не удалось свести к одному условию с одним рисунком: {numbers}."
not-alike:
  en: "The tickets were not drawn for a booklet, and stay as they are, so it states these problems more than once: {numbers}. For one statement each, build with --booklet into another folder."
  uk: "Білети створено не для збірника, і їх не змінено, тому ці задачі наведено в ньому кілька разів: {numbers}. Щоб кожна мала одну умову, створіть білети з --booklet в іншій папці."
  ru: "Билеты созданы не для сборника и остались прежними, поэтому эти задачи приведены в нём несколько раз: {numbers}. Чтобы у каждой было одно условие, создайте билеты с --booklet в другой папке."
slips-without-unit:
  en: "the slips print the units and students write none, so the bank's `without-unit` rule would cost everybody points. Take it out of the bank, and amend the exam from that bank."
  uk: "на бланках одиниці вже надруковано, і студенти їх не пишуть, тож через правило банку `without-unit` бали втратять усі. Приберіть його з банку та внесіть поправку за цим банком."
  ru: "на бланках единицы уже напечатаны, и студенты их не пишут, поэтому из-за правила банка `without-unit` баллы потеряют все. Уберите его из банка и внесите поправку по этому банку."
# A regular expression that finds an order to draw in a problem's text.
drawing-orders:
  en: \b(Sketch|Draw|Plot)\b
  uk: \b(Побудувати|Побудуйте|Накреслити)\b
  ru: \b(Построить|Постройте|Начертить)\b
