import {fromMarkdown} from 'mdast-util-from-markdown'
import {kakuFromMarkdown, kakuToMarkdown, kakuValues} from 'mdast-util-kaku'
import {toMarkdown} from 'mdast-util-to-markdown'
import {kaku} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

const read = (source, options) =>
  fromMarkdown(source, {extensions: [kaku(options)], mdastExtensions: [kakuFromMarkdown(options)]})
const write = (tree, options, settings) =>
  toMarkdown(tree, {...settings, extensions: [kakuToMarkdown(options)]})

test('nodes, and the source that each spans', () => {
  const source = '> a (image: b.png\n> alt: B figcaption: _c_) d (link: /e)'
  const outline = (node) => [
    `${node.type} ${source.slice(node.position.start.offset, node.position.end.offset)}`,
    ...(node.children ?? []).flatMap(outline)
  ]

  expect(read(source).children[0].children.flatMap(outline)).toEqual([
    'paragraph a',
    'text a',
    'kakuFigure (image: b.png\n> alt: B figcaption: _c_)',
    'image (image: b.png\n> alt: B figcaption: _c_)',
    'kakuPart _c_',
    'emphasis _c_',
    'text c',
    'paragraph d (link: /e)',
    'text d ',
    'link (link: /e)',
    'text /e'
  ])
})

test('a tree is plain JSON, and is written the same after storing', () => {
  const source =
    '(quote: a author: b source: c link: /d)\n\n(video: e.mp4 autoplay)\n\n+ (link: /f)\n'
  const stored = JSON.parse(JSON.stringify(read(source)))

  expect(stored).toStrictEqual(read(source))
  expect(write(stored)).toBe(source)
})

test('kakuValues', () => {
  const [quote, paragraph] = read('(quote: a author: b source: c link: /d)\n\ne').children

  expect(kakuValues(quote)).toMatchObject({
    name: 'quote',
    value: [{value: 'a'}],
    keys: {author: [{value: 'b'}], source: [{value: 'c'}], link: '/d'}
  })
  expect(kakuValues(paragraph)).toBeUndefined()
})
