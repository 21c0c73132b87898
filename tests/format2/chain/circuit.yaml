format: 1
id: circuit
title: Circuit
chain:
  from: loads.yaml
  order: [load, load, load]
text: {en: The circuit has <loads>., uk: У колі є <loads>.}
quantities:
  R: {name: total resistance}
equations:
  R: R = <total>
asks:
  total: {find: [R]}
