import {join} from 'node:path'
import {describe, expect, onTestFinished, test} from 'vitest'
import {root, run} from './support/command.js'
import {normalize} from './support/html.js'
import {loadRecipes, projectWith, recipeFiles} from './support/recipes.js'

// With `extras`, a text has the most ways to do harm.
const {isCheap, recipes} = await loadRecipes((source) =>
  source.replace('options: Options = {', '$&extras: true,')
)

describe.each(Object.entries(recipes))('%s', (_, recipe) => {
  // React adds a hint to preload each image.
  const show = (text) => normalize(recipe(text).replace(/<link rel="preload"[^>]*>/g, ''))

  test.each([
    [
      '(link: /a text: A class: fixed inset-0 rel: opener target: _blank)',
      '<p><a href="/a">A</a></p>'
    ],
    ['(image: a.png alt: A class: fixed)', '<p><img src="a.png" alt="A"></p>'],
    [
      '(video: a.mp4 autoplay poster: b.png)',
      '<p><video src="a.mp4" controls preload="none"></video></p>'
    ],
    ['+ fast', '<ul><li>fast</li></ul>'],
    [
      '(quote: Hi author: A)',
      '<figure><blockquote>Hi</blockquote><figcaption>— A</figcaption></figure>'
    ]
  ])('%s', (text, html) => {
    expect(show(text)).toBe(normalize(html))
  })

  test.each([
    '? why : because',
    '(youtube: aqz-KE-bpKQ title: A film)',
    '(vimeo: 76979871 title: A film)',
    'Use Vec<String> here',
    '<div>\nA whole comment\n</div>',
    '<!-- an aside --> and <script>words</script>',
    '[update]: fixed',
    'A[^1]\n[^2]: unused'
  ])('%j stays text', (text) => {
    expect(show(text)).toBe(normalize(`<p>${text.replaceAll('<', '&lt;')}</p>`))
  })

  test('no frame, script or script URL gets through', () => {
    const text =
      '<iframe src="/a"></iframe> <script>a</script> [a](javascript:b) (link: javascript:b text: A)'
    expect(show(text)).not.toMatch(/<iframe|<script|="javascript/)
  })

  test("a video's page on YouTube is no embed, and keeps its caption", () => {
    const html = show('(video: https://youtu.be/aqz-KE-bpKQ figcaption: A film)')
    expect(html).toMatch(/^<figure><video .*A film/)
  })

  test('what looks like front matter is shown', () => {
    expect(show('---\na: word\n---')).toContain('word')
  })

  test.each([
    ['long', `<b>&amp; ${'a '.repeat(5000)}`],
    ['deep in quotes', `${'>'.repeat(3000)} a`],
    ['deep in quotes after a byte order mark', `\ufeff${'>'.repeat(3000)} a`],
    ['deep in lists', `${'- '.repeat(990)}a${'\n'.repeat(8000)}`],
    ['deep in emphasis', `${'*'.repeat(4000)}a${'*'.repeat(4000)}`],
    ['deep in images', `${'!['.repeat(1500)}a${'](b)'.repeat(1500)}`]
  ])('a text that is too %s is shown as it is', (_, text) => {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    expect(show(text)).toBe(normalize(`<p style="white-space:pre-wrap">${escaped}</p>`))
  })

  test('a long URL is not repeated for each reference to it', () => {
    const text = `[a]: /${'茶'.repeat(8000)}\n\n${'[a] '.repeat(200)}`

    expect(isCheap(text)).toBe(true)
    expect(recipe(text).length).toBeLessThan(2 * text.length)
  })
})

test('a long comment with lists, links and code is parsed', () => {
  const part = `## Steps\n\n1. Open _the_ [file](/a) in \`my_app\`.\n   - It is **old**, ${'and long, '.repeat(20)}\n\n${'-'.repeat(80)}\n\n`
  expect(isCheap(part.repeat(10_000 / part.length))).toBe(true)
})

test('an own component is used', () => {
  expect(recipes['react-markdown']('(spoiler: a)')).toBe('<p><mark>a</mark></p>')
})

test('they compile as strict TypeScript, with no cast', () => {
  const folder = projectWith(recipeFiles)
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --jsx react-jsx'
  const names = Object.keys(recipeFiles)

  onTestFinished(folder.remove)
  expect(Object.values(recipeFiles).join('')).not.toMatch(/ as (?!const)/)
  expect(run(folder.path(), process.execPath, tsc, ...flags.split(' '), ...names)).toBe('')
})
