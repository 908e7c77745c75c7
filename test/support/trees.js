import fc from 'fast-check'

const pieces = [
  ...'ab12 ()<>{}[]*_~`\\:?+-#&|!,=."\n\t\u00a0é',
  ...'：。，？\u200e“”',
  ...[
    ' Alt: ',
    ' width: 3',
    ' link: ',
    ' loop: true',
    'www.a.b',
    'a@b.c',
    '(note: ',
    '(kbd',
    ' :)',
    '\n？ '
  ],
  ...['(link: ', '(image: a.png', '(quote:', '(details:', '/a', ' text: ', ' alt: ', ' author: '],
  ...[
    '\nsource: ',
    ' : ',
    '\n? ',
    '\n< ',
    ' >',
    '\n{ ',
    ' }',
    '\n+ ',
    '\n[x] ',
    '\n)',
    '~~',
    ' g',
    '&amp;'
  ]
]

/** Bits of Kaku's syntax in any order. */
export const syntaxSoup = fc.string({unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 14})

/** Text that is not empty. No document can hold a control character. */
export const anyText = fc.oneof(
  {arbitrary: syntaxSoup, weight: 4},
  {arbitrary: fc.string({unit: 'grapheme', minLength: 1}), weight: 1}
)

const list = (item, maxLength = 3) => fc.array(item, {minLength: 1, maxLength})
const parent = (type, children, fields) =>
  children.map((nodes) => ({type, ...fields, children: nodes}))
const text = anyText.map((value) => ({type: 'text', value}))
const word = fc.stringMatching(/^[a-z]{1,4}$/).map((value) => ({type: 'text', value}))
const address = fc.oneof(anyText, fc.constantFrom('/a', 'a.png', 'https://example.com/a_(b)'))

/** Trees as a program would build them, with no positions and no generated nodes. */
export function trees(dialect) {
  const image = fc
    .record({url: address, alt: anyText})
    .map((fields) => ({type: 'image', ...fields, data: {kaku: {name: 'image'}}}))
  const video = fc
    .record({url: address, attributes: fc.constantFrom({}, {autoplay: true})})
    .map((fields) => ({type: 'kakuVideo', ...fields, children: []}))
  const leaf = fc.oneof(
    image,
    video,
    word.map(({value}) => ({type: 'inlineCode', value}))
  )
  const span = fc.oneof(
    leaf,
    ...['emphasis', 'strong', 'delete'].map((type) => parent(type, fc.tuple(fc.oneof(word, leaf))))
  )
  // Text between spans: Markdown cannot write two of a kind that touch.
  const between = (item) =>
    fc.tuple(text, fc.array(fc.tuple(item, text), {maxLength: 2})).map((nodes) => nodes.flat(2))
  const link = fc
    .tuple(address, between(span), fc.constantFrom(undefined, {kaku: {name: 'link'}}))
    .map(([url, children, data]) => ({type: 'link', url: data ? url : '/b', data, children}))
  const phrasing = between(fc.oneof(span, link))
  const part = (key) => parent('kakuPart', phrasing, {key})
  const task = fc
    .tuple(fc.constantFrom('open', 'ongoing', 'paused', 'completed'), phrasing)
    .map(([state, children]) => ({type: 'kakuTask', state, children}))

  const {blocks} = fc.letrec((tie) => {
    const body = fc.oneof({maxDepth: 2}, phrasing, tie('blocks'))
    const withKey = (key) => fc.tuple(body, part(key)).map((nodes) => nodes.flat())
    const items = list(parent('listItem', tie('blocks'), {spread: true}), 2)
    const paragraph = parent('paragraph', phrasing)
    const entries = list(
      fc.tuple(
        parent('kakuDefinitionTerm', phrasing),
        parent('kakuDefinitionDescription', phrasing)
      ),
      2
    )

    return {
      // A paragraph after each block: two lists of a kind that touch are one list.
      blocks: list(fc.tuple(tie('block'), paragraph), 2).map((nodes) => nodes.flat()),
      block: fc.oneof(
        {maxDepth: 2, depthSize: 'xsmall'},
        paragraph,
        parent('kakuQuote', withKey('author')),
        parent('kakuDetails', withKey('summary')),
        parent('kakuAside', body),
        parent('kakuFigure', fc.tuple(image, part('figcaption'))),
        parent(
          'kakuDefinitionList',
          entries.map((nodes) => nodes.flat())
        ),
        parent('list', items, {ordered: true, spread: true, data: {kaku: {marker: '+'}}}),
        parent('list', items, {ordered: false, spread: true}),
        parent('blockquote', tie('blocks')),
        fc.constant({type: 'thematicBreak'}),
        anyText.map((value) => ({type: 'code', value})),
        ...(dialect === 'kaku' ? [parent('kakuTaskList', list(task))] : [])
      )
    }
  })

  return parent('root', blocks)
}
