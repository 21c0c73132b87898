# The letter on a gauge's dial.
pressure-gauge: {en: M, uk: М, ru: М}
vacuum-gauge: {en: V, uk: В, ru: В}
