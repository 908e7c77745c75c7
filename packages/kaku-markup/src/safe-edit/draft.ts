import {lastAtMost} from 'kaku-language'
import {type Source, splitSource} from '../parse/front-matter.js'
import {
  type Document,
  type Flavour,
  lineStartOf,
  readDocument,
  type Span,
  type SpanType
} from './document.js'
import {
  applyEdits,
  type Change,
  type Edit,
  inOrder,
  offsetBefore,
  withoutOverlaps
} from './edits.js'
import {type Block, blocksOf} from './html.js'
import {protectedRanges} from './protected.js'
import {merged, type Range, rangeFinder} from './ranges.js'

/** The document that a rule looks at. */
export interface Context extends Document {
  /** The protected ranges that overlap `start` to `end`, or hold the offset `start`. */
  protectedIn(start: number, end?: number): Array<Range>
}

/** Proposes changes for a span. It need not be right: a change that alters the HTML is dropped. */
export type Rule = (span: Span, context: Context) => Array<Change> | undefined

/** Rules by the type of span that they are about. */
export type Rules = Readonly<Partial<Record<SpanType, Rule>>>

/** A place in the given document whose meaning the edits do not keep. */
interface Loss {
  offset: number
  reason: string
  /** Default: `lossy-conversion`. */
  ruleId?: string | undefined
}

/** Removes from HTML the differences that do not count. */
type Normalize = (html: string) => string

/** A pass makes only the outermost of nested changes, so this bounds the nesting that is handled. */
const mostPasses = 40
/** How often one pass may parse the text, to tell its harmful changes from the rest. */
const mostRounds = 32

/** One state of a draft's text. It keeps each parse of that text, as a conversion reads it both as Kaku and as Markdown. */
interface Version {
  source: Source
  documents: Map<Flavour, Document>
  context?: Context | undefined
}

/** A document that is being edited. A byte that no edit names stays. */
export class Draft {
  /** The document before any edit. */
  readonly given: Source
  readonly losses: Array<Loss> = []
  #version: Version
  #flavour: Flavour
  /** For each edit so far, a function from an offset after it to that before it. */
  #history: Array<(offset: number) => number> = []
  #protectedRanges: (document: Document) => Array<Range>

  /**
   * @param flavour An edit must keep the HTML that this gives.
   * @param alsoProtected Gives further ranges that no edit may cut into.
   */
  constructor(
    source: Source,
    flavour: Flavour,
    alsoProtected: (document: Document) => Array<Range> = () => []
  ) {
    this.given = source
    this.#version = {source, documents: new Map()}
    this.#flavour = flavour
    this.#protectedRanges = (document) =>
      merged([...protectedRanges(document), ...alsoProtected(document)])
  }

  get source(): Source {
    return this.#version.source
  }

  get context(): Context {
    const document = this.read(this.#flavour)
    let find: Context['protectedIn'] | undefined

    this.#version.context ??= {
      ...document,
      protectedIn: (start, end) => {
        find ??= rangeFinder(this.#protectedRanges(document))
        return find(start, end)
      }
    }

    return this.#version.context
  }

  /** The current text, as any flavour reads it. Throws if that is MDX, and the text is not. */
  read(flavour: Flavour): Document {
    return read(this.#version, flavour)
  }

  /** From now on, judge edits in this flavour. */
  switchTo(flavour: Flavour): void {
    this.#flavour = flavour
    this.#version.context = undefined
  }

  /** From now on, no range is protected. */
  unprotect(): void {
    this.#protectedRanges = () => []
    this.#version.context = undefined
  }

  /** Where an offset of the current text was in the given one. */
  originOf(offset: number): number {
    return this.#history.reduceRight((moved, step) => step(moved), offset)
  }

  /** Note a loss at an offset of the current text. */
  lose(offset: number, reason: string, ruleId?: string): void {
    this.losses.push({offset: this.originOf(offset), reason, ruleId})
  }

  /** Apply changes, whatever they do to the HTML. */
  force(changes: Array<Change>): void {
    const edits = inOrder(withoutOverlaps(changes, this.source.text.length))
    if (edits.length > 0) this.#accept(this.#edited(edits), edits)
  }

  /** Apply what the rules propose, until they have no more that keeps the HTML. */
  revise(rules: Rules, normalize: Normalize = (html) => html.trim()): void {
    for (let pass = 0; pass < mostPasses; pass++) {
      const changes = propose(rules, this.context)
      if (changes.length === 0 || !this.#applyHarmless(changes, normalize)) return
    }
  }

  /**
   * Apply the changes that keep the HTML, and tell whether there were any.
   *
   * Each top-level block has a stack of batches, at first one with all its changes. A round parses
   * the text once, with the changes accepted so far and the top batch of every stack. A batch whose
   * block kept its HTML is accepted. Another goes back in two halves, or is dropped if it is one change.
   * With `a b c` in one block and `x` in the next, of which `b` is harmful:
   *
   *     round   tried       outcome
   *     1       abc, x      x is accepted; abc becomes a and bc
   *     2       a           accepted
   *     3       bc          becomes b and c
   *     4       b           dropped
   *     5       c           accepted, and this round's text is the result
   */
  #applyHarmless(changes: Array<Change>, normalize: Normalize): boolean {
    const {context} = this
    const starts = blocksOf(context).map(({span}) => lineStartOf(context.text, span.start))
    const blockAt = (offset: number): number => Math.max(lastAtMost(starts, offset), 0)
    const blockOf = (change: Change): number => blockAt((change[0] as Edit).start)
    const htmlAfter = (edits: Array<Edit>, version: Version): Array<string> => {
      const origin = offsetBefore(edits)
      const result = new Array<string>(starts.length + 1).fill('')

      for (const {span, html} of blocksIn(version, this.#flavour)) {
        result[blockAt(origin(span.start))] += `${html.trim()}\n`
      }

      return result.map(normalize)
    }
    const expected = htmlAfter([], this.#version)
    const accepted: Array<Change> = []
    const stacks = new Map<number, Array<Array<Change>>>()

    for (const change of changes) {
      const block = blockOf(change)
      if (!stacks.has(block)) stacks.set(block, [[]])
      stacks.get(block)?.[0]?.push(change)
    }

    for (let round = 0; stacks.size > 0 || accepted.length > 0; round++) {
      const tried = new Map([...stacks].map(([block, stack]) => [block, stack.pop() ?? []]))
      const edits = inOrder([...accepted, ...[...tried.values()].flat()])
      const version = this.#edited(edits)
      const actual = htmlAfter(edits, version)
      const blamed = blame(expected, actual, tried)

      for (const [block, batch] of tried) {
        const stack = stacks.get(block) as Array<Array<Change>>
        const half = batch.length >> 1

        if (!blamed.has(block)) for (const change of batch) accepted.push(change)
        else if (half > 0) stack.push(batch.slice(half), batch.slice(0, half))
        if (stack.length === 0 || round >= mostRounds) stacks.delete(block)
      }

      if (stacks.size === 0 && blamed.size === 0) return this.#accept(version, edits)
      if (tried.size > 0) continue

      // A change that was accepted for its own block has harmed a later block. Find it, and try it apart from that block's changes.
      const guilty = blame(expected, actual, new Set(accepted.map(blockOf)))
      const own = changes.filter((change) => guilty.has(blockOf(change)))
      const others = changes.filter((change) => !guilty.has(blockOf(change)))

      return (
        own.length > 0 &&
        others.length > 0 &&
        (this.#applyHarmless(others, normalize) || this.#applyHarmless(own, normalize))
      )
    }

    return false
  }

  #edited(edits: Array<Edit>): Version {
    return {source: splitSource(applyEdits(this.source.typed, edits)), documents: new Map()}
  }

  #accept(version: Version, edits: Array<Edit>): true {
    this.#version = version
    this.#history.push(offsetBefore(edits))
    return true
  }
}

/** The changes that rules ask for, less those that cut into a protected range or an earlier change. */
export function propose(rules: Rules, context: Context): Array<Change> {
  const {text, root, spans} = context
  const changes = [root, ...spans]
    .flatMap((span) => rules[span.type]?.(span, context) ?? [])
    .map((change) => change.filter((edit) => text.slice(edit.start, edit.end) !== edit.text))
    .filter((change) => change.length > 0 && change.every(keepsProtected))

  return withoutOverlaps(changes, text.length)

  /** An edit may move a protected range whole, as when it reorders the keys of a tag. */
  function keepsProtected(edit: Edit): boolean {
    return context
      .protectedIn(edit.start, edit.end)
      .every(
        ({start, end}) =>
          start >= edit.start && end <= edit.end && edit.text.includes(text.slice(start, end))
      )
  }
}

function read({source, documents}: Version, flavour: Flavour): Document {
  const document = documents.get(flavour) ?? readDocument(source, flavour)
  documents.set(flavour, document)
  return document
}

/** No blocks if an edit has broken MDX, whose parser throws. Every block then differs. */
function blocksIn(version: Version, flavour: Flavour): Array<Block> {
  try {
    return blocksOf(read(version, flavour))
  } catch {
    return []
  }
}

/** For each block whose HTML differs: the last edited block up to it, or else the first after it. */
function blame(
  expected: Array<string>,
  actual: Array<string>,
  edited: Pick<Set<number>, 'has'>
): Set<number> {
  const blamed = new Set<number>()
  let suspect = expected.findIndex((_, block) => edited.has(block))

  for (const [block, html] of expected.entries()) {
    if (edited.has(block)) suspect = block
    if (actual[block] !== html) blamed.add(suspect)
  }

  return blamed
}
