// Long forms as people type them: indented, and with their structure checked.
import {check, convert, format, h, render} from 'kaku-markup'
import {format as prettier} from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import {describe, expect, test} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {createRandom} from './fuzz/generate.js'
import {nestFor, nestOptions} from './fuzz/nests.js'
import {createHosts, everywhere} from './support/hosts.js'
import {normalize} from './support/html.js'
import {expectHtml, markdownIt, paths, warnings} from './support/paths.js'
import {scratch} from './support/scratch.js'

const inHosts = createHosts(
  ({line, column, ruleId, reason}) => `${line}:${column} ${ruleId} ${reason}`
)
const renderInAstro = createRenderer()
const box = {value: 'markup', keys: {title: 'markup'}, element: (text) => h('div', {}, text)}
const options = {
  ...nestOptions,
  enable: ['note', 'gallery', 'youtube'],
  tags: {...nestOptions.tags, box}
}
const runs = Number(process.env.RUNS ?? 30)
const gallery = '(gallery:\n    (image: a.png alt: A)\n)'
const fallenOut = 'A.\n\nB.\n\n(tabs:\n(tab: label: A\na\n)\n)\n\n(tab: label: B\nb\n)\n\n)'

test.each([
  [gallery, /^2:5 indented-body .*remove the indentation.*`indent`/],
  ['<\n\ta\n>', /^2:2 indented-body/],
  ['- (details: summary: S\n\n      a\n  )', /^3:7 indented-body/],
  ['  (details: summary: S\n```yaml\na:\n  b: 1\n```\n  )', /^1:3 outdented-fence/],
  ['(hazard: title: Careful\nText\n)', /^1:2 unknown-tag .*declare it/],
  ['a\n\n(hazard:\nOne\n\nTwo\n\n- three\n)', /^3:2 unknown-tag/],
  ['(note:\n(hazard:\nText\n)\n)', /^2:2 unknown-tag/],
  ['> (tip:\n> Text\n> )', /^1:4 tag-not-enabled .*--enable tip/],
  ['(tabz:\nText\n)', /^1:2 unknown-tag .*did you mean `tabs`/],
  ['(step:\n1. a\n)', /^1:2 unknown-tag .*did you mean `steps`/],
  ['(detials: summary: S\na\n)', /^1:2 mistyped-tag/],
  ['(details summary: S\na\n\nb\n)', /^1:2 mistyped-opener/],
  ['(note:\na\n)\nb\n)', /^5:1 stray-closer .*`\(note:` on line 1 has ended on line 3/],
  [
    fallenOut,
    /^11:1 misplaced-tag .*in `tabs`/,
    /^15:1 stray-closer .*`\(tabs:` on line 5 has ended on line 9/
  ],
  ['(tab: a label: A)', /^1:1 misplaced-tag/],
  ['(tabs:\n- (tab: a label: A)\n)', /^2:3 misplaced-tag/],
  ['(tabs:\n(note:\n(tab:\na\n)\n)\n)', /^3:1 misplaced-tag .*is in `note`/],
  ['(note:\nfoo(\n  bar\n)\nbaz\n)', /^4:1 early-end/],
  ['(quote:\na\n)\nauthor: A)', /^4:10 stray-closer/],
  ['(note:\nAdd this:\n\ntitle: My page\n\nThen save.\n)', /^4:1 key-in-body .*`title:`/],
  ['(note:\nAdd this:\n\n    title: My page\n)', /^4:5 key-in-body/],
  ['(note: collapsible: true\nOne\n\nTwo\n)', /^1:8 unknown-key `collapsible:`/],
  ['(note: collapsible: true\nOne\n)', /^1:8 unknown-key `collapsible:`/],
  ['(note: titel: T\nOne\n\nTwo\n)', /^1:8 mistyped-key .*`title:`/],
  ['(box:\nOne\n\nTwo\n)', /^1:2 unclosed-tag .*`block: true`/],
  ['(youtube: aqz-KE-bpKQ Title: Tea)', /^1:23 mistyped-key/],
  ['(youtube: aqz-KE-bpKQ title : Tea)', /^1:23 spaced-key/],
  ['(youtube: aqz-KE-bpKQ titel: Tea)', /^1:23 mistyped-key/],
  ['(image: a.png max-width: 600px alt: A)', /^1:15 unknown-key `max-width:`/],
  ['(box: x).', /^1:1 tag-as-prose/]
])('%j gets its warning in every host', async (source, ...expected) => {
  const found = await inHosts(source, options)

  expect(found.remark).toEqual(expected.map((pattern) => expect.stringMatching(pattern)))
  expect(found).toEqual(everywhere(found.remark))
})

test.each([
  'foo(\n  a\n)\n\n(note:\na\n)',
  'No long form is here.\n\n)',
  '(see: a\nlong remark) and\n\n(note:\na\n)',
  '(note:\n(aside: it\nwraps)\n)',
  '(note:\na\n)\n\n```\n(own:\n)\n```\n\n    )\n\n<pre>\n)\n</pre>\n\n`a\n)\nb`\n\n\\)',
  '(image: a.png\nalt: A\n)\n\nSee (link: /a\ntext: b\n)\n\n<\na\n>',
  '(tabs:\n(tab: a label: A)\n\n(tab:\nb\n)\n)\n\n(tabs: (tab: a label: A))',
  '(quote:\nHi\n  author: A\nsource: B\n)',
  '(note:\nCode:\n\n    a\n)',
  '  (note:\n```\na\n```\n  )',
  '(quote: note: this\nwraps\nauthor: A (b))\n\n(note:\na\nb title: c)\n\ntitle: A (d)',
  '(Hazard:\na\n)'
])('%j is silent', async (source) => {
  expect(await inHosts(source, options)).toEqual(everywhere([]))
})

test('the lines that a reason names are those of the file', () => {
  const [, {reason}] = check(`---\ntitle: A\n---\n${fallenOut}`, options)
  expect(reason).toContain('on line 8 has ended on line 12')
})

test('in a cell, a ready-made tag with no key is prose, and an own one gets a warning', () => {
  const ruleIds = (tag) =>
    check(`| a |\n| - |\n| ${tag} |`, {...options, gfm: true}).map(({ruleId}) => ruleId)
  expect([ruleIds('(note: x)'), ruleIds('(box: x)')]).toEqual([[], ['tag-as-prose']])
})

test('`parent` must name a tag', () => {
  expect(() => check('', {tags: {tab: nestOptions.tags.tab}})).toThrow('`parent` of `tab`')
})

describe('with `indent`', () => {
  const indented = {...nestOptions, indent: true}
  const config = `import {nestOptions} from '${import.meta.resolve('./fuzz/nests.js')}'
    export default {...nestOptions, indent: true}`

  test('an indented gallery has its images, and code outside long forms stays code', async () => {
    const source = `${gallery}\n\n    a`
    const html =
      '<figure><div><p><img src="a.png" alt="A"></p></div></figure><pre><code>a\n</code></pre>'

    expectHtml(source, html, indented)
    expect(await inHosts(source, indented)).toEqual(everywhere([]))
    expect(normalize((await renderInAstro(source, {options: indented})).html)).toBe(normalize(html))
    expect(
      scratch({'a.md': gallery}).kaku(['a.md', '--indent', '--enable', 'gallery']).stdout
    ).toContain('<img')
  })

  test('indenting the bodies of a nest keeps its HTML, also through the tools', async () => {
    const kakuConfig = scratch({'kaku.mjs': config}).path('kaku.mjs')
    const htmlOf = (source, more) => normalize(render(source, {...indented, ...more}))

    for (let seed = 0; seed < runs; seed++) {
      const write = nestFor(createRandom(seed))
      const html = paths.remarkKaku(write(''), nestOptions)
      const source = write(['  ', '    ', '\t', '   ', '     '][seed % 5])
      const markdown = convert(source, {...indented, to: 'markdown'})

      expectHtml(source, html, indented)
      expect(check(source, indented), source).toEqual([])
      expect(normalize((await renderInAstro(source, {options: indented})).html), source).toBe(
        normalize(html)
      )

      for (const result of [
        htmlOf(source),
        htmlOf(format(source, indented)),
        htmlOf(convert(source, {...indented, to: 'kaku'}), {dialect: 'kaku', indent: false}),
        htmlOf(await prettier(source, {filepath: 'a.md', plugins: [plugin], kakuConfig})),
        normalize(paths.markdownIt(markdown, {disable: ['aside', 'definitionList', 'orderedList']}))
      ])
        expect(result, source).toBe(normalize(html))
    }
  })
})

test('a closer more or less changes nothing, or gets a warning', () => {
  for (let seed = 0; seed < runs * 5; seed++) {
    const random = createRandom(seed)
    const lines = nestFor(random)('').split('\n')
    const right = lines.join('\n')
    const fences = (end) => lines.slice(0, end).filter((line) => line.includes('```')).length
    const places = [...lines.keys()].filter(
      (at) => fences(at) % 2 === 0 && (seed % 2 || /^(?:\)|>|author: A\))$/.test(lines[at]))
    )
    const at = places[Math.floor(random() * places.length)]
    const wrong = (seed % 2 ? lines.toSpliced(at, 0, ')') : lines.toSpliced(at, 1)).join('\n')
    const env = {}

    if (render(wrong, nestOptions) === render(right, nestOptions)) continue
    expect(warnings(wrong, nestOptions), wrong).not.toEqual([])
    expect(check(wrong, nestOptions), wrong).not.toEqual([])
    markdownIt(nestOptions).render(wrong, env)
    expect(env.kakuWarnings, wrong).not.toEqual([])
  }
})
