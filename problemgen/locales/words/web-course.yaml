menu-classes: {en: Classes, uk: Групи, ru: Группы}
menu-problems: {en: My problems, uk: Мої задачі, ru: Мои задачи}
settings: {en: Settings, uk: Налаштування, ru: Настройки}

# problemgen start
open:
  en: "This address signs you in, once and only on this computer: {link}"
  uk: "Адреса для входу (діє один раз і лише на цьому комп’ютері): {link}"
  ru: "Адрес для входа (действует один раз и только на этом компьютере): {link}"
running:
  en: "The course is kept in {folder}\nLeave this window open while you or your students work. To stop, close it."
  uk: "Курс зберігається в {folder}\nНе закривайте це вікно, доки ви або студенти працюєте. Щоб зупинити програму, закрийте його."
  ru: "Курс хранится в {folder}\nНе закрывайте это окно, пока вы или студенты работаете. Чтобы остановить программу, закройте его."
already-running:
  en: problemgen is already running, in another window.
  uk: problemgen уже працює в іншому вікні.
  ru: problemgen уже работает в другом окне.
other-port:
  en: "another program has taken port {earlier}, so the address now ends in :{port}. Links that students already have need the same change."
  uk: "порт {earlier} зайняла інша програма, тому адреса тепер закінчується на :{port}. Так само треба змінити посилання, які вже мають студенти."
  ru: "порт {earlier} заняла другая программа, поэтому адрес теперь оканчивается на :{port}. Так же нужно изменить ссылки, которые уже есть у студентов."
address-gone:
  en: "this computer is no longer at {address}, so the class cannot open their links. Join that network, or let the class in again under Settings."
  uk: "цей комп’ютер уже не має адреси {address}, тому посилання студентів не відкриються. Під’єднайтеся до тієї мережі або знову відкрийте доступ у налаштуваннях."
  ru: "у этого компьютера больше нет адреса {address}, поэтому ссылки студентов не откроются. Подключитесь к той сети или снова откройте доступ в настройках."
cannot-share:
  en: "the class cannot be let in ({cause}). Close any other web server on this computer, and try again."
  uk: "не вдалося відкрити доступ ({cause}). Закрийте інші вебсервери на цьому комп’ютері й повторіть спробу."
  ru: "не удалось открыть доступ ({cause}). Закройте другие веб-серверы на этом компьютере и повторите попытку."

# Settings
network: {en: The class on your network, uk: Доступ для студентів, ru: Доступ для студентов}
private:
  en: Only this computer can open the course. Let the class in, and phones on the same Wi-Fi can open practice and their links. If the firewall asks, allow it.
  uk: Зараз курс відкривається лише на цьому комп’ютері. Відкрийте доступ, і з телефонів у тій самій мережі Wi-Fi можна буде тренуватися й відкривати особисті посилання. Якщо брандмауер запитає дозволу, надайте його.
  ru: Сейчас курс открывается только на этом компьютере. Откройте доступ, и с телефонов в той же сети Wi-Fi можно будет тренироваться и открывать личные ссылки. Если брандмауэр запросит разрешение, дайте его.
address: {en: Network, uk: Мережа, ru: Сеть}
share: {en: Let the class in, uk: Відкрити доступ, ru: Открыть доступ}
shared: {en: "The class can open the course at", uk: "Студенти можуть відкрити курс за адресою", ru: "Студенты могут открыть курс по адресу"}
shared-help:
  en: It works while this computer is on and keeps its address. The connection is not encrypted. Teachers' pages need a password from any other device.
  uk: Доступ діє, доки цей комп’ютер увімкнено і його адреса не змінилася. З’єднання не зашифроване. Сторінки викладача з інших пристроїв відкриваються лише з паролем.
  ru: Доступ действует, пока этот компьютер включён и его адрес не изменился. Соединение не зашифровано. Страницы преподавателя с других устройств открываются только с паролем.
stop-sharing: {en: Shut the network out, uk: Закрити доступ, ru: Закрыть доступ}
no-network:
  en: This computer is on no network. Join the classroom's Wi-Fi, and open this page again.
  uk: Цей комп’ютер не під’єднано до мережі. Під’єднайтеся до Wi-Fi в аудиторії й відкрийте цю сторінку знову.
  ru: Этот компьютер не подключён к сети. Подключитесь к Wi-Fi в аудитории и откройте эту страницу снова.
backup: {en: Backup, uk: Резервна копія, ru: Резервная копия}
backup-help:
  en: One file holds the whole course, with the keys, names and personal links. Keep it private.
  uk: Один файл містить увесь курс, зокрема відповіді, прізвища й особисті посилання. Не передавайте його стороннім.
  ru: Один файл содержит весь курс, включая ответы, фамилии и личные ссылки. Не передавайте его посторонним.
back-up: {en: Download a backup, uk: Зберегти копію, ru: Сохранить копию}
backup-file: {en: Restore from a backup, uk: Відновлення з копії, ru: Восстановление из копии}
sure:
  en: Replace the course with this backup. What is here now is saved first.
  uk: Замінити курс цією копією. Його теперішній стан буде спочатку збережено.
  ru: Заменить курс этой копией. Его нынешнее состояние будет сначала сохранено.
restore: {en: Restore, uk: Відновити, ru: Восстановить}
choose-backup:
  en: choose the backup file, and tick the box under it.
  uk: оберіть файл копії й поставте позначку під ним.
  ru: выберите файл копии и поставьте отметку под ним.
not-a-backup:
  en: this is not a backup of problemgen, or it is damaged. Nothing was changed.
  uk: це не резервна копія problemgen, або її пошкоджено. Нічого не змінено.
  ru: это не резервная копия problemgen, либо она повреждена. Ничего не изменено.
restored:
  en: "The course is restored. Its earlier state is saved in {folder}."
  uk: "Курс відновлено. Його попередній стан збережено в {folder}."
  ru: "Курс восстановлен. Его прежнее состояние сохранено в {folder}."
passwords: {en: Passwords, uk: Паролі, ru: Пароли}
passwords-help:
  en: With a name and a password you can sign in from another device, such as your phone. Every teacher sees the whole course. Giving an existing name a new password signs that teacher out.
  uk: З іменем і паролем можна ввійти з іншого пристрою, наприклад із телефона. Кожен викладач бачить увесь курс. Новий пароль для наявного імені завершує всі сеанси цього викладача.
  ru: С именем и паролем можно войти с другого устройства, например с телефона. Каждый преподаватель видит весь курс. Новый пароль для существующего имени завершает все сеансы этого преподавателя.
teachers: {en: "Teachers: {names}", uk: "Викладачі: {names}", ru: "Преподаватели: {names}"}
set-password: {en: Set my password, uk: Задати свій пароль, ru: Задать свой пароль}
invite: {en: Invite a colleague, uk: Запросити колегу, ru: Пригласить коллегу}
invitation:
  en: "This link sets one password, within a day:"
  uk: "За цим посиланням протягом доби можна один раз задати пароль:"
  ru: "По этой ссылке в течение суток можно один раз задать пароль:"
start-again:
  en: To sign in, start problemgen again on the teacher's computer. The address that it opens works once.
  uk: Щоб увійти, запустіть problemgen на комп’ютері викладача ще раз. Адреса, яку він відкриває, діє один раз.
  ru: Чтобы войти, запустите problemgen на компьютере преподавателя ещё раз. Адрес, который он открывает, действует один раз.
