<% macro picture(picture) -%>
#box(image("<< figure_number(picture) >>.svg", width: << picture.width >>mm, height: << picture.height >>mm))
<%- endmacro %>

<% macro grid(grid, width=168) %>
#block(above: << 3.5 if grid.caption else 2.5 >>mm, below: 2.5mm, breakable: false)[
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

<% macro statement(statement) %>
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
#block(above: 2.6mm, breakable: << "true"|safe if statement.given|length > 40 else "false"|safe >>, grid(columns: (<< 1.35 if statement.given|length > 1.5 * statement.find|length else 1 >>fr, 1fr), column-gutter: 5mm, [
<< entries("given", statement.given, statement.given|label_ems) >>], [
<< entries("find", statement.find, statement.find|label_ems) >>]))
<% endif %>
<% for table in statement.tables %>
<< grid(table) >>
<% endfor %>
<% for chart in statement.charts %>
#align(center)[<< picture(chart) >>]
<% endfor %>
<% endmacro %>

<% macro blocks(items) %>
<% for item in items %>
<% set kind = item.kind %>
<% if kind == "formula" %>
#formulas[<% for piece in item.pieces %>
<% if piece is string %><< piece >><% elif piece is wide %>#fit(width: 160mm, $display(<< piece|math >>)$)<% else %><< piece|displayed >><% endif %> <% endfor %>]
<% elif kind == "step" %>
#block(sticky: true, above: 0.9em, par(hanging-indent: 6mm)[#box(width: 6mm)[<< item.number >>\.]<< item.caption >>])
#pad(left: 9mm)[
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
