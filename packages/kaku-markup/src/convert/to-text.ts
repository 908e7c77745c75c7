import type {Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

/** With the types that remark-math, remark-directive and remark-frontmatter add. */
type Types = Array<Nodes['type'] | 'inlineMath' | 'textDirective' | 'toml'>

const linkTypes: Types = ['link', 'linkReference']
const markTypes: Types = ['delete', 'emphasis', 'strong']
const mediaTypes: Types = ['kakuAudio', 'kakuGroup', 'kakuVideo']
const foreignTypes: Types = ['inlineMath', 'mdxJsxTextElement', 'textDirective']
/** The nodes that stand in a line of text. All others are blocks. */
const inlineTypes: Types = [
  'inlineCode',
  'text',
  ...linkTypes,
  ...markTypes,
  ...mediaTypes,
  ...foreignTypes
]
const codeTypes: Types = ['mdxFlowExpression', 'mdxjsEsm', 'mdxTextExpression']
/** The nodes that hold no words for a reader. */
const silentTypes: Types = ['definition', 'footnoteReference', 'toml', 'yaml', ...codeTypes]
const entryTypes: Types = ['kakuDefinitionDescription', 'kakuDefinitionTerm', 'kakuTask']
/** The blocks whose children are a line of text, unless they are `long`. */
const lineTypes: Types = ['heading', 'paragraph', 'tableCell', ...entryTypes]
const containerTypes: Types = ['blockquote', 'listItem', 'root']
/** What raw HTML does not show. */
const hidden = /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1\s*>|$)/gis
const inlineElement =
  /<\/?(?:a|abbr|b|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)\b[^<>]*>/gi

/**
 * Get the author's words, without markup and without generated labels such as "Side note".
 *
 * @param node An mdast tree, or any node of one.
 * @returns Plain text, with a blank line between blocks.
 */
export function toText(node: Nodes): string {
  return markedText(node)
    .split('\0')
    .map((block) =>
      block
        .replace(/(?<=\S) {2,}/g, ' ')
        .replace(/(?<![ \t])[ \t]+$/gm, '')
        .trim()
    )
    .filter(Boolean)
    .join('\n\n')
}

/** The words of a node, with a NUL before and after each block. micromark replaces any NUL in a document. */
function markedText(node: Nodes, parent?: Nodes, isInLine = false): string {
  if (silentTypes.includes(node.type)) return ''
  if (node.type === 'break') return '\n'
  if (node.type === 'kakuLabel') return ' '
  if (node.type === 'image' || node.type === 'imageReference') return ` ${node.alt ?? ''} `

  if (node.type === 'html') {
    const text = node.value
      .replace(hidden, '')
      .replace(inlineElement, '')
      .replace(/<[!/?a-z][^<>]*>/gi, ' ')
    const isBlock = parent && containerTypes.includes(parent.type)
    return isBlock ? `\0${decodeString(text.replaceAll('\\', '\\\\'))}\0` : text
  }

  const holdsLine = isInLine || (lineTypes.includes(node.type) && !('long' in node))
  const argument = 'argument' in node && node.argument ? ` ${node.argument} ` : ''
  let words = 'value' in node ? node.value : ''

  if ('children' in node)
    words = argument + node.children.map((child) => markedText(child, node, holdsLine)).join('')
  if (inlineTypes.includes(node.type)) return words || ' '
  // A custom tag is a block or not by where it stands.
  return node.type === 'kakuTag' && isInLine ? words : `\0${words}\0`
}
