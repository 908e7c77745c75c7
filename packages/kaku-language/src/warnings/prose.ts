// An entry or a tag that is typed with the colon of Chinese and Japanese, and so is text.
import {namePattern} from '../scan/name.js'
import type {Settings} from '../types.js'
import {warningsAt} from './text.js'
import type {Warning} from './warning.js'

// `? 煎茶：緑茶`. A term is short, and is no sentence.
const wideSeparator =
  /(?<=^[ \t>]*\?[ \t]+[^\s:：。！？][^\n:：。！？`]{0,80}?)[ \t\u3000]*：[ \t\u3000]*(?=\S)/gm

// A code span, to pass over it, or `(link：`.
const wideOpener = new RegExp(String.raw`(\x60+).*?\1|\((?<!\\\()${namePattern}：`, 'gis')

/**
 * Find what was meant as an entry or a tag in the source of a paragraph.
 *
 * @returns Warnings whose indices are in `text`.
 */
export function warningsInProse(text: string, settings: Settings): Array<Warning> {
  if (!text.includes('：')) return []

  const entries = settings.disabled.has('definitionList') ? [] : [...text.matchAll(wideSeparator)]
  const openers = [...text.matchAll(wideOpener)].filter((match) => !match[1])

  return [
    ...entries.map(({0: typed, index}) => ({
      ruleId: 'full-width-colon',
      reason: 'This line is text, since `：` does not part a term from its definition; write ` : `',
      start: index,
      end: index + typed.length,
      expected: ' : '
    })),
    ...openers.flatMap(({index}) => warningsAt(text, index, settings))
  ]
}
