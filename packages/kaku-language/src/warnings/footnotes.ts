import {outline} from '../scan/outline.js'
import type {TagSyntax} from '../scan/reading.js'
import {describeTag} from '../tags/describe.js'
import type {Settings} from '../types.js'
import type {Warning} from './warning.js'

const footnoteCall = /\[\^[^\s[\]]{1,999}]/y

/**
 * The footnotes in values that land in a link, as in `(quote: Hi source: Book[^a] link: /b)`.
 * A footnote's mark is a link too, so it stays text there, and GFM then leaves its note out.
 */
export function footnotesInLinks(syntax: TagSyntax, settings: Settings): Array<Warning> {
  const warnings: Array<Warning> = []

  for (const {key, text, start} of syntax.values) {
    if (!text.includes('[^') || !describeTag(syntax, settings).linked.includes(key)) continue

    const {next} = outline(text, settings, syntax.foreign)

    for (let index = 0; index < text.length; index = next[index] as number) {
      footnoteCall.lastIndex = index
      if (!footnoteCall.test(text)) continue

      warnings.push({
        ruleId: 'footnote-in-link',
        reason: `This footnote would be a link in a link, so it stays text and its note is not shown; move it out of \`${key ?? syntax.tag.name}:\``,
        start: start + index,
        end: start + footnoteCall.lastIndex
      })
    }
  }

  return warnings
}
