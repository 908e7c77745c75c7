import {readingOf} from 'micromark-extension-kaku'
import {mayHoldInclude, withIncludeTag} from '../html/include-tag.js'
import {suiteOptions} from '../options.js'
import {flavourOf, type Span} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {insert} from '../safe-edit/edits.js'
import {renameUrls} from './rename.js'
import {rewrite} from './rewrite.js'
import type {Route} from './route.js'

const reason =
  'Markdown has no includes, so this stays as it is; to put the words in its place, convert the file with `kaku convert --include`'

/**
 * Put the included words in the place of each include. One that stays gets the new path of its page.
 * To the rest of a conversion, an include is text.
 */
export function convertIncludes(draft: Draft, {options, from, target, site}: Route): void {
  if (!mayHoldInclude(draft.source.text) || options.tags?.include) return

  const {included, renameInclude} = site
  draft.switchTo(flavourOf(options, suiteOptions(withIncludeTag(options))))

  if (included) {
    rewrite(draft, (span) => (isInclude(span) ? included.texts.get(span.start) : undefined))
    const {text} = draft.source
    const gap = text.endsWith('\n') ? '\n' : '\n\n'
    if (included.definitions)
      draft.force([[insert(text.length, `${gap}${included.definitions}\n`)]])
  }

  if (renameInclude) renameUrls(draft, renameInclude, ({parent}) => isInclude(parent))

  if (target !== 'kaku')
    for (const {start} of draft.context.spans.filter(isInclude)) draft.lose(start, reason)

  draft.switchTo(from)
}

function isInclude(span: Span | undefined): boolean {
  return span?.type === 'kakuTag' && readingOf(span.token)?.tag?.name === 'include'
}
