<% include "preamble.typ" %>
#set page(columns: 3, margin: (x: 12mm), header: text(8.5pt)[<< title >> #h(1fr) << word("seed") >>: << seed >>])
#set columns(gutter: 5mm)
<% block preamble %><% endblock %>

#place(top, scope: "parent", float: true, clearance: 4mm, block(width: 100%)[
<% block header %>
#text(13pt, strong[<< word("key") >>])

#text(9pt)[<< word("key-note") >>]
<% endblock %>
])
#set text(8pt)
<% for ticket in tickets %>
<% block ticket scoped %>
#block(breakable: << "true"|safe if ticket.rows|length > 40 else "false"|safe >>, below: 3mm, table(columns: (6mm, 1fr, auto), stroke: none, inset: (x: 0.6mm, y: 0.95mm), align: (left, left, right),
table.cell(colspan: 3, fill: luma(235))[*<< ticket.heading >>* #h(1mm) << ticket.student >>],
<% for row in ticket.rows %>
<% if row.accepted %>
[<< row.part >>], [<< row.answer >>], [<< row.accepted >>],
<% else %>
[<< row.part >>], table.cell(colspan: 2)[<< row.answer >>],
<% endif %>
<% endfor %>
table.hline(stroke: 0.4pt)))
<% endblock %>
<% endfor %>
