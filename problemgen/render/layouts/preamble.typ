#set document(title: [<< title >>], date: none)
#set page(paper: "a4", margin: (x: 16mm, top: 17mm, bottom: 14mm), header-ascent: 35%)
#set text(font: "New Computer Modern", size: 10pt, ligatures: false, cjk-latin-spacing: none, lang: "<< lang >>")
#set par(leading: 0.55em, spacing: 0.7em)
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern"))
#let rule(weight) = block(above: 1.6mm, below: 1.6mm, line(length: 100%, stroke: weight))
#let blank(width, body) = box(width: width, stroke: (bottom: 0.4pt), outset: (bottom: 2pt), inset: (x: 2mm), body)
// Shrinks what is wider than the line.
#let fit(body, width: 168mm) = context {
  let natural = measure(body).width
  if natural > width { box(scale(width / natural * 100%, reflow: true, box(width: natural, body))) } else { box(body) }
}
// Names the ticket on each of its pages but the first.
#let running(name) = context {
  let number = counter(page).get().first()
  if number > 1 { text(8.5pt, grid(columns: (1fr, auto), column-gutter: 5mm, [<< title >>], [#name, << word("page") >> #number])) }
}
#let formulas(body) = block(above: 0.65em, below: 0.75em, {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0.5em, spacing: 0.55em, hanging-indent: 2em)
  body
})
