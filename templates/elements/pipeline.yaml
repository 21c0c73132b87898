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
  costs: ""       # the negative terms of the available head; `gains` are the positive ones
  system: ""      # the pipes' coefficients so far, referred to the velocity in the last pipe
  factor: zeta_s  # how many of that pipe's velocity heads the available head must cover
  ratio: 1        # the first pipe's velocity head as a share of the last one's
  low-a: 0        # the height of section A–A over the datum, if its end of z is the lower or the higher
  high-a: z
  why-low-a: on-datum
  climbs: 2.0 .. 9.0 step 0.5
  index1: ""      # two vacuums are numbered, and one is not
  index2: ""
  on-axis: 0      # 1 if the dimension z starts from the pipe's axis; it does so at the first turn
  unturned: 1
  first-turn: 0
  x: 0            # the end of the figure so far, its direction, and its extent
  y: 0
  dir: 0
  ux: 1
  uy: 0
  top: 0
  bottom: 0
  far: 0
  rises: 0        # whether it has run up, down and back to the left
  falls: 0
  returns: 0
  widest: d1
  arrow: Q

options:
  edge:
    sharp:
      title: {en: sharp entrance, uk: вхід із гострою кромкою, ru: вход с острой кромкой}
      at: {en: at the sharp entrance, uk: на вході з гострою кромкою, ru: на входе с острой кромкой}
      from: 0
      flare: 0
    rounded:
      title: {en: rounded entrance, uk: заокруглений вхід, ru: скруглённый вход}
      at: {en: at the rounded entrance, uk: на заокругленому вході, ru: на скруглённом входе}
      from: 0
      flare: 1
    protruding:
      title: {en: protruding entrance, uk: "вхід, що виступає в бак", ru: "вход, выступающий в бак"}
      at: {en: at the protruding entrance, uk: "на вході, що виступає в бак", ru: "на выступающем в бак входе"}
      from: -0.9
      flare: 0
  corner:
    bend:
      title: {en: smooth bend, uk: плавний поворот, ru: плавный поворот}
      at: {en: at the smooth bend, uk: у плавному повороті, ru: в плавном повороте}
      of: {en: the smooth bend, uk: плавного повороту, ru: плавного поворота}
    elbow:
      title: {en: sharp elbow, uk: різкий поворот, ru: резкий поворот}
      at: {en: at the sharp elbow, uk: у різкому повороті, ru: в резком повороте}
      of: {en: the sharp elbow, uk: різкого повороту, ru: резкого поворота}
  turn:           # anticlockwise and clockwise
    left: {sign: 1, title: {en: to the left, uk: ліворуч, ru: влево}}
    right: {sign: -1, title: {en: to the right, uk: праворуч, ru: вправо}}
  valve:
    gate:
      title: {en: gate valve, uk: засувка, ru: задвижка}
      at: {en: at the partly open gate valve, uk: у частково відкритій засувці, ru: в частично открытой задвижке}
      of: {en: the gate valve, uk: засувки, ru: задвижки}
      openings: 30 .. 60 step 10
    disc:
      title: {en: butterfly valve, uk: дисковий затвор, ru: дисковый затвор}
      at: {en: at the partly open butterfly valve, uk: у частково відкритому дисковому затворі, ru: в частично открытом дисковом затворе}
      of: {en: the butterfly valve, uk: дискового затвора, ru: дискового затвора}
      openings: 55.6 .. 77.8 step 11.1
    cock:
      title: {en: plug cock, uk: конусний кран, ru: конусный кран}
      at: {en: at the partly open plug cock, uk: у частково відкритому конусному крані, ru: в частично открытом конусном кране}
      of: {en: the plug cock, uk: конусного крана, ru: конусного крана}
      openings: 50 .. 64.3 step 14.3
  fitting:
    globe:
      title: {en: globe valve, uk: вентиль, ru: вентиль}
      at: {en: at the open globe valve, uk: у відкритому вентилі, ru: в открытом вентиле}
      of: {en: the globe valve, uk: вентиля, ru: вентиля}
    check:
      title: {en: check valve, uk: зворотний клапан, ru: обратный клапан}
      at: {en: at the check valve, uk: у зворотному клапані, ru: в обратном клапане}
      of: {en: the check valve, uk: зворотного клапана, ru: обратного клапана}
  lid:
    open:
      title: {en: exit into an open tank, uk: вихід у відкритий бак, ru: выход в открытый бак}
    pressure:
      title: {en: exit into a tank under pressure, uk: вихід у бак під тиском, ru: выход в бак под давлением}
    vacuum:
      title: {en: exit into a tank under vacuum, uk: вихід у бак із вакуумом, ru: выход в бак с вакуумом}

elements:
  # Sources. With an open tank or a vacuum the level z is sought, and otherwise the gauge's reading.
  open-tank:
    title: {en: open tank, uk: відкритий бак, ru: открытый бак}
    kind: source
    needs: &first
      - <at> == start: {en: A scheme has one source., uk: У схемі одне джерело., ru: В схеме один источник.}
    set:
      at: wall
      sought: z
      by-gravity: 1
      per-head: 1
      start: &of-level {en: the supply level, uk: рівня в напірному баку, ru: уровня в напорном баке}
      over-start: &over-level {en: the supply level, uk: рівнем у напірному баку, ru: уровнем в напорном баке}
      start-y: 2.4  # where the dimension z starts, and where section A–A is
      level: 2.4
      source: {en: a large open tank, uk: із великого відкритого бака, ru: из большого открытого бака}
      place-a: &on-surface {en: on the surface in the supply tank, uk: по поверхні рідини в напірному баку, ru: по поверхности жидкости в напорном баке}
      pressure-a: p1 = 0
      why-pressure-a: &open {en: the tank is open, uk: бак відкритий, ru: бак открыт}
      velocity-a: v1 ≈ 0
      why-velocity-a: large-tank
    figure:
      - tank: {from: [-2.4, -1], to: [0, 3.1], level: <last.level>, mark: -1.2}
      - &section-a {group: {only: solution, parts: [{label: {at: [-2.75, <last.level> + 0.35], text: A}}, {label: {at: [0.35, <last.level> + 0.35], text: A}}]}}

  vacuum-tank:
    title: {en: closed tank with a vacuum gauge, uk: закритий бак із вакуумметром, ru: закрытый бак с вакуумметром}
    kind: source
    needs: *first
    set:
      at: wall
      sought: z
      by-gravity: 1
      per-head: 1
      start: *of-level
      over-start: *over-level
      start-y: 2.4
      level: 2.4
      source: {en: a large closed tank with a vacuum gauge, uk: із великого закритого бака з вакуумметром, ru: из большого закрытого бака с вакуумметром}
      place-a: *on-surface
      pressure-a: p1 = -p_v1
      index2: 2
      costs: "- p_v1 / (rho * g)"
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
      - &closed-source {tank: {from: [-2.4, -1], to: [0, 3.3], level: <last.level>, closed: yes, mark: -1.2}}
      - gauge: {at: [-1.2, 3.3], vacuum: yes, label: p_v1}
      - *section-a

  pressure-tank:
    title: {en: closed tank with a pressure gauge, uk: закритий бак із манометром, ru: закрытый бак с манометром}
    kind: source
    needs: *first
    set:
      at: wall
      sought: p_m
      start: *of-level
      over-start: *over-level
      start-y: 2.4
      level: 2.4
      source: {en: a large closed tank with a pressure gauge, uk: із великого закритого бака з манометром, ru: из большого закрытого бака с манометром}
      place-a: *on-surface
      pressure-a: p1 = p_m
      why-pressure-a: ""
      velocity-a: v1 ≈ 0
      why-velocity-a: large-tank
    add: &pressure-head {gains: p_m / (rho * g)}
    quantities:
      p_m:
        is: gauge-reading
        name: {en: gauge pressure in the supply tank, uk: надлишковий тиск у напірному баку, ru: избыточное давление в напорном баке}
    require: &sensible-pressure [20 kPa <= p_m <= 400 kPa]
    figure:
      - *closed-source
      - gauge: {at: [-1.2, 3.3], label: p_m}
      - *section-a

  side-gauge-tank:
    title: {en: closed tank with a gauge level with the pipe, uk: закритий бак із манометром на рівні труби, ru: закрытый бак с манометром на уровне трубы}
    kind: source
    drawn: no
    needs: *first
    set:
      at: wall
      sought: p_m
      start: &of-entrance {en: the entrance, uk: входу в трубу, ru: входа в трубу}
      over-start: &over-entrance {en: the entrance, uk: входом у трубу, ru: входом в трубу}
      start-y: 0
      level: 0
      on-axis: 1
      source:
        en: a large closed tank, whose pressure gauge is level with the entrance,
        uk: із великого закритого бака, манометр якого встановлено на рівні входу в трубу,
        ru: из большого закрытого бака, манометр которого установлен на уровне входа в трубу,
      place-a: {en: in the tank at the gauge, uk: у баку біля манометра, ru: в баке у манометра}
      pressure-a: p1 = p_m
      why-pressure-a: ""
      velocity-a: v1 ≈ 0
      why-velocity-a: {en: the liquid in a large tank hardly moves, uk: рідина у великому баку майже нерухома, ru: жидкость в большом баке почти неподвижна}
    add: *pressure-head
    quantities:
      p_m:
        is: gauge-reading
        name: {en: gauge pressure in the tank at the entrance’s level, uk: надлишковий тиск у баку на рівні входу, ru: избыточное давление в баке на уровне входа}
    require: *sensible-pressure
    figure:
      - tank: {from: [-2.4, -1], to: [0, 3.3], level: 2.4, closed: yes, mark: -1.2}
      - gauge: {at: [-2.4, 0], direction: left, label: p_m}
      - line: {only: solution, path: [[-1.7, 0.8], [-1.7, -1.3]], style: dashed}
      - label: {only: solution, at: [-1.7, -1.7], text: A–A}

  gauge:
    title: {en: pressure gauge on the pipe, uk: манометр на трубі, ru: манометр на трубе}
    kind: source
    needs: *first
    set:
      at: joint
      sought: p_m
      start: {en: the pipe’s axis at the gauge, uk: осі труби біля манометра, ru: оси трубы у манометра}
      over-start: {en: the pipe’s axis at the gauge, uk: віссю труби біля манометра, ru: осью трубы у манометра}
      start-y: 0
      level: 0
      x: 0.6
      on-axis: 1
      gauge-pipe: 1
      source: {en: a section with a pressure gauge, uk: від перерізу з манометром, ru: от сечения с манометром}
      place-a: {en: in the pipe at the gauge, uk: у трубі біля манометра, ru: в трубе у манометра}
      pressure-a: p1 = p_m
      why-pressure-a: ""
      velocity-a: v1 = v1
      why-velocity-a: ""
    add: {heads: -v1^2 / (2 * g), gains: p_m / (rho * g)}
    quantities:
      p_m:
        is: gauge-reading
        name: {en: gauge pressure at the start of pipe 1, uk: надлишковий тиск на початку труби 1, ru: избыточное давление в начале трубы 1}
    require: *sensible-pressure
    mistakes:
      - id: no-inlet-velocity-head
        instead-of: bernoulli
        use:
          when ask == flow: H = (<last.factor>) * v<last.pipe>^2 / (2 * g)
          otherwise: <last.balance> + rho * v1^2 / 2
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
    title: <edge.title>
    kind: entrance
    for: {edge: [sharp, rounded, protruding]}
    needs: &at-the-wall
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
        name: &of-the-entrance {en: loss coefficient of the entrance, uk: коефіцієнт опору входу, ru: коэффициент сопротивления входа}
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
      - &entrance-label {label: {at: [0.65, -0.9], text: zeta<n>}}

  # The coefficient of an `own-` element is a given like any other, for a book that states its own.
  own-entrance:
    title: {en: entrance with your own ζ, uk: вхід із власним ζ, ru: вход со своим ζ}
    kind: entrance
    drawn: no
    needs: *at-the-wall
    count: n
    set: {at: joint, x: 1.3}
    add:
      sum1: zeta<n>
      where1: {en: at the entrance ($zeta<n>$), uk: на вході ($zeta<n>$), ru: на входе ($zeta<n>$)}
    quantities:
      zeta<n>: {is: loss-coefficient, name: *of-the-entrance, draw: 0.4 .. 0.8 step 0.05}
    figure:
      - pipe: {path: [[0, 0], [1.3, 0]], width: d1 * <last.scale>}
      - *entrance-label

  # A pipe of one bore. The bends and valves that follow belong to it.
  pipe:
    title: {en: pipe, uk: труба, ru: труба}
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
      system: <system> + K<pipe>
      inlet-formula: ""
      x: <x> + 2.4 * <ux>
      y: <y> + 2.4 * <uy>
      top: max(<top>, <y>)
      bottom: min(<bottom>, <y>)
    add:
      sum<pipe>: lam<pipe> * l<pipe> / d<pipe>
      where<pipe>: {en: by friction, uk: на тертя, ru: на трение}
      losses: h<pipe>
      lengths: l<pipe>
      unreferred: K<pipe>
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
      lam<pipe>:
        is: friction-factor
        draw: {when ask == flow: 0.020 .. 0.036 step 0.001}
      K<pipe>:
        is: loss-coefficient
        symbol: {en: ζ_p<pipe>, uk: ζ_тр<pipe>, ru: ζ_тр<pipe>}
        name: {en: whole loss coefficient of pipe <pipe>, uk: повний коефіцієнт опору труби <pipe>, ru: полный коэффициент сопротивления трубы <pipe>}
      h<pipe>:
        is: head-loss
        name: {en: all the head lost in pipe <pipe>, uk: усі втрати напору в трубі <pipe>, ru: все потери напора в трубе <pipe>}
    equations:
      continuity <pipe>: Q = v<pipe> * pi * d<pipe>^2 / 4
      Re<pipe>: Re<pipe> = v<pipe> * d<pipe> / nu
      lam<pipe>:
        when ask != flow: lam<pipe> = friction(Re<pipe>, k / d<pipe>)
      K<pipe>:
        when ask == flow: K<pipe> = <last.sum<pipe>>
      darcy-weisbach <pipe>:
        when ask == flow: h<pipe> = K<pipe> * v<pipe>^2 / (2 * g)
        otherwise: h<pipe> = (<last.sum<pipe>>) * v<pipe>^2 / (2 * g)
    require:
      - Re<pipe> >= 10000
      - when ask == flow: lam<pipe> >= 0.3164 / Re<pipe>^0.25  # no pipe is smoother than a smooth one
    figure:
      - pipe:
          path: &straight [[<before.x>, <before.y>], [<x>, <y>]]
          width: d<pipe> * <last.scale>
          label: [l<pipe>, d<pipe>]
          flow: <before.arrow>

  <corner>-<angle>-<turn>:
    title: {en: <corner.title> of <angle>° <turn.title>, uk: <corner.title> на <angle>° <turn.title>, ru: <corner.title> на <angle>° <turn.title>}
    kind: bend
    for:
      corner: [bend, elbow]
      angle: &angles [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120]
      turn: [left, right]
    drawn: <angle> in [30, 45, 60, 90]
    needs: &may-turn
      - &in-pipe
        <at> == pipe: {en: It must follow a pipe or one of its fittings., uk: Він має йти за трубою або її арматурою., ru: Он должен идти за трубой или её арматурой.}
      - abs(<dir> + <turn.sign> * <angle>) <= 120:
          en: The pipe may turn at most 120° away from running level to the right.
          uk: Труба може відхилятися від горизонтального напрямку праворуч щонайбільше на 120°.
          ru: Труба может отклоняться от горизонтального направления вправо не более чем на 120°.
    count: n
    set: &past-bend
      corner-x: <x> + <ux>
      corner-y: <y> + <uy>
      first-turn: <first-turn> + <unturned> * <corner-x>
      unturned: 0
      dir: <dir> + <turn.sign> * <angle>
      ux: cos(<dir> * pi / 180)
      uy: sin(<dir> * pi / 180)
      x: <corner-x> + <ux>
      y: <corner-y> + <uy>
      top: max(<top>, max(<y>, <corner-y>))
      bottom: min(<bottom>, min(<y>, <corner-y>))
      outside: 0.45
      far: max(<far>, <corner-x>)
      rises: max(<rises>, <uy>)
      falls: min(<falls>, <uy>)
      returns: min(<returns>, <ux>)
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
      - &outside-the-corner
        point:
          hidden: yes
          at:
            - <corner-x> + <outside> * <turn.sign> * sin((<dir> + <before.dir>) * pi / 360)
            - <corner-y> - <outside> * <turn.sign> * cos((<dir> + <before.dir>) * pi / 360)
          label: zeta<n>
    cases:
      - needs: <corner> == bend
        figure:
          - &rounded {pipe: {path: [[<before.x>, <before.y>], &corner [<corner-x>, <corner-y>], [<x>, <y>]], width: d<pipe> * <last.scale>}}
      - set: {outside: 0.45 / cos(<angle> * pi / 360)}
        figure:   # a repeated corner is not rounded
          - pipe: {path: [[<before.x>, <before.y>], *corner, *corner, [<x>, <y>]], width: d<pipe> * <last.scale>}

  own-bend-<angle>-<turn>:
    title: {en: bend of <angle>° <turn.title> with your own ζ, uk: поворот на <angle>° <turn.title> із власним ζ, ru: поворот на <angle>° <turn.title> со своим ζ}
    kind: bend
    for: {angle: *angles, turn: [left, right]}
    drawn: no
    needs: *may-turn
    count: n
    set: *past-bend
    add:
      sum<pipe>: zeta<n>
      where<pipe>: {en: at the bend of <angle>° ($zeta<n>$), uk: у повороті на <angle>° ($zeta<n>$), ru: в повороте на <angle>° ($zeta<n>$)}
    quantities:
      zeta<n>: {is: loss-coefficient, name: {en: loss coefficient of the bend, uk: коефіцієнт опору повороту, ru: коэффициент сопротивления поворота}, draw: 0.15 .. 0.5 step 0.05}
    figure: [*outside-the-corner, *rounded]

  <valve>-valve:
    title: <valve.title>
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
    title: <fitting.title>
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

  own-valve:
    title: {en: valve with your own ζ, uk: вентиль із власним ζ, ru: вентиль со своим ζ}
    kind: valve
    drawn: no
    needs: *in-pipe
    count: n
    set: *past-valve
    add:
      sum<pipe>: zeta<n>
      where<pipe>: {en: at the valve ($zeta<n>$), uk: у вентилі ($zeta<n>$), ru: в вентиле ($zeta<n>$)}
    quantities:
      zeta<n>: {is: loss-coefficient, name: {en: loss coefficient of the valve, uk: коефіцієнт опору вентиля, ru: коэффициент сопротивления вентиля}, draw: 2.0 .. 6.0 step 0.5}
    figure:
      - *piece
      - valve: {on: piece, at: 0.5, label: zeta<n>}

  filter:
    title: {en: mesh filter, uk: сітчастий фільтр, ru: сетчатый фильтр}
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

  straight:   # changes only the figure, and with it which end is the higher
    title: {en: straight run of the same pipe, uk: пряма ділянка тієї самої труби, ru: прямой участок той же трубы}
    kind: run
    needs: *in-pipe
    set: *past-valve
    figure:
      - *piece

  # Changes of bore. Each coefficient refers to the narrow pipe.
  expansion:
    title: {en: sudden expansion, uk: раптове розширення, ru: внезапное расширение}
    kind: change
    needs: *in-pipe
    count: n
    set: &widening
      narrow: <pipe>
      wide: <following>
      at: joint
      first: h1
      system: (<system>) * (d<following> / d<pipe>)^4
      ratio: (d<following> / d1)^4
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
      - point: {hidden: yes, at: &beside-change [<x> - 0.7 * <ux> + 0.55 * <uy>, <y> - 0.7 * <uy> - 0.55 * <ux>], label: zeta<n>}

  contraction:
    title: {en: sudden contraction, uk: раптове звуження, ru: внезапное сужение}
    kind: change
    needs: *in-pipe
    count: n
    set: &narrowing
      narrow: <following>
      wide: <pipe>
      at: joint
      first: h1
      system: (<system>) * (d<following> / d<pipe>)^4
      ratio: (d<following> / d1)^4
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
    title: {en: diffuser, uk: дифузор, ru: диффузор}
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
    title: {en: converging cone, uk: конфузор, ru: конфузор}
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
    title: {en: outlet into the air, uk: вихід в атмосферу, ru: выход в атмосферу}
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
      section-b: <y>
      low-b: 0
      high-b: z
      why-low-b: on-datum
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
    add: {heads: v<pipe>^2 / (2 * g), all-heads: v<pipe>^2 / (2 * g), factor: 1}
    mistakes:
      - id: no-outlet-velocity-head
        instead-of: bernoulli
        use:
          when ask == flow: H = (<last.whole-factor> - 1) * v<pipe>^2 / (2 * g)
          otherwise: <last.balance> - <last.per-head> * v<pipe>^2 / (2 * g)
        hint:
          en: The jet carries its velocity head away with it.
          uk: Струмінь виносить із собою швидкісний напір.
          ru: Струя уносит с собой скоростной напор.
    figure:
      - pipe: {id: piece, path: *straight, width: d<pipe> * <last.scale>, jet: yes}
      - section: {only: solution, on: piece, at: 1, label: B}

  into-<lid>-tank:
    title: <lid.title>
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
      section-b: <end-y>
      low-b: 0
      high-b: z
      why-low-b: on-datum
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
      - label: {at: [<x> + 0.6 * <ux> + 0.95 * abs(<uy>), "<y> - 0.42 + max(<uy>, 0)"], text: zeta<n>}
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
          costs: <costs> - p_t / (rho * g)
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
        add: {all-heads: -p_v2 / (rho * g), gains: p_v2 / (rho * g)}
        quantities:
          p_v2:
            is: vacuum-reading
            symbol: {en: p_vac<index2>, uk: p_вак<index2>, ru: p_вак<index2>}
            name: {en: vacuum in the receiving tank, uk: вакуум у приймальному баку, ru: вакуум в приёмном баке}
            draw: 8 .. 30 step 2
        figure:
          - gauge: {at: [<right> - 0.8, <floor> + 2.8], vacuum: yes, label: p_v2}

  # Further heights, listed after the outlet. With one, z is measured from that end of the pipe and not from the level.
  supply-depth:
    title: {en: depth of the entrance under the supply level, uk: глибина входу під рівнем у напірному баку, ru: глубина входа под уровнем в напорном баке}
    kind: height
    needs:
      - &after-outlet
        <at> == end: {en: The heights are listed after the outlet., uk: Висоти перелічують після виходу., ru: Высоты перечисляют после выхода.}
      - &level-at-start
        <start-y> > 0:
          en: It needs a supply tank whose level has no dimension yet.
          uk: Потрібен напірний бак, рівень у якому ще не має розміру.
          ru: Нужен напорный бак, уровень в котором ещё не имеет размера.
    set:
      start: *of-entrance
      over-start: *over-entrance
      start-y: 0
      on-axis: 1
      low-a: H1
      high-a: z + H1
      why-low-a: ""
      climbs: 1.0 .. 4.0 step 0.5
    add: {heads: -H1, gains: H1}
    require: &as-drawn ["<last.sections-rise> * (<last.z-b> - (<last.z-a>)) >= 0 m"]
    figure:
      - &depth-a {dimension: {from: [-2.4, <last.level>], to: [0, 0], x: -3.4, label: H1, side: left}}
    cases:
      - needs: <by-gravity> == 1
        set: {sought: H1}
        quantities:
          H1:
            is: height
            symbol: H_1
            name: &depth-of-entrance {en: level above the entrance, uk: рівень рідини над входом у трубу, ru: уровень жидкости над входом в трубу}
        require: [1 m <= H1 <= 10 m]
      - quantities:
          H1: {is: height, symbol: H_1, name: *depth-of-entrance, draw: 1.0 .. 4.0 step 0.1}

  receiving-depth:
    title: {en: depth of the exit under the receiving level, uk: глибина виходу під рівнем у приймальному баку, ru: глубина выхода под уровнем в приёмном баке}
    kind: height
    needs:
      - *after-outlet
      - &level-at-end
        <end-y> - <y> > 0.1:
          en: It needs a receiving tank whose level has no dimension yet.
          uk: Потрібен приймальний бак, рівень у якому ще не має розміру.
          ru: Нужен приёмный бак, уровень в котором ещё не имеет размера.
    set:
      end: &of-exit {en: the exit, uk: виходу з труби, ru: выхода из трубы}
      over-end: &over-exit {en: the exit, uk: виходом із труби, ru: выходом из трубы}
      end-x: <x>
      end-y: <y>
      right: <right> + 1.4
      low-b: H2
      high-b: z + H2
      why-low-b: ""
      costs: <costs> - H2
    add: {heads: H2, all-heads: H2}
    quantities:
      H2:
        is: height
        symbol: H_2
        name: {en: level above the exit, uk: рівень рідини над виходом із труби, ru: уровень жидкости над выходом из трубы}
        draw: 0.8 .. 3.0 step 0.1
    require: *as-drawn
    figure:
      - dimension: {from: [<before.end-x>, <before.end-y>], to: [<x>, <y>], x: <before.right> + 1, label: H2, side: right}

  equal-depths:
    title: {en: both ends of the pipe at one depth, uk: обидва кінці труби на однаковій глибині, ru: оба конца трубы на одинаковой глубине}
    kind: height
    needs: [*after-outlet, *level-at-start, *level-at-end]
    set:
      level: <end-y> - <y>
      start: *of-entrance
      over-start: *over-entrance
      start-y: 0
      on-axis: 1
      end: *of-exit
      over-end: *over-exit
      end-x: <x>
      end-y: <y>
      right: <right> + 1.4
      low-a: H1
      high-a: z + H1
      low-b: H1
      high-b: z + H1
      why-low-a: ""
      why-low-b: ""
    text:
      en: Both ends of the pipeline lie at the same depth $H1$ under the levels.
      uk: Обидва кінці трубопроводу лежать на однаковій глибині $H1$ під рівнями рідини.
      ru: Оба конца трубопровода лежат на одинаковой глубине $H1$ под уровнями жидкости.
    quantities:
      H1:
        is: height
        symbol: H_1
        name: {en: depth of each end of the pipeline, uk: глибина кожного кінця трубопроводу, ru: глубина каждого конца трубопровода}
        draw: 1.0 .. 3.0 step 0.1
    figure:
      - *depth-a
      - dimension: {from: [<before.end-x>, <before.end-y>], to: [<x>, <y>], x: <before.right> + 1, label: H1, side: right}

# Bernoulli's equation follows from which end the figure shows higher.
finish:
  needs:
    - <at> == end: {en: It needs an outlet., uk: Потрібен вихід., ru: Нужен выход.}
    - <by-gravity> == 0 or max(<top>, <section-b>) <= <level> - 0.5:
        en: Without a pressure at the source, the pipe and its outlet must stay below the source's level.
        uk: Без надлишкового тиску в джерелі труба та її вихід мають бути нижче рівня в ньому.
        ru: Без избыточного давления в источнике труба и её выход должны быть ниже уровня в нём.
    - <returns> * <rises> * <falls> == 0:
        en: A pipe that turns back to the left must only rise or only fall, so that it cannot cross itself.
        uk: Труба, що повертає назад ліворуч, має лише підніматися або лише опускатися, щоб не перетнути себе.
        ru: Труба, поворачивающая назад влево, должна только подниматься или только опускаться, чтобы не пересечь себя.
  set:
    scale: 0.8 / <widest>
    start-x: <on-axis> * (<first-turn> + <unturned> * <x>)
    right: max(<right>, <far> + 1)
    rise: <end-y> - <start-y>
    sections-rise: <section-b> - <level>
    datum: min(<end-y>, <start-y>)
    factor-0: <factor>
    factor-1: <factor> - <ratio>
    whole-factor: <factor-<gauge-pipe>>
  equations:
    H:
      when ask == flow: H = <gains> <costs>
    bernoulli:
      when ask == flow: H = (<whole-factor>) * v<pipe>^2 / (2 * g)
      otherwise: <balance>
  figure:
    - size: {width: 125, height: 78}
    - line: {only: solution, path: [[<right> + 0.6, <datum>], [<right> + 2.6, <datum>]], style: axis}
    - label: {only: solution, at: [<right> + 2.1, <datum> + 0.4], text: 0–0}
  cases:
    - needs: <sought> == z
      set: {z-a: <high-a>, z-b: <low-b>, why-z-a: "", why-z-b: <why-low-b>, lowest: <end>, balance: z = <all-heads>}
      add: {gains: z}
      quantities:
        z:
          is: height
          symbol: z
          name: &fall {en: height of <start> above <over-end>, uk: висота <start> над <over-end>, ru: высота <start> над <over-end>}
      require: [1.5 m <= z <= 10 m, z >= 0.5 * h_loss, &long-enough z <= <lengths>]
      figure: &height
        - dimension: {from: [<start-x>, <start-y>], to: [<end-x>, <end-y>], x: <right> + 1, label: z, side: right}
    - needs: abs(<rise>) < 0.01
      set:
        z-a: <low-a>
        z-b: <low-b>
        why-z-a: <why-low-a>
        why-z-b: <why-low-b>
        lowest: <end>
        for-p_m: p_m = <back> + rho * g * (<heads>)
        for-H1: H1 = <all-heads>
        balance: <for-<sought>>
      text:
        en: There is no difference in height between <start> and <end>.
        uk: Позначки <start> та <end> однакові.
        ru: Отметки <start> и <end> одинаковы.
    - needs: <rise> > 0
      set:
        z-a: <low-a>
        z-b: <high-b>
        why-z-a: <why-low-a>
        why-z-b: ""
        lowest: <start>
        costs: <costs> - z
        for-p_m: p_m = <back> + rho * g * (z + <heads>)
        for-H1: H1 = z + <all-heads>
        balance: <for-<sought>>
      quantities:
        z:
          is: height
          symbol: z
          name: {en: height of <end> above <over-start>, uk: висота <end> над <over-start>, ru: высота <end> над <over-start>}
          draw: <climbs>
      require: [*long-enough]
      mistakes:
        - id: height-sign
          instead-of: bernoulli
          use:
            when ask == flow: H + 2 * z = (<whole-factor>) * v<pipe>^2 / (2 * g)
            otherwise: <balance> - 2 * <per-head> * z
          hint: &which-higher {en: Look at which end is higher., uk: "Зверніть увагу, який кінець розташовано вище.", ru: "Обратите внимание, какой конец расположен выше."}
      figure: *height
    - set:
        z-a: <high-a>
        z-b: <low-b>
        why-z-a: ""
        why-z-b: <why-low-b>
        lowest: <end>
        for-p_m: p_m = <back> + rho * g * (<heads> - z)
        for-H1: H1 = <all-heads> - z
        balance: <for-<sought>>
      add: {gains: z}
      quantities:
        z:
          is: height
          symbol: z
          name: *fall
          draw: 1.5 .. 5.0 step 0.5
      mistakes:
        - id: height-sign
          instead-of: bernoulli
          use:
            when ask == flow: H - 2 * z = (<whole-factor>) * v<pipe>^2 / (2 * g)
            otherwise: <balance> + 2 * <per-head> * z
          hint: *which-higher
      figure: *height
