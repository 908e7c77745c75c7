// The language with no option, on Sätteri, which is the default processor of Astro.
import {expect, test} from 'vitest'
import * as examples from '../../../test/examples/defaults.js'
import {ambiguous, readings, spellings, unambiguous} from '../../../test/examples/spellings.js'
import {normalize} from '../../../test/support/html.js'
import {createRenderer} from './support.js'

const renderer = createRenderer()
const {defaults, layouts, proseInBoth, proseInMixed, untrusted} = examples

/** Without curled quotes and links of bare URLs, which the examples do not have. */
async function render(source, name) {
  const {html, warnings} = await renderer(source, {
    name,
    features: {gfm: false, smartPunctuation: false}
  })
  return {html: normalize(html), warnings}
}

test.each([...defaults, ...layouts, ...proseInBoth, ...proseInMixed, ...untrusted])(
  '%j',
  async (source, html) => {
    expect((await render(source)).html).toBe(normalize(html))
  }
)

test.each(defaults)("%j is the same with Astro's own features", async (source, html) => {
  const result = await renderer(source)
  expect([normalize(result.html), result.warnings]).toEqual([normalize(html), []])
})

test.each([...spellings, ...readings])('%j is %j', async (typed, clean) => {
  for (const name of ['a.md', 'a.kaku']) {
    const [ofTyped, ofClean] = [await renderer(typed, {name}), await renderer(clean, {name})]
    expect([normalize(ofTyped.html), ofTyped.warnings]).toEqual([normalize(ofClean.html), []])
  }
})

test.each([...ambiguous, ...unambiguous.map((source) => [source].flat().slice(0, 1))])(
  'the warning of %j',
  async (...[source, ruleId]) => {
    expect((await render(source)).warnings).toEqual(
      ruleId ? [expect.stringContaining(`(${ruleId})`)] : []
    )
  }
)

test('a footnote, a table and a checkbox work in an indented body', async () => {
  const body = ['A[^1]', '', '| b |', '| - |', '', '- [x] c']
    .map((line) => `    ${line}`)
    .join('\n')
  const {html} = await renderer(`(quote: author: D\n${body}\n)\n\n[^1]: Note.`)

  expect(html).toMatch(/<blockquote>.*<sup>.*<table>.*type="checkbox".*<\/figure>.*Note\./s)
})
