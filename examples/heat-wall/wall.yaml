# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
id: heat-wall
title: Heat conduction through a wall
text: >
  The outer wall of a room is built of {{ material }} and covered outside with insulation. The flow of heat is steady.
  Count the resistance of both surfaces as well as that of the layers.

quantities:
  material: {table: wall-materials}
  t_in:   {is: temperature, name: temperature of the room, symbol: t_in, draw: 18 .. 24}
  t_out:  {is: temperature, name: temperature outside, symbol: t_out, draw: -25 .. -5}
  A:      {is: area, name: area of the wall, draw: 10 .. 40 step 2}
  delta1: {is: thickness, name: thickness of the wall, draw: [250, 380, 510]}
  delta2: {is: thickness, name: thickness of the insulation, draw: 40 .. 120 step 10}
  lam1:   {is: conductivity, name: conductivity of the wall, lookup: material.conductivity}
  lam2:   {is: conductivity, name: conductivity of the insulation, draw: [0.040, 0.045, 0.050]}
  alpha1: {is: surface-coefficient, name: heat transfer coefficient inside, draw: 8.7}
  alpha2: {is: surface-coefficient, name: heat transfer coefficient outside, draw: 23}
  R:      {name: thermal resistance, unit: m^2*K/W}
  q:      {name: heat flux, unit: W/m^2}
  Phi:    {name: heat loss, symbol: Φ, unit: W}
  dt:     {name: drop from the room to the inner surface, symbol: Δt, unit: K, kind: difference}

equations:
  resistances: R = 1 / alpha1 + delta1 / lam1 + delta2 / lam2 + 1 / alpha2
  conduction:  q = (t_in - t_out) / R
  Phi:         Phi = q * A
  convection:  q = alpha1 * dt

asks:
  loss: {find: [R, Phi, dt]}
  insulation: {give: [Phi], find: [R, delta2]}

mistakes:
  - instead-of: resistances
    use: R = delta1 / lam1 + delta2 / lam2
    hint: The surfaces resist the flow of heat too.

figure:
  - body: {path: [[0, 0], [2.6, 5]]}
  - body: {path: [[2.6, 0], [3.9, 5]], fill: light}
  - label: {at: [1.3, 5.5], text: lam1}
  - label: {at: [3.25, 5.5], text: lam2}
  - label: {at: [-1.5, 4], text: [t_in, alpha1]}
  - label: {at: [5.4, 4], text: [t_out, alpha2]}
  - arrow: {from: [-2.2, 2.2], to: [-0.3, 2.2], label: q}
  - dimension: {from: [0, 0], to: [2.6, 0], y: -0.9, label: delta1}
  - dimension: {from: [2.6, 0], to: [3.9, 0], y: -0.9, label: delta2}
