import {toHtml} from 'hast-util-to-html'
import {render} from 'kaku-markup'
import {kakuHandlers, kakuSchema} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import rehypeSanitize from 'rehype-sanitize'
import {remark} from 'remark'
import remarkKaku from 'remark-kaku'
import remarkMath from 'remark-math'
import remarkReferenceLinks from 'remark-reference-links'
import remarkUnlink from 'remark-unlink'
import strip from 'strip-markdown'
import {SKIP, visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {createRandom, generate} from '../fuzz/generate.js'
import {normalize} from '../support/html.js'
import {paths, pipeline} from '../support/paths.js'

const remove = () => (tree) =>
  visit(tree, ['image', 'link'], (_, index, parent) => {
    parent.children.splice(index, 1)
    return [SKIP, index]
  })
const plugins = {remarkReferenceLinks, remarkUnlink, strip, remove}
const written = (source, plugin) => String(remark().use(remarkKaku).use(plugin).processSync(source))

describe('a plugin that changes links and images', () => {
  test.each(['author: Anon link', 'source: Book link', 'author: Anon source: Book link', 'link'])(
    'leaves each word of a quote with its key: %s',
    (keys) => {
      const source = `(quote: Hi ${keys}: /a)\n`

      expect(written(source, remarkReferenceLinks)).toBe(`${source}\n[1]: /a\n`)
      expect(written(source, remarkUnlink)).toBe(source)
      expect(written(source, strip)).toBe(source)
    }
  )

  test.each([
    ['remarkReferenceLinks', '(image: a.png alt: A figcaption: B)\n\n[1]: a.png\n'],
    ['strip', 'A B\n'],
    ['remarkUnlink', 'A B\n'],
    ['remove', 'B\n']
  ])('leaves the words of a figure: %s', (name, expected) => {
    expect(written('(image: a.png alt: A figcaption: B)', plugins[name])).toBe(expected)
  })

  test('glues no words in a heading', () => {
    expect(written('# a(image: b.png alt: c figcaption: d)e', strip)).toBe('a c d e\n')
  })

  test.each(Object.keys(plugins))('never has a tree throw or lose a word: %s', (name) => {
    for (let seed = 0; seed < 150; seed++) {
      const processor = remark().use(remarkKaku).use(plugins[name])
      const tree = processor.runSync(processor.parse(generate(createRandom(seed))))
      const [text, html] = [
        processor.stringify(tree),
        toHtml(toHast(tree, {handlers: kakuHandlers()}))
      ]

      visit(tree, 'text', ({value}) => {
        for (const word of value.match(/w\d+/g) ?? []) {
          expect(
            text.replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(`0x${code}`)),
            `seed ${seed}`
          ).toContain(word)
          expect(html, `seed ${seed}`).toContain(word)
        }
      })
    }
  })
})

describe.each([
  ['before', (options) => [[remarkMath, options], remarkKaku]],
  ['after', (options) => [remarkKaku, [remarkMath, options]]]
])('with remark-math %s', (_, list) => {
  const htmlOf = (source, options) =>
    normalize(String(pipeline(list(options)).processSync(source))).replace(/<code[^>]*>/g, '<code>')

  test.each([
    ['(link: /a text: $[0,1)$)', '<p><a href="/a"><code>[0,1)</code></a></p>'],
    ['(link: /a text: $$a title: b($$)', '<p><a href="/a"><code>a title: b(</code></a></p>'],
    ['? $a : b$ : c', '<dl><dt><code>a : b</code></dt><dd>c</dd></dl>'],
    ['< $a >\nb$ >', '<aside><p>Side note</p><code>a > b</code></aside>'],
    [
      '(details: summary: a\n$(0,1]$ $[0,1)$ $)$\n)',
      '<details><summary>a</summary><p><code>(0,1]</code> <code>[0,1)</code> <code>)</code></p></details>'
    ],
    ['(link: /\\$a title: \\$b) c', '<p><a href="/$a" title="$b">/$a</a> c</p>']
  ])('%j', (source, expected) => {
    const level = (html) => html.replace(/\\n/g, ' ')

    expect(level(htmlOf(source))).toBe(expected)
    expect(level(htmlOf(String(remark().use(list()).processSync(source))))).toBe(expected)
  })

  test('text between single dollars is escaped if a formula takes two', () => {
    const source = '$a \\(link: /b text: c) d$\n'

    expect(
      String(
        remark()
          .use(list({singleDollarTextMath: false}))
          .processSync(source)
      )
    ).toBe(source)
  })

  test('one dollar is text if it takes two', () => {
    expect(htmlOf('(link: /a text: $1) $2', {singleDollarTextMath: false})).toBe(
      '<p><a href="/a">$1</a> $2</p>'
    )
  })
})

test('without remark-math, a dollar is an ordinary character', () => {
  expect(paths.remarkKaku('(link: /a text: $[0,1)$)')).toBe('<p><a href="/a">$[0,1</a>$)</p>')
})

test('permalinks and responsive images work with rehype-sanitize', () => {
  const html = render('# a\n\n(image: b.png alt: c)', {
    permalinks: true,
    responsiveImages: {widths: [4], sizes: '50vw'},
    rehypePlugins: [[rehypeSanitize, kakuSchema]]
  })

  expect(html).toMatch(/<h1 id="(user-content-a)">a <a href="#\1" class="permalink"/)
  expect(html).toContain('<source type="image/png" srcset="b-4.png 4w" sizes="50vw">')
})
