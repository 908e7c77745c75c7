import type {Nodes, Root, RootContent} from 'mdast'

/** The outermost blocks of `tree` that `other` lacks, or has fewer of. */
export function blocksMissingFrom(other: Root, tree: Root): Array<RootContent> {
  const meanings = tree.children.map(comparableOf)
  const lacking = new Map<string, number>()

  for (const meaning of meanings) lacking.set(meaning, (lacking.get(meaning) ?? 0) + 1)
  for (const meaning of other.children.map(comparableOf)) {
    lacking.set(meaning, (lacking.get(meaning) ?? 0) - 1)
  }

  return tree.children.filter((_, index) => Number(lacking.get(meanings[index] as string)) > 0)
}

/** A node as a string to compare. It leaves out what Prettier may change: wrapping, and the layout of code. */
function comparableOf(node: Nodes): string {
  // Ignore all white space, as Chinese and Japanese wrap where there is none.
  if (node.type === 'text') return node.value.replace(/[ \t\n]/g, '')
  // Prettier writes a space in JSX as `{" "}` where a line ends.
  if (node.type.startsWith('mdx') && 'value' in node && /^(["']) \1$/.test(node.value)) return ''

  const fields: Record<string, unknown> = {...node}

  for (const name of ['children', 'data', 'label', 'position', 'spread']) delete fields[name]
  if (node.type === 'list') fields.spread = node.spread || node.children.some(({spread}) => spread)
  if (node.type === 'inlineCode') fields.value = node.value.replaceAll('\n', ' ')
  if (node.type === 'code' && node.lang) delete fields.value

  const own = node.type.startsWith('mdx') ? node.type : JSON.stringify(fields, withoutPositions)
  return `\0${own}${'children' in node ? node.children.map(comparableOf).join('') : ''}\0`
}

function withoutPositions(key: string, value: unknown): unknown {
  return key === 'position' ? undefined : value
}
