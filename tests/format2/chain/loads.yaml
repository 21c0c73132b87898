format: 1
start: {n: 0, last-was: none}
elements:
  single:
    kind: load
    count: n
    set: {last-was: single}
    add:
      total: R<n>
      loads: {en: resistor <n>, uk: резистор <n>}
    quantities:
      R<n>: {name: resistance <n>, symbol: R_<n>, draw: 10 .. 90 step 1}
  <count>-abreast:
    kind: load
    for: {count: [2, 3]}
    needs: <last-was> != abreast
    count: n
    set: {last-was: abreast}
    add:
      total: R<n> / <count>
      loads: {en: <count> of resistor <n> abreast, uk: <count> паралельні резистори <n>}
    quantities:
      R<n>: {name: resistance <n>, symbol: R_<n>, draw: 10 .. 90 step 1}
