# Here the discharge coefficient refers to the inlet, which the jet outgrows 1.82 times; in outlets.yaml, to the exit.
# The velocity coefficient gives the velocity at the exit. Both hold for Re above 100 000.
format: 1
title:
  en: Coefficients of a diverging nozzle, with μ referred to its inlet
  uk: Коефіцієнти розбіжного насадка (μ віднесено до вхідного перерізу)
  ru: Коэффициенты расходящегося насадка (μ отнесён к входному сечению)
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), table 3.1
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 3.1
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 3.1
columns:
  phi: {is: velocity-coefficient}
  mu: {is: discharge-coefficient}

rows:
  five-degrees:
    name: {en: a diverging conical nozzle of 5°, uk: конічний розбіжний насадок із кутом 5°, ru: конический расходящийся насадок с углом 5°}
    acc: {uk: конічний розбіжний насадок із кутом 5°, ru: конический расходящийся насадок с углом 5°}
    phi: 0.48
    mu: 0.87
