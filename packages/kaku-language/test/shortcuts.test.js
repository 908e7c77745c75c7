// Each shortcut for a plain tag gives what the long way does.
import {outline, readPlainTag, readTag, resolveSettings, warningsOf} from 'kaku-language'
import {expect, test} from 'vitest'
import {createRandom} from '../../../test/fuzz/generate.js'
import {createSyntax, findFields} from '../dist/scan/fields.js'
import {keyAt, startsWord} from '../dist/scan/keys.js'
import {openerAt, tagAt} from '../dist/scan/opener.js'
import {partner} from '../dist/scan/outline.js'

const addresses = [
  'https://a.example/b',
  '/a',
  '#a',
  'a.png',
  'www.png',
  'a.com',
  'www.a.png',
  'a@b.png',
  'https://youtu.be/a'
]
const keys = [
  ' text: ',
  ' alt: ',
  ' figcaption: ',
  ' title: ',
  ' width: ',
  ' link: ',
  ' tone: ',
  ' label: ',
  ' text: ',
  ' alt: '
]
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
  ...[
    '50%',
    ' 1',
    ')',
    '[^',
    '](',
    '，',
    '、',
    '{',
    '`)`',
    '``',
    ' Text',
    ' _a_',
    '(link:',
    'javascript:',
    '\u200e',
    '\u00a0',
    ...':;=,：。é’`\\$()<>"@?\n\t'
  ]
]
const sites = [
  {},
  {dialect: 'kaku', extras: true, classes: true},
  {tags: {file: {value: 'address', keys: {text: 'string', alt: 'markup'}, element: 'i'}}},
  {tags: {link: {keys: {tone: {kind: 'string', oneOf: ['a']}}}, image: {keys: {loop: 'flag'}}}},
  {tags: {link: {keys: {tone: {kind: 'markup', required: true}}}}}
].map((options) => resolveSettings(options))

sites.push({...sites[0], foreign: {dollars: 1}, hostAddress: (url) => (url[0] === '#' ? '' : url)})

/** Tags that are right or nearly so, each at index 2 of a text. */
const samples = Array.from({length: 8000}, (_, seed) => {
  const random = createRandom(seed + 1)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const some = (chance) => (random() < chance ? pick(bits) + some(chance) : '')
  const name = pick(['link', 'link', 'image', 'image', 'video', 'file'])
  const usual = name === 'image' ? ' alt: ' : ' text: '
  const fields = [random() < 0.7 ? usual : pick(keys), random() < 0.4 && pick(keys)].map((key) =>
    key ? `${key}${some(0.2)}Tea${some(0.3)}` : ''
  )
  const tag = `(${name}: ${pick(addresses)}${some(0.2)}${fields.join('')})`

  return {source: `a\n${tag}${some(0.5)}`, settings: pick(sites)}
})
const place = {depth: 0, inLink: false, startsLine: true}

/** A reading less what only the warnings and `format` ask for, and what is false. */
const essence = (reading) =>
  JSON.parse(
    JSON.stringify(reading, (key, value) => {
      if (['clean', 'isPlain', 'values'].includes(key) || value === false) return undefined
      return value instanceof Set ? [...value] : value
    })
  )

test('a plain tag has the reading that `readTag` gives, which has no warning', () => {
  let count = 0

  for (const {source, settings} of samples) {
    const quick = readPlainTag(source, 2, place, settings)
    if (!quick) continue

    const full = readTag(outline(source, settings), 2, place)

    expect(essence(quick), source).toEqual(essence(full))
    expect(warningsOf(full, settings), source).toEqual([])
    for (const {clean, start, end} of full.pieces)
      expect(clean ?? source.slice(start, end)).toBe(source.slice(start, end))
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
