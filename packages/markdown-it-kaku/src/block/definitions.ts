// Definition lists. A term (`? a`) or a head (`? a :`) counts if the lines under it make it
// a part of a list, and else is text: see kaku-language's `entry-part.ts`.
import {type EntryPart, outline, readEntryPart, type Settings} from 'kaku-language'
import {isVitePress} from '../generators.js'
import type {BlockRule, BlockState} from '../host.js'
import {isCode, listRule, pushConstruct} from './entries.js'
import {columnOf, type IndentState} from './indent.js'
import {lineAt, quotesBefore, textStart, withFields} from './lines.js'

/** A definition whose blocks are being read. */
interface OpenDefinition {
  /** The columns where the content of its container starts, and where its own does. */
  outer: number
  inner: number
  /** How many block quotes are around it. */
  quotes: number
}

interface DefinitionState extends IndentState {
  kakuDefinitions?: Array<OpenDefinition>
  /** The last run of terms that was looked at, so that each of its lines need not look to its end. */
  kakuTerms?: {start: number; end: number; endLine: number; margin: number; counts: boolean}
}

const questionMarks = ['?', '？'].map((mark) => mark.charCodeAt(0))

/** `? term : definition`. */
export function definitionList(settings: Settings): BlockRule {
  return listRule(
    'kakuDefinitionList',
    questionMarks,
    settings,
    (state, line, endLine, isAfterItem) => {
      const part = partAt(state, line, isAfterItem || endsDefinition(state, line))
      if (!part || !counts(state, part, line, endLine) || isInVueExpression(state, line))
        return undefined

      return {
        textStart: part.type === 'term' || part.type === 'head' ? undefined : part.textStart,
        isTerm: part.type === 'term',
        push(text, map) {
          const term = lineAt(state, line).slice(part.termStart, part.termEnd)
          const blocks = (): void => pushBlocks(state, map, endLine)

          if (term) pushConstruct(state, 'kakuDefinitionTerm', settings, [line, line + 1], term)
          if (part.type !== 'term')
            pushConstruct(
              state,
              'kakuDefinitionDescription',
              settings,
              map,
              part.type === 'head' ? blocks : text
            )
        }
      }
    }
  )

  function partAt(state: BlockState, line: number, isAfterEntry: boolean): EntryPart | undefined {
    return readEntryPart(outline(lineAt(state, line), settings), isAfterEntry)
  }

  /** Whether a term has an entry after it, or a head has a line indented under it. */
  function counts(
    state: DefinitionState,
    {type}: EntryPart,
    line: number,
    endLine: number
  ): boolean {
    if (type === 'term') return termsCount(state, line, endLine)
    if (type !== 'head') return true

    const next = state.skipEmptyLines(line + 1)
    // A definition's blocks are three levels deeper (`dl`, `dd`, block). The host drops what is past its limit, so such a head stays text, with a warning.
    const hasRoom = state.level + 3 < (state.md.options.maxNesting ?? 100)
    return hasRoom && next < endLine && columnOf(state, next) >= columnOf(state, line) + 2
  }

  function termsCount(state: DefinitionState, start: number, endLine: number): boolean {
    const known = state.kakuTerms
    // The host asks whether a line ends a list item while `blkIndent` is still the item's. So take the
    // innermost margin that the line reaches.
    const margin = [state.blkIndent, state.listIndent, 0].find(
      (column) => column >= 0 && column <= columnOf(state, start)
    ) as number

    if (
      known &&
      known.start <= start &&
      start < known.end &&
      known.endLine === endLine &&
      known.margin === margin
    )
      return known.counts

    let end = start
    let part: EntryPart | undefined

    withFields(state, {blkIndent: margin}, () => {
      do {
        end++
        const isInside =
          end < endLine && columnOf(state, end) >= margin && !isCode(state, end, settings)
        part = isInside ? partAt(state, end, false) : undefined
      } while (part?.type === 'term')
    })

    state.kakuTerms = {
      start,
      end,
      endLine,
      margin,
      counts: !!part && counts(state, part, end, endLine)
    }
    return state.kakuTerms.counts
  }
}

/** Have the host read the blocks under a head, as it does those of a list item. */
function pushBlocks(state: DefinitionState, map: [number, number], endLine: number): void {
  const [line] = map
  const open = {
    outer: state.blkIndent,
    inner: columnOf(state, line) + 2,
    quotes: quotesBefore(state, line)
  }
  const fields = {
    blkIndent: open.inner,
    listIndent: open.outer,
    parentType: 'root',
    // The host sets this as it reads, and the item around the list must get its own back.
    tight: state.tight,
    kakuDefinitions: [...(state.kakuDefinitions ?? []), open]
  }

  withFields(state, fields, () => state.md.block.tokenize(state, line + 1, endLine))
  while (state.isEmpty(state.line - 1)) state.line--
  map[1] = state.line
}

/** Whether a line leaves the blocks of a definition, but is still in its list. It may then be a further definition, `? : text`. */
function endsDefinition(state: DefinitionState, line: number): boolean {
  const column = columnOf(state, line)

  return !!state.kakuDefinitions?.some(
    ({outer, inner, quotes}) =>
      outer <= column && column < inner && quotes === quotesBefore(state, line)
  )
}

/** VitePress reads `{{ a⏎? b : c }}` after Markdown has, so its lines must stay one paragraph. */
function isInVueExpression(state: BlockState, line: number): boolean {
  if (!isVitePress(state.env)) return false

  const start = textStart(state, line)
  const before = state.src.slice(Math.max(start - 2000, 0), start).replace(/`[^`\n]*`/g, '')
  const open = before.lastIndexOf('{{')
  return open >= 0 && !/\}\}|\n[ \t>]*\n/.test(before.slice(open))
}
