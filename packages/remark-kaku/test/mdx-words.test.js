import {compileSync} from '@mdx-js/mdx'
import {toString as textOf} from 'mdast-util-to-string'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {cases} from '../../../test/support/cases.js'
import {everyConstruct, everyReadyTag, readyNames} from '../../../test/support/constructs.js'
import {markup, mdxElement} from '../../../test/support/react.js'

const tags = {card: {value: 'markup', keys: {title: 'markup'}, block: true, component: 'Card'}}
const options = {dialect: 'kaku', enable: readyNames, extras: true, tags, warnings: null}

/** The tree that a host's plugin gets after ours. By default, the host has a plugin with the options of Fumadocs'. */
function treeOf(source, host = [[() => {}, {exportAs: 'structuredData'}]]) {
  let found
  const keep = () => (tree) => {
    found = tree
  }

  compileSync(source, {remarkPlugins: [[remarkKakuMdx, options], keep, ...host]})
  return found
}

function recordsOf(source) {
  const records = []

  visit(treeOf(source), ({data}) => {
    for (const {content} of data?.structuredData?.contents ?? []) records.push(content)
  })
  return records
}

test("pages are the plain plugin's", () => {
  const htmlOf = (source, plugin, options) =>
    markup(mdxElement(source, {remarkPlugins: [[plugin, {...options, warnings: null}]]}))
  const more = [everyConstruct, everyReadyTag, '## A (kbd: b) (abbr: c title: d) (email: e@f.g)']
  let compared = 0

  for (const page of [...cases, ...more.map((input) => ({input, options}))]) {
    let plain

    try {
      plain = htmlOf(page.input, remarkKaku, page.options)
    } catch {
      // It is no valid MDX.
      continue
    }

    expect(htmlOf(page.input, remarkKakuMdx, page.options), page.input).toBe(plain)
    compared++
  }

  expect(compared).toBeGreaterThan(cases.length * 0.8)
})

test.each([
  ['? a : b\n? c : d', 'a b c d'],
  ['< a >', 'a'],
  ['[x] a\n[ ] b', 'a b'],
  ['(quote: a author: b)', 'a — b'],
  ['(details: a summary: b)', 'b a'],
  ['(card: a title: _b_ (kbd: c))', 'a b c']
])('an excerpt of %j is %j', (source, words) => {
  expect(textOf(treeOf(source)).replace(/\s+/g, ' ').trim()).toBe(words)
})

test.each([
  ['Plain (text).\n\n+ a', []],
  ['{1 + 1}\n\n<Box title="a" />\n\n```\nb\n```', []],
  ['Press (kbd: Tab) for (link: /a text: b).', ['Press Tab for b.']],
  ['< a >\n\n[x] b\n\n? c : d', ['a', 'b', 'c', 'd']],
  ['<\na\n>', []],
  ['(image: a.png alt: A figcaption: b)', ['b']],
  ['(card: a title: b)', ['a', 'b']],
  // Fumadocs reads the heading and the plain paragraph by itself.
  ['(card: title: a\n## b\n\nc\n\n(kbd: d)\n)', ['d', 'a']],
  ['< `<b>` \\*c\\* d_e >', ['\\<b> \\*c\\* d_e']]
])('the records for search of %j', (source, records) => {
  expect(recordsOf(source)).toEqual(records)
})

test('what holds no Kaku is left for the host to index', () => {
  const {children} = treeOf('{1 + 1}\n\n```\na\n```\n\nb\n\n< c >')
  expect(children.map(({data}) => !!data?.structuredData)).toEqual([false, false, false, true])
})

test('any other host gets no records, and no JSX in its headings', () => {
  expect(JSON.stringify(treeOf('## Press (kbd: Tab)\n\n< a >', []))).not.toMatch(
    /structuredData|mdxJsx/
  )
})

test('in a heading, Fumadocs gets JSX whose label has the place of its word', () => {
  const [, {name, children}] = treeOf('## Press (kbd: Tab)').children[0].children

  expect([name, children[0].position.start.offset, children[0].position.end.offset]).toEqual([
    'kbd',
    15,
    18
  ])
})

test.each([
  ['changes the node', (node) => Object.assign(node, asJsx(node))],
  [
    'puts a new node in its place',
    (node, index, parent) => void parent.children.splice(index, 1, asJsx(node))
  ]
])('an image keeps its keys after a plugin that %s', (_, replace) => {
  const before = () => (tree) => visit(tree, 'image', (...place) => void replace(...place))
  const source = '(image: a.png alt: A width: 200 class: wide figcaption: B)'

  expect(markup(mdxElement(source, {remarkPlugins: [before, [remarkKakuMdx, options]]}))).toMatch(
    /<img alt="A" class="wide" src="\/built\/a.png" width="200">/
  )
})

/** What a plugin that imports images makes of one. */
function asJsx({url, alt}) {
  const attributes = Object.entries({src: `/built/${url}`, alt}).map(([name, value]) => ({
    type: 'mdxJsxAttribute',
    name,
    value
  }))
  return {type: 'mdxJsxTextElement', name: 'img', attributes, children: []}
}
