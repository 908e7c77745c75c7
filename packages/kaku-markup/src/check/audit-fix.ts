import {isCut} from 'micromark-extension-kaku'
import type {Options} from '../options.js'
import {splitSource} from '../parse/front-matter.js'
import {expectFewRepeats} from '../parse/limits.js'
import {flavourOf, neighbourOf, type Span} from '../safe-edit/document.js'
import {type Context, Draft, type Rule} from '../safe-edit/draft.js'
import type {Change} from '../safe-edit/edits.js'
import {escapeDeepOpeners, escaped} from '../safe-edit/escape.js'
import {signOf, withMarkers} from '../safe-edit/lists.js'
import {type Finding, findingsIn, flavourWithKaku} from './audit.js'

export interface AuditFix {
  text: string
  /** The findings that are gone, where they were in the source. */
  fixed: Array<Finding>
  /** Those that are left, where they are in `text`, and whether in maths, a template or the like. */
  left: Array<Finding & {isProtected: boolean}>
}

/**
 * Edit Markdown so that `audit` finds nothing in it: `\(link: /a)` for a tag, `- a` for `+ a`. An edit
 * is made only if the HTML without Kaku stays the same.
 */
export function fixFindings(source: string, options: Options): AuditFix {
  expectFewRepeats(source)

  const withKaku = flavourWithKaku(options)
  const draft = new Draft(splitSource(source), flavourOf(options))
  /** By offset in the source. Escaping one construct can bring out another that it held. */
  const seen = new Map<number, Finding>()
  const find = (): ReturnType<typeof findingsIn> => {
    const findings = findingsIn(draft.read(withKaku), options)

    for (const {name, line, column, offset} of findings) {
      const origin = draft.originOf(offset)
      // Edits add no lines, so the start of the line tells how far a column has moved.
      const typedColumn = origin - draft.originOf(offset - column + 1) + 1
      seen.set(origin, {name, line, column: typedColumn, offset: origin})
    }

    return findings
  }

  if (find().length === 0) return {text: source, fixed: [], left: []}

  escapeDeepOpeners(draft, '(<')
  draft.revise({
    root: () =>
      find()
        // Skip strikethrough that a block has cut in pieces. It is whole again once that block is escaped.
        .filter(({name, span}) => name !== 'orderedList' && !isCut(span.token))
        .map(({span}) => escaped(span, draft.read(withKaku)))
  })

  for (const rule of find().some(({name}) => name === 'orderedList') ? bulletRules : []) {
    draft.revise({
      listUnordered: (list, context) => (signOf(context, list) === '+' ? rule(list, context) : [])
    })
  }

  const left = find()

  for (const {offset} of left) seen.delete(draft.originOf(offset))

  return {
    text: draft.source.typed,
    fixed: [...seen.values()].sort((first, second) => first.offset - second.offset),
    left: left.map(({span: _, ...finding}) => ({
      ...finding,
      isProtected: draft.context.protectedIn(finding.offset).length > 0
    }))
  }
}

/** Tried in turn on a `+` list. A bullet fails if it joins two lists, or makes a rule, as in `- - -`. */
const bulletRules: Array<Rule> = [
  (list, context) => [withMarkers(context, list, () => '-')],
  (list, context) => [withMarkers(context, list, () => '*')],
  (list, context) => [alternate(list, context)]
]

/** A `+` list between a `-` list and a `*` list would join one of them. So give it, and the lists after it, `*` and `-` by turns. */
function alternate(first: Span, context: Context): Change {
  const changes: Array<Change> = []
  let bullet = signOf(context, neighbourOf(first, -1))

  for (
    let list: Span | undefined = first;
    list?.type === 'listUnordered';
    list = neighbourOf(list, 1)
  ) {
    bullet = bullet === '-' ? '*' : '-'
    changes.push(withMarkers(context, list, () => bullet))
  }

  return changes.flat()
}
