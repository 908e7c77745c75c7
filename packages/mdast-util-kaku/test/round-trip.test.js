import fc from 'fast-check'
import {toString as textOf} from 'mdast-util-to-string'
import {describe, expect, test} from 'vitest'
import {normalize} from '../../../test/support/html.js'
import {htmlOfTree, parse, write} from '../../../test/support/paths.js'
import {anyText, trees} from '../../../test/support/trees.js'

const runs = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150)}

const paragraph = (children) => ({type: 'paragraph', children})
const mark = (name) => ({kaku: {name}})

/** Nodes with no position, each around one text. */
const places = {
  paragraph: (text) => paragraph([text]),
  heading: (text) => ({type: 'heading', depth: 3, children: [text]}),
  link: (text) => paragraph([{type: 'link', url: '/a', data: mark('link'), children: [text]}]),
  quote: (text) => ({type: 'kakuQuote', children: [text]}),
  'long quote': (text) => ({type: 'kakuQuote', children: [paragraph([text])]}),
  aside: (text) => ({type: 'kakuAside', children: [text]}),
  'long aside': (text) => ({type: 'kakuAside', children: [paragraph([text])]}),
  term: (text) => entry(text, {type: 'text', value: 'a'}),
  description: (text) => entry({type: 'text', value: 'a'}, text)
}

function entry(term, description) {
  return {
    type: 'kakuDefinitionList',
    children: [
      {type: 'kakuDefinitionTerm', children: [term]},
      {type: 'kakuDefinitionDescription', children: [description]}
    ]
  }
}

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  const options = {dialect, labels: {aside: ''}}
  const htmlOf = (tree) => normalize(htmlOfTree(tree, options))

  test('any tree survives writing and reading', () => {
    fc.assert(
      fc.property(trees(dialect), (tree) => {
        const written = write(tree, options)
        expect(htmlOf(parse(written, options)), written).toBe(htmlOf(tree))
        expect(write(parse(written, options), options)).toBe(written)
      }),
      runs
    )
  })

  test.each(Object.keys(places))('any text in a %s comes back as that text', (place) => {
    fc.assert(
      fc.property(anyText, (value) => {
        const node = places[place]({type: 'text', value})
        const written = write({type: 'root', children: [node]}, options)
        const {children} = parse(written, options)
        expect(
          children.map((child) => [child.type, textOf(child)]),
          written
        ).toEqual([[node.type, textOf(node)]])
      }),
      runs
    )
  })

  test('any string in an address or key comes back as that string', () => {
    fc.assert(
      fc.property(anyText, anyText, (url, alt) => {
        const image = {type: 'image', url, alt, data: mark('image')}
        const written = write({type: 'root', children: [paragraph([image])]}, options)
        expect(parse(written, options).children[0].children, written).toMatchObject([{url, alt}])
      }),
      runs
    )
  })
})
