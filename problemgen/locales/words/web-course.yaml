menu-classes: {en: Classes, uk: Групи, ru: Группы}
menu-problems: {en: My problems, uk: Мої задачі, ru: Мои задачи}
settings: {en: Settings, uk: Налаштування, ru: Настройки}
