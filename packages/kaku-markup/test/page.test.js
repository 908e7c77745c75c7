import {convert, render} from 'kaku-markup'
import {anchorsIn, readTree} from 'kaku-markup/editor'
import {describe, expect, test} from 'vitest'
import {scratch} from '../../../test/support/scratch.js'

const renderers = {
  quick: render,
  'with plugins': (source, options) => render(source, {...options, remarkPlugins: [() => {}]})
}
const idsIn = (html) => Array.from(html.matchAll(/<\w+ [^>]*?\bid="(.*?)"/g), (match) => match[1])
const anchorsOf = (source, options) => anchorsIn(readTree(source, options).tree, options)
const reported = (stderr) => Array.from(stderr.matchAll(/`(.*?)`.* missing-/g), (match) => match[1])

describe.each(Object.entries(renderers))('the renderer %s', (_, toHtml) => {
  test.each([
    ['# Note[^1]\n\n[^1]: a', {}, 'note1'],
    ['# a <b>c</b>', {}, 'a-bcb'],
    ['# a <b title="d>e">c</b>', {allowDangerousHtml: true}, 'a-c'],
    ['# a <!-- b --> ![c](d) `<e>`', {}, 'a---e'],
    ['# Salt &amp; \\\\pepper', {}, 'salt--pepper'],
    ['# (link: /a text: Tea) time\n\n# Tea time', {}, 'tea-time'],
    ['# Footnote label', {}, 'footnote-label'],
    ['# Footnote label\n\na[^1]\n\n[^1]: b', {}, 'footnote-label-1'],
    ['# XMLHttp 2', {headingIds: 'original'}, 'xml-http-2']
  ])('writes for %j unique ids, which are those that links are held to', (source, given, first) => {
    const options = {gfm: true, headingIds: true, ...given}
    const ids = idsIn(toHtml(source, options))

    expect(ids[0]).toBe(first)
    expect([...anchorsOf(source, options).keys()].sort()).toEqual(ids.sort())
  })

  test('offers an image in several widths, and keeps its query', () => {
    const options = {lazyImages: true, responsiveImages: {widths: [1, 2]}}

    expect(toHtml('![A](a.b/c.jpg?d.e)', options).replaceAll(' />', '>')).toBe(
      '<p><picture><source type="image/jpeg" srcset="a.b/c-1.jpg?d.e 1w, a.b/c-2.jpg?d.e 2w" sizes="100vw"><img src="a.b/c.jpg?d.e" alt="A" loading="lazy"></picture></p>'
    )
  })
})

test('an anchor has the place of its heading', () => {
  expect(anchorsOf('a\n\n## Salt & pepper', {}).get('salt-pepper')).toMatchObject({
    position: {start: {line: 3}},
    isGuess: true
  })
})

test.each([
  ['# Tea[^1]\n\n[^1]: a', [], 'Tea'],
  ['# Tea & <b>', ['--permalinks'], 'Tea &amp; &#x3C;b>'],
  ['<h1 align="center">Tea</h1>', ['--allow-dangerous-html'], 'Tea']
])('the title of %j', (source, flags, title) => {
  expect(scratch().kaku(['--standalone', '--gfm', ...flags], source).stdout).toContain(
    `<title>${title}</title>`
  )
})

describe('check --links', () => {
  const headings = '## brew <Badge />\n\n## Salt & pepper\n\n## 1. Thé\n\n## A\n\n## A'
  const others = ['#brew', '#salt-pepper', '#salt-and-pepper', '#_1-the', '#thé', '#a_1', '#fn:1']
  const wrong = ['#Brew', '#saltpepper', '#a_2', '#b']
  const links = [...others, ...wrong, '@/b.md', '#a:~:text=b', '#:~:text=b', '#salt--pepper']
  const files = {'a.md': [headings, ...links.map((address) => `[a](${address})`)].join('\n\n')}

  test('accepts the ids of other generators', () => {
    expect(reported(scratch(files).kaku(['check', '--links', 'a.md']).stderr)).toEqual(wrong)
  })

  test('accepts only the ids that it is told of', () => {
    const {stderr} = scratch(files).kaku(['check', '--links', '--heading-ids', 'github', 'a.md'])
    expect(reported(stderr)).toEqual([...others, ...wrong])
  })

  test('finds the anchors of MDX', () => {
    const folder = scratch({
      'a.md': '[a](b.mdx#tea) [a](b.mdx#c) [a](b.mdx#d) [a](b.mdx#e)',
      'b.mdx': 'export const a = 1\n\n# <A>Tea</A>\n\n<B id="c" />\n\n# F {/* #d */}'
    })
    expect(reported(folder.kaku(['check', '--links', 'a.md']).stderr)).toEqual(['#e'])
  })
})

describe('a build without heading ids', () => {
  const files = {'in/a.kaku': '# Brew\n\n(link: #brew text: Up)', 'in/b.md': '[a](a.kaku#brew)'}

  test('names the flag that links to headings need', () => {
    const {status, stderr} = scratch(files).kaku(['in', '-o', 'out'])

    expect(status).toBe(0)
    expect(stderr).toMatch(
      /a.kaku\n3:8 .*`#brew` .*--heading-ids github.*b.md\n1:5 .*missing-heading-ids/s
    )
  })

  test('is silent with the flag, and about other links', () => {
    expect(scratch(files).kaku(['in', '-o', 'out', '--permalinks']).stderr).toBe('')
    expect(
      scratch().kaku(['--gfm'], '# A\n\n[b](#) [b](#c) [b](d.md#a) e[^1]\n\n[^1]: f').stderr
    ).toBe('')
  })
})

test.each(['Press *(kbd: A)* now', '# Press (kbd: A) now', '| Press (kbd: A) now |\n|-|'])(
  'a custom tag in %j stays in its line of plain text',
  (source) => {
    const tags = {kbd: {value: 'markup', element: 'kbd'}}
    expect(convert(source, {to: 'text', tags})).toBe('Press A now')
  }
)
