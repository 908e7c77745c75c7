import {describeConstruct, outline, propsOf, readTag, resolveSettings} from 'kaku-language'
import {expect, test} from 'vitest'

const read = (source, settings) =>
  readTag(outline(source, settings), 0, {depth: 0, startsLine: true})
const classesIn = ({properties, children = []}) => [
  ...(properties?.className ?? []),
  ...children.flatMap(classesIn)
]

test('`classes` gives each element its class, before those that it has', () => {
  const settings = resolveSettings({classes: true})

  expect(classesIn(describeConstruct('kakuTask', settings, 'paused'))).toEqual([
    'kaku-task',
    'kaku-task-paused',
    'kaku-task-mark',
    'kaku-task-label',
    'visually-hidden'
  ])
  expect(classesIn(read('(quote: a source: b)', settings).description.root)).toEqual([
    'kaku-quote',
    'kaku-quote-text',
    'kaku-caption'
  ])
})

test('the props of a component are its plain values, with defaults and safe addresses', () => {
  const keys = {
    title: 'markup',
    tone: {kind: 'string', oneOf: ['a', 'b'], default: 'a'},
    more: 'addresses',
    unused: 'string'
  }
  const settings = resolveSettings({tags: {card: {value: 'address', keys, component: 'Card'}}})
  const {syntax} = read('(card: <a b> title: c more: d.e, javascript:f)', settings)

  expect(propsOf(syntax, settings).map(({name, value}) => [name, value])).toEqual([
    ['value', 'a%20b'],
    ['tone', 'a'],
    ['more', ['d.e', '']]
  ])
})
