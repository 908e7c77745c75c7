import {lastAtMost} from 'kaku-language'
import {readingOf} from 'micromark-extension-kaku'
import type {Options} from '../options.js'
import {holds} from '../safe-edit/document.js'
import type {Draft} from '../safe-edit/draft.js'
import {blocksIn, markupOf, rewrite, standsAsBlock} from './rewrite.js'
import {escapeText} from './spell.js'

/** Write each callout that the theme has as the theme's own: `(note: A title: B)` gives `:::note[B]`, `A` and `:::`. */
export function replaceWithDirectives(draft: Draft, {callouts, labels, tags}: Options): void {
  if (!callouts) return

  // Each typed fence of three colons, which a callout's own `:::` would close. Only an opener has a name.
  const fences = [...draft.given.text.matchAll(/^[ \t>]*:::(?!:) ?(\w?)/gm)]
  const starts = fences.map(({index}) => index)

  rewrite(
    draft,
    (span, read) => {
      const {tag, given} = (span.type === 'kakuTag' && readingOf(span.token)?.syntax) || {}
      const name = tag && !tags?.[tag.name] && callouts[tag.name]
      // A theme's callouts do not fold.
      if (!name || given?.has('open') || !standsAsBlock(span)) return undefined
      if (fences[lastAtMost(starts, draft.originOf(span.start))]?.[1]) return undefined

      const label = (labels as Record<string, string> | undefined)?.[tag.name] ?? ''
      const title = markupOf(span, read, 'title').replaceAll('\n', ' ') || escapeText(label)
      const body = blocksIn(markupOf(span, read)).join('\n\n')
      const inner = Array.from(body.matchAll(/^[ \t>]*(:{3,})/gm), ([, colons = '']) => colons)
      const fence = ':'.repeat(inner.reduce((most, {length}) => Math.max(most, length + 1), 3))
      // Blank lines keep the `:::` fences out of the body's paragraphs, which later steps may rewrite.
      const gap = holds(span, ({type}) => type === 'kakuBody' || type === 'kakuTag') ? '\n\n' : '\n'

      return [fence + name + (title && `[${title}]`), body, fence].join(gap)
    },
    true
  )
}
