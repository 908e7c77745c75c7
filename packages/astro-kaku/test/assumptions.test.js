// What we assume of Sätteri. The names are those of the table in docs/maintainers/assumptions.md.
import {markdownToHtml, markdownToMdast, mdxToJs} from 'satteri'
import {expect, test} from 'vitest'
import {createRenderer} from './support.js'

const render = createRenderer()
const text = (value) => ({type: 'text', value})

/** The options for a plugin that gives the root other children. */
function withChildren(make) {
  const before = (root, context) => context.setProperty(root, 'children', make(root.children))
  return {mdastPlugins: [{name: 'test', before}]}
}

const htmlOf = (make) => markdownToHtml('a', withChildren(make)).html

test('offsets', () => {
  const source = '🍵 é\r\n`code`'
  const {start, end} = markdownToMdast(source).children[0].children.at(-1).position

  expect(source.slice(start.offset, end.offset)).toBe('`code`')
})

test('mixed children', () => {
  const ours = {type: 'kakuAside', data: {hName: 'aside'}, children: [text('b')]}

  expect(htmlOf((theirs) => [ours, ...theirs])).toBe('<aside>b</aside>\n<p>a</p>\n')
})

test('empty leaves', async () => {
  expect(htmlOf(() => [{type: 'kakuLabel', value: ''}])).toContain('<div></div>')
  expect((await render('(quote: a source: b link: /c)')).html).not.toContain('<div>')
})

test('tight items', async () => {
  const paragraph = {type: 'paragraph', data: {hName: 'div'}, children: [text('a')]}
  const item = {type: 'listItem', spread: false, children: [paragraph]}
  const {html} = await render('- (link: /a text: (image: /b.png alt: B figcaption: C))')

  expect(htmlOf(() => [{type: 'list', spread: false, children: [item]}])).toContain('<li>a</li>')
  expect(html).toMatch(/<li>\s*<div><a href="\/a"><figure>/)
})

test('expressions', () => {
  const options = withChildren(() => [{type: 'mdxFlowExpression', value: '1n + 2n'}])

  expect(mdxToJs('a', options).code).toContain('children: 1n + 2n')
})
