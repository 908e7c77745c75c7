import {readdirSync} from 'node:fs'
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

  test('takes a page of any type, and leaves out the URLs of a pattern', () => {
    const pages = ['playground.astro', 'shop/index.vue', 'about/page.tsx', 'rss.xml.ts', 'logo.png']
    const right = ['/playground/', '/shop#a', '/about', '/rss.xml', 'pages/playground']
    const ignored = ['/old', '/old/#a', '/tags/green/tea?b', '/tags/', '/th%C3%A9', 'v1.0/a.md']
    const wrong = ['/logo', '/older', '/my/tags/a', 'v1x0/a.md']
    const folder = scratch({
      ...Object.fromEntries(pages.map((name) => [`pages/${name}`, ''])),
      'a.md': [...right, ...ignored, ...wrong].map((url) => `[a](${url})`).join('\n'),
      'kaku.json': '{"tools": {"root": "pages", "ignoreLinks": ["/old", "/thé", "v1.0/**"]}}'
    })
    const line = 'check a.md --links --config kaku.json --ignore-links /tags/*'

    expect(reported(folder.kaku(line.split(' ')).stderr)).toEqual(wrong)
  })

  test('warns of a component that the site does not run in Markdown, as `check` does', () => {
    const config = {
      tags: {card: {value: 'markup', keys: {title: 'string'}, component: 'Card'}},
      components: {Card: './a.astro'}
    }
    const folder = scratch({'a.md': '(card: a title: b)', 'kaku.json': JSON.stringify(config)})
    const check = (...flags) => folder.kaku(['check', 'a.md', '--config', 'kaku.json', ...flags])

    expect(check('--links')).toEqual({...check(), status: 1})
  })

  test('finds the anchors of MDX', () => {
    const folder = scratch({
      'a.md': '[a](b.mdx#tea) [a](b.mdx#c) [a](b.mdx#d) [a](b.mdx#e)',
      'b.mdx': 'export const a = 1\n\n# <A>Tea</A>\n\n<B id="c" />\n\n# F {/* #d */}'
    })
    expect(reported(folder.kaku(['check', '--links', 'a.md']).stderr)).toEqual(['#e'])
  })
})

describe('a page that the command builds', () => {
  const files = {
    'in/a.kaku':
      '# Brew\n\n(link: #brew text: Up) (image: a.png alt: A) [menu](menu.pdf) [b](b.html)',
    'in/b.md': '[a](a.kaku#brew)',
    'in/b.html': 'from an earlier build',
    'in/a.png': 'picture',
    'in/menu.pdf': 'menu'
  }
  const quiet = {status: 0, stdout: '', stderr: ''}

  test('has ids on its headings, and the files that it names', () => {
    const folder = scratch(files)

    expect(folder.kaku(['in', '-o', 'out'])).toEqual(quiet)
    expect(folder.read('out/a.html')).toContain('<h1 id="brew">')
    expect(folder.read('out/b.html')).toContain('href="a.html#brew"')
    expect(readdirSync(folder.path('out'))).toEqual(['a.html', 'a.png', 'b.html', 'menu.pdf'])

    folder.write('in/a.png', 'new')
    folder.kaku(['in', '-o', 'out'])
    expect(folder.read('out/a.png')).toBe('new')
  })

  test('has neither, if they are turned off', () => {
    const folder = scratch({...files, 'kaku.json': '{"headingIds": false}'})

    expect(folder.kaku(['in', '-o', 'out', '--no-assets', '--no-heading-ids'])).toEqual(quiet)
    expect(folder.read('out/a.html')).toContain('<h1>')
    expect(readdirSync(folder.path('out'))).toEqual(['a.html', 'b.html'])
    expect(folder.kaku(['--config', 'kaku.json'], '# A').stdout).toBe('<h1>A</h1>\n')
  })

  test("adds only images and media to the user's own folder, and replaces nothing, unless asked", () => {
    const folder = scratch({...files, 'in/a.kaku': `${files['in/a.kaku']} ![](logo.png)`})

    folder.write('in/logo.png', 'theirs')
    folder.write('logo.png', 'mine')
    expect(
      folder.kaku(['in/a.kaku', '-o', 'a.html']).stderr.match(/\S+(?= is not.*--assets)/g)
    ).toEqual(['menu.pdf', 'b.html', 'logo.png'])
    expect(readdirSync(folder.path())).toEqual(['a.html', 'a.png', 'in', 'logo.png'])
    expect(folder.read('logo.png')).toBe('mine')

    expect(folder.kaku(['in/a.kaku', '-o', 'a.html', '--assets'])).toEqual(quiet)
    expect(folder.read('logo.png')).toBe('theirs')
  })

  test('needs no copy beside its source, and gets none on a stream', () => {
    const folder = scratch({'in/a.md': '![](../a.png) [b](b.md)', 'in/b.md': '', 'a.png': ''})

    expect(folder.kaku(['in/a.md', '-o', 'in/a.html'])).toEqual(quiet)
    expect(folder.kaku(['in/a.md', '-o', '/dev/null'])).toEqual(quiet)
  })

  test('with --standalone has styles for all that it can hold, unless they are turned off', () => {
    const page = (...flags) => scratch().kaku(['--standalone', ...flags], 'a').stdout

    for (const selector of [
      '.kaku-callout',
      '.kaku-gallery-items',
      '(iframe)',
      '(table)',
      '.footnotes'
    ])
      expect(page()).toContain(selector)
    expect(page('--no-styles')).not.toContain('<style>')
  })
})

test.each(['Press *(kbd: A)* now', '# Press (kbd: A) now', '| Press (kbd: A) now |\n|-|'])(
  'a custom tag in %j stays in its line of plain text',
  (source) => {
    const tags = {kbd: {value: 'markup', element: 'kbd'}}
    expect(convert(source, {to: 'text', tags})).toBe('Press A now')
  }
)
