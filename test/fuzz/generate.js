import {cases} from '../support/cases.js'
import {withSpellings} from './spellings.js'
import {builtInNames, ownTags, withTypo} from './typos.js'

/** A small seeded generator of numbers from 0 up to 1. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1

  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

const keysByTag = {
  link: ['text', 'label', 'title'],
  image: ['alt', 'figcaption'],
  video: ['figcaption'],
  audio: ['figcaption'],
  quote: ['author', 'source', 'link'],
  details: ['summary']
}

/** Without `enable`, these may be prose. */
export const keysByReadyTag = {
  note: ['title'],
  warning: ['title'],
  gallery: ['figcaption'],
  youtube: ['title', 'figcaption'],
  vimeo: ['title', 'figcaption'],
  file: ['text'],
  email: ['text'],
  tel: ['text'],
  kbd: [],
  abbr: ['title']
}

/** The options that a document is checked with. */
export function optionsOf(seed) {
  const enable = seed % 8 > 3 ? Object.keys(keysByReadyTag) : []
  const tags = seed % 3 ? ownTags : undefined
  return {dialect: seed % 2 ? 'kaku' : 'mixed', extras: seed % 4 > 1, enable, tags}
}

/** Flags, and keys that take no words. */
const extraParts = {
  video: ['loop', 'muted', 'controls', 'captions: A, A', 'fallback: A', 'caption: w0'],
  audio: ['loop', 'fallback: A,A', 'muted: true'],
  image: ['width: 50%', 'Width: 30px', 'align: left', 'link: A'],
  link: ['target: _blank', 'rel: me'],
  details: ['open: true', 'open: false']
}

export const noise = [
  ...[
    '\n? : ',
    '\n? :\n  ',
    ' :\n  ',
    '\n  ',
    '\n? a\n',
    '：',
    '。',
    ' :)',
    ' :)\n',
    '\n？ ',
    '\n\u200e',
    '\u200f',
    ' captions: ',
    ', '
  ],
  ...'()()<>{}[]*_~`\\:?+-#"\'&|!,\n\n\t \u00a0é😀'.match(/./gsu),
  ...['\n\n', '\r\n', '  \n', ' : ', '~~', '**', '``', '\\)', '\\(', '&amp;', '&#41;', '2~4', ' g'],
  ...['(link: ', '(quote:', '(details:\n', '(image: ', ' text: ', ' alt: ', ' author: ', ' link: '],
  ...['\nauthor: ', ' summary: ', ' figcaption: ', '\n)', '\n<\n', '\n>\n', '\n< ', ' >\n', '\n{ '],
  ...[' }\n', '\n? ', '\n+ ', '\n- ', '\n> ', '\n[x] ', '\n```\n', '\n----\n', '\n    ', '](/a)'],
  ...['" onerror="', '<script>', 'javascript:', 'JaVa&#115;cript:', 'java&#9;script:', 'data:,']
]

/** A document from the grammar, or a case, with some damage done to it. Its words are `w1`, `w2`… */
export function generate(random) {
  const below = (limit) => Math.floor(random() * limit)
  const pick = (list) => list[below(list.length)]
  const some = (most, make) => Array.from({length: 1 + below(most)}, make)
  let words = 0
  const word = () => `w${++words}`
  const address = () =>
    pick(['/', 'https://example.com/', '', '#']) + word() + pick(['', '.png', '.mp4', '_(a)'])
  const prefix = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`)

  function inline(depth) {
    return some(3, () => span(depth)).join(pick([' ', ' ', ' ', '\n', '']))
  }

  function span(depth) {
    if (depth <= 0 || random() < 0.4) return word()
    if (random() < 0.04) return withTypo(random, builtInNames).wrong
    if (random() < 0.04) return withSpellings(random).typed
    const inner = () => inline(depth - 1)
    const around = (marker) => () => marker + inner() + marker

    return pick([
      ...Array.from({length: 5}, () => () => tag(depth - 1)),
      ...['*', '_', '**', '__', '~', '~~', '`'].map(around),
      () => `(${inner()})`,
      () => `(box: ${inner()} tone: ${pick(['info', 'dagner', 'warm', `safe ${word()}`])})`,
      () => `[${inner()}](${address()})`,
      () => `![${inner()}](${address()})`,
      () => `<https://example.com/${word()}>`,
      () => `www.example.com/${word()}`
    ])()
  }

  function keys(name, depth) {
    return (keysByTag[name] ?? keysByReadyTag[name])
      .filter(() => random() < 0.55)
      .map((key) => `${key}: ${key === 'link' ? address() : inline(depth)}`)
  }

  function tag(depth) {
    const name = pick(Object.keys(random() < 0.25 ? keysByReadyTag : keysByTag))
    const first = /^(?:details|gallery|note|quote|warning)$/.test(name)
      ? inline(depth)
      : name === 'youtube'
        ? `youtu.be/${word().padEnd(11, 'x')}`
        : address()
    const flag = name === 'video' && random() < 0.3 ? ['autoplay'] : []
    const extra = (extraParts[name] ?? [])
      .filter(() => random() < 0.15)
      .map((part) => part.replace(/A/g, address))

    return `(${[`${name}: ${first}`, ...flag, ...extra, ...keys(name, depth)].join(pick([' ', ' ', '\n']))})`
  }

  function blocks(depth) {
    return some(3, () => block(depth)).join(pick(['\n\n', '\n\n', '\n']))
  }

  function block(depth) {
    if (depth <= 0 || random() < 0.3) return inline(2)
    const inner = () => blocks(depth - 1)
    const list = (marker) => () => some(2, () => prefix(inner(), marker, '  ')).join('\n')

    const richLine = () =>
      pick([
        () => `? ${span(1)}`,
        () => `? ${span(0)} : ${inline(1)}`,
        () => `? : ${inline(1)}`,
        () =>
          `? ${pick([`${span(1)} `, word(), ''])}:${pick(['\n', '\n', '\n\n'])}${prefix(inner(), '  ', '  ')}`
      ])()
    const richList = () => some(4, richLine).join(pick(['\n', '\n', '\n', '\n\n']))

    return pick([
      list('+ '),
      list('- '),
      list('* '),
      () => some(3, () => prefix(inner(), '1) ', '   ')).join('\n'),
      () => `${inline(1)}\n${pick(['===', '---'])}`,
      () => `\n    ${inline(1).replaceAll('\n', '\n    ')}`,
      () => prefix(inner(), '> ', '> '),
      () => `## ${inline(2).replaceAll('\n', ' ')}`,
      () => some(2, () => `? ${span(1)} : ${inline(2)}`).join('\n'),
      richList,
      richList,
      () => some(2, () => `[${pick(' @~x')}] ${inline(2)}`).join('\n'),
      () => `< ${inline(2)} >`,
      () => `{ ${inline(2)} }`,
      () => `<\n${inner()}\n\n>`,
      () => `(quote:\n${[inner(), ...keys('quote', 1)].join('\n')}${pick(['\n', ''])})`,
      () => `(${pick(['note', 'gallery', 'box'])}:\n${inner()}\n)`,
      () => `(details: ${keys('details', 0).join('')}\n${inner()}\n)`,
      () => `\`\`\`\n${inline(1)}\n)\n\`\`\``,
      () => `| a | b |\n| - | - |\n| ${inline(2).replaceAll('\n', ' ')} | ${word()} |`
    ])()
  }

  let text =
    random() < 0.3 ? some(2, () => pick(cases).input).join(pick(['\n', '\n\n', ' '])) : blocks(2)

  for (let count = below(4); count > 0; count--) {
    const at = below(text.length + 1)
    const cut = random() < 0.3 ? below(4) : 0
    text = (text.slice(0, at) + (cut ? '' : pick(noise)) + text.slice(at + cut)).toWellFormed()
  }

  return text
}
