import {outline, type Settings} from 'kaku-language'
import type {Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import {encodeNeighbours} from './attention.js'
import {markCandidates} from './escape-inline.js'
import {joinCodeLines} from './escape-lines.js'
import {runsIntoTag} from './neighbours.js'
import {withEscapes} from './text.js'
import type {Writer} from './writer.js'

const writers = new WeakMap<State, Writer>()

// Places in a link where nothing is read as markup.
const plainConstruct = /^(?:autolink|destination|reference|title)/

/**
 * Get the writer of a state, and on the first call set the state up for Kaku.
 *
 * Whether `(`, `~` or `<` starts Kaku depends on the rest of the paragraph, which an `unsafe`
 * pattern cannot see. So text marks those characters, and once a run of phrasing is whole, the
 * tokenizer's own scanners tell which of them need a backslash.
 */
export function writerOf(state: State, settings: Settings): Writer {
  const known = writers.get(state)
  if (known) return known

  if (!state.compilePattern) {
    throw new Error(
      'Writing Kaku needs mdast-util-to-markdown 2.1 or later, as in remark 15; update it'
    )
  }

  const safe = state.safe.bind(state)
  const containerPhrasing = state.containerPhrasing.bind(state)
  const containerFlow = state.containerFlow.bind(state)
  const flowParents: Array<Parents> = []
  const mdx = 'mdxTextExpression' in state.handlers
  // remark-math makes every dollar sign in text unsafe, unless `singleDollarTextMath` is off.
  const single = state.unsafe.some(
    ({character, after, inConstruct}) => character === '$' && !after && inConstruct === 'phrasing'
  )
  const dollars = 'inlineMath' in state.handlers ? (single ? 1 : 2) : undefined
  const writer: Writer = {
    state,
    settings,
    mdx,
    outline: (source) => outline(source, settings, {mdx, dollars}),
    definitions: new Map(),
    inText: false,
    longKeys: undefined,
    writeMarked
  }

  writers.set(state, writer)
  keepOptionsSafe(state, settings)

  state.safe = (value, config) =>
    writer.inText && !state.stack.some((name) => plainConstruct.test(name))
      ? markCandidates(safe(value?.replaceAll('\0', '\ufffd'), config))
      : safe(value, config)

  state.containerFlow = (parent, info) => {
    flowParents.push(parent)
    const text = containerFlow(parent, info)
    flowParents.pop()
    return text
  }

  state.containerPhrasing = (parent, info) => {
    if (writer.inText) return writeMarked(parent, info)

    const openEnded = runsIntoTag(flowParents.at(-1), Number(state.indexStack.at(-1)))
    return withEscapes(writer, info, openEnded, () => writeMarked(parent, info))
  }

  return writer

  function writeMarked(parent: Parents, info: Info): string {
    const text = encodeNeighbours(containerPhrasing(parent, info))
    return writer.longKeys ? joinCodeLines(writer, text) : text
  }
}

/** Override the host's options that Kaku would misread: a `+` bullet would number the list. */
function keepOptionsSafe({options}: State, settings: Settings): void {
  if (!settings.disabled.has('orderedList')) {
    if (options.bullet === '+') options.bullet = options.bulletOther === '-' ? '*' : '-'
    if (options.bulletOther === '+') options.bulletOther = undefined
  }

  if (settings.dialect === 'kaku') {
    options.bullet ??= options.bulletOther === '-' ? '*' : '-'
    options.fences = true
  }
}
