import {fromMarkdown} from 'mdast-util-from-markdown'
import {kakuFromMarkdown, kakuToMarkdown} from 'mdast-util-kaku'
import {toMarkdown} from 'mdast-util-to-markdown'
import {kaku} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

const read = (source, options) =>
  fromMarkdown(source, {extensions: [kaku(options)], mdastExtensions: [kakuFromMarkdown(options)]})
const write = (tree, options, settings) =>
  toMarkdown(tree, {...settings, extensions: [kakuToMarkdown(options)]})

test.each([
  ['mixed', '[a](/a), (link: /b text: b), ![c](c.png), *d*, ~e~ and ~~f~~\n\n1. g\n\n+ h\n\n***\n'],
  ['kaku', '*a*, _b_, _*c*_ and *d __e__ f*\n\n- g\n\n----\n\n[@] h\n'],
  [
    'mixed',
    'A comet (Image: NASA) (details: see [below](/a)), from ~130ms to ~80ms, 2~4 or 6~9\n? Why\n< 3\n{a}\n'
  ],
  ['mixed', '\\(link: /a text: b) \\~c\\~\n\\? d : e\n\\< f >\n'],
  ['kaku', '(link: /a_(b)_*c* text: Io (moon) :\\) title\\: d)\n']
])('in %s, %j is written as it is', (dialect, source) => {
  expect(write(read(source, {dialect}), {dialect})).toBe(source)
})

test('no setting changes what a document means', () => {
  const options = {dialect: 'kaku'}
  const tree = read('- a\n* b\n\n## _c_\n\n```\nd\n```', options)

  expect(write(tree, options, {bullet: '+', emphasis: '*', fences: false, setext: true})).toBe(
    '- a\n\n* b\n\n_c_\n--\n\n```\nd\n```\n'
  )
  expect(write(tree, options, {bullet: '*', bulletOther: '+'})).toMatch(/^\* a\n\n- b\n/)
})

test('a link or image that no longer fits its tag is written as Markdown', () => {
  const tree = read('(image: a.png alt: A) (link: /b text: B)')
  const [image, , link] = tree.children[0].children

  image.title = 'T'
  link.url = ''
  expect(write(tree)).toBe('(image: a.png alt: A title: T) [B]()\n')
})

test('a tag that is not declared cannot be written', () => {
  expect(() => write({type: 'kakuTag', name: 'x', children: []})).toThrow('Cannot write `x`')
})

test.each(['```\n    b\n    ```', '# b', '> # b', '(quote:\n    b\n    )'])(
  'an item stays tight where text follows a definition that ends in %j',
  (block) => {
    const source = `* ? a :\n    ${block}\n  c\n* d\n`
    expect(write(read(source, {extras: true}), {extras: true})).toBe(source)
  }
)

test.each(['? a : b', '[x] a'])('two lists of %j that touch stay two', (source) => {
  const options = {dialect: 'kaku'}
  const [list] = read(source, options).children

  expect(write({type: 'root', children: [list, list]}, options)).toBe(
    `${source}\n\n<!---->\n\n${source}\n`
  )
})

test.each([
  ['_a_', '_a_'],
  ['**a**', '*a*'],
  ['~a~', '~a~'],
  ['~~a~~', '~~a~~']
])('%j is written alone, with no parent, as %j', (source, written) => {
  const options = {dialect: 'kaku'}
  expect(write(read(source, options).children[0].children[0], options)).toBe(`${written}\n`)
})
