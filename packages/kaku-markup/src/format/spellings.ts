// The clean spelling of what Kaku reads as people type it: `alt: A` for `Alt : A`.
import {marks} from 'kaku-language'
import {cleanSpellingOf, readingOf} from 'micromark-extension-kaku'
import {childOf, hasType, type Span, sourceOf} from '../safe-edit/document.js'
import type {Context} from '../safe-edit/draft.js'
import {type Change, insert, replace} from '../safe-edit/edits.js'

/** A letter or stop of Chinese or Japanese, beside which a line ending is no space. */
const wide = /[\u3001-\u30ff\u3400-\u9fff\uff01-\uff9f]/

/** Respell the parts of a tag or a definition list all at once, since one spelling may be read only because of another. */
export function cleanSpellings(span: Span, context: Context): Change {
  const isMdx = readingOf(span.token)?.syntax?.foreign.mdx
  const keysStart = childOf(span, 'kakuKey')?.start ?? span.end
  const url = childOf(span, 'kakuAddress')
  // Without its colon, a flag counts only directly after the URL.
  const lateFlags = span.children.filter(
    ({type, start}) => type === 'kakuFlag' && url && start > keysStart
  )
  const moved = lateFlags.map(({token}) => ` ${cleanSpellingOf(token)}`.trimEnd()).join('')

  return span.children.flatMap((part, index) => {
    const typed = sourceOf(context, part)
    const spelling = cleanSpellingOf(part.token) ?? typed
    // Other tools for MDX would take a URL in angle brackets for JSX.
    const clean = isMdx && spelling[0] === '<' ? typed : spelling
    const gap = span.children[index - 1]

    if (lateFlags.includes(part) || (part.type === 'kakuFlag' && !clean))
      return replace({start: gap?.type === 'kakuSpace' ? gap.start : part.start, end: part.end}, '')

    // `details：summary：` needs no space, and `details:summary:` would have no key.
    const space =
      part.type === 'kakuName' && span.children[index + 1]?.type === 'kakuKey' ? ' ' : ''
    const text = clean + space + (part === url ? moved : '')
    return text === typed ? [] : replace(part, text)
  })
}

/** Escape each `)` with no partner that could end a tag: anywhere in a short one, and at the end of a line in a long one. */
export function escapeSmileys(tag: Span, context: Context): Change {
  const isLong = readingOf(tag.token)?.long
  const edits: Change = []
  let depth = 0

  for (const words of wordsIn(tag)) {
    for (const {0: sign, index} of sourceOf(context, words).matchAll(/\\.|[()]/g)) {
      const offset = words.start + index
      const mayClose =
        !isLong ||
        (offset + 1 === words.end &&
          /^[ \t]*(?:\n|$)/.test(context.text.slice(offset + 1, offset + 80)))

      if (sign === '(') depth++
      else if (sign === ')' && depth > 0) depth--
      else if (sign === ')' && mayClose) edits.push(insert(offset, '\\'))
    }
  }

  return edits
}

/** Join the lines of a plain string where they part two letters of Chinese or Japanese. */
export function joinWideLetters(pieces: Array<Span>, {text}: Context): Change {
  return pieces.slice(1).flatMap(({type, start}, index) => {
    const before = pieces[index] as Span
    const isOneString = type === 'kakuString' && before.type === 'kakuString'
    const isWide = wide.test(text.charAt(before.end - 1)) && wide.test(text.charAt(start))

    return isOneString && isWide ? replace({start: before.end, end: start}, '') : []
  })
}

/** Remove the invisible marks that stand alone beside a block. */
export function withoutMarks(space: Span, context: Context): Array<Change> {
  const isMarks = [...sourceOf(context, space)].every((character) => marks.includes(character))
  return isMarks ? [[replace(space, '')]] : []
}

/** The spans of a tag's own text, less those of the tags in it. */
function wordsIn({children}: Span): Array<Span> {
  return children.flatMap((child) => {
    if (hasType(child, 'data', 'kakuString')) return child
    return hasType(child, 'kakuTag', 'resource') ? [] : wordsIn(child)
  })
}
