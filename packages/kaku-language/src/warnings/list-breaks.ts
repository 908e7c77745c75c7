// A figure that is not indented ends a list, so that the next item starts a new one:
//
//   + One
//
//   (image: a.png alt: A)
//
//   + Two
const block = /(?:^[ \t]*\S.*(?:\r\n?|\n|$))+/gm
const item = /^\+[ \t]/m
const figure = /^\((?:audio|image|video|vimeo|youtube)\s?[:：]/i

/** Where each figure starts that stands between two items of a `+` list. The caller drops those that are code. */
export function findListBreaks(text: string): Array<number> {
  const breaks: Array<number> = []
  let isInList = false
  let pending: number | undefined
  if (!item.test(text)) return breaks

  for (const {0: lines, index} of text.matchAll(block)) {
    const itemStart = lines.search(item)
    const before = itemStart < 0 ? lines : lines.slice(0, itemStart)

    if (figure.test(before) && before.trimEnd().endsWith(')')) {
      if (isInList) pending = index
    } else if (before) {
      pending = undefined
    }

    if (itemStart >= 0 && pending !== undefined) breaks.push(pending)
    if (itemStart >= 0) pending = undefined
    isInList = itemStart >= 0 || (isInList && /^[ \t]/.test(lines))
  }

  return breaks
}
