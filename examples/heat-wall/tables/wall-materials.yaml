# yaml-language-server: $schema=../../../schemas/table.schema.json
format: 1
title: Wall materials
source: Illustrative values, not for design
columns:
  conductivity: {is: conductivity}
rows:
  brick: {name: solid brick, conductivity: 0.8}
  hollow-brick: {name: hollow brick, conductivity: 0.5}
  concrete: {name: concrete, conductivity: 1.7}
