<% import "parts.typ" as parts %>
<% include "preamble.typ" %>
<% macro pieces(grid, most_rows, names=false) %>
<% for row in grid|folded(most_rows) %>
#block(above: 3mm, breakable: false, width: 100%, align(center, text(9pt, fit(width: 178mm, stack(dir: ltr, spacing: 4mm,
<% for piece in row %>
table(columns: << piece.rows[0]|length >>, stroke: 0.4pt, inset: (x: 1.8mm, y: 1.2mm), fill: (x, y) => if x * y == 0 { luma(240) },
align: (x, y) => horizon + <% if names %>if x == 1 and y > 0 { left } else { center }<% else %>center<% endif %>,
<% for cells in piece.rows %>
<% for cell in cells %>[<< cell >>], <% endfor +%>
<% endfor %>
),
<% endfor %>
)))))
<% endfor %>
<% endmacro %>
#set page(header: context if here().page() > 1 { text(8.5pt, grid(columns: (1fr, auto), column-gutter: 5mm, [<< title >>], [<< word("page") >> #here().page()])) })
<% block preamble %><% endblock %>

<% for booklet in tickets %>
<% block header scoped %>
<< parts.title_lines(title, header) >>
#rule(0.8pt)
<% endblock %>
<% block instructions scoped %>
<< parts.instructions(booklet.instructions) >>
<% endblock %>
<% block conventions scoped %>
#block(above: 2mm)[#set text(9pt)
<< parts.blocks(booklet.conventions) >>]
<% endblock %>
<% for problem in booklet.problems %>
<% block problem scoped %>
#block(above: 6mm, width: 100%, breakable: << ("true" if problem.tall else "false")|safe >>, sticky: << ("true" if problem.table.rows and not problem.tall else "false")|safe >>)[
#block(sticky: true, below: 2.2mm)[*<< problem.heading >>. << problem.statement.title >>* #h(1fr) #box(emph[<< problem.points >>])]
<< parts.statement(problem.statement) if look == "full" else parts.compact(problem.statement, false) >>
]
<< pieces(problem.table, 15) >>
<% endblock %>
<% endfor %>
<% block appendix scoped %>
<< parts.appendix(booklet.appendix_rows) >>
<% endblock %>
<% block students scoped %>
<% if booklet.students %>
#pagebreak()
#align(center, text(13pt, strong[<< booklet.students.caption >>]))
<< pieces(booklet.students, 40, true) >>
<% endif %>
<% endblock %>
<% endfor %>
