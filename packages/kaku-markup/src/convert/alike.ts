// Most text reads the same as Kaku and as Markdown. It then needs no parse in the other language.
import {namePattern, sectionsOf} from 'kaku-language'
import type {Options} from '../options.js'

const differences = [
  // Asides, strikethrough, and indentation that is code only in Markdown.
  String.raw`[<{~\t]| {4}`,
  // A lone `*`, which is strong only in Kaku.
  String.raw`(?<!\*)\*(?!\*)|\*\*\*|\\\*`,
  // The markers of lists and tasks, and dashes under text.
  String.raw`(?<![\p{L}\d])[+?]|\[[ @x]\]|-- *$`
].join('|')

/** Create a pattern for what may mean something else in the other language. It may match wrongly, but never misses. */
export function differenceOf({tags}: Options): RegExp {
  // Nearly every Markdown link has `(https://`, and only a custom tag could have that name.
  const tag = String.raw`\(${tags ? '' : '(?!https?:)'}${namePattern}:`
  return new RegExp(`${differences}|${tag}`, 'imu')
}

/** Whether a text surely reads the same in both languages. */
export function readsAlike(text: string, difference: RegExp): boolean {
  return !sectionsOf(text.replace(/\r\n?/g, '\n')).some(({prose}) => difference.test(prose))
}
