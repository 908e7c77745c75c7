// The definitions of links and footnotes that a part of a file needs from the rest of it.
import type {Definition, FootnoteDefinition, Nodes, Root} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'

/** By label: `a` for a link's, and `[^a` for a footnote's. */
export type Definitions = Map<string, Definition | FootnoteDefinition>

/** The definitions in a tree. Of two with one label, the first counts. */
export function definitionsIn(tree: Root): Definitions {
  const definitions: Definitions = new Map()

  visit(tree, (node) => {
    if (isDefinition(node) && !definitions.has(labelOf(node))) definitions.set(labelOf(node), node)
  })

  return definitions
}

/**
 * Pick the definitions that a part refers to, directly or through a footnote.
 *
 * @param part Loses its own definitions of the same labels, which do not count in the whole file.
 * @param outside Those that stand in the rest of the file.
 */
export function takeDefinitions(part: Root, outside: Definitions): Root['children'] {
  const needed = new Set<Root | Definition | FootnoteDefinition>([part])

  // A set's loop also reaches what is added on the way.
  for (const tree of needed) {
    visit(tree as Nodes, (node, index, parent) => {
      const definition = 'identifier' in node && outside.get(labelOf(node))
      if (!definition || !parent || index === undefined) return undefined

      if (isDefinition(node)) {
        parent.children.splice(index, 1)
        return [SKIP, index]
      }

      needed.add(definition)
      return undefined
    })
  }

  return [...needed].filter(isDefinition)
}

/** Whether a node is the definition of a link or a footnote. */
export function isDefinition(node: Nodes): node is Definition | FootnoteDefinition {
  return node.type === 'definition' || node.type === 'footnoteDefinition'
}

function labelOf({type, identifier}: {type: Nodes['type']; identifier: string}): string {
  const isFootnote = type === 'footnoteDefinition' || type === 'footnoteReference'
  return isFootnote ? `[^${identifier}` : identifier
}
