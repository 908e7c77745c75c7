// Sätteri's features, such as curly quotes, `$maths$` and `[[wiki links]]`, in blocks that remark parsed.
//
// In `"Hi" (link: /a) 2^n^`, remark finds text, a link and text. Sätteri is given `"Hi" X 2^n^`, with
// a placeholder for the link, and gives `“Hi” X 2` and a superscript. Then the link is put back.
import type {Nodes, Parents, RootContent} from 'mdast'
import type {Satteri, SourceFile} from './types.js'

// Like a letter, it is neither white space nor punctuation.
const placeholder = '\ue000'
// How punctuation and each of Sätteri's features start. Text with none of these is left as it is.
const featureStart = /["'^~${:]|\[\[|--|\.\.\./
// A line ending, with the markers of containers after it. The group is a sign that could start a block.
const linePrefix = /(?:\r\n?|\n)[ \t>]*(?=([\d\-+*#=<`~_|])?)/g

/** Have Sätteri parse all text in `parent` again, and change `parent` in place. */
export function applyFeatures(parent: Parents, file: SourceFile, satteri: Satteri): void {
  // A run is siblings that were typed together. A quote's text and its caption are two.
  const runs: Array<Array<RootContent>> = [[]]

  for (const child of parent.children) {
    if ('children' in child && !showsUrl(child)) applyFeatures(child, file, satteri)

    if (child.type === 'kakuLabel' || child.type === 'kakuPart') runs.push([child], [])
    else runs.at(-1)?.push(child)
  }

  parent.children = runs
    .flatMap((run) => parseRun(run, false) ?? parseRun(run, true) ?? run)
    .flatMap(unwrapBlocks) as Array<never>

  /**
   * @param escapes Whether to put a backslash before Markdown's signs. That would harm a formula,
   *   so it is the second try.
   * @returns Nothing if Sätteri finds Markdown in what remark has left as text, such as a link in a link.
   */
  function parseRun(run: Array<RootContent>, escapes: boolean): Array<RootContent> | undefined {
    if (!run.some((node) => node.type === 'text' && featureStart.test(node.value))) return run

    const replaced: Array<RootContent> = []
    const joined = run.map((node, index) => sourceOf(node, run[index + 1], replaced)).join('')
    const text = escapes
      ? joined.replace(/\\.|\[\[.*?]]|[*_<[`]/gs, (sign) => (sign[1] ? sign : `\\${sign}`))
      : joined
    const mayHoldMarkdown = run.some((node, index) => takesAttributes(node, run[index + 1]))
    const isWhole = /^(?:heading|paragraph)$/.test(parent.type) && runs.length === 1
    // `$$` starts a formula, and `: ` one of Sätteri's definitions.
    const mayBeBlocks = isWhole && parent.type === 'paragraph' && /^(?:\$\$|: )/m.test(text)
    // With this padding, text keeps the spaces at its edges, and starts no block.
    const [open, close] = [mayBeBlocks ? '' : '¶ ', isWhole ? '' : ' ¶']
    // As a heading, `A {#b}` gets its id.
    const hashes = isWhole && parent.type === 'heading' && !text.includes('\n') ? '# ' : ''
    const root = structuredClone(
      satteri.markdownToMdast(hashes + open + text + close, {
        features: {...file.features, gfm: false, frontmatter: false}
      })
    )
    const [block] = root.children

    if (!block || (!mayHoldMarkdown && holdsMarkdown(root, hashes + open + text))) return undefined
    if ((!mayBeBlocks && !unpad(block, open, close)) || !putBack(root, replaced)) return undefined
    if (mayBeBlocks) return [root as never]
    if (block.data) parent.data = {...parent.data, ...block.data}
    return (block as Parents).children
  }

  /** What Sätteri is given for a node: its source, or a placeholder, and then `replaced` gets it. */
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

/** Replace a paragraph with the blocks that Sätteri has found in it, which `parseRun` gives as a root. */
function unwrapBlocks(node: RootContent): Array<RootContent> {
  const first = node.type === 'paragraph' && (node.children[0] as Nodes | undefined)
  return first && first.type === 'root' ? first.children : [node]
}

/** Take the padding off the text in `block`, and give whether it was there. */
function unpad(block: RootContent, open: string, close: string): boolean {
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

  return (
    (/^(?:emphasis|html|image|inlineCode|link|strong)$/.test(node.type) && !isWikiLink) ||
    ('children' in node && node.children.some((child) => holdsMarkdown(child, source)))
  )
}

/** Put the nodes in the places of their placeholders, and give whether each was found. */
function putBack(root: Parents, replaced: Array<RootContent>): boolean {
  const fill = (parent: Parents): void => {
    parent.children = parent.children.flatMap((child): Array<RootContent> => {
      if ('children' in child) fill(child)
      // Undo the indentation that `sourceOf` adds to keep a line from starting a block.
      if (/math/i.test(child.type) && 'value' in child)
        child.value = child.value.replaceAll('\n    ', '\n')
      if (child.type !== 'text') return [child]

      return child.value
        .split(placeholder)
        .flatMap((value, index) => [
          ...(index > 0 ? replaced.splice(0, 1) : []),
          ...(value ? [{type: 'text' as const, value}] : [])
        ])
    }) as Array<never>
  }

  fill(root)
  return replaced.length === 0
}

/** Whether a link's text is its URL, where `--` must not become a dash. */
function showsUrl(node: Nodes): boolean {
  const [text] = node.type === 'link' ? node.children : []
  return node.type === 'link' && text?.type === 'text' && node.url.endsWith(text.value)
}

/** Whether a node means the same with nothing around it, and with no Kaku. */
function isSelfContained(node: Nodes): boolean {
  return (
    /^(?:emphasis|image|inlineCode|link|strong|text)$/.test(node.type) &&
    !node.data?.kaku &&
    (!('children' in node) || node.children.every(isSelfContained))
  )
}
