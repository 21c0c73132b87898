<% import "parts.typ" as parts %>
<% include "preamble.typ" %>
<% block preamble %><% endblock %>

<% for ticket in tickets %>
#page(header: running[<< ticket.heading >>])[
<% block header scoped %>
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
<% endblock %>
<% block name scoped %>
#block(above: 5mm)[#text(13pt, strong[<< ticket.heading >>]) #h(6mm) << word("name") >> #blank(1fr)[<< ticket.student >>] #h(2mm) << word("group") >> <% if ticket.group %>#blank(auto, fit(width: 36mm)[<< ticket.group >>])<% else %>#blank(24mm)[]<% endif %>]
#v(1mm)
#rule(0.8pt)
<% endblock %>
<% block conventions scoped %>
#block(above: 2mm)[#set text(9pt)
<< parts.blocks(ticket.conventions) >>]
<% endblock %>
<% for problem in ticket.problems %>
<% if problem.tall and not loop.first %>
#colbreak(weak: true)
<% endif %>
#block(breakable: << "true"|safe if problem.tall else "false"|safe >>, above: 4mm, width: 100%)[
<% block problem scoped %>
#block(sticky: << "true"|safe if problem.tall else "false"|safe >>, below: 2.2mm)[*<< problem.heading >>. << problem.statement.title >>* #h(1fr) #box(emph[<< problem.points >>])]
<< parts.statement(problem.statement) >>
<% endblock %>
]
<% endfor %>
<% block appendix scoped %>
<% if ticket.appendix %>
#block(sticky: true, above: 5mm)[*<< word("appendix") >>*]
<% for row in ticket.appendix_rows %>
<% if row|length > 1 %>
#block(above: 3.5mm, breakable: false, grid(columns: (1fr, 1fr), column-gutter: 4mm, <% for table in row %>[<< parts.grid(table, 86) >>], <% endfor %>))
<% else %>
<< parts.grid(row[0]) >>
<% endif %>
<% endfor %>
<% endif %>
<% endblock %>
<% block footer scoped %>
<% if header.signatures %>
#v(1fr)
#block(above: 6mm, breakable: false, grid(columns: (1fr, 1fr), column-gutter: 10mm, row-gutter: 5mm, align: bottom,
<% for signature in header.signatures %>
[<< signature >> #box(width: 20mm, blank(100%)[])#blank(1fr)[]],
<% endfor %>
))
<% endif %>
<% endblock %>
#counter(page).update(0)
]
<% endfor %>
