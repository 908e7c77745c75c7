import {
  findStructureLines,
  labelAt,
  lastAtMost,
  type ReadForm,
  type Settings,
  skipMarks,
  type Warning,
  withStructureWarnings
} from 'kaku-language'
import type {Nodes, Root} from 'mdast'
import {kakuRole} from 'mdast-util-kaku'

/** Add the warnings about openers and closers that have stayed text. All indices are offsets in `source`. */
export function withStructure(
  tree: Root,
  source: string,
  others: Array<Warning>,
  settings: Settings
): Array<Warning> {
  const lines = findStructureLines(source, settings)
  if (lines.length === 0) return others

  const places = lines.map(({start}) => start)
  const inText = new Set<number>()
  const forms: Array<ReadForm> = []

  visit(tree)
  return withStructureWarnings(
    source,
    lines.filter(({start}) => inText.has(start)),
    forms,
    others,
    settings
  )

  function visit(node: Nodes): void {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0]
    const opener = 'long' in node && openerOf(source, skipMarks(source, start))
    const isTag = kakuRole(node) === 'tag' || kakuRole(node) === 'wrapper' || node.data?.kaku?.name

    if (opener) forms.push({opener, start, end})
    // The shape of a short tag that wraps may be that of a long form with a wrong key.
    else if (node.type === 'text' || (isTag && start !== forms.at(-1)?.start))
      for (const place of places.slice(
        lastAtMost(places, start - 1) + 1,
        lastAtMost(places, end - 1) + 1
      ))
        inText.add(place)

    for (const child of 'children' in node ? node.children : []) visit(child)
  }
}

/** `(note:`, `<` or `{`. Nothing for a definition that is blocks. */
function openerOf(source: string, start: number): string | undefined {
  const sign = source.charAt(start)
  if (sign === '(') return `(${labelAt(source, start + 1)?.name}:`
  return sign === '<' || sign === '{' ? sign : undefined
}
