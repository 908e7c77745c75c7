import {percentDecode} from 'kaku-language'
import {convert} from 'kaku-markup'
import {optionsFor} from 'kaku-markup/editor'
import {holdsKaku} from 'mdast-util-kaku'
import {parseFragment} from 'parse5'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {converted} from '../packages/kaku-markup/test/support/converted.js'
import {createRandom, generate, optionsOf} from './fuzz/generate.js'
import {everyConstruct, everyReadyTag, readyNames} from './support/constructs.js'
import {pipeline} from './support/paths.js'
import {scratch} from './support/scratch.js'

const block = {value: 'markup', block: true}
const tags = {
  tabs: {...block, component: 'Tabs', keys: {sync: 'string'}},
  tab: {...block, component: 'Tab', keys: {label: 'string', icon: 'string'}},
  linkcard: {
    value: 'address',
    block: true,
    component: 'LinkCard',
    keys: {title: 'string', description: 'string'}
  }
}
const options = {to: 'gfm', tags}

test.each([
  ['(note: Keeps a year. title: Storage)', '> [!NOTE]\n> **Storage**\n>\n> Keeps a year.'],
  [
    '(danger:\n    * a\n\n    ```\n    b\n\n      c\n    ```\n)',
    '> [!CAUTION]\n>\n> * a\n>\n> ```\n> b\n>\n>   c\n> ```'
  ],
  ['(tip:\n  $$\n  a_1\n  $$\n)', '> [!TIP]\n>\n> $$\n> a_1\n> $$'],
  ['- a\n  (tip: b)\n- c', '- a\n\n  > **Tip**\n  >\n  > b\n- c'],
  ['(image: a.png alt: A width: 3 link: /b caption: C)', '[![A](a.png)](/b)\n\n_C_'],
  ['(quote: Hi author: Ann source: Book link: /b)\nNext', '> Hi\n>\n> — Ann, [Book](/b)\n\nNext'],
  ['(quote: [a]: b author: c)', '> \\[a]: b\n>\n> — c'],
  ['*a (quote: b author: c) d*', '**a**\n\n> b\n>\n> — c\n\n**d**'],
  [
    '(video: a.mp4 poster: b.png captions: en.vtt)',
    '[a.mp4](a.mp4) [en.vtt](en.vtt) [b.png](b.png)'
  ],
  [
    '(audio: 茶.mp3), (link: https://a.example/b_(c))',
    '[茶.mp3](茶.mp3), <https://a.example/b_(c)>'
  ],
  ['(youtube: aqz-KE-bpKQ title: Tea)', '[Tea](https://youtu.be/aqz-KE-bpKQ)'],
  ['Look!(link: /a text: A label: B target: _blank)', 'Look\\![A](/a "B")'],
  ['(details: summary: Why?\nBecause.\n)', '**Why?**\n\nBecause.'],
  ['? Tea : a drink\n? Pot :\n  - lid', '**Tea**: a drink\n\n**Pot**\n\n- lid'],
  ['[x] a\n[@] b', '- [x] a\n- [ ] _Ongoing task_ b'],
  ['< a >', '> **Side note**\n>\n> a'],
  ['# A (quote: b author: c)', '# A b — c'],
  ['|a|\n|-|\n|(kbd: \\|) (abbr: b title: c)|', '|a|\n|-|\n|`\\|` b (c)|'],
  ['(tabs: sync: a\n  (tab: label: npm icon: b\n    Run.\n  )\n)', '**npm**\n\nRun.'],
  ['(tabs:\n(tab: a label: A)\n(tab: label: B\nb\n)\n)', '**A**\n\na\n\n**B**\n\nb'],
  ['(linkcard: /a title: B description: C)', '[B](/a)\n\nC']
])('%j', (source, expected) => {
  expect(converted(source, options)).toEqual([expected])
})

test("MDX keeps the author's JSX, and gains none", async () => {
  const source = 'import A from "a"\n\n<A b="c" />\n\n(note: {d})\n\n(link: https://e.example)\n'

  expect(converted(source, await optionsFor('mdx', options))).toEqual([
    'import A from "a"\n\n<A b="c" />\n\n> [!NOTE]\n> {d}\n\n[https://e.example](https://e.example)\n'
  ])
})

test('the command takes each kind of page, and points links at the results', () => {
  const folder = scratch({
    'in/a.kaku': '(link: b.mdx text: *B*)\n',
    'in/b.mdx': '+ b\n',
    'in/c.md': '~c~'
  })

  expect(folder.kaku('convert --to gfm in -o out'.split(' '))).toMatchObject({
    status: 0,
    stderr: ''
  })
  expect(['a', 'b', 'c'].map((name) => folder.read(`out/${name}.md`))).toEqual([
    '[**B**](b.md)\n',
    '1. b\n',
    '~c~'
  ])
})

test('every word and URL stays, no HTML is added, and a page with no Kaku keeps its bytes', () => {
  const plain = pipeline([remarkGfm])
  const pages = Array.from({length: Number(process.env.RUNS ?? 150)}, (_, seed) => [
    generate(createRandom(seed)),
    optionsOf(seed)
  ])
  let unchanged = 0

  pages.push([everyConstruct + everyReadyTag, {dialect: 'kaku', enable: readyNames}])

  for (const [source, given] of pages) {
    const withKaku = pipeline([[remarkKaku, given], remarkGfm])
    const text = convert(source, {...given, to: 'gfm'})
    const shown = JSON.stringify([source, text, given.dialect])
    const after = contentOf(plain, text).everything
    const {words, urls} = contentOf(withKaku, source)

    expect
      .soft(
        words.filter((word) => !new RegExp(`${word}(?!\\d)`).test(after)),
        shown
      )
      .toEqual([])
    expect
      .soft(
        urls.filter((url) => !after.includes(url)),
        shown
      )
      .toEqual([])
    expect
      .soft(
        htmlIn(plain.parse(text)).filter((html) => !source.includes(html)),
        shown
      )
      .toEqual([])

    if (!holdsKaku(pipeline([remarkKaku, remarkGfm]).parse(text))) {
      expect(convert(text, {to: 'gfm', dialect: 'mixed'})).toBe(text)
      unchanged++
    }
  }

  expect(unchanged).toBeGreaterThan(50)
})

/** The generator's numbered words and the URLs on a page, but that of an embedded player, which becomes its page's. */
function contentOf(processor, source) {
  const nodes = [parseFragment(String(processor.processSync(source)))]
  const [texts, urls] = [[], []]

  for (const {value = '', attrs = [], childNodes = [], tagName} of nodes) {
    texts.push(value)
    nodes.push(...childNodes)

    for (const {name, value} of attrs) {
      if (['alt', 'aria-label', 'title'].includes(name)) texts.push(value)
      if (['cite', 'href', 'poster', 'src'].includes(name) && tagName !== 'iframe')
        urls.push(percentDecode(value).replace('http://www', 'www'))
    }
  }

  const words = texts.join(' ').match(/w\d+|\b[a-z]{4,}\d\b/g) ?? []
  return {words, urls, everything: [...texts, percentDecode(texts.join(' ')), ...urls].join(' ')}
}

/** The first tag of each piece of raw HTML. */
function htmlIn(tree) {
  const found = []
  visit(tree, 'html', ({value}) => void found.push(/<[^\s<>]*/.exec(value)[0]))
  return found
}
