import {sourceOf} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {replace} from '../edit/edits.js'
import {bodyRanges} from '../edit/protected.js'
import {rangeFinder} from '../edit/ranges.js'
import {reasonInBody} from './bodies.js'
import type {Loss} from './losses.js'

/** Gives the URL to write for one that is typed: `b.md` for `b.kaku`. */
export type Rename = (url: string) => string

const urlType = /^(?:(?:definition|resource)DestinationString|kakuAddress)$/
/** A typed URL, less the angle brackets that it may have in a tag. */
const bareUrl = /(?<=^<\s*)[^\s<>](?:[^<>]*[^\s<>])?(?=\s*>$)|^[^<].*/s

/**
 * Write each URL of a draft as `rename` gives it.
 *
 * @returns The URLs that are now out of date, since they are in a template's body and must stay.
 */
export function renameUrls(draft: Draft, rename: Rename): Array<Loss> {
  const {context} = draft
  const bodiesAt = rangeFinder(bodyRanges(context))
  const edits = context.spans
    .filter(({type}) => urlType.test(type))
    .map((span) =>
      replace(
        span,
        sourceOf(context, span).replace(bareUrl, (url) => rename(url))
      )
    )
    .filter((edit) => sourceOf(context, edit) !== edit.text)

  draft.force(edits.filter(({start}) => !bodiesAt(start)[0]).map((edit) => [edit]))

  return edits
    .filter(({start}) => bodiesAt(start)[0])
    .map((edit) => ({
      offset: edit.start,
      reason: reasonInBody(context.text, edit, `its page is now \`${edit.text}\``)
    }))
}
