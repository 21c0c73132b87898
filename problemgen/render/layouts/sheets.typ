<% import "parts.typ" as parts %>
<% include "preamble.typ" %>
<% block preamble %><% endblock %>

<% for ticket in tickets %>
<% if look != "half" %>
#own-pages([<< ticket.heading >>], << ticket.variant >>, [
<% else %>
<% if loop.index is odd %>#halves(<% endif %>([<< ticket.heading >>], << ticket.variant >>, [
<% endif %>
<% if look != "full" %>
#set text(9pt)
<% endif %>
<% block header scoped %>
<% if look == "full" %>
<< parts.title_lines(title, header) >>
<% else %>
#block[#text(10.5pt, strong[<< title >>]) #h(1fr) << [header.institution, header.course, header.date]|select|join(" · ") >>]
<% endif %>
<% endblock %>
<% block name scoped %>
#block(above: << 5 if look == "full" else 3.5 >>mm)[#text(1.3em, strong[<< ticket.heading >>]) #h(6mm) << word("name") >> #blank(1fr)[<< ticket.student >>] #h(2mm) << word("group") >> <% if ticket.group %>#blank(auto, fit(width: 36mm)[<< ticket.group >>])<% else %>#blank(24mm)[]<% endif %>]
#v(1mm)
#rule(0.8pt)
<% endblock %>
<% block instructions scoped %>
<< parts.instructions(ticket.instructions) >>
<% endblock %>
<% block conventions scoped %>
#block(above: 2mm)[#set text(9pt)
<< parts.blocks(ticket.conventions) >>]
<% endblock %>
<% for problem in ticket.problems %>
<% if problem.tall and not loop.first and look == "full" %>
#colbreak(weak: true)
<% endif %>
#block(breakable: << "true"|safe if problem.tall else "false"|safe >>, above: 4mm, width: 100%)[
<% block problem scoped %>
#block(sticky: << "true"|safe if problem.tall else "false"|safe >>, below: 2.2mm)[*<< problem.heading >>. << problem.statement.title >>* #h(1fr) #box(emph[<< problem.points >>])]
<% if look == "full" %>
<< parts.statement(problem.statement) >>
<< parts.answers(problem.statement) >>
<% else %>
<< parts.compact(problem.statement) >>
<% endif %>
<% endblock %>
]
<% endfor %>
<% block appendix scoped %>
<< parts.appendix(ticket.appendix_rows) >>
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
])<% if look == "half" %><< (")" if loop.index is even or loop.last else ",")|safe >><% endif +%>
<% endfor %>
