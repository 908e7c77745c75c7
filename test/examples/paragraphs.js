// How a paragraph is split around its blocks: the source, and its HTML.
const quote = '(quote: q author: z)'
const figure = '<figure><blockquote>q</blockquote><figcaption>— z</figcaption></figure>'

export const paragraphs = [
  ...['<br>', '<wbr>', '<WBR>', '<input type="text">', '<br/>', '<!-- c -->'].map((tag) => [
    `<b>x ${quote} y${tag}z</b>`,
    `<div><b>x ${figure} y${tag}z</b></div>`
  ]),
  [`x ${quote} <b>y<wbr>z</b>`, `<p>x</p>${figure}<p><b>y<wbr>z</b></p>`],
  [`x ${quote} <Link>y</Link>`, `<p>x</p>${figure}<p><Link>y</Link></p>`],
  [`_a **b ${quote}** c_`, `<p><em>a <strong>b</strong></em></p>${figure}<p><em>c</em></p>`],
  [`a _[${quote}](/u)_`, `<p>a</p><div><em><a href="/u">${figure}</a></em></div>`]
]
