/** Create a function that shows blocks of HTML. It replaces only those that changed, so that media play on. */
export function createPreview(parent: Element): (blocks: Array<string>) => void {
  let shown: Array<{html: string; nodes: Array<ChildNode>}> = []

  return (blocks) => {
    const most = Math.min(shown.length, blocks.length)
    let head = 0
    let tail = 0

    while (head < most && shown[head]?.html === blocks[head]) head++
    while (head + tail < most && shown.at(-1 - tail)?.html === blocks.at(-1 - tail)) tail++

    const after = shown.slice(shown.length - tail)
    const added = blocks
      .slice(head, blocks.length - tail)
      .map((html) => ({html, nodes: toNodes(html)}))

    for (const node of shown.slice(head, shown.length - tail).flatMap(({nodes}) => nodes))
      node.remove()
    for (const node of added.flatMap(({nodes}) => nodes))
      parent.insertBefore(node, after[0]?.nodes[0] ?? null)
    shown = [...shown.slice(0, head), ...added, ...after]
  }
}

function toNodes(html: string): Array<ChildNode> {
  const holder = document.createElement('div')
  holder.innerHTML = html
  return [...holder.childNodes]
}
