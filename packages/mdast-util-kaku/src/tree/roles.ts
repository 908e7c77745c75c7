import type {LooseNode} from '../types.js'

/**
 * What a node of Kaku's own is for.
 *
 * - `tag`: a built-in or custom tag. `wrapper`: an element around one, as a figure around its image.
 * - `aside`, `list` (of definitions or tasks), and `entry` (a term, a definition or a task).
 * - `part`: an element inside another, as a caption. `label`: generated text.
 */
export type KakuRole = 'aside' | 'entry' | 'label' | 'list' | 'part' | 'tag' | 'wrapper'

const roles: Readonly<Record<string, KakuRole>> = {
  kakuAside: 'aside',
  kakuDefinitionDescription: 'entry',
  kakuDefinitionList: 'list',
  kakuDefinitionTerm: 'entry',
  kakuFigure: 'wrapper',
  kakuGroup: 'wrapper',
  kakuLabel: 'label',
  kakuPart: 'part',
  kakuTask: 'entry',
  kakuTaskList: 'list'
}

// The blocks of Markdown, GFM, maths, directives and MDX.
const flowTypes = new Set<string>([
  'blockquote',
  'code',
  'containerDirective',
  'definition',
  'footnoteDefinition',
  'heading',
  'leafDirective',
  'list',
  'math',
  'mdxFlowExpression',
  'mdxJsxFlowElement',
  'mdxjsEsm',
  'paragraph',
  'table',
  'thematicBreak'
])

/**
 * Get the role of a node. A tag may choose any type that starts with `kaku`, so all others are tags.
 *
 * @returns Nothing for a standard node, even a `link` that was typed as a tag.
 */
export function kakuRole({type}: {type: string}): KakuRole | undefined {
  return type.startsWith('kaku') ? (roles[type] ?? 'tag') : undefined
}

/** Whether a node is a block that can never be typed inside a line of text, as a tag can. */
export function isFlow(node: LooseNode): boolean {
  return flowTypes.has(node.type) || kakuRole(node) === 'list'
}

/** Whether a node is a line ending that `separateWords` has put between two blocks. */
export function isSeparator({type, value, key}: LooseNode): boolean {
  return type === 'kakuLabel' && value === '\n' && !key
}

/** Whether a node is an element inside that of a tag, such as a caption or the link on an author. */
export function isPart(node: LooseNode): boolean {
  return node.type === 'kakuPart' || !!node.data?.kaku?.part
}
