import type {RootContent} from 'mdast'
import type {Info, Unsafe} from 'mdast-util-to-markdown'
import {isFlow, kakuRole} from '../tree/roles.js'
import type {LooseNode} from '../types.js'
import {withUnsafe} from './value.js'
import type {Writer} from './writer.js'

// Alone on its line, a `)` closes the long form even if a `(` before it is open.
const loneCloser: Unsafe = {
  character: ')',
  before: '[\\r\\n]\\s*',
  after: '\\s*[\\r\\n]',
  inConstruct: 'phrasing'
}

/** Whether a tag or aside with this body takes the long form. */
export function isLong(writer: Writer, node: LooseNode, body: Array<RootContent>): boolean {
  return !writer.inText && (!!node.long || body.some(needsFlow))
}

/** Whether a node cannot be written inside a line of text. */
function needsFlow(node: LooseNode, index: number, siblings: Array<LooseNode>): boolean {
  // In text, an aside has to start a line.
  const before = siblings[index - 1]
  const isLoneAside =
    node.type === 'kakuAside' && before?.type !== 'break' && !before?.value?.endsWith('\n')
  const holdsFlow = !!kakuRole(node) && !!node.children?.some(needsFlow)
  return isFlow(node) || !!node.long || isLoneAside || holdsFlow
}

/**
 * Write the blocks of a long form, with a line ending after them.
 *
 * @param keys The words that would be read as keys at the start of a line. Missing for an aside.
 */
export function writeBody(
  writer: Writer,
  body: Array<RootContent>,
  keys: Array<string> | undefined,
  info: Info
): string {
  const {state, longKeys} = writer
  const {fences} = state.options

  // A `)` in indented code would close the long form. In fenced code it does not.
  state.options.fences = true
  state.bulletLastUsed = undefined
  writer.longKeys = keys
  const text = withUnsafe(writer, keys ? [loneCloser] : [], () =>
    state.containerFlow({type: 'root', children: body}, info)
  )
  writer.longKeys = longKeys
  state.options.fences = fences

  return text && `${text}\n`
}
