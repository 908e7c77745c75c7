// Sätteri's features, such as curly quotes, `$maths$` and `[[wiki links]]`, in blocks that remark parsed.
//
// In `"Hi" (link: /a) 2^n^`, remark finds text, a link and text. Sätteri is given `"Hi" X 2^n^`, with
// a placeholder for the link, and gives `“Hi” X 2` and a superscript. Then the link is put back.
import type {Nodes, Parents, RootContent} from 'mdast'
import type {Satteri, SourceFile} from './types.js'

// Stands for a node. Like a letter, it is neither white space nor punctuation, so quotes curl the right way.
const placeholder = '\ue000'
// How punctuation and each of Sätteri's features start. Text with none of these is left as it is.
const featureStart = /["'^~${:]|\[\[|--|\.\.\./
const markdownTypes = new Set<Nodes['type']>(['emphasis', 'image', 'inlineCode', 'link', 'strong'])
export const mathTypes = ['inlineMath', 'math']
// A line ending, with the markers of containers after it. The group is a sign that could start a block.
const linePrefix = /(?:\r\n?|\n)[ \t>]*(?=([\d\-+*#=<`~_|])?)/g

/** `open` and `close` keep the spaces at a text's edges, and keep it from starting a block. */
type Padding = Record<'close' | 'marker' | 'open', string>

/** remark does not know the site's features, such as curly quotes. So give the text in `parent` to Astro's own parser, Sätteri, and put its nodes in place. */
export function applyFeatures(parent: Parents, file: SourceFile, satteri: Satteri): void {
  // A run is the siblings of one value. `(quote: a author: b)` has the runs `a` and `b`.
  const runs: Array<Array<RootContent>> = [[]]

  for (const child of parent.children) {
    if ('children' in child && !showsUrl(child)) applyFeatures(child, file, satteri)

    if (child.type === 'kakuLabel' || child.type === 'kakuPart') runs.push([child], [])
    else runs.at(-1)?.push(child)
  }

  const fills = runs.length === 1 ? parent.type : undefined
  parent.children = runs.flatMap(parseRun).flatMap(unwrapBlocks) as Array<never>

  /** The run as Sätteri reads it, or as it was if that would change what remark has decided. */
  function parseRun(run: Array<RootContent>): Array<RootContent> {
    if (!run.some((node) => node.type === 'text' && featureStart.test(node.value))) return run

    const replaced: Array<RootContent> = []
    const typed = run.map((node, index) => sourceOf(node, run[index + 1], replaced)).join('')
    const hasAttributes = run.some((node, index) => takesAttributes(node, run[index + 1]))
    const features = {...file.features, gfm: false, frontmatter: false}

    // What remark left as text must stay text, as a link in a link does. Escapes see to that, but
    // would harm a formula, so they are the second try.
    for (const text of [typed, escapeMarkdown(typed)]) {
      const {marker, open, close} = paddingFor(text, fills)
      const source = marker + open + text + close
      const root = structuredClone(satteri.markdownToMdast(source, {features}))
      const block = root.children[0] as Parents | undefined

      if (!block || (!hasAttributes && holdsMarkdown(root, source))) continue
      if ((open && !unpad(block, open, close)) || !putBack(root, replaced)) continue
      if (!open) return [root as never]
      if (block.data) parent.data = {...parent.data, ...block.data}
      return block.children
    }

    return run
  }

  /** The text that stands for a node: its source, or else a placeholder, and the node is added to `replaced`. */
  function sourceOf(
    node: RootContent,
    next: RootContent | undefined,
    replaced: Array<RootContent>
  ): string {
    const {start, end} = node.position ?? {}

    if (node.type === 'break') return '\\\n'

    if (start && (node.type === 'text' || takesAttributes(node, next))) {
      const typed = file.source.slice(start.offset, end?.offset)
      if (!typed.includes(placeholder))
        return typed.replace(linePrefix, (_, next?: string) => (next ? '\n    ' : '\n'))
    }

    replaced.push(node)
    return placeholder
  }

  /** In `*a*{.b}`, Sätteri must see the emphasis itself, to give it the class. */
  function takesAttributes(node: RootContent, next: RootContent | undefined): boolean {
    return (
      !!file.features.attributes &&
      next?.type === 'text' &&
      next.value[0] === '{' &&
      isSelfContained(node)
    )
  }
}

/**
 * What to put around a run, so that Sätteri reads it as it would in its place.
 *
 * @param fills The type of the run's parent, if the run is all of its children.
 */
function paddingFor(text: string, fills: string | undefined): Padding {
  // Blocks that remark does not know: `$$` starts a formula, and `: ` a definition.
  if (fills === 'paragraph' && /^(?:\$\$|: )/m.test(text)) return {marker: '', open: '', close: ''}

  // `A {#b}` has an id only as a heading, and only with nothing after it.
  const marker = fills === 'heading' && !text.includes('\n') ? '# ' : ''
  return {marker, open: '¶ ', close: fills === 'paragraph' || fills === 'heading' ? '' : ' ¶'}
}

/** Put a backslash before the signs of plain Markdown, but not in a `[[wiki link]]`. */
function escapeMarkdown(text: string): string {
  return text.replace(/\\.|\[\[.*?]]|[*_<[`]/gs, (sign) => (sign[1] ? sign : `\\${sign}`))
}

/** Replace a paragraph with the blocks that Sätteri has found in it, which `parseRun` gives as a root. */
function unwrapBlocks(node: RootContent): Array<RootContent> {
  const first = node.type === 'paragraph' && (node.children[0] as Nodes | undefined)
  return first && first.type === 'root' ? first.children : [node]
}

/** Take the padding off the text in `block`, and give whether it was there. */
function unpad(block: Nodes, open: string, close: string): boolean {
  const children: Array<RootContent> = 'children' in block ? block.children : []
  const [first, last] = [children[0], children.at(-1)]
  if (first?.type !== 'text' || (close && last?.type !== 'text')) return false

  first.value = first.value.slice(open.length)
  if (close && last?.type === 'text') last.value = last.value.slice(0, -close.length)
  return true
}

/** Whether Sätteri has made a node that plain Markdown has. A `link` from `[[a]]` is not one. */
function holdsMarkdown(node: Nodes, source: string): boolean {
  const isWikiLink = source.startsWith('[[', node.position?.start.offset)

  if (node.type === 'html' || (markdownTypes.has(node.type) && !isWikiLink)) return true
  return 'children' in node && node.children.some((child) => holdsMarkdown(child, source))
}

/** Put the nodes in the places of their placeholders, and give whether there was one for each. */
function putBack(root: Parents, replaced: Array<RootContent>): boolean {
  let count = 0
  const fill = (parent: Parents): void => {
    parent.children = parent.children.flatMap((child): Array<RootContent> => {
      if ('children' in child) fill(child)
      // Undo the indentation that `sourceOf` adds to keep a line from starting a block.
      if (mathTypes.includes(child.type) && 'value' in child)
        child.value = child.value.replaceAll('\n    ', '\n')
      if (child.type !== 'text') return [child]

      return child.value
        .split(placeholder)
        .flatMap((value, index) => [
          ...(index > 0 ? replaced.slice(count, ++count) : []),
          ...(value ? [{type: 'text' as const, value}] : [])
        ])
    }) as Array<never>
  }

  fill(root)
  return count === replaced.length
}

/** Whether a link's text is its URL, where `--` must not become a dash. */
function showsUrl(node: Nodes): boolean {
  const [text] = node.type === 'link' ? node.children : []
  return node.type === 'link' && text?.type === 'text' && node.url.endsWith(text.value)
}

/** Whether a node means the same with nothing around it, and with no Kaku. */
function isSelfContained(node: Nodes): boolean {
  if (node.data?.kaku || (node.type !== 'text' && !markdownTypes.has(node.type))) return false
  return !('children' in node) || node.children.every(isSelfContained)
}
