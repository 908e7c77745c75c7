// Search indexes and word counts take the tags out of HTML. They read `<dt>a</dt><dd>b</dd>` as `ab`,
// unless there is white space between the blocks.

// A browser ends a paragraph at each of these.
const blocks = new Set(
  'address article aside blockquote details dialog div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre search section table ul'.split(
    ' '
  )
)
const blockParts = new Set(['dd', 'dt', 'figcaption', 'li', 'summary'])
// Kaku's blocks that can also stand in a line of text, such as a heading. They need white space at their edges too.
const outerBlocks = new Set(['aside', 'details', 'figure'])

/** Whether an element cannot be in a paragraph. */
export function endsParagraph(tagName: string): boolean {
  return blocks.has(tagName)
}

/** Whether an element starts a new line on screen, so that white space around it does not show. */
export function isBlockElement(tagName: string): boolean {
  return blocks.has(tagName) || blockParts.has(tagName)
}

/**
 * Put line endings between the children of an element, in any kind of tree, so that no word in a block
 * touches one outside it.
 *
 * @param isBlock Whether a child is, or becomes, a block element.
 * @param lineEnding Makes a child for one line ending.
 * @returns A new list.
 */
export function withLineEndings<Child>(
  tagName: string,
  children: ReadonlyArray<Child>,
  isBlock: (child: Child) => boolean,
  lineEnding: () => Child
): Array<Child> {
  const spaced = children.flatMap((child, index) =>
    index > 0 && (isBlock(child) || isBlock(children[index - 1] as Child))
      ? [lineEnding(), child]
      : [child]
  )

  return outerBlocks.has(tagName) ? [lineEnding(), ...spaced, lineEnding()] : spaced
}
