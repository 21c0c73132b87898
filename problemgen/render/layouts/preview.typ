<# The solutions' layout, with the spread of the answers first and each variant's statement above its solution. #>
<% extends "solutions.typ" %>
<% import "parts.typ" as parts %>

<% block preamble %>
#text(13pt, strong[<< title >>. << tickets.heading >>])
#rule(0.8pt)
<% for table in tickets.tables %>
#block(sticky: true, above: 6mm, below: 2.5mm, strong[<< table.caption >>])
#table(columns: (1fr, 23mm, 23mm, 23mm, 44mm), stroke: 0.4pt, inset: 1.8mm,
align: (left + horizon, center + horizon, center + horizon, center + horizon, center + horizon),
table.header(<% for name in tickets.columns %>text(9pt)[<< name >>], <% endfor %>),
<% for row in table.rows %>
[<< row.label >>],
<% if row.bars %>
<% for number in row.numbers %>[<< number >>], <% endfor +%>
box(stroke: (bottom: 0.4pt), stack(dir: ltr, spacing: 0.3mm, <% for bar in row.bars %>box(height: 8mm, align(bottom, rect(width: 3mm, height: << bar >> * 8mm, fill: luma(110)))), <% endfor %>)),
<% else %>
table.cell(colspan: 4)[<< row.shares >>],
<% endif %>
<% endfor %>
)
<% endfor %>
#counter(page).update(0)
<% endblock %>

<% block header %>
#text(13pt, strong[<< ticket.heading >>]) #h(1fr) << title >>
#rule(0.8pt)
#block(above: 2mm, below: 4mm)[#set text(9pt)
<< parts.blocks(ticket.sheet.conventions) >>]
<< parts.statement(ticket.sheet.problems[0].statement) >>
<% endblock %>
