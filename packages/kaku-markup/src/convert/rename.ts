import {readingOf} from 'micromark-extension-kaku'
import {flavoursOf, type Span, sourceOf} from '../edit/document.js'
import {Draft} from '../edit/draft.js'
import {replace} from '../edit/edits.js'
import {bodyRanges} from '../edit/protected.js'
import {rangeFinder} from '../edit/ranges.js'
import {type Options, suiteOptions} from '../options.js'
import {mayHoldInclude, withIncludeTag} from '../page/include-tag.js'
import {reasonInBody} from './bodies.js'
import type {Loss} from './losses.js'

/** Gives the URL to write for one that is typed: `b.md` for `b.kaku`. */
export type Rename = (url: string) => string

const urlType = /^(?:(?:definition|resource)DestinationString|kakuAddress)$/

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
  const bodiesAt = rangeFinder(bodyRanges(context))
  const edits = context.spans
    .filter((span) => urlType.test(span.type) && isWanted(span))
    .map((span) => replace(span, renamed(sourceOf(context, span), rename)))
    .filter((edit) => sourceOf(context, edit) !== edit.text)

  draft.force(edits.filter(({start}) => !bodiesAt(start)[0]).map((edit) => [edit]))

  return edits
    .filter(({start}) => bodiesAt(start)[0])
    .map((edit) => ({
      offset: edit.start,
      reason: reasonInBody(context.text, edit, `its page is now \`${edit.text}\``)
    }))
}

/** Write the path of each include as `rename` gives it. To the rest of a conversion, an include is text. */
export function renameIncludes(source: string, options: Options, rename: Rename): string {
  if (!mayHoldInclude(source) || options.tags?.include) return source

  const draft = new Draft(
    source,
    flavoursOf(source, options, suiteOptions(withIncludeTag(options)))
  )

  renameUrls(
    draft,
    rename,
    ({parent}) => !!parent && readingOf(parent.token)?.tag?.name === 'include'
  )
  return draft.source
}

/** Rename a typed URL, inside the angle brackets that it may have in a tag. */
function renamed(typed: string, rename: Rename): string {
  const url = typed[0] === '<' ? /^<([^<>]*)>$/.exec(typed)?.[1]?.trim() : typed
  return url ? typed.replace(url, () => rename(url)) : typed
}
