import {resolveSettings} from 'kaku-language'
import {kakuFromMarkdown} from 'mdast-util-kaku'
import {componentsToJsx, expressionsFromMarkdown, withExpressions} from 'mdast-util-kaku/mdx'
import {kaku} from 'micromark-extension-kaku'
import {remark} from 'remark'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'

const options = {
  extras: true,
  enable: ['email', 'kbd', 'youtube'],
  tags: {
    card: {
      value: 'markup',
      keys: {title: 'markup', to: 'address', more: 'addresses'},
      block: true,
      component: 'Card'
    }
  }
}
const settings = resolveSettings(options)
const processor = remark()
  .data('micromarkExtensions', [kaku(options)])
  .data('fromMarkdownExtensions', [kakuFromMarkdown(options), expressionsFromMarkdown()])
  .use(remarkMdx)
const typed = ({name, attributes}) =>
  [
    name,
    ...attributes.map(({name, value}) => `${name}=${value?.value ? `{${value.value}}` : value}`)
  ].join(' ')

test.each([
  ['(image: {a} alt: {b} class: c)', 'img src={a} alt={b} className=c'],
  ['(image: {a} alt: \\{b} class: c)', 'img src={a} alt={b} class=c', 'html'],
  ['(link: {a} label: {b})', 'a href={a} aria-label={b}'],
  ['(video: a.mp4 fallback: {b})', 'source src={b}'],
  ['(audio: {a})', 'audio controls=null preload=metadata src={a}'],
  ['(email: {a} text: b)', 'a href={"mailto:" + (a\n) + ""}'],
  [
    '(youtube: aqz-KE-bpKQ title: {a})',
    'style={{"width":"100%","aspectRatio":"16/9","border":"0"}}'
  ]
])('the expressions of %j', (source, jsx, attributeNames) => {
  expect(withExpressions(processor.parse(source), settings, {attributeNames}).map(typed)).toEqual([
    expect.stringContaining(jsx)
  ])
})

test('an expression that an element shows is its child', () => {
  const tree = processor.parse('(link: {a})')
  expect(withExpressions(tree, settings)).toMatchObject([
    {children: [{type: 'mdxTextExpression', value: 'a'}]}
  ])
})

test('a tag with a component becomes its JSX', () => {
  const tree = processor.parse('(card: a title: b to: {c} more: d.e, f.g)')
  const used = componentsToJsx(tree, settings, (key, children) => ({prop: key, children}))

  expect([...used]).toEqual(['Card'])
  expect(typed(tree.children[0])).toBe('Card to={c} more={["d.e","f.g"]} title=title')
  expect(tree.children).toMatchObject([
    {type: 'mdxJsxFlowElement', children: [{value: 'a'}, {value: 'b'}]}
  ])
})

test('the parts of a tag get its expressions', () => {
  expect(
    withExpressions(processor.parse('(quote: a author: b link: {c})'), settings).map(typed)
  ).toEqual(['blockquote cite={c}', 'a href={c}'])
})
