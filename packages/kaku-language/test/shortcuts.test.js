// Each shortcut for a plain tag gives what the long way does.
import {outline, outlineOfPlainTag, readTag, resolveSettings} from 'kaku-language'
import {expect, test} from 'vitest'
import {createRandom} from '../../../test/fuzz/generate.js'
import {createSyntax, findFields} from '../dist/scan/fields.js'
import {keyAt, startsWord} from '../dist/scan/keys.js'
import {openerAt, tagAt} from '../dist/scan/opener.js'
import {partner} from '../dist/scan/outline.js'
import {warningsOfValues} from '../dist/warnings/index.js'
import {isPlainUse} from '../dist/warnings/plain-use.js'

const addresses = [
  'https://a.example/b',
  '/a',
  '#a',
  'a.png',
  'www.png',
  'a.com',
  'https://youtu.be/a'
]
const keys = [' text: ', ' alt: ', ' figcaption: ', ' title: ', ' width: ', ' link: ', ' tone: ']
const bits = [
  ...[
    'a',
    'a b',
    ' ',
    ' ',
    'alt',
    'text',
    'loop',
    '`a`',
    '`a: b`',
    '[^a]',
    '&#32;',
    '&amp;',
    '(a)'
  ],
  ...['50%', '(link:', 'javascript:', '\u200e', '\u00a0', ...':;=,：。é’`\\$()<>"@?\n\t']
]
const sites = [
  {},
  {dialect: 'kaku', extras: true},
  {tags: {link: {keys: {tone: {kind: 'string', oneOf: ['a']}}}, image: {keys: {loop: 'flag'}}}},
  {tags: {link: {keys: {tone: {kind: 'markup', required: true}}}}}
].map((options) => resolveSettings(options))

sites.push({...sites[0], foreign: {dollars: 1}, hostAddress: (url) => (url[0] === '#' ? '' : url)})

/** Tags that are right or nearly so, each at index 2 of a text. */
const samples = Array.from({length: 6000}, (_, seed) => {
  const random = createRandom(seed + 1)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const some = (chance) => (random() < chance ? pick(bits) + some(chance) : '')
  const fields = [1, 2].map(() => (random() < 0.6 ? `${pick(keys)}${some(0.2)}A${some(0.3)}` : ''))
  const tag = `(${pick(['link', 'image', 'video'])}: ${pick(addresses)}${some(0.2)}${fields.join('')})`

  return {source: `a\n${tag}${some(0.5)}`, settings: pick(sites)}
})
const place = {depth: 0, inLink: false, startsLine: true}

test('the outline of a plain tag alone gives the reading that it has in its text', () => {
  const alone = samples.filter(({source, settings}) => outlineOfPlainTag(source, 2, settings))

  for (const {source, settings} of alone) {
    const [quick, long] = [
      outlineOfPlainTag(source, 2, settings),
      outline(source.slice(2), settings)
    ]
    expect(JSON.stringify(readTag(quick, 0, place)), source).toBe(
      JSON.stringify(readTag(long, 0, place))
    )
  }

  expect(alone.length).toBeGreaterThan(3000)
})

test('no rule has a warning for a plain use', () => {
  let count = 0

  for (const {source, settings} of samples) {
    const syntax = readTag(outline(source, settings), 2, place)?.syntax
    if (!syntax || !isPlainUse(syntax, settings)) continue

    expect(warningsOfValues(syntax, settings), source).toEqual([])
    count++
  }

  expect(count).toBeGreaterThan(300)
})

test('passing over the rest of a word, and all after the last colon, misses no key', () => {
  for (const {source, settings} of samples.filter(({source}) => !/[<[]/.test(source))) {
    const text = outline(source, settings)
    const newSyntax = () => createSyntax(tagAt(source, 2, settings), text)
    const [start, end] = [openerAt(source, 2).end, partner(text, 2)]
    if (end < 0) continue

    const found = findFields(text, start, end, newSyntax()).slice(1)
    expect(
      found.map(({keyStart}) => keyStart),
      source
    ).toEqual(keysByCharacter(text, start, end, newSyntax()))
  }
})

function keysByCharacter(text, start, end, syntax) {
  const starts = []
  let value = {key: undefined, start}

  for (let index = start; index < end; index = text.next[index]) {
    const found = startsWord(text.source, index, value) && keyAt(text, index, syntax, value)

    if (text.source[index] === '(') index = partner(text, index)
    if (!found) continue
    value = {key: found.key, start: found.label.end}
    syntax.given.add(found.key)
    syntax.isSpaced ||= found.label.isSpaced
    starts.push(index)
  }

  return starts
}
