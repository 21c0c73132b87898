format: 1
quantities:
  wall-roughness: {name: {en: roughness, uk: шорсткість, ru: шероховатость}, symbol: Δ, unit: mm}
laws:
  own-law: {en: from the lecture notes, uk: за конспектом лекцій, ru: по конспекту лекций}
