import {escapeValue, marks} from 'kaku-language'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Info, Unsafe} from 'mdast-util-to-markdown'
import {toReference} from './attention.js'
import {escapeInline} from './escape-inline.js'
import type {Writer} from './writer.js'

// Markdown allows these in `[a](<b)> "c(")`, but a tag around that link would end at them.
const unsafeInTag: Array<Unsafe> = [...'()`'].map((character) => ({
  character,
  inConstruct: ['destinationLiteral', 'titleApostrophe', 'titleQuote']
}))

// White space, and an invisible mark with nothing else on its line.
const blankEdge = new RegExp(String.raw`^\s|\s$|^[${marks}](?=[\s${marks}]|$)`, 'g')

const lineEndings: Array<Unsafe> = [...'\n\r'].map((character) => ({
  character,
  inConstruct: 'phrasing'
}))

/**
 * Write inline markup that will be trimmed and read on its own.
 *
 * @param openEnded See `escapeInline`.
 */
export function writeMarkup(
  writer: Writer,
  nodes: Array<RootContent>,
  info: Info,
  openEnded = false
): string {
  const children = nodes.slice(0, nodes.findLastIndex((node) => node.type !== 'break') + 1)
  const parent = {type: 'kakuPart' as const, children: children as Array<PhrasingContent>}
  const exit = writer.state.enter('phrasing')
  const {options} = writer.state
  const {resourceLink} = options

  // Nothing can be escaped in an autolink.
  options.resourceLink ||= children.some((node) => hasLoneParenthesis(writer, node))
  const marked = withUnsafe(writer, unsafeInTag, () =>
    writer.writeMarked(parent, {...info, before: ' ', after: ' '})
  )

  options.resourceLink = resourceLink
  exit()
  return escapeInline(writer, encodeEdges(marked), false, openEnded)
}

/** Whether an autolink in `node` has a parenthesis with no partner. */
function hasLoneParenthesis(writer: Writer, node: RootContent): boolean {
  if (node.type !== 'link') {
    return 'children' in node && !!node.children?.some((child) => hasLoneParenthesis(writer, child))
  }

  const [text] = node.children
  const isAutolink = !node.data?.kaku && text?.type === 'text' && text.value === node.url
  return isAutolink && escapeValue(writer.outline(node.url)) !== node.url
}

/** Keep what `write` gives on one line. Only code is left with line endings, which are spaces there. */
export function onOneLine(writer: Writer, write: () => string): string {
  return withUnsafe(writer, lineEndings, write).replace(/\r?\n|\r/g, ' ')
}

/** Call `write` with further characters for the host to escape. */
export function withUnsafe({state}: Writer, patterns: Array<Unsafe>, write: () => string): string {
  const {unsafe} = state
  state.unsafe = [...new Set([...unsafe, ...patterns])]
  const text = write()
  state.unsafe = unsafe
  return text
}

/** Write an address or a plain string. */
export function writePlain(writer: Writer, value: string): string {
  const inCell = (writer.state.stack as Array<string>).includes('tableCell')
  const special = `\`${writer.mdx ? '<{' : ''}${inCell ? '|' : ''}${'inlineMath' in writer.state.handlers ? '$' : ''}`
  const escaped = value
    .replaceAll('\0', '\ufffd')
    .replace(/\\(?![a-z\d])|&(?=#?\w+;)|[`<{|$]/gi, (match) =>
      '\\&'.includes(match) || special.includes(match) ? `\\${match}` : match
    )

  return encodeEdges(encodeMatches(escaped, /[\r\n]/g))
}

/** Keep white space from being trimmed, and a last backslash from escaping what follows. */
function encodeEdges(value: string): string {
  const encoded = encodeMatches(value, blankEdge)
  return endsInBackslash(encoded, encoded.length) ? `${encoded}\\` : encoded
}

/** Write each character that matches as a reference, and keep a backslash before it from escaping the `&`. */
export function encodeMatches(value: string, pattern: RegExp): string {
  return value.replace(
    pattern,
    (match, index: number) => (endsInBackslash(value, index) ? '\\' : '') + toReference(match)
  )
}

/** Whether an unescaped backslash stands before `end`. */
function endsInBackslash(value: string, end: number): boolean {
  let count = 0
  while (value[end - 1 - count] === '\\') count++
  return count % 2 === 1
}
