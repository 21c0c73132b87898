# The coefficients refer to the outlet's exit section, and hold for Re above 100 000.
format: 1
title: {en: Coefficients of orifices and nozzles, uk: Коефіцієнти витікання для отворів і насадків, ru: Коэффициенты истечения для отверстий и насадков}
source:
  en: Hydraulics and drives (textbook), table of outlets
  uk: Підручник з гідравліки та гідроприводу, таблиця насадків
  ru: Учебник по гидравлике и гидроприводу, таблица насадков
columns:
  phi: {is: velocity-coefficient}
  eps: {is: contraction-coefficient}
  mu: {is: discharge-coefficient}

rows:
  orifice:
    name: {en: a sharp-edged orifice, uk: отвір у тонкій стінці, ru: отверстие в тонкой стенке}
    acc: {uk: отвір у тонкій стінці, ru: отверстие в тонкой стенке}
    phi: 0.97
    eps: 0.64
    mu: 0.62
  external-cylinder:
    name: {en: an external cylindrical nozzle, uk: зовнішній циліндричний насадок, ru: внешний цилиндрический насадок}
    acc: {uk: зовнішній циліндричний насадок, ru: внешний цилиндрический насадок}
    phi: 0.82
    eps: 1
    mu: 0.82
  internal-cylinder:
    name: {en: an internal cylindrical nozzle, uk: внутрішній циліндричний насадок, ru: внутренний цилиндрический насадок}
    acc: {uk: внутрішній циліндричний насадок, ru: внутренний цилиндрический насадок}
    source:
      en: Yevsieieva et al., Engineering problems in hydraulics (2025), table 3.1
      uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 3.1
      ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 3.1
    phi: 0.71
    eps: 1
    mu: 0.71
  converging:
    name: {en: a converging conical nozzle, uk: конічний збіжний насадок, ru: конический сходящийся насадок}
    acc: {uk: конічний збіжний насадок, ru: конический сходящийся насадок}
    phi: 0.96
    eps: 0.98
    mu: 0.94
  diverging:
    name: {en: a diverging conical nozzle, uk: конічний розбіжний насадок, ru: конический расходящийся насадок}
    acc: {uk: конічний розбіжний насадок, ru: конический расходящийся насадок}
    phi: 0.45
    eps: 1
    mu: 0.45
  conoidal:
    name: {en: a conoidal nozzle, uk: коноїдальний насадок, ru: коноидальный насадок}
    acc: {uk: коноїдальний насадок, ru: коноидальный насадок}
    phi: 0.98
    eps: 1
    mu: 0.98
