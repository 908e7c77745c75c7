import {cleanSpellingOf} from 'micromark-extension-kaku'
import {hasType, type Span, sourceOf} from '../edit/document.js'
import type {Draft} from '../edit/draft.js'
import {replace} from '../edit/edits.js'
import {bodyRanges} from '../edit/protected.js'
import {rangeFinder} from '../edit/ranges.js'
import {reasonInBody} from './bodies.js'
import type {Loss} from './losses.js'
import type {Rename} from './route.js'

/**
 * Write each URL of a draft as `rename` gives it.
 *
 * @returns The URLs that are now out of date, since they are in a template's body and must stay.
 */
export function renameUrls(
  draft: Draft,
  rename: Rename,
  isWanted: (span: Span) => boolean = () => true
): Array<Loss> {
  const {context} = draft
  const origin = draft.origins()
  const bodiesAt = rangeFinder(bodyRanges(context))
  const edits = context.spans
    .filter((span) =>
      hasType(span, 'definitionDestinationString', 'kakuAddress', 'resourceDestinationString')
    )
    .filter(isWanted)
    .flatMap((span) => {
      const url = cleanSpellingOf(span.token) ?? sourceOf(context, span)
      const text = renamed(url, rename)
      return text === url ? [] : replace(span, text)
    })

  draft.force(edits.filter(({start}) => !bodiesAt(start)[0]).map((edit) => [edit]))

  return edits
    .filter(({start}) => bodiesAt(start)[0])
    .map((edit) => ({
      offset: origin(edit.start),
      reason: reasonInBody(context.text, edit, `its page is now \`${edit.text}\``)
    }))
}

/** Rename a typed URL, inside the angle brackets that it may have in a tag. */
function renamed(typed: string, rename: Rename): string {
  const url = typed[0] === '<' ? /^<([^<>]*)>$/.exec(typed)?.[1]?.trim() : typed
  return url ? typed.replace(url, () => rename(url)) : typed
}
