import type {LongForm} from '../scan/long-form.js'
import type {Warning} from './warning.js'

/** The lines in the middle of a long form's body that look like text, and are read as keys. */
export function keysInBody({lines, tag}: LongForm): Array<Warning> {
  const first = lines.findIndex(({role}) => role !== 'keys')
  const last = lines.findLastIndex(({role}) => role !== 'keys')

  return lines.slice(first + 1, Math.max(last, 0)).flatMap(({start, text, role}) => {
    const word = role === 'keys' && /^[\w-]+/.exec(text)?.[0]
    if (!word) return []

    const reason = `This line is taken out of the body, as the key \`${word}:\` of \`${tag?.name}\`; put it on the first or the last line, or write \`${word}\\:\` or use a fence if it is text`
    return {ruleId: 'key-in-body', reason, start, end: start + word.length}
  })
}
