<% import "parts.typ" as parts %>
<% include "preamble.typ" %>
<% block preamble %><% endblock %>

<% for ticket in tickets %>
#page(header: running[<< ticket.heading >>])[
<% block header scoped %>
#grid(columns: (auto, 1fr), column-gutter: 8mm, align: (bottom, bottom + right), text(13pt, strong[<< ticket.heading >>. << word("solutions") >>]), [<< title >>])
<% if ticket.student %>
#block(above: 2.5mm)[<< ticket.student >>]
<% endif %>
#v(1mm)
#rule(0.8pt)
<% endblock %>
<% for problem in ticket.problems %>
<% block problem scoped %>
<% set solution = problem.solution %>
#block(sticky: true, above: 6mm)[
#text(11pt, strong[<< problem.heading >>. << solution.title >>])

#show math.equation: box
<% if solution.given %>
_<< word("given") >>:_ << solution.given >>.
<% endif %>
<% if solution.conversions %>

_<< word("in-si") >>:_ << solution.conversions >>.
<% endif %>
<% if solution.find %>

_<< word("find") >>:_ << solution.find >>.
<% endif %>
]
<< parts.blocks(solution.blocks) >>
#block(above: 2.5mm, width: 100%, inset: 2mm, fill: luma(240), breakable: false)[#show math.equation: box
*<< word("answer") >>:* << solution.answers >>.]
<% endblock %>
<% endfor %>
#counter(page).update(0)
]
<% endfor %>
