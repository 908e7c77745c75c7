import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {kaku, kakuHtml} from 'micromark-extension-kaku'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {normalize} from '../support/html.js'
import {pipeline} from '../support/paths.js'

const table = (cell) => `| a |\n| - |\n| ${cell} |`

const examples = [
  [
    table('(link: /a text: b \\| c title: d \\| e)'),
    '<td><a href="/a" title="d | e">b | c</a></td>'
  ],
  [
    table('(image: a.png alt: A figcaption: C)'),
    '<td><figure><img alt="A" src="a.png"></img><figcaption>C</figcaption></figure></td>'
  ],
  [table('< a >'), '<td>&lt; a ></td>'],
  ['a[^1]\n\n[^1]: See (link: /a text: A).', '<p>See <a href="/a">A</a>.'],
  ['(quote: a[^1] author: B)\n\n[^1]: The note.', '<p>The note.'],
  ['a[^1]\n\n(details: summary: S\n[^1]: The note.\n)', '<p>The note.'],
  [
    '(quote: a source: https://example.com/b) c',
    '<a href="https://example.com/b">https://example.com/b</a></figcaption></figure><p>c</p>'
  ],
  [
    '(link: https://example.com/a)b',
    '<p><a href="https://example.com/a">https://example.com/a</a>b</p>'
  ],
  [
    '(link: /a text: www.example.com or b@example.com)',
    '<p><a href="/a">www.example.com or b@example.com</a></p>'
  ],
  [
    '(quote: a source: www.example.com link: /b)',
    '<figcaption><a href="/b">www.example.com</a></figcaption>'
  ],
  [
    '(quote:\na\nsource: www.example.com\nlink: /b)',
    '<figcaption><a href="/b">www.example.com</a></figcaption>'
  ],
  ['- [x] (link: /a text: A)', 'type="checkbox"></input> <a href="/a">A</a>'],
  ['+ [ ] a', '<ol']
]

describe.each([
  ['mixed', 'before'],
  ['mixed', 'after'],
  ['kaku', 'before'],
  ['kaku', 'after']
])('in %s, with GFM %s', (dialect, order) => {
  const sorted = (theirs, ours) => (order === 'before' ? [theirs, ours] : [ours, theirs])
  const plugins = sorted(remarkGfm, [remarkKaku, {dialect}])
  const render = (source) => normalize(String(pipeline(plugins).processSync(source)))
  const formatter = unified().use(remarkParse).use(plugins).use(remarkStringify)

  test.each(examples)('%j', (source, html) => {
    const direct = micromark(source, {
      extensions: sorted(gfm(), kaku({dialect})),
      htmlExtensions: sorted(gfmHtml(), kakuHtml({dialect}))
    })

    expect(render(source)).toContain(html)
    expect(normalize(direct)).toContain(html)
    expect(render(String(formatter.processSync(source)))).toBe(render(source))
  })

  test('a range is struck only where GFM has the say', () => {
    expect(render('2~4 or 6~9')).toBe(
      dialect === 'mixed' ? '<p>2<del>4 or 6</del>9</p>' : '<p>2~4 or 6~9</p>'
    )
  })
})
