import type {RootContent} from 'mdast'
import type {Info, Unsafe} from 'mdast-util-to-markdown'
import type {LooseNode} from '../types.js'
import {withUnsafe} from './value.js'
import type {Writer} from './writer.js'

const flowType =
  /^(?:blockquote|code|definition|footnoteDefinition|heading|list|math|paragraph|table|thematicBreak|kaku\w+List|(?:container|leaf)Directive|mdxjsEsm|mdx\w*Flow\w+)$/

// Alone on its line, a `)` closes even if it has a partner.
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

function needsFlow(node: LooseNode, index: number, siblings: Array<LooseNode>): boolean {
  // In text, an aside has to start a line.
  const before = siblings[index - 1]
  const isLoneAside =
    node.type === 'kakuAside' && before?.type !== 'break' && !before?.value?.endsWith('\n')
  const holdsFlow = node.type.startsWith('kaku') && !!node.children?.some(needsFlow)
  return flowType.test(node.type) || !!node.long || isLoneAside || holdsFlow
}

/** Write the blocks of a long form, with a line ending after them. */
export function writeBody(
  writer: Writer,
  body: Array<RootContent>,
  keys: Array<string> | undefined,
  info: Info
): string {
  const {state, longKeys} = writer
  const {fences} = state.options

  // Only fenced code hides a closing line.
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
