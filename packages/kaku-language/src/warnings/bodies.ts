// Lines in the body of a long form that are read otherwise than they look.
import {type LongForm, openingFence} from '../scan/long-form.js'
import type {Settings} from '../types.js'
import type {Finding} from './warning.js'

export function bodyWarnings(
  {lines, tag, foreign}: LongForm,
  {dialect, indent}: Settings
): Array<Finding> {
  const makesCode = dialect === 'mixed' && !indent && !foreign.mdx
  const first = lines.findIndex(({role}) => role !== 'keys')
  const last = lines.findLastIndex(({role}) => role !== 'keys')
  const warnings: Array<Finding> = []
  const {start = 0, shift = 0} = lines[first] ?? {}

  if (makesCode && shift > 3) {
    const reason =
      'This body is indented by four or more, so the page shows it as code; remove the indentation, or turn on the `indent` option (`--indent`). Put code in a fence'
    return [{ruleId: 'indented-body', reason, start, end: start + 1}]
  }

  for (const [index, {start, text, shift, role, isUnderBlank}] of lines.entries()) {
    const word = role === 'keys' && /^[\w-]+(?=:)/.exec(text)?.[0]
    const isInCode = makesCode && shift > 3 && (isUnderBlank || Number(lines[index - 1]?.shift) > 3)
    if (!word || !(isInCode || (first < index && index < last))) continue

    const reason = `This line is taken out of the body, as the key \`${word}:\` of \`${tag?.name}\`; put it on the first or the last line, or write \`${word}\\:\` or use a fence if it is text`
    warnings.push({ruleId: 'key-in-body', reason, start, end: start + word.length})
  }

  // Each line loses as much indentation as the opener has.
  const isOutdented = lines.some(({text, shift}, index) => {
    const opens = shift < 0 && openingFence.test(text)
    return (
      opens &&
      lines
        .slice(index + 1, index + 200)
        .some((next) => next.role === 'hidden' && next.shift > shift)
    )
  })
  const reason =
    'A fence in this long form is indented less than its first line, so the code loses indentation; indent the fence as far'

  return isOutdented ? [...warnings, {ruleId: 'outdented-fence', reason, end: 1}] : warnings
}
