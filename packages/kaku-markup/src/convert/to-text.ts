import type {Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

/** The nodes that stand in a line of text. All others are blocks. */
const inlineType =
  /^(?:break|delete|emphasis|footnoteReference|html|image\w*|inline\w+|kaku(?:Audio|Group|Video)|link\w*|mdx(?:Jsx)?Text\w+|strong|text\w*)$/
/** The nodes that hold no words for a reader: definitions, front matter and MDX's code. */
const silentType = /^(?:definition|mdx\w*Expression|mdxjsEsm|toml|yaml)$/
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
  return wordsOf(node)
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
function wordsOf(node: Nodes, parent?: Nodes, isInLine = false): string {
  if (silentType.test(node.type)) return ''
  if (node.type === 'break') return '\n'
  if (node.type === 'kakuLabel') return ' '
  if (node.type === 'image' || node.type === 'imageReference') return ` ${node.alt ?? ''} `
  if (node.type === 'footnoteReference') return ''

  if (node.type === 'html') {
    const text = node.value
      .replace(hidden, '')
      .replace(inlineElement, '')
      .replace(/<[!/?a-z][^<>]*>/gi, ' ')
    const isBlock = /^(?:blockquote|listItem|root)$/.test(parent?.type ?? '')
    return isBlock ? `\0${decodeString(text.replaceAll('\\', '\\\\'))}\0` : text
  }

  const holdsLine =
    isInLine ||
    (/^(?:heading|kakuDefinition[DT]\w+|kakuTask|paragraph|tableCell)$/.test(node.type) &&
      !('long' in node))
  const argument = 'argument' in node && node.argument ? ` ${node.argument} ` : ''
  const words =
    'children' in node
      ? argument + node.children.map((child) => wordsOf(child, node, holdsLine)).join('')
      : 'value' in node
        ? node.value
        : ''

  if (inlineType.test(node.type)) return words || ' '
  // A custom tag is a block or not by where it stands.
  return node.type === 'kakuTag' && isInLine ? words : `\0${words}\0`
}
