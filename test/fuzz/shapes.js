// Texts that may cost more than their size: a right or mistyped construct, with short units repeated in it.
import {mistakes, slipsInOtherScripts, typos} from '../examples/mistakes.js'
import {cases} from '../support/cases.js'
import {everyConstruct, everyReadyTag} from '../support/constructs.js'
import {createRandom, noise} from './generate.js'
import {withTypo} from './typos.js'

const constructs = [
  ...`${everyConstruct}\n${everyReadyTag}`.split('\n\n'),
  ...[...mistakes, ...typos, ...slipsInOtherScripts].map(([source]) => source),
  ...['a[^b]\n\n[^b]: c', 'www.a.example/b a@b.example', '| a | b |\n| - | - |\n| (kbd: c) | d |'],
  ...['{% a b %} *c* {% enda %}', '{{ a }} $b$ {: .c } [[d]]', '---\nlang: fr\n---\n# a {#b}'],
  ...['(video: a.mp4 loop captions: a.en.vtt, b.vtt fallback: c.webm poster: d.png)'],
  ...['(link: /a text: b rel: nofollow class: c)', '(image: {a} alt: {b} width: 1)'],
  ...['(box: title: a tone: info\nb\n)', '(own: title: a\n  b\n)\n)', '? a\n? b :\n  c\n? : d']
]

/** What opens and closes a level of nesting. */
const pairs = [
  ...['*', '**', '_', '__', '~', '~~', '`', '"'].map((sign) => [sign, sign]),
  ...['> ', '>', '- ', '+ ', '1. ', '[ ] ', '? a : ', '[^a]: '].map((marker) => [marker, '']),
  ['*a ', ' a*'],
  ['[', '](/a)'],
  ['![', '](a)'],
  ['(', ')'],
  ['{', '}'],
  ['<b>', '</b>'],
  ['< ', ' >'],
  ['<\n', '\n>'],
  ['(quote: ', ' author: a)'],
  ['(quote: a author: ', ')'],
  ['(quote:\n', '\n)'],
  ['(note:\n  ', '\n)'],
  ['(kbd: ', ')'],
  ['(image: a.png figcaption: ', ')']
]

/** Something long that each unit may have to repeat: the text before it, its unit, and the text around the others. */
const carriers = [
  ['[a]: /', 'b', '\n\n', ''],
  ['[^a]: ', 'b ', '\n\n', ''],
  ['(link: /', 'b', ' text: ', ')'],
  ['(link: /a title: ', 'b', ' text: ', ')'],
  ['(quote: link: /', 'b', '\n', '\n)'],
  ['? ', 'b', ' : c\n', ''],
  ['# ', 'b', '\n', ''],
  ['---\ntitle: ', 'b', '\n---\n', '']
]
const uses = ['[a] ', '[^a] ', '![a] ', '\n', '\n\n', '\na', '\n? : a', '(quote:a author:b)c']

/**
 * A shape is a list of fixed texts and repeated units in turn: `['(link: ', 'a/', ' text: b)']`.
 * In half of them, one unit is repeated inside or after another.
 */
export function shapeFor(seed) {
  const random = createRandom(seed)
  const below = (limit) => Math.floor(random() * limit)
  const pick = (list) => list[below(list.length)]
  const someConstruct = () =>
    pick([
      () => pick(cases).input,
      () => withTypo(random).wrong,
      () => pick(constructs),
      () => pick(constructs)
    ])()

  function single() {
    const construct = someConstruct()
    const at = below(construct.length + 1)
    const near = () => construct.slice(Math.max(at - 1 - below(12), 0), at)
    const piece = () => pick([near, near, () => pick(noise), () => pick([...' \n\t\\a.,/-'])])()
    const short = () => piece() + (random() < 0.4 ? piece() : '')
    const unit = random() < 0.08 ? construct + pick(' \n') : short()
    // Most patterns are slow only where they fail in the end.
    const rest = pick(['', '', '!', ' b', '\n']) + construct.slice(at)

    return [construct.slice(0, at), unit || ' ', rest]
  }

  function inner() {
    const whole = () => ['', someConstruct() + pick(['', 'a', ' ', '\n', '\n\n']), '']
    return pick([single, whole, () => ['', pick(uses), '']])()
  }

  function nested() {
    const [open, close] = pick(pairs)
    const [before, ...rest] = random() < 0.2 ? nested() : inner()

    return ['', open, `a${before}`, ...rest, close, '']
  }

  function carried() {
    const [start, long, open, close] = pick(carriers)
    const [before, unit, after] = inner()

    return [start, long, open + before, unit, after + close]
  }

  function twice() {
    const [[start, first, middle], [before, second, after]] = [single(), inner()]
    return [start, first, middle + before, second, after]
  }

  return pick([single, single, single, single, nested, nested, carried, twice])()
}

/** The text of a shape, of about `size` characters. Each unit comes equally often, so that openers and closers match. */
export function textOf(shape, size) {
  const isUnit = (_, index) => index % 2 === 1
  const count = size / shape.filter(isUnit).join('').length
  const pieces = shape.map((part, index) => (isUnit(part, index) ? part.repeat(count) : part))

  return pieces.join('').toWellFormed()
}
