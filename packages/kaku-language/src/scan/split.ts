/**
 * Whether a paragraph cannot be split around its blocks, since one stands in an HTML or JSX element:
 * before a closing tag, with no opening tag between them.
 *
 * @param parts In order: the source of each such tag, and for all else whether it holds a block.
 */
export function hasBlockInElement(parts: ReadonlyArray<boolean | string>): boolean {
  let unopened = 0

  return parts.toReversed().some((part) => {
    if (typeof part === 'boolean') return part && unopened > 0
    if (part.startsWith('</')) unopened++
    else if (unopened > 0 && !/^<(?:[!?]|(?:br|img)\b)|\/>$/.test(part)) unopened--
    return false
  })
}
