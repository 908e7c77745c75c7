import {findShapeLines, lastAtMost, rangesOfShapes} from 'kaku-language'
import type {Root, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'

/**
 * The runs of outermost blocks that have the shape of a long form, and were not read as one. With no
 * config, a site's own tags are such runs. Prettier would make a table's row of their `)`.
 */
export function unknownLongForms(tree: Root, text: string): Array<Array<RootContent>> {
  const lines = findShapeLines(text)
  const places = lines.map(({start}) => start)
  const explained = new Set<number>()
  if (lines.length === 0) return []

  visit(tree, (node) => {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0]

    if (node.type.startsWith('kaku') || node.data?.kaku) explained.add(start).add(end - 1)
    if (node.type !== 'code' || !/^[`~]/.test(text.charAt(start))) return
    for (const place of places.slice(lastAtMost(places, start) + 1, lastAtMost(places, end) + 1))
      explained.add(place)
  })

  const starts = tree.children.map(({position}) => Number(position?.start.offset))

  return rangesOfShapes(lines.filter(({start}) => !explained.has(start))).map(({start, end}) =>
    tree.children.slice(Math.max(lastAtMost(starts, start), 0), lastAtMost(starts, end - 1) + 1)
  )
}
