// Whether a `?` line is in a definition list depends on the lines around it. The document
// tokenizer can look ahead, and the flow knows where an entry ends. They tell each other here.
import type {ParseContext, TokenizeContext} from 'micromark-util-types'

export interface EntryNotes {
  /** Whether the flow is reading the text of a definition. */
  inDefinition: boolean
  /** The offsets of the `?` markers that stand directly under an entry. */
  afterEntry: Set<number>
  /** By line: whether the term, or the head of a definition that is blocks, on that line counts. */
  counts: Map<number, boolean>
}

const notesByParser = new WeakMap<ParseContext, EntryNotes>()

/** The notes about a document's definition lists. The body of a long form is a document of its own. */
export function entryNotesOf({parser}: TokenizeContext): EntryNotes {
  const notes = notesByParser.get(parser) ?? {
    inDefinition: false,
    afterEntry: new Set(),
    counts: new Map()
  }

  notesByParser.set(parser, notes)
  return notes
}

/** Whether a `? term : definition` ends on the line above this `?`, in the same container. This line can then be a further definition. */
export function isAfterEntry(context: TokenizeContext): boolean {
  const {inDefinition, afterEntry} = entryNotesOf(context)
  const {line, offset} = context.now()

  // A marker is tried twice: first to interrupt the definition above, and again once that has ended.
  if (inDefinition && context.interrupt && !context.parser.lazy[line]) afterEntry.add(offset)
  return afterEntry.has(offset)
}
