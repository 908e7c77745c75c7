import {compileSync} from '@mdx-js/mdx'
import {createElement} from 'react'
import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkKakuMdx from 'remark-kaku/mdx'
import {describe, expect, test} from 'vitest'
import {normalize} from '../../../test/support/html.js'
import {markup, mdxElement} from '../../../test/support/react.js'

const tags = {
  card: {
    value: 'markup',
    keys: {
      title: 'markup',
      tone: {kind: 'string', oneOf: ['a', 'b'], default: 'a'},
      link: 'address'
    },
    block: true,
    component: 'Card'
  },
  badge: {
    value: 'string',
    keys: {files: 'addresses', big: 'flag'},
    component: 'Badge',
    element: 'b'
  }
}
const components = {
  Card: ({title, tone, link, children}) =>
    createElement(
      'section',
      {className: tone, id: link},
      createElement('h2', null, title),
      children
    ),
  Badge: (props) => JSON.stringify(props).replaceAll('"', ''),
  audio: (props) => createElement('audio', {...props, title: 'own'}),
  em: ({children}) => createElement('i', null, children)
}
const options = {tags, enable: ['email', 'kbd', 'file'], extras: true, warnings: 'error'}
const values = "export const logo = '/a.png', t = 'T'\n\n"

describe.each([false, true])('development: %s', (development) => {
  test.each([
    [
      '(card: _a_ title: b link: <c d>)',
      '<section class="a" id="c%20d"><h2>b</h2><i>a</i></section>'
    ],
    [
      '(card: title: _b_ {1 + 1} [c] (badge: d big) tone: b\n+ a\n)\n\n[c]: /c',
      '<section class="b"><h2><i>b</i> 2 <a href="/c">c</a> {value:d,big:true}</h2><ol><li>a</li></ol></section>'
    ],
    ['A (badge: a big files: b.c, d.e).', '<p>A {value:a,files:[b.c,d.e],big:true}.</p>'],
    ['export const Badge = () => "own"\n\n(badge: a)', '<p>own</p>'],
    [
      `${values}(card: a tone: {t} link: {logo})`,
      '<section class="T" id="/a.png"><h2></h2>a</section>'
    ],
    [
      `${values}(image: {logo} alt: {t + " (1)"} width: {2 * 3} class: a)`,
      '<p><img src="/a.png" alt="T (1)" width="6" class="a"/></p>'
    ],
    [
      `${values}(image: {logo} alt: \\{t} figcaption: {t})`,
      '<figure><img src="/a.png" alt="{t}"/><figcaption>T</figcaption></figure>'
    ],
    [`${values}(link: {logo} label: {t})`, '<p><a href="/a.png" aria-label="T">/a.png</a></p>'],
    [
      `${values}(quote: a link: {logo} author: b)`,
      '<figure><blockquote cite="/a.png">a</blockquote><figcaption>— <a href="/a.png">b</a></figcaption></figure>'
    ],
    [
      `${values}(kbd: {t}) (audio: {logo} loop)`,
      '<p><kbd>T</kbd> <audio controls="" loop="" preload="metadata" src="/a.png" title="own"></audio></p>'
    ]
  ])('%j', (source, html) => {
    const page = mdxElement(
      source,
      {development, remarkPlugins: [[remarkKakuMdx, options]]},
      {components}
    )
    expect(markup(page)).toBe(normalize(html))
  })
})

const compile = (source, plugin, more) =>
  compileSync(source, {remarkPlugins: [remarkGfm, [plugin, {...options, ...more}]]})

test('a footnote in a prop keeps its note', () => {
  expect(String(compile('(card: a title: b[^c])\n\n[^c]: The note', remarkKakuMdx))).toContain(
    'The note'
  )
})

test('a broken expression names its place', () => {
  expect(() => compile('a\n\n(image: {1 +} alt: A)', remarkKakuMdx)).toThrow(
    expect.objectContaining({line: 3, reason: expect.stringContaining('no JavaScript expression')})
  )
})

test.each(['(image: {logo} alt: A)', '(link: {props.url} text: A)', '(card: a)'])(
  'the plain plugin says that %j needs this one',
  (source) => {
    expect(compile(source, remarkKaku, {warnings: null}).messages).toMatchObject([
      {ruleId: 'needs-mdx-plugin'}
    ])
  }
)
