import type {Block} from './messages.js'

export interface Preview {
  /** It replaces only the blocks that have changed, so that media play on. */
  show(blocks: Array<Block>): void
  /** Scroll as little as is needed to show the block at a line of the source. */
  reveal(line: number): void
}

/** @param onStay Called with the URL of a link that would lead to a page of the writer's own site. */
export function createPreview(parent: HTMLElement, onStay: (url: string) => void): Preview {
  const scroller = parent.parentElement as HTMLElement
  let shown: Array<Block & {nodes: Array<ChildNode>}> = []

  // A link never leaves the editor.
  parent.addEventListener('click', (event) => {
    const url = (event.target as Element).closest('a')?.getAttribute('href')
    if (typeof url !== 'string') return

    // The sanitiser puts this before each id.
    const target = url[0] === '#' && document.getElementById(`user-content-${url.slice(1)}`)

    event.preventDefault()
    if (target) scrollTo(target.getBoundingClientRect())
    else if (/^(?:https?|mailto|tel):/i.test(url)) open(url, '_blank', 'noopener')
    else onStay(url)
  })

  return {show, reveal}

  function show(blocks: Array<Block>): void {
    const most = Math.min(shown.length, blocks.length)
    let head = 0
    let tail = 0

    while (head < most && shown[head]?.html === blocks[head]?.html) head++
    while (head + tail < most && shown.at(-1 - tail)?.html === blocks.at(-1 - tail)?.html) tail++

    const nodes = shown.map((block) => block.nodes)
    const added = blocks.slice(head, blocks.length - tail).map(({html}) => toNodes(html))
    const next = nodes[shown.length - tail]?.[0] ?? null

    for (const node of nodes.slice(head, shown.length - tail).flat()) node.remove()
    for (const node of added.flat()) parent.insertBefore(node, next)

    const all = [...nodes.slice(0, head), ...added, ...nodes.slice(shown.length - tail)]
    shown = blocks.map((block, index) => ({...block, nodes: all[index] ?? []}))
  }

  function reveal(line: number): void {
    const block = shown.findLast(({first}) => first <= line)
    const target = block?.nodes.find((node) => node instanceof Element)
    if (!block || !target) return

    const {top, bottom, height} = target.getBoundingClientRect()
    // Of a block that does not fit, such as a long list, show the share of its height that the line has.
    const share = height / (block.last - block.first + 1)
    const start = top + share * (Math.min(line, block.last) - block.first)

    scrollTo(height > scroller.clientHeight ? {top: start, bottom: start + share} : {top, bottom})
  }

  /** Not `scrollIntoView`, which on a phone would also scroll the editor out of sight. */
  function scrollTo(box: {top: number; bottom: number}): void {
    const frame = scroller.getBoundingClientRect()
    const [toTop, toBottom] = [box.top - frame.top - 16, box.bottom - frame.bottom + 16]

    if (toTop < 0 && toBottom < 0) scroller.scrollTop += Math.max(toTop, toBottom)
    if (toTop > 0 && toBottom > 0) scroller.scrollTop += Math.min(toTop, toBottom)
  }
}

function toNodes(html: string): Array<ChildNode> {
  const holder = document.createElement('div')
  holder.innerHTML = html
  return [...holder.childNodes]
}
