import {printable} from 'kaku-language'
import {audit, type Finding} from '../../check/audit.js'
import {fixFindings} from '../../check/audit-fix.js'
import {encodeLike} from '../../files/encode.js'
import {kindOf} from '../../parse/kinds.js'
import type {Task} from './task.js'

const inProtected =
  'not fixed, as it is in maths, a template or other syntax of the site; if the site reads Markdown there, fix it by hand'
const wouldChange =
  'not fixed, as the edit would change the page; reword it, or disable the construct'

export async function run({name, source, options, flags, outcome, limited}: Task): Promise<string> {
  /** A finding's line for standard output. With a reporter, it is noted instead, unless it is fixed. */
  function lineOf({line, column, name: ruleId}: Finding, remark = '', isFixed = false): string {
    const meaning = ruleId === 'indent' ? 'prose, and not as code' : `its \`${ruleId}\``
    const reason = remark || `Kaku would read this as ${meaning}`

    if (flags.reporter && !isFixed)
      outcome.problems.push({file: name, line, column, ruleId, reason, fatal: false})
    return flags.reporter
      ? ''
      : `${printable(name)}:${line}:${column} ${ruleId}${remark && `: ${remark}`}\n`
  }

  if (!flags.fix) {
    const findings = limited(() => audit(source.text, options))
    outcome.failed = findings.length > 0
    return findings.map((finding) => lineOf(finding)).join('')
  }

  // A folder's `.kaku` files are passed over, but `posts/*` names each of them.
  if (kindOf(name) === 'kaku')
    throw new Error('is Kaku already, and `--fix` would turn its tags into text')

  const {text, fixed, left} = limited(() => fixFindings(source.text, options))

  if (text !== source.text) {
    outcome.rewrite = {before: source.bytes, after: await encodeLike(source, text), done: 'fixed'}
  }

  outcome.failed = left.length > 0
  return [
    ...fixed.map((finding) =>
      lineOf(
        finding,
        finding.name === 'orderedList' ? 'changed the bullets' : 'added a backslash',
        true
      )
    ),
    ...left.map((finding) => lineOf(finding, finding.isProtected ? inProtected : wouldChange))
  ].join('')
}
