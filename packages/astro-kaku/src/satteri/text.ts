import type {Nodes, Parents, RootContent} from 'mdast'
import type {KakuPage} from './read.js'
import type {Satteri} from './types.js'

// Stands for a node. Like a letter, it is neither white space nor punctuation.
const standIn = '\ue000'
// What punctuation and each of Sätteri's features start with.
const mayBeRead = /["'^~${:]|\[\[|--|\.\.\./
// Lines that would start a block, now that they have lost their indentation.
const linePrefix = /(?:\r\n?|\n)[ \t>]*(?=([\d\-+*#=<`~_|])?)/g

/** Have Sätteri read each run of text again, for the site's punctuation and features. */
export function rereadText(parent: Parents, page: KakuPage, satteri: Satteri): void {
  const runs: Array<Array<RootContent>> = [[]]

  for (const child of parent.children) {
    if ('children' in child && !showsAddress(child)) rereadText(child, page, satteri)

    if (child.type === 'kakuLabel' || child.type === 'kakuPart') runs.push([child], [])
    else runs.at(-1)?.push(child)
  }

  parent.children = runs
    .flatMap((run) => reread(run, false) ?? reread(run, true) ?? run)
    .flatMap(unwrapBlocks) as Array<never>

  /**
   * @param escapes Whether to escape the signs of Markdown, which a formula must keep.
   * @returns Nothing if Sätteri reads Markdown in what remark has left as text, such as a link in a link.
   */
  function reread(run: Array<RootContent>, escapes: boolean): Array<RootContent> | undefined {
    if (!run.some((node) => node.type === 'text' && mayBeRead.test(node.value))) return run

    const held: Array<RootContent> = []
    const spelled = run.map((node, index) => spell(node, run[index + 1], held)).join('')
    const text = escapes
      ? spelled.replace(/\\.|\[\[.*?]]|[*_<[`]/gs, (sign) => (sign[1] ? sign : `\\${sign}`))
      : spelled
    const mayHoldMarkdown = run.some((node, index) => takesAttributes(node, run[index + 1]))
    const isWhole = /^(?:heading|paragraph)$/.test(parent.type) && runs.length === 1
    const mayBeBlocks = isWhole && parent.type === 'paragraph' && /^(?:\$\$|: )/m.test(text)
    // Text at either edge keeps its spaces, and starts no block.
    const [open, close] = [mayBeBlocks ? '' : '¶ ', isWhole ? '' : ' ¶']
    const hashes = isWhole && parent.type === 'heading' && !text.includes('\n') ? '# ' : ''
    const {children: blocks} = structuredClone(
      satteri.markdownToMdast(hashes + open + text + close, {
        features: {...page.features, gfm: false, frontmatter: false}
      })
    )
    const [block] = blocks

    const root: Parents = {type: 'root', children: blocks}

    if (!block || (!mayHoldMarkdown && holdsMarkdown(root, hashes + open + text))) return undefined
    if ((!mayBeBlocks && !trim(block, open, close)) || !putBack(root, held)) return undefined
    if (mayBeBlocks) return [{type: 'kakuPart', key: standIn, children: blocks as Array<never>}]
    if (block.data) parent.data = {...parent.data, ...block.data}
    return (block as Parents).children
  }

  function spell(
    node: RootContent,
    next: RootContent | undefined,
    held: Array<RootContent>
  ): string {
    const {start, end} = node.position ?? {}

    if (node.type === 'break') return '\\\n'

    if (start && (node.type === 'text' || takesAttributes(node, next))) {
      const typed = page.source.slice(start.offset, end?.offset)
      if (!typed.includes(standIn))
        return typed.replace(linePrefix, (_, next?: string) => (next ? '\n    ' : '\n'))
    }

    held.push(node)
    return standIn
  }

  function takesAttributes(node: RootContent, next: RootContent | undefined): boolean {
    return (
      !!page.features.attributes && next?.type === 'text' && next.value[0] === '{' && isPlain(node)
    )
  }
}

/** A paragraph that has turned out to be other blocks, such as a formula, gives way to them. */
function unwrapBlocks(node: RootContent): Array<RootContent> {
  const [first] = node.type === 'paragraph' ? node.children : []
  return first?.type === 'kakuPart' && first.key === standIn ? first.children : [node]
}

function trim(block: RootContent, open: string, close: string): boolean {
  const children: Array<RootContent> = 'children' in block ? block.children : []
  const [first, last] = [children[0], children.at(-1)]
  if (first?.type !== 'text' || (close && last?.type !== 'text')) return false

  first.value = first.value.slice(open.length)
  if (close && last?.type === 'text') last.value = last.value.slice(0, -close.length)
  return true
}

function holdsMarkdown(node: Nodes, source: string): boolean {
  const isWikiLink = source.startsWith('[[', node.position?.start.offset)

  return (
    (/^(?:emphasis|html|image|inlineCode|link|strong)$/.test(node.type) && !isWikiLink) ||
    ('children' in node && node.children.some((child) => holdsMarkdown(child, source)))
  )
}

/** Put the nodes in the places of their stand-ins, and give whether each had one. */
function putBack(root: Parents, held: Array<RootContent>): boolean {
  const fill = (parent: Parents): void => {
    parent.children = parent.children.flatMap((child): Array<RootContent> => {
      if ('children' in child) fill(child)
      if (/math/i.test(child.type) && 'value' in child)
        child.value = child.value.replaceAll('\n    ', '\n')
      if (child.type !== 'text') return [child]

      return child.value
        .split(standIn)
        .flatMap((value, index) => [
          ...(index > 0 ? held.splice(0, 1) : []),
          ...(value ? [{type: 'text' as const, value}] : [])
        ])
    }) as Array<never>
  }

  fill(root)
  return held.length === 0
}

function showsAddress(node: Nodes): boolean {
  const [text] = node.type === 'link' ? node.children : []
  return node.type === 'link' && text?.type === 'text' && node.url.endsWith(text.value)
}

/** Whether a node means the same with nothing around it, and with no Kaku. */
function isPlain(node: Nodes): boolean {
  return (
    /^(?:emphasis|image|inlineCode|link|strong|text)$/.test(node.type) &&
    !node.data?.kaku &&
    (!('children' in node) || node.children.every(isPlain))
  )
}
