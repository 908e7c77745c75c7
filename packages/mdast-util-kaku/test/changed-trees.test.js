// Trees that a plugin has changed after parsing.
import {holdsKaku, separateWords} from 'mdast-util-kaku'
import {toString as textOf} from 'mdast-util-to-string'
import {expect, test} from 'vitest'
import {parse, write} from '../../../test/support/paths.js'

/** Put what `replace` gives in the place of each node of a type. */
function change(node, type, replace) {
  if (node.children)
    node.children = node.children.flatMap((child) =>
      child.type === type ? replace(child) : change(child, type, replace)
    )
  return node
}

test.each(['(quote: a author: b link: /c)', '(quote: a source: b link: /c)'])(
  'the words of an unwrapped link keep their key in %j',
  (source) => {
    expect(write(change(parse(source), 'link', ({children}) => children))).toBe(`${source}\n`)
  }
)

test('a figure whose image is removed keeps its caption', () => {
  expect(write(change(parse('(image: a.png alt: A figcaption: b)'), 'image', () => []))).toBe('b\n')
})

test.each([
  ['? tea : leaf', ['tea', 'leaf']],
  ['(details: a summary: b)', ['b', 'a']],
  ['# (details: a summary: b)', ['ba']]
])('`separateWords` on %j', (source, words) => {
  const tree = parse(source)

  separateWords(tree)
  expect(textOf(tree).match(/\w+/g)).toEqual(words)
})

test('`holdsKaku`', () => {
  expect(['> (link: /a)', '< a >', '[a](/b)'].map((source) => holdsKaku(parse(source)))).toEqual([
    true,
    true,
    false
  ])
})

test.each([
  ['a(image: b.png alt: B figcaption: c)d', 'a\n\nc\n\nd\n'],
  ['# a(image: b.png alt: B figcaption: c)d', '# a c d\n'],
  ['# a (image: b.png alt: B figcaption: c) d', '# a c d\n']
])('the words of a removed image stay apart from those around it in %j', (source, written) => {
  expect(write(change(parse(source), 'image', () => []))).toBe(written)
})
