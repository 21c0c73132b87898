# yaml-language-server: $schema=../../schemas/bank.schema.json
format: 1
title: Heat transfer, homework 1
problems:
  - {template: wall.yaml, ask: loss, points: 3}
  - {template: wall.yaml, ask: insulation, points: 2}
