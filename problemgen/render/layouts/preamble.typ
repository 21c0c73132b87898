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
// The place for an answer.
#let place-for(width) = box(width: width, height: 1.4em, stroke: (bottom: 0.4pt), outset: (bottom: 2pt))
// A ticket's own pages. For two-sided printing, a blank page follows an odd number of them.
#let own-pages(name, variant, body) = {
  let end = label("end-" + str(variant))
  page(header: running(name))[#body<% if duplex %>#metadata(none)#end<% endif %>#counter(page).update(0)]
<% if duplex %>
  context if calc.odd(counter(page).at(end).first()) { page(counter(page).update(0)) }
<% endif %>
}
// Two tickets on one sheet, with a cutting line. If either is too long, each has its own pages.
#let halves(..tickets) = context {
  if tickets.pos().all(ticket => measure(ticket.last(), width: 178mm).height <= 130mm) {
    page(margin: (y: 0mm), header: none, {
      place(horizon, dx: -8mm, box(width: 194mm, text(7pt, fill: luma(90))[#box(width: 1fr, line(length: 100%, stroke: (thickness: 0.4pt, dash: "dashed"))) << word("cut") >>]))
      for ticket in tickets.pos() { block(width: 100%, height: 148.4mm, spacing: 0mm, inset: (y: 9mm), ticket.last()) }
      counter(page).update(0)
    })
<% if duplex %>
    page(counter(page).update(0))
<% endif %>
  } else {
    for ticket in tickets.pos() { own-pages(..ticket) }
  }
}
