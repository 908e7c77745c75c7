// A writer's mistake gets one warning in every host, and prose gets none.
import {check, render} from 'kaku-markup'
import {describe, expect, test} from 'vitest'
import {createRenderer} from '../packages/astro-kaku/test/support.js'
import {fix} from '../packages/kaku-markup/dist/check/fix.js'
import {createRandom} from './fuzz/generate.js'
import {ownTags, withTypo} from './fuzz/typos.js'
import {normalize} from './support/html.js'
import {markdownIt, warnings} from './support/paths.js'

const renderInAstro = createRenderer()
const image = '(image: a.png alt: A)'
const link = '(link: https://a.example text: A)'

/** The source, its `ruleId`, what the fix gives, and further options. */
const mistakes = [
  ['(link: https://a.example txt: A)', 'mistyped-key', link],
  ['(image: a.png atl: A)', 'mistyped-key', image],
  ['(image: a.png Alt: A)', 'mistyped-key', image],
  ['(image: a.png alr: A)', 'mistyped-key', image],
  ['(link: about txt: A)', 'mistyped-key', '(link: about text: A)'],
  ['a (quote: Hi autor: A)', 'mistyped-key', 'a (quote: Hi author: A)'],
  ['a (video: a.mp4 autopaly)', 'mistyped-key', 'a (video: a.mp4 autoplay)'],
  ['(image: a.png alt; A)', 'mistyped-key', image],
  ['(image: a.png alt="A")', 'mistyped-key', image],
  ['(image: a.png alt=A)', 'mistyped-key', image],
  ['(image: a.pngalt: A)', 'unspaced-key', image],
  ['a (image: a.png,alt: A)', 'unspaced-key', 'a (image: a.png, alt: A)'],
  ['(link: /atext: A)', 'unspaced-key'],
  ['(image a.png alt: A)', 'mistyped-opener', image],
  ['(image; a.png alt: A)', 'mistyped-opener', image],
  ['( image: a.png alt: A)', 'mistyped-opener', image],
  ['（image: a.png alt: A）', 'mistyped-opener', image],
  ['（image：a.png alt：A）', 'mistyped-opener', image],
  ['[image: a.png alt: A]', 'mistyped-opener', image],
  ['(video a.mp4 autoplay)', 'mistyped-opener', '(video: a.mp4 autoplay)'],
  ['(details summary: S\na\n)', 'mistyped-opener', '(details: summary: S\na\n)'],
  ['# (link：/a text: A)', 'full-width-colon', '# (link: /a text: A)'],
  ['(link : /a text: b)', 'spaced-key', '(link: /a text: b)'],
  ['(link: "https://a.example" text: A)', 'quoted-address', link],
  ['(link: “https://a.example” text: A)', 'quoted-address', link],
  ['(image: "a b.png" alt: A)', 'quoted-address', '(image: <a b.png> alt: A)'],
  ['(link: www.a.example text: A)', 'missing-scheme'],
  ['(link: me@a.example text: A)', 'missing-scheme'],
  ['(link: [ref] text: A)', 'reference-as-address'],
  ['(image: img\\a.png alt: A)', 'windows-path'],
  ['(image: C:\\Users\\me\\a.png alt: A)', 'windows-path'],
  ['(image: a.png alt: a :) face)', 'early-end'],
  ['(quote: 1) first 2) second author: A)', 'early-end'],
  ['(details: summary: S\nPick a) or b)\nmore\n)', 'early-end'],
  ['(quote:\nHi :)\n\nplain\n\n- more\nauthor: A)', 'early-end'],
  ['(quote: Smile :) and go on.)', 'early-end'],
  ['(quote: Who is the author: you? author: A)', 'repeated-key'],
  ['(quote: Hi author: A, source: B)', 'stray-comma', '(quote: Hi author: A source: B)'],
  ['(image: a.png, alt: A, figcaption: B)', 'stray-comma', '(image: a.png, alt: A figcaption: B)'],
  ['(details: Click me\nBody\n\nMore\n)', 'unclosed-tag'],
  ['(details: Click me\nBody\n)', 'missing-summary'],
  ['< Warm the cups>', 'unspaced-aside', '< Warm the cups >'],
  ['<Warm the cups >', 'unspaced-aside', '< Warm the cups >'],
  ['a\n<Warm the cups >', 'unspaced-aside', 'a\n< Warm the cups >'],
  ['(image: my hill.jpg class: wide)', 'unknown-key'],
  ['<div>\n(image: a.png class: left)', 'tag-in-html'],
  ['(image: a.png alt: A width: 50%)', 'invalid-value', undefined, {extras: true}],
  [
    '(image: a.png alt: width: 60px)',
    'invalid-value',
    '(image: a.png alt: width: 60)',
    {extras: true}
  ],
  ['(image: a.png alt: link: /c)', 'unnamed-link', undefined, {extras: true}]
]

const prose = [
  '(link in bio)',
  '< 5 minutes',
  '(link: /a text: Plan B) is fine :)',
  'a) (link: /a text: Part 1) b) more',
  '(see (link: /a text: Part 1))',
  '(quote: See (link: /a text: Plan B) author: A)',
  '(quote:\nHi :)\n\n```\n)\n```',
  '\\(image a.png alt: A) `(image a.png alt: A)` \\[image: a.png alt: A]',
  '[image: a.png alt: A](/b) [[image: a.png alt: A]] [image: logo.png]',
  '[a](/b "(image a.png alt: A)") <b title="(image a.png alt: A)">',
  '(link text: Submit) (image of a cat, alt: none) (quote from the book, source: B)',
  '(pink: #f9c) (line: 3 title: A)',
  '(quote: It is open source; use it author: A)',
  '(link: /a text: <abbr title="A">b</abbr>, in context: c)',
  '(image: logo@2x.png alt: A) (link: www.png text: B) (link: <www.a.example> text: C)',
  '(quote: Hi\\, author: A)',
  '<video controls muted >',
  '< <b>a</b>',
  '< a ->'
]

/** The place and rule of each warning, in each host. */
async function inHosts(source, options) {
  const env = {}
  const placeOf = ({line, column, ruleId}) => `${line}:${column} ${ruleId}`
  const astro = await renderInAstro(source, {options})

  markdownIt(options).render(source, env)
  return {
    remark: warnings(source, options).map(placeOf),
    markdownIt: env.kakuWarnings.map(placeOf),
    check: check(source, options).map(placeOf),
    astro: astro.warnings.map((line) => line.replace(/^a\.md:(\S+) .*\((.*)\)$/, '$1 $2'))
  }
}

const everywhere = (list) => ({remark: list, markdownIt: list, check: list, astro: list})

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  test.each(mistakes.map((row) => [row]))('%j', async ([source, ruleId, fixed = source, more]) => {
    const options = {dialect, ...more}
    const found = await inHosts(source, options)

    expect(found.remark).toEqual([expect.stringMatching(` ${ruleId}$`)])
    expect(found).toEqual(everywhere(found.remark))
    expect(fix(source, options)).toBe(fixed)
  })

  test.each(prose)('%j is silent', async (source) => {
    expect(await inHosts(source, {dialect})).toEqual(everywhere([]))
  })

  test('one typo in a right tag changes nothing, or gets a warning whose fix is right', () => {
    const options = {dialect, tags: ownTags}
    const htmlOf = (source) => normalize(render(source, options))

    for (let seed = 0; seed < Number(process.env.RUNS ?? 300); seed++) {
      const {right, wrong} = withTypo(createRandom(seed))
      const found = check(wrong, options)

      expect(check(right, options), right).toEqual([])
      if (found.length === 0) expect(htmlOf(wrong), wrong).toBe(htmlOf(right))
      if (found.some(({expected}) => expected))
        expect(htmlOf(fix(wrong, options)), wrong).toBe(htmlOf(right))
    }
  })
})

test.each([
  '(image: a.png credit: NASA)',
  '(link: https://a.example for more)',
  '(Quote: Hi Source: B)'
])('%j is prose in mixed', async (source) => {
  expect(await inHosts(source, {dialect: 'mixed'})).toEqual(everywhere([]))
})

test.each(mistakes.map((row) => [row]))(
  'both dialects say the same of %j',
  ([source, , , more]) => {
    const [mixed, kaku] = ['mixed', 'kaku'].map((dialect) => check(source, {dialect, ...more}))
    expect(mixed.map(({reason}) => reason)).toEqual(kaku.map(({reason}) => reason))
  }
)

test('text that is near a custom tag does not run into its `element`', () => {
  const tags = {chart: {value: 'address', keys: {title: 'string'}, element: () => JSON.parse('')}}
  expect(check('a (chart a.json title: A)', {dialect: 'mixed', tags})).toEqual([])
})
