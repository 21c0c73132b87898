# What `serve` says in the terminal.
started:
  en: "Practice: {address}/\nTeachers: {address}/teacher\nThe course is kept in {place}"
  uk: "Тренування: {address}/\nВикладачам: {address}/teacher\nДані курсу зберігаються в {place}"
  ru: "Тренировка: {address}/\nПреподавателям: {address}/teacher\nДанные курса хранятся в {place}"
first-link:
  en: "Choose the teacher's password at this link, which works once:\n  {link}"
  uk: "Задайте пароль викладача за цим одноразовим посиланням:\n  {link}"
  ru: "Задайте пароль преподавателя по этой одноразовой ссылке:\n  {link}"
link:
  en: "This link works once, within a day:\n  {link}"
  uk: "Це посилання одноразове й діє одну добу:\n  {link}"
  ru: "Эта ссылка одноразовая и действует одни сутки:\n  {link}"
unencrypted:
  en: Passwords and links cross the network unencrypted. Outside a classroom, put a TLS proxy in front.
  uk: Паролі й посилання передаються мережею без шифрування. Для роботи поза аудиторією потрібен проксі-сервер із TLS.
  ru: Пароли и ссылки передаются по сети без шифрования. Для работы вне аудитории нужен прокси-сервер с TLS.
how-to-stop:
  en: Press Ctrl-C to stop.
  uk: Щоб зупинити сервер, натисніть Ctrl-C.
  ru: Чтобы остановить сервер, нажмите Ctrl-C.
copied:
  en: "Copied the course to {file}. To restore it, put it in an empty data folder as {name}."
  uk: "Курс скопійовано у {file}. Щоб відновити його, покладіть цей файл у порожню папку даних під назвою {name}."
  ru: "Курс скопирован в {file}. Чтобы восстановить его, положите этот файл в пустую папку данных под именем {name}."

no-course:
  en: there is no course here. Name the server's folder with --data.
  uk: тут немає курсу. Укажіть папку сервера в параметрі --data.
  ru: здесь нет курса. Укажите папку сервера в параметре --data.
no-folder:
  en: "the data folder cannot be made ({cause}). Choose another with --data."
  uk: "не вдалося створити папку даних ({cause}). Укажіть іншу в параметрі --data."
  ru: "не удалось создать папку данных ({cause}). Укажите другую в параметре --data."
no-port:
  en: "the server cannot listen here ({cause}). Choose another --port or --host."
  uk: "сервер не може приймати з’єднання за цією адресою ({cause}). Укажіть інший --port або --host."
  ru: "сервер не может принимать соединения по этому адресу ({cause}). Укажите другой --port или --host."
bad-url:
  en: write it like https://hydraulics.example.edu, with no path after it.
  uk: запишіть адресу у вигляді https://hydraulics.example.edu, без шляху після неї.
  ru: запишите адрес в виде https://hydraulics.example.edu, без пути после него.

newer-database:
  en: a newer problemgen wrote this database. Upgrade problemgen, or restore an earlier backup.
  uk: цю базу даних записала новіша версія problemgen. Оновіть problemgen або відновіть давнішу резервну копію.
  ru: эту базу данных записала более новая версия problemgen. Обновите problemgen или восстановите прежнюю резервную копию.
no-sqlite:
  en: "the database cannot be opened ({cause}). Check the folder, or restore a backup."
  uk: "не вдалося відкрити базу даних ({cause}). Перевірте папку або відновіть резервну копію."
  ru: "не удалось открыть базу данных ({cause}). Проверьте папку или восстановите резервную копию."
no-postgresql:
  en: "the database cannot be opened ({cause}). Check the URL and the server."
  uk: "не вдалося відкрити базу даних ({cause}). Перевірте адресу та сервер."
  ru: "не удалось открыть базу данных ({cause}). Проверьте адрес и сервер."
not-a-url:
  en: this is not a database URL. Write it like postgresql://user:password@host/database.
  uk: це не адреса бази даних. Запишіть її у вигляді postgresql://user:password@host/database.
  ru: это не адрес базы данных. Запишите его в виде postgresql://user:password@host/database.
only-postgresql:
  en: only PostgreSQL can take the place of the data folder. Write it like postgresql://user:password@host/database.
  uk: замінити папку даних може лише PostgreSQL. Запишіть адресу у вигляді postgresql://user:password@host/database.
  ru: заменить папку данных может только PostgreSQL. Запишите адрес в виде postgresql://user:password@host/database.
no-driver:
  en: 'its driver is missing. Run: pip install "psycopg[binary]"'
  uk: 'не встановлено драйвер. Виконайте: pip install "psycopg[binary]"'
  ru: 'не установлен драйвер. Выполните: pip install "psycopg[binary]"'
pg-dump:
  en: back up a PostgreSQL database with pg_dump.
  uk: резервну копію бази PostgreSQL створюйте програмою pg_dump.
  ru: резервную копию базы PostgreSQL создавайте программой pg_dump.
backup-exists:
  en: this file exists. Choose a new name for the backup.
  uk: такий файл уже є. Виберіть для резервної копії нову назву.
  ru: такой файл уже есть. Выберите для резервной копии новое имя.
no-backup:
  en: "the backup cannot be written ({cause}). Choose another place."
  uk: "не вдалося записати резервну копію ({cause}). Виберіть інше місце."
  ru: "не удалось записать резервную копию ({cause}). Выберите другое место."
