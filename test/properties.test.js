import fc from 'fast-check'
import {toHtml} from 'hast-util-to-html'
import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {toString as textOf} from 'mdast-util-to-string'
import {describe, expect, test} from 'vitest'
import {checks} from './fuzz/check.js'
import {documentFor} from './fuzz/documents.js'
import {optionsOf} from './fuzz/generate.js'
import {normalize} from './support/html.js'
import {parse, paths, write} from './support/paths.js'
import {anyText, syntaxSoup, trees} from './support/trees.js'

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
  const htmlOf = (tree) => normalize(toHtml(toHast(tree, {handlers: kakuHandlers(options)})))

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

  test.each(Object.keys(checks))('%s, on documents from the grammar', (name) => {
    const documents = fc.nat().map((seed) => documentFor(name, seed))
    fc.assert(
      fc.property(
        documents,
        fc.nat(),
        (source, seed) => void checks[name](source, {...optionsOf(seed), dialect})
      ),
      {...runs, numRuns: runs.numRuns / 6}
    )
  })

  test('no input throws', () => {
    fc.assert(
      fc.property(fc.oneof(syntaxSoup, fc.string({unit: 'binary'})), (source) => {
        for (const path of Object.values(paths)) expect(path(source, options)).toBeTypeOf('string')
        expect(write(parse(source, options), options)).toBeTypeOf('string')
      }),
      runs
    )
  })
})
