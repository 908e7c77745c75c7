import type {Node} from 'mdast'

type Position = NonNullable<Node['position']> & {file?: string}

/** The path of the included file that a node comes from, if it comes from one. */
export function fileOf({position}: Node): string | undefined {
  return (position as Position | undefined)?.file
}

/** Mark a node as another file's. It loses its offsets, which would be taken for the page's. */
export function markOrigin(node: Node, file: string): void {
  if (!node.position || fileOf(node)) return

  const {start, end} = node.position
  node.position = {
    start: {line: start.line, column: start.column},
    end: {line: end.line, column: end.column},
    file
  } as Position
}
