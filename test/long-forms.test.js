// Long forms as people type them: indented, and with their structure checked.
import {check, convert, format, render} from 'kaku-markup'
import {format as prettier} from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import {describe, expect, test} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {brokenForms, fallenOut, gallery, options, rightForms} from './examples/long-forms.js'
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
const runs = Number(process.env.RUNS ?? 30)

test.each(brokenForms)('%j gets its warning in every host', async (source, ...expected) => {
  const found = await inHosts(source, options)

  expect(found.remark).toEqual(expected.map((pattern) => expect.stringMatching(pattern)))
  expect(found).toEqual(everywhere(found.remark))
})

test.each(rightForms)('%j is silent', async (source) => {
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
      '<figure class="kaku-figure kaku-gallery"><div class="kaku-gallery-items"><p><img src="a.png" alt="A"></p></div></figure><pre><code>a\n</code></pre>'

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

test.each([
  ['(quote:\n    > a\n        > b\n)', '(quote:\n> a\n> b\n)'],
  ['(quote:\n> a\n      >     > b\n  >      > c\n)', '(quote:\n> a\n> > b\n> > c\n)']
])('the lines of a block quote in a long form can have any indentation: %j', (source, plain) => {
  expectHtml(source, paths.remarkKaku(plain, {}), {})
})
