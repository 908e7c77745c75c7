// Slips that come with typing in other scripts. Each leaves a key as text, or breaks an address.
import {isAddress} from '../scan/addresses.js'
import {namePattern} from '../scan/name.js'
import {outline, partner} from '../scan/outline.js'
import type {TagSyntax, TypedValue} from '../scan/reading.js'
import {kindOf, newKey} from '../scan/tag.js'
import type {Settings} from '../types.js'
import type {Typo} from './warning.js'

// The invisible characters that editors for Arabic and Hebrew put around Latin text.
const marks = '[\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]'
const stops = '[。、，！？；」』）]'
const anySign = new RegExp(`${marks}|${stops}|：`)
export const markRun: RegExp = new RegExp(`${marks}+`, 'g')
/** A word and a colon, with what stands between it and the text before. */
const wordAndColon = new RegExp(
  `(?<=^|\\s|(${stops})|(?=${marks})(?<!${marks}))(${marks}*)(${namePattern})(${marks}*)([:：])(?!//)`,
  'y'
)

/** The slips of these kinds in a tag: `text：`, `。author:`, and a direction mark at a key or in an address. */
export function scriptTypos(syntax: TagSyntax, settings: Settings): Array<Typo> {
  return syntax.values.flatMap((value) => {
    if (!anySign.test(value.text)) return []

    const inKeys = value.bracketed ? [] : hiddenKeys(value, syntax, settings)
    const isInAddress = isAddress(kindOf(syntax.tag, value.key))
    const end = (inKeys[0]?.warning.start ?? Number.POSITIVE_INFINITY) - value.start

    return [
      ...(isInAddress ? marksInAddress({...value, text: value.text.slice(0, end)}) : []),
      ...inKeys
    ]
  })
}

function marksInAddress({key, text, start}: TypedValue): Array<Typo> {
  const typed = text.trimEnd()
  if (typed.search(markRun) < 0) return []

  const reason = 'This address holds an invisible direction mark, so it leads nowhere; remove that'
  const range = {start, end: start + typed.length}
  return [
    {key, warning: {ruleId: 'direction-mark', reason, ...range, change: typed.replace(markRun, '')}}
  ]
}

/** The keys, not yet given, that a slip has left in a value. Code and parentheses are passed over. */
function hiddenKeys(value: TypedValue, syntax: TagSyntax, settings: Settings): Array<Typo> {
  const text = outline(value.text, settings, syntax.foreign)
  const typos = new Map<string, Typo>()

  for (let index = 0; index < value.text.length; index = text.next[index] as number) {
    if (value.text[index] === '(') index = Math.max(index, partner(text, index))

    wordAndColon.lastIndex = index
    const [typed = '', stop, before, word = '', after, colon] = wordAndColon.exec(value.text) ?? []
    const key = newKey(syntax, word)
    const hasMark = before || after
    if (!key || typos.has(key) || !(hasMark || stop || colon === '：')) continue

    const [ruleId, cause] = hasMark
      ? ['direction-mark', 'has an invisible direction mark beside it; remove that']
      : colon === '：'
        ? ['full-width-colon', `has a full-width colon; write \`${word}:\``]
        : ['unspaced-key', `has no space before it; put one after \`${stop}\``]
    const start = value.start + index
    const isSpaced = index === 0 || /\s/.test(value.text.charAt(index - 1))
    const needsSpace = colon === '：' && /\S/.test(value.text.charAt(index + typed.length))
    const change = `${isSpaced ? '' : ' '}${word}:${needsSpace ? ' ' : ''}`
    const reason = `\`${word}\` is text here, since it ${cause}`
    const end = start + typed.length
    const makes: [string, string] = [key, value.text.slice(index + typed.length)]

    typos.set(key, {key: value.key, warning: {ruleId, reason, start, end, change, makes}})
  }

  return [...typos.values()]
}
