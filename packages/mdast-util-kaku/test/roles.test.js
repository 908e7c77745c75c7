import {fromMarkdown} from 'mdast-util-from-markdown'
import {kakuFromMarkdown, kakuRole, kakuToMarkdown} from 'mdast-util-kaku'
import {toMarkdown} from 'mdast-util-to-markdown'
import {kaku} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

const options = {
  dialect: 'kaku',
  tags: {books: {value: 'string', node: 'kakuBookList', element: 'cite'}}
}
const read = (source) =>
  fromMarkdown(source, {extensions: [kaku(options)], mdastExtensions: [kakuFromMarkdown(options)]})
const rolesIn = ({children = []}) =>
  children.flatMap((child) => [kakuRole(child) ?? [], rolesIn(child)].flat())

test.each([
  ['(video: a.mp4 figcaption: B)', 'wrapper tag part'],
  ['< a >', 'aside part label'],
  ['? a : b', 'list entry entry'],
  ['[x] a', 'list entry part label part label label'],
  ['(books: a) (link: /b)', 'tag']
])('the roles in %j', (source, expected) => {
  expect(rolesIn(read(source)).join(' ')).toBe(expected)
})

test('a tag whose type ends in `List` is no list', () => {
  const source = '(quote: See (books: a) first)\n'

  expect(toMarkdown(read(source), {extensions: [kakuToMarkdown(options)]})).toBe(source)
})
