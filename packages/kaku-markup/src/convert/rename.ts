import {sourceOf} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {replace} from '../edit/edits.js'
import {bodyRanges} from '../edit/foreign.js'
import {holding} from '../edit/ranges.js'
import {type Loss, quoted} from './differences.js'

const addressType = /^(?:(?:definition|resource)DestinationString|kakuAddress)$/
/** An address, without the angle brackets that a tag may have around it. */
const insideBrackets = /(?<=^<\s*)[^\s<>](?:[^<>]*[^\s<>])?(?=\s*>$)|^[^<].*/s

/**
 * Write each address as `rename` gives it.
 *
 * @returns The addresses that are now out of date, since they stand in a template's body.
 */
export function renameAddresses(draft: Draft, rename: (address: string) => string): Array<Loss> {
  const {context} = draft
  const bodyAt = holding(bodyRanges(context))
  const edits = context.spans
    .filter(({type}) => addressType.test(type))
    .map((span) =>
      replace(
        span,
        sourceOf(context, span).replace(insideBrackets, (typed) => rename(typed))
      )
    )
    .filter(({start, end, text}) => context.text.slice(start, end) !== text)

  draft.force(edits.filter(({start}) => !bodyAt(start)).map((edit) => [edit]))

  return edits
    .filter(({start}) => bodyAt(start))
    .map((edit) => ({
      offset: edit.start,
      reason: `${quoted(context.text, edit)} is in the body of a template or an admonition, so it stays as it is, but its page is now \`${edit.text}\`; change it by hand if the site renders this body`
    }))
}
