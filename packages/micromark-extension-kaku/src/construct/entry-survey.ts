// A term (`? a`) or a head (`? a :`) counts if the lines under it make it a part of a list, and else is
// text: see kaku-language's `entry-part.ts`. This looks at those lines, while they still have the `>`
// markers and the indentation of their containers.
import {type EntryPart, outline, readEntryPart, type Settings} from 'kaku-language'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Construct, State, TokenizeContext} from 'micromark-util-types'
import {scopeOf} from '../scope.js'
import {consumeAs} from './effects.js'
import {entryNotesOf} from './entry-notes.js'
import {withLine} from './lookahead.js'

/**
 * A construct for `effects.check`, which rewinds it. It always matches, and notes its verdicts in `counts`.
 * One survey decides a whole run of terms, and the head that ends it:
 *
 *     ? a        counts, since…
 *     ? b :      …this head does, since…
 *       c        …this line is indented under it.
 */
export function survey(first: EntryPart, settings: Settings): Construct {
  return {
    partial: true,
    tokenize(effects, ok) {
      const self = this
      const {pattern, margin, indent: firstIndent} = marginOf(self)
      const lines = [self.now().line]
      let type = first.type
      let indent = firstIndent

      return skipLine

      function skipLine(code: Code): State | undefined {
        if (code === null) return decide(false)(code)

        consumeAs(effects, 'kakuLookahead', code)
        return markdownLineEnding(code)
          ? withLine(self, effects, settings, ({source}) => next(source))
          : skipLine
      }

      function next(line: string): State {
        // A tab is followed by a NUL for each further column that it fills.
        const [prefix = '', spaces] = pattern.exec(line.replace(/[\t\0]/g, ' ')) ?? []
        if (spaces === undefined) return decide(false)

        const text = line.slice(prefix.length)
        const depth = spaces.length - margin
        if (type === 'head') return text ? decide(depth >= indent + 2) : skipLine

        const isCode = depth > 3 && !self.parser.constructs.disable.null?.includes('codeIndented')
        const {foreign} = scopeOf(self.parser)
        const part = depth >= 0 && !isCode && readEntryPart(outline(text, settings, foreign), false)
        if (!part || part.type === 'entry') return decide(!!part)

        type = part.type
        indent = depth
        lines.push(self.now().line)
        return skipLine
      }

      function decide(counts: boolean): State {
        for (const line of lines) entryNotesOf(self).counts.set(line, counts)
        return ok
      }
    }
  }
}

/**
 * What the containers around the current place ask of a later line.
 *
 * @returns `pattern` matches the markers of the quotes, and captures the spaces after them. `margin` is
 *   how many of those belong to list items, and `indent` how many more this line has. At the `?` of
 *   `> -  ? a` in a new item, they are `/^ {0,}> ?( *)/`, 3 and 0.
 */
function marginOf(context: TokenizeContext): {
  pattern: RegExp
  margin: number
  indent: number
} {
  const {events} = context
  const {line} = context.now()
  // Find where this line's containers start. One from an earlier line may close between two of its markers, as in `> +⏎>> ? a :`.
  const first = events.findLastIndex(([, token]) => !token._container && token.start.line < line)
  let quotes = ''
  let margin = 0
  let indent = 0

  for (const [kind, token] of events.slice(first + 1)) {
    const type: string = kind === 'exit' ? token.type : ''
    const width = (): number => context.sliceSerialize(token, true).length

    if (type === 'linePrefix') indent += width()
    else if (type === 'blockQuotePrefix') {
      quotes += ` {${margin},}> ?`
      margin = indent = 0
    } else if (/^(?:listItem(?:Prefix|Indent)|gfmFootnoteDefinition(?:Label|Indent))$/.test(type)) {
      // The text of a footnote is indented by four, however long its label is.
      margin += type.endsWith('Label') ? 4 : indent + width()
      indent = 0
    }
  }

  return {pattern: new RegExp(`^${quotes}( *)`), margin, indent}
}
