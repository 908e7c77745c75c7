import {linkTextEnd, outline} from '../scan/outline.js'
import type {TagSyntax} from '../scan/reading.js'
import {describeTag} from '../tags/describe.js'
import type {Settings} from '../types.js'
import type {Warning} from './warning.js'

const footnoteCall = /\[\^[^\s[\]]{1,999}]/y

/** The links and footnotes that stay text, since their value lands in a link: `(quote: Hi source: Book[^a] link: /b)`. */
export function linksInLinks(syntax: TagSyntax, settings: Settings): Array<Warning> {
  const warnings: Array<Warning> = []

  for (const {key, text, start} of syntax.values) {
    if (!/\[\^|\]\(/.test(text) || !describeTag(syntax, settings).linked.includes(key)) continue

    const value = outline(text, settings, syntax.foreign)
    const advice = `move it out of \`${key ?? syntax.tag.name}:\``

    for (let index = 0; index < text.length; index = value.next[index] as number) {
      if (text[index] !== '[') continue

      const close = text[index - 1] === '!' ? -1 : linkTextEnd(value, index, text.length)
      footnoteCall.lastIndex = index

      if (footnoteCall.test(text)) {
        const reason = `This footnote would be a link in a link, so it stays text and its note is not shown; ${advice}`
        const end = start + footnoteCall.lastIndex
        warnings.push({ruleId: 'footnote-in-link', reason, start: start + index, end})
      } else if (close >= 0 && text[close + 1] === '(') {
        const reason = `This would be a link in a link, so the page shows its brackets; ${advice}`
        warnings.push({ruleId: 'nested-link', reason, start: start + index, end: start + close + 1})
      }
    }
  }

  return warnings
}
