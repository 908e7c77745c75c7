import {type Document, lineStartOf, readDocument, type Span, type Syntax} from './document.js'
import {
  applyEdits,
  type Change,
  type Edit,
  inOrder,
  lastAtMost,
  offsetBefore,
  withoutOverlaps
} from './edits.js'
import {foreignRanges} from './foreign.js'
import {blocksOf} from './meaning.js'
import {merged, overlapping, type Range} from './ranges.js'

export interface Context extends Document {
  /** The stretches of others' syntax that a range cuts into. */
  foreignIn(range: Range): Array<Range>
}

/** Proposes changes for a span. It need not be right: a change that alters the HTML is dropped. */
export type Rule = (span: Span, context: Context) => Array<Change> | undefined

/** Rules by the type of span that they are about. */
export type Rules = Readonly<Record<string, Rule>>

/** A text, as each of its syntaxes reads it. */
interface Version {
  source: string
  documents: Array<Document>
  blocks?: Array<ReturnType<typeof blocksOf>>
}

// Each pass can only do the outermost of nested changes, and each round parses once.
const mostPasses = 40
const mostRounds = 32

/** A document that is being edited. A byte that no edit names stays. */
export class Draft {
  #version: Version
  #history: Array<Array<Edit>> = []
  #ignoredIn: (document: Document) => Array<Range>

  /** @param ignoredIn Gives further ranges to treat as others' syntax. */
  constructor(
    source: string,
    syntaxes: Array<Syntax>,
    ignoredIn: (document: Document) => Array<Range> = () => []
  ) {
    this.#ignoredIn = ignoredIn
    this.#version = read(source, syntaxes)
  }

  get source(): string {
    return this.#version.source
  }

  get context(): Context {
    const document = this.#version.documents[0] as Document
    const ignoredIn = this.#ignoredIn
    let find: Context['foreignIn'] | undefined

    return {
      ...document,
      foreignIn(range) {
        find ??= overlapping(merged([...foreignRanges(document), ...ignoredIn(document)]))
        return find(range)
      }
    }
  }

  /** Create a function from an offset now to that in the first text. */
  origins(): (offset: number) => number {
    const steps = this.#history.map(offsetBefore)
    return (offset) => steps.reduceRight((moved, step) => step(moved), offset)
  }

  readAs(syntaxes: Array<Syntax>): void {
    this.#version = read(this.source, syntaxes)
  }

  /** Apply changes, whatever they do to the HTML. */
  force(changes: Array<Change>): void {
    const edits = inOrder(withoutOverlaps(changes, this.context.text.length))
    if (edits.length > 0) this.#accept(this.#edited(edits), edits)
  }

  /**
   * Apply what the rules propose, until they have nothing more that keeps the HTML and leaves
   * others' syntax alone.
   *
   * @param level Takes out of HTML what may change.
   */
  revise(rules: Rules, level: (html: string) => string = (html) => html.trim()): void {
    for (let pass = 0; pass < mostPasses; pass++) {
      const changes = propose(rules, this.context)
      if (changes.length === 0 || !this.#applyHarmless(changes, level)) return
    }
  }

  /** Try all changes at once, and halve those of each block whose HTML changes. */
  #applyHarmless(changes: Array<Change>, level: (html: string) => string): boolean {
    const before = this.#version
    const {text} = this.context
    const starts = (blocksIn(before)[0] ?? []).map(({span}) => lineStartOf(text, span.start))
    const blockAt = (offset: number): number => Math.max(lastAtMost(starts, offset), 0)
    const meaning = (version: Version, edits: Array<Edit>): Array<string> =>
      htmlByBlock(version, edits, blockAt, starts.length).map(level)
    const expected = meaning(before, [])
    const accepted: Array<Change> = []
    /** For each block, the batches of its changes that are yet to be tried. */
    const waiting = new Map<number, Array<Array<Change>>>()

    for (const change of changes) {
      const block = blockAt((change[0] as Edit).start)
      if (!waiting.has(block)) waiting.set(block, [[]])
      waiting.get(block)?.[0]?.push(change)
    }

    for (let round = 0; waiting.size > 0 || accepted.length > 0; round++) {
      const tried = new Map([...waiting].map(([block, batches]) => [block, batches.pop() ?? []]))
      const edits = inOrder([...accepted, ...[...tried.values()].flat()])
      const version = this.#edited(edits)
      const blamed = blame(expected, meaning(version, edits), tried)

      for (const [block, batch] of tried) {
        const batches = waiting.get(block) as Array<Array<Change>>
        const half = batch.length >> 1

        if (!blamed.has(block)) for (const change of batch) accepted.push(change)
        else if (half > 0) batches.push(batch.slice(half), batch.slice(0, half))
        if (batches.length === 0 || round >= mostRounds) waiting.delete(block)
      }

      if (waiting.size === 0 && blamed.size === 0) return this.#accept(version, edits)
      if (tried.size === 0) break
    }

    return false
  }

  #edited(edits: Array<Edit>): Version {
    const syntaxes = this.#version.documents.map(({syntax}) => syntax)
    const source = applyEdits(this.source, edits)

    try {
      return read(source, syntaxes)
    } catch {
      // MDX throws on what it cannot parse. With no blocks, the edits are to blame.
      return {source, documents: []}
    }
  }

  #accept(version: Version, edits: Array<Edit>): true {
    this.#version = version
    this.#history.push(edits)
    return true
  }
}

export function propose(rules: Rules, context: Context): Array<Change> {
  const {text, root, spans} = context
  const changes = [root, ...spans]
    .flatMap((span) => rules[span.type]?.(span, context) ?? [])
    .map((change) => change.filter((edit) => text.slice(edit.start, edit.end) !== edit.text))
    .filter((change) => change.length > 0 && change.every(leavesForeign))

  return withoutOverlaps(changes, text.length)

  /** An edit may carry a foreign span along, whole. */
  function leavesForeign(edit: Edit): boolean {
    return context
      .foreignIn(edit)
      .every(
        ({start, end}) =>
          start >= edit.start && end <= edit.end && edit.text.includes(text.slice(start, end))
      )
  }
}

function read(source: string, syntaxes: Array<Syntax>): Version {
  return {source, documents: syntaxes.map((syntax) => readDocument(source, syntax))}
}

function blocksIn(version: Version): Array<ReturnType<typeof blocksOf>> {
  version.blocks ??= version.documents.map(blocksOf)
  return version.blocks
}

/** The HTML of an edited text, by the block of the earlier text that it comes from. */
function htmlByBlock(
  version: Version,
  edits: Array<Edit>,
  blockAt: (offset: number) => number,
  count: number
): Array<string> {
  const origin = offsetBefore(edits)
  const result = new Array<string>(count + 1).fill('')

  for (const blocks of blocksIn(version)) {
    for (const {span, html} of blocks) result[blockAt(origin(span.start))] += `${html.trim()}\n`
  }

  return result
}

/** The blocks whose changes did harm: for each that differs, the nearest one that was changed. */
function blame(
  expected: Array<string>,
  actual: Array<string>,
  tried: Map<number, unknown>
): Set<number> {
  const blamed = new Set<number>()
  let suspect = expected.findIndex((_, block) => tried.has(block))

  for (const [block, html] of expected.entries()) {
    if (tried.has(block)) suspect = block
    if (actual[block] !== html) blamed.add(suspect)
  }

  return blamed
}
