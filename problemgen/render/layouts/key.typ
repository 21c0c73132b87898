<% include "preamble.typ" %>
#set page(columns: 3, margin: (x: 12mm), header: text(8.5pt)[<< title >> #h(1fr) << word("seed") >>: << seed >>])
#set columns(gutter: 5mm)
<% block preamble %><% endblock %>

#place(top, scope: "parent", float: true, clearance: 4mm, block(width: 100%)[
<% block header %>
#text(13pt, strong[<< word("key") >>])

#text(9pt)[<< word("key-note") >>]
<% endblock %>
<% for line in amendments %>

#text(9pt)[<< line >>]
<% endfor %>
])
#set text(8pt)
<% for ticket in tickets %>
<% block ticket scoped %>
<# Paragraphs, since Typst lays out each cell of a table several times. #>
#block(breakable: << "true"|safe if ticket.rows|length > 40 else "false"|safe >>, below: 3mm, stroke: (bottom: 0.4pt))[
#set block(width: 100%, inset: (x: 0.6mm, y: 0.95mm), spacing: 0mm)
#block(fill: luma(235), sticky: true)[*<< ticket.heading >>* #h(1mm) << ticket.student >>]
#block(inset: (bottom: 1.4mm))[#set par(spacing: 1.9mm, hanging-indent: 6mm)
<% for row in ticket.rows %>
<% if row.heading %>

#emph[<< row.heading >>]
<% endif %>

#box(width: 6mm)[<< row.part >>]<< row.answer >><% if row.accepted %> #h(1fr)#box[<< row.accepted >>]<% endif +%>
<% endfor %>
]]
<% endblock %>
<% endfor %>
