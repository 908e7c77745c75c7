import {cleanSpellingOf} from 'micromark-extension-kaku'
import {hasType, type Span, sourceOf} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {replace} from '../safe-edit/edits.js'
import {bodyRanges} from '../safe-edit/protected.js'
import {rangeFinder} from '../safe-edit/ranges.js'
import {reasonInBody} from './bodies.js'
import type {Rename} from './route.js'

/** Write each URL of a draft as `rename` gives it. One in a template's body must stay, and is noted as a loss. */
export function renameUrls(
  draft: Draft,
  rename: Rename,
  isWanted: (span: Span) => boolean = () => true
): void {
  const {context} = draft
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

  for (const edit of edits.filter(({start}) => bodiesAt(start)[0]))
    draft.lose(edit.start, reasonInBody(context.text, edit, `its page is now \`${edit.text}\``))

  draft.force(edits.filter(({start}) => !bodiesAt(start)[0]).map((edit) => [edit]))
}

/** Rename a typed URL, inside the angle brackets that it may have in a tag. */
function renamed(typed: string, rename: Rename): string {
  const url = typed[0] === '<' ? /^<([^<>]*)>$/.exec(typed)?.[1]?.trim() : typed
  return url ? typed.replace(url, () => rename(url)) : typed
}
