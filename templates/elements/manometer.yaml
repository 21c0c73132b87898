# The elements of manometer-scheme; docs/schemes.md explains the settings.
# The levels where two fluids meet are numbered along the tube. The figure is to scale, with 0.2 m to its unit,
# up to 1.6 m above level 1. What a book's long columns add beyond that is drawn at a tenth, so the levels keep their order.
# Each piece of tube starts a little inside the previous fluid, so that the walls join and the level is exact.
format: 1

start:
  at: start     # what the chain has reached: start, falling or rising (a limb of the tube), tank or end
  level: 0      # the last level
  c: 0          # columns of liquid so far
  mercury: 0    # how many of them are mercury
  x: 0
  y: 0 m        # the height of the last level above level 1; `row` is where it is drawn

options:
  # Two fluids that meet differ in `rank`: the higher one is heavier, and those of one rank would mix. Each rank has its shade.
  liquid:
    kerosene:
      row: kerosene
      rank: 1
      fill: liquid
      rho: rho_k
      symbol: {en: ρ_k, uk: ρ_г, ru: ρ_к}
      name: {en: kerosene, uk: гас, ru: керосин}
      gen: {en: kerosene, uk: гасу, ru: керосина}
    oil:
      row: oil-i12
      rank: 1
      fill: liquid
      rho: rho_o
      symbol: {en: ρ_o, uk: ρ_ол, ru: ρ_м}
      name: {en: oil I-12, uk: олива І-12, ru: масло И-12}
      gen: {en: oil, uk: оливи, ru: масла}
    water:
      row: water
      rank: 2
      fill: heavy
      rho: rho_w
      symbol: {en: ρ_w, uk: ρ_в, ru: ρ_в}
      name: {en: water, uk: вода, ru: вода}
      gen: {en: water, uk: води, ru: воды}
    glycerine:
      row: glycerine
      rank: 2
      fill: heavy
      rho: rho_g
      symbol: {en: ρ_g, uk: ρ_гл, ru: ρ_гл}
      name: {en: glycerine, uk: гліцерин, ru: глицерин}
      gen: {en: glycerine, uk: гліцерину, ru: глицерина}
    mercury:
      row: mercury
      rank: 3
      fill: mercury
      rho: rho_m
      symbol: {en: ρ_m, uk: ρ_рт, ru: ρ_рт}
      name: {en: mercury, uk: ртуть, ru: ртуть}
      gen: {en: mercury, uk: ртуті, ru: ртути}
  holder:
    vessel:
      title: {en: closed vessel, uk: закрита посудина, ru: закрытый сосуд}
    pipe:
      title: {en: pipe, uk: труба, ru: труба}
  # Whether the far level is above or below the near one.
  way:
    up:
      title: {en: far level higher, uk: дальній рівень вищий, ru: дальний уровень выше}
      sign: +
      other: "-"
      is-up: 1
    down:
      title: {en: far level lower, uk: дальній рівень нижчий, ru: дальний уровень ниже}
      sign: "-"
      other: +
      is-up: 0

elements:
  <holder>-of-<liquid>:
    title: {en: <holder.title> of <liquid.name>, uk: "<holder.title>: <liquid.name>", ru: "<holder.title>: <liquid.name>"}
    kind: vessel
    for: {holder: [vessel, pipe], liquid: [water, oil, kerosene]}
    needs:
      - <at> == start: {en: A scheme starts with one vessel or pipe., uk: Схема починається з однієї посудини або труби., ru: Схема начинается с одного сосуда или трубы.}
    count: [level, c]
    set:
      at: falling
      rank: <liquid.rank>
      fill: <liquid.fill>
      first.rho: <liquid.rho>
      first.gen: <liquid.gen>
      base: 0.9 * max(h1 - 1.6 m, 0 m) - h1
      row: (<base>) / (0.2 m)
    quantities:
      <liquid>: &row {table: liquids, from: [<liquid.row>]}
      <liquid.rho>: &density
        is: density
        symbol: <liquid.symbol>
        name: {en: density of <liquid.gen>, uk: густина <liquid.gen>, ru: плотность <liquid.gen>}
        lookup: <liquid>.density(T)
      h1:
        is: depth
        unit: mm
        name: {en: depth of level 1 below <origin>, uk: глибина рівня 1 під <origin>, ru: глубина уровня 1 под <origin>}
        draw: 450 .. 750 step 10
      p0:
        is: surface-pressure
        name: {en: gauge pressure <there>, uk: надлишковий тиск <there>, ru: избыточное давление <there>}
    equations:
      hydrostatics: p0 = p1 - <liquid.rho> * g * h1
    mistakes:
      - id: no-first-column
        instead-of: hydrostatics
        use: p0 = p1
        hint:
          en: The liquid above level 1 presses on it too.
          uk: Не враховано стовп рідини над рівнем 1.
          ru: Не учтён столб жидкости над уровнем 1.
    cases:
      - needs: <holder> == vessel
        set:
          source:
            en: A closed vessel holds <liquid.name>, which fills the tube down to level 1.
            uk: У закритій посудині міститься <liquid.name>; ця рідина заповнює трубку до рівня 1.
            ru: В закрытом сосуде находится <liquid.name>; эта жидкость заполняет трубку до уровня 1.
          there: {en: over the liquid in the vessel, uk: над рідиною в посудині, ru: над жидкостью в сосуде}
          origin: {en: the surface, uk: поверхнею рідини, ru: поверхностью жидкости}
        figure:
          - tank: {from: [-2.1, -1.3], to: [0.45, 1.2], level: 0, closed: yes, fill: <liquid.fill>, label: <liquid.rho>, gas: p0, mark: -1.65}
          - tube: {path: [[0, -1.3], &here [<x>, <row>]], columns: &filled [{to: *here, fill: <liquid.fill>}]}
          - dimension: {from: [-2.1, 0], to: *here, x: -2.7, label: h1, side: left}
      - set:
          source:
            en: A pipe, shown in section, is full of <liquid.name>, which fills the tube down to level 1.
            uk: У трубі, показаній у розрізі, міститься <liquid.name>; ця рідина заповнює трубку манометра до рівня 1.
            ru: В трубе, показанной в разрезе, находится <liquid.name>; эта жидкость заполняет трубку манометра до уровня 1.
          there: {en: on the pipe’s axis, uk: на осі труби, ru: на оси трубы}
          origin: {en: the pipe’s axis, uk: віссю труби, ru: осью трубы}
        figure:
          - circle: {at: [-1.5, 0], radius: 0.85, fill: <liquid.fill>}
          - point: {at: [-1.5, 0], label: p0, side: above}
          - label: {at: [-1.5, -1.35], text: <liquid.rho>}
          - tube: {path: [[-0.67, 0], [0, 0], *here], columns: *filled}
          - dimension: {from: [-1.5, 0], to: *here, x: -2.9, label: h1, side: left}

  # A liquid in a bend at the bottom, under lighter fluids in both limbs.
  u-<liquid>-<way>:
    title: {en: "U-tube of <liquid.name>, <way.title>", uk: "нижнє коліно: <liquid.name>, <way.title>", ru: "нижнее колено: <liquid.name>, <way.title>"}
    kind: u-tube
    for: {liquid: [mercury, water, glycerine], way: [up, down]}
    needs:
      - <at> == falling:
          en: A U-tube follows a vessel or an arch.
          uk: U-подібна трубка йде за посудиною або верхнім коліном.
          ru: U-образная трубка идёт за сосудом или верхним коленом.
      - <liquid.rank> > <rank>:
          en: Its liquid must be heavier than the one above it, and must not mix with it.
          uk: Її рідина має бути важчою за ту, що над нею, і не змішуватися з нею.
          ru: Её жидкость должна быть тяжелее той, что над ней, и не смешиваться с ней.
    count: [level, c]
    set:
      at: rising
      rank: <liquid.rank>
      fill: <liquid.fill>
      mercury: <mercury> + max(<rank> - 2, 0)
      near: <level> - 1
      previous: <c> - 1
      far<previous>: p<near>
      outermost: manometer-balance <c>
      upper: <near> + <way.is-up>
      lower: <level> - <way.is-up>
      plane: <lower>
      plane-y: <y> + (<way.is-up> - 1) * h<c>
      x: <x> + 2.4
      y: <y> <way.sign> h<c>
      row: &drawn-at (<base> + <y> - 0.9 * max(<y> - 1.6 m, 0 m)) / (0.2 m)
      plane-row: &plane-at (<base> + <plane-y> - 0.9 * max(<plane-y> - 1.6 m, 0 m)) / (0.2 m)
    add: &between
      route:
        en: <liquid.name> between levels <near> and <level>
        uk: <liquid.name> між рівнями <near> і <level>
        ru: <liquid.name> между уровнями <near> и <level>
    quantities: &column
      <liquid>: *row
      <liquid.rho>: *density
      h<c>:
        is: height
        unit: mm
        name:
          en: height of level <upper> above level <lower>
          uk: висота рівня <upper> над рівнем <lower>
          ru: высота уровня <upper> над уровнем <lower>
        draw: 160 .. 440 step 10
      p<near>: &near-pressure
        is: gauge-pressure
        name: {en: gauge pressure at level <near>, uk: надлишковий тиск на рівні <near>, ru: избыточное давление на уровне <near>}
    equations: &balance
      manometer-balance <c>: p<near> = <last.far<c>> <way.sign> <liquid.rho> * g * h<c>
    require: &no-boiling [p_atm + p<near> >= 25 kPa]
    mistakes:
      - id: column-sign-<c>
        when: <liquid.rank> == 3
        instead-of: manometer-balance <c>
        use: p<near> = <last.far<c>> <way.other> <liquid.rho> * g * h<c>
        hint:
          en: Follow the tube level by level. Pressure grows on the way down, and falls on the way up.
          uk: Пройдіть трубку від рівня до рівня. Донизу тиск зростає, догори зменшується.
          ru: Пройдите трубку от уровня к уровню. Книзу давление растёт, кверху уменьшается.
    explain: &equal-pressure
      - before: manometer-balance <c>
        say:
          en: The dashed plane through level <plane> is a level of equal pressure, since <liquid.name> at rest joins the two limbs there.
          uk: Штрихова площина, проведена через рівень <plane>, є площиною рівного тиску, бо обидва коліна на ній сполучає одна нерухома рідина — <liquid.name>.
          ru: Штриховая плоскость, проведённая через уровень <plane>, — плоскость равного давления, так как оба колена на ней соединяет одна покоящаяся жидкость — <liquid.name>.
    figure:
      - tube:
          path: [[<before.x>, <before.row> + 0.15], [<before.x>, &low <plane-row> - 1], [<x>, *low], *here]
          columns: &joined [&previous {to: &back [<before.x>, <before.row>], fill: <before.fill>}, {to: *here, fill: <liquid.fill>}]
      - label: {at: [<x> - 1.2, <plane-row> - 1.55], text: <liquid.rho>}
      - &height {dimension: {from: *back, to: *here, x: <x> - 1.5, label: h<c>, side: right}}
      - &plane {line: {only: solution, style: dashed, path: [[<before.x> - 0.5, <plane-row>], [<x> + 0.5, <plane-row>]]}}
      - &near-level
        group:
          parts:
            - line: {style: thin, path: [[<before.x> - 0.2, <before.row>], [<before.x> + 0.2, <before.row>]]}
            - label: {at: [<before.x> + 0.42, <before.row> + 0.32], text: <near>}

  # A liquid in a bend at the top, over heavier ones in both limbs.
  arch-<liquid>-<way>:
    title: {en: "arch of <liquid.name>, <way.title>", uk: "верхнє коліно: <liquid.name>, <way.title>", ru: "верхнее колено: <liquid.name>, <way.title>"}
    kind: arch
    for: {liquid: [water, oil, kerosene, glycerine], way: [up, down]}
    needs: &lighter
      - &on-a-column
        <at> == rising:
          en: It must stand on the liquid in a rising limb.
          uk: Він має спиратися на рідину у висхідному коліні.
          ru: Он должен опираться на жидкость в восходящем колене.
      - <liquid.rank> < <rank>:
          en: Its liquid must be lighter than the one below it, and must not mix with it.
          uk: Його рідина має бути легшою за ту, що під нею, і не змішуватися з нею.
          ru: Его жидкость должна быть легче той, что под ней, и не смешиваться с ней.
    count: [level, c]
    set:
      at: falling
      rank: <liquid.rank>
      fill: <liquid.fill>
      near: <level> - 1
      previous: <c> - 1
      far<previous>: p<near>
      outermost: manometer-balance <c>
      upper: <near> + <way.is-up>
      lower: <level> - <way.is-up>
      plane: <upper>
      plane-y: <y> + <way.is-up> * h<c>
      x: <x> + 2.4
      y: <y> <way.sign> h<c>
      row: *drawn-at
      plane-row: *plane-at
    add: *between
    quantities: *column
    equations: *balance
    require: *no-boiling
    explain: *equal-pressure
    figure:
      - tube: {path: [&under [<before.x>, <before.row> - 0.15], [<before.x>, &high <plane-row> + 1.1], [<x>, *high], *here], columns: *joined}
      - label: {at: [<x> - 1.2, <plane-row> + 1.65], text: <liquid.rho>}
      - *height
      - *plane
      - *near-level

  air:
    title: {en: arch of air, uk: верхнє коліно з повітрям, ru: верхнее колено с воздухом}
    kind: air
    needs: *on-a-column
    count: level
    set:
      at: falling
      rank: 0
      fill: gas
      near: <level> - 1
      x: <x> + 2
    add:
      route:
        en: air between levels <near> and <level>
        uk: повітря між рівнями <near> і <level>
        ru: воздух между уровнями <near> и <level>
    explain:
      - before: manometer-balance <c>
        say:
          en: The air has one pressure throughout, so the pressure at level <near> is $p<level>$.
          uk: Тиск повітря всюди однаковий, тому на рівні <near> він дорівнює $p<level>$.
          ru: Давление воздуха везде одинаково, поэтому на уровне <near> оно равно $p<level>$.
    figure:
      - tube: {path: [*under, [<before.x>, <row> + 1.3], [<x>, <row> + 1.3], *here], columns: [*previous]}
      - label: {at: [<x> - 1, <row> + 1.8], text: {en: air, uk: повітря, ru: воздух}}
      - *near-level

  # A liquid that stands on the last one, in the tube or up to its surface in a second vessel.
  layer-of-<liquid>:
    title: {en: layer of <liquid.gen> in the tube, uk: шар <liquid.gen> у трубці, ru: слой <liquid.gen> в трубке}
    kind: layer
    for: {liquid: [water, oil, kerosene, glycerine]}
    needs: *lighter
    count: [level, c]
    set:
      rank: <liquid.rank>
      fill: <liquid.fill>
      near: <level> - 1
      previous: <c> - 1
      far<previous>: p<near>
      outermost: manometer-column <c>
      y: <y> + h<c>
      row: *drawn-at
    add: *between
    quantities:
      <liquid>: *row
      <liquid.rho>: *density
      h<c>:
        is: height
        unit: mm
        name: &column-height {en: column of <liquid.gen> above level <near>, uk: висота стовпа <liquid.gen> над рівнем <near>, ru: высота столба <liquid.gen> над уровнем <near>}
        draw: 260 .. 440 step 10
      p<near>: *near-pressure
    equations: &standing
      manometer-column <c>: p<near> = <last.far<c>> + <liquid.rho> * g * h<c>
    require: *no-boiling
    figure:
      - tube: {path: [*under, *here], columns: *joined}
      - label: {at: [<x> + 0.62, 0.6 * (<row>) + 0.4 * (<before.row>)], text: <liquid.rho>}
      - dimension: {from: *back, to: *here, x: <x> + 1.3, label: h<c>, side: right}
      - *near-level

  tank-of-<liquid>:
    title: {en: tank of <liquid.name> above the tube, uk: "бак над трубкою: <liquid.name>", ru: "бак над трубкой: <liquid.name>"}
    kind: tank
    for: {liquid: [water, oil, kerosene]}
    needs: *lighter
    count: [level, c]
    set:
      at: tank
      near: <level> - 1
      previous: <c> - 1
      far<previous>: p<near>
      outermost: manometer-column <c>
      y: <y> + h<c>
      row: *drawn-at
    add:
      route:
        en: <liquid.name> from level <near> up to its surface in a tank
        uk: <liquid.name> від рівня <near> до поверхні в баку
        ru: <liquid.name> от уровня <near> до поверхности в баке
    quantities:
      <liquid>: *row
      <liquid.rho>: *density
      h<c>: {is: height, unit: mm, name: *column-height, draw: 450 .. 650 step 10}
      p<near>: *near-pressure
    equations: *standing
    require: *no-boiling
    figure:
      - tank:
          from: [<x> - 0.4, <row> - 1.2]
          to: [<x> + 2.1, <row> + 0.9]
          level: <row>
          closed: <last.closed>
          fill: <liquid.fill>
          label: <liquid.rho>
          mark: <x> + 1.6
      - tube: {path: [*under, &floor [<x>, <row> - 1.2]], columns: [*previous, {to: *floor, fill: <liquid.fill>}]}
      - dimension: {from: *back, to: [<x> + 2.1, <row>], x: <x> + 2.7, label: h<c>, side: right}
      - *near-level

  open:
    title: {en: open end, uk: відкритий кінець, ru: открытый конец}
    kind: end
    needs: &at-the-top
      - <at> in [rising, tank]:
          en: The tube ends over a rising limb or a tank.
          uk: Трубка закінчується над висхідним коліном або баком.
          ru: Трубка заканчивается над восходящим коленом или баком.
    set:
      ended-in: <at>
      at: end
      closed: "no"
      far<c>: ""
      end: {en: The last liquid is open to the atmosphere., uk: На останню рідину діє атмосферний тиск., ru: На последнюю жидкость действует атмосферное давление.}
    figure:
      - label: {at: [<x> + 0.3, <row> + 1.4], text: p_atm}

  gauge:
    title: {en: pressure gauge, uk: манометр, ru: манометр}
    kind: end
    needs: *at-the-top
    set:
      ended-in: <at>
      at: end
      closed: "yes"
      far<c>: p_m
      end:
        en: A pressure gauge measures the air over the last liquid.
        uk: Тиск повітря над останньою рідиною вимірює манометр.
        ru: Давление воздуха над последней жидкостью измеряет манометр.
    quantities:
      p_m: {is: gauge-reading, draw: 5 .. 30 step 1}
    figure:
      - gauge: {at: &roof [<x>, <row> + 0.9], label: p_m}

  vacuum-gauge:
    title: {en: vacuum gauge, uk: вакуумметр, ru: вакуумметр}
    kind: end
    needs: *at-the-top
    set:
      ended-in: <at>
      at: end
      closed: "yes"
      far<c>: -p_v
      end:
        en: A vacuum gauge measures the air over the last liquid.
        uk: Розрідження повітря над останньою рідиною вимірює вакуумметр.
        ru: Разрежение воздуха над последней жидкостью измеряет вакуумметр.
    quantities:
      p_v: {is: vacuum-reading, draw: 5 .. 25 step 1}
    figure:
      - gauge: {at: *roof, vacuum: yes, label: p_v}

finish:
  needs:
    - <at> == end:
        en: It needs an open end or a gauge.
        uk: Потрібен відкритий кінець або прилад.
        ru: Нужен открытый конец или прибор.
  figure:
    - size: {width: 100, height: 76}
  cases:
    - needs: <ended-in> == tank
    - figure:
        - tube: {path: [*under, *roof], columns: [*previous]}
        - line: {style: thin, path: [[<x> - 0.2, <row>], [<x> + 0.2, <row>]]}
        - label: {at: [<x> + 0.42, <row> + 0.32], text: <level>}
        - line: {when: <closed>, style: solid, path: [[<x> - 0.15, <row> + 0.9], [<x> + 0.15, <row> + 0.9]]}
