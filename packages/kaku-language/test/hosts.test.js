// What the language offers to editors and to the adapters of hosts.
import {
  deliverWarnings,
  factsOf,
  formatWarnings,
  labelsOf,
  optionsForPage,
  outline,
  readTag,
  resolveSettings,
  tagAround
} from 'kaku-language'
import {expect, onTestFinished, test, vi} from 'vitest'

const settings = resolveSettings()

test.each([
  ['(link: /a| text: b)', {start: 0, key: undefined, kind: 'address', valueStart: 7}],
  ['(quote: (link: /a text: b|', {start: 8, key: 'text', kind: 'markup', valueStart: 24}],
  ['(quote: (link: /a) |)', {start: 0, key: undefined, kind: 'markup'}]
])('the tag around the cursor in %j', (typed, found) => {
  expect(tagAround(outline(typed.replace('|', ''), settings), typed.indexOf('|'))).toMatchObject(
    found
  )
})

test('a cursor after a tag is in none', () => {
  expect(tagAround(outline('(link: /a) b', settings), 10)).toBeUndefined()
})

test.each(['{")"}', '{/* ) } */}', '{{a: ")"}}', '<b title=")">:)</b>', '<i a={")"} />'])(
  'in MDX, %s closes no tag',
  (hidden) => {
    const source = `(link: /a text: ${hidden})`
    const {pieces} = readTag(outline(source, settings, {mdx: true}), 0, {
      depth: 0,
      startsLine: true
    })

    expect(pieces.at(-1).end).toBe(source.length)
  }
)

test.each([
  [{value: '---\na: b\nlang: "fr"\n---'}, 'fr'],
  [{value: '+++\nlang = "fr"\n+++'}, 'fr'],
  [{value: '---\na: b\n---\nlang: fr'}, undefined],
  [{value: '---\nauthor:\n  lang: de\n---'}, undefined],
  [{value: '+++\n  lang = "fr"\n[author]\nlang = "de"\n+++'}, 'fr'],
  [{value: '+++\n[author]\nlang = "de"\n+++'}, undefined],
  [{value: '---\n{"a": 1, "lang": "fr"}\n---'}, 'fr'],
  [{value: '---\n{"author": {"a": 1, "lang": "de"}}\n---'}, undefined],
  [{value: '', data: {matter: {lang: 'fr'}}}, 'fr'],
  [{value: '', data: {frontMatter: {lang: 'fr'}}}, 'fr'],
  [{value: '', data: {astro: {frontmatter: {lang: 'fr'}}}}, 'fr']
])('the language of %j', (file, lang) => {
  expect(factsOf(file).lang).toBe(lang)
})

test('a function for `labels` is asked about a page, and its answer is checked', () => {
  const labels = ({lang}) => ({aside: lang})

  expect(optionsForPage({labels}, {lang: 'fr'}).labels).toMatchObject({
    aside: 'fr',
    details: 'Details'
  })
  expect(labelsOf(labels).aside).toBe('Side note')
  expect(() => labelsOf(labels, {lang: 3})).toThrow('label `aside` to be of type string')
  expect(() => labelsOf(async () => ({}), {})).toThrow('synchronous')
})

test('warnings are printed once, or thrown', () => {
  const found = [{ruleId: 'a', reason: 'B', line: 2, column: 3}]
  const page = {text: '', path: 'deliver.md'}
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)

  onTestFinished(() => warn.mockRestore())
  for (const mode of [undefined, 'log', 'log']) deliverWarnings(mode, found, page)
  expect(warn.mock.calls).toEqual([['deliver.md:2:3 B (a)']])
  expect(() => deliverWarnings('error', [], page)).not.toThrow()
  expect(() => deliverWarnings('error', found, page)).toThrow('deliver.md:2:3 B (a)')
  expect(formatWarnings([{...found[0], file: 'part.md'}], page)).toEqual(['part.md:2:3 B (a)'])
})
