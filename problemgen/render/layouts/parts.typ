<% macro picture(picture) -%>
#box(image("<< figure_number(picture) >>.svg", width: << picture.width >>mm))
<%- endmacro %>

<% macro grid(grid) %>
#block(above: 2.5mm, below: 2.5mm, breakable: false)[
#set text(9pt)
<% if grid.caption %>
<< grid.caption >>
<% endif %>

#fit(table(columns: << grid.rows[0]|length >>, stroke: 0.4pt, inset: (x: 1.8mm, y: 1.4mm), align: center + horizon,
<% for row in grid.rows %>
<% for cell in row %>[<< cell >>], <% endfor +%>
<% endfor %>
))

<% if grid.source %>
#text(7.5pt)[<< grid.source >>]
<% endif %>
]
<% endmacro %>

<% macro entries(statement) %>
#text(9.5pt, grid(columns: (auto, 1fr), column-gutter: 3mm, row-gutter: 1.9mm,
<% if statement.given %>
grid.cell(colspan: 2)[*<< word("given") >>:*],
<% endif %>
<% for entry in statement.given %>
box[<< entry.label >>], text(9pt)[<< entry.name >>],
<% endfor %>
grid.cell(colspan: 2, inset: (top: 1.2mm))[*<< word("find") >>:*],
<% for entry in statement.find %>
<% if entry.label %>
[<< entry.letter >>) << entry.label >>], text(9pt)[<< entry.name >>],
<% else %>
grid.cell(colspan: 2)[<< entry.letter >>) #text(9pt)[<< entry.name >>]],
<% endif %>
<% endfor %>
))
<% endmacro %>

<% macro statement(statement, tall=false) %>
#par(justify: true)[<< statement.text >>]
<% if statement.figure and statement.figure.width <= 95 and not tall %>
#block(above: 2.6mm, grid(columns: (1fr, auto), column-gutter: 4mm, [
<< entries(statement) >>], align(horizon)[<< picture(statement.figure) >>]))
<% else %>
<% if statement.figure %>
#align(center)[<< picture(statement.figure) >>]
<% endif %>
#block(above: 2.6mm)[<< entries(statement) >>]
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
#formulas[<% if item.lead %><< item.lead >>#h(0.6em)<% endif %>
<% for piece in item.pieces %>#<% if piece is wide %>fit(width: 160mm, <% else %>box(<% endif %>$display(<< piece|math >>)$) <% endfor %>]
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
#align(center)[<< picture(item.picture) >>]
<% endif %>
<% endfor %>
<% endmacro %>
