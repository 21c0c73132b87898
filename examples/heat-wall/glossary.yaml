# yaml-language-server: $schema=../../schemas/glossary.schema.json
format: 1
quantities:
  thickness: {name: thickness, symbol: δ, unit: mm}
  conductivity: {name: thermal conductivity, symbol: λ, unit: W/(m*K)}
  surface-coefficient: {name: heat transfer coefficient, symbol: α, unit: W/(m^2*K)}
laws:
  resistances: from the resistances in series
  conduction: from steady conduction through the wall
  convection: from Newton’s law of cooling
