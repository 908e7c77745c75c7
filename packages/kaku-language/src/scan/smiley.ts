// The `)` of a smiley is text if it would end its tag early, and a later `)` is there to close the tag:
//
//   (quote: The buttons :) author: A)        text
//   (see (link: /a text: Part one:) here)    the closer, since the later `)` has a partner
import type {Tag} from '../types.js'
import {tagAt} from './opener.js'
import {endsLine, type Outline, outline, withoutPadding} from './outline.js'

/** Matches in any text that has a smiley, and in some others. */
export const smileySign: RegExp = /[:;=][-'^o]?\)/

/** Matches in any text in which a `)` ends a smiley or a numbered point, and in some others. */
export const doubtfulCloser: RegExp = /(?:[:;=][-'^o]?|[\s\0](?:\d\d?|[a-z]|[ivx]{2,4}))\)/i

// `:`, `;-` or `='` after white space, and `:` directly after a word, which is captured.
const eyes = /(?:(?:^|[^!-~])[:;=][-'^o]?|(?:([a-z]+)|[^\s\\:;a-z]):-?)$/i
// What a point of a list is numbered with: `1)`, `b)`, `iv)`.
const point = /[\s\0](?:\d\d?|[a-z]|[ivx]{2,4})$/i

/** Whether the `)` at `index` ends a smiley. In `(image: a.png alt:)`, the colon is a key's. */
export function endsSmiley(source: string, index: number, tag?: Tag): boolean {
  const match = eyes.exec(withoutPadding(source.slice(Math.max(index - 24, 0), index)))
  const word = match?.[1]?.toLowerCase() ?? ''
  return !!match && word !== tag?.name && !tag?.spellings.has(word)
}

/** Whether the `)` at `index` could be that of a numbered point, as in `1)`. */
export function endsPoint(source: string, index: number): boolean {
  return point.test(source.slice(Math.max(index - 6, 0), index))
}

/** Whether the `)` that ends a line is that of a smiley, or is left over only because of one. */
export function mayEndInSmiley(line: Outline, tag?: Tag): boolean {
  return (
    endsSmiley(line.source, line.source.lastIndexOf(')'), tag) ||
    findDoubtful(line).smileys.size > 0
  )
}

/** An outline in which the `)` of each such smiley is an ordinary character. Nearly always, that is `text` itself. */
export function withSmileys(text: Outline): Outline {
  // With no `)` left over, each tag needs the one that it has.
  if ((text.closer[0] as number) < 0) return text

  if (!text.withSmileys) {
    const {source, settings, foreign} = text
    const {smileys, points} = findDoubtful(text)

    text.withSmileys = smileys.size > 0 ? outline(source, settings, foreign, smileys) : text
    text.withSmileys.earlyEnds = points
  }

  return text.withSmileys
}

/** The index of each `)` that would end a tag while a later one is left over: those of smileys, and those of numbered points. */
function findDoubtful(text: Outline): {smileys: Set<number>; points: Set<number>} {
  const {source, next, settings} = text
  const found = {smileys: new Set<number>(), points: new Set<number>()}
  const places: Array<number> = []
  const open: Array<Tag | undefined> = []
  if (!doubtfulCloser.test(source)) return found

  for (let index = 0; index < source.length; index = next[index] as number)
    if (source[index] === '(' || source[index] === ')') places.push(index)

  const spare = spareClosers(source, places)

  for (const [at, index] of places.entries()) {
    const tag = Number(spare[at]) >= open.length ? open.at(-1) : undefined

    if (source[index] === '(') {
      open.push(tagAt(source, index, settings))
    } else if (tag && endsSmiley(source, index, tag)) {
      found.smileys.add(index)
    } else {
      if (tag && endsPoint(source, index)) found.points.add(index)
      open.pop()
    }
  }

  return found
}

/** For each parenthesis: how many later ones could close something that is open there. A smiley cannot, nor can `1)`. */
function spareClosers(source: string, places: Array<number>): Array<number> {
  const counts: Array<number> = []
  /** For each `)` to the right that has no partner yet: whether it could close a tag. */
  const closers: Array<boolean> = []
  let count = 0

  for (let at = places.length - 1; at >= 0; at--) {
    const index = places[at] as number
    counts[at] = count

    if (source[index] === '(') {
      count -= Number(closers.pop() ?? false)
    } else if (!endsSmiley(source, index)) {
      const before = source.slice(Math.max(places[at - 1] ?? 0, index - 80), index)
      // After a key, as in `author: A)`, a letter is a value.
      const canClose =
        endsLine(source, index + 1) || before.includes(':') || !endsPoint(source, index)

      closers.push(canClose)
      count += Number(canClose)
    }
  }

  return counts
}
