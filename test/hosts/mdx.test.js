import {MDXProvider, useMDXComponents} from '@mdx-js/react'
import {createElement} from 'react'
import remarkKaku from 'remark-kaku'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {markup, mdxElement} from '../support/react.js'

const tags = {timer: {value: 'string', keys: {unit: 'string'}, element: 'Timer'}}
const components = {
  Box: ({children}) => createElement('section', null, children),
  Timer: ({value, unit}) => `${value} ${unit}`,
  summary: ({children}) => createElement('summary', {className: 'own'}, children)
}

describe.each([false, true])('development: %s', (development) => {
  const options = {development, useMDXComponents, remarkPlugins: [[remarkKaku, {tags}]]}

  test.each([
    [
      'export const n = 2\n\n(link: /a text: {n * (1 + 1)} {")"} {/* ) */})',
      '<p><a href="/a">4 ) </a></p>'
    ],
    ['(link: /a text: {"b title: c"})', '<p><a href="/a">b title: c</a></p>'],
    [
      '(link: /a text: <b title=")">:)</b> <i data-a={[")"].join()} />)',
      '<p><a href="/a"><b title=")">:)</b> <i data-a=")"></i></a></p>'
    ],
    [
      '<Box>\n  + (link: /a text: b)\n</Box>',
      '<section><ol><li><a href="/a">b</a></li></ol></section>'
    ],
    [
      '<Box>(quote: a author: b)</Box>',
      '<section><figure><blockquote>a</blockquote><figcaption>— b</figcaption></figure></section>'
    ],
    [
      '(details: summary: S\n<Box>\n  a\n</Box>\n\n{[1].map((a) => (\na\n))}\n)',
      '<details><summary class="own">S</summary><section><p>a</p></section>1</details>'
    ],
    ['{ 1 + 1 }\n\n< {2} >', '2<aside><p>Side note</p>2</aside>'],
    ['(timer: 2 unit: minutes)', '<p>2 minutes</p>']
  ])('%j', (source, html) => {
    expect(markup(mdxElement(source, options, {components}))).toBe(html)
    expect(markup(createElement(MDXProvider, {components}, mdxElement(source, options)))).toBe(html)
  })
})

test.each([
  ['before', [remarkMdx, [remarkKaku, {dialect: 'kaku'}]]],
  ['after', [[remarkKaku, {dialect: 'kaku'}], remarkMdx]]
])('with remark-mdx %s, braces are its and angle brackets ours', (_, plugins) => {
  const processor = unified().use(remarkParse).use(plugins).use(remarkStringify)
  const source = '{ a }\n\n{\n  b\n}\n\n< c >\n\n<\nd\n>\n\n(quote: {")"} <b>e</b> author: f)\n'

  expect(processor.parse(source).children.map(({type}) => type)).toEqual([
    'mdxFlowExpression',
    'mdxFlowExpression',
    'kakuAside',
    'kakuAside',
    'kakuQuote'
  ])
  expect(String(processor.processSync(source))).toBe(source)
})
