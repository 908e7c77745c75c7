import {h} from 'kaku-language'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {kakuAddresses, kakuFromMarkdown} from 'mdast-util-kaku'
import {kaku} from 'micromark-extension-kaku'
import {expect, test} from 'vitest'

const options = {
  extras: true,
  tags: {
    player: {value: 'address', keys: {cover: 'address', name: 'string'}, element: 'Player'},
    embed: {value: 'address', element: (src) => h('iframe', {src})},
    thumb: {value: 'address', element: (src) => h('img', {src: `${src}?w=9`})},
    film: {
      value: 'address',
      keys: {subs: 'address'},
      element: (src, {subs}) => h('video', {}, h('source', {src}), h('track', {src: subs}))
    }
  }
}
const read = (source) =>
  fromMarkdown(source, {extensions: [kaku(options)], mdastExtensions: [kakuFromMarkdown(options)]})
const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))

const cases = [
  [
    '[a](x.a) ![b](x.b)\n\n[c]: x.c',
    'x.a link href link, x.b image src image, x.c definition href link'
  ],
  ['(link: x.é text: A title: T)', 'x.é link href link'],
  [
    '(image: x.a alt: A link: x.b figcaption: (link: x.c text: C))',
    'x.a image src image, x.b link href link, x.c link href link'
  ],
  ['(video: x.é poster: x.b figcaption: C)', 'x.é kakuVideo src media, x.b kakuVideo poster media'],
  ['(quote: [a](x.a) author: B link: x.é)', 'x.é link href link, x.a link href link'],
  ['(player: x.é cover: x.b name: N)', 'x.é kakuTag  other, x.b kakuTag  other'],
  ['(embed: x.a)', 'x.a kakuTag src other'],
  ['(thumb: x.a)', 'x.a image  other, x.a?w=9 image src image'],
  ['(film: x.a subs: x.b)', 'x.a kakuTag src media, x.b kakuPart src media'],
  ['[a]() <a href="b">', '']
]

test.each(cases)('the URLs of %j', (source, expected) => {
  const found = kakuAddresses(read(source), options).map(({url, node, attribute, purpose}) =>
    [url, node.type, attribute, purpose].join(' ')
  )

  expect(found.join(', ')).toBe(expected)
})

test.each(cases)('replacing the URLs of %j gives the tree of a source that has them', (source) => {
  const tree = read(source)

  for (const {url, replace} of kakuAddresses(tree, options)) replace(`ü/${url}`)
  expect(withoutPositions(tree)).toEqual(withoutPositions(read(source.replaceAll('x.', 'ü/x.'))))
})

test.each(['(link: URL text: A)', '(audio: URL figcaption: A)', '(quote: A author: B link: URL)'])(
  'an unsafe URL that is put in %j stays out of its HTML',
  (source) => {
    const tree = read(source.replace('URL', 'a'))

    kakuAddresses(tree)[0].replace('javascript:b')
    expect(withoutPositions(tree)).toEqual(
      withoutPositions(read(source.replace('URL', 'javascript:b')))
    )
  }
)

test('a label that repeats the URL stays', () => {
  const tree = read('(link: a.md label: a.md)')
  const [{node, replace}] = kakuAddresses(tree)

  replace('b.md')
  expect(node).toMatchObject({url: 'b.md', data: {hProperties: {ariaLabel: 'a.md'}}})
})
