<% macro picture(picture, scale=1) -%>
#box(image("<< figure_number(picture) >>.svg", width: << picture.width * scale >>mm, height: << picture.height * scale >>mm))
<%- endmacro %>

<% macro grid(grid, width=168, continues=false) %>
#block(above: << 3.5 if grid.caption else 2.5 >>mm, below: 2.5mm, breakable: false, sticky: << "true"|safe if continues else "false"|safe >>)[
#set text(9pt)
<% if grid.caption %>
<< grid.caption >>
<% endif %>

#fit(width: << width >>mm, table(columns: << grid.rows[0]|length >>, stroke: 0.4pt, inset: (x: 1.8mm, y: 1.4mm), align: center + horizon,
<% for row in grid.rows %>
<% for cell in row %>[<< cell >>], <% endfor +%>
<% endfor %>
))

<% if grid.source %>
#text(7.5pt)[<< grid.source >>]
<% endif %>
]
<% endmacro %>

<# Paragraphs and a stack, since Typst lays out each cell of a grid several times. #>
<% macro entries(heading, listed, room) %>
<% if listed %>
#block(above: 3.1mm)[#set text(9.5pt)
#set par(spacing: 1.9mm, hanging-indent: << room >>em)
*<< word(heading) >>:*
<% for entry in listed %>
<% if entry.stage %>

#emph[<< entry.stage >>]
<% endif %>

<% set letter = entry.letter ~ ") " if entry.letter else "" %>
<% if entry.label %>#box(width: << room >>em)[<< letter >><< entry.label >>]<% else %><< letter >><% endif %><< entry.name >>
<% endfor %>
]
<% endif %>
<% endmacro %>

<% macro question(statement) %>
<% if statement.figure %>
#block(above: 2.2mm, grid(columns: (1fr, auto), column-gutter: 3mm, [
<% else %>
#block(above: 2.2mm, width: 100%)[
<% endif %>
#par(justify: true)[<< statement.text >>]
<% for option in statement.options %>
#pad(left: 4mm, par(hanging-indent: 5mm)[<< option >>])
<% endfor %>
]<% if statement.figure %>, fit(width: 85mm)[<< picture(statement.figure, 0.8) >>]))<% endif +%>
<% endmacro %>

<% macro statement(statement) %>
<< question(statement) if statement.question else full(statement) >>
<%- endmacro %>

<% macro compact(statement, places=true) %>
<< question(statement) if statement.question else run_on(statement, places) >>
<%- if statement.question and places %><< answers(statement) >><% endif %>
<% endmacro %>

<% macro full(statement) %>
<% set room = (statement.given + statement.find)|label_ems %>
#[#show math.equation: box
#par(justify: true, linebreaks: "simple")[<< statement.text >>]]
<% if statement.figure and statement.figure.width <= 95 %>
#block(above: 2.6mm, stack(dir: ltr, spacing: 4mm, block(width: 100% - << statement.figure.width >>mm - 4mm)[
<< entries("given", statement.given, room) >><< entries("find", statement.find, room) >>], block[<< picture(statement.figure) >>]))
<% else %>
<% if statement.figure %>
#align(center)[<< picture(statement.figure) >>]
<% endif %>
#block(above: 2.6mm, breakable: << "true"|safe if statement.given|length > 40 else "false"|safe >>, grid(columns: (<< 1.35 if statement.given|length > 1.5 * statement.find|length else 1 >>fr, <% if statement.given %>1fr<% endif %>), column-gutter: 5mm, [
<% if statement.given %><< entries("given", statement.given, statement.given|label_ems) >>], [<% endif +%>
<< entries("find", statement.find, statement.find|label_ems) >>]))
<% endif %>
<< data(statement) >>
<%- endmacro %>

<% macro data(statement) %>
<% for table in statement.tables %>
<< grid(table, continues=not loop.last and not loop.nextitem.caption) >>
<% endfor %>
<% for chart in statement.charts %>
#align(center)[<< picture(chart) >>]
<% endfor %>
<% endmacro %>

<% macro place(entry) -%>
<% if entry.symbol %><< entry.symbol >> \= #place-for(22mm) << entry.unit >><% else %>#place-for(36mm)<% endif %>
<%- endmacro %>

<% macro answers(statement) %>
<% if statement.question != "open" %>
#block(above: 2mm, breakable: false)[#set text(9.5pt)
*<< word("answer") >>:* <% for entry in statement.find %>#h(3mm) #box[<% if not statement.question %><< entry.letter >>) <% endif %><< place(entry) >>] <% endfor %>]
<% endif %>
<% endmacro %>

<# Given and Find run on, with a smaller figure beside them. #>
<% macro run_on(statement, places) %>
<% set figure = statement.figure %>
<% set beside = figure and figure.width <= 115 %>
<% if beside %>
#block(above: 1.8mm, stack(dir: ltr, spacing: 3mm, block(width: 100% - << figure.width * 0.8 >>mm - 3mm)[
<% else %>
#block(above: 1.8mm, width: 100%)[
<% endif %>
#show math.equation: box
#par(justify: true)[<< statement.text >>]
<% if statement.given %>
#par[*<< word("given") >>:* <% for entry in statement.given %><< entry.label >>~— << entry.name >><< "." if loop.last else "; " >><% endfor %>]
<% endif %>
#par[*<< word("find") >>:*
<% for entry in statement.find %>
<% if entry.stage %>#emph[<< entry.stage >>:] <% endif %>
<% if statement.find|length > 1 or places %><< entry.letter >>)~<% endif %><< entry.name >><% if entry.label or places %><< "," if entry.label else ":" >> #box[<< place(entry) if places else entry.label >>]<% endif %><< "" if loop.last and places else "." if loop.last else ";" >>
<% endfor %>
]]<% if beside %>, block[<< picture(figure, 0.8) >>]))<% endif +%>
<% if figure and not beside %>
#align(center)[<< picture(figure, 0.8) >>]
<% endif %>
<< data(statement) >>
<%- endmacro %>

<% macro title_lines(title, header) %>
#align(center)[
<% if header.institution %>
<< header.institution >>

<% endif %>
<% if header.course or header.date %>
<< [header.course, header.date]|select|join(" · ") >>

<% endif %>
#v(0.8mm)
#text(13pt, strong[<< title >>])
]
<% endmacro %>

<% macro instructions(paragraphs) %>
<% for paragraph in paragraphs %>
#block(above: 2mm, par(justify: true)[<< paragraph >>])
<% endfor %>
<% endmacro %>

<% macro appendix(rows) %>
<% if rows %>
#block(sticky: true, above: 5mm)[*<< word("appendix") >>*]
<% for row in rows %>
<% if row|length > 1 %>
#block(above: 3.5mm, breakable: false, grid(columns: (1fr, 1fr), column-gutter: 4mm, <% for table in row %>[<< grid(table, 86) >>], <% endfor %>))
<% elif not loop.last and not loop.nextitem[0].caption %>
#block(sticky: true, above: 3.5mm)[<< grid(row[0]) >>]
<% else %>
<< grid(row[0]) >>
<% endif %>
<% endfor %>
<% endif %>
<% endmacro %>

<# The last block of a solution stays on one page with the answer. #>
<% macro blocks(items) %>
<% for item in items %>
<% set kind = item.kind %>
<% if kind == "formula" %>
#formulas[<% for piece in item.pieces %>
<% if piece is string %><< piece >><% elif piece is wide %>#fit(width: 160mm, $display(<< piece|math >>)$)<% else %><< piece|displayed >><% endif %> <% endfor %>]
<% elif kind == "step" %>
#block(sticky: true, above: 0.9em, par(hanging-indent: 6mm)[#box(width: 6mm)[<< item.number >>\.]<< item.caption >>])
#block(sticky: << "true"|safe if loop.last else "false"|safe >>, inset: (left: 9mm), width: 100%)[
<< blocks(item.blocks) >>]
<% elif kind == "paragraph" %>
#par[<< item.line >>]
<% elif kind == "heading" %>
#block(sticky: true, above: 1.2em, emph(strong[<< item.text >>]))
<% elif kind == "grid" %>
<< grid(item) >>
<% else %>
#block(sticky: << "true"|safe if loop.last else "false"|safe >>, width: 100%, align(center)[<< picture(item.picture) >>])
<% endif %>
<% endfor %>
<% endmacro %>
