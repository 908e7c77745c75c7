import {markdownToHtml} from 'satteri'
import {expect, test} from 'vitest'
import {createRenderer} from './support.js'

const render = createRenderer()
const features = {math: true, superscript: true, wikilinks: true, attributes: true}
const plain = (source) =>
  markdownToHtml(source, {features: {...features, smartPunctuation: true}}).html.trim()

test.each([
  '"Tea" (note: prose) 1--2',
  '`(link: /a text: b)`\n\n```\n+ a\n```',
  'a + b\n\n- c\n\n{.d}\n\n| e |\n| - |'
])('a page with no Kaku keeps its HTML: %j', async (source) => {
  expect(await render(source, {features})).toEqual({html: plain(source), warnings: []})
})

test.each([
  '# A "b" {#c}',
  '1990--2000, "*it*\'s" $x_(1)$ 2^n^ [[wiki]]',
  '*a*{.b} and $[0,1)$',
  '$$\na_1 + b_1\n$$'
])('the features of the site work in a long form: %j', async (source) => {
  const {html} = await render(`(details: summary: S\n${source}\n)`, {features})

  expect(html).toContain(plain(source))
})

test('quotes pair across a tag, and a URL keeps its dashes', async () => {
  const {html} = await render('"See (link: https://a.example/b--c)"')

  expect(html).toBe('<p>“See <a href="https://a.example/b--c">https://a.example/b--c</a>”</p>')
})

test('tildes are Kaku’s only where they are not Sätteri’s', async () => {
  const source = 'H~2~O (link: /a)'

  expect((await render('~a~', {features: {gfm: false}})).html).toBe('<p><del>a</del></p>')
  expect((await render(source, {features: {subscript: true}})).html).toContain('H<sub>2</sub>O')
})

test('a .kaku file is read in the kaku dialect', async () => {
  expect((await render('*a*', {name: 'a.kaku'})).html).toBe('<p><strong>a</strong></p>')
})

test('warnings have the file, line and column', async () => {
  const {warnings} = await render('a\n\nb\n\n(details: c summary:) (imag: a.png alt: A)')

  expect(warnings.at(-1)).toMatch(/^a\.md:5:24 .* \(mistyped-tag\)$/)
})

test('with `footnotes: false`, a block with Kaku has no footnotes either', async () => {
  const features = {gfm: {footnotes: false}}
  const {html} = await render('a[^1] ~~b~~ (link: /c)\n\n[^1]: /d', {features})

  expect(html).toBe('<p>a<a href="/d">^1</a> <del>b</del> <a href="/c">/c</a></p>')
})

test.each(['\ue121', '&#xE121;', '&#57633;', '\ue121\ue1a1', '&#xE000;', '[a](/%EE%84%A1)'])(
  'the private-use characters in %j stay beside maths',
  async (typed) => {
    const {html} = await render(`${typed} $a_(1)$ (link: /b)`, {features})

    expect(html).toContain(plain(typed).slice('<p>'.length, -'</p>'.length))
    expect(html).toMatch(/a_\(1\).* <a href="\/b">\/b<\/a><\/p>$/)
  }
)
