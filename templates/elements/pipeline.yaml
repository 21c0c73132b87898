# The elements of pipeline-scheme; docs/schemes.md explains the settings. The flow runs from left to right.
format: 1

start:
  at: start       # what the chain has reached: start, wall, joint, pipe or end
  n: 0            # local resistances so far
  pipe: 0         # the pipe that the chain is in, and the one that follows
  following: 1
  narrow: 1       # the pipe with the greatest losses
  first: v1       # the first part to find
  heads: h_loss   # the heads that the source must supply, and the same with those of the gauges
  all-heads: h_loss
  by-gravity: 0
  back: ""        # the gauge pressure at the end
  per-head: rho * g   # turns a head into a term of Bernoulli's equation
  gauge-pipe: 0   # the pipes whose velocity heads are terms of it
  jet-pipe: 0
  inlet-formula: ""   # the formula of a narrowing, which waits for the sentence about its pipe
  index1: ""      # two vacuums are numbered, and one is not
  index2: ""
  on-axis: 0      # 1 while the pipe runs level from a gauge; the dimension z starts where it turns away
  start-x: 0
  x: 0            # the end of the figure so far, its direction, and its extent
  y: 0
  dir: 0
  ux: 1
  uy: 0
  top: 0
  bottom: 0
  widest: d1
  arrow: Q

options:
  edge:
    sharp:
      at: {en: at the sharp entrance, uk: на вході з гострою кромкою, ru: на входе с острой кромкой}
      from: 0
      flare: 0
    rounded:
      at: {en: at the rounded entrance, uk: на заокругленому вході, ru: на скруглённом входе}
      from: 0
      flare: 1
    protruding:
      at: {en: at the protruding entrance, uk: "на вході, що виступає в бак", ru: "на выступающем в бак входе"}
      from: -0.9
      flare: 0
  corner:
    bend:
      at: {en: at the smooth bend, uk: у плавному повороті, ru: в плавном повороте}
      of: {en: the smooth bend, uk: плавного повороту, ru: плавного поворота}
    elbow:
      at: {en: at the sharp elbow, uk: у різкому повороті, ru: в резком повороте}
      of: {en: the sharp elbow, uk: різкого повороту, ru: резкого поворота}
  turn:           # anticlockwise and clockwise
    left: {sign: 1}
    right: {sign: -1}
  valve:
    gate:
      at: {en: at the partly open gate valve, uk: у частково відкритій засувці, ru: в частично открытой задвижке}
      of: {en: the gate valve, uk: засувки, ru: задвижки}
      openings: 30 .. 60 step 10
    disc:
      at: {en: at the partly open butterfly valve, uk: у частково відкритому дисковому затворі, ru: в частично открытом дисковом затворе}
      of: {en: the butterfly valve, uk: дискового затвора, ru: дискового затвора}
      openings: 55.6 .. 77.8 step 11.1
    cock:
      at: {en: at the partly open plug cock, uk: у частково відкритому конусному крані, ru: в частично открытом конусном кране}
      of: {en: the plug cock, uk: конусного крана, ru: конусного крана}
      openings: 50 .. 64.3 step 14.3
  fitting:
    globe:
      at: {en: at the open globe valve, uk: у відкритому вентилі, ru: в открытом вентиле}
      of: {en: the globe valve, uk: вентиля, ru: вентиля}
    check:
      at: {en: at the check valve, uk: у зворотному клапані, ru: в обратном клапане}
      of: {en: the check valve, uk: зворотного клапана, ru: обратного клапана}

elements:
  # Sources. With an open tank or a vacuum the level z is sought, and otherwise the gauge's reading.
  open-tank:
    kind: source
    needs: &first
      - <at> == start: {en: A scheme has one source., uk: У схемі одне джерело., ru: В схеме один источник.}
    set:
      at: wall
      sought: z
      by-gravity: 1
      start: &of-level {en: the supply level, uk: рівня в напірному баку, ru: уровня в напорном баке}
      over-start: &over-level {en: the supply level, uk: рівнем у напірному баку, ru: уровнем в напорном баке}
      start-y: 2.4
      source: {en: a large open tank, uk: із великого відкритого бака, ru: из большого открытого бака}
      place-a: &on-surface {en: on the surface in the supply tank, uk: по поверхні рідини в напірному баку, ru: по поверхности жидкости в напорном баке}
      pressure-a: p1 = 0
      why-pressure-a: &open {en: the tank is open, uk: бак відкритий, ru: бак открыт}
      velocity-a: v1 ≈ 0
      why-velocity-a: large-tank
    figure:
      - tank: {from: [-2.4, -1], to: [0, 3.1], level: 2.4, mark: -1.2}
      - &section-a {group: {only: solution, parts: [{label: {at: [-2.75, 2.75], text: A}}, {label: {at: [0.35, 2.75], text: A}}]}}

  vacuum-tank:
    kind: source
    needs: *first
    set:
      at: wall
      sought: z
      by-gravity: 1
      start: *of-level
      over-start: *over-level
      start-y: 2.4
      source: {en: a large closed tank with a vacuum gauge, uk: із великого закритого бака з вакуумметром, ru: из большого закрытого бака с вакуумметром}
      place-a: *on-surface
      pressure-a: p1 = -p_v1
      index2: 2
      why-pressure-a: &vacuum {en: a vacuum is a negative gauge pressure, uk: вакуум — від’ємний надлишковий тиск, ru: вакуум — отрицательное избыточное давление}
      velocity-a: v1 ≈ 0
      why-velocity-a: large-tank
    add: {all-heads: p_v1 / (rho * g)}
    quantities:
      p_v1:
        is: vacuum-reading
        symbol: {en: p_vac<last.index1>, uk: p_вак<last.index1>, ru: p_вак<last.index1>}
        name: {en: vacuum in the supply tank, uk: вакуум у напірному баку, ru: вакуум в напорном баке}
        draw: 8 .. 20 step 2
    figure:
      - &closed-source {tank: {from: [-2.4, -1], to: [0, 3.3], level: 2.4, closed: yes, mark: -1.2}}
      - gauge: {at: [-1.2, 3.3], vacuum: yes, label: p_v1}
      - *section-a

  pressure-tank:
    kind: source
    needs: *first
    set:
      at: wall
      sought: p_m
      start: *of-level
      over-start: *over-level
      start-y: 2.4
      source: {en: a large closed tank with a pressure gauge, uk: із великого закритого бака з манометром, ru: из большого закрытого бака с манометром}
      place-a: *on-surface
      pressure-a: p1 = p_m
      why-pressure-a: ""
      velocity-a: v1 ≈ 0
      why-velocity-a: large-tank
    quantities:
      p_m:
        is: gauge-reading
        name: {en: gauge pressure in the supply tank, uk: надлишковий тиск у напірному баку, ru: избыточное давление в напорном баке}
    require: &sensible-pressure [20 kPa <= p_m <= 400 kPa]
    figure:
      - *closed-source
      - gauge: {at: [-1.2, 3.3], label: p_m}
      - *section-a

  gauge:
    kind: source
    needs: *first
    set:
      at: joint
      sought: p_m
      start: {en: the pipe’s axis at the gauge, uk: осі труби біля манометра, ru: оси трубы у манометра}
      over-start: {en: the pipe’s axis at the gauge, uk: віссю труби біля манометра, ru: осью трубы у манометра}
      start-y: 0
      x: 0.6
      on-axis: 1
      gauge-pipe: 1
      source: {en: a section with a pressure gauge, uk: від перерізу з манометром, ru: от сечения с манометром}
      place-a: {en: in the pipe at the gauge, uk: у трубі біля манометра, ru: в трубе у манометра}
      pressure-a: p1 = p_m
      why-pressure-a: ""
      velocity-a: v1 = v1
      why-velocity-a: ""
    add: {heads: -v1^2 / (2 * g)}
    quantities:
      p_m:
        is: gauge-reading
        name: {en: gauge pressure at the start of pipe 1, uk: надлишковий тиск на початку труби 1, ru: избыточное давление в начале трубы 1}
    require: *sensible-pressure
    mistakes:
      - id: no-inlet-velocity-head
        instead-of: bernoulli
        use: <last.balance> + rho * v1^2 / 2
        hint:
          en: The liquid is already moving at the gauge, so it has a velocity head there.
          uk: Біля манометра рідина вже рухається, тож має там швидкісний напір.
          ru: У манометра жидкость уже движется, поэтому обладает там скоростным напором.
    figure:
      - pipe: {id: piece, path: [[-1.2, 0], [0.6, 0]], width: d1 * <last.scale>}
      - gauge: {on: piece, at: [0, 0], label: p_m}
      - line: {only: solution, path: [[0, 0.4], [0, -0.9]], style: dashed}
      - label: {only: solution, at: [0, -1.3], text: A–A}

  <edge>-entrance:
    kind: entrance
    for: {edge: [sharp, rounded, protruding]}
    needs:
      - <at> == wall: {en: An entrance follows the supply tank., uk: Вхід іде одразу за напірним баком., ru: Вход идёт сразу за напорным баком.}
    count: n
    set: {at: joint, x: 1.3}
    add:
      sum1: zeta<n>
      where1: <edge.at> ($zeta<n>$)
    quantities:
      entrance: {table: entrances, from: [<edge>]}
      zeta<n>:
        is: loss-coefficient
        name: {en: loss coefficient of the entrance, uk: коефіцієнт опору входу, ru: коэффициент сопротивления входа}
        lookup: entrance.zeta
    figure:
      - pipe:
          path: [[<edge.from>, 0], [0.06, 0], [0.18, 0], [0.36, 0], [0.55, 0], [1.3, 0]]
          width:
            - d1 * <last.scale> + 0.8 * <edge.flare>
            - d1 * <last.scale> + 0.48 * <edge.flare>
            - d1 * <last.scale> + 0.22 * <edge.flare>
            - d1 * <last.scale> + 0.05 * <edge.flare>
            - d1 * <last.scale>
            - d1 * <last.scale>
      - label: {at: [0.65, -0.9], text: zeta<n>}

  # A pipe of one bore. The bends and valves that follow belong to it.
  pipe:
    kind: pipe
    needs:
      - <at> == joint:
          en: A pipe follows an entrance, a gauge or a change of bore, and runs on through its bends and valves.
          uk: Труба починається за входом, манометром або зміною діаметра й триває через свої повороти та засувки.
          ru: Труба начинается за входом, манометром или изменением диаметра и продолжается через свои повороты и задвижки.
    count: [pipe, following]
    set:
      at: pipe
      arrow: ""
      inlet-formula: ""
      x: <x> + 2.4 * <ux>
      y: <y> + 2.4 * <uy>
      top: max(<top>, <y>)
      bottom: min(<bottom>, <y>)
    add:
      sum<pipe>: lam<pipe> * l<pipe> / d<pipe>
      where<pipe>: {en: by friction, uk: на тертя, ru: на трение}
      losses: h<pipe>
      friction: lam<pipe> * l<pipe> / d<pipe> * v<pipe>^2 / (2 * g)
    text:
      en: In pipe <pipe> head is lost <last.where<pipe>>. <before.inlet-formula>
      uk: У трубі <pipe> напір втрачається <last.where<pipe>>. <before.inlet-formula>
      ru: В трубе <pipe> напор теряется <last.where<pipe>>. <before.inlet-formula>
    quantities:
      d<pipe>:
        is: bore
        name: {en: bore of pipe <pipe>, uk: внутрішній діаметр труби <pipe>, ru: внутренний диаметр трубы <pipe>}
        draw: [51, 67, 82, 100, 125]
      l<pipe>:
        is: pipe-length
        name: {en: whole length of pipe <pipe>, uk: повна довжина труби <pipe>, ru: полная длина трубы <pipe>}
        draw: 6 .. 24 step 1
      v<pipe>: {is: mean-velocity, name: {en: velocity in pipe <pipe>, uk: швидкість у трубі <pipe>, ru: скорость в трубе <pipe>}}
      Re<pipe>: {is: reynolds-number, name: {en: Reynolds number in pipe <pipe>, uk: число Рейнольдса в трубі <pipe>, ru: число Рейнольдса в трубе <pipe>}}
      lam<pipe>: {is: friction-factor}
      h<pipe>:
        is: head-loss
        name: {en: all the head lost in pipe <pipe>, uk: усі втрати напору в трубі <pipe>, ru: все потери напора в трубе <pipe>}
    equations:
      continuity <pipe>: Q = v<pipe> * pi * d<pipe>^2 / 4
      Re<pipe>: Re<pipe> = v<pipe> * d<pipe> / nu
      lam<pipe>: lam<pipe> = friction(Re<pipe>, k / d<pipe>)
      darcy-weisbach <pipe>: h<pipe> = (<last.sum<pipe>>) * v<pipe>^2 / (2 * g)
    require: [Re<pipe> >= 10000]
    figure:
      - pipe:
          path: &straight [[<before.x>, <before.y>], [<x>, <y>]]
          width: d<pipe> * <last.scale>
          label: [l<pipe>, d<pipe>]
          flow: <before.arrow>

  <corner>-<angle>-<turn>:
    kind: bend
    for: {corner: [bend, elbow], angle: [30, 45, 60, 90], turn: [left, right]}
    needs:
      - &in-pipe
        <at> == pipe: {en: It must follow a pipe or one of its fittings., uk: Він має йти за трубою або її арматурою., ru: Он должен идти за трубой или её арматурой.}
      - abs(<dir> + <turn.sign> * <angle>) <= 90:
          en: The pipe may run up or down, but not back to the left.
          uk: Труба може йти вгору чи вниз, але не назад ліворуч.
          ru: Труба может идти вверх или вниз, но не назад влево.
    count: n
    set:
      corner-x: <x> + <ux>
      corner-y: <y> + <uy>
      start-x: <start-x> + <on-axis> * <corner-x>
      on-axis: 0
      dir: <dir> + <turn.sign> * <angle>
      ux: cos(<dir> * pi / 180)
      uy: sin(<dir> * pi / 180)
      x: <corner-x> + <ux>
      y: <corner-y> + <uy>
      top: max(<top>, max(<y>, <corner-y>))
      bottom: min(<bottom>, min(<y>, <corner-y>))
    add:
      sum<pipe>: zeta<n>
      where<pipe>: {en: <corner.at> of <angle>° ($zeta<n>$), uk: <corner.at> на <angle>° ($zeta<n>$), ru: <corner.at> на <angle>° ($zeta<n>$)}
    quantities:
      fitting<n>: {table: bends, from: [<corner>]}
      zeta<n>:
        is: loss-coefficient
        name: {en: loss coefficient of <corner.of>, uk: коефіцієнт опору <corner.of>, ru: коэффициент сопротивления <corner.of>}
        lookup: fitting<n>.zeta(<angle> deg)
    figure:
      - point:    # outside the corner
          hidden: yes
          at:
            - <corner-x> + 0.45 * <turn.sign> * sin((<dir> + <before.dir>) * pi / 360)
            - <corner-y> - 0.45 * <turn.sign> * cos((<dir> + <before.dir>) * pi / 360)
          label: zeta<n>
    cases:
      - needs: <corner> == bend
        figure:
          - pipe: {path: [[<before.x>, <before.y>], &corner [<corner-x>, <corner-y>], [<x>, <y>]], width: d<pipe> * <last.scale>}
      - figure:   # a repeated corner is not rounded
          - pipe: {path: [[<before.x>, <before.y>], *corner, *corner, [<x>, <y>]], width: d<pipe> * <last.scale>}

  <valve>-valve:
    kind: valve
    for: {valve: [gate, disc, cock]}
    needs: *in-pipe
    count: n
    set: &past-valve
      x: <x> + 2.2 * <ux>
      y: <y> + 2.2 * <uy>
      top: max(<top>, <y>)
      bottom: min(<bottom>, <y>)
    add:
      sum<pipe>: zeta<n>
      where<pipe>: <valve.at> ($zeta<n>$)
    quantities:
      fitting<n>: {table: valves, from: [<valve>]}
      n<n>:
        is: pipeline-opening
        name: {en: opening of <valve.of>, uk: ступінь відкриття <valve.of>, ru: степень открытия <valve.of>}
        draw: <valve.openings>
      zeta<n>:
        is: loss-coefficient
        name: {en: loss coefficient of <valve.of>, uk: коефіцієнт опору <valve.of>, ru: коэффициент сопротивления <valve.of>}
        lookup: fitting<n>.zeta(n<n>)
    figure:
      - &piece {pipe: {id: piece, path: *straight, width: d<pipe> * <last.scale>}}
      - valve: {on: piece, at: 0.5, kind: <valve>, label: zeta<n>}

  <fitting>-valve:
    kind: valve
    for: {fitting: [globe, check]}
    needs: *in-pipe
    count: n
    set: *past-valve
    add:
      sum<pipe>: zeta<n>
      where<pipe>: <fitting.at> ($zeta<n>$)
    quantities:
      fitting<n>: {table: fittings, from: [<fitting>]}
      zeta<n>:
        is: loss-coefficient
        name: {en: loss coefficient of <fitting.of>, uk: коефіцієнт опору <fitting.of>, ru: коэффициент сопротивления <fitting.of>}
        lookup: fitting<n>.zeta(d<pipe>)
    figure:
      - *piece
      - valve: {on: piece, at: 0.5, kind: <fitting>, label: zeta<n>}

  filter:
    kind: valve
    needs: *in-pipe
    count: n
    set: *past-valve
    add:
      sum<pipe>: zeta<n>
      where<pipe>: {en: at the mesh filter ($zeta<n>$), uk: у сітчастому фільтрі ($zeta<n>$), ru: в сетчатом фильтре ($zeta<n>$)}
    quantities:
      fitting<n>: {table: filters, from: [mesh]}
      zeta<n>:
        is: loss-coefficient
        name: {en: loss coefficient of the filter, uk: коефіцієнт опору фільтра, ru: коэффициент сопротивления фильтра}
        lookup: fitting<n>.zeta
    figure:
      - *piece
      - filter: {on: piece, at: 0.5, label: zeta<n>}

  # Changes of bore. Each coefficient refers to the narrow pipe.
  expansion:
    kind: change
    needs: *in-pipe
    count: n
    set: &widening
      narrow: <pipe>
      wide: <following>
      at: joint
      first: h1
      widest: max(<widest>, d<following>)
      x: <x> + 1.4 * <ux>
      y: <y> + 1.4 * <uy>
    add:
      sum<narrow>: zeta<n>
      where<narrow>: {en: at the sudden expansion ($zeta<n>$), uk: на раптовому розширенні ($zeta<n>$), ru: на внезапном расширении ($zeta<n>$)}
    text:
      en: For the expansion, $zeta<n> = (1 - (d<narrow> / d<wide>)^2)^2$.
      uk: Для розширення прийняти $zeta<n> = (1 - (d<narrow> / d<wide>)^2)^2$.
      ru: Для расширения принять $zeta<n> = (1 - (d<narrow> / d<wide>)^2)^2$.
    quantities:
      zeta<n>: {is: loss-coefficient, name: {en: loss coefficient of the expansion, uk: коефіцієнт опору розширення, ru: коэффициент сопротивления расширения}}
    equations:
      pipeline-borda <n>: zeta<n> = (1 - (d<narrow> / d<wide>)^2)^2
    possible: &in-order [d<narrow> < d<wide>]
    require: &in-proportion [1.3 * d<narrow> <= d<wide> <= 2 * d<narrow>]
    mistakes: &one-velocity
      - id: one-velocity-<pipe>
        instead-of: darcy-weisbach <narrow>
        use: h<narrow> = (<last.sum<narrow>>) * v<wide>^2 / (2 * g)
        hint: {en: Each pipe has its own velocity., uk: У кожній трубі своя швидкість., ru: В каждой трубе своя скорость.}
    figure: &step
      - pipe:
          path: [[<before.x>, <before.y>], &middle [<x> - 0.7 * <ux>, <y> - 0.7 * <uy>], *middle, [<x>, <y>]]
          width: [d<pipe> * <last.scale>, d<pipe> * <last.scale>, d<following> * <last.scale>, d<following> * <last.scale>]
      - point: {hidden: yes, at: &beside-change [<x> - 0.7 * <ux> + 0.4 * <uy>, <y> - 0.7 * <uy> - 0.4 * <ux>], label: zeta<n>}

  contraction:
    kind: change
    needs: *in-pipe
    count: n
    set: &narrowing
      narrow: <following>
      wide: <pipe>
      at: joint
      first: h1
      x: <x> + 1.4 * <ux>
      y: <y> + 1.4 * <uy>
    add:
      sum<narrow>: zeta<n>
      where<narrow>: {en: at the sudden contraction ($zeta<n>$), uk: на раптовому звуженні ($zeta<n>$), ru: на внезапном сужении ($zeta<n>$)}
      inlet-formula:
        en: For the contraction, $zeta<n> = 0.5 * (1 - (d<narrow> / d<wide>)^2)$.
        uk: Для звуження прийняти $zeta<n> = 0.5 * (1 - (d<narrow> / d<wide>)^2)$.
        ru: Для сужения принять $zeta<n> = 0.5 * (1 - (d<narrow> / d<wide>)^2)$.
    quantities:
      zeta<n>: {is: loss-coefficient, name: {en: loss coefficient of the contraction, uk: коефіцієнт опору звуження, ru: коэффициент сопротивления сужения}}
    equations:
      pipeline-idelchik <n>: zeta<n> = 0.5 * (1 - (d<narrow> / d<wide>)^2)
    possible: *in-order
    require: *in-proportion
    mistakes: *one-velocity
    figure: *step

  diffuser:
    kind: change
    needs: *in-pipe
    count: n
    set: *widening
    add:
      sum<narrow>: zeta<n>
      where<narrow>: {en: in the diffuser ($zeta<n>$), uk: у дифузорі ($zeta<n>$), ru: в диффузоре ($zeta<n>$)}
    text:
      en: For the diffuser, $zeta<n> = sin(beta<n>) * (1 - (d<narrow> / d<wide>)^2)^2 + lam<narrow> / (8 * sin(0.5 * beta<n>)) * (1 - (d<narrow> / d<wide>)^4)$.
      uk: Для дифузора прийняти $zeta<n> = sin(beta<n>) * (1 - (d<narrow> / d<wide>)^2)^2 + lam<narrow> / (8 * sin(0.5 * beta<n>)) * (1 - (d<narrow> / d<wide>)^4)$.
      ru: Для диффузора принять $zeta<n> = sin(beta<n>) * (1 - (d<narrow> / d<wide>)^2)^2 + lam<narrow> / (8 * sin(0.5 * beta<n>)) * (1 - (d<narrow> / d<wide>)^4)$.
    quantities:
      beta<n>: &cone-angle
        is: angle
        symbol: β_<n>
        name: {en: full angle of the cone, uk: повний кут конуса, ru: полный угол конуса}
        draw: 8 .. 20 step 2
      zeta<n>: {is: loss-coefficient, name: {en: loss coefficient of the diffuser, uk: коефіцієнт опору дифузора, ru: коэффициент сопротивления диффузора}}
    equations:
      zeta<n>: zeta<n> = sin(beta<n>) * (1 - (d<narrow> / d<wide>)^2)^2 + lam<narrow> / (8 * sin(beta<n> / 2)) * (1 - (d<narrow> / d<wide>)^4)
    possible: *in-order
    require: *in-proportion
    mistakes: *one-velocity
    figure: &cone
      - pipe: {id: piece, path: *straight, width: [d<pipe> * <last.scale>, d<following> * <last.scale>]}
      - line: {style: thin, path: [[<before.x> - 0.55 * <uy>, <before.y> + 0.55 * <ux>], [<before.x> + 0.55 * <uy>, <before.y> - 0.55 * <ux>]]}
      - line: {style: thin, path: [[<x> - 0.55 * <uy>, <y> + 0.55 * <ux>], [<x> + 0.55 * <uy>, <y> - 0.55 * <ux>]]}
      - point: {hidden: yes, at: *beside-change, label: [zeta<n>, beta<n>]}

  confuser:
    kind: change
    needs: *in-pipe
    count: n
    set: *narrowing
    add:
      sum<narrow>: zeta<n>
      where<narrow>: {en: in the converging cone ($zeta<n>$), uk: у конфузорі ($zeta<n>$), ru: в конфузоре ($zeta<n>$)}
      inlet-formula:
        en: For the converging cone, $zeta<n> = lam<narrow> / (8 * sin(0.5 * beta<n>)) * (1 - (d<narrow> / d<wide>)^4)$.
        uk: Для конфузора прийняти $zeta<n> = lam<narrow> / (8 * sin(0.5 * beta<n>)) * (1 - (d<narrow> / d<wide>)^4)$.
        ru: Для конфузора принять $zeta<n> = lam<narrow> / (8 * sin(0.5 * beta<n>)) * (1 - (d<narrow> / d<wide>)^4)$.
    quantities:
      beta<n>: *cone-angle
      zeta<n>: {is: loss-coefficient, name: {en: loss coefficient of the cone, uk: коефіцієнт опору конфузора, ru: коэффициент сопротивления конфузора}}
    equations:
      zeta<n>: zeta<n> = lam<narrow> / (8 * sin(beta<n> / 2)) * (1 - (d<narrow> / d<wide>)^4)
    possible: *in-order
    require: *in-proportion
    mistakes: *one-velocity
    figure: *cone

  # Outlets.
  jet:
    kind: outlet
    needs: *in-pipe
    set:
      at: end
      x: <x> + 0.8 * <ux>
      y: <y> + 0.8 * <uy>
      top: max(<top>, <y>)
      bottom: min(<bottom>, <y>)
      end-x: <x>
      end-y: <y>
      right: <x> + 1 + 0.9 * <ux>
      outlet: {en: out into the air, uk: в атмосферу, ru: в атмосферу}
      end: {en: the outlet, uk: виходу з труби, ru: выхода из трубы}
      over-end: {en: the outlet, uk: виходом із труби, ru: выходом из трубы}
      place-b: {en: at the outlet, uk: на виході з труби, ru: на выходе из трубы}
      pressure-b: p2 = 0
      why-pressure-b: {en: the jet is in the open air, uk: струмінь витікає в атмосферу, ru: струя вытекает в атмосферу}
      velocity-b: v2 = v<pipe>
      jet-pipe: <pipe>
      why-velocity-b: ""
    add: {heads: v<pipe>^2 / (2 * g), all-heads: v<pipe>^2 / (2 * g)}
    mistakes:
      - id: no-outlet-velocity-head
        instead-of: bernoulli
        use: <last.balance> - <last.per-head> * v<pipe>^2 / (2 * g)
        hint:
          en: The jet carries its velocity head away with it.
          uk: Струмінь виносить із собою швидкісний напір.
          ru: Струя уносит с собой скоростной напор.
    figure:
      - pipe: {id: piece, path: *straight, width: d<pipe> * <last.scale>, jet: yes}
      - section: {only: solution, on: piece, at: 1, label: B}

  into-<lid>-tank:
    kind: outlet
    for: {lid: [open, pressure, vacuum]}
    needs:
      - *in-pipe
      - <dir> in [0, 90, -90]:
          en: A pipe enters a tank level or upright.
          uk: Труба входить у бак горизонтально або вертикально.
          ru: Труба входит в бак горизонтально или вертикально.
    count: n
    set:
      # The pipe comes through the wall or the floor, or dips in from above.
      at: end
      x: <x> + 1.3 * <ux>
      y: <y> + 1.3 * <uy> + 2 * min(<uy>, 0)
      left: <x> - 0.9 * abs(<uy>)
      right: <left> + 2.4 + 0.6 * abs(<uy>)
      floor: <y> - 0.9 + 0.9 * max(<uy>, 0)
      end-x: <right>
      end-y: <floor> + 2
      top: max(<top>, <y>)
      bottom: min(<bottom>, <floor>)
      end: {en: the receiving level, uk: рівня в приймальному баку, ru: уровня в приёмном баке}
      over-end: {en: the receiving level, uk: рівнем у приймальному баку, ru: уровнем в приёмном баке}
      place-b: {en: on the surface in the receiving tank, uk: по поверхні рідини в приймальному баку, ru: по поверхности жидкости в приёмном баке}
      velocity-b: v2 ≈ 0
      why-velocity-b: large-tank
    add:
      sum<pipe>: zeta<n>
      where<pipe>: {en: at the exit into the tank ($zeta<n>$), uk: на виході в бак ($zeta<n>$), ru: на выходе в бак ($zeta<n>$)}
    quantities:
      fitting<n>: {table: fittings, from: [exit]}
      zeta<n>:
        is: loss-coefficient
        name: {en: loss coefficient of the exit, uk: коефіцієнт опору виходу, ru: коэффициент сопротивления выхода}
        lookup: fitting<n>.zeta
    figure:
      - tank: {from: [<left>, <floor>], to: [<right>, <floor> + 2.8], level: <end-y>, closed: <closed>, mark: <right> - 0.8}
      - *piece
      - label: {at: [<x> + 0.6 * <ux> + 0.95 * abs(<uy>), "<y> + 0.55 * max(<uy>, 0)"], text: zeta<n>}
      - label: {only: solution, at: [<left> - 0.35, <end-y> + 0.35], text: B}
      - label: {only: solution, at: [<right> + 0.35, <end-y> + 0.35], text: B}
    cases:
      - needs: <lid> == open
        set:
          closed: "no"
          outlet: {en: into a large open tank, uk: у великий відкритий бак, ru: в большой открытый бак}
          pressure-b: p2 = 0
          why-pressure-b: *open
      - needs: <lid> == pressure
        set:
          closed: "yes"
          outlet: {en: into a large closed tank under pressure, uk: у великий закритий бак під тиском, ru: в большой закрытый бак под давлением}
          pressure-b: p2 = p_t
          why-pressure-b: ""
          back: p_t
        add: {all-heads: p_t / (rho * g)}
        quantities:
          p_t:
            is: surface-pressure
            symbol: {en: p_t, uk: p_б, ru: p_б}
            name: {en: gauge pressure in the receiving tank, uk: надлишковий тиск у приймальному баку, ru: избыточное давление в приёмном баке}
            draw: 10 .. 50 step 2
        figure:
          - gauge: {at: [<right> - 0.8, <floor> + 2.8], label: p_t}
      - set:
          closed: "yes"
          outlet: {en: into a large closed tank under vacuum, uk: у великий закритий бак із вакуумом, ru: в большой закрытый бак с вакуумом}
          pressure-b: p2 = -p_v2
          index1: 1
          why-pressure-b: *vacuum
          back: -p_v2
        add: {all-heads: -p_v2 / (rho * g)}
        quantities:
          p_v2:
            is: vacuum-reading
            symbol: {en: p_vac<index2>, uk: p_вак<index2>, ru: p_вак<index2>}
            name: {en: vacuum in the receiving tank, uk: вакуум у приймальному баку, ru: вакуум в приёмном баке}
            draw: 8 .. 30 step 2
        figure:
          - gauge: {at: [<right> - 0.8, <floor> + 2.8], vacuum: yes, label: p_v2}

# Bernoulli's equation follows from which end the figure shows higher.
finish:
  needs:
    - <at> == end: {en: It needs an outlet., uk: Потрібен вихід., ru: Нужен выход.}
    - <by-gravity> == 0 or max(<top>, <end-y>) <= <start-y> - 0.5:
        en: Without a pressure at the source, the pipe and its outlet must stay below the source's level.
        uk: Без надлишкового тиску в джерелі труба та її вихід мають бути нижче рівня в ньому.
        ru: Без избыточного давления в источнике труба и её выход должны быть ниже уровня в нём.
  set:
    scale: 0.8 / <widest>
    start-x: <start-x> + <on-axis> * <x>
    rise: <end-y> - <start-y>
    datum: min(<end-y>, <start-y>)
  figure:
    - size: {width: 125, height: 78}
    - line: {only: solution, path: [[<right> + 0.6, <datum>], [<right> + 2.6, <datum>]], style: axis}
    - label: {only: solution, at: [<right> + 2.1, <datum> + 0.4], text: 0–0}
  cases:
    - needs: <sought> == z
      set: {upper: z1 = z, lower: z2 = 0, balance: z = <all-heads>, per-head: 1}
      quantities:
        z:
          is: height
          symbol: z
          name: &fall {en: height of <start> above <over-end>, uk: висота <start> над <over-end>, ru: высота <start> над <over-end>}
      equations:
        bernoulli: <balance>
      require: [1.5 m <= z <= 10 m, z >= 0.5 * h_loss]
      figure: &height
        - dimension: {from: [<start-x>, <start-y>], to: [<end-x>, <end-y>], x: <right> + 1, label: z, side: right}
    - needs: abs(<rise>) < 0.01
      set: {upper: z1 = 0, lower: z2 = 0, balance: p_m = <back> + rho * g * (<heads>)}
      text:
        en: There is no difference in height between <start> and <end>.
        uk: Позначки <start> та <end> однакові.
        ru: Отметки <start> и <end> одинаковы.
      equations:
        bernoulli: <balance>
    - needs: <rise> > 0
      set: {upper: z2 = z, lower: z1 = 0, balance: p_m = <back> + rho * g * (z + <heads>)}
      quantities:
        z:
          is: height
          symbol: z
          name: {en: height of <end> above <over-start>, uk: висота <end> над <over-start>, ru: высота <end> над <over-start>}
          draw: 2.0 .. 9.0 step 0.5
      equations:
        bernoulli: <balance>
      mistakes:
        - id: height-sign
          instead-of: bernoulli
          use: p_m = <back> + rho * g * (<heads> - z)
          hint: &which-higher {en: Look at which end is higher., uk: "Зверніть увагу, який кінець розташовано вище.", ru: "Обратите внимание, какой конец расположен выше."}
      figure: *height
    - set: {upper: z1 = z, lower: z2 = 0, balance: p_m = <back> + rho * g * (<heads> - z)}
      quantities:
        z:
          is: height
          symbol: z
          name: *fall
          draw: 1.5 .. 5.0 step 0.5
      equations:
        bernoulli: <balance>
      mistakes:
        - id: height-sign
          instead-of: bernoulli
          use: p_m = <back> + rho * g * (z + <heads>)
          hint: *which-higher
      figure: *height
