// With no option. Each package also runs the rows of `examples/defaults.js` on its own path.
import {check, render} from 'kaku-markup'
import MarkdownIt from 'markdown-it'
import markdownItKaku from 'markdown-it-kaku'
import remarkKaku from 'remark-kaku'
import remarkKakuLite from 'remark-kaku/lite'
import {describe, expect, test} from 'vitest'
import {defaults, layouts, proseInBoth, proseInMixed, untrusted} from './examples/defaults.js'
import {normalize} from './support/html.js'
import {expectHtml, paths, pipeline} from './support/paths.js'

const rows = [...defaults, ...layouts, ...proseInBoth, ...proseInMixed, ...untrusted]
const lite = (source, options) => String(pipeline([[remarkKakuLite, options]]).processSync(source))

test.each(rows)('%j, also in `render` and `lite`, and written back', (source, html) => {
  expectHtml(source, html)
  expect(normalize(render(source, {dialect: 'mixed'}))).toBe(normalize(html))
  expect(normalize(lite(source))).toBe(normalize(html))
})

test.each(defaults)('%j is the same with `extras`', (source, html) => {
  expectHtml(source, html, {extras: true})
})

test('`extras` allows what needs trust', () => {
  expectHtml(
    '(link: /a target: main text: B rel: opener class: c)',
    '<p><a href="/a" target="main" rel="opener" class="c">B</a></p>',
    {extras: true}
  )
})

test('`enable` makes a tag count where it could be prose, and `disable` turns one off', () => {
  const source = 'Ask (email: a@b.example) or (kbd: F1).'
  const html = '<p>Ask <a href="mailto:a@b.example">a@b.example</a> or (kbd: F1).</p>'
  const options = {enable: ['email'], disable: ['kbd']}

  expectHtml(source, html, options)
  expect(lite(source, options)).toBe(html)
})

test('a `video` does not get round `disable`', () => {
  const source = '(video: https://youtu.be/aqz-KE-bpKQ figcaption: A)'

  expect(render(source, {disable: ['youtube']})).not.toContain('iframe')
  expect(check(source, {disable: ['youtube']})).toMatchObject([{ruleId: 'page-as-media'}])
})

test('`indent: false` keeps indented code in a long form', () => {
  const html = '<details><summary>S</summary><pre><code>a\n</code></pre></details>'
  expectHtml('(details: summary: S\n    a\n)', html, {indent: false})
})

test('an indented quote keeps its footnote', () => {
  const html = render('(quote: author: A\n    Hi[^1]\n)\n\n[^1]: The note.', {dialect: 'mixed'})
  expect(html).toContain('The note.')
})

test("a site's own keys take the place of ours", () => {
  const tags = {
    image: {keys: {width: 'number', align: 'string', caption: 'string'}},
    link: {keys: {target: 'string'}},
    mail: {
      value: 'address',
      element: (to) => ({tagName: 'a', properties: {href: `mailto:${to}`}, children: ['x']})
    }
  }

  expectHtml(
    '(image: a.png alt: A width: 3 align: justify caption: B) (link: /a text: C target: _top) (mail: a@b.example)',
    '<p><img src="a.png" alt="A" width="3" align="justify" caption="B"> <a href="/a" target="_top">C</a> <a href="mailto:a@b.example">x</a></p>',
    {tags}
  )
})

describe.each([
  ['remark', paths.remarkKaku],
  ['lite', lite]
])('through remark-rehype alone, in %s', (_, toHtml) => {
  test.each([
    '? Sencha : tea',
    '< Sencha >\n< tea >',
    '(quote: Sencha source: tea)',
    '(details: tea summary: Sencha)',
    '(note: title: Sencha\ntea\n)',
    '<\nSencha\n\ntea\n>'
  ])('the words of %j stay apart', (source) => {
    const words = toHtml(source)
      .replace(/<[^>]*>/g, '')
      .split(/\s+/)
    expect(words).toEqual(expect.arrayContaining(['Sencha', 'tea']))
  })
})

test('one config is accepted by every package', () => {
  const config = {
    styles: true,
    components: {A: './a.astro'},
    gfm: true,
    headingIds: true,
    importMedia: true
  }

  expect(String(pipeline([[remarkKaku, config]]).processSync('a'))).toBe('<p>a</p>')
  expect(new MarkdownIt().use(markdownItKaku, config).render('a')).toBe('<p>a</p>\n')
  expect(render('a', config).trim()).toBe('<p>a</p>')
  expect(() => render('a', {stiles: true})).toThrow('Unknown option `stiles`')
})
