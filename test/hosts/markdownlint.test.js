import {render} from 'kaku-markup'
import {applyFixes} from 'markdownlint'
import {lint} from 'markdownlint/sync'
import {expect, test} from 'vitest'
import {cases} from '../support/cases.js'
import {normalize} from '../support/html.js'
import {hostSnippet, snippetsOf} from '../support/snippets.js'

const config = JSON.parse(hostSnippet('"MD004"'))
const examples = snippetsOf('docs/syntax.md')
  .filter(({lang}) => lang !== 'html')
  .flatMap(({title, lang, meta, value}) =>
    (meta === 'only' ? [lang] : ['mixed', 'kaku']).map((dialect) => ({
      title: `${title} (${dialect})`,
      input: `${value}\n`,
      options: {dialect, extras: meta === 'extras'}
    }))
  )
/** For each rule that the page turns off, a document that its fix harms. */
const harmed = {
  MD004: ['mixed', '- a\n\n+ b\n'],
  MD007: ['mixed', '? a :\n\n  - b\n'],
  MD011: ['mixed', '(link: /a text: A)[sic]\n'],
  MD026: ['kaku', 'Tea.\n----\n'],
  MD037: ['mixed', '(image: a.png alt: 2 * 3 * 4)\n'],
  MD049: ['kaku', '*Tea* is _hot_.\n'],
  MD050: ['mixed', '**See** (link: /__init__.py text: A)\n']
}

const htmlOf = (source, options) =>
  normalize(render(source, {extras: true, ...options, allowDangerousHtml: true}))
const fixed = (source, config) => applyFixes(source, lint({strings: {source}, config}).source)

test.each(examples)("the fixes keep the HTML of the manual's $title", ({input, options}) => {
  expect(htmlOf(fixed(input, config), options)).toBe(htmlOf(input, options))
})

test('the fixes keep the HTML of each case', () => {
  for (const {title, input, options} of cases) {
    // MD034 is meant to make a link of a bare address in prose. With GFM, that is a link already.
    const withGfm = {extras: false, ...options, gfm: true}
    expect.soft(htmlOf(fixed(input, config), withGfm), title).toBe(htmlOf(input, withGfm))
  }
})

test('the fix for a bare address needs no turning off', () => {
  const source = '(link: https://a.example text: A)\n'
  const result = fixed(source, config)

  expect(result).toBe('(link: <https://a.example> text: A)\n')
  expect(htmlOf(result)).toBe(htmlOf(source))
})

test.each(Object.keys(config))('%s needs turning off', (rule) => {
  const [dialect, source] = harmed[rule]
  const html = htmlOf(source, {dialect})

  expect(htmlOf(fixed(source, config), {dialect})).toBe(html)
  expect(htmlOf(fixed(source, {...config, [rule]: true}), {dialect})).not.toBe(html)
})
