#let var(name) = if name.clusters().len() == 1 { $italic(#name)$ } else {
  text(style: "italic", name) + h(0.07em)
}
#let kw(name) = $sans(#name)$
#let rule(name, conclusion, dashed: false, ..premises) = (
  name: name, conclusion: conclusion, dashed: dashed, premises: premises.pos(),
)
#let board(body) = {
  set text(font: ("New Computer Modern", "New Computer Modern Math"), size: 10pt)
  set text(top-edge: 0.85em, bottom-edge: -0.3em)
  set par(leading: 0.15em, justify: false, first-line-indent: 0pt)
  set sub(typographic: false, size: 0.7em)
  show "▷": "⊳"
  block(width: 100%, above: 1.4em, below: 1.4em, body)
}
#let arrange(tree) = {
  if type(tree) != dictionary {
    let body = align(center, tree)
    let (width, height) = measure(body)
    return (width: width, height: height, from: 0pt, to: width, marks: ((0pt, 0pt, body),))
  }
  let (row, height, from, to, marks) = (0pt, 0pt, 0pt, 0pt, ())
  for (index, premise) in tree.premises.enumerate() {
    let above = arrange(premise)
    if index == 0 { from = above.from } else { row += 18pt }
    marks += above.marks.map(((x, y, body)) => (x + row, y, body))
    (to, row, height) = (row + above.to, row + above.width, calc.max(height, above.height))
  }
  let below = arrange(tree.conclusion)
  let length = calc.max(to - from, below.width)
  let shift = calc.max(0pt, (length - to - from) / 2)
  let start = shift + (from + to - length) / 2
  let indent = start + (length - below.width) / 2
  let name = text(size: 0.8em, tree.name)
  let stroke = (thickness: 0.4pt, dash: if tree.dashed { "dashed" } else { "solid" })
  (
    width: calc.max(shift + row, start + length + 3pt + measure(name).width),
    height: height + below.height + 4pt, from: indent, to: indent + below.width,
    marks: marks.map(((x, y, body)) => (x + shift, y + below.height + 4pt, body)) + (
      (indent, 0pt, below.marks.first().last()),
      (start, below.height + 2pt, line(length: length, stroke: stroke)),
      (start + length + 3pt, below.height - 2.5pt, name),
    ),
  )
}
#let derivation(name: none, tree) = board(layout(room => {
  let (width, height, marks) = arrange(tree)
  let drawn = box(width: width + 1pt, height: height, for (x, y, body) in marks {
    place(bottom + left, dx: x, dy: -y, body)
  })
  if name != none { drawn = grid(columns: 2, gutter: 0.6em, align: horizon, [#name =], drawn) }
  let size = measure(drawn)
  let ratio = calc.min(1, room.width / size.width) * 100%
  align(center, scale(ratio, reflow: true, box(width: size.width, drawn)))
}))
#let trace(..cells) = board({
  show grid.cell.where(x: 2): set text(size: 0.8em)
  grid(columns: 3, column-gutter: (0.4em, 2em), row-gutter: 0.3em, align: horizon + left, ..cells)
})
