import {fileURLToPath} from 'node:url'
import {h} from 'kaku-language'
import * as satteri from 'satteri'
import {expect, test} from 'vitest'
import {createRandom, generate} from '../../../test/fuzz/generate.js'
import {mergeBlocks} from '../dist/satteri/merge-blocks.js'
import {readWithRemark} from '../dist/satteri/read.js'
import {createRenderer} from './support.js'

const render = createRenderer()
const count = Number(process.env.DOCUMENTS ?? 100)

const markdown = [
  ...['Plain "text".', '## Title', 'Title\n---', '***', '- a\n\n- b', '1. a\n\n   b', '> a\nb'],
  ...['```\n(link: /a)\n\n+ b\n```', '- a\n\n  ```\n  )\n\n  ```', '| a |\n| - |\n| b |', 'a :)'],
  ...['[a]: /a "A"', '> [b]: /b', '[^n]: A note.\n\n    More.', '[a], [b] and[^n]', '[c][]', '🍵'],
  ...['$$\na\n\n(b: [0,1)\n$$', '$(a: 1)$', ':::note\na\n\nb\n:::', ':::tip[T]', ':::', '::b'],
  ...['<div>\n\na\n\n</div>', 'term\n\n: definition', '# A {#b}', '[[wiki]] 2^n^ H~2~O'],
  ...['(link : /a text: b)', '(imag: a.png alt: A)', '(note: prose)']
]
const kaku = [
  ...['(link: /a text: [a] b[^n])', '(quote: "[b]" author: A[^n])', '+ a\n\n+ [c]', '< [a] >'],
  ...['(details: summary: S\n[c]: /c\n\na\n\nb\n)', '(quote:', '(details: summary: S', ')', '<'],
  ...['>', 'author: A)', '? a : b\n\n? c : $d$', '[^n]: (link: /n)', '(details: a)', '~a~']
]
const onlyMarkdown = ['<pre>\n\n(link: /a)\n\n</pre>', '<!--\n\na\n\n-->', '    (link: /code)']
const onlyMdx = ['<A>\n\na\n\n(link: /a)\n\n</A>', '{1 +\n\n2}', 'export const a = {\n\nb: 1}']

const allFeatures = {math: true, directive: true, definitionList: true, attributes: true}
const sites = [
  ['the defaults', {}, onlyMarkdown],
  ['all features', {features: {...allFeatures, wikilinks: true, subscript: true}}, onlyMarkdown],
  ['no GFM', {features: {gfm: false}}, onlyMarkdown],
  ['MDX', {name: 'a.mdx', features: {directive: true}}, onlyMdx]
]

/** Our plugin with no cheap tests: remark parses all of each file. */
function wholePlugin(site) {
  return (context) => ({
    name: 'whole',
    options: {position: true},
    async before(root, edits) {
      const path = fileURLToPath(context.fileURL)
      const file = {...context, path, dialect: 'mixed', matters: () => true}
      const blocks = await mergeBlocks(root, file, satteri, site)

      if (blocks) edits.setProperty(root, 'children', blocks)
    }
  })
}

function documentFor(seed, own) {
  const random = createRandom(seed)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const isMdx = own === onlyMdx
  const block = () =>
    random() < 0.7
      ? pick([...markdown, ...own])
      : random() < 0.6 || isMdx
        ? pick(kaku)
        : generate(random)
  const blocks = Array.from({length: 8}, () => block() + pick(['\n\n', '\n\n', '\n\n\n', '\n']))

  // With no Kaku at all, a page is not read, and gets no warnings.
  blocks.splice(Math.floor(random() * 9), 0, '\n(link: /a)\n\n')
  return random() < 0.15 ? blocks.join('').replace(/\r?\n/g, '\r\n') : blocks.join('')
}

test.each(sites)('with %s, an excerpt gives what the whole parse does', async (_, site, own) => {
  let compared = 0

  for (let seed = 0; seed < count; seed++) {
    const source = documentFor(seed, own)
    // Much of what is generated is not valid MDX.
    const whole = await render(source, {...site, plugin: wholePlugin}).catch((error) => {
      if (own !== onlyMdx) throw error
    })
    if (!whole) continue

    expect(await render(source, site), JSON.stringify(source)).toEqual(whole)
    compared++
  }

  expect(compared).toBeGreaterThan(count / 4)
})

test.each(['\n', '\r\n'])(
  'only blocks that matter are parsed, with the line ending %j',
  async (ending) => {
    const blocks = [
      'a',
      '(quote:\nb\n\nc\n)',
      'd',
      'e',
      'f',
      '(link: /g text: _[h]_)',
      'i',
      'j\n\n[h]: /h'
    ]
    const source = blocks.join('\n\n').replaceAll('\n', ending)
    const matters = (start, end) => source.slice(start, end).includes('(')
    const file = {source, features: {}, dialect: 'mixed', matters}
    const {tree} = await readWithRemark(satteri.markdownToMdast(source), file, {})
    const typed = tree.children.map(({position: {start, end}}) =>
      source.slice(start.offset, end.offset).replaceAll(ending, '\n')
    )

    // The search for the end of a long form takes growing steps, so it may take a block more.
    expect(typed).toEqual([blocks[1], 'd', blocks[5], 'j', '[h]: /h'])
    expect(tree.children[2].position.start.line).toBe(15)
  }
)

test('an error in a custom tag is not lost', async () => {
  const element = (text) => (text === 'bad' ? JSON.parse('{') : h('b', {}, text))
  const site = {options: {tags: {note: {value: 'string', element}}}}

  await expect(render('a\n\n(note: bad)\n\nb', site)).rejects.toThrow('JSON')
})
